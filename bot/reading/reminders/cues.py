"""The senses of the words in an order about reminders.

They are everyday words ("stop", "it", "make"), so they are kept out of the vocabulary by which questions are read.
"""

from enum import StrEnum, auto

from bot.reading.chart import Match
from bot.reading.words import Tag, Word


class Cue(StrEnum):
    """The keys of a `[remind]` table. One that ends in `_after` follows what it governs, as in Urdu."""

    # Asking for a reminder:
    REMIND = auto()
    WAKE = auto()
    TELL = auto()  # asks for one only beside a time
    SET = auto()  # or beside a noun
    HABIT = auto()  # a verb's form for what is done again and again
    LEADS = auto()  # the reminder's own words follow
    GLUE = auto()  # says nothing, at the edge of those words
    ASIDE = auto()  # names no reminder, but may be among its words
    TASK = auto()  # a task with the verb's preposition written onto it: بدفع
    FORGOT = auto()  # opens a question, as "remind me" may

    # Naming one:
    NOUN = auto()
    NOUNS = auto()
    MESSAGE = auto()  # names one only together with what it is for
    MESSAGES = auto()
    ONE = auto()  # "the Fajr one"
    IT = auto()
    THEM = auto()
    ALL = auto()
    REST = auto()
    MY = auto()
    NUMBER = auto()  # before its place in the list
    OBJECT = auto()  # Persian's mark after a definite object

    # What is to be done with it:
    REMOVE = auto()
    HALT = auto()  # for good, unless a time is given
    DONT = auto()  # "don't remind me", which names it too
    UNWANTED = auto()
    PAUSE = auto()
    SKIP = auto()
    AWHILE = auto()  # or a reason that passes: "I am travelling"
    FOR_GOOD = auto()
    THEN = auto()
    RESUME = auto()
    AGAIN = auto()
    CHANGE = auto()
    DO = auto()  # a change only beside a new value
    MEANT = auto()
    HENCEFORTH = auto()
    MOVED = auto()  # said of what it is a reminder for
    EXTEND = auto()
    NOT_OLD = auto()  # "instead of", before the old value
    OLD_NOT = auto()  # and after it
    LATER = auto()
    EARLIER = auto()
    ALSO = auto()
    KEEP = auto()
    KEEP_AFTER = auto()
    LEAVE_BE = auto()  # "don't delete"
    LEAVE_BE_AFTER = auto()
    FINE = auto()  # what it speaks of is to stay as it is
    SAME = auto()  # "at the same time", which changes nothing
    SAY = auto()  # the new text follows
    SAY_AFTER = auto()
    LIST = auto()
    SET_UP = auto()
    COMPLAINT = auto()
    HOW = auto()
    PRAISE = auto()
    SNOOZE = auto()
    UNDO = auto()

    # Its days:
    EVERY = auto()
    OTHER = auto()
    EACH_OTHER = auto()  # "alternate"
    EACH_OTHER_DAY = auto()
    GAPS = auto()  # after the length that is left out each time
    APART = auto()  # "once" after a period
    FORTNIGHTLY = auto()
    QUARTERLY = auto()
    HOURLY = auto()
    NIGHTLY = auto()
    MORNINGS = auto()
    EVENINGS = auto()
    TWICE = auto()
    THRICE = auto()
    PLURAL = auto()  # makes the next weekday every such day
    WORKING_WEEK = auto()
    WORKING = auto()  # which leaves out public holidays too
    WEEKEND = auto()
    EVEN_DAYS = auto()  # of the Iranian week
    ODD_DAYS = auto()
    FROM = auto()
    FROM_AFTER = auto()
    UNTIL = auto()
    UNTIL_AFTER = auto()
    FOR = auto()
    FOR_AFTER = auto()
    REST_OF = auto()
    TIMES = auto()
    ONLY = auto()
    EXCEPT = auto()
    EXCEPT_AFTER = auto()
    IF = auto()  # a condition, which the bot cannot watch for
    SO_OFTEN = auto()  # "twice a week", which names no days
    DURING = auto()
    EVE = auto()
    EVE_NIGHT = auto()
    ON_THE_DAY = auto()

    # Its time, and what it tells:
    BEFORE = auto()
    AFTER = auto()
    LESS = auto()  # between an hour and its minutes
    SHORT_OF = auto()
    ON_TIME = auto()
    WHEN_ITS = auto()
    NOON = auto()
    MIDNIGHT = auto()
    MORNING = auto()
    AFTERNOON = auto()
    FIVE = auto()
    DIGEST = auto()
    TOMORROWS = auto()
    OCCASIONS = auto()
    FASTING = auto()


def cued(word: Word, *cues: Cue) -> bool:
    return any(cue in cues for cue in word.values(Tag.REMIND))


def ordered(at: Match) -> bool:
    """Only a sentence with cues laid over it is read for a schedule."""
    return cued(at.sentence[len(at.sentence) - 1], Cue.GLUE)
