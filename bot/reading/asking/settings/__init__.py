"""Settings in words. They are saved at once, so a message is an order only where it plainly is one."""

from bot.reading.asking.settings import moves, orders

__all__ = ["moves", "orders"]
