import pytest

from bot.locales import LANGUAGES
from bot.meaning.codec import fits_button
from bot.meaning.questions import Where
from bot.meaning.subjects import Chronology, Fact
from bot.meaning.when import Dated, Named
from bot.model import Status
from engine.calendars import CALENDARS
from engine.calendars.adoption import ADOPTION_BY_COUNTRY
from engine.days import FRIDAY
from tests.bot.dialogue.asking import TEHRAN, hijri, reply_to, western


def ask(topic, when=None, *, country=None, **situation):
    return reply_to(Chronology(Fact(topic), when, FRIDAY, where=Where(country=country)), **situation)


@pytest.mark.parametrize(
    ("topic", "when", "first_line"),
    [
        ("leap", western(1900), "1900 is not a leap year: it has 365 days."),
        ("leap", Dated("julian", 1900), "1900 (Julian) is a leap year: it has 366 days."),
        ("leap", hijri(1447), "1447 AH (tabular) is a leap year: it has 355 days."),
        ("leap", Dated("hebrew", 5787), "5787 (Hebrew) is a leap year: it has 385 days."),
        ("month_length", western(2028, 2), "February 2028 has 29 days."),
        ("month_length", None, "December 2026 has 31 days."),
        ("year_length", Dated("solar_hijri", 1403), "1403 SH has 366 days."),
        ("first_weekday", western(2027), "2027 starts on a Friday."),
        ("first_weekday", hijri(1381), "1381 AH (tabular) starts on a Thursday."),
        (
            "weekday_dates",
            hijri(None, 9),
            "Fridays of Ramadan 1448 AH (tabular): 5, 12, 19, 26",
        ),
        (
            "weekday_dates",
            Named("ramadan"),
            "Fridays of Ramadan 1448 AH (tabular): 5, 12, 19, 26",
        ),
        ("weekday_dates", western(2027), "2027 has 53 Fridays."),
        ("weekday_dates", Dated("coptic", 1742, 13), "Nasie 1742 (Coptic) has no Friday."),
        ("years_starting", Dated("hebrew"), "No Hebrew year starts on a Friday."),
        ("easter", None, "Western Easter: Sunday 28 March 2027"),
        ("easter", Dated("julian", 1066), "Easter: Sunday 16 April 1066 (Julian)"),
    ],
)
def test_a_reply_leads_with_its_answer(topic, when, first_line):
    assert ask(topic, when, hijri="tabular").text.splitlines()[0] == first_line


def test_years_that_repeat():
    assert "2009, 2015, 2037, 2043" in ask("same_calendar").text
    assert "2016, 2021, 2027, 2038" in ask("years_starting").text


def test_the_cycles_of_1960():
    """Sabri, Miftah al-Taqwim."""
    lines = ask("cycles", western(1960)).text.splitlines()
    assert [line.partition(": ")[2] for line in lines[1:6]] == ["CB", "4", "9", "13", "6673"]


def test_orthodox_easter_comes_first_when_it_is_asked_for():
    assert ask("orthodox_easter").facts["day"]["gregorian"] == [2027, 5, 2]


def test_the_length_of_a_month_whose_end_is_unknown_is_a_forecast():
    text = ask("month_length", hijri(1448, 9), recorded=[("PK", 1448, 9, (2027, 2, 9))]).text
    assert text.startswith("Ramadan 1448 AH (expected in Pakistan) has")
    both = [("PK", 1448, 9, (2027, 2, 9)), ("PK", 1448, 10, (2027, 3, 10))]
    assert ask("month_length", hijri(1448, 9), recorded=both).text.startswith("Ramadan 1448 AH (announced) has 29")


def test_this_year_is_that_of_the_chats_first_calendar():
    assert "۱۴۰۵" in ask("leap", place=TEHRAN, language="fa").text.splitlines()[0]


def test_the_days_that_britain_skipped():
    text = ask("adoption", country="GB").text
    assert "Wednesday 2 September 1752 was followed by Thursday 14 September 1752" in text
    assert "The 11 days from 3 September to 13 September" in text


def test_a_country_without_a_date_is_not_given_one():
    assert ask("adoption", country="PK").text.startswith("I have no date for Pakistan.")


@pytest.mark.parametrize(("topic", "when"), [("easter", Dated("julian", 200)), ("leap", Dated("solar_hijri", 3000))])
def test_refusals(topic, when):
    assert ask(topic, when).status is Status.INVALID


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_topic_is_answered_in_every_calendar_and_its_buttons_work(language):
    replies = [ask(topic, Dated(key), language=language) for topic in Fact for key in ("hijri", *CALENDARS)]
    replies += [ask("adoption", country=country, language=language) for country in ADOPTION_BY_COUNTRY]
    taps = {button.request for reply in replies for row in reply.buttons for button in row}
    assert all(map(fits_button, taps))
    assert {reply.status for reply in (*replies, *(reply_to(tap, language=language) for tap in taps))} == {Status.OK}
