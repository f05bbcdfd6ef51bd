import sys
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.locales import words_for
from bot.locales.customs import month_name_sets
from bot.model import FlatRequest, Intent, Problem, Profile, When
from bot.reading.words.vocabulary import languages
from engine.calendars import CALENDARS
from engine.days import weekday_of
from tests.bot.reading.reading import listed_words, reading, situation

PRINTED = ["hijri", *(key for key in CALENDARS if not key.startswith("tabular"))]
VOICES = [(language, names) for language in languages() for names in month_name_sets(language)]
WORDS = sorted(key for key in listed_words() if len(key) < 7)
NUMBERS = ["0", "1", "5", "12", "31", "99", "1445", "2027", "99999", "5:40", "1/2/3", "٢٥", "۱۴۰۰", "-", ".", "/"]
COMMANDS = ["", "", "", "/remind ", "/explain ", "/times ", "/location ", "/sighted ", "/calendar ", "/occasion "]


def assert_reads_back(language, names, key, jdn, digits=None):
    words = words_for(Profile(language=language, month_names=names, digits=digits))
    date = situation().almanac.calendar(key).from_jdn(jdn)
    text = words.lines(words.on_weekday(jdn, words.date(key, date)))
    request = reading(text, language)
    assert request.intent is Intent.CONVERT, text
    assert replace(request.when, assumed=frozenset(), new_style=False) == When(key, *date, weekday=weekday_of(jdn)), (
        text
    )
    assert (request.target, request.problem) == (None, None), text


@pytest.mark.parametrize(("language", "names"), VOICES)
@pytest.mark.parametrize("key", PRINTED)
def test_every_printed_month_reads_back(language, names, key):
    calendar = situation().almanac.calendar(key)
    present = calendar.from_jdn(situation().today).year
    for year in (present, present + 1) if key == "hebrew" else (present,):
        for month in calendar.months(year):
            days = calendar.month_days(year, month)
            assert_reads_back(language, names, key, days[0])
            assert_reads_back(language, names, key, days[-1])


@settings(max_examples=250)
@given(st.sampled_from(VOICES), st.sampled_from(PRINTED), st.sampled_from(["latin", "arabic", "persian"]), st.data())
def test_any_printed_date_reads_back(voice, key, digits, data):
    calendar = situation().almanac.calendar(key)
    near_the_epoch = st.integers(max(calendar.first_year, -120), 120)
    year = data.draw(st.integers(calendar.first_year, calendar.last_year) | near_the_epoch)
    assert_reads_back(*voice, key, data.draw(st.sampled_from(calendar.year_days(year))), digits)


@settings(max_examples=150)
@given(st.text(), st.sampled_from(languages()))
def test_no_string_raises(text, language):
    assert isinstance(reading(text, language), FlatRequest)


@settings(max_examples=250)
@given(st.sampled_from(COMMANDS), st.lists(st.sampled_from(WORDS) | st.sampled_from(NUMBERS), max_size=9))
def test_no_jumble_of_known_words_raises(command, words):
    assert isinstance(reading(command + " ".join(words)), FlatRequest)


def calls_to_read(text):
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += 1

    reading(text)
    sys.setprofile(count)
    try:
        reading(text)
    finally:
        sys.setprofile(None)
    return calls


@pytest.mark.parametrize(
    "piece",
    [
        "1 ",
        "1/1/11 ",
        "1 2 2020 x ",
        "may ",
        "5 may 2020 ",
        "fajr 5:40 ",
        "xq fajr ",
        "one ",
        "2 days ",
        "remind ",
        "يوم ",
        "ب",
    ],
)
def test_work_grows_linearly_with_length(piece):
    short, long = (calls_to_read(piece * (length // len(piece))) for length in (250, 2000))
    assert long < 10 * short


def test_a_message_past_the_limit_is_refused_unread():
    assert reading("5 May 2020".ljust(4096)).intent is Intent.CONVERT
    assert reading("5 May 2020".ljust(4097)) == FlatRequest(Intent.NONE, problem=Problem.TOO_LONG)
