"""Model-written orders about settings, and messages that only look like one."""

import pytest

from bot.meaning.reminders import ListReminders
from bot.meaning.settings import (
    Choose,
    DateIsOff,
    FollowSchool,
    OffsetPrayer,
    Save,
    School,
    SetAngles,
    SetFigure,
    SetLanguage,
    SetPlace,
    Setting,
    SettingsMenu,
    ShowCalendars,
)
from bot.meaning.unclear import UnknownPlace
from tests.bot.reading.reading import reading

HANAFI, STANDARD, JAFARI = (FollowSchool(school) for school in (School.HANAFI, School.STANDARD, School.JAFARI))
ORDERS = {
    Save((HANAFI,)): """
        I am Hanafi | we're Sunni Hanafi | my madhab is hanafi | I'm Hanafi, so stick to the later Asr from now on
        میں حنفی ہوں | hum hanafi hain | أنا حنفي | مذهبي حنفي | من حنفی هستم | من حنفی‌ام""",
    Save((STANDARD,)): """
        we are Ahl-e-Hadith | I'm Shafi'i, not Hanafi | I follow the Maliki school | ہم اہل حدیث ہیں
        میں حنفی نہیں، شافعی ہوں | hum ahle hadees hain | نحن على المذهب المالكي | ما شافعی هستیم""",
    Save((JAFARI,)): """
        I am Shia | use the Jafari times | please switch to shia prayer times | ہم شیعہ ہیں | main shia hun
        فقہ جعفریہ کے اوقات رکھیں | أنا شيعي | اعتمد المذهب الجعفري | من شیعه‌ام""",
    Save((Choose(Setting.ASR, "hanafi"),)): "use the later Asr | set asr to hanafi | اعتمد العصر الحنفي",
    Save((Choose(Setting.METHOD, "isna"),)): "use ISNA | change the method to ISNA | can you switch to ISNA please?",
    Save((Choose(Setting.METHOD, "umm_al_qura"),)): "use umm al-qura for prayer times | اعتمد طريقة أم القرى",
    Save((Choose(Setting.METHOD, "egypt"),)): "use the Egyptian method | استخدم حساب الهيئة المصرية",
    Save((SetAngles(15, 15),)): "use 15 degrees for fajr and isha",
    Save((SetAngles(16.5, 15),)): "set isha to 15 degrees and fajr to 16.5",
    Save((Choose(Setting.HOURS, "24"),)): """
        24-hour clock | use 24h time | show times in 24 hour format please | I prefer military time
        وقت 24 گھنٹے والا کر دیں | 24 ghante wala format rakho | خلي الوقت بنظام 24 ساعة
        من الآن اكتب المواقيت بنظام ٢٤ ساعة | ساعت رو ۲۴ ساعته نشون بده""",
    Save(
        (Choose(Setting.HOURS, "12"),)
    ): "use am/pm | 12 hour clock, not 24 hour | نظام ١٢ ساعة | ساعت‌ها ۱۲ ساعته باشه",
    Save((Choose(Setting.DIGITS, "latin"),)): """
        use western digits | انگریزی ہندسے استعمال کریں | اكتب الأرقام بالإنجليزي | اعداد رو انگلیسی بنویس""",
    Save((ShowCalendars(("solar_hijri",), shown=False),)): """
        hide the Iranian date | I don't want the Persian calendar | stop showing the solar date | ایرانی تاریخ ہٹا دیں
        شمسی تاریخ نہ دکھائیں | اخفي التاريخ الشمسي | لا تعرض التاريخ الإيراني | تاریخ شمسی رو نشون نده""",
    Save((ShowCalendars(("solar_hijri",)),)): """
        always show the Iranian date | add the Persian calendar | شمسی تاریخ بھی دکھایا کریں | أضف التاريخ الشمسي
        همیشه تاریخ شمسی رو هم بنویس""",
    Save((Choose(Setting.HIJRI, "SA"),)): """
        we follow Saudi | we follow Saudi Arabia for Eid | use the Saudi moon sighting | نتبع السعودية في رؤية الهلال
        ہم سعودی عرب کے چاند پر چلتے ہیں | ما از عربستان پیروی می‌کنیم""",
    Save((Choose(Setting.HIJRI, "EG"),)): """
        we follow Egypt's moon sighting | ہم مصر کے چاند پر چلتے ہیں | نتبع رؤية مصر
        ما از رؤیت هلال مصر پیروی می‌کنیم""",
    Save((Choose(Setting.HIJRI, "local"),)): "we go by local moon sighting | نتبع الرؤية المحلية",
    Save((Choose(Setting.HIJRI, "umm_al_qura"),)): "use the Umm al-Qura calendar | اعتمد تقويم أم القرى",
    Save((OffsetPrayer("maghrib", 3, further=True),)): """
        add 3 minutes to Maghrib | make maghrib 3 minutes later | مغرب کا وقت 3 منٹ آگے کر دیں | أخر المغرب 3 دقائق
        اذان مغرب رو ۳ دقیقه دیرتر کن""",
    Save((OffsetPrayer("fajr", -5, further=True),)): "set Fajr 5 minutes earlier | قدم الفجر 5 دقائق",
    Save((SetFigure(Setting.PRECAUTION, 2),)): "add 2 minutes precaution to sehri and iftar | 2 منٹ احتیاط رکھیں",
    Save((HANAFI, Choose(Setting.HOURS, "24"))): "I'm Hanafi and I prefer the 24-hour clock",
    SetLanguage("ur"): "please speak Urdu with me | reply in Urdu from now on | اردو میں بات کریں | urdu mein jawab do",
    SetLanguage("en"): "I don't understand Urdu, speak English | تكلم إنجليزي | انگلیسی جواب بده",
    SettingsMenu(Setting.ASR): "change the asr method | I am not Hanafi",
    SettingsMenu(Setting.DIGITS): "use Arabic numerals",
    SettingsMenu(Setting.HOURS): "change the time format",
    DateIsOff(): """
        our date is a day behind | your Hijri date is one day ahead | the islamic date is off by a day
        ہماری تاریخ ایک دن پیچھے ہے | chand ki tareekh ek din aage hai | التاريخ الهجري عندنا متأخر يوم
        تاریخ قمری یک روز جلوتره""",
}
MOVES = {
    "Tabriz": "I have moved to Tabriz | اسباب‌کشی کردیم تبریز | ما دیگه تهران نیستیم، اومدیم تبریز",
    "Leeds": "we moved from London to Leeds last week | I'm living in Leeds now | change my city to Leeds",
    "Multan": "ہم ملتان شفٹ ہو گئے ہیں | hum lahore se multan shift ho gaye hain | آئندہ ملتان کے اوقات بتائیں",
    "Bradford": """
        started uni in Bradford so that's home now, update my location | my new city is Bradford | switch me to Bradford
        I got a job in Bradford and moved here last week | I no longer live in London, I'm based in Bradford""",
    "Quetta": "میرا تبادلہ کوئٹہ ہو گیا ہے، میرا شہر بدل دیں | ہم کراچی چھوڑ کر کوئٹہ آ گئے ہیں",
    "Yazd": "من الان یزد زندگی می‌کنم | برای کار اومدم یزد و موندگار شدم",
    "Jeddah": "انتقلت إلى جدة | نقلنا من الرياض إلى جدة | always give me the times for Jeddah",
}
NO_ORDERS = """
    hanafi asr | jafari iftar today | I'm Hanafi, when is Asr? | use jafari for tomorrow's iftar | my friend is Shia
    are you Shia | they were Shia | I know she is Hanafi
    I am a Shia looking for a flat | can a Hanafi pray behind a Shafi imam | what is the ISNA method
    fajr at 15 degrees | what time is it in 24 hours | 24 hours from now | the shop is open 24 hours
    show the Iranian date | what is the Persian date | 5 March in the Persian calendar | remove it from my calendar
    when does Saudi Arabia start Ramadan | was the moon seen in Saudi | follow me to Egypt | 3 minutes after Maghrib
    remind me 3 minutes later than Maghrib | is Maghrib 3 minutes later tomorrow | my brother moved to Dubai
    I moved the meeting to London | we are moving to Leeds next month | prayer times in Leeds
    I always wanted to see Cairo
    why is your date a day behind | the date one day later | how do you say hello in Urdu
    translate this answer to Arabic
    میرا دوست شیعہ ہے | حنفی عصر کب ہے | وہ کراچی چلا گیا | ہم کل ملتان جا رہے ہیں | شمسی تاریخ بتائیں | ہم بازار گئے
    متى العصر الحنفي | أخي انتقل إلى جدة | التاريخ الشمسي اليوم | بعد 24 ساعة | نقلت الاجتماع إلى جدة
    send the Fajr message 10 minutes later from now on | از این به بعد پیام اذان صبح رو ۱۰ دقیقه دیرتر بفرست
    I live for the weekend in London | my wife is moving to Leeds | I live in Leeds, prayer times please
    I am Hanafi, is it Asr yet | did we fast with Saudi Arabia last year | ہم پچھلے ہفتے کراچی گئے تھے
    أنا في الطريق إلى جدة
    my sister lives in Leeds | I used to live in Leeds | I might move to Leeds | أخوي ساكن في جدة | دو روز اومدم یزد
    I am in London for the weekend | I went to Leeds
    تاریخ شمسی امروز | دوستم رفته تبریز | دیروز رفتیم تبریز | عصر حنفی کیه | ۲۴ ساعت دیگه"""


def each(listed):
    return [text.strip() for line in listed.strip().splitlines() for text in line.split("|")]


@pytest.mark.parametrize(
    ("text", "order"), [(text, order) for order, listed in ORDERS.items() for text in each(listed)]
)
def test_orders(text, order):
    assert reading(text, city="Lahore") == order


@pytest.mark.parametrize(("text", "city"), [(text, city) for city, listed in MOVES.items() for text in each(listed)])
def test_moves(text, city):
    request = reading(text, city="Lahore")
    assert isinstance(request, SetPlace)
    assert (request.place.name, request.edits) == (city, ())


@pytest.mark.parametrize("text", each(NO_ORDERS))
def test_nothing_is_saved_on_a_guess(text):
    assert not isinstance(reading(text, city="Lahore"), Save | SetPlace | SetLanguage | DateIsOff)


def test_a_city_and_a_school_in_one_breath():
    request = reading("we moved to Leeds and we are Hanafi", city="Lahore")
    assert (request.place.name, request.edits) == ("Leeds", (HANAFI,))
    request = reading("Leeds, hanafi", last=SetPlace(), awaiting="place")
    assert (request.place.name, request.edits) == ("Leeds", (HANAFI,))


def test_a_move_to_an_unknown_village_or_a_country_asks():
    assert isinstance(reading("we have moved to Zzyxville", city="Lahore"), UnknownPlace)
    assert reading("I moved to Germany", city="Lahore") == SetPlace(country="DE")


def test_minutes_after_talk_of_reminders_are_no_offset():
    assert not isinstance(reading("make Fajr 10 minutes earlier", city="Lahore", last=ListReminders()), Save)
