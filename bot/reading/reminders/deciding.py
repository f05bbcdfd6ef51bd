"""Whether a message is about reminders at all, and which kind of order it is."""

import bot.reading.reminders.rules  # noqa: F401  (it registers them)
from bot.meaning import Intent, Request
from bot.meaning.mosque import ShowMosque
from bot.meaning.questions import Question
from bot.meaning.reminders import ListReminders, Undo
from bot.meaning.unclear import Problem, Unreadable
from bot.reading.deciding import read_words
from bot.reading.message import Message
from bot.reading.reminders.adding import new_reminder
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, SIDES, Cut
from bot.reading.reminders.orders.changing import changing, is_restated
from bot.reading.reminders.orders.ending import ending, keeping_only, resuming
from bot.reading.reminders.orders.others import listing, snoozing
from bot.reading.reminders.orders.words import CHANGING, LEAVING_BE, SILENCING, OrderWords
from bot.reading.reminders.pieces import About, Date, Eve, Every, Kind, Limit, Once, Span, Time
from bot.reading.reminders.questions import as_a_question, is_a_question
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.replies import reply_to_question
from bot.reading.reminders.timing import BadTimeError, is_clock
from bot.reading.words import Tag

_OF_THE_CHAT = frozenset({Intent.SETTINGS, Intent.LOCATION, Intent.LANGUAGE})
_TWO_ORDERS = Unreadable(Problem.TOO_COMPLEX, Intent.REMIND)
_DEED_REACH = 4  # words from a deed to the reminder that it is done to


def decide(message: Message) -> Request | None:
    cut = Cut(message)
    try:
        if message.implied:
            return new_reminder(cut)
        words = OrderWords(cut)
        return reply_to_question(words) or _order(words)
    except BadTimeError:
        return Unreadable(Problem.BAD_TIME, Intent.REMIND)
    except UnkeptError:
        return Unreadable(Problem.UNKEPT_SCHEDULE, Intent.REMIND)


def _order(words: OrderWords) -> Request | None:
    cut = words.cut
    if words.find(Cue.UNDO) and not cut.pieces and not words.content(words.clauses(Cue.UNDO)):
        return Undo()
    if words.find(Cue.SNOOZE) and (snooze := snoozing(words)):
        return snooze
    has_verb = words.outside(Cue.REMIND, Cue.WAKE) and not words.is_declined
    if is_a_question(cut):
        return listing(words, has_verb=bool(has_verb)) or as_a_question(cut)
    if has_verb and (request := listing(words, has_verb=True)):
        return request
    if has_verb:
        return _TWO_ORDERS if _ends_another(words) else _correction(words) or new_reminder(cut)
    if _only_speaks_of_one(words):
        return ListReminders() if cut.find(*NOUNS) or words.is_at_hand else None
    if _sets_one(words):
        return _correction(words) or (changing(words) if _has_definite_object(words) else None) or new_reminder(cut)
    is_an_alert = cut.has(Time) and cut.find(*SIDES) and _asks_to_be_told(words)
    if not (words.is_named or is_an_alert) and _is_about_the_chat(cut):
        return None
    return _about_one_that_exists(words)


def _about_one_that_exists(words: OrderWords) -> Request | None:
    cut, silencing = words.cut, words.deeds(*SILENCING)
    if words.deeds(Cue.RESUME) and not silencing:
        return new_reminder(cut) if _switches_on_a_new_one(words) else resuming(words)
    if silencing and words.find(Cue.IF) and (words.is_named or (words.is_at_hand and words.find(Cue.IT, Cue.THEM))):
        raise UnkeptError
    is_in_its_task = not words.is_named and words.find(Cue.TELL) and words.is_verb_last and not words.is_bare
    if silencing and not words.find(Cue.SAY) and not (is_in_its_task and _asks_to_be_told(words)):
        return _TWO_ORDERS if _sets_another(words, silencing) else ending(words)
    if request := keeping_only(words) or (None if cut.pieces else listing(words)):
        return request
    if _may_be_a_change(words) and (change := changing(words)):
        return change
    if request := listing(words):
        return request
    is_new = _names_a_new_one(words) or _asks_to_be_told(words)
    return new_reminder(cut) if is_new and not _is_rather_a_question(words) else None


def _is_rather_a_question(words: OrderWords) -> bool:
    """With no verb of reminding, "tell me the time of Isha" is one unless it repeats or has a gap or a clock time."""
    cut = words.cut
    is_asked_for = cut.find(*NOUNS) and cut.find(Cue.SET, Cue.TELL)
    if is_asked_for or cut.has(Every, Kind, Span) or cut.find(Cue.HABIT, *SIDES) or any(map(is_clock, cut.of(Time))):
        return False
    return isinstance(read_words(cut.sentence.text, cut.situation), Question)


def _is_about_the_chat(cut: Cut) -> bool:
    """ "Make it 24-hour from now on" is a setting, and "the jamaat is at 1:30" news, even with a reminder at hand."""
    intents = _OF_THE_CHAT | {Intent.MOSQUE} if cut.sentence.has(Tag.CONGREGATION) else _OF_THE_CHAT
    request = read_words(cut.sentence.text, cut.situation, intents=intents)
    return request not in (None, ShowMosque(is_unread=True))


def _only_speaks_of_one(words: OrderWords) -> bool:
    """ "How do I delete one", "why did you stop it", "don't ever stop them"."""
    asks_how = words.outside(Cue.HOW) and words.find(*SILENCING, Cue.CHANGE, Cue.ALSO)
    is_left_be = words.cut.find(*LEAVING_BE) and not words.deeds(*SILENCING, *CHANGING, Cue.RESUME, Cue.DO, Cue.SET)
    return bool(asks_how or is_left_be)


def _ends_another(words: OrderWords) -> bool:
    heads = words.outside(*NOUNS)
    return any(abs(deed - head) <= _DEED_REACH for deed in words.outside(*SILENCING, Cue.RESUME) for head in heads)


def _sets_another(words: OrderWords, deeds: list[int]) -> bool:
    """ "Remove Asr and add Maghrib". To do half of it would be worse than to ask for one at a time."""
    times = words.cut.of(Time, words.scope)
    verbs = [verb for verb in words.find(Cue.SET, Cue.CHANGE) if not any(words.are_together(verb, d) for d in deeds)]
    return any(words.are_together(verb, each.start) for verb in verbs for each in times)


def _sets_one(words: OrderWords) -> bool:
    """As in "set a reminder", and not "I want the reminder stopped"."""
    is_of_an_old_one = words.outside(Cue.CHANGE, Cue.OLD_NOT, Cue.LIST, Cue.SET_UP, Cue.LATER, Cue.EARLIER, Cue.RESUME)
    deeds = words.deeds(*SILENCING)
    if words.sentence.language == "ur":  # its task comes first: چولہا بند کرنے کا الارم لگا دو
        last = max(words.outside(*NOUNS), default=0)
        deeds = [index for index in deeds if index > last or cued(words.sentence[index - 1], Cue.ONE, Cue.IT)]
    return bool(words.outside(Cue.SET) and words.outside(*NOUNS) and not (deeds or is_of_an_old_one))


def _has_definite_object(words: OrderWords) -> bool:
    """یادآور را بگذار is "put the reminder", and so moves one."""
    noun, verb = words.outside(*NOUNS)[0], words.outside(Cue.SET)[0]
    marks = [index for index in words.find(Cue.OBJECT) if noun < index < verb]
    return bool(marks) or (words.sentence.language == "en" and words.sentence[verb + 1].text in ("the", "my"))


def _correction(words: OrderWords) -> Request | None:
    """ "No, remind me at 6 instead" puts right the last, and makes no second one."""
    is_correction = words.outside(Cue.MEANT, Cue.NOT_OLD, Cue.OLD_NOT) or words.sentence[0].has(Tag.SORRY, Tag.NOT)
    is_habit_only = words.find(Cue.HENCEFORTH) and len(words.find(Cue.MEANT, Cue.NOT_OLD, Cue.OLD_NOT)) == 1
    is_of_the_last = words.is_at_hand and words.is_bare and not words.find(Cue.ALSO)
    return changing(words) if is_correction and is_of_the_last and not is_habit_only else None


def _switches_on_a_new_one(words: OrderWords) -> bool:
    """ "Turn on an alert ten minutes before Asr" has a schedule, and so is no paused one."""
    cut = words.cut
    has_schedule = cut.has(Every, Span) or any(map(is_clock, cut.of(Time)))
    is_old = words.is_at_hand or cut.find(Cue.AGAIN, Cue.IT, Cue.ONLY, Cue.ONE)
    return bool(has_schedule and cut.find(*NOUNS) and not is_old)


def _may_be_a_change(words: OrderWords) -> bool:
    is_done_to_it = words.is_named and words.find(Cue.DO, Cue.ONLY) and not _switches_on_a_new_one(words)
    return bool(words.deeds(*CHANGING, Cue.MOVED) or is_done_to_it or (words.is_at_hand and _continues(words)))


def _continues(words: OrderWords) -> bool:
    """Just after a reminder was spoken of: "only on Fridays", "at 8", "and Isha too", "no, Thursday"."""
    cut = words.cut
    if words.find(Cue.TELL) and cut.has(About):
        return False
    if _asks_the_almanac(words):
        return False
    marks = words.find(Cue.ONLY, Cue.DO, Cue.ALSO, Cue.SAME, Cue.EXCEPT, Cue.EXCEPT_AFTER, Cue.ON_TIME)
    if marks or cut.sentence[0].has(Tag.NOT, Tag.SORRY) or is_restated(words):
        return True
    has_clock, has_minutes = any(map(is_clock, cut.of(Time))), any(each.piece.length.minutes for each in cut.of(Span))
    if words.find(Cue.TELL):  # "tell me at 8", with nothing to tell
        is_only_a_time = (has_clock or (has_minutes and cut.find(*SIDES) and not cut.has(Time))) and not cut.has(Date)
        return bool(is_only_a_time) and not words.content(words.clauses(Cue.TELL)) and not cut.find(Cue.AFTER)
    is_a_new_alert = cut.has(Time) and cut.find(*SIDES) and not has_clock
    is_value = (cut.has(Every, Limit, Kind, Once) or has_clock or has_minutes) and not is_a_new_alert
    return is_value and words.is_bare and not words.find(*NOUNS)


def _asks_the_almanac(words: OrderWords) -> bool:
    """ "Is tomorrow a holiday" has the pieces of a schedule, and changes none."""
    sentence = words.sentence
    may_ask = sentence.has(Tag.WHETHER, Tag.HOLIDAY) or "?" in sentence.text or "؟" in sentence.text
    is_marked = words.find(Cue.ONLY, Cue.DO, Cue.EXCEPT, Cue.EXCEPT_AFTER)
    return may_ask and not is_marked and isinstance(read_words(sentence.text, words.cut.situation), Question)


def _names_a_new_one(words: OrderWords) -> bool:
    """With no verb: "Fajr alarm, 10 minutes before"."""
    cut = words.cut
    is_timed = cut.has(Time, Date, Every, Kind) or any(each.piece.length.minutes for each in cut.of(Span))
    is_denied = any(index < cut.own_words for index in cut.sentence.find(Tag.NOT))
    is_told_of = cut.sentence.has(Tag.PAST) or any(cut.sentence[i - 1].has(Tag.THAT) for i in words.outside(*NOUNS))
    return bool(words.outside(*NOUNS) and is_timed and not (is_denied or is_told_of or words.find(Cue.PRAISE)))


def _asks_to_be_told(words: OrderWords) -> bool:
    """ "Tell me" and "send" ask for a reminder only beside a time at which to tell."""
    cut, is_english = words.cut, words.sentence.language == "en"
    has_time, has_clock = cut.has(Time), any(map(is_clock, cut.of(Time)))
    repeats = cut.has(Every, Kind) or cut.find(Cue.HABIT) or any(map(cut.is_plural, cut.of(Date)))
    if cut.has(About) and repeats and (has_clock or words.find(Cue.TELL, Cue.SET)):
        return True
    is_led = cut.own_words < len(cut.sentence)
    if not words.find(Cue.TELL) or (is_english and words.content(words.clauses(Cue.TELL)) and not is_led):
        return False
    has_gap = any(each.piece.length.minutes for each in cut.of(Span)) and (cut.find(*SIDES) or not has_time)
    has_lead = cut.has(Eve) or (cut.has(Span) and cut.find(Cue.BEFORE))
    is_at_prayer = has_time and cut.find(Cue.WHEN_ITS, *SIDES)
    is_at_clock = has_clock and (is_led or cut.has(Date) or not is_english)
    return bool(has_gap or is_at_prayer or is_at_clock or (repeats and (has_time or is_led or has_lead)))
