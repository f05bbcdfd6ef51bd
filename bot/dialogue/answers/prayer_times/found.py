"""The instant that a moment means, on the day that its asker has in mind."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from bot.dialogue.answers.prayer_times import upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes
from bot.dialogue.answers.prayer_times.notes import caveats
from bot.dialogue.answers.prayer_times.sheet import FAST, OF_THE_NIGHT, Sheet, covered_day, label
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.cautions import hedged, month_in_doubt
from bot.dialogue.wording.mosque import jamaat_name, no_jamaat
from bot.dialogue.wording.nights import TONIGHT, evening_at_hand
from bot.dialogue.wording.whens import civil_days, day_name, name_of, reading_notes
from bot.locales import Words
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Equinox, Jamaat, Moment, Now, Offset, Sign
from bot.meaning.trees import first
from bot.meaning.when import Named, When
from bot.model import Reply
from bot.resolving import Resolved, instant_on
from bot.resolving.moments import end_of
from bot.resolving.standpoint import by_its_date

_BEFORE_NOON = (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.ISHRAQ)
_SEARCHED_DAYS = 370
_MOST_MINUTES = 10 * 366 * 24 * 60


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
    """Raises `RefusalError` for a jamaat that is not known."""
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
                raise RefusalError.of(_unknown_jamaat(moment, jdn, context))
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


def _unknown_jamaat(moment: Jamaat, jdn: int, context: Context) -> Reply:
    """With the time from which it can be held, which is what we do know."""
    words, which = context.words, moment.congregation
    if which and not context.almanac.is_held(which, jdn):
        return Reply(words("prayer-not-held", jamaat=jamaat_name(words, which), day=day_name(jdn, context)))
    reply = no_jamaat(context, which)
    if which is None:
        return reply
    start = on_day(At(Sign(which.start), moment.day), jdn, context)
    unknown, *how_to_tell = reply.text.splitlines()
    text = words.lines(unknown, heading(start.said(context), start, context), *how_to_tell)
    return replace(reply, text=text, facts=facts(start, context))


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


def heading(what: str, found: Found, context: Context) -> str:
    """Names the place and the day too, so that the first line can stand alone."""
    words, asked = context.words, day_of(found.moment)
    day = day_name(found.jdn, context)
    if found.name in OF_THE_NIGHT or (isinstance(found.moment, EndOf) and found.name == Sign.FAJR.key):
        civil = civil_days(range(found.jdn, found.jdn + 1), context)
        is_tonight = found.jdn == context.day_now or (found.jdn == context.day_now - 1 == evening_at_hand(context))
        day = words("prayer-tonight") if is_tonight else words("prayer-night-after", date=civil)
    if asked and asked != TONIGHT:
        resolved = context.resolve(asked)
        name = name_of(asked, resolved, context) if len(resolved.days) == 1 else None
        day = hedged(words.commas([name, day]) if name else day, resolved, context)
    elif (lunar := _lunar_day(found, context)) is not None:
        day = hedged(day, lunar, context)
    return words("prayer-answer", what=what, city=words.city(context.place), day=day)


def _lunar_day(found: Found, context: Context) -> Resolved | None:
    """The day of an Eid prayer or of the first tarawih, which the asker left to the calendar."""
    almanac, which = context.almanac, found.moment.congregation if isinstance(found.moment, Jamaat) else None
    if which not in (Congregation.EID, Congregation.TARAWIH) or which is None or almanac.is_held(which, found.jdn - 1):
        return None
    return by_its_date(almanac.hijri, found.jdn + (which is Congregation.TARAWIH))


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
    if sheet is None and any(first(kind, found.moment) for kind in (At, EndOf, Jamaat)):
        sheet = upcoming.sheet_of(context, found.jdn)
    times = sheet.facts([found.name] if found.name else []) if sheet else {}
    at = {"at": found.at.isoformat(timespec="minutes")} if found.at else {}
    return {"day": day_facts(found.jdn, context.almanac), **times, **at}
