"""When a prayer is, the day's table, and whose time it is now."""

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Equinox, Jamaat, Moment, Offset
from bot.meaning.questions import DayTimes, View, WhatTime, WhichPrayer
from bot.meaning.when import TODAY, Weekday, When
from bot.reading.asking.slots import allow_today
from bot.reading.asking.times.clocks import clock_place
from bot.reading.asking.times.fasting import moment_of_the_fast
from bot.reading.asking.times.slots import (
    OF_THE_FAST,
    against_today,
    allow_the_usual,
    bears_of,
    day_of_times,
    lacks_its_rival,
    moment_of,
    on_day,
    or_its_end,
    school_of,
    sign_of,
    sureness,
)
from bot.reading.asking.times.whereabouts import place_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.grammar.named import as_occasion
from bot.reading.grammar.within import is_day_of_a_month, is_month, is_span
from bot.reading.places import PLACE
from bot.reading.words import Tag
from engine.days import FRIDAY

_VIEWS = {"more": View.MORE, "disliked": View.DISLIKED}


@kind(MOMENT, Tag.FAST, Tag.EAT, Tag.WEEKDAY)
def what_time(clause: Clause) -> Reading | None:
    moment = moment_of(clause) or moment_of_the_fast(clause) or _friday_prayer(clause)
    if moment is None:
        return None
    is_asked = clause.cue(Tag.WHEN, Tag.TIME, Tag.WHAT_TIME)
    is_a_length = clause.has(Tag.HOW_MANY, Tag.LAPSES) and clause.has(Tag.LEFT, Tag.SINCE)
    if not is_asked and (is_a_length or clause.has(Tag.DATE, Tag.CALENDAR, Tag.EAT)):
        return None
    moment = or_its_end(clause, moment)
    if sign_of(moment) in OF_THE_FAST:
        clause.allow(Tag.ENDS, Tag.LAPSES, Tag.UNTIL, Tag.FINAL, Tag.STOP, Tag.STILL, Tag.PRAYERS)
    if sign_of(moment) in OF_THE_FAST and is_asked:  # سحر تا ساعت چند وقت داریم
        clause.allow(Tag.LEFT)
    is_asked |= _asks_by_how_many(clause) or _asks_by_what(clause) or _asks_for_the_gap(clause)
    clause.cue(Tag.ASK)
    clause.allow(Tag.UNIT, value="hour")
    if is_asked:
        clause.allow(Tag.NEXT, Tag.BETWEEN, Tag.STILL)
    day = against_today(clause, day_of_times(clause))
    if _asks_for_the_first_tarawih(clause, moment, day) or (is_month(day) and clause.has(Tag.TIMETABLE)):
        return None
    clock, school = clock_place(clause, may_be_alone=isinstance(moment, Equinox)), school_of(clause)
    where = place_of(clause)
    names_a_mosque = isinstance(moment, Jamaat) and school and clause.has(Tag.MOSQUE)  # "at the ISNA mosque"
    if names_a_mosque or lacks_its_rival(clause):
        return None
    if isinstance(moment, Equinox):  # it is one instant everywhere, so a place can only be a clock
        where, clock = clock or where, None
        clause.allow(Tag.UNIT, Tag.DATE)
    allow_the_usual(clause)
    day = as_occasion(day) if day and clause.has(Tag.STARTS) else day
    is_worked_out = isinstance(moment, Offset) and clause.has(Tag.WHAT_TIME)  # whatever it is for
    bears = Bears.ANYTHING if is_worked_out else bears_of(clause, is_asked)
    if clause.taken and clause.sentence[clause.taken[0].end].has(Tag.IN_AFTER):  # "at sehri, when is the gas on"
        bears = min(bears, Bears.A_STORY)
    return Reading(WhatTime(on_day(moment, day), clock, where=where, school=school), bears)


def _friday_prayer(clause: Clause) -> Moment | None:
    """Where Friday is called Jumu'ah, only a question about the clock tells the prayer from the day."""
    fridays = clause.phrases(WHEN, lambda when: when == Weekday(FRIDAY))
    if len(fridays) != 1 or clause.phrases(CLOCK) or clause.words_of(fridays[0])[-1].text.startswith("fri"):
        return None
    if not clause.has(Tag.WHAT_TIME, *[Tag.WHEN] * (clause.sentence.language == "en")):
        return None
    clause.use(fridays[0])
    return Jamaat(Congregation.JUMUAH)


def _asks_by_how_many(clause: Clause) -> bool:
    """Arabic and Persian ask for a time with "how many" as well."""
    is_a_countdown = clause.has(Tag.UNTIL) and not clause.has(Tag.WHEN)
    is_counted = any(not clause.sentence[index + 1].has(Tag.HOW_MANY) for index in clause.find(Tag.UNIT))  # ساعة كم
    is_a_length = is_a_countdown or (is_counted and clause.has_unit()) or clause.has(Tag.LEFT, Tag.LENGTH, Tag.BETWEEN)
    counted = (clause.sentence[index + 1] for index in clause.find(Tag.HOW_MANY))
    is_a_length |= clause.sentence.usage.is_verb_last and any(
        word.unknown or word.derived for word in counted
    )  # چند آیه
    return not is_a_length and not clause.has(Tag.OFF_TOPIC) and clause.cue(Tag.HOW_MANY)


def _asks_for_the_gap(clause: Clause) -> bool:
    """As in "how many minutes' difference is there between iftar in Karachi and Lahore"."""
    if not (clause.has(Tag.BETWEEN, Tag.COMPARE) and len(clause.phrases(PLACE)) == 2) or clause.phrases(MOMENT):
        return False
    clause.allow(Tag.UNIT, value="minute")
    return clause.cue(Tag.HOW_MANY, Tag.BETWEEN)


def _asks_by_what(clause: Clause) -> bool:
    """As in "what's iftar today", but not "what's for iftar"."""
    if not clause.taken or all(word.doubtful or word.has(Tag.HALF_DAY) for word in clause.subject):
        return False
    sentence, subject = clause.sentence, clause.taken[0]
    beside = [subject.start - 1, *filter(clause.closes, [sentence.skip(subject.end, 1, Tag.DAYS)])]
    found = [index for index in clause.find(Tag.WHAT) if index in beside and not sentence[index].has(Tag.WHETHER)]
    clause.cue_words(*found)
    return bool(found)


def _asks_for_the_first_tarawih(clause: Clause, moment: Moment, day: When | None) -> bool:
    """Outside Ramadan, "when does tarawih start" asks for a date."""
    if moment != Jamaat(Congregation.TARAWIH) or day or clause.has(Tag.WHAT_TIME, Tag.TIME):
        return False
    return clause.has(Tag.STARTS) and not clause.situation.almanac.in_ramadan(clause.situation.today + 1)


@kind(Tag.PRAYERS, Tag.SUN, Tag.TIMETABLE)
def day_times(clause: Clause) -> Reading | None:
    view = next((view for name, view in _VIEWS.items() if clause.cue(Tag.SUN, value=name)), None)
    if view is None:
        moments = clause.phrases(MOMENT)
        if (moments and all(sureness(clause, moment) > 0 for moment in moments)) or not _names_the_table(clause):
            return None
    clause.cue(Tag.PRAYERS)
    clause.allow_words(lambda word: word.number == 5)
    is_asked = clause.cue(Tag.WHEN, Tag.TIME, Tag.WHAT_TIME)
    clause.cue(Tag.ASK)
    day, school = day_of_times(clause), school_of(clause)
    is_of_many_days = is_span(day) if day else clause.has(Tag.REPEAT, Tag.PDF)
    is_a_last_day = day not in (None, TODAY) and clause.has(Tag.UNTIL)
    if is_month(day) or is_a_last_day or (is_of_many_days and clause.has(Tag.TIMETABLE)):
        return None
    if day:
        clause.cue(Tag.TIMETABLE)
    if is_day_of_a_month(day):  # ليوم is "today", and also "for the day of"
        allow_today(clause)
    clause.allow(Tag.TIMETABLE, Tag.HOW_MANY, Tag.CLOCK_OF, Tag.MOSQUE, Tag.REPEAT, Tag.FAST, Tag.WHICH_EID, Tag.STARTS)
    clause.allow(Tag.CONGREGATION, value="any")
    where = place_of(clause)
    is_one_call = any(word.has(Tag.ADHAN) for word in clause.subject) and clause.has(Tag.WHEN) and day is None
    if view is None and day in (None, TODAY) and (clause.cue(Tag.NEXT) or is_one_call):
        return Reading(WhatTime(At(), where=where, school=school), Bears.A_WORD)
    question = DayTimes(day, view or View.TABLE, where=where, school=school)
    is_unnamed = clause.taken and clause.sentence[clause.taken[0].start - 1].unknown and clause.has(Tag.WHAT_TIME)
    return Reading(question, Bears.NOTHING if not is_asked else Bears.NEIGHBOURS if is_unnamed else Bears.A_WORD)


def _names_the_table(clause: Clause) -> bool:
    """As "prayers", or as the timetable of one day."""
    is_a_days = clause.has_sure(Tag.TIMETABLE) and clause.has(Tag.DAYS)
    return bool(clause.word(Tag.PRAYERS) or (is_a_days and clause.word(Tag.TIMETABLE)))


@kind(Tag.PRAYERS)
def which_prayer(clause: Clause) -> Reading | None:
    if not (clause.word(Tag.PRAYERS) and clause.cue(Tag.WHAT)) or clause.has(Tag.NEXT) or clause.phrases(MOMENT):
        return None
    if not clause.taken:  # only `/times` named them
        return None
    sentence, subject = clause.sentence, clause.taken[0].start
    follows_which = sentence[sentence.skip(subject - 1, -1, Tag.OF)].has(Tag.WHAT)
    asks_which = follows_which and not sentence[subject + 1].has(Tag.TIME)
    is_now = clause.cue(Tag.NOW)
    if not ((is_now or not clause.has(Tag.WHEN)) if asks_which else (is_now and not clause.has(Tag.TIME))):
        return None
    clause.cue(Tag.TIME, Tag.ASK)
    if asks_which:
        clause.cite(subject - 1)
    return Reading(WhichPrayer(where=place_of(clause), school=school_of(clause)), Bears.A_STORY)
