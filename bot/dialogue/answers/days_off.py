"""Public holidays, said with what they rest on."""

from collections.abc import Collection, Sequence

from bot.dialogue.context import Context
from bot.dialogue.wording.whens import civil_days, dated_line
from bot.resolving.named import weekend
from engine.months.named_days import Holiday


def is_forecast(holiday: Holiday) -> bool:
    return holiday.is_estimate or (holiday.rests_on is not None and holiday.rests_on.is_forecast)


def holiday_lines(found: Sequence[Holiday], context: Context) -> list[str]:
    """A line for each run of days with one name."""
    runs: list[tuple[Holiday, range]] = []
    for holiday in found:
        goes_on = runs and runs[-1][1].stop == holiday.jdn and runs[-1][0].keys == holiday.keys != ()
        first = runs.pop()[0] if goes_on else holiday
        runs.append((first, range(first.jdn, holiday.jdn + 1)))
    return [
        dated_line(
            context.words.holiday(holiday),
            civil_days(days, context),
            guessed=is_forecast(holiday),
            is_past=holiday.jdn < context.today,
            is_span=len(days) > 1,
            context=context,
        )
        for holiday, days in runs
    ]


def holiday_note(context: Context) -> str:
    return context.words("answer-holiday-note", country=context.words.country(context.almanac.country or ""))


def working_days_note(days: range, context: Context, weekdays: Collection[int] = ()) -> str:
    """What was left out: the holidays, and those `weekdays` or else the weekend."""
    words, almanac = context.words, context.almanac
    days_off = words.join(words.weekday(weekday) for weekday in sorted(weekdays or weekend(almanac)))
    if almanac.country and almanac.holidays(days[:1] or range(context.today, context.today + 1)) is not None:
        return words("answer-without-holidays", weekend=days_off, country=words.country(almanac.country))
    return words("answer-without-weekends", weekend=days_off)
