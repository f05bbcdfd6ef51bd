"""How often a reminder comes, and on which day of a month."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, Except, Weekend, WorkingDays, every
from bot.meaning.reminders import DayPart
from bot.meaning.when import (
    HIJRI,
    LAST,
    Days,
    Length,
)
from bot.reading.chart import Match, rule
from bot.reading.reminders.cues import Cue, cued, ordered
from bot.reading.reminders.pieces import MONTHLY, PIECE, Every, InMonth, Once, Piece
from bot.reading.words import Tag, Word

_REPEATS = {"daily": Length(1), "weekly": Length(7), "monthly": Length(months=1), "yearly": Length(years=1)}
_UNITS = {"day": Length(1), "week": Length(7), "month": Length(months=1), "hour": Length(minutes=60)}
_CALENDARS = (HIJRI, "solar_hijri", "gregorian", "christian")


@rule(PIECE, "word:repeat")
def repeat(at: Match, word: Word) -> Piece | None:
    key = word.values(Tag.REPEAT)[0]
    is_counted = word.has(Tag.UNIT) and at.before.number is not None and not cued(at.before, Cue.BEFORE)
    return None if not ordered(at) or is_counted else Every(_REPEATS[key]) if key in _REPEATS else Once()


@rule(
    PIECE,
    "remind=every LENGTH remind=apart?",
    "remind=every LENGTH of? remind=after > remind|#|half_day|weekday|at|prayer|sun|fraction|half_past",
    "LENGTH remind=apart",
)
def period(at: Match, length: Length) -> Piece | None:
    """In Urdu it is "after every three days"."""
    is_listed = at.after.has(Tag.AND) and at.sentence[at.end + 1].has(Tag.WEEKDAY)
    if at.words[-1].has(Tag.WEEKDAY) and len(at.words) == 2 and (is_listed or at.after.text in ("کو", "ko")):
        # ہفتے is Saturday too.
        return None
    is_mixed = sum(map(bool, length.amounts)) > 1  # every "week 45 minutes" before
    return None if is_mixed or (cued(at.words[-1], Cue.AFTER) and at.sentence.language != "ur") else Every(length)


@rule(
    PIECE,
    "remind=every LENGTH calendar? of|in|to? page? mark:calendar",
    "word:repeat=monthly|repeat=yearly in? mark:calendar",
)
def period_in_calendar(at: Match, mark: Word, length: Length | None = None, word: Word | None = None) -> Piece | None:
    length = length or _REPEATS[word.values(Tag.REPEAT)[0] if word else "monthly"]
    key = mark.values(Tag.CALENDAR)[0]
    return Every(replace(length, calendar="gregorian" if key == "christian" else key)) if key in _CALENDARS else None


@rule(PIECE, "remind=every moon of? unit=month?", "remind=every unit=month of? moon", "moon of remind=every")
def every_moon(at: Match) -> Piece | None:
    """In Persian the moon is any month."""
    is_month = any(word.has(Tag.MOON) and word.has(Tag.UNIT) for word in at.words)
    return None if is_month else Every(Length(months=1, calendar=HIJRI))


@rule(PIECE, "remind=every rank:remind=other|ordinal unit:unit", "rank:remind=each_other unit:unit")
def every_nth(at: Match, rank: Word, unit: Word) -> Piece | None:
    one = _UNITS.get(unit.values(Tag.UNIT)[0])
    return Every(one * (rank.number or 2)) if one else None


@rule(PIECE, "remind=every remind=other > weekday|night|half_day")
def every_other(at: Match) -> Piece:
    return Every(skips=True)


@rule(PIECE, "remind=every? LENGTH remind=gaps", "number=1 name:night|weekday remind=gaps")
def with_gaps(at: Match, length: Length | None = None, name: Word | None = None) -> Piece | None:
    """یک روز در میان leaves one day out, and so is every second."""
    if length is None:
        return Every(Length(2), DayPart.NIGHT) if name and name.has(Tag.NIGHT) else None
    if at.before.has(Tag.OF) and not cued(at.words[0], Cue.EVERY):  # چھٹی کے دن چھوڑ کر leaves those days out
        return None
    is_weeks = any(word.value(Tag.UNIT) == "week" for word in at.words)
    return Every(length + (Length(7) if is_weeks else Length(1) if length.days else Length(months=1)))


@rule(MONTHLY, "DAY")
def day_of_month(at: Match, day: int) -> Piece | None:
    return InMonth(day) if ordered(at) and not _is_a_side(at) and (day == LAST or 0 < day <= 31) else None


def _is_a_side(at: Match) -> bool:
    """پہلے is "before" as well as "first"."""
    is_after_a_length = at.before.has(Tag.UNIT, Tag.DURATION, Tag.FROM_AFTER) and at.before.value(Tag.UNIT) != "month"
    return cued(at.words[0], Cue.BEFORE) and is_after_a_length


@rule(MONTHLY, "day:#")
def listed_day(at: Match, day: Word) -> Piece | None:
    """One of "13 14 15"."""
    is_listed = day.digits and (at.before.digits or at.after.digits) and ":" not in day.gap + at.after.gap
    return InMonth(day.number) if ordered(at) and is_listed and day.number and day.number <= 31 else None


@rule(MONTHLY, "word:final|ends|starts unit=day|date?")
def end_of_month(at: Match, word: Word) -> Piece | None:
    beside = (at.sentence[at.sentence.skip(at.end, 1, Tag.OF)], at.sentence[at.sentence.skip(at.start - 1, -1, Tag.OF)])
    is_anothers = any(each.has(Tag.OCCASION, Tag.PRAYER) for each in beside) and not word.has(Tag.FINAL)
    return InMonth(1 if word.has(Tag.STARTS) else LAST) if ordered(at) and not is_anothers else None


@rule(MONTHLY, "RANK name:weekday=5")
def ranked_saturday(at: Match, rank: int, name: Word) -> Piece | None:
    """In Urdu it is spelt as "week" is, which no month has a second of."""
    return ranked_day(at, rank, every(int(name.values(Tag.WEEKDAY)[0])))


@rule(MONTHLY, "RANK unit=day? DAYS", "unit=day? DAYS RANK", "RANK kind:remind=working|remind=working_week")
def ranked_day(at: Match, rank: int, days: Days | None = None, kind: Word | None = None) -> Piece | None:
    days = days or (WorkingDays() if kind and cued(kind, Cue.WORKING) else Except(EVERY_DAY, Weekend()))
    return InMonth(rank, days) if ordered(at) and not _is_a_side(at) and (rank == LAST or 0 < rank <= 5) else None
