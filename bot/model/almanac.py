"""The engine as one chat sees it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, tzinfo
from functools import cached_property, partial

from bot.model.chat import Profile
from bot.model.mosque import Congregation, Jamaat, Mosque, TimesSource
from bot.model.mosque.day import MosqueDay
from bot.model.schools import SHIA_METHODS, method_key
from bot.model.sighting import GROUPS, Sighting, Voice
from engine.calendars import CALENDARS, Calendar
from engine.days import FRIDAY, jdn_of, weekday_of
from engine.months import Basis, HijriCalendar, default_authority, hijri_calendar
from engine.months.authorities import deciding_body
from engine.months.named_days import Holiday, NamedDays, Tradition, public_holidays
from engine.places import Place, country_zone, principal_city
from engine.prayer import Choices, PrayerDay, prayer_day

HIJRI = "hijri"
RAMADAN = 9

_END_OF_TIME = jdn_of(datetime.max.replace(tzinfo=UTC))
_SOLAR_COUNTRIES = ("IR", "AF")
_EIDS = ((10, 1), (12, 10))
_AUTHORITY_BY_LANGUAGE = {"ur": "PK", "fa": "IR"}
_MAKKAH = Place(21.42, 39.83, "Asia/Riyadh", "SA", "Makkah", 104515)


def authority_of(profile: Profile) -> str:
    """Whose Hijri calendar a chat follows: its own choice, else its mosque's, its country's or its language's."""
    if profile.hijri:
        return deciding_body(profile.hijri)
    mosque = profile.mosque
    if mosque and mosque.authority and not mosque.is_own and mosque.serves(profile.place):
        return mosque.authority
    if profile.place and profile.place.country:
        return default_authority(profile.place.country)
    return _AUTHORITY_BY_LANGUAGE.get(profile.language, "umm_al_qura")


def usual_calendars(profile: Profile) -> tuple[str, ...]:
    """Those that a chat sees without asking. Whoever lives by the Solar Hijri calendar has it first."""
    is_solar = profile.language == "fa" or (profile.place is not None and profile.place.country in _SOLAR_COUNTRIES)
    return profile.calendars or (("solar_hijri", HIJRI, "gregorian") if is_solar else ("gregorian", HIJRI))


@dataclass(frozen=True)
class Almanac:
    """`sightings_of` gives an authority's recorded months. `placeless_zone` serves a profile with no place.

    `asked_at`, where there is a question, tells a forecast from a reconstruction of the past, and hides the shipped
    and fetched records whose eve is still to come. `is_calculated` leaves the times of the chat's mosque aside.
    """

    profile: Profile
    sightings_of: Callable[[str], tuple[Sighting, ...]] = lambda authority: ()
    placeless_zone: tzinfo = UTC
    asked_at: datetime | None = None
    is_calculated: bool = False
    visited_country: str | None = None  # one that a question names without a city

    @property
    def place(self) -> Place | None:
        return self.profile.place

    @property
    def country(self) -> str | None:
        return self.place.country if self.place else self.visited_country

    @property
    def zone(self) -> tzinfo:
        return self.place.zone if self.place else self.placeless_zone

    @cached_property
    def authority(self) -> str:
        return authority_of(self.profile)

    @cached_property
    def sightings(self) -> tuple[Sighting, ...]:
        """Every word that the chat has heard, withdrawn or not.

        A feed's counts from its eve. Notices have no `asked_at`, so one that came early is recorded again on its eve.
        """
        heard = (s for s in self.sightings_of(self.authority) if s.source != GROUPS)
        counted = (s for s in heard if not (s.is_fetched and (self.asked_at or s.recorded_at) < s.eve))
        return (*counted, *self.mosque_sightings)

    @cached_property
    def mosque_sightings(self) -> tuple[Sighting, ...]:
        """The word of the mosque that the chat follows."""
        mosque = self.profile.mosque
        words = mosque.sightings if mosque and not mosque.is_own else ()
        return tuple(sighting for sighting in words if sighting.authority == self.authority)

    @cached_property
    def mosque(self) -> Mosque | None:
        """The mosque whose times hold here: None in another town."""
        mosque = self.profile.mosque
        return mosque if mosque and not self.is_calculated and mosque.serves(self.place) else None

    @cached_property
    def hijri(self) -> HijriCalendar:
        return self.hijri_from(self.sightings)

    def hijri_from(self, sightings: Iterable[Sighting]) -> HijriCalendar:
        """The calendar as it would be on those words alone."""
        standing = [(self.voice_of(sighting), sighting.start) for sighting in sightings if sighting.stands]
        ranked = tuple(frozenset(start for whose, start in standing if whose is voice) for voice in Voice if standing)
        today = self.day_of(self.asked_at) if self.asked_at else _END_OF_TIME
        return hijri_calendar(self.authority, ranked, self.place, known_on=today)

    def voice_of(self, sighting: Sighting) -> Voice:
        if sighting.chat_id is None:
            return Voice.FEED if sighting.is_fetched else Voice.OPERATOR
        return Voice.MOSQUE if sighting in self.mosque_sightings else Voice.CHAT

    def deciding_word(self, year: int, month: int) -> Sighting | None:
        """The highest word on which the month's first day rests."""
        words = [s for s in self.sightings if (s.year, s.month) == (year, month) and s.stands]
        if not words or self.hijri.basis(year, month) is not Basis.ANNOUNCED:
            return None
        agreeing = (word for word in words if word.first_day == self.hijri.to_jdn(year, month, 1))
        return min(agreeing, key=lambda word: list(Voice).index(self.voice_of(word)), default=None)

    def month_source(self, year: int, month: int) -> str | None:
        """Whose record gives the month's first day: a `Voice`, a feed's host, or the source of a shipped start."""
        if word := self.deciding_word(year, month):
            return word.host or self.voice_of(word).value
        known = self.hijri.known(year, month)
        return known.source if known else None

    @cached_property
    def named_days(self) -> NamedDays:
        """The chat's prayer method tells its tradition."""
        method = method_key(self.profile.prayer, self.country or self.authority)
        tradition = Tradition.SHIA if method in SHIA_METHODS else Tradition.SUNNI
        return NamedDays(self.hijri, self.country, tradition, lambda: self.of_authority(default_authority("SA")).hijri)

    def holidays(self, days: range, country: str | None = None) -> list[Holiday] | None:
        """Those of its own country, unless another is given. None if they are not known."""
        country = country or self.country
        return public_holidays(country, days, self.hijri, self.profile.language) if country else None

    def calendar(self, key: str) -> Calendar:
        return self.hijri if key == HIJRI else CALENDARS[key]

    def day_of(self, instant: datetime) -> int:
        """The local day on which an instant falls."""
        return jdn_of(instant.astimezone(self.zone))

    def is_past(self, year: int, month: int) -> bool:
        """Whether that Hijri month had ended when the question was asked."""
        return self.asked_at is not None and self.hijri.month_days(year, month).stop <= self.day_of(self.asked_at)

    def in_ramadan(self, jdn: int) -> bool:
        return self.hijri.covers(jdn) and self.hijri.from_jdn(jdn).month == RAMADAN

    def prayers(self, jdn: int) -> PrayerDay:
        """Needs a place. The times are the mosque's, where there is one."""
        if self.place is None:
            raise ValueError("prayer times need a place")
        day = self.mosque_day(jdn)
        return day.prayers if day else self._calculate(self.place, self.profile.prayer, jdn)

    def times_source(self, jdn: int) -> TimesSource:
        if self.mosque is None or not self.mosque.table:
            return TimesSource.CALCULATED
        return TimesSource.TABLE if self.mosque.table.covers(jdn) else TimesSource.BEYOND_TABLE

    def jamaats(self, jdn: int, which: Congregation | None = None) -> tuple[Jamaat, ...]:
        """Those that are known for the day, in order. On a Friday, Jumu'ah takes Dhuhr's place if its time is known."""
        if (day := self.mosque_day(jdn)) is None:
            return ()
        jumuahs = day.jamaats(Congregation.JUMUAH) if self.is_held(Congregation.JUMUAH, jdn) else ()
        wanted = [which] if which else [each for each in Congregation if each is not Congregation.JUMUAH]
        found: list[Jamaat] = []
        for each in wanted:
            times = (jumuahs if each is Congregation.DHUHR else ()) or day.jamaats(each)
            found += times if times and self.is_held(each, jdn) else ()
        return tuple(sorted(found, key=lambda jamaat: jamaat.at))

    def is_held(self, which: Congregation, jdn: int) -> bool:
        """Whether that prayer belongs to the day. The first tarawih is on the eve of Ramadan."""
        match which:
            case Congregation.JUMUAH:
                return weekday_of(jdn) == FRIDAY
            case Congregation.TARAWIH:
                return self.in_ramadan(jdn + 1)
            case Congregation.EID:
                return self.hijri.covers(jdn) and self.hijri.from_jdn(jdn)[1:] in _EIDS
        return True

    def mosque_day(self, jdn: int) -> MosqueDay | None:
        """A follower takes the mosque's method, and keeps only a precaution of their own."""
        if (mosque := self.mosque) is None:
            return None
        choices = own = self.profile.prayer
        if not mosque.is_own:
            precautions = [each.precaution_min for each in (own, mosque.prayer) if each.precaution_min is not None]
            choices = replace(mosque.prayer, precaution_min=max(precautions, default=None))
        return MosqueDay(mosque, jdn, partial(self._calculate, mosque.place, choices), self.in_ramadan)

    def calculated(self) -> "Almanac":
        """Without the mosque's times: for a question that names a method, or asks for the working."""
        return replace(self, is_calculated=True) if self.mosque else self

    def _calculate(self, place: Place, choices: Choices, jdn: int) -> PrayerDay:
        """The night comes before its day, so an evening is in Ramadan when the next day is."""
        return prayer_day(place, jdn, choices, ramadan_night=lambda: self.in_ramadan(jdn + 1))

    def sited(self) -> "Almanac":
        """Itself if it has a place; otherwise as seen from its authority's chief city, or from Makkah."""
        if self.place:
            return self
        country = self.authority[:2]
        place = principal_city(country) if country.isupper() and country != _MAKKAH.country else None
        return replace(self, profile=replace(self.profile, place=place or _MAKKAH, hijri=self.authority))

    def of_authority(self, authority: str) -> "Almanac":
        """An authority's own calendar, without any chat's word."""

        def operators(key: str) -> tuple[Sighting, ...]:
            return tuple(sighting for sighting in self.sightings_of(key) if sighting.chat_id is None)

        return Almanac(Profile(self.profile.language, hijri=authority), operators, asked_at=self.asked_at).sited()

    def visiting(self, place: Place | None, country: str | None) -> "Almanac":
        """The view from a city or country named in a question.

        What belongs to the saved place (offsets, elevation, the mosque) stays at home, and abroad so do the method and
        the Hijri authority. The Asr rule, the high-latitude rule and the calendars shown are the person's own.
        """
        home, choices = self.place, self.profile.prayer
        country = place.country if place else country
        if (place is None and country is None) or (place and home and place.city_id == home.city_id is not None):
            return self
        if home is None:
            hijri = self.profile.hijri if place else None
        elif home.country == country:
            hijri, choices = self.authority, replace(choices, offsets_min=(), elevation_m=0) if place else choices
        else:
            hijri = None
            choices = Choices(asr=choices.asr, high_latitude=choices.high_latitude, cap_twilight=choices.cap_twilight)
        if hijri is None and country:
            hijri = default_authority(country)
        zone = self.zone if place or country == self.country else country_zone(country) or self.zone
        profile = replace(
            self.profile, place=place, hijri=hijri, prayer=choices, calendars=usual_calendars(self.profile)
        )
        return replace(self, profile=profile, placeless_zone=zone, is_calculated=True, visited_country=country)
