import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import fits_button
from bot.model import FlatRequest, Intent, Status, When
from engine.months import OCCASIONS
from tests.bot.dialogue.asking import LAHORE, RIYADH, TEHRAN, reply_to


def ask(key, when=None, **situation):
    return reply_to(FlatRequest(Intent.OCCASION, when, occasion=key), **situation)


def headline(key, when=None, **situation):
    return ask(key, when, **situation).text.splitlines()[0]


def test_a_forecast_is_never_worded_as_a_ruling():
    lines = ask("ramadan").text.splitlines()
    assert lines[0] == "Ramadan: expected on Tuesday 9 February 2027 (50 days to go)"
    assert lines[-1] == "This is a forecast, not an announcement."
    assert headline("eid_al_fitr", now="2027-03-10T08:00+05:00").startswith("Eid al-Fitr: expected on")


@pytest.mark.parametrize("situation", [{"recorded": [("PK", 1448, 9, (2027, 2, 8))]}, {"hijri": "umm_al_qura"}])
def test_a_recorded_or_calculated_date_is_stated(situation):
    assert headline("ramadan", **situation) == "Ramadan: Monday 8 February 2027 (49 days to go)"


@pytest.mark.parametrize(("place", "day", "other"), [(LAHORE, 12, 17), (TEHRAN, 17, 12)])
def test_mawlid_follows_the_country_and_names_the_other_date(place, day, other):
    reply = ask("mawlid", place=place)
    assert reply.facts["day"]["hijri"] == [1449, 3, day]
    assert f"Others keep it on {other} Rabi al-Awwal" in reply.text


def test_a_night_is_counted_to_the_evening_before_its_day():
    reply = ask("mid_shaban", now="2027-01-23T12:00+05:00")
    assert reply.text.startswith("Shab-e-Barat: expected on the evening of Saturday 23 January 2027 (tonight)")
    assert "the night of 15 Sha'ban is the evening of Friday 22 January 2027" in reply.text
    assert reply.facts["day"]["hijri"] == [1448, 8, 15]


@pytest.mark.parametrize(("place", "nights"), [(RIYADH, [21, 23, 25, 27, 29]), (TEHRAN, [19, 21, 23])])
def test_the_nights_of_qadr(place, nights):
    lines = ask("qadr", place=place).text.splitlines()
    assert [int(line.split()[0]) for line in lines if " Ramadan: the evening" in line] == nights


def test_qadr_stays_in_this_year_until_its_last_night():
    assert "29 Ramadan: the evening of Monday 8 March 2027" in ask("qadr", now="2027-03-08T12:00+05:00").text


def test_nowruz_has_the_moment_of_the_equinox():
    reply = ask("nowruz", When("solar_hijri", 1404), place=TEHRAN)
    assert "turns at the equinox: Thursday 30 Esfand 1403 SH, 12:31:" in reply.text
    assert reply.facts["day"]["gregorian"] == [2025, 3, 21]


def test_yalda_is_the_last_evening_of_azar():
    reply = ask("yalda", place=TEHRAN)
    assert "(tonight)" in reply.text
    assert reply.facts["day"]["solar_hijri"] == [1405, 9, 30]


@pytest.mark.parametrize(
    "when", [When("gregorian", 2028), When("hijri", 1449, 9), When("solar_hijri", 1406), When(span="year", years=2)]
)
def test_the_year_may_be_of_any_calendar(when):
    assert ask("ramadan", when).facts["day"]["hijri"] == [1449, 9, 1]


def test_a_year_may_hold_an_occasion_twice_or_not_at_all():
    text = ask("ramadan", When("gregorian", 2030), hijri="umm_al_qura").text
    assert all(part in text for part in ("5 January 2030", "26 December 2030", "Ramadan falls twice in 2030."))
    statuses = [ask("nowruz", When("hijri", year)).status for year in range(1440, 1474)]
    assert statuses.count(Status.INVALID) == 1


def test_what_is_under_way_or_just_past_is_mentioned():
    assert "under way: today is 12 Ramadan 1448" in ask("ramadan", now="2027-02-20T12:00+05:00").text
    assert "just past: Wednesday 10 March 2027" in ask("eid_al_fitr", now="2027-03-11T12:00+05:00").text


def test_a_date_long_past_is_approximate():
    assert headline("ashura", When("hijri", 61)) == "Ashura: about Wednesday 10 October 680 (Julian)"


def test_the_list_is_of_what_the_country_keeps():
    iran, saudi = (ask(None, place=place).text for place in (TEHRAN, RIYADH))
    assert iran.splitlines()[1].startswith("Yalda")
    assert saudi.splitlines()[1].startswith("Isra and Mi'raj")
    assert "Nowruz" not in saudi
    assert ask(None, When("hijri", 1448, 5)).text.startswith("None of the occasions")


@pytest.mark.parametrize(("key", "when"), [("nonesuch", None), ("nowruz", When("hijri", 9999))])
def test_what_cannot_be_answered_is_refused(key, when):
    assert ask(key, when).status is Status.INVALID


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("when", [None, When("hijri", 2), When("gregorian", 1990), When("gregorian", 2999)])
def test_every_occasion_is_answered_in_every_language(language, when):
    for key in (None, *OCCASIONS):
        reply = ask(key, when, language=language, place=TEHRAN if language == "fa" else None)
        assert reply.status is Status.OK
        assert all(fits_button(button.request) for row in reply.buttons for button in row)
