from datetime import UTC, datetime, time, timedelta

import pytest

from bot.meaning.days import During, InCalendar, Moved, NamedDays, every
from bot.meaning.reminders import Topic
from bot.meaning.when import Dated
from bot.model import Kind, Profile, Sighting, Subscription, Word
from bot.model.almanac import Almanac
from bot.schedule import finished, next_notice
from engine.days import date_of, jdn_of
from engine.months import fasting_forbidden
from engine.places import find_cities
from engine.prayer import PRAYERS, Choices, HighLatitude
from tests.subscriptions import alert, own, post

NEW_YEAR = datetime(2027, 1, 1, tzinfo=UTC)


def almanac(city, sightings=(), **settings):
    return Almanac(Profile(place=find_cities(city)[0].place, **settings), lambda authority: sightings)


def notices(subscription, almanac, after=NEW_YEAR, days=365):
    end, found = after + timedelta(days), []
    while (notice := next_notice(subscription, almanac, after)) and notice.due < end:
        assert next_notice(subscription, almanac, notice.due - timedelta(microseconds=1)) == notice
        found.append(notice)
        after = notice.due
    return found


@pytest.mark.parametrize(
    ("city", "at"), [("Cairo", time(0)), ("Cairo", time(23, 30)), ("London", time(1, 30)), ("Apia", time(6))]
)
def test_one_digest_a_day_across_clock_changes(city, at):
    days = [notice.day for notice in notices(post(at), almanac(city))]
    assert days == list(range(days[0], days[0] + 365))


@pytest.mark.parametrize("city", ["Cairo", "Reykjavik"])
@pytest.mark.parametrize("prayer", PRAYERS)
def test_an_alert_is_never_before_the_exact_instant(city, prayer):
    sky = almanac(city)
    found = notices(alert(prayer), sky, datetime(2027, 6, 1, tzinfo=UTC), days=30)
    assert len(found) == 30
    assert all(notice.due >= sky.prayers(notice.day).exact[prayer] for notice in found)


def test_a_prayer_with_no_time_waits_until_it_has_one():
    bolton = almanac("Bolton", prayer=Choices("karachi", high_latitude=HighLatitude.NONE))
    notice = next_notice(alert("isha"), bolton, datetime(2027, 6, 1, tzinfo=UTC))
    assert date_of(notice.day).month == 7


def test_sehri_under_a_calculated_calendar_is_ramadan_exactly():
    riyadh = almanac("Riyadh", hijri="umm_al_qura")
    found = notices(alert("sehri", 30), riyadh, days=300)
    assert [notice.day for notice in found] == list(riyadh.hijri.month_days(1448, 9))
    assert all(n.detail == "" and n.expires == riyadh.prayers(n.day).times["sehri_end"] for n in found)


def test_sehri_covers_the_doubtful_days_until_they_are_recorded():
    sehri = alert("sehri", 30)
    found = notices(sehri, almanac("Lahore"), days=300)
    assert (str(date_of(found[0].day)), found[0].detail, found[-1].detail) == (
        "2027-02-08",
        "may_have_begun",
        "may_have_ended",
    )
    first = jdn_of(datetime(2027, 2, 9, tzinfo=UTC))
    words = [
        Sighting("PK", 1448, month, day, Word.FIRST_DAY, NEW_YEAR) for month, day in ((9, first), (10, first + 29))
    ]
    found = notices(sehri, almanac("Lahore", words), days=300)
    assert [(n.day, n.detail) for n in found] == [(day, "") for day in range(first, first + 29)]


@pytest.mark.parametrize("fast", [every(0), every(3), NamedDays("white_days")])
def test_no_fast_is_suggested_on_a_forbidden_day_or_in_ramadan(fast):
    lahore = almanac("Lahore")
    dates = [
        lahore.hijri.from_jdn(n.day) for n in notices(post(time(20), Moved(fast, -1), Topic.FAST), lahore, days=3 * 365)
    ]
    assert len(dates) > 90
    assert not any(fasting_forbidden(date) or date.month == 9 for date in dates)


def test_a_yearly_30th_falls_on_the_last_day_of_a_short_month():
    riyadh = almanac("Riyadh", hijri="umm_al_qura")
    yearly = own("zakat", time(9), InCalendar("hijri", 30, 9, or_last=True))
    assert [n.day for n in notices(yearly, riyadh, days=4 * 354)] == [
        riyadh.hijri.month_days(y, 9)[-1] for y in range(1448, 1452)
    ]


def test_a_sighting_that_moves_a_reminder_into_the_past_brings_it_at_once():
    recorded_at = datetime(2027, 2, 8, 10, tzinfo=UTC)
    lahore = almanac("Lahore", [Sighting("PK", 1448, 9, jdn_of(recorded_at), Word.FIRST_DAY, recorded_at)])
    yearly = own("zakat", time(9), InCalendar("hijri", 1, 9, or_last=True))
    assert next_notice(yearly, lahore, recorded_at - timedelta(seconds=1)).due == recorded_at


def test_only_a_single_reminder_finishes():
    once = alert("fajr", days=During(Dated("gregorian", 2027, 1, 5)))
    assert len(notices(once, almanac("Lahore"))) == 1
    assert finished(once, almanac("Lahore"), NEW_YEAR + timedelta(5))
    assert not finished(alert("fajr"), Almanac(Profile()), NEW_YEAR)


def test_nobody_is_woken_for_a_crescent_that_did_not_exist():
    # The new moon comes after Riyadh's sunset on 29 Sha'ban, 6 February.
    first = next_notice(alert("sehri", 30), almanac("Riyadh"), NEW_YEAR)
    assert str(date_of(first.day)) == "2027-02-08"


def test_the_operator_is_asked_again_after_months_entered_in_advance():
    hijri = almanac("Tehran").hijri
    words = [Sighting("IR", 1448, m, hijri.to_jdn(1448, m, 1), Word.FIRST_DAY, NEW_YEAR) for m in range(7, 13)]
    notice = next_notice(Subscription(Kind.OPERATOR, "IR"), almanac("Lahore", words), NEW_YEAR)
    assert notice.key == "watch:1449-1"
