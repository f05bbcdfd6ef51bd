"""Which day, month or year something is, in the other calendars."""

from dataclasses import replace

from bot.dialogue.answers import all_calendars, counted, doubtful, named
from bot.dialogue.answers.old_style import WESTERN, as_kept_there, old_style
from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import hijri_notes
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.day_lines import date_line
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.dialogue.wording.whens import reading_notes, written_form
from bot.meaning.questions import NOTATIONS, Detail, WhichDay
from bot.meaning.subjects import Explain, MonthCalendar
from bot.meaning.trees import first, walk
from bot.meaning.when import HIJRI, TODAY, Anniversary, Dated, Named, Night, Nth, On, TermEnd, When
from bot.model import Button, Reply
from bot.resolving import Resolved
from engine.calendars import GREGORIAN_REFORM_JDN, Date

_IN_FULL = (Detail.FULL, Detail.ALL_CALENDARS)


def answer(question: WhichDay, context: Context) -> Reply:
    if isinstance(day := question.when.of if isinstance(question.when, Night) else question.when, Named):
        return named.answer(question, day, context)
    question, style_notes = _as_kept_there(question, context)
    resolved = context.resolve(question.when)
    if len(resolved.days) > 1:
        return _span(question, resolved, style_notes, context)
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
    source = resolved.calendar if written or _is_counted_by_the_moon(when, resolved) else None
    shown = shown_calendars(almanac, jdn)
    if (style := old_style(question.where, words)) and GREGORIAN_REFORM_JDN <= jdn < style.adoption.jdn:
        shown, style_notes = ["julian", *shown], style_notes or style.notes()
    keys = _order(question.targets if written or source is None else (), source, shown)
    # The table's date for a day that the weekday settled would contradict the answer; the check quotes it.
    disputed = source if source not in WESTERN and (jdn != resolved.jdn or resolved.thirtieth) else None
    dates = [
        all_calendars.line(context, jdn, key) if key != disputed else written_form(resolved, context) for key in keys
    ]
    dates[0] = words.on_weekday(jdn, dates[0])
    if question.detail is Detail.ALL_CALENDARS:
        dates[1:] = [line for line in all_calendars.lines(context, jdn) if line not in dates[0]]
    asked = Date(resolved.year, resolved.month or 1, resolved.day or 1) if written and source == HIJRI else None
    # A reader who asked about another calendar is spared the Hijri date's cautions.
    is_hijri = HIJRI in (keys if is_full else (keys[0], source)) or (when == TODAY and HIJRI in keys)
    noted = hijri_notes.notes if is_full else hijri_notes.caveats
    cautions = noted(context, jdn, asked) if is_hijri and not disputed else []
    notes = [
        counted.how(when, resolved, context),
        *reading_notes(when, context, with_year=is_full),
        *style_notes,
        _evening_note(jdn, context) if question.detail is Detail.EVENING and HIJRI in keys else None,
        *checks,
        *cautions,
        words("convert-in-place", place=words.place(question.where.place)) if question.where.place else None,
        _clock_note(when, context),
    ]
    return Reply(
        words.lines(*dates, "" if is_full else None, *notes),
        _day_buttons(question, written if written and written.year is not None else On(jdn), jdn, context),
        facts={"day": day_facts(jdn, almanac)},
        in_place=context.tapped,
        summary=(" · ".join(dates[:2]), *filter(None, notes)),
    )


def _is_counted_by_the_moon(when: When, resolved: Resolved) -> bool:
    """Then the civil day is the answer, and rests on the Hijri date beside it."""
    is_derived = any(isinstance(node, Anniversary | TermEnd | Named | Nth | Dated) for node in walk(when))
    return resolved.calendar == HIJRI and is_derived


def _order(targets: tuple[str, ...], source: str | None, shown: list[str]) -> list[str]:
    """The answer first: the calendars asked for, or else one that the date was not written in. Then the source."""
    others = [key for key in shown if key not in (*targets, source)]
    if source is None:
        return list(dict.fromkeys((*targets, *shown)))
    if source == "julian":
        others.sort(key=lambda key: key != "gregorian")
    elif source == "solar_hijri":
        others.sort(key=lambda key: key == HIJRI)
    return list(dict.fromkeys((*(targets or others[:1]), source, *others)))


def _night(question: WhichDay, night: Resolved, context: Context) -> Reply:
    """A night has the Hijri date of the day that follows it."""
    words, almanac, evening = context.words, context.almanac, night.jdn
    if not almanac.hijri.covers(evening + 1):
        return _day(replace(question, when=On(evening)), replace(night, is_night=False), [], context)
    date, day = date_line(almanac, words, HIJRI, evening + 1), civil_day(almanac, words, evening)
    asked = almanac.hijri.from_jdn(evening + 1)
    text = words.lines(
        words("answer-night", date=date, day=day),
        *reading_notes(question.when, context),
        *hijri_notes.caveats(context, evening + 1, asked, is_night=True),
    )
    is_dated = night.calendar == HIJRI and first(Dated, question.when) is not None
    return Reply(
        text,
        _day_buttons(question, On(evening + 1), evening + 1, context),
        facts={"day": day_facts(evening + is_dated, almanac)},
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


def _span(question: WhichDay, resolved: Resolved, style_notes: list[str], context: Context) -> Reply:
    words, almanac, days = context.words, context.almanac, resolved.days
    targets = tuple(target for target in question.targets if target not in NOTATIONS)
    shown = [key for key in shown_calendars(almanac, days[0]) if almanac.calendar(key).covers(days[-1])]
    keys = [key for key in _order(targets, resolved.calendar, shown) if key != resolved.calendar] or [resolved.calendar]

    def run(key: str) -> str:
        start, end = (words.date(key, almanac.calendar(key).from_jdn(jdn)) for jdn in (days[0], days[-1]))
        text = words("convert-span", first=start, last=end)
        if key == HIJRI or (resolved.calendar == HIJRI and key == keys[0]):
            return f"{text} ({hijri_notes.basis_label(almanac, words, *almanac.hijri.from_jdn(days[0])[:2])})"
        return text

    text = words.lines(
        f"{written_form(resolved, context)}: {run(keys[0])}",
        *map(run, keys[1:]),
        words("convert-span-length", length=words.amounts(days=len(days)), weekday=words.weekday(days[0])),
        *reading_notes(question.when, context),
        *style_notes,
    )
    this = Dated(resolved.calendar, resolved.year, resolved.month)
    if resolved.month:
        return Reply(text, [[Button(words("common-month"), MonthCalendar(this, where=question.where))]])
    return Reply(text, [[Button(words("common-working"), Explain(when=this, where=question.where))]])
