"""Buttons by which an answer leads on to a reminder or a setting."""

from bot.dialogue.context import Context
from bot.meaning.days import Eves
from bot.meaning.moments import At, Sign
from bot.meaning.reminders import Remind, RemindMenu
from bot.model import Button


def remind_of_day(key: str | None, context: Context) -> Button:
    """With no `key`, of all the occasions."""
    return Button(context.words("common-remind-me"), Remind(days=Eves(key) if key else Eves()))


def remind_of_time(sign: Sign | None, context: Context) -> list[Button]:
    return [Button(context.words("common-remind-me"), Remind((At(sign),)) if sign else RemindMenu())]


def keep_school(school: str | None, context: Context) -> list[list[Button]]:
    return []
