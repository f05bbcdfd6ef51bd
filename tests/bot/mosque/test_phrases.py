"""Model-written statements of jamaat times, said in London on Monday 4 January 2027."""

from datetime import datetime

import pytest

from bot.meaning import mosque as asked
from bot.meaning.days import FASTS, Weekend, every
from bot.meaning.questions import DayTimes
from bot.meaning.reminders import Remind
from bot.model import Profile
from bot.model.almanac import Almanac
from bot.reading import Situation, read
from bot.resolving import Standpoint, resolve
from engine.days import date_of
from tests.bot.mosque.keeping import LONDON, MONDAY

SITUATION = Situation(Almanac(Profile(place=LONDON)), datetime.fromisoformat(MONDAY))
DAYS = {Weekend(): "weekend", FASTS: "ramadan", every(6): "sundays", every(5, 6): "sat+sun"}

SAID = {
    "Zuhr jamaat is at 1:30": "dhuhr 1:30",
    "zuhr jamaat 1.30": "dhuhr 1:30",
    "Our Asr iqamah is 4pm": "asr 4:00",
    "Isha jamaat is now at half past seven": "isha 7:30",
    "jamaat for fajr is at 6:45 am every day": "fajr 6:45",
    "set isha iqamah to 8:15": "isha 8:15",
    "/mosque isha jamaat 20:00": "isha 20:00",
    "we pray Isha at 8 in our masjid": "isha 8:00",
    "iqamah is 20 minutes after the adhan": "all +20",
    "At my masjid the Maghrib iqamah is 10 minutes after the adhan": "maghrib +10",
    "Maghrib jamaat is right after the adhan": "maghrib +0",
    "Zuhr and Asr iqamah are 15 mins after azan": "dhuhr +15; asr +15",
    "iqamah is 20 minutes after adhan, Maghrib 5 minutes after": "all +20; maghrib +5",
    "Fajr jamaat is 30 minutes before sunrise": "fajr -30",
    "Isha jamaat is half an hour after Isha": "isha +30",
    "from Friday, Isha at 8": "isha 8:00; since 01-08",
    "Isha jamaat will be 7:45 starting next Monday": "isha 7:45; since 01-11",
    "from 1 February Fajr jamaat is 6:30 until 20 February": "fajr 6:30; since 02-01; until 02-20",
    "Asr jamaat at 3:30 from tomorrow onwards": "asr 3:30; since 01-05",
    "Isha jamaat tomorrow is at 9": "isha 9:00; on 01-05",
    "Isha jamaat is at 8:30 on weekends": "isha 8:30; weekend",
    "Zuhr jamaat is at 2 on Sundays": "dhuhr 2:00; sundays",
    "in Ramadan Isha jamaat is at 8:30": "isha 8:30; ramadan",
    "Isha jamaat has moved from 7:45 to 8": "isha 8:00",
    "Isha jamaat is at 8, not 7:45": "isha 8:00",
    "Isha jamaat at 8 instead of 7:45": "isha 8:00",
    "Isha adhan 7:30, iqamah 7:45": "isha 7:45",
    "jamaat times: Fajr 6:30, Asr 4, Isha 8, Jumuah 1:15": "fajr 6:30; asr 4:00; isha 8:00; jumuah 1:15",
    "Jumu'ah is at 1:30": "jumuah 1:30",
    "Jummah is at 1:15 and 2:15": "jumuah 1:15 2:15",
    "Friday prayer is at 12:30, 1:30 and 2:30": "jumuah 12:30 1:30 2:30",
    "we have two jumuahs, at 12:30 and 1:30": "jumuah 12:30 1:30",
    "first jumuah 12:30, second jumuah 1:30": "jumuah 12:30 #1; jumuah 1:30 #2",
    "the second Jummah is at 2": "jumuah 2:00 #2",
    "Jumuah khutbah 1:00, salah 1:30": "jumuah 1:30",
    "Jumuah khutbah at 1 and 2": "jumuah 1:00 2:00",
    "Isha jamaat 7:45, adhan 7:30": "isha 7:45",
    "no, Isha jamaat is at 8": "isha 8:00",
    "jamaats: Zuhr 1, Maghrib +5, Isha 7:30": "dhuhr 1:00; maghrib +5; isha 7:30",
    "Maghrib iqamah is at sunset": "maghrib +0",
    "Maghrib jamaat 5 mins after sunset": "maghrib +5",
    "iqamah is 15 minutes after the adhan, except Maghrib 5": "all +15; maghrib +5",
    "Eid salah 8am and 9:30am": "eid 8:00 9:30",
    "جمعہ ڈیڑھ بجے ہوتا ہے": "jumuah 1:30",
    "ظہر کی جماعت سوا بجے ہے": "dhuhr 1:15",
    "اتوار کو ظہر کی جماعت دو بجے ہوتی ہے": "dhuhr 2:00; sundays",
    "عشاء 7:30 بجے اذان اور 7:45 بجے جماعت": "isha 7:45",
    "الإقامة بعد الأذان: الفجر 25 دقيقة، الظهر 20، المغرب 10": "fajr +25; dhuhr +20; maghrib +10",
    "خطبة الجمعة 12 والصلاة 12:30": "jumuah 12:30",
    "الجمعة عندنا الساعة 12 وربع": "jumuah 12:15",
    "صلاة العيد بعد الشروق بربع ساعة": "eid +15",
    "خلي اقامة العصر الساعة 3:15": "asr 3:15",
    "جماعت ظهر رو بذار ساعت ۱۲:۳۰": "dhuhr 12:30",
    "Tarawih is at 8:30": "tarawih 8:30",
    "taraweeh starts 20 minutes after Isha": "tarawih +20",
    "Eid prayer is at 8:30": "eid 8:30",
    "Eid al-Adha prayer is at 7 and 8:30": "eid 7:00 8:30; on 05-17",
    "ظہر کی جماعت 1:30 بجے ہے": "dhuhr 1:30",
    "ہمارے محلے کی مسجد میں عشاء کی جماعت پونے آٹھ بجے کھڑی ہوتی ہے": "isha 7:45",
    "ظہر کی جماعت ڈیڑھ بجے ہوتی ہے": "dhuhr 1:30",
    "جمعہ سے عشاء 8 بجے ہوگی": "isha 8:00; since 01-08",
    "کل سے فجر کی جماعت ساڑھے چھ بجے ہوگی": "fajr 6:30; since 01-05",
    "جماعت اذان کے 15 منٹ بعد ہوتی ہے": "all +15",
    "مغرب کی جماعت اذان کے فوراً بعد ہوتی ہے": "maghrib +0",
    "عشاء کی جماعت 7:45 کے بجائے 8 بجے ہوگی": "isha 8:00",
    "جمعہ کی نماز 1:30 بجے ہے": "jumuah 1:30",
    "تراویح 8:30 بجے ہے": "tarawih 8:30",
    "عید کی نماز 8:30 بجے ہے": "eid 8:30",
    "hamari masjid mai zohar ki jamaat sawa 1 baje hoti hai": "dhuhr 1:15",
    "isha ki jamat 8 baje hai": "isha 8:00",
    "الإقامة بعد الأذان بعشرين دقيقة": "all +20",
    "مسجد حينا يقيمون العشاء بعد الاذان بعشرين دقيقة": "isha +20",
    "بين الأذان والإقامة 20 دقيقة": "all +20",
    "پہلا جمعہ 1 بجے اور دوسرا جمعہ 2 بجے": "jumuah 1:00 #1; jumuah 2:00 #2",
    "نماز عید فطر ساعت ۷ صبح برگزار می‌شود": "eid 7:00; on 03-10",
    "إقامة الظهر الساعة 1:30": "dhuhr 1:30",
    "إقامة الفجر بعد الأذان بنصف ساعة": "fajr +30",
    "إقامة المغرب بعد الأذان مباشرة": "maghrib +0",
    "من يوم الجمعة إقامة العشاء الساعة 8": "isha 8:00; since 01-08",
    "ابتداء من الغد صلاة العشاء الساعة الثامنة": "isha 8:00; since 01-05",
    "صلاة الجمعة الساعة 1:30": "jumuah 1:30",
    "صلاة الجمعة عندنا الساعة وحدة ونص": "jumuah 1:30",
    "صلاة التراويح الساعة 8:30": "tarawih 8:30",
    "صلاة العيد الساعة 7:30": "eid 7:30",
    "جماعت ظهر ساعت 12:45 است": "dhuhr 12:45",
    "نماز جماعت ظهر مسجدمون ساعت ۱۲:۴۵ شروع میشه": "dhuhr 12:45",
    "از جمعه نماز جماعت عشا ساعت ۸ برگزار میشه": "isha 8:00; since 01-08",
    "نماز جماعت ده دقیقه بعد از اذان است": "all +10",
    "نماز جماعت صبح ساعت ۶ و نیم است": "fajr 6:30",
    "نماز جمعه ساعت 12:45 است": "jumuah 12:45",
    "نماز تراویح ساعت 8:30 است": "tarawih 8:30",
    "نماز عید ساعت 8 است": "eid 8:00",
}
NOT_SAID = [
    *("is Isha jamaat at 8", "Isha jamaat at 8?", "Isha jamaat was at 8", "I missed Isha jamaat at 8"),
    *("Friday at 1:30", "jumma 1 January", "عشاء کی جماعت کے دس منٹ بعد"),
    *("remind me of Isha jamaat at 8", "Jumuah is at 1:30, tell me 40 minutes before", "Isha jamaat is not at 8"),
    *("10 minutes after Isha jamaat", "Isha jamaat in Leeds is at 8", "Isha jamaat is at 8 or 8:30", "isha 8:00"),
    *("tarawih is 15 minutes after Isha jamaat", "Isha jamaat is 10 minutes before Isha", "tarawih is 20 rakats"),
    *("meeting after jumuah at 3", "tarawih 20", "Isha jamaat 25 December", "dinner after Isha jamaat at 9"),
    *("Isha jamaat is at 8 except on Sundays", "Maghrib jamaat is 10 minutes after Asr", "fajr 5:40 asr 3:45"),
    *("کیا عشاء کی جماعت 8 بجے ہے", "عشاء کی جماعت سے دس منٹ پہلے", "جمعہ کو 2 بجے", "هل إقامة العشاء الساعة 8"),
    *("بعد صلاة الجمعة بنصف ساعة", "ده دقیقه بعد از نماز جماعت", "جمعه ساعت ۵"),
    *("شاید عشاء کی جماعت آٹھ بجے ہے", "Isha jamaat around 8", "إقامة العشاء حوالي الساعة 8"),
    *("Isha jamaat is at 8 right", "isha jamaat is at 8 isn't it", "عشاء کی جماعت آٹھ بجے ہے نا"),
    *("إقامة العشاء الساعة 8 صح", "no Isha jamaat at 8 today", "I will be there for Isha jamaat at 8"),
    *("Fajr iqamah is 20 minutes after adhan and Isha 10", "Isha jamaat at 8am", "Fajr jamaat at 6:30 pm"),
    *("Zuhr jamaat at 1, Sunday 2", "Isha adhan 7:30, Fajr jamaat 6:45", "جمعہ کی اذان ایک بجے ہوتی ہے"),
    *("عشاء کی جماعت 8 بجے سے پہلے ہے", "نماز جماعت عشا ساعت هفت و ده", "my Isha jamaat is at 8, yours is at 9"),
]  # fmt: skip


def summary(order):
    parts = []
    for given in order.times:
        at = [f"{at.hour}:{at.minute:02}" for at in given.at] or [f"{given.after_min:+}"]
        parts.append(" ".join([given.congregation or "all", *at, *([f"#{given.number}"] if given.number else [])]))
    standpoint = Standpoint(SITUATION.almanac, SITUATION.today, SITUATION.now)
    for name in ("since", "until", "on"):
        if when := getattr(order, name):
            parts.append(f"{name} {date_of(resolve(when, standpoint).jdn):%m-%d}")
    return "; ".join([*parts, *([DAYS[order.days]] if order.days else [])])


@pytest.mark.parametrize(("text", "meant"), SAID.items())
def test_a_statement_is_read_whole(text, meant):
    order = read(text, SITUATION)
    assert (summary(order) if isinstance(order, asked.SetJamaats) else order) == meant


@pytest.mark.parametrize("text", NOT_SAID)
def test_nothing_else_saves_a_jamaat(text):
    assert "SetJamaats" not in repr(read(text, SITUATION))


@pytest.mark.parametrize(
    ("texts", "order"),
    [
        (("send me the mosque link", "مسجد کا لنک بھیجیں", "رابط المسجد", "لینک مسجد"), asked.ShareMosque()),
        (("unfollow the mosque", "یہ مسجد چھوڑ دیں", "إلغاء متابعة المسجد", "ترک مسجد"), asked.LeaveMosque()),
        (("delete our timetable", "نقشہ ہٹا دیں", "احذف جدول المسجد", "جدول مسجد را حذف کن"), asked.RemoveTable()),
        (("remove my mosque", "مسجد ہٹا دو", "احذف المسجد", "مسجد را حذف کن"), asked.RemoveMosque()),
        (("remove the Isha jamaat time", "/mosque remove isha jamaat"), asked.RemoveJamaat(asked.Congregation.ISHA)),
    ],
)
def test_orders_about_the_mosque(texts, order):
    assert [read(text, SITUATION) for text in texts] == [order] * len(texts)


@pytest.mark.parametrize(
    "text",
    ["jamaat times", "what are the iqamah times tomorrow", "جماعت کے اوقات", "أوقات الإقامة", "ساعت‌های نماز جماعت"],
)
def test_jamaat_times_in_the_plural_are_the_whole_days(text):
    assert isinstance(read(text, SITUATION), DayTimes)


def test_a_reminder_that_states_a_jamaat_time_is_still_a_reminder():
    assert isinstance(read("Isha jamaat is at 8, tell me 10 minutes before every day", SITUATION), Remind)
