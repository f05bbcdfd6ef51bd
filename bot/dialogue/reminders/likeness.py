"""Whether what somebody called a reminder fits it."""

import re

from bot.dialogue.context import Context
from bot.dialogue.reminders.hours import PART_HOURS, minute_of
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Moment, Offset, Sign
from bot.meaning.reminders import BareHour, DayPart, Sometime
from bot.meaning.schedules import anchored
from bot.resolving import instant_on
from engine.places import fold

_ARABIC_PREFIX = re.compile(r"^(?:[وبف]?ال|لل)(?=...)")
_SHORTEST_STEM, _LONGEST_ENDING = 3, 4
_SAME_TIME = {Sign.IFTAR: Sign.MAGHRIB, Sign.SUNSET: Sign.MAGHRIB}


def stems(text: str | None) -> list[str]:
    return [_ARABIC_PREFIX.sub("", word) for word in re.findall(r"\w\w+|\d", fold(text or ""))]


def shared_words(words: str | None, text: str | None) -> int:
    """How many of the words are in the text, whatever their endings."""
    own = stems(text)
    return sum(any(_is_same_word(word, other) for other in own) for word in stems(words))


def _is_same_word(one: str, other: str) -> bool:
    if one == other or (not one.isascii() and len(one) > _SHORTEST_STEM - 1 and other in (f"ب{one}", f"ل{one}")):
        return True
    shorter = min(len(one), len(other))
    shared = next((index for index in range(shorter) if one[index] != other[index]), shorter)
    least = _SHORTEST_STEM + (one.isascii() and shared < shorter)
    return shared >= max(least, shorter - 2) and max(len(one), len(other)) - shared <= _LONGEST_ENDING


def time_fit(named: Moment, own: Moment | None, context: Context) -> int:
    """2 if it is that very time, 1 if it could be called so, and otherwise 0."""
    if own is None:
        return 0
    (wanted, wanted_min), (anchor, minutes) = anchored(named), anchored(own)
    if isinstance(named, Offset) and wanted_min != minutes:
        return 0
    match wanted, anchor:
        case _ if wanted == anchor:
            return 2
        case BareHour(at), Clock(other):
            return 2 * (minute_of(at) == minute_of(other) % (12 * 60))
        case Sometime(DayPart.EVENING), At(Sign.ASR):  # عصر is both
            return 2
        case Sometime(part), _ if context.almanac.place:
            today = instant_on(own, context.today, context.almanac)
            return 2 * bool(today and today.hour in PART_HOURS[part])
        case At(Sign() as sign), At(Sign() as other) | EndOf(other):
            return _SAME_TIME.get(sign, sign) == _SAME_TIME.get(other, other)
        case (At(sign), Jamaat(which)) | (Jamaat(which), At(sign)) if which:
            return which.start == sign
        case At(None), At() | Jamaat() | EndOf():
            return 2
        case Jamaat(None), Jamaat():
            return 2
    return 0
