"""Puts what is said relative to today, or to another date, together with the dates that were found."""

from dataclasses import replace

from bot.model import LAST, When
from bot.reading.dates import marks, named, relative, shifts
from bot.reading.dates.shifts import Shift
from bot.reading.dates.written import Weight, Written, is_month, is_ramadan
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag
from engine.days import WEEKDAYS, weekday_of


def add_relative_dates(
    sentence: Sentence, situation: Situation, found: list[Written], year: Shift | None, looks_ahead: bool
) -> int | None:
    """Adds what is said relative to today. Returns a weekday that qualifies a month or a year."""
    week, year = shifts.take_week_step(sentence), year or shifts.take_year_step(sentence)
    if found and found[0].when.month and found[0].when.year is None and not found[0].is_relative:
        _step_named_month(sentence, situation, found[0])
    day_word = relative.take_day_word(sentence, looks_ahead=looks_ahead)
    if (
        day_word
        and found
        and Tag.REMIND in sentence.said
        and (day_word[0].first < found[0].first or is_month(found[0].when))
    ):
        found[:0] = day_word  # the other is in the reminder's text
    if found and is_month(found[0].when) and found[0].when.months and (day_word or _says_this_day(sentence)):
        found[0].readings = [When(days=day_word[0].when.days if day_word else 0, months=found[0].when.months)]
    weekdays = [] if looks_ahead and _is_of_fasts(sentence) else relative.take_weekday(sentence)
    weekday = weekdays[0].when.weekday if weekdays else None
    if not found or sentence.has(Tag.BETWEEN):
        found += day_word or weekdays or ([] if found else named.take_day_alone(sentence))
    elif weekday is not None and found[0].when.day and found[0].when.weekday is None:
        found[0].amend(weekday=weekday)
    if week and weekday is not None and found[0].is_relative and not day_word:
        found[0].readings = [
            When(days=week.days + _into_week(weekday, sentence) - _into_week(situation.today, sentence))
        ]
    elif week and (day_word or not found):
        _apply(week, sentence, found)
    if year and found:
        found[0].readings = [_in_year(when, year, situation) for when in found[0].readings]
        found[0].year_is_said = True
    elif year and _says_this_day(sentence):
        found.append(Written(year.first, year.last, [When(years=year.years)], is_relative=True))
    elif year:
        found.append(
            Written(year.first, year.last, [When(years=year.years, span="year")], is_relative=True, year_is_said=True)
        )
    return weekday


def count_from(sentence: Sentence, situation: Situation, found: list[Written], shift: Shift) -> None:
    """Moves the first date, or with none an occasion or today."""
    _apply(shift, sentence, found)
    if shift.calendar and found:
        found[0].readings = [_counted_in(shift.calendar, when, situation) for when in found[0].readings]


def give_calendar(written: Written, target: str | None, sentence: Sentence) -> None:
    """Puts "next month" in the calendar that the sentence names, or else in its language's everyday one."""
    when = written.when
    counts_in_calendar = when.span or when.day
    if counts_in_calendar and target not in (None, *marks.TARGETS_ONLY):
        written.amend(calendar=target)
    elif counts_in_calendar or (when.calendar is None and (when.months or when.years)):
        written.amend(calendar=sentence.usage.everyday_calendar)


def _apply(shift: Shift, sentence: Sentence, found: list[Written]) -> None:
    if not found:
        # The reminder of an occasion comes on its eve as it is.
        occasions = () if sentence.has(Tag.REMIND) and shift.days == -1 else sentence.take(Tag.OCCASION)
        if not occasions and sentence.has(Tag.OCCASION):
            return
        anchors = [When(occasion=key) for key in occasions] or [When()]
        found.append(
            Written(
                shift.first, shift.last, anchors, Weight.FAINT if occasions else Weight.NONE, is_relative=not occasions
            )
        )
    elif found[0].when.month is None and found[0].when.year and sentence.has(Tag.OCCASION):
        found[0].readings = [replace(found[0].when, occasion=key) for key in sentence.take(Tag.OCCASION)]
    elif is_month(found[0].when) and shift.days > 0:  # what is after a month is after its end
        found[0].amend(day=LAST, span=None)
    elif is_ramadan(found[0].when) and found[0].when.year is None:
        found[0].readings = [When(occasion="ramadan")]
    if found[0].when.month or found[0].when.occasion:
        found[0].weight = max(found[0].weight, Weight.FAINT)
    found[0].readings = [shift.moving(when) for when in found[0].readings]


def _counted_in(calendar: str, when: When, situation: Situation) -> When:
    """The same day in the calendar whose months and years are to be counted from it."""
    if when.calendar in (None, calendar) or when.month is None or when.day in (None, LAST):
        return when if when.month else replace(when, calendar=calendar)
    year = situation.today_in(when.calendar).year if when.year is None else when.year
    jdn = situation.almanac.calendar(when.calendar).to_jdn(year, when.month, when.day)
    year, month, day = situation.almanac.calendar(calendar).from_jdn(jdn)
    return replace(when, calendar=calendar, year=year, month=month, day=day, assumed=frozenset())


def _is_of_fasts(sentence: Sentence) -> bool:
    """Weekdays then name the fasts, whose reminder is on the eve. One for the morning is on the day itself."""
    return sentence.has(Tag.FAST) and not any(word.meant(Tag.HALF_DAY, "am") for word in sentence.words)


def _into_week(jdn: int, sentence: Sentence) -> int:
    return weekday_of(jdn - WEEKDAYS.index(sentence.usage.week_starts))


def _says_this_day(sentence: Sentence) -> bool:
    return any(Tag.THIS in sentence[index - 1] for index in sentence.find(Tag.UNIT, "day"))


def _in_year(when: When, step: Shift, situation: Situation) -> When:
    if when.year is not None:
        return when
    if when.month and when.calendar and not is_ramadan(when):
        return replace(when, year=situation.today_in(when.calendar).year + step.years)
    return step.moving(when)


def _step_named_month(sentence: Sentence, situation: Situation, written: Written) -> None:
    """Puts "next March" and "last 5 May" on that side of today."""
    for index in (written.first - 1, written.last + 1):
        for tag in (Tag.NEXT, Tag.PREVIOUS):
            if tag in sentence[index] and not sentence[index + 1].any(Tag.UNIT, Tag.PRAYERS):
                today, when = situation.today_in(written.when.calendar or "gregorian"), written.when
                step = named.STEPS[tag]
                ahead_by = (when.month or 0) - today.month or (when.day or today.day) - today.day
                written.amend(year=today.year + (step if ahead_by * step <= 0 else 0))
                sentence.use(index)
                return
