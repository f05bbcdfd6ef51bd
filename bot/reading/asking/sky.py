"""The qibla and the Moon."""

from bot.meaning.subjects import Moon, Phase, Qibla
from bot.meaning.when import HIJRI, TODAY, Dated, Lean, Named, Night, When, days_from_today
from bot.reading.asking.slots import day_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import WHEN
from bot.reading.grammar.within import is_month, is_span
from bot.reading.places import PLACE
from bot.reading.words import Tag

_MAKKAH_ID = 104515


@kind(Tag.QIBLA, Tag.DIRECTION)
def qibla(clause: Clause) -> Reading | None:
    name = clause.word(Tag.QIBLA)
    has_direction = clause.cue(Tag.DIRECTION, Tag.DEGREES)
    is_sure_direction = any(not clause.sentence[index].doubtful for index in clause.find(Tag.DIRECTION))
    to_makkah = clause.phrases(PLACE, lambda where: where.place and where.place.city_id == _MAKKAH_ID)
    if name is None and not clause.has(Tag.QIBLA):
        if to_makkah and is_sure_direction:
            clause.use(to_makkah[0])
        elif not (is_sure_direction and clause.word(Tag.PRAYERS)) or clause.has(Tag.WHEN, Tag.TIME):
            return None
    is_asked = clause.cue(Tag.ASK, Tag.HOW_MANY, Tag.WHEN) or has_direction
    clause.allow(Tag.PRAYERS, Tag.QIBLA, Tag.TIME, Tag.CONVERT, Tag.NOT, Tag.SUN)
    day = day_of(clause, lambda when: not is_span(when), Lean.AHEAD)
    is_sure = has_direction or (name is not None and not name.doubtful)
    bears = (
        Bears.ANYTHING
        if has_direction and name
        else Bears.A_WORD
        if is_sure
        else Bears.NEIGHBOURS
        if is_asked
        else Bears.NOTHING
    )
    return Reading(Qibla(day or TODAY, where=where_of(clause, is_needed=True)), bears)


@kind(Tag.MOON, Tag.PHASE)
def moon(clause: Clause) -> Reading | None:
    sentence = clause.sentence
    named = [index for index in clause.find(Tag.PHASE, Tag.MOON)]
    phases = [sentence[index].values(Tag.PHASE)[0] for index in clause.find(Tag.PHASE)]
    is_detailed = (clause.has(Tag.SEEN, Tag.AGE) and not clause.has(Tag.BORN)) or len(named) > 1
    is_month_word = all(sentence[index].has(Tag.UNIT) for index in named) and bool(named)  # Persian ماه
    asks_date = any(sentence[index + 1].has(Tag.OF) for index in named) and clause.has(Tag.HOW_MANY)
    if not phases and asks_date and not clause.has(Tag.AGE, Tag.UNIT, Tag.TIME, Tag.WHEN, Tag.SEEN):
        return None
    if not phases and not is_detailed and not clause.message.implied:
        is_of_a_night = clause.phrases(
            WHEN, lambda when: isinstance(when, Night) or when in (TODAY, days_from_today(1))
        )
        if clause.has(Tag.DATE, Tag.CALENDAR, Tag.PAGE, Tag.CONVERT) or (
            is_month_word and (not is_of_a_night or clause.has(Tag.HOW_MANY))
        ):
            return None
    if named:
        own = next((index for index in named if not sentence[index].has(Tag.UNIT)), named[0])
        clause.hold(own)
        clause.cite(*named)
    is_seen = clause.cue(Tag.SEEN)
    is_asked = clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.AGE, Tag.WHETHER, Tag.TIME, Tag.WHAT_TIME)
    when = day_of(clause, lambda when: not ("full" in phases and isinstance(when, Dated) and when.month is None))
    clause.allowed.update(index for index in clause.scope if "full" in phases and sentence[index].number == 14)
    clause.allow(
        Tag.NEXT,
        Tag.DATE,
        Tag.UNIT,
        Tag.DIRECTION,
        Tag.STARTS,
        Tag.WHICH_EID,
        Tag.YET,
        Tag.NIGHT,
        Tag.BORN,
        Tag.SUN,
        Tag.PRAYER,
        Tag.LEFT,
        Tag.UNTIL,
        Tag.SINCE,
        Tag.CALENDAR,
        Tag.NOT,
    )
    when = _evening(when)
    is_of_month = isinstance(when, Named) or (isinstance(when, Dated) and when.calendar == HIJRI and is_month(when))
    phase = next((Phase(phase) for phase in phases if phase != "any"), None)
    phase = Phase.CRESCENT if phase is not Phase.FULL and (is_of_month or is_seen) and "any" not in phases else phase
    is_sure = any(not sentence[index].doubtful for index in named)
    bears = (
        Bears.A_WORD
        if is_detailed and is_asked
        else Bears.NEIGHBOURS
        if is_detailed or (is_sure and is_asked)
        else Bears.NOTHING
    )
    return Reading(Moon(when, phase, where=where_of(clause, is_needed=is_sure or is_detailed)), bears)


def _evening(when: When | None) -> When | None:
    """Tonight is today's evening."""
    return next(
        (days_from_today(offset) for offset in range(-2, 3) if when == Night(days_from_today(offset + 1))), when
    )
