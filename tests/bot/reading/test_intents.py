from dataclasses import replace
from datetime import time

import pytest

from bot.model import FlatRequest, Intent, Problem, Repeat, When
from bot.reading import detect_language
from tests.bot.reading.reading import reading

TOMORROW = When(days=1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("/start@taqwim_bot", FlatRequest(Intent.START)),
        ("/nonsense", FlatRequest(Intent.NONE)),
        ("/today", FlatRequest(Intent.CONVERT, When())),
        ("/times tomorrow", FlatRequest(Intent.PRAYER_TIMES, TOMORROW)),
        ("/calendar hijri", FlatRequest(Intent.MONTH_CALENDAR, When("hijri", span="month"))),
        ("/timetable ramadan pdf", FlatRequest(Intent.TIMETABLE, When("hijri", month=9), topic="pdf")),
        ("/explain 10 Muharram 425 AH", FlatRequest(Intent.EXPLAIN, When("hijri", 425, 1, 10), topic="date")),
        ("/language urdu", FlatRequest(Intent.LANGUAGE, args=("ur",))),
        ("/settings Offset fajr ۲", FlatRequest(Intent.SETTINGS, topic="offset", args=("fajr", "2"))),
        ("/announce solar off", FlatRequest(Intent.ANNOUNCE, topic="off", args=("solar",))),
        ("/sighted PK undo", FlatRequest(Intent.SIGHTING, topic="undo", args=("PK",))),
        ("/notsighted pk", FlatRequest(Intent.SIGHTING, topic="not_sighted", args=("PK",))),
        ("/sighted 9 February 2027", FlatRequest(Intent.SIGHTING, When("gregorian", 2027, 2, 9), topic="sighted")),
        ("chand nazar aa gaya?", FlatRequest(Intent.MOON, topic="crescent")),
        ("will the moon be seen tonight", FlatRequest(Intent.MOON, When(), topic="crescent")),
        ("sehri and iftar times", FlatRequest(Intent.PRAYER_TIMES, prayer="sehri", topic="fasting")),
        ("شیعہ افطار کا وقت", FlatRequest(Intent.PRAYER_TIMES, prayer="iftar", args=("jafari",))),
        ("فجر 5:40 ظہر 12.15", FlatRequest(Intent.MATCH_MOSQUE, args=("fajr=5:40", "dhuhr=12:15"))),
        ("5:40 fajr 5:16 pm maghrib", FlatRequest(Intent.MATCH_MOSQUE, args=("fajr=5:40", "maghrib=17:16"))),
        ("Ramadan 2030", FlatRequest(Intent.OCCASION, When("gregorian", 2030), occasion="ramadan")),
        ("نوروز ۱۴۰۶", FlatRequest(Intent.OCCASION, When("solar_hijri", 1406), occasion="nowruz")),
        ("Ashura 1082", FlatRequest(Intent.OCCASION, When("hijri", 1082), occasion="ashura")),
        ("when was eid al fitr", FlatRequest(Intent.OCCASION, When("hijri", 1447), occasion="eid_al_fitr")),
        ("how many days until 25 December", FlatRequest(Intent.AGE, When("gregorian", None, 12, 25), topic="until")),
        ("a babylonian date", FlatRequest(Intent.CONVERT, problem=Problem.UNCONVERTIBLE)),
        ("السلام عليكم", FlatRequest(Intent.NONE, topic="greeting")),
        ("مرسی", FlatRequest(Intent.NONE, topic="thanks")),
        ("stop reminders", FlatRequest(Intent.STOP)),
        ("sehri ka reminder hata do", FlatRequest(Intent.REMINDERS)),
    ],
)
def test_reads_the_request(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "topic", "when"),
    [
        ("is this hijri year leap", "leap", When("hijri", span="year")),
        ("فروری 2028 میں کتنے دن ہیں", "month_length", When("gregorian", 2028, 2)),
        ("what weekday does 2027 start on", "first_weekday", When("gregorian", 2027)),
        ("which dates of Ramadan 1448 are Fridays", "weekday_dates", When("hijri", 1448, 9, weekday=4)),
        ("which years have the same calendar as 2027", "same_calendar", When("gregorian", 2027)),
        ("which years start on a Friday", "years_starting", When(span="year", weekday=4)),
        ("متى عيد الفصح 2027", "easter", When("gregorian", 2027)),
        ("عدد طلایی ۱۹۶۰", "cycles", When("gregorian", 1960)),
        ("متى اعتمدت روسيا التقويم الغريغوري", "adoption", None),
    ],
)
def test_chronology(text, topic, when):
    request = reading(text)
    assert (request.intent, request.topic, request.when) == (Intent.CHRONOLOGY, topic, when)


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("/remind daily 06:00", {"topic": "daily", "at": time(6)}),
        ("/remind maghrib 10", {"prayer": "maghrib", "minutes_before": 10}),
        ("ذكرني قبل المغرب بنص ساعة", {"prayer": "maghrib", "minutes_before": 30}),
        ("ذكرني بصيام الاثنين والخميس", {"topic": "fast", "args": ("monday", "thursday")}),
        ("ذكرني كل يوم الساعة 7 الصبح بالدواء", {"at": time(7), "repeat": Repeat.DAILY, "text": "الدواء"}),
        ("شام ساڑھے پانچ بجے یاد دلانا چائے", {"at": time(17, 30), "text": "چائے"}),
        ("kal 4 baje utha dena", {"when": TOMORROW, "at": time(4)}),
        ("remind me to call mom tomorrow at 5", {"when": TOMORROW, "at": time(17), "text": "call mom"}),
        (
            "remind me in 20 minutes: <b>Ali's</b> cake 🎂",
            {"when": When(), "at": time(12, 20), "text": "<b>Ali's</b> cake 🎂"},
        ),
        ("remind me at 5pm to prepare for Friday's meeting", {"at": time(17), "text": "prepare for Friday's meeting"}),
        (
            "remind me every 1 Ramadan to pay zakat",
            {"when": When("hijri", None, 9, 1), "repeat": Repeat.YEARLY, "text": "pay zakat"},
        ),
        ("remind me on the 15th of every month", {"when": When("gregorian", day=15), "repeat": Repeat.MONTHLY}),
        ("remind me 2 days before ramadan", {"when": When(days=-2, occasion="ramadan")}),
        ("remind me at 9 to send the weekly report", {"at": time(9), "text": "send the weekly report"}),
        ("remind me at 9 to study Hebrew", {"at": time(9), "text": "study Hebrew"}),
        ("/remind monday fast", {"topic": "fast", "args": ("monday",)}),
        ("remind me at 25:00", {"problem": Problem.BAD_TIME}),
    ],
)
def test_reminders(text, fields):
    assert reading(text) == FlatRequest(Intent.REMIND, **fields)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "May",
            "we may need 5 more",
            "Isha is coming at 5",
            "see you tomorrow",
            "eid mubarak",
            "Julian scored 2 goals",
        ),
        *("رمضان بھائی کب آئیں گے", "قبلہ والد صاحب تشریف لائے", "افطار کی دعا", "safar 5 ghante ka tha"),
        *("ابغى ابيع نيسان 2015", "متى مباراة الهلال", "العشاء جاهز", "بهمن اومد", "اسد ۱۵ هزار افغانی قرضدار است"),
    ],
)
def test_no_request(text):
    assert reading(text) == FlatRequest(Intent.NONE)


def test_follow_ups_change_only_what_they_say():
    last = reading("fajr in Lahore")
    assert reading("and tomorrow?", last=last) == replace(last, when=TOMORROW)
    assert reading("and isha?", last=last) == replace(last, prayer="isha")
    assert reading("in Karachi", last=last) == reading("fajr in Karachi")
    assert reading("وجدة؟", "ar", city="Riyadh", last=last).place.name == "Jeddah"
    assert reading("show the working", last=last) == replace(last, intent=Intent.EXPLAIN, topic="prayer_times")


def test_a_whole_date_is_a_new_question():
    assert reading("14 August 1947", last=reading("fajr in Lahore")) == reading("14 August 1947")


def test_a_bare_answer_completes_the_request():
    assert reading("Multan", last=FlatRequest(Intent.QIBLA), awaiting="place") == reading("qibla in Multan")
    assert reading("Multan").intent is Intent.NONE
    wish = FlatRequest(Intent.REMIND, text="call Ali")
    assert reading("7", last=wish, awaiting="time") == replace(wish, at=time(7))


@pytest.mark.parametrize(
    ("text", "so_far", "language"),
    [
        ("آج کیا تاریخ ہے", "en", "ur"),
        ("aaj ki hijri date", "en", "ur"),
        ("كم التاريخ اليوم", "fa", "ar"),
        ("امروز چندمه", "ar", "fa"),
        ("what is today's date", "ur", "en"),
        ("iftar time", "ur", None),
        ("Lahore", "ur", None),
        ("1403/1/15", "en", None),
        ("/times", "ar", None),
    ],
)
def test_detects_the_language(text, so_far, language):
    assert detect_language(text, so_far) == language


def test_arabic_script_is_never_answered_in_english():
    assert detect_language("عید الفطر", "en") in ("ur", "ar", "fa")
