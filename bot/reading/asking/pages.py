"""Requests for a picture or a file: a month's calendar, a timetable, a calendar file."""

from bot.meaning.subjects import CalendarFile, Events, MonthCalendar, Timetable
from bot.meaning.when import TODAY, Dated, Named, Unit, When, Whole
from bot.reading.asking.slots import calendar_of, day_of, where_of
from bot.reading.asking.times.slots import OF_THE_FAST, sign_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import MOMENT, marks
from bot.reading.grammar.named import is_ramadan
from bot.reading.grammar.within import is_month, is_span, is_year
from bot.reading.words import Tag


@kind(Tag.PAGE)
def month_calendar(clause: Clause) -> Reading | None:
    """As against a day "in the Persian calendar"."""
    is_command = bool(clause.message.implied)
    asks_otherwise = clause.has(Tag.DATE, Tag.CONVERT, Tag.OCCASIONS, Tag.PRAYERS, Tag.PRAYER)
    if not is_command and (not clause.word(Tag.PAGE) or asks_otherwise or _is_a_target(clause)):
        return None
    if not set(clause.sentence.all_of(Tag.CALENDAR)).isdisjoint(marks.TARGETS_ONLY):
        return None
    when = day_of(clause, None if is_command else lambda when: is_month(when) or is_year(when))
    calendar = calendar_of(clause, when)
    clause.cue(Tag.ASK, Tag.PAGE)
    clause.allow(Tag.UNIT, Tag.SEEN, Tag.STILL, Tag.PDF, Tag.TIMETABLE, Tag.REPEAT)
    if calendar and (when is None or isinstance(when, Whole)):
        when, calendar = Whole(when.unit if when else Unit.MONTH, when.step if when else 0, calendar), None
    is_its_own = isinstance(when, Dated | Whole) and when.calendar == calendar
    question = MonthCalendar(when, None if is_its_own else calendar, where=where_of(clause))
    is_named = (isinstance(when, Dated) or calendar) and not clause.has(Tag.IN_AFTER, Tag.STOP)
    return Reading(question, Bears.NEIGHBOURS if is_named else Bears.A_STORY if when else Bears.NOTHING)


def _is_a_target(clause: Clause) -> bool:
    sentence, named = clause.sentence, clause.find(Tag.CALENDAR)
    is_wanted = all(marks.is_wanted(sentence, index) and not sentence[index - 1].has(Tag.OF) for index in named)
    return bool(named) and is_wanted and abs(named[0] - clause.taken[0].start) == 1


@kind(Tag.TIMETABLE, Tag.PRAYERS, MOMENT)
def timetable(clause: Clause) -> Reading | None:
    name, moments, is_command = clause.word(Tag.TIMETABLE), clause.phrases(MOMENT), bool(clause.message.implied)
    signs = [sign_of(clause.use(each)) for each in moments if name or len(moments) > 1 or clause.has(Tag.PDF)]
    of_prayers, of_fasts = clause.cue(Tag.PRAYERS) or len(signs) > 1, not set(signs).isdisjoint(OF_THE_FAST)
    when: When | None = day_of(clause, lambda when: is_command or is_span(when) or isinstance(when, Named))
    is_monthly = clause.cue(Tag.REPEAT, value="monthly") | clause.cue(Tag.UNIT, value="month") | clause.has(Tag.PDF)
    is_timed, is_long = clause.cue(Tag.TIME, Tag.PAGE, Tag.WHEN), is_monthly or is_span(when)
    if name is None:
        is_asked = of_prayers and is_long and (is_timed or is_monthly)
    elif name.doubtful and (when or signs):  # "schedule", "chart"
        is_ours = of_prayers or of_fasts or is_ramadan(when) or clause.has(Tag.FAST)
        is_asked = is_ours and (is_long or bool(signs) or not of_prayers) and not clause.has(Tag.DAYS)
    else:
        is_asked = is_long or bool(signs) or not of_prayers or is_command
    if not is_asked:
        return None
    clause.cue(Tag.ASK, Tag.TIMETABLE)
    clause.allow(Tag.SCHOOL, Tag.MOSQUE, Tag.CONGREGATION)
    is_fasting, calendar = clause.cue(Tag.FAST) or of_fasts, calendar_of(clause, when)
    question = Timetable(when, calendar, is_fasting, clause.cue(Tag.PDF), where=where_of(clause, is_needed=True))
    return Reading(question, Bears.A_WORD if of_prayers or when else Bears.NOTHING)


@kind(Tag.ICS)
def calendar_file(clause: Clause) -> Reading | None:
    clause.word(Tag.ICS)
    events = None
    if clause.cue(Tag.OCCASIONS, Tag.HOLIDAY):
        events = Events.OCCASIONS
    elif clause.cue(Tag.PRAYERS, Tag.TIME):
        events = Events.PRAYERS
    clause.cue(Tag.ASK, Tag.ICS)
    clause.allow(Tag.CALENDAR, Tag.PAGE, Tag.UNIT, Tag.TIME, Tag.DATE, Tag.AFTER, Tag.TIMETABLE, Tag.PRAYER)
    question = CalendarFile(events, day_of(clause) or TODAY, where=where_of(clause))
    return Reading(question, Bears.A_WORD if events else Bears.NOTHING)
