"""Which day something is: a conversion, or a named day."""

from dataclasses import replace

from bot.meaning import Intent
from bot.meaning.leaning import floats, leaning
from bot.meaning.moments import At, Sign
from bot.meaning.questions import Detail, Interval, WhichDay
from bot.meaning.trees import first, walk
from bot.meaning.unclear import Problem, Unreadable
from bot.meaning.when import HIJRI, LAST, TODAY, Dated, JulianDay, Lean, Named, Night, Shifted, Weekday, When
from bot.reading.asking.slots import (
    allow_today,
    asks_for_a_date,
    counts_a_unit,
    day_of,
    last_day,
    targets_of,
    where_of,
)
from bot.reading.chart import Phrase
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
    in_month = _month_as_target(clause) or _fast_as_target(clause)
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
    if _is_in_full(when):  # in a history, a name that several towns have is not worth asking about
        clause.hold(*(index for each in clause.phrases(PLACE) if len(each.values) > 1 for index in each.indices))
    question = WhichDay(when, targets, detail, second, where=where_of(clause))
    bears = _bears(clause, when, is_dated=is_dated, is_asked=is_asked, has_target=bool(targets))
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
        is_pointed = clause.has(Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.PAGE, Tag.UNIT) or len(clause.sentence) == 1
        return bool(targets) and is_pointed
    if clause.has(Tag.WHAT_TIME) and _is_relative(when):
        return bool(targets)
    is_in_hours = isinstance(when, Shifted) and when.by.minutes and clause.sentence.language == "ur"
    return bool(targets) or not is_in_hours


def _asks_the_weekday(clause: Clause) -> bool:
    is_which_day = any(index in clause.cues for index in clause.find(Tag.UNIT, value="day"))
    return clause.has(Tag.WEEKDAY_NOUN) or (is_which_day and not clause.has(Tag.DATE, Tag.CONVERT))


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


def _is_in_full(when: When) -> bool:
    date = first(Dated, when) if isinstance(when, Night) else when
    return isinstance(date, JulianDay) or (is_day_of_a_month(date) and not floats(date))


def _is_relative(when: When) -> bool:
    if isinstance(when, Shifted):
        return _is_relative(when.origin)
    return not isinstance(when, Dated | Named | JulianDay)


def _allow_the_usual(clause: Clause, when: When, *, is_dated: bool, is_asked: bool, has_target: bool) -> None:
    clause.allow(*_EVENTS, Tag.CONVERT, Tag.YET)
    if has_target or (is_asked and when != TODAY):
        clause.allow(Tag.PAGE)
    if is_asked and not _is_relative(when):
        clause.allow(Tag.TIME)
    if is_dated:
        clause.allow(Tag.SINCE, *[Tag.HOLIDAY] * is_day_of_a_month(when), *[Tag.UNTIL] * is_span(when))
        clause.allow(Tag.UNIT, value="week")
    if isinstance(when, Named) or is_month(when):
        clause.allow(Tag.UNIT, value="month")
    if isinstance(when, Named):
        clause.allow(Tag.FAST, Tag.HOLIDAY, Tag.WHICH_EID, Tag.NIGHT, Tag.NEXT, Tag.TIME)
        if when.key == "first_tarawih":
            clause.allow(Tag.PRAYERS)
        # Urdu دو is both "two" and "give".
        clause.allowed.update(index - 1 for index in clause.find(Tag.UNIT) if clause.sentence[index - 1].number == 2)
    if floats(when):  # جاي is also the verb: "which day does it come on"
        clause.allowed.update(filter(clause.closes, clause.find(Tag.NEXT)))
    if _is_in_full(when):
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


def _bears(clause: Clause, when: When, *, is_dated: bool, is_asked: bool, has_target: bool) -> Bears:
    """The more a day is written out, and the more plainly its date is asked for, the more the reading can bear."""
    if _is_in_full(when):
        has_era = any(word.has(Tag.ERA) for word in clause.subject)
        is_quoted = not is_asked and any(word.has(Tag.MONTH) and not word.has(Tag.FILLER) for word in clause.subject)
        return (
            Bears.ANYTHING if is_dated or has_target or has_era or is_quoted or clause.has(Tag.ENDS) else Bears.A_WORD
        )
    if has_target:
        is_written = isinstance(when, Dated) and (is_day_of_a_month(when) or not floats(when))
        is_vague = not (clause.taken or clause.has_sure(Tag.CALENDAR, Tag.DATE, Tag.MOON))  # "into Arabic"
        return Bears.ANYTHING if is_written else Bears.A_STORY if is_vague else Bears.A_WORD
    if clause.taken and clause.taken[0].start in clause.message.story and _asks_outright(clause) and when != TODAY:
        return Bears.ANYTHING  # "the match is on Friday, what date is that"
    if (
        isinstance(when, Named)
        and clause.has(Tag.WHEN)
        and clause.taken
        and clause.taken[0].start in clause.message.story
    ):
        return Bears.A_WORD
    is_an_end = clause.has(Tag.WHEN) and clause.has(Tag.ENDS, story=True)
    if _is_far(when) and (is_an_end or (is_dated and is_asked and _asks_outright(clause))):
        return Bears.ANYTHING
    is_ours = when.calendar == HIJRI if isinstance(when, Dated) else not _is_relative(when)
    if (is_dated and is_day_of_a_month(when)) or (
        is_ours and (is_dated or clause.has(Tag.WHEN, Tag.HOW_MANY, Tag.TIME))
    ):
        return Bears.NEIGHBOURS
    if clause.has(Tag.DATE) and (is_asked or clause.has(Tag.WHAT)) and clause.taken and _is_relative(when):
        return Bears.NEIGHBOURS
    is_set_apart = isinstance(when, Named) and clause.taken and clause.taken[0].start not in clause.message.story
    return Bears.A_STORY if is_dated or (is_set_apart and clause.message.story) else Bears.NOTHING


def _is_far(when: When) -> bool:
    """Too far to be mentioned in passing."""
    return isinstance(when, Shifted) and bool(when.by.months or when.by.years or abs(when.by.days) > 2)


def _asks_outright(clause: Clause) -> bool:
    """By "date", or by "what" right beside "day"."""
    beside = (clause.sentence[index + step] for index in clause.find(Tag.UNIT, value="day") for step in (-1, 1))
    return clause.has(Tag.DATE, Tag.WEEKDAY_NOUN) or any(word.has(Tag.WHAT) for word in beside)


def _month_as_target(clause: Clause) -> tuple[str, ...]:
    """As in "what day of Ramadan is it", or "۱۵ ژانویه چندم دی میشه", where a month's name stands for its calendar."""
    if clause.has(Tag.WHEN, Tag.STARTS, Tag.UNTIL, Tag.ENDS):
        return ()
    months = clause.phrases(WHEN, lambda when: isinstance(when, Dated) and is_month(when) and floats(when))
    asked = next((phrase for phrase in months if _is_asked_in(clause, phrase)), None)
    if asked is None:
        return ()
    for phrase in months if clause.has(Tag.OR) else [asked]:  # "of Jadi, or of Qaws"
        clause.use(phrase)
    clause.allow(Tag.UNIT, Tag.WHETHER)
    return (asked.values[0].calendar,)


def _is_asked_in(clause: Clause, phrase: Phrase) -> bool:
    sentence, month = clause.sentence, phrase.values[0]
    if clause.has(Tag.DATE) and clause.has(Tag.CALENDAR, value=month.calendar) and clause.has(Tag.WHAT):
        return True  # "are we in Rajab, what is the Islamic date"
    before = sentence[sentence.skip(phrase.start - 1, -1, Tag.OF, Tag.IN)]
    after = sentence[sentence.skip(phrase.end, 1, Tag.OF, Tag.DAYS)]
    is_led = before.has(Tag.DATE, Tag.HOW_MANY) or (before.value(Tag.UNIT) == "day" and clause.has(Tag.WHAT))
    is_followed = after.has(Tag.WHAT, Tag.HOW_MANY) and sentence[phrase.end].has(Tag.OF)
    is_present = clause.situation.today_in(month.calendar).month == month.month and not clause.has(Tag.PAST)
    is_of_today = clause.has(Tag.DAYS) and (
        clause.has(Tag.DATE) or (clause.has(Tag.HOW_MANY) and not clause.has_unit())
    )
    has_a_day = any(not is_span(other.values[0]) for other in clause.phrases(WHEN))
    return ((is_led or is_followed) and (is_present or has_a_day)) or (is_of_today and is_present)


def _fast_as_target(clause: Clause) -> tuple[str, ...]:
    """As in "which fast is it today"."""
    sentence = clause.sentence
    for index in set(clause.find(Tag.FAST)) - clause.covered(WHEN):
        follows_which = sentence[index - 1].has(Tag.WHAT) and not sentence[index - 1].has(Tag.WHETHER)
        if follows_which or all(map(sentence[index + 1].has, (Tag.WHAT, Tag.DATE))):
            clause.hold(index)
            return (HIJRI,)
    return ()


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
