"""The last time that was asked for, again: in the chat's own place, or by another clock."""

from dataclasses import replace

from bot.meaning.moments import NOW
from bot.meaning.questions import HERE, TimesQuestion, WhatTime
from bot.reading.asking.times.clocks import named_clock
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.places import PLACE
from bot.reading.words import Tag


@kind(Tag.HERE, PLACE)
def same_time_elsewhere(clause: Clause) -> Reading | None:
    """As in "and here?", "in my time", or "what's that in London time"."""
    last = clause.last
    if not (isinstance(last, TimesQuestion) and last.where) or any(clause.message.chart.all_of(WHEN, MOMENT, CLOCK)):
        return None
    clock = named_clock(clause)
    if clock is not None and isinstance(last, WhatTime) and last.moment != NOW:
        clause.cue(Tag.AND, Tag.ASK, Tag.THAT, Tag.ALSO, Tag.WHEN, Tag.WHAT_TIME, Tag.HOW_MANY, Tag.TIME, Tag.CLOCK_OF)
        return Reading(replace(last, clock=clock), Bears.A_STORY, edge=1)
    if clock is None and (clause.continues or clause.has(Tag.WHAT)) and clause.cue(Tag.HERE):
        clause.cue(Tag.AND, Tag.ASK, Tag.ALSO)
        return Reading(replace(last, where=HERE), Bears.NOTHING)
    return None
