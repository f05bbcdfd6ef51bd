"""Yes or no, about days and about times. In Lahore Ramadan 1448 is forecast for 9 February to 9 March 2027."""

from datetime import datetime, time, timedelta

import pytest

from bot.dialogue.wording.nights import TONIGHT
from bot.meaning.days import FASTS, Holidays, InCalendar, NamedDays, Weekend, WorkingDays, every
from bot.meaning.moments import At, Clock, EndOf, Sign
from bot.meaning.questions import DayTimes, HasCome, InTime, IsDay, Relation, WhichPrayer
from bot.meaning.when import TODAY, Named, Unit, Weekday, Whole, days_from_today
from bot.model import Status
from engine.days import FRIDAY, WEDNESDAY
from engine.prayer import Choices, HighLatitude
from tests.bot.dialogue.asking import ask, hijri, lines, western

TOMORROW, RAMADAN, EID = days_from_today(1), Named("ramadan"), Named("eid_al_fitr")
YES, NO, LIKELY, UNLIKELY = "Yes.", "No.", "Yes, most likely.", "No, most likely not."
RECORDED = [("PK", 1448, 9, (2027, 2, 9)), ("PK", 1448, 10, (2027, 3, 10))]
MAY_EAT = InTime(At(Sign.SEHRI))


def verdict(question, *situation, **settings):
    reply = ask(question, *situation, **settings)
    assert reply.facts["yes"] is reply.text.startswith("Yes")
    assert len(reply.text.splitlines()) <= 4
    return reply.text.partition(".")[0] + "."


@pytest.mark.parametrize(
    ("question", "said"),
    [
        (IsDay(western(None, 3, 3), RAMADAN), YES),
        (IsDay(western(None, 3, 3), hijri(None, 9)), YES),
        (IsDay(western(None, 3, 3), FASTS), YES),
        (IsDay(western(2028, 2, 10), RAMADAN), YES),
        (IsDay(western(None, 2, 9), RAMADAN), LIKELY),
        (IsDay(western(None, 2, 8), RAMADAN), UNLIKELY),
        (IsDay(western(None, 2, 8), FASTS), UNLIKELY),
        (IsDay(western(None, 3, 10), RAMADAN), UNLIKELY),
        (IsDay(western(None, 4, 1), RAMADAN), NO),
        (IsDay(EID, TODAY), NO),
        (IsDay(EID, Whole(Unit.MONTH)), NO),
        (IsDay(EID, western(None, 3)), YES),
        (IsDay(EID, western(None, 3, 9)), UNLIKELY),
        (IsDay(EID, every(FRIDAY)), NO),
        (IsDay(EID, Weekday(WEDNESDAY)), LIKELY),
        (IsDay(Named("month_of_ramadan"), western(None, 3, 15), Relation.BEFORE), YES),
        (IsDay(western(None, 3, 3), RAMADAN, Relation.AFTER), NO),
        (IsDay(western(None, 4, 3), RAMADAN, Relation.AFTER), YES),
        (IsDay(western(2027, 1, 1), Weekday(FRIDAY), Relation.AFTER), YES),
        (IsDay(TODAY, InCalendar("gregorian", 21)), YES),
        (IsDay(TODAY, InCalendar("gregorian", 11)), LIKELY),
        (IsDay(TODAY, InCalendar("gregorian", 6)), NO),
        (IsDay(TOMORROW, Weekend()), NO),
    ],
)
def test_a_verdict_is_hedged_only_where_a_day_would_turn_it(question, said):
    assert verdict(question) == said


def test_the_deciding_dates_are_given():
    assert lines(IsDay(western(None, 3, 3), RAMADAN)) == [
        "Yes. Wednesday 3 March 2027 is 23 Ramadan 1448 AH",
        "Month of Ramadan (expected): Tuesday 9 February to Tuesday 9 March 2027",
    ]


@pytest.mark.parametrize(("recorded", "said"), [([], LIKELY), (RECORDED[:1], LIKELY), (RECORDED, YES)])
def test_eid_is_tomorrow_for_sure_only_once_it_is_announced(recorded, said):
    for question in (IsDay(EID, TOMORROW), IsDay(TOMORROW, EID), IsDay(TOMORROW, NamedDays("eid_al_fitr"))):
        assert verdict(question, now="2027-03-09T20:00", recorded=recorded) == said


@pytest.mark.parametrize(("recorded", "said"), [(RECORDED[:1], UNLIKELY), (RECORDED, NO)])
def test_a_thirtieth_fast_is_open_until_eid_is_announced(recorded, said):
    for other in (FASTS, RAMADAN):
        assert verdict(IsDay(TOMORROW, other), now="2027-03-09T20:00", recorded=recorded) == said


def test_the_end_of_ramadan_is_set_against_the_nearest_such_date():
    question = IsDay(Named("month_of_ramadan"), western(None, 3, 15), Relation.BEFORE)
    assert verdict(question, now="2026-08-01T12:00") == YES


@pytest.mark.parametrize(
    ("now", "said"),
    [("2027-03-02T12:00", YES), ("2027-03-02T19:30", YES), ("2027-03-03T02:00", YES), ("2027-03-03T19:30", NO)],
)
@pytest.mark.parametrize("question", [IsDay(TONIGHT, NamedDays("odd_nights")), IsDay(TODAY, Named("odd_nights"))])
def test_an_odd_night_lasts_until_dawn(question, now, said):
    assert verdict(question, now=now, recorded=RECORDED) == said


def test_tonight_bears_tomorrows_hijri_date():
    for other in (hijri(None, 9, 23), InCalendar("hijri", 23)):
        assert verdict(IsDay(TONIGHT, other), now="2027-03-02T19:30", recorded=RECORDED) == YES


@pytest.mark.parametrize(
    ("day", "kind", "lead"),
    [
        (22, Holidays(), "No. Tuesday 22 December 2026 is not a public holiday."),
        (22, WorkingDays(), "Yes. Tuesday 22 December 2026 is a working day."),
        (25, Holidays(), "Yes. Quaid-e-Azam Day: Friday 25 December 2026"),
        (25, WorkingDays(), "No. Quaid-e-Azam Day: Friday 25 December 2026"),
        (26, Holidays(), "No. Saturday 26 December 2026 is the weekend, but not a public holiday."),
    ],
)
def test_days_off(day, kind, lead):
    assert lines(IsDay(western(2026, 12, day), kind))[0] == lead


def test_a_lunar_holiday_is_hedged_on_its_day_and_on_its_eve():
    days = [IsDay(western(2027, 3, day), Holidays()) for day in (9, 10)]
    assert [verdict(day) for day in days] == [UNLIKELY, LIKELY]
    assert [verdict(day, recorded=RECORDED) for day in days] == [NO, YES]


def test_a_holiday_needs_a_country():
    assert ask(IsDay(TOMORROW, Holidays()), None).status is Status.NEEDS_PLACE


@pytest.mark.parametrize("place", ["Lahore", "Tehran", "Cairo", "London"])
@pytest.mark.parametrize("question", [MAY_EAT, InTime(EndOf(Sign.SEHRI))])
def test_one_may_eat_from_the_minute_of_iftar_until_the_minute_that_sehri_ends(question, place):
    times = ask(DayTimes(western(2027, 2, 20)), place).facts["times"]
    sehri, iftar = (datetime.fromisoformat(times[name]).replace(tzinfo=None) for name in ("sehri_end", "iftar"))
    instants = [at + timedelta(seconds=step) for at in (sehri, iftar) for step in (-1, 0)]
    assert [verdict(question, place, at.isoformat()) for at in instants] == [YES, NO, NO, YES]


def test_a_no_gives_the_time_of_iftar():
    assert lines(MAY_EAT, now="2027-02-20T05:30") == [
        "No. Sehri ended at 05:16 — Lahore, today",
        "That was 14 minutes ago.",
        "Iftar: 17:56",
    ]
    assert lines(MAY_EAT, now="2027-02-20T17:30")[1:] == ["Iftar: 17:56 · 26 minutes to go"]


def test_the_answer_is_as_of_the_reply_and_not_of_the_message():
    assert verdict(MAY_EAT, now="2027-02-20T05:20", sent="2027-02-19T23:50") == NO


def test_outside_ramadan_and_on_eid_nobody_is_simply_told_not_to_eat():
    assert verdict(MAY_EAT) == "No, not if you are fasting."
    assert "Eid al-Fitr is expected" in lines(MAY_EAT, now="2027-03-10T12:00")[1]
    assert lines(MAY_EAT, now="2027-03-10T12:00", recorded=RECORDED) == [
        "Yes. Wednesday 10 March 2027 is Eid al-Fitr (announced), so there is no fast."
    ]


@pytest.mark.parametrize(("at", "said"), [(time(5, 10), YES), (time(5, 20), NO)])
def test_a_clock_time_asked_about_in_the_evening_is_tomorrows(at, said):
    question = InTime(At(Sign.SEHRI), Clock(at))
    assert lines(question, now="2027-02-19T22:00")[0] == f"{said} Sehri ends: 05:16 — Lahore, tomorrow"


@pytest.mark.parametrize(("day", "its_day"), [(TOMORROW, None), (None, TOMORROW), (TOMORROW, TOMORROW)])
def test_a_time_and_a_clock_lend_each_other_their_day(day, its_day):
    question = HasCome(At(Sign.MAGHRIB, day), Clock(time(17, 30), its_day))
    assert lines(question) == ["Yes. Maghrib: 17:04 — Lahore, tomorrow"]


@pytest.mark.parametrize(
    ("sign", "now", "lead"),
    [
        (Sign.MAGHRIB, "17:00", "No. Maghrib: 17:04 — Lahore, today"),
        (Sign.MAGHRIB, "17:05", "Yes. Maghrib: 17:04 — Lahore, today"),
        (Sign.ISHA, "00:30", "Yes. Isha: 18:30 — Lahore, yesterday"),
        (Sign.FAJR, "23:00", "No. Fajr: 05:32 — Lahore, tomorrow"),
        (None, "16:50", "No. Maghrib: 17:04 — Lahore, today"),
        (None, "12:20", "Yes. Dhuhr: 12:02 — Lahore, today"),
    ],
)
def test_whether_a_prayer_has_come(sign, now, lead):
    assert lines(HasCome(At(sign)), now=f"2026-12-21T{now}")[0] == lead


def test_in_iran_the_adhan_is_never_that_of_isha():
    assert lines(HasCome(At()), "Tehran", "2026-12-21T18:00")[0].startswith("Yes. Maghrib: 17:15")


@pytest.mark.parametrize(
    ("sign", "now", "lead"),
    [
        (Sign.FAJR, "06:30", "Yes. Fajr lasts until Sunrise: 06:57"),
        (Sign.FAJR, "06:57", "No. Fajr lasts until Sunrise: 06:57"),
        (Sign.ASR, "13:00", "No. Asr: 15:27"),
        (Sign.ISHA, "02:00", "Yes. Isha lasts until Fajr: 05:31"),
    ],
)
def test_a_prayer_is_in_time_from_its_start_to_its_end(sign, now, lead):
    assert lines(InTime(EndOf(sign)), now=f"2026-12-21T{now}")[0].startswith(lead)


def test_the_doubt_about_a_prayers_end_is_told_only_near_it():
    said = ["schools differ" in ask(InTime(EndOf(Sign.ASR)), now=f"2026-12-21T{at}").text for at in ("15:40", "16:50")]
    assert said == [False, True]


@pytest.mark.parametrize(
    ("now", "lead", "following"),
    [
        ("02:00", "It is time for Isha, from 18:30 to 05:31", "Fajr at 05:31"),
        ("09:00", "None of the five prayers is due now", "Dhuhr at 12:02"),
        ("16:00", "It is time for Asr, from 15:27 to 17:04", "Maghrib at 17:04"),
        ("22:00", "It is time for Isha, from 18:31 to 05:32", "Fajr tomorrow at 05:32"),
    ],
)
def test_which_prayer_it_is(now, lead, following):
    assert lines(WhichPrayer(), now=f"2026-12-21T{now}") == [f"{lead} — Lahore", f"Next: {following}"]


def test_there_is_no_verdict_on_a_time_that_the_day_does_not_have():
    reply = ask(MAY_EAT, "Bolton", "2027-06-21T23:30", prayer=Choices("mwl", high_latitude=HighLatitude.NONE))
    assert "yes" not in reply.facts and reply.text.startswith("Sehri ends: none on this day")
    noon = ask(MAY_EAT, "Bolton", "2027-06-21T12:00", prayer=Choices("mwl", high_latitude=HighLatitude.NONE))
    assert "yes" not in noon.facts


@pytest.mark.parametrize("question", [MAY_EAT, HasCome(At()), WhichPrayer()])
def test_without_a_place_it_asks_for_one(question):
    assert ask(question, None).status is Status.NEEDS_PLACE
