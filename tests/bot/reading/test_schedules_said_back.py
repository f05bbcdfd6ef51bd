"""Every schedule that the bot says back reads as the same schedule."""

from datetime import time
from random import Random

import pytest

from bot.dialogue.context import Context, RefusalError
from bot.dialogue.reminders.describing import coming, schedule_of
from bot.dialogue.reminders.wishes import standpoint, wished
from bot.meaning.days import (
    EVERY_DAY,
    Bounded,
    Common,
    During,
    EveryNth,
    Except,
    Holidays,
    InCalendar,
    NamedDays,
    NthOfMonth,
    Starts,
    Weekend,
    WorkingDays,
    every,
)
from bot.meaning.moments import At, Clock, EndOf, Sign
from bot.meaning.reminders import FIVE_PRAYERS, Remind
from bot.meaning.schedules import either, moved, offset, on_day
from bot.meaning.when import HIJRI, LAST, Dated, Named, On, Unit
from bot.reading import read
from bot.resolving.days import extent
from tests.bot.reading.reading import NOW, situation

SCHEDULES = 150
CHATS = {
    "en": ("London", "remind me {}: call Ali"),
    "ur": ("Lahore", "{} یاد دلانا: امی کو فون"),
    "ar": ("Cairo", "ذكرني {}: اتصل بعلي"),
    "fa": ("Tehran", "{} یادم بنداز: تماس با علی"),
}
TODAY = situation().today
CALENDARS = ("gregorian", HIJRI, "solar_hijri")
OCCASIONS = ("eid_al_fitr", "eid_al_adha", "ashura", "arafah", "ramadan", "nowruz")
SIGNS = list(Sign)


def some_times(random):
    def clock():
        return Clock(time(random.randrange(24), random.choice((0, 0, 5, 15, 30, 47))))

    minutes = random.choice((0, 0, -1, -2, -10, -45, -60, -90, -120, 5, 20, 60))
    prayers = random.choice(
        (
            [At(random.choice(SIGNS))],
            random.sample(FIVE_PRAYERS, random.randint(1, 3)),
            FIVE_PRAYERS,
            [EndOf(random.choice(FIVE_PRAYERS).sign)],
        )
    )
    return tuple(
        random.choice(([clock()], dict.fromkeys((clock(), clock())), [offset(each, minutes) for each in prayers]))
    )


def weekdays(random):
    first = random.randrange(7)
    run = ((first + step) % 7 for step in range(random.randint(4, 6)))
    return every(*random.choice((random.sample(range(7), random.randint(1, 3)), run)))


def recurring_days(random):
    calendar, weekday = random.choice(CALENDARS), every(random.randrange(7))
    day, month = random.choice((1, 2, 10, 13, 21, 29, 30, LAST)), random.randint(1, 12)
    occasion = NamedDays(random.choice(OCCASIONS))
    return random.choice(
        (
            EVERY_DAY,
            weekdays(random),
            random.choice((WorkingDays(), Weekend(), Holidays())),
            InCalendar(calendar, day),
            either(InCalendar(calendar, 1), InCalendar(calendar, 15)),
            InCalendar(calendar, day, month),
            NthOfMonth(random.choice((1, 2, 3, 4, LAST)), random.choice((weekday, weekday, WorkingDays())), calendar),
            EveryNth(random.choice((2, 3, 10, 15))),
            EveryNth(random.randint(2, 4), Unit.WEEK, weekday),
            EveryNth(random.choice((2, 3, 6)), Unit.MONTH, InCalendar(calendar, 5), calendar=calendar),
            moved(occasion, random.choice((0, -1, -2, -7, 3))),
            moved(Starts(NamedDays("white_days")), -1),
        )
    )


def single_day(random):
    return random.choice(
        (
            on_day(TODAY + random.randint(1, 400)),
            During(Dated(HIJRI, 1448, random.randint(8, 12), random.randint(1, 29))),
            moved(During(Named(random.choice(OCCASIONS))), random.choice((0, -1, -3, 2))),
        )
    )


def some_days(random):
    frequent = random.choice((EVERY_DAY, weekdays(random), WorkingDays()))
    first, last = On(TODAY + random.randint(2, 20)), On(TODAY + random.randint(40, 300))
    limited = (
        Common(frequent, InCalendar(HIJRI, month=9)),
        Except(frequent, random.choice((Holidays(), InCalendar(HIJRI, month=9)))),
        Bounded(frequent, *random.choice(((first, None), (None, last), (first, last)))),
        Bounded(recurring_days(random), last=last),
    )
    return random.choice((single_day(random), recurring_days(random), recurring_days(random), random.choice(limited)))


def kept(request, context):
    """What the bot says of it; and when it comes next, and its last day. Raises `ValueError` if it is two."""
    [reminder] = wished(request, context)
    dues = [notice.due for notice in coming(reminder.parts, context, 4)]
    return schedule_of(reminder, context), (dues, extent(reminder.days, standpoint(context))[1])


@pytest.mark.parametrize("language", CHATS)
def test_a_schedule_that_is_said_back_reads_as_the_same(language):
    random, (city, asking) = Random(language), CHATS[language]
    chat = situation(language, city)
    context, text = Context(chat.almanac.profile, chat.almanac, NOW), asking.partition(": ")[2]
    misread, tried = {}, 0
    while tried < SCHEDULES:
        try:
            said, schedule = kept(Remind(some_times(random), some_days(random), text=text), context)
        except (RefusalError, ValueError):  # it never comes, or its times keep to different days
            continue
        tried += 1
        request = read(asking.format(said), chat)
        is_read = isinstance(request, Remind) and request.text == text
        if not is_read or kept(request, context)[1] != schedule:
            misread[said] = request
    assert misread == {}
