"""Which night "tonight" is."""

from bot.dialogue.context import Context
from bot.meaning.when import Night, days_from_today

TONIGHT = Night(days_from_today(1))


def evening_at_hand(context: Context) -> int:
    """The day on whose evening it begins. Until dawn that is yesterday."""
    almanac, today = context.almanac.sited(), context.today
    dawn = almanac.prayers(today).times["fajr"] if almanac.day_of(context.said_at) == today else None
    return today - (dawn is not None and context.said_at < dawn)
