import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.model import Chat, ChatKind, Intent, Kind, Status
from engine.prayer import Asr, country_defaults


def test_from_start_to_a_daily_reminder_in_one_tap_after_the_place(world, user):
    user.say("/start")
    assert user.reply.prompt.share == "location"
    assert "Maghrib" in user.say("Lahore")
    assert "I will remind you every day" in user.tap("every day")
    assert [s.kind for s in world.store.subscriptions(1).values()] == [Kind.DAILY]


@pytest.mark.parametrize(("now", "is_offered"), [("2026-12-21T07:00Z", False), ("2027-01-20T07:00Z", True)])
def test_the_alerts_that_people_came_for_are_one_tap_after_the_city(world, user, now, is_offered):
    world.at(now)
    user.say("/start", "Lahore")
    first_steps = user.reply
    assert first_steps.buttons[0][0].label.startswith("Sehri and iftar") is is_offered
    user.tap("five prayers")
    assert len(world.store.subscriptions(1)) == 5


def test_a_mixed_country_asks_one_question(user):
    assert "When does Asr begin" in user.say("/location Delhi")
    assert "Maghrib" in user.tap("earlier")
    assert user.profile.prayer.asr is Asr.STANDARD
    assert "When does Asr begin" not in user.say("/location Mumbai")


def test_a_pin_is_stored_rounded_with_its_zone(user):
    user.send(pin=(31.520370, 74.358747))
    place = user.profile.place
    assert (place.lat, place.lon, place.tz, place.country) == (31.52, 74.36, "Asia/Karachi", "PK")


def test_xinjiang_is_asked_which_clock(user):
    assert "Two clocks" in user.send(pin=(39.47, 75.99))
    user.tap("Shanghai")
    assert user.profile.place.tz == "Asia/Shanghai"


@pytest.mark.parametrize("place", [{"text": "Karachi"}, {"pin": (24.86, 67.01)}])
def test_a_question_that_waited_for_a_place_is_answered(user, place):
    user.say("/remind maghrib 10")
    assert user.reply.status is Status.NEEDS_PLACE
    assert "10 minutes before Maghrib" in user.send(**place)
    assert user.profile.place.name == "Karachi"


def test_another_city_does_not_move_the_saved_one(lahori):
    assert "Cairo" in lahori.say("prayer times in Cairo")
    assert lahori.profile.place.name == "Lahore"


def test_an_unknown_city_offers_near_matches(user):
    user.say("/location Lahoorre")
    user.tap("Lahore")
    assert user.profile.place.name == "Lahore"


@pytest.mark.parametrize(
    ("language", "name"),
    [
        ("en", "Zzyxville"),
        ("en", "Kot Mir Muhammad village"),
        ("ur", "ڈھوک سیداں"),
        ("ar", "كفر ابو جمعة"),
        ("fa", "روستای قلقلک"),
    ],
)
def test_an_unknown_village_at_the_prompt_gets_the_button_to_share_a_location(world, language, name):
    user = world.private(language=language)
    assert name in user.say("/start", name)
    assert (user.reply.status, user.reply.prompt.share, user.profile.place) == (Status.NEEDS_PLACE, "location", None)
    user.send(pin=(32.93, 72.86))
    assert user.profile.place.country == "PK"


def test_a_slip_at_the_prompt_gets_near_matches_and_the_question_still_waits(user):
    user.say("maghrib time", "Lahoorre")
    assert user.tap("Lahore").startswith("Maghrib")
    assert user.profile.place.name == "Lahore"


def test_a_setting_in_words_is_saved_and_undo_in_words_takes_it_back(lahori):
    before = lahori.profile
    assert lahori.say("use the 24-hour clock") == "Saved. Clock: 24 hours"
    lahori.say("undo")
    assert lahori.profile == before


def test_language_starts_as_telegrams_then_follows_until_chosen(world):
    user = world.private(language="fa-IR")
    assert "سلام" in user.say("/start")
    assert "الاثنين" in user.say("كم التاريخ اليوم")
    assert "الاثنين" in user.say("/today")
    user.say("/language ur")
    assert "پیر" in user.say("what is today's date")


def test_a_members_language_does_not_become_the_groups(world):
    world.group().say("/today")
    member = world.group(admin=False)
    assert "پیر" in member.say("آج کیا تاریخ ہے")
    assert member.profile.language == "en"


def test_no_request_gets_a_hint_in_private_and_silence_in_a_group(world, user):
    assert "/help" in user.say("we may need 5 more")
    assert world.group().say("we may need 5 more") is None


@pytest.mark.parametrize(
    "command",
    [
        "/location Lahore",
        "/language ar",
        "/announce on",
        "/announce off",
        "/remind daily 06:00",
        "/stop",
        "/settings asr hanafi",
        "/sighted",
        "/export",
        "/forget",
    ],
)
def test_only_an_admin_changes_a_group(world, command):
    world.group().say("/location Karachi", "/announce on")
    member, before = world.group(admin=False), world.store.subscriptions(-100)
    profile = member.profile
    assert "admins" in member.say(command)
    assert (member.profile, world.store.subscriptions(-100)) == (profile, before)


def test_a_channel_is_set_up_from_private_by_its_admin(world):
    rights = {-500}
    admin = world.private(admin_of=rights)
    admin.send(channel=Chat(-500, ChatKind.CHANNEL, "<b>News</b>"))
    menu = admin.reply
    admin.tap("Set the city")
    assert "Channel: <b>News</b>" in admin.say("Lahore")
    admin.tap("Announce each new month")
    assert world.store.load(-500).profile.place.name == "Lahore"
    assert [s.kind for s in world.store.subscriptions(-500).values()] == [Kind.HIJRI_MONTH]
    assert admin.profile.place is None
    rights.clear()
    assert "both be admins" in admin.tap("Settings", menu)


def test_export_then_forget(world, lahori):
    lahori.say("remind me every 1 Ramadan to pay zakat", "/export")
    assert "pay zakat" in json.dumps(json.loads(lahori.reply.attachment.render()))
    lahori.say("/forget")
    assert world.store.load(1)
    lahori.tap("Yes")
    assert world.store.load(1) is None
    assert not world.store.subscriptions(1)


def test_an_old_confirmation_deletes_nothing(world, lahori):
    lahori.say("/forget")
    world.at("2026-12-23T00:00Z")
    assert "cannot be undone" in lahori.tap("Yes")
    assert lahori.profile.place


ODD_PARTS = """
    W Wj0 Wj9999999 Wj2461445 Wy99999 Wy1,m1,d1 Wchijri,y1,m1 Wcjulian,y-4712 Wchebrew,m13,d30 Wd0 Wm99 Ww3,n0
    WD-99999999 WY9999 WM-99999 Wsyear Woashura Wcworld,d31,m6 Sj1 Sy1 Groman Gcoptic L1172451 L89,0 CZZ CPK Psehri
    Psunrise Oqadr Tx Tall Ton Tmore Tfast Tsighted Tfirst_day Tremove Toffsets Tcalendars Thijri Tdate Tleap Tpdf
    Tyes A A-1 Aauto A²,x APK H0000 B-5 B999999 Ronce Rweekly Rmonthly Ryearly Xx I5 I-100
"""
PARTS = st.sampled_from(ODD_PARTS.split())


@settings(max_examples=300)
@given(intent=st.sampled_from(Intent), parts=st.lists(PARTS, max_size=4))
def test_altered_buttons_get_an_answer_and_break_nothing(lahori, intent, parts):
    assert lahori.send(button=";".join([intent, *parts]))
    assert "2026" in lahori.say("/language en", "21 December 2026")


def test_inline_answers_by_the_users_settings_and_stores_nothing(world, lahori):
    today, times = world.conversation.inline(lahori.person, "")
    assert "Pakistan" in today.text
    assert "Lahore" in times.text
    stranger = world.private(2).person
    assert "11 February 1979" in world.conversation.inline(stranger, "22 Bahman 1357")[0].text
    assert world.conversation.inline(stranger, "/location Lahore") == []
    assert world.store.load(2) is None


def test_in_iraq_the_later_maghrib_brings_local_sighting(user):
    user.say("/location Baghdad")
    user.tap("redness")
    assert (user.profile.prayer.method, user.profile.hijri) == ("jafari", "local")


def test_in_iraq_the_earlier_maghrib_is_the_countrys_own_method(user):
    user.say("/location Baghdad")
    user.tap("at sunset")
    assert user.profile.prayer.method == country_defaults("IQ")[0]


def test_a_greeting_is_returned_in_private_only(world, user):
    assert user.say("السلام عليكم").startswith("Wa alaikum assalam")
    assert world.group().say("السلام عليكم") is None
