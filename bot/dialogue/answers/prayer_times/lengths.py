"""How long until a time, since one, or between two: a fast, a night, the gap between two prayers."""

from datetime import timedelta

from bot.dialogue.answers.prayer_times import schools, upcoming
from bot.dialogue.answers.prayer_times.found import Found, cautions, day_of, facts, find, heading, on_day
from bot.dialogue.context import Context
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Now, Offset, Sign
from bot.meaning.questions import DayTimes, HowLong
from bot.meaning.when import On
from bot.model import Button, Reply

_JUST_PAST_S = 3600
_NAMED = {(Sign.SEHRI, Sign.IFTAR): "fast", (Sign.SUNRISE, Sign.SUNSET): "day", (Sign.SUNSET, Sign.SUNRISE): "night"}


def answer(question: HowLong, context: Context) -> Reply:
    context = schools.by_school(question.school, context)
    if isinstance(question.start, Now):
        found, lead, minutes = _until(find(question.end, context), context)
    elif isinstance(question.end, Now):
        found, lead, minutes = _since(find(question.start, context), context)
    else:
        found, lead, minutes = _between(question, context)
    words, notes = context.words, cautions(found, context)
    whole = DayTimes(On(found.jdn), where=question.where, school=question.school)
    return Reply(
        words.lines(lead, *notes[:2]),
        [[Button(words("answer-whole-day"), whole)]],
        facts=facts(found, context) | ({} if minutes is None else {"minutes": minutes}),
        summary=(lead, *notes[:1]),
    )


_Measured = tuple[Found, str, int | None]


def _time(found: Found) -> str:
    return f"{found.label} ({found.clock})" if found.label else found.clock


def _comes_daily(found: Found) -> bool:
    return day_of(found.moment) is None and isinstance(found.moment, At | EndOf | Clock | Jamaat | Offset)


def _until(end: Found, context: Context) -> _Measured:
    left_s = end.seconds_left(context)
    if end.at and left_s <= 0 and (left_s > -_JUST_PAST_S or not _comes_daily(end)):
        return _since(end, context)
    if end.at and left_s <= 0:
        end = on_day(end.moment, end.jdn + 1, context)
    if end.at is None:
        return end, heading(f"{end.label}: {end.clock}", end, context), None
    what = context.words("answer-until-time", length=upcoming.rounded(context, end.at, end.name), time=_time(end))
    return end, heading(what, end, context), int(end.seconds_left(context) // 60)


def _since(start: Found, context: Context) -> _Measured:
    if start.seconds_left(context) > 0 and _comes_daily(start):
        start = on_day(start.moment, start.jdn - 1, context)
    if start.at is None or start.seconds_left(context) > 0:
        return _until(start, context)
    minutes = max(1, int(-start.seconds_left(context) // 60))
    words = context.words
    what = words("answer-since-time", length=words.duration(timedelta(minutes=minutes)), time=_time(start))
    return start, heading(what, start, context), minutes


def _between(question: HowLong, context: Context) -> _Measured:
    words, start = context.words, find(question.start, context)
    end = find(question.end, context) if day_of(question.end) else on_day(question.end, start.jdn, context)
    if start.at and end.at and end.at <= start.at and _comes_daily(end):
        end = on_day(question.end, start.jdn + 1, context)
    if start.at is None or end.at is None:
        missing = start if start.at is None else end
        return missing, heading(f"{missing.label}: {missing.clock}", missing, context), None
    minutes = abs(int(end.at.timestamp() - start.at.timestamp())) // 60
    length = words.duration(timedelta(minutes=minutes))
    kind = _NAMED.get((getattr(start.moment, "sign", None), getattr(end.moment, "sign", None)))  # type: ignore[arg-type]
    if kind:
        what = words(f"answer-length-{kind}", length=length, start=start.clock, end=end.clock)
    else:
        what = words("answer-length", length=length, start=_time(start), end=_time(end))
    return start, heading(what, start, context), minutes
