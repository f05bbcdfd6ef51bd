"""Which civil day a night, or "tomorrow" said after midnight, belongs to."""

from dataclasses import replace

from bot.model import When
from bot.reading.clock import Clock
from bot.reading.dates.written import RAMADAN, Weight, Written
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag

_BEFORE_SUNRISE = ("sehri", "fajr", "sunrise")
_AFTER_SUNSET = ("maghrib", "iftar", "isha")
_OF_THE_NIGHT = {"midnight", "last_third"}
_SMALL_HOURS_END, _NIGHT_ENDS_HOUR = 4, 7
_NIGHTS_OF_QADR = range(19, 30, 2)


def in_lunar_month(sentence: Sentence, situation: Situation, written: Written) -> None:
    """A bare day is the Hijri month's in "the 27th night" and "چاند کی 14". In Ramadan, "iftar on the 27th" may be."""
    day = written.when.day
    if day is None or not written.is_relative or written.when != When(day=day):
        return
    is_night, is_moons = Tag.NIGHT in sentence.said, Tag.MOON in sentence[written.first - 2]
    is_of_fast = not {"sehri", "iftar"}.isdisjoint(sentence.all_of(Tag.PRAYER))
    if not (is_night or is_moons or is_of_fast) or sentence.has(Tag.EVERY, Tag.REPEAT):
        return
    month = situation.today_in("hijri").month
    lunar = replace(RAMADAN, day=day) if is_night and day in _NIGHTS_OF_QADR else When("hijri", month=month, day=day)
    if is_night or is_moons:
        written.readings, written.is_relative, written.weight = [lunar], False, Weight.FAIR
        sentence.take(Tag.MOON)
    elif month == RAMADAN.month:
        written.readings, written.is_relative = [lunar, When(sentence.usage.everyday_calendar, day=day)], False


def settle_night(sentence: Sentence, situation: Situation, written: Written, clocks: list[Clock]) -> None:
    """For a prayer or a reminder, whose hour tells on which side of midnight it falls."""
    when, prayer = written.when, next(iter(sentence.all_of(Tag.PRAYER)), None)
    hour = situation.now.astimezone(situation.almanac.zone).hour
    if clocks:
        is_morning = clocks[0].hour < 12 and (clocks[0].is_exact or Tag.WAKE in sentence.said)
        is_early = is_morning and clocks[0].hour < _NIGHT_ENDS_HOUR
    else:
        is_morning = is_early = prayer in _BEFORE_SUNRISE
    if when == When(days=when.days) and Tag.DAYS in sentence[written.first].listed and len(written.readings) == 1:
        beside = (sentence[written.first], sentence[written.last + 1])
        if not any(word.meant(Tag.HALF_DAY, "night") for word in beside):
            if when.days == 1 and is_morning and hour < _SMALL_HOURS_END:
                written.readings = [When(), when]
        elif is_early and (when.days or hour >= (clocks[0].hour + 1 if clocks else _NIGHT_ENDS_HOUR)):
            written.amend(days=when.days + 1)
        elif not when.days and hour < _SMALL_HOURS_END and not _OF_THE_NIGHT.isdisjoint(sentence.all_of(Tag.SUN)):
            written.amend(days=-1)
    elif not is_early and (prayer in _AFTER_SUNSET or Tag.REMIND in sentence.said):
        _to_the_eve(sentence, written)


def _to_the_eve(sentence: Sentence, written: Written) -> None:
    """The night of a Hijri date, and شب جمعه, begin on the day before."""
    when = written.when
    nights = [index for index in range(written.first - 1, written.last + 3) if Tag.NIGHT in sentence[index].listed]
    if nights and when.calendar == "hijri" and when.day:
        written.amend(**({"day": when.day - 1} if when.day > 1 else {"days": when.days - 1}))
    elif nights and nights[0] < written.first and when.weekday is not None and when.month is None:
        written.amend(weekday=(when.weekday - 1) % 7)
