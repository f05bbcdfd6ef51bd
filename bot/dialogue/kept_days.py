"""The major occasions, on the civil days on which they are kept."""

from dataclasses import replace
from typing import NamedTuple

from bot.dialogue.context import Context
from engine.months.named_days import Occurrence, Rank


class KeptDay(NamedTuple):
    """A night is kept on `jdn`, the day before `dated_jdn`. For any other occasion the two are the same."""

    jdn: int
    dated_jdn: int
    key: str
    name: str


def kept_days(days: range, country: str | None, context: Context) -> list[KeptDay]:
    words = context.words

    def kept(occurrence: Occurrence) -> KeptDay:
        key = occurrence.key
        name = words("calendar-ramadan") if key == "ramadan" else words.occasion(key)
        name = words("calendar-night", occasion=name) if occurrence.is_night else name
        return KeptDay(occurrence.days[0], occurrence.dated_days[0], key, name)

    return sorted(map(kept, replace(context.almanac.named_days, country=country).kept(days, [Rank.MAJOR])))
