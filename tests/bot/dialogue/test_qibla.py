import pytest

from bot.locales import LANGUAGES
from bot.meaning.subjects import Qibla
from bot.meaning.when import Dated
from bot.model import Status
from engine.places import Place
from tests.bot.dialogue.asking import ask, buttons

QIBLA = Qibla()
IN_FULL = Qibla(in_full=True)


def test_one_angle_and_the_picture():
    reply = ask(QIBLA, "Lahore")
    assert reply.text == "Qibla from Lahore: west, 260° from north"
    assert reply.facts["qibla"]["bearing"] == pytest.approx(260.3, abs=0.02)
    assert reply.attachment.name == "qibla.png"


def test_a_misleading_compass_and_a_cue_that_is_still_ahead_are_worth_a_line():
    assert ask(QIBLA, "Toronto").text.splitlines()[1:] == [
        "A magnetic compass is off here: with one, face 65°.",
        "At 16:26 today, your shadow points to the qibla.",
    ]
    assert "shadow" not in ask(QIBLA, "Toronto", "2026-12-21T17:00").text


def test_the_turn_the_compass_and_the_distance_are_a_button_away():
    text = ask(buttons(ask(QIBLA, "Toronto"))["More detail"], "Toronto").text
    for part in ("north-east, 54.6°", "35°26′ north of due east", "On a compass: 64.7°", "10,493 km", "At 16:26"):
        assert part in text
    assert ask(Qibla(how_far=True), "Toronto").text.startswith("Distance to the Kaaba: 10,493 km")


def test_on_the_meridian_of_makkah_it_is_due_south():
    assert "That is due south." in ask(IN_FULL, Place(50, 39.8262, "Europe/Moscow")).text


def test_it_says_when_neither_the_compass_nor_the_sun_can_help():
    text = ask(Qibla(Dated("gregorian", 2060, 12, 21), in_full=True), "Lahore").text
    assert "no reliable compass bearing" in text and "Neither the Sun nor a shadow" in text


@pytest.mark.parametrize(
    ("place", "said"),
    [
        ("Makkah", "face the Kaaba itself"),
        (Place(21.4225, 39.8262, "Asia/Riyadh"), "face the Kaaba itself"),
        (Place(-21.42, -140.17, "Pacific/Tahiti"), "every direction"),
    ],
)
def test_beside_the_kaaba_and_its_antipode_no_bearing_is_stated(place, said):
    text = ask(QIBLA, place).text
    assert said in text and "°" not in text


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("place", ["Jeddah", "Jakarta", "Makkah"])
def test_every_language(language, place):
    assert {ask(asked, place, language=language).status for asked in (QIBLA, IN_FULL)} == {Status.OK}


def test_iran_also_gets_the_turn_from_south():
    assert "38.5° from south towards west" in ask(IN_FULL, "Tehran").text
    assert "from south" not in ask(IN_FULL, "Lahore").text
