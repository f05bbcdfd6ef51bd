import json
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from bot.cli import main

NOW = "2026-12-21T12:00:00+05:00"
LAHORE = {"lat": 31.52, "lon": 74.36}


def ask(*lines):
    text = "".join((line if isinstance(line, str) else json.dumps({"now": NOW, **line})) + "\n" for line in lines)
    result = CliRunner().invoke(main, ["ask", "--json"], input=text)
    assert result.exit_code == 0
    return [json.loads(line) for line in result.output.splitlines()]


def test_one_answer_in_the_questions_language():
    assert CliRunner().invoke(main, ["ask", "١٠ ذو الحجة ١٤٤٦ بالميلادي"]).output.startswith("الجمعة ٦ يونيو ٢٠٢٥")


def test_the_keys_of_a_conversion():
    [answer] = ask({"text": "22 جمادی الثانی 1082 کو کون سی عیسوی تاریخ تھی", "settings": {"hijri": "tabular"}})
    assert (answer["intent"], answer["status"], answer["language"]) == ("convert", "ok", "ur")
    assert answer["asked"] == {"calendar": "hijri", "year": 1082, "month": 6, "day": 22, "target": "gregorian"}
    assert answer["day"] == {
        "jdn": 2331679,
        "weekday": "monday",
        "gregorian": [1671, 10, 26],
        "julian": [1671, 10, 16],
        "hijri": [1082, 6, 22],
        "hijri_basis": "tabular",
        "solar_hijri": [1050, 8, 4],
        "saka": [1593, 8, 4],
        "hebrew": [5432, 8, 22],
        "coptic": [1388, 2, 18],
    }


def test_a_place_finds_its_zone_and_country_and_iftar_is_filed_under_maghrib():
    [answer] = ask({"text": "iftar time", "place": LAHORE})
    assert answer["place"] == {**LAHORE, "name": "Lahore", "country": "PK", "tz": "Asia/Karachi"}
    assert answer["asked"]["prayer"] == "maghrib"
    assert answer["times"]["iftar"] == "2026-12-21T17:06+05:00"


def test_without_a_place_the_offset_gives_the_date_and_the_sky_needs_one():
    today, times = ask({"text": "today", "now": "2026-12-21T23:30:00-08:00"}, {"text": "prayer times"})
    assert today["day"]["gregorian"] == [2026, 12, 21]
    assert times["status"] == "needs_place"


@pytest.mark.parametrize(
    "line",
    [
        "",
        "not json",
        "[1]",
        {"text": 5},
        {"text": "today", "now": "noon"},
        {"text": "today", "language": "xx"},
        {"text": "qibla", "place": {"lat": 91, "lon": 0}},
        {"text": "qibla", "place": {**LAHORE, "tz": "../etc"}},
        {"text": "qibla", "settings": {"method": ["x"]}},
        {"text": "today", "settings": {"hijri": "mars"}},
    ],
)
def test_a_bad_line_gets_an_error_and_the_run_goes_on(line):
    bad, good = ask(line, {"text": "today"})
    assert bad.keys() == {"status", "text"}
    assert (bad["status"], good["status"]) == ("error", "ok")


def test_nothing_is_stored(tmp_path):
    [answer] = ask({"text": "remind me on 1 ramadan to pay zakat", "place": LAHORE})
    assert (answer["intent"], answer["asked"]["month"]) == ("remind", 9)
    assert "Nothing was saved" in answer["text"]
    assert list(tmp_path.iterdir()) == []


def taqwim(*args, typed):
    command = [Path(sys.executable).with_name("taqwim"), *args]
    return subprocess.run(command, input=typed, capture_output=True, encoding="utf-8", timeout=60, check=False)


def test_without_a_token_it_chats_until_the_input_ends_and_remembers():
    first = taqwim(typed="/location Lahore\n/remind daily 06:00\n/stop\n1\n")
    assert (first.returncode, first.stderr) == (0, "")
    assert "BotFather" in first.stdout
    assert "[1] Undo" in first.stdout
    second = taqwim("chat", typed="/reminders\n/calendar\n").stdout
    assert "every day at 6:00 am" in second.lower()
    assert Path(next(line for line in second.splitlines() if line.endswith(".png"))).is_file()


def test_an_unwritable_database_ends_with_one_line(monkeypatch, tmp_path):
    (tmp_path / "file").touch()
    monkeypatch.setenv("TAQWIM_DATABASE_URL", f"sqlite:///{tmp_path}/file/taqwim.db")
    result = taqwim("chat", typed="")
    assert result.returncode == 1
    assert len(result.stderr.splitlines()) == 1


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_line_ending_will_do_and_the_last_needs_none(ending):
    lines = ending.join(['{"text": "JD 2451545"}'] * 3).encode()
    run = CliRunner().invoke(main, ["ask", "--json"], input=lines)
    assert [json.loads(line)["day"]["jdn"] for line in run.stdout.splitlines()] == [2451545] * 3
