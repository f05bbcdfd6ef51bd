from datetime import timedelta

import pytest

MINUTE = timedelta(minutes=1)


def test_the_digest_comes_each_morning_until_stopped(world, lahori):
    lahori.say("/remind daily 06:00")
    world.run("2026-12-23T12:00+05:00")
    assert [text.splitlines()[0] for text in lahori.received()] == [
        "Tuesday 22 December 2026",
        "Wednesday 23 December 2026",
    ]
    lahori.say("/stop")
    world.run("2026-12-25T12:00+05:00")
    assert lahori.received() == []


def test_a_warning_does_not_read_as_if_it_were_time(world, lahori):
    lahori.say("/remind maghrib 10", "/remind maghrib")
    world.at("2026-12-21T16:50+05:00")
    world.run("2026-12-21T17:10+05:00", MINUTE)
    warning, call = lahori.received()
    assert warning.startswith("Maghrib is at 5:04 pm\n10 minutes to go")
    assert call.startswith("It is time for Maghrib (5:04 pm)")


def test_moving_west_after_maghrib_does_not_bring_it_again(world, lahori):
    lahori.say("/remind maghrib")
    world.at("2026-12-21T17:05+05:00")
    world.run()
    lahori.say("/location Karachi")
    world.run("2026-12-21T19:00+05:00", 5 * MINUTE)
    assert len(lahori.received()) == 1


def test_own_text_comes_back_as_typed_and_marked_when_late(world, lahori):
    lahori.say("remind me tomorrow at 9:00 to buy <b>2</b> *dates* {x}; DROP TABLE chats")
    world.at("2026-12-25T12:00+05:00")
    world.run()
    [text] = lahori.received()
    assert "buy <b>2</b> *dates* {x}; DROP TABLE chats" in text
    assert "Sent late" in text
    assert "no reminders" in lahori.say("/reminders")


def test_a_30th_says_what_happens_in_a_short_month(lahori):
    assert "on its last day" in lahori.say("remind me every 30 Ramadan to pay fitrana")
    assert "no such date" in lahori.say("remind me every 31 Ramadan to pay fitrana")


def test_a_time_that_has_passed_is_refused(lahori):
    assert "already passed" in lahori.say("remind me on 1 January 2020 to call")


def test_a_reminder_is_asked_for_in_steps(lahori):
    lahori.say("/remind")
    lahori.tap("My own text")
    assert "When?" in lahori.say("Call Ammi")
    assert "22 December 2026 at 9:00 am: Call Ammi" in lahori.say("tomorrow 09:00")


def test_the_limits(world, lahori):
    assert "500 characters" in lahori.say("remind me tomorrow to " + "x" * 501)
    for number in range(100):
        lahori.say(f"remind me every 1 Ramadan to read part{number}")
    assert "can hold 100" in lahori.say("/remind maghrib")
    assert len(world.store.subscriptions(1)) == 100
    lahori.say("/reminders")
    assert "21. " in lahori.tap("More")


def test_removing_twice_removes_one(world, lahori):
    lahori.say("/remind fajr", "/remind isha", "/reminders")
    listing = lahori.reply
    lahori.tap("Remove 1", listing)
    assert "1. Every day at Isha" in lahori.tap("Remove 1", listing)


def test_sehri_on_the_unconfirmed_first_day_is_conditional(world, lahori):
    lahori.say("/remind sehri 30")
    world.at("2027-02-08T04:55+05:00")
    world.run("2027-02-08T05:30+05:00", MINUTE)
    [text] = lahori.received()
    assert text.startswith("Only if the moon was seen")
    assert "Sehri ends at" in text


@pytest.mark.parametrize(
    ("wish", "saved"),
    [
        ("on mondays and thursdays at 8pm to call", "every Monday and Thursday at 8:00 pm: call"),
        ("every day at 8am and 8pm to rest", "every day at 8:00 am and 8:00 pm: rest"),
        ("saturday to monday at 7am to run", "every Saturday, Sunday and Monday at 7:00 am: run"),
        ("the last day of every month to pay", "every month on the last day at 9:00 am: pay"),
        ("for fajr on fridays", "every Friday at Fajr"),
        ("for jummah 1 hour before", "every Friday, 1 hour before Dhuhr"),
        ("half an hour before fajr ends", "every day, 30 minutes before the end of Fajr"),
        ("10 minutes before 5pm to leave", "on Monday 21 December 2026 at 4:50 pm: leave"),
        ("for maghrib in lahore", "every day at Maghrib"),
        ("every day at maghrib to call karachi office", "every day at Maghrib: call karachi office"),
        ("on the 27th night of ramadan", "on 26 Ramadan 1448 AH at 8:00 pm"),
        ("at 3 am to pray", "on Tuesday 22 December 2026 at 3:00 am: pray"),
        ("tonight at 3 to study", "on Tuesday 22 December 2026 at 3:00 am: study"),
        ("tomorrow evening to call", "on Tuesday 22 December 2026 at 5:00 pm: call"),
        ("an hour and a half before fajr", "every day, 90 minutes before Fajr"),
        ("1.5 hours before fajr", "every day, 90 minutes before Fajr"),
        ("of fajr starting tomorrow", "every day at Fajr, from Tuesday 22 December 2026"),
        ("of all 5 prayers", "every day at each of the five prayers"),
        ("for all prayers except fajr", "every day at Dhuhr, Asr, Maghrib and Isha"),
        ("for sehri and iftar", "every day in Ramadan, 30 minutes before sehri ends and at iftar"),
        ("every other friday at 9 to pay", "every 2 weeks on Friday at 9:00 am, from Friday 25 December 2026: pay"),
        ("every first friday of the month at 10 to give", "every month on the first Friday at 10:00 am: give"),
        ("every day for 10 days at 9pm to rest", "every day at 9:00 pm, until Wednesday 30 December 2026: rest"),
        ("for isha until 5 january", "every day at Isha, until Tuesday 5 January 2027"),
        ("for fajr except on weekends", "every Monday to Friday at Fajr"),
        ("for sehri every monday", "every Monday, 30 minutes before sehri ends"),
        ("at seven fifteen to pay", "on Monday 21 December 2026 at 7:15 pm: pay"),
        ("on the night of Friday to read", "on Thursday 24 December 2026 at 8:00 pm: read"),
        ("on Friday after Jumuah to give", "on Friday 25 December 2026, 15 minutes after Dhuhr: give"),
        ("every 6 months to check", "every 6 months on day 21 at 9:00 am, from Monday 21 December 2026: check"),
    ],
)
def test_saves_the_schedule_that_was_asked_for(world, lahori, wish, saved):
    assert lahori.say(f"remind me {wish}").splitlines()[0] == f"I will remind you {saved}"
    assert len(world.store.reminders.held(lahori.chat.id)) == 1


@pytest.mark.parametrize(
    "wish",
    [
        "before all prayers end",
        "for maghrib in karachi",
        "at 5pm london time to call",
        "between asr and maghrib to read",
        "on weekdays 10 minutes before dhuhr and on Fridays an hour before",
        "every day at 9 except when I travel",
        "every 2 years on 5 March to renew",
        "every 7 minutes to blink",
        "tomorrow in two hours to call",
    ],
)
def test_a_schedule_that_cannot_be_kept_is_refused_and_not_approximated(world, lahori, wish):
    assert "othing was saved" in lahori.say(f"remind me {wish}")
    assert world.store.subscriptions(lahori.chat.id) == {}


def test_a_prayer_on_one_weekday_comes_on_that_day_alone(world, lahori):
    lahori.say("remind me 1 hour before jummah prayer")
    world.at("2026-12-24T10:55+05:00")
    world.run("2026-12-25T11:30+05:00", 10 * MINUTE)
    assert [text.splitlines()[0] for text in lahori.received()] == ["Dhuhr is at 12:04 pm"]


@pytest.mark.parametrize(
    "text",
    [
        "pay the bill due on 15 March",
        "renew the passport that expires 15/3/2027",
        "book the 5pm train",
        "buy fruit for iftar",
        "wake up Ali",
        "pay last month's bill",
        "look",
    ],
)
def test_a_day_or_time_in_the_text_stays_in_the_text(lahori, text):
    assert f"22 December 2026 at 8:00 am: {text}\n" in lahori.say(f"remind me tomorrow at 8am to {text}")


@pytest.mark.parametrize(
    ("answer", "saved"),
    [
        ("tomorrow 5pm", "22 December 2026 at 5:00 pm"),
        ("every day at 9", "every day at 9:00 am"),
        ("in 2 hours", "21 December 2026 at 2:00 pm"),
        ("daily at maghrib", "every day at Maghrib"),
    ],
)
def test_the_answer_to_when_is_a_whole_schedule(lahori, answer, saved):
    assert f"{saved}: call the bank" in lahori.say("remind me to call the bank", answer)


@pytest.mark.parametrize(
    "text", ["don't remind me for fajr", "فجر کی یاد دہانی نہ بھیجیں", "دیگه برای اذان صبح یادآوری نکن"]
)
def test_asking_not_to_be_reminded_removes_it_until_undone(world, lahori, text):
    assert lahori.say("/remind fajr", text) == "Removed: Every day at Fajr"
    assert world.store.subscriptions(lahori.chat.id) == {}
    lahori.tap("Undo")
    assert len(world.store.subscriptions(lahori.chat.id)) == 1


@pytest.mark.parametrize(
    "text",
    [
        "don't delete the fajr reminder",
        "how do I delete a reminder?",
        "remove asr and add maghrib instead",
        "I had to skip lunch today",
        "is tomorrow a holiday?",
        "هل غدا عطلة؟",
        "فجر والا ڈیلیٹ مت کرنا",
        "fajr wala band mat karna",
        "لا تحذف تنبيه الفجر",
        "كيف أحذف التذكير؟",
        "یادآور اذان صبح رو پاک نکن",
        "چطوری یادآور رو حذف کنم؟",
    ],
)
def test_a_deed_that_is_denied_asked_about_or_told_of_is_not_done(world, lahori, text):
    lahori.say("/remind asr", "/remind fajr")
    before = world.store.reminders.held(lahori.chat.id)
    lahori.say(text)
    assert world.store.reminders.held(lahori.chat.id) == before


@pytest.mark.parametrize(
    "text",
    [
        "I'm travelling from the 24th to the 28th, don't send anything then",
        "میں 24 سے 28 تاریخ تک سفر میں ہوں، ان دنوں کچھ نہ بھیجیں",
        "أنا مسافر من ٢٤ إلى ٢٨ ديسمبر، لا ترسل شي",
        "از ۳ تا ۷ دی سفرم، چیزی نفرست",
    ],
)
def test_the_days_of_a_journey_are_a_pause(lahori, text):
    paused = "Paused from Thursday 24 December 2026 until the end of Monday 28 December 2026."
    assert lahori.say("/remind asr", "/remind fajr", text).splitlines()[:2] == [
        paused,
        "This is for all your reminders.",
    ]


@pytest.mark.parametrize(
    ("first", "changed"),
    [("/remind fajr 20", "every day, 10 minutes before Fajr"), ("remind me daily at 9pm to rest", "at 10:00 pm: rest")],
)
def test_a_bare_number_is_minutes_or_an_hour_as_the_reminder_is(lahori, first, changed):
    assert lahori.say(first, "make it 10").splitlines()[0].endswith(changed)


def test_a_task_for_next_week_is_asked_its_day(lahori):
    assert lahori.say("remind me tomorrow at 3pm to call", "push it to next week") == "On which day?"
    assert "on Tuesday 29 December 2026 at 3:00 pm: call" in lahori.say("29 December")


def test_a_bare_request_is_for_the_time_of_the_last_answer(lahori):
    assert "on Tuesday 22 December 2026 at Fajr" in lahori.say("when is fajr tomorrow", "wake me up for it")


def test_isha_in_ramadan_starts_on_the_eve_of_the_first_fast(lahori):
    reply = lahori.say("remind me 20 minutes before isha in Ramadan")
    assert "every day in Ramadan, 20 minutes before Isha" in reply
    assert "Next: Monday 8 February 2027" in reply


@pytest.mark.parametrize(
    ("wish", "saved"),
    [
        ("هر شب جمعه دعای کمیل یادم بنداز", "every Thursday at 8:00 pm: دعای کمیل"),
        ("اول هر ماه قمری صدقه یادم بنداز", "every Hijri month on day 1 at 9:00 am: صدقه"),
        ("ہر چاند کی پہلی کو صدقہ یاد دلانا", "every Hijri month on day 1 at 9:00 am: صدقہ"),
        ("ہر ہفتے اور اتوار کو صبح دس بجے کلاس کا الارم لگا دو", "every Saturday and Sunday at 10:00 am: کلاس"),
        ("sehri se sawa ghanta pehle utha dena", "every day in Ramadan, 75 minutes before sehri ends"),
        ("نبهني قبل كل صلاة بعشر دقائق", "every day, 10 minutes before each of the five prayers"),
        ("من الأحد إلى الخميس صحيني الساعة ست ونص", "every Sunday to Thursday at 6:30 am"),
        ("ذكرني كل يوم الساعة سبعة وعشرة الصبح بالدرس", "every day at 7:10 am: الدرس"),
        (
            "ذكرني قبل الفجر بنصف ساعة وقبل المغرب بعشر دقائق",
            "every day, 30 minutes before Fajr and 10 minutes before Maghrib",
        ),
        (
            "har mahine ki 13 14 15 ko roza yaad dilana",
            "every month 1 day before White days at 8:00 pm: the voluntary fast",
        ),
    ],
)
def test_schedules_in_the_other_languages(lahori, wish, saved):
    assert lahori.say(wish).splitlines()[0] == f"I will remind you {saved}"


def test_after_midnight_tomorrows_sehri_may_be_the_coming_one(world, lahori):
    world.at("2027-02-21T00:30+05:00")
    lahori.say("wake me for sehri tomorrow")
    assert "Next: today at 4:45 am" in lahori.tap("Today")


def test_a_complaint_sets_no_reminder_and_a_second_alert_names_the_first(world, lahori):
    assert "1. Every day at Fajr" in lahori.say("/remind fajr", "I didn't get the fajr reminder")
    assert len(world.store.subscriptions(lahori.chat.id)) == 1
    assert "Still set as well: Every day at Fajr" in lahori.say("/remind fajr 20")


def test_a_day_out_of_range_is_refused(lahori):
    assert "outside my range" in lahori.say("remind me for fajr on 1 May 9999")
    assert "already passed" in lahori.say("remind me on 15 March 44 BC to beware")


@pytest.mark.parametrize(
    ("now", "label", "saved"),
    [("12:00", "next", "21 December 2026"), ("19:00", "next", "22 December 2026"), ("12:00", "Every", "every day")],
)
def test_an_errand_at_a_prayer_is_asked_whether_it_repeats(world, lahori, now, label, saved):
    world.at(f"2026-12-21T{now}+05:00")
    assert lahori.say("remind me at maghrib to call the plumber") == "Just once, or every day?"
    assert f"{saved} at Maghrib: call the plumber" in lahori.tap(label)


def test_a_single_alert_is_dated_in_the_chats_own_calendar(world, user):
    assert "۱ دی ۱۴۰۵" in user.say("/language fa", "/location Tehran", "فردا اذان مغرب یادم بنداز").splitlines()[0]
    world.at("2026-12-22T17:00+03:30")
    world.run("2026-12-22T17:30+03:30", 5 * MINUTE)
    assert len(user.received()) == 1


def test_an_errand_at_another_citys_prayer_is_not_saved_for_home(world, lahori):
    assert "Nothing was saved for Karachi" in lahori.say("remind me for maghrib in karachi about the moon")
    assert world.store.subscriptions(lahori.chat.id) == {}


def test_an_occasions_reminder_that_is_moved_to_a_plain_day_still_comes(world, lahori):
    lahori.say("remind me of Eid al-Fitr", "make it tomorrow")
    world.run("2026-12-22T16:00+05:00")
    assert len(lahori.received()) == 1


@pytest.mark.parametrize(
    "text",
    [
        "remind me every day at 7 unless it is a holiday to walk",
        "remind me every day at 8 until the exams to study",
        "remind me on monday at 5 and tuesday at 6 to call",
        "remind me tomorrow at 5 or 6 to call",
        "remind me 3 times a week at 6pm to run",
        "delete it if I miss it again",
        "I don't want anything",
        "ابھی کچھ نہیں چاہیے",
        "ذكرني مرتين في الأسبوع بالرياضة الساعة ٥",
        "هر روز ساعت ۸ تا آخر امتحانات یادم بنداز درس بخونم",
    ],
)
def test_what_cannot_be_kept_as_said_changes_nothing(world, lahori, text):
    lahori.say("/remind fajr")
    before = world.store.subscriptions(1)
    lahori.say(text)
    assert before
    assert world.store.subscriptions(1) == before


def test_leaving_a_prayer_out_narrows_the_five(lahori):
    lahori.say("remind me 10 minutes before every prayer", "remind me 10 minutes before every prayer except fajr")
    assert "before Dhuhr, Asr, Maghrib and Isha" in lahori.say("/reminders")
