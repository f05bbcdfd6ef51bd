"""Mosques, and the chats that keep or follow them."""
