"""Lengths of time that move a date: 3 weeks ago, 40 days after 3 Safar, the Friday before Ramadan."""

from dataclasses import dataclass, replace

from bot.model import When
from bot.reading.clock import Duration, duration_at
from bot.reading.dates.named import step_around
from bot.reading.dates.written import Written
from bot.reading.words import Sentence, Tag, Word

_FORTIETH = 40  # needs no noun: چهلم, چالیسواں
_DAYS = {"day": 1, "week": 7}
_UNITS = (*_DAYS, "month", "year")


@dataclass(frozen=True)
class Shift:
    first: int
    last: int
    days: int = 0
    months: int = 0
    years: int = 0
    onto: int | None = None
    calendar: str | None = None  # whose months and years, if that was said

    def moving(self, when: When) -> When:
        days, months, years = when.days + self.days, when.months + self.months, when.years + self.years
        return replace(when, days=days, months=months, years=years, onto=when.onto if self.onto is None else self.onto)


def take_shift(sentence: Sentence) -> Shift | None:
    """A length of time with a direction: "3 weeks ago", بعد يومين, "+ 40 days"."""
    for index in sorted({*sentence.find(Tag.UNIT), *sentence.find(Tag.DURATION)}):
        durations = _durations_from(sentence, index)
        if not durations:
            continue
        first, last = durations[0].first, durations[-1].last
        is_counted = first < last or Tag.DURATION in sentence[first]
        named = [at for at in (index - 1, index + 1) if _names_its_calendar(sentence[at], durations[0])]
        first, last = min([first, *named]), max([last, *named])
        if direction := _direction(sentence, first, last, is_counted):
            sign, position = direction
            first, last = min(first, position), max(last, position)
            calendar = sentence[named[0]].value(Tag.CALENDAR) if named else None
            for at in set(range(first, last + 1)).difference(named):  # the calendar is asked for as well
                sentence.use(at)
            return replace(_shift(first, last, durations, sign), calendar=calendar)
    return None


def take_weekday_shift(sentence: Sentence, found: list[Written]) -> Shift | None:
    """Reads "the second Friday after 10 Muharram", "عید کے بعد پہلا جمعہ", "3 Fridays ago", "the Friday after next"."""
    for index in sentence.find(Tag.WEEKDAY):
        count = sentence[index - 1].number
        is_ranked = count is not None or Tag.FINAL in sentence[index - 1]
        first, after = index - is_ranked, sentence.skip(index + 1, 1, Tag.FILLER, Tag.RANK)
        count = count or (sentence[index + 1].number if after > index + 1 else None)
        before = sentence.skip(first - 1, -1, Tag.FILLER, Tag.OF, Tag.NEXT)
        if sign := _sign(sentence[after]):
            anchor, last = sentence.skip(after + 1, 1, Tag.FROM, Tag.FILLER), after
            if Tag.UNIT not in sentence[anchor + 1] and (Tag.NEXT if sign > 0 else Tag.PREVIOUS) in sentence[anchor]:
                count, last = 2, anchor
            elif not (_is_anchor(sentence, anchor, found) or (count and Tag.ORDINAL not in sentence[first])):
                continue
        elif (sign := _sign(sentence[before])) and sentence[before - 1].any(Tag.OF, Tag.FROM_AFTER):
            first, last = before, index
            if not _is_anchor(sentence, before - 2, found):
                continue
        else:
            continue
        weekday = int(sentence[index].all_of(Tag.WEEKDAY)[0])
        sentence.use(first, last)
        return Shift(first, last, days=sign * (7 * (count or 1) - 6), onto=weekday)
    return None


def take_later_day(sentence: Sentence, written: Written, target: str | None) -> Shift | None:
    """Reads "died on 3 December, when is the 40th day" and "born in 1990, when do I turn 60"."""
    if not (written.when.day and written.when.month and sentence.has(Tag.WHEN)):
        return None
    for index in sentence.numbers():
        word, unit = sentence[index], sentence[index + 1].value(Tag.UNIT)
        count, last = word.number or 0, index + bool(unit)
        if Tag.ORDINAL in word and (unit == "day" or count == _FORTIETH):
            shift = Shift(index, last, days=count - 1)
        elif sentence.has(Tag.BORN) and (unit == "year" or (unit is None and word.digits == 2)):
            shift = Shift(index, last, years=count, calendar=target if target == "hijri" else None)
        else:
            continue
        sentence.use(index, last)
        return shift
    return None


def has_unread_shift(sentence: Sentence, written: Written) -> bool:
    """Whether a word would move a counted date, as in "a week on Friday" or "the month after next"."""
    if written.when.days and sentence.has(Tag.EXCEPT) and Tag.DAYS not in sentence[written.first].listed:
        return True  # "excluding weekends"
    if not written.is_relative:
        return False
    beside = (sentence[sentence.skip(written.first - 1, -1, Tag.OF)], sentence[written.last + 1])
    return any(
        word.any(Tag.DURATION, Tag.FRACTION)
        or (word.value(Tag.UNIT) == "week" and Tag.WEEKDAY not in word)
        or (word.any(Tag.NEXT, Tag.PREVIOUS) and not _sign(word) and sentence[written.last].listed.get(Tag.AFTER))
        for word in beside
    )


def take_week_step(sentence: Sentence) -> Shift | None:
    # "That day next week" can be spelt just like "day of the week": روز هفته بعد.
    for index in sentence.find(Tag.WEEKDAY_NOUN):
        if sign := (Tag.NEXT in sentence[index + 1]) - (Tag.PREVIOUS in sentence[index + 1]):
            sentence.use(index + 1)
            return Shift(index, index + 1, days=7 * sign)
    for index in sentence.find(Tag.UNIT, "week"):
        first, last, step = step_around(sentence, index)
        if step is not None:
            sentence.use(first, last)
            return Shift(first, last, days=7 * step)
    return None


def take_year_step(sentence: Sentence) -> Shift | None:
    for index in sentence.find(Tag.YEARS):
        return Shift(index, index, years=int(sentence.take(Tag.YEARS)[0]))
    for index in sentence.find(Tag.UNIT, "year"):
        first, last, step = step_around(sentence, index)
        if step is not None:
            sentence.use(first)
            sentence.use(last)
            return Shift(first, last, years=step)
    return None


def _names_its_calendar(word: Word, duration: Duration) -> bool:
    """As in "a lunar year", unlike "in a year in Hijri"."""
    is_own = word.value(Tag.CALENDAR) in ("hijri", "solar_hijri") and word.attached in (None, Tag.FILLER)
    return is_own and duration.unit in ("month", "year")


def _sign(word: Word) -> int:
    return (Tag.AFTER in word) - (Tag.BEFORE in word)


def _is_anchor(sentence: Sentence, index: int, found: list[Written]) -> bool:
    """Whether a day to count from starts or ends there."""
    is_named = sentence[index].any(Tag.OCCASION, Tag.DAYS)
    return is_named or any(written.first <= index <= written.last for written in found)


def _durations_from(sentence: Sentence, index: int) -> list[Duration]:
    """Reads "2 years, 3 months and 5 days"."""
    durations: list[Duration] = []
    while (duration := duration_at(sentence, index)) and duration.unit in _UNITS and len(durations) < len(_UNITS):
        durations.append(duration)
        index += 1 + (Tag.AND in sentence[index + 1])
        if sentence[index].number is not None:
            index += 1
        elif not sentence.follows(index, Tag.AND):
            break
    return durations


def _direction(sentence: Sentence, first: int, last: int, is_counted: bool) -> tuple[int, int] | None:
    """The sign of a shift, and the word that gives it."""
    before, after = sentence.skip(first - 1, -1, Tag.OF, Tag.FROM, Tag.FILLER), sentence.skip(last + 1, 1, Tag.OF)
    names_month = not is_counted and (Tag.MONTH in sentence[last + 1] or sentence[last + 1].number is not None)
    is_asked = not is_counted and Tag.HOW_MANY in sentence[first - 1]
    if names_month or is_asked or (not is_counted and sentence[last + 1].any(Tag.NEXT, Tag.THIS, Tag.OCCASION)):
        return None
    for position in (after, before):
        if sentence[position].any(Tag.AFTER, Tag.BEFORE) and (is_counted or Tag.PREVIOUS not in sentence[position]):
            return (1 if Tag.AFTER in sentence[position] else -1), position
    if is_counted and (sign := sentence[first].gap.strip()) in ("+", "-"):
        return int(f"{sign}1"), first
    if Tag.FROM in sentence[last + 1] and (is_counted or sentence[last + 2].any(Tag.DAYS, Tag.WEEKDAY, Tag.NEXT)):
        return 1, last + 1
    if Tag.IN in sentence[before] and (is_counted or before < first - 1) and not sentence.has(Tag.HOW_MANY):
        return 1, before
    if sentence[first].attached is Tag.IN and (is_counted or sentence.has(Tag.AFTER, Tag.BEFORE)):  # قبل العيد بيومين
        for position in (*sentence.find(Tag.AFTER), *sentence.find(Tag.BEFORE)):
            sign = "+" if Tag.AFTER in sentence[position] else "-"
            sentence.use(position)
            return int(f"{sign}1"), first
    if Tag.FROM in sentence[first - 1] and sentence.has(Tag.PAST) and Tag.DATE not in sentence[first - 2]:  # من أسبوعين
        return -1, first - 1
    return (1, last + 1) if is_counted and Tag.IN_AFTER in sentence[last + 1] else None


def _shift(first: int, last: int, durations: list[Duration], sign: int) -> Shift:
    def total(unit: str) -> int:
        return sign * sum(duration.amount for duration in durations if duration.unit == unit)

    return Shift(first, last, sum(total(unit) * days for unit, days in _DAYS.items()), total("month"), total("year"))
