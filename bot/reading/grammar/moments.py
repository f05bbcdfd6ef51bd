"""The times of a day that have names: prayers, their jamaats, and the Sun's other signs."""

from bot.meaning.jamaat import Congregation
from bot.meaning.moments import At, Equinox, Jamaat, Moment, Offset, Sign
from bot.meaning.when import Length
from bot.reading.chart import Match, rule
from bot.reading.grammar.parts import MOMENT
from bot.reading.words import Tag, Word

_SIGNS = {sign.value: sign for sign in Sign}
_CONGREGATIONS = {each.value: each for each in Congregation}


@rule(MOMENT, "prayers* name:prayer", "name:prayer of? prayers of? prayers?")
def prayer(at: Match, name: Word) -> Moment | None:
    """المغرب after "in" is the country."""
    if name.has(Tag.COUNTRY) and at.words[0] is name and at.before.has(Tag.IN, Tag.CLOCK_OF) and at.before.text:
        return None
    if name.has(Tag.HALF_DAY) and at.words[0] is name and at.before.digits and at.after.has(Tag.CLOCK_OF):
        return None  # 3 العصر بتوقيت نيويورك
    return None if name.has(Tag.CONGREGATION) else At(Sign(name.values(Tag.PRAYER)[0]))


@rule(MOMENT, "prayers? name:sun", "name:sun of? prayers")
def sign(at: Match, name: Word) -> Moment | None:
    found = _SIGNS.get(name.values(Tag.SUN)[0])
    return At(found) if found else None


@rule(MOMENT, "prayers? name:congregation of? prayers?")
def congregation(at: Match, name: Word) -> Moment | None:
    return None if at.words[-1].has(Tag.OF) else Jamaat(_CONGREGATIONS.get(name.values(Tag.CONGREGATION)[0]))


@rule(MOMENT, "congregation=any of|in|to? MOMENT", "MOMENT of? congregation=any")
def jamaat_of(at: Match, moment: Moment) -> Moment | None:
    if isinstance(moment, At) and moment.sign in _CONGREGATIONS:
        return Jamaat(_CONGREGATIONS[moment.sign])
    return moment if isinstance(moment, Jamaat) and moment.congregation else None


@rule(MOMENT, "prayers of? name:occasion", "name:occasion of? prayers|congregation=any")
def eid_prayer(at: Match, name: Word) -> Moment | None:
    is_eid = all(key.startswith("eid_al_") for key in name.values(Tag.OCCASION))
    return Jamaat(Congregation.EID) if is_eid and not at.after.text.endswith(("times", "timings")) else None


@rule(MOMENT, "equinox")
def equinox(at: Match) -> Moment:
    return Equinox()


@rule(
    MOMENT,
    "LENGTH side:after|before from|filler|to? MOMENT",
    "MOMENT from_after|of LENGTH side:after|before",
    "side:after|before from? MOMENT in|to LENGTH",
    "side:after|before LENGTH from|of MOMENT",
)
def offset(at: Match, moment: Moment, length: Length, side: Word) -> Moment | None:
    if length != Length(minutes=length.minutes) or isinstance(moment, Offset):
        return None
    return Offset(moment, -length.minutes if side.has(Tag.BEFORE) else length.minutes)
