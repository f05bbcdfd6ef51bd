"""The pieces of which a schedule is said, in any order, and the rules that find them."""

from dataclasses import dataclass, replace
from datetime import time

from bot.meaning.days import EVERY_DAY, Except, Holidays, Weekend, WorkingDays, every
from bot.meaning.moments import At, Clock, EndOf, Equinox, Moment, Offset, Sign
from bot.meaning.reminders import BareHour, DayPart, Topic
from bot.meaning.trees import walk
from bot.meaning.when import HIJRI, LAST, TODAY, Between, Days, Length, Shifted, Unit, Weekday, When, Whole
from bot.reading.chart import Match, Part, rule
from bot.reading.grammar.clocks import on_24_hours
from bot.reading.grammar.named import as_occasion
from bot.reading.grammar.parts import Spoken
from bot.reading.reminders.cues import Cue, cued
from bot.reading.words import Tag, Word
from engine.days import WEEKDAYS


class Piece:
    pass


@dataclass(frozen=True)
class Time(Piece):
    """None is a time that no clock shows, and `At()` is every prayer."""

    moment: Moment | None


@dataclass(frozen=True)
class Roughly(Piece):
    part: DayPart


@dataclass(frozen=True)
class Span(Piece):
    """A length, which a word beside it may make a warning, a wait or a duration."""

    length: Length


@dataclass(frozen=True)
class Date(Piece):
    when: When


@dataclass(frozen=True)
class Kind(Piece):
    """Days that come round whether or not "every" is said."""

    days: Days


@dataclass(frozen=True)
class InMonth(Piece):
    """Day `n` of a month, or the `n`th of those `days`."""

    n: int
    days: Days | None = None


@dataclass(frozen=True)
class Every(Piece):
    """With no `period`, the days beside it tell how often. `a_day` is the number of times in "twice a day"."""

    period: Length | None = None
    part: DayPart | None = None
    a_day: int | None = None
    skips: bool = False  # "every other"


@dataclass(frozen=True)
class Limit(Piece):
    first: When | None = None
    last: When | None = None
    length: Length | None = None
    count: int | None = None


@dataclass(frozen=True)
class Eve(Piece):
    """So many days before the day that is named."""

    days: int
    part: DayPart | None = None


@dataclass(frozen=True)
class About(Piece):
    topic: Topic


@dataclass(frozen=True)
class Once(Piece):
    pass


PIECE = Part[Piece]("PIECE")
MONTHLY = Part[Piece]("MONTHLY")  # pieces only where something is said to be monthly

PARTS = {"am": DayPart.MORNING, "noon": DayPart.NOON, "pm": DayPart.EVENING, "night": DayPart.NIGHT}
_REPEATS = {"daily": Length(1), "weekly": Length(7), "monthly": Length(months=1), "yearly": Length(years=1)}
_UNITS = {"day": Length(1), "week": Length(7), "month": Length(months=1), "hour": Length(minutes=60)}
_WORDS: dict[Cue, Piece] = {
    Cue.NOON: Time(Clock(time(12))),
    Cue.MIDNIGHT: Time(Clock(time(0))),
    Cue.FIVE: Time(At()),
    Cue.EACH_OTHER_DAY: Every(Length(2)),
    Cue.FORTNIGHTLY: Every(Length(14)),
    Cue.HOURLY: Every(Length(minutes=60)),
    Cue.NIGHTLY: Every(Length(1), DayPart.NIGHT),
    Cue.MORNINGS: Every(Length(1), DayPart.MORNING),
    Cue.EVENINGS: Every(Length(1), DayPart.EVENING),
    Cue.TWICE: Every(Length(1), a_day=2),
    Cue.THRICE: Every(Length(1), a_day=3),
    Cue.EVERY: Every(),
    Cue.EACH_OTHER: Every(skips=True),
    Cue.WORKING_WEEK: Kind(Except(EVERY_DAY, Weekend())),
    Cue.WORKING: Kind(WorkingDays()),
    Cue.WEEKEND: Kind(Weekend()),
    Cue.EVEN_DAYS: Kind(every(5, 0, 2)),
    Cue.ODD_DAYS: Kind(every(6, 1, 3)),
    Cue.EVE: Eve(1),
    Cue.EVE_NIGHT: Eve(1, DayPart.NIGHT),
    Cue.ON_THE_DAY: Eve(0),
    Cue.DIGEST: About(Topic.TIMES),
    Cue.TOMORROWS: About(Topic.TOMORROWS_TIMES),
    Cue.OCCASIONS: About(Topic.OCCASION),
}


def ordered(at: Match) -> bool:
    """Only a sentence with cues laid over it is read for a schedule."""
    return at.sentence.has(Tag.REMIND)


def part_of(word: Word) -> DayPart | None:
    if cued(word, Cue.AFTERNOON) or "afternoon" in word.text:
        return DayPart.AFTERNOON
    if cued(word, Cue.MORNING):
        return DayPart.MORNING
    return PARTS.get(word.value(Tag.HALF_DAY) or "") or (DayPart.NIGHT if word.has(Tag.NIGHT) else None)


def time_of(spoken: Spoken) -> Time:
    hour = 0 if (spoken.hour, spoken.minute) == (24, 0) else spoken.hour
    if hour > 23 or spoken.minute > 59:
        return Time(None)
    is_exact = spoken.is_exact or not 0 < hour <= 12
    return Time(Clock(time(hour, spoken.minute)) if is_exact else BareHour(time(hour % 12, spoken.minute)))


@rule(PIECE, "word:remind")
def one_word(at: Match, word: Word) -> list[Piece]:
    return [piece for cue, piece in _WORDS.items() if cued(word, cue)]


@rule(PIECE, "CLOCK")
def clock(at: Match, clock: Spoken) -> Piece | None:
    return time_of(clock) if ordered(at) else None


@rule(PIECE, "at? HOUR oclock? of|in|filler? half:half_day", "half:half_day of|in_after? at? HOUR oclock?")
def hour_with_its_half(at: Match, hour: Spoken, half: Word) -> Piece | None:
    if not ordered(at) or half.has(Tag.DAYS) or (hour.hour > 12 and not hour.minute):
        return None
    return time_of(Spoken(on_24_hours(hour.hour, half.values(Tag.HALF_DAY)[0]), hour.minute, is_exact=True))


@rule(PIECE, "HOUR")
def unmarked_hour(at: Match, hour: Spoken) -> Piece | None:
    """One with its minutes, or with "at" written onto it, as in عالستة."""
    first = at.words[0]
    has_at = first.attached is Tag.TO and at.sentence.text[first.start] == "ع"
    return time_of(hour) if ordered(at) and (has_at or (hour.minute and not at.after.has(Tag.UNIT))) else None


@rule(PIECE, "MOMENT starts?", "starts of? MOMENT", "prayers of|time? MOMENT")
def prayer(at: Match, moment: Moment) -> Piece | None:
    return Time(moment) if ordered(at) and not isinstance(moment, Offset | Equinox) else None


@rule(PIECE, "MOMENT of? time? lapses|ends", "lapses|ends of? time? MOMENT")
def end_of_prayer(at: Match, moment: Moment) -> Piece | None:
    if not (ordered(at) and isinstance(moment, At) and moment.sign):
        return None
    return Time(moment if moment.sign in (Sign.SEHRI, Sign.IFTAR) else EndOf(moment.sign))


@rule(PIECE, "word:half_day|night|remind=morning|remind=afternoon")
def part_of_day(at: Match, word: Word) -> Piece | None:
    part = part_of(word)
    return Roughly(part) if ordered(at) and part and len(word.text) > 2 and not word.has(Tag.DAYS) else None


@rule(PIECE, "LENGTH")
def span(at: Match, length: Length) -> Piece | None:
    return Span(length) if ordered(at) and not cued(at.words[0], Cue.IT) else None


@rule(PIECE, "WHEN")
def date(at: Match, when: When) -> Piece | None:
    """ "Two days before" is counted from some other day, and a wait in minutes is no day."""
    shifts = [node for node in walk(when) if isinstance(node, Shifted)] if ordered(at) else []
    if not ordered(at) or any(
        each.by.minutes or (each.origin == TODAY and sum(each.by.amounts) < 0) for each in shifts
    ):
        return None
    is_before = isinstance(when, Shifted) and sum(when.by.amounts) < 0
    return Date(replace(when, origin=as_occasion(when.origin)) if is_before and isinstance(when, Shifted) else when)


@rule(
    PIECE,
    "first:weekday remind=from_after|to|until|remind=until filler? last:weekday remind=until_after?",
    "first:weekday last:weekday",
)
def weekday_range(at: Match, first: Word, last: Word) -> Piece | None:
    if not ordered(at) or (len(at.words) == 2 and last.gap.strip() != "-"):
        return None
    return Date(Between(*(Weekday(int(word.values(Tag.WEEKDAY)[0])) for word in (first, last))))


@rule(PIECE, "unit=day? holiday")
def holidays(at: Match) -> Piece | None:
    return Kind(Holidays()) if ordered(at) else None


@rule(PIECE, "word:repeat")
def repeat(at: Match, word: Word) -> Piece | None:
    key = word.values(Tag.REPEAT)[0]
    is_counted = word.has(Tag.UNIT) and at.before.number is not None
    return None if not ordered(at) or is_counted else Every(_REPEATS[key]) if key in _REPEATS else Once()


@rule(
    PIECE,
    "remind=every LENGTH remind=apart?",
    "remind=every LENGTH of? remind=after > remind|#|half_day|weekday|at",
    "LENGTH remind=apart",
)
def period(at: Match, length: Length) -> Piece | None:
    """In Urdu it is "after every three days"."""
    return None if cued(at.words[-1], Cue.AFTER) and at.sentence.language != "ur" else Every(length)


@rule(
    PIECE,
    "remind=every LENGTH calendar? of|in|to? page? mark:calendar",
    "word:repeat=monthly|repeat=yearly in? mark:calendar",
)
def period_in_calendar(at: Match, mark: Word, length: Length | None = None, word: Word | None = None) -> Piece | None:
    length = length or _REPEATS[word.values(Tag.REPEAT)[0] if word else "monthly"]
    key = mark.values(Tag.CALENDAR)[0]
    return Every(replace(length, calendar="gregorian" if key == "christian" else key)) if key in _CALENDARS else None


_CALENDARS = (HIJRI, "solar_hijri", "gregorian", "christian")


@rule(PIECE, "remind=every moon of? unit=month?", "remind=every unit=month of? moon")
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
    is_weeks = any(word.value(Tag.UNIT) == "week" for word in at.words)
    return Every(length + (Length(7) if is_weeks else Length(1) if length.days else Length(months=1)))


@rule(PIECE, "remind=from filler|of? WHEN", "WHEN remind=from_after")
def starting(at: Match, when: When) -> Piece | None:
    is_counted_from = cued(at.after, Cue.BEFORE, Cue.EVE, Cue.EVE_NIGHT) and cued(at.words[-1], Cue.FROM_AFTER)
    return None if is_counted_from or isinstance(when, Between) or date(at, when) is None else Limit(first=when)


@rule(PIECE, "remind=until filler? WHEN", "WHEN remind=until_after")
def until(at: Match, when: When) -> Piece | None:
    return Limit(last=when) if date(at, when) else None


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
    return None if not ordered(at) or is_english_to or length.minutes else Limit(length=length)


@rule(PIECE, "remind=for? count:# remind=times")
def so_many_times(at: Match, count: Word) -> Piece | None:
    return Limit(count=count.number) if 1 < (count.number or 0) <= 366 else None


@rule(MONTHLY, "DAY")
def day_of_month(at: Match, day: int) -> Piece | None:
    return InMonth(day) if ordered(at) and (day == LAST or 0 < day <= 31) else None


@rule(MONTHLY, "word:final|ends|starts unit=day|date?")
def end_of_month(at: Match, word: Word) -> Piece | None:
    return InMonth(1 if word.has(Tag.STARTS) else LAST) if ordered(at) else None


@rule(MONTHLY, "RANK unit=day? DAYS", "unit=day? DAYS RANK", "RANK kind:remind=working|remind=working_week")
def ranked_day(at: Match, rank: int, days: Days | None = None, kind: Word | None = None) -> Piece | None:
    days = days or (WorkingDays() if kind and cued(kind, Cue.WORKING) else Except(EVERY_DAY, Weekend()))
    return InMonth(rank, days) if ordered(at) and (rank == LAST or 0 < rank <= 5) else None
