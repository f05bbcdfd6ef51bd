"""Questions that count days, as read on Monday 21 December 2026."""

import pytest

from bot.meaning.days import EVERY_DAY, FASTS, Except, Weekend, WorkingDays, every
from bot.meaning.questions import Age, HowMany, Interval, Part, WhichDay
from bot.meaning.subjects import Chronology, Fact
from bot.meaning.unclear import NotOurs
from bot.meaning.when import TODAY, Unit
from bot.resolving import resolve
from engine.days import date_of
from tests.bot.reading.reading import reading, situation


def days_of(when):
    days = resolve(when, situation(city="London").standpoint).days
    return " ".join(dict.fromkeys(str(date_of(jdn)) for jdn in (days[0], days[-1])))


def read_as(kind, text, **circumstances):
    question = reading(text, city="London", **circumstances)
    assert isinstance(question, kind), question
    return question


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("add 45 days to 3 march", "2027-04-17"),
        ("3 march + 45 days", "2027-04-17"),
        ("subtract 10 days from 3 march", "2027-02-21"),
        ("اضف ٤٠ يوم الى ٣ مارس", "2027-04-12"),
        ("اطرح ١٠ ايام من ٣ مارس", "2027-02-21"),
        ("زيد 45 يوم على تاريخ اليوم", "2027-02-04"),
        ("به ۱۰ دی ۴۰ روز اضافه کن", "2027-02-09"),
        ("از ۲۰ بهمن ده روز کم کن", "2027-01-30"),
        ("15 مارچ میں سے 20 دن کم کریں", "2027-02-23"),
        ("5 march me 40 din add karo", "2027-04-14"),
        ("date on sunday week", "2027-01-03"),
        ("چک ۴۵ روزه از ۱۰ دی کی میشه", "2027-02-14"),
        ("قرارداد یک ساله از ۱۵ مهر کی تموم میشه", "2027-10-07"),
        ("my visa ends on 15 march, i must renew 30 days before, what date is that", "2027-02-13"),
        ("40 days after 2 december including that day", "2027-01-10"),
        ("my lease is for a year and starts 1 march, when does it end", "2028-03-01"),
        ("when do i retire at 60, born 4 april 1970", "2030-04-04"),
        ("baby born 3 october, when is she 6 months old", "2027-04-03"),
        ("2 and a half months from now", "2027-03-08"),
        ("اول امبارح كان كام", "2026-12-19"),
        ("do saal pehle islami tareekh kya thi", "2024-12-21"),
    ],
)
def test_a_day_is_counted_from_another(text, day):
    assert days_of(read_as(WhichDay, text).when) == day


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("i was born 14 feb 1995, how many days until my next birthday", "2027-02-14"),
        ("my visa was issued on 10 november for 90 days, how many days are left", "2027-02-08"),
        ("التأشيرة ٩٠ يوم ودخلت ١٠ نوفمبر كم باقي لي", "2027-02-08"),
        ("grandma died on 2 december, how many days until the chaliswan", "2027-01-10"),
        ("how many days until the 15th", "2027-01-15"),
        ("كم يوم من اليوم الى ٣ مارس", "2027-03-03"),
        ("how many days until the weekend", "2026-12-26"),
        ("how many months until december", "2027-12-01"),
        ("days to christmas", "2026-12-25"),
        ("how many days for christmas", "2026-12-25"),
        ("my exam is on 5 march for 3 days, how many days left", "2027-03-05"),
    ],
)
def test_a_countdown_runs_to_the_day_that_is_waited_for(text, day):
    question = read_as(Interval, text)
    assert (question.first, days_of(question.last)) == (TODAY, day)


@pytest.mark.parametrize(
    "text", ["چند روز دیگه ماه رمضون میرسه", "روزے شروع ہونے میں کتنا عرصہ ہے", "rozon me kitna time reh gaya"]
)
def test_the_wait_for_the_fasts_is_that_for_ramadan(text):
    question = read_as(Interval, text)
    assert (question.first, question.last.key) == (TODAY, "ramadan")


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("how many days gone in the year", "2026-01-01"),
        ("كم اسبوع راح من السنه", "2026-01-01"),
        ("كم يوم مضى من الشهر", "2026-12-01"),
        ("چند روز از سال گذشته", "2026-03-21"),
        ("how many days since november ended", "2026-11-30"),
        ("ولدي انولد ٣ اكتوبر كم عمره بالشهور", "2026-10-03"),
        ("mera beta 3 oct ko paida hua ab kitne mahine ka hai", "2026-10-03"),
        ("چند روز از آذر گذشته", "2026-11-22"),
        ("صار لرمضان كم يوم", "2026-02-19"),
    ],
)
def test_what_is_gone_is_counted_up_to_today(text, start):
    question = read_as(Interval, text)
    assert (days_of(question.first).split()[0], question.last) == (start, TODAY)


@pytest.mark.parametrize(
    "text",
    ["كم يوم صمنا", "تا حالی چند روزه گرفتیم", "چند تا روزه گرفتیم", "how many fasts have we done", "کتنے روزے ہو گئے"],
)
def test_fasts_that_were_kept_are_those_gone(text):
    question = read_as(HowMany, text)
    assert (question.days, question.part) == (FASTS, Part.GONE)


@pytest.mark.parametrize(
    ("text", "days", "span"),
    [
        ("how many days until march 3 excluding saturdays and sundays", Except(EVERY_DAY, every(5, 6)), "2027-03-03"),
        ("how many days in january not counting weekends", Except(EVERY_DAY, Weekend()), "2027-01-01 2027-01-31"),
        ("how many days in january without weekends and holidays", WorkingDays(), "2027-01-01 2027-01-31"),
        ("جنوری میں اتوار نکال کر کتنے دن ہیں", Except(EVERY_DAY, every(6)), "2027-01-01 2027-01-31"),
        ("از ۱ دی تا ۱ بهمن بدون جمعه ها چند روزه", Except(EVERY_DAY, every(4)), "2026-12-22 2027-01-21"),
        ("كم يوم من ١ يناير الى ١ مارس بدون الجمعة والسبت", Except(EVERY_DAY, every(4, 5)), "2027-01-01 2027-03-01"),
        ("تا آخر ماه چند روز کاری مونده", WorkingDays(), "2026-11-22 2026-12-21"),
        ("how many saturdays and sundays in march", every(5, 6), "2027-03-01 2027-03-31"),
        ("how many days from 1 jan to 10 jan inclusive", EVERY_DAY, "2027-01-01 2027-01-10"),
        ("how many working days between 4 dec and 29 dec", WorkingDays(), "2026-12-04 2026-12-29"),
    ],
)
def test_only_the_days_that_are_asked_for_are_counted(text, days, span):
    question = read_as(HowMany, text)
    assert (question.days, days_of(question.span)) == (days, span)


@pytest.mark.parametrize(
    ("text", "born", "on"),
    [
        ("what age will i be in 2040 born 1990", 1990, 2040),
        ("how old was i in 2010 if i was born on 3 may 1988", 1988, 2010),
        ("my dad died on 4 march 2020, he was born 5 june 1950, how old was he", 1950, 2020),
        ("كم يكون عمري سنة ٢٠٣٠ وانا مواليد ١٩٩٠", 1990, 2030),
        ("سال ۱۴۱۰ چند سالم میشه متولد ۱۳۶۸ هستم", 1368, 1410),
    ],
)
def test_the_birth_is_found_wherever_it_stands(text, born, on):
    question = read_as(Age, text)
    assert (question.born.year, question.on.year) == (born, on)


@pytest.mark.parametrize(
    ("text", "on"),
    [
        ("how old will i be next year, born 3 may 1990", "2027-12-21"),
        ("how old will i be on my next birthday, born 3 may 1990", "2027-05-03"),
        ("واحد مواليد ٢٥ يناير ٢٠٠٦ يبقى سنه كام", "2026-12-21"),
    ],
)
def test_an_age_is_for_the_day_that_is_meant(text, on):
    assert days_of(read_as(Age, text).on) == on


@pytest.mark.parametrize(
    ("before", "text", "days"),
    [
        ("how many days until 3 march", "and working days", WorkingDays()),
        ("how many days until 3 march", "without weekends", Except(EVERY_DAY, Weekend())),
        ("how many fridays until 3 march", "and mondays", every(0)),
    ],
)
def test_a_count_is_asked_for_again_of_other_days(before, text, days):
    question = read_as(HowMany, text, last=reading(before))
    assert (question.days, question.part, days_of(question.span)) == (days, Part.UNTIL, "2027-03-03")


@pytest.mark.parametrize("text", ["سال گذشته چند روز بود", "how many days was last ramadan"])
def test_a_past_span_has_a_length_and_is_no_distance(text):
    assert read_as(Chronology, text).fact in (Fact.YEAR_LENGTH, Fact.MONTH_LENGTH)


def test_an_iddah_after_a_divorce_is_not_counted_as_a_widows():
    assert isinstance(reading("iddah after divorce on 3 november when does it end"), NotOurs)


def test_a_count_is_asked_for_again_in_another_unit():
    last = read_as(Interval, "how many days until ramadan")
    assert reading("and in weeks", last=last) == Interval(TODAY, last.last, Unit.WEEK)


@pytest.mark.parametrize(
    "text", ["همه جلسه‌های بین بیستم و بیست و سوم اردیبهشت", "add milk to the list", "بچه ۵ ساله از مدرسه اومد"]
)
def test_other_business_is_not_counted(text):
    assert isinstance(reading(text), NotOurs)
