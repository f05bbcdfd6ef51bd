"""Requests about the chat itself, said in words: help, the language, the place, the reminders."""

from bot.model import FlatRequest, Intent
from bot.reading.message import Message
from bot.reading.words import Tag


def plain_command(message: Message) -> FlatRequest | None:
    """These are everyday words, so nothing else may be said beside them."""
    sentence = message.sentence
    languages = sentence.all_of(Tag.LANGUAGE)
    commands = sentence.all_of(Tag.COMMAND)
    if not (commands or languages or sentence.has(Tag.STOP)) or message.dates.found:
        return None
    others = (
        Tag.PRAYER,
        Tag.PRAYERS,
        Tag.DATE,
        Tag.QIBLA,
        Tag.OCCASION,
        Tag.MOON,
        Tag.PAGE,
        Tag.AGE,
        Tag.REMIND,
        Tag.CONVERT,
    )
    if sentence.has(*others) or not message.is_request() or message.place:
        return None
    if languages:
        return FlatRequest(Intent.LANGUAGE, args=(languages[0],))
    intent, _, topic = (commands or [Intent.STOP.value])[0].partition("-")
    if intent == Intent.ANNOUNCE and sentence.has(Tag.STOP):
        topic = "off"
    elif intent == Intent.REMINDERS and sentence.has(Tag.STOP):
        intent = Intent.STOP
    return FlatRequest(Intent(intent), topic=topic or None)


def location(message: Message) -> FlatRequest | None:
    is_said = message.sentence.has(Tag.HOME) and bool(message.place.places) and not message.dates.found
    if not (message.is_command or is_said) or not message.is_request(needs_place=True):
        return None
    message.dates.found.clear()
    return message.request(FlatRequest(Intent.LOCATION))


def courtesy(message: Message) -> FlatRequest | None:
    """A greeting or thanks with nothing else is no request, but deserves better than the hint."""
    topics = message.sentence.all_of(Tag.COURTESY)
    is_alone = all(
        word.any(Tag.COURTESY, Tag.POLITE, Tag.FILLER, Tag.AND, Tag.PLAIN) for word in message.sentence.words
    )
    return FlatRequest(Intent.NONE, topic=topics[-1]) if topics and is_alone else None
