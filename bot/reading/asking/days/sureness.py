"""How sure it is that a message which mentions a day asks for its date."""

from bot.meaning.leaning import floats
from bot.meaning.trees import first
from bot.meaning.when import HIJRI, TODAY, Dated, JulianDay, Named, Night, Shifted, When
from bot.reading.clause import Bears, Clause
from bot.reading.grammar.within import is_day_of_a_month
from bot.reading.words import Tag


def bears_of(clause: Clause, when: When, *, is_dated: bool, is_asked: bool, has_target: bool) -> Bears:
    """The more a day is written out, and the more plainly its date is asked for, the more the reading can bear."""
    if is_in_full(when):
        has_era = any(word.has(Tag.ERA) for word in clause.subject)
        is_quoted = not is_asked and any(word.has(Tag.MONTH) and not word.has(Tag.FILLER) for word in clause.subject)
        is_sure = is_dated or has_target or has_era or is_quoted or clause.has(Tag.ENDS)
        return Bears.ANYTHING if is_sure else Bears.A_WORD
    if has_target:
        is_written = isinstance(when, Dated) and (is_day_of_a_month(when) or not floats(when))
        is_vague = not (clause.taken or clause.has_sure(Tag.CALENDAR, Tag.DATE, Tag.MOON))  # "into Arabic"
        return Bears.ANYTHING if is_written else Bears.A_STORY if is_vague else Bears.A_WORD
    is_in_the_story = bool(clause.taken) and clause.taken[0].start in clause.message.story
    if is_in_the_story and _asks_outright(clause) and when != TODAY:
        return Bears.ANYTHING  # "the match is on Friday, what date is that"
    if is_in_the_story and isinstance(when, Named) and clause.has(Tag.WHEN):
        return Bears.A_WORD
    is_an_end = clause.has(Tag.WHEN) and clause.has(Tag.ENDS, story=True)
    if _is_far(when) and (is_an_end or (is_dated and is_asked and _asks_outright(clause))):
        return Bears.ANYTHING
    if _is_pointed_at(clause, when, is_dated=is_dated, is_asked=is_asked):
        return Bears.NEIGHBOURS
    is_set_apart = isinstance(when, Named) and clause.message.story and not is_in_the_story
    return Bears.A_STORY if is_dated or is_set_apart else Bears.NOTHING


def _is_pointed_at(clause: Clause, when: When, *, is_dated: bool, is_asked: bool) -> bool:
    """By "date"; or by "when", if only an almanac knows the day and it is not the setting of "hours in Ramadan"."""
    if is_relative(when):
        return clause.has(Tag.DATE) and (is_asked or clause.has(Tag.WHAT)) and bool(clause.taken)
    is_ours = not isinstance(when, Dated) or when.calendar == HIJRI
    if is_dated:
        return is_ours or is_day_of_a_month(when)
    subject = clause.taken[0] if clause.taken else None
    is_the_setting = subject and (
        clause.sentence[subject.start - 1].has(Tag.IN) or clause.sentence[subject.end].has(Tag.IN_AFTER)
    )
    return is_ours and not is_the_setting and clause.has(Tag.WHEN, Tag.HOW_MANY, Tag.TIME)


def _is_far(when: When) -> bool:
    """Too far to be mentioned in passing."""
    return isinstance(when, Shifted) and bool(when.by.months or when.by.years or abs(when.by.days) > 2)


def _asks_outright(clause: Clause) -> bool:
    """By "date", or by "what" right beside "day"."""
    beside = (clause.sentence[index + step] for index in clause.find(Tag.UNIT, value="day") for step in (-1, 1))
    return clause.has(Tag.DATE, Tag.WEEKDAY_NOUN) or any(word.has(Tag.WHAT) for word in beside)


def is_in_full(when: When) -> bool:
    date = first(Dated, when) if isinstance(when, Night) else when
    return isinstance(date, JulianDay) or (is_day_of_a_month(date) and not floats(date))


def is_relative(when: When) -> bool:
    if isinstance(when, Shifted):
        return is_relative(when.origin)
    return not isinstance(when, Dated | Named | JulianDay)
