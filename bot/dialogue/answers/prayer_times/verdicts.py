"""Yes or no about the time, as of the reply, with the time that decides it."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from bot.dialogue.answers.prayer_times import upcoming
from bot.dialogue.answers.prayer_times.eid import eid_notes, is_surely_eid
from bot.dialogue.answers.prayer_times.found import Found, comes_round, day_of, find, neighbour, on_day, prayer_name
from bot.dialogue.answers.prayer_times.sheet import columns
from bot.dialogue.answers.prayer_times.telling import cautions, facts, heading
from bot.dialogue.context import Context, RefusalError
from bot.meaning.moments import At, EndOf, Moment, Now, Sign
from bot.meaning.questions import DayTimes, HasCome, InTime, TimesQuestion, WhichPrayer
from bot.meaning.when import On
from bot.model import Button, Reply

_FIVE = (Sign.FAJR, Sign.DHUHR, Sign.ASR, Sign.MAGHRIB, Sign.ISHA)
_OF_THE_EVENING = (Sign.SUNSET, Sign.MAGHRIB, Sign.IFTAR, Sign.ISHA)
_IN_DOUBT_S = 30 * 60


def has_come(question: HasCome, context: Context) -> Reply:
    found, then = _as_of(question.at, question.moment, _nearest, context)
    end = end_of_prayer(found, context)
    note = end.said(context) if end and end.seconds_left(then) <= 0 else None  # a bare "yes" would say "pray now"
    return _reply(found.seconds_left(then) <= 0, found, question, context, note)


def end_of_prayer(prayer: Found, context: Context) -> Found | None:
    """None unless it is one of the five, and its time both starts and ends that day."""
    moment = prayer.moment
    if not (isinstance(moment, At) and moment.sign in _FIVE and prayer.at):
        return None
    end = on_day(EndOf(moment.sign), prayer.jdn, context)
    return end if end.at else None


def in_time(question: InTime, context: Context) -> Reply:
    deadline = question.deadline
    found, then = _as_of(question.at, deadline, find, context)
    left_s = found.seconds_left(then)
    if found.name == Sign.SEHRI.key:
        return _may_eat(found, then, question, context)
    if not isinstance(deadline, EndOf) or found.name == deadline.sign.key:
        return _reply(left_s > 0, found, question, context)
    if (start := on_day(At(deadline.sign), found.jdn, context)).seconds_left(then) > 0:
        return _reply(False, start, question, context)
    note = context.words("prayer-about-ends") if left_s < _IN_DOUBT_S else None
    return _reply(left_s > 0, found, question, context, note)


def _may_eat(sehri: Found, then: Context, question: InTime, context: Context) -> Reply:
    """From iftar until the end of sehri. A "no" holds only for somebody who is fasting."""
    words, almanac = context.words, context.almanac
    iftar = on_day(At(Sign.IFTAR), sehri.jdn, context)
    if sehri.seconds_left(then) > 0:
        return _reply(True, sehri, question, context)
    if iftar.at and iftar.seconds_left(then) <= 0:
        return _reply(True, iftar, question, context)
    if is_surely_eid(almanac, sehri.jdn):
        text = f"{words('answer-yes')} {eid_notes(context, sehri.jdn)[0]}"
        return Reply(text, facts=facts(sehri, context) | {"yes": True})
    return _fast_has_begun(sehri, iftar, question, context)


def _fast_has_begun(sehri: Found, iftar: Found, question: InTime, context: Context) -> Reply:
    """Just after sehri its reader wants to know by how much they missed it, and later how long it is to iftar."""
    words, ended, coming, gap = context.words, sehri.said(context), iftar.said(context), None
    if sehri.at is None:
        return _reply(False, sehri, question, context, coming)
    if isinstance(question.at, Now):
        ended = words("answer-sehri-ended", time=sehri.clock)
        if -sehri.seconds_left(context) < _IN_DOUBT_S:
            gap = _gap(sehri, context)
        elif iftar.at:
            coming = f"{coming} · {_gap(iftar, context)}"
    verdict = words("answer-no" if context.almanac.in_ramadan(sehri.jdn) else "answer-no-if-fasting")
    summary = (f"{verdict} {heading(ended, sehri, context)}", *cautions(sehri, context)[:1])
    return Reply(
        words.lines(*summary, gap, coming),
        _buttons(question, sehri, context),
        facts=facts(sehri, context) | {"yes": False},
        summary=summary,
    )


def which_prayer(question: WhichPrayer, context: Context) -> Reply:
    words, coming, begun = context.words, find(At(), context), last_begun(context, _FIVE)
    end = on_day(EndOf(Sign(str(begun.name))), begun.jdn, context)
    if end.at and end.seconds_left(context) <= 0:
        found, what = coming, words("answer-no-prayer-now")
    else:
        prayer = prayer_name(words, Sign(str(begun.name)))
        found, what = begun, words("answer-prayer-now", prayer=prayer, start=begun.clock, end=end.clock)
    key = "prayer-next-tomorrow" if coming.jdn > context.day_now else "prayer-next"
    lines = [f"{what} — {words.city(context.place)}", words(key, name=coming.label, time=coming.clock)]
    lines += cautions(found, context)[:1]
    return Reply(words.lines(*lines), _buttons(question, found, context), facts=facts(found, context), summary=lines)


def last_begun(context: Context, signs: tuple[Sign, ...] | None = None) -> Found:
    """Yesterday's Dhuhr, at least, has."""
    return [found for found in _around(context, signs) if found.seconds_left(context) <= 0][-1]


def _around(context: Context, signs: tuple[Sign, ...] | None = None) -> list[Found]:
    """Yesterday's prayers and today's. Unless others are given, those that have an adhan there."""
    today = on_day(At(Sign.DHUHR), context.day_now, context)
    signs = signs or tuple(sign for sign in _FIVE if today.sheet and sign in columns(today.sheet.day))
    every = (on_day(At(sign), jdn, context) for jdn in (today.jdn - 1, today.jdn) for sign in signs)
    return [found for found in every if found.at]


def _as_of(
    at: Moment, moment: Moment, meant: Callable[[Moment, Context], Found], context: Context
) -> tuple[Found, Context]:
    """The `moment` that is meant, and the context at the instant asked about. Either lends its day to the other."""
    if isinstance(at, Now):
        return meant(moment, context), context
    dated = find(moment, context) if day_of(moment) else None
    supposed = on_day(at, dated.jdn, context) if dated and comes_round(at) else find(at, context)
    if not dated and comes_round(at) and supposed.seconds_left(context) < 0:
        supposed = neighbour(supposed, 1, context)
    if supposed.at is None:
        raise RefusalError(heading(supposed.said(context), supposed, context))
    then = replace(context, now=supposed.at, sent_at=None)
    return dated or meant(moment, then), then


def _nearest(moment: Moment, context: Context) -> Found:
    """The adhan that is meant is the nearest. Before dawn, an evening's time is last evening's."""
    if not isinstance(moment, At) or moment.day:
        return find(moment, context)
    if moment.sign is None:
        return min(_around(context), key=lambda found: abs(found.seconds_left(context)))
    is_before_dawn = on_day(At(Sign.FAJR), context.day_now, context).seconds_left(context) > 0
    if moment.sign in _OF_THE_EVENING and is_before_dawn:
        return on_day(moment, context.day_now - 1, context)
    return find(moment, context)


def _reply(holds: bool, found: Found, question: HasCome | InTime, context: Context, note: str | None = None) -> Reply:
    """There is no verdict on a time that the day does not have."""
    words, notes = context.words, cautions(found, context)[:1]
    lead, gap = heading(found.said(context), found, context), None
    if found.at:
        lead = f"{words('answer-yes' if holds else 'answer-no')} {lead}"
    if found.at and isinstance(question.at, Now) and abs(found.jdn - context.day_now) <= 1:
        gap = _gap(found, context)
    return Reply(
        words.lines(lead, *notes, gap, note),
        _buttons(question, found, context),
        facts=facts(found, context) | ({"yes": holds} if found.at else {}),
        summary=(lead, *notes),
    )


def _gap(found: Found, context: Context) -> str:
    """How long it is until then, or since."""
    words, left_s = context.words, found.seconds_left(context)
    if found.at and left_s > 0:
        return words("prayer-left", duration=upcoming.rounded(context, found.at, found.name))
    return words("prayer-ago", duration=words.duration(timedelta(seconds=max(-left_s, 60))))


def _buttons(question: TimesQuestion, found: Found, context: Context) -> list[list[Button]]:
    whole = DayTimes(On(found.jdn), where=question.where, school=question.school)
    return [[Button(context.words("answer-whole-day"), whole)]]
