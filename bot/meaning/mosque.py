"""Requests about a chat's mosque: its timetable, its jamaat times, sharing it and following it."""

from dataclasses import dataclass
from datetime import date, time

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import Sign
from bot.meaning.node import Intent, Node, Request, require
from bot.meaning.when import TODAY, Days, When
from engine.places import Place

MAX_AFTER_MIN = 180
BOARD_SIGNS = (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.DHUHR, Sign.ASR, Sign.MAGHRIB, Sign.ISHA, Sign.IFTAR)


class MosqueRequest(Request):
    intent = Intent.MOSQUE


@dataclass(frozen=True)
class ShowMosque(MosqueRequest, tag="m"):
    """`is_unread` says that the command had words that were not understood."""

    is_unread: bool = False


@dataclass(frozen=True)
class BoardTime(Node, tag="b"):
    """A time before 13:00 may be of either half of the day."""

    sign: Sign
    at: time

    def __post_init__(self) -> None:
        require(self.sign in BOARD_SIGNS)


@dataclass(frozen=True)
class MatchBoard(Request, tag="mboard"):
    """Find the settings that give a board's start times, and with `save` keep them. With no `times` it is `/mosque`."""

    intent = Intent.MATCH_MOSQUE
    times: tuple[BoardTime, ...] = ()
    day: When = TODAY
    place: Place | None = None
    save: bool = False


@dataclass(frozen=True)
class ReadSheet(MosqueRequest, tag="m?"):
    """Preview the file or rows that came with the message, or the `draft` that was kept from an earlier one."""

    draft: int | None = None
    first_day: date | None = None


@dataclass(frozen=True)
class DateSheet(MosqueRequest, tag="md"):
    """The typed answer to a question about a draft: its first day, or only the month or year."""

    draft: int
    when: When


@dataclass(frozen=True)
class UseSheet(MosqueRequest, tag="m!"):
    """`mark` is a checksum of what the preview showed. `trust_sehri` confirms the gap that it stated."""

    draft: int
    mark: int
    first_day: date | None = None
    trust_sehri: bool = False


@dataclass(frozen=True)
class DropSheet(MosqueRequest, tag="m?-"):
    draft: int


@dataclass(frozen=True)
class ExportTable(MosqueRequest, tag="mx"):
    pass


@dataclass(frozen=True)
class RemoveTable(MosqueRequest, tag="mt-"):
    pass


@dataclass(frozen=True)
class JamaatTime(Node, tag="mq"):
    """`at` the clock's times, or `after_min` after the adhan. With no `congregation` it is all five prayers.

    A time before 13:00 may be of either half of the day: the prayer decides. For Fajr, minutes below nought are before
    sunrise. With a `number`, it is only that one of several, such as the second Jumu'ah.
    """

    congregation: Congregation | None = None
    at: tuple[time, ...] = ()
    after_min: int | None = None
    number: int | None = None

    def __post_init__(self) -> None:
        require(bool(self.at) != (self.after_min is not None) and (self.congregation is not None or not self.at))


@dataclass(frozen=True)
class SetJamaats(MosqueRequest, tag="mj"):
    """From the first day of `since` to the last of `until`, on those `days`; or only `on` a day or in a span."""

    times: tuple[JamaatTime, ...]
    since: When | None = None
    until: When | None = None
    on: When | None = None
    days: Days | None = None

    def __post_init__(self) -> None:
        require(bool(self.times))


@dataclass(frozen=True)
class RemoveJamaat(MosqueRequest, tag="mj-"):
    """With no `congregation`, all the times that were said."""

    congregation: Congregation | None = None


@dataclass(frozen=True)
class NameMosque(MosqueRequest, tag="mname"):
    """With no `name`, the reply asks for it."""

    name: str | None = None


@dataclass(frozen=True)
class PlaceMosque(MosqueRequest, tag="mp"):
    """With no `place`, the reply asks for it. `then_share` goes on to the link."""

    place: Place | None = None
    then_share: bool = False


@dataclass(frozen=True)
class ShareMosque(MosqueRequest, tag="ml"):
    """A private keeper's first link needs the `confirmed` place: the one that the question showed."""

    confirmed: Place | None = None


@dataclass(frozen=True)
class ReplaceLink(MosqueRequest, tag="ml+"):
    """The confirming button carries the start of the `old` token, so that a second tap replaces nothing."""

    old: str | None = None


@dataclass(frozen=True)
class Follow(MosqueRequest, tag="mf"):
    """With no `token`, the reply asks for the link. `replacing` is a checksum of what the chat agreed to give up."""

    token: str | None = None
    replacing: int | None = None


@dataclass(frozen=True)
class RemoveMosque(MosqueRequest, tag="m-"):
    """Remove one's own, or leave one that is followed. A mosque with followers needs its `confirmed` id."""

    confirmed: int | None = None


@dataclass(frozen=True)
class LeaveMosque(MosqueRequest, tag="mf-"):
    pass


@dataclass(frozen=True)
class UndoRemoval(MosqueRequest, tag="mu"):
    number: int


@dataclass(frozen=True)
class LeaveAsItIs(MosqueRequest, tag="m="):
    pass
