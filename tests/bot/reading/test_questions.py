"""Model-written, model-labelled questions, and messages that are not ours, judged by the reply that each gets.

The reply's first lines must have the patterns in `lead`, and its JSON the values in `expect`. A row marked `decline`
must get no answer. One that still goes amiss says under `miss` whether it is declined or wrong.
"""

import json
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.locales import LANGUAGES
from tests.bot.reading.labels import is_answered_as_labelled
from tests.bot.reading.reading import NOW

TOWNS = {
    "amman": (31.96, 35.95),
    "baghdad": (33.34, 44.40),
    "cairo": (30.06, 31.25),
    "casablanca": (33.59, -7.61),
    "delhi": (28.65, 77.23),
    "kabul": (34.53, 69.17),
    "karachi": (24.86, 67.01),
    "lahore": (31.52, 74.36),
    "london": (51.51, -0.13),
    "riyadh": (24.69, 46.72),
    "tehran": (35.69, 51.42),
    "toronto": (43.70, -79.42),
}
NO_ANSWER = {"none", "help", "reminders"}
ACTIONS = {"remind", "stop", "forget", "announce", "sighting"}


@cache
def rows_in(folder):
    files = sorted(Path(__file__).with_name(folder).glob("*.jsonl"))
    return [json.loads(line) for file in files for line in file.read_text("utf-8").splitlines()]


def request(row):
    asked = {key: row[key] for key in ("text", "before", "now", "settings") if key in row}
    place = {"place": dict(zip(("lat", "lon"), TOWNS[row["place"]], strict=True))} if row.get("place") else {}
    return {"language": row["lang"][:2], "now": NOW.isoformat()} | place | asked


def miss(row, answer):
    is_declined = answer["status"] != "ok" or answer["intent"] in NO_ANSWER
    if answer["status"] == "error" or (not is_declined and answer["intent"] in ACTIONS):
        return "wrong"
    if row.get("decline"):
        return None if is_declined else "wrong"
    if is_declined and "status" not in row.get("expect", {}):
        return "declined"
    return None if is_answered_as_labelled(row, answer) else "declined" if is_declined else "wrong"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("folder", ["questions", "strays"])
def test_every_message_is_answered_as_labelled_but_the_known_misses(folder, language):
    rows = [row for row in rows_in(folder) if row["lang"].startswith(language)]
    run = CliRunner().invoke(main, ["ask", "--json"], input="\n".join(json.dumps(request(row)) for row in rows))
    answers = map(json.loads, run.stdout.rstrip("\n").split("\n"))
    found = {(row["text"], miss(row, answer)) for row, answer in zip(rows, answers, strict=True)}
    assert rows
    assert found - {(row["text"], row.get("miss")) for row in rows} == set()


def test_every_row_asserts_something():
    assert all({"lead", "expect", "decline"} & row.keys() for row in rows_in("questions") + rows_in("strays"))
