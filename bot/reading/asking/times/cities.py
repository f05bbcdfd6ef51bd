"""The time in a city, now or at another's hour, and the difference between two."""

from bot.meaning.moments import NOW, Moment, Offset
from bot.meaning.questions import HERE, Several, WhatTime
from bot.meaning.when import Dated, Length, Shifted
from bot.reading.asking.slots import allow_today, where_of
from bot.reading.asking.times.clocks import as_a_clock
from bot.reading.asking.times.slots import clock_of, day_of_times, on_day, sureness
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.grammar.parts import Spoken
from bot.reading.places import PLACE
from bot.reading.words import Tag


@kind(Tag.WHAT_TIME, Tag.TIME, Tag.UNIT, Tag.BETWEEN, CLOCK)
def time_in_a_city(clause: Clause) -> Reading | None:
    if not _is_asked(clause):
        return None
    if _is_asked_of_there(clause):
        clause.hold(*clause.find(Tag.WHAT_TIME))
    clause.cue(Tag.ASK, Tag.HOW_MANY, Tag.NOW, Tag.TIME, Tag.CONVERT)
    clause.allow(Tag.UNIT, value="hour")
    clause.allow(Tag.OCLOCK, Tag.BETWEEN, Tag.COMPARE)
    if clause.has(Tag.WHAT_TIME) and clause.phrases(PLACE):
        _allow_day_or_night(clause)
    if clause.has(Tag.AND):  # the answer names the day as well
        clause.cue(Tag.DATE)
    spoken = clause.take(CLOCK)
    later = clause.take(WHEN, lambda when: isinstance(when, Shifted) and when.by == Length(minutes=when.by.minutes))
    allow_today(clause)
    if spoken:
        return _in_another_zone(clause, spoken)
    clause.allow(Tag.CLOCK_OF)
    moment: Moment = Offset(NOW, later.by.minutes) if isinstance(later, Shifted) else NOW
    if clause.has(Tag.BETWEEN, Tag.COMPARE) and len(places := clause.phrases(PLACE)) in (1, 2):
        one, other = (*map(clause.use, places), HERE)[:2]
        both = WhatTime(moment, where=one), WhatTime(moment, where=other)
        return Reading(Several(both, compared=True), Bears.A_STORY, edge=1)
    if _is_of_the_story(clause) or _supposes_an_hour(clause):
        return None
    where = where_of(clause)
    if where and clause.has(Tag.NOW):
        clause.cue(Tag.THAT)
        return Reading(WhatTime(moment, where=where), Bears.NEIGHBOURS, edge=1)
    return Reading(WhatTime(moment, where=where), Bears.A_STORY)


def _allow_day_or_night(clause: Clause) -> None:
    """The time also answers "is it morning there yet", and "is it day or night"."""
    if not clause.phrases(MOMENT):
        clause.allow(Tag.YET)
    if clause.has(Tag.OR) and clause.has(Tag.NIGHT):
        clause.cue(Tag.HALF_DAY, Tag.NIGHT)
        clause.allow(Tag.UNIT, value="day")


def _is_asked_of_there(clause: Clause) -> bool:
    """The words around the city are then only a story: دخترم ملبورنه الان اونجا ساعت چنده."""
    is_now_and_there = clause.has(Tag.THERE) and clause.has(Tag.NOW)
    return is_now_and_there and bool(clause.phrases(PLACE)) and not clause.phrases(CLOCK)


def _supposes_an_hour(clause: Clause) -> bool:
    """A number that was not read as one, and then "what time will it be"."""
    has_a_number = any(clause.sentence[index].number is not None for index in set(clause.scope) - clause.cited)
    return has_a_number and clause.has(Tag.FUTURE) and not clause.has(Tag.NOW)


def _is_of_the_story(clause: Clause) -> bool:
    """After a story, a bare "what time" or "what time is that" is not about now."""
    is_pointed = clause.has(Tag.NOW, Tag.THERE) or any(
        each.start not in clause.message.story for each in clause.phrases(PLACE)
    )
    is_whole = any(
        word.text == "it" or word.has(Tag.PRESENT) for word in map(clause.sentence.__getitem__, clause.scope)
    )
    is_of_an_event = clause.has(Tag.FUTURE, Tag.HERE) or not is_whole
    is_by_a_clock = clause.has(Tag.CLOCK_OF) and not clause.has(Tag.NOW)
    return bool(clause.message.story) and (is_by_a_clock or (is_of_an_event and not is_pointed))


def _is_asked(clause: Clause) -> bool:
    is_of_prayers = clause.has(Tag.PRAYERS) and not clause.has(Tag.WHAT_TIME)
    if is_of_prayers or clause.phrases(WHEN, lambda when: isinstance(when, Dated) and when.year):
        return False
    clocks = clause.covered(CLOCK)
    if any(sureness(clause, moment) and moment.start not in clocks for moment in clause.phrases(MOMENT)):
        return False
    if clause.cue(Tag.WHAT_TIME) or (
        clause.phrases(CLOCK) and clause.has(Tag.CLOCK_OF, Tag.TIME, Tag.HERE, story=True)
    ):
        return True
    if clause.phrases(CLOCK) and len(clause.phrases(PLACE)) == 2 and clause.has(Tag.WHAT, Tag.CONVERT):
        return True  # "what's 3 pm London in New York"
    if clause.has(Tag.BETWEEN) and clause.has(Tag.LENGTH) and len(clause.phrases(PLACE)) == 2:
        return not clause.has(Tag.FAST, Tag.DAYTIME)
    if clause.has(Tag.NOT):  # "no time now"
        return False
    is_pointed = clause.has(Tag.ASK, Tag.HOW_MANY, Tag.NOW) or bool(clause.phrases(PLACE))
    return is_pointed and (clause.cue(Tag.TIME) or clause.cue(Tag.UNIT, value="hour"))


def _distance(clause: Clause, hour: Phrase, side: Phrase) -> tuple[int, bool]:
    """Of two sides that touch the hour, it is by the one that is called a clock: "ring Dhaka at 4 pm my time"."""
    if side.end < hour.start == clause.sentence.skip(side.end, 1, Tag.OF, Tag.IN_AFTER):  # london ke 5 baje
        return 0, False
    is_a_clock = clause.sentence[side.start].has(Tag.HERE) or clause.sentence[side.end].has(Tag.TIME)
    return min(abs(side.start - hour.end), abs(hour.start - side.end)) + 1, not is_a_clock


def _in_another_zone(clause: Clause, spoken: Spoken) -> Reading | None:
    """As in "what is 9 pm in Toronto by our time"."""
    said, moment = clause.taken[0], clock_of(spoken)
    here = [Phrase(index, index + 1, (HERE,)) for index in clause.find(Tag.HERE, story=True)][-1:]
    places = clause.phrases(PLACE)
    if moment is None or not places or not clause.cue(Tag.WHAT_TIME, Tag.WHAT, Tag.WHEN, Tag.HOW_MANY, Tag.CONVERT):
        return None
    sides = places if len(places) > 1 else [*places, *here]
    own = min(sides, key=lambda side: _distance(clause, said, side))
    is_theirs = len(sides) > 1 or abs(own.start - said.end) <= 1
    there = as_a_clock(clause, clause.use(own)) if is_theirs else HERE
    clock = as_a_clock(clause, where_of(clause))
    clause.cue(Tag.HERE, Tag.TIME, Tag.CLOCK_OF)
    clause.allow(Tag.LEFT)  # تبقى is also "will be"
    question = WhatTime(on_day(moment, day_of_times(clause)), clock, where=there)
    return Reading(question, Bears.ANYTHING if len(sides) > 1 else Bears.A_STORY) if there != clock else None
