"""Lines and buttons that many replies share."""
