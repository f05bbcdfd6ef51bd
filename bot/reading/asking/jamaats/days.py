"""The days for which a jamaat time is stated."""

from typing import Any

from bot.meaning.days import FASTS, Weekdays, Weekend, WorkingDays
from bot.meaning.jamaat import Congregation
from bot.meaning.when import HIJRI, Between, Dated, Days, Named, When
from bot.reading.chart import Phrase
from bot.reading.clause import Clause
from bot.reading.grammar.parts import DAYS, WHEN
from bot.reading.words import Tag, Word

_RAMADAN = 9


def eids(word: Word) -> tuple[str, ...]:
    return tuple(key for key in word.values(Tag.OCCASION) if key.startswith("eid_al_"))


def edge_word(clause: Clause, start: int, end: int) -> tuple[str, int] | None:
    """Whether those words are the first day or the last, and which word says so."""
    sentence = clause.sentence
    before = sentence.skip(start - 1, -1, Tag.FILLER, Tag.THIS)
    if sentence[before].has(Tag.FROM, Tag.SINCE, Tag.ONWARDS) or sentence[before].text in ("starting", "beginning"):
        return "since", before
    if sentence[end].has(Tag.FROM_AFTER, Tag.ONWARDS) and not sentence[end].has(Tag.FROM):
        return "since", end
    index = end if sentence.usage.is_verb_last else before  # a language that negates after also has postpositions
    return ("until", index) if sentence[index].has(Tag.UNTIL) else None


def days_said(clause: Clause, names: dict[int, Congregation]) -> dict[str, Any] | None:
    """The fields of `SetJamaats` that tell of days. None if two phrases give the same one."""
    sentence, found = clause.sentence, list[tuple[str, When | Days]]()
    weekdays: set[int] = set()
    for phrase in clause.phrases(DAYS, lambda days: isinstance(days, Weekdays | Weekend | WorkingDays)):
        days, last = phrase.values[0], sentence[phrase.end - 1]
        if not isinstance(days, Weekdays):
            found.append(("days", clause.use(phrase)))
        elif clause.has(Tag.EVERY) or (last.derived and last.text.endswith("s")) or _is_habit(clause, phrase):
            weekdays |= clause.use(phrase).weekdays
    found += [("days", Weekdays(frozenset(weekdays)))] if weekdays else []
    for phrase in clause.phrases(WHEN):
        if sentence[phrase.start].has(Tag.NOW) and phrase.end - phrase.start == 1:
            continue
        if sentence[phrase.start].has(Tag.WEEKDAY) and _ends_in_bare_number(clause, phrase):
            return None  # "Sunday 2" is more likely Sunday's time than a date
        when, edge = clause.use(phrase), edge_word(clause, phrase.start, phrase.end)
        if edge and not isinstance(when, Between):
            clause.cite(edge[1])
            found.append((edge[0], when))
        else:
            found.append(("days", FASTS) if _is_ramadan(when) else ("on", when))
    keys = [keys[0] for index in names if len(keys := eids(sentence[index])) == 1]
    found = [("on", Named(keys[0]))] if keys else found
    given = dict(found)
    return given if len(given) == len(found) else None


def _ends_in_bare_number(clause: Clause, phrase: Phrase) -> bool:
    words = clause.sentence.words[phrase.start : phrase.end]
    return len(words) == 2 and words[-1].number is not None and not words[-1].has(Tag.ORDINAL)


def _is_habit(clause: Clause, weekday: Phrase) -> bool:
    """اتوار کو ... ہوتی ہے is of every Sunday."""
    return clause.has(Tag.HABITUAL) and not edge_word(clause, weekday.start, weekday.end)


def _is_ramadan(when: When) -> bool:
    if isinstance(when, Dated):
        return (when.calendar, when.month, when.day) == (HIJRI, _RAMADAN, None)
    return isinstance(when, Named) and when.key in ("ramadan", "month_of_ramadan")
