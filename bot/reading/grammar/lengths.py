"""Lengths of time."""

from dataclasses import replace

from bot.meaning.when import HIJRI, Length, Unit
from bot.reading.chart import Match, rule
from bot.reading.grammar import marks
from bot.reading.grammar.parts import LENGTH
from bot.reading.words import Tag, Word
from engine.calendars import CALENDARS

ONE = {
    Unit.MINUTE: Length(minutes=1),
    Unit.HOUR: Length(minutes=60),
    Unit.DAY: Length(1),
    Unit.WORKING_DAY: Length(working_days=1),
    Unit.WEEK: Length(7),
    Unit.MONTH: Length(months=1),
    Unit.YEAR: Length(years=1),
}


def _one(unit: Word) -> Length:
    return ONE[Unit(unit.values(Tag.UNIT)[0])]


def _in_calendar(length: Length, mark: Word | None) -> Length | None:
    """Months and years are the language's everyday ones only when counted from today, so they stay open here."""
    if mark is None:
        return length
    calendar = marks.plain(mark.values(Tag.CALENDAR)[0])
    is_calendar = (calendar == HIJRI or calendar in CALENDARS) and (length.months or length.years)
    return replace(length, calendar=calendar) if is_calendar else None


@rule(LENGTH, "count:# mark:calendar? unit:unit", "count:# unit:unit mark:calendar")
def counted(at: Match, count: Word, unit: Word, mark: Word | None = None) -> Length | None:
    """An ordinal counts too in "the 40th day after"."""
    is_ordinal = count.has(Tag.ORDINAL) and not count.has(Tag.NUMBER)
    is_counted_on = unit.value(Tag.UNIT) == "day" and at.after.has(Tag.AFTER, Tag.BEFORE)
    if (is_ordinal and not is_counted_on) or (count.gap in (".", ":", "/") and at.before.digits):
        return None
    if unit.has(Tag.DAYS) or (count.has(Tag.IN) and at.before.has(Tag.OF)):
        return None
    return _in_calendar(_one(unit) * (count.number or 0), mark)


@rule(LENGTH, "unit:unit", "mark:calendar unit:unit", "unit:unit mark:calendar", "unit:unit number=1")
def uncounted(at: Match, unit: Word, mark: Word | None = None) -> Length | None:
    """As in "a week", or بعد شهر."""
    is_today = unit.has(Tag.DAYS) and not at.after.has(Tag.FILLER, Tag.AFTER, Tag.BEFORE)
    is_counted = at.before.number is not None or at.before.has(Tag.HOW_MANY, Tag.WHAT)
    return None if is_today or is_counted else _in_calendar(_one(unit), mark)


@rule(LENGTH, "word:duration mark:calendar?")
def in_one_word(at: Match, word: Word, mark: Word | None = None) -> Length | None:
    amount, unit = word.values(Tag.DURATION)[0].split("-")
    return _in_calendar(ONE[Unit(unit)] * int(amount), mark)


@rule(LENGTH, "count:# unit:lasting")
def lasting(at: Match, count: Word, unit: Word) -> Length | None:
    """As in چک ۴۵ روزه. The same word is also a fast, and an age."""
    is_a_term = at.after.has(Tag.FROM) or at.sentence.has(Tag.ENDS)
    is_counted = count.number and not count.has(Tag.ORDINAL)
    return ONE[Unit(unit.values(Tag.LASTING)[0])] * (count.number or 0) if is_a_term and is_counted else None


@rule(LENGTH, "whole:# tenths:# unit=hour")
def decimal_hours(at: Match, whole: Word, tenths: Word) -> Length | None:
    is_decimal = whole.digits and tenths.digits and tenths.gap == "."
    return Length(minutes=round(60 * float(f"{whole.number}.{tenths.text[:4]}"))) if is_decimal else None


@rule(LENGTH, "LENGTH part:fraction", "part:fraction LENGTH")
def with_fraction(at: Match, part: Word, length: Length) -> Length | None:
    """An hour and a half; سوا مہینہ."""
    sixtieths = int(part.values(Tag.FRACTION)[0])
    if length.minutes and not length.minutes % 60:
        return length + Length(minutes=sixtieths)
    if length.years and not length.months:
        return length + Length(months=sixtieths // 5)
    return length + Length(round(sixtieths / 2)) if length.months and not length.days else None


@rule(LENGTH, "count:# part:fraction unit:unit")
def with_fraction_within(at: Match, count: Word, part: Word, unit: Word) -> Length | None:
    """As in "2 and a half months"."""
    return with_fraction(at, part, _one(unit) * (count.number or 0))


@rule(LENGTH, "larger:LENGTH and? smaller:LENGTH")
def compound(at: Match, larger: Length, smaller: Length) -> Length | None:
    """The units go down: "4 months and 10 days", "2 weeks 3 days"."""

    def rough_days(length: Length) -> float:
        return 365 * length.years + 30 * length.months + length.days + length.minutes / 1440

    is_single = sum(map(bool, larger.amounts)) == 1 and not (larger.working_days or smaller.working_days)
    is_counted = at.words[-1].has(Tag.DURATION) or at.words[-2].number is not None or at.words[-2].has(Tag.AND)
    is_part = not (larger.days and smaller.days and larger.days % 7) and not (larger.months and smaller.months)
    return (
        larger + smaller if is_single and is_counted and is_part and rough_days(smaller) < rough_days(larger) else None
    )
