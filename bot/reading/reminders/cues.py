"""The words of an order about reminders, laid over a sentence.

They are everyday words ("stop", "it", "make"), so they are kept out of the vocabulary by which questions are read.
"""

import tomllib
from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum, auto
from functools import cache
from pathlib import Path

from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.lookup import look_up
from bot.reading.words.tags import Senses
from bot.reading.words.tokens import Token, tokenise
from bot.reading.words.vocabulary import ENGLISH, Vocabulary

_FOLDER = Path(__file__).parent / "vocabulary"
_LOOSE = frozenset(
    {
        Tag.COMMAND,
        Tag.REMIND,
        Tag.WAKE,
        Tag.STOP,
        Tag.REVIEW,
        Tag.FILLER,
        Tag.ASK,
        Tag.SWITCH_ON,
        Tag.DOUBTFUL,
        Tag.PLAIN,
        Tag.OFF_TOPIC,
        Tag.LEFT,
        Tag.WHICH_EID,
        Tag.CHRONOLOGY,
        Tag.NOT,
        Tag.THAT,
        Tag.EXCEPT,
    }
)
_ARABIC_AND = "وف"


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

    # What is to be done with it:
    REMOVE = auto()
    HALT = auto()  # for good, unless a time is given
    DONT = auto()  # "don't remind me", which names it too
    UNWANTED = auto()
    PAUSE = auto()
    SKIP = auto()
    AWHILE = auto()
    RESUME = auto()
    AGAIN = auto()
    CHANGE = auto()
    DO = auto()  # a change only beside a new value
    MEANT = auto()
    NOT_OLD = auto()  # "instead of", before the old value
    OLD_NOT = auto()  # and after it
    LATER = auto()
    EARLIER = auto()
    ALSO = auto()
    KEEP = auto()
    KEEP_AFTER = auto()
    FINE = auto()  # what it speaks of is to stay as it is
    SAY = auto()  # the new text follows
    SAY_AFTER = auto()
    LIST = auto()
    SET_UP = auto()
    COMPLAINT = auto()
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
    DURING = auto()
    EVE = auto()
    EVE_NIGHT = auto()
    ON_THE_DAY = auto()

    # Its time, and what it tells:
    BEFORE = auto()
    AFTER = auto()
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


@cache
def cue_vocabulary(language: str) -> Vocabulary:
    file = _FOLDER / f"{language}.toml"
    return Vocabulary({"usage": {"verbs": ""}, **(tomllib.loads(file.read_text("utf-8")) if file.exists() else {})})


def with_cues(sentence: Sentence, usual_language: str) -> Sentence:
    """The longest phrase that spans whole words becomes one word. A single word keeps its other senses."""
    tokens = tokenise(sentence.text)
    sentence = replace(
        sentence, words=tuple(part for word in sentence for part in _apart(word, tokens, sentence.language))
    )
    first_token = {start: number for number, (_, start, _, _) in enumerate(tokens)}
    last_word = {word.end: index for index, word in enumerate(sentence) if word.text}
    second = () if sentence.language == ENGLISH and usual_language == ENGLISH else (usual_language,)
    # A cue may end inside a polite phrase, as ختم کر does in ختم کر دیں.
    last_word |= {
        end: index
        for index, word in enumerate(sentence)
        if word.has(Tag.POLITE)
        for _, _, end, _ in tokens
        if word.start < end < word.end and index
    }
    known = [cue_vocabulary(language) for language in dict.fromkeys((sentence.language, *second, ENGLISH))]
    words, index = [], 0
    while index < len(sentence):
        word = sentence[index]
        matches = _phrases(tokens, first_token[word.start], known, word) if word.start in first_token else ()
        found = [
            (last_word[end], senses) for end, senses in matches if last_word.get(end, -1) > index - (end >= word.end)
        ]
        if sentence[index - 1].number not in (None, 1):  # in "three day before", the day is counted
            found = [(last, senses) for last, senses in found if not set(senses.get(Tag.REMIND, ())) & _DAY_PHRASES]
        if not found:
            words.append(word)
            index += 1
            continue
        last, senses = found[-1]
        whole = [each for each in sentence.words[index : last + 1] if each.text]
        if len(whole) == 1:
            words += (*sentence.words[index:last], replace(whole[0], senses=_merged(whole[0], senses), guessed=False))
        else:
            inner = [cue for _, each in found[:-1] for cue in each.get(Tag.REMIND, ()) if cue in _CARRIED]
            senses = {**senses, Tag.REMIND: (*senses.get(Tag.REMIND, ()), *inner)}
            words.append(Word("".join(each.text for each in whole), word.start, whole[-1].end, word.gap, senses))
        index = last + 1
    end = len(sentence.text)  # A last word of no width tells the rules that cues have been looked for.
    return replace(sentence, words=(*words, Word("", end, end, "", {Tag.REMIND: (Cue.GLUE,)})))


# A phrase that begins with one of these still has that sense: "remind me again".
_CARRIED = (Cue.REMIND, Cue.WAKE, Cue.TELL)
_DAY_PHRASES = {Cue.EVE, Cue.EVE_NIGHT}


def _apart(word: Word, tokens: list[Token], language: str) -> list[Word]:
    """A phrase that is one word to a question, such as "my reminders", may hold several cues."""
    if (
        not word.senses
        or not word.senses.keys() - ({Tag.UNTIL} if word.has(Tag.LEFT) else set()) <= _LOOSE
        or word.attached
    ):
        return [word]
    own = [token for token in tokens if word.start <= token[1] < word.end]
    return [word] if len(own) < 2 else [look_up([token], language)[0] for token in own]


def _merged(word: Word, senses: Senses) -> Senses:
    """What was only a near spelling of something else is not that."""
    return {**({} if word.guessed else word.senses), **senses}


def _phrases(tokens: list[Token], first: int, known: list[Vocabulary], word: Word) -> Iterator[tuple[int, Senses]]:
    """Where each listed phrase that starts there ends, shortest first."""
    head = tokens[first][0]
    heads = [head, *([head[1:]] if len(head) > 3 and (head[0] in _ARABIC_AND or not word.text) else ())]
    keys, breaks = heads, [0] * len(heads)
    for number in range(first, len(tokens)):
        for key, own_breaks in zip(keys, breaks, strict=True):
            found = [senses for each in known if (senses := each.senses(key, own_breaks))]
            if found:
                yield tokens[number][2], found[0]
                break
        if number + 1 == len(tokens) or not any(each.opens(key) for each in known for key in keys):
            return
        if tokens[number + 1][3].strip(" -"):
            return
        breaks = [own | 1 << len(key) for key, own in zip(keys, breaks, strict=True)]
        keys = [key + tokens[number + 1][0] for key in keys]
