"""Putting replies and notices into chats."""
