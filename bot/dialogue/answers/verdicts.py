"""Yes or no about a day, with the date that decides it."""

from dataclasses import dataclass, replace

from bot.dialogue.answers.days_off import holiday_lines, holiday_note, is_forecast
from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.wording.cautions import hedged, is_guessed, month_in_doubt
from bot.dialogue.wording.civil_day import civil_calendar
from bot.dialogue.wording.nights import TONIGHT, evening_at_hand
from bot.dialogue.wording.whens import civil_days, described, name_of, reading_notes
from bot.meaning.days import FASTS, Holidays, InCalendar, NamedDays, Weekend, WorkingDays
from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import IsDay, Relation
from bot.meaning.trees import walk
from bot.meaning.when import HIJRI, TODAY, Dated, Days, Lean, Named, Night, On, Weekday, When
from bot.model import Reply
from bot.resolving import Resolved, days_among, resolve
from bot.resolving.named import as_stretch, holidays, occurrences
from bot.resolving.standpoint import by_its_date
from engine.calendars import GREGORIAN

_YEAR_DAYS = 366
_JUST_PAST_DAYS = 7


@dataclass(frozen=True)
class _Finding:
    """`is_unsure` if a day's difference in a Hijri month that is only forecast would turn it round."""

    holds: bool
    lead: str
    notes: tuple[str | None, ...] = ()
    is_unsure: bool = False


def answer(question: IsDay, context: Context) -> Reply:
    words, other = context.words, question.other
    if isinstance(other, Named) and question.relation is Relation.WITHIN and _is_a_set(other, context):
        other = NamedDays(other.key)
    if question.day == TONIGHT or (question.day == TODAY and _is_of_nights(other, context)):
        question = replace(question, day=Night(On(evening_at_hand(context) + 1)))
    day = context.resolve(question.day)
    if isinstance(other, When):
        found = _against(question, other, day, context)
    elif len(day.days) > _YEAR_DAYS:
        raise RefusalError(words("answer-too-far"))
    elif isinstance(other, Holidays | WorkingDays | Weekend):
        found = _day_off(question.day, other, day, context)
    else:
        found = _among(question.day, other, day, context)
    verdict = words(f"answer-{'yes' if found.holds else 'no'}{'-expected' if found.is_unsure else ''}")
    notes = dict.fromkeys(filter(None, (*found.notes, *reading_notes(question.day, context))))
    lines = [f"{verdict} {found.lead}", *notes]
    facts = {"yes": found.holds, "day": day_facts(day.jdn, context.almanac)}
    return Reply(words.lines(*lines), facts=facts, summary=lines)


def _is_a_set(when: Named, context: Context) -> bool:
    """Such as the odd nights, any of which will do."""
    return when.within is None and occurrences(when, None, context.standpoint)[0].named.is_set


def _is_of_nights(other: When | Days, context: Context) -> bool:
    if isinstance(other, NamedDays):
        return context.resolve(Named(other.key)).is_night
    return isinstance(other, When) and context.resolve(other).is_night


def _day_line(when: When, day: Resolved, calendar: str | None, context: Context, *, hedge: bool) -> str:
    """With its date in the calendar that decides the question. No `hedge` where a forecast is owned elsewhere."""
    almanac, words = context.almanac, context.words
    is_named = name_of(when, day, context) and (day.calendar == calendar or not isinstance(when, Dated))
    if len(day.days) > 1 or is_named or calendar in (None, civil_calendar(almanac, day.jdn), GREGORIAN.key):
        return described(when, day, context)
    dated = by_its_date(almanac.calendar(calendar or HIJRI), day.jdn + (day.is_night and calendar == HIJRI))
    date = words.date(dated.calendar, almanac.calendar(dated.calendar).from_jdn(dated.jdn))
    line = words("answer-is-night" if day.is_night else "answer-is", day=civil_days(day.days, context), date=date)
    return hedged(line, dated, context) if hedge else line


def _meant(other: When, question: IsDay, day: Resolved, context: Context) -> Resolved:
    """Of something that comes round, the one at hand on that day; or for "before" and "after" the nearest to it."""
    at, is_within = context.standpoint, question.relation is Relation.WITHIN
    is_chosen = any(
        isinstance(node, Dated | Named) and (node.lean is Lean.PAST or getattr(node, "skip", 0)) for node in walk(other)
    )
    if not floats(other) or is_chosen:
        return resolve(other, at)
    if isinstance(other, Weekday) and other.origin == TODAY:  # "is Eid on a Friday?"
        return resolve(other, replace(at, today=day.jdn) if is_within else at)
    is_monthly = isinstance(other, Dated) and other.month is None
    back = _JUST_PAST_DAYS if is_within or is_monthly else _YEAR_DAYS // 2
    return resolve(leaning(other, Lean.AHEAD), replace(at, today=day.jdn - back))


def _against(question: IsDay, other_when: When, day: Resolved, context: Context) -> _Finding:
    other_when = other_when if question.relation is Relation.BEFORE else as_stretch(other_when)
    other = _meant(other_when, question, day, context)
    if other.is_night and len(day.days) == 1:
        day = replace(day, is_night=True)
    # A night that is set against days goes by the date that it bears, if those are Hijri days.
    shift = day.is_night and not other.is_night and other.calendar == HIJRI
    days = range(day.days.start + shift, day.days.stop + shift)
    holds = _stands(days, question.relation, other.days)
    near = (range(days.start + step, days.stop + step) for step in (-1, 1))
    is_edge = any(_stands(moved, question.relation, other.days) != holds for moved in near)
    edge = _nearer_end(other, days)
    is_unsure = is_edge and set(day.months) != set(edge.months) and (is_guessed(day) or is_guessed(edge))
    notes = (
        described(other_when, other, context) if name_of(other_when, other, context) else None,
        (month_in_doubt(edge, context) or month_in_doubt(day, context)) if is_unsure else None,
    )
    lead = _day_line(question.day, day, other.calendar, context, hedge=not (is_unsure or notes[0]))
    return _Finding(holds, lead, notes, is_unsure)


def _stands(days: range, relation: Relation, other: range) -> bool:
    match relation:
        case Relation.BEFORE:
            return days[-1] < other[0]
        case Relation.AFTER:
            return days[0] > other[-1]
    return days[0] in other or other[0] in days


def _nearer_end(span: Resolved, days: range) -> Resolved:
    if abs(span.days[-1] - days[0]) < abs(span.days[0] - days[-1]):
        return replace(span, days=span.days[-1:]).resting_on(span.last_rests_on)
    return replace(span, days=span.days[:1]).resting_on(span.rests_on)


def _among(when: When, days: Days, day: Resolved, context: Context) -> _Finding:
    almanac, at = context.almanac, context.standpoint
    named = almanac.named_days.get(days.key) if isinstance(days, NamedDays) else None
    if named and named.night:
        day = replace(day, is_night=True)

    def has(jdn: int, kind: Days) -> bool:
        return any(days_among(kind, range(jdn, jdn + 1), at))

    if isinstance(days, InCalendar) and days.month is None and not has(day.jdn, days):
        days = replace(days, calendar=HIJRI)  # "is today the 6th?" names no calendar
    calendar = named.calendar if named else days.calendar if isinstance(days, InCalendar) else None
    jdn = day.jdn + (day.is_night and calendar == HIJRI and not (named and named.night))
    holds = any(has(each, days) for each in range(jdn, jdn + len(day.days)))
    turning = [other for other in (jdn - 1, jdn + 1) if len(day.days) == 1 and has(other, days) != holds]
    lunar = day
    if calendar == HIJRI and turning:
        lunar = by_its_date(almanac.hijri, max(jdn, *turning) + bool(named and named.night))
    is_unsure = bool(turning) and is_guessed(lunar) and (lunar is day or lunar.months != day.months)
    coming = Named("ramadan") if days == FASTS else Named(named.key) if named else None
    notes = (
        described(coming, resolve(coming, replace(at, today=jdn)), context) if coming and not holds else None,
        month_in_doubt(lunar, context) if is_unsure else None,
    )
    return _Finding(holds, _day_line(when, day, calendar, context, hedge=not (is_unsure or notes[0])), notes, is_unsure)


def _day_off(when: When, days: Days, day: Resolved, context: Context) -> _Finding:
    almanac, words, at = context.almanac, context.words, context.standpoint
    holds, said = any(days_among(days, day.days, at)), described(when, day, context)
    if isinstance(days, Weekend):
        return _Finding(holds, said)
    if found := holidays(day.days, almanac):
        lead, *others = holiday_lines(found, context)
        return _Finding(holds, lead, (*others[:2], holiday_note(context)), is_forecast(found[0]) and not day.months)
    if len(day.days) > 1:
        lead = words("answer-no-holidays", span=name_of(when, day, context) or said)
    elif any(days_among(Weekend(), day.days, at)):
        lead = words("answer-only-weekend", day=civil_days(day.days, context))
    else:
        key = "answer-working-day" if isinstance(days, WorkingDays) else "answer-no-holiday"
        lead = words(key, day=civil_days(day.days, context))
    coming = holidays(range(day.days.stop, day.days.stop + _YEAR_DAYS), almanac)
    beside = holidays(range(day.days.start - 1, day.days.stop + 1), almanac)
    following = [words("answer-next-holiday", holiday=line) for line in holiday_lines(coming, context)[:1]]
    return _Finding(holds, lead, (*following, holiday_note(context)), any(map(is_forecast, beside)))
