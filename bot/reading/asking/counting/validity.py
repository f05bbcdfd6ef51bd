"""A start and a length that stand apart in a story: a visa, a cheque, a contract."""

from bot.meaning.leaning import leaning
from bot.meaning.when import TODAY, Lean, Length
from bot.reading.asking.counting.slots import counts_down, day_or_countdown
from bot.reading.asking.slots import asks_for_a_date, day_in_targets, targets_of, where_of
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import LENGTH, WHEN
from bot.reading.grammar.shifts import shifted
from bot.reading.grammar.within import is_day_of_a_month, is_span
from bot.reading.words import Tag, Word
from bot.resolving import resolve


@kind(LENGTH)
def day_after_a_length(clause: Clause) -> Reading | None:
    """A start and a length that stand apart, as in "I arrived on 5 March on a 90-day visa. When does it end?\""""
    is_asked = clause.has(Tag.WHEN, Tag.DATE) or (clause.has(Tag.WHAT) and not clause.has(Tag.HOW_MANY))
    if not is_asked or (phrase := _the_length(clause)) is None:
        return None
    length: Length = clause.use(phrase)
    is_notice = _is_before_a_deadline(clause, phrase)
    origin = clause.take(WHEN, lambda when: not is_span(when), prefer=lambda when: when != TODAY)
    is_its_end = clause.cue(Tag.ENDS, Tag.LAPSES, Tag.UNTIL, Tag.FINAL)
    runs_from_it = clause.sentence[phrase.end].has(Tag.FROM) and clause.has(Tag.WHEN) and clause.cue(Tag.FROM)
    follows = runs_from_it or _is_a_babys_age(clause, phrase) or _asks_what_follows(clause)
    if origin is None or not (is_notice or is_its_end or follows):
        return None
    clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY)
    asks_for_a_date(clause)
    clause.allow(Tag.STARTS, Tag.UNIT, Tag.AFTER, Tag.DIED, Tag.BORN, Tag.LENGTH)
    origin = leaning(origin, Lean.PAST) if clause.has(Tag.PAST, story=True) else origin
    when = shifted(clause.sentence, origin, length * -1 if is_notice else length)
    return Reading(day_in_targets(when, targets_of(clause, origin), where_of(clause)), Bears.ANYTHING, edge=-1)


@kind(LENGTH)
def left_of_a_length(clause: Clause) -> Reading | None:
    """As in "my visa was issued on 10 November for 90 days, how many are left". It must have begun."""
    if not counts_down(clause) or (phrase := _the_length(clause)) is None:
        return None
    length: Length = clause.use(phrase)
    if (origin := clause.take(WHEN, is_day_of_a_month)) is None:
        return None
    origin = leaning(origin, Lean.PAST) if clause.has(Tag.PAST, story=True) else origin
    end, situation = shifted(clause.sentence, origin, length), clause.situation
    begins, ends = (resolve(when, situation.standpoint).jdn for when in (origin, end))
    if begins > situation.today or (ends < situation.today and not clause.has(Tag.PAST, story=True)):
        return None
    clause.cue(Tag.ENDS, Tag.LAPSES, Tag.ASK)
    return Reading(day_or_countdown(clause, end), Bears.ANYTHING)


def _the_length(clause: Clause) -> Phrase | None:
    """If there is just one, in days or more."""
    in_days = clause.phrases(LENGTH, lambda length: not length.minutes)
    lengths = [phrase for phrase in in_days if any(map(_is_an_amount, clause.words_of(phrase)))]
    if not lengths and clause.has(Tag.STARTS, story=True):
        lengths = [phrase for phrase in in_days if _is_just_one(clause, phrase)]
    return lengths[0] if len(lengths) == 1 else None


def _is_just_one(clause: Clause, length: Phrase) -> bool:
    """As in "for a year", or سنة with no article."""
    sentence, unit = clause.sentence, clause.sentence[length.start]
    is_indefinite = not unit.derived if sentence.usage.article else sentence[length.start - 1].text == "a"
    is_in_a_date = length.start in clause.covered(WHEN)
    return is_indefinite and not is_in_a_date and unit.value(Tag.UNIT) in ("week", "month", "year")


def _is_a_babys_age(clause: Clause, length: Phrase) -> bool:
    """As in "born 3 October, when is she 6 months old". Years make an anniversary."""
    is_asked = clause.has(Tag.WHEN) and length.start not in clause.message.story
    return is_asked and not length.values[0].years and clause.cue(Tag.BORN, story=True)


def _is_before_a_deadline(clause: Clause, length: Phrase) -> bool:
    """As in "it ends on 15 March, and I must renew it 30 days before"."""
    beside = (length.start - 1, length.end)
    sides = [index for index in clause.find(Tag.BEFORE, story=True) if index in beside]
    if not (sides and any(index < length.start for index in clause.find(Tag.ENDS, story=True))):
        return False
    clause.cue_words(*sides)
    return True


def _is_an_amount(word: Word) -> bool:
    return (word.number is not None and not word.has(Tag.ORDINAL)) or word.has(Tag.DURATION)


def _asks_what_follows(clause: Clause) -> bool:
    is_after = clause.cue(Tag.AFTER, story=True) or clause.has(Tag.DIED, story=True)
    return is_after and clause.has(Tag.DATE, Tag.WHEN) and not clause.has(Tag.BEFORE)
