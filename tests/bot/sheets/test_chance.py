"""Seeded sheets that mix the habits of many mosques, whole and then damaged."""

import random
from contextlib import suppress
from datetime import date, timedelta

import pytest

from bot.sheets import SheetError
from bot.sheets.timetable import QuestionError
from tests.bot.sheets import mosques
from tests.bot.sheets.mosques import INTERLEAVED, JAMAATS, STARTS, am_pm, as_dict, h12, h24, read, saved, truth

PLACES = [getattr(mosques, name) for name in ("LEEDS", "LAHORE", "CAIRO", "CHICAGO", "JAKARTA", "SYDNEY", "OSLO")]
NAMES = [
    "Sehri|Fajr|Sunrise|Zuhr|Asr|Asr Hanafi|Maghrib|Isha|Jamaat",
    "IMSAK|SUBUH|SYURUK|ZOHOR|ASAR|ASAR 2|MAGHRIB|ISYAK|IQAMAH",
    "سحری|فجر|طلوع|ظہر|عصر|عصر حنفی|مغرب|عشاء|جماعت",
    "Imsak|Sobh|Chourouk|Dohr|Asr|Asr (H)|Maghreb|Icha|Iqama",
    "ա|բ|գ|դ|ե|զ|է|ը|թ",
    "||||||||",
]
KEYS = ["sehri_end", "fajr", "sunrise", "dhuhr", "asr", "asr_hanafi", "maghrib", "isha", "jamaat"]
CLOCKS = [h24, h12, am_pm, lambda m: h12(m, "."), lambda m: f"{float(h12(m, '.')):g}", lambda m: f"{h24(m)}:00"]
DATES = ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%y", "%d-%b", "%a|%d", "%d", "%m|%d", "%A|%d %B %Y", "%d %a", ""]
DAMAGE = [
    "",
    "-",
    '"',
    "0",
    "31",
    "2027",
    "99:99",
    "0:00",
    "1.5",
    "Fajr",
    "May",
    "+5",
    "1-9",
    "۱۴۰۵/۱۳/۰۱",
    "²",
    "9" * 400,
]


def sheet_by_chance(chance):
    """The rows, what they say, and the place and hints with which they are read."""
    place, first = chance.choice(PLACES), date(2026, 1, 1) + timedelta(chance.randrange(700))
    columns = [*chance.choice([STARTS, INTERLEAVED, STARTS + JAMAATS])]
    if chance.random() < 0.3:
        columns.insert(0, "sehri_end")
    if chance.random() < 0.3:
        columns.insert(columns.index("asr") + 1, "asr_hanafi")
    columns = [name for name in columns if name not in ("sunrise", "maghrib_jamaat") or chance.random() < 0.8]
    days = truth(place, first, chance.choice([7, 10, 30, 30, 31, 62]), columns)
    words, is_bare = dict(zip(KEYS, chance.choice(NAMES).split("|"), strict=True)), chance.random() < 0.5
    header = [
        words[name]
        if name in words
        else f"{'' if is_bare else words[name.partition('_')[0]]} {words['jamaat']}".strip()
        for name in columns
    ]
    form, clock, is_thin = chance.choice(DATES), chance.choice(CLOCKS), chance.random() < 0.3
    rows, above = [[*[""] * (form.count("|") + 1), *header]], {}
    for day, times in days.items():
        same = {name for name in JAMAATS if is_thin and "maghrib" not in name and above.get(name) == times.get(name)}
        rows.append([*day.strftime(form).split("|"), *("" if name in same else clock(m) for name, m in times.items())])
        above = times
    return rows, days, chance.choice([place, place, None]), first


def outcome(seed):
    rows, days, place, first = sheet_by_chance(random.Random(seed))
    try:
        found = as_dict(read(saved(rows), place, first_day=first))
    except (SheetError, QuestionError):
        return "refused"
    return "read" if found == days else "misread"


def test_most_sheets_are_read_and_none_is_misread():
    outcomes = [outcome(seed) for seed in range(80)]
    assert "misread" not in outcomes
    assert outcomes.count("read") >= 64


@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_sheet_is_read_in_order_or_refused(seed):
    chance = random.Random(seed)
    for _ in range(30):
        rows, _, place, first = sheet_by_chance(chance)
        rows = rows[: chance.choice([2, 3, 9, 40])]
        for _ in range(chance.choice([1, 5, 40])):
            row = chance.choice(rows)
            at = chance.randrange(len(row) + 1)
            row[at : at + chance.choice([0, 1, 1, 9])] = [chance.choice(DAMAGE)]
        hints = chance.choice([{}, {"first_day": first}, {"year": 2027}, {"today": first}])
        with suppress(SheetError, QuestionError):
            dates = [day.date for day in read(saved(rows, chance.choice(",; ")), place, **hints).days]
            assert dates == sorted(set(dates))
            assert dates
