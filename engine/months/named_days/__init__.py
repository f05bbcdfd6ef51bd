"""Days, nights and stretches that have names, and the days on which a country does not work."""

from engine.months.named_days.dating import HijriMonth, NamedDays, Occurrence
from engine.months.named_days.days_off import Holiday, public_holidays, weekend
from engine.months.named_days.table import NAMED_DAYS, NamedDay, Rank, Tradition

__all__ = [
    "NAMED_DAYS",
    "HijriMonth",
    "Holiday",
    "NamedDay",
    "NamedDays",
    "Occurrence",
    "Rank",
    "Tradition",
    "public_holidays",
    "weekend",
]
