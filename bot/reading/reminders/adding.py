"""A request for a new reminder: a schedule, and whatever else was said as its own text."""

from dataclasses import replace
from datetime import time

from bot.meaning import Request
from bot.meaning.days import EVERY_DAY, During, Except, Weekdays, every
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, Jamaat, Moment, Offset
from bot.meaning.reminders import FIVE_PRAYERS, BareHour, DayPart, Remind
from bot.meaning.schedules import anchored, moved
from bot.meaning.trees import first
from bot.meaning.unclear import Which
from bot.meaning.when import TODAY, Days, Night, Weekday, days_from_today
from bot.reading.places import PLACE
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, SIDES, VERBS, Cut
from bot.reading.reminders.own_words import is_empty, own_text
from bot.reading.reminders.pieces import About, Every, Time
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.schedule import Said, said_in
from bot.reading.reminders.scraps import check_nothing_is_dropped
from bot.reading.reminders.timing import is_clock, wait
from bot.reading.reminders.topics import with_topic
from bot.reading.words import Tag
from engine.days import FRIDAY
from engine.places import Place

_SMALL_HOURS_END = time(5)


def new_reminder(cut: Cut, *, is_partial: bool = False) -> Request:
    """One that `is_partial` is the rest of an earlier request. Raises `BadTimeError` or `UnkeptError`."""
    wish, rivals = _wish(cut, 0, is_partial=is_partial)
    others = (_wish(cut, rival, is_partial=is_partial)[0] for rival in range(1, rivals))
    wishes = tuple(dict.fromkeys((wish, *others)))
    return Which(wishes) if wishes[1:] else wish


def _wish(cut: Cut, rival: int, *, is_partial: bool) -> tuple[Remind, int]:
    sentence = cut.sentence
    asking = _asking_words(cut)
    scope = set(range(len(sentence))) - asking
    has_own_words = any(not is_empty(sentence[i]) and not _is_of_schedule(cut, i) for i in scope - cut.inside)
    said = said_in(cut, scope, has_own_words=has_own_words, rival=rival)
    days, used = said.dating.days, said.used | asking
    times = said.times or wait(said.timing)
    if not times and said.timing.minutes is not None:
        times, days = _before_what_was_asked(cut, said)
    elif not times and cut.find(Cue.WHEN_ITS, *SIDES) and sentence.has(Tag.PRAYERS) and not has_own_words:
        times = FIVE_PRAYERS
    elif not (times or days or has_own_words or cut.pieces):
        times, days = _what_was_asked(cut)
    if said.dating.hourly:
        used |= {index for each in cut.of(Time) for index in each.indices}
        used |= {*cut.find(Cue.FROM, Cue.UNTIL, Cue.UNTIL_AFTER), *sentence.find(Tag.BETWEEN)}
    if said.dating.but and days is None:
        days = Except(EVERY_DAY, said.dating.but)
    if not said.times and wait(said.timing) and days not in (None, During(TODAY)):
        raise UnkeptError  # "tomorrow, in two hours"
    place, place_words = _place(cut, used)
    topics = [each for each in cut.of(About) if each.start < cut.own_words or not has_own_words]
    used |= place_words | {index for each in topics for index in each.indices}
    check_nothing_is_dropped(cut, used)
    days = _on_its_night(_on_fridays(cut, times, days), times, said)
    wish = Remind(times, days, None, _text(cut, used, said), place, bool(cut.find(Cue.WAKE)), said.dating.once)
    wish = replace(wish, but=said.timing.left_out)
    topic = topics[0].piece.topic if topics else None
    return wish if is_partial and not topic else with_topic(wish, topic, cut, used, said), said.dating.rivals


def _asking_words(cut: Cut) -> set[int]:
    """The verb and the noun that ask for it. In its own words, "tell" and "message" are those words."""
    outside = [index for index in cut.find(*VERBS, *NOUNS, Cue.HABIT) if index < cut.own_words]
    sure = [index for index in outside if cued(cut.sentence[index], Cue.REMIND, Cue.WAKE)]
    if not sure:
        return set(outside)
    is_english = cut.sentence.language == "en"
    return {
        index
        for index in outside
        if index in sure
        or not cued(cut.sentence[index], Cue.TELL, Cue.SET, *NOUNS)
        or (is_english and any(0 < verb - index <= 2 for verb in sure))
    }


def _is_of_schedule(cut: Cut, index: int) -> bool:
    word = cut.sentence[index]
    cues = (*SIDES, Cue.EXCEPT, Cue.EXCEPT_AFTER, Cue.ON_TIME, Cue.FASTING, Cue.FOR, Cue.FROM_AFTER)
    return bool(word.digits) or cued(word, *cues) or word.has(Tag.CITY)


def _what_was_asked(cut: Cut) -> tuple[tuple[Moment, ...], Days | None]:
    """A bare "remind me" is for the time or the day that the last answer gave."""
    if moment := _last_moment(cut):
        return (replace(moment, day=None),), During(moment.day or TODAY)
    day = None if cut.message.implied else cut.situation.last_day
    return (), During(day) if day and day != TODAY else None


def _last_moment(cut: Cut) -> At | Jamaat | None:
    asked = None if cut.message.implied else cut.situation.last_question
    moment = first(At, asked) or first(Jamaat, asked)
    return moment if moment and replace(moment, day=None) not in (At(), Jamaat()) else None


def _before_what_was_asked(cut: Cut, said: Said) -> tuple[tuple[Moment, ...], Days | None]:
    """ "Ten minutes before" the adhan, or before the time that the last answer gave."""
    minutes = -(said.timing.minutes or 0)
    if moment := _last_moment(cut):
        return (Offset(replace(moment, day=None), minutes),), said.dating.days or During(moment.day or TODAY)
    if said.dating.days in (During(Weekday(FRIDAY)), every(FRIDAY)):
        return (Offset(Jamaat(Congregation.JUMUAH), minutes),), every(FRIDAY)
    if cut.sentence.has(Tag.PRAYERS):
        return tuple(Offset(each, minutes) for each in FIVE_PRAYERS), said.dating.days
    raise UnkeptError


def _on_fridays(cut: Cut, times: tuple[Moment, ...], days: Days | None) -> Days | None:
    """A weekly reminder that speaks of Jumu'ah is on its day."""
    names_jumuah = any(each.piece.moment == Jamaat(Congregation.JUMUAH) for each in cut.of(Time))
    is_weekly = days is None or (isinstance(days, Weekdays) and len(days.weekdays) == 1 and bool(cut.of(Every)))
    if not (names_jumuah and is_weekly and times):
        return days
    return every(FRIDAY) if days or isinstance(anchored(times[0])[0], Jamaat) else During(Weekday(FRIDAY))


def _on_its_night(days: Days | None, times: tuple[Moment, ...], said: Said) -> Days | None:
    """Three in the night is on the next day. "Tonight" it is the next such time, before midnight or after."""
    clocks = [anchor.at for anchor, _ in map(anchored, times) if isinstance(anchor, Clock)]
    if days is None or DayPart.NIGHT not in said.dating.parts or not clocks or max(clocks) >= _SMALL_HOURS_END:
        return During(TODAY) if days == During(Night(days_from_today(1))) and times else days
    return None if days in (During(TODAY), During(Night(days_from_today(1)))) else moved(days, 1)


def _place(cut: Cut, used: set[int]) -> tuple[Place | None, set[int]]:
    """A city is the schedule's in "Maghrib in Karachi" and "5 pm London time", and otherwise the user's own word."""
    sentence = cut.sentence
    for item in cut.message.chart.items(PLACE):
        after_time = any(cut.touches(each.end, item.start) and each.start in used for each in cut.of(Time))
        is_zone = sentence[item.end].has(Tag.TIME) or sentence[item.start - 1].has(Tag.CLOCK_OF)
        is_in = (
            sentence[item.start - 1].has(Tag.IN)
            or sentence[item.start].has(Tag.IN)
            or sentence[item.end].has(Tag.IN_AFTER)
        )
        of_prayer = any(not is_clock(each) and each.start in used for each in cut.of(Time))
        is_the_schedules = (is_zone and after_time) or (
            is_in and of_prayer and (after_time or sentence.language == "ur")
        )
        if is_the_schedules and item.value.place and item.start < cut.own_words and used.isdisjoint(item.indices):
            return item.value.place, {*item.indices, *([item.end] if is_zone else [])}
    return None, set()


def _text(cut: Cut, used: set[int], said: Said) -> str | None:
    """From the clause that asks, and unless that has "to" or the like, from one that gives the day or the time.

    If those have none, from the rest of the story, which for a prayer's alert is only a reason.
    """
    sentence, clause_of = cut.sentence, cut.message.clause_of
    free = set(range(len(sentence))) - used
    asking = {clause_of[index] for index in cut.find(*VERBS, *NOUNS) if index in used} or set(clause_of)
    is_at_prayer = any(not isinstance(anchored(moment)[0], Clock | BareHour) for moment in said.timing.times)
    if cut.own_words == len(sentence) and not is_at_prayer:
        asking |= {clause_of[each.start] for each in cut.pieces if each.start in used}
    own = {index for index in free if clause_of[index] in asking or index >= cut.own_words}
    return own_text(cut, own) or (None if is_at_prayer else own_text(cut, free))
