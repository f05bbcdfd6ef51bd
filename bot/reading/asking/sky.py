"""The qibla and the Moon."""

from bot.meaning.subjects import Moon, Phase, Qibla
from bot.meaning.when import HIJRI, TODAY, Dated, Lean, Named, Night, When, Whole, days_from_today
from bot.reading.asking.slots import asks_for_the_moons_date, day_of, where_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import WHEN
from bot.reading.grammar.within import is_month, is_span
from bot.reading.places import PLACE
from bot.reading.words import Tag

_MAKKAH_ID = 104515
_FULL_MOON_DAY = 14
_AFTER_DARK = ("maghrib", "iftar", "isha", "sehri", "fajr")  # "will it be seen after Maghrib"
_BESIDE_THE_MOON = (
    Tag.NEXT, Tag.DATE, Tag.UNIT, Tag.DIRECTION, Tag.STARTS, Tag.WHICH_EID, Tag.YET, Tag.NIGHT, Tag.BORN, Tag.SUN,
    Tag.LEFT, Tag.UNTIL, Tag.SINCE, Tag.CALENDAR, Tag.NOT,
)  # fmt: skip


@kind(Tag.QIBLA, Tag.DIRECTION)
def qibla(clause: Clause) -> Reading | None:
    has_direction = clause.cue(Tag.DIRECTION, Tag.DEGREES)
    name = clause.word(Tag.QIBLA, story=has_direction)
    if name is None and not _is_described(clause):
        return None
    is_asked = clause.cue(Tag.ASK, Tag.HOW_MANY, Tag.WHEN)
    clause.allow(Tag.PRAYERS, Tag.QIBLA, Tag.TIME, Tag.CONVERT, Tag.NOT, Tag.SUN)
    day = day_of(clause, lambda when: not is_span(when), Lean.AHEAD)
    if name is None:
        bears = Bears.A_WORD if clause.has(Tag.PRAYERS) else Bears.A_STORY
    elif has_direction:
        bears = Bears.ANYTHING
    else:
        bears = Bears.A_WORD if not name.doubtful else Bears.NEIGHBOURS if is_asked else Bears.NOTHING
    return Reading(Qibla(day or TODAY, where=where_of(clause, is_needed=True)), bears)


def _is_described(clause: Clause) -> bool:
    """As the direction of Makkah, or of prayer."""
    if not clause.has_sure(Tag.DIRECTION):
        return False
    if to_makkah := clause.phrases(PLACE, lambda where: where.place and where.place.city_id == _MAKKAH_ID):
        return bool(clause.use(to_makkah[0]))
    return bool(clause.word(Tag.PRAYERS)) and not clause.has(Tag.WHEN, Tag.TIME)


@kind(Tag.MOON, Tag.PHASE)
def moon(clause: Clause) -> Reading | None:
    sentence, named = clause.sentence, clause.find(Tag.PHASE, Tag.MOON)
    phases = [word.values(Tag.PHASE)[0] for word in clause.words(Tag.PHASE)]
    is_detailed = (clause.has(Tag.SEEN, Tag.AGE) and not clause.has(Tag.BORN)) or len(named) > 1
    phases += [Phase.FULL] * clause.cue(Tag.TURN)  # "when is the Moon complete"
    if clause.phrases(WHEN, lambda when: isinstance(when, Named) and when.key == "white_days"):
        return None  # they are counted by the Moon
    if not (phases or is_detailed or clause.message.implied) and _is_of_the_calendar(clause):
        return None
    if named:
        clause.hold(next((index for index in named if not sentence[index].has(Tag.UNIT)), named[0]))
        clause.cite(*named)
    is_seen = clause.cue(Tag.SEEN)
    is_asked = clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.AGE, Tag.WHETHER, Tag.TIME, Tag.WHAT_TIME)
    is_full = Phase.FULL in phases  # چودھویں کا چاند names no day of the month
    when = _evening(day_of(clause, lambda when: not (is_full and isinstance(when, Dated) and when.month is None)))
    clause.allow_words(lambda word: is_full and word.number == _FULL_MOON_DAY)
    clause.allow(*_BESIDE_THE_MOON)
    clause.allow_words(lambda word: word.value(Tag.PRAYER) in _AFTER_DARK)
    phase = next((Phase(phase) for phase in phases if phase != "any"), None)
    if phase is not Phase.FULL and "any" not in phases and (is_seen or _opens_with_a_crescent(when)):
        phase = Phase.CRESCENT
    if phase is not Phase.FULL and isinstance(when, Whole) and is_month(when) and when.step == 1:
        when = None  # next month's moon is the next one
    is_sure = any(not sentence[index].doubtful for index in named)
    if is_detailed:
        bears = Bears.A_WORD if is_asked else Bears.NEIGHBOURS
    else:
        bears = Bears.NEIGHBOURS if is_sure and is_asked else Bears.NOTHING
    return Reading(Moon(when, phase, where=where_of(clause, is_needed=is_sure or is_detailed)), bears)


def _is_of_the_calendar(clause: Clause) -> bool:
    """The Moon's date is the Hijri date, and Persian ماه is the month unless it is tonight's."""
    if clause.has(Tag.DATE, Tag.CALENDAR, Tag.PAGE, Tag.CONVERT):
        return True
    if not all(word.has(Tag.UNIT) for word in clause.words(Tag.MOON)):
        return asks_for_the_moons_date(clause) and not clause.has(Tag.WHEN)
    nights = clause.phrases(WHEN, lambda when: isinstance(when, Night) or when in (TODAY, days_from_today(1)))
    return not nights or clause.has(Tag.HOW_MANY)


def _opens_with_a_crescent(when: When | None) -> bool:
    return isinstance(when, Named) or (isinstance(when, Dated) and when.calendar == HIJRI and is_month(when))


def _evening(when: When | None) -> When | None:
    """Tonight is today's evening."""
    evenings = (days_from_today(offset) for offset in range(-2, 3) if when == Night(days_from_today(offset + 1)))
    return next(evenings, when)
