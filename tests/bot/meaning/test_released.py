"""Buttons that the first release sent, letter for letter, and what a tap on each says now."""

import pytest

from bot.meaning.codec import decode
from bot.model import Status
from tests.bot.dialogue.asking import ask


@pytest.mark.parametrize(
    ("data", "part"),
    [
        ("convert;Wj2461445;Ghijri", "Monday 30 Sha'ban 1448 AH"),
        ("convert;Wcgregorian,y1947,m8,d14;Tall", "Julian day 2432412"),
        ("convert;Wcgregorian,y1917,m10,d25;CRU", "kept the Julian calendar"),
        ("convert;Wchijri,y1448,m9,d27;Tnight", "begins at Maghrib on Saturday 6 March 2027"),
        ("convert;Wchijri,y1448,m9", "9 February 2027 to 9 March 2027"),
        ("convert;WD1", "Tuesday 22 December 2026"),
        ("convert;Wcgregorian,y2027,m2,w4,n-1", "Friday 26 February 2027"),
        ("occasion;Oramadan", "Ramadan: expected on Tuesday 9 February 2027"),
        ("occasion;Wchijri,y1449;Oramadan", "Saturday 29 January 2028"),
        ("occasion;Wchijri,y1448,Y1;Oramadan", "Saturday 29 January 2028"),
        ("occasion;Wchijri,y1448;CSA;Oeid_al_fitr", "Tuesday 9 March 2027"),
        ("occasion", "Coming occasions"),
        ("age;Wcgregorian,y1994,m6,d16", "32 years, 6 months and 5 days"),
        ("age;Wcgregorian,m12,d25;Tuntil", "4 days until Friday 25 December"),
        ("age;Wcgregorian,y2024,m1,d1;Scgregorian,y2024,m3,d1;Tbetween", "60 days"),
        ("prayer_times", "Prayer times in Lahore"),
        ("prayer_times;Wj2461397;Pmaghrib", "Maghrib: 17:04 — Lahore, tomorrow"),
        ("prayer_times;Wj2461396;Tmore", "Last third of the night"),
        ("prayer_times;Wj2461396;Tdisliked", "Disliked times for prayer"),
        ("prayer_times;Wj2461396;Tfasting", "sehri ends at 05:28, iftar is at 17:06"),
        ("prayer_times;Wj2461396;Pfajr;Tends", "Fajr lasts until Sunrise: 06:57"),
        ("prayer_times;Wj2461396;Tzawal", "Zawal: "),
        ("prayer_times;Wj2461396;Pfajr;Aisna", "Method: ISNA"),
        ("prayer_times;Wj2461400;Pdhuhr;Tcongregation", "Dhuhr: 12:04"),
        ("chronology;Wcgregorian,y2028;Tleap", "2028 is a leap year"),
        ("chronology;Wcgregorian,y2027,m1,w0;Tweekday_dates", "4, 11, 18, 25"),
        ("chronology;Wchijri;Tyear_length", "1448 AH"),
        ("chronology;Wcjulian;Teaster;Ajulian", "2 May 2027"),
        ("explain;Wchijri,y1082,m6,d22;Tdate", "383240 + 227014 = 610254"),
        ("explain;Wj2461396;Tprayer_times", "The half-sum rule"),
    ],
)
def test_a_button_still_gives_its_answer(data, part):
    reply = ask(decode(data))
    assert (reply.status, part in reply.text) == (Status.OK, True), reply.text
    assert reply.facts["intent"] == data.partition(";")[0]


@pytest.mark.parametrize("intent", ["prayer_times", "chronology", "explain", "moon", "timetable", "ics"])
def test_a_topic_that_no_button_carried_is_refused(intent):
    assert decode(f"{intent};Taltered") is None
