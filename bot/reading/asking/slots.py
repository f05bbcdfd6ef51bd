"""What many kinds of question share: their day, their place, and the calendars in which they want the answer."""

from collections.abc import Callable
from dataclasses import replace

from bot.meaning.leaning import floats, leaning
from bot.meaning.questions import HERE, Where
from bot.meaning.trees import first
from bot.meaning.when import HIJRI, TODAY, Dated, Lean, Length, Named, Shifted, Weekday, When
from bot.reading.clause import Clause
from bot.reading.grammar import WHEN, marks
from bot.reading.grammar.relative import tense_at
from bot.reading.grammar.within import in_span, is_span
from bot.reading.places import PLACE
from bot.reading.words import Tag


def _definiteness(when: When) -> int:
    """Today is often said in passing, and a year or a week apart from the day that lies in it."""
    if isinstance(when, Dated) and when.month and when.day:
        return 3
    return 0 if when == TODAY else 1 if is_span(when) and not floats(when) else 2


def day_of(clause: Clause, fits: Callable[[When], object] | None = None, lean: Lean = Lean.NEAR) -> When | None:
    """What floats leans as the verb does, or else as `lean` says."""
    when = clause.take(WHEN, fits, prefer=_definiteness)
    return None if when is None else completed(clause, when, lean)


def completed(clause: Clause, when: When, lean: Lean = Lean.NEAR) -> When:
    """With a year, month or weekday that stands elsewhere in the clause."""
    own = clause.taken[-1]
    for phrase in clause.phrases(WHEN):
        other = phrase.values[0]
        if floats(when) and is_span(other) and in_span(when, other):
            when = in_span(when, clause.use(phrase)) or when
        elif (
            isinstance(when, Shifted)
            and when.origin == TODAY
            and not when.by.minutes
            and isinstance(other, Weekday)
            and floats(other)
            and not clause.has(Tag.WHETHER)
        ):
            when = Weekday(clause.use(phrase).weekday, 0, Shifted(when, Length(-3)))  # "in two weeks, on Thursday"
        elif (
            isinstance(other, Weekday)
            and floats(other)
            and own.end in (phrase.start, phrase.start - 1)
            and not clause.has(Tag.WHETHER)
        ):
            if isinstance(when, Dated) and when.day and when.weekday is None:
                when = replace(when, weekday=clause.use(phrase).weekday)
    tense = Lean.NEAR if clause.has(Tag.WHETHER) and not clause.has(Tag.PAST) else tense_at(clause.sentence, own.end)
    is_story = tense is Lean.PAST and not clause.has(Tag.PAST) and own.start not in clause.message.story
    return leaning(when, lean if is_story else tense or lean)


def last_day(clause: Clause) -> When | None:
    """That of the question which this one leans on."""
    if clause.last is None:
        return None
    return replace(clause.situation, memory=replace(clause.situation.memory, request=clause.last)).last_day


def where_of(clause: Clause, *, is_needed: bool = False) -> Where:
    """Where the answer `is_needed` to depend on the place, a name that is not known stops it."""
    where = clause.take(PLACE, prefer=lambda where: where.place is not None)
    if where is not None:
        if where.place:
            clause.allowed.update(
                index
                for other in clause.phrases(PLACE, lambda other: other.country == where.country_code)
                for index in other.indices
            )
        return where
    clause.needs_place = is_needed
    return clause.last.where if clause.last and clause.continues else HERE


def targets_of(clause: Clause, when: When | None = None) -> tuple[str, ...]:
    """The calendars that are asked for: those after "to" or "in", or else any that the date is not already in."""
    sentence, written = clause.sentence, first(Dated, when) if not isinstance(when, Named) else None
    found = [
        index for index in clause.find(Tag.CALENDAR) if not (clause.is_taken(index) or sentence[index].has(Tag.CITY))
    ]
    found += [index for index in clause.find(Tag.ERA) if marks.is_wanted(sentence, index) and index not in found]
    if clause.has(Tag.AGE):  # تاريخ ميلادي is then "my date of birth"
        found = [index for index in found if not sentence[index].has(Tag.BORN)]
    # "Muslim" or "English" names a calendar only beside a sign of one.
    signs = (Tag.DATE, Tag.HOW_MANY, Tag.PAGE, Tag.UNIT, Tag.CONVERT, Tag.OCCASIONS)
    is_clean = not clause.has(Tag.PLAIN) and not any(word.unknown for word in sentence)
    found = [
        index
        for index in found
        if (is_clean and not sentence[index].guessed)
        or not sentence[index].doubtful
        or marks.is_wanted(sentence, index)
        or sentence[index - 1].has(*signs)
        or sentence[sentence.skip(index + 1, 1, Tag.OF, Tag.WHAT)].has(*signs)
    ]
    clause.cite(*found)
    clause.cues.update(found)
    found = [index for index in found if not marks.is_origin(sentence, index) and not sentence[index - 1].has(Tag.NOT)]
    named = {index: marks.plain(marks.marks_of(sentence[index], sentence)[0]) for index in found}
    others = [index for index in found if written is None or named[index] != written.calendar] or found
    wanted = [index for index in others if marks.is_wanted(sentence, index)] or others
    is_list = len(others) > 1 and any(word.has(Tag.AND) for word in sentence.words[others[0] : others[-1]])
    if not found and clause.has(Tag.MOON) and _asks_moon_date(clause):
        clause.cue(Tag.MOON)
        return (HIJRI,)
    return tuple(dict.fromkeys(named[index] for index in (others if is_list else wanted[-1:])))


def calendar_of(clause: Clause, when: When | None = None) -> str | None:
    return next((target for target in targets_of(clause, when) if target not in marks.TARGETS_ONLY), None)


def _asks_moon_date(clause: Clause) -> bool:
    """The "moon's date" is the Hijri date. Persian ماه is also just the month."""
    moons = [index for index in clause.find(Tag.MOON) if not clause.sentence[index].has(Tag.UNIT)]
    is_counted = clause.has(Tag.HOW_MANY) and any(clause.sentence[index + 1].has(Tag.OF) for index in moons)
    return (
        bool(moons)
        and (clause.has(Tag.DATE) or is_counted and not clause.has(Tag.AGE, Tag.UNIT, Tag.TIME))
        and not clause.has(Tag.SEEN, Tag.PHASE)
    )


def asks_which(clause: Clause, *units: str) -> bool:
    """As in "what day", "which month"."""
    found = [index for unit in units for index in clause.find(Tag.UNIT, value=unit) if index not in clause.cited]
    if not found or not clause.has(Tag.ASK, Tag.HOW_MANY):
        return False
    clause.cite(*found)
    clause.cues.update(found)
    return True


def allow_today(clause: Clause) -> None:
    """Where "today" or "now" adds nothing to the question."""
    clause.allowed.update(
        index for phrase in clause.phrases(WHEN, lambda when: when == TODAY) for index in phrase.indices
    )
