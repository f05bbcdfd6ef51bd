"""Days that follow from another, which may stand anywhere in a story: an anniversary, the 40th day, an iddah."""

from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import Age
from bot.meaning.unclear import NotOurs
from bot.meaning.when import HIJRI, TODAY, Anniversary, Dated, Lean, Named, Term, TermEnd, When
from bot.reading.asking.counting.slots import counts_down, day_or_countdown
from bot.reading.asking.slots import asks_for_a_date, calendar_of
from bot.reading.clause import Bears, Clause, Reading, kind
from bot.reading.grammar import LENGTH, WHEN
from bot.reading.grammar.within import is_day_of_a_month, is_span, is_year
from bot.reading.words import Tag, Word

_TERMS_BY_DAY = {3: Term.THIRD, 7: Term.SEVENTH, 10: Term.TENTH, 40: Term.FORTIETH}
_AGES = range(1, 150)
_HOURS = 24


@kind(Tag.ANNIVERSARY, Tag.TURN, Tag.DIED, Tag.BORN, Tag.WHEN)
def anniversary(clause: Clause) -> Reading | None:
    origin = clause.take(WHEN, is_day_of_a_month) or _birth_just_given(clause)
    if origin is None:
        return None
    origin, years = leaning(origin, Lean.PAST), _age_reached(clause)
    is_of_a_life = clause.has(Tag.ANNIVERSARY, Tag.TURN, Tag.DIED, Tag.BORN, story=True) or not floats(origin)
    if not (_asks_for_the_next(clause) or years) or not is_of_a_life:
        return None
    clause.cue(Tag.ASK)
    clause.allow(Tag.UNIT, Tag.PAGE, Tag.AGE)
    calendar = calendar_of(clause, origin)
    if isinstance(origin, Dated) and origin.calendar == HIJRI:
        calendar = None  # the civil day is only how the answer is wanted
    return Reading(day_or_countdown(clause, Anniversary(origin, calendar, years)), Bears.ANYTHING)


def _birth_just_given(clause: Clause) -> When | None:
    """As in "when is my next birthday", after an age."""
    born = clause.last.born if isinstance(clause.last, Age) else None
    return born if is_day_of_a_month(born) and not clause.message.story else None


def _asks_for_the_next(clause: Clause) -> bool:
    """As against the day itself: "my birthday is 5 May 1990, what is that in Hijri"."""
    is_named = clause.cue(Tag.ANNIVERSARY, story=True)
    is_next = clause.cue(Tag.NEXT) or clause.cue(Tag.YEARS) or _is_in_a_year(clause)
    is_asked = clause.cue(Tag.WHEN) | (asks_for_a_date(clause) and clause.cue(Tag.ASK, Tag.HOW_MANY))
    is_asked |= counts_down(clause)
    has_event = clause.cue(Tag.BORN, Tag.DIED, story=True)
    if is_next:
        return is_named or (has_event and is_asked)
    is_ahead = not clause.has(Tag.PAST) and (clause.has(Tag.WHEN) or clause.has(Tag.DIED, story=True))
    return is_named and is_asked and is_ahead


def _is_in_a_year(clause: Clause) -> bool:
    years = clause.phrases(WHEN, lambda when: is_year(when) and not isinstance(when, Dated))
    return bool(years and clause.use(years[0]))


def _age_reached(clause: Clause) -> int | None:
    """As in "when does he turn 15", or "the 10th anniversary"."""
    asks_which = clause.has(Tag.DATE, Tag.WHAT) and not clause.has(Tag.HOW_MANY)
    if not (clause.has(Tag.WHEN) or asks_which or counts_down(clause)):
        return None
    sentence = clause.sentence
    for index in clause.scope:
        word, after = sentence[index], sentence[index + 1]
        if index in clause.cited or word.number not in _AGES or word.has(Tag.FILLER):
            continue
        is_in_years = after.value(Tag.UNIT) == "year" or after.has(Tag.AGE, Tag.CALENDAR)
        is_reached = is_in_years and clause.has(Tag.TURN, Tag.WHEN)
        is_too_late_an_hour = sentence[index - 1].has(Tag.AT) and (word.number or 0) > _HOURS  # "retire at 60"
        if is_reached or is_too_late_an_hour or sentence[index - 1].has(Tag.TURN) or after.has(Tag.ANNIVERSARY):
            clause.cite(index)
            clause.cue(Tag.TURN)
            return word.number
    return None


@kind(Tag.TERM, Tag.DIED, Tag.BORN)
def end_of_term(clause: Clause) -> Reading | None:
    """The 40th day, an aqiqah, an iddah, a zakat year."""
    if (term := _term(clause)) is None:
        return None
    origin = clause.take(WHEN, _may_start_a_term, prefer=lambda when: when != TODAY)
    is_a_conversion = clause.has(Tag.CALENDAR) and not clause.has(Tag.WHEN) and term not in (Term.HAWL, Term.KHUMS)
    if origin is None or is_a_conversion:
        return None
    is_no_widows = clause.has(Tag.OFF_TOPIC, story=True) and not clause.has(Tag.DIED, story=True)
    if term is Term.IDDAH and is_no_widows:  # after a divorce it is not a matter of dates
        return Reading(NotOurs(), Bears.ANYTHING) if clause.cue(Tag.WHEN, Tag.HOW_MANY, Tag.ENDS) else None
    if term is Term.FORTIETH and not clause.has(Tag.DIED, Tag.BORN, Tag.TERM, story=True):
        return None
    clause.cue(Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.ENDS, Tag.LAPSES, Tag.UNTIL)
    clause.cue(Tag.DIED, Tag.BORN, story=True)
    asks_for_a_date(clause)
    clause.allow(Tag.UNIT, Tag.NEXT, Tag.YEARS, Tag.AFTER, Tag.OCCASION, Tag.STARTS)
    clause.allow_phrases(LENGTH)
    clause.allow_phrases(WHEN, lambda when: is_year(when) or when == TODAY)
    calendar, origin = calendar_of(clause, origin), leaning(origin, Lean.PAST)
    is_by_the_sun = term is Term.KHUMS and calendar not in (None, HIJRI)
    when = Anniversary(origin, calendar) if is_by_the_sun else TermEnd(term, origin)
    return Reading(day_or_countdown(clause, when), Bears.ANYTHING)


def _may_start_a_term(when: When) -> bool:
    """Arba'in has the name of the 40th day itself."""
    return when.key != "arbain" if isinstance(when, Named) else not is_span(when)


def _term(clause: Clause) -> Term | None:
    """By its name, or after a birth or a death by its number."""
    sentence = clause.sentence
    dated = clause.covered(WHEN, lambda when: when.month if isinstance(when, Dated) else not isinstance(when, Named))
    named = [
        index for index in clause.find(Tag.TERM, story=True) if index not in dated or sentence[index].has(Tag.OCCASION)
    ]
    numbered = [index for index in clause.scope if index not in dated and _numbers_a_term(sentence[index])]
    has_event = clause.has(Tag.DIED, Tag.BORN, story=True)
    is_sure = any(not sentence[index].doubtful for index in named) or clause.has(Tag.UNIT, Tag.WHEN, story=True)
    if not ((named and is_sure) or ((named or numbered) and has_event)):
        return None
    clause.hold(*named, *numbered)
    clause.cue_words(*named, *numbered)
    return Term(sentence[named[-1]].values(Tag.TERM)[0]) if named else _TERMS_BY_DAY[sentence[numbered[0]].number or 0]


def _numbers_a_term(word: Word) -> bool:
    return word.number in _TERMS_BY_DAY and (word.has(Tag.ORDINAL) or word.number == 40)
