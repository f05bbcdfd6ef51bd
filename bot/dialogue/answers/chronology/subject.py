"""The year or month that a question is about."""

from dataclasses import dataclass, replace

from bot.dialogue.context import Context
from bot.dialogue.wording.hijri_notes import basis_label, close_call
from bot.dialogue.wording.shown_calendars import usual_calendars
from bot.dialogue.wording.whens import reading_notes
from bot.meaning.subjects import Chronology
from bot.meaning.when import Dated, Named, Unit, Whole
from bot.model import Button, Reply
from bot.model.almanac import HIJRI
from bot.resolving.counting import shift_months
from engine.calendars import CALENDARS, TABULAR, Calendar


@dataclass(frozen=True)
class Subject:
    """`month` is None for a whole year. `notes` say how the question was read."""

    request: Chronology
    context: Context
    calendar: Calendar
    year: int
    month: int | None
    notes: list[str]

    @property
    def days(self) -> range:
        return self.calendar.month_days(self.year, self.month) if self.month else self.calendar.year_days(self.year)

    @property
    def name(self) -> str:
        words, key = self.context.words, self.calendar.key
        return words.month_year(key, self.year, self.month) if self.month else words.year(key, self.year)

    @property
    def rule(self) -> Calendar:
        """Leap years and repeating years belong to arithmetic, so an observed Hijri calendar yields to the table."""
        return CALENDARS.get(self.context.almanac.authority, TABULAR) if self.calendar.key == HIJRI else self.calendar

    def grounded(self, *, with_end: bool = False) -> tuple[str, list[str]]:
        """The name with what a Hijri answer rests on, and its cautions. A length rests on the next start as well."""
        if self.calendar.key != HIJRI:
            return self.name, []
        almanac, words = self.context.almanac, self.context.words
        starts = [(self.year, self.month or 1)]
        if with_end:
            starts.append(almanac.hijri.add_months(self.year, self.month or 12, 1))
        forecast = [start for start in starts if almanac.hijri.is_forecast(*start)]
        cautions = [close_call(almanac, words, *start) for start in forecast]
        name = f"{self.name} ({basis_label(almanac, words, *(forecast or starts)[-1])})"
        return name, [line for line in cautions if line]

    def reply(self, *lines: str | None) -> Reply:
        """With buttons that ask the same of the years on either side."""
        words, years = self.context.words, range(self.calendar.first_year, self.calendar.last_year + 1)
        steps = {"common-previous-year": -1, "common-next-year": 1}
        buttons = [Button(words(label), self._in(step)) for label, step in steps.items() if self.year + step in years]
        return Reply(words.lines(*lines, *self.notes), [buttons], in_place=self.context.tapped)

    def _in(self, years: int) -> Chronology:
        month = self.month and shift_months(self.calendar, self.year, self.month, years=years)[1]
        return replace(self.request, when=Dated(self.calendar.key, self.year + years, month))


def subject_of(request: Chronology, context: Context, *, usually: str) -> Subject:
    """A question that names no time is about the present "month" or "year" of the chat's first calendar."""
    when = request.when or Whole(Unit(usually), calendar=usual_calendars(context.profile)[0])
    resolved = context.resolve(when)
    calendar = context.almanac.calendar(resolved.calendar)
    year, month, _ = calendar.from_jdn(resolved.jdn)
    names_month = resolved.month and (usually == "month" or isinstance(when, Dated | Named | Whole))
    return Subject(request, context, calendar, year, month if names_month else None, reading_notes(when, context))


def year_of(request: Chronology, context: Context) -> Subject:
    """The whole year, even if a month or a day in it was named."""
    return replace(subject_of(request, context, usually="year"), month=None)
