"""Who is giving their word on a month: a chat's admin for that chat, or the operator for a whole authority."""

from dataclasses import dataclass, replace
from functools import cached_property

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.wording.civil_day import civil_day
from bot.locales import Words
from bot.model import ChatKind, Kind, Records, Sighting, Status
from bot.model.almanac import Almanac
from bot.model.sighting import Voice
from engine.months import is_authority
from engine.months.authorities import LOCAL, deciding_body

OPEN_DAYS = 33  # how long after its first day a month can still be recorded or undone from a chat


@dataclass(frozen=True)
class Speaker:
    """`authority` is given for the operator, and `context` then has that authority's own almanac."""

    context: Context
    records: Records
    authority: str | None

    @property
    def almanac(self) -> Almanac:
        return self.context.almanac

    @property
    def words(self) -> Words:
        return self.context.words

    @property
    def standing_words(self) -> list[Sighting]:
        voice = Voice.OPERATOR if self.authority else Voice.CHAT
        return [word for word in self.almanac.sightings if word.stands and self.almanac.voice_of(word) is voice]

    @property
    def is_in_public(self) -> bool:
        """A reply would be posted to a channel's subscribers."""
        return self.context.chat.kind is ChatKind.CHANNEL and not self.context.from_private

    @cached_property
    def followers(self) -> int:
        """The chats that take this chat's word as their mosque's."""
        mosque = self.context.profile.mosque
        keeps_one = self.authority is None and mosque is not None and mosque.is_own
        return self.records.mosques.followers(self.context.chat.id) if keeps_one else 0

    def is_subscribed(self) -> bool:
        return any(held.kind is Kind.HIJRI_MONTH for held in self.records.subscriptions(self.context.chat.id).values())

    def say(self, word: Sighting) -> Almanac:
        """Store it, and return the almanac that follows."""
        self.records.record([word])
        return replace(self.almanac)

    def day(self, jdn: int) -> str:
        return civil_day(self.almanac, self.words, jdn)

    def operator_hint(self) -> str | None:
        return _operator_hint(self.authority, self.context)


def authorised(authority: str | None, context: Context) -> Speaker:
    words = context.words
    if authority is None:
        records = context.admin_records()
    elif context.person.is_operator and context.records:
        records, authority = context.records, deciding_body(authority.upper())
        if not is_authority(authority) or authority == LOCAL:
            raise RefusalError(words("sighting-no-such-authority"))
        context = replace(context, almanac=context.almanac.of_authority(authority))
    else:
        raise RefusalError(words("sighting-operators-only"), Status.ERROR, toast=context.tapped)
    if not context.almanac.hijri.by_sighting:
        why = words("sighting-calculated", authority=words.authority(context.almanac.authority))
        raise RefusalError(words.lines(why, _operator_hint(authority, context)))
    return Speaker(replace(context, almanac=context.almanac.sited()), records, authority)


def _operator_hint(authority: str | None, context: Context) -> str | None:
    return context.words("sighting-add-authority") if context.person.is_operator and not authority else None
