from datetime import date, timedelta

from bot.meaning.reminders import EVERYTHING, Pause
from bot.meaning.when import Weekday, days_from_today
from engine.days import FRIDAY
from tests.bot.mosque.keeping import calculated, keeper, link_of, order, say_jamaat, sheet


def heard(world, talker, until, about):
    """The days on which the chat is told of it, with the first line."""
    found = []
    while world.now.isoformat() < until:
        world.run((world.now + timedelta(hours=3)).isoformat(), timedelta(hours=3))
        found += [(world.now.day, text.split("\n")[0]) for text in talker.received() if about in text]
    return found


def test_the_keeper_is_warned_a_week_before_the_table_ends_and_followers_are_not(world):
    admin, follower = keeper(world, content=sheet(days=14)), world.private(2)
    follower.say(link_of(admin))
    assert heard(world, admin, "2027-01-16", "ends") == [
        (7, "Your mosque's timetable ends on Thursday 14 January 2027.")
    ]
    assert follower.received() == [] and "Your mosque" not in admin.say("/reminders")


def test_a_newer_file_puts_the_warning_off(world):
    admin = keeper(world, content=sheet(days=14))
    world.run()
    keeper(world, admin, sheet(date(2027, 1, 15), 17))
    assert heard(world, admin, "2027-01-09", "ends") == []


def test_a_jamaat_that_moves_is_told_the_day_before_to_those_with_posts(world):
    def maghrib(day):
        return f"{calculated(day)['maghrib'] + timedelta(minutes=5):%H:%M}"

    times = {"Maghrib Jamaat": maghrib, "Isha Jamaat": lambda day: "19:30" if day.day < 8 else "19:45"}
    admin, follower, quiet = keeper(world, content=sheet(jamaats=times)), world.private(2), world.private(3)
    follower.say(link_of(admin), "/settings hours 24", "/remind daily 06:00")
    quiet.say(link_of(admin), "/remind daily 06:00", "/stop")
    assert heard(world, follower, "2027-01-11", "from tomorrow") == [
        (7, "Isha jamaat is at 19:45 from tomorrow, not 19:30.")
    ]
    assert quiet.received() == []


def test_a_move_that_is_said_late_is_told_at_once_and_once(world):
    admin = keeper(world)
    admin.say("/remind daily 06:00")
    say_jamaat(admin, "fajr", "06:45")
    say_jamaat(admin, "jumuah", "01:00")
    world.run("2027-01-04T22:00Z")
    say_jamaat(admin, "fajr", "07:00", since=days_from_today(1))
    world.run()
    admin.say("/mosque name Al-Noor")
    say_jamaat(admin, "jumuah", "01:00", "02:00", since=Weekday(FRIDAY, 2))
    world.run()
    assert [text[:23] for text in admin.received()] == ["Fajr jamaat is at 07:00"]
    assert heard(world, admin, "2027-01-16", "from tomorrow") == [
        (14, "Jumu'ah is at 13:00 and 14:00 from tomorrow, not 13:00.")
    ]


def test_the_keeper_is_warned_before_the_seasons_overtake_a_time(world):
    admin = keeper(world)
    say_jamaat(admin, "maghrib", "04:20")
    [(day, warning)] = heard(world, admin, "2027-01-16", "new time")
    assert (
        calculated(date(2027, 1, day + 7))["maghrib"].minute
        <= 20
        < calculated(date(2027, 1, day + 8))["maghrib"].minute
    )
    assert warning.startswith("Maghrib jamaat needs a new time")


def test_a_jamaat_reminder_names_jumuah_and_brings_news_of_moves_unless_it_is_paused(world):
    admin, follower, away = keeper(world), world.private(2), world.private(3)
    say_jamaat(admin, "dhuhr", "01:00")
    say_jamaat(admin, "jumuah", "12:45")
    say_jamaat(admin, "dhuhr", "01:15", since=days_from_today(2))
    for each in (follower, away):
        each.say(link_of(admin))
        each.tap("before each jamaat")
    order(away, Pause(EVERYTHING))
    world.run("2027-01-08T13:00Z", timedelta(minutes=30))
    told = [text.split("\n")[0] for text in follower.received()]
    assert "Dhuhr jamaat is at 13:15 from tomorrow, not 13:00." in told and told[-1] == "Jumu'ah is at 12:45"
    assert away.received() == []
