"""The night of a day, which in the Hijri calendar comes before it."""

from dataclasses import replace

from bot.meaning.when import (
    HIJRI,
    Dated,
    Lean,
    Length,
    Named,
    Night,
    Nth,
    Shifted,
    Weekday,
    When,
)
from bot.reading.chart import Match, rule
from bot.reading.grammar.named import RAMADAN
from bot.reading.grammar.parts import WHEN
from bot.reading.grammar.within import day_in, is_span
from bot.reading.words import Tag, Word

_NIGHTS_OF_QADR = range(19, 30, 2)


@rule(WHEN, "night of|filler* WHEN", "WHEN of? night")
def night_of(at: Match, when: When) -> When | None:
    """A Hijri date's night, and شب جمعه, begin on the evening before. "Friday night" is Friday's own."""
    if isinstance(when, Night) or is_span(when):
        return None
    if isinstance(when, Dated) and when.month is None:
        return Night(_lunar(when.day or 1))
    is_lunar = isinstance(when, Named) or (isinstance(when, Dated) and when.calendar == HIJRI)
    is_eve = isinstance(when, Weekday) and at.words[0].has(Tag.NIGHT) and at.sentence.language != "en"
    if is_lunar or is_eve or (isinstance(when, Nth | Shifted) and any(word.has(Tag.OCCASION) for word in at.words)):
        return Night(when)
    if isinstance(when, Shifted) and not when.by.months:
        return Night(Shifted(when.origin, when.by + Length(1))) if when.by != Length(-1) else Night(when.origin)
    return Night(Shifted(when, Length(1)))


@rule(WHEN, "RANK night of|in|from|filler* WHEN", "WHEN of RANK night", "night RANK of|in|from|filler* WHEN")
def nth_night(at: Match, rank: int, when: When) -> When | None:
    day = day_in(when, rank) if is_span(when) else None
    return Night(day) if day else None


@rule(WHEN, "night number:#", "number:# night")
def numbered_night(at: Match, number: Word) -> When | None:
    is_day = number.number in range(1, 31) and (number.has(Tag.ORDINAL) or at.words[0].has(Tag.NIGHT))
    is_clock = at.after.has(Tag.OCLOCK, Tag.FRACTION) or at.after.gap == ":" or at.before.has(Tag.EVERY, Tag.DAYS)
    return Night(_lunar(number.number or 1)) if is_day and not is_clock else None


def _lunar(day: int) -> Dated:
    """A night that is known by its number alone."""
    return replace(RAMADAN, day=day) if day in _NIGHTS_OF_QADR else Dated(HIJRI, day=day, lean=Lean.AHEAD)
