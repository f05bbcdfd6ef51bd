from datetime import time
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.meaning.codec import decode, encode, read_tree, write_tree
from bot.meaning.moments import At, Clock, Offset, Sign
from bot.meaning.node import Node, Request
from bot.meaning.questions import WhatTime, Where, WhichDay
from bot.meaning.reminders import Remind, Topic
from bot.meaning.settings import OffsetPrayer, Save, Then
from bot.meaning.subjects import Explain, MonthCalendar, Moon, Qibla, Timetable
from bot.meaning.unclear import UnknownPlace
from bot.meaning.when import LAST, TODAY, Dated, Length, Named, On, Shifted, When
from bot.model import Memory
from bot.model.memory import dump_memory, load_memory
from engine.places import find_cities
from tests.bot.meaning.generating import tree

LAHORE = find_cities("Lahore")[0].place
# Buttons that have been sent stay in people's chats: these strings must keep their meaning.
RELEASED = {
    "convert;Wj2461445;Ghijri": WhichDay(On(2461445), ("hijri",)),
    "convert;W": WhichDay(),
    "explain;Wchijri,y1448,m9,d-1": Explain(when=Dated("hijri", 1448, 9, LAST)),
    "prayer_times;L1172451;Pmaghrib": WhatTime(At(Sign.MAGHRIB), where=Where(LAHORE)),
    "month_calendar;Groman": MonthCalendar(),
    "moon;Wcgregorian,y2025;Oeid_al_adha": Moon(Named("eid_al_adha", Dated("gregorian", 2025))),
    "timetable;Psehri;Tpdf": Timetable(fasting=True, pdf=True),
    "remind;Tdaily;H0000;Rdaily": Remind((Clock(time(0)),), topic=Topic.TIMES),
    "remind;Pfajr;B0": Remind((Offset(At(Sign.FAJR), 0),)),
    "settings;Toffsets;Aasr,-2": Save((OffsetPrayer("asr", -2),), Then.FULL_PAGE),
}


@pytest.mark.parametrize(("data", "request_"), RELEASED.items())
def test_buttons_keep_their_meaning(data, request_):
    assert decode(data) == request_
    assert decode(encode(request_)) == request_


@pytest.mark.parametrize(
    "data",
    ["", "nonsense", "convert;Z1", "convert;Wcklingon", "convert;Wjnan", "qibla;L91,0", "qibla;L1", "remind;H2500"],
)
def test_altered_data_is_no_request(data):
    assert decode(data) is None


@given(st.text(), st.text(min_size=1))
def test_any_words_survive_in_memory(text, name):
    memory = Memory(UnknownPlace(name, Remind(text=text), (Remind(text=name),)), "date")
    assert load_memory(dump_memory(memory)) == memory


def test_what_the_first_release_remembered_opens():
    assert load_memory("place\nqibla;CPK\nqibla;L1172451") == Memory(Qibla(where=Where(country="PK")), "place")
    assert load_memory("\nchoose;Aabc") == Memory()


def test_an_empty_memory_round_trips():
    assert load_memory(dump_memory(Memory())) == Memory()


TYPED = {
    "~?d": WhichDay(),
    "~?d(,j(2461445),(hijri))": WhichDay(On(2461445), ("hijri",)),
    "~?d(,+(t,l(3)))": WhichDay(Shifted(TODAY, Length(3))),
    "~?d(,n(ramadan,d(hijri,1449)))": WhichDay(Named("ramadan", Dated("hijri", 1449))),
    "~?t(@(1172451),,s(maghrib))": WhatTime(At(Sign.MAGHRIB), where=Where(LAHORE)),
}


@pytest.mark.parametrize(("data", "request_"), TYPED.items())
def test_trees_keep_their_spelling(data, request_):
    assert (decode(data), encode(request_)) == (request_, data)


def test_any_tree_reads_back_as_itself():
    random = Random(1)
    for _ in range(2000):
        node = tree(Node, random)
        written = write_tree(node)
        assert read_tree(written, Node) == node
        assert "\n" not in written


def test_a_tree_of_another_kind_is_refused():
    assert read_tree("~t", When) == TODAY
    assert read_tree("~t", Request) is None


@pytest.mark.parametrize(
    "data",
    [
        "~",
        "~?d(",
        "~?d(,t,,,,,)",
        "~?d(,s(fajr))",
        "~?d(,t,(klingon))",
        "~?d(,w(7))",
        "~?d(,jd(nan))",
        f"~?d(,j({10**30}))",
        "~?t(,,h(2500))",
        "~?t(@(91/0))",
        "~&&((?d))",
        "~?d(," + "e(" * 2000 + "t" + ")" * 2001,
        "@1:@2:~?d",
    ],
)
def test_an_altered_tree_is_no_request(data):
    assert decode(data) is None


def test_a_button_that_is_altered_at_random_is_refused_or_is_another_request():
    random, kept = Random(2), 0
    for _ in range(4000):
        data = random.choice([encode(tree(Request, random, depth=2)), *RELEASED])
        at = random.randrange(len(data))
        request = decode(data[:at] + random.choice(["", *"(),;~@%-.:/09eé", data[at:]]) + data[at + 1 :])
        assert request is None or isinstance(request, Request)
        kept += request is not None
    assert 100 < kept < 3900
