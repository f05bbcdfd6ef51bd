"""Saving a chat's place, and the first steps after it.

`args` picks a time zone where a place has two. The topics "asr" and "maghrib" answer the one question that is asked
in a country where mosques differ.
"""

from dataclasses import replace

from bot.dialogue.answers.prayer_times import times_lines
from bot.dialogue.context import Context
from bot.dialogue.unclear import location_prompt
from bot.dialogue.wording.day_lines import day_lines
from bot.model import Button, ChatKind, FlatRequest, Intent, Kind, Memory, Problem, Profile, Reply, Status
from bot.schedule.days import USUAL_TIMES
from engine.places import Place, place_at, zones_at
from engine.prayer import Asr

_DECIMALS = 2
_QUESTION_BY_COUNTRY = {"IN": "asr", "GB": "asr", "IQ": "maghrib", "LB": "maghrib"}
_ANSWERS = {"asr": tuple(Asr), "maghrib": ("mwl", "jafari")}
_TWO_CLOCK_COUNTRY = "CN"


def pin_request(lat: float, lon: float) -> FlatRequest:
    try:
        return FlatRequest(Intent.LOCATION, place=place_at(round(lat, _DECIMALS), round(lon, _DECIMALS)))
    except ValueError:
        return FlatRequest(Intent.LOCATION, problem=Problem.BAD_COORDINATES)


def answer(request: FlatRequest, context: Context) -> Reply:
    if request.topic:
        if len(request.args) != 1 or request.args[0] not in _ANSWERS.get(request.topic, ()):
            raise context.stale_button()
        return replace(_today(context.save(_answered(context.profile, request.topic, request.args[0]))), in_place=True)
    if request.place is None:
        return _ask(request, context)
    place, zones = request.place, _zones(request.place)
    if len(zones) > 1 and not (request.args and request.args[0] in zones):
        return _which_zone(place, zones, context)
    saved = save_place(replace(place, tz=request.args[0]) if len(zones) > 1 else place, context)
    before, after = context.profile.prayer, saved.profile.prayer
    question = _QUESTION_BY_COUNTRY.get(place.country or "")
    if question and (after.asr if question == "asr" else after.method) is None:
        return _which_practice(question, saved)
    return _today(saved, saved.words("location-offsets-cleared") if after != before else None)


def save_place(place: Place, context: Context) -> Context:
    """Offsets and elevation were fitted to the old place, so a move to another town clears them."""
    home, choices = context.profile.place, context.profile.prayer
    place = replace(place, lat=round(place.lat, _DECIMALS), lon=round(place.lon, _DECIMALS))
    if home and home.city_id != place.city_id:
        choices = replace(choices, offsets_min=(), elevation_m=0)
    return context.save(replace(context.profile, place=place, prayer=choices))


def saved_line(context: Context) -> str:
    return context.words("location-saved", place=context.words.place(context.place))


def _zones(place: Place) -> tuple[str, ...]:
    """The zone map is large, and is not loaded for a country that has one clock in each place."""
    return zones_at(place.lat, place.lon) if place.country == _TWO_CLOCK_COUNTRY else (place.tz,)


def _ask(request: FlatRequest, context: Context) -> Reply:
    words, home = context.words, context.profile.place
    if context.records:
        context.admin_records()
    if request.country:
        question = words("common-needs-city", country=words.country(request.country))
    else:
        question = words("location-ask-in-group" if context.chat.kind is ChatKind.GROUP else "common-needs-place")
    text = words.lines(words("welcome-back", place=words.place(home)) if home else None, question)
    return Reply(text, status=Status.NEEDS_PLACE, prompt=location_prompt(context), memory=Memory(request, "place"))


def _which_zone(place: Place, zones: tuple[str, ...], context: Context) -> Reply:
    words = context.words

    def button(zone: str) -> Button:
        clock = words.time(context.now.astimezone(replace(place, tz=zone).zone))
        return Button(f"{clock} ({zone})", FlatRequest(Intent.LOCATION, place=place, args=(zone,)))

    return Reply(
        words("location-which-zone", place=words.city(place)), [[button(zone)] for zone in zones], Status.AMBIGUOUS
    )


def _answered(profile: Profile, question: str, value: str) -> Profile:
    if question == "asr":
        return replace(profile, prayer=replace(profile.prayer, asr=Asr(value)))
    # Mosques that wait for the redness to pass also go by their own horizon, where the state follows Saudi Arabia.
    hijri = profile.hijri or ("local" if value == "jafari" else None)
    return replace(profile, prayer=replace(profile.prayer, method=value), hijri=hijri)


def _which_practice(question: str, context: Context) -> Reply:
    """Asked by today's times and their definitions, not by school."""
    words, profile = context.words, context.profile

    def button(value: str) -> Button:
        almanac = replace(context.almanac, profile=_answered(profile, question, value))
        moment = almanac.prayers(context.today).times[question]
        label = words(f"location-{question}-{value}", time=words.time(moment) if moment else "")
        return Button(label, FlatRequest(Intent.LOCATION, topic=question, args=(value,)))

    text = words.lines(saved_line(context), "", words(f"location-which-{question}"))
    return Reply(text, [[button(value)] for value in _ANSWERS[question]])


def _today(context: Context, note: str | None = None) -> Reply:
    words, almanac, today = context.words, context.almanac, context.today
    text = words.lines(
        saved_line(context), note, "", *day_lines(almanac, words, today), "", *times_lines(almanac, words, today)
    )
    morning = USUAL_TIMES[Kind.DAILY]
    buttons = [
        [
            Button(
                words("location-daily", time=words.time(morning)), FlatRequest(Intent.REMIND, topic="daily", at=morning)
            )
        ],
        [Button(words("location-announce"), FlatRequest(Intent.ANNOUNCE, topic="on"))],
        [
            Button(words("location-match"), FlatRequest(Intent.MATCH_MOSQUE)),
            Button(words("common-settings"), FlatRequest(Intent.SETTINGS)),
        ],
    ]
    return Reply(text, buttons)
