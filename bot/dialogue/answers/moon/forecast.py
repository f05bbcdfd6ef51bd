"""The wording of one evening's crescent, and of the month that hangs on it."""

from dataclasses import replace
from datetime import datetime, timedelta

from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.hijri_notes import basis_label, close_call
from bot.locales import Words
from bot.model import Profile
from bot.model.almanac import HIJRI, Almanac
from engine.calendars import Date
from engine.months import Basis, HijriCalendar
from engine.places import Place
from engine.sky.crescent import Crescent, crescent_for
from engine.sky.moon import next_new_moon, previous_new_moon

_SAUDI_ARABIA = "SA"
_BY_EYE = ("A", "B")
_WORTH_LOOKING = ("A", "B", "C", "D")


def forecast_lines(almanac: Almanac, words: Words, place: Place, evening_jdn: int, *, in_full: bool) -> list[str]:
    """For an evening near a new moon: the verdict, where to look, and the month's first day."""
    crescent, day = crescent_for(place, evening_jdn), civil_day(almanac, words, evening_jdn)
    lines = [words("moon-verdict-at", place=words.city(place), day=day, verdict=verdict(crescent, words))]
    if crescent and _zone_letter(crescent) in _WORTH_LOOKING:
        lines.append(_where_to_look(crescent, almanac, words, in_full))
    is_unseen = _zone_letter(crescent) not in _BY_EYE
    if crescent and in_full:
        lines += [*_sky_lines(crescent, almanac, words), *([_next_evening(place, words, evening_jdn)] * is_unseen), ""]
    return [*lines, *start_lines(almanac, words, evening_jdn, is_unseen=is_unseen, in_full=in_full)]


def hindsight_lines(
    almanac: Almanac, words: Words, evening_jdn: int, crescent: Crescent, *, in_full: bool
) -> list[str]:
    """For an evening on which it is too late to look: what is recorded comes first, and the forecast last."""
    year, month, _ = almanac.hijri.from_jdn(evening_jdn + 10)
    is_awaited = almanac.hijri.by_sighting and almanac.hijri.basis(year, month) is Basis.PREDICTED
    lines = [
        *([words("moon-nothing-recorded")] if is_awaited else []),
        *start_lines(almanac, words, evening_jdn, is_unseen=_zone_letter(crescent) not in _BY_EYE, in_full=in_full),
    ]
    if not in_full:
        return lines
    day, moonset = civil_day(almanac, words, evening_jdn), clock(crescent.moonset, almanac, words)
    was = words("moon-forecast-was", verdict=verdict(crescent, words))
    return [*lines, "", words("moon-has-set", day=day, time=moonset), was]


def start_lines(
    almanac: Almanac, words: Words, evening_jdn: int, *, is_unseen: bool = False, in_full: bool = False
) -> list[str]:
    """When the month that begins about then starts for the chat, with the one doubt that matters most.

    `in_full` gives every doubt, and Saudi Arabia's first day.
    """
    year, month, _ = almanac.hijri.from_jdn(evening_jdn + 10)
    start, basis = almanac.hijri.to_jdn(year, month, 1), almanac.hijri.basis(year, month)
    first, label = words.date(HIJRI, Date(year, month, 1)), basis_label(almanac, words, year, month)
    begins = words("moon-start", date=first, day=civil_day(almanac, words, start), basis=label)
    is_saudi = almanac.authority == _SAUDI_ARABIA
    saudi = replace(almanac, profile=replace(almanac.profile, hijri=_SAUDI_ARABIA)).hijri
    is_by_table = is_unseen and (is_saudi or in_full) and _starts_unseen(saudi, year, month, evening_jdn)
    is_unexplained = is_unseen and start == evening_jdn + 1 and not (is_by_table and is_saudi)
    lines = [
        begins,
        _saudi_start(saudi, almanac, words, year, month) if in_full else None,
        close_call(almanac, words, year, month),
        words("moon-saudi-by-table") if is_by_table else None,
        words("moon-seen-elsewhere") if is_unexplained else None,
        words("hijri-forecast-only") if basis is Basis.PREDICTED else None,
    ]
    return [line for line in lines if line][: None if in_full else 2]


def verdict(crescent: Crescent | None, words: Words) -> str:
    if crescent is None:
        return words("moon-verdict-polar")
    return words(f"moon-verdict-{_zone_letter(crescent) or ('sets-first' if crescent.is_waxing else 'unborn')}")


def clock(instant: datetime, almanac: Almanac, words: Words) -> str:
    return words.time(nearest_minute(instant).astimezone(almanac.zone))


def phase_line(phase: str, instant: datetime, almanac: Almanac, words: Words) -> str:
    """The day and time of a "new" or "full" moon."""
    day = civil_day(almanac, words, almanac.day_of(nearest_minute(instant)))
    return words(f"moon-{phase}", day=day, time=clock(instant, almanac, words))


def nearest_minute(instant: datetime) -> datetime:
    return (instant + timedelta(seconds=30)).replace(second=0, microsecond=0)


def _zone_letter(crescent: Crescent | None) -> str | None:
    return crescent.zone.letter if crescent and crescent.zone else None


def _sky_lines(crescent: Crescent, almanac: Almanac, words: Words) -> list[str]:
    sunset, moonset = (clock(instant, almanac, words) for instant in (crescent.sunset, crescent.moonset))
    lines = [words("moon-settings", sunset=sunset, moonset=moonset)]
    if crescent.is_waxing:
        lines.append(words("moon-age", age=words.duration(crescent.sunset - previous_new_moon(crescent.sunset))))
    else:
        lines.append(phase_line("new", next_new_moon(crescent.sunset), almanac, words))
    if zone := crescent.zone:
        lines.append(words("moon-record", percent=words.number(zone.seen_percent, int(zone.seen_percent < 1))))
    return lines


def _where_to_look(crescent: Crescent, almanac: Almanac, words: Words, in_full: bool) -> str:
    offset_deg = round((crescent.azimuth_deg - crescent.sunset_azimuth_deg + 180) % 360 - 180)
    return words(
        "moon-look" if in_full else "moon-look-briefly",
        time=clock(crescent.best_time, almanac, words),
        altitude=words.degrees(max(crescent.altitude_deg, 1)),
        bearing=words.degrees(crescent.azimuth_deg),
        side="above" if abs(offset_deg) < 2 else "right" if offset_deg > 0 else "left",
        offset=words.degrees(abs(offset_deg)),
    )


def _next_evening(place: Place, words: Words, evening_jdn: int) -> str:
    return words("moon-next-evening", verdict=verdict(crescent_for(place, evening_jdn + 1), words))


def _starts_unseen(saudi: HijriCalendar, year: int, month: int, evening_jdn: int) -> bool:
    """Whether Saudi Arabia is forecast to begin the month on an evening when no eye in Makkah can see the crescent."""
    if saudi.basis(year, month) is not Basis.PREDICTED or saudi.to_jdn(year, month, 1) != evening_jdn + 1:
        return False
    makkah = Almanac(Profile(hijri=_SAUDI_ARABIA)).sited().place
    return makkah is not None and _zone_letter(crescent_for(makkah, evening_jdn)) not in _BY_EYE


def _saudi_start(saudi: HijriCalendar, almanac: Almanac, words: Words, year: int, month: int) -> str | None:
    if almanac.authority == _SAUDI_ARABIA or (basis := saudi.basis(year, month)) is Basis.TABULAR:
        return None
    return words("moon-saudi-start", day=civil_day(almanac, words, saudi.to_jdn(year, month, 1)), basis=basis.value)
