"""One turn of a chat: load it, read the message, answer, remember. Telegram and the terminal both come through here."""

import logging
from dataclasses import replace
from datetime import UTC, tzinfo
from functools import cache, partial

from bot.dialogue import long_buttons, router
from bot.dialogue.context import Context, stored_almanac
from bot.dialogue.settings import channel
from bot.dialogue.settings.location import pin_request
from bot.dialogue.turn import take_turn
from bot.locales import LANGUAGES, Words, words_for
from bot.meaning.chat import ForChannel, LongButton, Start
from bot.meaning.codec import decode
from bot.model import (
    Chat,
    ChatKind,
    Clock,
    FlatRequest,
    Incoming,
    Intent,
    Memory,
    Person,
    Profile,
    Records,
    Reply,
    Request,
    SavedChat,
    Status,
    StorageError,
    When,
)
from bot.model.almanac import authority_of
from bot.reading import Situation, detect_language, read
from engine.places import country_zone

logger = logging.getLogger(__name__)

_QUESTIONS = {
    Intent.CONVERT,
    Intent.AGE,
    Intent.OCCASION,
    Intent.CHRONOLOGY,
    Intent.EXPLAIN,
    Intent.PRAYER_TIMES,
    Intent.QIBLA,
    Intent.MOON,
}


def _first_profile(language_code: str | None) -> Profile:
    language = (language_code or "").partition("-")[0].lower()
    return Profile(language) if language in LANGUAGES else Profile()


def _following(profile: Profile, text: str | None) -> Profile:
    """The reply is in the language of the question: any until one is chosen, and after that a group's second."""
    is_open = not profile.language_chosen or profile.second_language
    language = detect_language(text, profile.language) if text and is_open else None
    if language is None or (profile.language_chosen and language != profile.second_language):
        return profile
    return replace(profile, language=language)


class Conversation:
    """Blocking. `placeless_zone` gives "today" to a chat with no place; by default its Hijri authority's zone does."""

    def __init__(self, records: Records, clock: Clock, placeless_zone: tzinfo | None = None) -> None:
        self._records, self._clock, self._placeless_zone = records, clock, placeless_zone

    def respond(self, incoming: Incoming) -> Reply | None:
        """None is silence."""
        profile = _first_profile(incoming.person.language_code)
        try:
            saved = self._records.load(incoming.chat.id)
            profile = saved.profile if saved else profile
            return self._turn(incoming, profile, saved)
        except StorageError as error:
            logger.warning("A message could not be answered: %s", error)
            return Reply(words_for(_following(profile, incoming.text))("common-storage-down"), status=Status.ERROR)

    def inline(self, person: Person, query: str) -> list[Reply]:
        """The answers that a user may send to any chat, by their own settings. Nothing is stored."""
        chat = Chat(person.id)
        saved = self._records.load(chat.id)
        profile = _following(saved.profile if saved else _first_profile(person.language_code), query)
        context = replace(self._context(chat, person, profile), records=None)
        if query.strip():
            request = read(query, Situation(context.almanac, context.now))
            requests = request.readings or (request,)
        else:
            requests = (FlatRequest(Intent.CONVERT, When()), FlatRequest(Intent.PRAYER_TIMES))
        replies = (router.answer(request, context) for request in requests if request.intent in _QUESTIONS)
        return [reply for reply in replies if reply.status is not Status.NEEDS_PLACE]

    def words_for(self, chat_id: int, language_code: str | None) -> Words:
        """Never fails: it words the apology when something else has."""
        try:
            saved = self._records.load(chat_id)
        except StorageError:
            saved = None
        return words_for(saved.profile if saved else _first_profile(language_code))

    def _context(self, chat: Chat, person: Person, profile: Profile) -> Context:
        now, zone = self._clock(), self._placeless_zone or _authority_zone(profile)
        almanac = stored_almanac(self._records, chat.id, profile, now, zone)
        asked_once = replace(person, administers=cache(person.administers))
        return Context(profile, almanac, now, chat, asked_once, self._records)

    def _turn(self, incoming: Incoming, profile: Profile, saved: SavedChat | None) -> Reply | None:
        chat, spoken = incoming.chat, _following(profile, incoming.text)
        memory = saved.memory if saved else Memory()
        context = replace(
            self._context(chat, incoming.person, spoken),
            memory=memory,
            tapped=incoming.button is not None,
            sent_at=incoming.sent_at,
        )
        request = _request(incoming, context)
        if request is None:
            return context.stale_button().reply
        if chat.kind is ChatKind.PRIVATE:
            profile = profile if profile.language_chosen else spoken
            context = replace(context, profile=profile)
        elif isinstance(request, FlatRequest) and request.intent is Intent.NONE and request.problem is None:
            return None
        else:
            # A member's question is answered in its language, but changes neither the group's nor its calendar.
            almanac = self._context(chat, incoming.person, profile).almanac
            context = replace(context, profile=spoken if request.intent in _QUESTIONS else profile, almanac=almanac)
        is_kept = request.intent is not Intent.FORGET or isinstance(request, ForChannel)
        if is_kept and (saved is None or (saved.profile, saved.chat.title) != (profile, chat.title)):
            self._records.save(chat, profile, context.now)
        reply, long = long_buttons.shortened(take_turn(request, context))
        remembered = replace(reply.memory or memory, long_buttons=long or memory.long_buttons)
        if is_kept and remembered != memory:
            self._remember(chat, remembered)
        return reply

    def _remember(self, chat: Chat, memory: Memory) -> None:
        try:
            self._records.remember(chat.id, memory)
        except StorageError as error:
            logger.warning("A follow-up will not be understood: %s", error)


def _request(incoming: Incoming, context: Context) -> Request | None:
    if incoming.button is not None:
        request = decode(incoming.button)
        if isinstance(request, LongButton):
            return long_buttons.lengthened(request, context.memory.long_buttons)
        return request
    if incoming.channel:
        return channel.shared(incoming.channel, context)
    if incoming.added:
        return Start()
    return channel.read_for_either(partial(_read_message, incoming), context)


def _read_message(incoming: Incoming, context: Context) -> Request:
    if incoming.pin:
        return pin_request(*incoming.pin)
    return read(incoming.text or "", Situation(context.almanac, context.said_at, context.memory))


def _authority_zone(profile: Profile) -> tzinfo:
    authority = authority_of(profile)
    country = "SA" if profile.language == "ar" and authority == "umm_al_qura" else authority
    return (country_zone(country) if len(country) == 2 else None) or UTC
