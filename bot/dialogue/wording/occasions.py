"""A named day, night or stretch in one line."""

from collections.abc import Sequence

from bot.dialogue.context import Context
from bot.dialogue.wording.cautions import is_guessed
from bot.dialogue.wording.nights import evening_at_hand
from bot.dialogue.wording.whens import civil_days, dated_line, short_day
from bot.resolving.named import resolved_of
from engine.months.named_days import Occurrence

_YEAR_DAYS = 354


def headline(found: Occurrence, context: Context, name: str | None = None) -> str:
    """Its name, its days, and how far off it is."""
    is_tonight = found.is_night and found.days[0] in (context.day_now, context.day_now - 1)
    is_tonight = is_tonight and found.days[0] >= evening_at_hand(context)
    days = civil_days(found.days, context, is_night=found.is_night)
    line = _line(found, name, days, context, is_over=found.days[-1] < context.today and not is_tonight)
    countdown = context.words("occasion-tonight") if is_tonight else _countdown(found.days, context)
    return f"{line} ({countdown})" if countdown else line


def in_one_line(found: Sequence[Occurrence], context: Context) -> str:
    """Single days or nights that share a name."""
    return _line(
        found[0], None, listed(found, context), context, is_over=found[-1].days[-1] < context.today, is_list=True
    )


def listed(found: Sequence[Occurrence], context: Context) -> str:
    days = context.words.join(short_day(each.days[0], context) for each in found)
    return context.words("answer-evenings-of", days=days) if found[0].is_night else days


def _countdown(days: range, context: Context) -> str | None:
    ahead = days[0] - context.day_now
    if ahead < -_YEAR_DAYS or (ahead < 0 and context.day_now in days):
        return None
    if ahead in (0, 1):
        return context.words("occasion-tomorrow" if ahead else "occasion-today")
    return context.words("occasion-ahead" if ahead > 0 else "occasion-ago", count=abs(ahead))


def _line(
    found: Occurrence, name: str | None, days: str, context: Context, *, is_over: bool, is_list: bool = False
) -> str:
    return dated_line(
        name or context.words.occasion(found.key),
        days,
        guessed=is_guessed(resolved_of(found, context.almanac)),
        is_past=is_over,
        is_span=is_list or len(found.days) > 1,
        context=context,
    )
