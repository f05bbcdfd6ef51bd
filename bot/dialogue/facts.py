"""The keys of `taqwim ask --json` that every intent shares."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from bot.dialogue.context import Context
from bot.meaning import Intent, Request
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import Sign
from bot.meaning.questions import Several
from bot.meaning.trees import first, walk
from bot.meaning.unclear import NotOurs, Partly, UnknownPlace, Unreadable, Which
from bot.meaning.when import LAST, TODAY, Dated, Nth, When, Whole
from bot.model.almanac import HIJRI, Almanac
from engine.days import WEEKDAYS, weekday_of
from engine.months.named_days import NAMED_DAYS
from engine.prayer import PRAYERS

_DAY_CALENDARS = ("gregorian", "julian", HIJRI, "solar_hijri", "saka", "hebrew", "coptic")
_FILED_UNDER = {"sehri": "fajr", "iftar": "maghrib", "sunset": "maghrib", "jumuah": "dhuhr", "tarawih": "isha"}
_TARGETS = ("target", "second", "calendar")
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


def shared_facts(request: Request, context: Context, *, with_day: bool) -> dict[str, object]:
    """`context` looks from the request's place."""
    facts: dict[str, object] = {"intent": request.intent.value}
    subject = request.request if isinstance(request, UnknownPlace) else request
    if asked := _asked(subject, context):
        facts["asked"] = asked
    if isinstance(request, Which | Partly | UnknownPlace | Unreadable | NotOurs):
        return facts
    when = first(When, request) or (TODAY if request.intent in _ABOUT_TODAY else None)
    if with_day and when and (resolved := context.resolve_if_any(when)):
        facts["day"] = day_facts(resolved.jdn, context.almanac)
    if place := context.almanac.place:
        facts["place"] = {name: getattr(place, name) for name in ("name", "country", "lat", "lon", "tz")}
    elif context.almanac.country:
        facts["place"] = {"country": context.almanac.country}
    return facts


def _asked(request: Request, context: Context) -> dict[str, object]:
    """Of several readings, what they all share."""
    if isinstance(request, Which):
        one, *others = (_asked(reading, context) for reading in request.readings)
        return {key: value for key, value in one.items() if all(other.get(key) == value for other in others)}
    request = request.questions[0] if isinstance(request, Several) else request
    nodes = [] if isinstance(request, Partly) else list(walk(request))
    values = [(name, value) for node in nodes for name, value in vars(node).items()]
    prayers = (_FILED_UNDER.get(value, value) for _, value in values if isinstance(value, Sign | Congregation))
    targets = (value for name, value in vars(request).items() if name in _TARGETS and isinstance(value, str))
    asked: dict[str, object] = {
        "target": next(iter(getattr(request, "targets", ())), None) or next(targets, None),
        "prayer": next((str(prayer) for prayer in prayers if prayer in PRAYERS), None),
        "occasion": next((value for name, value in values if name == "key" and value in NAMED_DAYS), None),
    }
    when = next((node for node in nodes if isinstance(node, Dated | Nth)), None)
    if dated := first(Dated, when):
        asked |= {"calendar": dated.calendar, "year": dated.year, "month": dated.month, "day": dated.day}
        if isinstance(dated.within, Whole) and dated.month and (own := context.resolve_if_any(dated)):
            asked["year"] = own.year
        if when and (dated.day == LAST or isinstance(when, Nth)):
            asked["day"] = resolved.day if (resolved := context.resolve_if_any(when)) else None
    return {key: value for key, value in asked.items() if value is not None}
