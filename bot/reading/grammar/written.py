"""Dates built around a month's name or number, and years."""

from dataclasses import replace

from bot.meaning.when import LAST, Assumed, Dated, When
from bot.reading.chart import Match, rule
from bot.reading.grammar import marks
from bot.reading.grammar.parts import DAY, MONTH, WHEN, WRITTEN, YEAR, Written
from bot.reading.grammar.settling import settled
from bot.reading.words import Tag, Word
from bot.reading.words.near import RARE_CALENDARS

_LONG_YEARS = range(100, 100_000)
_LIKELY_YEARS = range(1500, 3000)
_EVERYDAY = (Tag.FILLER, Tag.PLAIN, Tag.IN_AFTER, Tag.FAST, Tag.WHEN, Tag.DAYS, Tag.THIS)
_SURE_GUESS_LETTERS = 7


@rule(MONTH, "unit=month? honorific? name:month same:month? honorific* unit=month?")
def month_name(at: Match, name: Word, same: Word | None = None) -> list[Written]:
    """Two names of one month may come paired: آب/أغسطس."""
    months = [value.rpartition("-") for value in name.values(Tag.MONTH) if not same or value in same.values(Tag.MONTH)]
    calendars = tuple(dict.fromkeys(calendar for calendar, _, _ in months))
    assumed = frozenset({Assumed.SPELLING} if name.guessed else ())
    rivals = calendars if len(calendars) > 1 else ()
    return [Written(calendar, month=int(number), assumed=assumed, rivals=rivals) for calendar, _, number in months]


@rule(MONTH, "unit=month number:#")
def month_number(at: Match, number: Word) -> Written | None:
    beyond = at.sentence[at.end + 1]
    has_a_year = beyond.digits or beyond.has(Tag.NEXT, Tag.PREVIOUS)  # شهر 7 سنة 2020
    is_counted = at.after.has(Tag.UNIT, Tag.DATE, Tag.OCLOCK) and not has_a_year
    is_month = number.number in range(1, 13) and not is_counted and not at.before.has(Tag.EVERY)
    return Written(month=number.number) if is_month else None


@rule(DAY, "number:#")
def day_number(at: Match, number: Word) -> int | None:
    """Days such as 32 are read too, to be refused with the month's real length."""
    is_clock = ":" in (number.gap, at.after.gap) and (at.before.digits or at.after.digits)
    is_small = (number.number or 0) < (100 if 0 < number.digits <= 2 else 40)
    return number.number if is_small and not (is_clock or number.has(Tag.IN)) else None


@rule(DAY, "unit=day filler? number:#", "number:# unit=day|date")
def day_with_its_noun(at: Match, number: Word) -> int | None:
    is_count = at.words[-1].has(Tag.UNIT) and not number.has(Tag.ORDINAL)
    is_today = at.words[0].has(Tag.DAYS) and (at.before.has(Tag.WHETHER) or not number.has(Tag.ORDINAL))
    return None if is_count or is_today else day_number(at, number)


@rule(DAY, "final unit=day|date?", "unit=day final")
def last_day(at: Match) -> int | None:
    """Alone before a month, "last" is the one that has passed."""
    is_step = at.end - at.start == 1 and at.words[0].has(Tag.PREVIOUS) and not at.after.has(Tag.OF, Tag.FAST)
    return None if is_step else LAST


@rule(YEAR, "number:#")
def long_year(at: Match, number: Word) -> Written | None:
    is_long = (number.number or 0) in _LONG_YEARS and not (number.digits and number.has(Tag.ORDINAL))
    return Written(year=number.number) if is_long or number.digits == 4 else None


@rule(YEAR, "unit=year filler? number:#", "number:# > era")
def said_year(at: Match, number: Word) -> Written | None:
    is_a_figure = number.digits == 1 and not at.after.has(Tag.ERA)
    is_a_rank = number.has(Tag.ORDINAL) and (number.digits or number.has(Tag.BEFORE))  # سال پہلے is "years ago"
    is_few = not number.digits and (number.number or 0) < 32 and not at.after.has(Tag.ERA, Tag.CALENDAR)
    if is_a_figure or is_a_rank or is_few or number.digits > 5 or at.after.has(Tag.MONTH, Tag.UNIT):
        return None
    return Written(year=number.number, is_short_year=(number.number or 0) < 100 and number.digits <= 2)


@rule(WRITTEN, "MONTH")
def month_alone(at: Match, month: Written) -> Written:
    return month


@rule(WRITTEN, "DAY MONTH", "DAY of|from of|filler? MONTH", "DAY in|filler MONTH")
def day_then_month(at: Match, day: int, month: Written) -> Written | None:
    """Not in "5 in March", where something is counted."""
    number, link = at.words[:2]
    is_loose = link.text and link.has(Tag.IN, Tag.FILLER) and not link.has(Tag.OF, Tag.MONTH, Tag.UNIT)
    return None if is_loose and number.number is not None and not number.has(Tag.ORDINAL) else replace(month, day=day)


@rule(WRITTEN, "MONTH of|filler? DAY")
def month_then_day(at: Match, month: Written, day: int) -> Written | None:
    name, link, last = at.words[0], at.words[1], at.words[-1]
    is_ordinal = last.has(Tag.ORDINAL)
    is_counted = at.after.has(Tag.UNIT, Tag.OCLOCK, Tag.ERA) and not (is_ordinal or at.sentence[at.end + 1].digits)
    is_no_month = name.has(Tag.FAST, Tag.WHEN) or (name.has(Tag.IN_AFTER, Tag.FILLER) and at.after.has(Tag.UNIT))
    is_no_day = day > 31 or (day == LAST and link is last) or last.gap.endswith("'") or last.has(Tag.FILLER)
    is_apart = link.has(Tag.FILLER) and not is_ordinal
    return None if is_counted or is_no_month or is_no_day or is_apart else replace(month, day=day)


@rule(WRITTEN, "WRITTEN of|in|to|from|filler|honorific* YEAR")
def with_year(at: Match, written: Written, year: Written) -> Written | None:
    is_a_range = any(word.has(Tag.TO) and word.text for word in at.words[-3:])
    if written.year is not None or written.month is None or at.after.has(Tag.OFF_TOPIC) or is_a_range:
        return None
    return replace(written, year=year.year, is_short_year=year.is_short_year)


@rule(WRITTEN, "WRITTEN number:#")
def with_short_year(at: Match, written: Written, number: Word) -> Written | None:
    value = number.number or 0
    is_short = (number.digits == 2 and (value > 31 or not number.has(Tag.ORDINAL))) or (
        not number.digits and 31 < value < 100
    )
    if number.digits == 1 and at.after.has(Tag.CALENDAR):  # 1 January 1 (Gregorian)
        is_short = marks.source_mark(at.after, written, at.sentence) is not None
    is_other = at.after.has(Tag.UNIT, Tag.MONTH, Tag.OFF_TOPIC, Tag.OCLOCK, Tag.HALF_DAY) and not at.after.has(Tag.AT)
    is_other |= at.after.gap == ":" or (at.after.gap == ", " and at.after.digits == 4)
    is_day = written.day is None and value <= 31 and not number.gap.endswith("'")
    if written.year is not None or written.marks or not is_short or is_other or is_day:
        return None
    return replace(written, year=value, is_short_year=True)


@rule(WRITTEN, "YEAR era|calendar? of? WRITTEN")
def year_first(at: Match, year: Written, written: Written) -> Written | None:
    last = at.words[-1]
    is_no_month = last.has(Tag.FILLER) or (written.day is None and last.doubtful and at.after.unknown)
    is_open = written.year is None and written.month and written.day != LAST
    is_a_year = not year.is_short_year and (year.year or 0) < 10_000
    return replace(written, year=year.year) if is_open and is_a_year and not is_no_month else None


@rule(WRITTEN, "WRITTEN of DAY")
def day_last(at: Match, written: Written, day: int) -> Written | None:
    """اپریل 2025 کی آخری تاریخ"""
    return replace(written, day=day) if written.year and written.month and written.day is None else None


@rule(WRITTEN, "DAY > and|or|to|until|from_after WRITTEN", "DAY > WRITTEN")
def day_sharing_a_month(at: Match, day: int, written: Written) -> Written | None:
    """The first of "5 and 6 March", or of "1-10 Muharram"."""
    is_linked = at.after.has(Tag.AND, Tag.OR, Tag.TO, Tag.UNTIL, Tag.FROM_AFTER) or at.after.gap in ("-", ", ")
    is_own = at.before.has(Tag.MONTH) or at.words[0].gap in ("/", "-", ".")
    following = at.sentence[at.end + (at.after.number is None)]
    is_whole = following.number == written.day and written.calendar is not None
    return replace(written, day=day) if is_linked and is_whole and not is_own and 0 < day < (written.day or 0) else None


@rule(WRITTEN, "WRITTEN number:#")
def with_both_years(at: Match, written: Written, number: Word) -> Written | None:
    """10 February 1671/2 is Old Style, from when the year began in March."""
    if not (written.year and written.calendar and number.gap == "/" and str(written.year + 1).endswith(number.text)):
        return None
    return replace(written, year=written.year + 1, marks=("julian",)) if written.calendar == "gregorian" else written


@rule(WRITTEN, "YEAR")
def year_alone(at: Match, year: Written) -> Written | None:
    """Beside a count or a price it is none."""
    before, after = at.before, at.after
    is_likely = year.year in marks.HIJRI_YEARS or year.year in _LIKELY_YEARS or at.end - at.start > 1
    is_marked = after.has(Tag.ERA, Tag.CALENDAR, Tag.CHRONOLOGY) or before.has(Tag.ERA, Tag.OCCASION, Tag.CHRONOLOGY)
    is_counted = after.value(Tag.UNIT) not in (None, "year") and not at.sentence[at.end + 1].has(Tag.WHAT)
    return year if (is_likely or is_marked) and not (is_counted or after.has(Tag.OFF_TOPIC)) else None


@rule(WRITTEN, "born number:#")
def year_of_birth(at: Match, number: Word) -> Written | None:
    """متولد ۷۵"""
    is_year = number.digits == 2 and not (at.after.has(Tag.MONTH, Tag.OF) or at.after.digits)
    return Written(year=number.number, is_short_year=True) if is_year and not number.has(Tag.ORDINAL) else None


@rule(WRITTEN, "WRITTEN page? mark:era|calendar")
def marked(at: Match, written: Written, mark: Word) -> Written | None:
    """The most telling mark comes first: "5 December 1033 AD (Julian)" has two."""
    source = None if marks.is_wanted(at.sentence, at.end - 1) else marks.source_mark(mark, written, at.sentence)
    if mark.has(Tag.CALENDAR) and written.month is None and at.sentence[at.start - 1].has(Tag.MONTH):
        return None
    if source is None or len(written.marks) > 1 or (written.year is None and mark.has(Tag.ERA)):
        return None
    if written.marks and not (source == written.marks[0] or _narrows(source, written.marks[0])):
        return None
    return replace(written, marks=(source, *written.marks))


def _narrows(mark: str, era: str) -> bool:
    return era in marks.WESTERN and marks.fits(mark, "gregorian")


@rule(WRITTEN, "mark:era|calendar date|page? WRITTEN")
def marked_first(at: Match, mark: Word, written: Written) -> Written | None:
    """As in "Hijri 1440/5/3" or "AD 800"."""
    is_anothers = at.before.number is not None or marks.is_wanted(at.sentence, at.start) or written.marks
    source = None if is_anothers else marks.source_mark(mark, written, at.sentence)
    return replace(written, marks=(source,)) if source else None


@rule(WHEN, "WRITTEN")
def written_date(at: Match, written: Written) -> list[When]:
    is_alone = written.year is None and written.day is None and at.end - at.start == 1
    is_in_full = written.year is not None and written.day is not None
    # کب is "when" far more often than it is the Pashto month.
    is_a_common_word = any(word.has(Tag.MONTH) and word.has(Tag.WHEN, Tag.DAYS, Tag.THIS) for word in at.words)
    if (is_alone and not _is_a_month_alone(at, written)) or (is_a_common_word and not is_in_full):
        return []
    return [*settled(written, at)]


def _is_a_month_alone(at: Match, written: Written) -> bool:
    """An everyday word is a month only with a number beside it, or as May is after "in"."""
    word = at.words[0]
    if (word.guessed and len(word.text) < _SURE_GUESS_LETTERS) or (
        word.doubtful and written.calendar in RARE_CALENDARS
    ):
        return False
    is_led = word.text == "may" and at.before.has(Tag.IN, Tag.OF, Tag.NEXT, Tag.PREVIOUS, Tag.THIS, Tag.UNTIL)
    return is_led or not word.has(*_EVERYDAY)


@rule(WHEN, "unit=day? weekday:weekday convert|in|filler|date|of* WHEN")
def with_weekday(at: Match, weekday: Word, when: When) -> When | None:
    is_rank = any(word.has(Tag.RANK, Tag.FINAL) for word in at.words[1:3])  # الجمعة الأولى من رجب
    if (
        not (isinstance(when, Dated) and when.day and when.weekday is None)
        or at.before.has(Tag.ORDINAL, Tag.FINAL)
        or is_rank
    ):
        return None
    return replace(when, weekday=int(weekday.values(Tag.WEEKDAY)[0]))
