"""One turn of a chat: load it, read the message, answer, remember. Telegram and the terminal both come through here."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, tzinfo
from functools import cache

from bot.conversation.language import after_small_talk, first_profile, following
from bot.conversation.understanding import document_of, is_for_others, read_text, request_of
from bot.dialogue import long_buttons, router
from bot.dialogue.context import Context, stored_almanac
from bot.dialogue.groups import anonymous, prompts
from bot.dialogue.reminders.referring import replying
from bot.dialogue.turn import take_turn
from bot.locales import Words, words_for
from bot.meaning.chat import ForChannel
from bot.meaning.questions import DayTimes, WhichDay
from bot.meaning.unclear import NotOurs, Which
from bot.model import (
    Chat,
    ChatKind,
    Clock,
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
)
from bot.model.almanac import authority_of
from bot.reading.foreign import was_foreign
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
_INLINE = _QUESTIONS | {Intent.MONTH_CALENDAR}  # whose text stands without its picture


class Conversation:
    """Blocking. `placeless_zone` gives "today" to a chat with no place; by default its Hijri authority's zone does."""

    def __init__(
        self, records: Records, clock: Clock, placeless_zone: tzinfo | None = None, bot_name: str | None = None
    ) -> None:
        self._records, self._clock, self._placeless_zone, self._bot_name = records, clock, placeless_zone, bot_name

    def respond(self, incoming: Incoming) -> Reply | None:
        """None is silence."""
        profile = first_profile(incoming.person.language_code)
        try:
            saved = self._records.load(incoming.chat.id)
            profile = saved.profile if saved else profile
            return self._turn(incoming, profile, saved)
        except StorageError as error:
            logger.warning("A message could not be answered: %s", error)
            return Reply(words_for(following(profile, incoming.text))("common-storage-down"), status=Status.ERROR)

    def inline(self, person: Person, query: str) -> list[Reply]:
        """The answers that a user may send to any chat, by their own settings. Nothing is stored."""
        chat = Chat(person.id)
        saved = self._records.load(chat.id)
        profile = following(saved.profile if saved else first_profile(person.language_code), query)
        context = replace(self._context(chat, person, profile), records=None)
        requests: Sequence[Request] = (WhichDay(), DayTimes())
        if query.strip():
            request = read_text(query, context)
            requests = request.readings if isinstance(request, Which) else (request,)
        return [router.answer(request, context) for request in requests if request.intent in _INLINE]

    def words_for(self, chat_id: int, language_code: str | None) -> Words:
        """Never fails: it words the apology when something else has."""
        try:
            saved = self._records.load(chat_id)
        except StorageError:
            saved = None
        return words_for(saved.profile if saved else first_profile(language_code))

    def _context(self, chat: Chat, person: Person, profile: Profile) -> Context:
        now, zone = self._clock(), self._placeless_zone or _authority_zone(profile)
        almanac = stored_almanac(self._records, chat.id, profile, now, zone)
        asked_once = replace(person, administers=cache(person.administers))
        return Context(profile, almanac, now, chat, asked_once, self._records, bot_name=self._bot_name)

    def _turn(self, incoming: Incoming, profile: Profile, saved: SavedChat | None) -> Reply | None:
        chat, memory = incoming.chat, saved.memory if saved else Memory()
        is_private, is_group = chat.kind is ChatKind.PRIVATE, chat.kind is ChatKind.GROUP
        spoken = following(profile, incoming.text, memory.language)
        quoted = prompts.quoted_question(memory, incoming.quoted)
        context = replace(
            self._context(chat, anonymous.with_rights(incoming.person, chat, memory, self._clock()), spoken),
            memory=Memory(quoted.request, quoted.awaiting) if quoted else memory,
            tapped=incoming.button is not None,
            sent_at=incoming.sent_at,
        )
        context = replying(None if quoted else incoming.replied_at, context)
        context = replace(context, document=document_of(incoming, context))
        request = request_of(incoming, context)
        if request is None:
            return context.stale_button().reply
        if not is_private and is_for_others(incoming, request, context, is_answer=quoted is not None):
            return None
        if isinstance(request, NotOurs):
            spoken = after_small_talk(profile, spoken, memory.language)
            context = replace(context, profile=spoken)
        follows = is_private and not profile.language_chosen
        if follows and spoken != profile and not self._records.subscriptions(chat.id):
            profile = spoken  # the chat takes on the language, since that changes no notice
        if spoken != profile:
            context = self._by_own_profile(context, profile, request, follows)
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
            open_questions=prompts.still_open(memory, quoted, reply) if is_group else (),
            passes=anonymous.valid_passes(said if said.passes else memory, context.now),
            language=spoken.language if follows and spoken != profile else None,
        )
        if is_kept and remembered != memory:
            self._remember(chat, remembered)
        return prompts.answerable(reply, context) if is_group else reply

    def _by_own_profile(self, context: Context, profile: Profile, request: Request, follows: bool) -> Context:
        """A message in another language than the chat's changes neither that nor the chat's calendar."""
        almanac = self._context(context.chat, context.person, profile).almanac
        if request.intent in _QUESTIONS and (follows or context.chat.kind is not ChatKind.PRIVATE):
            return replace(context, almanac=almanac)
        return replace(
            context, profile=profile, almanac=almanac, language=context.profile.language if follows else None
        )

    def _remember(self, chat: Chat, memory: Memory) -> None:
        try:
            self._records.remember(chat.id, memory)
        except StorageError as error:
            logger.warning("A follow-up will not be understood: %s", error)


def _authority_zone(profile: Profile) -> tzinfo:
    authority = authority_of(profile)
    country = "SA" if profile.language == "ar" and authority == "umm_al_qura" else authority
    return (country_zone(country) if len(country) == 2 else None) or UTC
