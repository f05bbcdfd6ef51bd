"""The pieces that the days of a schedule are read from, and which of them have been used."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from bot.meaning.days import InCalendar, NthOfMonth
from bot.meaning.reminders import DayPart
from bot.meaning.when import Days, Length, When
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.pieces import Date, InMonth, Kind, Piece, Span
from bot.reading.reminders.recurring import each_time

P = TypeVar("P", bound=Piece)


@dataclass
class Draft:
    """Where words may mean several days, `rival` says which is taken, and `rivals` counts them."""

    cut: Cut
    scope: set[int]
    has_time: bool = False
    rival: int = 0
    rivals: int = 1
    used: set[int] = field(default_factory=set)
    parts: list[DayPart] = field(default_factory=list)

    def of(self, kind: type[P]) -> list[Found[P]]:
        return self.cut.of(kind, self.scope)

    def take(self, found: Sequence[Found[P]]) -> list[Found[P]]:
        self.used.update(index for each in found for index in each.indices)
        return list(found)

    def is_own(self, found: Found[Piece]) -> bool:
        return found.start >= self.cut.own_words

    def outside_first(self, found: list[Found[P]], *, unless: bool = False) -> list[Found[P]]:
        """Among the reminder's own words a piece counts only if there is none like it outside them."""
        return [each for each in found if not self.is_own(each)] or ([] if unless else found)

    def when(self, found: Found[Piece]) -> When:
        options = [each.when for each in (found.piece, *found.rivals) if isinstance(each, Date)]
        self.rivals = max(self.rivals, len(options))
        return options[min(self.rival, len(options) - 1)]

    def repeating(self, found: Found[Piece], calendar: str = "gregorian") -> Days | None:
        match found.piece:
            case Kind(days):
                return days
            case InMonth(n, days):
                return NthOfMonth(n, days, calendar) if days else InCalendar(calendar, n)
        return each_time(self.when(found))

    def day_leads(self) -> list[tuple[Length, set[int]]]:
        """ "Two days before", with its words."""
        cut = self.cut
        return [
            (span.piece.length * (-1 if cued(cut.sentence[side], Cue.BEFORE) else 1), {side, *span.indices})
            for span in self.of(Span)
            for side in cut.find(*SIDES)
            if not span.piece.length.minutes and cut.is_beside(side, span) and not self.is_own(span)
        ]


def when_of(found: Found[Piece]) -> When | None:
    return found.piece.when if isinstance(found.piece, Date) else None


def is_single(found: Found[Piece]) -> bool:
    return isinstance(found.piece, Date) and each_time(found.piece.when) is None
