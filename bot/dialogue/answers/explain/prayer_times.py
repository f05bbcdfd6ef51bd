"""A day's prayer times by the hand methods, with the chat's own angles and Asr, beside the exact instants."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from bot.dialogue.answers.explain.sheet import Sheet, beside, sheet_reply
from bot.dialogue.answers.prayer_times import covered_day
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.civil_day import civil_day
from bot.locales import Words
from bot.meaning.subjects import Explain
from bot.meaning.when import On
from bot.model import Reply
from engine import workings
from engine.prayer import Asr, Choices, PrayerDay, prayer_day
from engine.workings import EVENTS, SunDay, Working, work

_EVENTS_OF = {"dhuhr": (), "sehri": ("fajr",), "maghrib": ("sunset",), "iftar": ("sunset",)}


@dataclass(frozen=True)
class _Day:
    """`exact` has the true instants of `EVENTS` and noon, at the same angles as `sun` and at sea level."""

    own: PrayerDay
    sun: SunDay
    exact: Mapping[str, datetime | None]
    events: tuple[str, ...]

    def clock(self, hours: float | None) -> datetime | None:
        noon = self.exact["noon"]
        if hours is None or noon is None:
            return None
        return (noon.astimezone(UTC) + timedelta(hours=hours - self.sun.noon_h)).astimezone(noon.tzinfo)


def answer(request: Explain, context: Context) -> Reply:
    words, jdn = context.words, covered_day(context.resolve(request.when).jdn, context)
    method = request.method or "half_sum"
    sheet = METHODS[method](_day(request.sign, jdn, context), words)
    sheet = replace(
        sheet,
        preface=[words.commas([words.place(context.place), civil_day(context.almanac, words, jdn)]), *sheet.preface],
    )
    again = replace(request, when=On(jdn))
    return replace(sheet_reply(sheet, method, METHODS, again, context), facts={"day": day_facts(jdn, context.almanac)})


def _day(prayer: str | None, jdn: int, context: Context) -> _Day:
    place = context.place
    own = context.almanac.prayers(jdn)
    dawn_deg, dusk_deg = own.method.fajr_angle_deg, own.method.isha_angle_deg or SunDay.dusk_deg
    sun = replace(
        SunDay.at(place, jdn), dawn_deg=dawn_deg, dusk_deg=dusk_deg, shadows=2 if own.asr is Asr.HANAFI else 1
    )
    true = prayer_day(place, jdn, Choices("custom", dawn_deg, dusk_deg)).sun()
    signs = {"fajr": "dawn", "noon": "transit", "asr": f"asr_{own.asr}", "isha": "dusk"}
    exact = {event: true[signs.get(event, event)] for event in (*EVENTS, "noon")}
    # A further time follows from several of the events, so it gets them all.
    asked = (prayer,) if prayer and prayer in EVENTS else EVENTS
    return _Day(own, sun, exact, _EVENTS_OF.get(prayer or "", asked))


def _half_sum(day: _Day, words: Words) -> Sheet:
    return _times(work(workings.half_sum(day.sun, day.events)), day, words)


def _versine(day: _Day, words: Words) -> Sheet:
    return _times(work(workings.versine(day.sun, day.events)), day, words)


def _times(working: Working[dict[str, float | None]], day: _Day, words: Words) -> Sheet:
    found, method = {**working.result, "noon": day.sun.noon_h}, day.own.method
    rows = [
        words(
            "explain-time-row",
            event=words(f"explain-name-{event}"),
            by_hand=_clock(words, day.clock(found[event])),
            exact=_clock(words, day.exact[event]),
        )
        for event in ("fajr", "sunrise", "noon", "asr", "sunset", "isha")
        if event in found
    ]
    notes = [
        words("explain-isha-interval") if "isha" in found and method.isha_angle_deg is None else None,
        words("explain-maghrib-later") if "sunset" in found and method.maghrib_angle_deg else None,
        words("explain-not-timetable"),
    ]
    angles = words("explain-angles", method=words.method(method.key))
    return Sheet(words("explain-times-heading"), working.steps, [*notes, "", *rows], [angles])


def _clock(words: Words, moment: datetime | None) -> str:
    return words.time(moment + timedelta(seconds=0.5), seconds=True) if moment else words("explain-none")


def _isha(day: _Day, words: Words) -> Sheet:
    working, dusk = work(workings.has_isha(day.sun)), day.exact["isha"]
    exact = words("explain-dusk-at", time=words.time(dusk, seconds=True)) if dusk else words("explain-no-dusk")
    ending = beside(words, words("explain-dusk" if working.result else "explain-no-dusk"), exact)
    return Sheet(words("explain-has-isha" if dusk else "explain-has-no-isha"), working.steps, ending)


def _arcs(day: _Day, words: Words) -> Sheet:
    working, rises, sets = work(workings.arcs(day.sun)), day.exact["sunrise"], day.exact["sunset"]

    def lengths(daylight: timedelta) -> str:
        daylight = timedelta(minutes=round(daylight / timedelta(minutes=1)))
        return words("explain-day-night", day=words.duration(daylight), night=words.duration(timedelta(1) - daylight))

    exact = lengths(sets.astimezone(UTC) - rises) if rises and sets else words("explain-no-rising")
    ending = [*beside(words, lengths(timedelta(hours=working.result)), exact), words("explain-refraction")]
    return Sheet(exact, working.steps, ending)


METHODS: Mapping[str, Callable[[_Day, Words], Sheet]] = {
    "half_sum": _half_sum,
    "versine": _versine,
    "isha": _isha,
    "arcs": _arcs,
}
