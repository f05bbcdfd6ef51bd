"""Which day, month or year something is, in the other calendars."""

from dataclasses import replace

from bot.dialogue.answers import all_calendars, counted, doubtful, named, spans
from bot.dialogue.answers.old_style import WESTERN, as_kept_there, old_style
from bot.dialogue.answers.spans import in_order
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import hijri_notes
from bot.dialogue.wording.cautions import hedged, is_guessed, month_in_doubt
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.nights import TONIGHT, evening_at_hand
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.dialogue.wording.whens import reading_notes, written_form
from bot.meaning.questions import NOTATIONS, Detail, WhichDay
from bot.meaning.subjects import Explain, MonthCalendar
from bot.meaning.trees import first
from bot.meaning.when import HIJRI, TODAY, Dated, Named, Night, On, When
from bot.model import Button, Reply
from bot.resolving import Resolved
from bot.resolving.standpoint import by_its_date
from engine.calendars import GREGORIAN_REFORM_JDN, SOLAR_HIJRI

_IN_FULL = (Detail.FULL, Detail.ALL_CALENDARS)
_MOST_LINES = 4


def answer(question: WhichDay, context: Context) -> Reply:
    if isinstance(day := question.when.of if isinstance(question.when, Night) else question.when, Named):
        return named.answer(question, day, context)
    question, style_notes = _as_kept_there(question, context)
    when = Night(On(evening_at_hand(context) + 1)) if question.when == TONIGHT else question.when
    resolved = context.resolve(when)
    if len(resolved.days) > 1:
        return spans.answer(question, resolved, style_notes, context)
    if resolved.is_night:
        return _night(question, resolved, context)
    return _day(question, resolved, style_notes, context)


def _as_kept_there(question: WhichDay, context: Context) -> tuple[WhichDay, list[str]]:
    """Two Western dates already show both styles."""
    when, second = question.when, question.second
    if second and all(isinstance(date, Dated) and date.calendar in WESTERN for date in (when, second)):
        return question, []
    when, notes = as_kept_there(when, question.where, context.words)
    second, more = as_kept_there(second, question.where, context.words) if second else (None, [])
    return replace(question, when=when, second=second), notes or more


def _day(question: WhichDay, resolved: Resolved, style_notes: list[str], context: Context) -> Reply:
    words, almanac, when, is_full = context.words, context.almanac, question.when, question.detail in _IN_FULL
    jdn, checks = doubtful.check(context, when, question.second, resolved.jdn, in_full=is_full)
    written = when if isinstance(when, Dated) and when.month else None
    source = resolved.calendar if written else None
    shown = shown_calendars(almanac, jdn)
    if (style := old_style(question.where, words)) and GREGORIAN_REFORM_JDN <= jdn < style.adoption.jdn:
        shown, style_notes = ["julian", *shown], style_notes or style.notes()
    if source is None and resolved.rests_on and almanac.hijri.covers(jdn):
        source = HIJRI  # the civil day is the answer, and the Hijri date beside it says what that rests on
    is_own_first = question.detail is Detail.WEEKDAY and source in (*WESTERN, SOLAR_HIJRI.key)
    keys = in_order((source,) if source and is_own_first else question.targets, source, shown)
    # The table's date for a day that the weekday settled would contradict the answer; the check quotes it.
    disputed = source if source not in WESTERN and (jdn != resolved.jdn or resolved.thirtieth) else None
    lead, *others = (
        all_calendars.line(context, jdn, key) if key != disputed else written_form(resolved, context) for key in keys
    )
    if question.detail is Detail.ALL_CALENDARS:
        others = [line for line in all_calendars.lines(context, jdn) if line != lead]
    lead = words.on_weekday(jdn, lead)
    if source == HIJRI and not is_guessed(by_its_date(almanac.hijri, jdn)):
        lead = hedged(lead, resolved, context)  # such as the last day of a month of which only the first is known
    notes = [
        counted.how(when, resolved, context),
        counted.how_far(jdn, context) if is_full else None,
        *reading_notes(when, context, with_year=is_full or jdn < context.today),
        *style_notes,
        _evening_note(jdn, context) if question.detail is Detail.EVENING and HIJRI in keys else None,
        *checks,
        words("convert-in-place", place=words.place(question.where.place)) if question.where.place else None,
        _clock_note(when, context),
    ]
    # A reader who asked about another calendar is spared the Hijri date's cautions.
    is_hijri = HIJRI in (keys if is_full else (keys[0], source)) or (when == TODAY and HIJRI in keys)
    asked = almanac.hijri.from_jdn(jdn) if source == HIJRI and not disputed else None
    noted = hijri_notes.notes if is_full else hijri_notes.caveats
    cautions = noted(context, jdn, asked) if is_hijri and not disputed else []
    if not (is_full or disputed) and resolved.rests_on and (doubt := month_in_doubt(resolved, context)):
        cautions = cautions or [doubt]
    if passed := counted.just_passed(when, resolved, context):
        cautions = [passed, *cautions]
    said = [note for note in notes if note]
    said += cautions if is_full else cautions[: max(1, _MOST_LINES - 2 - len(said))]
    return Reply(
        words.lines(lead, *((*others, "") if is_full else (" · ".join(others) or None,)), *said),
        _day_buttons(question, written if written and written.year is not None else On(jdn), jdn, context),
        facts={"day": day_facts(jdn, almanac)},
        in_place=context.tapped,
        summary=(" · ".join((lead, *others[:1])), *said),
    )


def _night(question: WhichDay, night: Resolved, context: Context) -> Reply:
    """A night has the Hijri date of the day that follows it."""
    words, almanac, evening = context.words, context.almanac, night.jdn
    if not almanac.hijri.covers(evening + 1):
        return _day(replace(question, when=On(evening)), replace(night, is_night=False, rests_on=()), [], context)
    date, day = date_line(almanac, words, HIJRI, evening + 1), civil_day(almanac, words, evening)
    asked = almanac.hijri.from_jdn(evening + 1)
    lines = [
        words("answer-night", date=date, day=day),
        *reading_notes(question.when, context),
        *hijri_notes.caveats(context, evening + 1, asked, is_night=True),
    ]
    is_dated = night.calendar == HIJRI and first(Dated, question.when) is not None
    return Reply(
        words.lines(*lines),
        _day_buttons(question, On(evening + 1), evening + 1, context),
        facts={"day": day_facts(evening + is_dated, almanac)},
        summary=lines,
    )


def _evening_note(jdn: int, context: Context) -> str | None:
    hijri, words = context.almanac.hijri, context.words
    if jdn == context.today and hijri_notes.tonight(context):
        return None
    return words("convert-evening", date=words.date(HIJRI, hijri.from_jdn(jdn + 1))) if hijri.covers(jdn + 1) else None


def _clock_note(when: When, context: Context) -> str | None:
    """Without a place "today" rests on a zone that may not be the user's."""
    if context.almanac.place or context.records is None or when != TODAY:
        return None
    return context.words("answer-no-place")


def _day_buttons(question: WhichDay, this_day: When, jdn: int, context: Context) -> list[list[Button]]:
    words, where, target = context.words, question.where, next(iter(question.targets), None)
    second = None if target in NOTATIONS else target
    steps = [
        Button(words("common-previous-day"), WhichDay(On(jdn - 1), question.targets, where=where)),
        Button(words("common-month"), MonthCalendar(On(jdn), second, where=where)),
        Button(words("common-next-day"), WhichDay(On(jdn + 1), question.targets, where=where)),
    ]
    everything = WhichDay(this_day, detail=Detail.ALL_CALENDARS, second=question.second, where=where)
    working = Explain(when=this_day, target=target, where=where)
    extras = [Button(words("common-all-calendars"), everything), Button(words("common-working"), working)]
    return [steps, extras[1:] if question.detail is Detail.ALL_CALENDARS else extras]
