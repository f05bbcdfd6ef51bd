from dataclasses import replace
from datetime import time

import pytest

from bot.meaning import Intent
from bot.meaning.chat import Start
from bot.meaning.days import EVERY_DAY, During, InCalendar, every
from bot.meaning.moments import NOW, At, Clock, Offset, Sign
from bot.meaning.months import Announcements, ChooseFirstDay, RecordMonth, Report, WithdrawMonth
from bot.meaning.mosque import BoardTime, MatchBoard
from bot.meaning.questions import DayTimes, Interval, Several, WhatTime, Where, WhichDay
from bot.meaning.reminders import BareHour, Remind, Remove, Target, Topic
from bot.meaning.settings import BadSetting, OffsetPrayer, Save, SetLanguage
from bot.meaning.subjects import Chronology, Explain, Fact, MonthCalendar, Moon, Phase, Timetable, Worked
from bot.meaning.unclear import Courtesy, NotOurs, Problem, Unreadable
from bot.meaning.when import TODAY, Dated, Lean, Length, Named, Shifted, Unit, Whole, days_from_today
from bot.reading import detect_language
from engine.calendars import GREGORIAN
from tests.bot.reading.reading import answer, reading

TOMORROW = days_from_today(1)
FAJR_BOARD = BoardTime(Sign.FAJR, time(5, 40))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("/start@taqwim_bot", Start()),
        ("/nonsense", NotOurs()),
        ("/today", WhichDay()),
        ("/times tomorrow", DayTimes(TOMORROW)),
        ("/calendar hijri", MonthCalendar(Whole(Unit.MONTH, 0, "hijri"))),
        ("/timetable ramadan pdf", Timetable(Dated("hijri", month=9), pdf=True)),
        ("/explain 10 Muharram 425 AH", Explain(Worked.DATE, Dated("hijri", 425, 1, 10))),
        ("/language urdu", SetLanguage("ur")),
        ("/settings Offsets fajr ۲", Save((OffsetPrayer("fajr", 2),))),
        ("/settings Offset fajr ۲", BadSetting()),
        ("/announce solar off", Announcements(on=False, is_solar=True)),
        ("/sighted PK undo", WithdrawMonth(authority="PK")),
        ("/notsighted pk", RecordMonth(Report.NOT_SIGHTED, authority="PK")),
        ("/sighted 11 December 2026", RecordMonth(Report.FIRST_DAY, GREGORIAN.to_jdn(2026, 12, 11))),
        ("/sighted 9 February 2027", ChooseFirstDay(after_bad_date=True)),  # too far ahead to have been seen
        ("chand nazar aa gaya?", Moon(phase=Phase.CRESCENT)),
        ("will the moon be seen tonight", Moon(TODAY, Phase.CRESCENT)),
        ("sehri and iftar times", Several((WhatTime(At(Sign.SEHRI)), WhatTime(At(Sign.IFTAR))))),
        ("شیعہ افطار کا وقت", WhatTime(At(Sign.IFTAR), school="jafari")),
        ("فجر 5:40 ظہر 12.15", MatchBoard((FAJR_BOARD, BoardTime(Sign.DHUHR, time(12, 15))))),
        # A board's hours are matched to the nearer half of the day.
        ("5:40 fajr 5:16 pm maghrib", MatchBoard((FAJR_BOARD, BoardTime(Sign.MAGHRIB, time(5, 16))))),
        ("Ramadan 2030", WhichDay(Named("ramadan", Dated("gregorian", 2030)))),
        ("نوروز ۱۴۰۶", WhichDay(Named("nowruz", Dated("solar_hijri", 1406)))),
        ("Ashura 1082", WhichDay(Named("ashura", Dated("hijri", 1082)))),
        ("when was eid al fitr", WhichDay(Named("eid_al_fitr", lean=Lean.PAST))),
        (
            "how many days until 25 December",
            Interval(TODAY, Dated("gregorian", None, 12, 25, lean=Lean.AHEAD), Unit.DAY),
        ),
        ("a babylonian date", Unreadable(Problem.UNCONVERTIBLE, Intent.CONVERT)),
        ("السلام عليكم", NotOurs(Courtesy.GREETING)),
        ("مرسی", NotOurs(Courtesy.THANKS)),
        ("eid mubarak", NotOurs(Courtesy.BLESSING)),
        ("stop reminders", Remove(Target(every=True))),
        ("sehri ka reminder hata do", Remove(Target(times=(At(Sign.SEHRI),), name="sehri", is_named=True))),
    ],
)
def test_reads_the_request(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("is this hijri year leap", Chronology(Fact.LEAP, Whole(Unit.YEAR, 0, "hijri"))),
        ("فروری 2028 میں کتنے دن ہیں", Chronology(Fact.MONTH_LENGTH, Dated("gregorian", 2028, 2))),
        ("what weekday does 2027 start on", Chronology(Fact.FIRST_WEEKDAY, Dated("gregorian", 2027))),
        ("which dates of Ramadan 1448 are Fridays", Chronology(Fact.WEEKDAY_DATES, Dated("hijri", 1448, 9), weekday=4)),
        ("which years have the same calendar as 2027", Chronology(Fact.SAME_CALENDAR, Dated("gregorian", 2027))),
        ("which years start on a Friday", Chronology(Fact.YEARS_STARTING, weekday=4)),
        ("متى عيد الفصح 2027", Chronology(Fact.EASTER, Dated("gregorian", 2027))),
        ("عدد طلایی ۱۹۶۰", Chronology(Fact.CYCLES, Dated("gregorian", 1960))),
        ("متى اعتمدت روسيا التقويم الغريغوري", Chronology(Fact.ADOPTION, where=Where(country="RU"))),
    ],
)
def test_chronology(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("/remind daily 06:00", Remind((Clock(time(6)),), EVERY_DAY, topic=Topic.TIMES)),
        ("/remind maghrib 10", Remind((Offset(At(Sign.MAGHRIB), -10),))),
        ("ذكرني قبل المغرب بنص ساعة", Remind((Offset(At(Sign.MAGHRIB), -30),))),
        ("ذكرني بصيام الاثنين والخميس", Remind(days=every(0, 3), topic=Topic.FAST)),
        ("ذكرني كل يوم الساعة 7 الصبح بالدواء", Remind((Clock(time(7)),), EVERY_DAY, text="الدواء")),
        ("شام ساڑھے پانچ بجے یاد دلانا چائے", Remind((Clock(time(17, 30)),), text="چائے")),
        ("kal 4 baje utha dena", Remind((BareHour(time(4)),), During(TOMORROW), wakes=True)),
        ("remind me to call mom tomorrow at 5", Remind((BareHour(time(5)),), During(TOMORROW), text="call mom")),
        ("remind me in 20 minutes: <b>Ali's</b> cake 🎂", Remind((Offset(NOW, 20),), text="<b>Ali's</b> cake 🎂")),
        (
            "remind me at 5pm to prepare for Friday's meeting",
            Remind((Clock(time(17)),), text="prepare for Friday's meeting"),
        ),
        ("remind me every 1 Ramadan to pay zakat", Remind(days=InCalendar("hijri", 1, 9), text="pay zakat")),
        ("remind me on the 15th of every month", Remind(days=InCalendar("gregorian", 15))),
        ("remind me 2 days before ramadan", Remind(days=During(Shifted(Named("ramadan"), Length(-2))))),
        ("remind me at 9 to send the weekly report", Remind((BareHour(time(9)),), text="send the weekly report")),
        ("remind me at 9 to study Hebrew", Remind((BareHour(time(9)),), text="study Hebrew")),
        ("/remind monday fast", Remind(days=every(0), topic=Topic.FAST)),
        ("remind me at 25:00", Unreadable(Problem.BAD_TIME, Intent.REMIND)),
    ],
)
def test_reminders(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        *(
            "May",
            "we may need 5 more",
            "Isha is coming at 5",
            "see you tomorrow",
            "Julian scored 2 goals",
        ),
        *("رمضان بھائی کب آئیں گے", "قبلہ والد صاحب تشریف لائے", "افطار کی دعا", "safar 5 ghante ka tha"),
        *("ابغى ابيع نيسان 2015", "متى مباراة الهلال", "العشاء جاهز", "بهمن اومد", "اسد ۱۵ هزار افغانی قرضدار است"),
    ],
)
def test_no_request(text):
    assert reading(text) == NotOurs()


def test_follow_ups_change_only_what_they_say():
    last = reading("fajr in Lahore")
    assert reading("and tomorrow?", last=last) == replace(last, moment=At(Sign.FAJR, TOMORROW))
    assert reading("and isha?", last=last) == replace(last, moment=At(Sign.ISHA))
    assert reading("in Karachi", last=last) == reading("fajr in Karachi")
    assert reading("وجدة؟", "ar", city="Riyadh", last=last).where.place.name == "Jeddah"
    assert reading("show the working", last=last) == Explain(Worked.PRAYER_TIMES, sign=Sign.FAJR, where=last.where)


def test_a_whole_date_is_a_new_question():
    assert reading("14 August 1947", last=reading("fajr in Lahore")) == reading("14 August 1947")


def test_a_bare_answer_completes_the_request():
    asked = answer("qibla in Xqzt", city="Lahore").memory
    assert reading("Multan", city="Lahore", last=asked.request, awaiting=asked.awaiting) == reading("qibla in Multan")
    assert reading("Multan") == NotOurs()
    wish = Remind(text="call Ali")
    assert reading("7", last=wish, awaiting="time") == replace(wish, times=(BareHour(time(7)),))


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
