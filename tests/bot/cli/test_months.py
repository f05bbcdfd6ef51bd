import json

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.paths import database_url
from bot.store import read_sightings

HEADER = "authority,year,month,first_day\n"
ROWS = "PK,1448,9,2027-02-08\nPK,1448,10,2027-03-10\nSA,1448,9,2027-02-08\n"


@pytest.fixture(autouse=True)
def database(own_environment, monkeypatch, tmp_path):
    monkeypatch.setenv("TAQWIM_DATABASE_URL", f"sqlite:///{tmp_path / 'months.db'}")


def months(*args, rows=""):
    return CliRunner().invoke(main, ["months", *args], input=HEADER + rows)


def exported():
    return months("export").output.removeprefix(HEADER)


def test_what_is_imported_is_exported_and_answered():
    assert months("import", "-", rows=ROWS).output == "Month starts recorded: 3. Already known: 0.\n"
    assert exported() == ROWS
    question = json.dumps({"text": "1448-09-01 AH", "settings": {"hijri": "PK"}})
    day = json.loads(CliRunner().invoke(main, ["ask", "--json"], input=question).output)["day"]
    assert (day["gregorian"], day["hijri_basis"]) == ([2027, 2, 8], "announced")


def test_importing_again_changes_nothing():
    months("import", "-", rows=ROWS)
    before = read_sightings(database_url())
    assert "Already known: 3" in months("import", "-", rows=ROWS).output
    assert read_sightings(database_url()) == before


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("PK,1448,11,2027-04-07", "(line 3): that makes a month of 28 days"),
        ("PK,1448,9,2027-02-09", "but 1448-09 begins on 2027-02-08 (line 2)"),
        ("IR,1448,9,2027-02-03", "too far from the new moon"),
        ("IR,1448,9,soon", "not a Gregorian date"),
    ],
)
def test_one_bad_line_stops_the_whole_file(row, fault):
    result = months("import", "-", rows=ROWS + row)
    assert result.exit_code == 1
    assert result.output.startswith("Error: line 5: ")
    assert fault in result.output
    assert exported() == ""


def test_a_start_must_fit_what_is_already_recorded():
    months("import", "-", rows=ROWS)
    result = months("set", "PK", "1448", "10", "2027-03-11")
    assert result.exit_code == 1
    assert "(already recorded): that makes a month of 31 days" in result.output
    assert exported() == ROWS


def test_a_start_can_be_corrected_and_withdrawn():
    for day in ("2027-02-08", "2027-02-09"):
        assert months("set", "pk", "1448", "9", day).output == f"PK 1448-09 begins on {day}.\n"
    assert exported() == "PK,1448,9,2027-02-09\n"
    assert [months("unset", "PK", "1448", "9").exit_code for _ in range(2)] == [0, 1]
    assert exported() == ""


def test_a_country_stands_for_its_default_body_and_the_reply_says_whom_that_moves():
    result = months("import", "-", rows="UK,1448 AH,Ramadan,8 February 2027\n")
    assert "every chat in the United Kingdom that has not chosen another" in result.stderr
    assert exported() == "GB-WIFAQ,1448,9,2027-02-08\n"
    question = json.dumps({"text": "1448-09-01 AH", "place": {"lat": 51.51, "lon": -0.13}})
    day = json.loads(CliRunner().invoke(main, ["ask", "--json"], input=question).output)["day"]
    assert (day["gregorian"], day["hijri_source"]) == ([2027, 2, 8], "operator")
