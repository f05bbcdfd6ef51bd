"""A day inside a span: the 5th of next month, the last Friday of Ramadan, Eid next year."""

from dataclasses import replace
from typing import TypeGuard

from bot.meaning.days import EVERY_DAY, FASTS, every
from bot.meaning.leaning import floats, leaning
from bot.meaning.trees import first
from bot.meaning.when import (
    HIJRI,
    LAST,
    Assumed,
    Between,
    Dated,
    Days,
    Lean,
    Length,
    Named,
    Night,
    Nth,
    Shifted,
    Unit,
    Weekday,
    When,
    Whole,
)
from bot.reading.chart import Match, rule
from bot.reading.grammar import marks
from bot.reading.grammar.named import as_occasion, is_stretch, own_calendar
from bot.reading.grammar.parts import BARE_DAY, RANK, WHEN
from bot.reading.words import Tag, Word
from engine.days import WEEKDAYS


def is_day_of_a_month(when: When | None) -> TypeGuard[Dated]:
    return isinstance(when, Dated) and bool(when.day and when.month)


def is_month(when: When | None) -> bool:
    if isinstance(when, Dated):
        return when.month is not None and when.day is None
    return isinstance(when, Whole) and when.unit is Unit.MONTH


def is_year(when: When | None) -> bool:
    if isinstance(when, Dated):
        return when.month is None and when.day is None
    return isinstance(when, Whole) and when.unit is Unit.YEAR


def is_span(when: When | None) -> bool:
    return isinstance(when, Whole | Between) or is_month(when) or is_year(when) or is_stretch(when)


def day_in(span: When, day: int) -> When | None:
    """The day with that number, or the `LAST`."""
    if isinstance(span, Dated) and is_month(span):
        return replace(span, day=day)
    if isinstance(span, Whole) and is_month(span):
        return Dated(span.calendar, day=day, within=span)
    if isinstance(span, Named) and not is_stretch(span):
        return None if not 0 < day <= 13 else Shifted(span, Length(day - 1)) if day > 1 else span
    return Nth(day, EVERY_DAY, span) if is_span(span) and day else None


def in_span(when: When, span: When) -> When | None:
    """What floats, put in a year, a month or a week."""
    match when:
        case Named(within=None) if is_year(span):
            return replace(when, within=_year_of(when, span))
        case Named(within=None) if is_month(span):
            return replace(when, within=span)
        case Dated(year=None, within=None, month=int()) if is_year(span):
            if isinstance(span, Dated) and span.calendar == when.calendar:
                return replace(when, year=span.year, assumed=when.assumed | (span.assumed - {Assumed.CALENDAR}))
            return replace(when, within=span)
        case Dated(month=None, day=int()) if (
            when.calendar == HIJRI and isinstance(span, Dated) and span.calendar != HIJRI
        ):
            return None  # a numbered night is a Hijri month's
        case Dated(year=None, within=None, month=None, day=int(day)) if is_month(span):
            found = day_in(span, day)
            return replace(found, weekday=when.weekday) if isinstance(found, Dated) else None
        case Weekday(weekday, 0) if floats(when) and isinstance(span, Whole) and span.unit is Unit.WEEK:
            return Nth(1, every(weekday), span)
        case Night(inner) if found := in_span(inner, span):
            return Night(found)
        case Nth(within=When() as inner) if found := in_span(inner, span):
            return replace(when, within=found)
        case Shifted(inner) if found := in_span(inner, span):
            return replace(when, origin=found)
    return None


def _year_of(named: Named, year: When) -> When:
    """An unmarked 13xx or 14xx is of the day's own calendar, except that in Persian it is solar."""
    if not isinstance(year, Dated) or year.year is None:
        return year
    own = own_calendar(named)
    if Assumed.JULIAN in year.assumed and year.year < marks.HIJRI_YEARS.start and own != "gregorian":
        return Dated(own, year.year)
    is_either = Assumed.CALENDAR in year.assumed and (own == "solar_hijri" or year.year >= marks.SOLAR_YEARS.stop)
    return Dated(own if is_either and own != "gregorian" else year.calendar, year.year)


@rule(WHEN, "WHEN of|in|to|filler* span:WHEN", "span:WHEN of|in_after? WHEN")
def put_in_a_span(at: Match, when: When, span: When) -> When | None:
    """A written date takes its own year in `written`."""
    if any(word.has(Tag.TO, Tag.UNTIL) and word.text and not word.has(Tag.OF) for word in at.words):
        return None
    is_written = isinstance(span, Dated) and is_year(span) and first(Dated, when) is not None
    is_asked = isinstance(when, Named) and is_month(span) and _asks_if_in(at)
    return in_span(when, span) if is_span(span) and not (is_written or is_asked) else None


def _asks_if_in(at: Match) -> bool:
    """As in "is Nowruz in Ramadan?\""""
    sentence = at.sentence
    is_asked = sentence.has(Tag.WHETHER, Tag.FUTURE) or sentence.text.rstrip().endswith(("?", "؟"))
    is_in = any(word.has(Tag.IN) for word in at.words)
    return is_asked and is_in and not sentence.has(Tag.WHEN, Tag.WHAT, Tag.HOW_MANY)


@rule(WHEN, "STEP WHEN", "WHEN STEP")
def next_or_last(at: Match, step: int, when: When) -> When | None:
    """Next Ramadan, last Eid, this March."""
    word = at.words[0] if at.words[0].has(Tag.THIS, Tag.NEXT, Tag.PREVIOUS) else at.words[-1]
    is_anothers = word is at.words[-1] and (
        at.after.has(Tag.UNIT, Tag.FROM, Tag.WEEKDAY) or at.after.number is not None
    )
    is_anothers &= at.after.value(Tag.UNIT) != "day"  # يوليو الجاي يوم ايه
    is_preposition = word.has(Tag.AFTER, Tag.BEFORE) and (word is at.words[0] or (isinstance(when, Dated) and when.day))
    if not (isinstance(when, Dated | Named) and floats(when)) or is_anothers or is_preposition:
        return None
    when = as_occasion(when) if abs(step) > 1 else when
    if isinstance(when, Named):
        return replace(when, lean=Lean.PAST if step < 0 else Lean.AHEAD, skip=step - (step > 0) + (step < 0))
    if isinstance(when, Dated) and is_month(when) and step and when.month == at.situation.today_in(when.calendar).month:
        return replace(when, within=Whole(Unit.YEAR, step, when.calendar))
    return leaning(when, Lean.PAST if step < 0 else Lean.AHEAD) if abs(step) < 2 else None


@rule(RANK, "word:ordinal|final")
def rank(at: Match, word: Word) -> int | None:
    return word.number if word.has(Tag.ORDINAL) else LAST


@rule(RANK, "count:ordinal final")
def rank_from_the_end(at: Match, count: Word) -> int | None:
    """The second last."""
    return -(count.number or 1)


@rule(WHEN, "RANK unit=day? of|in|from|filler* WHEN")
def day_from_the_end(at: Match, rank: int, when: When) -> When | None:
    return Nth(rank, EVERY_DAY, when) if rank < LAST and is_span(when) else None


@rule(
    WHEN,
    "ordinal=1 unit=day? and filler? final unit=day? of|in|from* WHEN",
    "WHEN of ordinal=1 and final unit=day|date?",
)
def first_and_last(at: Match, when: When) -> When | None:
    return Between(day_in(when, 1) or when, day_in(when, LAST) or when) if is_month(when) else None


@rule(WHEN, "DAY of|in|from|filler* WHEN", "WHEN of DAY")
def day_of_a_span(at: Match, day: int, when: When) -> When | None:
    """A month's own name takes its day in `written`."""
    words = at.words
    is_ranked = any(word.has(Tag.ORDINAL, Tag.FINAL, Tag.DATE) for word in words)
    is_linked = any(word.has(Tag.OF, Tag.FROM) for word in words)
    if isinstance(when, Whole) and is_month(when):
        needs_no_link = at.sentence.language in ("fa", "ar") and not words[-1].has(Tag.AFTER, Tag.BEFORE)
        return day_in(when, day) if is_ranked or is_linked or needs_no_link else None
    has_noun = any(word.has(Tag.UNIT, Tag.FINAL) for word in (*words[:2], *words[-2:]))
    is_own = isinstance(when, Dated) and is_month(when) and floats(when) and when.lean is Lean.NEAR
    return day_in(when, day) if is_ranked and (has_noun or is_month(when)) and not is_own else None


@rule(
    WHEN,
    "DAY of|in|from|filler* mark:calendar? unit:unit=month|unit=year|unit=week mark:calendar?",
    "unit:unit=month|unit=year of DAY",
)
def day_of_the_present(at: Match, day: int, unit: Word, mark: Word | None = None) -> When | None:
    """The end of the month; آخر سال."""
    is_linked = any(word.has(Tag.OF, Tag.FROM) for word in at.words) and unit.value(Tag.UNIT) == "month"
    if not (day == LAST or is_linked or (day == 1 and at.words[0].has(Tag.ORDINAL))) or at.after.has(Tag.MONTH):
        return None
    if at.words[0].has(Tag.PREVIOUS) and at.end - at.start == 2:
        return None
    return day_in(present(at, unit, mark), day)


def present(at: Match, unit: Word, mark: Word | None = None) -> Whole:
    size, usage = Unit(unit.values(Tag.UNIT)[0]), at.sentence.usage
    calendar = marks.plain(mark.values(Tag.CALENDAR)[0]) if mark else usage.everyday_calendar
    calendar = usage.everyday_calendar if calendar in marks.TARGETS_ONLY else calendar
    return Whole(size, 0, calendar, WEEKDAYS.index(usage.week_starts) if size is Unit.WEEK else 0)


@rule(
    WHEN,
    "RANK unit=day? DAYS of|in|from|filler* WHEN",
    "WHEN of|in_after RANK DAYS",
    "unit=day? DAYS RANK of|in|from|filler* WHEN",
    "RANK DAYS of|in|from|filler* unit:unit=month|unit=year",
    "unit:unit=month|unit=year of RANK DAYS",
)
def nth_of_a_span(at: Match, rank: int, days: Days, when: When | None = None, unit: Word | None = None) -> When | None:
    """الجمعة الأولى من رجب is a month's first Friday, but الجمعة الأول من رجب is a Friday that is the 1st."""
    span = present(at, unit) if unit else when
    if span is None or not is_span(span) or isinstance(span, Between) or rank > (53 if is_year(span) else 5):
        return None
    opens_with_kind = not at.words[0].has(Tag.ORDINAL, Tag.FINAL) and not at.words[-1].has(
        Tag.WEEKDAY, Tag.UNIT, Tag.HOLIDAY
    )
    if opens_with_kind and not any(word.has(Tag.RANK, Tag.FINAL) for word in at.words[:3]):
        return None
    return day_in(span, rank) if days == FASTS else Nth(rank, days, span)


@rule(
    WHEN, "RANK unit=week of|in|from|filler* WHEN", "WHEN of RANK unit=week", "unit=week RANK of|in|from|filler* WHEN"
)
def week_of_a_month(at: Match, rank: int, when: When) -> When | None:
    is_a_saturday = at.words[0].has(Tag.WEEKDAY) and at.sentence.language == "ur"  # ہفتہ، یکم اگست
    if not is_month(when) or rank > 4 or is_a_saturday:
        return None
    start, last = (-7, -1) if rank == LAST else (7 * rank - 6, 7 * rank)
    return Between(Nth(start, EVERY_DAY, when), Nth(last, EVERY_DAY, when))


@rule(WHEN, "DAY")
def day_alone(at: Match, day: int) -> When | None:
    """As in "on the 15th", or ۱۵ تاریخ."""
    number = next((word for word in at.words if word.number is not None), None)
    if number is None or not 0 < day <= 31 or at.after.has(Tag.UNIT, Tag.PRAYERS, Tag.WEEKDAY):
        return None
    is_plain = not (number.doubtful or at.after.unknown) or (at.before.text == "the" and not at.after.text)
    is_ordinal = number.has(Tag.ORDINAL) and (number.digits or is_plain)
    is_marked = at.words[-1].has(Tag.DATE) or (at.words[0].has(Tag.UNIT) and not number.doubtful)
    is_counted = at.words[-1].has(Tag.UNIT)
    return Dated(at.sentence.usage.everyday_calendar, day=day) if (is_ordinal and not is_counted) or is_marked else None


@rule(BARE_DAY, "DAY")
def bare_day(at: Match, day: int) -> When | None:
    if at.words[0].has(Tag.FILLER) and at.words[0].number:
        return None  # دو is also "give"
    is_counted = at.after.has(Tag.UNIT, Tag.OCLOCK, Tag.HALF_DAY) and at.after.value(Tag.UNIT) != "day"
    return Dated(at.sentence.usage.everyday_calendar, day=day) if 0 < day <= 31 and not is_counted else None


@rule(WHEN, "unit=day? name:weekday convert|filler? BARE_DAY")
def weekday_and_day(at: Match, name: Word, bare_day: Dated) -> When | None:
    """As in "Tuesday the 19th"."""
    is_a_choice = any(word.has(Tag.OR) for word in at.words)
    if is_a_choice or at.words[-1].has(Tag.RANK) or at.after.has(Tag.UNIT) or name.has(Tag.UNIT):
        return None
    return replace(bare_day, weekday=int(name.values(Tag.WEEKDAY)[0]))


@rule(WHEN, "moon of DAY", "calendar=hijri date? DAY")
def day_of_the_moon(at: Match, day: int) -> When | None:
    is_day = 0 < day <= 30 and not at.after.has(Tag.MONTH, Tag.UNIT) and not at.after.digits and not at.before.digits
    return Dated(HIJRI, day=day) if is_day else None
