"""A message that is one full date and nothing else, which is the commonest. Most of the grammar cannot matter to it.

It is read by the grammar's own rules for written dates, as the whole reader would read it: a property test holds that.
"""

from dataclasses import replace
from typing import Any

from bot.meaning.questions import Age, Question, WhichDay
from bot.meaning.when import Dated
from bot.reading.chart import Chart, Match, Part
from bot.reading.grammar.parts import DAY, MONTH, WRITTEN, YEAR
from bot.reading.grammar.written import written_date
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag, Word

_PARTS: frozenset[Part[Any]] = frozenset({DAY, MONTH, YEAR, WRITTEN})
_GAPS = frozenset({"", " ", ", ", "/", "-"})


def read_bare_date(sentence: Sentence, situation: Situation) -> WhichDay | None:
    """None leaves the message to the whole reader, as does a date with several readings."""
    if _may_be_an_answer(situation) or not all(map(_is_only_of_a_date, sentence)):
        return None
    weekday = sentence[0].value(Tag.WEEKDAY)
    at = Match(sentence, situation, int(weekday is not None), len(sentence))
    found = Chart(sentence, situation, only=_PARTS).items(WRITTEN)
    whole = (item.value for item in found if (item.start, item.end) == (at.start, at.end))
    match [date for written in whole for date in written_date(at, written)]:
        case [Dated(_, int(), int(), int(day)) as date] if day:
            return WhichDay(replace(date, weekday=int(weekday)) if weekday else date)
    return None


def _may_be_an_answer(situation: Situation) -> bool:
    """To a question of the bot's, or as the new day of a reminder or a birth."""
    last = situation.memory.request
    return bool(situation.memory.awaiting) or isinstance(last, Age) or not isinstance(last, Question | None)


def _is_only_of_a_date(word: Word) -> bool:
    is_a_figure = word.digits > 0 and not word.senses
    return word.gap in _GAPS and not word.guessed and (is_a_figure or word.has(Tag.MONTH, Tag.WEEKDAY, Tag.ERA))
