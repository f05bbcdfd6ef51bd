"""In Karachi, 29 Sha'ban 1448 is forecast for 7 February 2027, and 1 Ramadan for the 9th."""

from datetime import timedelta

import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import decode
from bot.meaning.months import Announcements, ChooseFirstDay, RecordMonth, Report, WithdrawMonth
from bot.model import Chat, ChatKind, Person, Status
from tests.chatting import OPERATOR_ID, Talker, plain

FEBRUARY_7 = 2461444


@pytest.fixture(autouse=True)
def in_shaban(world):
    world.at("2027-02-07T03:00+05:00")


def joined(talker, *commands):
    talker.say("/language en", "/location Karachi", *commands)
    return talker


def channel(world, *commands):
    return joined(
        Talker(world, Chat(-500, ChatKind.CHANNEL, "Noor"), Person(7, "en", False, lambda _: True)), *commands
    )


def run(world, until):
    world.run(f"2027-{until}+05:00", step=timedelta(minutes=15))


def jump(world, to):
    world.at(f"2027-{to}+05:00")


def ramadan_begins(world, chat_id):
    return [word.first_day - FEBRUARY_7 + 7 for word in world.store.sightings("PK", chat_id) if word.stands]


def labels(reply):
    return [button.label for row in reply.buttons for button in row]


def test_only_the_day_that_is_in_doubt_is_worded_so(world, user):
    joined(user, "/remind sehri")
    run(world, "02-09T06:00")
    doubtful, sure = user.received()
    assert doubtful.startswith("Only if the moon was seen")
    assert "if" not in sure.lower().split()
    assert "It was announced" not in labels(user.reply)


@pytest.mark.parametrize(("answer", "first_day", "iftars"), [("It was announced", 8, 1), ("It was not", 9, 0)])
def test_one_tap_settles_a_doubtful_alert(world, user, answer, first_day, iftars):
    joined(user, "/remind sehri", "/remind iftar")
    run(world, "02-08T06:00")
    user.received()
    assert ("Mubarak" in user.tap(answer)) == (first_day == 8)
    assert ramadan_begins(world, 1) == [first_day]
    run(world, "02-08T20:00")
    assert [text.startswith("If ") for text in user.received()] == [False] * iftars


def test_in_a_group_it_is_for_admins_and_the_next_day_it_must_be_confirmed(world):
    admin = joined(world.group(), "/remind sehri")
    run(world, "02-08T06:00")
    admin.received()
    world.group(admin=False).tap("It was announced", admin.reply)
    jump(world, "02-09T09:00")
    assert admin.tap("It was announced").startswith("Move the first of Ramadan")
    question = admin.reply
    assert admin.tap("No") == "Nothing was changed."
    jump(world, "02-09T12:00")
    admin.tap("Yes", question)
    assert ramadan_begins(world, -100) == []
    admin.tap("Yes")
    assert ramadan_begins(world, -100) == [8]


def test_a_mosque_with_followers_is_asked_to_confirm(world, user):
    admin = joined(world.group(), "/remind sehri")
    user.say("/start " + admin.say("/mosque link").split("start")[1][1:].split()[0])
    run(world, "02-08T06:00")
    admin.received()
    assert "follow this mosque (1)" in admin.tap("It was not")
    assert ramadan_begins(world, -100) == []
    admin.tap("Yes")
    assert ramadan_begins(world, -100) == [9]


@pytest.mark.parametrize(
    ("day", "note"), [("02-08", "may be the first fast"), ("03-10", "may be Eid"), ("02-09", None)]
)
def test_a_daily_post_says_that_a_day_is_doubtful(world, user, day, note):
    jump(world, f"{day}T05:00")
    joined(user, "/remind daily 06:00")
    run(world, f"{day}T07:00")
    [post] = user.received()
    assert note in post if note else "may be" not in post


def test_the_forecast_of_ramadan_comes_the_evening_before_and_a_confirmation_still_greets(world):
    admin = joined(world.group(), "/announce on")
    run(world, "02-08T20:00")
    _, expected = admin.received()
    assert "is expected to be Tuesday 9 February" in expected
    admin.say("/sighted 9 February 2027")
    run(world, "02-10T00:00")
    [confirmed] = admin.received()
    assert "Ramadan Mubarak" in confirmed


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("second", [None, "ur"])
def test_a_moon_watch_takes_six_lines_at_most(world, language, second):
    jump(world, "03-09T17:00")
    admin = joined(world.group(), f"/language {language}", "/announce on")
    if second:
        admin.say(f"/settings second_language {second}")
    run(world, "03-09T19:00")
    [watch], [question] = admin.received(), world.private(OPERATOR_ID).received()
    assert len(watch.splitlines()) <= 6 >= len(question.splitlines())


def test_a_stray_tap_on_a_channels_post_moves_nothing_and_posts_nothing(world):
    admin = channel(world, "/announce on")
    run(world, "02-07T19:00")
    admin.received()
    watch = admin.reply
    admin.tap("Sighted", watch)
    for morning in ("02-08T08:00", "02-08T09:00"):
        jump(world, morning)
        assert "tap the same button again" in admin.tap("Not sighted", watch)
        assert admin.reply.toast
        assert ramadan_begins(world, -500) == [8]
    admin.tap("Not sighted", watch)
    assert ramadan_begins(world, -500) == [9]
    admin.say("/sighted 8 February 2027")
    assert ramadan_begins(world, -500) == [8]


def test_undoing_a_month_that_has_begun_is_confirmed_too(world, user):
    jump(world, "02-07T20:00")
    joined(user, "/sighted")
    jump(world, "02-12T20:00")
    user.tap("Undo")
    assert (user.reply.status, ramadan_begins(world, 1)) == (Status.AMBIGUOUS, [8])
    assert "withdrawn" in user.tap("Yes")


@pytest.mark.parametrize(
    ("code", "city", "said"), [("GB", "London", "New Crescent"), ("US", "New York", "in the United")]
)
def test_a_countrys_code_reaches_its_chats(world, user, code, city, said):
    jump(world, "02-08T06:00")
    user.say("/language en", f"/location {city}", "/announce on")
    assert said in world.private(OPERATOR_ID).say(f"/sighted {code}")
    world.run()
    assert "Monday 8 February 2027. Ramadan Mubarak" in user.received()[-1]


@pytest.mark.parametrize("announces", [True, False])
def test_a_group_is_told_that_the_operator_has_decided_otherwise(world, announces):
    jump(world, "02-07T19:00")
    admin = joined(world.group(), *["/announce on"] * announces, "/notsighted")
    world.run()
    admin.received()
    world.private(OPERATOR_ID).say("/sighted PK")
    run(world, "02-07T23:00")
    [text] = admin.received()
    assert "Admins: Monday 8 February 2027 has been announced for Pakistan" in text
    notice = admin.reply
    assert len(world.store.subscriptions(-100)) == announces
    run(world, "02-07T23:30")
    assert admin.received() == []
    assert "Monday 8 February 2027 (announced)" in admin.tap("Follow Pakistan", notice)


def test_an_admin_who_speaks_after_the_operator_is_told_at_once(world):
    jump(world, "02-07T19:00")
    world.private(OPERATOR_ID).say("/sighted PK")
    admin = joined(world.group())
    assert "differs from Pakistan, where it is Monday 8 February" in admin.say("/notsighted")
    world.run()
    assert admin.received() == []


def test_a_group_that_began_a_day_late_keeps_its_own_29th(world):
    jump(world, "02-07T19:00")
    operator, admin = world.private(OPERATOR_ID), joined(world.group())
    operator.say("/sighted PK")
    admin.say("/notsighted")
    jump(world, "03-08T20:00")
    admin.say("/announce on")
    operator.say("/notsighted PK")
    run(world, "03-09T19:00")
    word, watch = admin.received()
    assert "By this chat's calendar Ramadan has 29 days" in word
    assert watch.startswith("Moon watch for Shawwal 1448 AH: today is 29 Ramadan")
    admin.tap("Not sighted")
    run(world, "03-10T23:00")
    correction, eve = admin.received()
    assert correction.startswith("Correction: the first day is not Wednesday 10 March")
    assert "Thursday 11 March 2027. Eid Mubarak!" in eve


def test_groups_that_agree_are_offered_to_the_operator_and_spread_nowhere(world, user):
    jump(world, "02-07T19:00")
    operator, groups = world.private(OPERATOR_ID), [joined(world.group(-number)) for number in (1, 2, 3, 4)]
    for talker in (joined(world.private(2)), *groups[:2]):
        talker.say("/sighted")
    run(world, "02-07T21:00")
    assert operator.received() == []
    for talker in groups[2:]:
        talker.say("/sighted")
        world.run()
    offer = operator.received()[-1]
    assert "3 groups that follow Pakistan have recorded Monday 8 February 2027" in offer
    assert "9 February" in joined(user).say("1 Ramadan 1448").splitlines()[0]
    jump(world, "02-08T04:00")
    assert operator.tap("Adopt").startswith("Recorded for every chat")
    assert "8 February" in user.say("1 Ramadan 1448").splitlines()[0]
    world.run()
    assert operator.received() == []


@pytest.mark.parametrize(
    ("command", "first_day"),
    [
        ("/sighted 8/2/2027", 8),
        ("/sighted ۸ فروری", 8),
        ("/notsighted yesterday", 9),
        ("/sighted yesterday", 8),
        ("/sighted 8 February 2026", None),
        ("/sighted 31 February 2027", None),
        ("/sighted 8 February maybe 12", None),
        ("/sighted Atlantis", None),
    ],
)
def test_the_day_after_a_command(world, user, command, first_day):
    jump(world, "02-08T10:00")
    assert plain(joined(user).say(command))
    assert ramadan_begins(world, 1) == ([first_day] if first_day else [])


@pytest.mark.parametrize(
    ("data", "request_"),
    [
        ("sighting;Wj2461444;Tsighted", RecordMonth(Report.SIGHTED, FEBRUARY_7)),
        ("sighting;Wj2461444;Tnot_sighted;APK", RecordMonth(Report.NOT_SIGHTED, FEBRUARY_7, "PK")),
        ("sighting;Wj2461445;Tfirst_day", RecordMonth(Report.FIRST_DAY, FEBRUARY_7 + 1)),
        ("sighting;Wcgregorian,y2027,m2,d8;Tsighted", RecordMonth(Report.FIRST_DAY, FEBRUARY_7 + 1)),
        ("sighting;Wj2461445;Tundo", WithdrawMonth(FEBRUARY_7 + 1)),
        ("sighting;Tchoose;APK", ChooseFirstDay("PK")),
        ("announce", Announcements()),
        ("announce;Toff;Asolar", Announcements(False, is_solar=True)),
        ("sighting;Tfirst_day", None),
        ("sighting;Wj1;Tsighted", None),
        ("announce;Tmaybe", None),
    ],
)
def test_the_first_releases_buttons(data, request_):
    assert decode(data) == request_
