"""A date that is asked for by the name of a month, or as the number of a fast."""

from bot.meaning.leaning import floats
from bot.meaning.when import HIJRI, Dated
from bot.reading.chart import Phrase
from bot.reading.clause import Clause
from bot.reading.grammar import WHEN
from bot.reading.grammar.within import is_month, is_span
from bot.reading.words import Tag


def month_as_target(clause: Clause) -> tuple[str, ...]:
    """As in "what day of Ramadan is it", or "۱۵ ژانویه چندم دی میشه", where a month's name stands for its calendar."""
    if clause.has(Tag.WHEN, Tag.STARTS, Tag.UNTIL, Tag.ENDS):
        return ()
    months = clause.phrases(WHEN, lambda when: isinstance(when, Dated) and is_month(when) and floats(when))
    asked = next((phrase for phrase in months if _is_asked_in(clause, phrase)), None)
    if asked is None:
        return ()
    for phrase in months if clause.has(Tag.OR) else [asked]:  # "of Jadi, or of Qaws"
        clause.use(phrase)
    clause.allow(Tag.UNIT, Tag.WHETHER)
    return (asked.values[0].calendar,)


def _is_asked_in(clause: Clause, phrase: Phrase) -> bool:
    sentence, month = clause.sentence, phrase.values[0]
    if clause.has(Tag.DATE) and clause.has(Tag.CALENDAR, value=month.calendar) and clause.has(Tag.WHAT):
        return True  # "are we in Rajab, what is the Islamic date"
    before = sentence[sentence.skip(phrase.start - 1, -1, Tag.OF, Tag.IN)]
    after = sentence[sentence.skip(phrase.end, 1, Tag.OF, Tag.DAYS)]
    is_led = before.has(Tag.DATE, Tag.HOW_MANY) or (before.value(Tag.UNIT) == "day" and clause.has(Tag.WHAT))
    is_followed = after.has(Tag.WHAT, Tag.HOW_MANY) and sentence[phrase.end].has(Tag.OF)
    is_present = clause.situation.today_in(month.calendar).month == month.month and not clause.has(Tag.PAST)
    asks_which_day = clause.has(Tag.WHAT) and (clause.has(Tag.WEEKDAY_NOUN) or clause.has_unit("day"))
    is_of_today = clause.has(Tag.DAYS) and (
        asks_which_day or clause.has(Tag.DATE) or (clause.has(Tag.HOW_MANY) and not clause.has_unit())
    )
    has_a_day = any(not is_span(other.values[0]) for other in clause.phrases(WHEN))
    return ((is_led or is_followed) and (is_present or has_a_day)) or (is_of_today and is_present)


def fast_as_target(clause: Clause) -> tuple[str, ...]:
    """As in "which fast is it today"."""
    sentence = clause.sentence
    for index in set(clause.find(Tag.FAST)) - clause.covered(WHEN):
        follows_which = sentence[index - 1].has(Tag.WHAT) and not sentence[index - 1].has(Tag.WHETHER)
        noun = sentence.skip(index - 1, -1, Tag.OF, Tag.FILLER)  # "which day of the fast"
        follows_which |= sentence[noun].value(Tag.UNIT) == "day" and sentence[noun - 1].has(Tag.WHAT)
        if follows_which or all(map(sentence[index + 1].has, (Tag.WHAT, Tag.DATE))):
            clause.hold(index)
            return (HIJRI,)
    return ()
