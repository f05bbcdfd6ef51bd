from datetime import date, timedelta

import icalendar
import pytest

from bot.meaning.subjects import CalendarFile, Events
from bot.meaning.when import TODAY
from bot.model import Status
from engine.days import jdn_of
from engine.prayer import Choices
from tests.bot.dialogue.asking import hijri, western
from tests.bot.pictures.asking import HOMES, NOW, ask, buttons, context_in

MARCH = western(2027, 3)


def events(context, topic, when=None):
    data = ask(context, CalendarFile(Events(topic), when or TODAY)).attachment.render()
    found = icalendar.Calendar.from_ical(data).walk("VEVENT")
    by_id = {str(event["uid"]): event for event in found}
    assert len(by_id) == len(found)
    return by_id


def test_a_year_of_prayers_starts_today_and_is_right_across_clock_changes():
    context = context_in("London")
    year = events(context, "prayers")
    assert len(year) == 5 * 365
    for day in (date(2026, 12, 21), date(2027, 3, 28), date(2027, 10, 31)):
        fajr = context.almanac.prayers(jdn_of(day)).times["fajr"]
        assert year[f"{day}-fajr-2643743@taqwim"].start.timestamp() == fajr.timestamp()


def test_a_later_file_with_other_settings_updates_the_same_events():
    before = events(context_in(), "prayers", MARCH)
    after = events(context_in(prayer=Choices("isna"), language="ur", now=NOW + timedelta(minutes=1)), "prayers", MARCH)
    uid = next(iter(before))
    assert before.keys() == after.keys()
    assert after[uid].start != before[uid].start
    assert after[uid]["sequence"] > before[uid]["sequence"]
    assert not before.keys() & events(context_in("Karachi"), "prayers", MARCH).keys()


def test_ramadan_adds_sehri_to_fajr():
    march = events(context_in(), "prayers", MARCH)
    assert march["2027-03-01-fajr-1172451@taqwim"]["summary"] == "Fajr · Sehri ends 5:07 am"
    assert march["2027-03-20-fajr-1172451@taqwim"]["summary"] == "Fajr"


def test_an_occasion_keeps_its_id_when_its_date_moves_and_a_forecast_is_tentative():
    forecast, table = (
        events(context_in(hijri=key), "occasions")["ramadan-1448@taqwim"] for key in ("PK", "umm_al_qura")
    )
    assert (forecast.start, forecast["status"]) == (date(2027, 2, 9), "TENTATIVE")
    assert (table.start, table["status"]) == (date(2027, 2, 8), "CONFIRMED")
    assert "expected" in forecast["summary"]


def test_a_year_with_two_ramadans_has_both():
    year = events(context_in(), "occasions", western(2030))
    assert {"ramadan-1451@taqwim", "ramadan-1452@taqwim"} <= year.keys()


@pytest.mark.parametrize("language", HOMES)
def test_occasions_need_no_place_and_survive_line_folding(language):
    context = context_in(None, language=language)
    assert events(context, "occasions")["ashura-1449@taqwim"]["summary"].startswith(context.words.occasion("ashura"))


def test_a_bare_request_offers_both_files():
    assert [request.events for request in buttons(ask(context_in(), CalendarFile())).values()] == [
        "prayers",
        "occasions",
    ]


def test_what_cannot_be_made_is_refused():
    assert ask(context_in(None), CalendarFile(Events.PRAYERS)).status is Status.NEEDS_PLACE
    assert ask(context_in(), CalendarFile(Events.PRAYERS, western(9000))).status is Status.INVALID
    assert ask(context_in(), CalendarFile(Events.OCCASIONS, hijri(1448, 5))).attachment is None
