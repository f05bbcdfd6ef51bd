"""Named days, nights and stretches."""

from dataclasses import replace
from typing import TypeGuard

from bot.meaning.when import HIJRI, Dated, Named, When
from bot.reading.chart import Match, rule
from bot.reading.grammar.parts import WHEN
from bot.reading.words import Tag, Word
from engine.months.named_days import NAMED_DAYS

RAMADAN = Dated(HIJRI, month=9)

_SHAWWAL = 10
_DAYS_OF_FASTING = ("arafah", "ashura", "tasua", "white_days", "six_of_shawwal", "mid_shaban")
_EID_SEASONS = {"eid_al_fitr": ((8, 1), (10, 3)), "eid_al_adha": ((10, 4), (12, 13))}


def own_calendar(named: Named) -> str:
    return NAMED_DAYS[named.key][0].calendar


def is_stretch(when: When | None) -> bool:
    return isinstance(when, Named) and any(each.to is not None or each.is_set for each in NAMED_DAYS[when.key])


def is_ramadan(when: When | None) -> TypeGuard[Dated]:
    """The whole month, which is an occasion as well."""
    return isinstance(when, Dated) and (when.calendar, when.month, when.day) == (HIJRI, 9, None)


def is_first_fast(when: When) -> TypeGuard[Dated]:
    return isinstance(when, Dated) and when.day == 1 and is_ramadan(replace(when, day=None))


def as_occasion(when: When) -> When:
    """Whoever asks when Ramadan is, or how far off, means its first day."""
    if not is_ramadan(when):
        return when
    within = when.within if when.year is None else Dated(HIJRI, when.year)
    return Named("ramadan", within, when.lean) if when.lean < 0 else Named("ramadan", within)


@rule(WHEN, "unit=day? of|filler? name:occasion honorific*", "name:occasion honorific* of? unit=day")
def named_day(at: Match, name: Word) -> list[When]:
    """The month's own name is read as the month, and "fasting" as the fast."""
    keys = list(name.values(Tag.OCCASION))
    if at.words[0].has(Tag.OF, Tag.FILLER) and at.words[0] is not name:
        return []
    if at.words[-1].has(Tag.UNIT) and at.words[-2] is name and at.words[-1].text != "day":
        return []  # "Eid day" is English
    if at.words[0] is not name and at.before.has(Tag.HOW_MANY) and at.words[1].has(Tag.IN):
        return []  # "how many days for Ashura" counts them
    if keys == ["ramadan"] and name.has(Tag.MONTH, Tag.FAST):
        return []
    if len(keys) > 1 and set(keys) >= _EID_SEASONS.keys():
        keys = _eid_meant(at) or keys
    return [Named(key) for key in keys]


@rule(WHEN, "named:WHEN date:WHEN")
def with_its_date(at: Match, named: When, date: When) -> When | None:
    """As in "Christmas, 25 December"."""
    if not (isinstance(named, Named) and isinstance(date, Dated)):
        return None
    datings = (each for each in NAMED_DAYS[named.key] if each.calendar == date.calendar)
    return date if any(each.months == (date.month,) and date.day in each.days for each in datings) else None


@rule(WHEN, "WHEN of fast", "fast of? WHEN")
def fast_of(at: Match, when: When) -> When | None:
    """The fast of Arafah is its day."""
    is_named = isinstance(when, Named) and when.key in _DAYS_OF_FASTING
    return (
        when if is_named and not at.sentence.has(Tag.LENGTH, Tag.HOW_MANY, Tag.WHAT_TIME, Tag.TIME, Tag.ENDS) else None
    )


@rule(WHEN, "fast|occasion? of? one:# and? two:# and? three:# of? fast?")
def white_days(at: Match, one: Word, two: Word, three: Word) -> When | None:
    """They are as often known by their numbers."""
    is_whole = not at.words[-1].has(Tag.OF) and not at.words[0].has(Tag.OF) and not at.after.has(Tag.MONTH)
    is_fasted = at.sentence.has(Tag.FAST, Tag.OCCASION)
    return (
        Named("white_days")
        if (one.number, two.number, three.number) == (13, 14, 15) and is_whole and is_fasted
        else None
    )


@rule(WHEN, "number:ordinal name:fast")
def nth_fast(at: Match, number: Word, name: Word) -> When | None:
    is_a_day = number.number in range(2, 31) and not name.has(Tag.MONTH)
    return replace(RAMADAN, day=number.number) if is_a_day else None


@rule(WHEN, "name:which_eid")
def eid_described(at: Match, name: Word) -> When | None:
    """As in "not Eid al-Fitr, the Hajj one"."""
    last = at.situation.last_day
    eids = (*at.sentence.all_of(Tag.OCCASION), *([last.key] if isinstance(last, Named) else []))
    is_of_eid = not _EID_SEASONS.keys().isdisjoint(eids) and not at.sentence.has(Tag.FAST)
    return Named(name.values(Tag.WHICH_EID)[0]) if is_of_eid and not name.has(Tag.OCCASION) else None


def _eid_meant(at: Match) -> list[str]:
    """The one that is described, or else the one that is at hand."""
    sentence = at.sentence
    if any(word.has(Tag.ALL) for word in at.words):
        return []
    side = 1 if sentence.usage.is_verb_last else -1
    described = (index for index in sentence.find(Tag.WHICH_EID) if not sentence[index + side].has(Tag.NOT))
    if keys := [sentence[index].values(Tag.WHICH_EID)[0] for index in described]:
        return keys[-1:]
    if (sentence.find(Tag.MONTH, "hijri-9") and not sentence.has(Tag.NOT)) or sentence.has(Tag.FAST):
        return ["eid_al_fitr"]
    if sentence.most_digits > 2 or sentence.has(Tag.YEARS) or sentence.find(Tag.UNIT, "year"):
        is_this_year = sentence.all_of(Tag.YEARS) == ["0"] or sentence.has(Tag.THIS)
        if not is_this_year:
            return []
    _, month, day = at.situation.today_in(HIJRI)
    latest, coming = _EID_SEASONS if (10, 1) <= (month, day) < (12, 10) else reversed(_EID_SEASONS)
    if sentence.has(Tag.PREVIOUS, Tag.SINCE) or all(map(sentence.has, (Tag.PAST, Tag.HOW_MANY, Tag.BEFORE))):
        return [latest]
    if sentence.has(Tag.PAST):
        return []
    if sentence.has(Tag.NEXT):
        return [coming]
    if month == _SHAWWAL and day > 3 and sentence.has(Tag.AFTER):
        return []  # it may be counted from the one just past
    return [key for key, (first, last) in _EID_SEASONS.items() if first <= (month, day) <= last]
