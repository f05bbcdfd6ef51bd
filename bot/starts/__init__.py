"""Month starts that come from outside a chat: the operator's files, and feeds."""
