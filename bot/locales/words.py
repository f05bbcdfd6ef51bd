"""Messages, numbers, dates and names as one chat reads them."""

from bisect import bisect
from collections.abc import Iterable
from datetime import datetime, time, timedelta, tzinfo
from functools import cache
from zoneinfo import ZoneInfo

from bot.locales import customs
from bot.locales.catalogue import catalogue
from bot.locales.script import DIGITS, FSI, PDI, isolate, right_to_left
from bot.model import Profile
from engine.calendars import CALENDARS, GREGORIAN, Date
from engine.days import WEEKDAYS, weekday_of
from engine.months.named_days import Holiday
from engine.places import Place, local_name

_PERIOD_STARTS = (3, 12, 15, 16, 20)
_PERIODS = ("small_hours", "morning", "noon", "afternoon", "evening", "night")
_ADAR = 12
_REFORM_YEAR = 1582
_FOUR_DIGITS = 1000


class Words:
    """Call it with a message id and its arguments. An `int` argument picks the plural and takes the chat's digits."""

    def __init__(self, language: str, digits: str, clock_hours: int, month_names: str, country: str | None) -> None:
        self.language = language
        self.digit_set = digits
        self.clock_hours = clock_hours
        self.month_names = month_names
        self._country = country or ""
        self._catalogue = catalogue(language, digits)
        self._fixed: dict[str, str] = {}
        self.rtl = self._catalogue.rtl

    def __call__(self, key: str, /, **args: str | int) -> str:
        return self._catalogue.template(key)(args) if args else self._name(key)

    def _name(self, key: str) -> str:
        """A message that varies at most with the chat's country and set of month names."""
        if key not in self._fixed:
            self._fixed[key] = self._catalogue.template(key)({"names": self.month_names, "region": self._country})
        return self._fixed[key]

    def has(self, key: str) -> bool:
        return self._catalogue.has(key)

    def lines(self, *lines: str | None) -> str:
        """A reply's text. None is left out; "" is a blank line, dropped at either end and never doubled."""
        kept = [line for line in lines if line is not None]
        text = "\n".join(line for before, line in zip(["", *kept], kept, strict=False) if line or before).rstrip("\n")
        return right_to_left(text) if self.rtl else text

    def join(self, items: Iterable[str]) -> str:
        """A, B and C."""
        *most, last = items
        return self("name-and", most=self.commas(most), last=last) if most else last

    def commas(self, items: Iterable[str]) -> str:
        return f"{self('name-comma')} ".join(items)

    def ltr(self, text: str) -> str:
        """A formula, a range or a signed figure, in the chat's digits and safe from reordering."""
        return isolate(self.digits(text)) if self.rtl else self.digits(text)

    def typed(self, text: str) -> str:
        """A user's own words, unchanged, and unable to reorder the line around them."""
        return f"{FSI}{text}{PDI}" if self.rtl else text

    def digits(self, text: str | int) -> str:
        return str(text) if self.digit_set == "latin" else str(text).translate(DIGITS[self.digit_set])

    def number(self, value: float, decimals: int = 0, *, signed: bool = False, grouped: bool = False) -> str:
        text = self._figure(value, f"{'+' if signed else ''}{',' if grouped else ''}.{decimals}f")
        return self.ltr(text) if signed or value < 0 else self.digits(text)

    def degrees(self, value: float, decimals: int = 0) -> str:
        return self.ltr(self._figure(value, f".{decimals}f") + "°")

    def _figure(self, value: float, spec: str) -> str:
        text = format(value, spec).replace("-", "−")
        return text if self.digit_set == "latin" else text.replace(".", "٫").replace(",", "٬")

    def time(self, moment: datetime | time, *, seconds: bool = False, bare: bool = False) -> str:
        """In the zone that `moment` carries. `bare` leaves off am and pm, for a table."""
        rest = f"{moment.minute:02}:{moment.second:02}" if seconds else f"{moment.minute:02}"
        if self.clock_hours == 24:
            return self.digits(f"{moment.hour:02}:{rest}")
        clock = self.digits(f"{moment.hour % 12 or 12}:{rest}")
        period = _PERIODS[bisect(_PERIOD_STARTS, moment.hour)]
        return clock if bare else self("name-time", clock=clock, period=self(f"name-period-{period}"))

    def duration(self, length: timedelta) -> str:
        """In hours and whole minutes, rounded down."""
        hours, minutes = divmod(length // timedelta(minutes=1), 60)
        return self.amounts(hours=hours, minutes=minutes)

    def amounts(self, **counts: int) -> str:
        """Of `years`, `months`, `days`, `hours` and `minutes`. Noughts are left out, unless all are."""
        shown = {unit: count for unit, count in counts.items() if count} or {list(counts)[-1]: 0}
        parts = [self(f"name-{unit}", count=count) for unit, count in shown.items()]
        if len(parts) == 3:
            return self("name-three-amounts", first=parts[0], second=parts[1], third=parts[2])
        return self.join(parts)

    def weekday(self, jdn: int) -> str:
        """Also takes a weekday's own number, 0 for Monday."""
        return self(f"name-{WEEKDAYS[weekday_of(jdn)]}")

    def month(self, calendar: str, month: int, year: int | None = None) -> str:
        if calendar == "hebrew" and month == _ADAR and year and len(CALENDARS[calendar].months(year)) > _ADAR:
            return self("name-first-adar")
        family = "gregorian" if calendar in ("julian", "world") else _family(calendar)
        return _listed(self._name(f"name-months-{family}"))[month - 1]

    def year(self, calendar: str, year: int) -> str:
        """With its era, so that it reads back as the same year."""
        western = calendar in ("gregorian", "julian")
        text = self("name-bc", year=1 - year) if western and year < 1 else self.digits(year)
        if calendar == "solar_hijri":
            text = self.digits(f"{year:04}") if year < 100 else text  # "57" is how people write 1357
        if calendar == "gregorian" and year <= _REFORM_YEAR:
            return self("name-era-proleptic", year=text)
        return self(f"name-era-{_family(calendar)}", year=text)

    def month_year(self, calendar: str, year: int, month: int) -> str:
        return f"{self.month(calendar, month, year)} {self._year_after_month(calendar, year)}"

    def day_month(self, calendar: str, month: int, day: int, year: int | None = None) -> str:
        return f"{self('name-first-day') if day == 1 else self.digits(day)} {self.month(calendar, month, year)}"

    def date(self, calendar: str, date: Date) -> str:
        day_month = self.day_month(calendar, date.month, date.day, date.year)
        return f"{day_month} {self._year_after_month(calendar, date.year)}"

    def _year_after_month(self, calendar: str, year: int) -> str:
        """A language's everyday calendar needs no era once the month has told which it is."""
        is_everyday = calendar == customs.UNMARKED_CALENDARS.get(self.language) and year >= _FOUR_DIGITS
        return self.digits(year) if is_everyday else self.year(calendar, year)

    def day(self, jdn: int) -> str:
        """The weekday and the Gregorian date."""
        return self.on_weekday(jdn, self.date("gregorian", GREGORIAN.from_jdn(jdn)))

    def on_weekday(self, jdn: int, date: str) -> str:
        return self("name-dated", weekday=self.weekday(jdn), date=date)

    def calendar(self, key: str) -> str:
        return self(f"name-calendar-{key}")

    def prayer(self, key: str) -> str:
        return self(f"name-prayer-{key}")

    def occasion(self, key: str) -> str:
        return self(f"named-{key}")

    def holiday(self, holiday: Holiday) -> str:
        if not holiday.keys:
            return self.typed(holiday.name) if holiday.name.isascii() else self.digits(holiday.name)
        name = self.join(map(self.occasion, holiday.keys))
        return self("named-in-lieu", name=name) if holiday.in_lieu else name

    def method(self, key: str) -> str:
        return self(f"option-method-{key}")

    def authority(self, key: str) -> str:
        return self(f"option-authority-{key}") if self.has(f"option-authority-{key}") else self.country(key)

    def country(self, code: str) -> str:
        if self.has(f"name-country-{code}"):
            return self(f"name-country-{code}")
        return str(self._catalogue.locale.territories.get(code, code))

    def zone(self, zone: tzinfo | str) -> str:
        """To stand where a city's name would: its country, or its city if the country has several zones."""
        from babel.core import get_global  # slow to load, and most answers name a city instead
        from babel.dates import get_timezone_location

        key = str(zone)
        if key.endswith("UTC"):
            return self("name-utc")
        country = get_global("zone_territories").get(get_global("zone_aliases").get(key, key), "001")
        if not country.isalpha():
            return self.ltr(key)
        if len(get_global("territory_zones")[country]) == 1:
            return self.country(country)
        return get_timezone_location(ZoneInfo(key), self._catalogue.locale, return_city=True)

    def city(self, place: Place) -> str:
        """The place's name, or its coordinates if it has none."""
        return local_name(place, self.language) or place.name or self.ltr(f"{place.lat:.2f}, {place.lon:.2f}")

    def place(self, place: Place) -> str:
        """With its country."""
        return self.commas([self.city(place), self.country(place.country)]) if place.country else self.city(place)


@cache
def _listed(names: str) -> list[str]:
    return names.split(" | ")


def _family(calendar: str) -> str:
    return "hijri" if calendar.startswith("tabular") else calendar


_words = cache(Words)


def words_for(profile: Profile, language: str | None = None) -> Words:
    """In the profile's language, or in a group's second `language`."""
    country = profile.place.country if profile.place else None
    own = language in (None, profile.language)
    language = language or profile.language
    return _words(
        language,
        (own and profile.digits) or customs.usual_digits(language, country),
        profile.clock_hours or customs.usual_clock_hours(language, country),
        profile.month_names or customs.usual_month_names(language, country),
        country,
    )


def language_name(code: str) -> str:
    """In that language itself."""
    return words_for(Profile(code))("name-language")
