"""Buttons by which an answer leads on to a reminder or a setting."""

from bot.dialogue.context import Context
from bot.meaning.days import Eves
from bot.meaning.moments import At, Sign
from bot.meaning.reminders import Remind, RemindMenu
from bot.meaning.settings import Save
from bot.model import Button
from bot.model.schools import as_asked, edit_for
from engine.prayer.rules import rules_for


def remind_of_day(key: str | None, context: Context) -> Button:
    """With no `key`, of all the occasions."""
    return Button(context.words("common-remind-me"), Remind(days=Eves(key) if key else Eves()))


def remind_of_time(sign: Sign | None, context: Context) -> list[Button]:
    return [Button(context.words("common-remind-me"), Remind((At(sign),)) if sign else RemindMenu())]


def keep_school(school: str | None, context: Context) -> list[list[Button]]:
    """For an answer by a school, a method or an angle other than the chat's own."""
    own, country = context.profile.prayer, context.profile.place.country if context.profile.place else None
    edit, asked = edit_for(school), as_asked(own, school, country)
    if edit is None or asked is None:
        return []
    before, after = rules_for(own, country), rules_for(asked, country)
    is_own = (before.method, before.asr) == (after.method, after.asr)
    return [] if is_own else [[Button(context.words("settings-keep"), Save((edit,)))]]
