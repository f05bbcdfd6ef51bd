"""Which day something is: a conversion, a named day, or a day that follows from another."""

from dataclasses import replace

from bot.meaning import Intent
from bot.meaning.days import FASTS, Holidays, Weekdays, Weekend
from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import Detail, WhichDay, WhichDays
from bot.meaning.trees import walk
from bot.meaning.unclear import Problem, Unreadable
from bot.meaning.when import (
    HIJRI,
    LAST,
    TODAY,
    Anniversary,
    Between,
    Dated,
    JulianDay,
    Lean,
    Length,
    Named,
    Shifted,
    Term,
    TermEnd,
    Weekday,
    When,
)
from bot.reading.asking.slots import allow_today, asks_which, calendar_of, day_of, last_day, targets_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import BARE_DAY, CLOCK, DAYS, LENGTH, MOMENT, WHEN
from bot.reading.grammar.named import as_occasion, is_ramadan, is_stretch
from bot.reading.grammar.shifts import shifted
from bot.reading.grammar.within import day_in, is_month, is_span, is_year
from bot.reading.words import Tag

_EVENING_FROM_HOUR = 17
_TERMS_BY_DAY = {3: Term.THIRD, 7: Term.SEVENTH, 10: Term.TENTH, 40: Term.FORTIETH}


def _asks_for_a_date(clause: Clause) -> bool:
    return clause.cue(Tag.DATE, Tag.CONVERT, Tag.WEEKDAY_NOUN) | asks_which(clause, "day", "month", "year")


@kind(WHEN, Tag.DATE, Tag.CALENDAR, Tag.WEEKDAY_NOUN, Tag.UNIT, Tag.CONVERT)
def which_day(clause: Clause) -> Reading | None:
    in_month = _month_as_target(clause)
    when = day_of(clause, lean=Lean.AHEAD if clause.has(Tag.WHEN) else Lean.NEAR)
    is_dated, is_asked = _asks_for_a_date(clause), clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY)
    if when is None and is_dated and is_asked:
        when = None if clause.phrases(LENGTH, lambda length: length.days > 1) else clause.take(BARE_DAY)
    second = _other_date(clause, when)
    targets = targets_of(clause, when) or in_month
    is_counted = clause.has(Tag.HOW_MANY) and not clause.has(Tag.WHEN) and _counts(clause)
    if is_counted or (when is None and not _may_be_today(clause, is_dated, is_asked, targets)):
        return None
    if (clause.has(Tag.WHAT_TIME) and not (is_dated or targets or (when and not _is_relative(when)))) or any(
        clause.sentence[index].has(Tag.PRAYER, Tag.SUN) and not clause.sentence[index].has(Tag.HALF_DAY)
        for index in clause.cues
    ):
        return None
    is_in_minutes = isinstance(when, Shifted) and when.by.minutes
    if is_in_minutes and not (is_dated or targets) and clause.sentence.language == "ur":
        return None
    if "unconvertible" in targets:
        return Reading(Unreadable(Problem.UNCONVERTIBLE, Intent.CONVERT), Bears.A_WORD)
    refers_back = clause.last and (clause.has(Tag.THAT) or (when is None and clause.continues))
    when = _at_an_end(clause, when or (last_day(clause) if refers_back else None) or TODAY, is_asked or is_dated)
    clause.allow(
        Tag.PAGE if targets or (is_asked and when != TODAY) else Tag.CONVERT,
        Tag.TIME if is_asked and not _is_relative(when) else Tag.CONVERT,
    )
    is_of_an_event = clause.has(Tag.BORN, Tag.DIED, Tag.ANNIVERSARY, Tag.TERM)
    if (
        is_of_an_event
        and not any(
            isinstance(node, Dated) and node.day or isinstance(node, Named | Shifted | Weekday) for node in walk(when)
        )
        and not (isinstance(when, Dated) and when.year)
    ):
        return None  # "what day is my birthday" has no date in it
    clause.allow(Tag.BORN, Tag.DIED, Tag.ANNIVERSARY, Tag.TERM, Tag.SINCE if is_dated else Tag.TERM, Tag.YET)
    clause.allow(Tag.UNIT, value="week") if is_dated else None
    if isinstance(when, Named):
        clause.allow(
            Tag.FAST,
            Tag.HOLIDAY,
            Tag.WHICH_EID,
            Tag.NIGHT,
            Tag.NEXT,
            Tag.TIME,
            Tag.PRAYERS if when.key == "first_tarawih" else Tag.FAST,
        )
        clause.allowed.update(
            index
            for index in clause.scope
            if clause.sentence[index].number == 2 and clause.sentence[index + 1].has(Tag.UNIT)
        )
    if _is_in_full(when):
        _allow_references(clause)
        allow_today(clause)
    detail = Detail.ALL_CALENDARS if "all" in targets else _time_of_day(clause)
    targets = tuple(target for target in targets if target != "all")
    if isinstance(when, Named) or is_month(when):
        clause.allow(Tag.UNIT, value="month")
    question = WhichDay(when, targets, detail, second, where=where_of(clause))
    return Reading(question, _bears(clause, when, is_dated, is_asked, bool(targets)), edge=-2)


def _counts(clause: Clause) -> bool:
    """Arabic asks for a date with "how many" too, but a unit straight after it is counted."""
    sentence = clause.sentence
    counted = (sentence[sentence.skip(index + 1, 1, Tag.OF)] for index in clause.find(Tag.HOW_MANY))
    return any(word.has(Tag.UNIT) and not word.has(Tag.DAYS) for word in counted)


def _may_be_today(clause: Clause, is_dated: bool, is_asked: bool, targets: tuple[str, ...]) -> bool:
    """Not for a calendar's name in passing, nor for "when" with nothing to ask it of."""
    return is_dated or (bool(targets) and (is_asked or clause.has(Tag.PAGE, Tag.UNIT) or len(clause.sentence) == 1))


def _asks_for_it(clause: Clause) -> bool:
    """By "date", or by "what" right beside "day"."""
    sentence = clause.sentence
    beside = (sentence[index + step] for index in clause.find(Tag.UNIT, value="day") for step in (-1, 1))
    return clause.has(Tag.DATE, Tag.WEEKDAY_NOUN) or any(word.has(Tag.WHAT) for word in beside)


def _is_in_full(when: When) -> bool:
    return isinstance(when, JulianDay) or (
        isinstance(when, Dated) and bool(when.day and when.month) and not floats(when)
    )


def _allow_references(clause: Clause) -> None:
    """A date copied from a document comes with its time zone, its serial number and the like."""
    sentence = clause.sentence
    for index in clause.scope:
        word, after = sentence[index], sentence[index + 1]
        is_glued = word.gap != " " or after.gap not in (" ", "") or (after.gap == "" and bool(after.text))
        is_labelled = sentence[index - 1].unknown or sentence[index - 1].has(Tag.NOT, Tag.OFF_TOPIC)
        if word.digits and (is_glued or is_labelled) and not after.has(Tag.UNIT):
            clause.allowed.add(index)


def _is_relative(when: When) -> bool:
    return not isinstance(when, Dated | Named | JulianDay) and (
        not isinstance(when, Shifted) or _is_relative(when.origin)
    )


def _bears(clause: Clause, when: When, is_dated: bool, is_asked: bool, has_target: bool) -> Bears:
    """The more a day is written out, and the more plainly its date is asked for, the more the reading can bear."""
    is_day = isinstance(when, Dated) and bool(when.day and when.month)
    is_ours = isinstance(when, Dated) and when.calendar == HIJRI or not (_is_relative(when) or isinstance(when, Dated))
    if _is_in_full(when):
        own = clause.sentence.words[clause.taken[0].start : clause.taken[0].end] if clause.taken else ()
        is_sure = any(
            word.has(Tag.ERA) or word.has(Tag.MONTH) and not word.has(Tag.FILLER) and not is_asked for word in own
        )
        return Bears.ANYTHING if is_dated or has_target or is_sure else Bears.A_WORD
    if has_target:
        return Bears.ANYTHING if isinstance(when, Dated) and (is_day or not floats(when)) else Bears.A_WORD
    if (
        is_dated
        and is_asked
        and _asks_for_it(clause)
        and isinstance(when, Shifted)
        and (when.by.months or when.by.years or abs(when.by.days) > 2)
    ):
        return Bears.ANYTHING
    if (is_dated and is_day) or (is_ours and (is_dated or clause.has(Tag.WHEN, Tag.HOW_MANY, Tag.TIME))):
        return Bears.NEIGHBOURS
    if clause.has(Tag.DATE) and is_asked and clause.taken and _is_relative(when):
        return Bears.NEIGHBOURS
    return Bears.A_STORY if is_dated else Bears.NOTHING


def _month_as_target(clause: Clause) -> tuple[str, ...]:
    """As in "what day of Ramadan is it", or "۱۵ ژانویه چندم دی میشه", where a month's name stands for its calendar."""
    sentence, phrases = clause.sentence, clause.phrases(WHEN)
    for phrase in phrases:
        month = phrase.values[0]
        if not (isinstance(month, Dated) and is_month(month) and floats(month)) or clause.has(
            Tag.WHEN, Tag.STARTS, Tag.UNTIL, Tag.ENDS
        ):
            continue
        before = sentence[sentence.skip(phrase.start - 1, -1, Tag.OF, Tag.IN)]
        is_asked = before.has(Tag.DATE, Tag.HOW_MANY) or (before.value(Tag.UNIT) == "day" and clause.has(Tag.WHAT))
        is_asked |= sentence[phrase.end].has(Tag.OF) and sentence[phrase.end + 1].has(Tag.WHAT, Tag.HOW_MANY)
        is_present = clause.situation.today_in(month.calendar).month == month.month and not clause.has(Tag.PAST)
        if is_asked and (is_present or any(not is_span(other.values[0]) for other in phrases)):
            clause.use(phrase)
            clause.taken.reverse()
            return (month.calendar,)
    return ()


def _other_date(clause: Clause, when: When | None) -> When | None:
    """A dateline has two, in different calendars."""
    if not (isinstance(when, Dated) and when.day and when.month):
        return None
    for phrase in clause.phrases(
        WHEN, lambda other: isinstance(other, Dated) and other.day and other.month and other.calendar != when.calendar
    ):
        second: When = clause.use(phrase)
        return second
    return None


def _at_an_end(clause: Clause, when: When, is_asked: bool) -> When:
    """When a span ends is its last day, and when it starts its first. Ramadan's start is an occasion."""
    is_long = is_span(when) or when == Named("ramadan", *([when.within, when.lean] if isinstance(when, Named) else []))
    if is_long and clause.cue(Tag.ENDS):
        whole = replace(when, key="month_of_ramadan") if isinstance(when, Named) and not is_stretch(when) else when
        if clause.cue(Tag.STARTS):
            return whole
        return day_in(leaning(whole, Lean.AHEAD), LAST) or when
    clause.allow(Tag.ENDS, Tag.LAPSES) if not (is_span(when) or isinstance(when, Named)) else None
    starts = clause.cue(Tag.STARTS)
    is_first_fast = isinstance(when, Dated) and when.day == 1 and is_ramadan(replace(when, day=None))
    if (
        is_first_fast
        and clause.has(Tag.WHEN)
        and not clause.has(Tag.CALENDAR)
        and "1" not in (word.text for word in clause.sentence)
    ):
        return as_occasion(replace(when, day=None))
    if is_ramadan(when) and (starts or not clause.has(Tag.CONVERT, Tag.CALENDAR)):
        return as_occasion(when)
    if starts and (is_month(when) or is_year(when)) and is_asked:
        return day_in(leaning(when, Lean.AHEAD), 1) or when
    return when


def _time_of_day(clause: Clause) -> Detail:
    """An evening has the next day's Hijri date."""
    for phrase in clause.phrases(CLOCK):
        return Detail.EVENING if clause.use(phrase).hour >= _EVENING_FROM_HOUR else Detail.BRIEF
    for phrase in clause.phrases(MOMENT):
        beside = [
            index for index in (phrase.start - 1, phrase.end, phrase.end + 1) if clause.sentence[index].has(Tag.AFTER)
        ]
        if beside and getattr(phrase.values[0], "sign", None) in ("maghrib", "sunset", "isha", "iftar"):
            clause.use(phrase)
            clause.cite(*beside)
            return Detail.EVENING
    return Detail.BRIEF


@kind(Tag.ANNIVERSARY, Tag.TURN, Tag.DIED, Tag.BORN)
def anniversary(clause: Clause) -> Reading | None:
    origin = clause.take(WHEN, lambda when: isinstance(when, Dated) and when.day and when.month)
    if origin is None:
        return None
    origin = leaning(origin, Lean.PAST)
    years = _age_reached(clause)
    is_named = clause.cue(Tag.ANNIVERSARY, story=True)
    is_next = clause.cue(Tag.NEXT) or clause.cue(Tag.YEARS) or _is_this_year(clause)
    is_asked = clause.cue(Tag.WHEN) | (_asks_for_a_date(clause) and clause.cue(Tag.ASK, Tag.HOW_MANY))
    has_event = clause.cue(Tag.BORN, Tag.DIED, story=True)
    is_recurring = is_next or (
        is_named and not clause.has(Tag.PAST) and (clause.has(Tag.WHEN) or clause.has(Tag.DIED, story=True))
    )
    if not (years or (is_recurring and (is_named or has_event) and (is_asked or (is_next and is_named)))):
        return None
    clause.cue(Tag.ASK)
    clause.allow(Tag.UNIT, Tag.PAGE, Tag.AGE)
    calendar = calendar_of(clause, origin)
    if isinstance(origin, Dated) and origin.calendar == HIJRI and calendar == "gregorian":
        calendar = None  # the civil day is only how the answer is wanted
    return Reading(WhichDay(Anniversary(origin, calendar, years), where=where_of(clause)), Bears.ANYTHING)


def _is_this_year(clause: Clause) -> bool:
    for phrase in clause.phrases(WHEN, lambda when: is_year(when) and not isinstance(when, Dated)):
        clause.use(phrase)
        return True
    return False


def _age_reached(clause: Clause) -> int | None:
    """As in "when does he turn 15", or "the 10th anniversary"."""
    sentence = clause.sentence
    if not clause.has(Tag.WHEN, Tag.DATE, Tag.WHAT) or (clause.has(Tag.HOW_MANY) and not clause.has(Tag.WHEN)):
        return None
    for index in clause.scope:
        word, after = sentence[index], sentence[index + 1]
        if index in clause.cited or word.number is None or not 0 < word.number < 150 or word.has(Tag.FILLER):
            continue
        is_counted = after.value(Tag.UNIT) == "year" or after.has(Tag.AGE, Tag.CALENDAR)
        if (
            (clause.has(Tag.TURN) and (is_counted or sentence[index - 1].has(Tag.TURN)))
            or after.has(Tag.ANNIVERSARY)
            or (is_counted and clause.has(Tag.WHEN))
        ):
            clause.cite(index)
            clause.cue(Tag.TURN)
            return word.number
    return None


@kind(Tag.TERM, Tag.DIED, Tag.BORN)
def end_of_term(clause: Clause) -> Reading | None:
    """The 40th day, an aqiqah, an iddah, a zakat year."""
    term = _term(clause)
    if term is None:
        return None
    origin = clause.take(
        WHEN,
        lambda when: (
            (not is_span(when) and not isinstance(when, Named))
            or (is_year(when) is False and isinstance(when, Named) and when.key != "arbain")
        ),
        prefer=lambda when: when != TODAY,
    )
    if origin is None or (
        clause.has(Tag.CALENDAR) and not clause.has(Tag.WHEN) and term not in (Term.HAWL, Term.KHUMS)
    ):
        return None
    if term is Term.FORTIETH and not clause.has(Tag.DIED, Tag.BORN, Tag.TERM, story=True):
        return None
    clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.ENDS, Tag.LAPSES, Tag.UNTIL)
    clause.cue(Tag.DIED, Tag.BORN, story=True)
    _asks_for_a_date(clause)
    clause.allow(Tag.UNIT, Tag.NEXT, Tag.YEARS, Tag.AFTER, Tag.OCCASION, Tag.STARTS)
    for phrase in (*clause.phrases(LENGTH), *clause.phrases(WHEN, lambda when: is_year(when) or when == TODAY)):
        clause.allowed.update(phrase.indices)
    calendar, origin = calendar_of(clause, origin), leaning(origin, Lean.PAST)
    is_by_the_sun = term is Term.KHUMS and calendar not in (None, HIJRI)
    when = Anniversary(origin, calendar) if is_by_the_sun else TermEnd(term, origin)
    return Reading(WhichDay(when, where=where_of(clause)), Bears.ANYTHING)


def _term(clause: Clause) -> Term | None:
    """By its name, or after a birth or a death by its number."""
    sentence = clause.sentence
    dated = {
        index
        for phrase in clause.phrases(
            WHEN, lambda when: not (isinstance(when, Dated) and when.month is None) and not isinstance(when, Named)
        )
        for index in phrase.indices
    }
    named = [
        index for index in clause.find(Tag.TERM, story=True) if index not in dated or sentence[index].has(Tag.OCCASION)
    ]
    numbered = [
        index
        for index in clause.scope
        if index not in dated
        and sentence[index].number in _TERMS_BY_DAY
        and (sentence[index].has(Tag.ORDINAL) or sentence[index].number == 40)
    ]
    if not named and not (numbered and clause.has(Tag.DIED, Tag.BORN, story=True)):
        return None
    if all(sentence[index].doubtful for index in named) and not clause.has(
        Tag.DIED, Tag.BORN, Tag.UNIT, Tag.WHEN, story=True
    ):
        return None
    clause.hold(*named, *numbered)
    clause.cues.update((*named, *numbered))
    return Term(sentence[named[-1]].values(Tag.TERM)[0]) if named else _TERMS_BY_DAY[sentence[numbered[0]].number or 0]


@kind(LENGTH)
def day_after_a_length(clause: Clause) -> Reading | None:
    """A start and a length that stand apart: "I arrived on 5 March on a 90-day visa. When does it end?\""""
    if not clause.has(Tag.WHEN, Tag.DATE, Tag.WHAT) or (
        clause.has(Tag.HOW_MANY) and not clause.has(Tag.WHEN, Tag.DATE)
    ):
        return None
    sentence = clause.sentence
    lengths = [
        phrase
        for phrase in clause.phrases(LENGTH, lambda length: not length.minutes)
        if any(
            (word.number is not None and not word.has(Tag.ORDINAL)) or word.has(Tag.DURATION)
            for word in sentence.words[phrase.start : phrase.end]
        )
    ]
    if len(lengths) != 1:
        return None
    length: Length = clause.use(lengths[0])
    origin = clause.take(WHEN, lambda when: not is_span(when), prefer=lambda when: when != TODAY)
    is_to_an_end = clause.cue(Tag.ENDS, Tag.LAPSES, Tag.UNTIL, Tag.FINAL)
    if origin is None or not (is_to_an_end or (clause.cue(Tag.AFTER, story=True) and clause.has(Tag.DATE, Tag.WHEN))):
        return None
    if clause.has(Tag.BEFORE) and not is_to_an_end:
        return None
    clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY)
    _asks_for_a_date(clause)
    clause.allow(Tag.STARTS, Tag.UNIT, Tag.AFTER, Tag.DIED, Tag.BORN, Tag.LENGTH)
    origin = leaning(origin, Lean.PAST) if clause.has(Tag.PAST, story=True) else origin
    question = WhichDay(shifted(sentence, origin, length), targets_of(clause, origin), where=where_of(clause))
    return Reading(question, Bears.ANYTHING)


@kind(Tag.OCCASIONS, DAYS)
def which_days(clause: Clause) -> Reading | None:
    """The coming occasions or holidays, or those of a span."""
    days = None if clause.cue(Tag.OCCASIONS) and not clause.has(Tag.HOLIDAY) else clause.take(DAYS)
    if (
        (days is None and not clause.has(Tag.OCCASIONS))
        or days == FASTS
        or (clause.has(Tag.HOW_MANY) and _counts(clause))
    ):
        return None
    span = day_of(clause, is_span if days else None, Lean.AHEAD)
    is_asked = clause.cue(Tag.WHEN, Tag.ASK) | _asks_for_a_date(clause)
    is_next = clause.cue(Tag.NEXT)
    if isinstance(days, Weekdays) and (not isinstance(span, Between | Named) or not is_asked):
        return None
    if days is not None and not (is_asked or is_next or span or isinstance(days, Holidays)):
        return None
    is_vague = all(clause.sentence[index].doubtful for index in clause.find(Tag.OCCASIONS)) and not clause.has(
        Tag.CALENDAR
    )
    if (days is None and is_vague and clause.find(Tag.OCCASIONS) and len(clause.sentence) > 2) or (
        isinstance(days, Weekend) and not clause.has(Tag.WHEN, Tag.DATE)
    ):
        return None
    clause.allow(Tag.CALENDAR, Tag.LEFT, Tag.UNTIL)
    allow_today(clause)
    where = where_of(clause)
    return Reading(
        WhichDays(days, span, where=where),
        Bears.A_STORY if clause.has(Tag.WHEN, Tag.DATE) or is_next else Bears.NOTHING,
    )


@kind(Tag.FAST)
def when_fasting_starts(clause: Clause) -> Reading | None:
    word = clause.word(Tag.FAST)
    is_the_month = word is not None and "ramadan" in word.values(Tag.OCCASION)
    if not (word and (clause.cue(Tag.STARTS) or is_the_month)) or clause.has(Tag.WHAT_TIME, Tag.TIME, Tag.HOW_MANY):
        return None
    year = clause.take(WHEN, is_year)
    clause.cue(Tag.WHEN, Tag.ASK)
    _asks_for_a_date(clause)
    question = WhichDay(Named("ramadan", year), targets_of(clause), where=where_of(clause))
    return Reading(question, Bears.NEIGHBOURS if clause.has(Tag.WHEN, Tag.DATE) else Bears.NOTHING)
