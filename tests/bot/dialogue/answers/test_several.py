"""Several answers at once, comparisons, and the labels of choices."""

import pytest

from bot.meaning.days import FASTS, every
from bot.meaning.moments import At, EndOf, Sign
from bot.meaning.questions import DayTimes, HowLong, HowMany, Interval, Part, Several, WhatTime, Where, WhichDay
from bot.meaning.unclear import Partly, Which
from bot.meaning.when import TODAY, Named, days_from_today
from bot.model import Status
from engine.days import FRIDAY
from tests.bot.dialogue.asking import ask, buttons, city, lines, western

TOMORROW, FITR, ADHA = days_from_today(1), Named("eid_al_fitr"), Named("eid_al_adha")
LONDON, TORONTO, KARACHI = (Where(city(name)) for name in ("London", "Toronto", "Karachi"))


def fast(day=None, **where):
    return HowLong(At(Sign.SEHRI, day), At(Sign.IFTAR), **where)


def test_every_answer_comes_before_any_note_and_the_facts_are_the_firsts():
    reply = ask(Several((WhichDay(Named("ramadan")), WhatTime(At(Sign.ASR)), HowMany(every(FRIDAY), Named("ramadan")))))
    assert [line[:9] for line in reply.text.splitlines()] == ["Ramadan: ", "Asr: 15:2", "4 Fridays", "It is a c"]
    assert (reply.facts["intent"], reply.facts["day"]["hijri"]) == ("occasion", [1448, 9, 1])


def test_a_table_is_given_whole_beside_a_short_answer():
    text = ask(Several((WhichDay(FITR), DayTimes()))).text
    assert text.startswith("Eid al-Fitr") and "\n\nPrayer times in Lahore" in text and "Isha: 18:31" in text


def test_days_in_two_places_say_which_is_which():
    said = lines(Several((WhichDay(FITR), WhichDay(FITR, where=Where(country="SA")))))
    assert [line.partition(": ")[0] for line in said] == ["Lahore — Eid al-Fitr", "Saudi Arabia — Eid al-Fitr"]


def test_one_that_is_refused_does_not_hide_the_other():
    reply = ask(Several((WhichDay(FITR), WhichDay(western(2027, 2, 30)))))
    assert reply.status is Status.INVALID and "10 March 2027" in reply.text and "has 28 days" in reply.text


def test_all_of_them_wait_for_the_place_that_one_needs():
    both = Several((WhichDay(), WhatTime(At(Sign.ASR))))
    reply = ask(both, None)
    assert (reply.status, reply.memory.request, reply.memory.awaiting) == (Status.NEEDS_PLACE, both, "place")


@pytest.mark.parametrize(
    ("one", "other", "verdict"),
    [
        (fast(where=LONDON), fast(where=TORONTO), "It is longer in Toronto, by 1 hour and 1 minute."),
        (fast(TODAY), fast(western(2027, 6, 21)), "It is longer on Monday 21 June 2027, by 4 hours and "),
        (
            WhatTime(At(Sign.MAGHRIB)),
            WhatTime(At(Sign.MAGHRIB), where=KARACHI),
            "It is earlier in Lahore, by 44 minutes.",
        ),
        (WhatTime(At(Sign.FAJR, TODAY)), WhatTime(At(Sign.FAJR, TOMORROW)), "It is earlier today, by 1 minute."),
        (WhatTime(At(Sign.MAGHRIB, TODAY)), WhatTime(At(Sign.MAGHRIB, TOMORROW)), "There is no difference."),
        (WhatTime(At(Sign.MAGHRIB)), WhatTime(At(Sign.IFTAR)), "Maghrib is earlier, by 2 minutes."),
        (WhatTime(), WhatTime(where=LONDON), "Lahore is 5 hours ahead."),
        (WhichDay(FITR), WhichDay(ADHA), "Eid al-Fitr is earlier, by 68 days (expected)"),
        (
            WhichDay(FITR),
            WhichDay(FITR, where=Where(country="SA")),
            "It is earlier in Saudi Arabia, by 1 day (expected)",
        ),
        (
            HowMany(every(FRIDAY), western(2027, 1)),
            HowMany(every(FRIDAY), western(2027, 2)),
            "January 2027: more by 1 day.",
        ),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_comparison_leads_and_names_its_winner(one, other, verdict, order):
    assert lines(Several((one, other)[::order], compared=True))[0].startswith(verdict)


def test_what_has_no_measure_is_not_called_the_same():
    assert lines(Several((DayTimes(), DayTimes(where=KARACHI)), compared=True))[0] == "Prayer times in Lahore"


@pytest.mark.parametrize(
    ("readings", "labels"),
    [
        ((WhichDay(western(2025, 4, 3)), WhichDay(western(2025, 3, 4))), ["3 April 2025", "4 March 2025"]),
        (
            (WhatTime(At(Sign.FAJR, TOMORROW)), WhatTime(At(Sign.FAJR, days_from_today(-1)))),
            ["Tomorrow: Tuesday 22 December 2026", "Yesterday: Sunday 20 December 2026"],
        ),
        (
            (DayTimes(FITR), DayTimes(ADHA)),
            ["Eid al-Fitr · Wednesday 10 March 2027 (expected)", "Eid al-Adha · Monday 17 May 2027 (expected)"],
        ),
        ((DayTimes(where=LONDON), DayTimes(where=KARACHI)), ["London, United Kingdom", "Karachi, Pakistan"]),
        ((WhatTime(At(Sign.ASR)), WhatTime(EndOf(Sign.ASR))), ["Asr", "End of Asr"]),
        ((WhichDay(FITR), Interval(TODAY, FITR)), ["Date", "How long · Today: Monday 21 December 2026"]),
    ],
)
def test_choices_are_labelled_by_what_sets_them_apart(readings, labels):
    reply = ask(Which(readings))
    assert reply.status is Status.AMBIGUOUS
    assert buttons(reply) == dict(zip(labels, readings, strict=True))


def test_eid_alone_shows_both_with_the_nearer_first():
    reply = ask(Which((WhichDay(ADHA), WhichDay(FITR))))
    assert reply.text.splitlines() == [
        "Eid al-Fitr: expected on Wednesday 10 March 2027 (79 days to go)",
        "Eid al-Adha: expected on Monday 17 May 2027 (147 days to go)",
    ]
    assert reply.status is Status.AMBIGUOUS
    assert buttons(reply) == {"Eid al-Fitr": WhichDay(FITR), "Eid al-Adha": WhichDay(ADHA)}
    countdowns = Which((Interval(TODAY, FITR), Interval(TODAY, ADHA)))
    assert ask(countdowns, now="2027-04-01T12:00").text.startswith("46 days until Eid al-Adha")


def test_the_nearer_eid_is_offered_first():
    assert list(buttons(ask(Which((DayTimes(ADHA), DayTimes(FITR))))).values()) == [DayTimes(FITR), DayTimes(ADHA)]


def test_what_was_partly_understood_is_offered_whole_and_not_answered():
    understood = HowMany(FASTS, Named("month_of_ramadan"), Part.LEFT)
    reply = ask(Partly(understood))
    assert buttons(reply) == {"How many · Fasts · Month of Ramadan": understood}
    assert reply.status is Status.AMBIGUOUS and "29" not in reply.text
