"""How long, in hours: between two times, until one, or of a fast, a day or a night."""

from bot.meaning.moments import NOW, At, Moment, Sign
from bot.meaning.questions import HowLong, WhatTime
from bot.meaning.when import TODAY, Named, Night
from bot.reading.asking.slots import allow_today
from bot.reading.asking.times.fasting import edge_of_the_running_fast, moment_of_the_fast
from bot.reading.asking.times.slots import (
    against_today,
    allow_the_usual,
    bears_of,
    day_of_times,
    lacks_its_rival,
    moment_of,
    on_day,
    or_its_end,
    school_of,
)
from bot.reading.asking.times.whereabouts import place_of
from bot.reading.clause import Clause, Reading, kind
from bot.reading.grammar import MOMENT, WHEN
from bot.reading.grammar.within import is_day_of_a_month, is_month, is_span
from bot.reading.words import Tag

Ends = tuple[Moment, Moment]

_FAST = At(Sign.SEHRI), At(Sign.IFTAR)
_DAY = At(Sign.SUNRISE), At(Sign.SUNSET)
_NIGHT = At(Sign.SUNSET), At(Sign.SUNRISE)
_LINKS = (Tag.TO, Tag.UNTIL, Tag.FROM_AFTER, Tag.AFTER, Tag.BEFORE)


@kind(Tag.HOW_MANY, Tag.LENGTH, Tag.LEFT, Tag.UNTIL, Tag.BETWEEN, Tag.COMPARE, Tag.SUN, Tag.SINCE, Tag.FAST)
def how_long(clause: Clause) -> Reading | None:
    ends = _between_two(clause) or _to_or_from_now(clause) or _length_of(clause)
    if ends is None:
        return None
    is_asked = clause.cue(Tag.HOW_MANY, Tag.LENGTH, Tag.COMPARE)
    for unit in ("hour", "minute"):
        clause.cue(Tag.UNIT, value=unit)
    clause.cue(Tag.ASK, Tag.TIME)
    clause.allow(Tag.WHAT_TIME, Tag.STILL, Tag.NEXT, Tag.DAYTIME, Tag.LENGTH)
    clause.allow(Tag.SUN, value="day_length")
    start, end = ends
    if NOW not in ends and len(days := clause.phrases(WHEN)) == 2 and clause.has(Tag.BETWEEN, Tag.TO, Tag.UNTIL):
        end = on_day(end, clause.use(days[1]))  # "between iftar tonight and Fajr tomorrow"
    day = against_today(clause, day_of_times(clause))
    if isinstance(day, Night) and start == At(Sign.SEHRI):
        day = day.of
    start, end = (start, on_day(end, day)) if start == NOW else (on_day(start, day), end)
    if isinstance(day, Night) or day == TODAY:  # "tonight, on Yalda"
        clause.allow_phrases(WHEN, lambda when: isinstance(when, Named))
    allow_today(clause)
    allow_the_usual(clause)
    question = HowLong(start, end, where=place_of(clause), school=school_of(clause))
    return None if lacks_its_rival(clause) else Reading(question, bears_of(clause, is_asked or clause.has(Tag.LEFT)))


def _between_two(clause: Clause) -> Ends | None:
    phrases = [each for each in clause.phrases(MOMENT) if each.start not in clause.message.story]
    if len(phrases) != 2 or not clause.has(Tag.HOW_MANY, Tag.LENGTH, Tag.BETWEEN):
        return None
    links = clause.sentence.words[phrases[0].end : phrases[1].start]
    opener = clause.sentence[phrases[0].start - 1]  # "how long after Maghrib is Isha"
    if not (clause.cue(Tag.BETWEEN) or opener.has(Tag.AFTER, Tag.BEFORE) or any(word.has(*_LINKS) for word in links)):
        return None
    start, end = clause.use(phrases[0]), clause.use(phrases[1])
    is_postposed = any(word.has(Tag.FROM_AFTER, Tag.OF) for word in links[:1])  # فجر سے کتنی دیر پہلے سحری
    is_reversed = opener.has(Tag.BEFORE) or any(word.has(Tag.BEFORE if is_postposed else Tag.AFTER) for word in links)
    clause.cue(*_LINKS, Tag.FROM)
    clause.allow(Tag.UNIT, value="day")  # "how long is the day, from sunrise to sunset"
    if At(Sign.SEHRI) in (start, end):  # that is its end already
        clause.allow(Tag.ENDS, Tag.LAPSES)
    return (end, start) if is_reversed else (start, end)


def _to_or_from_now(clause: Clause) -> Ends | None:
    is_behind = clause.has(Tag.SINCE) and clause.has(Tag.HOW_MANY) and not clause.has(Tag.LEFT)
    if not (is_behind or _is_ahead(clause)) or _asks_when(clause) or clause.has_unit("day"):
        return None
    moment = moment_of(clause) or edge_of_the_running_fast(clause, is_behind=is_behind)
    moment = moment or moment_of_the_fast(clause) or _next_prayer(clause)
    if moment is None and isinstance(clause.last, WhatTime) and not clause.phrases(WHEN):
        moment = clause.last.moment
    if moment is None:
        return None
    clause.cue(Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.BEFORE, Tag.AFTER, Tag.TO, Tag.IN_AFTER)
    moment = or_its_end(clause, moment)
    clause.allow(Tag.ENDS, Tag.LAPSES, Tag.STOP)
    return (moment, NOW) if is_behind else (NOW, moment)


def _next_prayer(clause: Clause) -> Moment | None:
    """There is no countdown in "prayer times until 30 January"."""
    is_a_table = clause.phrases(WHEN, lambda when: when != TODAY) and not clause.has(Tag.HOW_MANY)
    return At() if not is_a_table and clause.word(Tag.PRAYERS) else None


def _is_ahead(clause: Clause) -> bool:
    is_counted = clause.has_unit("hour", "minute") or clause.has(Tag.TIME)
    is_left = clause.has_sure(Tag.LEFT) or (clause.has(Tag.LEFT) and clause.has(Tag.HOW_MANY, Tag.TIME, Tag.WHAT))
    if is_left or (is_counted and clause.has(Tag.UNTIL) and not clause.has(Tag.WHEN, Tag.LAPSES)):
        return True
    is_led = clause.has(Tag.UNTIL, Tag.BEFORE) or (is_counted and clause.has(Tag.AFTER, Tag.TO, Tag.IN_AFTER))
    is_led |= any(clause.sentence[index + 1].has(Tag.TO) for index in clause.find(Tag.LENGTH))  # "how long to"
    is_led |= clause.has(Tag.EAT) and clause.has(Tag.LENGTH)  # "how long do I have to eat"
    return is_led and clause.has(Tag.HOW_MANY)


def _asks_when(clause: Clause) -> bool:
    is_by_the_clock = clause.has(Tag.WHAT_TIME) and not clause.has(Tag.LEFT)
    also_of_lengths = (Tag.HOW_MANY, Tag.UNTIL, Tag.LEFT, Tag.WHAT_TIME)
    return is_by_the_clock or any(not word.has(*also_of_lengths) for word in clause.words(Tag.WHEN))


def _length_of(clause: Clause) -> Ends | None:
    is_in_hours = clause.has(Tag.HOW_MANY) and clause.has_unit("hour") and not clause.has(Tag.LEFT, Tag.UNTIL)
    is_in_hours |= any(clause.sentence[index - 1].has(Tag.FAST) for index in clause.find(Tag.UNIT, value="hour"))
    is_named = clause.has(Tag.SUN, value="day_length")
    if not (is_named or is_in_hours or clause.has_sure(Tag.COMPARE) or clause.has(Tag.LENGTH)):
        return None
    if fasts := sorted(set(clause.find(Tag.FAST)) - clause.covered(WHEN)):
        clause.hold(*fasts)
        return _FAST if is_in_hours or not _counts_days_of_fasting(clause) else None
    if fast_days := clause.phrases(WHEN, lambda when: isinstance(when, Named) and when.key in ("ramadan", "last_fast")):
        clause.cite(*fast_days[0].indices)
        return _FAST
    is_of_a_day = is_in_hours or bool(clause.phrases(WHEN, is_day_of_a_month))
    if is_of_a_day and any(clause.sentence[index].has(Tag.FAST) for index in clause.scope):
        return _FAST
    is_a_night = clause.phrases(WHEN, lambda when: isinstance(when, Night)) and not clause.has(Tag.DAYTIME)
    if clause.cue(Tag.NIGHT) or is_a_night:
        return _NIGHT
    if clause.cue(Tag.DAYTIME) or clause.cue(Tag.SUN, value="day_length"):
        return _DAY
    may_be_a_day = is_in_hours or not clause.phrases(WHEN, is_span)
    return _DAY if may_be_a_day and clause.cue(Tag.UNIT, value="day") else None


def _counts_days_of_fasting(clause: Clause) -> bool:
    is_of_a_month = bool(clause.phrases(WHEN, is_month)) and not clause.has(Tag.COMPARE)
    return is_of_a_month or (clause.has(Tag.HOW_MANY) and clause.has_unit("day") and not clause.has(Tag.LENGTH))
