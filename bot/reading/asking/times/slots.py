"""What the questions about times share: their moment, their day, their school of law."""

from dataclasses import replace
from datetime import time

from bot.meaning.jamaat import FIVE_JAMAATS, Congregation
from bot.meaning.leaning import leaning
from bot.meaning.moments import At, Clock, EndOf, Equinox, Jamaat, Moment, Offset, Sign
from bot.meaning.when import HIJRI, TODAY, Dated, Lean, Named, Weekday, When, Whole
from bot.reading.asking.slots import allow_today, day_of, last_day
from bot.reading.chart import Phrase
from bot.reading.clause import Bears, Clause, Fork
from bot.reading.grammar import MOMENT, WHEN
from bot.reading.grammar.named import RAMADAN, is_ramadan
from bot.reading.grammar.parts import RANK, Spoken
from bot.reading.grammar.within import day_in, is_year
from bot.reading.places import PLACE
from bot.reading.words import Tag
from engine.days import weekday_of

OF_THE_FAST = (Sign.SEHRI, Sign.IFTAR)
# These pass at once, whereas a prayer's time lasts.
INSTANTS = (*OF_THE_FAST, Sign.SUNRISE, Sign.SUNSET, Sign.ZAWAL, Sign.MIDNIGHT, Sign.DAHWA)

_MORNING = (Sign.SEHRI, Sign.FAJR, Sign.SUNRISE, Sign.ISHRAQ)
_ANGLES_DEG = range(10, 21)
_CLOSE_BY = 5  # words


def sign_of(moment: Moment | None) -> Sign | None:
    return moment.sign if isinstance(moment, At | EndOf) else None


def sureness(clause: Clause, phrase: Phrase) -> int:
    """صبح and ظهر are times of day as well, and what follows "after" is not what is asked for."""
    sentence = clause.sentence
    follows_after = sentence[phrase.start - 1].has(Tag.AFTER, Tag.BEFORE)
    precedes_after = sentence[phrase.end].has(Tag.OF) and sentence[phrase.end + 1].has(Tag.AFTER)
    if follows_after or precedes_after or phrase.start in _purpose(clause):
        return -1
    return 0 if all(word.has(Tag.HALF_DAY) for word in clause.words_of(phrase)) else 1


def _purpose(clause: Clause) -> set[int]:
    """The words that say what the answer is wanted for: عشان الحق اتسحر."""
    clause_of, asking = clause.message.clause_of, clause.find(Tag.WHEN, Tag.HOW_MANY, Tag.WHAT)
    openers = [index for index in clause.find(Tag.OPENS, story=True) if clause.sentence[index].has(Tag.ABOUT)]
    reasons = {clause_of[index] for index in openers if asking and clause_of[asking[-1]] < clause_of[index]}
    return {index for index in clause.scope if clause_of[index] in reasons}


def moment_of(clause: Clause) -> Moment | None:
    """A prayer is its jamaat if that word stands anywhere in the clause."""
    if clause.has(Tag.EAT) and clause.covered(MOMENT) <= clause.message.story:
        return None  # "...before dawn. Until when can they eat?"
    ranks = {phrase.values[0]: sureness(clause, phrase) for phrase in clause.phrases(MOMENT)}
    moment = clause.take(MOMENT, prefer=ranks.__getitem__)
    clause.allowed.update(_purpose(clause) & clause.covered(MOMENT))
    if isinstance(moment, At) and str(moment.sign) in FIVE_JAMAATS and clause.has(Tag.CONGREGATION, value="any"):
        clause.cue(Tag.CONGREGATION)
        return Jamaat(Congregation(str(moment.sign)))
    return moment


def or_its_end(clause: Clause, moment: Moment) -> Moment:
    """The end of a prayer's time, if a word for that is close to the prayer's."""
    if not (isinstance(moment, At) and moment.sign):
        return moment
    subject = clause.taken[0].indices if clause.taken else clause.scope
    close = [index for index in clause.find(Tag.LAPSES) if subject[0] - _CLOSE_BY <= index <= subject[-1] + _CLOSE_BY]
    close += filter(
        clause.closes, set(clause.find(Tag.AT)) & set(clause.find(Tag.CLOCK_OF))
    )  # "when must I pray it by"
    clause.cite(*close)
    if not close or moment.sign in INSTANTS:
        return moment
    clause.allow(Tag.UNTIL, Tag.LEFT, Tag.ENDS, Tag.STILL, Tag.FINAL)
    return clause.choose(Fork.EACH, [moment, EndOf(moment.sign)] if clause.cue(Tag.STARTS) else [EndOf(moment.sign)])


def day_of_times(clause: Clause) -> When | None:
    """None for the day that is at hand."""
    unasked = _unasked_days(clause)
    day = day_of(clause, lambda when: when not in unasked, Lean.AHEAD)
    clause.allow_phrases(WHEN, unasked.__contains__)
    if day == Weekday(weekday_of(clause.situation.today)):  # "Friday today"
        allow_today(clause)
    if ranked := _ranked_day(clause, day):
        return ranked
    points_back = any(not word.has(Tag.FILLER) for word in clause.words(Tag.THAT))  # the "it" of "is it" does not
    if day is None and clause.last and (clause.continues or points_back):
        day = last_day(clause)
        return None if day == TODAY else day
    if isinstance(day, Whole) and day.step == 0 and not is_year(day) and clause.has(Tag.HOME):
        return None  # "I am in Leeds this week"
    situation = clause.situation
    is_of_the_fast = any(clause.has(Tag.PRAYER, value=sign) for sign in OF_THE_FAST)
    if isinstance(day, Dated) and day.day and not day.month and is_of_the_fast:
        is_either = situation.almanac.in_ramadan(situation.today)
        return clause.choose(Fork.RIVALS, [replace(day, calendar=HIJRI), day]) if is_either else day
    return day


def _ranked_day(clause: Clause, span: When | None) -> When | None:
    """As in "the last iftar of Ramadan", or "the first sehri"."""
    ranks = [phrase for phrase in clause.phrases(RANK) if clause.taken and phrase.end == clause.taken[0].start]
    span = span or (RAMADAN if any(clause.has(Tag.PRAYER, value=sign) for sign in OF_THE_FAST) else None)
    if not (ranks and is_ramadan(span)) or clause.words_of(ranks[0])[0].has(Tag.TIME, Tag.BEFORE):
        return None
    return day_in(leaning(span, Lean.AHEAD), clause.use(ranks[0]))


def _unasked_days(clause: Clause) -> set[When]:
    """Those of a story about the past, a "now" that is not also "today", and a prayer's name, such as tarawih."""
    sentence, phrases = clause.sentence, clause.phrases(WHEN)
    unasked = [phrase for phrase in phrases if all(word.has(Tag.CONGREGATION) for word in clause.words_of(phrase))]
    if clause.has(Tag.PAST, story=True) and not clause.has(Tag.PAST):
        unasked += [phrase for phrase in phrases if _is_told(clause, phrase)]
    if sentence.find(Tag.DAYS, "0") == sentence.find(Tag.NOW):
        unasked += [phrase for phrase in phrases if len(phrase.indices) == 1 and sentence[phrase.start].has(Tag.NOW)]
    return {value for phrase in unasked for value in phrase.values}


def _is_told(clause: Clause, day: Phrase) -> bool:
    """In the story, or opening it: "what time is iftar, yesterday I was late"."""
    message = clause.message
    stands_alone = day.start > 0 and message.clause_of[day.start - 1] != message.clause_of[day.start]
    return day.start in message.story or (stands_alone and day.end in message.story)


def lacks_its_rival(clause: Clause) -> bool:
    """Whether it says "than", and yet only one thing has been taken to compare."""
    return not clause.forks and any(word.has(Tag.OR) for word in clause.words(Tag.COMPARE))


def against_today(clause: Clause, day: When | None) -> When | None:
    """The other day of "is it longer than yesterday" goes without saying."""
    is_another_day = day not in (None, TODAY) and len(clause.phrases(PLACE)) < 2
    return clause.choose(Fork.EACH, [TODAY, day]) if is_another_day and lacks_its_rival(clause) else day


def on_day(moment: Moment, day: When | None) -> Moment:
    if isinstance(moment, Offset):
        return replace(moment, moment=on_day(moment.moment, day))
    if isinstance(moment, Equinox):
        is_another_year = is_year(day) and not (isinstance(day, Whole) and day.step == 0)
        return Equinox(day if isinstance(day, Named) else Named("nowruz", day if is_another_year else None))
    return replace(moment, day=day) if isinstance(moment, At | EndOf | Jamaat | Clock) else moment


def clock_of(spoken: Spoken, beside: Moment | None = None) -> Clock | None:
    """A bare hour is in the same half of the day as the prayer `beside` it."""
    is_afternoon = beside is not None and sign_of(beside) not in _MORNING
    hour = spoken.hour + 12 * (is_afternoon and not spoken.is_exact and spoken.hour < 11)
    return Clock(time(hour, spoken.minute)) if hour < 24 and spoken.minute < 60 else None


def school_of(clause: Clause) -> str | None:
    """A school, a method, or the angle of "Fajr at 18 degrees"."""
    sentence = clause.sentence
    for index in clause.find(Tag.DEGREES):
        start = index - 1 - (sentence[index - 1].gap == "." and sentence[index - 1].digits == 1)
        if sentence[start].number in _ANGLES_DEG:
            clause.cite(*range(start, index + 1))
            return ".".join(str(word.number) for word in sentence.words[start:index])
    words = clause.find(Tag.SCHOOL, story=True)
    clause.cite(*words)
    return clause.choose(Fork.EACH, [sentence[index].values(Tag.SCHOOL)[0] for index in words]) if words else None


def allow_the_usual(clause: Clause) -> None:
    clause.cue(Tag.PRAYERS)
    clause.allow(Tag.ADHAN)
    clause.allow(Tag.STARTS, Tag.FAST, Tag.MOSQUE, Tag.EAT, Tag.YET, Tag.COMPARE, Tag.WHICH_EID, Tag.NIGHT, Tag.CONVERT)


def bears_of(clause: Clause, is_asked: bool) -> Bears:
    """Less if the subject is also an everyday word: a name, a meal, a time of day."""
    subject, is_a_prayer = clause.subject, clause.has(Tag.PRAYERS)
    is_time_of_day = bool(subject) and all(word.has(Tag.HALF_DAY) for word in subject) and not is_a_prayer
    is_pointed = clause.has(Tag.WHEN, Tag.LEFT, Tag.YET) or any(map(clause.closes, clause.find(Tag.HOW_MANY)))
    if is_time_of_day and not is_pointed:
        return Bears.NOTHING
    if not is_asked:
        is_the_question = clause.taken and clause.message.story and clause.taken[0].start not in clause.message.story
        is_personal = any(not word.has(Tag.THERE) for word in clause.words(Tag.PERSONAL, Tag.WHETHER))
        return Bears.A_STORY if is_the_question and not is_personal else Bears.NOTHING
    if is_a_prayer or not all(word.doubtful or word.has(Tag.EAT) for word in subject):
        return Bears.A_WORD
    return Bears.A_STORY if any(word.has(Tag.EAT) for word in subject) else Bears.NEIGHBOURS
