import pytest

from bot.locales import LANGUAGES
from bot.model import FlatRequest, Intent, Status, When
from engine.places import Place
from tests.bot.dialogue.asking import ask

QIBLA = FlatRequest(Intent.QIBLA)


def test_the_bearing_the_turn_the_compass_the_distance_and_the_sun():
    reply = ask(QIBLA, "Toronto")
    assert reply.text.startswith("Qibla from Toronto: 54.6°")
    for part in ("35°26′ north of due east", "On a compass: 64.7°", "10,493 km", "At 16:26 today, the shadow"):
        assert part in reply.text
    assert reply.facts["qibla"]["bearing"] == pytest.approx(54.57, abs=0.02)
    assert reply.attachment.name == "qibla.png"


def test_on_the_meridian_of_makkah_it_is_due_south():
    assert "That is due south." in ask(QIBLA, Place(50, 39.8262, "Europe/Moscow")).text


def test_it_says_when_neither_the_compass_nor_the_sun_can_help():
    text = ask(FlatRequest(Intent.QIBLA, When("gregorian", 2060, 12, 21)), "Lahore").text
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
    assert ask(QIBLA, place, language=language).status is Status.OK


def test_iran_also_gets_the_turn_from_south():
    assert "38.5° from south towards west" in ask(FlatRequest(Intent.QIBLA), "Tehran").text
    assert "from south" not in ask(FlatRequest(Intent.QIBLA), "Lahore").text
