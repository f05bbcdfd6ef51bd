"""A day, month or year in the other calendars.

The topic "all" lists every calendar; "night" and "evening" add the night before and after the day; and with "both" or
"white_days", `second` is converted too and not checked against the first.
"""

from dataclasses import replace

from bot.dialogue.answers import all_calendars, doubtful
from bot.dialogue.answers.old_style import WESTERN, as_kept_there, old_style
from bot.dialogue.context import Context
from bot.dialogue.dates import Resolved, reading_notes, resolve, written_form
from bot.dialogue.facts import day_facts
from bot.dialogue.wording import hijri_notes
from bot.dialogue.wording.day_lines import night_lead
from bot.dialogue.wording.shown_calendars import shown_calendars
from bot.model import Button, FlatRequest, Intent, Reply, When
from bot.model.almanac import HIJRI
from engine.calendars import CALENDARS, GREGORIAN_REFORM_JDN, Date


def answer(request: FlatRequest, context: Context) -> Reply:
    request, notes = as_kept_there(request, context.words)
    when = request.when or When()
    resolved = resolve(when, context)
    if request.topic in ("both", "white_days") and request.second:
        one = replace(request, topic=None, second=None)
        first, second = answer(one, context), answer(replace(one, when=request.second), context)
        heading = context.words("convert-white-days") if request.topic == "white_days" else None
        return replace(first, text=context.words.lines(heading, first.text, "", second.text), buttons=[])
    if len(resolved.days) == 1:
        return _day(request, when, resolved, notes, context)
    return _span(request, resolved, notes, context)


def _day(request: FlatRequest, when: When, resolved: Resolved, style_notes: list[str], context: Context) -> Reply:
    words, almanac = context.words, context.almanac
    is_written = None not in (when.month, when.day) and not when.days
    jdn, checks = doubtful.check(context, when, request.second, resolved.jdn)

    source = resolved.calendar if is_written else None
    shown = shown_calendars(almanac, jdn)
    if (style := old_style(request, words)) and GREGORIAN_REFORM_JDN <= jdn < style.adoption.jdn:
        shown, style_notes = ["julian", *shown], style_notes or style.notes()
    first, *others = _order(request.target, source, shown)
    # The table's date for a day that the weekday settled would contradict the answer; the check quotes it.
    disputed = source if source not in WESTERN and (jdn != resolved.jdn or resolved.thirtieth) else None
    dates = [
        all_calendars.line(context, jdn, key) if key != disputed else written_form(resolved, context)
        for key in (first, *others)
    ]
    if request.topic == "all":
        dates[1:] = [line for line in all_calendars.lines(context, jdn) if line != dates[0]]
    asked = Date(resolved.year, resolved.month or 1, resolved.day or 1) if source == HIJRI else None
    text = words.lines(
        *(night_lead(almanac, words, jdn) if request.topic == "night" else ()),
        words.on_weekday(jdn, dates[0]),
        *dates[1:],
        "",
        _relative_note(when, resolved, context),
        *reading_notes(when, resolved, context),
        *style_notes,
        _evening_note(jdn, context) if request.topic == "evening" and HIJRI in (first, *others) else None,
        *checks,
        *(hijri_notes.notes(context, jdn, asked) if HIJRI in (first, *others) and not disputed else ()),
        words("convert-in-place", place=words.place(request.place)) if request.place else None,
        _clock_note(when, context),
    )
    buttons = _day_buttons(request, when if is_written and when.year is not None else When.on(jdn), jdn, context)
    return Reply(text, buttons, facts={"day": day_facts(jdn, almanac)}, in_place=context.tapped)


def _order(target: str | None, source: str | None, shown: list[str]) -> list[str]:
    """The answer first: the calendar asked for, or else one that the date was not written in. Then the source."""
    others = [key for key in shown if key not in (target, source)]
    if source is None:
        return list(dict.fromkeys(filter(None, (target, *shown))))
    if source == "julian" and target is None and "gregorian" in others:
        others.sort(key=lambda key: key != "gregorian")
    elif source == "solar_hijri":
        others.sort(key=lambda key: key == HIJRI)
    return list(dict.fromkeys(key for key in (target or next(iter(others), None), source, *others) if key))


def _relative_note(when: When, resolved: Resolved, context: Context) -> str | None:
    words = context.words
    if when.julian_day is not None:
        return None if context.tapped else all_calendars.moment_line(words, when.julian_day)
    if when.month and when.day and (when.years or when.months):
        start = resolve(replace(when, years=0, months=0, days=0), context)
        length = words.amounts(years=abs(when.years), months=abs(when.months), days=abs(when.days))
        return words(
            "convert-counted", length=length, date=written_form(start, context), calendar=words.calendar(start.calendar)
        )
    if when.days and (when.occasion or when.month or when.day):
        anchor = written_form(resolved, context)
        key = "convert-after" if when.days > 0 else "convert-before"
        count = abs(resolved.jdn - resolve(replace(when, days=0), context).jdn)
        return words(key, count=count, date=f"{words.occasion(when.occasion)} ({anchor})" if when.occasion else anchor)
    if when.month or when.year or when.day or resolved.jdn == context.today:
        return None
    offset = resolved.jdn - context.today
    return words("convert-ahead" if offset > 0 else "convert-ago", count=abs(offset))


def _evening_note(jdn: int, context: Context) -> str | None:
    hijri, words = context.almanac.hijri, context.words
    if jdn == context.today and hijri_notes.tonight(context):
        return None
    return words("convert-evening", date=words.date(HIJRI, hijri.from_jdn(jdn + 1))) if hijri.covers(jdn + 1) else None


def _clock_note(when: When, context: Context) -> str | None:
    """Without a place "today" rests on a zone that may not be the user's."""
    if context.almanac.place or context.records is None or when != When():
        return None
    return context.words("convert-no-place", zone=str(context.now.astimezone(context.almanac.zone).tzname()))


def _day_buttons(request: FlatRequest, this_day: When, jdn: int, context: Context) -> list[list[Button]]:
    words = context.words
    target, place, country = request.target, request.place, request.country

    def button(label: str, intent: Intent, jdn: int) -> Button:
        return Button(words(label), FlatRequest(intent, When.on(jdn), target=target, place=place, country=country))

    steps = [
        button("common-previous-day", Intent.CONVERT, jdn - 1),
        button("common-month", Intent.MONTH_CALENDAR, jdn),
        button("common-next-day", Intent.CONVERT, jdn + 1),
    ]
    everything = FlatRequest(Intent.CONVERT, this_day, place=place, country=country, topic="all")
    working = FlatRequest(Intent.EXPLAIN, this_day, target=target, country=country, topic="date")
    extras = [Button(words("common-all-calendars"), everything), Button(words("common-working"), working)]
    return [steps, extras[1:] if request.topic == "all" else extras]


def _span(request: FlatRequest, resolved: Resolved, style_notes: list[str], context: Context) -> Reply:
    words, almanac, days = context.words, context.almanac, resolved.days
    target = request.target if request.target == HIJRI or request.target in CALENDARS else None
    shown = [key for key in shown_calendars(almanac, days[0]) if almanac.calendar(key).covers(days[-1])]
    keys = [key for key in _order(target, resolved.calendar, shown) if key != resolved.calendar] or [resolved.calendar]

    def run(key: str) -> str:
        first, last = (words.date(key, almanac.calendar(key).from_jdn(jdn)) for jdn in (days[0], days[-1]))
        return words("convert-span", first=first, last=last)

    basis = None
    if HIJRI in (resolved.calendar, *keys):
        year, month, _ = almanac.hijri.from_jdn(days[0])
        basis = words("convert-span-basis", basis=hijri_notes.basis_label(almanac, words, year, month))
    text = words.lines(
        f"{written_form(resolved, context)}: {run(keys[0])}",
        *map(run, keys[1:]),
        "",
        words("convert-span-length", length=words.amounts(days=len(days)), weekday=words.weekday(days[0])),
        basis,
        *reading_notes(request.when, resolved, context),
        *style_notes,
    )
    this = replace(request, when=When(resolved.calendar, resolved.year, resolved.month), second=None, target=None)
    if resolved.month:
        return Reply(text, [[Button(words("common-month"), replace(this, intent=Intent.MONTH_CALENDAR))]])
    return Reply(text, [[Button(words("common-working"), replace(this, intent=Intent.EXPLAIN, topic="date"))]])
