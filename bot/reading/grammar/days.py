"""Kinds of day that can be counted or ranked: Fridays, working days, holidays, fasts."""

from bot.meaning.days import FASTS, Holidays, Weekdays, Weekend, WorkingDays, every
from bot.meaning.when import Days
from bot.reading.chart import Match, Part, rule
from bot.reading.grammar.parts import DAYS
from bot.reading.words import Tag, Word

DAY_LIST = Part[frozenset[Days]]("DAY_LIST")
LEFT_OUT = Part[frozenset[Days]]("LEFT_OUT")


@rule(DAYS, "unit=day? name:weekday")
def weekdays(at: Match, name: Word) -> Days | None:
    is_weeks = name.has(Tag.UNIT) and (at.before.number is not None or at.before.has(Tag.HOW_MANY))
    return None if is_weeks else every(int(name.values(Tag.WEEKDAY)[0]))


@rule(DAYS, "unit=working_day")
def working_days(at: Match) -> Days:
    return WorkingDays()


@rule(DAYS, "weekend")
def weekends(at: Match) -> Days:
    return Weekend()


@rule(DAYS, "unit=day? holiday", "holiday of? unit=day")
def holidays(at: Match) -> Days:
    return Holidays()


@rule(DAYS, "unit=day? of? fast", "fast unit=day")
def fasts(at: Match) -> Days | None:
    return None if at.words[0].has(Tag.OF) else FASTS


@rule(DAY_LIST, "DAYS", "DAYS filler? and|or? filler? others:DAY_LIST")
def day_list(at: Match, days: Days, others: frozenset[Days] = frozenset()) -> frozenset[Days] | None:
    """As in "Saturdays, Sundays and holidays"."""
    return others | {days} if isinstance(days, Weekdays | Weekend | Holidays) and days not in others else None


@rule(LEFT_OUT, "without filler|of* DAY_LIST", "DAY_LIST filler|of* without_after")
def left_out(at: Match, day_list: frozenset[Days]) -> frozenset[Days]:
    return day_list
