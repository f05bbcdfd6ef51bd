"""Days and spans named by their relation to today: tomorrow, next Friday, last month, that day."""

from bisect import bisect_left

from bot.meaning.questions import TimesQuestion
from bot.meaning.when import HIJRI, TODAY, Lean, Length, Night, Shifted, Unit, Weekday, When, Whole, days_from_today
from bot.reading.chart import Match, rule
from bot.reading.grammar import marks
from bot.reading.grammar.parts import STEP, THAT_DAY, WHEN
from bot.reading.words import Sentence, Tag, Word
from engine.calendars import CALENDARS
from engine.days import WEEKDAYS

_VERB_LAST_REACH = 3  # words; a verb further back is another clause's
_STEPS = {Tag.THIS: 0, Tag.NEXT: 1, Tag.PREVIOUS: -1}
_LOOKING_AHEAD = (Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.REMIND, Tag.FAST, Tag.HOLIDAY, Tag.CONGREGATION)


def tense_at(sentence: Sentence, index: int) -> Lean:
    """That of the first verb from there on, as Urdu and Persian put it last; or else of the nearest one before."""
    reach = _VERB_LAST_REACH if sentence.usage.is_verb_last else index
    verbs = sorted(each for tag in (Tag.PAST, Tag.PRESENT, Tag.FUTURE) for each in sentence.positions.get(tag, ()))
    start, own = bisect_left(verbs, index - reach), bisect_left(verbs, index)
    for position in (*verbs[own:], *reversed(verbs[start:own])):
        word = sentence[position]
        if word.has(Tag.PAST, Tag.FUTURE):
            return Lean.PAST if word.has(Tag.PAST) else Lean.AHEAD
        if word.has(Tag.PRESENT) and position >= index and not sentence[position + 1].has(Tag.PAST, Tag.FUTURE):
            break
    return Lean.NEAR


@rule(WHEN, "unit=day? word:days")
def day_word(at: Match, word: Word) -> list[When]:
    offsets = [int(value) for value in word.values(Tag.DAYS)]
    if word.has(Tag.THAT) and (last := at.situation.last_day):
        return [Shifted(last, Length(offsets[0]))]
    if len(offsets) > 1 and (sign := _direction(at)):
        offsets = [offset for offset in offsets if offset * sign > 0]
    if "night" in word.values(Tag.HALF_DAY):
        return [Night(days_from_today(offset + 1)) for offset in offsets]
    return [days_from_today(offset) for offset in offsets]


def _direction(at: Match) -> int:
    """Which way کل points. "What is the date kal" asks about tomorrow, but "what is kal's date" does not tell."""
    sentence = at.sentence
    if tense := tense_at(sentence, at.end):
        return 1 if sentence.has(Tag.REMIND) else tense
    is_present = sentence.has(Tag.PRESENT) and not at.after.has(Tag.OF)
    is_of_times = sentence.has(*_LOOKING_AHEAD) or isinstance(at.situation.last_question, TimesQuestion)
    return -1 if sentence.has(Tag.BORN, Tag.DIED) else int(is_present or is_of_times)


@rule(WHEN, "this unit=day", "unit=day this")
def this_day(at: Match) -> When | None:
    """In Urdu "this day" and "that day" are spelt alike."""
    is_that = at.words[0].has(Tag.THAT)
    if at.after.has(Tag.WEEKDAY) or (is_that and follows_a_day(at)):
        return None
    if at.after.has(Tag.NEXT, Tag.PREVIOUS) and not is_that:
        return TODAY
    return at.situation.last_day or (None if is_that else TODAY)


@rule(WHEN, "that unit=day|date", "unit=day|date that")
def day_of_the_last_answer(at: Match) -> When | None:
    is_another = any(word.value(Tag.DAYS) not in (None, "0") for word in at.words)  # فرداش is the day after it
    return None if is_another or follows_a_day(at) else at.situation.last_day


@rule(THAT_DAY, "that unit=day|date", "unit=day|date that", "at|until that")
def that_day(at: Match) -> bool | None:
    return follows_a_day(at) or None


def follows_a_day(at: Match) -> bool:
    earlier = at.sentence.words[: at.start]
    return any(word.has(Tag.MONTH, Tag.OCCASION, Tag.WEEKDAY, Tag.DAYS) and not word.has(Tag.NOW) for word in earlier)


@rule(WHEN, "STEP unit=day", "unit=day STEP")
def next_day(at: Match, step: int) -> When | None:
    """After an answer, it is the day after that one."""
    is_counted = at.before.has(Tag.HOW_MANY) or at.before.number is not None
    is_anothers = at.after.has(Tag.OF, Tag.FROM, Tag.WEEKDAY, Tag.IN) or any(word.has(Tag.FINAL) for word in at.words)
    if not step or is_counted or is_anothers:
        return None
    last = at.situation.last_day
    return Shifted(last, Length(step)) if last and last != TODAY else days_from_today(step)


@rule(STEP, "word:this|next|previous")
def step(at: Match, word: Word) -> list[int]:
    return [step for tag, step in _STEPS.items() if word.has(tag)][:1]


@rule(STEP, "after next", "before previous")
def second_step(at: Match) -> int:
    """The week "after next"; الشهر قبل الماضي."""
    return 2 if at.words[0].has(Tag.AFTER) else -2


@rule(STEP, "word:next|previous to next|previous")
def step_to_step(at: Match, word: Word) -> int | None:
    """South Asia's "last to last Friday"."""
    return (2 if word.has(Tag.NEXT) else -2) if at.words[-1].text == word.text else None


@rule(WHEN, "STEP mark:calendar? unit:unit", "unit:unit mark:calendar? STEP", "unit:unit STEP mark:calendar")
def whole(at: Match, step: int, unit: Word, mark: Word | None = None) -> When | None:
    size, usage = Unit(unit.values(Tag.UNIT)[0]), at.sentence.usage
    is_numbered = at.words[0] is unit and (at.before.has(Tag.NUMBER) or at.before.digits > 0)
    is_a_shift = at.words[-1].has(Tag.AFTER, Tag.BEFORE) and (is_numbered or at.after.has(Tag.FROM))
    if size not in (Unit.WEEK, Unit.MONTH, Unit.YEAR) or is_a_shift:
        return None
    if at.words[0] is not unit and at.words[0].has(Tag.AFTER, Tag.BEFORE) and abs(step) == 1:
        return None  # بعد and پیش are steps only after their noun
    calendar = marks.plain(marks.marks_of(mark, at.sentence)[0]) if mark else usage.everyday_calendar
    if calendar != HIJRI and calendar not in CALENDARS:
        return None
    return Whole(size, step, calendar, WEEKDAYS.index(usage.week_starts) if size is Unit.WEEK else 0)


@rule(WHEN, "word:years")
def year_word(at: Match, word: Word) -> When:
    return Whole(Unit.YEAR, int(word.values(Tag.YEARS)[0]), at.sentence.usage.everyday_calendar)


@rule(WHEN, "unit=day? name:weekday", "STEP unit=day? name:weekday", "unit=day? name:weekday STEP")
def weekday(at: Match, name: Word, step: int = 0) -> When | None:
    if name.has(Tag.UNIT) and (at.before.number is not None or at.before.has(Tag.HOW_MANY) or at.end - at.start > 1):
        return None  # ہفتے is both Saturday and weeks
    is_anothers = at.words[-1] is not name and at.after.has(Tag.UNIT, Tag.FROM) and at.after.value(Tag.UNIT) != "day"
    if is_anothers or (at.words[0].has(Tag.AFTER, Tag.BEFORE) and abs(step) == 1):
        return None
    return Weekday(int(name.values(Tag.WEEKDAY)[0]), step)


@rule(WHEN, "name:weekday unit:unit=week")
def a_week_after(at: Match, name: Word, unit: Word) -> When | None:
    """Britain's "Sunday week"."""
    is_british = unit.text == "week" and not at.after.has(Tag.AFTER, Tag.BEFORE, Tag.OF) and at.after.number is None
    return Shifted(Weekday(int(name.values(Tag.WEEKDAY)[0])), Length(7)) if is_british else None


@rule(WHEN, "name:weekday filler|to? side:after|before")
def weekday_beyond(at: Match, name: Word, side: Word) -> When | None:
    """As in "the Friday after it": after the last answer, or else after the coming one."""
    if not side.has(Tag.THAT):
        return None
    weekday = int(name.values(Tag.WEEKDAY)[0])
    return Weekday(weekday, 1 if side.has(Tag.AFTER) else -1, at.situation.last_day or Weekday(weekday))
