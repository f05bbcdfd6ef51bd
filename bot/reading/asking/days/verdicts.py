"""Yes or no about a day: is it a Friday, a holiday, in Ramadan, before Eid."""

from dataclasses import replace

from bot.meaning.days import FASTS, Holidays, InCalendar, NamedDays, every
from bot.meaning.leaning import floats
from bot.meaning.questions import IsDay, Relation
from bot.meaning.trees import first
from bot.meaning.when import TODAY, Dated, Days, Lean, Named, Night, Shifted, Weekday, When
from bot.reading.asking.slots import allow_today, asks_whether, calendar_of, completed, last_day, where_of
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Fork, Reading, kind
from bot.reading.grammar import BARE_DAY, DAYS, WHEN
from bot.reading.grammar.named import is_ramadan, is_stretch
from bot.reading.grammar.within import in_span, is_span
from bot.reading.words import Tag


@kind(WHEN, DAYS)
def is_day(clause: Clause) -> Reading | None:
    is_asked = (asks_whether(clause) | _asks_if_still(clause)) or _states_the_date(clause)
    if _asks_otherwise(clause, is_asked):
        return None
    side, other = _sides(clause)
    if other is None or not (side or is_asked) or (side and is_span(side.values[0]) and not is_asked):
        return None
    day = completed(clause, clause.use(side)) if side else (clause.has(Tag.THAT) and last_day(clause)) or TODAY
    is_festive = isinstance(other, Named) or isinstance(day, Named) or (isinstance(other, When) and is_ramadan(other))
    is_festive &= day == TODAY or (isinstance(day, Shifted | Night) and first(Dated, day) is None)
    if (isinstance(other, When) and not (is_asked or is_festive)) or (other == FASTS and is_span(day)):
        return None
    relation = _relation(clause, other)
    clause.allow(
        Tag.DATE, Tag.STARTS, Tag.YET, Tag.STILL, Tag.CONVERT, Tag.WHICH_EID, Tag.NIGHT, Tag.FAST, Tag.NEXT, Tag.LEFT
    )
    clause.allow(Tag.UNIT, value="day")
    clause.allowed.update(filter(clause.closes, clause.find(Tag.NOT)))  # "is it not?"
    if isinstance(other, Holidays):  # the answer names it
        clause.allow(Tag.WHY)
    clause.allow_words(lambda word: word.number == 1 and not word.digits)  # "one of the odd nights"
    allow_today(clause)
    if isinstance(other, When) and is_span(other) and clause.cue(Tag.ENDS) and not clause.has(Tag.STILL):
        day, other, relation = other, day, Relation.BEFORE  # "will Ramadan be over by then"
    elif isinstance(other, When) and relation is Relation.WITHIN:
        other = _as_kind(other, calendar_of(clause))
    if is_ramadan(day) and relation is Relation.WITHIN:
        day = replace(day, day=1, lean=Lean.AHEAD)
    bears = _bears(clause, day, other) if is_asked and not clause.has(Tag.OFF_TOPIC) else Bears.NOTHING
    return Reading(IsDay(day, other, relation, where=where_of(clause)), bears, edge=bool(clause.cues))


def _states_the_date(clause: Clause) -> bool:
    """Urdu and Persian ask "today is Monday" by the voice alone."""
    opener, closer = clause.sentence[clause.scope.start], clause.sentence[clause.scope.stop - 1]
    is_stated = (opener.has(Tag.DAYS) and closer.has(Tag.PRESENT)) or (
        closer.has(Tag.HOLIDAY) and clause.sentence.language == "fa"
    )
    return is_stated and not clause.has(Tag.ASK, Tag.WHEN, Tag.HOW_MANY)


def _asks_if_still(clause: Clause) -> bool:
    """As in "still Safar, or is it over"."""
    is_either = (
        clause.has(Tag.OR, Tag.SPEAKER)
        or clause.sentence[clause.scope.start].has(Tag.YET)
        or any(word.has(Tag.YET) and word.has(Tag.WHETHER) for word in clause.sentence)
    )
    return is_either and not clause.has(Tag.WHEN, Tag.WHAT, Tag.HOW_MANY) and clause.cue(Tag.STILL, Tag.YET)


def _asks_otherwise(clause: Clause, is_asked: bool) -> bool:
    if any(word.has(Tag.WHAT) for word in clause.words(Tag.DATE)):
        return True
    last = clause.sentence[clause.scope.stop - 1]
    if last.has(Tag.IN) and not last.has(Tag.OF, Tag.IN_AFTER):  # "is Ramadan near"
        return True
    if not clause.cues and (clause.scope.start > 0 or clause.has(Tag.FINAL)):
        return True  # the question mark is that of another question
    return not is_asked and clause.has(Tag.WHEN, Tag.HOW_MANY, Tag.ASK, Tag.CONVERT)


def _sides(clause: Clause) -> tuple[Phrase | None, When | Days | None]:
    """The day that is asked about, unless it goes without saying; and what it is asked to be."""
    if kinds := _kinds(clause):
        days: Days = clause.use(kinds[-1])
        if days == FASTS:
            clause.taken += clause.phrases(WHEN, is_ramadan)
            clause.allowed.update(index for phrase in clause.taken for index in phrase.indices)
        return next(iter(_days(clause, 1)), None), days
    whens = _days(clause, 2)
    if len(whens) == 2:
        if not clause.has(Tag.BEFORE, Tag.AFTER):
            whens.sort(key=lambda phrase: _is_general(phrase.values[0]))
        return whens[0], _one_or_another(clause, whens[1])
    if not (whens and clause.cues):
        return None, None
    only = whens[0]
    bare = next((each for each in clause.phrases(BARE_DAY) if set(each.indices).isdisjoint(only.indices)), None)
    if bare:
        return (bare, clause.use(only)) if isinstance(only.values[0], Weekday) else (only, clause.use(bare))
    is_a_name = all(word.doubtful and not word.has(Tag.OCCASION) for word in clause.words_of(only))  # "is it May"
    is_sure = (
        not is_a_name
        or clause.sentence[only.start - 1].has(Tag.IN, Tag.THAT, Tag.STILL)
        or clause.has(Tag.YET, Tag.STARTS)
    )
    is_sure &= only.start not in clause.message.story
    return None, clause.use(only) if is_sure and _is_a_kind(only.values[0]) else None


def _kinds(clause: Clause) -> list[Phrase]:
    """Holidays, fasts and the like, where they are not part of a day's name."""
    whens = [set(phrase.indices) for phrase in clause.phrases(WHEN)]
    kinds = (phrase for phrase in clause.phrases(DAYS) if not clause.sentence[phrase.end - 1].has(Tag.WEEKDAY))
    return [phrase for phrase in kinds if not any(set(phrase.indices) < when for when in whens)]


def _days(clause: Clause, count: int) -> list[Phrase]:
    """The asking clause's own come first, and "now" only if there is no other."""
    phrases = clause.phrases(WHEN)
    days = [phrase.values[0] for phrase in phrases]

    def only_dates_another(span: When) -> bool:
        return len(days) > count and is_span(span) and not floats(span) and any(in_span(day, span) for day in days)

    phrases = [phrase for phrase in phrases if not only_dates_another(phrase.values[0])]
    phrases.sort(key=lambda phrase: (phrase.start in clause.message.story, clause.sentence[phrase.start].has(Tag.NOW)))
    return sorted(phrases[:count], key=lambda phrase: phrase.start)


def _one_or_another(clause: Clause, phrase: Phrase) -> When:
    """As in "a Monday or a Sunday", where each is asked."""
    ors = clause.find(Tag.OR)
    others = [each for each in clause.phrases(WHEN) if any(phrase.end <= index < each.start for index in ors)]
    options: list[When] = [clause.use(each) for each in (phrase, *others)]
    return clause.choose(Fork.EACH, options)


def _relation(clause: Clause, other: When | Days) -> Relation:
    """In "after Eid or still in Ramadan", each has its own."""
    sides = clause.find(Tag.BEFORE, Tag.AFTER)
    clause.cue_words(*sides)
    own = next((phrase for phrase in clause.taken if other in phrase.values), None)
    if own and (ors := clause.find(Tag.OR)):
        sides = [index for index in sides if (index < ors[0]) == (own.start < ors[0])]
    if not sides:
        return Relation.WITHIN
    return Relation.BEFORE if clause.sentence[sides[0]].has(Tag.BEFORE) else Relation.AFTER


def _is_general(when: When) -> bool:
    """What is asked about is the more particular of the two."""
    return is_span(when) or (isinstance(when, Weekday) and floats(when)) or (isinstance(when, Dated) and not when.month)


def _is_a_kind(when: When) -> bool:
    """Of which it can be asked "is it?", meaning today."""
    is_partial = isinstance(when, Dated) and not (when.month and when.day)
    return floats(when) and (is_partial or isinstance(when, Named | Weekday))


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


def _bears(clause: Clause, day: When, other: When | Days) -> Bears:
    """A holiday is as often somebody's own day off."""
    if isinstance(other, Named | NamedDays | Dated) or isinstance(day, Named) or other == FASTS:
        return Bears.NEIGHBOURS
    is_a_holiday = clause.has(Tag.HOLIDAY)
    is_impersonal = any(clause.sentence[index].text in ("we", "it") for index in clause.scope)
    if clause.has(Tag.PERSONAL) and not is_impersonal and (is_a_holiday or len(clause.taken) < 2):
        return Bears.NOTHING
    return Bears.NEIGHBOURS if is_a_holiday and not isinstance(other, When | InCalendar) else Bears.A_STORY
