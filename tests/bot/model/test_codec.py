from datetime import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.meaning.codec import decode, encode
from bot.model import LAST, FlatRequest, Intent, Memory, Repeat, When
from bot.model.memory import dump_memory, load_memory
from engine.places import find_cities

LAHORE = find_cities("Lahore")[0].place
# Buttons that have been sent stay in people's chats: these strings must keep their meaning.
RELEASED = {
    "convert;Wj2461445;Ghijri": FlatRequest(Intent.CONVERT, When.on(2461445), target="hijri"),
    "convert;W": FlatRequest(Intent.CONVERT, When()),
    "explain;Wchijri,y1448,m9,d-1": FlatRequest(Intent.EXPLAIN, When("hijri", 1448, 9, LAST)),
    "prayer_times;L1172451;Pmaghrib": FlatRequest(Intent.PRAYER_TIMES, place=LAHORE, prayer="maghrib"),
    "remind;Tdaily;H0000;Rdaily": FlatRequest(Intent.REMIND, topic="daily", at=time(0), repeat=Repeat.DAILY),
    "remind;Pfajr;B0": FlatRequest(Intent.REMIND, prayer="fajr", minutes_before=0),
    "settings;Toffsets;Aasr,-2": FlatRequest(Intent.SETTINGS, topic="offsets", args=("asr", "-2")),
}


@pytest.mark.parametrize(("data", "request_"), RELEASED.items())
def test_buttons_keep_their_meaning(data, request_):
    assert decode(data) == request_
    assert encode(request_) == data


@pytest.mark.parametrize(
    "data",
    ["", "nonsense", "convert;Z1", "convert;Wcklingon", "convert;Wjnan", "qibla;L91,0", "qibla;L1", "remind;H2500"],
)
def test_altered_data_is_no_request(data):
    assert decode(data) is None


@given(st.text(), st.text(min_size=1))
def test_any_words_survive_in_memory(text, arg):
    reading = FlatRequest(Intent.REMIND, When(days=1), text=text, args=(arg,))
    memory = Memory(FlatRequest(Intent.REMIND, text=text, readings=(reading, reading)), "date")
    assert load_memory(dump_memory(memory)) == memory


def test_an_empty_memory_round_trips():
    assert load_memory(dump_memory(Memory())) == Memory()
