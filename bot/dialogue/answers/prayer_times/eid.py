"""What to say when the times of a fast are asked for a day that is, or may be, Eid."""

from bot.dialogue.context import Context
from bot.dialogue.wording.civil_day import civil_day
from bot.dialogue.wording.hijri_notes import basis_label
from bot.model.almanac import RAMADAN, Almanac
from engine.months import OCCASIONS, Basis

_EIDS = {(eid.month, eid.day): eid.key for eid in (OCCASIONS["eid_al_fitr"], OCCASIONS["eid_al_adha"])}


def is_surely_eid(almanac: Almanac, jdn: int) -> bool:
    if not (hijri := almanac.hijri).covers(jdn):
        return False
    year, month, day = hijri.from_jdn(jdn)
    return (month, day) in _EIDS and not (hijri.is_forecast(year, month) or hijri.basis(year, month) is Basis.TABULAR)


def eid_notes(context: Context, jdn: int) -> list[str]:
    """Empty on any other day."""
    almanac, words, hijri = context.almanac, context.words, context.almanac.hijri
    if not hijri.covers(jdn) or not hijri.covers(jdn + 1):
        return []
    year, month, number = hijri.from_jdn(jdn)
    if eid := _EIDS.get((month, number)):
        key = "prayer-is-eid" if is_surely_eid(almanac, jdn) else "prayer-eid-expected"
        basis = basis_label(almanac, words, year, month)
        return [words(key, eid=words.occasion(eid), day=civil_day(almanac, words, jdn), basis=basis)]
    year, month, day = hijri.from_jdn(jdn + 1)
    if (eid := _EIDS.get((month, day))) is None or not hijri.is_forecast(year, month):
        return []
    # A 30th of Ramadan is open however sure the forecast; any other eve only if the month may begin earlier.
    if (month - 1, number) == (RAMADAN, 30) or hijri.other_start(year, month) == hijri.to_jdn(year, month, 1) - 1:
        return [words("prayer-may-be-eid", eid=words.occasion(eid), day=civil_day(almanac, words, jdn))]
    return []
