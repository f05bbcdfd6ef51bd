"""A request for a new reminder: a schedule, and whatever else was said as its own text."""

from dataclasses import dataclass, replace
from datetime import time

from bot.meaning import Intent, Request
from bot.meaning.days import EVERY_DAY, During, Eves, Except, NamedDays, Starts, Weekdays, every
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Clock, EndOf, Jamaat, Moment, Offset
from bot.meaning.reminders import FIVE_PRAYERS, BareHour, DayPart, Remind, Topic
from bot.meaning.schedules import anchored, layers, moved, unmoved
from bot.meaning.trees import first
from bot.meaning.unclear import Problem, Unreadable, Which
from bot.meaning.when import TODAY, Days, Named, Night, Weekday, days_from_today
from bot.reading.grammar.named import as_occasion
from bot.reading.places import PLACE
from bot.reading.reminders.cues import Cue, cued
from bot.reading.reminders.cutting import NOUNS, SIDES, VERBS, Cut
from bot.reading.reminders.dating import Dating
from bot.reading.reminders.own_words import is_empty, own_text
from bot.reading.reminders.pieces import About, Every, Limit, Span, Time
from bot.reading.reminders.recurring import UnkeptError
from bot.reading.reminders.timing import BadTimeError, Timing, in_part, is_clock, roughly, timing, wait
from bot.reading.words import Tag
from engine.days import FRIDAY, MONDAY, THURSDAY
from engine.places import Place

_DAY_MIN = 24 * 60
_SMALL_HOURS_END = time(5)
_VOLUNTARY = frozenset({MONDAY, THURSDAY})


@dataclass(frozen=True)
class Said:
    """A schedule, and the words that said it."""

    times: tuple[Moment, ...]
    timing: Timing
    dating: Dating
    used: set[int]


def new_reminder(cut: Cut) -> Request:
    try:
        wish, rivals = _wish(cut, 0)
        wishes = list(dict.fromkeys([wish, *(_wish(cut, rival)[0] for rival in range(1, rivals))]))
    except BadTimeError:
        return Unreadable(Problem.BAD_TIME, Intent.REMIND)
    except UnkeptError:
        return Unreadable(Problem.UNKEPT_SCHEDULE, Intent.REMIND)
    return Which(tuple(wishes)) if wishes[1:] else wish


def said_in(cut: Cut, scope: set[int], *, has_own_words: bool, rival: int = 0, is_new: bool = True) -> Said:
    """Raises `BadTimeError` or `UnkeptError`."""
    found = timing(cut, scope, has_own_words=has_own_words)
    has_time, is_habit = bool(found.times or found.minutes), is_new and bool(cut.find(Cue.HABIT))
    dating = Dating(cut, scope - found.used, has_time, is_habit, rival).read()
    used, times = dating.used | found.used, found.times
    if not has_time and (hour := _bare_hour(cut, scope - used, used)) is not None:
        times, used = (BareHour(time((cut.sentence[hour].number or 0) % 12)),), used | {hour}
    parts = list(dict.fromkeys(dating.parts))
    if len(parts) > 1 and len(times) in (1, len(parts)):
        times = tuple(in_part(times[number % len(times)], part) for number, part in enumerate(parts))
    times = tuple(in_part(moment, next(iter(parts), None)) for moment in times)
    if dating.hourly:
        times = _hourly(dating.hourly, times, cut)
    if dating.a_day and len(times or parts) not in (0, dating.a_day):
        raise UnkeptError
    return Said(times or (() if has_time else roughly(parts)), found, dating, used)


def _bare_hour(cut: Cut, free: set[int], used: set[int]) -> int | None:
    """The 9 of "tomorrow 9"."""
    sentence = cut.sentence
    for index in sorted(free - cut.inside):
        word, after = sentence[index], sentence[index + 1]
        is_alone = is_empty(after) or index + 1 in used
        if word.digits and 0 < (word.number or 0) <= 12 and index - 1 in used and is_alone and index < cut.own_words:
            return index
    return None


def _hourly(step_min: int, times: tuple[Moment, ...], cut: Cut) -> tuple[Moment, ...]:
    """From the first time to the last, or round the clock from the first, or from now."""
    clocks = [moment for each in cut.of(Time) if isinstance(moment := each.piece.moment, Clock | BareHour)]
    now = cut.situation.now.astimezone(cut.situation.almanac.zone)
    marks = [each.at.hour * 60 + each.at.minute for each in clocks] or [now.hour * 60 + now.minute]
    if len(marks) > 2 or (len(marks) == 1 and _DAY_MIN % step_min) or len(clocks) < len(times):
        raise UnkeptError
    if marks[1:] and isinstance(clocks[1], BareHour) and marks[1] <= marks[0]:
        marks[1] += _DAY_MIN // 2
    length = (marks[1] - marks[0]) % _DAY_MIN if marks[1:] else _DAY_MIN - 1
    if length // step_min >= 24:
        raise UnkeptError
    minutes = sorted(minute % _DAY_MIN for minute in range(marks[0], marks[0] + length + 1, step_min))
    return tuple(Clock(time(*divmod(minute, 60))) for minute in minutes)


def _wish(cut: Cut, rival: int) -> tuple[Remind, int]:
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
    if said.dating.hourly:
        used |= {index for each in cut.of(Time) for index in each.indices} | set(
            cut.find(Cue.FROM, Cue.UNTIL, Cue.UNTIL_AFTER)
        )
    if said.dating.but and days is None:
        days = Except(EVERY_DAY, said.dating.but)
    if (
        times
        and isinstance(times[0], Offset)
        and times == wait(said.timing) != said.times
        and days not in (None, During(TODAY))
    ):
        raise UnkeptError
    place, place_words = _place(cut, used)
    topics = [each for each in cut.of(About) if each.start < cut.own_words or not has_own_words]
    used |= place_words | {index for each in topics for index in each.indices}
    _check_nothing_is_dropped(cut, used)
    wish = Remind(times, _on_its_night(_on_fridays(cut, times, days), times, said), place=place, once=said.dating.once)
    wish = replace(wish, wakes=bool(cut.find(Cue.WAKE)), text=_text(cut, used, said))
    topic = topics[0].piece.topic if topics else None
    return _with_topic(wish, topic, cut, used, said), said.dating.rivals


def _asking_words(cut: Cut) -> set[int]:
    """The verb and the noun that ask for it. In its own words, "tell" and "message" are those words."""
    outside = [index for index in cut.find(*VERBS, *NOUNS, Cue.HABIT) if index < cut.own_words]
    sure = [index for index in outside if cued(cut.sentence[index], Cue.REMIND, Cue.WAKE)]
    if not sure:
        return set(outside)
    others = [index for index in outside if not cued(cut.sentence[index], Cue.TELL, Cue.SET, *NOUNS)]
    return {
        *sure,
        *others,
        *(
            index
            for index in outside
            if any(abs(index - verb) <= 2 and index < verb for verb in sure) and cut.sentence.language == "en"
        ),
    }


def _is_of_schedule(cut: Cut, index: int) -> bool:
    word = cut.sentence[index]
    cues = (*SIDES, Cue.EXCEPT, Cue.EXCEPT_AFTER, Cue.ON_TIME, Cue.FASTING, Cue.FOR, Cue.FROM_AFTER)
    return bool(word.digits) or cued(word, *cues) or word.has(Tag.CITY)


def _before_what_was_asked(cut: Cut, said: Said) -> tuple[tuple[Moment, ...], Days | None]:
    """ "Ten minutes before" the adhan, or before the time that the last answer gave."""
    asked, minutes = cut.situation.last_question, -(said.timing.minutes or 0)
    moment = next((each for kind in (At, Jamaat) if (each := first(kind, asked))), None)
    if isinstance(moment, At | Jamaat) and replace(moment, day=None) not in (At(), Jamaat()):
        day = moment.day or TODAY
        return (Offset(replace(moment, day=None), minutes),), said.dating.days or During(day)
    if cut.sentence.has(Tag.PRAYERS):
        return tuple(Offset(each, minutes) for each in FIVE_PRAYERS), said.dating.days
    if said.dating.days in (During(Weekday(FRIDAY)), every(FRIDAY)):
        return (Offset(Jamaat(Congregation.JUMUAH), minutes),), every(FRIDAY)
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
        if item.value.place and item.start < cut.own_words and used.isdisjoint(item.indices):
            if (is_zone and after_time) or (is_in and of_prayer and (after_time or sentence.language == "ur")):
                return item.value.place, {*item.indices, *([item.end] if is_zone else [])}
    return None, set()


def _check_nothing_is_dropped(cut: Cut, used: set[int]) -> None:
    """A piece of a schedule that has no place in it must not end up as text."""
    for each in cut.pieces:
        is_outside = each.start < cut.own_words and each.start not in used
        if is_outside and (isinstance(each.piece, Every) or (isinstance(each.piece, Limit) and each.piece.last)):
            raise UnkeptError
    for index in set(cut.find(Cue.EXCEPT)) - used:
        is_followed = any(cut.touches(index + 1, each.start) for each in cut.pieces) or cut.sentence[
            index
        ].text.startswith("exc")
        if is_followed and index - 1 in used and not cut.sentence[index].has(Tag.NOT, Tag.TO):
            raise UnkeptError


def _text(cut: Cut, used: set[int], said: Said) -> str | None:
    """From the clause that asks; or if that has none, from a story that "it" or the schedule stands in."""
    sentence, clause_of = cut.sentence, cut.message.clause_of
    free = set(range(len(sentence))) - used
    asking = {clause_of[index] for index in cut.find(*VERBS, *NOUNS) if index in used} or set(clause_of)
    own = {index for index in free if clause_of[index] in asking or index >= cut.own_words}
    is_at_prayer = any(not isinstance(anchored(moment)[0], Clock | BareHour) for moment in said.times) and bool(
        said.timing.times
    )
    if text := own_text(cut, own):
        return text
    return None if is_at_prayer else own_text(cut, free)


def _with_topic(wish: Remind, topic: Topic | None, cut: Cut, used: set[int], said: Said) -> Remind:
    """With no words of its own, a reminder is one of those that the bot writes."""
    sentence, days = cut.sentence, wish.days
    is_at_clock = all(not isinstance(anchored(moment)[0], At | Jamaat | EndOf) for moment in wish.times)
    if topic in (Topic.TIMES, Topic.TOMORROWS_TIMES) and days == During(days_from_today(1)) and not wish.times:
        return replace(wish, topic=Topic.TOMORROWS_TIMES, days=None, text=None)
    if topic:
        return replace(wish, topic=topic, text=None, days=None if topic is Topic.OCCASION else days)
    rest = [sentence[index] for index in range(len(sentence)) if index not in used and not is_empty(sentence[index])]
    if is_at_clock and (fasts := _fasts(days, said, any(cued(word, Cue.FASTING) for word in rest))) is not None:
        if all(cued(word, Cue.FASTING) for word in rest) and (said.dating.is_eve or not said.timing.times):
            return replace(wish, topic=Topic.FAST, text=None, days=fasts if days else None)
    if wish.text or wish.wakes or not is_at_clock:
        return wish
    if days == EVERY_DAY and len(wish.times) < 2:
        return replace(wish, topic=Topic.TIMES)
    if days == every(FRIDAY) or (days == During(Weekday(FRIDAY)) and Tag.REMIND in cut.message.implied):
        return replace(wish, topic=Topic.FRIDAY, days=None) if len(wish.times) < 2 else wish
    if isinstance(days, During) and not wish.times and not said.dating.once:
        named = as_occasion(days.span)
        if isinstance(named, Named) and named.within is None and not cut.of(Span) and not cut.find(*SIDES):
            return replace(wish, days=Eves(named.key))
    return wish


def _fasts(days: Days | None, said: Said, says_fast: bool) -> Days | None:
    """Its days as those of voluntary fasts, if they are."""
    if days is None:
        return EVERY_DAY if says_fast else None
    if isinstance(days, During) and isinstance(days.span, Named) and days.span.key == "white_days":
        return NamedDays("white_days")
    core = unmoved(layers(days).core)[0]
    core = core.days if isinstance(core, Starts) else core
    is_voluntary = core == NamedDays("white_days") or (
        says_fast and isinstance(core, Weekdays) and core.weekdays <= _VOLUNTARY
    )
    return days if is_voluntary else None
