from datetime import date

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.cli.mosque import _DOUBTS
from bot.sheets.timetable import Doubt
from tests.bot.sheets.mosques import INTERLEAVED, LEEDS, STARTS, h12, h24, rows_of, saved, truth

AT_LEEDS = ["--place", "53.8,-1.55"]
HEADER = "Day,Fajr,Sunrise,Dhuhr,Asr,Maghrib,Isha"
MAY = truth(LEEDS, date(2027, 5, 1), 31, STARTS)


def run(rows, *arguments):
    return CliRunner().invoke(main, ["mosque", "read", "-", *arguments], input=saved(rows))


def test_it_prints_clean_csv_and_warns_on_standard_error():
    rows = rows_of(MAY, lambda day: [day.day], h12)
    rows[2][5] = h12(MAY[date(2027, 5, 3)]["maghrib"] - 6)
    result = run([HEADER, *rows], *AT_LEEDS, "--first-day", "2027-05-01")
    assert result.exit_code == 0
    assert result.stdout.splitlines()[:3] == [",".join(row) for row in (["date", *STARTS], *rows_of(MAY)[:2])]
    assert result.stderr.startswith("Warning: row 4: 2027-05-03: maghrib is before sunset, by ")


@pytest.mark.parametrize(
    ("rows", "arguments", "cause"),
    [
        (
            rows_of(MAY, lambda day: [day.day]),
            ["--year", "2027"],
            "which month it is for; give --first-day, perhaps 2027-05-01",
        ),
        (rows_of(MAY, lambda day: [""]), ["--first-day", "2027-11-01"], "do not follow the Sun"),
        (["no times here"], [], "no rows of prayer times"),
    ],
)
def test_it_exits_1_with_the_cause_and_prints_nothing(rows, arguments, cause):
    result = run([HEADER, *rows], *AT_LEEDS, *arguments)
    assert (result.exit_code, result.stdout) == (1, "")
    assert cause in result.stderr


@pytest.mark.parametrize(
    "arguments", [["--place", "Leeds"], ["--place", "91,0"], ["--place", "nan,0"], ["--first-day", "0001-01-01"]]
)
def test_a_bad_option_is_named(arguments):
    result = run([HEADER], *arguments)
    assert result.exit_code == 2
    assert arguments[0] in result.stderr


def test_a_perpetual_table_follows_the_years_own_clock_changes():
    written = truth(LEEDS, date(2025, 1, 1), 365, INTERLEAVED)  # the clocks went forward on 30 March
    result = run(rows_of(written, lambda day: [f"{day:%d %b}"]), *AT_LEEDS, "--year", "2027")
    sunrises = {line[:10]: line.split(",")[3] for line in result.stdout.splitlines()}
    for day, later_min in ((27, 0), (28, 60), (29, 60), (30, 0)):
        assert sunrises[f"2027-03-{day}"] == h24(written[date(2025, 3, day)]["sunrise"] + later_min)
    assert "2027-03-28 to 2027-03-29" in result.stderr


def test_every_doubt_is_worded():
    assert set(_DOUBTS) == set(Doubt)
