from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.dialogue.context import RefusalError
from bot.dialogue.settings.editing import edited, undoing
from bot.locales import LANGUAGES
from bot.meaning.codec import encode
from bot.meaning.settings import (
    Choose,
    DateIsOff,
    FollowSchool,
    OffsetPrayer,
    Reset,
    Save,
    School,
    SetAngles,
    SetFigure,
    Setting,
    SettingsMenu,
    ShowCalendars,
)
from bot.model import Status
from engine.prayer import Asr
from tests.bot.dialogue.asking import context_at


def labels(talker):
    return [button.label for row in talker.reply.buttons for button in row]


def requests(talker):
    return [button.request for row in talker.reply.buttons for button in row]


def order(talker, *edits):
    return talker.send(button=encode(Save(edits)))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_option_can_be_chosen_in_place(world, language):
    admin = world.group()
    admin.say(f"/language {language}", "/location Lahore")
    pages, seen = [SettingsMenu()], set()
    while pages:
        seen.add(page := pages.pop())
        admin.send(button=encode(page))
        offered = requests(admin)
        pages += [other for other in offered if isinstance(other, SettingsMenu) and other not in {*seen, *pages}]
        for option in offered if page.setting not in (None, Setting.LANGUAGE) else ():
            admin.send(button=encode(option))
            assert admin.reply.in_place or admin.reply.toast
    assert {page.setting for page in seen} == {None, *Setting}


@pytest.mark.parametrize("command", ["/settings", "/settings method", "/settings hijri", "/settings calendars"])
def test_a_menu_offers_the_likely_few_first(lahori, command):
    lahori.say(command)
    assert len(labels(lahori)) <= 8


def test_a_choice_changes_the_answers(lahori):
    lahori.say("/settings")
    lahori.tap("Clock")
    assert "Clock: 24 hours" in lahori.tap("24")
    assert "17:04" in lahori.say("/times")
    assert lahori.say("/settings calendars solar_hijri", "/today").startswith("Monday 30 Azar 1405 SH")
    today = lahori.say("/settings calendars saka", "/settings calendars solar_hijri off", "/today")
    assert "(Saka)" in today
    assert " SH" not in today


def test_a_setting_is_said_back_with_what_it_changes_and_can_be_undone(lahori):
    before = lahori.profile
    assert order(lahori, FollowSchool(School.STANDARD)).splitlines() == [
        "Saved. Asr: earlier (one shadow length)",
        "Today: Asr 2:46",
    ]
    assert "Changed back" in lahori.tap("Undo")
    assert lahori.profile == before
    assert order(lahori, FollowSchool(School.HANAFI)).startswith("That is already so. Asr: later")
    assert "Undo" not in labels(lahori)


@pytest.mark.parametrize(
    ("city", "school", "method", "asr"),
    [
        ("Lahore", School.JAFARI, "pakistan_jafria", None),
        ("Berlin", School.JAFARI, "jafari", None),
        ("Tehran", School.JAFARI, None, None),
        ("Tehran", School.HANAFI, "karachi", Asr.HANAFI),
        ("Cairo", School.HANAFI, None, Asr.HANAFI),
    ],
)
def test_a_school_changes_only_what_does_not_suit_it(user, city, school, method, asr):
    user.say(f"/location {city}")
    order(user, FollowSchool(school))
    assert (user.profile.prayer.method, user.profile.prayer.asr) == (method, asr)
    assert len(labels(user)) <= 3


def test_an_answer_by_another_school_offers_to_keep_it(lahori):
    lahori.say("jafari iftar")
    assert lahori.profile.prayer.method is None
    lahori.tap("Always use this")
    assert lahori.profile.prayer.method == "pakistan_jafria"
    lahori.say("jafari iftar")
    assert "Always use this" not in labels(lahori)


EDITS = st.sampled_from(
    [
        *map(FollowSchool, School),
        *map(Reset, Setting),
        Choose(Setting.METHOD, "isna"),
        Choose(Setting.LANGUAGE, "fa"),
        Choose(Setting.HIJRI, "GB-NCS"),
        Choose(Setting.HOURS, "24"),
        Choose(Setting.CAP_TWILIGHT, "on"),
        Choose(Setting.CAP_TWILIGHT, "off"),
        Choose(Setting.ASR, "hanafi"),
        ShowCalendars(("solar_hijri",)),
        ShowCalendars(("gregorian",), shown=False),
        OffsetPrayer("maghrib", 3, further=True),
        OffsetPrayer("fajr", -2),
        SetFigure(Setting.PRECAUTION, 0),
        SetFigure(Setting.ELEVATION, 300),
        SetAngles(16.5, 15),
        SetAngles(18, 17),
    ]
)


@given(st.lists(EDITS, max_size=4), st.lists(EDITS, max_size=3))
def test_undoing_puts_everything_back(earlier, edits):
    before = edited(earlier, context_at())
    after = edited(edits, before)
    assert edited(undoing(before.profile, after.profile), after, is_undoing=True).profile == before.profile


def test_long_twilight_is_limited_only_on_request(world, user):
    world.at("2027-05-10T10:00Z")
    user.say("/location Berlin", "/settings high_latitude")
    assert "after the true dawn" in user.tap("Limit long twilight: off")
    assert "Today: Fajr" in user.say("/settings cap_twilight on")
    assert user.profile.prayer.cap_twilight is True


def test_one_bad_edit_saves_none(lahori):
    before = lahori.profile
    order(lahori, Choose(Setting.HOURS, "24"), OffsetPrayer("maghrib", -5))
    assert (lahori.reply.status, lahori.profile) == (Status.INVALID, before)


def test_the_last_calendar_cannot_be_hidden():
    with pytest.raises(RefusalError):
        edited([ShowCalendars(("gregorian", "hijri"), shown=False)], context_at())


def test_a_move_can_be_undone_with_all_that_it_cleared(lahori):
    lahori.say("/settings offsets asr 5", "/settings method isna")
    before = lahori.profile
    assert "You had chosen this, so it stays. Prayer method: ISNA" in lahori.say("/location Cairo")
    lahori.tap("Undo")
    assert lahori.profile == before


@pytest.mark.parametrize(("label", "authority"), [("12 Rajab: follow Saudi", "SA"), ("10 Rajab: just this", None)])
def test_a_date_that_is_off_is_mended_by_naming_the_right_one(lahori, label, authority):
    assert "today as 11 Rajab" in lahori.send(button=encode(DateIsOff()))
    lahori.tap(label)
    if any(text.startswith("Yes") for text in labels(lahori)):
        lahori.tap("Yes")
    assert label[:8] in lahori.say("/today")
    assert lahori.profile.hijri == authority


@pytest.mark.parametrize(
    ("data", "fields", "choices"),
    [
        ("settings;Tmethod;Aisna", {}, {"method": "isna"}),
        ("settings;Thijri;AGB-NCS", {"hijri": "GB-NCS"}, {}),
        ("settings;Tcalendars;Ahijri,off", {"calendars": ("gregorian",)}, {}),
        ("settings;Toffsets;Aasr,1", {}, {"offsets_min": (("asr", 1),)}),
        ("settings;Televation;Aauto", {}, {}),
        ("language;Aur", {"language": "ur"}, {}),
        ("location;Tasr;Astandard", {}, {"asr": Asr.STANDARD}),
        ("location;Tmaghrib;Ajafari", {"hijri": "local"}, {"method": "jafari"}),
    ],
)
def test_the_first_releases_buttons(lahori, data, fields, choices):
    before = lahori.profile
    lahori.send(button=data)
    assert lahori.reply.in_place
    assert lahori.profile == replace(before, prayer=replace(before.prayer, **choices), **fields)


def test_tapping_an_offset_twice_moves_it_once(lahori):
    lahori.say("/settings offsets")
    page = lahori.reply
    lahori.tap("Asr +1", page)
    lahori.tap("Asr +1", page)
    assert lahori.profile.prayer.offsets_min == (("asr", 1),)


@pytest.mark.parametrize(
    "setting",
    ["offsets maghrib -3", "offsets fajr 99", "angles 5 50", "elevation nan", "method x", "hijri ZZ", "colour red"],
)
def test_a_bad_value_changes_nothing(lahori, setting):
    before = lahori.profile
    lahori.say(f"/settings {setting}")
    assert lahori.reply.status is Status.INVALID
    assert lahori.profile == before


def test_custom_angles_and_any_countrys_calendar_can_be_typed(lahori):
    assert "16.5°, 15.0°" in lahori.say("/settings angles 16.5 15")
    assert "Hijri calendar: Egypt" in lahori.say("/settings hijri eg")


def test_moving_clears_the_old_mosques_offsets(lahori):
    assert "cleared" in lahori.say("/settings offsets asr 5", "/location Karachi")
    assert lahori.profile.prayer.offsets_min == ()


def test_a_members_tap_is_refused_privately(world):
    admin, member = world.group(), world.group(admin=False)
    admin.say("/settings")
    member.tap("method", admin.reply)
    assert member.reply.toast


def test_an_automatic_asr_is_shown_as_the_method_has_it(lahori):
    assert "Asr: earlier" in lahori.say("/settings method jafari")
