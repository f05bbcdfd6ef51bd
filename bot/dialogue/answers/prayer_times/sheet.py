"""One day's times as a chat reads them, in the form of that country's timetables."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, time

from bot.dialogue.context import Context, RefusalError
from bot.locales import Words
from bot.resolving.moments import shown
from engine.days import date_of, jdn_of
from engine.prayer import PRAYER_DAYS, PRAYERS, Asr, PrayerDay

FAST = ("sehri_end", "iftar")
OF_THE_NIGHT = ("midnight", "last_third")

_IRANIAN = ("fajr", "sunrise", "dhuhr", "sunset", "maghrib", "midnight")
_WITH_SUNSET = ("fajr", "sunrise", "dhuhr", "asr", "sunset", "maghrib", "isha")
_BOTH_ASRS = {"IN", "GB"}


def covered_day(jdn: int, context: Context) -> int:
    """Refuses a day beyond the range of prayer times, or one that the place skipped in crossing the date line."""
    words, place = context.words, context.place
    if jdn not in PRAYER_DAYS:
        first, last = (date_of(end).year for end in (PRAYER_DAYS[0], PRAYER_DAYS[-1]))
        raise RefusalError(words("prayer-out-of-range", first=first, last=last))
    if jdn_of(datetime.combine(date_of(jdn), time(12), place.zone).astimezone(UTC).astimezone(place.zone)) != jdn:
        raise RefusalError(words("prayer-skipped-day", date=words.day(jdn), city=words.city(place)))
    return jdn


def columns(day: PrayerDay) -> tuple[str, ...]:
    """The times that a timetable lists there. Where Maghrib waits for an angle, sunset is listed too."""
    if day.method.maghrib_angle_deg is None:
        return PRAYERS
    return _IRANIAN if day.place.country == "IR" else _WITH_SUNSET


def label(words: Words, name: str) -> str:
    return words.prayer(name) if name in PRAYERS or name in FAST else words(f"prayer-{name}")


@dataclass(frozen=True)
class Sheet:
    """A name is a key of `PrayerDay.times` or of `PrayerDay.extras.times`."""

    words: Words
    jdn: int
    day: PrayerDay

    def instant(self, name: str) -> datetime | None:
        return shown(self.day, name)

    def is_estimate(self, name: str) -> bool:
        return name in (self.day if name in self.day.times else self.day.extras).estimated

    def label(self, name: str) -> str:
        if name == "other_asr":
            return self.words(f"prayer-asr-{self.day.asr.other}")
        return label(self.words, name)

    def clock(self, name: str) -> str:
        """The time, marked if it is an estimate or falls on another date."""
        words, instant = self.words, self.instant(name)
        if instant is None:
            return words("prayer-no-time")
        marks = [words("prayer-mark-estimate")] if self.is_estimate(name) else []
        if jdn_of(instant) != self.jdn and name not in OF_THE_NIGHT:
            marks.append(words("prayer-mark-after" if jdn_of(instant) > self.jdn else "prayer-mark-before"))
        return f"{words.time(instant)} ({words.commas(marks)})" if marks else words.time(instant)

    def rows(self, names: Iterable[str]) -> list[str]:
        return [f"{self.label(name)}: {self.clock(name)}" for name in names]

    def listed(self) -> tuple[str, ...]:
        """The names in `timetable`. Where mosques differ on Asr it has both, until one is chosen."""
        day = self.day
        is_open = day.place.country in _BOTH_ASRS and not (day.choices.asr or day.method.asr)
        is_open = "other_asr" in day.printed if day.printed else is_open
        return (*columns(day), "other_asr") if is_open else columns(day)

    def timetable(self) -> dict[str, str]:
        """Each row, by its time's name."""
        names = list(columns(self.day))
        if "other_asr" not in self.listed():
            return dict(zip(names, self.rows(names), strict=True))
        names.insert(names.index("asr") + (self.day.asr is Asr.STANDARD), "other_asr")
        own = f"{self.words(f'prayer-asr-{self.day.asr}')}: {self.clock('asr')}"
        return dict(zip(names, self.rows(names), strict=True)) | {"asr": own}

    def facts(self, extras: Iterable[str] = ()) -> dict[str, object]:
        """`times` and `sun` of `taqwim ask --json`, with any extra times that the reply shows."""
        names = dict.fromkeys((*self.day.times, *self.listed(), *extras))
        times: dict[str, object] = {name: _iso(self.instant(name), "minutes") for name in names}
        if estimated := [name for name in names if self.is_estimate(name)]:
            times["estimated"] = estimated
        return {"times": times, "sun": {name: _iso(at, "milliseconds") for name, at in self.day.sun().items()}}


def _iso(instant: datetime | None, timespec: str) -> str | None:
    return None if instant is None else instant.isoformat(timespec=timespec)
