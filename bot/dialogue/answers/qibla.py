"""The qibla: its bearing, and how to find it with a compass or the Sun."""

from datetime import datetime

from bot.dialogue.answers.prayer_times import covered_day
from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.whens import reading_notes
from bot.locales import Words
from bot.meaning.questions import DayTimes
from bot.meaning.subjects import Explain, Qibla, Worked
from bot.meaning.when import On
from bot.model import Button, Reply
from bot.pictures import qibla_rose
from engine.prayer import magnetic_declination_deg, qibla, sun_cues

_ANTIPODE_KM = 20015.1
_BESIDE_KM = 2  # a saved place is rounded to about a kilometre, so no bearing from it means anything here
_NEAR_KM = 100
_MISLEADING_DEG = 6  # a pocket compass cannot be read much closer
_POINTS = ("north", "north_east", "east", "south_east", "south", "south_west", "west", "north_west")


def answer(request: Qibla, context: Context) -> Reply:
    words, place = context.words, context.place
    resolved = context.resolve(request.day)
    jdn, direction = covered_day(resolved.jdn, context), qibla(place.lat, place.lon)
    bearing_deg, distance_km = direction.bearing_deg, direction.distance_km
    facts = {"qibla": {"bearing": bearing_deg and round(bearing_deg, 4), "distance_km": round(distance_km, 1)}}
    from_either_end_km = min(distance_km, _ANTIPODE_KM - distance_km)
    if bearing_deg is None or from_either_end_km < _BESIDE_KM:
        return Reply(words("qibla-at-kaaba" if distance_km < _BESIDE_KM else "qibla-at-antipode"), facts=facts)
    declination_deg = magnetic_declination_deg(place.lat, place.lon, jdn)
    distance = words("qibla-distance", km=words.number(distance_km, grouped=True))
    heading = words(
        "qibla-heading",
        city=words.city(place),
        point=words(f"qibla-{_POINTS[round(bearing_deg / 45) % 8]}"),
        bearing=_bearing(words, bearing_deg, decimals=int(request.in_full)),
    )
    if request.in_full:
        lines = [
            heading,
            _from_south(words, bearing_deg) if place.country == "IR" else None,
            turn_line(words, bearing_deg),
            _compass(words, bearing_deg, declination_deg),
            distance,
            *(_by_the_sun(jdn, context) or [words("qibla-no-cue", day=_day(jdn, context))]),
            words("qibla-footer", place=words.place(place)),
        ]
        more = Button(words("common-working"), Explain(Worked.QIBLA, On(jdn), where=request.where))
    else:
        lines = [distance, heading] if request.how_far else [heading, _needle(words, bearing_deg, declination_deg)]
        lines += _by_the_sun(jdn, context, after=context.now if jdn == context.today else None)[:1]
        more = Button(words("qibla-more"), Qibla(On(jdn), in_full=True, where=request.where))
    text = words.lines(
        *lines, words("qibla-near") if from_either_end_km < _NEAR_KM else None, *reading_notes(request.day, context)
    )
    buttons = [[more, Button(words("common-times"), DayTimes(On(jdn), where=request.where))]]
    picture = None if request.in_full and context.tapped else qibla_rose(words, place, jdn, context.now)
    return Reply(text, buttons, facts=facts, attachment=picture)


def _bearing(words: Words, bearing_deg: float, decimals: int = 1) -> str:
    return words.degrees(round(bearing_deg, decimals) % 360, decimals)


def _needle(words: Words, bearing_deg: float, declination_deg: float | None) -> str | None:
    """Only where a compass would mislead."""
    if declination_deg is None or abs(declination_deg) < _MISLEADING_DEG:
        return None
    return words("qibla-needle", bearing=_bearing(words, bearing_deg - declination_deg, decimals=0))


def turn_line(words: Words, bearing_deg: float) -> str:
    """The turn (inhiraf) from due east or west, in degrees and minutes as South Asian manuals give it."""
    side, northward_deg = ("east", 90 - bearing_deg) if bearing_deg < 180 else ("west", bearing_deg - 270)
    toward = "north" if northward_deg > 0 else "south"
    degrees, minutes = divmod(round(abs(northward_deg) * 60), 60)
    if (degrees, minutes) in ((0, 0), (90, 0)):
        return words("qibla-due", point=words(f"qibla-{toward if degrees else side}"))
    angle = words.ltr(f"{degrees}°{minutes:02}′")
    return words("qibla-turn", angle=angle, side=words(f"qibla-{side}"), toward=words(f"qibla-{toward}"))


def _from_south(words: Words, bearing_deg: float) -> str:
    """As Iran's tables give it. The whole country lies east of Makkah."""
    return words("qibla-from-south", angle=words.degrees(bearing_deg - 180, 1))


def _compass(words: Words, bearing_deg: float, declination_deg: float | None) -> str:
    if declination_deg is None:
        return words("qibla-no-compass")
    return words(
        "qibla-compass",
        bearing=_bearing(words, bearing_deg - declination_deg),
        declination=words.degrees(abs(declination_deg), 1),
        side=words("qibla-east" if declination_deg >= 0 else "qibla-west"),
    )


def _day(jdn: int, context: Context) -> str:
    words = context.words
    return (
        words("prayer-today")
        if jdn == context.today
        else words("qibla-on", date=civil_day(context.almanac, words, jdn))
    )


def _by_the_sun(jdn: int, context: Context, after: datetime | None = None) -> list[str]:
    words, day = context.words, _day(jdn, context)
    return [
        words("qibla-by-shadow" if cue.by_shadow else "qibla-by-sun", day=day, time=words.time(cue.time))
        for cue in sun_cues(context.place, jdn)
        if after is None or cue.time > after
    ]
