"""How long and how many, in days: countdowns, intervals, ages, and counts of a kind of day."""

from dataclasses import replace

from bot.meaning.days import EVERY_DAY, FASTS
from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import Age, HowMany, Interval, Part
from bot.meaning.when import LAST, TODAY, Anniversary, Between, Dated, Lean, Named, Nth, Unit, When
from bot.reading.asking.slots import allow_today, calendar_of, completed, day_of, last_day, where_of
from bot.reading.chart import Match
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import DAYS, WHEN
from bot.reading.grammar.named import RAMADAN, as_occasion, is_ramadan, is_stretch
from bot.reading.grammar.within import day_in, is_span, present
from bot.reading.words import Tag


def _unit(clause: Clause) -> Unit | None:
    """The one that "how many" counts. Of several, as in "years, months and days", none."""
    found = [index for index in clause.find(Tag.UNIT) if index not in clause.cited]
    if not clause.has(Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.BETWEEN, Tag.AGE):
        sentence = clause.sentence
        is_counted = any(
            sentence[sentence.skip(index - 1, -1, Tag.OF, Tag.CALENDAR)].has(Tag.HOW_MANY) for index in found
        )
        found = found if is_counted or not clause.has(Tag.HOW_MANY) else []
    clause.cite(*found)
    units = {clause.sentence[index].values(Tag.UNIT)[0] for index in found}
    return Unit(units.pop()) if len(units) == 1 else None


def _is_ahead(clause: Clause) -> bool:
    return clause.cue(Tag.UNTIL, Tag.LEFT) or (
        clause.cue(Tag.TO, Tag.BEFORE, Tag.FUTURE, Tag.AFTER, Tag.STARTS) and not _is_behind(clause)
    )


def _is_behind(clause: Clause) -> bool:
    return clause.has(Tag.SINCE, Tag.PAST) and not clause.has(Tag.LEFT)


def _present_span(clause: Clause) -> When | None:
    """As in "left in the year"."""
    sentence = clause.sentence
    for index in clause.find(Tag.UNIT):
        is_counted = sentence[sentence.skip(index - 1, -1, Tag.FILLER)].has(Tag.HOW_MANY)
        if not is_counted and sentence[index].value(Tag.UNIT) in ("week", "month", "year"):
            clause.cite(index)
            return present(Match(sentence, clause.situation, index, index + 1), sentence[index])
    return None


def _is_left_in(clause: Clause, span: When) -> bool:
    """What is left "in Ramadan" is its rest while it lasts, and otherwise the wait for it."""
    from bot.resolving import resolve

    return (
        is_span(span) and clause.situation.today in resolve(leaning(span, Lean.AHEAD), clause.situation.standpoint).days
    )


@kind(Tag.HOW_MANY, Tag.UNTIL, Tag.LEFT, Tag.SINCE, Tag.BETWEEN)
def interval(clause: Clause) -> Reading | None:
    sides = clause.phrases(WHEN, lambda when: when != TODAY)
    sides = [side for side in sides if side.start not in clause.message.story] or sides if len(sides) > 2 else sides
    is_asked = clause.cue(Tag.HOW_MANY, Tag.LENGTH)
    if len(sides) == 2 and not _is_one_day(sides[0].values[0], sides[1].values[0]):
        first, last = (as_occasion(clause.use(side)) for side in sides)
        if not (
            clause.cue(Tag.BETWEEN, Tag.FROM, Tag.FROM_AFTER, Tag.UNTIL, Tag.TO, Tag.AFTER, Tag.BEFORE, Tag.COMPARE)
            or clause.has(Tag.UNIT)
        ):
            return None
        return _between(clause, first, last, is_asked)
    when = day_of(clause, lambda when: when != TODAY)
    if isinstance(when, Between):
        clause.cue(Tag.BETWEEN)
        return _between(clause, as_occasion(when.first), as_occasion(when.last), is_asked)
    is_inherited = when is None and clause.last is not None and clause.has(Tag.UNTIL, Tag.LEFT, Tag.SINCE)
    if when is None and clause.has(Tag.UNIT, Tag.STARTS) and clause.has(Tag.LEFT, Tag.UNTIL) and clause.word(Tag.FAST):
        when = RAMADAN
    when = (
        when
        or (_present_span(clause) if clause.has(Tag.LEFT) else None)
        or (last_day(clause) if is_inherited else None)
    )
    if when is None or when == TODAY:
        return None
    return _from_today(clause, when, is_asked)


def _is_one_day(one: When, other: When) -> bool:
    from bot.reading.grammar.within import in_span

    return one == other or any(is_span(span) and in_span(day, span) for day, span in ((one, other), (other, one)))


def _between(clause: Clause, first: When, last: When, is_asked: bool) -> Reading | None:
    unit = _unit(clause)
    if not (is_asked or unit or clause.has(Tag.BETWEEN)) or unit is Unit.WORKING_DAY:
        return None
    clause.cue(Tag.ASK, Tag.AGE, Tag.CONVERT)
    clause.allow(Tag.BORN, Tag.DATE, Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.TIME, Tag.DIED)
    allow_today(clause)
    if clause.has(Tag.AGE) and not clause.has(Tag.BETWEEN, Tag.COMPARE):
        return None
    question = Interval(first, last, unit, calendar_of(clause), where=where_of(clause))
    return Reading(
        question, Bears.ANYTHING if is_asked and (unit or clause.has(Tag.BETWEEN)) else Bears.NEIGHBOURS, edge=-1
    )


def _from_today(clause: Clause, when: When, is_asked: bool) -> Reading | None:
    is_behind = _is_behind(clause) and clause.cue(Tag.SINCE, Tag.PAST, Tag.BEFORE)
    is_ahead = not is_behind and _is_ahead(clause)
    is_left = is_ahead and ((clause.cue(Tag.ENDS) and is_span(when)) or _is_left_in(clause, when))
    unit = _unit(clause)
    is_written = isinstance(when, Dated) and when.day is not None and when.month is not None
    is_converted = clause.has(Tag.CALENDAR, Tag.CONVERT, Tag.DATE) and not (unit or clause.has(Tag.LEFT, Tag.SINCE))
    if not (is_asked or (is_ahead and (unit or clause.has(Tag.LEFT)))) or unit is Unit.WORKING_DAY or is_converted:
        return None
    if not (
        is_ahead
        or is_behind
        or (unit and not is_span(when) and not isinstance(when, Named))
        or (
            unit
            and clause.cue(Tag.IN_AFTER)
            and not _is_left_in(clause, when)
            and clause.has(Tag.PRESENT)
            and isinstance(when, Named)
        )
    ):
        return None
    if (
        clause.has(Tag.AGE, Tag.LENGTH)
        and not (is_ahead or is_behind)
        or clause.has(Tag.AGE)
        or (unit is Unit.HOUR and not clause.has(Tag.UNTIL, Tag.LEFT, Tag.SINCE))
    ):
        return None
    if (
        clause.has(Tag.LENGTH)
        and not clause.has(Tag.UNTIL, Tag.LEFT, Tag.SINCE, Tag.TO, Tag.BEFORE)
        or (clause.has(Tag.MOON) and not unit)
    ):
        return None
    is_birthday = is_ahead and is_written and clause.cue(Tag.ANNIVERSARY, story=True)
    clause.cue(Tag.ASK, Tag.CONVERT)
    clause.allow(
        Tag.STARTS,
        Tag.TIME,
        Tag.DATE,
        Tag.BORN,
        Tag.DIED,
        Tag.NEXT,
        Tag.WHICH_EID,
        Tag.STILL,
        Tag.UNTIL,
        Tag.ENDS,
        Tag.LAPSES,
        Tag.FAST,
        Tag.AFTER,
    )
    allow_today(clause)
    calendar, where = calendar_of(clause), where_of(clause)
    if is_left and unit in (None, Unit.DAY):
        span = leaning(when, Lean.AHEAD)
        return Reading(
            HowMany(FASTS if is_ramadan(when) else EVERY_DAY, span, Part.LEFT, where=where), Bears.NEIGHBOURS
        )
    if is_left:
        when = day_in(when, LAST) or when
    when = (
        replace(when, day=None)
        if isinstance(when, Dated) and when.day == 1 and is_ramadan(replace(when, day=None))
        else when
    )
    when = Anniversary(when, calendar) if is_birthday else when
    when = as_occasion(leaning(when, Lean.PAST if is_behind else Lean.AHEAD if is_ahead else Lean.NEAR))
    ends = (when, TODAY) if is_behind else (TODAY, when)
    is_sure = is_written and is_asked and (unit is not None or clause.has(Tag.SINCE, Tag.LEFT, Tag.UNTIL))
    bears = Bears.ANYTHING if is_sure else Bears.NEIGHBOURS if isinstance(when, Named | Dated | Nth) else Bears.A_STORY
    return Reading(
        Interval(*ends, unit, calendar, where=where), bears, edge=-1 if unit or not clause.has(Tag.DATE) else -3
    )


@kind(Tag.AGE, Tag.BORN)
def age(clause: Clause) -> Reading | None:
    dates = clause.phrases(WHEN, lambda when: isinstance(when, Dated))
    counted = (clause.sentence[index + 1] for index in clause.find(Tag.HOW_MANY))
    is_implied = clause.has(Tag.BORN, story=True) and any(word.value(Tag.UNIT) == "year" for word in counted)
    if (
        not (clause.cue(Tag.AGE, story=True) or is_implied)
        or clause.has(Tag.BETWEEN, Tag.COMPARE)
        or (not dates and clause.has(Tag.MOON, Tag.PHASE))
    ):
        return None
    born = clause.use(dates[0]) if dates else None
    born = completed(clause, born) if born else None
    if isinstance(born, Between):
        return None
    on = day_of(clause, lambda when: not is_span(when) or isinstance(when, Dated), Lean.AHEAD) if born else None
    is_asked = clause.cue(Tag.HOW_MANY, Tag.ASK, Tag.CONVERT) | clause.cue(Tag.BORN, story=True)
    unit = _unit(clause)
    clause.allow(Tag.DATE, Tag.ANNIVERSARY, Tag.SINCE, Tag.TURN, Tag.UNTIL, Tag.PAGE, Tag.DIED)
    allow_today(clause)
    calendar, where = calendar_of(clause, born), where_of(clause)
    if born is None or floats(born):
        return Reading(Age(None, TODAY, calendar, where=where), Bears.NOTHING if born is None else Bears.NEIGHBOURS)
    if unit in (Unit.DAY, Unit.WEEK, Unit.MONTH, Unit.HOUR):
        return Reading(Interval(born, on or TODAY, unit, calendar, where=where), Bears.ANYTHING)
    return Reading(
        Age(born, as_occasion(on or TODAY), calendar, where=where),
        Bears.ANYTHING if is_asked or born.day else Bears.NEIGHBOURS,
    )


@kind(DAYS)
def how_many(clause: Clause) -> Reading | None:
    sentence = clause.sentence
    counted = [
        phrase
        for phrase in clause.phrases(DAYS)
        if sentence[sentence.skip(phrase.start - 1, -1, Tag.FILLER, Tag.OF, Tag.LEFT, Tag.UNIT)].has(Tag.HOW_MANY)
        or (not clause.has(Tag.HOW_MANY) and clause.has(Tag.LEFT, Tag.UNTIL) and phrase.start == clause.scope.start)
    ]
    if not counted:
        return None
    days = clause.use(counted[0])
    clause.cue(Tag.HOW_MANY, Tag.ASK)
    clause.allow(Tag.UNIT, value="day")
    span = day_of(clause, lambda when: when != TODAY) or _present_span(clause) or (RAMADAN if days == FASTS else None)
    if span is None:
        return None
    clause.allow(Tag.BETWEEN, Tag.STARTS, Tag.STILL)
    allow_today(clause)
    if isinstance(span, Between):
        part = Part.UNTIL if span.first == TODAY else Part.WHOLE
        span = span.last if part is Part.UNTIL else span
        clause.allow(Tag.UNTIL, Tag.LEFT)
    elif _is_behind(clause) and clause.cue(Tag.SINCE):
        part, span = Part.GONE if _is_left_in(clause, span) else Part.SINCE, leaning(span, Lean.PAST)
    elif clause.cue(Tag.UNTIL, Tag.LEFT, Tag.BEFORE) or (not is_span(span) and clause.cue(Tag.TO)):
        is_last = isinstance(span, Nth) and span.n == LAST and span.days == EVERY_DAY and span.within is not None
        span = span.within if is_last and isinstance(span, Nth) and span.within else span
        part = (
            Part.LEFT
            if is_last or _is_left_in(clause, span) or (clause.cue(Tag.ENDS) and is_span(span))
            else Part.UNTIL
        )
    elif is_span(span):
        part = Part.WHOLE
    else:
        return None
    span = leaning(span, Lean.AHEAD)
    span = as_occasion(span) if part is Part.UNTIL and days != FASTS else span
    part = Part.LEFT if part is Part.UNTIL and days == FASTS and is_ramadan(span) else part
    return Reading(
        HowMany(days, span, part, where=where_of(clause)),
        Bears.NEIGHBOURS if days == FASTS or not is_stretch(span) else Bears.A_STORY,
    )
