from collections import Counter
from dataclasses import replace

import pytest

from bot.meaning import Intent
from bot.meaning.days import EVERY_DAY, every
from bot.meaning.questions import WhichDay
from bot.meaning.unclear import NotOurs, Partly, Problem, UnknownPlace, Unreadable
from bot.meaning.when import (
    LAST,
    TODAY,
    Assumed,
    Between,
    Dated,
    JulianDay,
    Lean,
    Length,
    Named,
    Nth,
    Shifted,
    Unit,
    Weekday,
    Whole,
    days_from_today,
)
from bot.resolving import resolve
from tests.bot.reading.reading import reading, situation


def plain(when):
    return replace(when, assumed=frozenset()) if isinstance(when, Dated) else when


@pytest.mark.parametrize(
    ("text", "when"),
    [
        ("5th of Dhu'l-Hijja, 1445 A.H.", Dated("hijri", 1445, 12, 5)),
        ("2 Rabīʿ ath-Thānī 1400", Dated("hijri", 1400, 4, 2)),
        ("twenty first of march nineteen ninety five", Dated("gregorian", 1995, 3, 21)),
        ("الثامن والعشرون من رجب سنة خمس وثلاثين وأربعمائة وألف", Dated("hijri", 1435, 7, 28)),
        ("چودہ اگست انیس سو سینتالیس", Dated("gregorian", 1947, 8, 14)),
        ("دو اکتوبر دو ہزار انیس", Dated("gregorian", 2019, 10, 2)),
        ("بیست‌وششم مهر", Dated("solar_hijri", None, 7, 26)),
        ("٢٠ آب/أغسطس ٢٠٢٠", Dated("gregorian", 2020, 8, 20)),
        ("١٥ كانون 1 ٢٠٢٠", Dated("gregorian", 2020, 12, 15)),
        ("٥ شهر ٧ ١٩٩٠", Dated("gregorian", 1990, 7, 5)),
        ("8رجب1٤۳3", Dated("hijri", 1433, 7, 8)),
        ("۱۴؍اگست ۱۹۴۷ء", Dated("gregorian", 1947, 8, 14)),
        ("14-Aug-47", Dated("gregorian", 1947, 8, 14)),
        ("10 Muharram 61 AH", Dated("hijri", 61, 1, 10)),
        ("20260320", Dated("gregorian", 2026, 3, 20)),
        ("15 Ramadan 2027", Dated("hijri", None, 9, 15, within=Dated("gregorian", 2027))),
        ("15 نيسان 5785", Dated("hebrew", 5785, 1, 15)),
        ("2000-01-01 Saka", Dated("saka", 2000, 1, 1)),
        ("17 February 3102 BC", Dated("julian", -3101, 2, 17)),
        ("10 February 1671/2", Dated("julian", 1672, 2, 10)),
        ("16 October 1671 N.S. in England", Dated("gregorian", 1671, 10, 16, new_style=True)),
        ("JD 2437091.797801", JulianDay(2437091.797801)),
        ("the Ides of March 44 BC", Dated("julian", -43, 3, 15)),
        ("a.d. XII Kal. Ian. 2026", Dated("gregorian", 2026, 12, 21)),
        ("prid. Non. Mart. 2020", Dated("gregorian", 2020, 3, 6)),
        ("a.d. bis VI Kal. Mart. 2024", Dated("gregorian", 2024, 2, 24)),
        ("31 Ramadan 1446", Dated("hijri", 1446, 9, 31)),
        ("Tuesday 24 Shawwal 1327", Dated("hijri", 1327, 10, 24, weekday=1)),
        ("شتنبر 1998", Dated("gregorian", 1998, 9)),
        ("1445 hijri", Dated("hijri", 1445)),
        ("سال ۱۴۰۰", Dated("solar_hijri", 1400)),
        ("1947", Dated("gregorian", 1947)),
        ("1440/3/5هـ", Dated("hijri", 1440, 3, 5)),
        ("لثلاث خلون من رجب سنة 200", Dated("hijri", 200, 7, 3)),
        ("December 13, 2014 at midnight", Dated("gregorian", 2014, 12, 13)),
        ("1/1/16 9:02:43.1", Dated("gregorian", 2016, 1, 1)),
        ("هفتهٔ آینده چهارشنبه", Nth(1, every(2), Whole(Unit.WEEK, 1, "solar_hijri", starts=5))),
        ("تاسوعا کیه", Named("tasua")),
        ("آخرین چهارشنبه سال", Nth(LAST, every(2), Whole(Unit.YEAR, 0, "solar_hijri"))),
        ("first Friday of 2027", Nth(1, every(4), Dated("gregorian", 2027))),
        ("last day of the hijri year", Nth(LAST, EVERY_DAY, Whole(Unit.YEAR, 0, "hijri"))),
        ("عید الفطر کا دوسرا دن کب ہے", Shifted(Named("eid_al_fitr"), Length(1))),
        ("1 to 10 Muharram 1448", Between(Dated("hijri", 1448, 1, 1), Dated("hijri", 1448, 1, 10))),
        ("hijri date on christmas 2027", Named("christmas", Dated("gregorian", 2027))),
        ("a week from tomorrow", Shifted(days_from_today(1), Length(7))),
        ("بعد يومين", days_from_today(2)),
        ("کل کیا تاریخ تھی", days_from_today(-1)),
        ("parson kya date hogi", days_from_today(2)),
        ("next Friday", Weekday(4, 1)),
        ("3 صفر کے 40 دن بعد", Shifted(Dated("hijri", None, 2, 3), Length(40))),
        ("3 days before eid al adha", Shifted(Named("eid_al_adha"), Length(-3))),
        ("the first Monday of Rajab", Nth(1, every(0), Dated("hijri", None, 7))),
        ("the last day of the month", Dated("gregorian", day=LAST, within=Whole(Unit.MONTH))),
        ("آخر ماه چندمه", Dated("solar_hijri", day=LAST, within=Whole(Unit.MONTH, 0, "solar_hijri"))),
        ("when does ramadan end", Dated("hijri", None, 9, LAST, lean=Lean.AHEAD)),
        ("اليوم كم رمضان", TODAY),
    ],
)
def test_reads_the_date(text, when):
    request = reading(text)
    assert isinstance(request, WhichDay)
    assert plain(request.when) == when


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("15 Ramadan 2027", ("hijri", 1448, 9, 15)),
        ("هفتهٔ آینده چهارشنبه", ("gregorian", 2026, 12, 30)),
        ("تاسوعا کیه", ("hijri", 1449, 1, 9)),
        ("آخرین چهارشنبه سال", ("solar_hijri", 1405, 12, 26)),
        ("last day of the hijri year", ("hijri", 1448, 12, 30)),
        ("hijri date on christmas 2027", ("gregorian", 2027, 12, 25)),
        ("a week from tomorrow", ("gregorian", 2026, 12, 29)),
        ("when does ramadan end", ("hijri", 1448, 9, 29)),
    ],
)
def test_what_the_text_leaves_open_resolves_to_the_day_meant(text, date):
    chat, (calendar, *expected) = situation(), date
    day = resolve(reading(text).when, chat.standpoint).jdn
    assert list(chat.almanac.calendar(calendar).from_jdn(day)) == expected


@pytest.mark.parametrize(
    ("text", "source", "target"),
    [
        ("6 صفر 1431 هجري", "hijri", None),
        ("6 مارس 2010 هجري", "gregorian", "hijri"),
        ("1445/9/1 ميلادي", "hijri", "gregorian"),
        ("1400-01-01 Gregorian", "gregorian", None),
        ("hijri to gregorian 10/12/1445", "hijri", "gregorian"),
        ("5 March 1900 from Julian to Gregorian", "julian", "gregorian"),
        ("5 March 1900 in the Julian calendar", "gregorian", "julian"),
        ("۱۴۰۵/۱۱/۳ قمریش چندمه", "solar_hijri", "hijri"),
        ("۱۳۹۹/۸/۶ هجری به میلادی چنده", "solar_hijri", "gregorian"),
        ("julian day of 1 January 2002", "gregorian", "julian_day"),
    ],
)
def test_a_calendar_word_is_the_source_or_the_target(text, source, target):
    request = reading(text)
    assert (request.when.calendar, request.targets) == (source, (target,) if target else ())


@pytest.mark.parametrize(
    ("text", "language", "assumed"),
    [
        ("1399/8/6", "fa", {Assumed.CALENDAR}),
        ("۹ تیر ۸۲", "fa", {Assumed.CENTURY}),
        ("3/4/2025", "ar", {Assumed.DAY_FIRST}),
        ("5 December 1033", "en", {Assumed.JULIAN}),
        ("9 Febraury 2003", "en", {Assumed.SPELLING}),
        ("9 February 2003", "en", set()),
    ],
)
def test_says_what_it_assumed(text, language, assumed):
    assert reading(text, language).when.assumed == assumed


@pytest.mark.parametrize(
    ("text", "whens"),
    [
        ("03/04/2025", [Dated("gregorian", 2025, 4, 3), Dated("gregorian", 2025, 3, 4)]),
        ("1403/1/15", [Dated("hijri", 1403, 1, 15), Dated("solar_hijri", 1403, 1, 15)]),
        ("5 Rabi 1440", [Dated("hijri", 1440, 3, 5), Dated("hijri", 1440, 4, 5)]),
        ("پرسوں کی تاریخ", [days_from_today(2), days_from_today(-2)]),
    ],
)
def test_offers_each_reading(text, whens):
    assert Counter(option.when for option in reading(text).readings) == Counter(whens)


def test_the_chats_country_settles_a_numeric_date():
    assert reading("03/04/2025", city="Chicago").when.month == 3
    assert reading("03/04/2025", city="Leeds").when.month == 4
    assert reading("1403/1/15", city="Tehran").when.calendar == "solar_hijri"


def test_a_dateline_keeps_both_dates():
    request = reading("الجمعة 15 رمضان 1435 هـ الموافق 12 يوليو 2014 م")
    assert (request.when, request.second) == (Dated("hijri", 1435, 9, 15, weekday=4), Dated("gregorian", 2014, 7, 12))


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("convert 5 Blorp 1440 to gregorian", Partly),
        ("what is the date four days blorp today", NotOurs),
        ("3 Blorp 2020", NotOurs),
        ("/times 5 blorp", UnknownPlace),
    ],
)
def test_an_unread_date_is_never_filled_from_today(text, kind):
    assert isinstance(reading(text), kind)


@pytest.mark.parametrize("text", ["/convert blorp", "/convert 5 Blorp 1440", "/date blorp hijri"])
def test_a_command_says_that_its_date_was_not_read(text):
    assert reading(text) == Unreadable(Problem.UNREADABLE_DATE, Intent.CONVERT)
