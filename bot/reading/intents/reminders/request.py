"""Whether a message asks for a reminder, and its parts put together."""

from dataclasses import replace

from bot.model import FlatRequest, Intent, Problem, Repeat, When
from bot.reading.dates import Weight
from bot.reading.dates.written import is_ramadan
from bot.reading.intents.reminders import prayers, recurrence, times
from bot.reading.intents.reminders.own_words import DIGEST, own_text
from bot.reading.message import Message, choice
from bot.reading.words import Tag
from engine.days import FRIDAY, MONDAY, THURSDAY, WEEKDAYS

_SCHEDULING = (Tag.PRAYER, Tag.EVERY, Tag.REPEAT, Tag.UNIT, Tag.DURATION, Tag.OCCASION)
_QUESTIONING = (Tag.WHEN, Tag.ASK, Tag.HOW_MANY, Tag.REMIND, Tag.CONVERT)
_UNKEPT = FlatRequest(Intent.REMIND, problem=Problem.UNKEPT_SCHEDULE)


def remind(message: Message) -> FlatRequest | None:
    sentence = message.sentence
    is_sure = message.is_command or sentence.surely_has(Tag.REMIND)
    is_subscription = sentence.has(Tag.EVERY, Tag.REPEAT) and bool(message.dates.clocks) and sentence.has(*DIGEST)
    if not (message.is_command or is_subscription or sentence.has(Tag.REMIND)):
        return None
    is_timed = bool(message.dates.found or message.dates.clocks) or sentence.has(Tag.PRAYER, Tag.EVERY, Tag.OCCASION)
    words = [sentence[index] for index in sentence.find(Tag.REMIND)]
    is_far_fetched = all(word.doubtful and (word.derived or word.guessed) and len(word.text) < 7 for word in words)
    if not (is_sure or is_subscription or (is_timed and not is_far_fetched) or message.is_request()):
        return None
    if sentence.has(Tag.STOP) and not message.is_command and message.is_request():
        return FlatRequest(Intent.REMINDERS if is_timed else Intent.STOP)
    is_about_one = sentence.has(Tag.REVIEW) and not message.is_command
    if is_about_one and (not is_sure or (sentence.has(Tag.PRAYER) and message.is_request(2))):
        return FlatRequest(Intent.REMINDERS)
    try:
        return _scheduled(message)
    except ValueError:
        return FlatRequest(Intent.REMIND, problem=Problem.BAD_TIME)


def schedule_for(asked: FlatRequest, message: Message) -> FlatRequest | None:
    """The answer to "When?", if the message is a schedule and nothing else."""
    sentence = message.sentence
    is_timed = message.dates.found or message.dates.clocks or sentence.has(*_SCHEDULING)
    if not is_timed or sentence.has(*_QUESTIONING) or any(word.unknown for word in sentence.words):
        return None
    try:
        return _scheduled(message, asked.text)
    except ValueError:
        return replace(asked, problem=Problem.BAD_TIME)


def _scheduled(message: Message, text: str | None = None) -> FlatRequest:
    sentence = message.sentence
    if recurrence.names_white_days(sentence):
        return replace(times.timed(message, FlatRequest(Intent.REMIND)), topic="fast", args=("white_days",))
    _return_dates_of_the_text(message)
    if recurrence.has_gaps(message):
        return _UNKEPT
    request = _repeated(message)
    if message.dates.clocks or not prayers.names_prayers(sentence):
        request = times.timed(message, request)
    elif alert := prayers.at_prayers(sentence, request):
        request = alert
    else:
        return _UNKEPT
    if (request.repeat or request.prayer) and recurrence.has_limits(message):
        return _UNKEPT
    readings = _subjects(message, _in_place(message, request))
    text = text or own_text(sentence)
    if text is None:
        readings = [_with_topic(message, reading) for reading in readings]
    elif request.prayer and request.when is None and request.repeat is None:  # an errand, or a habit
        readings = [replace(readings[0], repeat=repeat) for repeat in (Repeat.ONCE, Repeat.DAILY)]
    return choice([replace(reading, text=text) for reading in readings])


def _repeated(message: Message) -> FlatRequest:
    """With several weekdays, `args` names them."""
    repeat, weekdays = recurrence.take_repeat(message), recurrence.take_weekdays(message)
    if len(weekdays) > 1:
        return FlatRequest(
            Intent.REMIND, message.when, repeat=Repeat.WEEKLY, args=tuple(WEEKDAYS[day] for day in weekdays)
        )
    if recurrence.take_start(message):
        return FlatRequest(Intent.REMIND, repeat=repeat)
    when = recurrence.take_day_of_month(message) if repeat is Repeat.MONTHLY else message.when
    return FlatRequest(Intent.REMIND, when, repeat=repeat)


def _in_place(message: Message, request: FlatRequest) -> FlatRequest:
    """A city is the schedule's in "Maghrib in Karachi" and "5 pm London time", and otherwise the user's own word."""
    sentence = message.sentence
    strays = [index for index, word in sentence.items() if word.unknown or Tag.CITY in word]
    if not strays or strays[-1] - strays[0] > 1:
        if not (strays and Tag.TIME in sentence[strays[0] + 1]):
            return request
        strays = strays[:1]
    is_zone = request.at is not None and Tag.TIME in sentence[strays[-1] + 1] and sentence[strays[0] - 1].used
    is_of_prayer = request.prayer and not sentence.has(Tag.PLAIN, Tag.OFF_TOPIC, Tag.TO)
    if not (is_zone or is_of_prayer) or len(places := message.place.places) != 1:
        return request
    sentence.use(strays[-1] + is_zone)
    return replace(request, place=places[0])


def _return_dates_of_the_text(message: Message) -> None:
    """One date is the schedule. Any other is among the user's own words, as is a month's or a calendar's bare name."""
    sentence, found = message.sentence, message.dates.found
    for written in list(found):
        is_name = written.weight <= Weight.FAINT and not (written.is_relative or written.when.day or written.when.days)
        if written is not found[0] or is_name:
            found.remove(written)
            if not (is_ramadan(written.when) and sentence.has(Tag.PRAYER)):
                sentence.release(written.first, written.last)
    for index, word in enumerate(sentence.words):
        is_in_date = any(written.first <= index <= written.last for written in found)
        if message.dates.target and word.used and Tag.CALENDAR in word.listed and not is_in_date:
            sentence.release(index, index)


def _subjects(message: Message, request: FlatRequest) -> list[FlatRequest]:
    """The request for each thing that it may be tied to: a fast, an occasion, or a reading of its date."""
    sentence = message.sentence
    is_of_occasion = sentence.has(Tag.OCCASION) and not sentence.has(Tag.WEEKDAY, Tag.WHITE_DAYS)  # روزے is Ramadan too
    if sentence.has(Tag.FAST, Tag.WHITE_DAYS) and not (request.prayer or request.when or is_of_occasion):
        days = {int(day) for day in sentence.all_of(Tag.WEEKDAY)} & {MONDAY, THURSDAY}
        fasts = (*(WEEKDAYS[day] for day in sorted(days)), *(["white_days"] if sentence.has(Tag.WHITE_DAYS) else []))
        for tag in (Tag.FAST, Tag.WHITE_DAYS, Tag.WEEKDAY, Tag.UNIT):
            while sentence.take(tag):
                pass
        return [replace(request, topic="fast", args=fasts, repeat=None)]
    if not (request.when or request.prayer) and sentence.has(Tag.OCCASION):
        return [replace(request, occasion=key) for key in sentence.take(Tag.OCCASION)]
    if len(message.whens) > 1:
        return [replace(request, when=when) for when in message.whens]
    return [request]


def _with_topic(message: Message, request: FlatRequest) -> FlatRequest:
    """With no words of its own, a reminder is one of those that the bot writes."""
    sentence, when = message.sentence, request.when
    if request.topic or request.prayer or request.occasion:
        return request
    if sentence.has(Tag.OCCASIONS):
        return replace(request, topic="occasions")
    if when == When(weekday=FRIDAY) and not request.args and (message.is_command or request.repeat is Repeat.WEEKLY):
        return replace(request, topic="friday", when=None, repeat=None)
    if request.repeat is Repeat.DAILY or (when is None and sentence.has(*DIGEST)):
        return replace(request, topic="daily", repeat=None)
    return request
