"""A cell as a time of day. How a bare number is meant is settled for a whole sheet, as its `Notation`."""

import re
from collections import Counter
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from bot.sheets.deadline import check_time
from bot.sheets.timetable.model import DAY_MIN
from bot.sheets.timetable.words import Term, terms, tokens

HALF_DAY_MIN = DAY_MIN // 2

_AM = r"a\.?\s?m\.?|a|ص|صبح|صباحا\S?|ق\.?\s?ظ\.?|pg"
_PM = r"p\.?\s?m\.?|p|م|شام|رات|دوپہر|مساء\S?|عصر|شب|ب\.?\s?ظ\.?|ptg|mlm"
HALF_OF_DAY = re.compile(f"{_AM}|{_PM}", re.IGNORECASE)
_TIME = re.compile(
    rf"""(?:(?P<date>\d{{1,4}}[-/.]\d\d?[-/.]\d{{1,4}}),?[T ])?
    (?:(?P<am_first>ص)[ ]?|(?P<pm_first>م)[ ]?)?
    (?P<hour>\d\d?)
    (?:[ ]?(?P<mark>[:.,;h٫،'\-∶]|(?<=\d)[ ](?=\d\d))[ ]?(?P<minute>\d\d?)(?:[:.](?P<second>\d\d)(?:\.\d+)?)?)?
    [ ]?(?:(?P<am>{_AM})|(?P<pm>{_PM})|h|hrs?|uhr|wib|wita?|z|[+-]\d\d:?\d\d)?
    [ ]?(?:\([^\d)]*\)|\([+-]\d+\))?[*†,; ]*""",
    re.IGNORECASE | re.VERBOSE,
)
_COMPACT = re.compile(r"(\d\d?)([0-5]\d)")
_DECIMAL = re.compile(r"(?:[1-9]|0[1-9]|1\d|2[0-3])[.,٫](\d+)")
_DAY_FRACTION = re.compile(r"[01]?[.,]\d+")
_LONG_FRACTION = re.compile(r"0?[.,]\d{3,}")
_DITTO = re.compile(r"[\"'“”„‘’`´″′〃,،/|^=~ ]+|[-\"]*(?:do|//|\")[-\"]*|\.\.+|[↓⇓⬇]", re.IGNORECASE)
_DASH = re.compile(r"[-–—_.x ]+|n/?a|nan|null|none", re.IGNORECASE)
_DECIMAL_MARKS = ".,٫،"
_LONGEST_WAIT_MIN = 90
_MOST_SLIPS = 0.05  # in decimal hours, four fractions in ten are no minutes


class Notation(Enum):
    COLON = auto()  # 5:40
    DECIMAL = auto()  # 5.40, which a spreadsheet shortens to 5.4, and 1.00 to 1
    COMPACT = auto()  # 540
    DAY_FRACTION = auto()  # 0.236111, a spreadsheet's time that has lost its format


class Clock(NamedTuple):
    """`marked` says that the cell has am or pm, which `hour` includes. A `short` minute has a single digit.

    Seconds are dropped, as the spreadsheet drops them when it shows the time.
    """

    hour: int
    minute: int
    marked: bool = False
    short: bool = False
    dated: bool = False

    @property
    def minutes(self) -> int:
        return 60 * self.hour + self.minute

    @property
    def sure(self) -> bool:
        """Whether it is on the 24-hour clock for certain."""
        return not self.marked and not 1 <= self.hour <= 12


def notation_of(cells: Iterable[str]) -> Notation:
    """Dates and years can look like any notation but the colon, so a few colons are enough."""
    counts = Counter[Notation]()
    for cell, count in Counter(cells).items():
        if _LONG_FRACTION.fullmatch(cell):
            counts[Notation.DAY_FRACTION] += count
        elif _COMPACT.fullmatch(cell):
            counts[Notation.COMPACT] += count
        elif (match := _TIME.fullmatch(cell)) and (match["mark"] or "-") != "-" and not match["date"]:
            is_decimal = match["mark"] in _DECIMAL_MARKS
            counts[Notation.DECIMAL if is_decimal else Notation.COLON] += count if is_decimal else 2 * count
        elif match and match["date"]:
            counts[Notation.COLON] += count
    return max(Notation, key=counts.__getitem__)


def decimal_hours(cells: Iterable[str]) -> list[str]:
    """The cells such as 5.67, if they are too many to be slips. The sheet's 5.25 may then be a quarter past."""
    fractions = [(cell, match[1]) for cell in cells if (match := _DECIMAL.fullmatch(cell))]
    has_only_tenths = all(len(digits) == 1 for _, digits in fractions)  # elsewhere 5.7 may be 5:07
    odd = [cell for cell, digits in fractions if int(digits) >= (6 if has_only_tenths else 60)]
    return odd if len(odd) > max(_MOST_SLIPS * len(fractions), 1) else []


@lru_cache(maxsize=8192)
def read_clock(cell: str, notation: Notation, *, whole_hours: bool = False) -> Clock | None:
    """With `whole_hours`, in a column that is known to hold times, a bare 8 is 8:00."""
    check_time()
    if notation is Notation.DAY_FRACTION and _DAY_FRACTION.fullmatch(cell):
        return Clock(*divmod(round(float(cell.replace(",", ".")) * DAY_MIN) % DAY_MIN, 60))
    if notation is Notation.COMPACT and (compact := _COMPACT.fullmatch(cell)):
        cell = f"{compact[1]}:{compact[2]}"
    match = _TIME.fullmatch(cell)
    if not match or (match["mark"] in ("-", ".") and match["second"] and not (match["am"] or match["pm"])):
        return None
    am, pm = match["am"] or match["am_first"], match["pm"] or match["pm_first"]
    hour, minute, second = (int(match[name] or 0) for name in ("hour", "minute", "second"))
    if hour > 24 or minute > 59 or second > 59 or not (match["minute"] or am or pm or (whole_hours and hour)):
        return None
    marked = bool(am or pm) and 1 <= hour <= 12
    if marked:
        hour = hour % 12 + (12 if pm else 0)
    return Clock(hour % 24, minute, marked, len(match["minute"] or "") == 1, bool(match["date"]))


def is_ditto(cell: str) -> bool:
    return bool(_DITTO.fullmatch(cell)) or (not any(map(str.isdecimal, cell)) and Term.DITTO in terms(cell))


def is_dash(cell: str) -> bool:
    return bool(_DASH.fullmatch(cell))


def read_wait_min(cell: str) -> int | None:
    """A jamaat given as "+5", "10 min after" or "at sunset": the minutes after the prayer's start."""
    numbers, said = [int(token) for token in tokens(cell) if token.isdecimal()], terms(cell)
    if Term.BEFORE in said:
        return None
    if not numbers:
        return 0 if Term.SUNSET in said or {Term.AFTER, Term.ADHAN} <= said else None
    if len(numbers) == 1 and numbers[0] <= _LONGEST_WAIT_MIN and ("+" in cell or Term.MINUTES in said):
        return numbers[0]
    return None


def apart_min(a: float, b: float, period: int = HALF_DAY_MIN) -> float:
    """How far `a` is after `b` on a clock face, or before it if negative."""
    return (a - b + period / 2) % period - period / 2
