"""A method does not pass for an official table where it has not been compared with one."""

import json

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.dialogue.answers.prayer_times import footer
from bot.locales import Words
from engine.places import Place
from engine.prayer import prayer_day

AMSTERDAM, ANKARA, BERLIN = (52.37, 4.9), (39.93, 32.85), (52.52, 13.4)


def ask(text, at, now="2027-07-01T01:00", **fields):
    question = {"text": text, "now": now, "place": {"lat": at[0], "lon": at[1]}, **fields}
    return json.loads(CliRunner().invoke(main, ["ask", "--json"], input=json.dumps(question)).stdout)


@pytest.mark.parametrize("text", ["/times", "fajr"])
def test_an_authoritys_method_warns_abroad_and_not_at_home(text):
    assert "official table for this place may differ" in ask(text, AMSTERDAM, settings={"method": "turkey"})["text"]
    assert "official table" not in ask(text, ANKARA)["text"] + ask(text, AMSTERDAM)["text"]


def test_twilight_can_be_capped_and_the_time_is_then_an_estimate():
    plain, capped = (ask("fajr", BERLIN, "2027-05-16T00:30", settings={"cap_twilight": on}) for on in (False, True))
    assert capped["times"]["fajr"] > plain["times"]["fajr"]
    assert "fajr" in capped["times"]["estimated"]
    assert "estimate" in capped["text"]


def test_a_countrys_own_method_that_was_never_measured_is_named_as_such():
    words, jdn = Words("en", "latin", 24, None, None), 2461500
    assert "not checked" in footer(words, prayer_day(Place(23.59, 58.41, "Asia/Muscat", "OM"), jdn))
    assert "not checked" not in footer(words, prayer_day(Place(*ANKARA, "Europe/Istanbul", "TR"), jdn))
