"""24 Shawwal 1327 and 20 Jumada II 17 are the doubtful dates of Sabri, Miftah al-Taqwim."""

import pytest

from bot.dialogue.answers import doubtful
from bot.locales import LANGUAGES
from bot.meaning.when import Dated
from engine.calendars import GREGORIAN, JULIAN
from engine.days import FRIDAY, MONDAY, SUNDAY, THURSDAY, TUESDAY, WEDNESDAY
from tests.bot.dialogue.asking import context_at, hijri, western

EIGHTH = GREGORIAN.to_jdn(1909, 11, 8)


def shawwal(weekday=None):
    return hijri(1327, 10, 24, weekday=weekday)


def checked(when, second=None, **settings):
    context = context_at(**{"hijri": "tabular", **settings})
    jdn, lines = doubtful.check(context, when, second, context.resolve(when).jdn, in_full=True)
    return jdn, "\n".join(lines)


def test_a_weekday_that_fits_is_confirmed():
    assert checked(shawwal(MONDAY)) == (EIGHTH, "The weekday agrees with the date.")


def test_a_weekday_that_fits_costs_a_short_reply_no_line():
    assert doubtful.check(context_at(hijri="tabular"), shawwal(MONDAY), None, EIGHTH) == (EIGHTH, [])


def test_a_hijri_date_is_settled_by_its_weekday():
    jdn, text = checked(shawwal(TUESDAY))
    assert jdn == EIGHTH + 1
    assert "gives Monday 8 November 1909" in text
    assert "Rules that agree with the document: tabular (Sabri)." in text


def test_the_thursday_epoch_explains_an_early_date():
    jdn, text = checked(hijri(17, 6, 20, weekday=WEDNESDAY))
    assert jdn == JULIAN.to_jdn(638, 7, 8)
    assert "a day earlier" in text
    assert "Thursday epoch" in text


def test_two_days_are_allowed_though_no_rule_agrees():
    jdn, text = checked(shawwal(WEDNESDAY))
    assert (jdn, "None of the tabular rules" in text) == (EIGHTH + 2, True)


def test_three_days_are_a_misprint():
    jdn, text = checked(shawwal(THURSDAY))
    assert (jdn, "misprint" in text) == (EIGHTH, True)


def test_a_weekday_does_not_announce_a_month_that_has_not_come():
    _, text = checked(hijri(1448, 9, 1, weekday=MONDAY), hijri="PK")
    assert "Umm al-Qura" in text
    assert "only the writer's expectation" in text


def test_a_western_date_is_tried_in_the_other_style_but_not_moved():
    jdn, text = checked(western(1732, 2, 11, weekday=FRIDAY))
    assert jdn == GREGORIAN.to_jdn(1732, 2, 11)
    assert "Julian (Old Style). The day is then Friday 22 February 1732" in text


def test_a_modern_slip_is_not_blamed_on_the_julian_calendar():
    _, text = checked(western(2027, 2, 8, weekday=SUNDAY))
    assert "Julian" not in text
    assert "The nearest Sunday is 7 February 2027" in text


def test_the_world_calendar_may_name_its_own_weekday():
    assert "own week" in checked(Dated("world", 2026, 1, 1, weekday=SUNDAY))[1]


@pytest.mark.parametrize(
    ("first", "second", "shift", "finding"),
    [
        (shawwal(), western(1909, 11, 8), 0, "agrees"),
        (shawwal(), western(None, 11, 8), 0, "agrees"),
        (shawwal(), western(1909), 0, "agrees"),
        (shawwal(TUESDAY), western(1909, 11, 9), 1, "agrees"),
        (shawwal(), western(1909, 11, 9), 1, "probably Tuesday 9 November 1909"),
        (western(1909, 11, 9), shawwal(), 1, "probably Tuesday 9 November 1909"),
        (shawwal(), western(1909, 10, 26), 0, "agree: 26 October 1909 is Julian"),
        (western(1909, 10, 26), shawwal(), 0, "agree: 26 October 1909 is Julian"),
        (western(1909, 10, 27), shawwal(), 1, "probably Tuesday 9 November 1909"),
        (shawwal(), western(1909, 11, 18), 0, "misprint"),
        (western(1909, 11, 8), Dated("solar_hijri", 1288, 8, 18), 0, "misprint"),
    ],
)
def test_a_dateline_is_checked_against_itself(first, second, shift, finding):
    jdn, text = checked(first, second)
    assert jdn == EIGHTH + shift
    assert finding in text.splitlines()[-1]


@pytest.mark.parametrize("language", sorted(set(LANGUAGES) - {"en"}))
@pytest.mark.parametrize("weekday", range(7))
def test_every_finding_is_worded_in_the_chats_language(language, weekday):
    for when in (shawwal(weekday), western(1732, 2, 11, weekday=weekday)):
        _, text = checked(when, western(1909, 11, 9), language=language)
        assert text
        assert not any(letter.isascii() and letter.isalpha() for letter in text)
