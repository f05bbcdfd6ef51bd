"""The time in a city, and whose clock a time is wanted by."""

from bot.meaning.moments import NOW, Moment, Offset
from bot.meaning.questions import HERE, WhatTime, Where
from bot.meaning.when import Dated, Length, Shifted
from bot.reading.asking.slots import allow_today, where_of
from bot.reading.asking.times.slots import clock_of, day_of_times, on_day, sureness
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.grammar.parts import Spoken
from bot.reading.message import Phrase
from bot.reading.places import PLACE
from bot.reading.words import Tag


def clock_place(clause: Clause, *, may_be_alone: bool) -> Where | None:
    """As in "by Lahore time", بتوقيت مكة; or "here", beside a city abroad. Only if it `may_be_alone` is a sole place one."""
    sentence, places = clause.sentence, clause.phrases(PLACE)
    clause.allow(Tag.CLOCK_OF)
    for phrase in reversed(places if may_be_alone or len(places) > 1 else []):
        after = sentence.skip(phrase.end, 1, Tag.OF)
        is_led = sentence[sentence.skip(phrase.start - 1, -1, Tag.FILLER)].has(Tag.CLOCK_OF)
        if is_led or (sentence[after].has(Tag.TIME) and not sentence[after + 1].has(Tag.OF)):
            clause.cite(*[after] * sentence[after].has(Tag.TIME))
            where: Where = clause.use(phrase)
            return where
    is_here = any(
        sentence[index + 1].has(Tag.WHAT_TIME, Tag.TIME, Tag.OF)
        or sentence[index - 1].has(Tag.CLOCK_OF, Tag.WHAT_TIME, Tag.FILLER)
        for index in clause.find(Tag.HERE)
    )
    return HERE if is_here and _is_abroad(clause, places) and not clause.has(Tag.HOME) and clause.cue(Tag.HERE) else None


def _is_abroad(clause: Clause, places: list[Phrase]) -> bool:
    home = clause.situation.almanac.place
    zones = {where.place.tz for phrase in places for where in phrase.values if where.place}
    return home is not None and bool(zones - {home.tz})


@kind(Tag.WHAT_TIME, Tag.TIME, Tag.UNIT)
def time_in_a_city(clause: Clause) -> Reading | None:
    if not _is_asked(clause):
        return None
    clause.cue(Tag.ASK, Tag.HOW_MANY, Tag.NOW, Tag.TIME, Tag.CONVERT)
    clause.allow(Tag.UNIT, value="hour")
    clause.allow(Tag.OCLOCK, Tag.BETWEEN, Tag.COMPARE)
    spoken = clause.take(CLOCK)
    later = clause.take(WHEN, lambda when: isinstance(when, Shifted) and when.by == Length(minutes=when.by.minutes))
    allow_today(clause)
    if spoken:
        return _in_another_zone(clause, spoken)
    clause.allow(Tag.CLOCK_OF)
    moment: Moment = Offset(NOW, later.by.minutes) if isinstance(later, Shifted) else NOW
    where = where_of(clause)
    return Reading(WhatTime(moment, where=where), Bears.NEIGHBOURS if where and clause.has(Tag.NOW) else Bears.A_STORY)


def _is_asked(clause: Clause) -> bool:
    is_of_prayers = clause.has(Tag.PRAYERS) and not clause.has(Tag.WHAT_TIME)
    if is_of_prayers or clause.phrases(WHEN, lambda when: isinstance(when, Dated) and when.year):
        return False
    if any(sureness(clause, moment) for moment in clause.phrases(MOMENT)):
        return False
    if clause.cue(Tag.WHAT_TIME):
        return True
    is_pointed = clause.has(Tag.ASK, Tag.HOW_MANY, Tag.NOW) or bool(clause.phrases(PLACE))
    return is_pointed and (clause.cue(Tag.TIME) or clause.cue(Tag.UNIT, value="hour"))


def _in_another_zone(clause: Clause, spoken: Spoken) -> Reading | None:
    """As in "what is 9 pm in Toronto by our time"."""
    places, moment = clause.phrases(PLACE), clock_of(spoken)
    if not places or moment is None:
        return None
    is_theirs = len(places) == 2 or abs(places[0].start - clause.taken[0].end) <= 1
    there = clause.use(places[0]) if is_theirs else HERE
    clock = where_of(clause)
    return Reading(WhatTime(on_day(moment, day_of_times(clause)), clock, where=there), Bears.A_STORY)
