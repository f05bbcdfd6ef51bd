"""What the reader may know besides the text."""

from dataclasses import dataclass, field
from datetime import datetime

from bot.model import Memory
from bot.model.almanac import Almanac
from engine.calendars import Date


@dataclass(frozen=True)
class Situation:
    almanac: Almanac
    now: datetime
    memory: Memory = field(default_factory=Memory)

    @property
    def today(self) -> int:
        return self.almanac.day_of(self.now)

    @property
    def country(self) -> str | None:
        return self.almanac.place.country if self.almanac.place else None

    def today_in(self, calendar: str) -> Date:
        """Raises `OutOfRangeError`."""
        return self.almanac.calendar(calendar).from_jdn(self.today)
