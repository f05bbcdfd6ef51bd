"""What a message means, as a tree of frozen dataclasses. Nothing here knows the date, the chat or the language."""

from bot.meaning.node import Intent, Node, Request

__all__ = ["Intent", "Node", "Request"]
