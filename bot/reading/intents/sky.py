"""Prayer times, a mosque's board, the qibla and the Moon."""

from dataclasses import replace

from bot.model import LAST, FlatRequest, Intent, When
from bot.reading.dates.written import is_month, is_ramadan
from bot.reading.intents.days import asks_moon_date, is_after_sunset
from bot.reading.message import Message
from bot.reading.words import Sentence, Tag
from engine.days import FRIDAY

_FASTING = {"sehri", "iftar"}
_BOARD_NAMES = {"sehri": "fajr", "iftar": "maghrib"}
_PRAYING = (Tag.PRAYER, Tag.PRAYERS, Tag.SUN)
_HELD_AT = {"friday": "dhuhr", "tarawih": "isha"}
_ANGLES_DEG = range(10, 21)
_CLOSE_BY = 4  # words
_MOST_BOARD_ROWS = 12


def prayer_times(message: Message) -> FlatRequest | None:
    sentence = message.sentence
    if not (message.is_command or _names_prayer(message)):
        return None
    is_sure = message.is_command or sentence.surely_has(*_PRAYING)
    is_asked = sentence.has(Tag.WHEN, Tag.TIME, Tag.UNTIL, Tag.STARTS, Tag.ENDS) or (
        is_sure and sentence.has(Tag.HOW_MANY)
    )
    if not is_asked and (message.dates.target or sentence.has(Tag.DATE)) and is_after_sunset(sentence):
        return None
    is_about_a_date = sentence.has(Tag.DATE, Tag.OCCASION, Tag.CONVERT) or message.dates.target or message.dates.clocks
    if is_about_a_date and not (is_sure or is_asked):
        return None  # ظهر or صبح is the time of day
    angle = _take_angle(sentence)
    is_named_twice = sentence.has(Tag.PRAYER) and sentence.has(Tag.PRAYERS)
    if not message.is_request(is_sure + is_named_twice + is_asked * (2 + is_sure), needs_place=is_sure or is_asked):
        return None
    prayers = named_prayers(sentence) or _implied_prayers(sentence)
    topic = _prayer_topic(sentence, prayers)
    prayer = "maghrib" if topic == "sunset" else next(iter(prayers), None)
    school = angle or tuple(sentence.all_of(Tag.SCHOOL)[:1])
    when = message.when if len(message.whens) == 1 else None
    if not message.dates.found and "friday" in sentence.all_of(Tag.CONGREGATION):
        when = When(weekday=FRIDAY)
    elif is_ramadan(when) and when and prayer in _FASTING and sentence.has(Tag.FINAL):
        when = replace(when, day=LAST)
    request = FlatRequest(Intent.PRAYER_TIMES, when, prayer=prayer, topic=topic, args=school)
    return message.request(*_on_occasion(message, request))


def match_mosque(message: Message) -> FlatRequest | None:
    sentence = message.sentence
    rows = _board_rows(message)
    is_bare_row = len(sentence) == 3 and not message.dates.found  # "fajr 5:40"
    is_asked = sentence.surely_has(Tag.MOSQUE) or (bool(rows) and (sentence.has(Tag.MOSQUE) or is_bare_row))
    if not (message.is_command or is_asked or len(rows) > 1) or not message.is_request(1 + 3 * len(rows)):
        return None
    return FlatRequest(Intent.MATCH_MOSQUE, args=rows)


def qibla(message: Message) -> FlatRequest | None:
    sentence = message.sentence
    asks_way_to_pray = (
        sentence.has(Tag.PRAYERS) and sentence.surely_has(Tag.DIRECTION) and not sentence.has(Tag.WHEN, Tag.TIME)
    )
    if not (message.is_command or sentence.has(Tag.QIBLA) or asks_way_to_pray):
        return None
    evidence = 6 if sentence.has(Tag.DIRECTION) else 1 + sentence.surely_has(Tag.QIBLA) * (3 + sentence.has(Tag.ASK))
    return message.request(FlatRequest(Intent.QIBLA)) if message.is_request(evidence, needs_place=True) else None


def moon(message: Message) -> FlatRequest | None:
    sentence, when = message.sentence, message.when
    if not (message.is_command or _names_moon(message)):
        return None
    is_sure, is_detailed = sentence.surely_has(Tag.MOON, Tag.PHASE), _details_moon(sentence)
    evidence = is_sure + 3 * is_detailed + sentence.has(Tag.WHEN, Tag.ASK, Tag.HOW_MANY) * (1 + 2 * is_sure)
    if not message.is_request(evidence, needs_place=is_sure or is_detailed or message.is_command):
        return None
    phases = [phase for phase in sentence.all_of(Tag.PHASE) if phase != "any"]
    is_of_month = sentence.has(Tag.OCCASION) or bool(when and when.calendar == "hijri" and not when.day)
    is_sighting = "full" not in phases and (is_of_month or sentence.has(Tag.SEEN))
    occasions = () if when and when.month else sentence.take(Tag.OCCASION)
    request = FlatRequest(Intent.MOON, topic="crescent" if is_sighting else next(iter(phases), None))
    return message.request(replace(request, occasion=next(iter(occasions), None)))


def named_prayers(sentence: Sentence) -> list[str]:
    """The likeliest to be asked about first: not the morning of "tomorrow morning's sunrise", nor "after Asr"."""

    def rank(index: int) -> tuple[bool, bool]:
        link = sentence[index + 2] if Tag.OF in sentence[index + 1] else sentence[index - 1]
        return Tag.AFTER in link and sentence.has(Tag.WHEN), Tag.HALF_DAY in sentence[index]

    positions = sorted(sentence.find(Tag.PRAYER), key=rank)
    return [sentence[index].all_of(Tag.PRAYER)[0] for index in positions]


def _take_angle(sentence: Sentence) -> tuple[str, ...]:
    """Of "Fajr at 18 degrees"."""
    for index in sentence.find(Tag.DEGREES):
        first = index - 1 - (sentence[index - 1].gap == "." and sentence[index - 1].digits == 1)
        if sentence[first].number in _ANGLES_DEG:
            angle = ".".join(str(word.number) for word in sentence.words[first:index])
            sentence.use(first, index)
            return (angle,)
    return ()


def _implied_prayers(sentence: Sentence) -> list[str]:
    if implied := [_HELD_AT[key] for key in sentence.all_of(Tag.CONGREGATION) if key in _HELD_AT]:
        return implied
    return ["iftar"] if sentence.has(Tag.FAST) and sentence.has(Tag.ENDS) else []


def _names_prayer(message: Message) -> bool:
    sentence = message.sentence
    if sentence.has(Tag.PRAYER) and sentence.has(Tag.COUNTRY) and message.place:
        return sentence.has(*_PRAYING)  # once the place is taken, as المغرب may be the country
    if sentence.has(*_PRAYING) or sentence.has(Tag.OCCASION):
        return sentence.has(*_PRAYING)
    # An iqama that has a date or an end is a residence permit.
    is_permit = message.dates.target or sentence.has(Tag.DATE, Tag.ENDS, Tag.LAPSES)
    if sentence.has(Tag.CONGREGATION) and sentence.has(Tag.TIME, Tag.WHEN) and not is_permit:
        return True
    is_measured = sentence.has(Tag.LENGTH) or (sentence.has(Tag.HOW_MANY) and "hour" in sentence.all_of(Tag.UNIT))
    return sentence.has(Tag.FAST) and (sentence.has(Tag.TIME, Tag.ENDS) or (is_measured and not is_month(message.when)))


def _prayer_topic(sentence: Sentence, prayers: list[str]) -> str | None:
    if topics := sentence.all_of(Tag.SUN):
        return None if topics[0] == "sunset" and set(prayers) - {"maghrib"} else topics[0]
    if prayers and prayers[0] not in (*_FASTING, "sunrise") and _lapses(sentence):
        return None if sentence.has(Tag.FAST) else "ends"
    is_for_eid = any(key.startswith("eid") for key in sentence.all_of(Tag.OCCASION))
    if sentence.has(Tag.CONGREGATION) or (is_for_eid and not prayers):
        return "congregation"
    if set(prayers) >= _FASTING or (not prayers and sentence.has(Tag.FAST)):
        return "fasting"
    return "next" if not prayers and sentence.has(Tag.NEXT, Tag.UNTIL) else None


def _lapses(sentence: Sentence) -> bool:
    return any(
        abs(end - prayer) <= _CLOSE_BY for end in sentence.find(Tag.LAPSES) for prayer in sentence.find(Tag.PRAYER)
    )


def _on_occasion(message: Message, request: FlatRequest) -> list[FlatRequest]:
    """In "prayer times on Eid", the occasion is the date."""
    when = message.when or When()
    occasions = message.sentence.take(Tag.OCCASION)
    if not occasions or when.month or any(written.is_relative for written in message.dates.found):
        return [request]
    return [replace(request, when=replace(when, occasion=key)) for key in occasions]


def _board_rows(message: Message) -> tuple[str, ...]:
    """Each time goes with the prayer before it, or with the one after it if the board starts with a time."""
    sentence, clocks = message.sentence, message.dates.clocks[:_MOST_BOARD_ROWS]
    names = list(sentence.find(Tag.PRAYER)) if clocks else []
    step = -1 if names and clocks[0].first > names[0] else 1
    rows = []
    for clock in clocks:
        if (index := next((i for i in names[::step] if (i - clock.first) * step > 0), None)) is not None:
            prayer = sentence[index].all_of(Tag.PRAYER)[0]
            rows.append((_BOARD_NAMES.get(prayer, prayer), f"{clock.hour}:{clock.minute:02}"))
    return tuple(f"{prayer}={time}" for prayer, time in dict(reversed(rows)).items())[::-1]


def _details_moon(sentence: Sentence) -> bool:
    return sentence.has(Tag.SEEN, Tag.AGE) or len({*sentence.find(Tag.MOON), *sentence.find(Tag.PHASE)}) > 1


def _names_moon(message: Message) -> bool:
    """The "moon date" is the Hijri date, and Persian ماه is the month unless the message is about a night's sky."""
    sentence, found = message.sentence, message.dates.found
    if sentence.has(Tag.PHASE) or not sentence.has(Tag.MOON):
        return sentence.has(Tag.PHASE)
    if sentence.has(Tag.SEEN) or (sentence.has(Tag.AGE) and not sentence.has(Tag.BORN)):
        return True
    if sentence.has(Tag.DATE, Tag.CONVERT, Tag.PAGE) or message.dates.target or asks_moon_date(sentence):
        return False
    if any(Tag.UNIT not in sentence[index] for index in sentence.find(Tag.MOON)):
        return True
    is_plain_day = bool(found) and all(written.is_relative and not written.when.span for written in found)
    return is_plain_day and not sentence.has(Tag.OCCASION, Tag.HOW_MANY, Tag.STARTS, Tag.TIMETABLE)
