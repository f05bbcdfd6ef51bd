import re
from dataclasses import replace

import pytest
from bidi import get_display

from bot.dialogue import router
from bot.dialogue.answers.explain import dates, prayer_times
from bot.locales import LANGUAGES
from bot.meaning.codec import fits_button
from bot.meaning.moments import Sign
from bot.meaning.subjects import Explain, Worked
from bot.meaning.when import TODAY, Dated
from bot.model import Status
from engine.calendars import CALENDARS
from engine.places import Place
from engine.prayer.direction import KAABA_LAT, KAABA_LON
from tests.bot.dialogue.asking import LAHORE, RIYADH, SVALBARD, TEHRAN, context_at, hijri, reply_to, western
from tests.engine.workings.test_qibla import FOOT_AT_60

KAILANIS_DATE = hijri(1082, 6, 22)
MIDSUMMER = western(2027, 6, 21)
BOLTON = Place(53.57, -2.43, "Europe/London", "GB", "Bolton")
MESSAGE_LIMIT = 4096


def explain(when=None, method=None, *, topic="date", target=None, prayer=None, **situation):
    return reply_to(Explain(Worked(topic), when or TODAY, target, method, prayer and Sign(prayer)), **situation)


def labels(reply):
    return [button.label for row in reply.buttons for button in row]


def test_a_hijri_date_is_worked_by_counting_days():
    """Kailani, on matching Hijri and Christian years."""
    lines = explain(KAILANIS_DATE, hijri="tabular").text.splitlines()
    assert lines[0] == "22 Jumada al-Akhirah 1082 AH (tabular): 26 October 1671"
    assert "383240 + 227014 = 610254" in lines
    assert lines[-3:] == ["By hand: 26 October 1671", "Exact: 26 October 1671", "They agree."]


@pytest.mark.parametrize(
    ("when", "options", "about"),
    [
        (None, {}, "Counting days"),
        (Dated("solar_hijri", 1342, 3, 15), {}, "The year rules"),
        (Dated("solar_hijri", 1342, 3, 15), {"target": "hijri"}, "Counting days"),
        (hijri(1337), {}, "The year rules"),
        (None, {"target": "julian_day"}, "Through the Julian day"),
        (None, {"topic": "weekday"}, "The weekday by remainders"),
        (hijri(1448, 9), {"topic": "weekday"}, "The eight-year rule"),
        (None, {"topic": "prayer_times"}, "The half-sum rule"),
    ],
)
def test_the_first_method_suits_the_question(when, options, about):
    assert explain(when, **options).text.splitlines()[1].startswith(about)


def test_only_methods_that_fit_are_offered():
    assert labels(explain(Dated("julian", -43, 3, 15))) == ["Julian-day formulas", "Weekday by remainders"]
    assert "Eight-year rule" not in labels(explain(KAILANIS_DATE))
    assert "Eight-year rule" in labels(explain())


def test_a_rough_method_says_how_far_off_it_is():
    assert explain(hijri(1347, 7, 1), "difference", hijri="tabular").text.endswith("They are 1 day apart.")


def test_the_table_is_never_passed_off_as_the_chats_own_calendar():
    lines = explain(hijri(1448, 9, 1)).text.splitlines()
    assert lines[0] == "1 Ramadan 1448 AH (expected in Pakistan): 9 February 2027"
    assert "Exact, by the table: 8 February 2027" in lines
    assert lines[-1] == "By your Hijri calendar: 9 February 2027"


def test_a_working_replaces_another_but_not_the_answer():
    context = replace(context_at(), tapped=True)
    first = router.answer(Explain(when=KAILANIS_DATE), context)
    assert not first.in_place
    assert router.answer(first.buttons[0][0].request, context).in_place


def test_prayer_times_use_the_chats_own_angles_and_asr():
    lahore, tehran = explain(method="half_sum").text, explain(method="versine", place=TEHRAN).text
    assert {"z = 108°", "tan z = 2 + tan d"} <= set(lahore.splitlines())
    assert {"z = 107°42′", "z = 104°", "tan z = 1 + tan d"} <= set(tehran.splitlines())
    assert "Maghrib and iftar come after sunset" in tehran
    assert "sets Isha by an interval" in explain(method="half_sum", place=RIYADH).text


def test_one_prayer_is_worked_alone_and_ends_beside_the_exact_time():
    text = explain(topic="prayer_times", prayer="iftar").text
    assert "Fajr" not in text
    assert re.fullmatch(r"Sunset: 5:03:\d\d pm by hand, 5:03:\d\d pm exact", text.splitlines()[-1])


def test_a_further_time_gets_the_whole_days_working():
    assert explain(topic="prayer_times", prayer="dahwa").text == explain(topic="prayer_times").text


def test_a_time_that_does_not_exist_is_not_invented():
    assert "Isha: none by hand, none exact" in explain(MIDSUMMER, "half_sum", place=BOLTON).text
    assert explain(MIDSUMMER, "isha", place=BOLTON).text.startswith("The Sun does not sink to the angle of Isha")


def test_the_qibla_is_a_turn_from_west():
    text = explain(topic="qibla").text
    assert "Rule 9" in text
    assert text.splitlines()[-3:] == [
        "By hand: 260.37° from true north",
        "Exact: 260.37° from true north",
        "That is 9°38′ south of due west.",
    ]


@pytest.mark.parametrize(
    ("method", "when", "term"),
    [
        ("counting", KAILANIS_DATE, "دورِ صغیر"),
        ("half_sum", None, "بُعدِ فوقانی"),
        ("versine", None, "تعدیلِ ایام"),
        ("ten_rules", None, "انحراف"),
    ],
)
def test_urdu_uses_the_texts_own_terms(method, when, term):
    assert term in explain(when, method, language="ur").text


@pytest.mark.parametrize(
    ("language", "equation"),
    [("ur", "36 × 10631 = 382716"), ("fa", "۳۶ × ۱۰۶۳۱ = ۳۸۲۷۱۶"), ("ar", "٣٦ × ١٠٦٣١ = ٣٨٢٧١٦")],
)
def test_an_equation_runs_left_to_right_on_a_right_to_left_screen(language, equation):
    shown = get_display(explain(KAILANIS_DATE, language=language).text)
    assert equation in re.sub("[\u200e\u200f\u2066-\u2069]", "", shown)


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({"method": "altered"}, Status.INVALID),
        ({"when": Dated("julian", 400, 1, 1), "method": "difference"}, Status.INVALID),
        ({"when": Dated("julian", 400, 1, 1), "method": "versine"}, Status.INVALID),
        ({"when": hijri(1448, 9, 31)}, Status.INVALID),
        ({"topic": "qibla", "place": None}, Status.NEEDS_PLACE),
    ],
)
def test_refusals(options, status):
    assert explain(**options).status is status


def assert_whole(reply):
    """It was answered, fits a message and its buttons, and numbers its steps from 1."""
    numbers = [int(number) for number in re.findall(r"^\u200f?(\d+)\. ", reply.text, re.MULTILINE)]
    assert reply.status is Status.OK
    assert numbers == list(range(1, max(numbers) + 1))
    assert len(reply.text) < MESSAGE_LIMIT
    assert all(fits_button(button.request) for row in reply.buttons for button in row)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_date_method_is_worded_for_every_calendar(language):
    whens = [
        *map(Dated, ("hijri", *CALENDARS)),
        MIDSUMMER,
        western(1979, 2, 11),
        Dated("solar_hijri", 1357, 11, 22),
    ]
    for when in (*whens, hijri(1337), western(1947), hijri(1448, 9, 1)):
        for method in dates.METHODS:
            assert_whole(explain(when, method, language=language))
    for target in (*CALENDARS, "julian_day", "roman"):
        assert_whole(explain(target=target, language=language))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("place", [LAHORE, TEHRAN, BOLTON, SVALBARD], ids=lambda place: place.name)
def test_every_prayer_method_is_worded_in_summer_and_winter(language, place):
    for method in prayer_times.METHODS:
        for when in (None, MIDSUMMER):
            assert_whole(explain(when, method, place=place, language=language))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_qibla_rule_is_worded(language):
    cases = [(-KAABA_LAT, -180), (KAABA_LAT, 0), (40, -180), (40, 0), (0, 90), (0, 30), (35, -90)]
    for lat, apart in (*cases, (FOOT_AT_60, 60), (FOOT_AT_60 - 90, 60), (50, 30), (-30, -60)):
        assert_whole(explain(topic="qibla", place=Place(lat, KAABA_LON + apart, "UTC"), language=language))
