"""What a message is when it is not one request that can be carried out."""

from dataclasses import dataclass
from enum import StrEnum

from bot.meaning.node import Intent, Request, require


class Problem(StrEnum):
    TOO_LONG = "too_long"
    TOO_COMPLEX = "too_complex"
    BAD_COORDINATES = "bad_coordinates"
    UNREADABLE_DATE = "unreadable_date"
    NO_START = "no_start"  # of a term or an anniversary
    BAD_TIME = "bad_time"
    UNKEPT_SCHEDULE = "unkept_schedule"
    UNCONVERTIBLE = "unconvertible"  # Babylonian and Greek months


@dataclass(frozen=True)
class Unreadable(Request, tag="!"):
    """A request to the feature `intent` that cannot be answered as it stands."""

    problem: Problem
    intent: Intent = Intent.NONE


class Courtesy(StrEnum):
    GREETING = "greeting"
    THANKS = "thanks"
    BLESSING = "blessing"  # Ramadan kareem
    ASSENT = "assent"  # ok, amen


@dataclass(frozen=True)
class NotOurs(Request, tag="0"):
    """No request to an almanac."""

    intent = Intent.NONE
    courtesy: Courtesy | None = None


@dataclass(frozen=True)
class Partly(Request, tag="..."):
    """The message said more than `understood` holds, so that is offered and not answered."""

    intent = Intent.NONE
    understood: Request


@dataclass(frozen=True)
class Which(Request, tag="|"):
    """The message has all these readings, and its writer must choose."""

    readings: tuple[Request, ...]

    def __post_init__(self) -> None:
        require(bool(self.readings))
        object.__setattr__(self, "intent", self.readings[0].intent)


@dataclass(frozen=True)
class UnknownPlace(Request, tag="@?"):
    """`request` waits for a place. `near` are the same request at the places that `name` is close to."""

    name: str
    request: Request
    near: tuple[Request, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "intent", self.request.intent)
