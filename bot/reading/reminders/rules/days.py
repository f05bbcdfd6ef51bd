"""The days that a schedule names, and its first and last."""

from dataclasses import replace

from bot.meaning.days import Holidays
from bot.meaning.trees import walk
from bot.meaning.when import (
    HIJRI,
    TODAY,
    Between,
    Dated,
    Length,
    Named,
    Night,
    Shifted,
    Unit,
    Weekday,
    When,
    Whole,
    days_from_today,
)
from bot.reading.chart import Match, rule
from bot.reading.grammar.named import as_occasion, is_stretch
from bot.reading.reminders.cues import Cue, cued, ordered
from bot.reading.reminders.pieces import PIECE, Date, Kind, Limit, Piece
from bot.reading.reminders.recurring import is_month
from bot.reading.reminders.rules.times import is_jumuah
from bot.reading.words import Tag, Word
from engine.days import WEEKDAYS
from engine.months.named_days import weekend


@rule(PIECE, "WHEN")
def date(at: Match, when: When) -> Piece | None:
    """ "Two days before" is counted from some other day, and a wait in minutes is no day."""
    if not ordered(at) or _is_anothers(at, when):
        return None
    shifts = [node for node in walk(when) if isinstance(node, Shifted)]
    if any(each.by.minutes or (each.origin == TODAY and sum(each.by.amounts) < 0) for each in shifts):
        return None
    if when == Named("ramadan") and len(at.words) == 1 and (cued(at.before, Cue.DURING) or at.after.has(Tag.IN_AFTER)):
        return Date(Dated(HIJRI, month=9))  # "in the month of fasting" is not its first day
    is_before = isinstance(when, Shifted) and sum(when.by.amounts) < 0
    return Date(replace(when, origin=as_occasion(when.origin)) if is_before and isinstance(when, Shifted) else when)


def _is_anothers(at: Match, when: When) -> bool:
    """Whether some of its words belong to a period, a prayer, a gap or a duration."""
    first, last = at.words[0], at.words[-1]
    is_shifted, is_after_every = isinstance(when, Shifted), cued(at.before, Cue.EVERY)
    is_in_a_period = is_after_every or at.before.number or at.before.has(Tag.CALENDAR)
    return any(
        (
            any(is_jumuah(at.sentence, index) for index in range(at.start, at.end)),
            first.value(Tag.UNIT) == "month" and is_in_a_period,  # every "month's 13th"
            is_shifted and is_after_every and (first.number or first.has(Tag.DURATION)),  # every "3 weeks on Tuesday"
            is_shifted and not first.text and first.has(Tag.IN),  # قبله بيومين
            is_shifted and any(cued(word, Cue.UNTIL) for word in at.words),  # از فردا تا پنج روز
            isinstance(when, Dated) and cued(last, Cue.FASTING) and at.before.digits,  # 13 14 "15 ko roza"
            isinstance(when, Between) and first.has(Tag.UNIT) and "," in at.words[1].gap,  # ہفتہ، یکم جنوری
            isinstance(when, Dated) and any(cued(word, Cue.WHEN_ITS) for word in at.words),  # الخميس مع الثمانية
            isinstance(when, Between) and _is_in_a_month(at, when.first),  # in "Ramadan until 1 March"
            _has_a_prayers_side(at, when),
            _ends_in_a_clocks_half(at),
        )
    )


def _is_in_a_month(at: Match, when: When) -> bool:
    return cued(at.before, Cue.DURING) and is_month(when)


def _has_a_prayers_side(at: Match, when: When) -> bool:
    """As in "today after" Isha, or in Urdu's ten minutes "before, Saturday"."""
    first, last = at.words[0], at.words[-1]
    if at.sentence.language == "ur":
        return cued(first, Cue.BEFORE, Cue.AFTER) and at.before.has(Tag.UNIT, Tag.DURATION)
    following = at.sentence[at.sentence.skip(at.end, 1, Tag.FROM, Tag.FILLER)]
    is_measured = isinstance(when, Weekday) and not at.after.text and at.after.has(Tag.IN)  # كل جمعة قبلها بساعة
    is_at_prayer = following.has(Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.LAPSES) or is_measured
    is_at_prayer &= cued(last, Cue.BEFORE, Cue.AFTER)
    return is_at_prayer and not (isinstance(when, Shifted) and any(word.number for word in at.words))


def _ends_in_a_clocks_half(at: Match) -> bool:
    """In 21 شوال کو رات 9 بجے the night is the hour's, and not the eve that کی رات would be."""
    is_before_an_hour = at.after.number is not None or at.after.has(Tag.FRACTION, Tag.HALF_PAST)
    return is_before_an_hour and at.words[-1].has(Tag.NIGHT) and _is_set_apart(at)


def _is_set_apart(at: Match) -> bool:
    return len(at.words) > 1 and (at.words[-2].text in ("کو", "ko") or cued(at.words[-2], Cue.BEFORE, Cue.AFTER))


@rule(
    PIECE,
    "remind=from filler? first:ordinal to|remind=until filler? last:ordinal",
    "first:# remind=from_after last:# date remind=until_after",
)
def range_of_dates(at: Match, first: Word, last: Word) -> Piece | None:
    """ "From the 24th to the 28th", of no month that is named."""
    days = [Dated(at.sentence.usage.everyday_calendar, day=word.number) for word in (first, last) if word.number]
    is_range = len(days) == 2 and all((each.day or 0) <= 31 for each in days) and not at.after.has(Tag.MONTH, Tag.OF)
    return Date(Between(*days)) if is_range else None


@rule(
    PIECE,
    "remind=from? unit=day? first:weekday remind=from_after|to|until|remind=until filler|unit=day? last:weekday"
    " remind=until_after?",
    "first:weekday last:weekday",
)
def weekday_range(at: Match, first: Word, last: Word) -> Piece | None:
    if not ordered(at) or (len(at.words) == 2 and last.gap.strip() != "-"):
        return None
    return Date(Between(*(Weekday(int(word.values(Tag.WEEKDAY)[0])) for word in (first, last))))


@rule(PIECE, "WHEN and filler? unit=day? remind=after")
def and_the_next(at: Match, when: When) -> Piece | None:
    """ "Tomorrow and the day after", with nothing that it is after."""
    ends_there = not at.after.text or bool(at.after.gap.strip())
    is_one_day = when in (TODAY, days_from_today(1)) or isinstance(when, Weekday)
    return Date(Between(when, Shifted(when, Length(1)))) if ends_there and is_one_day else None


@rule(PIECE, "day:# month=solar_hijri-10")
def day_of_dey(at: Match, day: Word) -> Piece | None:
    """In Arabic that month is spelt as "this" is, and so a question does not take it for one."""
    is_yearly = any(cued(word, Cue.EVERY) for word in at.sentence.words[max(at.start - 3, 0) : at.start])
    return (
        Date(Dated("solar_hijri", month=10, day=day.number))
        if is_yearly and at.sentence.language == "ar" and 0 < (day.number or 0) <= 30
        else None
    )


@rule(PIECE, "unit=day? holiday", "holiday of? unit=day")
def holidays(at: Match) -> Piece | None:
    return Kind(Holidays()) if ordered(at) else None


@rule(PIECE, "filler? night:night name:weekday", "name:weekday=4 night:night|half_day=night")
def night_of(at: Match, night: Word, name: Word) -> Piece | None:
    """ "The night of Friday" and "Jumu'ah night" begin on Thursday, as "Friday night" does not."""
    is_its_eve = at.sentence.language == "en" and (night.text.endswith("of") or name.text.startswith("jum"))
    return Date(Night(Weekday(int(name.values(Tag.WEEKDAY)[0])))) if ordered(at) and is_its_eve else None


@rule(PIECE, "remind=from filler|of? WHEN", "WHEN remind=from_after")
def starting(at: Match, when: When) -> Piece | None:
    is_counted_from = cued(at.after, Cue.BEFORE, Cue.EVE, Cue.EVE_NIGHT) and cued(at.words[-1], Cue.FROM_AFTER)
    is_counted_from |= at.words[-1].has(Tag.NOW) and at.after.has(Tag.DURATION)  # من دابا ساعتين
    return None if is_counted_from or isinstance(when, Between) or date(at, when) is None else Limit(first=when)


@rule(PIECE, "remind=until filler? WHEN", "WHEN remind=until_after")
def until(at: Match, when: When) -> Piece | None:
    """ "Through Ramadan" is all of it."""
    is_during = cued(at.words[0], Cue.DURING) and (is_month(when) or is_stretch(when))
    return Limit(last=when) if date(at, when) and not is_during else None


@rule(PIECE, "remind=until after:remind=after? filler? remind=weekend", "remind=weekend remind=until_after")
def until_the_weekend(at: Match, after: Word | None = None) -> Piece:
    """In Persian it is the same words as "to the end of the week"."""
    days = sorted(weekend(at.situation.country))
    return Limit(TODAY, Weekday(days[-1])) if after or at.sentence.language == "fa" else Limit(last=Weekday(days[0]))


@rule(
    PIECE,
    "remind=until filler? ends|final of|filler* WHEN",
    "WHEN of? ends|final remind=glue? remind=until_after",
    "remind=rest_of WHEN",
)
@rule(PIECE, "remind=until remind=after WHEN", "remind=for remind=rest_of WHEN")
def to_the_end(at: Match, when: When) -> Piece:
    return Limit(TODAY, when)


@rule(PIECE, "remind=until filler? ends|final of|filler* unit:unit", "unit:unit of? ends|final remind=until_after")
@rule(PIECE, "remind=for? remind=rest_of unit:unit")
def to_the_end_of_this(at: Match, unit: Word) -> Piece | None:
    size, usage = Unit(unit.values(Tag.UNIT)[0]), at.sentence.usage
    if size in (Unit.WEEK, Unit.MONTH, Unit.YEAR):
        return Limit(TODAY, Whole(size, 0, usage.everyday_calendar, WEEKDAYS.index(usage.week_starts)))
    return Limit(TODAY, TODAY) if size is Unit.DAY else None


@rule(PIECE, "remind=for filler? LENGTH", "remind=for? LENGTH remind=for_after", "to LENGTH")
def lasting(at: Match, length: Length) -> Piece | None:
    is_english_to = at.words[0].has(Tag.TO) and at.words[0].text and not cued(at.words[0], Cue.FOR)
    is_all_day = length == Length(1) and at.words[0].has(Tag.UNIT)  # دن بھر
    return None if not ordered(at) or is_english_to or is_all_day or length.minutes else Limit(length=length)


@rule(PIECE, "remind=for? count:# remind=times")
def so_many_times(at: Match, count: Word) -> Piece | None:
    return Limit(count=count.number) if 1 < (count.number or 0) <= 366 and not at.before.has(Tag.AT) else None
