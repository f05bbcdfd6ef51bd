"""From when to when a pause lasts."""

from dataclasses import replace

from bot.meaning.days import Weekend
from bot.meaning.reminders import Pause
from bot.meaning.when import TODAY, Between, Length, Shifted, Weekday
from bot.reading.grammar.parts import LENGTH
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import Found
from bot.reading.reminders.orders.words import SILENCING, OrderWords
from bot.reading.reminders.pieces import Date, Kind, Limit, Piece, Span, Time
from engine.months.named_days import weekend


def period(words: OrderWords, timed: list[Found[Piece]]) -> Pause:
    """A day beside "resume" or "I am back" is when it ends."""
    pause = Pause()
    for each in timed:
        pause = _ending_with(pause, each) if _is_return(words, each) else _with(pause, each, words)
    if words.find(Cue.RESUME) and pause.first and not (pause.last or pause.until or pause.length):
        pause = replace(pause, first=None, until=pause.first)
    if pause.length and pause.last:
        pause = replace(pause, last=None)
    return replace(pause, first=None) if pause.first == TODAY and not pause.last else pause


def _is_return(words: OrderWords, found: Found[Piece]) -> bool:
    def distance(*cues: Cue) -> int:
        near = (abs(index - found.start) for index in words.find(*cues) if words.are_together(index, found.start))
        return min(near, default=len(words.sentence))

    has_first_day = isinstance(found.piece, Date) or (isinstance(found.piece, Limit) and not found.piece.last)
    is_one_phrase = any(cued(words.sentence[index], *SILENCING) for index in words.find(Cue.AGAIN))
    return has_first_day and not is_one_phrase and distance(Cue.RESUME, Cue.AGAIN) < distance(*SILENCING)


def _ending_with(pause: Pause, found: Found[Piece]) -> Pause:
    match found.piece:
        case Limit(first, None, None) | Date(first) if first:
            return replace(pause, until=first)
        case Limit(length=Length() as length):
            return replace(pause, length=length)
    return pause


def _with(pause: Pause, found: Found[Piece], words: OrderWords) -> Pause:
    match found.piece:
        case Limit(first, last) if first == TODAY and last:
            return replace(pause, last=last)
        case Limit(first, last) if last and (first or pause.first):  # "from Monday to Friday" has both in it
            return replace(pause, first=first or pause.first, last=last)
        case Limit(first, last, length):
            return replace(pause, first=first or pause.first, until=last or pause.until, length=length or pause.length)
        case Date(Between(first, last)):
            return replace(pause, first=first, last=last)
        case Date(Shifted(origin, by)) if origin == TODAY and _is_a_length(found, words):
            return replace(pause, length=by)
        case Date(when) if words.cut.is_governed(found, Cue.BEFORE):
            return replace(pause, until=when)  # "nothing before Saturday"
        case Date(when):
            return replace(pause, first=pause.first or when, last=when)
        case Span(length):
            return replace(pause, length=length)
        case Kind(Weekend()):
            days = sorted(weekend(words.cut.situation.country))
            return replace(pause, first=Weekday(days[0]), last=Weekday(days[-1]))
        case Time(moment) if moment and words.is_until(found):
            return replace(pause, until=moment)
    return pause


def _is_a_length(found: Found[Piece], words: OrderWords) -> bool:
    """ "The next three days" is one, and "the day after tomorrow" is not."""
    return any(found.start <= each.start and each.end <= found.end for each in words.cut.message.chart.items(LENGTH))
