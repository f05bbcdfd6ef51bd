"""The orders that change no schedule: to list reminders, to snooze one, and to say which was meant."""

from bot.meaning import Intent, Request
from bot.meaning.questions import Question
from bot.meaning.reminders import ListReminders, Snooze, Target
from bot.meaning.when import days_from_today
from bot.reading.deciding import read_words
from bot.reading.reminders.cues import Cue
from bot.reading.reminders.cutting import NOUNS
from bot.reading.reminders.orders.naming import MOST_WORDS_IN_A_NAME
from bot.reading.reminders.orders.words import OrderWords
from bot.reading.reminders.pieces import Date, Every, Limit, Span
from bot.reading.reminders.timing import timing
from bot.reading.words import Tag
from bot.reading.words.classes import QUESTION_WORDS

_DAY_MIN = 24 * 60


def listing(words: OrderWords, *, has_verb: bool = False) -> Request | None:
    """Also for a complaint that one did not come, which the list best answers."""
    is_bare = words.is_bare and not words.cut.pieces
    if has_verb:  # "what are you to remind me of?"
        is_of_the_almanac = words.sentence.has(Tag.DATE, Tag.TIME, Tag.UNIT, Tag.WHEN, Tag.PRAYERS)
        return ListReminders() if is_bare and words.find(Cue.LIST) and not is_of_the_almanac else None
    if words.find(Cue.COMPLAINT) and (question := _time_asked_for(words)):
        return question
    is_called = words.find(*NOUNS) or (words.is_at_hand and words.find(Cue.ONE, Cue.MESSAGE, Cue.MESSAGES))
    is_asked_about = is_called and words.find(Cue.LIST, Cue.COMPLAINT, Cue.SET_UP, Cue.HOW)
    is_only_named = is_bare and words.find(Cue.NOUNS) and not words.find(Cue.SET)
    is_what_is_set = is_bare and words.find(Cue.LIST) and words.find(Cue.SET_UP)
    return ListReminders() if is_asked_about or is_only_named or is_what_is_set else None


def _time_asked_for(words: OrderWords) -> Request | None:
    """ "The alarm never came, is it too late for sehri", with or without its comma."""
    sentence, last = words.sentence, max(words.find(Cue.COMPLAINT, *NOUNS))
    asks = any(word.has(*QUESTION_WORDS, Tag.STILL, Tag.LAPSES) for word in sentence.words[last + 1 :])
    texts = (sentence.text, sentence.text[sentence[last].end :].lstrip(" ,،.")) if asks else (sentence.text,)
    requests = (read_words(text, words.cut.situation, intents=frozenset({Intent.PRAYER_TIMES})) for text in texts)
    return next((request for request in requests if isinstance(request, Question)), None)


def snoozing(words: OrderWords) -> Request | None:
    cut, found = words.cut, timing(words.cut, words.scope, has_own_words=False)
    is_tomorrow = any(each.piece.when == days_from_today(1) for each in cut.of(Date))
    is_a_schedule = found.times or (cut.has(Date) and not is_tomorrow) or cut.has(Every, Limit)
    is_a_pause = words.find(Cue.NOUNS, Cue.ALL, Cue.THEM) or any(not each.piece.length.minutes for each in cut.of(Span))
    if is_a_schedule or is_a_pause or words.content(words.clauses(Cue.SNOOZE)):
        return None
    return Snooze(found.minutes or (_DAY_MIN if is_tomorrow else Snooze().minutes))


def named_alone(words: OrderWords) -> Target | None:
    """The answer to "Which reminder?"."""
    naming = words.naming()
    numbers = [word.number or -1 for word in words.sentence if word.number or word.has(Tag.FINAL)]
    if numbers and not naming.times and words.is_bare:
        return Target(number=numbers[0])
    naming.words = words.content(words.scope)
    target = naming.target()
    is_named = target.every or target.times or target.topic or target.words
    return target if is_named and len(naming.words) <= MOST_WORDS_IN_A_NAME else None
