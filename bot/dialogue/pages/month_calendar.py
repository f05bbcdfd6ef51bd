"""A month as a picture, with a second calendar in each cell."""

from dataclasses import replace

from bot.dialogue.context import Context
from bot.dialogue.facts import day_facts
from bot.dialogue.pages.calendar_marks import Mark, marks_in
from bot.dialogue.pages.month_view import MonthView, basis_notes, month_asked, page_buttons
from bot.dialogue.wording.shown_calendars import usual_calendars
from bot.meaning.subjects import CalendarFile, MonthCalendar, Timetable
from bot.meaning.when import Dated
from bot.model import Button, Reply
from bot.pictures import Cell, Heading, calendar_sheet
from bot.pictures.sheets import Legend

_MID_MONTH = 14  # a day that is in the same month by anyone's moon


def answer(request: MonthCalendar, context: Context) -> Reply:
    words, view, country = context.words, month_asked(request, context), context.almanac.country
    days, key = view.days, view.calendar.key
    marks = marks_in(days, country, context.almanac, words)
    cells = [
        Cell(
            jdn,
            words.digits(number),
            view.second_day(words, jdn),
            today=jdn == context.today,
            occasion=any(jdn in mark.days for mark in marks if not mark.is_holiday),
            holiday=any(jdn in mark.days for mark in marks if mark.is_holiday),
        )
        for number, jdn in enumerate(days, 1)
    ]
    notes = basis_notes(view, context, (month.first_day + _MID_MONTH for mark in marks if (month := mark.rests_on)))
    colours = [words("calendar-holidays", country=words.country(country))] if country and _has_holiday(marks) else []
    heading = Heading(f"calendar-{view.file_stem}", view.title(words), view.span(words), [*notes, *colours])

    def numbers(mark: Mark) -> str:
        return "–".join(words.digits(days.index(jdn) + 1) for jdn in sorted({mark.days[0], mark.days[-1]}))

    def line(mark: Mark) -> str:
        if mark.key and mark.is_one_of_several:
            evenings = words.join(numbers(each) for each in marks if each.key == mark.key)
            month = words.month(key, view.month, view.year)
            return words("calendar-evenings", name=words.occasion(mark.key), days=evenings, month=month)
        first, last = dated(mark.days[0]), dated(mark.days[-1])
        name = words("calendar-holiday", name=mark.name) if mark.is_holiday else mark.name
        return f"{name}: {first if first == last else words('calendar-span', first=first, last=last)}"

    def dated(jdn: int) -> str:
        return words.on_weekday(jdn, words.day_month(key, view.month, days.index(jdn) + 1, view.year))

    text = words.lines(
        heading.title,
        heading.subtitle,
        words("calendar-length", length=words.amounts(days=len(days)), weekday=words.weekday(days[0])),
        words("calendar-today", day=dated(context.today)) if context.today in days else None,
        "",
        *dict.fromkeys(line(mark) for mark in marks if mark.is_major or mark.is_holiday),
        "",
        *notes,
    )
    legend = [Legend(numbers(mark), mark.name, mark.is_holiday) for mark in marks]
    return Reply(
        text,
        _buttons(request, view, context),
        facts={"day": day_facts(days[0], context.almanac)},
        attachment=calendar_sheet(words, heading, country, cells, legend),
        in_place=context.tapped,
    )


def _has_holiday(marks: list[Mark]) -> bool:
    return any(mark.is_holiday for mark in marks)


def _buttons(request: MonthCalendar, view: MonthView, context: Context) -> list[list[Button]]:
    words, days = context.words, view.days
    here = MonthCalendar(view.when, where=request.where)
    anchor = context.today if context.today in days else days[len(days) // 2]
    others = [
        Button(words.calendar(key), replace(here, when=Dated(key, *calendar.from_jdn(anchor)[:2])))
        for key in usual_calendars(context.profile)
        if (calendar := context.almanac.calendar(key)) is not view.calendar and calendar.covers(anchor)
    ]
    files = [
        Button(words("timetable-button"), Timetable(view.when, where=request.where)),
        Button(words("ics-button"), CalendarFile(where=request.where)),
    ]
    return [row for row in (page_buttons(replace(here, second=view.second.key), view, words), others[:3], files) if row]
