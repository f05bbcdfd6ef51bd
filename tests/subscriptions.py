"""Single subscriptions, for tests of what stores and sends them."""

from bot.meaning.days import EVERY_DAY, FASTS
from bot.meaning.moments import At, Clock, Sign
from bot.meaning.reminders import Topic
from bot.meaning.schedules import offset
from bot.model.reminder import Reminder


def post(at, days=EVERY_DAY, topic=Topic.TIMES):
    return Reminder.of(days, [Clock(at)], topic).parts[0]


def alert(prayer, minutes_before=0, days=None):
    days = days or (FASTS if prayer in ("sehri", "iftar") else EVERY_DAY)
    return Reminder.of(days, [offset(At(Sign(prayer)), -minutes_before)]).parts[0]


def own(text, at, days=EVERY_DAY):
    return Reminder.of(days, [Clock(at)], text=text).parts[0]
