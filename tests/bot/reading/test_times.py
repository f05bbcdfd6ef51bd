"""Questions about the times of a day, each beside the near miss that it must not be taken for."""

from datetime import time

import pytest

from bot.meaning.moments import NOW, At, Clock, EndOf, Sign
from bot.meaning.questions import HERE, HasCome, HowLong, InTime, Several, TimesQuestion, WhatTime
from bot.meaning.unclear import UnknownPlace, Which
from bot.meaning.when import TODAY, days_from_today
from tests.bot.reading.reading import reading

SEHRI, FAJR, ASR, MAGHRIB = At(Sign.SEHRI), At(Sign.FAJR), At(Sign.ASR), At(Sign.MAGHRIB)
IFTAR, ISHA, SUNRISE = At(Sign.IFTAR), At(Sign.ISHA), At(Sign.SUNRISE)


def asked(text):
    return reading(text, city="Leeds")


def name(where):
    return where.place.name if where else None


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("how long till i can eat", HowLong(NOW, IFTAR)),
        ("how long do i have to eat", HowLong(NOW, SEHRI)),
        ("how many hours left in my fast", HowLong(NOW, IFTAR)),
        ("متى اقدر اكل", WhatTime(IFTAR)),
        ("کی میتونم آب بخورم", WhatTime(IFTAR)),
        ("تا کی میتونم آب بخورم", WhatTime(SEHRI)),
        ("کب تک کھا سکتے ہیں", WhatTime(SEHRI)),
        ("how late can i eat", WhatTime(SEHRI)),
        ("what time does fasting stop", WhatTime(IFTAR)),
        ("when do i have to stop eating", WhatTime(SEHRI)),
        ("roza kab band hoga", WhatTime(SEHRI)),
    ],
)
def test_the_two_ends_of_a_fast_are_told_apart(text, question):
    assert asked(text) == question


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("can i eat yet", InTime(SEHRI)),
        ("is it too late to eat", HasCome(SEHRI)),
        ("am i too late for asr", HasCome(EndOf(Sign.ASR))),
        ("can i still pray asr", InTime(EndOf(Sign.ASR))),
        ("فاتتني صلاة العصر؟", HasCome(EndOf(Sign.ASR))),
        ("طلعت الشمس ولا بلحق اصلي الفجر", InTime(EndOf(Sign.FAJR))),
        ("can i pray fajr or has the sun risen", InTime(EndOf(Sign.FAJR))),
        ("roza khul gaya?", HasCome(IFTAR)),
        ("is it still before fajr", InTime(FAJR)),
        ("is it past fajr", HasCome(FAJR)),
        ("I ate at 5:50, was that before fajr", InTime(FAJR, Clock(time(5, 50), TODAY))),
        ("will it be maghrib by 6pm", HasCome(MAGHRIB, Clock(time(18)))),
        ("is isha at 8", WhatTime(ISHA)),
        ("is fajr after 5am", WhatTime(FAJR)),
        ("is it too early to pray asr", WhatTime(ASR)),
    ],
)
def test_a_yes_is_a_yes_to_the_words_that_were_used(text, question):
    assert asked(text) == question


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("how long have i got left for asr", HowLong(NOW, EndOf(Sign.ASR))),
        ("كم باقي من وقت العصر", HowLong(NOW, EndOf(Sign.ASR))),
        ("كم باقي على العصر", HowLong(NOW, ASR)),
        ("how long ago was asr", HowLong(ASR, NOW)),
        ("how late is isha", WhatTime(ISHA)),
        ("how late can i pray isha", WhatTime(EndOf(Sign.ISHA))),
        ("how long after maghrib is isha", HowLong(MAGHRIB, ISHA)),
        ("how long before sunrise is fajr", HowLong(FAJR, SUNRISE)),
        ("مغرب کے کتنی دیر بعد عشاء ہوتی ہے", HowLong(MAGHRIB, ISHA)),
        ("الفجر الساعه كم بالظبط عشان الحق اتسحر", WhatTime(FAJR)),
        ("العشا معاش باش نمشي للتراويح", WhatTime(ISHA)),
    ],
)
def test_the_moment_is_the_one_that_is_asked_about(text, question):
    assert asked(text) == question


def test_each_prayer_keeps_its_own_day():
    both = WhatTime(At(Sign.IFTAR, TODAY)), WhatTime(At(Sign.SEHRI, days_from_today(1)))
    assert asked("iftar today and sehri tomorrow") == Several(both)


def test_than_yesterday_is_against_today():
    both = WhatTime(At(Sign.MAGHRIB, TODAY)), WhatTime(At(Sign.MAGHRIB, days_from_today(-1)))
    assert asked("is maghrib later than yesterday") == Several(both, compared=True)


@pytest.mark.parametrize(
    ("text", "cities"),
    [
        ("how many hours ahead is dubai", ["Dubai", None]),
        ("لندن ہم سے کتنے گھنٹے پیچھے ہے", ["London", None]),
        ("اختلاف ساعت تهران و تورنتو", ["Tehran", "Toronto"]),
        ("کراچی اور لاہور کی افطاری میں کتنے منٹ کا فرق ہے", ["Karachi", "Lahore"]),
    ],
)
def test_two_places_are_compared(text, cities):
    several = asked(text)
    assert several.compared
    assert [name(question.where) for question in several.questions] == cities


@pytest.mark.parametrize(
    ("text", "there", "clock"),
    [
        ("what's 3pm dubai in toronto", "Dubai", "Toronto"),
        ("if I ring Dhaka at 4pm my time what time is it for them", None, "Dhaka"),
        ("dubai ke 5 baje yahan kitne baje honge", "Dubai", None),
        ("جب یہاں رات کے نو بجیں گے تو جدہ میں کیا وقت ہوگا", None, "Jeddah"),
        ("what time is it in dubai when it's iftar here", None, "Dubai"),
        ("my sister's in Cairo, when's her iftar in my time", "Cairo", None),
    ],
)
def test_a_time_in_one_place_by_the_clock_of_another(text, there, clock):
    question = asked(text)
    assert question.clock is not None
    assert (name(question.where), name(question.clock)) == (there, clock)


@pytest.mark.parametrize(
    ("text", "city"),
    [
        ("just landed in Nice, what time is asr", "Nice"),
        ("مری آئے ہوئے ہیں یہاں قبلہ کس طرف ہے", "Murree"),
        ("اومدیم کیش قبله کدوم وره", "Kish"),
        ("فردا یزدیم اذان صبحش چنده", "Yazd"),
        ("وين اتجاه القبله وانا بطرابزون", "Trabzon"),
    ],
)
def test_a_traveller_is_answered_for_where_they_are(text, city):
    assert name(asked(text).where) == city


@pytest.mark.parametrize("text", ["i'm in Llanfairfechan, when is iftar", "hum naran aaye hue hain maghrib kab hai"])
def test_a_traveller_in_an_unknown_place_is_asked(text):
    assert isinstance(asked(text), UnknownPlace)


@pytest.mark.parametrize(
    "text",
    [
        "im in bed, when is fajr",
        "I work at a care home, when is maghrib",
        "انا في الدوام متى العصر",
        "گیس کا بل بہت زیادہ آیا، مغرب کب ہے",
    ],
)
def test_an_everyday_word_is_no_town(text):
    assert asked(text).where == HERE


@pytest.mark.parametrize(
    "text", ["my brother is coming from Dubai, what time is iftar", "my mum lives in Dubai. when is iftar here"]
)
def test_somebody_elses_city_is_only_offered(text):
    which = asked(text)
    assert isinstance(which, Which)
    assert [name(each.where) for each in which.readings] == [None, "Dubai"]


@pytest.mark.parametrize(
    "text",
    [
        "وش العشا اليوم",
        "abi time ni hai",
        "هل سأحتاج معطف بعد ظهر هذا اليوم",
        "how much longer is todays fast than the first one",
        "what time is taraweeh at the ISNA mosque",
        "rozon me kitna time reh gaya hai",
        "30 جنوری تک کے نماز کے اوقات",
    ],
)
def test_a_nearby_question_about_times_is_not_answered(text):
    assert not isinstance(asked(text), TimesQuestion)


@pytest.mark.parametrize(
    ("text", "there", "clock"),
    [
        ("and here?", None, None),
        ("وعندنا", None, None),
        ("in my time", "Dubai", HERE),
        ("hamare time ke mutabiq", "Dubai", HERE),
    ],
)
def test_the_last_time_is_asked_again_here_or_by_our_clock(text, there, clock):
    question = reading(text, city="Leeds", last=asked("iftar in dubai"))
    assert (question.moment, name(question.where), question.clock) == (IFTAR, there, clock)


@pytest.mark.parametrize(("text", "city"), [("كم باقي", "Dubai"), ("is it time yet", "Dubai"), ("prayer times", None)])
def test_only_a_question_with_no_subject_keeps_the_last_place(text, city):
    assert name(reading(text, city="Leeds", last=asked("iftar in dubai")).where) == city


@pytest.mark.parametrize("text", ["asr kab se kab tak hai", "من متى الى متى وقت العصر", "from when to when is asr"])
def test_from_when_to_when_asks_for_both_ends(text):
    assert asked(text) == Several((WhatTime(ASR), WhatTime(EndOf(Sign.ASR))))


@pytest.mark.parametrize(
    ("text", "country"), [("fajr in east london", "GB"), ("fajr in east london south africa", "ZA")]
)
def test_a_quarter_of_a_city_at_home_is_not_its_namesake_abroad(text, country):
    assert asked(text).where.country_code == country


@pytest.mark.parametrize(
    "text",
    [
        "can i eat after the adhan",
        "can i drink during fajr adhan",
        "can i eat before eid prayer",
        "can i pray after asr",
        "اقدر اصلي الظهر مع العصر",
        "کیا اذان کے بعد پانی پی سکتے ہیں",
        "بعد از اذان صبح میتونم آب بخورم",
    ],
)
def test_what_is_allowed_gets_no_yes_or_no_about_now(text):
    assert not isinstance(asked(text), HasCome | InTime)


@pytest.mark.parametrize("text", ["can i still eat before fajr", "can i still eat or is it fajr", "اقدر اشرب ولا اذن"])
def test_whether_there_is_still_time_to_eat_is_answered(text):
    assert asked(text) == InTime(SEHRI)
