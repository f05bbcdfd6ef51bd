"""The instant that a moment means, on the day that its asker has in mind."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from bot.dialogue.answers.prayer_times import upcoming
from bot.dialogue.answers.prayer_times.sheet import Sheet, covered_day, label
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.wording.mosque import jamaat_name
from bot.dialogue.wording.nights import TONIGHT, evening_at_hand
from bot.locales import Words
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Equinox, Jamaat, Moment, Now, Offset, Sign
from bot.meaning.trees import first
from bot.meaning.when import Named, When
from bot.resolving import instant_on
from bot.resolving.moments import end_of

_BEFORE_NOON = (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.ISHRAQ)
_SEARCHED_DAYS = 370
_MOST_MINUTES = 10 * 366 * 24 * 60


class UnknownJamaatError(LookupError):
    def __init__(self, moment: Jamaat, jdn: int) -> None:
        super().__init__("no such jamaat is known")
        self.moment, self.jdn = moment, jdn


@dataclass(frozen=True)
class Found:
    """`sheet` and `name` are those of a time that the Sun marks. `at` is None if the day has no such time."""

    moment: Moment
    jdn: int
    at: datetime | None
    label: str
    clock: str
    sheet: Sheet | None = None
    name: str | None = None

    def seconds_left(self, context: Context) -> float:
        if self.sheet and self.name:
            return upcoming.seconds_left(context, self.sheet, self.name)
        return self.at.timestamp() - context.now.timestamp() if self.at else 0

    def said(self, context: Context) -> str:
        """What it is, and its time."""
        if isinstance(self.moment, EndOf) and self.name != self.moment.sign.key:
            prayer = prayer_name(context.words, self.moment.sign)
            return context.words("prayer-lasts-until", prayer=prayer, end=self.label, time=self.clock)
        return f"{self.label}: {self.clock}" if self.label else self.clock


def prayer_name(words: Words, sign: Sign) -> str:
    """Of the prayer itself: in Persian a timetable names its adhan."""
    return words(f"prayer-of-{sign}") if words.has(f"prayer-of-{sign}") else label(words, sign.key)


def day_of(moment: Moment) -> When | None:
    return day_of(moment.moment) if isinstance(moment, Offset) else getattr(moment, "day", None)


def find(moment: Moment, context: Context) -> Found:
    """Raises `UnknownJamaatError`."""
    if isinstance(moment, Offset):
        return _moved(moment, find(moment.moment, context), context)
    if isinstance(moment, At) and moment.sign is None and _meant_day(moment, context) == context.day_now:
        sheet, name = upcoming.next_prayer(context, upcoming.sheet_of(context, covered_day(context.day_now, context)))
        return on_day(At(Sign(name)), sheet.jdn, context)
    return on_day(moment, _meant_day(moment, context), context)


def on_day(moment: Moment, jdn: int, context: Context) -> Found:
    words, almanac = context.words, context.almanac
    match moment:
        case Offset(inner):
            return _moved(moment, on_day(inner, jdn, context), context)
        case At(None):
            return on_day(At(Sign.FAJR), jdn, context)
        case At(Sign() as sign):
            sheet = upcoming.sheet_of(context, covered_day(jdn, context))
            name = sign.key
            return Found(moment, jdn, sheet.instant(name), sheet.label(name), sheet.clock(name), sheet, name)
        case EndOf(sign):
            end = end_of(sign, upcoming.sheet_of(context, covered_day(jdn, context)).day)
            return replace(on_day(At(end), jdn + (end is Sign.FAJR), context), moment=moment, jdn=jdn)
        case Jamaat(which):
            jamaats = almanac.jamaats(covered_day(jdn, context), which)
            if not jamaats:
                raise UnknownJamaatError(moment, jdn)
            coming = next((each for each in jamaats if each.at > context.now), jamaats[-1])
            clock = words.join(words.time(each.at) for each in (jamaats if which else [coming]))
            return Found(moment, jdn, coming.at, jamaat_name(words, coming.congregation), clock)
    at = context.now if isinstance(moment, Now) else instant_on(moment, covered_day(jdn, context), almanac)
    if at is None:  # a kind of moment that only a reminder can have
        raise context.stale_button()
    at = at.astimezone(UTC).astimezone(almanac.zone)  # an hour that the clocks skip becomes the next
    name = words("answer-equinox") if isinstance(moment, Equinox) else ""
    return Found(moment, almanac.day_of(at), at, name, words.time(at, seconds=isinstance(moment, Equinox)))


def comes_round(moment: Moment) -> bool:
    """Whether it names no day, and so means whichever is at hand."""
    if isinstance(moment, Offset):
        return comes_round(moment.moment)
    return isinstance(moment, At | EndOf | Clock | Jamaat) and moment.day is None


def neighbour(found: Found, step: int, context: Context) -> Found:
    """The same on the next day, or the last, on which there is one. For Jumu'ah that is a week away."""
    jamaat, jdn = first(Jamaat, found.moment), found.jdn + step
    if jamaat and (which := jamaat.congregation):
        days = range(jdn, jdn + step * _SEARCHED_DAYS, step)
        jdn = next((day for day in days if context.almanac.is_held(which, day)), jdn)
    return on_day(found.moment, jdn, context)


def _moved(moment: Offset, start: Found, context: Context) -> Found:
    words = context.words
    if abs(moment.minutes) > _MOST_MINUTES:
        raise RefusalError(words("answer-too-far"))
    key = "answer-time-before" if moment.minutes < 0 else "answer-time-after"
    length = words.duration(timedelta(minutes=abs(moment.minutes)))
    name = words(key, length=length, time=f"{start.label} ({start.clock})" if start.label else start.clock)
    if start.at is None:
        return replace(start, label=name)
    at = (start.at.astimezone(UTC) + timedelta(minutes=moment.minutes)).astimezone(start.at.tzinfo)
    is_same_night = not isinstance(start.moment, Now | Clock | Equinox) and abs(moment.minutes) < 12 * 60
    return Found(moment, start.jdn if is_same_night else context.almanac.day_of(at), at, name, words.time(at))


def _meant_day(moment: Moment, context: Context) -> int:
    """A day that is named is as of the message. With none, it is the one at hand as of the reply."""
    day = day_of(moment)
    if isinstance(moment, Equinox):
        return context.resolve(day or Named("nowruz")).jdn
    if isinstance(moment, Jamaat) and (day is None or len(context.resolve(day).days) > 1):
        return _next_held(moment.congregation, context.resolve(day).jdn if day else context.day_now, context)
    sign = moment.sign if isinstance(moment, At | EndOf) else None
    if day is None:
        return _at_hand(moment, sign, context) if sign else context.day_now
    is_morning = sign in _BEFORE_NOON or (isinstance(moment, Clock) and moment.at.hour < 12)
    is_morning = is_morning or (isinstance(moment, Jamaat) and moment.congregation is Congregation.FAJR)
    if day == TONIGHT:
        if is_morning:
            return evening_at_hand(context) + 1
        return _at_hand(moment, sign, replace(context, now=context.said_at)) if sign else context.today
    resolved = context.resolve(day)
    jdn = context.today if context.today in resolved.days else resolved.jdn
    return jdn + (resolved.is_night and is_morning)


def _at_hand(moment: Moment, sign: Sign, context: Context) -> int:
    today = upcoming.sheet_of(context, covered_day(context.day_now, context))
    is_of_night = isinstance(moment, EndOf) and end_of(sign, today.day) in (Sign.FAJR, Sign.MIDNIGHT)
    return upcoming.meant_day(context, today, Sign.MIDNIGHT.key if is_of_night else sign.key).jdn


def _next_held(which: Congregation | None, start: int, context: Context) -> int:
    """Today's jamaat is meant even if it is over, as today's prayer is; but with none named, the next."""
    almanac, start = context.almanac, covered_day(max(start, context.day_now), context)
    if which is None:
        return start + (not any(each.at > context.now for each in almanac.jamaats(start)))
    if which is Congregation.FAJR and start == context.day_now:
        return _at_hand(At(Sign.FAJR), Sign.FAJR, context)
    return next((jdn for jdn in range(start, start + _SEARCHED_DAYS) if almanac.is_held(which, jdn)), start)
