import pytest

from bot.dialogue.router import answer
from bot.meaning.codec import decode, encode, fits_button
from bot.meaning.questions import Where
from bot.meaning.subjects import MonthCalendar
from bot.meaning.when import Dated, Named, Unit, Whole
from bot.model import Status
from engine.calendars import CALENDARS
from engine.places import place_at
from tests.bot.dialogue.asking import hijri, western
from tests.bot.pictures.asking import HOMES, ask, buttons, context_in, drawn


def calendar(context=None, when=None, target=None, place=None):
    return ask(context or context_in(), MonthCalendar(when, target, where=Where(place)))


def test_this_month_has_today_marked_and_the_hijri_date_in_each_cell():
    reply = calendar(context_in(hijri="umm_al_qura"))
    cells = [cell for cell in drawn(reply)["cells"] if cell]
    assert reply.text.splitlines()[:2] == ["December 2026", "21 Jumada al-Akhirah – 22 Rajab 1448 AH"]
    assert [(cell["day"], cell["second"]) for cell in cells if cell["today"]] == [("21", "12")]
    assert (len(cells), cells[9]["second"]) == (31, "1 Rajab")


@pytest.mark.parametrize(
    ("city", "first", "blanks"), [("Lahore", "Sun", 2), ("Tehran", "Sat", 1), ("London", "Mon", 1)]
)
def test_the_week_starts_as_it_does_in_the_country(city, first, blanks):
    data = drawn(calendar(context_in(city)))
    assert (data["weekdays"][0], data["cells"].count(None)) == (first, blanks)


def test_a_night_is_marked_on_its_evening_even_at_the_end_of_a_month():
    azar, dey = (drawn(calendar(context_in("Tehran"), Dated("solar_hijri", 1405, month))) for month in (9, 10))
    assert azar["occasions"][-1] == ("30", "Yalda (from sunset)", False)
    assert not any("Yalda" in name for _, name, _ in dey["occasions"])


def test_holidays_are_marked_as_such():
    reply = calendar(when=western(2027, 3))
    assert [cell["day"] for cell in drawn(reply)["cells"] if cell and cell["holiday"]] == ["10", "11", "12", "23"]
    assert ("10–12", "Eid al-Fitr", True) in drawn(reply)["occasions"]
    assert "Pakistan Day (holiday): Tuesday 23 March" in reply.text


def test_a_forecast_eid_says_so_even_where_no_hijri_date_is_shown():
    reply = calendar(when=western(2027, 3), target="solar_hijri")
    assert "Eid al-Fitr" in reply.text
    assert "expected in Pakistan" in drawn(reply)["notes"][0]


@pytest.mark.parametrize(
    ("fields", "title"),
    [
        ({"target": "hijri"}, "Rajab 1448 AH"),
        ({"when": Whole(Unit.MONTH, 1)}, "January 2027"),
        ({"when": Dated("solar_hijri", 1357, 11, 22)}, "Bahman 1357 SH"),
        ({"when": hijri(1450)}, "Muharram 1450 AH"),
        ({"when": Named("ramadan")}, "Ramadan 1448 AH"),
        ({"when": Named("ramadan", western(2030))}, "Ramadan 1451 AH"),
    ],
)
def test_what_was_asked_picks_the_month(fields, title):
    assert drawn(calendar(**fields))["title"] == title


def test_next_then_previous_comes_back_with_the_same_second_calendar():
    context = context_in()
    start = calendar(context, hijri(1448, 12), target="coptic")
    following = answer(decode(encode(buttons(start)["Muharram ›"])), context)
    assert drawn(following)["title"] == "Muharram 1449 AH"
    assert answer(buttons(following)["‹ Dhu al-Hijjah"], context).attachment.key == start.attachment.key


@pytest.mark.parametrize("key", [*sorted(CALENDARS.keys() - {"gregorian"}), "hijri"])
def test_every_calendar_has_a_first_and_a_last_page_whose_buttons_fit(key):
    context = context_in()
    known = context.almanac.calendar(key)
    for year, index in ((known.first_year, 0), (known.last_year, -1)):
        reply = calendar(context, Dated(key, year, known.months(year)[index]), place=place_at(-33.87, -151.21))
        assert reply.status is Status.OK
        assert sum("‹" in label or "›" in label for label in buttons(reply)) <= 1
        assert all(map(fits_button, buttons(reply).values()))


def test_a_month_that_does_not_exist_or_that_no_second_calendar_reaches_is_refused():
    assert calendar(when=western(-4713, 1)).status is Status.INVALID
    assert calendar(when=hijri(1448, 13)).status is Status.INVALID


@pytest.mark.parametrize("language", HOMES)
def test_no_place_is_needed(language):
    reply = calendar(context_in(None, language=language), hijri(1448, 12))
    assert len(drawn(reply)["occasions"]) >= 2


def test_the_nights_of_qadr_share_a_line_of_the_caption():
    text = calendar(when=hijri(1448, 9)).text
    assert [line for line in text.splitlines() if "Qadr" in line] == [
        "Nights of Qadr: from sunset on 20, 22, 24, 26 and 28 Ramadan"
    ]
