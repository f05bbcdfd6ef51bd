"""When an occasion falls."""

from dataclasses import replace

from bot.model import Assumed, FlatRequest, Intent, When
from bot.reading.dates.marks import HIJRI_YEARS
from bot.reading.dates.named import step_around
from bot.reading.dates.written import is_ramadan
from bot.reading.intents.days import asks_which_day
from bot.reading.message import Message
from bot.reading.situation import Situation
from bot.reading.words import Sentence, Tag
from engine.months import OCCASIONS, next_occasion

_EID_SEASONS = {"eid_al_fitr": ((9, 1), (10, 3)), "eid_al_adha": ((11, 20), (12, 13))}
_SOLAR_OCCASIONS = {key for key, occasion in OCCASIONS.items() if occasion.is_solar}
_LAST_SOLAR_YEAR = 1430  # later than this, even in Persian, a feast's year is lunar


def occasion(message: Message) -> FlatRequest | None:
    sentence, when = message.sentence, message.when
    if when and when.day not in (None, 1) and not sentence.has(Tag.OCCASION):
        return None
    position = min(sentence.find(Tag.OCCASION), key=lambda i: len(sentence[i].all_of(Tag.OCCASION)), default=None)
    names_ramadan = is_ramadan(when) or asks_for_first_fast(message) or _asks_about_fasting(message)
    if position is None and not (names_ramadan or message.is_command or sentence.has(Tag.OCCASIONS)):
        return None
    if when and when.day and not names_ramadan and (message.dates.target or not sentence.has(Tag.ASK, Tag.WHEN)):
        return None
    is_sure = sentence.surely_has(Tag.OCCASION)
    is_asked = sentence.has(Tag.WHEN, Tag.UNTIL, Tag.DATE, Tag.STARTS, Tag.HOW_MANY) or asks_which_day(sentence)
    question = is_asked * (2 + is_sure + sentence.has(Tag.STARTS, Tag.UNTIL))
    if not message.is_request(is_sure + bool(when and when.year) + question):
        return None
    keys: tuple[str | None, ...] = ("ramadan",) if names_ramadan else (None,)
    if position is not None:
        keys = sentence[position].all_of(Tag.OCCASION)
        keys = tuple(key for key in keys if len(keys) > 1 and key in _eid_meant(message)) or keys
    is_past = sentence.has(Tag.PAST, Tag.SINCE) or (position is not None and step_around(sentence, position)[2] == -1)
    is_night = position is not None and any(Tag.NIGHT in sentence[position + step] for step in (-1, 2))
    request = FlatRequest(Intent.OCCASION, target=message.dates.target, topic="night" if is_night else None)
    readings = [replace(request, occasion=key, when=_year_of(message, key, is_past)) for key in keys]
    message.dates.found.clear()
    return message.request(*readings)


def asks_for_first_fast(message: Message) -> bool:
    """As in "when is the first day of Ramadan", unlike "1 Ramadan"."""
    sentence, when = message.sentence, message.when
    if when is None or when.day != 1 or not is_ramadan(replace(when, day=None)) or message.dates.target:
        return False
    written = message.dates.found[0]
    in_digits = any(word.text == "1" for word in sentence.words[written.first : written.last + 1])
    return sentence.has(Tag.WHEN, Tag.UNTIL) and not in_digits


def coming_year(key: str, situation: Situation, *, step: int = 0, after_today: bool = False) -> When:
    """The year of its own calendar in which an occasion next falls, moved by `step`. `after_today` skips today's."""
    hijri = situation.almanac.hijri
    calendar = OCCASIONS[key].calendar(hijri)
    coming = next_occasion(key, situation.today + after_today, hijri, situation.country)
    return When(calendar.key, calendar.from_jdn(coming).year + step)


def _asks_about_fasting(message: Message) -> bool:
    """As in "when does fasting start" or "is tomorrow a fast"."""
    sentence = message.sentence
    return (
        sentence.has(Tag.FAST) and (sentence.has(Tag.STARTS) or Tag.DAYS in sentence.said) and not message.dates.target
    )


def _eid_meant(message: Message) -> list[str]:
    """The one that is described, or else the one that is at hand."""
    if described := message.sentence.all_of(Tag.WHICH_EID):
        return described
    situation = message.situation
    if _looks_ahead(message.sentence) and not message.when and (feast := _feast_at_hand(situation)):
        return [key for key in _EID_SEASONS if key != feast]
    _, month, day = situation.today_in("hijri")
    is_timely = not (message.when and (message.when.year or message.when.years))
    return [key for key, (first, last) in _EID_SEASONS.items() if is_timely and first <= (month, day) <= last]


def _looks_ahead(sentence: Sentence) -> bool:
    return sentence.has(Tag.NEXT, Tag.UNTIL)


def _feast_at_hand(situation: Situation) -> str | None:
    """The Eid in whose days today falls."""
    _, month, day = situation.today_in("hijri")
    return next(
        (key for key, (_, last) in _EID_SEASONS.items() if month == last[0] and OCCASIONS[key].day <= day <= last[1]),
        None,
    )


def _year_of(message: Message, key: str | None, is_past: bool) -> When | None:
    """The year in which the occasion is asked for. None is the next time that it comes."""
    when, situation = message.when, message.situation
    calendar = "solar_hijri" if key in _SOLAR_OCCASIONS else "hijri"
    if when and when.year is not None:
        if western_year := message.dates.found[0].western_year:
            return When("gregorian", western_year)
        if Assumed.JULIAN in when.assumed and when.year < HIJRI_YEARS.start and Tag.ERA not in message.sentence.said:
            return When(calendar, when.year)
        is_unmarked = Assumed.CALENDAR in when.assumed or len(message.whens) > 1
        is_either = is_unmarked and (
            key in _SOLAR_OCCASIONS or when.calendar == "hijri" or when.year > _LAST_SOLAR_YEAR
        )
        return When(calendar if is_either else when.calendar, when.year)
    if when and message.dates.found[0].year_is_said:
        everyday = message.sentence.usage.everyday_calendar
        return When(everyday, span="year", years=when.years)
    sentence = message.sentence
    is_kept_now = key is not None and key == _feast_at_hand(situation) and not _looks_ahead(sentence)
    is_after_next = any(Tag.NEXT in sentence[index + 1] for index in sentence.find(Tag.AFTER))
    if key == "ramadan" and sentence.has(Tag.SINCE) and situation.almanac.in_ramadan(situation.today):
        return None  # whose reply says which day of it this is
    if key is None or not (is_past or is_kept_now or is_after_next):
        return None
    return (
        coming_year(key, situation, step=1) if is_after_next else coming_year(key, situation, step=-1, after_today=True)
    )
