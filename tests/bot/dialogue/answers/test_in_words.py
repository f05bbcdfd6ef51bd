"""From a message to its answer, through the reader."""

import pytest

from bot.model import Status


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("۲۲ جمادی الثانی ۱۰۸۲ کو کون سی عیسوی تاریخ تھی", "پیر، 26 اکتوبر 1671ء"),
        ("١٠ ذو الحجة ١٤٤٦ بالميلادي", "الجمعة ٦ يونيو ٢٠٢٥ م"),
        ("۱۵ جوزا ۱۳۴۲ به میلادی", "چهارشنبه ۵ ژوئن ۱۹۶۳"),
        ("14 August 1947 in hijri", "Thursday 27 Ramadan 1366 AH (Umm al-Qura)"),
        ("what is today's date", "Monday 21 December 2026"),
        ("1033-12-05 Julian", "Wednesday 11 December 1033 (Gregorian)"),
        ("next Friday", "Friday 25 December 2026"),
        ("the last day of the month", "Thursday 31 December 2026"),
        ("first Monday of Rajab 1448 in gregorian", "Monday 14 December 2026"),
        ("40 days after 3 Safar 1448", "Wednesday 26 August 2026"),
    ],
)
def test_the_reply_leads_with_the_answer(user, question, answer):
    assert user.say(question).splitlines()[0] == answer


def test_hijri_outside_umm_al_qura_says_that_it_is_tabular(user):
    assert "22 Jumada al-Akhirah 1082 AH (tabular)" in user.say("26 October 1671")


@pytest.mark.parametrize(
    ("question", "why"),
    [
        ("30 February 2025", "February 2025 has 28 days"),
        ("31 Ramadan 1446", "Ramadan 1446 AH has 29 days"),
        ("30 Ramadan 1446", "Ramadan 1446 AH has 29 days"),
        ("fifth Monday of February 2027", "February 2027 has only 4 Mondays"),
        ("1 Farvardin 2500", "to 2378 SH"),
    ],
)
def test_an_impossible_date_is_refused_with_the_reason(user, question, why):
    assert why in user.say(question)
    assert user.reply.status is Status.INVALID


def test_day_30_of_a_month_forecast_to_have_29_is_explained(lahori):
    assert "only reckoned to have 29 days" in lahori.say("30 Ramadan 1446")
    assert lahori.reply.status is Status.OK


def test_a_missing_year_is_named_and_prefers_the_day_that_is_about_to_come(user):
    assert user.say("1 January in hijri").splitlines()[1] == "1 January 2027"
    assert "I took 2026" in user.say("14 August in hijri")


def test_a_month_or_a_year_gets_its_span(user):
    assert user.say("Rajab 1446").startswith("Rajab 1446 AH: 1 January 2025 to 30 January 2025")
    assert " SH" not in user.say("1337 AH")
    assert "1297 SH to" in user.say("/location Kabul", "1337 AH")


def test_an_ambiguous_date_is_settled_by_one_tap(user):
    user.say("03/04/2025")
    assert user.reply.status is Status.AMBIGUOUS
    assert "Thursday" in user.tap("3 April 2025")


def test_a_country_alone_picks_its_calendar(lahori):
    assert "expected in Morocco" in lahori.say("hijri date today in Morocco")


def test_a_past_month_is_estimated_and_set_beside_umm_al_qura(user):
    text = user.say("/location Riyadh", "10 Rajab 1446")
    assert "(estimated for Saudi Arabia)" in text
    assert "Umm al-Qura gives the same" in user.tap("All calendars")


def test_a_country_is_not_enough_for_the_sky(lahori):
    assert lahori.say("prayer times in Pakistan").startswith("Which city in Pakistan?")
    assert "Prayer times in Quetta" in lahori.say("Quetta")
    assert lahori.profile.place.name == "Lahore"


def test_next_day_button_means_the_same_tomorrow(world, user):
    user.say("/today")
    world.at("2027-03-01T00:00Z")
    assert user.tap("Next day").startswith("Tuesday 22 December 2026")


def test_age_in_both_calendars(user):
    lines = user.say("born 16 june 1994 how old am i in islamic years").splitlines()
    assert lines[:2] == ["33 years, 6 months and 5 days (Hijri)", "32 years, 6 months and 5 days (Gregorian)"]


def test_days_between_two_dates(user):
    assert user.say("days between 1 January 2024 and 1 March 2024").startswith("60 days\n2 months")


def test_nobody_has_an_age_before_birth(user):
    assert "has not come yet" in user.say("born 1 May 2030 how old am I")


def test_a_year_of_birth_gives_no_false_precision(user):
    assert user.say("born in 1990 how old am i").startswith("35 or 36 years (Gregorian)\n")


def test_during_ramadan_this_one_comes_before_the_next(world, lahori):
    world.at("2027-02-20T12:00+05:00")
    assert lahori.say("when is ramadan").startswith("Ramadan is under way: today is 12 Ramadan")


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("monday before 5 march 2027", "Monday 1 March 2027"),
        ("the friday after 5 march 2027", "Friday 12 March 2027"),
        ("second sunday after 1 june 2027", "Sunday 13 June 2027"),
        ("first friday of next month", "Friday 1 January 2027"),
        ("last friday of this month", "Friday 25 December 2026"),
        ("3 fridays ago", "Friday 4 December 2026"),
        ("the friday after next", "Friday 1 January 2027"),
        ("last friday before ramadan", "Friday 5 February 2027"),
        ("10 days after february 2027", "Wednesday 10 March 2027"),
        ("this day next month", "Thursday 21 January 2027"),
        ("أول جمعة بعد عيد الفطر", "Friday 12 March 2027"),
        ("زي اليوم الاسبوع الجاي", "Monday 28 December 2026"),
        ("جمعه قبل از ۲۲ بهمن", "Friday 5 February 2027"),
        ("عید الفطر کے بعد پہلا جمعہ کب ہے", "Friday 12 March 2027"),
    ],
)
def test_a_day_counted_from_another(lahori, text, day):
    assert lahori.say(text).startswith(day)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("a week on friday", "Friday 1 January 2027"),
        ("month after next", "February 2027"),
        ("بعد شهرين ونص", "Monday 8 March 2027"),
    ],
)
def test_no_part_of_a_shift_is_dropped(lahori, text, start):
    assert lahori.say(text).startswith(start)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("one lunar year after 5 march 2027", "Tuesday 22 February 2028\n25 Ramadan 1449 AH"),
        ("4 hijri months after 5 march 2027", "Thursday 1 July 2027\n25 Muharram 1449 AH"),
        ("بعد سنة هجرية", "Saturday 11 December 2027\n11 Rajab 1449 AH"),
        ("40th day after 5 march 2027", "Wednesday 14 April 2027"),
        ("eid al fitr 2 years ago", "Eid al-Fitr: Wednesday 10 April 2024"),
        ("jumatul wida", "Jumu'at al-Wida: expected on Friday 5 March 2027"),
    ],
)
def test_counts_in_the_calendar_that_is_meant(lahori, text, start):
    assert lahori.say(text).startswith(start)


@pytest.mark.parametrize("text", ["27th night of ramadan", "ليلة 27 رمضان", "شب ۲۷ رمضان کیه", "رمضان کی ستائیسویں شب"])
def test_a_hijri_dates_night_is_the_one_before_it(lahori, text):
    assert "(expected in Pakistan) begins at Maghrib on Saturday 6 March 2027" in lahori.say(text).splitlines()[0]


@pytest.mark.parametrize("text", ["5 march 2020 11pm in hijri", "5 march 2020 after sunset in hijri"])
def test_an_evening_names_the_next_hijri_date_too(lahori, text):
    reply = lahori.say(text)
    assert reply.startswith("Thursday 9 Rajab 1441 AH")
    assert "After Maghrib on that day it is the night of 10 Rajab 1441 AH." in reply


def test_two_dates_are_both_converted(lahori):
    reply = lahori.say("14 aug 1947 and 26 jan 1950 in hijri")
    assert "Thursday 26 Ramadan 1366 AH" in reply
    assert "Rabi al-Thani 1369 AH (estimated for Pakistan) · 26 January 1950" in reply


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("how many days left in Rajab", "19 days"),
        ("سال ختم ہونے میں کتنے دن باقی ہیں", "10 days"),
        ("how long ago was 14 August 1947", "79 years, 4 months and 7 days since Thursday 14 August 1947\n28984 days"),
        ("days between Eid ul Fitr and Eid ul Adha", "68 days"),
        ("days since 25 December", "361 days"),
        ("how many days since Eid ul Adha", "208 days since Eid al-Adha, Wednesday 27 May 2026"),
        ("Ramadan after next", "Ramadan: expected on Saturday 29 January 2028"),
        ("my father died on 3 December 2026, when is the 40th day", "Monday 11 January 2027"),
        ("born 5 March 1990, when will I turn 40", "Tuesday 5 March 2030\n30 Shawwal 1451 AH (expected in Pakistan)"),
        ("second last day of Ramadan", "Monday 8 March 2027"),
        ("on this day last year", "Sunday 21 December 2025"),
        ("شنبه هفته بعد چندمه", "Saturday 26 December 2026"),
        ("نو اور دس محرم کب ہے", "Tuesday 15 June 2027 · 9 Muharram 1449"),
        ("متى الأيام البيض", "White days (expected): Wednesday 23 December to Friday 25 December"),
        ("شب عاشورا کیه", "The night of Ashura: expected on the evening of Tuesday 15 June 2027"),
        ("when is muharram", "Muharram 1449 AH: 7 June 2027"),
        ("ramzan kab hai", "Ramadan: expected"),
        ("tell us the hijri date", "Monday 11 Rajab 1448 AH (expected in Pakistan)"),
        ("when is the 27th night", "The night of 27 Ramadan 1448 AH"),
        ("90 days from 15 January excluding weekends", "I understood only part of that."),
        ("Hijri date of Pakistan independence day", "Independence Day: Saturday 14 August 2027"),
    ],
)
def test_no_word_of_the_question_is_dropped(lahori, text, start):
    assert lahori.say(text).startswith(start)


@pytest.mark.parametrize(
    ("first", "second", "answer"),
    [
        ("14 August 1947", "and the day after?", "15 August 1947"),
        ("15 shaban 1450", "aur us ke 10 din baad", "25 Sha'ban 1450"),
        ("when is Ramadan", "and next year?", "1 Ramadan 1449"),
        ("when is Ramadan", "how many days left?", "50 days until Ramadan"),
        ("when is eid ul fitr", "and the day before?", "Tuesday 9 March 2027"),
        ("الفجر غدا", "واليوم الذي بعده؟", "Wednesday 23 December 2026"),
        ("15 January 2027", "how many days left?", "25 days"),
        ("۱۵ مرداد ۱۳۶۸", "چند شنبه بود", "Sunday 15 Mordad 1368"),
        ("16 June 1994", "how old am I", "32 years, 6 months and 5 days"),
        ("14 August 1947", "what is the date", "21 December 2026"),
        ("14 August 1947", "and tomorrow?", "22 December 2026"),
        ("14 August 1947", "10 days from now", "31 December 2026"),
    ],
)
def test_a_follow_up_counts_from_the_last_answer_only_if_it_points_to_it(lahori, first, second, answer):
    assert answer in lahori.say(first, second)


@pytest.mark.parametrize(
    ("text", "start"),
    [("eid kab hai", "Eid al-Fitr: about Wednesday 10 March 2027"), ("اگلی عید کب ہے", "Eid al-Adha: expected")],
)
def test_during_eid_it_is_this_one_unless_the_next_is_asked_for(world, lahori, text, start):
    world.at("2027-03-11T12:00+05:00")
    assert lahori.say(text).startswith(start)


@pytest.mark.parametrize(
    "doubt",
    [
        "Why is your Hijri date one day off from my mosque's?",
        "islamic date ghalat hai",
        "ليش يختلف التاريخ الهجري عن السعودية؟",
        "چرا تاریخ قمری با عربستان فرق داره",
    ],
)
def test_a_doubt_about_the_date_gets_its_basis_and_the_way_to_change_it(lahori, doubt):
    text = lahori.say(doubt)
    assert "11 Rajab 1448 AH (expected in Pakistan)" in text
    assert "Umm al-Qura: 12 Rajab 1448 AH" in text
    assert "Which day was announced as the first of Rajab 1448" in lahori.tap("first day")


def test_a_doubt_about_the_times_leads_to_matching_the_mosque(lahori):
    assert "Give me your mosque's times" in lahori.say("why are your prayer times different from my mosque")


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("when does fajr end", "Fajr lasts until Sunrise: 6:57 am"),
        ("عصر کب تک ہے", "Asr lasts until Sunset: 5:04 pm"),
        ("متى ينتهي وقت العشاء", "Isha lasts until Fajr: 5:32 am"),
        ("jafari maghrib deadline", "Maghrib lasts until Midnight"),
        ("last iftar of ramadan", "Iftar: 6:09 pm — Lahore, 29 Ramadan 1448 AH, Tuesday 9 March 2027"),
    ],
)
def test_the_end_of_a_time_is_not_answered_with_its_start(lahori, text, start):
    assert lahori.say(text).startswith(start)


def test_isha_in_the_small_hours_ends_at_the_coming_fajr(world, lahori):
    world.at("2026-12-21T02:00+05:00")
    assert lahori.say("when does isha end").startswith("Isha lasts until Fajr: 5:31 am")


def test_jumuah_is_fridays_dhuhr_at_a_time_that_the_mosque_sets(lahori):
    unknown, start, _ = lahori.say("jummah time").splitlines()
    assert "I do not know your mosque's time" in unknown
    assert start == "Dhuhr: 12:04 pm — Lahore, Friday 25 December 2026"


@pytest.mark.parametrize(("text", "method"), [("fajr by ISNA method", "ISNA"), ("fajr at 15.5 degrees", "15.5°")])
def test_a_method_named_in_the_question_holds_for_that_answer(lahori, text, method):
    reply = lahori.say(text)
    assert reply.startswith("Fajr: 5:4")
    assert method in reply.splitlines()[-1]
    assert lahori.say("fajr").startswith("Fajr: 5:31 am")


@pytest.mark.parametrize(
    ("now", "text", "start"),
    [
        ("04:50", "can I still eat?", "Yes. Sehri ends: 5:16 am — Lahore, today\n25 minutes to go"),
        ("05:30", "کیا ابھی کھا سکتا ہوں", "No. Sehri ended at 5:16 am — Lahore, today\nThat was 14 minutes ago."),
        ("05:40", "can I still pray fajr", "Yes. Fajr lasts until Sunrise: 6:39 am"),
        ("22:30", "sehri time tonight", "Sehri ends: 5:15 am — Lahore, tomorrow"),
        ("14:00", "iftar on the 27th fast", "Iftar: 6:07 pm — Lahore, 27 Ramadan 1448 AH, Sunday 7 March 2027"),
        (
            "14:00",
            "آخری روزے کی سحری کا وقت",
            "Sehri ends: 4:58 am — Lahore, Last day of Ramadan, Tuesday 9 March 2027",
        ),
        (
            "14:00",
            "اذان مغرب شب ۲۳ رمضان",
            "Maghrib: 6:01 pm — Lahore, The night of 23 Ramadan 1448 AH, Tuesday 2 March 2027",
        ),
        ("14:00", "ڈی جی خان میں سحری کا وقت", "Sehri ends: 5:31 am — Dera Ghazi Khan"),
        ("14:00", "اذان مغرب اهل سنت زاهدان", "Maghrib: 5:20 pm — Zahedan"),
        ("14:00", "اذان مغرب کردستان", "Which city in Iran?"),
        (
            "14:00",
            "iftar in Karachi and Islamabad",
            "Iftar: 6:31 pm — Karachi, today\nIftar: 5:59 pm — Islamabad, today",
        ),
        (
            "14:00",
            "كم ساعة الصيام اليوم",
            "The fast lasts 12 hours and 40 minutes: sehri ends at 5:16 am, iftar is at 5:56 pm — Lahore, today",
        ),
    ],
)
def test_questions_of_a_day_in_ramadan(world, lahori, now, text, start):
    world.at(f"2027-02-20T{now}+05:00")
    assert lahori.say(text).startswith(start)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("when is maghrib? my shift ends at 5", "Maghrib: 5:04 pm — Lahore, today"),
        ("I'm going out after asr, when is maghrib", "Maghrib: 5:04 pm — Lahore, today"),
        ("عصر کے بعد بازار جانا ہے مغرب کب ہے", "Maghrib: 5:04 pm — Lahore, today"),
        ("what time is iftar today, yesterday I was late", "Iftar: 5:06 pm — Lahore, today"),
        ("aaj iftar kab hai der se ghar aunga", "Iftar: 5:06 pm — Lahore, today"),
        ("when is isha? I finish work late", "Isha: 6:31 pm — Lahore, today"),
        ("kal ka iftar time", "Iftar: 5:06 pm — Lahore, tomorrow"),
        ("I am in Karachi, when is maghrib?", "Maghrib: 5:48 pm — Karachi, today"),
    ],
)
def test_a_side_clause_does_not_change_the_question(lahori, text, start):
    assert lahori.say(text).startswith(start)


@pytest.mark.parametrize(
    ("question", "lead"),
    [
        ("23rd march is which day", "Tuesday 23 March 2027"),
        ("۲۲ بهمن امسال چند شنبه میفته", "پنجشنبه ۲۲ بهمن ۱۴۰۵"),
        ("1 jan ko kon sa din hoga", "جمعہ، یکم جنوری 2027ء"),
    ],
)
def test_a_question_about_the_weekday_leads_with_the_date_as_it_was_written(user, question, lead):
    assert user.say(question).splitlines()[0] == lead
