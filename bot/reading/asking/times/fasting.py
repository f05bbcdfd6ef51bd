"""Which end of the fast is meant by a question that names neither sehri nor iftar."""

from bot.meaning.moments import At, Moment, Sign
from bot.reading.asking.times.slots import OF_THE_FAST
from bot.reading.clause import Clause, Fork
from bot.reading.words import Tag

_LIMITS = (Tag.STOP, Tag.LAPSES, Tag.ENDS, Tag.FINAL)


def moment_of_the_fast(clause: Clause) -> Moment | None:
    """As in "when does the fast end", or "until when can I eat"."""
    if clause.word(Tag.EAT):
        clause.allow(Tag.FAST, Tag.UNTIL, Tag.STILL, *_LIMITS)
        return At(Sign.IFTAR if _waits_to_eat(clause) else Sign.SEHRI)
    if clause.has(Tag.ENDS, Tag.STOP, Tag.WHAT_TIME, Tag.TIME) and _takes_one_fast(clause):
        signs = [Sign.SEHRI] * clause.cue(Tag.STARTS, Tag.STOP) + [Sign.IFTAR] * clause.cue(Tag.ENDS, Tag.LAPSES)
        return At(clause.choose(Fork.EACH, signs or OF_THE_FAST))
    return None


def edge_of_the_running_fast(clause: Clause, *, is_behind: bool) -> Moment | None:
    """As in "how many hours are left of my fast", or "how many hours have we been fasting"."""
    is_by_the_hour = clause.has_unit("hour", "minute") or clause.has(Tag.TIME)
    is_unqualified = not clause.has(Tag.EAT, Tag.STARTS, Tag.STOP, Tag.ENDS) and (is_behind or clause.has(Tag.LEFT))
    if is_by_the_hour and is_unqualified and not _names_the_month(clause) and clause.word(Tag.FAST):
        return At(Sign.SEHRI if is_behind else Sign.IFTAR)
    return None


def _takes_one_fast(clause: Clause) -> bool:
    """A countdown to "the fasts" is to Ramadan."""
    is_a_countdown = clause.has(Tag.HOW_MANY) and not clause.has(Tag.WHAT_TIME, Tag.ENDS)
    return not (is_a_countdown and _names_the_month(clause)) and bool(clause.word(Tag.FAST))


def _names_the_month(clause: Clause) -> bool:
    """By a word for fasting, while Ramadan is still ahead: روزوں میں."""
    situation, is_named = clause.situation, any(word.has(Tag.OCCASION) for word in clause.words(Tag.FAST))
    return is_named and not situation.almanac.in_ramadan(situation.today)


def _waits_to_eat(clause: Clause) -> bool:
    """As "when can I eat" and "how long till I can eat" do, against "till when" and "how long is left to eat"."""
    if clause.has(*_LIMITS):
        return False
    if clause.has(Tag.WHEN):
        return not clause.has(Tag.UNTIL, Tag.LEFT)
    waits = [index for index in clause.find(Tag.UNTIL, Tag.BEFORE) if not clause.sentence[index].has(Tag.LEFT)]
    return clause.has(Tag.HOW_MANY) and any(index < clause.taken[-1].start for index in waits)
