"""Saving a chat's place, and the first steps after it."""

from collections.abc import Sequence
from dataclasses import replace

from bot.dialogue.answers.prayer_times import times_lines
from bot.dialogue.context import Context
from bot.dialogue.settings.editing import edited, undoing, with_profile
from bot.dialogue.settings.saving import spoken_of
from bot.dialogue.settings.values import value_line
from bot.dialogue.unclear import location_prompt
from bot.dialogue.wording.day_lines import day_lines
from bot.meaning.months import Announcements
from bot.meaning.mosque import MatchBoard
from bot.meaning.reminders import ALL_PRAYERS, DAILY_TIMES, SEHRI_AND_IFTAR
from bot.meaning.settings import Choose, Edit, Revert, Save, SetPlace, Setting, SettingsMenu, Then
from bot.meaning.unclear import Problem, Unreadable
from bot.model import Button, ChatKind, Intent, Memory, Reply, Request, Status
from bot.model.almanac import RAMADAN
from bot.model.schools import SHIA_METHODS, sunni_method
from engine.places import Place, place_at, zones_at
from engine.prayer import Asr

_DECIMALS = 2
_CALLS, _SHIA_CALLS = ("fajr", "dhuhr", "asr", "maghrib", "isha"), ("fajr", "dhuhr", "maghrib")
_TWO_CLOCK_COUNTRY = "CN"
# Where mosques differ, one question is asked: about a prayer, to settle a setting.
_ASR, _MAGHRIB = ("asr", Setting.ASR), ("maghrib", Setting.METHOD)
_QUESTION_BY_COUNTRY = {"IN": _ASR, "GB": _ASR, "IQ": _MAGHRIB, "LB": _MAGHRIB}


def pin_request(lat: float, lon: float) -> Request:
    try:
        return SetPlace(place_at(round(lat, _DECIMALS), round(lon, _DECIMALS)))
    except ValueError:
        return Unreadable(Problem.BAD_COORDINATES, Intent.LOCATION)


def answer(request: SetPlace, context: Context) -> Reply:
    if request.place is None:
        return _ask(request, context)
    place, zones = request.place, _zones(request.place)
    if len(zones) > 1:
        if request.zone not in zones:
            return _which_zone(place, zones, context)
        place = replace(place, tz=request.zone)
    saved = save_place(place, context, request.edits)
    said = _said_back(request.edits, saved)
    if question := _QUESTION_BY_COUNTRY.get(place.country or ""):
        prayer, setting = question
        if getattr(saved.profile.prayer, setting) is None:
            return _with_undo(_which_practice(prayer, setting, saved), context, saved)
    return (
        _with_undo(_moved(context, saved, said), context, saved) if context.profile.place else _first_steps(saved, said)
    )


def after_question(edits: Sequence[Edit], context: Context) -> Reply:
    # Mosques that wait for the redness to pass also go by their own horizon, where the state follows Saudi Arabia.
    if Choose(Setting.METHOD, "jafari") in edits and context.profile.hijri is None:
        edits = (*edits, Choose(Setting.HIJRI, "local"))
    return replace(_first_steps(context.save(edited(edits, context).profile)), in_place=True)


def save_place(place: Place, context: Context, edits: Sequence[Edit] = ()) -> Context:
    """Offsets and elevation were fitted to the old place, so a move to another town clears them."""
    home, choices = context.profile.place, context.profile.prayer
    place = replace(place, lat=round(place.lat, _DECIMALS), lon=round(place.lon, _DECIMALS))
    if (mosque := context.profile.mosque) and mosque.is_own and mosque.serves(place):
        choices = mosque.prayer  # its keeper's travels must not move its followers' times
    elif home and home.city_id != place.city_id:
        choices = replace(choices, offsets_min=(), elevation_m=0)
    there = with_profile(context, replace(context.profile, place=place, prayer=choices))
    return context.save(edited(edits, there).profile)


def saved_line(context: Context) -> str:
    return context.words("location-saved", place=context.words.place(context.place))


def _said_back(edits: Sequence[Edit], context: Context) -> list[str]:
    return [value_line(setting, context) for setting in dict.fromkeys(map(spoken_of, edits))]


def _zones(place: Place) -> tuple[str, ...]:
    """The zone map is large, and is not loaded for a country that has one clock in each place."""
    return zones_at(place.lat, place.lon) if place.country == _TWO_CLOCK_COUNTRY else (place.tz,)


def _ask(request: SetPlace, context: Context) -> Reply:
    words, home = context.words, context.profile.place
    if context.records:
        context.admin_records()
    if request.country:
        question = words("common-needs-city", country=words.country(request.country))
    else:
        question = words("location-ask-in-group" if context.chat.kind is ChatKind.GROUP else "common-needs-place")
    text = words.lines(question, words("location-now", place=words.place(home)) if home else None)
    memory = Memory(SetPlace(country=request.country), "place")
    return Reply(text, status=Status.NEEDS_PLACE, prompt=location_prompt(context), memory=memory)


def _which_zone(place: Place, zones: tuple[str, ...], context: Context) -> Reply:
    words = context.words

    def button(zone: str) -> Button:
        there = replace(place, tz=zone)
        clock = words.time(context.now.astimezone(there.zone))
        return Button(f"{clock} ({words.zone(zone)})", SetPlace(place, zone))

    text = words("location-which-zone", place=words.city(place))
    return Reply(text, [[button(zone)] for zone in zones], Status.AMBIGUOUS)


def _which_practice(prayer: str, setting: Setting, context: Context) -> Reply:
    """Asked by today's times and their definitions, not by school."""
    words = context.words
    options = tuple(Asr) if setting is Setting.ASR else (sunni_method(context.almanac.country), "jafari")

    def button(option: str, which: str) -> Button:
        edits = (Choose(setting, option),)
        moment = edited(edits, context).almanac.prayers(context.today).times[prayer]
        label = words(f"location-{prayer}-{which}", time=words.time(moment) if moment else "")
        return Button(label, Save(edits, Then.FIRST_STEPS))

    text = words.lines(saved_line(context), "", words(f"location-which-{prayer}"))
    return Reply(
        text, [[button(str(option), which)] for option, which in zip(options, ("earlier", "later"), strict=True)]
    )


def _with_undo(reply: Reply, before: Context, after: Context) -> Reply:
    home = before.profile.place
    if home is None or home == after.profile.place:
        return reply
    undo = Revert(undoing(before.profile, after.profile), home, home.tz if len(_zones(home)) > 1 else None)
    return replace(reply, buttons=[*reply.buttons, [Button(after.words("settings-undo"), undo)]], memory=Memory(undo))


def _moved(before: Context, after: Context, said: Sequence[str]) -> Reply:
    """A method or a calendar that was chosen goes abroad with the chat, which is worth knowing."""
    words, profile = after.words, after.profile
    day = after.almanac.prayers(after.today)
    called = _SHIA_CALLS if day.method.key in SHIA_METHODS else _CALLS
    starts = (f"{words.prayer(key)} {words.time(at, bare=True)}" for key in called if (at := day.times[key]))
    chosen = ((Setting.METHOD, profile.prayer.method), (Setting.HIJRI, profile.hijri))
    kept = [value_line(s, after) for s, value in chosen if value and before.almanac.country != after.almanac.country]
    was_fitted, is_fitted = (c.offsets_min or c.elevation_m for c in (before.profile.prayer, profile.prayer))
    text = words.lines(
        saved_line(after),
        *said,
        words("settings-today", what=words.commas(starts)),
        words("location-offsets-cleared") if was_fitted and not is_fitted else None,
        words("location-kept", settings=words.commas(kept)) if kept and not said else None,
    )
    return Reply(text, [_other_steps(after)])


def _first_steps(context: Context, said: Sequence[str] = ()) -> Reply:
    """Today's times, and a tap for each thing that most people came for."""
    words, almanac, today = context.words, context.almanac, context.today
    text = words.lines(
        saved_line(context), *said, "", *day_lines(almanac, words, today), "", *times_lines(almanac, words, today)
    )
    alerts = {"location-prayers": ALL_PRAYERS, "location-daily": DAILY_TIMES}
    steps: list[tuple[str, Request]] = list(alerts.items())
    if context.chat.kind is not ChatKind.PRIVATE:
        steps.reverse()
    if almanac.hijri.from_jdn(today).month in (RAMADAN - 1, RAMADAN):
        steps.insert(0, ("location-fasting", SEHRI_AND_IFTAR))
    steps.append(("location-announce", Announcements(on=True)))
    return Reply(text, [*([Button(words(key), wish)] for key, wish in steps), _other_steps(context)])


def _other_steps(context: Context) -> list[Button]:
    words = context.words
    return [
        Button(words("location-match"), MatchBoard()),
        Button(words("common-settings"), SettingsMenu()),
    ]
