"""Somebody's word on when a Hijri month began."""

from dataclasses import dataclass
from datetime import UTC, datetime, time
from enum import StrEnum

from engine.days import date_of
from engine.months import MonthStart
from engine.places import country_zone

# So many groups and channels of one authority must record the same day before its operator is told.
AGREEING_GROUPS = 3
GROUPS = "groups"  # as a `source`


class Word(StrEnum):
    SIGHTED = "sighted"
    NOT_SIGHTED = "not_sighted"
    FIRST_DAY = "first_day"  # the day itself was entered
    WITHDRAWN = "withdrawn"  # kept, so that the correction can be posted
    AGREED = "agreed"  # by several groups. It is only offered to the operator, and moves no calendar


class Voice(StrEnum):
    """Whose word it is, to one chat. An earlier voice outranks a later one."""

    CHAT = "chat"
    MOSQUE = "mosque"
    OPERATOR = "operator"
    FEED = "feed"


@dataclass(frozen=True)
class Sighting:
    """`year` and `month` are those of the month that begins.

    Without a `chat_id` it is for every chat of the authority: the operator's word, or that of the feed whose host and
    path are in `source`.
    """

    authority: str
    year: int
    month: int
    first_day: int
    word: Word
    recorded_at: datetime
    chat_id: int | None = None
    source: str = ""

    @property
    def start(self) -> MonthStart:
        return MonthStart(self.year, self.month, self.first_day)

    @property
    def stands(self) -> bool:
        return self.word not in (Word.WITHDRAWN, Word.AGREED)

    @property
    def is_fetched(self) -> bool:
        return self.source not in ("", GROUPS)

    @property
    def host(self) -> str:
        """All of a feed's address that a chat is shown."""
        return self.source.partition("/")[0]

    @property
    def eve(self) -> datetime:
        """When the day before the first begins, in the authority's country."""
        return datetime.combine(date_of(self.first_day - 1), time(), country_zone(self.authority[:2]) or UTC)
