"""A reminder's own text: what its schedule left over, as typed."""

from collections.abc import Iterable

from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, VERBS, Cut, runs
from bot.reading.words import Sentence, Tag, Word
from bot.reading.words.classes import SOFT

# What is trimmed from the edges of the text.
_LINKS = (
    Tag.POLITE, Tag.COURTESY, Tag.AND, Tag.OF, Tag.IN, Tag.TO, Tag.FROM, Tag.IN_AFTER, Tag.FROM_AFTER, Tag.AT,
    Tag.ABOUT, Tag.OPENS, Tag.OCLOCK,
)  # fmt: skip
_LINK_CUES = (
    Cue.GLUE,
    Cue.LEADS,
    Cue.HABIT,
    Cue.ONLY,
    Cue.WHEN_ITS,
    Cue.DURING,
    Cue.ALSO,
    Cue.PLURAL,
    Cue.MEANT,
    Cue.SAME,
)
# What makes no text by itself.
_EMPTY = (*SOFT, Tag.TIME, Tag.PRAYERS, Tag.STARTS, Tag.WHEN, Tag.NEXT, Tag.FINAL, Tag.UNIT, Tag.DATE, Tag.NOT)
_EMPTY_CUES = (
    *_LINK_CUES, *VERBS, *NOUNS, Cue.IT, Cue.THEM, Cue.MESSAGE, Cue.ONE, Cue.DO, Cue.ALL, Cue.AGAIN, Cue.FROM, Cue.THEN,
)  # fmt: skip


def is_empty(word: Word) -> bool:
    if word.attached is Tag.IN and word.senses.keys() == {Tag.FILLER}:  # ذكرني بالتقرير
        return False
    is_grammar = word.has(*_EMPTY) and word.number in (None, 1) and not (word.derived and word.doubtful)
    return not word.text or is_grammar or cued(word, *_EMPTY_CUES) or (word.number == 1 and not word.digits)


def own_text(cut: Cut, free: Iterable[int]) -> str | None:
    sentence, stretches = cut.sentence, []
    for run in runs(free, sentence):
        first, last = _first_word(cut, run), _last_word(cut, run)
        words = sentence.words[first : last + 1]
        is_task = first == cut.own_words and sentence[first - 1].text == "to"
        is_task &= not (any(word.has(Tag.PRAYERS) for word in words) and sentence.has(Tag.PRAYER))  # at Asr "to pray"
        if any(not is_empty(word) or (is_task and len(word.text) > 3) for word in words):
            stretches.append(_without_attached_link(sentence, first, sentence.typed_with_punctuation(first, last)))
    return " ".join(stretches).strip(' "“”«»?؟') or None


def _first_word(cut: Cut, run: range) -> int:
    """After a word such as "to", everything is the user's own. A Persian task may begin with a preposition."""
    sentence = cut.sentence
    for index in run:
        word = sentence[index]
        is_preposition = word.has(Tag.TO, Tag.FROM) and not cued(word, Cue.GLUE, Cue.LEADS)
        opens_task = sentence.language == "fa" and is_preposition and not is_empty(sentence[index + 1])
        is_spare = is_empty(word) if index < cut.own_words < run.stop else _is_link(word) or cued(word, *VERBS, Cue.DO)
        if index == cut.own_words or opens_task or not is_spare:
            return index
    return run.stop


def _last_word(cut: Cut, run: range) -> int:
    """A task that ends the message loses only its "please". One before the verb keeps its own infinitive."""
    sentence = cut.sentence
    verb = min(cut.find(Cue.REMIND, Cue.WAKE, Cue.TELL), default=len(sentence))
    is_own = run.stop > cut.own_words or run.start > verb
    for index in reversed(run):
        word = sentence[index]
        is_polite = not word.text or (
            word.has(Tag.POLITE, Tag.COURTESY) and word.text not in ("me", "us") and not word.doubtful
        )
        if is_own and run.stop == len(sentence):
            is_address = (
                sentence.language == "fa" and word.text and not (word.has(Tag.COURTESY) or word.has(Tag.REMIND))
            )
            is_glue = cued(word, Cue.GLUE, Cue.MEANT) if sentence.language == "en" else word.has(Tag.OF)
            is_spare = (is_polite and not is_address) or is_glue  # بچه‌ها may be whom the task is about
        else:
            is_infinitive = sentence.language == "ur" and word.text.endswith(("نا", "na")) and index < verb
            is_link = (
                _is_link(word)
                or word.text in ("the", "a", "an", "is", "are")
                or (cued(word, *VERBS, Cue.DO) and not is_own)
            )
            is_spare = is_link and not is_infinitive and not (is_own and word.text in ("me", "us"))
        if not is_spare:
            return index
    return run.start - 1


def _is_link(word: Word) -> bool:
    """Not one that is a link only in another language or without a prefix: علی is a name."""
    is_by_chance = (word.derived and word.has(Tag.TO, Tag.AT)) or (word.doubtful and word.has(Tag.POLITE))
    return not word.text or (word.has(*_LINKS) and not is_by_chance) or cued(word, *_LINK_CUES)


def _without_attached_link(sentence: Sentence, first: int, typed: str) -> str:
    """The ب of ذكرني بالدواء belongs to the verb. Before an alif it is seldom a word's own first letter."""
    is_attached = sentence[first].attached or cued(sentence[first], Cue.TASK) or typed[1:].startswith(("ال", "إ", "أ"))
    is_link = sentence.usage.prefixes.get(typed[:1]) is Tag.IN and typed[0] == "ب"
    return typed[1:] if is_link and is_attached else typed
