"""Counts, lists, intervals and ages, against the standard library's dates."""

from datetime import date, timedelta

import pytest

from bot.meaning.days import EVERY_DAY, FASTS, Holidays, NamedDays, WorkingDays, every
from bot.meaning.questions import Age, HowMany, Interval, Part, Where, WhichDays
from bot.meaning.when import TODAY, Between, Dated, Named, Unit, Whole
from bot.model import Status
from engine.days import FRIDAY, MONDAY
from tests.bot.dialogue.asking import ask, buttons, hijri, lines, western

RAMADAN = Named("ramadan")
NOW, FIRST_FAST = date(2026, 12, 21), date(2027, 2, 9)
BOTH_ENDS = [("PK", 1448, 9, (2027, 2, 9)), ("PK", 1448, 10, (2027, 3, 10))]


def count(question, *situation, **settings):
    return ask(question, *situation, **settings).facts["count"]


def between(first, last):
    return [first + timedelta(days) for days in range((last - first).days + 1)]


def test_fridays_until_ramadan():
    reply = ask(HowMany(every(FRIDAY), RAMADAN, Part.UNTIL))
    assert reply.facts["count"] == sum(day.weekday() == FRIDAY for day in between(NOW, FIRST_FAST))
    assert reply.text.splitlines() == [
        "7 Fridays until Ramadan, expected on Tuesday 9 February 2027",
        "It is a close call: Ramadan may begin a day earlier.",
    ]
    listed = ask(buttons(reply)["Which days"]).text
    assert listed.count("Friday") == 7 and listed.startswith("Friday 25 December, Friday 1 January")


def test_what_is_in_ramadan_is_in_the_month_and_not_its_first_day():
    assert lines(HowMany(every(FRIDAY), RAMADAN))[0] == "4 Fridays in Ramadan 1448 AH (expected)"
    assert lines(HowMany(every(FRIDAY), RAMADAN), recorded=BOTH_ENDS) == ["4 Fridays in Ramadan 1448 AH"]
    assert lines(WhichDays(every(FRIDAY), RAMADAN))[0].count("Friday") == 4


@pytest.mark.parametrize("weekday", range(7))
def test_weekdays_between_two_dates_count_both_ends(weekday):
    reply = ask(HowMany(every(weekday), Between(western(None, 1, 1), western(None, 3, 31))))
    days = between(date(2027, 1, 1), date(2027, 3, 31))
    assert reply.facts["count"] == sum(day.weekday() == weekday for day in days)
    assert ("both counted" in reply.text) == (weekday in (days[0].weekday(), days[-1].weekday()))


@pytest.mark.parametrize(
    ("now", "gone", "left"),
    [
        ("2027-02-09T12:00", 0, 29),
        ("2027-02-28T12:00", 19, 10),
        ("2027-02-28T20:30", 20, 9),
        ("2027-03-01T00:30", 20, 9),
        ("2027-03-09T17:00", 28, 1),
        ("2027-03-09T19:00", 29, 0),
    ],
)
def test_a_fast_is_left_until_it_is_broken(now, gone, left):
    assert [count(HowMany(FASTS, RAMADAN, part), now=now) for part in (Part.GONE, Part.LEFT)] == [gone, left]


def test_once_ramadan_is_announced_only_the_fasts_left_are_a_forecast():
    leads = [
        lines(HowMany(FASTS, RAMADAN, part), now="2027-02-28T20:30", recorded=BOTH_ENDS[:1])[0]
        for part in (Part.GONE, Part.LEFT)
    ]
    assert leads == ["20 fasts so far in Ramadan 1448 AH", "9 fasts left in Ramadan 1448 AH (expected)"]


@pytest.mark.parametrize("when", [RAMADAN, western(2027, 1, 1), western(2026, 9, 14)])
def test_plain_days_are_counted_as_an_interval_is(when):
    assert count(HowMany(EVERY_DAY, when, Part.UNTIL)) == count(Interval(TODAY, when))


def test_since_looks_back_and_until_a_past_day_is_since():
    assert (
        lines(HowMany(every(MONDAY), western(None, 12, 25), Part.SINCE))[0]
        == "52 Mondays since Thursday 25 December 2025"
    )
    assert lines(HowMany(every(FRIDAY), western(2026, 12, 1), Part.UNTIL))[0].startswith("3 Fridays since")


@pytest.mark.parametrize(
    ("place", "days", "note"),
    [
        ("Lahore", 7, "Not counted: Saturday and Sunday, and public holidays (Pakistan)."),  # less 25 December
        ("Riyadh", 8, "Not counted: Friday and Saturday, and public holidays (Saudi Arabia)."),
        (None, 8, "I do not know your public holidays"),
    ],
)
def test_working_days_follow_the_country_and_say_what_was_left_out(place, days, note):
    for question in (
        HowMany(WorkingDays(), western(2027, 1, 1), Part.UNTIL),
        Interval(TODAY, western(2027, 1, 1), Unit.WORKING_DAY),
    ):
        reply = ask(question, place)
        assert reply.text.startswith(f"{days} working days until") and note in reply.text


@pytest.mark.parametrize(
    "question", [HowMany(EVERY_DAY, Between(western(1, 1, 1), TODAY)), WhichDays(None, Between(western(1900), TODAY))]
)
def test_a_span_too_long_to_go_through_is_refused(question):
    reply = ask(question)
    assert reply.status is Status.INVALID and "too far" in reply.text


def test_a_list_that_is_cut_says_so():
    assert "… and 303 more." in lines(WhichDays(EVERY_DAY, western(2027)))


def test_a_list_of_nights_gives_evenings_and_owns_to_a_forecast():
    lead = lines(WhichDays(NamedDays("odd_nights")))[0]
    assert lead.startswith("the evenings of Sunday 28 February, ") and lead.endswith("Monday 8 March (expected)")


def test_the_coming_holidays_and_those_of_a_month():
    assert lines(WhichDays(Holidays()))[:3] == [
        "Quaid-e-Azam Day: Friday 25 December 2026",
        "Kashmir Day: Friday 5 February 2027",
        "Eid al-Fitr (expected): Wednesday 10 March to Friday 12 March 2027",
    ]
    assert lines(WhichDays(Holidays(), western(2027, 3)), recorded=BOTH_ENDS)[0].startswith("Eid al-Fitr: Wednesday 10")
    assert lines(WhichDays(Holidays(), western(2027, 1))) == ["There is no public holiday in January 2027."]


def test_holidays_that_are_not_known_are_not_said_to_be_none():
    assert ask(WhichDays(Holidays()), None).status is Status.NEEDS_PLACE
    assert ask(WhichDays(Holidays(), where=Where(country="ZZ"))).status is Status.INVALID


@pytest.mark.parametrize(
    ("unit", "length"),
    [
        (None, f"{(FIRST_FAST - NOW).days} days"),
        (Unit.WEEK, "7 weeks and 1 day"),
        (Unit.MONTH, "1 month and 19 days"),
        (Unit.HOUR, f"{49 * 24 + 12} hours"),
    ],
)
def test_a_countdown_is_in_the_unit_asked_for(unit, length):
    assert lines(Interval(TODAY, RAMADAN, unit))[0] == f"{length} until Ramadan, expected on Tuesday 9 February 2027"


def test_a_countdown_that_has_run_out_says_today():
    lead = lines(Interval(TODAY, RAMADAN), now="2027-02-09T09:00", recorded=BOTH_ENDS)[0]
    assert lead == "It is today — Ramadan: Tuesday 9 February 2027"


def test_long_ago_is_in_years_and_in_days_and_by_a_button_in_hijri_years():
    reply = ask(Interval(western(1947, 8, 14), TODAY), hijri="umm_al_qura")
    days = (NOW - date(1947, 8, 14)).days
    assert reply.text.splitlines() == ["79 years, 4 months and 7 days since Thursday 14 August 1947", f"{days} days"]
    # From 27 Ramadan 1366 to 12 Rajab 1448.
    assert lines(buttons(reply)["In Hijri months"], hijri="umm_al_qura")[0].startswith("81 years, 9 months and 1")


def test_an_interval_is_the_same_either_way_round():
    one, other = western(2024, 1, 1), western(2024, 3, 1)
    assert lines(Interval(one, other)) == lines(Interval(other, one))
    assert lines(Interval(one, other)) == ["60 days", "2 months", "From Monday 1 January 2024 to Friday 1 March 2024."]


def test_an_interval_is_a_forecast_only_if_one_end_can_move_without_the_other():
    assert lines(Interval(Named("eid_al_fitr"), Named("eid_al_adha")))[0] == "68 days (expected)"
    assert lines(Interval(hijri(1448, 9, 1), hijri(1448, 9, 27)))[0] == "26 days"


def test_a_year_and_the_days_left_in_it():
    assert count(HowMany(EVERY_DAY, Whole(Unit.YEAR), Part.LEFT)) == (date(2026, 12, 31) - NOW).days


@pytest.mark.parametrize(
    ("born", "on", "age"),
    [
        (western(1994, 6, 16), TODAY, "32 years, 6 months and 5 days"),
        (western(2001, 12, 21), TODAY, "25 years"),
        (western(2001, 12, 22), TODAY, "24 years, 11 months and 29 days"),
        (western(2004, 2, 29), western(2027, 2, 28), "23 years"),
        (western(1990), TODAY, "35 or 36 years"),
        (western(1990, 3), TODAY, "36 years"),
    ],
)
def test_an_age(born, on, age):
    assert lines(Age(born, on))[0] == f"{age} (Gregorian)"


def test_an_age_is_in_each_calendar_and_by_a_button_in_days():
    reply = ask(Age(Dated("solar_hijri", 1373, 3, 26), calendar="hijri"))
    assert [line.partition("(")[2] for line in reply.text.splitlines()[:3]] == ["Hijri)", "Solar Hijri)", "Gregorian)"]
    assert lines(buttons(reply)["In days"])[0] == f"{(NOW - date(1994, 6, 16)).days} days"


@pytest.mark.parametrize("born", [None, western(None, 6, 16)])
def test_an_age_needs_a_year(born):
    reply = ask(Age(born))
    assert (reply.status, reply.memory.awaiting) == (Status.AMBIGUOUS, "date")


def test_nobody_has_an_age_before_birth():
    assert ask(Age(western(2030, 5, 1))).status is Status.INVALID
