"""So many days of a kind."""

from bot.locales import Words
from bot.meaning.days import FASTS, Holidays, Starts, Weekdays, Weekend, WorkingDays
from bot.meaning.when import Days
from engine.days import FRIDAY


def amount_of(days: Days, count: int, words: Words) -> str:
    match days:
        case Weekdays(weekdays) if weekdays == {FRIDAY}:
            return words("answer-fridays", count=count)
        case Weekdays(weekdays) if len(weekdays) == 1:
            return words("answer-weekdays", count=count, weekday=words.weekday(min(weekdays)))
        case WorkingDays():
            return words("answer-working-days", count=count)
        case Starts(Weekend()):
            return words("answer-weekends", count=count)
        case Holidays():
            return words("answer-holidays", count=count)
    return words("answer-fasts", count=count) if days == FASTS else words.amounts(days=count)
