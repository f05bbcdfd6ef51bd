"""Which evening a question about the Moon means, and the reply."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta

from bot.dialogue.answers.moon.forecast import (
    clock,
    forecast_lines,
    hindsight_lines,
    nearest_minute,
    phase_line,
    start_lines,
    verdict,
)
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.whens import reading_notes, written_form
from bot.meaning.leaning import leaning
from bot.meaning.subjects import Moon, Phase
from bot.meaning.when import TODAY, Dated, Lean, Named, On
from bot.model import Attachment, Button, Reply
from bot.model.almanac import HIJRI
from bot.pictures import moon_phase, visibility_map
from bot.resolving import Resolved
from engine.calendars import GREGORIAN
from engine.days import date_of
from engine.months import HijriCalendar
from engine.sky.crescent import crescent_for
from engine.sky.moon import YEARS, moonrise_and_moonset, next_full_moon, next_new_moon, phase_at

_NEXT_PHASE = {Phase.FULL: next_full_moon, Phase.NEW: next_new_moon}
_WATCH_DAY = 29
# The evenings that people ask about: from a day and a half before conjunction until the Moon is two days old.
_WATCH_FROM_DEG, _WATCH_UNTIL_DEG = 342, 25
_EVENING = time(19)


def answer(request: Moon, context: Context) -> Reply:
    if request.where.country:  # a country's moon is looked for from its chief city
        context = replace(context, almanac=context.almanac.sited())
    when = request.when or TODAY
    if isinstance(when, Dated) and when.day is None:
        when = leaning(when, Lean.AHEAD)
    resolved = context.resolve(when)
    if GREGORIAN.from_jdn(resolved.jdn).year not in YEARS:
        raise RefusalError(context.words("moon-out-of-range", first=YEARS[0], last=YEARS[-1]))
    if isinstance(when, Named) and resolved.calendar == HIJRI:
        year, month, _ = context.almanac.hijri.from_jdn(resolved.jdn)
        resolved = Resolved(HIJRI, year, month, None, context.almanac.hijri.month_days(year, month))
    notes = reading_notes(when, context)
    if request.phase in _NEXT_PHASE:
        return _phases(request, request.phase, resolved, notes, context)
    if len(resolved.days) > 1:
        # A Hijri month or year is asked about for the crescent that begins it.
        evening = _next_watch(context.almanac.hijri, resolved.jdn - 2 * (resolved.calendar == HIJRI))
    elif request.phase and request.when is None and not _is_watch(context.today, context):
        evening = _next_watch(context.almanac.hijri, context.today)
    else:
        evening = resolved.jdn
    return (_crescent if _is_watch(evening, context) else _ordinary_day)(request, evening, notes, context)


def _next_watch(hijri: HijriCalendar, from_jdn: int) -> int:
    """The first 29th on or after that day."""
    day = hijri.from_jdn(from_jdn).day
    return from_jdn + _WATCH_DAY - day if day <= _WATCH_DAY else _next_watch(hijri, from_jdn + 1)


def _is_watch(jdn: int, context: Context) -> bool:
    angle_deg = phase_at(_local(jdn, _EVENING, context)).angle_deg
    return not _WATCH_UNTIL_DEG < angle_deg < _WATCH_FROM_DEG or context.almanac.hijri.from_jdn(jdn).day >= _WATCH_DAY


def _local(jdn: int, at: time, context: Context) -> datetime:
    return datetime.combine(date_of(jdn), at, context.almanac.zone)


def _crescent(request: Moon, evening: int, notes: Sequence[str], context: Context) -> Reply:
    words, place = context.words, context.place
    crescent = crescent_for(place, evening)
    if crescent and timedelta() < context.now - max(crescent.sunset, crescent.moonset) < timedelta(days=1):
        lines = hindsight_lines(context.almanac, words, evening, crescent, in_full=request.in_full)
    else:
        lines = forecast_lines(context.almanac, words, place, evening, in_full=request.in_full)
    state = ("", _state(_moment(evening, context), context)) if request.in_full else ()
    text = words.lines(*lines, *state, *notes)
    return _reply(text, visibility_map(words, place, evening), request, evening, context)


def _ordinary_day(request: Moon, jdn: int, notes: Sequence[str], context: Context) -> Reply:
    almanac, words, place = context.almanac, context.words, context.place
    moment, watch = _moment(jdn, context), _next_watch(almanac.hijri, jdn)
    rise, setting = (
        clock(instant, almanac, words) if instant else words("moon-none-that-day")
        for instant in moonrise_and_moonset(place, jdn)
    )
    coming = sorted((find(moment), phase) for phase, find in _NEXT_PHASE.items())
    phases = [phase_line(phase, instant, almanac, words) for instant, phase in coming]
    today = words(
        "moon-rise-and-set", place=words.city(place), day=civil_day(almanac, words, jdn), rise=rise, setting=setting
    )
    next_watch = words("moon-next-watch", day=civil_day(almanac, words, watch))
    if request.in_full:
        forecast = (verdict(crescent_for(place, watch), words), *start_lines(almanac, words, watch, in_full=True))
        lines = [_state(moment, context), today, *phases, "", next_watch, *forecast]
    elif request.phase:
        lines = [words("moon-no-watch"), next_watch]
    else:
        lines = [_state(moment, context), today, phases[0] if coming[0][1] is Phase.FULL else next_watch]
    text = words.lines(*lines, *notes)
    reply = _reply(text, moon_phase(words, place, moment), request, jdn, context)
    return replace(reply, buttons=[*reply.buttons, [_watch_button(request, watch, context)]])


def _moment(jdn: int, context: Context) -> datetime:
    return context.now if jdn == context.today else _local(jdn, _EVENING, context)


def _state(moment: datetime, context: Context) -> str:
    words, phase = context.words, phase_at(moment)
    percent, age = round(100 * phase.illumination), words.number(phase.age_days, 1)
    return words("moon-state", phase=words(f"moon-phase-{phase.name}"), percent=percent, age=age)


def _reply(text: str, picture: Attachment, request: Moon, jdn: int, context: Context) -> Reply:
    facts: dict[str, object] = {"day": day_facts(jdn, context.almanac)}
    if crescent := crescent_for(context.place, jdn):
        facts["crescent"] = {
            "yallop_q": round(crescent.yallop_q, 3),
            "odeh_v": round(crescent.odeh_v, 2),
            "elongation_deg": round(crescent.sunset_elongation_deg * (1 if crescent.is_waxing else -1), 2),
            "lag_min": round(crescent.lag / timedelta(minutes=1), 1),
        }
    steps = [
        Button(context.words(label), Moon(On(jdn + step), where=request.where))
        for label, step in (("common-previous-day", -1), ("common-next-day", 1))
    ]
    if request.in_full:
        return Reply(text, [steps], facts=facts, attachment=None if context.tapped else picture)
    more = Button(context.words("moon-more"), Moon(On(jdn), request.phase, in_full=True, where=request.where))
    return Reply(text, [steps, [more]], facts=facts, attachment=picture)


def _watch_button(request: Moon, evening: int, context: Context) -> Button:
    watch = Moon(On(evening), Phase.CRESCENT, where=request.where)
    return Button(context.words("moon-watch-button"), watch)


def _phases(request: Moon, phase: Phase, resolved: Resolved, notes: Sequence[str], context: Context) -> Reply:
    """Every full or new moon of a month or year, or else the next one."""
    almanac, words = context.almanac, context.words
    is_span = len(resolved.days) > 1
    # The new moon of a Hijri month comes a little before it.
    lead_days = 5 if is_span and resolved.calendar == HIJRI and phase == "new" else 0
    start, end = (_local(jdn - lead_days, time(), context) for jdn in (resolved.days.start, resolved.days.stop))
    instants = [_NEXT_PHASE[phase](start)]
    while (following := _NEXT_PHASE[phase](instants[-1] + timedelta(days=1))) < end:
        instants.append(following)
    jdn = almanac.day_of(nearest_minute(instants[0]))
    zone = words.city(almanac.place) if almanac.place else words.zone(almanac.zone)
    is_one_new_moon = phase == "new" and len(instants) == 1
    text = words.lines(
        words(f"moon-no-{phase}", span=written_form(resolved, context)) if is_span and instants[0] >= end else None,
        words("moon-clock", when=phase_line(phase, instants[0], almanac, words), zone=zone),
        *(phase_line(phase, instant, almanac, words) for instant in instants[1:]),
        *((words("moon-new-is-unseen"), *start_lines(almanac, words, jdn)) if is_one_new_moon else ()),
        *notes,
    )
    buttons = [[_watch_button(request, _next_watch(almanac.hijri, jdn - 3), context)]] if is_one_new_moon else []
    return Reply(text, buttons, facts={"day": day_facts(jdn, almanac)})
