"""The keys of `taqwim ask --json` that every intent shares."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.dates import Resolved, resolve
from bot.model import LAST, FlatRequest, Intent, When
from bot.model.almanac import HIJRI, Almanac
from engine.calendars import NoSuchDateError, OutOfRangeError
from engine.days import WEEKDAYS, weekday_of

_DAY_CALENDARS = ("gregorian", "julian", HIJRI, "solar_hijri", "saka", "hebrew", "coptic")
_FILED_UNDER = {"sehri": "fajr", "iftar": "maghrib"}
_ABOUT_TODAY = {Intent.PRAYER_TIMES, Intent.QIBLA, Intent.MOON}


@dataclass(frozen=True, eq=False)
class _DayFacts(Mapping[str, object]):
    """Worked out only if read, since a chat never shows them. A calendar that does not reach the day is left out."""

    jdn: int
    almanac: Almanac

    @cached_property
    def _facts(self) -> dict[str, object]:
        facts: dict[str, object] = {"jdn": self.jdn, "weekday": WEEKDAYS[weekday_of(self.jdn)]}
        for key in _DAY_CALENDARS:
            if (calendar := self.almanac.calendar(key)).covers(self.jdn):
                facts[key] = list(date := calendar.from_jdn(self.jdn))
                if key == HIJRI:
                    facts["hijri_basis"] = self.almanac.hijri.basis(date.year, date.month).value
                    if source := self.almanac.month_source(date.year, date.month):
                        facts["hijri_source"] = source
        return facts

    def __getitem__(self, key: str) -> object:
        return self._facts[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._facts)

    def __len__(self) -> int:
        return len(self._facts)


def day_facts(jdn: int, almanac: Almanac) -> Mapping[str, object]:
    return _DayFacts(jdn, almanac)


def shared_facts(request: FlatRequest, context: Context, *, with_day: bool) -> dict[str, object]:
    facts: dict[str, object] = {"intent": request.intent.value}
    resolved, is_clear = None, not (request.readings or request.problem or request.intent is Intent.NONE)
    is_needed = with_day or _names_day_in_words(request.when)
    if is_clear and is_needed and (request.when or request.intent in _ABOUT_TODAY):
        with suppress(NoSuchDateError, OutOfRangeError, RefusalError):
            resolved = resolve(request.when, context)
    if asked := _asked(request, resolved):
        facts["asked"] = asked
    if resolved and with_day:
        facts["day"] = day_facts(resolved.jdn, context.almanac)
    if (place := context.almanac.place) and is_clear:
        facts["place"] = {name: getattr(place, name) for name in ("name", "country", "lat", "lon", "tz")}
    elif request.country:
        facts["place"] = {"country": request.country}
    return facts


def _names_day_in_words(when: When | None) -> bool:
    """Such as "the last day", or "the first Monday of Rajab"."""
    return when is not None and (when.day == LAST or bool(when.nth and when.month))


def _asked(request: FlatRequest, resolved: Resolved | None) -> dict[str, object]:
    asked: dict[str, object] = {
        "target": request.target,
        "prayer": _FILED_UNDER.get(request.prayer or "", request.prayer),
        "occasion": request.occasion,
    }
    if when := request.when:
        asked |= {"calendar": when.calendar, "year": when.year, "month": when.month, "day": when.day}
        asked["occasion"] = request.occasion or when.occasion
        if _names_day_in_words(when):
            asked["day"] = resolved.day if resolved else None
    return {key: value for key, value in asked.items() if value is not None}
