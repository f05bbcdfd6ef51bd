"""Yes or no about a day: is it a Friday, a holiday, in Ramadan, before Eid."""

from dataclasses import replace

from bot.meaning.days import FASTS, InCalendar, NamedDays, every
from bot.meaning.leaning import floats
from bot.meaning.questions import IsDay, Relation
from bot.meaning.when import TODAY, Dated, Days, Lean, Named, Weekday, When
from bot.reading.asking.slots import allow_today, calendar_of, completed, last_day, where_of
from bot.reading.clause import Bears, Clause, Fork, Reading, kind
from bot.reading.grammar import BARE_DAY, DAYS, WHEN
from bot.reading.grammar.named import is_ramadan, is_stretch
from bot.reading.grammar.within import in_span, is_span
from bot.reading.message import Phrase
from bot.reading.words import Tag


def asks_whether(clause: Clause) -> bool:
    """By a word at either end of its clause, or by a question mark; and by no other question word."""
    sentence, message = clause.sentence, clause.message
    if any(not sentence[index].has(Tag.WHETHER) for index in clause.find(Tag.WHEN, Tag.HOW_MANY, Tag.WHAT)):
        return False
    marked = []
    for index in clause.find(Tag.WHETHER):
        before, after = sentence.skip(index - 1, -1, Tag.POLITE, Tag.AND), sentence.skip(index + 1, 1, Tag.POLITE)
        is_at_an_end = any(
            edge not in clause.scope or message.clause_of[edge] != message.clause_of[index] for edge in (before, after)
        )
        if is_at_an_end or not sentence[index].has(Tag.FILLER, Tag.WHAT, Tag.PRESENT, Tag.FUTURE, Tag.PAST):
            marked.append(index)
    if not marked and clause.has(Tag.WHAT):
        return False
    clause.cite(*marked)
    clause.cues.update(marked)
    return bool(marked) or any(mark in sentence.text for mark in "?؟")


def _states_the_date(clause: Clause) -> bool:
    """Urdu and Persian ask "today is Monday" by the voice alone."""
    sentence = clause.sentence
    return (
        sentence[clause.scope.start].has(Tag.DAYS)
        and sentence[clause.scope.stop - 1].has(Tag.PRESENT)
        and not clause.has(Tag.ASK, Tag.WHEN, Tag.HOW_MANY)
    )


def _specificness(phrase: Phrase) -> tuple[bool, int]:
    """What is asked about is the more particular of the two, or else the first."""
    when = phrase.values[0]
    is_a_kind = (
        is_span(when) or (isinstance(when, Weekday) and floats(when)) or (isinstance(when, Dated) and not when.month)
    )
    return is_a_kind, phrase.start


@kind(WHEN, DAYS)
def is_day(clause: Clause) -> Reading | None:
    is_asked = asks_whether(clause) or _states_the_date(clause)
    if clause.has(Tag.DATE) and any(clause.sentence[index].has(Tag.WHAT) for index in clause.find(Tag.DATE)):
        return None
    asks_otherwise = clause.has(Tag.WHEN, Tag.HOW_MANY, Tag.ASK, Tag.CONVERT) or (
        clause.scope.start > 0 and not clause.cues
    )
    if (not is_asked or clause.scope.start > 0 and not clause.cues) and asks_otherwise:
        return None
    kinds = [phrase for phrase in clause.phrases(DAYS) if not clause.sentence[phrase.end - 1].has(Tag.WEEKDAY)]
    whens = clause.phrases(WHEN)
    kinds = [
        phrase
        for phrase in kinds
        if not any(
            other.start <= phrase.start
            and phrase.end <= other.end
            and other.end - other.start > phrase.end - phrase.start
            for other in whens
        )
    ]
    other: When | Days | None = clause.use(kinds[-1]) if kinds else None
    whens = _sides(clause, 1 if other else 2)
    if other is None and len(whens) == 2:
        whens.sort(key=_specificness if not clause.has(Tag.BEFORE, Tag.AFTER) else lambda phrase: (False, phrase.start))
        other = _one_or_another(clause, whens.pop())
    elif other is None and whens and clause.cues:
        bare = [phrase for phrase in clause.phrases(BARE_DAY) if not set(phrase.indices) & set(whens[0].indices)]
        if bare and isinstance(whens[0].values[0], Weekday):
            other, whens = clause.use(whens[0]), bare[:1]
        elif bare:
            other = clause.use(bare[0])
        elif _is_a_kind(whens[0].values[0]):
            other = clause.use(whens.pop())
    if other is None or not (whens or is_asked):
        return None
    day = completed(clause, clause.use(whens[0])) if whens else last_day(clause) if clause.has(Tag.THAT) else TODAY
    if (
        not is_asked
        and isinstance(other, When)
        and not (isinstance(other, Named) or is_ramadan(other) or isinstance(day, Named))
    ):
        return None
    if other == FASTS and is_span(day):
        return None
    if not clause.cues and clause.has(Tag.FINAL):
        return None
    relation = _relation(clause)
    clause.allow(Tag.DATE, Tag.STARTS, Tag.YET, Tag.STILL, Tag.CONVERT, Tag.WHICH_EID, Tag.NIGHT, Tag.FAST)
    clause.allow(Tag.UNIT, value="day")
    clause.allowed.update(
        index for index in clause.scope if clause.sentence[index].number == 1 and not clause.sentence[index].digits
    )
    allow_today(clause)
    if isinstance(other, When) and is_span(other) and clause.cue(Tag.ENDS):
        day, other, relation = other, day or TODAY, Relation.BEFORE
    elif isinstance(other, When) and relation is Relation.WITHIN:
        other = _as_kind(other, calendar_of(clause))
    if is_ramadan(day) and isinstance(day, Dated) and relation is Relation.WITHIN:
        day = replace(day, day=1, lean=Lean.AHEAD)
    is_ours = (
        isinstance(other, Named | NamedDays) or other == FASTS or isinstance(day, Named) or isinstance(other, Dated)
    )
    bears = Bears.NOTHING if not is_asked else Bears.NEIGHBOURS if is_ours else Bears.A_STORY
    if (
        not isinstance(other, When)
        and other != FASTS
        and not isinstance(other, NamedDays | InCalendar)
        and clause.has(Tag.HOLIDAY)
    ):
        bears = Bears.NEIGHBOURS
    if (
        clause.has(Tag.PERSONAL)
        and not (is_ours or whens and len(clause.taken) > 1 and not clause.has(Tag.HOLIDAY))
        and not any(clause.sentence[i].text in ("we", "it") for i in clause.scope)
    ):
        bears = Bears.NOTHING
    return Reading(IsDay(day or TODAY, other, relation, where=where_of(clause)), bears)


def _sides(clause: Clause, count: int) -> list[Phrase]:
    """The asking clause's own come first, and "now" only if there is no other."""
    phrases = clause.phrases(WHEN)
    days = [phrase.values[0] for phrase in phrases]
    phrases = [
        phrase
        for phrase in phrases
        if not (
            is_span(phrase.values[0])
            and not floats(phrase.values[0])
            and len(days) > count
            and any(in_span(day, phrase.values[0]) for day in days)
        )
    ]
    phrases.sort(key=lambda phrase: (phrase.start in clause.message.story, clause.sentence[phrase.start].has(Tag.NOW)))
    return sorted(phrases[:count], key=lambda phrase: phrase.start)


def _one_or_another(clause: Clause, phrase: Phrase) -> When:
    """As in "a Monday or a Sunday", where each is asked."""
    listed = [
        other
        for other in clause.phrases(WHEN)
        if other.start > phrase.start and clause.has(Tag.OR) and isinstance(other.values[0], type(phrase.values[0]))
    ]
    options: list[When] = [clause.use(each) for each in (phrase, *listed)]
    return clause.choose(Fork.EACH, options)


def _is_a_kind(when: When) -> bool:
    """Of which it can be asked "is it?", meaning today."""
    return floats(when) and (
        isinstance(when, Named | Weekday) or (isinstance(when, Dated) and (when.month is None or when.day is None))
    )


def _relation(clause: Clause) -> Relation:
    if clause.cue(Tag.BEFORE):
        return Relation.BEFORE
    return Relation.AFTER if clause.cue(Tag.AFTER) else Relation.WITHIN


def _as_kind(when: When, calendar: str | None) -> When | Days:
    match when:
        case Weekday(weekday) if floats(when):
            return every(weekday)
        case Dated(own, None, None, int(day), within=None):
            return InCalendar(calendar or own, day)
        case Named(key, None) if is_stretch(when):
            return NamedDays(key)
        case Named("qadr", None):
            return NamedDays("qadr_nights")
    return when
