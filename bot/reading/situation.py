"""What the reader may know besides the text."""

from dataclasses import dataclass, field
from datetime import datetime

from bot.meaning import Request
from bot.meaning.questions import HERE, Question, Several, Where
from bot.meaning.trees import first
from bot.meaning.unclear import Partly, Which
from bot.meaning.when import TODAY, When
from bot.model import Memory
from bot.model.almanac import Almanac
from bot.resolving import Standpoint
from engine.calendars import Date


@dataclass(frozen=True)
class Situation:
    """`now` is when the message was written."""

    almanac: Almanac
    now: datetime
    memory: Memory = field(default_factory=Memory)

    @property
    def today(self) -> int:
        return self.almanac.day_of(self.now)

    @property
    def standpoint(self) -> Standpoint:
        return Standpoint(self.almanac, self.today, self.now)

    @property
    def country(self) -> str | None:
        return self.almanac.country

    def today_in(self, calendar: str) -> Date:
        """Raises `OutOfRangeError`."""
        return self.almanac.calendar(calendar).from_jdn(self.today)

    @property
    def last_question(self) -> Question | None:
        """What a follow-up refers to. Of several questions, the last."""
        last: Request | None = self.memory.request
        last = last.understood if isinstance(last, Partly) else last
        if isinstance(last, Which):
            return None
        last = last.questions[-1] if isinstance(last, Several) else last
        return last if isinstance(last, Question) else None

    @property
    def last_day(self) -> When | None:
        """What "that day" is."""
        return day_asked_about(self.last_question)

    @property
    def last_place(self) -> Where:
        return self.last_question.where if self.last_question else HERE


def day_asked_about(question: Question | None) -> When | None:
    """Of a countdown, its other end."""
    if question is None:
        return None
    own = (value for value in vars(question).values() if isinstance(value, When) and value != TODAY)
    return next(own, None) or first(When, question) or TODAY
