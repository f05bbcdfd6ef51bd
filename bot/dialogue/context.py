"""Everything that a feature may use to answer."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, tzinfo
from functools import cached_property

from bot.locales import Words, words_for
from bot.meaning.questions import Where
from bot.meaning.when import When
from bot.model import Chat, ChatKind, Document, Memory, Person, Profile, Records, Reply, Sighting, Status
from bot.model.almanac import Almanac
from bot.resolving import NoSuchDayError, Resolved, Standpoint, UnknownThereError, resolve
from engine.calendars import NoSuchDateError, OutOfRangeError
from engine.places import Place


class RefusalError(Exception):
    """Ends a feature early with this reply."""

    def __init__(self, text: str, status: Status = Status.INVALID, *, toast: bool = False) -> None:
        super().__init__(status)
        self.reply = Reply(text, status=status, toast=toast)

    @classmethod
    def of(cls, reply: Reply) -> "RefusalError":
        refusal = cls(reply.text)
        refusal.reply = reply
        return refusal


class NoPlaceError(Exception):
    """The answer depends on the sky, and no city is known. The router asks for one."""


@dataclass(frozen=True)
class Context:
    """`profile` is the chat's own; `almanac` looks from the place that the request names, if it names one.

    `records` is None where nothing may be stored: in `taqwim ask` and inline. `tapped` says that a button was pressed.
    `from_private` says that `chat` is a channel whose admin is speaking in private, where the reply goes.

    `now` is the instant of the reply, for countdowns and for yes or no. Day words are as of `said_at`, which is
    earlier when the message had to wait.
    """

    profile: Profile
    almanac: Almanac
    now: datetime
    chat: Chat = field(default=Chat(0))
    person: Person = field(default=Person(0))
    records: Records | None = None
    memory: Memory = field(default=Memory())
    tapped: bool = False
    from_private: bool = False
    sent_at: datetime | None = None
    home: Almanac | None = None  # the chat's own, while `almanac` looks from elsewhere
    language: str | None = None  # of this reply, where it is not the profile's
    bot_name: str | None = None  # the bot's username, on Telegram
    document: Document | None = None  # what came with the message

    @property
    def said_at(self) -> datetime:
        return min(self.sent_at or self.now, self.now)

    @cached_property
    def words(self) -> Words:
        return words_for(replace(self.profile, language=self.language) if self.language else self.profile)

    @cached_property
    def today(self) -> int:
        return self.almanac.day_of(self.said_at)

    @cached_property
    def day_now(self) -> int:
        """The day that the reply calls today."""
        return self.almanac.day_of(self.now)

    @cached_property
    def standpoint(self) -> Standpoint:
        return Standpoint(self.almanac, self.today, self.now)

    def resolve(self, when: When) -> Resolved:
        """What it raises for a day that does not exist, the router words."""
        return resolve(when, self.standpoint)

    def resolve_if_any(self, when: When) -> Resolved | None:
        with suppress(NoSuchDateError, OutOfRangeError, NoSuchDayError, UnknownThereError):
            return self.resolve(when)
        return None

    def visiting(self, where: Where) -> "Context":
        """As seen from a city or country that a question names, or with `HERE` from the chat's own."""
        home = self.home or self.almanac
        almanac = home.visiting(where.place, where.country)
        return self if almanac is self.almanac else replace(self, almanac=almanac, home=home)

    @property
    def place(self) -> Place:
        """Asking for it when there is none makes the reply a request for a city."""
        if self.almanac.place is None:
            raise NoPlaceError
        return self.almanac.place

    def admin_records(self) -> Records:
        """The only way to storage, so every change is checked against who is asking."""
        if self.records is None:
            raise RefusalError(self.words("common-not-stored"), Status.OK)
        if self.chat.kind is not ChatKind.PRIVATE and not self.person.administers(self.chat.id):
            words, code = self.words, self.person.code
            hint = words("group-send-code", code=words.typed(str(code))) if code else None
            raise RefusalError(words.lines(words("common-admins-only"), hint), Status.ERROR, toast=self.tapped)
        is_admin_known = self.chat.kind is not ChatKind.PRIVATE and not self.person.is_anonymous_admin
        return self.records.signed_by(self.person.id) if is_admin_known else self.records

    def save(self, profile: Profile) -> "Context":
        """Store the profile, and return the context that follows from it."""
        self.admin_records().save(self.chat, profile, self.now)
        return self._with(profile)

    def reloaded(self) -> "Context":
        """With the profile as it is now stored."""
        saved = self.records.load(self.chat.id) if self.records else None
        return self._with(saved.profile) if saved else self

    def _with(self, profile: Profile) -> "Context":
        language = None if profile.language_chosen else self.language
        return replace(self, profile=profile, almanac=replace(self.almanac, profile=profile), language=language)

    def stale_button(self) -> RefusalError:
        """For a topic or an argument that no button of ours carries."""
        return RefusalError(self.words("common-stale-button"), toast=self.tapped)


def stored_almanac(
    records: Records, chat_id: int, profile: Profile, now: datetime, placeless_zone: tzinfo = UTC
) -> Almanac:
    def sightings_of(authority: str) -> tuple[Sighting, ...]:
        return records.sightings(authority, chat_id)

    return Almanac(profile, sightings_of, placeless_zone, now)
