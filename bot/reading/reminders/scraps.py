"""What is left of a schedule once it has been read. To save the rest would be to save something near it."""

from bot.meaning.moments import At
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.pieces import Date, Every, Kind, Limit, Piece, Span, Time
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.timing import is_clock
from bot.reading.words import Tag


def check_nothing_is_dropped(cut: Cut, used: set[int]) -> None:
    """Raises `UnkeptError` if a part of the schedule would end up as the reminder's text."""
    free = set(range(cut.own_words)) - used
    if any(each.start in free and _is_needed(each, cut, used) for each in cut.pieces):
        raise UnkeptError
    times = cut.of(Time, used)
    if any(_changes_the_schedule(index, cut, used, times) for index in free - cut.inside):
        raise UnkeptError


def _is_needed(found: Found[Piece], cut: Cut, used: set[int]) -> bool:
    match found.piece:
        case Every():
            return True
        case Limit(last=last):
            return last is not None
        case Kind() | Date():  # "on weekdays at 7, and on Fridays at 9"
            is_recurring = isinstance(found.piece, Kind) or cut.is_plural(found)
            return is_recurring and not cut.is_story(found)
        case Span():  # "two days before", with nothing to count from
            is_by = not cut.sentence[found.start - 1].text and found.start - 2 in used
            clocks = (each for each in cut.of(Time) if is_clock(each) and each.start in used)
            is_its_minutes = found.piece.length.minutes and any(0 <= found.start - each.end <= 2 for each in clocks)
            return (
                is_by
                or bool(is_its_minutes)
                or any(cut.is_beside(index, found) for index in cut.find(*SIDES) if index in used)
            )
    return False


def _changes_the_schedule(index: int, cut: Cut, used: set[int], times: list[Found[Time]]) -> bool:
    word = cut.sentence[index]
    if cued(word, Cue.EXCEPT) and not word.has(Tag.NOT, Tag.TO):
        is_followed = word.text.startswith("exc") or any(cut.touches(index + 1, each.start) for each in cut.pieces)
        return is_followed and index - 1 in used
    if word.has(Tag.LAPSES, Tag.ENDS):  # "before all prayers end"
        return any(each.piece.moment == At() and each.end == index for each in times)
    if word.has(Tag.BETWEEN):
        return len(times) > 1 and any(cut.is_beside(index, each) for each in times)
    is_minutes = word.has(Tag.FRACTION) or cued(word, Cue.LESS, Cue.SHORT_OF)
    return is_minutes and any(is_clock(each) and index in (each.start - 1, each.end) for each in times)
