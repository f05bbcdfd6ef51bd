"""Requests to show the working, for a question asked with it or for the one before; and doubts about an answer."""

from bot.meaning.moments import At, Sign
from bot.meaning.mosque import MatchBoard
from bot.meaning.questions import TimesQuestion
from bot.meaning.subjects import Explain, Qibla, Worked
from bot.meaning.trees import first
from bot.meaning.when import HIJRI, TODAY
from bot.reading.asking.slots import allow_today, asks_which, day_of, last_day, targets_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import CLOCK, MOMENT, WHEN
from bot.reading.words import Tag


@kind(Tag.EXPLAIN, Tag.METHOD)
def explain(clause: Clause) -> Reading | None:
    sentence = clause.sentence
    is_sure = any(not sentence[index].doubtful for index in clause.find(Tag.EXPLAIN, Tag.METHOD))
    if not (is_sure or clause.has(Tag.EXPLAIN)):
        return None
    named = clause.word(Tag.METHOD)
    clause.cue(Tag.EXPLAIN)
    moment, when = clause.take(MOMENT), day_of(clause)
    sign: Sign | None = getattr(moment, "sign", None)
    target = next((target for target in targets_of(clause, when) if target not in ("all", "unconvertible")), None)
    method = named.values(Tag.METHOD)[0] if named else "julian_day" if target == "julian_day" else None
    if clause.cue(Tag.QIBLA):
        subject = Worked.QIBLA
    elif clause.cue(Tag.PRAYERS, Tag.SUN, Tag.TIME) or moment:
        subject = Worked.PRAYER_TIMES
    else:
        subject = Worked.WEEKDAY if clause.cue(Tag.WEEKDAY_NOUN) or asks_which(clause, "day") else Worked.DATE
    has_subject = when is not None or subject is not Worked.DATE or clause.cue(Tag.DATE)
    clause.cue(Tag.ASK, Tag.CONVERT, Tag.WHEN, Tag.HOW_MANY, Tag.DATE, Tag.DIRECTION, Tag.WEEKDAY_NOUN)
    clause.allow(Tag.CHRONOLOGY, Tag.BETWEEN, Tag.UNIT, Tag.PAGE, Tag.WEEKDAY, Tag.STARTS)
    where, last = where_of(clause), clause.last
    if not has_subject and last is not None:
        subject = (
            Worked.QIBLA
            if isinstance(last, Qibla)
            else Worked.PRAYER_TIMES
            if isinstance(last, TimesQuestion)
            else getattr(last, "subject", subject)
        )
        when, where, at = last_day(clause), where or last.where, first(At, last)
        sign, target = at.sign if at else None, target or next(iter(getattr(last, "targets", ())), None)
    bears = Bears.ANYTHING if when and is_sure else Bears.A_WORD if has_subject else Bears.NOTHING
    return Reading(Explain(subject, when or TODAY, target, method, sign, where=where), bears)


@kind(Tag.MISMATCH, Tag.WHY)
def mismatch(clause: Clause) -> Reading | None:
    """As in "why is your date a day off", or "the times are wrong for my mosque"."""
    sentence, asks_why = clause.sentence, clause.cue(Tag.WHY)
    is_sure = any(not sentence[index].doubtful for index in clause.find(Tag.MISMATCH))
    if not (is_sure or (asks_why and clause.has(Tag.MISMATCH, Tag.BETWEEN))) or clause.phrases(CLOCK):
        return None
    if clause.phrases(WHEN, lambda when: getattr(when, "day", None)):
        return None
    clause.cue(Tag.MISMATCH, Tag.BETWEEN, story=True)
    targets = targets_of(clause)
    if clause.has(Tag.PRAYER, Tag.PRAYERS, story=True):
        request = MatchBoard() if asks_why or clause.has(Tag.TIME, Tag.MOSQUE, story=True) else None
    else:
        is_of_dates = targets == (HIJRI,) or (
            not targets and clause.has(Tag.DATE, Tag.OCCASION, Tag.PAGE, Tag.PHASE, story=True)
        )
        request = Explain(Worked.AUTHORITY) if is_of_dates else None
    clause.cite(*clause.scope)
    allow_today(clause)
    is_clean = not clause.has(Tag.OFF_TOPIC, story=True)
    return Reading(request, Bears.ANYTHING) if request and is_clean else None
