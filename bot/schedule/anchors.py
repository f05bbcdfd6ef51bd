"""What a reminder's day is counted from, and a key for it that stays the same when a sighting moves the day."""

from dataclasses import dataclass, replace

from bot.meaning.days import During, Either, EveryNth, Eves, InCalendar, Moved, NamedDays, NthOfMonth, Starts
from bot.meaning.trees import walk
from bot.meaning.when import HIJRI, Dated, Days, Named
from bot.resolving import Standpoint, days_among
from bot.resolving.days import following_eve
from engine.months.named_days import NAMED_DAYS, Occurrence


@dataclass(frozen=True)
class Anchor:
    """`day` is the day that the notice is about; of a night, the day whose date it bears."""

    day: int
    key: str
    hijri_month: tuple[int, int] | None = None
    occasion: str | None = None


def follows_moon(days: Days) -> bool:
    for node in walk(days):
        match node:
            case Named(key) | NamedDays(key) | Eves(key) if key is None or _is_lunar(key):
                return True
            case InCalendar(calendar) | Dated(calendar) | NthOfMonth(calendar=calendar) if calendar == HIJRI:
                return True
    return False


def anchor_of(core: Days, jdn: int, at: Standpoint) -> Anchor:
    """`jdn` is one of the days of `core`."""
    match core:
        case Moved(days, by):
            return anchor_of(days, jdn - by, at)
        case Starts(days) | EveryNth(days=days):
            return anchor_of(days, jdn, at)
        case Either(options):
            for number, days in enumerate(options):
                if any(days_among(days, range(jdn, jdn + 1), at)):
                    anchor = anchor_of(days, jdn, at)
                    return replace(anchor, key=f"{anchor.key}/{number}")
        case InCalendar(key, int()) | NthOfMonth(calendar=key) | During(Dated(key, day=int())):
            year, month, _ = at.almanac.calendar(key).from_jdn(jdn)
            return Anchor(jdn, f"{year}-{month}", (year, month) if key == HIJRI else None)
        case Eves(key) if found := following_eve(key, jdn, at.almanac):
            return _of_occurrence(found, found.days.start, at)
        case NamedDays(key) | During(Named(key)):
            for found in at.almanac.named_days.within(key, range(jdn, jdn + 1)):
                return _of_occurrence(found, jdn, at)
    return Anchor(jdn, str(jdn))


def _is_lunar(key: str) -> bool:
    return any(dating.calendar == HIJRI for dating in NAMED_DAYS.get(key, ()))


def _of_occurrence(found: Occurrence, jdn: int, at: Standpoint) -> Anchor:
    day, rests_on = jdn + found.is_night, found.rests_on
    if found.named.is_set or len(found.days) > 1:
        key = "-".join(map(str, at.almanac.named_days.calendar(found.named).from_jdn(day)))
    else:
        key = f"{found.key}:{found.year}"
    return Anchor(day, key, (rests_on.year, rests_on.month) if rests_on else None, found.key)
