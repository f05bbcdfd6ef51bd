from datetime import time, timedelta

import pytest
from bidi import get_display

from bot.locales import words_for
from bot.model import Profile
from engine.calendars import Date
from engine.places import Place
from tests.chatting import plain


def words(language, country=None, **settings):
    return words_for(Profile(language, place=Place(0, 0, "UTC", country) if country else None, **settings))


@pytest.mark.parametrize(
    ("language", "country", "expected"),
    [
        ("en", None, "8 February 2027"),
        ("ur", "PK", "8 فروری 2027ء"),
        ("ar", "EG", "٨ فبراير ٢٠٢٧ م"),
        ("ar", "SY", "٨ شباط ٢٠٢٧ م"),
        ("ar", "DZ", "8 فيفري 2027 م"),
        ("fa", "IR", "۸ فوریه ۲۰۲۷"),
        ("fa", "AF", "۸ فبروری ۲۰۲۷"),
    ],
)
def test_a_date_follows_the_country(language, country, expected):
    assert words(language, country).date("gregorian", Date(2027, 2, 8)) == expected


def test_choices_outrank_the_country():
    chosen = words("ar", "SY", digits="latin", month_names="moroccan", clock_hours=24)
    assert chosen.date("gregorian", Date(2027, 8, 1)) == "1 غشت 2027 م"
    assert chosen.time(time(17, 5)) == "17:05"


def test_old_years_carry_their_era():
    assert words("en").date("julian", Date(-3101, 2, 17)) == "17 February 3102 BC (Julian)"
    assert words("en").date("gregorian", Date(1033, 12, 11)) == "11 December 1033 (Gregorian)"


@pytest.mark.parametrize(
    ("count", "expected"), [(1, "يوم واحد"), (2, "يومان"), (3, "٣ أيام"), (11, "١١ يومًا"), (100, "١٠٠ يوم")]
)
def test_arabic_plurals(count, expected):
    assert words("ar").amounts(days=count) == expected


def test_twelve_hour_clock():
    assert [words("en", "PK").time(time(hour, 5)) for hour in (0, 12, 17)] == ["12:05 am", "12:05 pm", "5:05 pm"]


def test_durations_leave_out_noughts():
    assert words("en").duration(timedelta(minutes=121, seconds=59)) == "2 hours and 1 minute"
    assert words("en").duration(timedelta(hours=1)) == "1 hour"
    assert words("en").duration(timedelta()) == "0 minutes"


@pytest.mark.parametrize("language", ["ur", "ar", "fa"])
@pytest.mark.parametrize("run", ["2027-02-08", "5:10 - 6:30", "+2", "260°", "36 × 10"])
def test_figures_keep_their_order_on_screen(language, run):
    spoken = words(language)
    assert spoken.digits(run) in plain(get_display(f"وقت {spoken.ltr(run)} وقت"))


def test_a_command_keeps_its_slash_and_its_digits():
    assert "/settings angles 18 17" in plain(get_display(words("fa")("settings-about-angles")))


def test_a_line_that_starts_in_latin_stays_right_to_left():
    assert words("ur").lines("Lahore میں", "لاہور", "12") == "\u200fLahore میں\nلاہور\n\u200f12"


def test_blank_lines_are_never_doubled_or_left_at_an_end():
    assert words("en").lines("", "a", None, "", "", "b", "") == "a\n\nb"


def test_a_missing_argument_is_an_error_not_a_gap():
    with pytest.raises(LookupError):
        words("en")("common-no-such-day", month="May")


def test_persian_writes_its_own_dates_without_an_era():
    persian = words("fa", "IR")
    assert persian.date("solar_hijri", Date(1405, 11, 22)) == "۲۲ بهمن ۱۴۰۵"
    assert persian.year("solar_hijri", 1405) == "۱۴۰۵ شمسی"
    assert words("ur", "PK").date("solar_hijri", Date(1405, 11, 22)).endswith("شمسی")
