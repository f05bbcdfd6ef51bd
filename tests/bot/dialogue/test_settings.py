import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import encode
from bot.model import Intent, Status


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_option_can_be_chosen_in_place(world, language):
    admin = world.group()
    admin.say(f"/language {language}", "/location Lahore", "/settings")
    pages = [b.request for row in admin.reply.buttons for b in row if b.request.intent is Intent.SETTINGS]
    assert len(pages) == 15
    for page in pages[1:]:
        admin.send(button=encode(page))
        for option in [button for row in admin.reply.buttons for button in row]:
            admin.send(button=encode(option.request))
            assert admin.reply.in_place or admin.reply.toast


def test_a_choice_changes_the_answers(lahori):
    lahori.say("/settings")
    lahori.tap("Clock")
    assert "Clock: 24 hours" in lahori.tap("24")
    assert "17:04" in lahori.say("/times")
    lahori.say("/settings calendars saka", "/settings calendars solar_hijri off")
    today = lahori.say("/today")
    assert "(Saka)" in today
    assert " SH" not in today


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
    text = lahori.say("/settings angles 16.5 15", "/settings hijri eg")
    assert "16.5°, 15.0°" in text
    assert "Hijri calendar: Egypt" in text


def test_moving_clears_the_old_mosques_offsets(lahori):
    assert "cleared" in lahori.say("/settings offsets asr 5", "/location Karachi")
    assert lahori.profile.prayer.offsets_min == ()


def test_a_members_tap_is_refused_privately(world):
    admin, member = world.group(), world.group(admin=False)
    admin.say("/settings")
    member.tap("Method", admin.reply)
    assert member.reply.toast


def test_an_automatic_asr_is_shown_as_the_method_has_it(lahori):
    assert "Asr: one shadow length" in lahori.say("/settings method jafari")
