"""Which day something is: a conversion, or a named day."""

from dataclasses import replace

from bot.meaning import Intent
from bot.meaning.leaning import floats, leaning
from bot.meaning.moments import At, Sign
from bot.meaning.questions import Detail, Interval, WhichDay
from bot.meaning.trees import walk
from bot.meaning.unclear import Problem, Unreadable
from bot.meaning.when import HIJRI, LAST, TODAY, Dated, Lean, Named, Shifted, Weekday, When
from bot.reading.asking.days.sureness import bears_of, is_in_full, is_relative
from bot.reading.asking.days.targets import fast_as_target, month_as_target
from bot.reading.asking.slots import (
    allow_today,
    asks_for_a_date,
    counts_a_unit,
    day_of,
    last_day,
    targets_of,
    where_of,
)
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import BARE_DAY, CLOCK, LENGTH, MOMENT, WHEN
from bot.reading.grammar.named import as_occasion, is_first_fast, is_ramadan
from bot.reading.grammar.within import day_in, is_day_of_a_month, is_month, is_span, is_year
from bot.reading.places import PLACE
from bot.reading.words import Tag

_EVENING_FROM_HOUR = 17
_EVENING = (At(Sign.MAGHRIB), At(Sign.SUNSET), At(Sign.ISHA), At(Sign.IFTAR))
_FEASTS = (Named("eid_al_fitr"), Named("eid_al_adha"))
_EVENTS = (Tag.BORN, Tag.DIED, Tag.ANNIVERSARY, Tag.TERM)


@kind(WHEN, Tag.DATE, Tag.CALENDAR, Tag.WEEKDAY_NOUN, Tag.UNIT, Tag.CONVERT, Tag.FAST, Tag.STARTS, Tag.ENDS)
def which_day(clause: Clause) -> Reading | None:
    in_month = month_as_target(clause) or fast_as_target(clause)
    when = day_of(clause, lean=Lean.AHEAD if clause.has(Tag.WHEN) else Lean.NEAR)
    is_dated, is_asked = asks_for_a_date(clause), clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY)
    if when is None and is_dated and is_asked:
        when = _bare_day(clause)
    second = _other_date(clause, when)
    targets = targets_of(clause, when) or in_month
    if _refers_back(clause, when, targets):
        when = last_day(clause)
    if (counts_a_unit(clause) and not clause.has(Tag.WHEN)) or not (is_dated or _is_a_date(clause, when, targets)):
        return None
    if _asks_which_week(clause) or any(_is_a_prayer(clause, index) for index in clause.cues):
        return None
    if "unconvertible" in targets:
        return Reading(Unreadable(Problem.UNCONVERTIBLE, Intent.CONVERT), Bears.A_WORD)
    if when is None and _converts_something_else(clause):
        return None
    if when is None and clause.message.implied and any(word.unknown for word in clause.sentence):
        return None  # what follows the command may be a date that was not read
    when = _at_an_end(clause, when or TODAY, is_asked or is_dated)
    when = _while_it_lasts(clause, when)
    if is_year(when) and clause.has_unit("day"):
        return None
    if clause.has(*_EVENTS) and not _is_given(when):
        return None  # "what day is my birthday" has no date in it
    _allow_the_usual(clause, when, is_dated=is_dated, is_asked=is_asked, has_target=bool(targets))
    detail = Detail.ALL_CALENDARS if "all" in targets else _time_of_day(clause)
    if detail is Detail.BRIEF and not targets and is_day_of_a_month(when) and _asks_the_weekday(clause):
        detail = Detail.WEEKDAY
    targets = tuple(target for target in targets if target != "all")
    if is_in_full(when):  # in a history, a name that several towns have is not worth asking about
        clause.hold(*(index for each in clause.phrases(PLACE) if len(each.values) > 1 for index in each.indices))
    question = WhichDay(when, targets, detail, second, where=where_of(clause))
    bears = bears_of(clause, when, is_dated=is_dated, is_asked=is_asked, has_target=bool(targets))
    return Reading(question, bears, edge=-2)


def _bare_day(clause: Clause) -> When | None:
    """As in "what day is the 19". In a story, or before a unit, a number is something else."""
    is_counted = clause.phrases(LENGTH, lambda length: length.days > 1)
    return None if is_counted or clause.message.story else clause.take(BARE_DAY)


def _refers_back(clause: Clause, when: When | None, targets: tuple[str, ...]) -> bool:
    """After an answer about another day, "which day will it be" is still about that one."""
    if when is not None or clause.last is None or clause.message.implied:
        return False
    points_back = clause.continues or any(not word.has(Tag.FILLER) for word in clause.words(Tag.THAT))
    if points_back:
        return bool(targets) or clause.has(Tag.ENDS, Tag.STARTS, Tag.DATE, Tag.WEEKDAY_NOUN, Tag.UNIT, Tag.CONVERT)
    asks_for_today = clause.has(Tag.THAT) and not clause.has(
        Tag.FUTURE, Tag.PAST, Tag.ENDS, Tag.STARTS
    )  # "what day is it"
    asks_more = bool(targets) or clause.has(Tag.WEEKDAY_NOUN, Tag.FUTURE, Tag.PAST, Tag.ENDS) or clause.has_unit("day")
    return isinstance(clause.last, WhichDay | Interval) and asks_more and (bool(targets) or not asks_for_today)


def _is_a_date(clause: Clause, when: When | None, targets: tuple[str, ...]) -> bool:
    """With no word for a date. It is none for a calendar's name in passing, nor for a question about the clock."""
    if when is None:
        is_pointed = clause.has(Tag.ASK, Tag.HOW_MANY, Tag.PAGE, Tag.UNIT) or len(clause.sentence) == 1
        return bool(targets) and is_pointed
    if clause.has(Tag.WHAT_TIME) and is_relative(when):
        return bool(targets)
    is_in_hours = isinstance(when, Shifted) and when.by.minutes and clause.sentence.language == "ur"
    return bool(targets) or not is_in_hours


def _asks_the_weekday(clause: Clause) -> bool:
    is_which_day = any(index in clause.cues for index in clause.find(Tag.UNIT, value="day"))
    return clause.has(Tag.WEEKDAY_NOUN) or (is_which_day and not clause.has(Tag.DATE, Tag.CONVERT))


def _converts_something_else(clause: Clause) -> bool:
    """With no day and no word for one, "convert" is of money or of a language."""
    is_of_days = clause.has(Tag.DATE, Tag.UNIT, Tag.PAGE, Tag.WEEKDAY_NOUN) or clause.has_sure(Tag.CALENDAR)
    return bool(clause.find(Tag.CONVERT)) and not (is_of_days or clause.message.implied)


def _asks_which_week(clause: Clause) -> bool:
    """Its number is no date."""
    weeks = (index for index in clause.find(Tag.UNIT, value="week") if not clause.sentence[index].has(Tag.WEEKDAY))
    return any(clause.sentence[index - 1].has(Tag.WHAT) for index in weeks) and not clause.has_unit("day")


def _is_a_prayer(clause: Clause, index: int) -> bool:
    """Some set phrases both ask "when" and name a time."""
    word = clause.sentence[index]
    return word.has(Tag.PRAYER, Tag.SUN) and not word.has(Tag.HALF_DAY)


def _is_given(when: When) -> bool:
    """Whether it says more than "today" or a bare month."""
    if isinstance(when, Dated) and when.year:
        return True
    return any(
        node.day if isinstance(node, Dated) else isinstance(node, Named | Shifted | Weekday) for node in walk(when)
    )


def _allow_the_usual(clause: Clause, when: When, *, is_dated: bool, is_asked: bool, has_target: bool) -> None:
    clause.allow(*_EVENTS, Tag.CONVERT, Tag.YET)
    if has_target or (is_asked and when != TODAY):
        clause.allow(Tag.PAGE)
    if is_asked and not is_relative(when):
        clause.allow(Tag.TIME)
    if is_dated:
        clause.allow(Tag.SINCE, *[Tag.HOLIDAY] * is_day_of_a_month(when), *[Tag.UNTIL] * is_span(when))
        clause.allow(Tag.UNIT, value="week")
    if isinstance(when, Named) or is_month(when):
        clause.allow(Tag.UNIT, value="month")
    if is_day_of_a_month(when) and when.calendar == HIJRI and clause.has(Tag.AND):  # "the fasts of 9 and 10 Muharram"
        clause.allow(Tag.FAST)
    if isinstance(when, Named) and when.key == "white_days":
        clause.allow(Tag.MOON)
    if isinstance(when, Named):
        clause.allow(Tag.FAST, Tag.HOLIDAY, Tag.WHICH_EID, Tag.NIGHT, Tag.NEXT, Tag.TIME)
        if when.key == "first_tarawih":
            clause.allow(Tag.PRAYERS)
        # Urdu دو is both "two" and "give".
        clause.allowed.update(index - 1 for index in clause.find(Tag.UNIT) if clause.sentence[index - 1].number == 2)
    if floats(when):  # جاي is also the verb: "which day does it come on"
        clause.allowed.update(filter(clause.closes, clause.find(Tag.NEXT)))
    if is_in_full(when):
        _allow_references(clause)
        allow_today(clause)


def _allow_references(clause: Clause) -> None:
    """A date copied from a document comes with its time zone, its serial number and the like."""
    sentence = clause.sentence
    for index in clause.scope:
        word, after = sentence[index], sentence[index + 1]
        is_glued_on = index > 0 and word.gap != " "
        is_glued = is_glued_on or after.gap not in (" ", "") or (after.gap == "" and bool(after.text))
        is_labelled = sentence[index - 1].unknown or sentence[index - 1].has(Tag.NOT, Tag.OFF_TOPIC, Tag.HOW_MANY)
        if word.digits and (is_glued or is_labelled) and not after.has(Tag.UNIT):
            clause.allowed.add(index)


def _other_date(clause: Clause, when: When | None) -> When | None:
    """A dateline has two, in different calendars."""
    if not is_day_of_a_month(when):
        return None
    others = clause.phrases(WHEN, lambda other: is_day_of_a_month(other) and other.calendar != when.calendar)
    return clause.use(others[0]) if others else None


def _at_an_end(clause: Clause, when: When, is_asked: bool) -> When:
    """When a span ends is its last day, and when it starts its first. Ramadan's start is an occasion."""
    span = replace(when, key="month_of_ramadan") if isinstance(when, Named) and when.key == "ramadan" else when
    if is_span(span) and (is_asked or clause.continues or floats(span)) and clause.cue(Tag.ENDS):
        return span if clause.cue(Tag.STARTS) else day_in(leaning(span, Lean.AHEAD), LAST) or when
    if not (is_span(when) or isinstance(when, Named)):
        clause.allow(Tag.ENDS, Tag.LAPSES)
    starts = clause.cue(Tag.STARTS)
    is_in_figures = any(word.text == "1" for word in clause.sentence)
    if is_first_fast(when) and clause.has(Tag.WHEN) and not (clause.has(Tag.CALENDAR) or is_in_figures):
        return as_occasion(replace(when, day=None))
    if is_ramadan(when) and (starts or not clause.has(Tag.CONVERT, Tag.CALENDAR)):
        return as_occasion(when)
    if starts and (is_month(when) or is_year(when)) and is_asked:
        return day_in(leaning(when, Lean.AHEAD), 1) or when
    return when


def _while_it_lasts(clause: Clause, when: When) -> When:
    """On the second day of Eid, "when is Eid" is not about next year's."""
    if when not in _FEASTS or clause.sentence.has(Tag.NEXT, Tag.FUTURE):
        return when
    return replace(_FEASTS[_FEASTS.index(when)], lean=Lean.NEAR)


def _time_of_day(clause: Clause) -> Detail:
    """An evening has the next day's Hijri date."""
    if clocks := clause.phrases(CLOCK):
        return Detail.EVENING if clause.use(clocks[0]).hour >= _EVENING_FROM_HOUR else Detail.BRIEF
    for phrase in clause.phrases(MOMENT, _EVENING.__contains__):
        beside = (phrase.start - 1, phrase.end, phrase.end + 1)
        if afters := [index for index in beside if clause.sentence[index].has(Tag.AFTER)]:
            clause.use(phrase)
            clause.cite(*afters)
            return Detail.EVENING
    return Detail.BRIEF
