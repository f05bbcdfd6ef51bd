"""Jamaat times that are counted from the adhan, or back from sunrise."""

from collections.abc import Mapping

from bot.meaning.jamaat import Congregation
from bot.meaning.when import Length
from bot.reading.chart import Phrase
from bot.reading.clause import Clause
from bot.reading.grammar.parts import HOUR, LENGTH
from bot.reading.words import Tag


def spare_minutes(clause: Clause) -> list[Phrase]:
    """ساعت before a number is "at", and not an hour's length."""
    lengths = clause.phrases(LENGTH, lambda length: length.minutes and length == Length(minutes=length.minutes))
    return [each for each in lengths if each.end - each.start > 1 or not clause.sentence[each.start].has(Tag.AT)]


def waits_said(clause: Clause) -> dict[Phrase, int]:
    """Minutes after the adhan; or, below nought, before sunrise."""
    sentence, waits = clause.sentence, {}
    for phrase in spare_minutes(clause):
        if is_added(clause, phrase):
            waits[phrase] = clause.use(phrase).minutes
            continue
        near = sorted(range(phrase.start - 5, phrase.end + 2), key=lambda index: abs(index - phrase.end))
        side = next((index for index in near if sentence[index].has(Tag.AFTER, Tag.BEFORE)), None)
        if side is None and clause.has(Tag.ADHAN) and clause.has(Tag.CONGREGATION):
            side = next(iter(clause.find(Tag.BETWEEN)), None)
        if side is None or (sentence[side].has(Tag.BEFORE) and not clause.cue(Tag.PRAYER, value="sunrise")):
            continue
        waits[phrase] = clause.use(phrase).minutes * (-1 if sentence[side].has(Tag.BEFORE) else 1)
        clause.hold(side)
    for index in clause.find(Tag.STRAIGHT):
        waits[Phrase(index, index + 1, ())] = 0
        clause.hold(index, *clause.find(Tag.AFTER))
    for phrase in clause.phrases(HOUR, lambda spoken: not spoken.is_marked):
        if is_added(clause, phrase):
            waits[phrase] = clause.use(phrase).hour
    for index in _sunsets(clause):
        if not waits and at_sunset(clause):
            waits[Phrase(index, index + 1, ())] = 0
        if waits:
            clause.hold(index)
    return waits


def is_added(clause: Clause, phrase: Phrase) -> bool:
    """As in "Maghrib +5"."""
    return clause.sentence[phrase.start].gap.strip() == "+"


def names_its_start(clause: Clause, wait: Phrase) -> bool:
    """Whether it is plain without the word "adhan" what the minutes are counted from."""
    return is_added(clause, wait) or bool(_sunsets(clause))


def at_sunset(clause: Clause) -> bool:
    return any(clause.sentence[index - 1].has(Tag.AT) for index in _sunsets(clause))


def is_a_wait(number: Phrase, names: Mapping[int, Congregation]) -> bool:
    """For a bare number among waits. "Isha 10" may be ten o'clock, but Maghrib is never set by the clock."""
    name = names.get(max((index for index in names if index < number.start), default=-1))
    return name is Congregation.MAGHRIB or (name is not None and number.values[0].hour > 12)


def _sunsets(clause: Clause) -> list[int]:
    """Maghrib's adhan under another name, where no other prayer could be counted from it."""
    prayers = {clause.sentence[index].value(Tag.PRAYER) for index in clause.find(Tag.PRAYER)}
    if prayers - {"iftar"} != {"maghrib"} or not clause.has(Tag.CONGREGATION, value="any"):
        return []
    return [*clause.find(Tag.SUN, value="sunset"), *clause.find(Tag.PRAYER, value="iftar")]
