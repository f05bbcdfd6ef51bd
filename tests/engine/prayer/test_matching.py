from datetime import date, time

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from engine.days import jdn_of
from engine.places import Place
from engine.prayer import METHODS, PRAYERS, Asr, Choices, prayer_day
from engine.prayer.matching import BoardError, Refusal, match_board

LAHORE = Place(31.52, 74.36, "Asia/Karachi", "PK")
TODAY = jdn_of(date(2026, 12, 21))  # Fajr 5:31, Dhuhr 12:02, Asr 2:46 or 3:25, Maghrib 5:04, Isha 6:31


def match(choices=None, **board):
    return match_board(LAHORE, TODAY, {name: time(*at) for name, at in board.items()}, choices or Choices())


@settings(max_examples=30)
@example("tehran", Asr.HANAFI, 0, 0)
@given(st.sampled_from(sorted(METHODS)), st.sampled_from(Asr), st.integers(0, 365), st.integers(0, 3))
def test_any_methods_board_is_reproduced(method, asr, days_on, maghrib_min):
    source = prayer_day(LAHORE, TODAY + days_on, Choices(method, asr=asr, offsets_min=(("maghrib", maghrib_min),)))
    board = {name: source.times[name].time() for name in PRAYERS}
    if source.times["maghrib"] >= source.sun()["sunset"] and source.times["dhuhr"] >= source.sun()["transit"]:
        found = match_board(LAHORE, TODAY + days_on, board, Choices())
        assert {name: found.day.times[name].time() for name in PRAYERS} == board
        assert found.day.asr is asr


def test_small_margins_become_offsets_on_the_present_method():
    found = match(fajr=(5, 40), asr=(2, 48), maghrib=(17, 7))
    assert found.choices == Choices(asr=Asr.STANDARD, offsets_min=(("fajr", 9), ("asr", 2), ("maghrib", 3)))
    assert found.day.times["sehri_end"] == prayer_day(LAHORE, TODAY).times["sehri_end"]


def test_offsets_that_the_board_does_not_mention_are_kept():
    found = match(Choices(offsets_min=(("isha", 4), ("maghrib", 9))), maghrib=(5, 6))
    assert dict(found.choices.offsets_min) == {"isha": 4, "maghrib": 2}


def test_a_method_with_a_later_dawn_is_reported():
    found = match(fajr=(5, 47), isha=(6, 16))
    assert found.day.method.fajr_angle_deg == 15
    assert found.sehri_later_min == 17


def test_another_methods_margin_does_not_win_by_chance():
    assert match(fajr=(5, 40), asr=(3, 28), maghrib=(5, 16)).day.method.key == "karachi"


def test_sehri_and_iftar_set_the_precaution():
    found = match(sehri_end=(5, 27), iftar=(5, 8))
    assert (found.day.method.key, found.choices.precaution_min) == ("karachi", 4)


@pytest.mark.parametrize(
    ("board", "refusal", "names"),
    [
        ({"fajr": (6, 15), "dhuhr": (1, 30), "maghrib": (5, 6)}, Refusal.TOO_FAR, ("fajr", "dhuhr")),
        ({"fajr": (6, 2)}, Refusal.TOO_FAR, ("fajr",)),  # the 12° dawn, but far more likely a congregation
        ({"fajr": (5, 46), "maghrib": (5, 5)}, Refusal.TOO_FAR, ("fajr",)),  # 15°, which Maghrib cannot confirm
        ({"maghrib": (5, 2)}, Refusal.BEFORE_SUNSET, ("maghrib",)),
        ({"iftar": (5, 0), "fajr": (5, 32)}, Refusal.BEFORE_SUNSET, ("iftar",)),
        ({"dhuhr": (11, 58)}, Refusal.BEFORE_NOON, ("dhuhr",)),
        ({"sehri_end": (5, 38)}, Refusal.AFTER_DAWN, ("sehri_end",)),
    ],
)
def test_an_unsafe_or_distant_board_is_refused(board, refusal, names):
    with pytest.raises(BoardError) as raised:
        match(**board)
    assert (raised.value.refusal, raised.value.names) == (refusal, names)
