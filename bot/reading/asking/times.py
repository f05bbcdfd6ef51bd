"""Questions about the times of a day."""

from dataclasses import replace
from datetime import time

from bot.meaning.moments import NOW, At, Clock, EndOf, Equinox, Jamaat, Moment, Offset, Sign
from bot.meaning.questions import HERE, DayTimes, HasCome, HowLong, InTime, View, WhatTime, Where, WhichPrayer
from bot.meaning.trees import first
from bot.meaning.when import TODAY, Dated, Lean, Length, Named, Night, Shifted, When, Whole
from bot.reading.asking.slots import allow_today, day_of, last_day, where_of
from bot.reading.asking.verdicts import asks_whether
from bot.reading.clause import Bears, Clause, Fork, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.grammar.named import as_occasion
from bot.reading.grammar.parts import Spoken
from bot.reading.grammar.within import is_month, is_span, is_year
from bot.reading.places import PLACE
from bot.reading.words import Tag

_ANGLES_DEG = range(10, 21)
_CLOSE_BY = 5  # words
_OF_THE_FAST = (Sign.SEHRI, Sign.IFTAR)
_INSTANTS = (*_OF_THE_FAST, Sign.SUNRISE, Sign.SUNSET, Sign.ZAWAL, Sign.MIDNIGHT, Sign.DAHWA)


def _sureness(clause: Clause, start: int, end: int) -> int:
    """صبح and ظهر are times of day as well, and what follows "after" is not what is asked for."""
    words, sentence = clause.sentence.words[start:end], clause.sentence
    is_aside = sentence[start - 1].has(Tag.AFTER, Tag.BEFORE) or (
        sentence[end].has(Tag.OF) and sentence[end + 1].has(Tag.AFTER)
    )
    return -1 if is_aside else 0 if all(word.has(Tag.HALF_DAY) for word in words) else 1


def _moment(clause: Clause) -> Moment | None:
    sureness = {phrase.values[0]: _sureness(clause, phrase.start, phrase.end) for phrase in clause.phrases(MOMENT)}
    moment = clause.take(MOMENT, prefer=sureness.__getitem__)
    if isinstance(moment, At) and clause.has(Tag.CONGREGATION, value="any"):
        jamaat = next((each for each in Jamaat.__annotations__ and _congregations() if each == moment.sign), None)
        return Jamaat(jamaat) if jamaat and clause.cue(Tag.CONGREGATION) else moment
    return moment


def _congregations() -> list:
    from bot.meaning.jamaat import Congregation

    return list(Congregation)


def _day(clause: Clause) -> When | None:
    """A day in a story about the past is not the one that is asked about."""
    is_past_story = clause.has(Tag.PAST, story=True) and not clause.has(Tag.PAST)
    told = {value for phrase in clause.phrases(WHEN) if phrase.start in clause.message.story for value in phrase.values}
    sentence = clause.sentence
    only_now = {
        value
        for phrase in clause.phrases(WHEN)
        if sentence[phrase.start].has(Tag.NOW) and phrase.end - phrase.start == 1
        for value in phrase.values
    }
    if only_now and sentence.find(Tag.DAYS, "0") == sentence.find(Tag.NOW):
        told, is_past_story = told if is_past_story else set(), True
        told |= only_now
    day = day_of(clause, lambda when: not (is_past_story and when in told), Lean.AHEAD)
    if day is None and clause.last and (clause.continues or clause.has(Tag.THAT)):
        day = last_day(clause)
        return None if day == TODAY else day
    if isinstance(day, Whole) and day.step == 0 and not is_year(day):
        return None if clause.has(Tag.HOME) else day
    if (
        isinstance(day, Dated)
        and day.month is None
        and day.day
        and clause.situation.almanac.in_ramadan(clause.situation.today)
    ):
        return (
            clause.choose(Fork.RIVALS, [replace(day, calendar="hijri"), day])
            if clause.has(Tag.PRAYER, value="iftar") or clause.has(Tag.PRAYER, value="sehri")
            else day
        )
    return day


def _on(moment: Moment, day: When | None) -> Moment:
    if isinstance(moment, Offset):
        return replace(moment, moment=_on(moment.moment, day))
    if isinstance(moment, Equinox):
        return Equinox(
            day
            if isinstance(day, Named)
            else Named("nowruz", day if is_year(day) and not (isinstance(day, Whole) and day.step == 0) else None)
        )
    return replace(moment, day=day) if isinstance(moment, At | EndOf | Jamaat | Clock) else moment


def school_of(clause: Clause) -> str | None:
    """A school, a method, or the angle of "Fajr at 18 degrees"."""
    sentence = clause.sentence
    for index in clause.find(Tag.DEGREES):
        start = index - 1 - (sentence[index - 1].gap == "." and sentence[index - 1].digits == 1)
        if sentence[start].number in _ANGLES_DEG:
            clause.cite(*range(start, index + 1))
            return ".".join(str(word.number) for word in sentence.words[start:index])
    words = clause.find(Tag.SCHOOL, story=True)
    clause.cite(*words)
    return clause.choose(Fork.EACH, [sentence[index].values(Tag.SCHOOL)[0] for index in words]) if words else None


def _lapses(clause: Clause) -> bool:
    """Whether the end of the prayer's time is meant. The word must be close to the prayer's."""
    subject = clause.taken[0].indices if clause.taken else clause.scope
    close = [index for index in clause.find(Tag.LAPSES) if subject[0] - _CLOSE_BY <= index <= subject[-1] + _CLOSE_BY]
    clause.cite(*close)
    return bool(close)


def _ending(clause: Clause, moment: Moment) -> Moment:
    if isinstance(moment, At) and moment.sign and _lapses(clause) and moment.sign not in _INSTANTS:
        clause.allow(Tag.UNTIL, Tag.LEFT, Tag.ENDS, Tag.STILL, Tag.FINAL)
        return clause.choose(Fork.EACH, [moment, EndOf(moment.sign)]) if clause.cue(Tag.STARTS) else EndOf(moment.sign)
    return moment


def _of_the_fast(clause: Clause) -> Moment | None:
    """As in "when does the fast end", or "until when can I eat"."""
    if clause.has(Tag.EAT):
        clause.word(Tag.EAT)
        clause.allow(Tag.FAST, Tag.UNTIL, Tag.STILL, Tag.STOP, Tag.LAPSES, Tag.ENDS)
        is_limit = clause.has(Tag.UNTIL, Tag.STILL, Tag.STOP, Tag.LAPSES, Tag.ENDS, Tag.LEFT) or not clause.has(
            Tag.WHEN
        )
        return At(Sign.SEHRI if is_limit else Sign.IFTAR)
    if (clause.has(Tag.FAST) and clause.has(Tag.ENDS, Tag.STOP)) or (
        clause.has(Tag.FAST) and clause.has(Tag.WHAT_TIME, Tag.TIME)
    ):
        clause.word(Tag.FAST)
        signs = [Sign.SEHRI] * clause.cue(Tag.STARTS, Tag.STOP) + [Sign.IFTAR] * clause.cue(Tag.ENDS, Tag.LAPSES)
        return At(clause.choose(Fork.EACH, signs or _OF_THE_FAST))
    return None


def _clock_place(clause: Clause, is_sole_place_a_clock: bool) -> Where | None:
    """As in "by Lahore time", بتوقيت مكة; or "here", beside another city."""
    sentence, places = clause.sentence, clause.phrases(PLACE)
    for phrase in reversed(places):
        after = sentence.skip(phrase.end, 1, Tag.OF)
        is_marked = sentence[sentence.skip(phrase.start - 1, -1, Tag.FILLER)].has(Tag.CLOCK_OF) or (
            sentence[after].has(Tag.TIME) and not sentence[after + 1].has(Tag.OF)
        )
        if is_marked and (len(places) > 1 or is_sole_place_a_clock):
            clause.allow(Tag.CLOCK_OF)
            clause.cite(*[after] * sentence[after].has(Tag.TIME))
            where: Where = clause.use(phrase)
            return where
    clause.allow(Tag.CLOCK_OF)
    home = clause.situation.almanac.place
    is_abroad = home and any(where.place and where.place.tz != home.tz for phrase in places for where in phrase.values)
    is_here = any(
        sentence[index + 1].has(Tag.WHAT_TIME, Tag.TIME, Tag.OF)
        or sentence[index - 1].has(Tag.CLOCK_OF, Tag.WHAT_TIME, Tag.FILLER)
        for index in clause.find(Tag.HERE)
    )
    return HERE if is_abroad and is_here and not clause.has(Tag.HOME) and clause.cue(Tag.HERE) else None


def _allow_the_usual(clause: Clause) -> None:
    clause.cue(Tag.PRAYERS)
    clause.allow(Tag.STARTS, Tag.FAST, Tag.MOSQUE, Tag.EAT, Tag.YET, Tag.COMPARE, Tag.WHICH_EID, Tag.NIGHT, Tag.CONVERT)


def _bears(clause: Clause, is_asked: bool) -> Bears:
    subject = clause.sentence.words[clause.taken[0].start : clause.taken[0].end] if clause.taken else ()
    is_sure = not all(word.doubtful or word.has(Tag.EAT) for word in subject) or clause.has(Tag.PRAYERS)
    is_time_of_day = bool(subject) and all(word.has(Tag.HALF_DAY) for word in subject) and not clause.has(Tag.PRAYERS)
    if is_time_of_day and not clause.has(Tag.WHEN, Tag.LEFT, Tag.YET):
        return Bears.NOTHING
    if is_asked:
        return (
            Bears.A_WORD
            if is_sure
            else Bears.A_STORY
            if any(word.has(Tag.EAT) for word in subject)
            else Bears.NEIGHBOURS
        )
    return Bears.NOTHING


@kind(MOMENT, Tag.FAST, Tag.EAT)
def what_time(clause: Clause) -> Reading | None:
    moment = _moment(clause) or _of_the_fast(clause)
    if moment is None:
        return None
    is_asked = clause.cue(Tag.WHEN, Tag.TIME, Tag.WHAT_TIME)
    is_of_a_date = clause.has(Tag.DATE, Tag.CALENDAR) and not is_asked
    if is_of_a_date or (clause.has(Tag.EAT) and not is_asked):
        return None
    moment = _ending(clause, moment)
    if getattr(moment, "sign", None) in _OF_THE_FAST:
        clause.allow(Tag.ENDS, Tag.LAPSES, Tag.UNTIL, Tag.FINAL, Tag.STOP, Tag.STILL, Tag.PRAYERS)
    # Arabic and Persian ask for a time with "how many" as well.
    if not clause.has(Tag.UNIT, Tag.LEFT, Tag.LENGTH, Tag.BETWEEN) and not (
        clause.has(Tag.UNTIL) and not clause.has(Tag.WHEN)
    ):
        is_asked |= not clause.has(Tag.OFF_TOPIC) and clause.cue(Tag.HOW_MANY)
    clause.cue(Tag.ASK)
    clause.allow(Tag.UNIT, value="hour")
    clause.allow(Tag.NEXT, Tag.BETWEEN, Tag.STILL) if is_asked else None
    day = _day(clause)
    if (
        isinstance(moment, Jamaat)
        and moment.congregation == "tarawih"
        and day is None
        and not clause.has(Tag.WHAT_TIME, Tag.TIME)
    ):
        return (
            None
            if clause.has(Tag.STARTS) and not clause.situation.almanac.in_ramadan(clause.situation.today + 1)
            else _timed(clause, moment, day, is_asked)
        )
    return _timed(clause, moment, day, is_asked)


def _timed(clause: Clause, moment: Moment, day: When | None, is_asked: bool) -> Reading | None:
    if is_month(day) and clause.has(Tag.TIMETABLE):
        return None
    clock, school = _clock_place(clause, isinstance(moment, Equinox)), school_of(clause)
    where = where_of(clause, is_needed=True)
    if isinstance(moment, Equinox):
        where, clock = clock or where, None
        clause.allow(Tag.UNIT, Tag.DATE)
    _allow_the_usual(clause)
    day = as_occasion(day) if day and clause.has(Tag.STARTS) and is_month(day) else day
    return Reading(WhatTime(_on(moment, day), clock, where=where, school=school), _bears(clause, is_asked))


@kind(Tag.PRAYERS, Tag.SUN)
def day_times(clause: Clause) -> Reading | None:
    views = {"more": View.MORE, "disliked": View.DISLIKED}
    view = next((view for name, view in views.items() if clause.cue(Tag.SUN, value=name)), None)
    if view is None and not clause.word(Tag.PRAYERS):
        return None
    if (
        clause.phrases(MOMENT, lambda moment: True)
        and all(_sureness(clause, each.start, each.end) > 0 for each in clause.phrases(MOMENT))
        and view is None
    ):
        return None
    clause.cue(Tag.PRAYERS)
    clause.allowed.update(index for index in clause.scope if clause.sentence[index].number == 5)
    is_asked = clause.cue(Tag.WHEN, Tag.TIME, Tag.WHAT_TIME)
    clause.cue(Tag.ASK)
    day, school = _day(clause), school_of(clause)
    if is_month(day) or (
        clause.has(Tag.TIMETABLE) and ((day is None and clause.has(Tag.REPEAT, Tag.PDF)) or is_span(day))
    ):
        return None
    clause.cue(Tag.TIMETABLE) if day else clause.allow(Tag.TIMETABLE)
    clause.allow(Tag.HOW_MANY, Tag.CLOCK_OF, Tag.MOSQUE, Tag.REPEAT, Tag.FAST, Tag.WHICH_EID, Tag.STARTS)
    clause.allow(Tag.CONGREGATION, value="any")
    where = where_of(clause, is_needed=True)
    if view is None and day in (None, TODAY) and clause.cue(Tag.NEXT):
        return Reading(WhatTime(At(), where=where, school=school), Bears.A_WORD)
    return Reading(
        DayTimes(day, view or View.TABLE, where=where, school=school), Bears.A_WORD if is_asked else Bears.NOTHING
    )


@kind(Tag.PRAYERS)
def which_prayer(clause: Clause) -> Reading | None:
    if not (clause.word(Tag.PRAYERS) and clause.cue(Tag.WHAT)) or clause.has(Tag.NEXT) or clause.phrases(MOMENT):
        return None
    sentence, subject = clause.sentence, clause.taken[0].start
    asks_which = sentence[sentence.skip(subject - 1, -1, Tag.OF)].has(Tag.WHAT) and not sentence[subject + 1].has(
        Tag.TIME
    )
    if not (
        (clause.cue(Tag.NOW) and (asks_which or not clause.has(Tag.TIME))) or (asks_which and not clause.has(Tag.WHEN))
    ):
        return None
    clause.cue(Tag.TIME, Tag.ASK)
    clause.cite(*[subject - 1] * asks_which)
    return Reading(WhichPrayer(where=where_of(clause, is_needed=True), school=school_of(clause)), Bears.A_STORY)


@kind(Tag.HOW_MANY, Tag.LENGTH, Tag.LEFT, Tag.UNTIL, Tag.BETWEEN, Tag.COMPARE, Tag.SUN, Tag.SINCE)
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
    day = _day(clause)
    if isinstance(day, Night) and start == At(Sign.SEHRI):
        day = day.of
    if start == NOW:
        end = _on(end, day)
    else:
        start = _on(start, day)
    for phrase in clause.phrases(WHEN, lambda when: isinstance(when, Named)):
        clause.allowed.update(phrase.indices if isinstance(day, Night) or day == TODAY else ())
    allow_today(clause)
    _allow_the_usual(clause)
    question = HowLong(start, end, where=where_of(clause, is_needed=True), school=school_of(clause))
    return Reading(question, _bears(clause, is_asked or clause.has(Tag.LEFT)))


def _between_two(clause: Clause) -> tuple[Moment, Moment] | None:
    phrases = [each for each in clause.phrases(MOMENT) if each.start not in clause.message.story]
    if len(phrases) != 2 or not clause.has(Tag.HOW_MANY, Tag.LENGTH, Tag.BETWEEN):
        return None
    links = clause.sentence.words[phrases[0].end : phrases[1].start]
    if not clause.cue(Tag.BETWEEN) and not any(
        word.has(Tag.TO, Tag.UNTIL, Tag.FROM_AFTER, Tag.AFTER, Tag.BEFORE) for word in links
    ):
        return None
    start, end = clause.use(phrases[0]), clause.use(phrases[1])
    is_reversed = any(word.has(Tag.AFTER) for word in links) and not clause.sentence.usage.negates_after
    clause.cue(Tag.TO, Tag.UNTIL, Tag.FROM, Tag.FROM_AFTER, Tag.AFTER, Tag.BEFORE)
    return (end, start) if is_reversed else (start, end)


def _to_or_from_now(clause: Clause) -> tuple[Moment, Moment] | None:
    sentence = clause.sentence
    is_counted = any(clause.has(Tag.UNIT, value=unit) for unit in ("hour", "minute")) or clause.has(Tag.TIME)
    is_ahead = clause.has(Tag.LEFT) or (
        clause.has(Tag.HOW_MANY)
        and (clause.has(Tag.UNTIL, Tag.BEFORE) or (is_counted and clause.has(Tag.AFTER, Tag.TO, Tag.IN_AFTER)))
    )
    is_ahead |= not clause.has(Tag.WHEN) and clause.has(Tag.UNTIL) and is_counted and not clause.has(Tag.LAPSES)
    is_behind = clause.has(Tag.SINCE) and clause.has(Tag.HOW_MANY) and not clause.has(Tag.LEFT)
    if not (is_ahead or is_behind) or any(
        not sentence[index].has(Tag.HOW_MANY, Tag.UNTIL, Tag.LEFT, Tag.WHAT_TIME) for index in clause.find(Tag.WHEN)
    ):
        return None
    if (clause.has(Tag.WHAT_TIME) and not clause.has(Tag.LEFT)) or clause.has(Tag.UNIT, value="day"):
        return None
    moment = _moment(clause) or _of_the_fast(clause) or (At() if clause.word(Tag.PRAYERS) else None)
    if moment is None and isinstance(clause.last, WhatTime) and not clause.phrases(WHEN):
        moment = clause.last.moment
    if moment is None:
        return None
    clause.cue(Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.BEFORE, Tag.AFTER, Tag.TO, Tag.IN_AFTER)
    moment = _ending(clause, moment)
    clause.allow(Tag.ENDS, Tag.LAPSES, Tag.STOP)
    return (moment, NOW) if is_behind else (NOW, moment)


def _length_of(clause: Clause) -> tuple[Moment, Moment] | None:
    """Of a fast, a day or a night."""
    is_in_hours = (
        clause.has(Tag.HOW_MANY) and clause.has(Tag.UNIT, value="hour") and not clause.has(Tag.LEFT, Tag.UNTIL)
    )
    is_named = clause.has(Tag.SUN, value="day_length")
    is_compared = any(not clause.sentence[index].doubtful for index in clause.find(Tag.COMPARE))
    if not (is_named or is_in_hours or is_compared or clause.has(Tag.LENGTH)):
        return None
    dated = {index for phrase in clause.phrases(WHEN) for index in phrase.indices}
    if fasts := [index for index in clause.find(Tag.FAST) if index not in dated]:
        clause.hold(*fasts)
        is_of_month = clause.phrases(WHEN, is_month) and not is_in_hours and not clause.has(Tag.COMPARE)
        return (
            None
            if is_of_month
            or (
                clause.has(Tag.UNIT, value="day")
                and not is_in_hours
                and clause.has(Tag.HOW_MANY)
                and not clause.has(Tag.LENGTH)
            )
            else (At(Sign.SEHRI), At(Sign.IFTAR))
        )
    fast_days = clause.phrases(WHEN, lambda when: when in (Named("ramadan"), Named("last_fast")))
    if fast_days:
        clause.cite(*fast_days[0].indices)
    if fast_days or (is_in_hours and any(clause.sentence[index].has(Tag.FAST) for index in clause.scope)):
        return At(Sign.SEHRI), At(Sign.IFTAR)
    if clause.cue(Tag.NIGHT) or (
        clause.phrases(WHEN, lambda when: isinstance(when, Night)) and not clause.has(Tag.DAYTIME)
    ):
        return At(Sign.SUNSET), At(Sign.SUNRISE)
    is_day = clause.cue(Tag.DAYTIME) or clause.cue(Tag.SUN, value="day_length")
    if is_day or ((is_in_hours or not clause.phrases(WHEN, is_span)) and clause.cue(Tag.UNIT, value="day")):
        return At(Sign.SUNRISE), At(Sign.SUNSET)
    return None


def _clock(spoken: Spoken, moment: Moment | None) -> Clock | None:
    """A bare hour is in the half of the day in which the prayer is."""
    is_morning = getattr(moment, "sign", None) in (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.ISHRAQ)
    hour = spoken.hour + 12 * (not spoken.is_exact and moment is not None and not is_morning and spoken.hour < 11)
    return Clock(time(hour, spoken.minute)) if hour < 24 and spoken.minute < 60 else None


@kind(Tag.WHETHER, Tag.STILL, Tag.YET, Tag.EAT, MOMENT)
def is_it_time(clause: Clause) -> Reading | None:
    is_marked = clause.has(Tag.STILL, Tag.YET)
    is_asked = asks_whether(clause) and bool(clause.cues or clause.has(Tag.NOW, Tag.SINCE))
    if (
        not (is_asked or is_marked)
        or clause.has(Tag.HOW_MANY)
        or any(not clause.sentence[index].has(Tag.STILL, Tag.YET) for index in clause.find(Tag.WHEN))
    ):
        return None
    moment = _moment(clause) or (_of_the_fast(clause) if clause.has(Tag.EAT, Tag.ENDS) else None)
    moment = moment or (At() if clause.has(Tag.YET) and clause.word(Tag.PRAYERS) else None)
    if moment is None:
        return None
    has_sign = clause.cue(Tag.STILL, Tag.YET, Tag.NOW, Tag.SINCE, Tag.STARTS, Tag.TIME, Tag.LEFT, Tag.LAPSES, Tag.ENDS)
    spoken = clause.take(CLOCK)
    at = _clock(spoken, moment) if spoken else NOW
    day = _day(clause)
    if at is None or not (has_sign or spoken or clause.has(Tag.EAT)) or (day not in (None, TODAY) and not spoken):
        return None
    clause.allow(Tag.NOT, Tag.UNTIL, Tag.WHEN, Tag.BEFORE, Tag.AFTER)
    _allow_the_usual(clause)
    where, school, at = where_of(clause, is_needed=True), school_of(clause), _on(at, day)
    sign, is_over = (
        getattr(moment, "sign", None),
        clause.has(Tag.LAPSES, Tag.ENDS) and not clause.has(Tag.STILL, Tag.LEFT),
    )
    bears = _bears(clause, True)
    if (
        isinstance(moment, At)
        and sign
        and sign is not Sign.IFTAR
        and not clause.has(Tag.YET) | is_over
        and (clause.has(Tag.STILL, Tag.LEFT) or sign is Sign.SEHRI)
    ):
        return Reading(InTime(moment if sign in _INSTANTS else EndOf(sign), at, where=where, school=school), bears)
    moment = EndOf(sign) if is_over and sign and sign not in _INSTANTS else moment
    return Reading(HasCome(moment, at, where=where, school=school), bears)


@kind(Tag.WHAT_TIME, Tag.TIME, Tag.UNIT)
def time_in_a_city(clause: Clause) -> Reading | None:
    if (
        clause.has(Tag.PRAYERS)
        and not clause.has(Tag.WHAT_TIME)
        or clause.phrases(WHEN, lambda when: isinstance(when, Dated) and when.year)
    ):
        return None
    is_asked = clause.cue(Tag.WHAT_TIME) or (
        (clause.has(Tag.ASK, Tag.HOW_MANY, Tag.NOW) or bool(clause.phrases(PLACE)))
        and (clause.cue(Tag.TIME) or clause.cue(Tag.UNIT, value="hour"))
    )
    if not is_asked or (
        clause.phrases(MOMENT, lambda moment: first(Offset, moment) or True)
        and any(_sureness(clause, each.start, each.end) for each in clause.phrases(MOMENT))
    ):
        return None
    clause.cue(Tag.ASK, Tag.HOW_MANY, Tag.NOW, Tag.TIME, Tag.CONVERT)
    clause.allow(Tag.UNIT, value="hour")
    clause.allow(Tag.OCLOCK, Tag.BETWEEN, Tag.COMPARE)
    spoken = clause.take(CLOCK)
    moment = _clock(spoken, None) if spoken else NOW
    later = clause.take(WHEN, lambda when: isinstance(when, Shifted) and when.by == Length(minutes=when.by.minutes))
    if moment is None:
        return None
    allow_today(clause)
    places = clause.phrases(PLACE)
    if spoken and places:
        is_second_asked = len(places) == 2
        there = clause.use(places[0]) if is_second_asked or abs(places[0].start - clause.taken[0].end) <= 1 else HERE
        clock = where_of(clause)
        return Reading(WhatTime(_on(moment, _day(clause)), clock, where=there), Bears.A_STORY)
    if spoken:
        return None
    clause.allow(Tag.CLOCK_OF)
    moment = Offset(NOW, later.by.minutes) if isinstance(later, Shifted) else moment
    where = where_of(clause)
    is_sure = bool(where) and clause.has(Tag.NOW, Tag.WHAT_TIME)
    return Reading(
        WhatTime(moment, where=where), Bears.NEIGHBOURS if is_sure and clause.has(Tag.NOW) else Bears.A_STORY
    )
