"""A chat's mosque."""
