"""Dates in digits alone, and Julian days."""

from bot.model import Assumed, When
from bot.reading.dates.marks import HIJRI_YEARS, WESTERN_YEARS
from bot.reading.dates.roman import numeral
from bot.reading.dates.written import Weight, Written
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag

_SEPARATORS = frozenset({"/", "-", ".", "_", ",", ""})
_MONTH_FIRST_COUNTRIES = frozenset({"US", "PH", "PR", "GU", "VI", "AS", "MP", "FM", "MH", "PW"})
_JULIAN_DAY_DIGITS = 5


def take_numeric_dates(sentence: Sentence, situation: Situation) -> list[Written]:
    dates = []
    for index in sentence.numbers():
        if written := _three_parts(sentence, index, situation) or _run_together(sentence, index):
            sentence.use(index, written.last)
            dates.append(written)
    return dates


def take_two_part_date(sentence: Sentence, situation: Situation) -> list[Written]:
    """25/12 or 12/2026. Scores and fractions look the same, so these weigh nothing."""
    for index in sentence.numbers():
        one, other = sentence[index], sentence[index + 1]
        if not (one.digits and other.digits and other.gap in ("/", "-")):
            continue
        first, second = one.number or 0, other.number or 0
        if one.digits <= 2 and other.digits <= 2:
            readings = _in_either_order(sentence, situation, When(month=second, day=first))
        elif sorted((one.digits, other.digits)) in ([1, 4], [2, 4]) and min(first, second) <= 12:
            readings = [When(year=max(first, second), month=min(first, second))]
        else:
            continue
        sentence.use(index, index + 1)
        return [Written(index, index + 1, readings)]
    return []


def take_julian_day(sentence: Sentence) -> list[Written]:
    for mark in sentence.find(Tag.CALENDAR, "julian_day"):
        index = sentence.skip(mark + 1, 1, Tag.FILLER, Tag.OF, Tag.PRESENT)
        if sentence[index].digits and not sentence.follows(mark, Tag.TO) and _stands_alone(sentence, index):
            return [_julian_day(sentence, index, mark)]
        index = mark - 1 - (sentence[mark - 1].gap == ".")
        if sentence[index].digits >= _JULIAN_DAY_DIGITS:
            return [_julian_day(sentence, index, mark)]
    return []


def _stands_alone(sentence: Sentence, index: int) -> bool:
    following = sentence[index + 1]
    is_part = following.gap in ("/", "-") or sentence[index + 2].gap == "." or Tag.MONTH in following
    return sentence[index].digits >= _JULIAN_DAY_DIGITS or not (is_part or sentence.has(Tag.MONTH))


def _julian_day(sentence: Sentence, index: int, mark: int) -> Written:
    whole, fraction = sentence[index], sentence[index + 1]
    has_fraction = fraction.gap == "." and fraction.digits > 0
    value = float(f"{whole.number}.{fraction.text if has_fraction else 0}")
    first, last = min(index, mark), max(index + has_fraction, mark)
    sentence.use(first, last)
    is_negative = whole.gap.endswith(" -")
    return Written(first, last, [When(julian_day=-value if is_negative else value)], Weight.FULL)


def _three_parts(sentence: Sentence, index: int, situation: Situation) -> Written | None:
    left, middle, right = sentence[index], sentence[index + 1], sentence[index + 2]
    month = (
        middle.number if 0 < middle.digits <= 2 else numeral(middle.text) if right.digits == 4 else None
    )  # 28.xi.2022
    if month is None or not right.digits or not (middle.digits or middle.gap.strip()):
        return None
    separator = middle.gap.strip()
    if not (separator in _SEPARATORS and right.gap.strip() == separator):
        return None
    shorter, longer = sorted((left.digits, right.digits))
    if not (0 < shorter <= 2 and 2 <= longer <= 5) or (separator in ("", ",") and longer != 4):
        return None
    if _runs_on(sentence, index, separator) or (not separator and sentence.has(Tag.MONTH)):
        return None
    first, last = left.number or 0, right.number or 0
    if left.digits > 2 or (first > 31 and longer == 2):
        is_negative = index == 0 and left.gap.endswith("-") and left.digits == 4 and left.text.startswith("0")
        readings = [When(year=-first if is_negative else first, month=month, day=last)]
    else:
        readings = _in_either_order(sentence, situation, When(year=last, month=month, day=first))
    weight = Weight.FULL if longer == 4 and separator else Weight.FAINT if separator == "." else Weight.FAIR
    if longer != 4 and (month > 31 or min(first, last) > 31):
        return None
    return Written(index, index + 2, readings, weight, short_year=longer == 2, year_first=left.digits > 2)


def _run_together(sentence: Sentence, index: int) -> Written | None:
    """YYYYMMDD, as in official records."""
    if sentence[index].digits != 8:
        return None
    year, month, day = (
        int(part) for part in (sentence[index].text[:4], sentence[index].text[4:6], sentence[index].text[6:])
    )
    is_date = (year in HIJRI_YEARS or year in WESTERN_YEARS) and 1 <= month <= 12 and 1 <= day <= 31
    return Written(index, index, [When(None, year, month, day)], Weight.FAINT, year_first=True) if is_date else None


def _runs_on(sentence: Sentence, index: int, separator: str) -> bool:
    """Whether the three numbers are part of a longer run, as in an address or a telephone number."""
    before, after = sentence[index - 1], sentence[index + 3]
    gaps = [gap for word, gap in ((before, sentence[index].gap), (after, after.gap)) if word.digits]
    return any(gap == (separator or " ") for gap in gaps)


def _in_either_order(sentence: Sentence, situation: Situation, day_first: When) -> list[When]:
    day, month, year = day_first.day or 0, day_first.month or 0, day_first.year
    is_western = year is None or year < 100 or HIJRI_YEARS.stop <= year
    if day == month or day > 12 or not is_western:
        return [day_first]
    as_written = When(None, year, month, day, assumed=frozenset({Assumed.DAY_FIRST}))
    swapped = When(None, year, day, month, assumed=frozenset({Assumed.MONTH_FIRST}))
    if month > 12:
        return [swapped if month <= 31 else day_first]
    if sentence.usage.day_first:
        return [as_written]
    if situation.country is None:
        return [day_first, When(None, year, day, month)]
    return [swapped if situation.country in _MONTH_FIRST_COUNTRIES else as_written]
