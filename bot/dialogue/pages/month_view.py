"""The month that a calendar or a timetable shows, beside a second calendar, and the buttons that turn its page."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from bot.dialogue.context import Context
from bot.dialogue.wording.hijri_notes import basis_label, close_call
from bot.dialogue.wording.shown_calendars import usual_calendars
from bot.locales import Words
from bot.meaning.subjects import MonthPage
from bot.meaning.trees import first
from bot.meaning.when import TODAY, Dated, Lean, Named, Whole
from bot.model import Button
from bot.model.almanac import HIJRI, RAMADAN
from engine.calendars import GREGORIAN, JULIAN, Calendar


@dataclass(frozen=True)
class MonthView:
    calendar: Calendar
    second: Calendar
    year: int
    month: int

    @property
    def days(self) -> range:
        return self.calendar.month_days(self.year, self.month)

    @property
    def when(self) -> Dated:
        return Dated(self.calendar.key, self.year, self.month)

    @property
    def file_stem(self) -> str:
        return f"{self.calendar.key}-{self.year}-{self.month:02}"

    def title(self, words: Words) -> str:
        return words.month_year(self.calendar.key, self.year, self.month)

    def span(self, words: Words) -> str:
        """From the first day to the last, in the second calendar."""
        key, first, last = self.second.key, self.second.from_jdn(self.days[0]), self.second.from_jdn(self.days[-1])
        start = words.day_month(key, first.month, first.day, first.year)
        return words(
            "calendar-span",
            first=start if first.year == last.year else words.date(key, first),
            last=words.date(key, last),
        )

    def second_day(self, words: Words, jdn: int, *, named: bool = False) -> str:
        """The day's number in the second calendar, with its month's name on the first, or if `named`."""
        year, month, day = self.second.from_jdn(jdn)
        return words.day_month(self.second.key, month, day, year) if day == 1 or named else words.digits(day)


def month_asked(request: MonthPage, context: Context) -> MonthView:
    """A day stands for its month, and a year for its present or first month. Ramadan is the present or coming one.

    The calendar is the one that `when` is written in; otherwise `second`, or the chat's first.
    """
    when, usual, target = request.when or TODAY, usual_calendars(context.profile), request.second
    if when in (Named("ramadan"), Dated(HIJRI, month=RAMADAN)):
        when = Dated(HIJRI, month=RAMADAN, lean=Lean.AHEAD)
    resolved = context.resolve(when)
    is_written = any(first(kind, when) for kind in (Dated, Named, Whole))
    calendar, asked = context.almanac.calendar(resolved.calendar if is_written else target or usual[0]), resolved.days
    year, month, _ = calendar.from_jdn(context.today if context.today in asked else asked[0])
    days = calendar.month_days(year, month)
    seconds = (context.almanac.calendar(key) for key in (target, *usual, HIJRI, GREGORIAN.key) if key)
    second = next((c for c in seconds if c is not calendar and c.covers(days[0]) and c.covers(days[-1])), JULIAN)
    return MonthView(calendar, second, year, month)


def basis_notes(view: MonthView, context: Context, marked: Iterable[int]) -> list[str]:
    """What each Hijri month on the page rests on. `marked` days follow from one even if its dates are not shown."""
    almanac, words = context.almanac, context.words
    days = view.days if HIJRI in (view.calendar.key, view.second.key) else marked
    months: dict[str, list[str]] = {}
    for year, month in dict.fromkeys(almanac.hijri.from_jdn(jdn)[:2] for jdn in days):
        months.setdefault(basis_label(almanac, words, year, month), []).append(words.month(HIJRI, month))
    notes = [words("calendar-basis", months=words.join(names), basis=basis) for basis, names in months.items()]
    doubt = close_call(almanac, words, view.year, view.month) if view.calendar.key == HIJRI else None
    return [*notes, doubt] if doubt else notes


def page_buttons(request: MonthPage, view: MonthView, words: Words) -> list[Button]:
    """The month before and the month after, where the calendar has them."""
    calendar, buttons = view.calendar, []
    for key, jdn in (("calendar-previous", view.days.start - 1), ("calendar-next", view.days.stop)):
        if calendar.covers(jdn):
            year, month, _ = calendar.from_jdn(jdn)
            label = words(key, month=words.month(calendar.key, month, year))
            buttons.append(Button(label, replace(request, when=Dated(calendar.key, year, month))))
    return buttons
