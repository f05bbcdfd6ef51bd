"""Requests about the chat itself, said in words: help, the language, the place."""

from collections.abc import Mapping

from bot.meaning import Request
from bot.meaning.chat import ChannelMenu, Export, Forget, Help, Privacy
from bot.meaning.months import Announcements
from bot.meaning.reminders import ListReminders
from bot.meaning.settings import SetLanguage, SetPlace, Setting, SettingsMenu
from bot.meaning.unclear import Courtesy, NotOurs
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.places import PLACE
from bot.reading.words import Tag
from bot.reading.words.classes import SOFT

_COMMANDS: Mapping[str, Request] = {
    "help": Help(),
    "settings": SettingsMenu(),
    "settings-offsets": SettingsMenu(Setting.OFFSETS),
    "language": SetLanguage(),
    "location": SetPlace(),
    "reminders": ListReminders(),
    "announce": Announcements(),
    "announce-on": Announcements(True),
    "privacy": Privacy(),
    "export": Export(),
    "forget": Forget(),
    "channel": ChannelMenu(),
}


@kind(Tag.COMMAND)
def command(clause: Clause) -> Reading | None:
    """These are everyday words, so nothing else may be said beside them."""
    word = clause.word(Tag.COMMAND)
    if word is None or clause.has(Tag.LANGUAGE):
        return None
    request = _COMMANDS[word.values(Tag.COMMAND)[0]]
    clause.cue(Tag.ASK)
    if isinstance(request, Announcements) and clause.cue(Tag.STOP):
        request = Announcements(False)
    return Reading(request, Bears.NOTHING)


@kind(Tag.LANGUAGE)
def language(clause: Clause) -> Reading | None:
    word = clause.word(Tag.LANGUAGE)
    if clause.has(Tag.SETTING, value="other"):  # "translate this to Arabic"
        return None
    if word is None or (
        clause.last and word.has(Tag.CALENDAR) and clause.has(Tag.IN, Tag.IN_AFTER) and len(clause.sentence) < 4
    ):
        return None
    clause.cue(Tag.COMMAND, value="language")
    clause.allow(Tag.CHRONOLOGY, Tag.REVIEW, Tag.CONVERT)
    return Reading(SetLanguage(word.values(Tag.LANGUAGE)[0]), Bears.NOTHING)


@kind(Tag.HOME, PLACE)
def home(clause: Clause) -> Reading | None:
    """Said to be, or given when the bot asked for the chat's place."""
    last = clause.last
    is_awaited = clause.message.is_place_asked_for and (
        last is None or (clause.situation.almanac.place is None and not last.where.country)
    )
    if not (clause.cue(Tag.HOME) or is_awaited) or (clause.has(Tag.SETTING, value="kin") and not is_awaited):
        return None
    where = clause.take(PLACE, prefer=lambda where: where.place is not None)
    countries = clause.sentence.usage.countries
    if where and clause.has(Tag.VILLAGE) and countries and where.country_code not in countries:
        return None  # a village's namesake abroad
    clause.needs_place = where is None
    clause.allow(Tag.NOW, Tag.DAYS if is_awaited else Tag.NOW)
    if where is None:
        return Reading(SetPlace(), Bears.NOTHING) if clause.message.implied else None
    return (
        Reading(SetPlace(where.place, country=where.country), Bears.NOTHING)
        if where.place or is_awaited or clause.message.implied
        else None
    )


@kind(Tag.COURTESY)
def courtesy(clause: Clause) -> Reading | None:
    """A greeting or thanks with nothing else is no request, but deserves better than the hint."""
    sentence = clause.sentence
    if not all(word.has(*SOFT, Tag.PLAIN) for word in sentence):
        return None
    clause.allowed.update(clause.scope)
    return Reading(NotOurs(Courtesy(sentence.all_of(Tag.COURTESY)[-1])), Bears.NOTHING)
