"""What is left of a schedule once it has been read. To save the rest would be to save something near it."""

from itertools import pairwise

from bot.meaning.moments import At
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Cut, Found
from bot.reading.reminders.orders.naming import is_content
from bot.reading.reminders.pieces import Date, Every, InMonth, Kind, Limit, Piece, Span, Time
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.timing import is_clock
from bot.reading.words import Tag

_WHETHER = ("if", "اذا")  # after a verb, as in "ask if it came"


def check_nothing_is_dropped(cut: Cut, used: set[int]) -> None:
    """Raises `UnkeptError` if a part of the schedule would end up as the reminder's text."""
    free = set(range(cut.own_words)) - used
    if any(each.start in free and _is_needed(each, cut, used) for each in cut.pieces):
        raise UnkeptError
    times = cut.of(Time, used)
    if any(_changes_the_schedule(index, cut, used, times) for index in free - cut.inside):
        raise UnkeptError
    repeats = bool(cut.of(Every, used) or cut.of(Kind, used)) or any(map(cut.is_plural, cut.of(Date, used)))
    unread = set(range(len(cut.sentence))) - used - cut.inside
    if any(_is_left_hanging(index, cut, used, repeats=repeats) for index in unread):
        raise UnkeptError
    if any(_is_a_rival(one, other, cut, used) for one, other in pairwise(cut.pieces)):
        raise UnkeptError


def _is_left_hanging(index: int, cut: Cut, used: set[int], *, repeats: bool) -> bool:
    """A word that limits the schedule by something that could not be read: "until the exams", "unless it rains"."""
    word, sentence = cut.sentence[index], cut.sentence
    if cued(word, Cue.SO_OFTEN):  # "twice a week", unless its days are named too
        return len(cut.of(Date, used)) + len(cut.of(InMonth, used)) < 2 and not cut.of(Kind, used)
    if word.has(Tag.WEEKDAY):  # "every" with a day that was not made out
        return not word.has(Tag.UNIT) and any(
            each.end == index and each.piece == Every() for each in cut.of(Every, used)
        )
    if cued(word, Cue.HALT):  # "..., stop after Saturday"
        return index + 1 in used and cued(sentence[index + 1], Cue.AFTER)
    if cued(word, Cue.IF):
        is_the_tasks = word.text in _WHETHER and is_content(sentence[index - 1]) and not word.gap.strip()
        return not is_the_tasks
    if cued(word, Cue.UNTIL, Cue.UNTIL_AFTER) and not word.has(Tag.TO):
        return repeats and not cut.of(Limit, used) and not cut.of(Time, {index + 1})
    if cued(word, Cue.UNTIL) and sentence.language == "fa":  # تا is also "so that"
        is_an_end = repeats and sentence[index + 1].has(Tag.FINAL, Tag.ENDS)
        return is_an_end and any(each.start in used and cut.touches(each.end, index) for each in cut.pieces)
    return False


def _is_a_rival(one: Found[Piece], other: Found[Piece], cut: Cut, used: set[int]) -> bool:
    """Two times or days of which only one can be meant: "at 5 or 6", "Monday, sorry, Tuesday"."""
    if type(one.piece) is not type(other.piece) or used.isdisjoint((one.start, other.start)):
        return False
    between = cut.sentence.words[one.end : other.start]
    is_left_out = bool(cut.find(Cue.EXCEPT, Cue.EXCEPT_AFTER))
    is_offered = any(
        (word.has(Tag.OR, Tag.SORRY) or cued(word, Cue.MEANT)) and not word.has(Tag.AND) for word in between
    )
    return is_offered and not is_left_out and len(between) <= 2 and not any(map(is_content, between))


def _is_needed(found: Found[Piece], cut: Cut, used: set[int]) -> bool:
    match found.piece:
        case Every():
            return True
        case Limit(last=last):
            return last is not None
        case Kind() | Date():  # "on weekdays at 7, and on Fridays at 9"
            is_recurring = isinstance(found.piece, Kind) or cut.is_plural(found)
            return (is_recurring or _is_another_occasion(found, cut, used)) and not cut.is_story(found)
        case Time() if is_clock(found):
            return not cut.is_story(found) and any(map(is_clock, cut.of(Time, used)))
        case Span(length):  # "two days before", with nothing to count from
            is_by = not cut.sentence[found.start - 1].text and found.start - 2 in used
            clocks = (each for each in cut.of(Time) if is_clock(each) and each.start in used)
            is_its_minutes = found.piece.length.minutes and any(0 <= found.start - each.end <= 2 for each in clocks)
            return (
                is_by
                or (bool(length.minutes) and _is_a_loose_gap(found, cut, used))
                or bool(is_its_minutes)
                or any(cut.is_beside(index, found) for index in cut.find(*SIDES) if index in used)
            )
    return False


def _is_a_loose_gap(span: Found[Piece], cut: Cut, used: set[int]) -> bool:
    """Minutes between the schedule and its verb, with no task that they could be the length of."""
    sentence = cut.sentence
    has_task = is_content(sentence[span.start - 1]) or is_content(sentence[span.end])
    is_beside = any(each.start in used and cut.are_beside(span, each) for each in cut.pieces)
    return is_beside and not (has_task or cut.is_story(span))


def _is_another_occasion(found: Found[Piece], cut: Cut, used: set[int]) -> bool:
    """The Tuesday of "on Monday at 5 and Tuesday at 6"."""
    clocks = [each for each in cut.of(Time, used) if is_clock(each)]
    return len(clocks) > 1 and bool(cut.of(Date, used)) and any(cut.are_beside(found, each) for each in clocks)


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
    return is_minutes and any(index == each.start - 1 or (is_clock(each) and index == each.end) for each in times)
