"""Telling a question from an order that has the same words: "remind me what day it is"."""

from bot.meaning import Request
from bot.meaning.when import TODAY
from bot.reading.deciding import read_words
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, SIDES, Cut
from bot.reading.reminders.orders.naming import HEADS
from bot.reading.reminders.orders.words import SILENCING
from bot.reading.reminders.pieces import Date, Every, Span, Time
from bot.reading.reminders.timing import is_clock
from bot.reading.words import Tag

_ASKING = (Tag.WHEN, Tag.WHAT, Tag.WHAT_TIME, Tag.HOW_MANY)
_PERSONS = ("i", "im", "we", "you", "he", "she", "they", "it")


def is_a_question(cut: Cut) -> bool:
    sentence, asking = cut.sentence, _asking_words(cut)
    if not asking:
        return _asks_for_the_date(cut)
    has_gap = cut.has(Span) and cut.find(*SIDES)
    is_scheduled = cut.has(Every) or cut.find(Cue.WAKE, Cue.HABIT) or has_gap or any(map(is_clock, cut.of(Time)))
    is_asked_for = cut.find(Cue.REMIND, Cue.WAKE, Cue.TELL) or (cut.find(Cue.SET) and cut.find(*NOUNS))
    is_polite = sentence.language == "ur" and all(
        sentence[index].has(Tag.WHETHER) and not sentence[index + 1].has(Tag.PRESENT) for index in asking
    )
    return not ((is_scheduled or is_polite) and is_asked_for)


def as_a_question(cut: Cut) -> Request | None:
    """Without its "remind me" or "I forgot", which would otherwise be left over. None if it has neither."""
    spare, text = cut.find(Cue.REMIND, Cue.FORGOT), cut.sentence.text
    for word in (cut.sentence[index] for index in reversed(spare)):
        text = text[: word.start] + text[word.end :]
    return read_words(text.strip(" ,،"), cut.situation) if spare else None


def _asking_words(cut: Cut) -> list[int]:
    """With no question mark, only those in a clause that holds an order, if one does."""
    sentence, clause_of = cut.sentence, cut.message.clause_of
    asking = [
        index
        for index in range(cut.own_words)
        if sentence[index].has(*_ASKING)
        and index not in cut.inside
        and not cued(sentence[index], Cue.WHEN_ITS, Cue.LEADS, Cue.ALL)
        and not _is_a_condition(index, cut)
    ]
    if "?" in sentence.text or "؟" in sentence.text:
        return asking
    named = {clause_of[index] for index in cut.find(*HEADS, Cue.IT, Cue.THEM, Cue.DONT)}
    deeds = [index for index in cut.find(*SILENCING, Cue.CHANGE) if clause_of[index] in named]
    with_a_time_or_task = {
        clause_of[i] for i, word in enumerate(sentence) if i in cut.inside or not word.has(Tag.REMIND)
    }
    verbs = [index for index in cut.find(Cue.REMIND, Cue.WAKE) if clause_of[index] in with_a_time_or_task]
    ordering = {clause_of[index] for index in (*deeds, *verbs)}
    return [index for index in asking if not ordering or clause_of[index] in ordering]


def _is_a_condition(index: int, cut: Cut) -> bool:
    """ "Remind me when Asr starts", or "when I get home"."""
    sentence = cut.sentence
    if sentence[index].text != "when" or index < min(cut.find(Cue.REMIND, Cue.WAKE, Cue.NOUN), default=len(sentence)):
        return False
    has_task = cut.own_words < len(sentence) and sentence[index + 1].text in _PERSONS
    return has_task or (cut.has(Time, Date) and sentence.has(Tag.STARTS))


def _asks_for_the_date(cut: Cut) -> bool:
    """ "Remind me of the date"."""
    is_dated = any(index < cut.own_words and index not in cut.inside for index in cut.sentence.find(Tag.DATE))
    is_for_now = all(each.piece == Date(TODAY) for each in cut.of(Date))
    return is_dated and is_for_now and not (cut.has(Time, Every) or cut.find(*NOUNS))
