import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.locales import LANGUAGES
from bot.meaning.codec import fits_button
from bot.meaning.subjects import Moon, Phase
from bot.meaning.when import TODAY, Dated, Named, On
from bot.model import Status
from engine.calendars import GREGORIAN
from engine.months import OCCASIONS
from engine.places import Place
from tests.bot.dialogue.asking import LAHORE, RIYADH, SVALBARD, TEHRAN, buttons, city, hijri, reply_to, western

EVE_OF_RAMADAN = "2027-02-07T12:00+05:00"
TONIGHT = Moon(TODAY, Phase.CRESCENT)


def in_full(request, **situation):
    replies = reply_to(request, **situation)
    more = next(b.request for row in replies.buttons for b in row if isinstance(b.request, Moon) and b.request.in_full)
    return reply_to(more, **situation).text


def test_an_ordinary_day_gives_the_phase_and_what_comes_next():
    reply = reply_to(Moon())
    state, today, coming = reply.text.splitlines()
    assert state == "Waxing gibbous, 89% lit, 12.3 days old"
    assert today.startswith("Lahore, Monday 21 December 2026: moonrise 2:")
    assert coming == "Full moon: Thursday 24 December 2026, 6:28 am"
    assert reply.attachment.name.endswith(".png")
    assert "Crescent forecast" in buttons(reply)
    assert "The next moon watch is on the evening of Friday 8 January 2027." in in_full(Moon())


def test_the_29th_leads_with_a_verdict_and_never_rules():
    verdict, look, start, _doubt = reply_to(TONIGHT, now=EVE_OF_RAMADAN).text.splitlines()
    assert verdict.startswith("Lahore, the evening of Sunday 7 February 2027: The crescent is unlikely to be seen by")
    assert look.startswith("Look at about 6:01 pm")
    assert start == "1 Ramadan 1448 AH: Tuesday 9 February 2027 (expected in Pakistan)"
    lines = in_full(TONIGHT, now=EVE_OF_RAMADAN).splitlines()
    assert lines[1].startswith("Look at about 6:01 pm, 4° above the horizon at bearing 253°")
    assert "Crescents like this were seen by eye in 15% of past reports." in lines
    assert "Saudi Arabia: Monday 8 February 2027 (expected)" in lines
    assert "This is a forecast, not an announcement." in lines


def test_recorded_months_are_called_announced():
    recorded = [("PK", 1448, 9, (2027, 2, 8)), ("SA", 1448, 9, (2027, 2, 8))]
    text = in_full(TONIGHT, now=EVE_OF_RAMADAN, recorded=recorded)
    assert text.count("Monday 8 February 2027 (announced)") == 2
    assert "forecast" not in text


def test_an_unborn_moon_gets_no_directions():
    text = reply_to(Moon(western(2027, 2, 6))).text
    assert "The crescent cannot be seen, as the new moon comes after sunset" in text
    assert "Look at" not in text


def test_a_month_that_begins_unseen_is_explained():
    text = in_full(Moon(Named("eid_al_fitr"), Phase.CRESCENT), place=city("Doha"))
    assert "can begin without a sighting here" in text


def test_mid_month_is_no_evening_to_look():
    assert reply_to(TONIGHT).text.startswith("That is not an evening to look for the new crescent.")


@pytest.mark.parametrize(
    ("when", "evening"),
    [
        (None, [1448, 7, 29]),
        (Named("ramadan"), [1448, 8, 29]),
        (Named("eid_al_adha", western(2025)), [1446, 11, 29]),
        (hijri(1446, 10), [1446, 9, 29]),
        (hijri(month=6), [1449, 5, 29]),
        (western(2027, 2), [1448, 8, 29]),
    ],
)
def test_which_evening_is_meant(when, evening):
    assert reply_to(Moon(when, Phase.CRESCENT)).facts["day"]["hijri"] == evening


def test_the_facts_give_a_q_that_yallop_published():
    athens = Place(38.0, 23.7, "Europe/Athens")
    facts = reply_to(Moon(western(1879, 7, 22)), place=athens).facts
    assert facts["crescent"]["yallop_q"] == pytest.approx(2.804, abs=0.01)


def test_a_month_may_have_two_full_moons_or_none():
    def full(year, month):
        return reply_to(Moon(western(year, month), Phase.FULL), place=None).text

    assert full(2026, 5).count("Full moon") == 2
    assert full(2018, 2).startswith("There is no full moon in February 2018.")


def test_the_new_moon_of_a_hijri_month_is_the_one_that_begins_it():
    reply = reply_to(Moon(hijri(1448, 9), Phase.NEW))
    assert reply.text.startswith("New moon: Saturday 6 February 2027, 8:56 pm")


def test_the_polar_night_has_no_verdict_but_still_a_month():
    reply = reply_to(Moon(phase=Phase.CRESCENT), place=SVALBARD)
    assert "cannot be judged here" in reply.text
    assert "1 Sha'ban 1448" in reply.text
    assert "crescent" not in reply.facts


def test_the_sky_needs_a_city():
    assert reply_to(TONIGHT, place=None).status is Status.NEEDS_PLACE


def test_without_a_city_the_clock_is_named():
    assert reply_to(Moon(phase=Phase.FULL), place=None).text.endswith("(UTC time)")


@pytest.mark.parametrize("when", [Named("x"), western(9000, 1, 1)])
def test_what_cannot_be_answered_is_refused(when):
    assert reply_to(Moon(when)).status is Status.INVALID


@settings(max_examples=150)
@given(
    st.sampled_from(LANGUAGES),
    st.sampled_from([LAHORE, RIYADH, TEHRAN, SVALBARD]),
    st.sampled_from([None, *Phase]),
    st.builds(On, st.integers(GREGORIAN.to_jdn(623, 1, 1), GREGORIAN.to_jdn(2950, 12, 31)))
    | st.builds(Dated, st.just("hijri"), st.integers(2, 2300), st.integers(1, 12))
    | st.builds(Named, st.sampled_from(list(OCCASIONS))),
)
def test_every_day_is_answered_in_every_language(language, place, topic, when):
    reply = reply_to(Moon(when, topic), place=place, language=language)
    assert reply.status is Status.OK
    assert len(reply.text.splitlines()) <= 5
    assert all(fits_button(button.request) for row in reply.buttons for button in row)


def test_after_moonset_the_record_comes_first():
    late = "2027-02-08T21:00+05:00"
    text = reply_to(TONIGHT, now=late).text
    assert text.startswith("I have not had the announcement yet.\n") and "Look at" not in text
    text = reply_to(TONIGHT, now=late, recorded=[("PK", 1448, 9, (2027, 2, 9))]).text
    assert text.startswith("1 Ramadan 1448 AH: Tuesday 9 February 2027 (announced)")
    assert all(reply_to(TONIGHT, now=late, language=language).status is Status.OK for language in LANGUAGES)


@pytest.mark.parametrize("place", [RIYADH, LAHORE])
def test_a_saudi_start_without_a_visible_crescent_is_explained(place):
    reason = "Saudi Arabia usually follows its Umm al-Qura calendar"
    assert reason in in_full(TONIGHT, place=place, now="2027-03-08T12:00+03:00")
    assert reason not in in_full(TONIGHT, place=place, now="2027-03-09T12:00+03:00")
