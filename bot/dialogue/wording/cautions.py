"""The one thing about a Hijri date that could change what its reader does."""

from bot.dialogue.context import Context
from bot.dialogue.wording.hijri_notes import close_call
from bot.meaning.when import HIJRI
from bot.resolving import Resolved


def month_in_doubt(resolved: Resolved, context: Context) -> str | None:
    """A close call on the start of the Hijri month in which it lies."""
    almanac, jdn = context.almanac, resolved.jdn + resolved.is_night
    if resolved.calendar != HIJRI or not almanac.hijri.covers(jdn):
        return None
    return close_call(almanac, context.words, *almanac.hijri.from_jdn(jdn)[:2])
