"""Requests to show the working, for a question asked with it or for the one before; and doubts about an answer."""

from dataclasses import replace

from bot.model import FlatRequest, Intent, When
from bot.reading.intents import days, sky
from bot.reading.message import Message
from bot.reading.words import Tag

_TOPICS = {Intent.PRAYER_TIMES: "prayer_times", Intent.QIBLA: "qibla"}
_EXPLAINED = (Intent.CONVERT, Intent.EXPLAIN, Intent.OCCASION, *_TOPICS)
_WEIGHT = 3


def explain(message: Message) -> FlatRequest | None:
    sentence = message.sentence
    if not (message.is_command or sentence.has(Tag.EXPLAIN, Tag.METHOD)):
        return None
    is_sure = sentence.surely_has(Tag.EXPLAIN, Tag.METHOD)
    if not (is_sure or message.is_command or sentence.has(Tag.EXPLAIN)):
        return None
    has_subject = bool(message.dates.found) or sentence.has(Tag.QIBLA, Tag.PRAYER, Tag.PRAYERS, Tag.DATE, Tag.METHOD)
    if not message.is_request(message.date_weight + (_WEIGHT + is_sure) * has_subject):
        return None
    methods = sentence.take(Tag.METHOD)[:1]
    if message.dates.target == "julian_day" and not methods:
        methods = ("julian_day",)
    subject = _subject(message, has_subject and not (methods and not message.dates.found and not message.place))
    readings = tuple(_explained(message, reading, methods) for reading in subject.readings)
    return replace(_explained(message, subject, methods), readings=readings)


def mismatch(message: Message) -> FlatRequest | None:
    """As in "why is your date a day off", or "the times are wrong for my mosque"."""
    sentence, target = message.sentence, message.dates.target
    asks_why = sentence.has(Tag.WHY)
    is_said = sentence.surely_has(Tag.MISMATCH) or (asks_why and sentence.has(Tag.MISMATCH, Tag.BETWEEN))
    if not is_said or message.dates.clocks or any(not written.is_relative for written in message.dates.found):
        return None
    if sentence.has(Tag.PRAYER, Tag.PRAYERS):
        request = FlatRequest(Intent.MATCH_MOSQUE) if sentence.has(Tag.TIME, Tag.MOSQUE) or asks_why else None
    elif target == "hijri" or (target is None and sentence.has(Tag.DATE, Tag.OCCASION, Tag.PAGE, Tag.PHASE)):
        request = FlatRequest(Intent.EXPLAIN, topic="authority")
    else:
        request = None
    evidence = _WEIGHT + _WEIGHT * asks_why + (target == "hijri") + sentence.has(Tag.MOSQUE)
    return request if request and message.is_request(evidence - 1) else None


def _subject(message: Message, is_given: bool) -> FlatRequest:
    sentence, remembered = message.sentence, message.situation.memory.flat
    is_blank = not any(word.unknown or word.digits for word in sentence.words)
    if not is_given and is_blank and remembered and remembered.intent in _EXPLAINED and not remembered.readings:
        return remembered
    message.is_command = True
    if sentence.has(Tag.QIBLA):
        rule = sky.qibla
    else:
        rule = sky.prayer_times if sentence.has(Tag.PRAYER, Tag.PRAYERS, Tag.SUN, Tag.TIME) else days.convert
    subject = rule(message) or FlatRequest(Intent.CONVERT)
    if subject.intent is Intent.CONVERT and not subject.readings and (occasions := sentence.take(Tag.OCCASION)):
        return replace(subject, occasion=occasions[0])
    return subject


def _explained(message: Message, subject: FlatRequest, methods: tuple[str, ...]) -> FlatRequest:
    sentence = message.sentence
    asks_weekday = sentence.has(Tag.WEEKDAY_NOUN) or (sentence.has(Tag.ASK) and "day" in sentence.all_of(Tag.UNIT))
    topic = subject.topic if subject.intent is Intent.EXPLAIN else _TOPICS.get(subject.intent)
    when = replace(subject.when or When(), occasion=subject.occasion) if subject.occasion else subject.when
    topic = topic or ("weekday" if asks_weekday else "date")
    return replace(subject, intent=Intent.EXPLAIN, when=when, occasion=None, topic=topic, args=methods)
