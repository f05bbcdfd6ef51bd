"""A mosque's timetable as it was read, and what the reader may be told or must ask."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum

from engine.calendars import Calendar
from engine.places import Place
from engine.prayer import Choices

DAY_MIN = 24 * 60


class Column(StrEnum):
    """In the order of the clean CSV. Of two starts of Asr, `ASR` is the earlier and `ASR_HANAFI` the later."""

    SEHRI_END = "sehri_end"
    FAJR = "fajr"
    FAJR_JAMAAT = "fajr_jamaat"
    SUNRISE = "sunrise"
    DHUHR = "dhuhr"
    DHUHR_JAMAAT = "dhuhr_jamaat"
    ASR = "asr"
    ASR_JAMAAT = "asr_jamaat"
    MAGHRIB = "maghrib"
    MAGHRIB_JAMAAT = "maghrib_jamaat"
    ISHA = "isha"
    ISHA_JAMAAT = "isha_jamaat"
    ASR_HANAFI = "asr_hanafi"
    IFTAR = "iftar"  # only where it stands beside Maghrib
    JUMUAH = "jumuah"
    JUMUAH_2 = "jumuah_2"
    JUMUAH_3 = "jumuah_3"
    TARAWIH = "tarawih"


JAMAAT_OF = {
    Column.FAJR: Column.FAJR_JAMAAT,
    Column.DHUHR: Column.DHUHR_JAMAAT,
    Column.ASR: Column.ASR_JAMAAT,
    Column.MAGHRIB: Column.MAGHRIB_JAMAAT,
    Column.ISHA: Column.ISHA_JAMAAT,
}
JUMUAHS = (Column.JUMUAH, Column.JUMUAH_2, Column.JUMUAH_3)
GATHERINGS = frozenset({*JAMAAT_OF.values(), *JUMUAHS, Column.TARAWIH})


@dataclass(frozen=True)
class Day:
    """`times` are minutes on the clock from the midnight that begins `date`, so an Isha at 00:10 is 1450.

    Any column may be missing on any day, and only Fridays have a Jumu'ah.
    """

    date: date
    times: Mapping[Column, int]
    row: int = 0
    sheet: str = ""


class Doubt(StrEnum):
    """The comments name what a `Note` has beside its rows and days."""

    MAGHRIB_BEFORE_SUNSET = "maghrib_before_sunset"  # column; minutes: at most so early
    SEHRI_AFTER_DAWN = "sehri_after_dawn"  # column; minutes: at most so long after the calculated dawn
    OUT_OF_ORDER = "out_of_order"  # column, which comes before `other`
    JUMP = "jump"  # column; minutes: from the days around it
    MISSED_CLOCK_CHANGE = "missed_clock_change"  # minutes: the sheet is so far ahead of the clocks, or behind if < 0
    CLOCK_FOLLOWED = "clock_followed"  # a perpetual table's rows that move with this year's clock change; minutes
    UNREADABLE_TIME = "unreadable_time"  # column; value. The cell is left empty
    AM_OR_PM = "am_or_pm"  # column; value: marked as the half of the day in which that prayer cannot be
    NO_SUCH_DATE = "no_such_date"  # value. The row has no real date and is left out; the note has no days
    ODD_DATE = "odd_date"  # value: a date or weekday that disagrees with the rows around it, which were followed
    MISSING_DAYS = "missing_days"  # the days have no row; `row` is the next one
    COLUMN_LEFT_OUT = "column_left_out"  # value: its heading. The note has no days
    YEAR_ASSUMED = "year_assumed"  # the file has no year, and that of `first` was taken


@dataclass(frozen=True)
class Note:
    """A warning about the days `first` to `last`, which begin at `row`. Times stay as the sheet has them."""

    doubt: Doubt
    row: int
    first: date | None = None
    last: date | None = None
    column: Column | None = None
    other: Column | None = None
    minutes: int = 0
    value: str = ""
    sheet: str = ""


@dataclass(frozen=True)
class Timetable:
    """`days` are in order and as written. A `perpetual` table covers a whole year and names none.

    `changes_clocks` says that some rows are in summer time and others not, which is known only with a place.
    """

    days: tuple[Day, ...]
    perpetual: bool = False
    notes: tuple[Note, ...] = ()
    changes_clocks: bool = False

    @property
    def columns(self) -> tuple[Column, ...]:
        given = {column for day in self.days for column in day.times}
        return tuple(column for column in Column if column in given)


@dataclass(frozen=True)
class Hints:
    """What is known beside the file. `year` and `first_day` are the first row's, and count where the file is silent.

    `hijri` is the chat's calendar, which proposes the first day of a sheet that has only Hijri dates.
    `choices` give the dawn with which the end of sehri is compared.
    """

    place: Place | None = None
    today: date | None = None
    year: int | None = None
    first_day: date | None = None
    hijri: Calendar | None = None
    choices: Choices = field(default_factory=Choices)


class Question(StrEnum):
    YEAR = "year"  # days and months, but no year
    MONTH = "month"  # day numbers alone
    FIRST_DAY = "first_day"  # no dates, Hijri dates alone, or dates that can be read in two ways


class QuestionError(Exception):
    """The file cannot say. Every question is answered by reading again with `Hints.first_day`.

    `options` are up to four first days that fit the sheet, the likeliest first. There may be none.
    """

    def __init__(self, question: Question, options: tuple[date, ...] = ()) -> None:
        super().__init__(question)
        self.question, self.options = question, options
