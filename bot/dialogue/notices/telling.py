"""A notice at the moment when it is told."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.dialogue.wording.civil_day import civil_day
from bot.locales import Words
from bot.model import ChatKind, Notice, Subscription
from bot.model.almanac import Almanac

_LATE = timedelta(minutes=30)


@dataclass(frozen=True)
class Audience:
    """All that a notice may know of its chat, since one wording serves many."""

    kind: ChatKind


@dataclass(frozen=True)
class Telling:
    subscription: Subscription
    notice: Notice
    almanac: Almanac
    words: Words
    chat: Audience
    now: datetime
    said: str | None = None

    def late_note(self) -> str | None:
        if self.now - self.notice.due < _LATE:
            return None
        almanac = self.almanac.sited()
        due, words = self.notice.due.astimezone(almanac.zone), self.words
        return words("notice-late", day=civil_day(almanac, words, almanac.day_of(due)), time=words.time(due))
