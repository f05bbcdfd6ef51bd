"""A mosque and its jamaats, as every reply names them."""

from collections.abc import Iterable
from datetime import datetime, time

from bot.dialogue.context import Context
from bot.locales import Words
from bot.meaning.jamaat import FIVE_JAMAATS
from bot.meaning.mosque import ShowMosque
from bot.model import Button, Reply
from bot.model.almanac import Almanac
from bot.model.mosque import Congregation, Jamaat, Mosque, TimesSource

_NAMED_APART = (Congregation.JUMUAH, Congregation.TARAWIH, Congregation.EID)
_FIVE = tuple(each.start for each in FIVE_JAMAATS)


def mosque_name(words: Words, mosque: Mosque | None) -> str:
    if mosque and mosque.name:
        return words.typed(mosque.name)
    return words("mosque-unnamed-in", city=words.city(mosque.place)) if mosque else words("mosque-unnamed")


def jamaat_name(words: Words, jamaat: Jamaat | Congregation) -> str:
    """Such as "Isha jamaat", "Tarawih" or "Jumu'ah 2"."""
    which, number = (jamaat.congregation, jamaat.number) if isinstance(jamaat, Jamaat) else (jamaat, None)
    name = words(f"jamaat-name-{which}")
    return f"{name} {words.digits(number)}" if number else name


def clock_times(words: Words, times: Iterable[time | datetime]) -> str:
    return words.join(map(words.time, times))


def jamaat_lines(almanac: Almanac, words: Words, jdn: int, *only: Congregation) -> list[str]:
    """A line for each prayer that has a jamaat that day."""
    times: dict[Congregation, list[datetime]] = {}
    for jamaat in almanac.jamaats(jdn):
        if not only or jamaat.congregation in only:
            times.setdefault(jamaat.congregation, []).append(jamaat.at)
    return [f"{jamaat_name(words, which)}: {clock_times(words, at)}" for which, at in times.items()]


def source_line(almanac: Almanac, words: Words, jdn: int, *keys: str) -> str | None:
    """For those times, or for the whole day. None where the timetable gives none of them, or there is no timetable."""
    source, mosque = almanac.times_source(jdn), almanac.mosque
    if source is not TimesSource.TABLE or mosque is None:
        return words("mosque-beyond") if source is TimesSource.BEYOND_TABLE else None
    day = almanac.prayers(jdn)
    lacking = [key for key in keys or _FIVE if key in day.times and key not in day.printed]
    if keys and len(lacking) == len(keys):
        return None
    line = words("mosque-source-named", name=mosque_name(words, mosque)) if mosque.name else words("mosque-source")
    if keys or not lacking:
        return line
    return words("mosque-source-in-part", source=line, prayers=words.join(map(words.prayer, lacking)))


def safe_fast_note(almanac: Almanac, words: Words, jdn: int, *keys: str) -> str | None:
    """Why `sehri_end` or `iftar`, if among `keys`, is not the time that the timetable prints."""
    if (day := almanac.mosque_day(jdn)) is None or day.row is None:
        return None
    pairs = (("sehri_end", "fajr"), ("iftar", "maghrib"))
    given = [key for key, start in pairs if key in keys and not {key, start}.isdisjoint(day.row.starts)]
    moved = [key for key in given if key not in day.prayers.printed]
    return " ".join(words(f"mosque-safe-{key}") for key in moved) or None


def follow_link(context: Context) -> str | None:
    """For the chat that keeps the mosque, once it is shared. Followers do not learn a link that replaces theirs."""
    mosque = context.profile.mosque
    if mosque and mosque.is_own and mosque.token and context.bot_name:
        return f"https://t.me/{context.bot_name}?start={mosque.token}"
    return None


def no_jamaat(context: Context, which: Congregation | None) -> Reply:
    """For a question or a reminder about a jamaat whose time is not known."""
    words, mosque = context.words, context.almanac.mosque
    unknown = words("jamaat-unknown", jamaat=jamaat_name(words, which)) if which else words("jamaat-none-known")
    if mosque and not mosque.is_own:
        return Reply(words.lines(unknown, words("jamaat-ask-keeper")))
    example = words(f"jamaat-example-{which if which in _NAMED_APART else 'daily'}")
    return Reply(
        words.lines(unknown, words("jamaat-tell-me", example=example)), [[Button(words("mosque-button"), ShowMosque())]]
    )


def settings_note(context: Context) -> str | None:
    """For a change of method, Asr or offsets that the mosque's times leave without effect."""
    mosque = context.almanac.mosque
    if mosque is None or (mosque.is_own and not mosque.table.covers(context.today)):
        return None
    return context.words("mosque-still-table" if mosque.is_own else "mosque-still-followed")
