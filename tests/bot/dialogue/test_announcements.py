"""In Pakistan, 29 Sha'ban 1448 is forecast for 7 February 2027, and 1 Ramadan for the 9th."""

import pytest

from bot.model import Status
from tests.chatting import OPERATOR_ID

GREETING = "Mubarak"


@pytest.fixture
def mosque(world):
    world.at("2027-02-01T12:00+05:00")
    admin = world.group()
    admin.say("/language en", "/location Lahore", "/announce on")
    return admin


@pytest.fixture
def watching(world, mosque):
    world.at("2027-02-07T17:00+05:00")
    world.run("2027-02-07T19:00+05:00")
    [watch] = mosque.received()
    assert watch.startswith("Moon watch for Ramadan 1448")
    assert GREETING not in watch
    return mosque


def test_a_calculated_calendar_announces_at_maghrib_without_a_greeting(world, user):
    world.at("2027-02-07T12:00+03:00")
    user.say("/announce on")
    world.run("2027-02-07T18:00+03:00")
    assert user.received() == []
    world.run("2027-02-10T00:00+03:00")
    [text] = user.received()
    assert text.startswith("By calculation, the first day of Ramadan 1448 AH is Monday 8 February 2027")
    assert GREETING not in text


def test_with_nobodys_word_the_month_is_only_expected(world, watching):
    world.run("2027-02-11T00:00+05:00")
    [text] = watching.received()
    assert "is expected to be Tuesday 9 February" in text
    assert GREETING not in text
    assert "30 days" not in text
    assert "Laylat al-Qadr" in text


def test_an_admins_word_sets_this_group_alone(world, watching):
    neighbour = world.group(-200)
    neighbour.say("/language en", "/location Lahore")
    watching.tap("Sighted")
    world.run("2027-02-11T00:00+05:00")
    [text] = watching.received()
    assert "Monday 8 February 2027" in text
    assert GREETING in text
    assert "8 February" in watching.say("1 Ramadan 1448").splitlines()[0]
    assert "9 February" in neighbour.say("1 Ramadan 1448").splitlines()[0]


def test_not_sighted_completes_thirty_days(world, watching):
    watching.say("/notsighted")
    world.run("2027-02-11T00:00+05:00")
    at_once, on_the_eve = watching.received()
    assert "Monday 8 February 2027 is 30 Sha'ban" in at_once
    assert "Tuesday 9 February 2027. Ramadan Mubarak!" in on_the_eve


def test_a_members_tap_records_nothing(world, watching):
    world.group(admin=False).tap("Sighted", watching.reply)
    assert world.store.sightings("PK", -100) == ()


def test_a_mistake_is_undone_with_a_correction(world, watching):
    watching.tap("Sighted")
    recorded = watching.reply
    world.run()
    watching.received()
    watching.tap("Undo", recorded)
    world.run()
    [correction] = watching.received()
    assert correction.startswith("Correction")
    assert GREETING not in correction
    watching.say("/notsighted")
    world.run("2027-02-11T00:00+05:00")
    assert [GREETING in text for text in watching.received()] == [False, True]


def test_the_operator_is_asked_and_sets_every_chat_that_has_not_decided(world, watching):
    operator, other = world.private(OPERATOR_ID), world.group(-200)
    other.say("/language en", "/location Karachi", "/announce on", "/notsighted")
    [question] = operator.received()
    assert "what was announced for Pakistan" in question
    operator.tap("Sighted")
    world.run("2027-02-11T00:00+05:00")
    [followed], decided = watching.received(), other.received()[-1]
    assert "Monday 8 February" in followed.splitlines()[0]
    assert "Tuesday 9 February" in decided.splitlines()[0]


def test_only_an_operator_speaks_for_an_authority(world, watching):
    assert "Only the bot's operator" in watching.say("/sighted PK")
    assert world.store.sightings("PK", -100) == ()


def test_confirming_the_expected_day_posts_nothing_more_but_another_day_corrects(world, watching):
    world.run("2027-02-09T10:00+05:00")
    watching.received()
    watching.tap("Record the first day")
    days = watching.reply
    watching.tap("9 February", days)
    world.run()
    assert watching.received() == []
    assert "from Tuesday 9 February 2027 to Monday 8 February 2027?" in watching.tap("8 February", days)
    watching.tap("Yes")
    world.run()
    [text] = watching.received()
    assert text.startswith("Correction: the first day is not Tuesday 9 February")


def test_away_from_the_29th_the_admin_is_asked_for_the_first_day(world, mosque):
    world.at("2027-01-20T20:00+05:00")
    assert "first of Sha'ban 1448" in mosque.say("/sighted")
    assert mosque.reply.status is Status.AMBIGUOUS
    assert world.store.sightings("PK", -100) == ()


def test_an_old_watch_button_does_no_harm(world, watching):
    world.at("2027-03-09T19:00+05:00")
    watching.tap("Sighted")
    assert world.store.sightings("PK", -100) == ()


def test_a_first_day_that_breaks_a_month_is_refused(world, mosque):
    mosque.say("/sighted 11 January 2027")
    world.at("2027-02-07T19:00+05:00")
    assert "neither 29 nor 30" in mosque.say("/sighted")


def test_changing_authority_does_not_announce_twice(world, mosque):
    mosque.say("/settings hijri umm_al_qura")
    world.at("2027-02-07T19:00+05:00")
    world.run()
    mosque.say("/settings hijri PK")
    world.run("2027-02-11T00:00+05:00")
    assert len([text for text in mosque.received() if "first day of Ramadan" in text]) == 1


def test_two_languages_and_nowruz(world, mosque):
    world.at("2027-03-20T12:00+05:00")
    mosque.say("/settings second_language fa", "/announce off")
    mosque.tap("Nowruz")
    world.run("2027-03-22T00:00+05:00")
    [text] = mosque.received()
    assert "Sunday 21 March 2027, 1:24" in text
    assert "تحویل سال" in text


def test_no_greeting_while_a_day_of_the_old_month_remains(world, watching):
    watching.say("/notsighted")
    world.run()
    [text] = watching.received()
    assert "Monday 8 February 2027 is 30 Sha'ban" in text
    assert GREETING not in text


def test_a_forecast_of_eid_says_so_on_its_own_line(world, mosque):
    world.at("2027-03-09T19:00+05:00")
    world.run("2027-03-09T23:00+05:00")
    assert "Eid al-Fitr (expected): Wednesday 10 March" in mosque.received()[-1]


def test_a_sighting_before_the_new_moon_is_asked_about_again(world, user):
    user.say("/location Riyadh")
    world.at("2027-02-06T18:30+03:00")
    assert "no crescent to see" in user.say("/sighted")
    assert world.store.sightings("SA", 1) == ()


def test_an_operator_undoes_by_command(world, watching):
    operator = world.private(OPERATOR_ID)
    operator.say("/sighted PK")
    assert "/sighted undo PK" in operator.say("/sighted undo")
    assert "withdrawn" in operator.say("/sighted undo PK")
    assert "9 February" in watching.say("1 Ramadan 1448").splitlines()[0]


def test_a_question_in_the_second_language_is_answered_in_it(mosque):
    assert "پیر" in mosque.say("/settings second_language ur", "آج کیا تاریخ ہے")
    assert "Monday" in mosque.say("كم التاريخ اليوم")
    assert mosque.profile.language == "en"


def test_without_announcements_undoing_is_itself_the_correction(world, lahori):
    world.at("2027-02-07T18:30+05:00")
    lahori.say("/sighted")
    reply = lahori.tap("Undo")
    assert "again taken as Tuesday 9 February 2027 (expected in Pakistan)" in reply
    assert "correction follows" not in reply
