import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import fits_button
from bot.meaning.questions import Detail, WhichDay, WhichDays
from bot.meaning.when import Dated, Named, Night, Unit, Whole
from bot.model import Status
from engine.months import OCCASIONS
from engine.months.named_days import NAMED_DAYS
from tests.bot.dialogue.asking import LAHORE, RIYADH, TEHRAN, buttons, hijri, reply_to, western


def ask(key, when=None, detail=Detail.BRIEF, **situation):
    return reply_to(WhichDay(Named(key, when), detail=detail) if key else WhichDays(None, when), **situation)


def more(key, **situation):
    return reply_to(buttons(ask(key, **situation))["More"], **situation).text


def headline(key, when=None, **situation):
    return ask(key, when, **situation).text.splitlines()[0]


def test_a_forecast_is_never_worded_as_a_ruling():
    lines = ask("ramadan").text.splitlines()
    assert lines[0] == "Ramadan: expected on Tuesday 9 February 2027 (50 days to go)"
    assert lines[1:] == ["1 Ramadan 1448 AH (Pakistan)", "It is a close call: Ramadan may begin a day earlier."]
    assert more("ramadan").endswith("This is a forecast, not an announcement.")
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
    assert "the night of 15 Sha'ban is the evening of Friday 22 January 2027" in more("mid_shaban")
    assert reply.facts["day"]["hijri"] == [1448, 8, 15]


@pytest.mark.parametrize(("place", "nights"), [(RIYADH, [21, 23, 25, 27, 29]), (TEHRAN, [19, 21, 23])])
def test_the_nights_of_qadr(place, nights):
    lines = more("qadr", place=place).splitlines()
    assert [int(line.split()[0]) for line in lines if " Ramadan: the evening" in line] == nights


def test_qadr_stays_in_this_year_until_its_last_night():
    assert "29 Ramadan: the evening of Monday 8 March 2027" in more("qadr", now="2027-03-08T12:00+05:00")
    assert "and Monday 8 March." in ask("qadr", now="2027-03-09T02:00+05:00").text
    assert "2028" in headline("qadr", now="2027-03-09T12:00+05:00")


def test_nowruz_has_the_moment_of_the_equinox():
    reply = ask("nowruz", Dated("solar_hijri", 1404), place=TEHRAN)
    assert "turns at the equinox: Thursday 30 Esfand 1403 SH, 12:31:" in reply.text
    assert reply.facts["day"]["gregorian"] == [2025, 3, 21]


def test_yalda_is_the_last_evening_of_azar():
    reply = ask("yalda", place=TEHRAN)
    assert "(tonight)" in reply.text
    assert reply.facts["day"]["solar_hijri"] == [1405, 9, 30]


@pytest.mark.parametrize("when", [western(2028), hijri(1449, 9), Dated("solar_hijri", 1406), Whole(Unit.YEAR, 2)])
def test_the_year_may_be_of_any_calendar(when):
    assert ask("ramadan", when).facts["day"]["hijri"] == [1449, 9, 1]


def test_a_year_may_hold_an_occasion_twice_or_not_at_all():
    text = ask("ramadan", western(2030), hijri="umm_al_qura").text
    assert all(part in text for part in ("5 January 2030", "26 December 2030", "Ramadan falls twice in 2030."))
    statuses = [ask("nowruz", hijri(year)).status for year in range(1440, 1474)]
    assert statuses.count(Status.INVALID) == 1


def test_what_is_under_way_or_just_past_is_mentioned():
    assert "under way: today is 12 Ramadan 1448" in ask("ramadan", now="2027-02-20T12:00+05:00").text
    assert "just past: Wednesday 10 March 2027" in ask("eid_al_fitr", now="2027-03-11T12:00+05:00").text


def test_a_date_long_past_is_approximate():
    assert headline("ashura", hijri(61)) == "Ashura: about Wednesday 10 October 680 (Julian)"


def test_the_list_is_of_what_the_country_keeps():
    iran, saudi = (ask(None, place=place).text for place in (TEHRAN, RIYADH))
    assert iran.splitlines()[1].startswith("Yalda")
    assert saudi.splitlines()[1].startswith("Isra and Mi'raj")
    assert "Nowruz" not in saudi
    assert ask(None, hijri(1448, 5)).text.startswith("None of the occasions")


@pytest.mark.parametrize(("key", "when"), [("nonesuch", None), ("nowruz", hijri(9999))])
def test_what_cannot_be_answered_is_refused(key, when):
    assert ask(key, when).status is Status.INVALID


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("when", [None, hijri(2), western(1990), western(2999)])
def test_every_occasion_is_answered_in_every_language(language, when):
    for key in (None, *OCCASIONS):
        reply = ask(key, when, language=language, place=TEHRAN if language == "fa" else None)
        assert reply.status is Status.OK
        assert all(fits_button(button.request) for row in reply.buttons for button in row)


def test_more_has_what_a_short_reply_leaves_out():
    assert "Last day: Tuesday 9 March 2027 (expected in Pakistan)" in more("ramadan")
    assert "In Umm al-Qura, 1 Ramadan is Monday 8 February 2027." in more("ramadan")
    assert "not taken from a record" in ask("ashura", western(1990), Detail.FULL).text


def test_a_day_that_was_kept_is_stated():
    assert headline("eid_al_fitr", western(2024)) == "Eid al-Fitr: Wednesday 10 April 2024"


@pytest.mark.parametrize("key", ["last_fast", "last_ten_nights", "month_of_ramadan"])
def test_the_end_of_an_announced_ramadan_is_a_forecast_until_eid_is_announced(key):
    start, end = ("PK", 1448, 9, (2027, 2, 9)), ("PK", 1448, 10, (2027, 3, 10))
    assert "expected" in headline(key, recorded=[start])
    assert "expected" not in ask(key, recorded=[start, end]).text


def test_a_night_lasts_until_dawn():
    assert headline("mid_shaban", now="2027-01-24T01:00+05:00").endswith("Saturday 23 January 2027 (tonight)")
    assert "2028" in headline("mid_shaban", now="2027-01-24T09:00+05:00")


def test_the_night_of_a_day_is_the_evening_before_it():
    lead = reply_to(WhichDay(Night(Named("ashura")))).text.splitlines()[0]
    assert lead.startswith("The night of Ashura: expected on the evening of Tuesday 15 June 2027")
    assert "Wednesday 16 June 2027" in headline("ashura")


def test_every_named_day_is_short_and_its_buttons_are_answered():
    for key in NAMED_DAYS:
        reply = ask(key, place=TEHRAN)
        assert len(reply.text.splitlines()) <= 4 or NAMED_DAYS[key][0].is_set, key
        if reply.status is Status.OK:
            assert more(key, place=TEHRAN), key
