"""Yes or no about the time, as of the reply, with the time that decides it."""

from dataclasses import replace
from datetime import timedelta

from bot.dialogue.answers.prayer_times import schools, upcoming
from bot.dialogue.answers.prayer_times.found import Found, cautions, day_of, facts, find, heading, on_day
from bot.dialogue.context import Context
from bot.meaning.moments import At, EndOf, Moment, Now, Sign
from bot.meaning.questions import DayTimes, HasCome, InTime, TimesQuestion, WhichPrayer
from bot.meaning.when import On
from bot.model import Button, Reply

_FIVE = (Sign.FAJR, Sign.DHUHR, Sign.ASR, Sign.MAGHRIB, Sign.ISHA)
_OF_THE_EVENING = (Sign.SUNSET, Sign.MAGHRIB, Sign.IFTAR, Sign.ISHA)


def has_come(question: HasCome, context: Context) -> Reply:
    context = _as_of(question.at, question, context)
    found = _nearest(question.moment, context)
    if found.at is None:
        return _reply(None, found, question, context)
    return _reply(found.seconds_left(context) <= 0, found, question, context)


def in_time(question: InTime, context: Context) -> Reply:
    context, deadline = _as_of(question.at, question, context), question.deadline
    words, found = context.words, find(deadline, context)
    is_open, note = found.seconds_left(context) > 0, None
    if isinstance(deadline, EndOf) and is_open:
        start = on_day(At(deadline.sign), found.jdn, context)
        if start.seconds_left(context) > 0:
            return _reply(False, start, question, context)
    if found.name == Sign.SEHRI.key:
        if not is_open:
            iftar = on_day(At(Sign.IFTAR), found.jdn, context)
            note = f"{iftar.label}: {iftar.clock}"
        if not context.almanac.in_ramadan(found.jdn):
            note = words.commas(filter(None, (words("answer-if-fasting"), note)))
    elif isinstance(deadline, EndOf):
        note = words("prayer-about-ends")
    return _reply(is_open if found.at else None, found, question, context, note)


def which_prayer(question: WhichPrayer, context: Context) -> Reply:
    context = schools.by_school(question.school, context)
    words, coming = context.words, find(At(), context)
    begun = [found for found in _around(context) if found.at and found.seconds_left(context) <= 0]
    end = on_day(EndOf(Sign(str(begun[-1].name))), begun[-1].jdn, context) if begun else None
    following = words("prayer-next", name=coming.label, time=coming.clock)
    if end is None or end.seconds_left(context) <= 0:
        found, what = coming, words("answer-no-prayer-now")
    else:
        found, what = (
            begun[-1],
            words("answer-prayer-now", prayer=begun[-1].label, start=begun[-1].clock, end=end.clock),
        )
    lead = heading(what, replace(found, jdn=context.day_now), context)
    return Reply(words.lines(lead, following), _buttons(question, found, context), facts=facts(found, context))


def _as_of(at: Moment, question: TimesQuestion, context: Context) -> Context:
    """A question about another instant is answered as it would be then, and names its day in full."""
    context = schools.by_school(question.school, context)
    if isinstance(at, Now):
        return replace(context, sent_at=None)
    return replace(context, now=find(at, context).at or context.now, sent_at=None, is_supposed=True)


def _around(context: Context) -> list[Found]:
    return [on_day(At(sign), jdn, context) for jdn in (context.today - 1, context.today) for sign in _FIVE]


def _nearest(moment: Moment, context: Context) -> Found:
    """The adhan that is meant is the nearest. Before dawn, an evening's time is last evening's."""
    if not isinstance(moment, At) or day_of(moment):
        return find(moment, context)
    if moment.sign is None:
        return min(
            (found for found in _around(context) if found.at), key=lambda found: abs(found.seconds_left(context))
        )
    is_before_dawn = on_day(At(Sign.FAJR), context.today, context).seconds_left(context) > 0
    if moment.sign in _OF_THE_EVENING and is_before_dawn:
        return on_day(moment, context.today - 1, context)
    return find(moment, context)


def _reply(
    holds: bool | None, found: Found, question: TimesQuestion, context: Context, note: str | None = None
) -> Reply:
    words, what = context.words, f"{found.label}: {found.clock}"
    if isinstance(found.moment, EndOf) and found.name != found.moment.sign.key:
        prayer = on_day(At(found.moment.sign), found.jdn, context).label
        what = words("prayer-lasts-until", prayer=prayer, end=found.label, time=found.clock)
    gap = None
    if found.at and not context.is_supposed:
        left_s = found.seconds_left(context)
        ago = words.duration(max(timedelta(seconds=-left_s), timedelta(minutes=1)))
        left = upcoming.rounded(context, found.at, found.name)
        gap = words("prayer-left", duration=left) if left_s > 0 else words("answer-ago", length=ago)
    verdict = "" if holds is None else words("answer-yes" if holds else "answer-no")
    lead, notes = f"{verdict} {heading(what, found, context)}".strip(), cautions(found, context)
    return Reply(
        words.lines(lead, *[line for line in (*notes[:1], gap, note) if line][:3]),
        _buttons(question, found, context),
        facts=facts(found, context) | ({} if holds is None else {"yes": holds}),
        summary=(lead, *notes[:1]),
    )


def _buttons(question: TimesQuestion, found: Found, context: Context) -> list[list[Button]]:
    whole = DayTimes(On(found.jdn), where=question.where, school=question.school)
    return [[Button(context.words("answer-whole-day"), whole)]]
