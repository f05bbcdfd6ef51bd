import pytest

from bot.dialogue.answers import all_calendars
from bot.locales import LANGUAGES
from engine.calendars import CALENDARS, GREGORIAN, JULIAN
from tests.bot.dialogue.asking import context_at

TODAY = GREGORIAN.to_jdn(2026, 12, 21)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_calendar_has_a_line_of_its_own(language):
    lines = all_calendars.lines(context_at(language=language), TODAY)
    assert len(set(lines)) == len(["hijri", *CALENDARS, "roman", "julian_day"])


def test_calendars_that_do_not_reach_the_day_are_named():
    *found, beyond = all_calendars.lines(context_at(), JULIAN.to_jdn(-43, 3, 15))
    assert "14 Phamenoth 704 (Egyptian)" in found
    assert beyond == "Outside the range of: Hijri, Solar Hijri, Saka, Coptic, Ethiopic, Armenian, World"


@pytest.mark.parametrize(
    ("jdn", "target", "text"),
    [
        (JULIAN.to_jdn(-43, 3, 15), "roman", "Id. Mart. (Roman): the Ides of March, 44 BC (Julian)"),
        (JULIAN.to_jdn(800, 2, 24), "roman", "a.d. bis VI Kal. Mart."),
        (GREGORIAN.to_jdn(2026, 12, 14), "roman", "a.d. XIX Kal. Ian."),
        (GREGORIAN.to_jdn(2026, 12, 31), "roman", "prid. Kal. Ian."),
        (GREGORIAN.to_jdn(2026, 12, 31), "world", "a day outside the week"),
        (TODAY, "world", "a Thursday in its own week"),
        (TODAY, "julian_day", "Julian day 2461396 (at 00:00 UT, 2461395.5)"),
    ],
)
def test_lines(jdn, target, text):
    assert text in all_calendars.line(context_at(), jdn, target)


def test_the_fraction_of_a_julian_day_is_a_time():
    line = all_calendars.moment_line(context_at().words, 2437091.797801)
    assert line == "Julian day 2437091.797801 is 07:08:50, Universal Time."
