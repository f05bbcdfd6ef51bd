"""What holds for any message, whatever it asks."""

import sys
from dataclasses import replace
from functools import cache
from itertools import islice
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.locales import words_for
from bot.locales.customs import month_name_sets
from bot.meaning.questions import DayTimes, Detail, Question, Several, WhichDay
from bot.meaning.unclear import NotOurs, Problem, Unreadable
from bot.meaning.when import Dated
from bot.model import Profile, Status
from bot.reading.bare_date import read_bare_date
from bot.reading.chart import MOST_DEPTH, MOST_ITEMS
from bot.reading.deciding import MOST_READINGS, read_words
from bot.reading.grammar import MOMENT, WHEN
from bot.reading.message import MOST_CORRECTIONS, Message
from bot.reading.reader import MAX_CHARS
from bot.reading.reminders import read_reminder
from bot.reading.words import Tag, sentence_of
from bot.reading.words.classes import is_stray
from bot.reading.words.vocabulary import languages, vocabulary
from engine.calendars import CALENDARS
from engine.days import weekday_of
from tests.bot.reading.hard_texts import REPEATED
from tests.bot.reading.reading import HOMES, answer, listed_words, phrases, reading, situation

PRINTED = ["hijri", *(key for key in CALENDARS if not key.startswith("tabular"))]
VOICES = [(language, names) for language in languages() for names in month_name_sets(language)]
WORDS = sorted(key for key in listed_words() if len(key) < 7)
NUMBERS = ["0", "1", "5", "12", "31", "99", "1445", "2027", "99999", "5:40", "1/2/3", "٢٥", "۱۴۰۰", "-", ".", "/"]
COMMANDS = ["", "", "", "/remind ", "/explain ", "/times ", "/location ", "/sighted ", "/calendar ", "/occasion "]
GREETINGS = {
    "en": ["Hello", "hi", "good morning", "Assalamu alaikum"],
    "ur": ["السلام علیکم", "سلام", "آداب"],
    "ur-Latn": ["salam", "assalam o alaikum", "aoa"],
    "ar": ["السلام عليكم", "السلام عليكم ورحمة الله وبركاته", "مرحبا", "صباح الخير", "مساء الخير"],
    "fa": ["سلام", "درود", "وقت بخیر", "صبح بخیر", "روز بخیر"],
}
# A number, two kinds of day, a prayer and a place. None is a person's name as well, as Isha is.
ADDITIONS = {
    "en": ["17", "5 days ago", "on 23 October", "Dhuhr", "in Jakarta"],
    "ur": ["۱۷", "پانچ دن پہلے", "۲۳ اکتوبر کو", "ظہر", "جکارتہ میں"],
    "ur-Latn": ["17", "5 din pehle", "23 October ko", "zuhr", "Jakarta mein"],
    "ar": ["١٧", "قبل خمسة أيام", "٢٣ أكتوبر", "صلاة الظهر", "في جاكرتا"],
    "fa": ["۱۷", "پنج روز پیش", "۲۳ آبان", "نماز مغرب", "در جاکارتا"],
}
SAMPLE = 150


@cache
def texts_in(voice):
    return [row["text"] for row in phrases() if row["lang"] == voice and not row["text"].startswith("/")]


def at_home(text, voice):
    return reading(text, voice[:2], city=HOMES[voice[:2]])


@pytest.mark.parametrize("voice", GREETINGS)
def test_an_added_greeting_changes_no_answer(voice):
    random, changed = Random(voice), []
    for text in random.sample(texts_in(voice), SAMPLE):
        request, greeting, gap = at_home(text, voice), random.choice(GREETINGS[voice]), random.choice([" ", ", ", "\n"])
        for greeted in (greeting + gap + text, text + gap + greeting):
            other = at_home(greeted, voice)
            is_only_greeted_back = isinstance(request, NotOurs) and isinstance(other, NotOurs)
            changed += [] if other == request or is_only_greeted_back else [greeted]
    assert changed == []


def has_no_story(text, voice):
    """The story around a question may be skipped, and with it whatever is added to it."""
    message = Message(sentence_of(text, voice[:2]), situation(voice[:2]))
    read = message.placed | {index for item in message.chart.all_of(WHEN, MOMENT) for index in item.indices}
    return not message.story and all(index in read or not is_stray(word) for index, word in enumerate(message.sentence))


def senses_in(text, voice):
    return {(tag, value) for word in sentence_of(text, voice[:2]) for tag in word.senses for value in word.values(tag)}


@pytest.mark.parametrize("voice", ADDITIONS)
def test_an_added_number_day_prayer_or_place_is_never_silently_dropped(voice):
    """The tree changes: it holds the addition, or it asks back or declines."""
    random, dropped, tried = Random(voice), [], 0
    for text in random.sample(texts_in(voice), SAMPLE):
        request = at_home(text, voice)
        if not (isinstance(request, Question | Several) and has_no_story(text, voice)):
            continue
        prayers = {sense for sense in senses_in(text, voice) if sense[0] is Tag.PRAYER}
        for addition in ADDITIONS[voice]:
            if addition in text or "jakarta" in text.lower() or prayers & senses_in(addition, voice):
                continue  # it would only say again what is said
            if sentence_of(text, voice[:2])[0].has(Tag.SORRY):
                continue  # "X, sorry, Y" takes it back
            longer = random.choice([f"{addition} {text}", f"{text.rstrip('?؟.! ')} {addition}"])
            dropped += [longer] if at_home(longer, voice) == request else []
            tried += 1
    assert dropped == []
    assert tried > SAMPLE


def assert_reads_back(language, names, key, jdn, digits=None):
    words = words_for(Profile(language=language, month_names=names, digits=digits))
    date = situation().almanac.calendar(key).from_jdn(jdn)
    text = words.lines(words.on_weekday(jdn, words.date(key, date)))
    request = reading(text, language)
    assert isinstance(request, WhichDay), text
    plain = replace(request, when=replace(request.when, assumed=frozenset(), new_style=False))
    assert plain == WhichDay(Dated(key, *date, weekday=weekday_of(jdn))), text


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


def bare_dates(language, random):
    """Some are no dates, or have several readings."""
    known = vocabulary(language)
    months, weekdays, eras = (
        sorted(key for key in listed_words(language) if tag in known.senses(key))
        for tag in (Tag.MONTH, Tag.WEEKDAY, Tag.ERA)
    )
    while True:
        day, number = str(random.randint(0, 32)), str(random.randint(1, 13))
        year = random.choice(["5", "47", "622", "1403", "1448", "1700", "2027", "5785"])
        month = random.choice([random.choice(months), random.choice(months), number])
        date = random.choice(" /-").join(random.choice([(day, month, year), (month, day, year), (year, month, day)]))
        yield (
            random.choice(["", f"{random.choice(weekdays)}, "]) + date + random.choice(["", f" {random.choice(eras)}"])
        )


@pytest.mark.parametrize("language", languages())
def test_the_short_way_reads_a_bare_date_as_the_whole_reader_does(language):
    random, shortened = Random(language), 0
    lasts = [None, *map(reading, ("maghrib in Lahore", "5 May 2020 in Julian", "days until Ramadan", "qibla"))]
    for text in islice(bare_dates(language, random), SAMPLE * 2):
        chat = situation(language, random.choice([None, HOMES[language]]), random.choice(lasts))
        if short := read_bare_date(sentence_of(text, language), chat):
            assert short == (read_reminder(text, chat) or read_words(text, chat)), text
            shortened += 1
    assert shortened > SAMPLE // 3


@settings(max_examples=150)
@given(st.text(), st.sampled_from(languages()))
def test_any_string_gets_a_reply(text, language):
    assert answer(text, language).text


@settings(max_examples=250)
@given(
    st.sampled_from(COMMANDS),
    st.lists(st.sampled_from(WORDS) | st.sampled_from(NUMBERS), max_size=9),
    st.sampled_from(["", "maghrib tomorrow", "when is Eid al-Adha", "14 August 1947", "remind me at Fajr"]),
)
def test_any_jumble_of_known_words_gets_a_reply(command, words, before):
    assert answer(command + " ".join(words), city="Lahore", last=reading(before)).text


def test_day_nought_of_a_month_is_no_schedule():
    assert answer("remind me every 0 Ramadan at 5pm", city="Tehran").status is Status.INVALID


def test_a_question_word_after_the_times_command_asks_for_the_table():
    assert isinstance(reading("/times شو 2027"), DayTimes)


def test_a_day_after_a_length_may_be_asked_for_in_any_calendar():
    text = "I arrived on 5 March on a 90 day visa, when does it end in "
    assert reading(text + "all calendars").detail is Detail.ALL_CALENDARS
    assert reading(text + "babylonian").problem is Problem.UNCONVERTIBLE


def calls_to_read(text):
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += 1

    reading(text, "en")
    sentence_of.cache_clear()
    sys.setprofile(count)
    try:
        reading(text, "en")
    finally:
        sys.setprofile(None)
    return calls


@pytest.mark.parametrize("opening", ["maghrib in ", "remind me "])
@pytest.mark.parametrize("piece", REPEATED)
def test_work_grows_linearly_with_length(opening, piece):
    """Eight times the text takes under twelve times the work."""
    short, long = (calls_to_read(opening + piece * times) for times in (12, 96))
    assert long < 12 * short


def test_a_message_past_the_limit_is_refused_unread():
    assert isinstance(reading("5 May 2020".ljust(MAX_CHARS)), WhichDay)
    assert reading("5 May 2020".ljust(MAX_CHARS + 1)) == Unreadable(Problem.TOO_LONG)
    assert answer("5 May 2020".ljust(MAX_CHARS + 1)).text == words_for(Profile("en"))("common-too_long")


def days_listed(count):
    return "hijri date of " + " and ".join(f"{day + 1} May 2020" for day in range(count))


@pytest.mark.parametrize(
    ("within", "past"),
    [
        ("5 May 2020", "5 May 2020 " + "7 " * MOST_ITEMS),
        ("2 days after " * 3 + "5 May 2020", "2 days after " * MOST_DEPTH + "5 May 2020"),
        (days_listed(MOST_READINGS), days_listed(MOST_READINGS + 1)),
        ("fajr, sorry, asr", "fajr, " + "sorry, asr, " * (MOST_CORRECTIONS + 1)),
    ],
    ids=["items", "depth", "readings", "corrections"],
)
def test_past_a_limit_the_reply_asks_for_a_simpler_question(within, past):
    assert answer(within, city="Lahore").status is Status.OK
    assert answer(past, "en", city="Lahore").text == words_for(Profile("en"))("answer-too-complex")
