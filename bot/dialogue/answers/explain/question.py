"""The conversion that a date's working is asked to show."""

from dataclasses import dataclass

from bot.dialogue.answers.old_style import as_kept_there
from bot.dialogue.context import Context
from bot.dialogue.wording.hijri_notes import basis_label
from bot.meaning.subjects import Explain
from bot.model.almanac import HIJRI
from bot.resolving import Resolved
from engine.calendars import CALENDARS, GREGORIAN, JULIAN, TABULAR, TABULAR_RULES, Calendar, Date


@dataclass(frozen=True)
class Question:
    """`date` is as written, and `jdn` is its day in the chat's calendar. A month or a year stands for its first day.

    The hand methods know one Hijri calendar, the common table, so `source` and `target` are never another.
    """

    context: Context
    written: Resolved
    date: Date
    jdn: int
    source: Calendar
    target: Calendar
    wants_julian_day: bool

    @property
    def is_year(self) -> bool:
        return self.written.month is None

    @property
    def table_jdn(self) -> int:
        """The written date's day by the table, on which a 30th that it lacks is the next month's 1st."""
        if self.source is not TABULAR:
            return self.jdn
        return TABULAR.month_days(self.date.year, self.date.month).start + self.date.day - 1

    def dated(self, calendar: Calendar, jdn: int) -> str:
        return self.context.words.date(calendar.key, calendar.from_jdn(jdn))

    def heading(self, answer: str) -> str:
        """A Hijri date says what its day rests on."""
        words, key, (year, month, _) = self.context.words, self.written.calendar, self.date
        basis = f" ({basis_label(self.context.almanac, words, year, month)})" if key == HIJRI else ""
        return words("explain-heading", date=words.date(key, self.date) + basis, answer=answer)

    def start_in(self, calendar: Calendar, jdn: int) -> list[str]:
        """What to say of the date from which a method starts, if it is not plainly the one that was written."""
        words, start = self.context.words, calendar.from_jdn(jdn)
        is_as_written = calendar is self.source and start == self.date
        lines = [] if is_as_written else [words("explain-starts-from", date=self.dated(calendar, jdn))]
        if start.year < 1:
            lines.append(words("explain-bc", bc=words("name-bc", year=1 - start.year), year=words.number(start.year)))
        return lines


def question_of(request: Explain, context: Context) -> Question:
    written = context.resolve(as_kept_there(request.when, request.where, context.words)[0])
    if written.month and written.day:
        date = Date(written.year, written.month, written.day)
    else:
        date = context.almanac.calendar(written.calendar).from_jdn(written.jdn)
    source = _by_table(written.calendar) or GREGORIAN
    usual = (TABULAR, GREGORIAN, JULIAN) if source in (GREGORIAN, JULIAN) else (GREGORIAN,)
    targets = (_by_table(request.target), *(calendar for calendar in usual if calendar.covers(written.jdn)))
    target = next((calendar for calendar in targets if calendar and calendar is not source), GREGORIAN)
    return Question(context, written, date, written.jdn, source, target, request.target == "julian_day")


def _by_table(key: str | None) -> Calendar | None:
    calendar = CALENDARS.get(key or "")
    return TABULAR if key == HIJRI or calendar in TABULAR_RULES else calendar
