"""Days counted from other days, and the span between two."""

from dataclasses import replace

from bot.meaning.leaning import floats
from bot.meaning.when import TODAY, Between, Dated, Length, Named, Shifted, Unit, Weekday, When, Whole
from bot.reading.chart import Match, rule
from bot.reading.grammar.lengths import ONE
from bot.reading.grammar.parts import WHEN
from bot.reading.grammar.relative import follows_a_day
from bot.reading.grammar.within import in_span, is_day_of_a_month, is_span, is_year
from bot.reading.words import Sentence, Tag, Word


def _sign(side: Word) -> int:
    return -1 if side.has(Tag.BEFORE) and not side.has(Tag.AFTER) else 1


def shifted(sentence: Sentence, origin: When, length: Length) -> When:
    """Months from today are those of the language's everyday calendar. A feast a year on is the next one."""
    if isinstance(origin, Named) and origin.within is None and length == Length(years=length.years):
        return replace(origin, skip=origin.skip + length.years)
    if (length.months or length.years) and not length.calendar and not isinstance(origin, Dated):
        length = replace(length, calendar=sentence.usage.everyday_calendar) if _is_relative(origin) else length
    return Shifted(origin, length)


def _is_relative(when: When) -> bool:
    return when == TODAY or isinstance(when, Weekday) or (isinstance(when, Shifted) and _is_relative(when.origin))


@rule(WHEN, "side:after|before from|filler? LENGTH", "LENGTH of|filler? side:after|before")
def from_today(at: Match, side: Word, length: Length) -> When | None:
    """A bare "the day after" is that of the last answer. سال دیگه is next year, and no day."""
    is_bare = not any(word.number is not None or word.has(Tag.DURATION) for word in at.words)
    if is_bare and side is at.words[-1] and side.has(Tag.NEXT, Tag.PREVIOUS) and length.days != 1:
        return None
    if is_bare and side is at.words[-1] and follows_a_day(at):
        return None  # "Ashura and the day before"
    if is_bare and at.before.has(Tag.UNIT) and at.sentence[at.start - 2].has(Tag.HOW_MANY):
        return None  # in چند روز دیگه ماه رمضونه, it is the days that are more
    last = at.situation.last_day
    refers_back = side.has(Tag.THAT) or (is_bare and side is at.words[-1]) or at.sentence[0].has(Tag.AND)
    return shifted(at.sentence, last if last and refers_back else TODAY, length * _sign(side))


@rule(WHEN, "WHEN and filler? unit=day filler? side:after|before")
def with_its_neighbour(at: Match, when: When, side: Word) -> When | None:
    if is_span(when) or (at.after.text and not at.after.gap.strip() and not at.after.has(Tag.WHAT, Tag.WHEN, Tag.THAT)):
        return None
    other = Shifted(when, Length(_sign(side)))
    return Between(when, other) if _sign(side) > 0 else Between(other, when)


@rule(WHEN, "from LENGTH")
def a_while_ago(at: Match, length: Length) -> When | None:
    """من اسبوع"""
    return (
        shifted(at.sentence, TODAY, length * -1) if at.sentence.language == "ar" and at.sentence.has(Tag.PAST) else None
    )


@rule(WHEN, "in filler? LENGTH", "LENGTH in_after")
def within_a_length(at: Match, length: Length) -> When | None:
    """Not "in a year", which may as well be "in one year" as "in the year"."""
    is_counted = any(word.number is not None or word.has(Tag.DURATION) or word.text == "a" for word in at.words)
    is_for = at.words[0].has(Tag.OF)
    return (
        shifted(at.sentence, TODAY, length) if is_counted and not is_for and not at.sentence.has(Tag.HOW_MANY) else None
    )


@rule(
    WHEN,
    "LENGTH filler? side:after|before|from from|filler|of|to* WHEN",
    "WHEN from_after|of LENGTH side:after|before",
    "side:after|before WHEN in LENGTH",
    "side:after|before LENGTH from|of WHEN",
    "from? WHEN side:after|before|until LENGTH",
    "from WHEN LENGTH side:after|before",
    "WHEN LENGTH side:after|before",
)
def from_a_day(at: Match, when: When, length: Length, side: Word) -> When | None:
    if side.has(Tag.NEXT, Tag.PREVIOUS) and side is at.words[-1] and at.sentence[at.end - 3].number is None:
        return None  # اربعین سال دیگه
    is_of_that_week = isinstance(when, Weekday) and at.words[0].value(Tag.UNIT) == "week" and side is at.words[1]
    if is_of_that_week and side.has(Tag.NEXT, Tag.PREVIOUS) and not at.words[2].has(Tag.FROM):
        return None  # هفتهٔ آینده چهارشنبه
    if length.minutes or (side.has(Tag.UNTIL) and not side.has(Tag.BEFORE) and not at.words[0].has(Tag.FROM)):
        return None
    is_an_amount = at.words[0].number or at.words[0].has(Tag.DURATION) or at.before.text == "a"
    if side.has(Tag.FROM) and (at.sentence.has(Tag.HOW_MANY) or not is_an_amount):
        return None
    is_from_today = side is at.words[-1] and not any(word.has(Tag.FROM_AFTER, Tag.OF) for word in at.words)
    if is_from_today and length == Length(years=length.years):  # "Eid two years ago"
        return in_span(when, Whole(Unit.YEAR, length.years * _sign(side), at.sentence.usage.everyday_calendar))
    return shifted(at.sentence, when, length * _sign(side))


@rule(
    WHEN,
    "verb:plus|minus filler? LENGTH to|from|of filler|date* WHEN",
    "verb:plus|minus to|from WHEN LENGTH",
    "to|from WHEN LENGTH verb:plus|minus",
    "LENGTH to|from WHEN verb:plus|minus",
    "WHEN in_after? from_after? LENGTH verb:plus|minus",
)
def as_a_sum(at: Match, when: When, length: Length, verb: Word) -> When | None:
    """As in "add 45 days to 3 March"."""
    return None if length.minutes else shifted(at.sentence, when, length * (-1 if verb.has(Tag.MINUS) else 1))


@rule(WHEN, "WHEN LENGTH")
def with_a_plus_sign(at: Match, when: When, length: Length) -> When | None:
    has_the_sign = any(word.gap.strip() == "+" for word in at.words[1:])
    return shifted(at.sentence, when, length) if has_the_sign and not length.minutes else None


@rule(WHEN, "WHEN both_ends")
def counting_the_first(at: Match, when: When) -> When | None:
    """As in "40 days after 2 December, including that day"."""
    is_in_days = isinstance(when, Shifted) and when.by == Length(when.by.days) and when.by.days > 2
    return replace(when, by=Length(when.by.days - 1)) if isinstance(when, Shifted) and is_in_days else None


@rule(WHEN, "name:weekday unit=week")
def weekday_week(at: Match, name: Word) -> When | None:
    """British "Sunday week" is a week after the coming one."""
    is_another_week = at.after.number is not None or at.after.has(Tag.OF, Tag.NEXT, Tag.AFTER, Tag.BEFORE)
    if at.sentence.language != "en" or is_another_week or at.before.has(Tag.NEXT, Tag.PREVIOUS):
        return None
    return Shifted(Weekday(int(name.values(Tag.WEEKDAY)[0])), ONE[Unit.WEEK])


@rule(WHEN, "day:WHEN of|filler? span:WHEN")
def same_day_of(at: Match, day: When, span: When) -> When | None:
    """As in "this day last year"."""
    if day != TODAY or at.words[0].has(Tag.NOW) or not (isinstance(span, Whole) and span.step):
        return None
    return Shifted(TODAY, replace(ONE[span.unit], calendar=span.calendar) * span.step)


@rule(
    WHEN, "LENGTH side:after|before from? that", "that from_after|of? LENGTH side:after|before", "side:that in LENGTH"
)
def from_that_day(at: Match, length: Length, side: Word) -> When | None:
    last = at.situation.last_day
    return shifted(at.sentence, last, length * _sign(side)) if last and side.has(Tag.AFTER, Tag.BEFORE) else None


@rule(WHEN, "LENGTH of WHEN")
def a_week_on(at: Match, length: Length, when: When) -> When | None:
    """As in "a week on Friday"."""
    is_weeks = length == Length(length.days) and length.days % 7 == 0 and at.sentence.language == "en"
    return (
        Shifted(when, length)
        if is_weeks and isinstance(when, Weekday) and not at.before.has(Tag.NEXT, Tag.THIS)
        else None
    )


@rule(
    WHEN,
    "final? count:#? unit=day? name:weekday filler? side:after|before from|filler? WHEN",
    "WHEN from_after|of side:after|before filler|of? count:#? name:weekday",
    "count:# name:weekday side:after|before",
)
def weekday_from(at: Match, name: Word, side: Word, when: When = TODAY, count: Word | None = None) -> When | None:
    steps = (count.number or 0) if count else 1
    is_counted = at.sentence[at.sentence.skip(at.start - 1, -1, Tag.UNIT, Tag.OF)].has(Tag.HOW_MANY)
    if (name.has(Tag.UNIT) and count) or is_counted or not 0 < steps <= 60:
        return None
    return Weekday(int(name.values(Tag.WEEKDAY)[0]), steps * _sign(side), when)


@rule(
    WHEN,
    "from|between? first:WHEN link:to|until filler? last:WHEN",
    "between filler? first:WHEN link:and filler? last:WHEN",
    "first:WHEN link:from_after last:WHEN until|of? between?",
    "first:WHEN link:and last:WHEN of between",
)
def between(at: Match, first: When, last: When, link: Word) -> When | None:
    """Years that are only named, as in "2020 to Hijri", are no span."""
    is_step = is_year(first) != is_year(last) and first != TODAY
    is_unsure = link.has(Tag.FILLER) or not link.text  # الي is also "which", and an attached ل "of"
    is_step |= is_unsure and not at.words[0].has(Tag.FROM)
    is_a_sum = at.words[0].has(Tag.PLUS)
    if (link.has(Tag.FROM_AFTER) and not at.words[-1].has(Tag.UNTIL, Tag.BETWEEN)) or at.words[-1].has(Tag.OF):
        return None
    if isinstance(first, Between) or isinstance(last, Between) or first == last or is_step or is_a_sum:
        return None
    return Between(_in_the_year_of(last, first), last)


def _in_the_year_of(last: When, first: When) -> When:
    """In "1 to 10 Muharram 1448" the year is said once for both."""
    if not (is_day_of_a_month(first) and floats(first) and is_day_of_a_month(last) and last.year):
        return first
    is_earlier = (first.calendar, first.month) == (last.calendar, last.month) and 0 < (first.day or 0) < (last.day or 0)
    return replace(first, year=last.year, assumed=last.assumed) if is_earlier else first
