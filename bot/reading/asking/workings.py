"""Requests to show the working, for a question asked with it or for the one before; and doubts about an answer."""

from bot.meaning import Request
from bot.meaning.moments import At
from bot.meaning.mosque import MatchBoard
from bot.meaning.questions import Question, TimesQuestion, WhichDay
from bot.meaning.subjects import Explain, Qibla, Worked
from bot.meaning.trees import first
from bot.meaning.when import HIJRI, TODAY, Dated
from bot.reading.asking.slots import asks_which, day_of, last_day, targets_of, where_of
from bot.reading.asking.times.slots import sign_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.grammar.within import is_month
from bot.reading.words import Tag


@kind(Tag.EXPLAIN, Tag.METHOD)
def explain(clause: Clause) -> Reading | None:
    is_sure = clause.has_sure(Tag.EXPLAIN, Tag.METHOD)
    if not (is_sure or clause.has(Tag.EXPLAIN)):
        return None
    named = clause.word(Tag.METHOD)
    clause.cue(Tag.EXPLAIN)
    moment, when = clause.take(MOMENT), day_of(clause)
    sign = sign_of(moment)
    target = next((target for target in targets_of(clause, when) if target not in ("all", "unconvertible")), None)
    method = named.values(Tag.METHOD)[0] if named else "julian_day" if target == "julian_day" else None
    if clause.cue(Tag.QIBLA):
        subject = Worked.QIBLA
    elif clause.cue(Tag.PRAYERS, Tag.SUN, Tag.TIME) or moment:
        subject = Worked.PRAYER_TIMES
    else:
        subject = Worked.WEEKDAY if clause.cue(Tag.WEEKDAY_NOUN) or asks_which(clause, "day") else Worked.DATE
    is_led = moment and clause.find(Tag.EXPLAIN)[:1] <= [clause.taken[0].start]  # not in "Asr, working late"
    if subject is Worked.PRAYER_TIMES and not (is_sure or clause.has(Tag.TIME, Tag.SUN) or is_led):
        return None  # how to pray
    if is_month(when) and not (is_sure or target):
        return None  # "how do I explain Ramadan"
    has_subject = target or when is not None or subject is not Worked.DATE or clause.cue(Tag.DATE)
    clause.cue(Tag.ASK, Tag.CONVERT, Tag.WHEN, Tag.HOW_MANY, Tag.DATE, Tag.DIRECTION, Tag.WEEKDAY_NOUN)
    clause.allow(Tag.CHRONOLOGY, Tag.BETWEEN, Tag.UNIT, Tag.PAGE, Tag.WEEKDAY, Tag.STARTS)
    where, last = where_of(clause), clause.last
    if not has_subject and last is not None:
        subject, when, where = _subject_of(last), last_day(clause), where or last.where
        sign, target = (
            sign_of(first(At, last)),
            target or next(iter(last.targets if isinstance(last, WhichDay) else ()), None),
        )
    bears = Bears.ANYTHING if when and is_sure else Bears.A_WORD if has_subject else Bears.NOTHING
    return Reading(Explain(subject, when or TODAY, target, method, sign, where=where), bears)


def _subject_of(question: Question) -> Worked:
    match question:
        case Qibla():
            return Worked.QIBLA
        case TimesQuestion():
            return Worked.PRAYER_TIMES
        case Explain():
            return question.subject
    return Worked.DATE


@kind(Tag.MISMATCH, Tag.WHY)
def mismatch(clause: Clause) -> Reading | None:
    """As in "why is your date a day off", or "the times are wrong for my mosque"."""
    asks_why = clause.cue(Tag.WHY)
    if not (clause.has_sure(Tag.MISMATCH) or (asks_why and clause.has(Tag.MISMATCH, Tag.BETWEEN))):
        return None
    has_figures = clause.phrases(CLOCK) or clause.phrases(WHEN, lambda when: isinstance(when, Dated) and when.day)
    if has_figures or clause.has(Tag.OFF_TOPIC, story=True) or (request := _doubt(clause, asks_why)) is None:
        return None
    clause.cue(Tag.MISMATCH, Tag.BETWEEN, story=True)
    clause.cite(*clause.scope)
    return Reading(request, Bears.ANYTHING)


def _doubt(clause: Clause, asks_why: bool) -> Request | None:
    if clause.has(Tag.PRAYER, Tag.PRAYERS, story=True):
        return MatchBoard() if asks_why or clause.has(Tag.TIME, Tag.MOSQUE, story=True) else None
    targets = targets_of(clause)
    names_dates = clause.has(Tag.DATE, Tag.OCCASION, Tag.PAGE, Tag.PHASE, story=True)
    return Explain(Worked.AUTHORITY) if targets == (HIJRI,) or (names_dates and not targets) else None
