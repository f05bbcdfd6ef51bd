"""What a newcomer meets first, in every language: how long it is, and how many taps it takes."""

from datetime import timedelta

import pytest

HOMES = {"en": "Toronto", "ur": "Lahore", "ar": "Cairo", "fa": "Tehran"}
EVE_OF_RAMADAN = "2027-02-07T09:00Z"


@pytest.fixture(params=HOMES)
def resident(world, request):
    user = world.private(language=request.param)
    user.say(f"/location {HOMES[request.param]}")
    return user


def test_a_moon_watch_takes_six_lines_at_most(world, resident):
    world.at(EVE_OF_RAMADAN)
    asked = resident.say("/announce on", "/moon")
    world.run("2027-02-08T00:00Z")
    texts = [asked, *resident.received()]
    assert len(texts) > 1
    assert max(len(text.splitlines()) for text in texts) <= 6


def test_what_is_not_ours_is_told_what_is(resident):
    assert resident.say("zzz qqq").endswith("/help")
    assert resident.reply.facts["intent"] == "none"


@pytest.mark.parametrize("delay_s", [0, 1, 20])
def test_a_warning_of_thirty_minutes_says_thirty(world, lahori, delay_s):
    world.at("2027-02-20T00:00+05:00")
    lahori.say("/remind sehri 30")
    world.at(f"2027-02-20T04:46:{delay_s:02}+05:00")
    world.run()
    (warning,) = lahori.received()
    assert warning.startswith("Sehri ends at 5:16 am\n30 minutes to go")


def test_one_tap_after_the_city_gives_sehri_and_iftar(world, user):
    world.at("2027-02-20T00:00+05:00")
    user.say("/start", "Lahore")
    user.tap("Sehri and iftar")
    world.run("2027-02-20T18:30+05:00", timedelta(minutes=2))
    assert [text.splitlines()[0] for text in user.received()] == [
        "Sehri ends at 5:16 am",
        "It is time for Iftar (5:56 pm)",
    ]


def test_a_groups_daily_post_comes_the_evening_before(world):
    group = world.group()
    group.say("/location Lahore")
    group.tap("every day")
    world.run("2026-12-22T05:00+05:00")
    (post,) = group.received()
    assert "Tuesday 22 December 2026" in post.splitlines()[0]


def test_a_menu_offers_the_likely_few(lahori):
    lahori.say("I am Shia")
    labels = [button.label for row in lahori.reply.buttons for button in row]
    assert len(labels) <= 8
    assert any("Jafria" in label for label in labels) or "Jafria" in lahori.reply.text


@pytest.mark.parametrize(
    ("language", "text", "reply"),
    [
        ("ar", "السلام عليكم ورحمة الله وبركاته", "وعليكم السلام"),
        ("ur", "السلام علیکم ورحمۃ اللہ وبرکاتہ", "وعلیکم السلام"),
        ("ar", "رمضان كريم", "كل عام وأنتم بخير"),
        ("fa", "عیدتون مبارک", "بر شما هم مبارک"),
        ("ur", "ok", "جب چاہیں"),
        ("en", "alhamdulillah", "Ask whenever"),
    ],
)
def test_a_courtesy_is_returned_and_not_refused(world, language, text, reply):
    assert world.private(language=language).say(text).startswith(reply)


@pytest.mark.parametrize("question", ["is tomorrow a holiday", "کل چھٹی ہے؟", "هل غدًا عطلة؟", "فردا تعطیله؟"])
def test_a_question_after_a_reminder_is_answered_and_changes_nothing(world, lahori, question):
    lahori.say("/remind maghrib")
    before = world.store.subscriptions(1)
    assert lahori.say(question).startswith("No.")
    assert world.store.subscriptions(1) == before
