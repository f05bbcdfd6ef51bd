"""Model-written, model-labelled conversations about reminders and settings, through the real dialogue and schedule.

A row's `notices` are all that is sent up to `until`, each a local minute, a day, or `FROM/TO`. One of them has the
pattern `label`, and none has `junk`. The reply's first lines have the patterns in `lead`. A row that still goes wrong
says why under `miss`.
"""

import json
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.locales import LANGUAGES
from tests.bot.reading.labels import has, is_answered_as_labelled

ROWS = [
    json.loads(line)
    for file in sorted(Path(__file__).with_name("talks").glob("*.jsonl"))
    for line in file.read_text("utf-8").splitlines()
]
ROUNDING = timedelta(minutes=1)


def falls_in(label, notice):
    sent = datetime.fromisoformat(notice["at"]).replace(tzinfo=None)
    if "T" not in label:
        return sent.date().isoformat() == label
    ends = [datetime.fromisoformat(end) for end in label.split("/")]
    return ends[0] - ROUNDING <= sent <= ends[-1] + ROUNDING


def is_sent_as_labelled(row, notices):
    texts = "\n".join(notice["text"] for notice in notices)
    is_on_time = len(notices) == len(row["notices"]) and all(map(falls_in, row["notices"], notices))
    return is_on_time and has(row.get("label", ""), texts) and not ("junk" in row and has(row["junk"], texts))


def is_right(row, answer):
    is_scheduled = "notices" not in row or is_sent_as_labelled(row, answer.get("notices", ()))
    return answer["status"] != "error" and is_scheduled and is_answered_as_labelled(row, answer)


def said(row):
    return " >> ".join([*row["before"], row["text"]])


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_conversation_ends_as_labelled_but_the_known_misses(language):
    rows = [row for row in ROWS if row["lang"].startswith(language)]
    asked = ("text", "before", "now", "until", "place", "settings")
    requests = ({key: row[key] for key in asked if key in row} | {"language": language} for row in rows)
    run = CliRunner().invoke(main, ["ask", "--json"], input="\n".join(map(json.dumps, requests)))
    answers = map(json.loads, run.stdout.rstrip("\n").split("\n"))
    missed = {said(row) for row, answer in zip(rows, answers, strict=True) if not is_right(row, answer)}
    assert missed == {said(row) for row in rows if "miss" in row}


def test_every_row_asserts_something_and_says_who_wrote_it():
    assert all({"notices", "lead", "expect"} & row.keys() and row["origin"] == "model-written" for row in ROWS)
