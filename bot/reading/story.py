"""Where a message's clauses begin, and which of them are only the story around its question."""

from collections.abc import Collection, Sequence
from itertools import accumulate, groupby

from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.classes import QUESTION_WORDS, is_stray

_STOPS = frozenset(",;؛?؟!\n")
_PLAINLY_ASKING = (Tag.WHEN, Tag.WHAT, Tag.HOW_MANY, Tag.CONVERT, Tag.WHY)
_VERBS = (Tag.PRESENT, Tag.PAST, Tag.FUTURE, Tag.CLOSES)
# What follows one of these belongs with it: "do I", "the day we", "for what".
_LEADING = (*QUESTION_WORDS, Tag.OF, Tag.IN, Tag.TO, Tag.FROM, Tag.AND, Tag.OR, Tag.OPENS, Tag.ABOUT, Tag.UNTIL)
_NOUNS_OF_TIME = (Tag.DATE, Tag.TIME, Tag.UNIT, Tag.ENDS, Tag.WHAT_TIME, Tag.LEFT, Tag.SINCE, Tag.BEFORE, Tag.AFTER)
_ASKED_BY_NAME = (Tag.PRAYER, Tag.SUN, Tag.QIBLA, Tag.DATE)
_AFTER_A_PARTICIPLE = frozenset({"a", "an", "the", "my", "our", "to"})


def clause_numbers(sentence: Sentence, joined: Collection[int]) -> list[int]:
    """Each word's. Chat has little punctuation, so the words tell too. None of those that are `joined` opens one."""
    opens = (index > 0 and index not in joined and _opens(sentence, index) for index in range(len(sentence)))
    return list(accumulate(opens))


def _opens(sentence: Sentence, index: int) -> bool:
    before, word, after = sentence[index - 1], sentence[index], sentence[index + 1]
    if not _STOPS.isdisjoint(word.gap) or (word.gap.startswith((". ", ": ")) and len(before.text) > 2):
        return True
    if word.has(Tag.OPENS):
        return not before.has(Tag.POLITE)
    if word.has(Tag.WHETHER) and after.has(Tag.SPEAKER):
        return not any(sentence[index - back].has(*_PLAINLY_ASKING) for back in (1, 2, 3))
    if sentence.usage.is_verb_last:  # the verb comes last
        return before.has(*_VERBS) and not word.has(*_VERBS, Tag.OR, Tag.NOT) and not _is_a_tag(word, after)
    if word.text.endswith("ing") and not word.has(Tag.FAST, Tag.STARTS, Tag.ENDS) and after.text in _AFTER_A_PARTICIPLE:
        return not before.has(*_LEADING, Tag.FILLER)  # "..., planning a party"
    if word.has(Tag.SPEAKER):
        return not before.has(*_LEADING, Tag.SPEAKER) and not (before.has(*_NOUNS_OF_TIME) and not before.has(Tag.DAYS))
    return word.has(Tag.WHEN, Tag.WHAT, Tag.HOW_MANY) and is_stray(before) and _says_more(after)


def _is_a_tag(word: Word, after: Word) -> bool:
    """Urdu may close a question with کیا or نا."""
    return word.has(Tag.WHETHER) and (not after.text or not word.has(Tag.WHAT))


def _says_more(word: Word) -> bool:
    """A question word at the very end asks about the words before it."""
    return bool(word.text) and not word.has(Tag.POLITE)


def story_of(sentence: Sentence, numbers: Sequence[int], placed: Collection[int]) -> frozenset[int]:
    """The words of the clauses that ask nothing and are about something else, if another clause does ask."""
    clauses = [list(group) for _, group in groupby(range(len(sentence)), numbers.__getitem__)]
    if len(clauses) < 2:
        return frozenset()

    openers = (clause[0] for clause in clauses)
    last_reason = max(
        (i for i in openers if sentence[i].has(Tag.SPEAKER) or sentence[i].text.endswith("ing")), default=0
    )

    def own(clause: list[int]) -> list[Word]:
        return [sentence[index] for index in clause if index not in placed]

    def asks(clause: list[int]) -> bool:
        has_a_mark = sentence.text[sentence[clause[-1]].end :].lstrip().startswith(("?", "؟"))
        names_a_calendar = any(word.has(Tag.CALENDAR) and not word.doubtful for word in own(clause))
        return has_a_mark or names_a_calendar or any(word.has(*_PLAINLY_ASKING) for word in own(clause))

    def requests(clause: list[int]) -> bool:
        goes_on = clause[0] == 0 and sentence[0].has(Tag.AND)  # "how about Glasgow"
        return goes_on or sentence[clause[0]].has(Tag.WHETHER) or any(word.has(Tag.ASK) for word in own(clause))

    def names(clause: list[int]) -> bool:
        """As in "sunrise tomorrow, we are going early"."""
        is_explained = clause[0] < last_reason
        is_pleaded = any(word.has(Tag.POLITE) and not word.has(Tag.COURTESY) for word in own(clause)[1:])
        is_named = any(word.has(*_ASKED_BY_NAME) for word in own(clause)) and not any(map(is_stray, own(clause)))
        return is_named and (is_explained or is_pleaded)

    def tells(clause: list[int]) -> bool:
        words = own(clause)
        return any(
            (is_stray(word) and not word.doubtful) or word.has(Tag.BORN, Tag.DIED, Tag.SPEAKER) for word in words
        )

    asking = next(filter(None, (list(filter(test, clauses)) for test in (asks, requests, names))), None)
    if asking is None:
        return frozenset()
    return frozenset(index for clause in clauses if tells(clause) for index in clause).difference(*asking)
