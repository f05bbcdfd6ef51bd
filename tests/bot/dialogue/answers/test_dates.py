"""A day or a span in the other calendars, and days that follow from another."""

from datetime import date, timedelta

import pytest

from bot.meaning.days import every
from bot.meaning.questions import Detail, Where, WhichDay
from bot.meaning.when import (
    LAST,
    TODAY,
    Anniversary,
    Dated,
    Length,
    Named,
    Night,
    Nth,
    Shifted,
    Term,
    TermEnd,
    Weekday,
    days_from_today,
)
from bot.model import Status
from engine.days import FRIDAY, MONDAY
from tests.bot.dialogue.asking import ask, buttons, city, hijri, lines, western

RAMADAN_RECORDED, EID_RECORDED = ("PK", 1448, 9, (2027, 2, 9)), ("PK", 1448, 10, (2027, 3, 10))


def day_of(when, *situation, **settings):
    return date(*ask(WhichDay(when), *situation, **settings).facts["day"]["gregorian"])


def test_today_is_two_lines_and_the_rest_is_a_button_away():
    reply = ask(WhichDay())
    assert reply.text.splitlines() == ["Monday 21 December 2026", "11 Rajab 1448 AH (expected in Pakistan)"]
    rest = ask(buttons(reply)["All calendars"]).text
    assert all(part in rest for part in ("30 Azar 1405 SH", "Umm al-Qura: 12 Rajab", "It was a close call"))


def test_how_far_off_a_day_is_comes_with_all_calendars():
    assert "That is 4 days from today." in lines(buttons(ask(WhichDay(Weekday(FRIDAY))))["All calendars"])


@pytest.mark.parametrize(
    ("when", "targets", "lead"),
    [
        (hijri(1082, 6, 22), (), "Monday 26 October 1671"),
        (Dated("solar_hijri", 1342, 3, 15), (), "Wednesday 5 June 1963"),
        (western(1979, 2, 11), ("solar_hijri",), "Sunday 22 Bahman 1357 SH"),
        (Dated("julian", 1033, 12, 5), (), "Wednesday 11 December 1033 (Gregorian)"),
        (western(None, None, LAST), (), "Thursday 31 December 2026"),
        (Nth(1, every(MONDAY), hijri(1448, 7)), (), "Monday 14 December 2026"),
        (Nth(1, every(MONDAY), western(2027, 2)), ("hijri",), "Monday 23 Sha'ban 1448 AH (expected in Pakistan)"),
        (Shifted(Named("eid_al_fitr"), Length(2)), ("solar_hijri",), "Friday 21 Esfand 1405 SH"),
    ],
)
def test_the_first_line_is_in_the_calendar_asked_for(when, targets, lead):
    assert lines(WhichDay(when, targets))[0] == lead


def test_three_calendars_take_two_lines():
    assert lines(WhichDay(), "Tehran") == [
        "Monday 30 Azar 1405 SH",
        "11 Rajab 1448 AH (expected in Iran) · 21 December 2026",
    ]


def test_a_year_that_was_assumed_is_pointed_out_if_the_day_is_past():
    assert "No year was given, so I took 2026." in lines(WhichDay(western(None, 8, 14)))
    assert lines(WhichDay(western(None, 1, 1)))[1:] == ["1 January 2027"]


def test_after_maghrib_today_names_the_night_that_has_begun():
    assert lines(WhichDay(), now="2026-12-21T18:00")[2] == "Since Maghrib it is the night of 12 Rajab 1448 AH."
    assert "the night of 10 Rajab 1441" in ask(WhichDay(western(2020, 3, 5), detail=Detail.EVENING)).text


@pytest.mark.parametrize(
    ("now", "night"), [("2027-03-02T22:00", 23), ("2027-03-03T03:00", 23), ("2027-03-03T07:00", 24)]
)
def test_tonight_lasts_until_dawn(now, night):
    assert lines(WhichDay(Night(days_from_today(1))), now=now)[0].startswith(f"The night of {night} Ramadan")


def test_a_message_that_is_read_after_midnight_keeps_its_day():
    assert day_of(days_from_today(1), now="2026-12-22T00:10", sent="2026-12-21T23:55") == date(2026, 12, 22)


def test_today_in_another_city_is_that_citys_day():
    reply = ask(WhichDay(where=Where(city("Toronto"))), now="2026-12-22T07:00")
    assert reply.text.startswith("Monday 21 December 2026") and "For Toronto, Canada." in reply.text


def test_a_day_counted_from_a_forecast_says_what_it_rests_on():
    first_friday = WhichDay(Weekday(FRIDAY, 1, Named("eid_al_fitr")))
    assert lines(first_friday) == ["Friday 12 March 2027", "3 Shawwal 1448 AH (expected in Pakistan)"]
    assert lines(first_friday, recorded=[EID_RECORDED])[1] == "3 Shawwal 1448 AH (announced)"


def test_the_last_day_of_an_announced_month_is_still_a_forecast():
    last = WhichDay(hijri(1448, 9, LAST))
    assert "expected" in ask(last, recorded=[RAMADAN_RECORDED]).text
    assert "expected" not in ask(last, recorded=[RAMADAN_RECORDED, EID_RECORDED]).text


def test_a_month_is_as_sure_as_its_less_certain_end():
    month = WhichDay(hijri(1448, 9))
    assert lines(month, recorded=[RAMADAN_RECORDED])[0].endswith("to 9 March 2027 (expected in Pakistan)")
    assert lines(month, recorded=[RAMADAN_RECORDED, EID_RECORDED])[0].endswith("to 9 March 2027 (announced)")


@pytest.mark.parametrize(
    ("term", "nth"), [(Term.THIRD, 3), (Term.SEVENTH, 7), (Term.AQIQAH, 7), (Term.TENTH, 10), (Term.FORTIETH, 40)]
)
def test_the_nth_day_counts_the_day_itself_and_says_so(term, nth):
    when = TermEnd(term, western(None, 12, 30))
    assert day_of(when, now="2027-01-01T12:00") == date(2026, 12, 30) + timedelta(nth - 1)
    assert (
        f"That is day {nth}, counting 30 December 2026 as the first."
        in ask(WhichDay(when), now="2027-01-01T12:00").text
    )


def test_four_months_and_ten_days_are_lunar_and_no_ruling():
    reply = ask(WhichDay(TermEnd(Term.IDDAH, hijri(1448, 6, 5))))
    assert reply.facts["day"]["hijri"] == [1448, 10, 15]
    assert "not a ruling" in reply.text


@pytest.mark.parametrize("term", [Term.HAWL, Term.KHUMS])
def test_a_zakat_year_ends_on_the_next_hijri_anniversary(term):
    reply = ask(WhichDay(TermEnd(term, hijri(1440, 9, 15))))
    assert reply.facts["day"]["hijri"] == [1448, 9, 15]
    assert "That is 8 years (Hijri) after 15 Ramadan 1440 AH." in reply.text


def test_a_hijri_birthday_shows_the_date_that_it_was_counted_from():
    reply = ask(WhichDay(Anniversary(western(2019, 3, 3), "hijri")), hijri="umm_al_qura")
    assert reply.facts["day"]["hijri"] == [1449, 6, 26]
    assert "9 years (Hijri) after 3 March 2019 (26 Jumada al-Akhirah 1440 AH)" in reply.text


def test_ninety_days_and_ten_working_days():
    assert day_of(Shifted(TODAY, Length(90))) == date(2026, 12, 21) + timedelta(90)
    assert day_of(Shifted(TODAY, Length(working_days=10))) == date(2027, 1, 5)  # two weeks, and 25 December


@pytest.mark.parametrize(
    ("when", "why"),
    [
        (western(2027, 2, 29), "February 2027 has 28 days"),
        (hijri(1448, 9, 31), "Ramadan 1448 AH has 29 days"),
        (western(2027, 13, 1), "2027 has 12 months"),
        (Nth(5, every(MONDAY), western(2027, 2)), "February 2027 has only 4 Mondays"),
        (Dated("solar_hijri", 2500, 1, 1), "to 2378 SH"),
        (Shifted(TODAY, Length(10**15)), "only from"),
        (Shifted(TODAY, Length(months=10**15)), "only from"),
        (Anniversary(TODAY, "hijri", 10**6), "only from"),
    ],
)
def test_what_does_not_exist_is_refused_with_the_reason(when, why):
    reply = ask(WhichDay(when))
    assert reply.status is Status.INVALID and why in reply.text


def test_days_counted_from_today_say_where_the_count_begins():
    assert lines(WhichDay(days_from_today(90)))[-1] == "That is 90 days from today, counting tomorrow as the first."
    plain = (days_from_today(14), days_from_today(2), Shifted(days_from_today(-1), Length(-1)))
    assert [len(lines(WhichDay(when))) for when in plain] == [2, 2, 2]


@pytest.mark.parametrize(("now", "is_told"), [("2026-12-21T12:00", True), ("2027-03-01T12:00", False)])
def test_a_due_date_that_has_only_just_passed_is_told(now, is_told):
    said = lines(WhichDay(TermEnd(Term.HAWL, hijri(1447, 7, 5))), now=now)
    assert ("The last one has only just passed: Tuesday 15 December 2026." in said) is is_told
    assert len(said) <= 4


@pytest.mark.parametrize(("language", "day"), [("ur", "چالیسواں دن"), ("ar", "اليوم الأربعون"), ("fa", "روز چهلم")])
def test_the_fortieth_day_has_its_own_name(language, day):
    assert day in ask(WhichDay(TermEnd(Term.FORTIETH, western(2026, 12, 2))), language=language).text


def test_two_other_reckonings_that_agree_take_one_line():
    assert lines(WhichDay(western(1947, 8, 14)))[2:] == ["Umm al-Qura: 27 Ramadan 1366 AH"]
