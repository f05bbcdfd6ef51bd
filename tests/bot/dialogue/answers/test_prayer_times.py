from datetime import UTC, datetime

import pytest

from bot.dialogue.answers.prayer_times import times_lines
from bot.dialogue.context import Context
from bot.dialogue.router import answer
from bot.locales import LANGUAGES, words_for
from bot.meaning.codec import fits_button
from bot.meaning.moments import NOW, At, EndOf, Sign
from bot.meaning.questions import DayTimes, HasCome, HowLong, View, WhatTime, Where
from bot.meaning.reminders import Remind
from bot.meaning.subjects import Timetable
from bot.meaning.when import TODAY, Length, Shifted
from bot.model import Profile, Status
from bot.model.almanac import Almanac
from engine.places import Place, place_at
from engine.prayer import Asr, Choices, HighLatitude
from tests.bot.dialogue.asking import ask, buttons, city, hijri, western

EVERY_TOPIC = [
    *(DayTimes(view=view) for view in View),
    *(WhatTime(kind(sign)) for sign in Sign for kind in (At, EndOf)),
    WhatTime(At()),
    HowLong(At(Sign.SEHRI), At(Sign.IFTAR)),
    HowLong(At(Sign.SUNRISE), At(Sign.SUNSET)),
]


def fast(day=None):
    return HowLong(At(Sign.SEHRI, day), At(Sign.IFTAR))


def more(reply, place, *situation, **settings):
    """What is behind its "More" button."""
    return ask(buttons(reply)["More"], place, *situation, **settings).text


def first_line(reply):
    return reply.text.partition("\n")[0]


def test_a_day_has_its_dates_times_next_prayer_place_and_method():
    reply = ask(DayTimes(), "Lahore")
    for part in ("Monday 21 December 2026", "Maghrib: 17:04", "Next: Dhuhr at 12:02 · 2 minutes to go"):
        assert part in reply.text
    assert "Lahore, Pakistan · Method: Karachi" in more(reply, "Lahore")
    assert "Sehri" not in reply.text
    assert reply.facts["times"]["iftar"] == "2026-12-21T17:06+05:00"
    assert reply.facts["sun"]["sunset"].startswith("2026-12-21T17:03:1")


def test_one_prayer_comes_first_and_tomorrows_follows_once_it_has_passed():
    assert ask(WhatTime(At(Sign.MAGHRIB)), "Lahore").text.startswith("Maghrib: 17:04 — Lahore, today\n5 hours")
    assert "Tomorrow: 05:32" in ask(WhatTime(At(Sign.FAJR)), "Lahore").text


def test_sehri_asked_in_the_evening_is_tomorrows_unless_today_was_said():
    undated = ask(WhatTime(At(Sign.SEHRI)), "Lahore", "2027-02-15T22:00")
    assert first_line(undated) == "Sehri ends: 05:20 — Lahore, tomorrow"
    assert undated.facts["day"]["gregorian"] == [2027, 2, 16]
    assert "2 minutes of precaution" in more(undated, "Lahore", "2027-02-15T22:00")
    assert first_line(ask(WhatTime(At(Sign.SEHRI, TODAY)), "Lahore", "2027-02-15T22:00")).endswith("today")


def test_late_at_night_the_next_prayer_is_tomorrows_fajr():
    assert "Next: Fajr tomorrow at 05:32 · 6 hours and 2 minutes to go" in (
        ask(DayTimes(), "Lahore", "2026-12-21T23:30").text
    )


@pytest.mark.parametrize("request_", [WhatTime(At()), WhatTime(At(Sign.ISHA))])
def test_after_midnight_yesterdays_isha_may_still_be_ahead(request_):
    reply = ask(request_, "Paris", "2027-06-21T00:05")
    assert first_line(reply).startswith("Isha: 01:07 (after midnight)")
    assert reply.facts["day"]["gregorian"] == [2027, 6, 20]


def test_a_prayer_rounded_to_the_nearest_minute_has_not_come_before_its_instant():
    day = Almanac(Profile(place=city("Cairo"))).prayers(2461396)
    name = next(name for name in ("dhuhr", "asr", "maghrib", "isha") if day.exact[name] > day.times[name])
    assert "less than a minute" in ask(WhatTime(At(Sign(name))), "Cairo", f"{day.times[name]:%Y-%m-%dT%H:%M}").text


def test_time_left_counts_real_hours_across_a_clock_change():
    reply = ask(WhatTime(At()), "London", "2027-03-27T23:00")
    fajr = datetime.fromisoformat(reply.facts["times"]["fajr"])
    assert (fajr.hour, (fajr - datetime(2027, 3, 27, 23, tzinfo=UTC)).seconds // 3600) == (5, 5)
    assert reply.text.splitlines()[1].startswith("5 hours")


def test_in_the_small_hours_the_last_third_is_of_the_night_in_progress():
    reply = ask(WhatTime(At(Sign.LAST_THIRD)), "Lahore", "2026-12-21T00:30")
    assert reply.facts["times"]["last_third"].startswith("2026-12-21T01:")
    assert first_line(reply).endswith("tonight")
    assert reply.facts["day"]["gregorian"] == [2026, 12, 20]


def test_sehri_and_iftar_asked_together_both_lead():
    reply = ask(fast(), "Lahore")
    assert (
        first_line(reply)
        == "The fast lasts 11 hours and 38 minutes: sehri ends at 05:28, iftar is at 17:06 — Lahore, today"
    )


@pytest.mark.parametrize(
    ("day", "interval_min", "note", "fasting"),
    [
        (Shifted(hijri(1448, 9, 1), Length(-2)), 90, "Umm al-Qura", False),
        (Shifted(hijri(1448, 9, 1), Length(-1)), 120, "Ramadan begins this evening", False),
        (hijri(1448, 9, 10), 120, "In Ramadan this method", True),
        (Shifted(hijri(1448, 10, 1), Length(-1)), 90, "Ramadan ends at sunset", True),
        (hijri(1448, 10, 1), 90, "Umm al-Qura", False),
    ],
)
def test_ramadan_isha_follows_the_nights_and_the_fast_the_days(day, interval_min, note, fasting):
    reply = ask(DayTimes(day), "Riyadh")
    maghrib, isha = (datetime.fromisoformat(reply.facts["times"][name]) for name in ("maghrib", "isha"))
    assert (isha - maghrib).seconds == 60 * interval_min
    assert note in (more(reply, "Riyadh") if note == "Umm al-Qura" else reply.text)
    assert ("Iftar:" in reply.text) is fasting


def test_each_country_gets_the_form_of_its_timetables():
    tehran = ask(DayTimes(), "Tehran").text
    assert "Sunset: 16:55\nMaghrib: 17:15\nMidnight: 23:18" in tehran and "Isha" not in tehran
    assert "Isha: 18:05" in ask(DayTimes(view=View.MORE), "Tehran").text
    assert "Asr (one shadow)" in ask(DayTimes(), "Delhi").text and "Asr (two shadows" in ask(DayTimes(), "Delhi").text


def test_more_adds_the_further_DayTimes():
    text = ask(buttons(ask(DayTimes(), "Lahore"))["More"], "Lahore").text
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
    assert "Dawn at 18°" not in text and "Dawn at 18°" in ask(DayTimes(view=View.MORE), "Houston").text


def test_an_estimate_is_marked_and_explained():
    reply = ask(DayTimes(western(2027, 6, 21)), "Berlin", prayer=Choices(high_latitude=HighLatitude.ONE_SEVENTH))
    assert "does not reach 17°" in reply.text and "Fajr and Isha. Rule: one seventh" in reply.text
    assert reply.text.count("(estimate)") == 2
    assert reply.facts["times"]["estimated"] == ["fajr", "isha", "sehri_end"]
    assert reply.facts["sun"]["dawn"] is None


def test_another_city_keeps_its_place_in_the_buttons_and_offers_no_reminder():
    sydney = place_at(-33.87, -151.21)
    reply = ask(WhatTime(At(Sign.LAST_THIRD), where=Where(sydney)), "Lahore")
    assert all(request.where.place == sydney and fits_button(request) for request in buttons(reply).values())
    assert buttons(ask(WhatTime(At(Sign.IFTAR)), "Lahore"))["Remind me"] == Remind((At(Sign.IFTAR),))


def test_a_table_that_runs_later_than_its_formula_is_mentioned():
    assert "whole zone" in ask(DayTimes(), "Kuala Lumpur").text


def test_adjustments_are_named():
    choices = Choices("custom", 16.5, 15, offsets_min=(("maghrib", 3),), elevation_m=200)
    text = more(ask(DayTimes(), prayer=choices), "Lahore", prayer=choices)
    assert "(16.5° and 15.0°)" in text and "Maghrib +3" in text and "200 m" in text


@pytest.mark.parametrize(
    ("request_", "place", "said"),
    [
        (DayTimes(western(500, 1, 1)), "Lahore", "622 to 3000"),
        (DayTimes(western(2011, 12, 30)), "Apia", "skipped"),
    ],
)
def test_what_cannot_be_answered_is_refused(request_, place, said):
    reply = ask(request_, place)
    assert reply.status is Status.INVALID and said in reply.text


def test_without_a_place_it_asks_for_one():
    context = Context(Profile(), Almanac(Profile()), datetime(2026, 12, 21, tzinfo=UTC))
    assert answer(DayTimes(), context).status is Status.NEEDS_PLACE


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("rule", [None, HighLatitude.NONE])
def test_every_topic_is_answered_in_every_sky(language, rule):
    pole = Place(90, 0, "UTC")
    for place, now in (("Makkah", "2027-02-20T21:00"), ("Bolton", "2027-06-21T00:10"), (pole, "2026-12-21T23:00")):
        for question in EVERY_TOPIC:
            reply = ask(question, place, now, language=language, prayer=Choices(high_latitude=rule))
            assert reply.status is Status.OK and reply.facts["times"]["dhuhr"]


def test_the_digest_ends_with_the_fast_in_ramadan():
    profile = Profile(place=city("Karachi"))
    lines = times_lines(Almanac(profile), words_for(profile), 2461455)
    assert [line.partition(":")[0] for line in lines[-3:]] == ["", "Sehri ends", "Iftar"]


def test_a_school_named_in_the_question_holds_for_that_answer():
    def times_by(school=None):
        return ask(DayTimes(school=school), place=city("Karachi")).facts["times"]

    assert times_by("jafari")["maghrib"] > times_by()["maghrib"]
    assert times_by("standard")["asr"] < times_by("hanafi")["asr"]


@pytest.mark.parametrize(
    ("day", "settings", "part"),
    [
        (10, {}, "Eid al-Fitr is expected on Wednesday 10 March 2027."),
        (9, {"hijri": "IR"}, "Tuesday 9 March 2027 may turn out to be Eid al-Fitr."),
        (9, {"hijri": "umm_al_qura"}, "is Eid al-Fitr (Umm al-Qura), so there is no fast."),
    ],
)
@pytest.mark.parametrize("asked", [Sign.SEHRI, Sign.IFTAR, None])
def test_a_fast_asked_for_eid_says_so_at_once(day, settings, part, asked):
    when = western(2027, 3, day)
    request, eve = WhatTime(At(asked, when)) if asked else fast(when), f"2027-03-{day - 1:02}T21:00"
    text = ask(request, "Karachi", eve, **settings).text
    assert part in text.splitlines()[1]
    assert not ("no fast" in text and "to go" in text)
    assert all(ask(request, "Karachi", eve, language=code, **settings).status is Status.OK for code in LANGUAGES)


def test_an_ordinary_fast_has_one_countdown_and_no_word_of_eid():
    text = ask(WhatTime(At(Sign.SEHRI)), "Karachi", "2027-02-20T04:00").text
    assert text.splitlines() == ["Sehri ends: 05:44 — Karachi, today", "1 hour and 44 minutes to go"]


@pytest.mark.parametrize("method", ["jafari", "tehran", "pakistan_jafria"])
def test_an_unchosen_asr_follows_a_jafari_method(method):
    def asr(**chosen):
        return ask(DayTimes(), "Karachi", prayer=Choices(method, **chosen)).facts["times"]["asr"]

    assert asr() == asr(asr=Asr.STANDARD) < asr(asr=Asr.HANAFI)


def test_a_chosen_asr_stands_alone():
    assert "one shadow)" in ask(DayTimes(), "Bolton").text
    assert "one shadow)" not in ask(DayTimes(), "Bolton", prayer=Choices(asr=Asr.HANAFI)).text


@pytest.mark.parametrize(("place", "heading"), [("Kabul", "اوقات نماز"), ("Tehran", "اوقات شرعی")])
def test_dari_has_its_own_heading(place, heading):
    for question in (DayTimes(), Timetable()):
        assert heading in first_line(ask(question, place, language="fa"))


def test_a_countdown_to_a_prayer_that_has_begun_says_when_it_ends():
    since, until, *_ = ask(HowLong(NOW, At(Sign.ASR)), "Lahore", "2026-12-21T16:40").text.splitlines()
    assert "since Asr" in since
    assert until.startswith("Asr lasts until")


@pytest.mark.parametrize(("now", "is_over"), [("2026-12-21T12:30", False), ("2026-12-21T16:40", True)])
def test_yes_to_a_prayer_whose_time_is_over_says_so(now, is_over):
    reply = ask(HasCome(At(Sign.DHUHR)), "Lahore", now)
    assert reply.facts["yes"]
    assert ("Dhuhr lasts until" in reply.text) == is_over
