"""Yes or no about a time: has it come, and is there still time."""

from bot.meaning.moments import NOW, At, EndOf, Moment, Sign
from bot.meaning.questions import HasCome, InTime, WhatTime
from bot.meaning.when import TODAY
from bot.reading.asking.slots import asks_whether
from bot.reading.asking.times.fasting import moment_of_the_fast
from bot.reading.asking.times.slots import (
    INSTANTS,
    OF_THE_FAST,
    allow_the_usual,
    bears_of,
    clock_of,
    day_of_times,
    moment_of,
    on_day,
    school_of,
    sign_of,
)
from bot.reading.asking.times.whereabouts import leans_on_the_last, place_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT
from bot.reading.words import Tag

_SIGNS = (Tag.STILL, Tag.YET, Tag.NOW, Tag.SINCE, Tag.STARTS, Tag.TIME, Tag.LEFT, Tag.LAPSES, Tag.ENDS)
_TIMES = (Tag.PRAYER, Tag.PRAYERS, Tag.ADHAN, Tag.SUN, Tag.CONGREGATION)
_FAJR, _SUNRISE = At(Sign.FAJR), At(Sign.SUNRISE)
_BESIDE = 2  # words


@kind(Tag.WHETHER, Tag.STILL, Tag.YET, Tag.EAT, MOMENT)
def is_it_time(clause: Clause) -> Reading | None:
    is_called = clause.has(Tag.YET)  # أذن is also part of the prayer's phrase
    if not _is_asked(clause) or (moment := _moment(clause)) is None:
        return None
    if _asks_what_is_allowed(clause):
        return None
    has_sign, spoken = clause.cue(*_SIGNS) or is_called or bool(_side_of(clause)), clause.take(CLOCK)
    at: Moment | None = clock_of(spoken, moment) if spoken else NOW
    day = day_of_times(clause)
    if at is None or not (spoken or (day in (None, TODAY) and (has_sign or clause.has(Tag.EAT)))):
        return None
    clause.allow(Tag.NOT, Tag.UNTIL, Tag.WHEN, Tag.BEFORE, Tag.AFTER)
    allow_the_usual(clause)
    where, school, at = place_of(clause), school_of(clause), on_day(at, day)
    sign, bears = sign_of(moment), bears_of(clause, is_asked=True) if clause.taken else Bears.NOTHING
    end = EndOf(sign) if sign and sign not in INSTANTS else moment
    if side := _side_of(clause):
        at = on_day(at, day or TODAY) if clause.has(Tag.PAST) else at
        verdict = InTime if side is Tag.BEFORE else HasCome
        return Reading(verdict(moment, at, where=where, school=school), bears, edge=1)
    is_over = clause.has(Tag.LAPSES, Tag.ENDS) and not clause.has(Tag.STILL, Tag.LEFT)
    is_still = clause.has(Tag.STILL, Tag.LEFT) or sign is Sign.SEHRI
    is_called = is_called and not clause.has(Tag.EAT)  # "can I eat yet"
    # "Is there still time, or has it gone" is one question, whereas "has it still not been called" is another.
    is_either = clause.has(Tag.OR) and any(not word.has(Tag.YET) for word in clause.words(Tag.STILL, Tag.LEFT))
    if sign not in (None, Sign.IFTAR) and is_still and not is_over and (is_either or not is_called):
        return Reading(InTime(end, at, where=where, school=school), bears, edge=1)
    if spoken and not _is_by_then(clause, has_sign=has_sign):
        return Reading(WhatTime(on_day(end if is_over else moment, day), where=where, school=school), bears, edge=1)
    return Reading(HasCome(end if is_over else moment, at, where=where, school=school), bears, edge=1)


def _asks_what_is_allowed(clause: Clause) -> bool:
    """A yes about now would pass for a ruling on "can I eat after the adhan", or on joining two prayers."""
    if not clause.has(Tag.STILL, Tag.EAT) or clause.phrases(CLOCK):
        return False
    sentence, story = clause.sentence, clause.message.story
    named = [index for index in clause.scope if sentence[index].has(*_TIMES) and index not in story]
    afters = [index for index in clause.find(Tag.AFTER) if not sentence[index].has(Tag.YET, Tag.STILL)]
    if any(abs(after - index) <= _BESIDE for after in afters for index in named):
        return True
    if clause.has(Tag.OR, Tag.YET, Tag.NOW, Tag.AND) or len(clause.find(Tag.WHETHER)) > 1:
        return False
    if not clause.has(Tag.EAT):
        return any(phrase.start not in story for phrase in clause.phrases(MOMENT)) and not clause.has(Tag.BEFORE)
    sign = sign_of(clause.taken[0].values[0]) if clause.taken and clause.taken[0].values else Sign.SEHRI
    return not (sign in OF_THE_FAST or (sign is Sign.FAJR and clause.has(Tag.BEFORE, Tag.UNTIL, Tag.LEFT)))


def _side_of(clause: Clause) -> Tag | None:
    """The "before" or "after" of "is it still before Fajr", which asks about the start of its time."""
    if not clause.taken:
        return None
    subject = clause.taken[0]
    is_postposed = clause.sentence[subject.end].has(Tag.FROM_AFTER, Tag.OF)
    index = subject.end + 1 if is_postposed else subject.start - 1
    word = clause.sentence[index]
    is_a_time_of_day = all(
        each.has(Tag.HALF_DAY) or each.doubtful for each in clause.subject
    )  # بعد الظهر is the afternoon
    if is_a_time_of_day or clause.has(Tag.EAT, Tag.PRAYERS) or not word.has(Tag.BEFORE, Tag.AFTER, Tag.PAST_HOUR):
        return None
    clause.cue_words(index)
    return Tag.BEFORE if word.has(Tag.BEFORE) else Tag.AFTER


def _is_by_then(clause: Clause, *, has_sign: bool) -> bool:
    """To "is Isha at 8" or "after 8", whether it has come by then is no answer. Its time is."""
    is_by = any(
        word.has(Tag.BEFORE, Tag.UNTIL, Tag.CLOCK_OF) for word in map(clause.sentence.__getitem__, clause.scope)
    )
    is_of_its_time = clause.has(Tag.STARTS, Tag.ENDS, Tag.LAPSES, Tag.TIME) and not clause.has(Tag.YET)
    return not clause.has(Tag.AFTER) and (is_by or (has_sign and not is_of_its_time))


def _is_asked(clause: Clause) -> bool:
    """A question mark alone is not enough: "Maghrib?" asks when it is."""
    is_whether = asks_whether(clause) and bool(clause.cues or clause.has(Tag.NOW, Tag.SINCE))
    asks_when = any(not word.has(Tag.STILL, Tag.YET) for word in clause.words(Tag.WHEN))
    asks_when |= any(word.has(Tag.TIME) for word in clause.words(Tag.LAPSES))  # "how late"
    return (is_whether or clause.has(Tag.STILL, Tag.YET)) and not (asks_when or clause.has(Tag.HOW_MANY))


def _moment(clause: Clause) -> Moment | None:
    named = {phrase.values[0]: phrase for phrase in clause.phrases(MOMENT)}
    if named.keys() == {_FAJR, _SUNRISE} and clause.has(Tag.OR) and clause.has(Tag.STILL):
        clause.cite(*named[_SUNRISE].indices)  # "can I pray Fajr, or has the sun risen"
        clause.use(named[_FAJR])
        return _FAJR
    moment = moment_of(clause) or (moment_of_the_fast(clause) if clause.has(Tag.EAT, Tag.ENDS) else None)
    if moment == _FAJR and clause.has(Tag.EAT):  # "can I still eat, or is it Fajr"
        return At(Sign.SEHRI)
    if isinstance(last := clause.last, WhatTime) and leans_on_the_last(clause) and clause.has(Tag.THAT, Tag.YET):
        is_at_hand = isinstance(last.moment, At) and last.moment.day in (None, TODAY)
        return last.moment if is_at_hand and clause.has(Tag.YET, Tag.STILL) else None  # "can I still pray it"
    return moment or (At() if clause.has(Tag.YET) and clause.word(Tag.PRAYERS) else None)
