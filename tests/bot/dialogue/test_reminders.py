from datetime import timedelta

import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import encode
from bot.model import Intent, Status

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
    assert warning.startswith("Maghrib is at 5:04 pm\nTime left: 10 minutes")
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
    assert "1. At Isha" in lahori.tap("Remove 1", listing)


@pytest.mark.parametrize("language", LANGUAGES)
def test_everything_on_the_menu_is_saved_listed_and_sent(world, user, language):
    user.say(f"/language {language}", "/location Lahore")
    world.at("2027-01-20T12:00+05:00")
    user.say("/remind")
    for button in [b for row in user.reply.buttons for b in row if b.request.intent is Intent.REMIND]:
        user.send(button=encode(button.request))
        assert user.reply.status is Status.OK
    assert len(user.say("/reminders").splitlines()) == 1 + 8
    world.run("2027-01-23T23:00+05:00")
    # Three digests, a Friday, mid-Sha'ban, a Thursday and three white days.
    assert len(user.received()) == 9


def test_sehri_on_the_unconfirmed_first_day_is_conditional(world, lahori):
    lahori.say("/remind sehri 30")
    world.at("2027-02-08T04:55+05:00")
    world.run("2027-02-08T05:30+05:00", MINUTE)
    [text] = lahori.received()
    assert text.startswith("Only if the moon was seen")
    assert "Sehri ends at" in text


def test_two_prayers_in_one_request(lahori):
    text = lahori.say("remind me for sehri and iftar")
    assert "before sehri ends, during Ramadan" in text
    assert "At Iftar, during Ramadan" in text


@pytest.mark.parametrize(
    ("wish", "saved"),
    [
        (
            "on mondays and thursdays at 8pm to call",
            ["Every Monday at 8:00 pm: call", "Every Thursday at 8:00 pm: call"],
        ),
        ("every day at 8am and 8pm to rest", ["Every day at 8:00 am: rest", "Every day at 8:00 pm: rest"]),
        ("saturday to monday at 7am to run", [f"Every {day}day at 7:00 am: run" for day in ("Satur", "Sun", "Mon")]),
        ("the last day of every month to pay", ["The last day of every Gregorian month at 9:00 am: pay"]),
        ("for fajr on fridays", ["At Fajr, every Friday"]),
        ("for jummah 1 hour before", ["60 minutes before Dhuhr, every Friday"]),
        ("half an hour before fajr ends", ["30 minutes before Sunrise, every day"]),
        ("10 minutes before 5pm to leave", ["21 December 2026 at 4:50 pm: leave"]),
        ("for maghrib in lahore", ["At Maghrib, every day"]),
        ("every day at maghrib to call karachi office", ["At Maghrib, every day: call karachi office"]),
        ("on the 27th night of ramadan", ["26 Ramadan 1448 AH at 8:00 pm"]),
        ("at 3 am to pray", ["22 December 2026 at 3:00 am: pray"]),
        ("tonight at 3 to study", ["22 December 2026 at 3:00 am: study"]),
        ("tomorrow evening to call", ["22 December 2026 at 5:00 pm: call"]),
        ("an hour and a half before fajr", ["90 minutes before Fajr, every day"]),
        ("1.5 hours before fajr", ["90 minutes before Fajr, every day"]),
        ("of fajr starting tomorrow", ["At Fajr, every day"]),
        ("of all 5 prayers", [f"At {name}, every day" for name in ("Fajr", "Dhuhr", "Asr", "Maghrib", "Isha")]),
        ("for all prayers except fajr", [f"At {name}, every day" for name in ("Dhuhr", "Asr", "Maghrib", "Isha")]),
        (
            "30 minutes before sehri ends and 5 minutes before iftar",
            ["30 minutes before sehri ends, during Ramadan", "5 minutes before Iftar, during Ramadan"],
        ),
    ],
)
def test_saves_the_schedule_that_was_asked_for(lahori, wish, saved):
    assert lahori.say(f"remind me {wish}").split("\n\n")[0].splitlines()[1:] == saved


@pytest.mark.parametrize(
    "wish",
    [
        "remind me every other friday at 9 to pay",
        "remind me every first friday of the month at 10 to donate",
        "remind me every day for 10 days at 9pm to take antibiotics",
        "remind me for isha until 5 january",
        "remind me for fajr except on weekends",
        "remind me before asr ends",
        "remind me before all prayers end except fajr dhuhr asr maghrib isha",
        "remind me for sehri every monday",
        "remind me for maghrib in karachi",
        "remind me at 5pm london time to call",
        "ذكرني كل يومين بالدواء",
        "هر دو روز یادم بنداز قرص بخورم",
    ],
)
def test_a_schedule_that_cannot_be_kept_is_refused_and_not_approximated(world, lahori, wish):
    assert "othing was saved" in lahori.say(wish)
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
        ("every day at 9", "Every day at 9:00 am"),
        ("in 2 hours", "21 December 2026 at 2:00 pm"),
        ("daily at maghrib", "At Maghrib, every day"),
    ],
)
def test_the_answer_to_when_is_a_whole_schedule(lahori, answer, saved):
    assert f"{saved}: call the bank" in lahori.say("remind me to call the bank", answer)


@pytest.mark.parametrize(
    "text", ["don't remind me for fajr", "فجر کی یاد دہانی نہ بھیجیں", "دیگه برای اذان صبح یادآوری نکن"]
)
def test_asking_not_to_be_reminded_offers_to_remove(world, lahori, text):
    lahori.say("/remind fajr", text)
    assert len(world.store.subscriptions(lahori.chat.id)) == 1
    lahori.tap("Remove 1")
    assert world.store.subscriptions(lahori.chat.id) == {}


def test_isha_in_ramadan_starts_on_the_eve_of_the_first_fast(lahori):
    reply = lahori.say("remind me 20 minutes before isha in Ramadan")
    assert "20 minutes before Isha, during Ramadan" in reply
    assert "Next: Monday 8 February 2027" in reply


@pytest.mark.parametrize(
    ("wish", "saved"),
    [
        ("هر شب جمعه دعای کمیل یادم بنداز", "Every Thursday at 8:00 pm: دعای کمیل"),
        ("اول هر ماه قمری صدقه یادم بنداز", "Day 1 of every Hijri month at 9:00 am: صدقه"),
        ("ہر چاند کی پہلی کو صدقہ یاد دلانا", "Day 1 of every Hijri month at 9:00 am: صدقہ"),
        ("sehri se sawa ghanta pehle utha dena", "75 minutes before sehri ends, during Ramadan"),
        ("نبهني قبل كل صلاة بعشر دقائق", "10 minutes before Isha, every day"),
        ("ذكرني قبل الفجر بنصف ساعة وقبل المغرب بعشر دقائق", "10 minutes before Maghrib, every day"),
        ("har mahine ki 13 14 15 ko roza yaad dilana", "The eve of the white days, at 8:00 pm"),
    ],
)
def test_schedules_in_the_other_languages(lahori, wish, saved):
    assert saved in lahori.say(wish).splitlines()


def test_after_midnight_tomorrows_sehri_may_be_the_coming_one(world, lahori):
    world.at("2027-02-21T00:30+05:00")
    lahori.say("wake me for sehri tomorrow")
    assert "Next: Sunday 21 February 2027 at 4:45 am" in lahori.tap("Today")


def test_a_complaint_sets_no_reminder_and_a_second_alert_names_the_first(world, lahori):
    assert "1. At Fajr, every day" in lahori.say("/remind fajr", "I didn't get the fajr reminder")
    assert len(world.store.subscriptions(lahori.chat.id)) == 1
    assert "Still set as well: At Fajr, every day" in lahori.say("/remind fajr 20")


@pytest.mark.parametrize("wish", ["for fajr on 1 May 9999", "on 15 March 44 BC to beware"])
def test_a_day_out_of_range_is_refused(lahori, wish):
    assert "outside my range" in lahori.say(f"remind me {wish}")


@pytest.mark.parametrize(
    ("now", "label", "saved"),
    [("12:00", "next", "21 December 2026"), ("19:00", "next", "22 December 2026"), ("12:00", "Every", "every day")],
)
def test_an_errand_at_a_prayer_is_asked_whether_it_repeats(world, lahori, now, label, saved):
    world.at(f"2026-12-21T{now}+05:00")
    assert lahori.say("remind me at maghrib to call the plumber").startswith("Which do you mean?")
    assert f"At Maghrib, {saved}: call the plumber" in lahori.tap(label)


def test_a_single_alert_is_dated_in_the_chats_own_calendar(world, user):
    assert "۱ دی ۱۴۰۵" in user.say("/language fa", "/location Tehran", "فردا اذان مغرب یادم بنداز").splitlines()[1]
    world.at("2026-12-22T17:00+03:30")
    world.run("2026-12-22T17:30+03:30", 5 * MINUTE)
    assert len(user.received()) == 1


def test_an_errand_at_another_citys_prayer_is_not_saved_for_home(world, lahori):
    lahori.say("remind me for maghrib in karachi about the moon")
    assert "Nothing was saved for Karachi" in lahori.tap("Every time")
    assert world.store.subscriptions(lahori.chat.id) == {}
