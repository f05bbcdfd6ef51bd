"""Laying the cues over a sentence that has been looked up as a question."""

import tomllib
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from bot.reading.reminders.cues import Cue
from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.lookup import look_up
from bot.reading.words.numbers import join_numbers
from bot.reading.words.tags import Senses
from bot.reading.words.tokens import Token, tokenise
from bot.reading.words.vocabulary import ENGLISH, Vocabulary

_FOLDER = Path(__file__).parent / "vocabulary"
# A phrase with only such senses is one word to a question, as "my reminders" is, but may hold several cues.
_LOOSE = frozenset({
    Tag.COMMAND, Tag.REMIND, Tag.WAKE, Tag.STOP, Tag.REVIEW, Tag.FILLER, Tag.ASK, Tag.SWITCH_ON, Tag.DOUBTFUL,
    Tag.PLAIN, Tag.OFF_TOPIC, Tag.LEFT, Tag.WHICH_EID, Tag.CHRONOLOGY, Tag.NOT, Tag.THAT, Tag.EXCEPT, Tag.SETTING,
    Tag.PERSONAL, Tag.WEEKDAY_NOUN, Tag.HELD, Tag.HABITUAL, Tag.SINCE, Tag.YET, Tag.MISMATCH, Tag.HOME, Tag.STILL,
    Tag.EXPLAIN, Tag.METHOD, Tag.DIRECTION, Tag.COMPARE, Tag.LENGTH, Tag.AGE, Tag.CONVERT, Tag.SEEN,
})  # fmt: skip
_ARABIC_AND = "وف"
_SHORTEST_AFTER_AND = 3
# A phrase that begins with one of these still has that sense: "remind me again".
_CARRIED = (Cue.REMIND, Cue.WAKE, Cue.TELL)
_DAY_PHRASES = (Cue.EVE, Cue.EVE_NIGHT, Cue.MIDNIGHT)


class _Phrase(NamedTuple):
    """It ends at the offset `end`. `is_prefixed` if it was found without its first letter."""

    end: int
    senses: Senses
    is_prefixed: bool


@cache
def cue_vocabulary(language: str) -> Vocabulary:
    file = _FOLDER / f"{language}.toml"
    return Vocabulary({"usage": {"verbs": ""}, **(tomllib.loads(file.read_text("utf-8")) if file.exists() else {})})


def with_cues(sentence: Sentence, usual_language: str) -> Sentence:
    """The longest phrase that spans whole words becomes one word. A single word keeps its other senses."""
    tokens = tokenise(sentence.text)
    parts = (part for index in range(len(sentence)) for part in _apart(sentence, index, tokens))
    sentence = replace(sentence, words=tuple(parts))
    known = [cue_vocabulary(language) for language in dict.fromkeys((sentence.language, usual_language, ENGLISH))]
    first_token = {start: number for number, (_, start, _, _) in enumerate(tokens)}
    last_word = _last_words(sentence, tokens)
    words: list[Word] = []
    index = 0
    while index < len(sentence):
        word = sentence[index]
        phrases = _phrases(tokens, first_token[word.start], known, word) if word.start in first_token else ()
        found = [each for each in phrases if last_word.get(each.end, -1) > index - (each.end >= word.end)]
        if sentence[index - 1].number and word.has(Tag.UNIT, Tag.FRACTION):
            found = [each for each in found if not _opens_with_a_count(each)]
        found = [each for each in found if not _is_no_fraction(each, sentence[last_word[each.end] + 1])]
        last = last_word[found[-1].end] if found else index
        words += _cued(sentence.words[index : last + 1], found) if found else (word,)
        index = last + 1
    end = len(sentence.text)  # A last word of no width tells the rules that cues have been looked for.
    return replace(sentence, words=(*words, Word("", end, end, "", {Tag.REMIND: (Cue.GLUE,)})))


def _is_no_fraction(phrase: _Phrase, following: Word) -> bool:
    """ "A quarter to" a prayer is a length before it."""
    return phrase.senses.get(Tag.FRACTION) == ("-15",) and following.has(Tag.PRAYER, Tag.PRAYERS, Tag.SUN)


def _opens_with_a_count(phrase: _Phrase) -> bool:
    """After a number, its first word is what is counted: "one day before", دس دن کے لیے."""
    return Tag.HALF_DAY in phrase.senses or not set(_DAY_PHRASES).isdisjoint(phrase.senses.get(Tag.REMIND, ()))


def _last_words(sentence: Sentence, tokens: list[Token]) -> dict[int, int]:
    """By the offsets at which a cue may end. It may inside a polite phrase, as ختم کر does in ختم کر دیں."""
    polite = [(index, word) for index, word in enumerate(sentence) if index and word.has(Tag.POLITE)]
    inner = {end: index for index, word in polite for _, _, end, _ in _tokens_of(word, tokens)[:-1]}
    return inner | {word.end: index for index, word in enumerate(sentence) if word.text}


def _tokens_of(word: Word, tokens: list[Token]) -> list[Token]:
    first, last = (bisect_left(tokens, offset, key=itemgetter(1)) for offset in (word.start, word.end))
    return tokens[first:last]


def _cued(words: tuple[Word, ...], found: list[_Phrase]) -> Iterator[Word]:
    """Those words as the last of the phrases, after any "and" or "in" that was written onto it."""
    first, (_, senses, is_prefixed) = words[0], found[-1]
    whole = [word for word in words if word.text]
    if not first.text and (is_prefixed or len(whole) == 1):
        yield first
    elif is_prefixed:
        yield Word("", first.start, first.start, first.gap, {Tag.AND: ()})
    number = int(senses[Tag.NUMBER][0]) if Tag.NUMBER in senses else None
    if len(whole) == 1:
        own = {} if whole[0].guessed else whole[0].senses  # what was only a near spelling of something else is not that
        yield replace(whole[0], senses={**own, **senses}, guessed=False, number=number or whole[0].number)
        return
    inner = tuple(cue for each in found[:-1] for cue in each.senses.get(Tag.REMIND, ()) if cue in _CARRIED)
    if inner:
        senses = {**senses, Tag.REMIND: (*senses.get(Tag.REMIND, ()), *inner)}
    yield Word("".join(word.text for word in whole), first.start, whole[-1].end, first.gap, senses, number)


def _apart(sentence: Sentence, index: int, tokens: list[Token]) -> list[Word]:
    word, language = sentence[index], sentence.language
    own = _tokens_of(word, tokens)
    if not word.text and _is_half_past(sentence, index + 1):
        return []
    if _is_half_past(sentence, index):
        return _singly(own, language)
    if len(own) < 2 or word.attached or not word.senses:
        return [word]
    if word.has(Tag.NUMBER) and (sentence[index - 1].has(Tag.AT) or sentence[index + 1].value(Tag.UNIT) == "minute"):
        return _hour_and_minutes(word, own, language, is_at=sentence[index - 1].has(Tag.AT))
    is_loose = word.senses.keys() - ({Tag.UNTIL} if word.has(Tag.LEFT) else set()) <= _LOOSE
    # "Tak raat" is "until ..., at night" before it is an odd night.
    is_loose |= Cue.UNTIL_AFTER in cue_vocabulary(language).senses(own[0][0]).get(Tag.REMIND, ())
    return _singly(own, language) if is_loose else [word]


def _singly(tokens: list[Token], language: str) -> list[Word]:
    return join_numbers([look_up([token], language)[0] for token in tokens], language)


def _is_half_past(sentence: Sentence, index: int) -> bool:
    """After an hour, ونص الليل is not "and midnight"."""
    word = sentence[index]
    return word.attached is Tag.AND and word.value(Tag.SUN) == "midnight" and sentence[index - 2].number is not None


def _hour_and_minutes(word: Word, tokens: list[Token], language: str, *, is_at: bool) -> list[Word]:
    """After "at", "six and twenty" is no sum, and "six forty-five" no year."""
    hour, rest = (join_numbers(look_up(part, language), language) for part in (tokens[:1], tokens[1:]))
    is_sum = rest[0].has(Tag.AND) or rest[0].attached is Tag.AND
    is_clock = 0 < (hour[0].number or 0) <= 12 and (is_sum or not rest[0].has(Tag.TEEN)) and (is_at or language == "fa")
    if not is_clock:
        return [word]
    joining = [Word("", rest[0].start, rest[0].start, rest[0].gap, {Tag.AND: ()})] if rest[0].attached else []
    return [*hour, *(joining if is_sum else ()), *rest]


def _phrases(tokens: list[Token], first: int, known: list[Vocabulary], word: Word) -> Iterator[_Phrase]:
    """Each listed phrase that starts there, shortest first."""
    head = tokens[first][0]
    may_be_prefixed = len(head) > _SHORTEST_AFTER_AND and (head[0] in _ARABIC_AND or not word.text)
    keys = [head, head[1:]] if may_be_prefixed else [head]
    breaks = [0] * len(keys)
    for number in range(first, len(tokens)):
        found = (
            _Phrase(tokens[number][2], senses, bool(rank))
            for rank, key in enumerate(keys)
            for each in known
            if (senses := each.senses(key, breaks[rank]))
        )
        if phrase := next(found, None):
            yield phrase
        goes_on = number + 1 < len(tokens) and not tokens[number + 1][3].strip(" -")
        if not (goes_on and any(each.opens(key) for each in known for key in keys)):
            return
        breaks = [own | 1 << len(key) for key, own in zip(keys, breaks, strict=True)]
        keys = [key + tokens[number + 1][0] for key in keys]
