"""Requests about when a Hijri month began, and about being told of it.

With an `authority` a request is an operator's, for every chat of that authority. Without, it is an admin's, for this
chat alone. Days are Julian day numbers, so that a button means the same tomorrow.
"""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from bot.meaning.node import Intent, Request, require
from engine.days import jdn_of

_DAYS = range(jdn_of(date(700, 1, 1)), jdn_of(date(9000, 1, 1)))


class Report(StrEnum):
    SIGHTED = "s"
    NOT_SIGHTED = "n"
    FIRST_DAY = "f"


@dataclass(frozen=True)
class Announcements(Request, tag="ann"):
    """Shows whether months are announced here, after switching that if `on` is given."""

    intent = Intent.ANNOUNCE
    on: bool | None = None
    is_solar: bool = False


@dataclass(frozen=True)
class RecordMonth(Request, tag="rec"):
    """`day` is the evening that the report is of, by default the latest; or the first day itself.

    `asked_on` is the day on which a notice asked for this very answer. `confirmed_at_s` is the Unix time at which the
    chat was asked whether it meant it.
    """

    intent = Intent.SIGHTING
    report: Report
    day: int | None = None
    authority: str | None = None
    asked_on: int | None = None
    confirmed_at_s: int | None = None

    def __post_init__(self) -> None:
        require(self.day in _DAYS if self.day is not None else self.report is not Report.FIRST_DAY)


@dataclass(frozen=True)
class WithdrawMonth(Request, tag="rec-"):
    """The word that gave that first day, or else the latest."""

    intent = Intent.SIGHTING
    first_day: int | None = None
    authority: str | None = None
    confirmed_at_s: int | None = None


@dataclass(frozen=True)
class ChooseFirstDay(Request, tag="rec?"):
    """Offers the days on which the month may have begun. `after_bad_date` says first that the one given cannot be."""

    intent = Intent.SIGHTING
    authority: str | None = None
    after_bad_date: bool = False


@dataclass(frozen=True)
class LeaveMonth(Request, tag="rec0"):
    """The answer "no" to a confirmation."""

    intent = Intent.SIGHTING
