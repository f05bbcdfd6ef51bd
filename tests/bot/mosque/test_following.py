import json
from datetime import date, timedelta

import pytest

from bot.model.almanac import Almanac
from bot.store.mosques import spreading
from engine.days import jdn_of
from tests.bot.mosque.keeping import LONDON, almanac, jamaats, keeper, link_of, say_jamaat, sheet
from tests.chatting import World

TENTH = date(2027, 1, 10)
ADMIN_ID = 7_654_321


@pytest.fixture
def world(database):
    return World(database)


@pytest.fixture
def admin(world):
    admin = keeper(world, world.private(ADMIN_ID), sheet())
    admin.say("/mosque name Al-Noor")
    return admin


@pytest.fixture
def follower(world, admin):
    follower = world.private(2)
    follower.say(link_of(admin))
    return follower


def test_one_tap_gives_a_newcomer_the_place_the_times_and_the_jamaats(follower):
    assert follower.reply.text.startswith("You now follow Al-Noor, London")
    assert follower.profile.place.city_id == LONDON.city_id and jamaats(follower, TENTH) == ["13:00", "19:30"]


def test_the_keepers_method_and_calendar_reach_followers(world, admin, follower):
    admin.say("/settings method isna", "/settings hijri PK")
    assert almanac(follower).prayers(jdn_of(date(2027, 3, 1))).method.key == "isna"
    assert almanac(follower).authority == "PK"


def test_the_keepers_travels_move_nobodys_times(admin, follower):
    admin.say("/settings offsets asr 5")
    before = almanac(follower).prayers(jdn_of(date(2027, 3, 1))).times
    for step in ("/location Cairo", "/settings method egypt", "/location London"):
        admin.say(step)
        assert almanac(follower).prayers(jdn_of(date(2027, 3, 1))).times == before


def test_the_mosques_word_on_a_month_comes_after_ones_own_and_before_the_operators(world, admin, follower):
    def first_of_ramadan():
        ours = Almanac(follower.profile, lambda authority: world.store.sightings(authority, follower.chat.id))
        return ours.hijri.to_jdn(1448, 9, 1) - jdn_of(date(2027, 2, 1)) + 1

    world.at("2027-02-07T20:00Z")
    world.private(900).say("/sighted GB 8 February 2027")
    assert first_of_ramadan() == 8
    admin.say("/sighted 9 February 2027")
    assert first_of_ramadan() == 9
    follower.say("/sighted 8 February 2027")
    assert first_of_ramadan() == 8


def test_a_link_asks_before_it_replaces_a_place_or_a_mosque(world, admin):
    traveller = world.private(3)
    traveller.say("/location Lahore")
    say_jamaat(traveller, "isha", "08:00")
    question = traveller.say(link_of(admin))
    assert "from Lahore" in question and "will be removed" in question and traveller.profile.mosque.is_own
    asked = traveller.reply
    traveller.say("/location Karachi")
    assert "from Karachi" in traveller.tap("Yes", asked)
    traveller.tap("Yes")
    assert traveller.profile.mosque.name == "Al-Noor" and traveller.profile.place.city_id == LONDON.city_id


def test_a_private_keeper_confirms_the_place_and_may_keep_their_home_out_of_it(world):
    admin, follower = keeper(world), world.private(2)
    admin.send(pin=(51.55, -0.21))
    say_jamaat(admin, "isha", "08:00")
    assert "51.55" in admin.say("/mosque link") and admin.profile.mosque.token is None
    admin.tap("Another place")
    admin.send(pin=(51.52, -0.07))
    follower.say(link_of(admin))
    assert [(each.profile.place.lat, each.profile.place.lon) for each in (admin, follower)] == [
        (51.55, -0.21),
        (51.52, -0.07),
    ]


def test_a_replaced_link_stops_working_and_followers_stay(world, admin, follower):
    old, late = link_of(admin), world.private(3)
    admin.tap("Replace")
    admin.tap("Yes")
    assert "no longer works" in late.say(old) and late.profile.mosque is None
    assert jamaats(follower, TENTH) and "follow Al-Noor" in late.say(link_of(admin))


def test_a_follower_changes_nothing_and_can_leave(admin, follower):
    for attempt in ("/mosque link", "/mosque name Mine", "/mosque remove timetable", "/mosque export"):
        assert "only its admin" in follower.say(attempt)
    assert "only its admin" in say_jamaat(follower, "isha", "09:00")
    follower.say("/mosque leave")
    assert jamaats(follower, TENTH) == [] and "Followers: 0" in admin.say("/mosque")
    follower.tap("Undo")
    assert jamaats(follower, TENTH) == ["13:00", "19:30"] and "Followers: 1" in admin.say("/mosque")


def test_in_a_group_following_and_leaving_are_for_admins(world, admin):
    group, member, link = world.group(), world.group(admin=False), link_of(admin)
    assert "admins" in member.say(link)
    group.say(f"/mosque https://t.me/some_bot?start={link.split()[1]}")
    assert "admins" in member.say("/mosque leave") and jamaats(group, TENTH)
    world.store.migrate(group.chat.id, -1005, world.now)
    assert jamaats(world.group(-1005), TENTH)


def test_neither_export_shows_the_other_party(world, admin, follower):
    follower.say("/mosque")
    theirs, own = (world.store.export(each.chat.id) for each in (follower, admin))
    assert str(ADMIN_ID) not in json.dumps(theirs) and theirs["mosque_chats"][0]["name"] == "Al-Noor"
    assert own["mosque_chats"] == [{"name": "Al-Noor", "is_own": True, "followers": 1}]
    assert len(own["mosques"][0]["times"]["dated"]) == 31


def test_followers_are_told_of_a_removal_and_of_its_undoing(world, admin, follower):
    assert "will be told" in admin.say("/mosque remove")
    admin.tap("Remove")
    removed = admin.reply
    world.run()
    assert [text.split(".")[0] for text in follower.received()] == ["The mosque that you followed has been removed"]
    assert follower.profile.mosque is None and admin.received() == []
    world.run("2027-01-06T09:00Z", timedelta(hours=12))
    admin.tap("Undo", removed)
    world.run()
    assert follower.received() == ["Al-Noor is back, and you have its times again."]
    assert jamaats(follower, TENTH) == ["13:00", "19:30"]


def test_forgetting_the_keeper_deletes_the_mosque_and_tells_its_followers(world, admin, follower):
    link = link_of(admin)
    admin.say("/forget")
    admin.tap("Yes")
    world.run()
    assert "removed" in follower.received()[0] and "no longer works" in follower.say(link)
    assert "Al-Noor" not in json.dumps([world.store.export(each.chat.id) for each in (admin, follower)])


def test_a_change_reaches_every_followers_reminders_a_few_chats_at_a_time(world, admin, monkeypatch):
    monkeypatch.setattr(spreading, "CHATS_AT_ONCE", 2)
    link, crowd = link_of(admin), [world.private(number) for number in range(10, 15)]
    for follower in crowd:
        follower.say(link, "/remind asr")
    world.run()
    keeper(world, admin, sheet(moved={"asr": -20}))
    world.run("2027-01-04T14:05Z", timedelta(minutes=5))
    assert [len(follower.received()) for follower in crowd] == [1] * 5


def test_the_mosques_word_is_announced_to_a_follower_who_asked(world, admin, follower):
    follower.tap("new month")
    world.at("2027-02-07T19:00Z")
    world.run()
    follower.received()
    admin.say("/sighted")
    world.run()
    [announcement] = follower.received()
    assert "Ramadan" in announcement and "mosque" in announcement


def test_a_mosque_that_was_given_up_for_another_can_be_had_back(world, admin):
    other = keeper(world, world.private(3))
    say_jamaat(other, "isha", "08:00")
    other.say(link_of(admin))
    other.tap("Yes")
    other.tap("Undo")
    assert jamaats(other, TENTH) == ["20:00"] and "Followers: 0" in admin.say("/mosque")


def test_a_place_that_is_given_for_the_mosque_never_becomes_the_chats(admin):
    admin.say("/mosque place", "Westminster")
    assert "too far" in admin.tap("Westminster") and admin.profile.place.city_id == LONDON.city_id
    admin.say("/mosque place 51.52, -0.07")
    assert (admin.profile.mosque.place.lon, admin.profile.place.lon) == (-0.07, round(LONDON.lon, 2))
