"""What time something is: one prayer, its end, a jamaat, or the time in a city."""

from dataclasses import replace
from datetime import timedelta
from zoneinfo import ZoneInfo

from babel.core import get_global

from bot.dialogue.answers.prayer_times import further, upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes, is_surely_eid
from bot.dialogue.answers.prayer_times.found import Found, day_of, find, on_day
from bot.dialogue.answers.prayer_times.notes import rules_line
from bot.dialogue.answers.prayer_times.sheet import FAST
from bot.dialogue.answers.prayer_times.telling import cautions, facts, heading
from bot.dialogue.context import Context, NoPlaceError
from bot.dialogue.wording import offers
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.mosque import jamaat_lines, source_line
from bot.dialogue.wording.nights import evening_at_hand
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Now, Offset, Sign
from bot.meaning.questions import DayTimes, View, WhatTime, Where
from bot.meaning.trees import first
from bot.meaning.when import On, days_from_today
from bot.model import Button, Reply
from engine.places import principal_city

_MINUTE, _JUST_PAST = timedelta(minutes=1), timedelta(hours=1)
_SOON_S = 12 * 3600
_MOST_LINES = 3
_DAILY = (Congregation.FAJR, Congregation.DHUHR, Congregation.ASR, Congregation.MAGHRIB, Congregation.ISHA)
_DEFINED = ("ishraq", "duha", "dahwa", "zawal", "midnight", "last_third", "sunset")


def answer(question: WhatTime, context: Context) -> Reply:
    if not any(first(kind, question.moment) for kind in (At, EndOf, Jamaat)):
        context = _on_a_clock(question.where, context)
    words, found = context.words, find(question.moment, context)
    meant = [*_this_morning(found, context), found]
    leads = [_lead(each, question, context) for each in meant]
    notes = list(dict.fromkeys(note for each in meant for note in cautions(each, context)))
    countdown, jamaat = _countdown(meant[0], context), _jamaat(meant[0], context)
    # Under a jamaat, the countdown would read as the jamaat's. Where only one fits, the jamaat matters more.
    has_room = len([*leads, *notes, *countdown, *jamaat]) <= _MOST_LINES
    lines = [
        leads[0],
        *notes,
        *(countdown + jamaat if has_room else jamaat + countdown),
        *_definition(found, context),
        *_source(question, found, context),
    ]
    return Reply(
        words.lines(*lines[: _MOST_LINES + 1 - len(leads)], *leads[1:]),
        _buttons(question, found, context),
        facts=facts(found, context),
        in_place=context.tapped,
        summary=(*leads[::-1], *notes[:1]),
    )


def _on_a_clock(where: Where, context: Context) -> Context:
    """A country's time is that of its chief city, if it has only one."""
    if where.country and not where.place:
        zones = get_global("territory_zones").get(where.country, ())
        city = principal_city(where.country)
        if city is None or len({context.now.astimezone(ZoneInfo(zone)).utcoffset() for zone in zones}) > 1:
            raise NoPlaceError
        return context.visiting(Where(city))
    return context


def _lead(found: Found, question: WhatTime, context: Context) -> str:
    words, moment, what = context.words, found.moment, found.said(context)
    if isinstance(moment, Now) and question.clock is None:
        day = civil_day(context.almanac, words, found.jdn)
        return words("prayer-answer", what=what, city=words.city(context.place), day=day)
    line = heading(what, found, context)
    if question.clock is None or found.at is None:
        return line
    there = _on_a_clock(question.clock, context.visiting(question.clock))
    local = found.at.astimezone(there.almanac.zone)
    key = "answer-by-clock" if local.date() == found.at.date() else "answer-by-clock-on"
    day = civil_day(there.almanac, words, there.almanac.day_of(local))
    return words(key, clock=words.time(local), city=words.city(there.place), day=day, answer=line)


def _this_morning(found: Found, context: Context) -> list[Found]:
    """Until dawn, "Fajr tomorrow" may well mean the one that is a few hours off."""
    is_tomorrow = day_of(found.moment) == days_from_today(1) and not isinstance(found.moment, Clock)
    if not (is_tomorrow and found.at and found.at.hour < 12 and evening_at_hand(context) < context.today):
        return []
    return [on_day(found.moment, context.today, context)]


def _jamaat(found: Found, context: Context) -> list[str]:
    which = [each for each in Congregation if each.start == found.name and isinstance(found.moment, At)]
    return jamaat_lines(context.almanac, context.words, found.jdn, *which)[:1] if which else []


def _countdown(found: Found, context: Context) -> list[str]:
    """The time left, unless tomorrow's is far off; or, once today's has passed, tomorrow's time."""
    words, almanac, is_of_fast = context.words, context.almanac, found.name in FAST
    if found.at is None or isinstance(found.moment, Now) or (is_of_fast and is_surely_eid(almanac, found.jdn)):
        return []
    if abs(found.jdn - context.day_now) > 1:
        return []
    if (left_s := found.seconds_left(context)) > _SOON_S and found.jdn != context.day_now:
        return []
    if left_s > 0:
        return [words("prayer-left", duration=upcoming.rounded(context, found.at, found.name))]
    if found.jdn != context.day_now or not isinstance(found.moment, At | EndOf):
        return []
    tomorrow = on_day(found.moment, found.jdn + 1, context)
    eid = eid_notes(context, tomorrow.jdn) if is_of_fast else []
    if eid and is_surely_eid(almanac, tomorrow.jdn):
        return eid
    since = timedelta(seconds=-left_s)
    if since < _JUST_PAST:
        return [words("prayer-just-past", duration=words.duration(max(since, _MINUTE)), time=tomorrow.clock), *eid]
    return [words("prayer-again-tomorrow", time=tomorrow.clock), *eid]


def _definition(found: Found, context: Context) -> list[str]:
    if not (found.sheet and found.name):
        return []
    if isinstance(found.moment, EndOf) and found.moment.sign is Sign.ISHA and found.name == Sign.FAJR.key:
        midnight = upcoming.sheet_of(context, found.jdn).clock(Sign.MIDNIGHT.key)
        return [context.words("prayer-isha-by-midnight", time=midnight)]
    if isinstance(found.moment, EndOf):
        return [context.words("prayer-about-ends")] if found.name != found.moment.sign.key else []
    return [further.definition(found.sheet, found.name)] if found.name in _DEFINED else []


def _source(question: WhatTime, found: Found, context: Context) -> list[str]:
    """Only where it is not the chat's usual calculation."""
    if found.sheet is None:
        return []
    if question.school:
        return [rules_line(context.words, found.sheet.day)]
    if found.name is None or found.name not in found.sheet.day.printed:
        return []
    line = source_line(context.almanac, context.words, found.jdn, found.name)
    return [line] if line else []


def _buttons(question: WhatTime, found: Found, context: Context) -> list[list[Button]]:
    words, moment = context.words, found.moment
    whole = DayTimes(On(found.jdn), where=question.where, school=question.school)
    if not isinstance(moment, At | EndOf | Jamaat):
        return [[Button(words("common-times"), whole)]] if isinstance(moment, Now | Offset) else []

    def step(label: str, days: int) -> Button:
        return Button(words(label), replace(question, moment=replace(moment, day=On(found.jdn + days))))

    row = [Button(words("prayer-more"), replace(whole, view=View.MORE))]
    if isinstance(moment, At) and moment.sign and context.place == context.profile.place:
        row += offers.remind_of_time(moment.sign, context)
    steps = [Button(words("answer-whole-day"), whole)]
    if not isinstance(moment, Jamaat) or moment.congregation in _DAILY:
        steps = [step("common-previous-day", -1), *steps, step("common-next-day", 1)]
    return [steps, row, *offers.keep_school(question.school, context)]
