"""Each setting that a clause may name. A function gives the edits that it finds, and cites their words."""

from collections.abc import Callable, Iterator

from bot.meaning import Intent
from bot.meaning.settings import (
    Choose,
    Edit,
    OffsetPrayer,
    School,
    SetAngles,
    SetFigure,
    Setting,
    ShowCalendars,
)
from bot.meaning.when import HIJRI, Length
from bot.model.schools import edit_for
from bot.reading.asking.settings.wish import Wish
from bot.reading.grammar import marks
from bot.reading.grammar.parts import LENGTH
from bot.reading.places import PLACE
from bot.reading.words import Tag
from engine.calendars import CALENDARS
from engine.months import default_authority
from engine.prayer import PRAYERS, country_defaults

_OF_MONTHS = (Tag.MOON, Tag.PHASE, Tag.SEEN, Tag.DATE, Tag.PAGE, Tag.OCCASION, Tag.OCCASIONS, Tag.MONTH, Tag.CALENDAR)
_OF_TIMES = (Tag.PRAYER, Tag.PRAYERS, Tag.TIME, Tag.TIMETABLE)
_BODIES = ("GB-WIFAQ", "GB-NCS", "US-CHC")
_DIGITS = {"latin": "latin", "persian": "persian", "indic": "arabic"}
_LIKELY_OFFSET_MIN = 15  # mosques differ by less, so more is likelier meant of a reminder
_ABOUT_REMINDERS = (Intent.REMIND, Intent.REMINDERS)


def school(wish: Wish) -> Iterator[Edit]:
    """A school or a method: "we are Hanafi", "use ISNA". One that is set for Asr alone leaves the method be."""
    clause, sentence = wish.clause, wish.clause.sentence
    named = wish.tagged(Tag.SCHOOL)
    meant = [index for index in named if not wish.is_denied(range(index, index + 1))]
    is_own = any(map(wish.is_of_self, meant)) and not wish.has("kin")
    keys = {sentence[index].values(Tag.SCHOOL)[0] for index in meant}
    if len(keys) > 1:
        keys.discard(School.SUNNI)  # "Sunni Hanafi"
    prayers = {sentence[index].value(Tag.PRAYER) for index in wish.tagged(Tag.PRAYER)}
    is_asking = bool(prayers) and not (wish.is_order or wish.has("later", "earlier"))  # "I am Hanafi, Asr please"
    if len(keys) != 1 or not (is_own or wish.is_order) or is_asking or wish.names_a_day:
        return
    clause.cite(*named)
    wish.cite(*_OF_TIMES, Tag.COMPARE)
    key = keys.pop()
    if prayers == {"asr"} and key in (School.HANAFI, School.STANDARD) and not is_own:
        yield Choose(Setting.ASR, key)
    elif edit := edit_for(key):
        yield edit


def later_asr(wish: Wish) -> Iterator[Edit]:
    """As in "use the later Asr"."""
    sentence = wish.clause.sentence
    asr = [index for index in wish.tagged(Tag.PRAYER) if sentence[index].value(Tag.PRAYER) == "asr"]
    sides = [side for side in ("later", "earlier") if any(index + 1 in asr for index in wish.find(side))]
    is_other = wish.tagged(Tag.SCHOOL) or wish.clause.phrases(LENGTH) or wish.names_a_day
    if len(sides) == 1 and wish.is_order and not is_other:
        wish.clause.cite(*asr)
        wish.cite(Tag.TIME, Tag.PRAYERS)
        yield Choose(Setting.ASR, School.HANAFI if sides == ["later"] else School.STANDARD)


def angles(wish: Wish) -> Iterator[Edit]:
    """One for both, or Fajr's and Isha's in the order in which the prayers are named."""
    sentence = wish.clause.sentence
    if not (wish.tagged(Tag.DEGREES) and wish.is_order) or wish.names_a_day:
        return
    numbers = [index for index in wish.clause.scope if sentence[index].number is not None]
    tenths = [index for index in numbers if index - 1 in numbers and sentence[index].gap == "."]
    figures = [
        float(f"{sentence[index].number}.{sentence[index + 1].text if index + 1 in tenths else 0}")
        for index in numbers
        if index not in tenths
    ]
    prayers = [sentence[index].value(Tag.PRAYER) for index in wish.tagged(Tag.PRAYER)]
    if len(figures) in (1, 2) and (sorted(map(str, prayers)) == ["fajr", "isha"] or (not prayers and wish.is_of_times)):
        wish.clause.cite(*numbers)
        wish.cite(Tag.DEGREES, *_OF_TIMES)
        figures = figures[::-1] if prayers[:1] == ["isha"] else figures
        yield SetAngles(figures[0], figures[-1])


def authority(wish: Wish) -> Iterator[Edit]:
    """Whose moon is followed; or, said of prayer times, which country's method."""
    clause = wish.clause
    is_kept_with = wish.has("self") and wish.has("with") and bool(wish.tagged(Tag.OCCASION, Tag.FAST, Tag.MONTH))
    is_followed = wish.has("follow") or is_kept_with  # "we fast with Saudi Arabia"
    if not (wish.is_order or is_followed) or wish.tagged(Tag.SCHOOL):
        return
    countries = [
        each for each in clause.phrases(PLACE, lambda where: where.country) if not wish.is_denied(each.indices)
    ]
    is_of_prayers = bool(wish.tagged(Tag.PRAYER, Tag.PRAYERS)) or (
        wish.has("school") and not wish.tagged(*_OF_MONTHS, Tag.FAST)
    )
    is_of_months = not is_of_prayers and bool(
        wish.tagged(Tag.MOON, Tag.PHASE, Tag.SEEN, Tag.DATE, Tag.PAGE, Tag.OCCASION, Tag.MONTH)
    )
    if wish.has("umm_al_qura") and is_of_prayers:
        edit = Choose(Setting.METHOD, "umm_al_qura")
    elif body := next((key for key in _BODIES if wish.has(key)), None):
        edit = Choose(Setting.HIJRI, body)
    elif wish.has("umm_al_qura") and (is_of_months or is_followed):
        edit = Choose(Setting.HIJRI, "umm_al_qura")
    elif wish.has("local") and wish.tagged(Tag.MOON, Tag.PHASE, Tag.SEEN):
        edit = Choose(Setting.HIJRI, "local")
    elif len(countries) == 1 and is_of_prayers and wish.has("school"):
        edit = Choose(Setting.METHOD, country_defaults(countries[0].values[0].country)[0])
    elif len(countries) == 1 and not is_of_prayers and (is_of_months or (is_followed and wish.has("self"))):
        edit = Choose(Setting.HIJRI, default_authority(countries[0].values[0].country))
    else:
        return
    if wish.names_a_day and not (is_followed and wish.tagged(Tag.OCCASION, Tag.MONTH)):
        return
    clause.cite(*(index for each in clause.phrases(PLACE, lambda where: where.country) for index in each.indices))
    clause.cite(*wish.find("umm_al_qura"))
    wish.cite(*(_OF_TIMES if edit.setting is Setting.METHOD else (*_OF_MONTHS, Tag.UNIT, Tag.FAST, Tag.STARTS)))
    yield edit


def calendars(wish: Wish) -> Iterator[Edit]:
    """As in "hide the Iranian date", or "always show the Hebrew date too"."""
    clause, sentence = wish.clause, wish.clause.sentence
    named = wish.tagged(Tag.CALENDAR)
    is_of_calendars = wish.tagged(Tag.DATE, Tag.PAGE) or any(not sentence[index].doubtful for index in named)
    if (
        not (named and is_of_calendars)
        or wish.names_a_day
        or wish.has("umm_al_qura", "digits")
        or clause.phrases(PLACE)
    ):
        return
    keys = {index: marks.plain(marks.marks_of(sentence[index], sentence)[0]) for index in named}
    if not all(key == HIJRI or key in CALENDARS for key in keys.values()):
        return
    is_hidden = wish.has("hide") or bool(wish.tagged(Tag.STOP)) or (wish.has("show") and bool(wish.tagged(Tag.NOT)))
    is_added = wish.has("add") or (wish.has("show", "use") and wish.has("also", "only") and clause.last is None)
    if not (is_hidden or is_added or wish.is_lasting) or (is_hidden and wish.has("only", "add")):
        return
    clause.cite(*named)
    wish.cite(Tag.DATE, Tag.PAGE, Tag.STOP, Tag.NOT)
    yield ShowCalendars(tuple(dict.fromkeys(keys.values())), shown=not is_hidden, only=wish.has("only"))


def clock(wish: Wish) -> Iterator[Edit]:
    """As in "24-hour clock"."""
    sentence = wish.clause.sentence
    found = _clocks_named(wish)
    has_unit = any(
        sentence[words[-1]].has(Tag.SETTING) or sentence[words[-1] + 1].has(Tag.TIME) for words in found.values()
    )
    is_clock = wish.has("format", "use") or (has_unit and (wish.is_order or wish.is_of_times or wish.has("hours")))
    is_clock |= wish.is_lasting and wish.is_of_times
    meant = [hours for hours, words in found.items() if not wish.is_denied(range(words[0], words[-1] + 1))]
    if len(meant) > 1:  # "24-hour times confuse me, use am and pm"
        meant = [
            hours for hours in meant if any(wish.is_joined(found[hours][0], use) for use in wish.find("use", "show"))
        ]
    counting = (
        sentence[index]
        for index in wish.tagged(Tag.AFTER, Tag.BEFORE, Tag.PRAYER, Tag.DAYS)
        if not sentence[index + 1].has(Tag.TO) and not sentence[index].has(Tag.HALF_DAY)
    )
    is_counted = any(not (wish.is_lasting and word.has(Tag.NOW, Tag.SETTING)) for word in counting)
    if is_clock and len(meant) == 1 and not is_counted:
        wish.clause.cite(*(index for words in found.values() for index in words))
        wish.cite(Tag.TIME, Tag.PRAYERS, Tag.UNIT, Tag.WHAT_TIME, Tag.OCLOCK, Tag.HALF_DAY)
        yield Choose(Setting.HOURS, meant[0])


def _clocks_named(wish: Wish) -> dict[str, list[int]]:
    """The words of "am/pm", "24-hour" or "the 24 system", by the clock's hours."""
    sentence = wish.clause.sentence
    found = {hours: [index] for hours in ("12", "24") for index in wish.find(hours)}
    for index in (index for index in wish.clause.scope if sentence[index].number in (12, 24)):
        if sentence[index + 1].value(Tag.UNIT) == "hour" or index + 1 in wish.find("hours"):
            found[str(sentence[index].number)] = [index, index + 1]
        elif not {index - 1, index + 1}.isdisjoint(wish.find("format")):
            found[str(sentence[index].number)] = [index]
    return found


def digits(wish: Wish) -> Iterator[Edit]:
    """ "Arabic numerals" are 123 to some and ١٢٣ to others, so those are left to the menu."""
    sets = [
        name for sense, name in _DIGITS.items() if any(not wish.is_denied(range(i, i + 1)) for i in wish.find(sense))
    ]
    if wish.has("digits") and len(sets) == 1 and not wish.names_a_day:
        wish.cite(Tag.LANGUAGE, Tag.CALENDAR)
        yield Choose(Setting.DIGITS, sets[0])


def minutes(wish: Wish) -> Iterator[Edit]:
    """An offset, "make Maghrib 3 minutes later", or the margin of a fast. After talk of a reminder, that is meant."""
    clause, last = wish.clause, wish.clause.situation.memory.request
    lengths = clause.phrases(LENGTH, lambda length: length.minutes and length == Length(minutes=length.minutes))
    if len(lengths) != 1 or (last and last.intent in _ABOUT_REMINDERS) or (wish.tagged(Tag.DAYS) and wish.names_a_day):
        return
    amount, prayers = lengths[0].values[0].minutes, wish.tagged(Tag.PRAYER)
    names = [clause.sentence[index].values(Tag.PRAYER)[0] for index in prayers]
    signs = [sign for sign, sense in ((1, "later"), (-1, "earlier")) if wish.has(sense)]
    if not (wish.is_order or wish.has("add")):
        return
    if wish.has("precaution") and set(names) <= {"sehri", "iftar"} and len(set(names)) != 1:
        edits: list[Edit] = [SetFigure(Setting.PRECAUTION, amount)]
    elif names and len(signs) == 1 and amount <= _LIKELY_OFFSET_MIN and set(names) <= set(PRAYERS):
        edits = [OffsetPrayer(name, signs[0] * amount, further=True) for name in dict.fromkeys(names)]
    else:
        return
    clause.cite(*lengths[0].indices)
    wish.cite(*_OF_TIMES, Tag.FAST)
    yield from edits


def language(wish: Wish) -> Iterator[Edit]:
    """As in "please speak Urdu with me". A language's name alone is read in `asking.chat`."""
    sentence = wish.clause.sentence
    named = wish.tagged(Tag.LANGUAGE)
    meant = {sentence[index].values(Tag.LANGUAGE)[0] for index in named if not wish.is_denied(range(index, index + 1))}
    is_of_else = wish.tagged(Tag.DATE, Tag.PAGE, Tag.MONTH) or wish.has("digits") or wish.names_a_day
    if len(meant) == 1 and (wish.has("speak") or wish.is_order) and not is_of_else:
        wish.clause.cite(*named)
        yield Choose(Setting.LANGUAGE, meant.pop())


_FINDERS: tuple[Callable[[Wish], Iterator[Edit]], ...] = (
    school, later_asr, angles, authority, calendars, clock, digits, minutes, language,
)  # fmt: skip


def edits_in(wish: Wish) -> tuple[Edit, ...]:
    return tuple(edit for find in _FINDERS for edit in find(wish))
