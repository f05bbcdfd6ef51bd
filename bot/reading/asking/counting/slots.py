"""What the questions that count days share: their unit, their direction, and the span that they count in."""

from bot.meaning.days import FASTS
from bot.meaning.leaning import leaning
from bot.meaning.questions import Interval, Question, WhichDay
from bot.meaning.when import TODAY, Lean, Unit, When, Whole
from bot.reading.asking.slots import where_of
from bot.reading.chart import Match, Phrase
from bot.reading.clause import Clause
from bot.reading.grammar.days import LEFT_OUT
from bot.reading.grammar.within import is_span, present
from bot.reading.words import Tag
from bot.resolving import resolve


def unit_of(clause: Clause) -> Unit | None:
    """The one that is counted. Of several, as in "years, months and days", none."""
    sentence = clause.sentence
    found = [index for index in clause.find(Tag.UNIT) if index not in clause.cited]
    is_asked = any(sentence[sentence.skip(index - 1, -1, Tag.OF, Tag.CALENDAR)].has(Tag.HOW_MANY) for index in found)
    if clause.has(Tag.HOW_MANY) and not (is_asked or clause.has(Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.BETWEEN, Tag.AGE)):
        return None
    clause.cite(*found)
    units = {sentence[index].values(Tag.UNIT)[0] for index in found}
    return Unit(units.pop()) if len(units) == 1 else None


def _unit_counted(clause: Clause) -> Unit | None:
    """The one straight after "how many", whatever others the story has."""
    found = [index for index in clause.find(Tag.UNIT) if clause.sentence[index - 1].has(Tag.HOW_MANY)]
    clause.cite(*found)
    return Unit(clause.sentence[found[0]].values(Tag.UNIT)[0]) if found else None


def counts_down(clause: Clause) -> bool:
    """As in "how many days are left", with no date asked for."""
    return clause.has(Tag.HOW_MANY) and clause.has(Tag.LEFT, Tag.UNTIL) and not clause.has(Tag.WHEN, Tag.DATE)


def day_or_countdown(clause: Clause, when: When) -> Question:
    """Which day it is, or how long is left until it."""
    if not counts_down(clause):
        return WhichDay(when, where=where_of(clause))
    clause.cue(Tag.HOW_MANY, Tag.LEFT, Tag.UNTIL)
    return Interval(TODAY, when, _unit_counted(clause), where=where_of(clause))


def is_counted(clause: Clause, phrase: Phrase) -> bool:
    """After "how many", or at the head of "Fridays until Eid"."""
    sentence = clause.sentence
    if phrase.values[0] == FASTS and clause.has(Tag.HOW_MANY) and clause.has(Tag.SINCE):
        return True  # "how many days have we fasted so far"
    if clause.has(Tag.HOW_MANY):
        return sentence[sentence.skip(phrase.start - 1, -1, Tag.FILLER, Tag.OF, Tag.LEFT, Tag.UNIT)].has(Tag.HOW_MANY)
    return clause.has(Tag.LEFT, Tag.UNTIL) and phrase.start == clause.scope.start


def looks_back(clause: Clause) -> bool:
    has_lasted = any(clause.sentence[index + 1].has(Tag.TO) for index in clause.find(Tag.SINCE_WITH_TO))
    return (has_lasted or clause.has(Tag.SINCE, Tag.PAST)) and not clause.has(Tag.LEFT)


def closing_gone(clause: Clause) -> list[int]:
    """In چند روز از رمضان گذشته the last word is the verb "gone", and there is no "last Ramadan"."""
    found = clause.find(Tag.SINCE)
    is_the_verb = len(found) == 1 and clause.sentence[found[0]].has(Tag.PREVIOUS) and clause.closes(found[0])
    return found if is_the_verb and clause.has(Tag.FROM) and not clause.has(Tag.UNTIL) else []


def leaves_days_out(clause: Clause) -> bool:
    """As in "not counting Sundays"."""
    return bool(clause.phrases(LEFT_OUT))


def present_span(clause: Clause) -> Whole | None:
    """As in "left in the year"."""
    sentence = clause.sentence
    for index in clause.find(Tag.UNIT):
        is_the_unit = sentence[sentence.skip(index - 1, -1, Tag.FILLER)].has(Tag.HOW_MANY)
        if not is_the_unit and sentence[index].value(Tag.UNIT) in ("week", "month", "year"):
            clause.cite(index)
            return present(Match(sentence, clause.situation, index, index + 1), sentence[index])
    return None


def is_under_way(clause: Clause, span: When) -> bool:
    """What is left "in Ramadan" is its rest while it lasts, and otherwise the wait for it."""
    situation = clause.situation
    return is_span(span) and situation.today in resolve(leaning(span, Lean.AHEAD), situation.standpoint).days
