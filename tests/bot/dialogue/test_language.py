from datetime import timedelta

import pytest


def test_a_chat_without_notices_takes_on_the_language_that_it_writes_in(user):
    user.say("آج کیا تاریخ ہے")
    assert user.profile.language == "ur"


def test_a_message_in_another_language_changes_the_replies_and_not_the_notices(world):
    user = world.private(language="ur")
    user.say("/location Lahore", "/remind maghrib")
    assert "Maghrib" in user.say("what time is maghrib today")
    assert "Karachi" in user.say("/location Karachi")
    world.run("2026-12-21T19:00+05:00", step=timedelta(minutes=5))
    assert ["مغرب" in text for text in user.received()] == [True]
    assert "مغرب" in user.say("آج مغرب کب ہے")
    assert "مغرب" in user.say("/times")


def test_choosing_a_language_changes_the_notices_too(world):
    user = world.private(language="ur")
    user.say("/location Lahore", "/remind maghrib", "what time is maghrib today")
    assert "فارسی" in user.say("/language fa")
    assert (user.profile.language, "اذان" in user.say("/times")) == ("fa", True)


@pytest.mark.parametrize("language", ["ur", "ar", "fa"])
def test_words_that_every_language_borrows_change_nothing(world, language):
    user = world.private(language=language)
    before = user.say("/location Lahore", "/today")
    greetings = ("السلام علیکم", "السلام عليكم ورحمة الله وبركاته", "جزاك الله خيرا", "جزاک اللہ", "رمضان كريم")
    for text in (*greetings, "ok", "thanks", "hello", "sehri time please", "Lahore"):
        assert (text, user.say(text, "/today")) == (text, before)
