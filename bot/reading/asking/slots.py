"""What many kinds of question share: their day, their place, their calendars, and the words by which they are asked."""

from collections.abc import Callable
from dataclasses import replace

from bot.meaning import Intent, Request
from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import HERE, Detail, Where, WhichDay
from bot.meaning.trees import first
from bot.meaning.unclear import Problem, Unreadable
from bot.meaning.when import HIJRI, TODAY, Dated, Lean, Length, Named, Shifted, Weekday, When
from bot.reading.clause import Clause
from bot.reading.grammar import WHEN, marks
from bot.reading.grammar.relative import tense_at
from bot.reading.grammar.within import in_span, is_day_of_a_month, is_span, is_year
from bot.reading.places import PLACE
from bot.reading.situation import day_asked_about
from bot.reading.words import Tag

_SURE_GUESS_LETTERS = 6
_SIGNS_OF_A_CALENDAR = (Tag.DATE, Tag.HOW_MANY, Tag.PAGE, Tag.UNIT, Tag.CONVERT, Tag.OCCASIONS)


def day_of(clause: Clause, fits: Callable[[When], object] | None = None, lean: Lean = Lean.NEAR) -> When | None:
    """What floats leans as the verb does, or else as `lean` says."""
    days = [phrase.values[0] for phrase in clause.phrases(WHEN, fits)]
    years = [span for span in days if is_year(span) and any(is_day_of_a_month(day) and floats(day) for day in days)]
    when = clause.take(WHEN, lambda when: when not in years and (fits is None or fits(when)), prefer=_definiteness)
    return None if when is None else completed(clause, when, lean)


def _definiteness(when: When) -> int:
    """Today is often said in passing, and a year or a week apart from the day that lies in it."""
    if is_day_of_a_month(when):
        return 3
    return 0 if when == TODAY else 1 if is_span(when) and not floats(when) else 2


def completed(clause: Clause, when: When, lean: Lean = Lean.NEAR) -> When:
    """With a year, month or weekday that stands elsewhere in the clause."""
    own, when = clause.taken[-1], _corrected(clause, when)
    for phrase in clause.phrases(WHEN):
        other = phrase.values[0]
        if floats(when) and is_span(other) and in_span(when, other):
            when = in_span(when, clause.use(phrase)) or when
        elif isinstance(other, Weekday) and floats(other) and not clause.has(Tag.WHETHER):
            if isinstance(when, Shifted) and when.origin == TODAY and not when.by.minutes:
                when = Weekday(clause.use(phrase).weekday, 0, Shifted(when, Length(-3)))  # "in two weeks, on Thursday"
            elif isinstance(when, Dated) and when.day and when.weekday is None and phrase.start - own.end in (0, 1):
                when = replace(when, weekday=clause.use(phrase).weekday)
    tense = Lean.NEAR if clause.has(Tag.WHETHER) and not clause.has(Tag.PAST) else _tense(clause, own.end)
    is_story = tense is Lean.PAST and not clause.has(Tag.PAST) and own.start not in clause.message.story
    return leaning(when, lean if is_story else tense or lean)


def _tense(clause: Clause, index: int) -> Lean:
    """In پوچھا تھا، کب ہے the verb that counts is that of the question."""
    asked = [each for each in clause.find(Tag.WHEN) if each >= index and clause.sentence[each + 1].has(Tag.PRESENT)]
    return tense_at(clause.sentence, asked[0] if asked and not clause.has(Tag.BORN, Tag.DIED, story=True) else index)


def _corrected(clause: Clause, when: When) -> When:
    """In "5 August, sorry, the 15th" the month stands."""
    if isinstance(when, Dated) and when.day and not when.month:
        withdrawn = (phrase.values[0] for phrase in clause.message.withdrawn.values())
        return next((replace(old, day=when.day, weekday=None) for old in withdrawn if is_day_of_a_month(old)), when)
    return when


def last_day(clause: Clause) -> When | None:
    """That of the question which this one leans on."""
    return day_asked_about(clause.last)


def allow_today(clause: Clause) -> None:
    """Where "today" or "now" adds nothing to the question."""
    clause.allow_phrases(WHEN, lambda when: when == TODAY)


def where_of(clause: Clause, *, is_needed: bool = False) -> Where:
    """Where the answer `is_needed` to depend on the place, a name that is not known stops it."""
    where = clause.take(PLACE, prefer=lambda where: where.place is not None)
    if where is None:
        clause.needs_place = is_needed
        return clause.last.where if clause.last and clause.continues else HERE
    if where.place:
        clause.allow_phrases(PLACE, lambda other: other.country == where.country_code)
    return where


def day_in_targets(when: When, targets: tuple[str, ...], where: Where) -> Request:
    """Among the `targets` may be all calendars, or one that cannot be converted."""
    if "unconvertible" in targets:
        return Unreadable(Problem.UNCONVERTIBLE, Intent.CONVERT)
    if "all" in targets:
        return WhichDay(when, detail=Detail.ALL_CALENDARS, where=where)
    return WhichDay(when, targets, where=where)


def targets_of(clause: Clause, when: When | None = None) -> tuple[str, ...]:
    """The calendars that are asked for: those after "to" or "in", or else any that the date is not already in."""
    sentence, written = clause.sentence, None if isinstance(when, Named) else first(Dated, when)
    found = _calendar_words(clause)
    clause.cue_words(*found)
    clause.allowed.update(index - 1 for index in found if sentence[index - 1].text == "2")  # "shamsi 2 miladi"
    found = [index for index in found if not (_is_a_source(clause, index, written) or sentence[index - 1].has(Tag.NOT))]
    if not found and (asks_for_the_moons_date(clause) or _is_by_the_moon(clause)):
        clause.cue(Tag.MOON)
        return (HIJRI,)
    named = {index: marks.plain(marks.marks_of(sentence[index], sentence)[0]) for index in found}
    others = [index for index in found if written is None or named[index] != written.calendar] or found
    wanted = [index for index in others if marks.is_wanted(sentence, index)] or others
    is_list = len(others) > 1 and any(word.has(Tag.AND) for word in sentence.words[others[0] : others[-1]])
    return tuple(dict.fromkeys(named[index] for index in (others if is_list else wanted[-1:])))


def _is_a_source(clause: Clause, index: int, written: Dated | None) -> bool:
    """Urdu سے is "by" as well as "from", where the date is plainly in another calendar."""
    sentence = clause.sentence
    is_another = written and marks.plain(marks.marks_of(sentence[index], sentence)[0]) != written.calendar
    return marks.is_origin(sentence, index) and not (is_another and clause.has(Tag.ANNIVERSARY, Tag.AGE))


def calendar_of(clause: Clause, when: When | None = None) -> str | None:
    return next((target for target in targets_of(clause, when) if target not in marks.TARGETS_ONLY), None)


def _calendar_words(clause: Clause) -> list[int]:
    sentence = clause.sentence
    found = [
        index for index in clause.find(Tag.CALENDAR) if not (clause.is_taken(index) or sentence[index].has(Tag.CITY))
    ]
    found += [index for index in clause.find(Tag.ERA) if marks.is_wanted(sentence, index) and index not in found]
    if clause.has(Tag.AGE):  # تاريخ ميلادي is then "my date of birth"
        found = [index for index in found if not sentence[index].has(Tag.BORN)]
    return [index for index in found if not sentence[index].doubtful or _is_meant_as_a_calendar(clause, index)]


def _is_meant_as_a_calendar(clause: Clause, index: int) -> bool:
    """Among words about other things, "Muslim" or "English" names one only beside a sign of one."""
    sentence = clause.sentence
    is_a_guess = sentence[index].guessed and len(sentence[index].text) < _SURE_GUESS_LETTERS
    is_clean = not (clause.has(Tag.PLAIN) or is_a_guess or any(word.unknown for word in sentence))
    beside = sentence[index - 1], sentence[sentence.skip(index + 1, 1, Tag.OF, Tag.WHAT)]
    return is_clean or marks.is_wanted(sentence, index) or any(word.has(*_SIGNS_OF_A_CALENDAR) for word in beside)


def asks_for_the_moons_date(clause: Clause) -> bool:
    """That is the Hijri date. Persian ماه is also just the month."""
    moons = [index for index in clause.find(Tag.MOON) if not clause.sentence[index].has(Tag.UNIT)]
    if not moons or clause.has(Tag.SEEN, Tag.PHASE):
        return False
    is_counted = clause.has(Tag.HOW_MANY) and any(clause.sentence[index + 1].has(Tag.OF) for index in moons)
    asks_the_month = clause.has(Tag.WHAT) and clause.has_unit("month") and clause.sentence[moons[0] + 1].has(Tag.OF)
    return (
        clause.has(Tag.DATE)
        or (asks_the_month and not clause.phrases(WHEN, is_span))
        or (is_counted and not clause.has(Tag.AGE, Tag.UNIT, Tag.TIME))
    )


def _is_by_the_moon(clause: Clause) -> bool:
    return any(clause.sentence[index + 1].has(Tag.IN_AFTER) for index in clause.find(Tag.MOON))


def asks_for_a_date(clause: Clause) -> bool:
    return clause.cue(Tag.DATE, Tag.CONVERT, Tag.WEEKDAY_NOUN) | asks_which(clause, "day", "month", "year")


def asks_which(clause: Clause, *units: str) -> bool:
    """As in "what day", "which month"."""
    found = [index for unit in units for index in clause.find(Tag.UNIT, value=unit) if index not in clause.cited]
    if not found or not clause.has(Tag.ASK, Tag.WHAT, Tag.HOW_MANY):
        return False
    clause.cue_words(*found)
    return True


def counts_a_unit(clause: Clause) -> bool:
    """Arabic asks for a date with "how many" too, but a unit straight after it is counted."""
    sentence = clause.sentence
    counted = (sentence[sentence.skip(index + 1, 1, Tag.OF)] for index in clause.find(Tag.HOW_MANY))
    return any(word.has(Tag.UNIT) and not word.has(Tag.DAYS) for word in counted)


def asks_whether(clause: Clause) -> bool:
    """By a word at either end of its clause, or by a question mark; and by no other question word."""
    if any(not word.has(Tag.WHETHER) for word in clause.words(Tag.WHEN, Tag.HOW_MANY, Tag.WHAT)):
        return False
    marked = [index for index in clause.find(Tag.WHETHER) if _marks_a_question(clause, index)]
    clause.cue_words(*marked)
    return bool(marked) or (not clause.has(Tag.WHAT) and any(mark in clause.sentence.text for mark in "?؟"))


def _marks_a_question(clause: Clause, index: int) -> bool:
    """In the middle of a clause, "is" is only a verb."""
    sentence, clause_of = clause.sentence, clause.message.clause_of
    beside = sentence.skip(index - 1, -1, Tag.POLITE, Tag.AND), sentence.skip(index + 1, 1, Tag.POLITE)
    is_at_an_end = any(other not in clause.scope or clause_of[other] != clause_of[index] for other in beside)
    return is_at_an_end or not sentence[index].has(Tag.FILLER, Tag.WHAT, Tag.PRESENT, Tag.FUTURE, Tag.PAST)
