"""What a check is given, and what it reports."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from bot.config import Settings


class Verdict(StrEnum):
    OK = "ok"
    WARN = "warn"  # the bot works, but something is missing
    FAIL = "FAIL"
    SKIP = "skip"


class Finding(NamedTuple):
    """One line. A fault's `text` ends with its remedy, and none holds a secret."""

    verdict: Verdict
    subject: str
    text: str


@dataclass(frozen=True)
class Setup:
    """Either the `settings`, or the `complaint` about them."""

    now: datetime
    settings: "Settings | None" = None
    complaint: str | None = None

    @classmethod
    def from_environment(cls, now: datetime) -> "Setup":
        from bot.config import SettingsError, load_settings

        try:
            return cls(now, load_settings())
        except SettingsError as error:
            return cls(now, complaint=str(error))
