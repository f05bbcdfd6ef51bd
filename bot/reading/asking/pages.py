"""Requests for a picture or a file: a month's calendar, a timetable, a calendar file."""

from bot.meaning.subjects import CalendarFile, Events, MonthCalendar, Timetable
from bot.meaning.when import TODAY, Dated, Named, Unit, When, Whole
from bot.reading.asking.slots import calendar_of, day_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import MOMENT, marks
from bot.reading.grammar.named import RAMADAN
from bot.reading.grammar.within import is_month, is_span, is_year
from bot.reading.words import Tag


@kind(Tag.PAGE)
def month_calendar(clause: Clause) -> Reading | None:
    """As against a day "in the Persian calendar"."""
    sentence, is_command = clause.sentence, bool(clause.message.implied)
    if not is_command and (
        not clause.word(Tag.PAGE) or clause.has(Tag.DATE, Tag.CONVERT, Tag.OCCASIONS, Tag.PRAYERS, Tag.PRAYER)
    ):
        return None
    when = day_of(clause, None if is_command else lambda when: is_month(when) or is_year(when))
    named = clause.find(Tag.CALENDAR)
    is_wanted_in = named and all(
        marks.is_wanted(sentence, index) and not sentence[index - 1].has(Tag.OF) for index in named
    )
    if (is_wanted_in and not is_command and abs(named[0] - clause.taken[0].start) == 1) or set(
        sentence.all_of(Tag.CALENDAR)
    ) & set(marks.TARGETS_ONLY):
        return None
    calendar = calendar_of(clause, when)
    clause.cue(Tag.ASK, Tag.PAGE)
    clause.allow(Tag.UNIT, Tag.SEEN, Tag.STILL, Tag.PDF, Tag.TIMETABLE, Tag.REPEAT)
    if calendar and (when is None or isinstance(when, Whole)):
        when, calendar = Whole(when.unit if when else Unit.MONTH, when.step if when else 0, calendar), None
    own = getattr(when, "calendar", None)
    question = MonthCalendar(when, None if calendar == own else calendar, where=where_of(clause))
    return Reading(
        question,
        Bears.NEIGHBOURS
        if (isinstance(when, Dated) or calendar) and not clause.has(Tag.IN_AFTER, Tag.STOP)
        else Bears.A_STORY
        if when
        else Bears.NOTHING,
    )


@kind(Tag.TIMETABLE, Tag.PRAYERS, MOMENT)
def timetable(clause: Clause) -> Reading | None:
    is_named = bool(clause.word(Tag.TIMETABLE)) or Tag.TIMETABLE in clause.message.implied
    signs = (
        [clause.use(phrase) for phrase in clause.phrases(MOMENT)]
        if is_named or len(clause.phrases(MOMENT)) > 1 or clause.has(Tag.PDF)
        else []
    )
    of_prayers = clause.cue(Tag.PRAYERS) or len(signs) > 1
    when: When | None = day_of(
        clause, lambda when: is_span(when) or isinstance(when, Named) or bool(clause.message.implied)
    )
    is_monthly = clause.cue(Tag.REPEAT, value="monthly") | clause.cue(Tag.UNIT, value="month") | clause.has(Tag.PDF)
    is_timed = clause.cue(Tag.TIME, Tag.PAGE, Tag.WHEN)
    is_long = is_monthly or is_span(when)
    if not (
        (is_named and (is_long or signs or not of_prayers or clause.message.implied))
        or (of_prayers and is_long and (is_timed or is_monthly))
    ):
        return None
    if (
        is_named
        and clause.taken
        and clause.sentence[clause.taken[0].start].doubtful
        and not (of_prayers or signs or when == RAMADAN or clause.has(Tag.FAST))
        and when is not None
    ):
        return None
    clause.cue(Tag.ASK, Tag.TIMETABLE)
    clause.allow(Tag.SCHOOL, Tag.MOSQUE, Tag.CONGREGATION)
    is_fasting = clause.cue(Tag.FAST) or any(getattr(sign, "sign", None) in ("sehri", "iftar") for sign in signs)
    question = Timetable(
        when, calendar_of(clause, when), is_fasting, clause.cue(Tag.PDF), where=where_of(clause, is_needed=True)
    )
    return Reading(question, Bears.A_WORD if of_prayers or when else Bears.NOTHING)


@kind(Tag.ICS)
def calendar_file(clause: Clause) -> Reading | None:
    clause.word(Tag.ICS)
    events = (
        Events.OCCASIONS
        if clause.cue(Tag.OCCASIONS, Tag.HOLIDAY)
        else Events.PRAYERS
        if clause.cue(Tag.PRAYERS, Tag.TIME)
        else None
    )
    clause.cue(Tag.ASK, Tag.ICS)
    clause.allow(Tag.CALENDAR, Tag.PAGE, Tag.UNIT, Tag.TIME, Tag.DATE, Tag.AFTER, Tag.TIMETABLE, Tag.PRAYER)
    question = CalendarFile(events, day_of(clause) or TODAY, where=where_of(clause))
    return Reading(question, Bears.A_WORD if events else Bears.NOTHING)
