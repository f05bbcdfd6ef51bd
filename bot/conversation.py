"""One turn of a chat: load it, read the message, answer, remember. Telegram and the terminal both come through here."""

import logging
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, tzinfo
from functools import cache, partial

from bot.dialogue import long_buttons, router
from bot.dialogue.context import Context, stored_almanac
from bot.dialogue.groups import anonymous, prompts
from bot.dialogue.settings import channel
from bot.dialogue.settings.location import pin_request
from bot.dialogue.turn import take_turn
from bot.locales import LANGUAGES, Words, words_for
from bot.meaning.chat import ChannelLacksBot, ForChannel, ForwardedPin, LongButton, Start, Wordless
from bot.meaning.codec import decode
from bot.meaning.mosque import ReadSheet
from bot.model import (
    Chat,
    ChatKind,
    Clock,
    Document,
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
from bot.model.chat import Media
from bot.reading import Situation, detect_language, mosque_commands, read
from bot.reading.foreign import is_foreign, was_foreign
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

    def __init__(
        self, records: Records, clock: Clock, placeless_zone: tzinfo | None = None, bot_name: str | None = None
    ) -> None:
        self._records, self._clock, self._placeless_zone, self._bot_name = records, clock, placeless_zone, bot_name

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
            requests = (isinstance(request, FlatRequest) and request.readings) or (request,)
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
        return Context(profile, almanac, now, chat, asked_once, self._records, bot_name=self._bot_name)

    def _turn(self, incoming: Incoming, profile: Profile, saved: SavedChat | None) -> Reply | None:
        chat, memory = incoming.chat, saved.memory if saved else Memory()
        is_private = chat.kind is ChatKind.PRIVATE
        last_language = None if profile.language_chosen else memory.language
        spoken = _following(replace(profile, language=last_language or profile.language), incoming.text)
        quoted = prompts.quoted_question(memory, incoming.quoted)
        context = replace(
            self._context(chat, anonymous.with_rights(incoming.person, chat, memory, self._clock()), spoken),
            memory=Memory(quoted.request, quoted.awaiting) if quoted else memory,
            tapped=incoming.button is not None,
            sent_at=incoming.sent_at,
        )
        context = replace(context, document=_document(incoming, context))
        request = _request(incoming, context)
        if request is None:
            return context.stale_button().reply
        if not is_private and _is_for_others(incoming, request, context, is_answer=quoted is not None):
            return None
        # A chat takes on the language that it writes in only while that changes no notice.
        is_new_language = is_private and spoken != profile and not profile.language_chosen
        if is_new_language and not self._records.subscriptions(chat.id):
            profile = spoken
        if spoken != profile:
            context = self._by_own_profile(context, profile, request)
        is_kept = request.intent is not Intent.FORGET or isinstance(request, ForChannel)
        if is_kept and (saved is None or (saved.profile, saved.chat.title) != (profile, chat.title)):
            self._records.meet(chat, profile, context.now)
        reply, long = long_buttons.shortened(take_turn(request, context))
        if not incoming.is_addressed and was_foreign(incoming.text or "", request, reply):
            return None
        said = reply.memory or memory
        remembered = replace(
            said,
            long_buttons=long or memory.long_buttons,
            open_questions=prompts.still_open(memory, quoted, reply) if chat.kind is ChatKind.GROUP else (),
            passes=anonymous.valid_passes(said if said.passes else memory, context.now),
            language=spoken.language if is_new_language and spoken != profile else None,
        )
        if is_kept and remembered != memory:
            self._remember(chat, remembered)
        return prompts.answerable(reply, context) if chat.kind is ChatKind.GROUP else reply

    def _by_own_profile(self, context: Context, profile: Profile, request: Request) -> Context:
        """A message in another language than the chat's changes neither that nor the chat's calendar."""
        almanac = self._context(context.chat, context.person, profile).almanac
        is_free = context.chat.kind is ChatKind.PRIVATE and not profile.language_chosen
        if request.intent in _QUESTIONS and (is_free or context.chat.kind is not ChatKind.PRIVATE):
            return replace(context, almanac=almanac)
        return replace(
            context, profile=profile, almanac=almanac, language=context.profile.language if is_free else None
        )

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
        title = incoming.channel.title or str(incoming.channel.id)
        return channel.shared(incoming.channel, context) if incoming.may_post else ChannelLacksBot(title)
    if incoming.added:
        return Start()
    if context.document:
        return channel.read_for_either(lambda _: ReadSheet(), context)
    if incoming.media:
        return Wordless(is_voice=incoming.media is Media.VOICE)
    code = anonymous.read_code(incoming.text, incoming.person)
    return code or channel.read_for_either(partial(_read_message, incoming), context)


def _document(incoming: Incoming, context: Context) -> Document | None:
    """The timetable that the message brings, as a file or as pasted rows."""
    text, is_private = incoming.text or "", incoming.chat.kind is ChatKind.PRIVATE
    document = incoming.document or mosque_commands.pasted_rows(text)
    caption = text if incoming.document or text.startswith("/") else ""
    is_taken = document and mosque_commands.takes_document(document, caption, context.memory, is_private=is_private)
    return document if is_taken else None


def _read_message(incoming: Incoming, context: Context) -> Request:
    return mosque_commands.as_answer(_read_content(incoming, context), incoming.text or "", context.memory)


def _read_content(incoming: Incoming, context: Context) -> Request:
    if incoming.pin is None:
        return _read_text(incoming.text or "", context)
    lat, lon = incoming.pin
    if incoming.is_forwarded and context.memory.awaiting != "place":
        with suppress(ValueError):
            return ForwardedPin(round(lat, 2), round(lon, 2))
    return pin_request(lat, lon)


def _read_text(text: str, context: Context) -> Request:
    return read(text, Situation(context.almanac, context.said_at, context.memory))


def _is_for_others(incoming: Incoming, request: Request, context: Context, is_answer: bool) -> bool:
    """In a group: chatter, and other bots' commands."""
    if isinstance(request, Wordless):
        return not (is_answer and request.is_voice)
    if isinstance(request, FlatRequest) and request.intent is Intent.NONE and request.problem is None:
        return True
    return not incoming.is_addressed and is_foreign(incoming.text or "/", request, partial(_read_text, context=context))


def _authority_zone(profile: Profile) -> tzinfo:
    authority = authority_of(profile)
    country = "SA" if profile.language == "ar" and authority == "umm_al_qura" else authority
    return (country_zone(country) if len(country) == 2 else None) or UTC
