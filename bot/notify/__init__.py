"""Sending what is due, once and on time."""

from bot.notify.notifier import Notifier
from bot.notify.pacing import FREE, PAID_BROADCAST, UNLIMITED, Limits, Pacer
from bot.notify.sender import Outcome, Result, Sender
from bot.store.outbox.queue import TERMINAL_CHAT_ID

__all__ = [
    "FREE",
    "PAID_BROADCAST",
    "TERMINAL_CHAT_ID",
    "UNLIMITED",
    "Limits",
    "Notifier",
    "Outcome",
    "Pacer",
    "Result",
    "Sender",
]
