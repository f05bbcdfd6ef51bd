from datetime import UTC, date, datetime

import pytest

from bot.meaning.subjects import Timetable
from bot.meaning.when import Named
from bot.model import Sighting, Status, Word
from engine.days import jdn_of
from engine.prayer import Choices, HighLatitude
from tests.bot.dialogue.asking import hijri, western
from tests.bot.pictures.asking import HOMES, NOW, ask, buttons, context_in, drawn

RAMADAN = hijri(1448, 9)
FIRST_FAST = jdn_of(date(2027, 2, 9))


def timetable(context=None, when=RAMADAN, **fields):
    return ask(context or context_in(), Timetable(when, **fields))


def column(reply, name):
    data = drawn(reply)
    index = next(index for index, column in enumerate(data["columns"]) if name in column["names"])
    return [row["values"][index] for row in data["rows"]]


def announced(*starts):
    return tuple(
        Sighting(authority="PK", year=1448, month=month, first_day=jdn, word=Word.SIGHTED, recorded_at=NOW)
        for month, jdn in starts
    )


@pytest.mark.parametrize("city", ["Lahore", "London", "Makkah"])
def test_every_time_is_the_one_that_the_day_itself_is_given(city):
    context = context_in(city, clock_hours=24, prayer=Choices(offsets_min=(("maghrib", 3),)))
    reply, first = timetable(context), context.almanac.hijri.to_jdn(1448, 9, 1)
    for name in ("sehri_end", "fajr", "asr", "maghrib", "iftar", "isha"):
        shown = column(reply, context.words.prayer(name))
        assert shown == [f"{context.almanac.prayers(first + day).times[name]:%H:%M}" for day in range(len(shown))]


def test_an_expected_ramadan_is_marked_and_has_a_thirtieth_row():
    reply = timetable()
    assert drawn(reply)["warning"].startswith("Expected dates")
    assert drawn(reply)["warning"] in reply.text
    assert drawn(reply)["rows"][-1]["values"][0] == "(30)"


def test_announcements_remove_the_warning_and_then_the_doubtful_row():
    begun = drawn(timetable(context_in(sightings=announced((9, FIRST_FAST)))))
    ended = drawn(timetable(context_in(sightings=announced((9, FIRST_FAST), (10, FIRST_FAST + 29)))))
    assert (begun["warning"], len(begun["rows"]), len(ended["rows"])) == (None, 30, 29)


def test_a_civil_month_has_sehri_only_on_its_days_of_ramadan():
    assert [bool(time) for time in column(timetable(when=western(2027, 2)), "Sehri ends")] == [False] * 8 + [True] * 20
    assert "Sehri" not in timetable(when=None).text


def test_fasting_times_are_not_given_for_eid():
    shawwal = column(timetable(when=hijri(1448, 10), fasting=True), "Iftar")
    assert not shawwal[0]
    assert all(shawwal[1:])


def test_ramadan_is_meant_while_it_lasts_or_when_sehri_is_asked_for():
    during = context_in(now=datetime(2027, 3, 2, 9, tzinfo=UTC))
    for reply in (timetable(during, None), timetable(when=None, fasting=True)):
        assert drawn(reply)["title"] == "Timetable for Ramadan 1448 AH"
    assert buttons(timetable(when=None))["Ramadan timetable"].when == RAMADAN


def test_iran_has_its_own_columns():
    names = [name for column in drawn(timetable(context_in("Tehran"), None))["columns"][3:] for name in column["names"]]
    assert names == ["Fajr", "Sunrise", "Dhuhr", "Sunset", "Maghrib", "Midnight"]


def test_estimates_and_missing_times_are_marked_and_explained():
    june = western(2027, 6)
    estimated = timetable(context_in("Oslo"), june)
    assert all(time.endswith("*") for time in column(estimated, "Fajr"))
    assert "* Estimated" in estimated.text
    refused = timetable(context_in("Oslo", prayer=Choices(high_latitude=HighLatitude.NONE)), june)
    assert set(column(refused, "Fajr")) == {"–"}


def test_a_clock_change_is_noted():
    assert "clocks change on Sunday 28 March 2027" in timetable(context_in("London"), western(2027, 3)).text


def test_the_pdf_bears_the_groups_name_and_does_not_mark_today():
    context = context_in(group="Bilal Masjid")
    picture = timetable(context, None)
    pdf = timetable(context, buttons(picture)["PDF to print"].when, pdf=True)
    assert (pdf.attachment.name, drawn(pdf)["owner"]) == ("timetable-gregorian-2026-12.pdf", "Bilal Masjid")
    assert [sum(row["today"] for row in drawn(reply)["rows"]) for reply in (picture, pdf)] == [1, 0]


@pytest.mark.parametrize("language", HOMES)
def test_the_caption_fits_telegrams_limit(language):
    assert len(timetable(context_in("Tromsø", language=language), hijri(1439, 9)).text) <= 1024


def test_what_cannot_be_made_is_refused():
    assert timetable(context_in(None)).status is Status.NEEDS_PLACE
    assert timetable(when=western(500, 1)).status is Status.INVALID


@pytest.mark.parametrize("when", [hijri(month=9), Named("ramadan")])
@pytest.mark.parametrize(("month", "year"), [(3, 1448), (4, 1449)])
def test_ramadan_without_a_year_is_the_present_or_the_coming_one(when, month, year):
    reply = timetable(context_in(now=datetime(2027, month, 2, 9, tzinfo=UTC)), when)
    assert drawn(reply)["title"] == f"Timetable for Ramadan {year} AH"
