"""How long until a time, since one, or between two: a fast, a night, the gap between two prayers."""

from bot.dialogue.answers.prayer_times import upcoming
from bot.dialogue.answers.prayer_times.found import Found, comes_round, day_of, find, neighbour, on_day
from bot.dialogue.answers.prayer_times.telling import cautions, facts, heading
from bot.dialogue.answers.prayer_times.verdicts import end_of_prayer, last_begun
from bot.dialogue.context import Context
from bot.meaning.moments import At, Now
from bot.meaning.questions import DayTimes, HowLong
from bot.meaning.when import On
from bot.model import Button, Reply

_JUST_PAST_S = 3600
_DAY_MINUTES = 24 * 60
_NAMED: dict[tuple[str | None, str | None], str] = {
    ("sehri_end", "iftar"): "fast",
    ("sunrise", "sunset"): "day",
    ("sunset", "sunrise"): "night",
}


def answer(question: HowLong, context: Context) -> Reply:
    running = None
    if isinstance(question.start, Now):
        end = find(question.end, context)
        running = _still_running(end, context)
        found, lead, minutes = _ago(end, context) if running else _until(end, context)
    elif isinstance(question.end, Now):
        found, lead, minutes = _since(
            last_begun(context) if question.start == At() else find(question.start, context), context
        )
    else:
        found, lead, minutes = _between(question, context)
    words, notes = context.words, cautions(found, context)
    whole = DayTimes(On(found.jdn), where=question.where, school=question.school)
    return Reply(
        words.lines(lead, running, *notes[:2]),
        [[Button(words("answer-whole-day"), whole)]],
        facts=facts(found, context) | ({} if minutes is None else {"minutes": minutes}),
        summary=(lead, *notes[:1]),
    )


_Measured = tuple[Found, str, int | None]


def _time(found: Found) -> str:
    return f"{found.label} ({found.clock})" if found.label else found.clock


def _length(minutes: int, context: Context) -> str:
    days, minutes = divmod(minutes, _DAY_MINUTES)
    return context.words.amounts(days=days, hours=minutes // 60, minutes=minutes % 60)


def _still_running(prayer: Found, context: Context) -> str | None:
    """Once Asr has begun, "how long is left for Asr" may well be about its end, and is hardly about tomorrow's."""
    words, end = context.words, end_of_prayer(prayer, context)
    if end is None or end.at is None or not prayer.seconds_left(context) <= 0 < end.seconds_left(context):
        return None
    return f"{end.said(context)} · {words('prayer-left', duration=upcoming.rounded(context, end.at, end.name))}"


def _until(end: Found, context: Context) -> _Measured:
    if end.at and end.seconds_left(context) <= -_JUST_PAST_S and comes_round(end.moment):
        end = neighbour(end, 1, context)
    if end.at is None:
        return end, heading(end.said(context), end, context), None
    if end.seconds_left(context) <= 0:
        return _ago(end, context)
    what = context.words("answer-until-time", length=upcoming.rounded(context, end.at, end.name), time=_time(end))
    return end, heading(what, end, context), int(end.seconds_left(context) // 60)


def _since(start: Found, context: Context) -> _Measured:
    if start.seconds_left(context) > 0 and comes_round(start.moment):
        start = neighbour(start, -1, context)
    if start.at is None or start.seconds_left(context) > 0:
        return _until(start, context)
    return _ago(start, context)


def _ago(start: Found, context: Context) -> _Measured:
    minutes = max(1, int(-start.seconds_left(context) // 60))
    words = context.words
    what = words("answer-since-time", length=_length(minutes, context), time=_time(start))
    return start, heading(what, start, context), minutes


def _between(question: HowLong, context: Context) -> _Measured:
    words, start = context.words, find(question.start, context)
    end = find(question.end, context) if day_of(question.end) else on_day(question.end, start.jdn, context)
    if start.at and end.at and end.at.timestamp() <= start.at.timestamp() and comes_round(question.end):
        end = neighbour(end, 1, context)
    if start.at is None or end.at is None:
        missing = start if start.at is None else end
        return missing, heading(missing.said(context), missing, context), None
    minutes = int(end.at.timestamp() - start.at.timestamp()) // 60
    if minutes < 0:
        start, end, minutes = end, start, -minutes
    length = _length(minutes, context)
    if minutes < _DAY_MINUTES and (kind := _NAMED.get((start.name, end.name))):
        what = words(f"answer-length-{kind}", length=length, start=start.clock, end=end.clock)
    else:
        what = words("answer-length", length=length, start=_time(start), end=_time(end))
    return start, heading(what, start, context), minutes
