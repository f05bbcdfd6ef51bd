from datetime import UTC, datetime

import pytest

from bot.dialogue.answers.prayer_times import times_lines
from bot.dialogue.context import Context
from bot.dialogue.router import answer
from bot.locales import LANGUAGES, words_for
from bot.meaning.codec import fits_button
from bot.model import FlatRequest, Intent, Profile, Status, When
from bot.model.almanac import Almanac
from engine.places import Place, place_at
from engine.prayer import Asr, Choices, HighLatitude
from tests.bot.dialogue.asking import ask, buttons, city

TOPICS = "more next fasting disliked day_length ishraq dahwa zawal midnight last_third sunset"


def times(**fields):
    return FlatRequest(Intent.PRAYER_TIMES, **fields)


def on(year, month, day):
    return When("gregorian", year, month, day)


def first_line(reply):
    return reply.text.partition("\n")[0]


def test_a_day_has_its_dates_times_next_prayer_place_and_method():
    reply = ask(times(), "Lahore")
    for part in ("Monday 21 December 2026", "Maghrib: 17:04", "Next: Dhuhr at 12:02\nTime left: 2 minutes", "Karachi"):
        assert part in reply.text
    assert "Sehri" not in reply.text
    assert reply.facts["times"]["iftar"] == "2026-12-21T17:06+05:00"
    assert reply.facts["sun"]["sunset"].startswith("2026-12-21T17:03:1")


def test_one_prayer_comes_first_and_tomorrows_follows_once_it_has_passed():
    assert ask(times(prayer="maghrib"), "Lahore").text.startswith("Maghrib: 17:04 — Lahore, today\nTime left: 5 hours")
    assert "Tomorrow: 05:32" in ask(times(prayer="fajr"), "Lahore").text


def test_sehri_asked_in_the_evening_is_tomorrows_unless_today_was_said():
    undated = ask(times(prayer="sehri"), "Lahore", "2027-02-15T22:00")
    assert first_line(undated) == "Sehri ends: 05:20 — Lahore, tomorrow"
    assert undated.facts["day"]["gregorian"] == [2027, 2, 16]
    assert "2 minutes of precaution" in undated.text
    assert first_line(ask(times(prayer="sehri", when=When()), "Lahore", "2027-02-15T22:00")).endswith("today")


def test_late_at_night_the_next_prayer_is_tomorrows_fajr():
    assert "Next: Fajr tomorrow at 05:32\nTime left: 6 hours and 2 minutes" in (
        ask(times(), "Lahore", "2026-12-21T23:30").text
    )


@pytest.mark.parametrize("request_", [times(topic="next"), times(prayer="isha")])
def test_after_midnight_yesterdays_isha_may_still_be_ahead(request_):
    reply = ask(request_, "Paris", "2027-06-21T00:05")
    assert first_line(reply).startswith("Isha: 01:07 (after midnight)")
    assert reply.facts["day"]["gregorian"] == [2027, 6, 20]


def test_a_prayer_rounded_to_the_nearest_minute_has_not_come_before_its_instant():
    day = Almanac(Profile(place=city("Cairo"))).prayers(2461396)
    name = next(name for name in ("dhuhr", "asr", "maghrib", "isha") if day.exact[name] > day.times[name])
    assert "less than a minute" in ask(times(prayer=name), "Cairo", f"{day.times[name]:%Y-%m-%dT%H:%M}").text


def test_time_left_counts_real_hours_across_a_clock_change():
    reply = ask(times(topic="next"), "London", "2027-03-27T23:00")
    fajr = datetime.fromisoformat(reply.facts["times"]["fajr"])
    assert (fajr.hour, (fajr - datetime(2027, 3, 27, 23, tzinfo=UTC)).seconds // 3600) == (5, 5)
    assert "Time left: 5 hours" in reply.text


def test_in_the_small_hours_the_last_third_is_of_the_night_in_progress():
    reply = ask(times(topic="last_third"), "Lahore", "2026-12-21T00:30")
    assert reply.facts["times"]["last_third"].startswith("2026-12-21T01:")
    assert first_line(reply).endswith("the night after Sunday 20 December 2026")


def test_sehri_and_iftar_asked_together_both_lead():
    reply = ask(times(topic="fasting", prayer="sehri"), "Lahore")
    assert first_line(reply) == "Sehri ends: 05:28 · Iftar: 17:06 — Lahore, today"


@pytest.mark.parametrize(
    ("day", "interval_min", "note", "fasting"),
    [
        (When("hijri", 1448, 9, 1, days=-2), 90, "Umm al-Qura", False),
        (When("hijri", 1448, 9, 1, days=-1), 120, "Ramadan begins this evening", False),
        (When("hijri", 1448, 9, 10), 120, "In Ramadan this method", True),
        (When("hijri", 1448, 10, 1, days=-1), 90, "Ramadan ends at sunset", True),
        (When("hijri", 1448, 10, 1), 90, "Umm al-Qura", False),
    ],
)
def test_ramadan_isha_follows_the_nights_and_the_fast_the_days(day, interval_min, note, fasting):
    reply = ask(times(when=day), "Riyadh")
    maghrib, isha = (datetime.fromisoformat(reply.facts["times"][name]) for name in ("maghrib", "isha"))
    assert (isha - maghrib).seconds == 60 * interval_min
    assert note in reply.text
    assert ("Iftar:" in reply.text) is fasting


def test_each_country_gets_the_form_of_its_timetables():
    tehran = ask(times(), "Tehran").text
    assert "Sunset: 16:55\nMaghrib: 17:15\nMidnight: 23:18" in tehran and "Isha" not in tehran
    assert "Isha: 18:05" in ask(times(topic="more"), "Tehran").text
    assert "Asr (one shadow)" in ask(times(), "Delhi").text and "Asr (two shadows" in ask(times(), "Delhi").text


def test_more_adds_the_further_times():
    text = ask(buttons(ask(times(), "Lahore"))["More"], "Lahore").text
    for part in (
        "Ishraq",
        "Dahwa-e-Kubra",
        "Zawal",
        "Asr (one shadow)",
        "Midnight",
        "Last third",
        "Night:",
        "Disliked",
    ):
        assert part in text
    assert "Dawn at 18°" not in text and "Dawn at 18°" in ask(times(topic="more"), "Houston").text


def test_an_estimate_is_marked_and_explained():
    reply = ask(times(when=on(2027, 6, 21)), "Berlin", prayer=Choices(high_latitude=HighLatitude.ONE_SEVENTH))
    assert "does not reach 17°" in reply.text and "Fajr and Isha. Rule: one seventh" in reply.text
    assert reply.text.count("(estimate)") == 2
    assert reply.facts["times"]["estimated"] == ["fajr", "isha", "sehri_end"]
    assert reply.facts["sun"]["dawn"] is None


def test_another_city_keeps_its_place_in_the_buttons_and_offers_no_reminder():
    sydney = place_at(-33.87, -151.21)
    reply = ask(times(place=sydney, topic="last_third", prayer="maghrib"), "Lahore")
    assert all(request.place == sydney and fits_button(request) for request in buttons(reply).values())
    assert buttons(ask(times(prayer="iftar"), "Lahore"))["Remind me"] == FlatRequest(Intent.REMIND, prayer="iftar")


def test_a_table_that_runs_later_than_its_formula_is_mentioned():
    assert "whole zone" in ask(times(), "Kuala Lumpur").text


def test_adjustments_are_named():
    choices = Choices("custom", 16.5, 15, offsets_min=(("maghrib", 3),), elevation_m=200)
    text = ask(times(), "Lahore", prayer=choices).text
    assert "(16.5° and 15.0°)" in text and "Maghrib +3" in text and "200 m" in text


@pytest.mark.parametrize(
    ("request_", "place", "said"),
    [
        (times(when=on(500, 1, 1)), "Lahore", "622 to 3000"),
        (times(when=on(2011, 12, 30)), "Apia", "skipped"),
        (times(topic="altered"), "Lahore", "no longer works"),
    ],
)
def test_what_cannot_be_answered_is_refused(request_, place, said):
    reply = ask(request_, place)
    assert reply.status is Status.INVALID and said in reply.text


def test_without_a_place_it_asks_for_one():
    context = Context(Profile(), Almanac(Profile()), datetime(2026, 12, 21, tzinfo=UTC))
    assert answer(times(), context).status is Status.NEEDS_PLACE


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("rule", [None, HighLatitude.NONE])
def test_every_topic_is_answered_in_every_sky(language, rule):
    pole = Place(90, 0, "UTC")
    for place, now in (("Makkah", "2027-02-20T21:00"), ("Bolton", "2027-06-21T00:10"), (pole, "2026-12-21T23:00")):
        for topic in TOPICS.split():
            reply = ask(times(topic=topic), place, now, language=language, prayer=Choices(high_latitude=rule))
            assert reply.status is Status.OK and reply.facts["times"]["dhuhr"]


def test_the_digest_has_the_fast_in_ramadan_and_ends_with_the_method():
    profile = Profile(place=city("Karachi"))
    lines = times_lines(Almanac(profile), words_for(profile), 2461455)
    assert any(line.startswith("Iftar") for line in lines) and "Method: Karachi" in lines[-1]


def test_a_school_named_in_the_question_holds_for_that_answer():
    def times_by(*school):
        return ask(times(args=school), place=city("Karachi")).facts["times"]

    assert times_by("jafari")["maghrib"] > times_by()["maghrib"]
    assert times_by("standard")["asr"] < times_by("hanafi")["asr"]


@pytest.mark.parametrize(
    ("day", "settings", "part"),
    [
        (10, {}, "Eid al-Fitr is reckoned to fall on Wednesday 10 March 2027 (expected in Pakistan)."),
        (9, {"hijri": "IR"}, "Tuesday 9 March 2027 may turn out to be Eid al-Fitr."),
        (9, {"hijri": "umm_al_qura"}, "is Eid al-Fitr (Umm al-Qura), so there is no fast."),
    ],
)
@pytest.mark.parametrize("asked", [{"prayer": "sehri"}, {"prayer": "iftar"}, {"topic": "fasting"}])
def test_a_fast_asked_for_eid_says_so_at_once(day, settings, part, asked):
    request, eve = times(when=on(2027, 3, day), **asked), f"2027-03-{day - 1:02}T21:00"
    text = ask(request, "Karachi", eve, **settings).text
    assert part in text.splitlines()[1]
    assert not ("no fast" in text and "Time left" in text)
    assert all(ask(request, "Karachi", eve, language=code, **settings).status is Status.OK for code in LANGUAGES)


def test_an_ordinary_fast_has_one_countdown_and_no_word_of_eid():
    text = ask(times(prayer="sehri"), "Karachi", "2027-02-20T04:00").text
    assert text.count("Time left") == 1 and "Next: Fajr" in text and "Eid" not in text


@pytest.mark.parametrize("method", ["jafari", "tehran", "pakistan_jafria"])
def test_an_unchosen_asr_follows_a_jafari_method(method):
    def asr(**chosen):
        return ask(times(), "Karachi", prayer=Choices(method, **chosen)).facts["times"]["asr"]

    assert asr() == asr(asr=Asr.STANDARD) < asr(asr=Asr.HANAFI)


def test_a_chosen_asr_stands_alone():
    assert "one shadow)" in ask(times(), "Bolton").text
    assert "one shadow)" not in ask(times(), "Bolton", prayer=Choices(asr=Asr.HANAFI)).text


@pytest.mark.parametrize(("place", "heading"), [("Kabul", "اوقات نماز"), ("Tehran", "اوقات شرعی")])
def test_dari_has_its_own_heading(place, heading):
    for intent in (Intent.PRAYER_TIMES, Intent.TIMETABLE):
        assert heading in first_line(ask(FlatRequest(intent), place, language="fa"))


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("when does fajr end", "Fajr lasts until Sunrise: 6:57 am"),
        ("عصر کب تک ہے", "Asr lasts until Sunset: 5:04 pm"),
        ("متى ينتهي وقت العشاء", "Isha lasts until Fajr: 5:32 am"),
        ("jafari maghrib deadline", "Maghrib lasts until Midnight"),
        ("last iftar of ramadan", "Iftar: 6:09 pm — Lahore, Tuesday 9 March 2027"),
    ],
)
def test_the_end_of_a_time_is_not_answered_with_its_start(lahori, text, start):
    assert lahori.say(text).startswith(start)


def test_isha_in_the_small_hours_ends_at_the_coming_fajr(world, lahori):
    world.at("2026-12-21T02:00+05:00")
    assert lahori.say("when does isha end").startswith("Isha lasts until Fajr: 5:31 am")


def test_jumuah_is_fridays_dhuhr_at_a_time_that_the_mosque_sets(lahori):
    reply = lahori.say("jummah time")
    assert reply.startswith("Dhuhr: 12:04 pm — Lahore, Friday 25 December 2026")
    assert "Each mosque sets its own times" in reply


@pytest.mark.parametrize(("text", "method"), [("fajr by ISNA method", "ISNA"), ("fajr at 15.5 degrees", "15.5°")])
def test_a_method_named_in_the_question_holds_for_that_answer(lahori, text, method):
    reply = lahori.say(text)
    assert reply.startswith("Fajr: 5:4")
    assert method in reply.splitlines()[-1]
    assert lahori.say("fajr").startswith("Fajr: 5:31 am")


@pytest.mark.parametrize(
    ("now", "text", "start"),
    [
        ("04:50", "can I still eat?", "Sehri ends: 5:16 am — Lahore, today\nTime left: 25 minutes"),
        ("05:30", "کیا ابھی کھا سکتا ہوں", "Sehri ends: 5:16 am — Lahore, today\nThat was 14 minutes ago."),
        ("05:40", "can I still pray fajr", "Fajr lasts until Sunrise: 6:39 am"),
        ("22:30", "sehri time tonight", "Sehri ends: 5:15 am — Lahore, tomorrow"),
        ("14:00", "iftar on the 27th fast", "Iftar: 6:07 pm — Lahore, Sunday 7 March 2027"),
        ("14:00", "آخری روزے کی سحری کا وقت", "Sehri ends: 4:58 am — Lahore, Tuesday 9 March 2027"),
        ("14:00", "اذان مغرب شب ۲۳ رمضان", "Maghrib: 6:01 pm — Lahore, Tuesday 2 March 2027"),
        ("14:00", "ڈی جی خان میں سحری کا وقت", "Sehri ends: 5:31 am — Dera Ghazi Khan"),
        ("14:00", "اذان مغرب اهل سنت زاهدان", "Maghrib: 5:20 pm — Zahedan"),
        ("14:00", "اذان مغرب کردستان", "Which city in Iran?"),
        ("14:00", "iftar in Karachi and Islamabad", "Which do you mean?\n• Karachi, Pakistan\n• Islamabad"),
        (
            "14:00",
            "كم ساعة الصيام اليوم",
            "Sehri ends: 5:16 am · Iftar: 5:56 pm — Lahore, today\nLength of the fast: 12",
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
