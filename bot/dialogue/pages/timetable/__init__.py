"""A month of prayer times as a picture, or as an A4 sheet. Ramadan adds sehri and iftar."""

from dataclasses import replace

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.facts import day_facts
from bot.dialogue.pages.month_view import MonthView, basis_notes, month_asked, page_buttons
from bot.dialogue.pages.timetable.table import Table, table_of
from bot.dialogue.wording.mosque import follow_link
from bot.meaning.subjects import CalendarFile, Events, Timetable
from bot.meaning.when import TODAY, Dated, Named
from bot.model import Button, ChatKind, Reply
from bot.model.almanac import HIJRI, RAMADAN
from bot.pictures import Heading, timetable_sheet
from engine.months import Basis, next_occasion
from engine.prayer import PRAYER_DAYS

_RAMADAN_OFFERED_DAYS = 90


def answer(request: Timetable, context: Context) -> Reply:
    words, place, a4, fasting = context.words, context.place, request.pdf, request.fasting
    view = month_asked(_with_month(request, context, fasting=fasting), context)
    check_range(view.days, context)
    if request.second is None and view.calendar.key != HIJRI:
        view = replace(view, second=context.almanac.hijri)
    table = table_of(view, context, fasting=fasting)
    key = "timetable-ramadan" if table.is_ramadan else "timetable-title"
    title = words(key, month=view.title(words), region=context.place.country or "")
    notes = [*table.notes(), *basis_notes(view, context, table.ramadan_days)]
    subtitle = words.commas([words.typed(words.city(place)), view.span(words)])
    heading = Heading(f"timetable-{view.file_stem}", title, subtitle, notes)
    mosque, group = context.almanac.mosque, None if context.chat.kind is ChatKind.PRIVATE else context.chat.title
    owner, link = (mosque.name or group, follow_link(context)) if mosque else (group, None)
    warning = _warning(table, context)
    return Reply(
        words.lines(title, heading.subtitle, "", *table.summary(), "", warning, *notes),
        _buttons(request, view, context),
        facts={"day": day_facts(view.days[0], context.almanac)},
        attachment=timetable_sheet(
            words, heading, table.columns(), table.rows(a4=a4), owner=owner, warning=warning, a4=a4, link=link
        ),
        in_place=context.tapped and not a4,
    )


def check_range(days: range, context: Context) -> None:
    """Refuses days that lack prayer times or a Hijri date."""
    if not all(jdn in PRAYER_DAYS and context.almanac.hijri.covers(jdn) for jdn in (days.start, days.stop)):
        raise RefusalError(context.words("timetable-out-of-range"))


def _with_month(request: Timetable, context: Context, *, fasting: bool) -> Timetable:
    """If no month is named, Ramadan is meant while it lasts, and whenever sehri or iftar is asked for."""
    if request.when not in (None, TODAY):
        return request
    return replace(request, when=Named("ramadan")) if fasting or context.almanac.in_ramadan(context.today) else request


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


def _buttons(request: Timetable, view: MonthView, context: Context) -> list[list[Button]]:
    words, hijri = context.words, context.almanac.hijri
    here = replace(request, when=view.when, second=view.second.key)
    if request.pdf:
        return [page_buttons(here, view, words)]
    files = [
        Button(words("timetable-pdf"), replace(here, pdf=True)),
        Button(words("ics-button"), CalendarFile(Events.PRAYERS, where=request.where)),
    ]
    start = next_occasion("ramadan", context.today, hijri, None)
    ramadan = Dated(HIJRI, hijri.from_jdn(start).year, RAMADAN)
    coming = [Button(words("timetable-ramadan-button"), replace(here, when=ramadan, second=None))]
    is_offered = start - context.today <= _RAMADAN_OFFERED_DAYS and view.when != ramadan
    return [page_buttons(here, view, words), files, *([coming] if is_offered else [])]
