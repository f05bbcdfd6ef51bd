"""Orders that change a reminder: which one, and what the message says that it was."""

from dataclasses import replace

from bot.meaning import Request
from bot.meaning.reminders import Change
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import SIDES, Found
from bot.reading.reminders.orders.naming import HEADS, MOST_WORDS_IN_A_NAME, Naming
from bot.reading.reminders.orders.values import bare_hours, new_values
from bot.reading.reminders.orders.words import CHANGING, OrderWords
from bot.reading.reminders.own_words import own_text
from bot.reading.reminders.pieces import Date, Piece, Roughly, Span, Time
from bot.reading.reminders.timing import is_clock
from bot.reading.words import Tag

_ORDERING = (*CHANGING, Cue.DO, Cue.ONLY, Cue.MOVED)


def changing(words: OrderWords, *, is_asked_for: bool = False) -> Request | None:
    """Raises `BadTimeError` or `UnkeptError`."""
    text, text_words = _new_text(words)
    naming = Naming(words.cut, words.scope - text_words)
    old = _old(words, naming.scope)
    for each in old:
        if isinstance(each.piece, Time | Roughly) and (_has_new_clock(words, old) or not _is_a_number(each, words)):
            naming.take(each)
    naming.beside_heads(may_take_times=False)
    scope = naming.scope - naming.used - {index for each in old for index in each.indices}
    if not naming.times and not words.find(Cue.ALSO):
        _take_prayer_as_name(words, naming, scope)
    scope = _without_story(words, scope - naming.used)
    is_sure = is_asked_for or bool(words.find(*CHANGING, Cue.MOVED))
    if not words.is_named and not _may_change(words, naming, scope, is_sure=is_sure):
        return None
    change = replace(new_values(words, scope, old), text=text)
    if change == Change() and not (words.is_named and words.find(Cue.CHANGE)):
        return None
    return replace(change, target=words.target(naming))


def _may_change(words: OrderWords, naming: Naming, scope: set[int], *, is_sure: bool) -> bool:
    """For a reminder that is not called one. Any other words of the order must be its name: "move the gym to 7"."""
    if not words.is_at_hand:
        return is_sure and words.is_only_the_order
    strays = words.content(_ordering(words, scope))
    is_it = words.find(Cue.IT, Cue.THEM, Cue.NOT_OLD, Cue.OLD_NOT) or naming.times
    if not strays or (is_sure and is_it):
        return True
    naming.words += _objects(words, strays, scope) if words.find(*CHANGING, Cue.DO) else strays
    if not naming.words:
        return bool(words.find(Cue.CHANGE, Cue.MEANT, Cue.LATER, Cue.EARLIER))
    return bool(words.find(*_ORDERING) or is_restated(words)) and len(naming.words) <= MOST_WORDS_IN_A_NAME


def is_restated(words: OrderWords) -> bool:
    """ "Football is on Thursdays now"."""
    cut = words.cut
    has_value = any(map(is_clock, cut.of(Time))) or any(map(cut.is_plural, cut.of(Date)))
    return has_value and not words.is_bare and words.sentence.has(Tag.NOW)


def _ordering(words: OrderWords, scope: set[int]) -> set[int]:
    """The words of the clauses that give a new value: of those that have a word of ordering too, if any do."""
    valued = {words.clause_of[each.start] for each in (*words.cut.pieces, *bare_hours(words)) if each.start in scope}
    own = {index for index in scope if words.clause_of[index] in valued}
    return (own & words.clauses(*_ORDERING)) or own or (scope & words.clauses(*_ORDERING)) or scope


def _objects(words: OrderWords, strays: list[int], scope: set[int]) -> list[int]:
    """A name comes before the new value. What follows that is story: "an hour earlier, it gets dark"."""
    starts = [each.start for each in (*words.cut.pieces, *bare_hours(words)) if each.start in scope]
    return [index for index in strays if index < min(starts, default=len(words.sentence))]


def _without_story(words: OrderWords, scope: set[int]) -> set[int]:
    """In "make it 8, I am never home by 7", the order's own clause has the value."""
    story = {words.clause_of[index] for index in words.content(scope - _ordering(words, scope))}
    return {index for index in scope if words.clause_of[index] not in story}


def _new_text(words: OrderWords) -> tuple[str | None, set[int]]:
    """And the words that it takes up."""
    if (says := words.find(Cue.SAY)) and (words.find(Cue.CHANGE, Cue.MEANT) or words.sentence[says[0]].text != "say"):
        own = {index for index in words.scope if index > says[0]}
    elif says := words.find(Cue.SAY_AFTER):
        start = max((index for index in words.find(Cue.OLD_NOT, *HEADS, Cue.IT) if index < says[0]), default=-1)
        own = {index for index in words.clauses(Cue.SAY_AFTER) if start < index < says[0]}
    else:
        return None, set()
    end = min((index for index in words.find(Cue.NOT_OLD) if index in own), default=len(words.sentence))
    return own_text(words.cut, {index for index in own if index < end}), own


def _old(words: OrderWords, scope: set[int]) -> list[Found[Piece]]:
    """What the message says that it was: "instead of 6", "not Asr", "from 6 to 7"."""
    found = (*words.cut.pieces, *bare_hours(words))
    values = sorted((each for each in found if each.start in scope), key=lambda each: each.start)
    if len(values) < 2:
        return []
    return [each for each in values if _is_replaced(each, words, values) or _is_told_of(each, words, values)]


def _is_replaced(found: Found[Piece], words: OrderWords, values: list[Found[Piece]]) -> bool:
    sentence = words.sentence
    before = sentence[sentence.skip(found.start - 1, -1, Tag.OF, Tag.FILLER)]
    following, after = sentence[found.end], sentence[sentence.skip(found.end, 1, Tag.OF)]
    has_successor = any(each.start >= found.end and type(each.piece) is type(found.piece) for each in values)
    is_from = following.has(Tag.TO) and has_successor and (cued(before, Cue.FROM) or following.text == "to")
    is_denied_after = sentence.usage.is_verb_last and after.has(Tag.NOT) and "," not in after.gap and has_successor
    is_denied = cued(before, Cue.NOT_OLD) or before.text == "not"
    is_denied &= "," not in sentence[found.start].gap and not _is_an_answer(before.start, found, words, values)
    return is_from or is_denied_after or is_denied or cued(after, Cue.OLD_NOT) or cued(following, Cue.OLD_NOT)


def _is_an_answer(start: int, found: Found[Piece], words: OrderWords, values: list[Found[Piece]]) -> bool:
    """نه is "no" at the head of a message, and between two values it denies the first."""
    is_no = any(word.start == start and word.has(Tag.SORRY) for word in words.sentence)
    has_rival = any(each is not found and type(each.piece) is type(found.piece) for each in values)
    return is_no and found is values[0] and not has_rival


def _is_told_of(found: Found[Piece], words: OrderWords, values: list[Found[Piece]]) -> bool:
    """ "Ten minutes is too little, make it 25"."""
    clause = words.clause_of[found.start]
    later = [each for each in values if words.clause_of[each.start] > clause]
    is_given_anew = any(
        type(each.piece) is type(found.piece) or (isinstance(found.piece, Span) and _is_a_number(each, words))
        for each in later
    )
    return is_given_anew and found.start not in words.clauses(Cue.CHANGE, Cue.LATER, Cue.EARLIER, Cue.DO)


def _is_a_number(found: Found[Piece], words: OrderWords) -> bool:
    return found.start not in words.cut.inside


def _has_new_clock(words: OrderWords, old: list[Found[Piece]]) -> bool:
    """Only then is the 10 of "instead of 10" surely an hour."""
    return any(is_clock(each) and each not in old for each in words.cut.of(Time))


def _take_prayer_as_name(words: OrderWords, naming: Naming, scope: set[int]) -> None:
    """In "make Fajr 20 minutes before", Fajr is the reminder. In "20 minutes before Fajr" it is the new time."""
    cut, sides = words.cut, words.cut.find(*SIDES, Cue.WHEN_ITS)
    prayers = [each for each in cut.of(Time, scope) if not is_clock(each)]
    has_value = any(each not in prayers for each in (*cut.pieces, *bare_hours(words)) if each.start in scope)
    if len(prayers) != 1 or naming.words or not (has_value or words.find(Cue.ON_TIME)):
        return
    is_counted_from = words.sentence.language == "ur" and words.sentence[prayers[0].end].has(Tag.FROM_AFTER, Tag.OF)
    is_new = any(cut.touches(side + 1, prayers[0].start) for side in sides) or (is_counted_from and sides)
    if not (is_new or words.sentence[prayers[0].start - 1].has(Tag.TO, Tag.AT)):
        naming.take(prayers[0])
