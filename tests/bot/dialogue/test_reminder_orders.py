"""What typed orders about reminders do, whatever words or buttons they came from."""

import json
from datetime import time, timedelta

import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import encode
from bot.meaning.days import (
    EVERY_DAY,
    FASTS,
    Bounded,
    Common,
    During,
    EveryNth,
    Eves,
    Except,
    InCalendar,
    NthOfMonth,
    Weekend,
    every,
)
from bot.meaning.jamaat import Congregation
from bot.meaning.moments import NOW, At, Clock, Jamaat, Offset, Sign
from bot.meaning.reminders import (
    ALL_PRAYERS,
    DAILY_TIMES,
    EVERYTHING,
    SEHRI_AND_IFTAR,
    STOP,
    BareHour,
    Change,
    ListReminders,
    Page,
    Pause,
    Remind,
    RemindMenu,
    Remove,
    Resume,
    Show,
    Snooze,
    Target,
    Undo,
)
from bot.meaning.when import LAST, TODAY, Dated, Length, Named, Shifted, Unit, Weekday, days_from_today
from bot.model import Intent, Status
from bot.store.upkeep.pruning import prune

NINE = (Clock(time(9)),)
FAJR, ISHA = At(Sign.FAJR), At(Sign.ISHA)
PILLS = Remind(NINE, EVERY_DAY, text="take my pills")
MINUTE = timedelta(minutes=1)


def do(talker, *requests):
    return [talker.send(button=encode(request)) for request in requests][-1]


def listed(talker):
    return [line.partition(". ")[2] for line in do(talker, ListReminders()).splitlines()[1:]]


@pytest.mark.parametrize(
    ("days", "said", "first"),
    [
        (every(6, 0, 1, 2, 3), "every Sunday to Thursday at 9:00 am", "tomorrow"),
        (Except(EVERY_DAY, Weekend()), "every Monday to Friday at 9:00 am", "tomorrow"),
        (NthOfMonth(LAST, every(0)), "every month on the last Monday at 9:00 am", "Monday 28 December"),
        (EveryNth(3), "every 3 days at 9:00 am, from Tuesday 22 December 2026", "tomorrow"),
        (
            EveryNth(2, Unit.WEEK, every(3)),
            "every 2 weeks on Thursday at 9:00 am, from Thursday 24 December 2026",
            "Thursday 24 December",
        ),
        (Common(every(4), FASTS), "every Friday in Ramadan at 9:00 am", "Friday 12 February"),
        (Bounded(EVERY_DAY, length=Length(5)), "every day at 9:00 am, until Saturday 26 December 2026", "tomorrow"),
        (InCalendar("hijri", 10), "every Hijri month on day 10 at 9:00 am", "Tuesday 19 January"),
        (During(Weekday(0)), "on Monday 28 December 2026 at 9:00 am", "Monday 28 December"),
        (
            During(Shifted(Named("ramadan"), Length(-4))),
            "4 days before Ramadan 1448 AH at 9:00 am",
            "Friday 5 February",
        ),
    ],
)
def test_the_schedule_is_said_back_with_its_next_time(lahori, days, said, first):
    saved, coming, *_ = do(lahori, Remind(NINE, days, text="pay")).splitlines()
    assert saved == f"I will remind you {said}: pay"
    assert coming.startswith(f"Next: {first}")


@pytest.mark.parametrize(
    "days",
    [
        Common(every(0), every(1)),
        Except(every(0), every(0)),
        InCalendar("gregorian", 30, 2),
        InCalendar("hijri", 31),
        Common(InCalendar("gregorian", 1), NthOfMonth(LAST, every(0))),
        Bounded(every(4), last=days_from_today(2)),
        Bounded(EVERY_DAY, last=Dated("gregorian", 2020, 1, 1)),
        During(Dated("gregorian", 2500, 1, 1)),
        Eves("no_such_day"),
    ],
)
def test_what_can_never_fire_is_refused_before_a_city_is_asked_for(world, user, days):
    do(user, Remind(NINE, days, text="pay"))
    assert user.reply.status is Status.INVALID
    assert world.store.subscriptions(1) == {}


@pytest.mark.parametrize(
    ("now", "hour", "wakes", "due"),
    [
        ("15:02", time(3, 15), False, "today at 3:15 pm"),
        ("23:28", time(11, 30), False, "today at 11:30 pm"),
        ("23:10", time(6), True, "tomorrow at 6:00 am"),
        ("20:00", time(3), False, "tomorrow at 3:00 pm"),
        ("10:00", time(9), False, "today at 9:00 pm"),
    ],
)
def test_a_bare_hour_is_the_next_that_makes_sense(world, lahori, now, hour, wakes, due):
    world.at(f"2026-12-21T{now}+05:00")
    assert f"Next: {due} (" in do(lahori, Remind((BareHour(hour),), text="go", wakes=wakes))


def test_a_usual_time_that_is_over_is_asked_for(lahori):
    assert do(lahori, Remind(days=During(TODAY), text="go")) == "At what time?"


def test_all_five_prayers_are_one_reminder_whose_times_can_part(world, lahori):
    do(lahori, Remind((FAJR,)), ALL_PRAYERS)
    assert listed(lahori) == ["Every day at each of the five prayers"]
    world.run("2026-12-22T12:00+05:00", 10 * MINUTE)
    assert len(lahori.received()) == 5
    do(lahori, Remove(Target(times=(ISHA,))), Change(Target(times=(FAJR,)), gap=20))
    assert listed(lahori) == ["Every day, 20 minutes before Fajr and at Dhuhr, Asr and Maghrib"]


def test_a_warning_of_thirty_minutes_says_thirty(world, lahori):
    world.at("2027-02-20T12:00+05:00")
    do(lahori, SEHRI_AND_IFTAR)
    world.at("2027-02-21T04:45:02+05:00")
    world.run()
    assert lahori.received() == ["Sehri ends at 5:15 am\n30 minutes to go · Lahore, with a precaution of 2 minutes"]


def test_a_group_gets_tomorrows_times_the_evening_before(world):
    group = world.group()
    group.say("/location Lahore")
    do(group, DAILY_TIMES)
    world.run("2026-12-21T22:00+05:00")
    assert group.received()[0].startswith("Tomorrow, Tuesday 22 December 2026")


def test_a_second_daily_post_replaces_the_first_and_is_not_sent_twice(world, lahori):
    do(lahori, DAILY_TIMES)
    world.run("2026-12-22T06:00+05:00")
    assert "Next: tomorrow at 7:00 am" in lahori.tap("7:00")
    world.run("2026-12-22T12:00+05:00")
    assert len(lahori.received()) == 1


@pytest.mark.parametrize(
    ("change", "after"),
    [
        (Change(times=(BareHour(time(10)),)), ["Every day at 10:00 am: take my pills"]),
        (Change(later=Length(minutes=-30)), ["Every day at 8:30 am: take my pills"]),
        (Change(text="walk"), ["Every day at 9:00 am: walk"]),
        (Change(without=every(6)), ["Every Monday to Saturday at 9:00 am: take my pills"]),
        (Change(days=FASTS), ["Every day in Ramadan at 9:00 am: take my pills"]),
        (Change(times=(Clock(time(21)),), adds=True), ["Every day at 9:00 am and 9:00 pm: take my pills"]),
        (Change(without=During(days_from_today(1))), ["Every day at 9:00 am: take my pills (paused for tomorrow)"]),
        (
            Change(times=(Clock(time(7)),), days=During(days_from_today(1))),
            [
                "Every day at 9:00 am: take my pills (paused for tomorrow)",
                "On Tuesday 22 December 2026 at 7:00 am: take my pills",
            ],
        ),
    ],
)
def test_a_change_is_to_the_last_one_and_can_be_undone(lahori, change, after):
    do(lahori, Remind((FAJR,)), PILLS, change)
    changed = lahori.reply
    assert listed(lahori)[1:] == after
    lahori.tap("Undo", changed)
    assert listed(lahori) == ["Every day at Fajr", "Every day at 9:00 am: take my pills"]


def test_several_that_fit_are_asked_about(world, lahori):
    do(lahori, Remind((FAJR,)), Remind((Offset(FAJR, -20),)), PILLS)
    assert do(lahori, Remove(Target(times=(FAJR,)))).startswith("Which reminder?")
    assert (lahori.reply.status, len(world.store.subscriptions(1))) == (Status.AMBIGUOUS, 3)
    lahori.tap("Remove 2")
    assert listed(lahori) == ["Every day at Fajr", "Every day at 9:00 am: take my pills"]


@pytest.mark.parametrize("target", [Target(words="take dad"), Target(words="gym"), Target(times=(ISHA,)), Target()])
def test_nothing_is_removed_on_a_guess(world, lahori, target):
    do(lahori, PILLS)
    lahori.say("/today")
    do(lahori, Remove(target))
    assert (lahori.reply.status, len(world.store.subscriptions(1))) == (Status.AMBIGUOUS, 1)


def test_a_pause_ends_by_itself_or_when_lifted(world, lahori):
    do(lahori, PILLS, Pause(EVERYTHING, Length(2)))
    world.run("2026-12-24T12:00+05:00")
    assert len(lahori.received()) == 1
    do(lahori, Pause(EVERYTHING))
    world.run("2026-12-27T12:00+05:00")
    assert "Next: tomorrow at 9:00 am" in do(lahori, Resume())
    world.run("2026-12-28T12:00+05:00")
    assert len(lahori.received()) == 1


def test_a_single_reminder_can_be_snoozed_after_it_is_over(world, lahori):
    do(lahori, Remind((Offset(NOW, 60),), text="call Ali"))
    world.run("2026-12-21T13:05+05:00")
    assert lahori.received() == ["Reminder: call Ali"]
    notice = lahori.reply
    assert lahori.tap("Snooze") == "I will remind you again today at 1:15 pm."
    world.run("2026-12-24T13:00+05:00")
    assert len(lahori.received()) == 1
    assert world.store.subscriptions(1) == {}
    assert "no recent reminder" in lahori.tap("Snooze", notice)


def test_an_order_just_after_a_notice_is_for_that_reminder(world, lahori):
    do(lahori, PILLS, Remind((Clock(time(10)),), EVERY_DAY, text="walk"))
    world.run("2026-12-22T09:00+05:00")
    assert "take my pills" in do(lahori, Remove())
    assert "10:20" in do(lahori, Remind((FAJR,)), Show(Target(words="walk")), Change(later=Length(minutes=20)))
    assert "no recent reminder" in do(lahori, Snooze())


def test_stop_can_be_undone_once_within_a_week(world, lahori):
    lahori.say("/announce on")
    do(lahori, PILLS, ALL_PRAYERS)
    before = listed(lahori)
    do(lahori, STOP)
    stopped = lahori.reply
    assert (stopped.facts["intent"], world.store.subscriptions(1)) == (Intent.STOP, {})
    assert "take my pills" in json.dumps(world.store.export(1)["revisions"])
    world.now += timedelta(days=6)
    lahori.tap("Undo", stopped)
    assert listed(lahori) == before
    assert "nothing to undo" in lahori.tap("Undo", stopped)
    do(lahori, STOP)
    world.now += timedelta(days=7, seconds=1)
    assert "nothing to undo" in lahori.tap("Undo")
    prune(world._database, world.now)
    assert world.store.export(1)["revisions"] == []


def test_only_an_admin_of_the_same_chat_can_undo_and_forget_is_final(world, lahori):
    admin, member = world.group(), world.group(admin=False)
    admin.say("/location Lahore")
    do(admin, PILLS, STOP)
    stopped = admin.reply
    assert "admins" in member.tap("Undo", stopped)
    assert "nothing to undo" in lahori.tap("Undo", stopped)
    admin.say("/forget")
    admin.tap("Yes")
    assert "nothing to undo" in admin.tap("Undo", stopped)
    assert "nothing to undo" in do(admin, Undo())


def test_a_jamaat_that_is_not_known_saves_nothing(world, lahori):
    do(lahori, Remind((Jamaat(Congregation.ISHA),)))
    assert (lahori.reply.status, world.store.subscriptions(1)) == (Status.INVALID, {})


@pytest.mark.parametrize("language", LANGUAGES)
def test_everything_on_the_menus_is_saved_listed_and_sent(world, user, language):
    user.say(f"/language {language}", "/location Lahore")
    world.at("2027-01-20T12:00+05:00")
    for page in (Page.FIRST, Page.MORE):
        do(user, RemindMenu(page))
        for button in [b for row in user.reply.buttons for b in row if isinstance(b.request, Remind)]:
            assert len(do(user, button.request).splitlines()) <= 4
            assert user.reply.status is Status.OK
    assert len(do(user, ListReminders()).splitlines()) == 1 + 7 + 1
    do(user, Remove(Target(times=ALL_PRAYERS.times)))
    world.run("2027-01-23T23:00+05:00")
    # Three daily posts, a Friday, mid-Sha'ban, a Thursday and three white days.
    assert len(user.received()) == 9


@pytest.mark.parametrize(
    ("data", "saved"),
    [
        ("remind;Tdaily;H0700", "Every day at 7:00 am: the day's date and prayer times"),
        ("remind;Pfajr;B10", "Every day, 10 minutes before Fajr"),
        ("remind;Psehri", "Every day in Ramadan, 30 minutes before sehri ends"),
        ("remind;Oarafah", "Every year on the eve of Day of Arafah at 3:00 pm"),
        ("remind;Toccasions", "On the eve of every occasion at 3:00 pm"),
        ("remind;Tfriday", "Every Friday at 9:00 am: Jumu'ah"),
        ("remind;Tfast", "Every week 1 day before Monday and Thursday at 8:00 pm: the voluntary fast"),
        ("remind;Pmaghrib;Ronce;Xcall", "On Monday 21 December 2026 at Maghrib: call"),
        ("remind;Wcgregorian,y2027,m3,d4;H1700;Xpay", "On Thursday 4 March 2027 at 5:00 pm: pay"),
    ],
)
def test_buttons_of_the_first_release(world, lahori, data, saved):
    lahori.send(button=data)
    assert listed(lahori) == [saved]
    assert lahori.send(button="reminders;Tremove;A1") == "You have no reminders."


def test_an_order_in_reply_to_a_notice_is_for_that_reminder(world, lahori):
    do(lahori, PILLS, Remind((Clock(time(10)),), EVERY_DAY, text="walk"))
    world.run("2026-12-22T09:00+05:00")
    sent_at = world.now
    world.run("2026-12-22T10:00+05:00")
    assert "take my pills" in lahori.send(button=encode(Remove()), replied_at=sent_at)
    lahori.send(button=encode(Remove()), replied_at=sent_at - timedelta(days=100))
    assert lahori.reply.status is Status.AMBIGUOUS
