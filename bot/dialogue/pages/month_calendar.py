"""A month as a picture, with a second calendar in each cell."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.kept_days import country_of, kept_days
from bot.dialogue.pages.month_view import MonthView, basis_notes, fitting, month_asked, page_buttons
from bot.dialogue.wording.shown_calendars import usual_calendars
from bot.model import Button, FlatRequest, Intent, Reply, When
from bot.pictures import Cell, Heading, calendar_sheet
from engine.months import OCCASIONS


def answer(request: FlatRequest, context: Context) -> Reply:
    words, view, country = context.words, month_asked(request, context), country_of(request, context)
    days, key = view.days, view.calendar.key
    occasions = kept_days(days, country, context, every_night=True)
    marked = {day.jdn for day in occasions}
    cells = [
        Cell(jdn, words.digits(number), view.second_day(words, jdn), jdn == context.today, jdn in marked)
        for number, jdn in enumerate(days, 1)
    ]
    notes = basis_notes(view, context, (day.dated_jdn for day in occasions if not OCCASIONS[day.key].is_solar))
    heading = Heading(f"calendar-{view.file_stem}", view.title(words), view.span(words), notes)
    legend = [(words.digits(days.index(day.jdn) + 1), day.name) for day in occasions]

    def dated(jdn: int) -> str:
        return words.on_weekday(jdn, words.day_month(key, view.month, days.index(jdn) + 1, view.year))

    text = words.lines(
        heading.title,
        heading.subtitle,
        words("calendar-length", length=words.amounts(days=len(days)), weekday=words.weekday(days[0])),
        words("calendar-today", day=dated(context.today)) if context.today in days else None,
        "",
        *(f"{day.name}: {dated(day.jdn)}" for day in occasions),
        "",
        *notes,
    )
    return Reply(
        text,
        _buttons(request, view, context),
        facts={"day": day_facts(days[0], context.almanac)},
        attachment=calendar_sheet(words, heading, country, cells, legend),
        in_place=context.tapped,
    )


def _buttons(request: FlatRequest, view: MonthView, context: Context) -> list[list[Button]]:
    words, days = context.words, view.days
    here = FlatRequest(Intent.MONTH_CALENDAR, view.when, place=request.place, country=request.country)
    anchor = context.today if context.today in days else days[len(days) // 2]
    others = [
        Button(words.calendar(key), replace(here, when=When(key, *calendar.from_jdn(anchor)[:2])))
        for key in usual_calendars(context.profile)
        if (calendar := context.almanac.calendar(key)) is not view.calendar and calendar.covers(anchor)
    ]
    files = [
        Button(words("timetable-button"), replace(here, intent=Intent.TIMETABLE)),
        Button(words("ics-button"), replace(here, intent=Intent.ICS, when=None)),
    ]
    return fitting(page_buttons(replace(here, target=view.second.key), view, words), others[:3], files)
