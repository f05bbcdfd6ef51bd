"""A month of prayer times as a picture, or with the topic "pdf" as an A4 sheet. Ramadan adds sehri and iftar."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.pages.month_view import MonthView, basis_notes, fitting, month_asked, page_buttons
from bot.dialogue.pages.timetable.table import Table, table_of
from bot.model import Button, ChatKind, FlatRequest, Intent, Reply, When
from bot.model.almanac import HIJRI, RAMADAN
from bot.pictures import Heading, timetable_sheet
from engine.months import Basis, next_occasion
from engine.prayer import PRAYER_DAYS

_RAMADAN_OFFERED_DAYS = 90


def answer(request: FlatRequest, context: Context) -> Reply:
    if request.topic not in (None, "pdf"):
        raise context.stale_button()
    words, place, a4 = context.words, context.place, request.topic == "pdf"
    fasting = request.prayer in ("sehri", "iftar")
    view = month_asked(_with_month(request, context, fasting=fasting), context)
    check_range(view.days, context)
    if request.target is None and view.calendar.key != HIJRI:
        view = replace(view, second=context.almanac.hijri)
    table = table_of(view, context, fasting=fasting)
    key = "timetable-ramadan" if table.is_ramadan else "timetable-title"
    title = words(key, month=view.title(words), region=context.place.country or "")
    notes = [*table.notes(), *basis_notes(view, context, table.ramadan_days)]
    heading = Heading(f"timetable-{view.file_stem}", title, words.commas([words.city(place), view.span(words)]), notes)
    owner = None if context.chat.kind is ChatKind.PRIVATE else context.chat.title
    warning = _warning(table, context)
    return Reply(
        words.lines(title, heading.subtitle, "", *table.summary(), "", warning, *notes),
        _buttons(request, view, context),
        facts={"day": day_facts(view.days[0], context.almanac)},
        attachment=timetable_sheet(
            words, heading, table.columns(), table.rows(a4=a4), owner=owner, warning=warning, a4=a4
        ),
        in_place=context.tapped and not a4,
    )


def check_range(days: range, context: Context) -> None:
    """Refuses days that lack prayer times or a Hijri date."""
    if not all(jdn in PRAYER_DAYS and context.almanac.hijri.covers(jdn) for jdn in (days.start, days.stop)):
        raise RefusalError(context.words("timetable-out-of-range"))


def _with_month(request: FlatRequest, context: Context, *, fasting: bool) -> FlatRequest:
    """If no month is named, Ramadan is meant while it lasts, and whenever sehri or iftar is asked for."""
    if request.when not in (None, When()) or request.occasion:
        return request
    return replace(request, occasion="ramadan") if fasting or context.almanac.in_ramadan(context.today) else request


def _warning(table: Table, context: Context) -> str | None:
    """A sheet on a wall outlives its caption, so a Ramadan that is only forecast says so on its face."""
    hijri = context.almanac.hijri
    if not table.ramadan_days:
        return None
    year = hijri.from_jdn(table.ramadan_days[0]).year
    start = hijri.to_jdn(year, RAMADAN, 1)
    if hijri.basis(year, RAMADAN) is not Basis.PREDICTED:
        return None
    return context.words("timetable-expected" if start >= context.today else "timetable-unrecorded")


def _buttons(request: FlatRequest, view: MonthView, context: Context) -> list[list[Button]]:
    words, hijri = context.words, context.almanac.hijri
    here = FlatRequest(Intent.TIMETABLE, view.when, target=view.second.key, place=request.place, prayer=request.prayer)
    if request.topic == "pdf":
        return fitting(page_buttons(replace(here, topic="pdf"), view, words))
    files = [
        Button(words("timetable-pdf"), replace(here, topic="pdf")),
        Button(words("ics-button"), FlatRequest(Intent.ICS, topic="prayers", place=request.place)),
    ]
    start = next_occasion("ramadan", context.today, hijri, None)
    ramadan = When(HIJRI, hijri.from_jdn(start).year, RAMADAN)
    coming = [Button(words("timetable-ramadan-button"), replace(here, when=ramadan, target=None))]
    is_offered = start - context.today <= _RAMADAN_OFFERED_DAYS and view.when != ramadan
    return fitting(page_buttons(here, view, words), files, coming if is_offered else [])
