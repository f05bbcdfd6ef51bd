"""Yes or no about a day, with the date that decides it."""

from dataclasses import replace

from bot.dialogue.answers.days_off import holiday_lines, holiday_note, is_forecast
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.cautions import month_in_doubt
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.whens import described, is_guessed, name_of, reading_notes
from bot.meaning.days import FASTS, Holidays, InCalendar, NamedDays, Weekend, WorkingDays
from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import IsDay, Relation
from bot.meaning.when import HIJRI, Dated, Days, Lean, Named, When
from bot.model import Reply
from bot.resolving import Resolved, days_among, resolve
from bot.resolving.named import holidays

_YEAR_DAYS = 366


def answer(question: IsDay, context: Context) -> Reply:
    day = context.resolve(question.day)
    if isinstance(question.other, Holidays | WorkingDays | Weekend):
        holds, is_unsure, lines = _day_off(question.other, day, context)
    elif isinstance(question.other, Days):
        holds, is_unsure, lines = _among(question, question.other, day, context)
    else:
        holds, is_unsure, lines = _against(question, question.other, day, context)
    words = context.words
    verdict = words(f"answer-{'yes' if holds else 'no'}{'-expected' if is_unsure else ''}")
    text = words.lines(f"{verdict} {lines[0]}", *lines[1:], *reading_notes(question.day, context))
    return Reply(text, facts={"yes": holds, "day": day_facts(day.jdn, context.almanac)})


_Finding = tuple[bool, bool, list[str | None]]  # whether it holds, whether only by a forecast, and what to say


def _day_line(when: When, day: Resolved, calendar: str | None, context: Context) -> str:
    """With its date in the calendar that decides the question."""
    almanac, words = context.almanac, context.words
    line = described(when, day, context)
    if len(day.days) > 1 or name_of(when, day, context) or calendar is None:
        return line
    date = date_line(almanac, words, calendar, day.jdn + (day.is_night and calendar == HIJRI))
    if date in line:
        return line
    return words("answer-is", day=line, date=words("hijri-night-of", date=date) if day.is_night else date)


def _against(question: IsDay, other_when: When, day: Resolved, context: Context) -> _Finding:
    """What floats is the one that is at hand on that day, or for "before" and "after" the nearest to it."""
    at = context.standpoint
    if (floats(other_when) and not floats(question.day)) or question.relation is Relation.WITHIN:
        back = _YEAR_DAYS // 2 if question.relation is not Relation.WITHIN else 0
        other_when, at = leaning(other_when, Lean.AHEAD), replace(at, today=day.jdn - back)
    other = resolve(other_when, at)
    if other.is_night and len(day.days) == 1:
        day = replace(day, is_night=True)
    match question.relation:
        case Relation.BEFORE:
            holds = day.days[-1] < other.days[0]
        case Relation.AFTER:
            holds = day.days[0] > other.days[-1]
        case _:
            holds = day.days[0] in other.days or other.days[0] in day.days
    margin = min(abs(one - two) for one in (day.days[0], day.days[-1]) for two in (other.days[0], other.days[-1]))
    is_unsure = margin <= 1 and is_guessed(day, context) != is_guessed(other, context)
    lunar = next((side for side in (other, day) if side.calendar == HIJRI), None)
    lines = [
        _day_line(question.day, day, other.calendar, context),
        described(other_when, other, context) if name_of(other_when, other, context) else None,
        month_in_doubt(lunar, context) if lunar and is_unsure else None,
    ]
    return holds, is_unsure, lines


def _among(question: IsDay, days: Days, day: Resolved, context: Context) -> _Finding:
    almanac, at = context.almanac, context.standpoint
    named = almanac.named_days.get(days.key) if isinstance(days, NamedDays) else None
    if named and named.night:
        day = replace(day, is_night=True)
    holds = any(days_among(days, day.days[:1], at))
    if not holds and isinstance(days, InCalendar) and days.month is None:
        # "Is today the 6th?" names no calendar.
        holds = any(days_among(replace(days, calendar=HIJRI), day.days[:1], at))
        days = replace(days, calendar=HIJRI)
    calendar = named.calendar if named else days.calendar if isinstance(days, InCalendar) else None
    near = range(day.jdn - 1, day.jdn + 2)
    is_edge = 0 < sum(1 for _ in days_among(days, near, at)) < len(near)
    lunar = Resolved.of(almanac.hijri, day.jdn + 1) if calendar == HIJRI else day
    is_unsure = is_edge and is_guessed(lunar, context) and (calendar == HIJRI) != (day.calendar == HIJRI)
    coming = Named("ramadan") if days == FASTS else Named(named.key) if named else None
    following = None
    if coming and not holds:
        following = described(coming, resolve(coming, replace(at, today=day.jdn)), context)
    doubt = month_in_doubt(lunar, context) if is_unsure else None
    return holds, is_unsure, [_day_line(question.day, day, calendar, context), following, doubt]


def _day_off(days: Days, day: Resolved, context: Context) -> _Finding:
    almanac, words, at = context.almanac, context.words, context.standpoint
    holds, date = any(days_among(days, day.days, at)), civil_day(almanac, words, day.jdn)
    is_weekend = any(days_among(Weekend(), day.days[:1], at))
    if isinstance(days, Weekend):
        return holds, False, [date]
    if found := holidays(day.days, almanac):
        return holds, is_forecast(found[0]), [*holiday_lines(found, context), holiday_note(context)]
    state = words("answer-only-weekend" if is_weekend else "answer-no-holiday", day=date)
    if len(day.days) > 1:
        state = words("answer-no-holidays", span=described(Dated(day.calendar), day, context))
    coming = holidays(range(day.days.stop, day.days.stop + _YEAR_DAYS), almanac)[:1]
    following = [words("answer-next-holiday", holiday=line) for line in holiday_lines(coming, context)]
    return holds, False, [state, *following, holiday_note(context)]
