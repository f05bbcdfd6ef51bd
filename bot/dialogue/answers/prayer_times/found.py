"""The instant that a moment means, on the day that its asker has in mind."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from bot.dialogue.answers.prayer_times import upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes
from bot.dialogue.answers.prayer_times.notes import caveats
from bot.dialogue.answers.prayer_times.sheet import FAST, OF_THE_NIGHT, Sheet, covered_day
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.cautions import month_in_doubt
from bot.dialogue.wording.mosque import jamaat_name, no_jamaat
from bot.dialogue.wording.whens import civil_days, day_name, is_guessed, name_of, reading_notes
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Equinox, Jamaat, Moment, Now, Offset, Sign
from bot.meaning.when import Named, Night, When, days_from_today
from bot.resolving import instant_on
from bot.resolving.moments import end_of

TONIGHT = Night(days_from_today(1))

_BEFORE_NOON = (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.ISHRAQ)
_SEARCHED_DAYS = 370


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


def day_of(moment: Moment) -> When | None:
    return day_of(moment.moment) if isinstance(moment, Offset) else getattr(moment, "day", None)


def find(moment: Moment, context: Context) -> Found:
    """Raises `RefusalError` for a jamaat that is not known."""
    if isinstance(moment, Offset):
        return _moved(moment, find(moment.moment, context), context)
    if isinstance(moment, At) and moment.sign is None:
        sheet, name = upcoming.next_prayer(context, upcoming.sheet_of(context, context.day_now))
        return on_day(At(Sign(name)), sheet.jdn, context)
    return on_day(moment, _meant_day(moment, context), context)


def on_day(moment: Moment, jdn: int, context: Context) -> Found:
    words, almanac = context.words, context.almanac
    match moment:
        case Offset(inner):
            return _moved(moment, on_day(inner, jdn, context), context)
        case At(Sign() as sign):
            sheet = upcoming.sheet_of(context, covered_day(jdn, context))
            name = sign.key
            return Found(moment, jdn, sheet.instant(name), sheet.label(name), sheet.clock(name), sheet, name)
        case EndOf(sign):
            end = end_of(sign, upcoming.sheet_of(context, covered_day(jdn, context)).day)
            return replace(on_day(At(end), jdn + (end is Sign.FAJR), context), moment=moment, jdn=jdn)
        case Jamaat(which):
            jamaats = almanac.jamaats(covered_day(jdn, context), which)
            ahead = [each for each in jamaats if each.at > context.now] if which is None else jamaats
            if not jamaats:
                raise RefusalError.of(no_jamaat(context, which))
            told = (ahead or jamaats)[: 1 if which is None else None]
            clock = words.join(words.time(each.at) for each in told)
            return Found(moment, jdn, told[0].at, jamaat_name(words, told[0].congregation), clock)
    at = context.now.astimezone(almanac.zone) if isinstance(moment, Now) else instant_on(moment, jdn, almanac)
    assert at is not None
    label = words("answer-equinox") if isinstance(moment, Equinox) else ""
    return Found(moment, almanac.day_of(at), at, label, words.time(at, seconds=isinstance(moment, Equinox)))


def _moved(moment: Offset, start: Found, context: Context) -> Found:
    words = context.words
    key = "answer-time-before" if moment.minutes < 0 else "answer-time-after"
    length = words.duration(timedelta(minutes=abs(moment.minutes)))
    label = words(key, length=length, time=f"{start.label} ({start.clock})" if start.label else start.clock)
    if start.at is None:
        return replace(start, label=label)
    at = (start.at.astimezone(UTC) + timedelta(minutes=moment.minutes)).astimezone(start.at.tzinfo)
    return Found(moment, start.jdn if start.sheet else context.almanac.day_of(at), at, label, words.time(at))


def _meant_day(moment: Moment, context: Context) -> int:
    day, today = day_of(moment), context.today
    if isinstance(moment, Equinox):
        return context.resolve(day or Named("nowruz")).jdn
    if isinstance(moment, Jamaat) and (day is None or len(context.resolve(day).days) > 1):
        return _next_held(moment.congregation, context.resolve(day).jdn if day else today, context)
    sign = moment.sign if isinstance(moment, At | EndOf) else None
    if day is None or (day == TONIGHT and sign):
        return _at_hand(moment, sign, context, tonight=day is not None) if sign else today
    resolved = context.resolve(day)
    jdn = today if today in resolved.days else resolved.jdn
    is_morning = sign in _BEFORE_NOON or (isinstance(moment, Clock) and moment.at.hour < 12)
    return jdn + (resolved.is_night and is_morning)


def _at_hand(moment: Moment, sign: Sign, context: Context, *, tonight: bool) -> int:
    today = upcoming.sheet_of(context, covered_day(context.today, context))
    name = sign.key
    if isinstance(moment, EndOf) and end_of(sign, today.day) in (Sign.FAJR, Sign.MIDNIGHT):
        name = Sign.MIDNIGHT.key
    if tonight and sign in _BEFORE_NOON:
        return today.jdn + (upcoming.seconds_left(context, today, "sunrise") <= 0)
    return upcoming.meant_day(context, today, name).jdn


def _next_held(which: Congregation | None, start: int, context: Context) -> int:
    """Today's jamaat is meant even if it is over, as today's prayer is; but with none named, the next."""
    almanac, start = context.almanac, max(start, context.today)
    if which is None:
        return start + (not any(each.at > context.now for each in almanac.jamaats(start)))
    if which is Congregation.FAJR and context.almanac.place:
        return _at_hand(At(Sign.FAJR), Sign.FAJR, context, tonight=False)
    return next((jdn for jdn in range(start, start + _SEARCHED_DAYS) if almanac.is_held(which, jdn)), start)


def heading(what: str, found: Found, context: Context) -> str:
    """Names the place and the day too, so that the first line can stand alone."""
    words, asked = context.words, day_of(found.moment)
    day = day_name(found.jdn, context)
    if found.name in OF_THE_NIGHT or (isinstance(found.moment, EndOf) and found.name == Sign.FAJR.key):
        civil = civil_days(range(found.jdn, found.jdn + 1), context)
        day = words("prayer-tonight") if found.jdn == context.day_now else words("prayer-night-after", date=civil)
    if asked and asked != TONIGHT:
        resolved = context.resolve(asked)
        name = name_of(asked, resolved, context) if len(resolved.days) == 1 else None
        day = words("answer-forecast-day", day=day) if is_guessed(resolved, context) else day
        day = words.commas([name, day]) if name else day
    return words("prayer-answer", what=what, city=words.city(context.place), day=day)


def cautions(found: Found, context: Context) -> list[str]:
    """What could change what the reader does, the gravest first."""
    words, asked = context.words, day_of(found.moment)
    lines: list[str | None] = [*eid_notes(context, found.jdn)] if found.name in FAST else []
    if found.sheet and found.name:
        lines += caveats(context.almanac, found.sheet, found.name)
    if asked:
        resolved = context.resolve(asked)
        name = name_of(asked, resolved, context)
        lines.append(words("prayer-one-day-of", span=name) if name and len(resolved.days) > 1 else None)
        lines += [month_in_doubt(resolved, context), *reading_notes(asked, context)]
    return [line for line in lines if line]


def facts(found: Found, context: Context) -> dict[str, object]:
    """The keys of `taqwim ask --json`."""
    sheet = found.sheet if found.sheet and found.sheet.jdn == found.jdn else None
    if sheet is None and not isinstance(found.moment, Now | Clock | Equinox):
        sheet = upcoming.sheet_of(context, found.jdn)
    times = sheet.facts([found.name] if found.name else []) if sheet else {}
    at = {"at": found.at.isoformat(timespec="minutes")} if found.at else {}
    return {"day": day_facts(found.jdn, context.almanac), **times, **at}
