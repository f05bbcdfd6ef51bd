"""Messages that lean on the one before: "and tomorrow?", "in Karachi", or the answer to the bot's question."""

from dataclasses import replace

from bot.model import FlatRequest, Intent, Problem, When
from bot.reading.dates.shifts import Shift
from bot.reading.dates.written import is_month, is_year
from bot.reading.intents.occasions import coming_year
from bot.reading.intents.reminders import clock_time, schedule_for
from bot.reading.intents.sky import named_prayers
from bot.reading.message import Message
from bot.reading.words import Sentence, Tag

_ABOUT_A_DAY = (Intent.CONVERT, Intent.PRAYER_TIMES, Intent.MOON, Intent.QIBLA, Intent.EXPLAIN)
_ABOUT_A_SPAN = (Intent.MONTH_CALENDAR, Intent.TIMETABLE, Intent.CHRONOLOGY, Intent.OCCASION)
_ABOUT_A_PLACE = (*_ABOUT_A_DAY, *_ABOUT_A_SPAN, Intent.ICS)
_OTHER_SUBJECTS = (
    Tag.PRAYER,
    Tag.PRAYERS,
    Tag.SUN,
    Tag.OCCASION,
    Tag.MOON,
    Tag.FAST,
    Tag.REMIND,
    Tag.QIBLA,
    Tag.EXPLAIN,
)
_OWN_QUESTION = (
    Tag.DATE, Tag.CONVERT, Tag.PRAYERS, Tag.SUN, Tag.QIBLA, Tag.MOON, Tag.PHASE, Tag.TIMETABLE, Tag.ICS, Tag.AGE,
    Tag.OCCASION, Tag.OCCASIONS, Tag.REMIND, Tag.EXPLAIN, Tag.METHOD, Tag.CHRONOLOGY, Tag.COMMAND, Tag.HOME,
    Tag.WHEN, Tag.TIME, Tag.HOW_MANY, Tag.UNTIL, Tag.SINCE, Tag.STARTS, Tag.STOP, Tag.LANGUAGE, Tag.UNIT,
    Tag.WEEKDAY_NOUN,
)  # fmt: skip


def answer_to_question(message: Message) -> FlatRequest | None:
    """A bare place, time, date or text completes the request for which the bot asked it."""
    sentence, memory = message.sentence, message.situation.memory
    if memory.flat is None or memory.awaiting is None:
        return None
    asked = replace(memory.flat, problem=None, readings=())
    if memory.awaiting == "text":
        return replace(asked, text=sentence.text.strip())
    if asked.intent is Intent.REMIND and memory.awaiting == "date" and (timed := schedule_for(asked, message)):
        return timed
    if sentence.has(*_OWN_QUESTION) and not (memory.awaiting == "time" and sentence.has(Tag.UNIT)):
        return None
    if memory.awaiting == "place":
        return _with_place(message, asked)
    if memory.awaiting == "time" and (timed := _with_time(message, asked)):
        return timed
    if message.dates.found and message.is_request(message.date_weight):
        return message.request(replace(asked, when=None, target=message.dates.target or asked.target))
    return None


def follow_up(message: Message) -> FlatRequest | None:
    """A message that only changes the date, place, calendar or prayer of the last question."""
    sentence, last = message.sentence, message.situation.memory.flat
    if last is None or last.readings or last.problem:
        return None
    if request := _counted_on(message, last) or _about_that_day(message, last):
        return request
    if sentence.has(*_OWN_QUESTION):
        return None
    if last.intent not in (*_ABOUT_A_PLACE, Intent.AGE) or (sentence.has(Tag.PAGE) and not message.dates.target):
        return None
    target, prayers = message.dates.target, named_prayers(sentence)
    is_continued = _opens_with_and(sentence)
    if message.dates.found and not _takes_date(message, last, is_continued):
        return None
    if (prayers and not (is_continued and last.intent is Intent.PRAYER_TIMES)) or not message.is_request():
        return None
    if target and last.intent not in (Intent.CONVERT, Intent.AGE, Intent.OCCASION, Intent.MONTH_CALENDAR):
        return None
    if not (message.dates.found or target or prayers or message.place):
        return None
    changed = replace(last, target=target or last.target, when=None if message.dates.found else last.when)
    if target == "all":
        changed = replace(changed, target=None, topic="all")
    if prayers:
        changed = replace(changed, prayer=prayers[0], topic=None)
    if message.dates.found:
        changed = replace(changed, second=None, topic=None if changed.topic == "next" else changed.topic)
    return message.request(changed)


def _opens_with_and(sentence: Sentence) -> bool:
    return Tag.AND in sentence[0].listed or sentence[0].attached is Tag.AND


def _counted_on(message: Message, last: FlatRequest) -> FlatRequest | None:
    """As in "and the day after?" or "and next year?", which count from the last answer."""
    sentence, step, situation = message.sentence, message.when, message.situation
    if step is None or step != When(
        step.calendar, days=step.days, months=step.months, years=step.years, span=step.span
    ):
        return None
    is_continued = _opens_with_and(sentence) or Tag.THAT in sentence.said
    is_from_today = any(Tag.DAYS in word.listed and Tag.THAT not in word.listed for word in sentence.words)
    if not is_continued or is_from_today or sentence.has(*_OWN_QUESTION) or not message.is_request():
        return None
    if last.intent is Intent.OCCASION and last.occasion and step.years and not (step.days or step.months):
        when = last.when or coming_year(last.occasion, situation)
        return replace(last, when=replace(when, years=when.years + step.years))
    if last.intent is Intent.OCCASION and last.occasion and step.days and not (step.months or step.years or step.span):
        year = last.when if last.when and last.when.year and not last.when.years else When()
        when = When(year.calendar, year.year, occasion=last.occasion, days=step.days)
        return replace(last, intent=Intent.CONVERT, occasion=None, when=when) if last.when in (None, year) else None
    anchor = last.when or When()
    if last.intent not in _ABOUT_A_DAY or step.span or is_month(anchor) or is_year(anchor) or anchor.onto is not None:
        return None
    moved = Shift(0, 0, step.days, step.months, step.years).moving(anchor)
    return replace(last, when=replace(moved, weekday=None) if anchor.day else moved, second=None)


def _about_that_day(message: Message, last: FlatRequest) -> FlatRequest | None:
    """With no subject of its own: "what day was it", "how many days are left", "how old am I", "change it"."""
    sentence, when = message.sentence, last.when
    if message.dates.found or sentence.has(*_OTHER_SUBJECTS) or not message.is_request(2 * sentence.has(Tag.REVIEW)):
        return None
    if last.intent is Intent.REMIND and sentence.has(Tag.REVIEW):
        return FlatRequest(Intent.REMINDERS)
    is_bare_count = sentence.has(Tag.HOW_MANY) and sentence.has(Tag.UNTIL) and not sentence.has(Tag.AGE)
    if last.intent in (Intent.OCCASION, Intent.PRAYER_TIMES) and is_bare_count and not message.place:
        return last if set(sentence.all_of(Tag.UNIT)) <= {"day", "hour", "minute"} else None
    if last.intent is not Intent.CONVERT or when is None or not when.day or message.place:
        return None
    if sentence.has(Tag.AGE) and when.year is not None:
        return FlatRequest(Intent.AGE, when, target=message.dates.target)
    if sentence.has(Tag.HOW_MANY) and sentence.has(Tag.UNTIL, Tag.SINCE) and set(sentence.all_of(Tag.UNIT)) <= {"day"}:
        return FlatRequest(Intent.AGE, when, topic="until")
    is_asked = sentence.has(Tag.ASK, Tag.HOW_MANY, Tag.WEEKDAY_NOUN) and sentence.has(Tag.PAST, Tag.FUTURE)
    return replace(last, target=message.dates.target or last.target) if is_asked else None


def _takes_date(message: Message, last: FlatRequest, is_continued: bool) -> bool:
    """A whole date on its own is a new conversion; "tomorrow" or "and 5 March" carries the question on."""
    written = message.dates.found[0]
    when = written.when
    is_span = is_month(when) or is_year(when)
    if is_span and last.intent in _ABOUT_A_SPAN:
        return is_year(when) if last.intent is Intent.OCCASION else is_continued or written.is_relative
    return (
        not is_span
        and last.intent in _ABOUT_A_DAY
        and (is_continued or (written.is_relative and not message.dates.target))
    )


def _with_place(message: Message, asked: FlatRequest) -> FlatRequest | None:
    if message.dates.found or message.sentence.has(Tag.PRAYER, Tag.PAGE):
        return None
    message.is_command = True
    if not (message.is_request(needs_place=True) and message.place):
        message.is_command = False
        return None
    return message.request(asked if asked.intent is Intent.REMIND else replace(asked, text=None))


def _with_time(message: Message, asked: FlatRequest) -> FlatRequest | None:
    if not message.dates.clocks:
        return None
    try:
        return replace(asked, at=clock_time(message.dates.clocks[0], message.sentence), when=message.when or asked.when)
    except ValueError:
        return replace(asked, problem=Problem.BAD_TIME)
