"""The resolver, against the standard library's dates. Today is Monday 21 December 2026, in Lahore."""

from calendar import monthrange
from datetime import date, timedelta
from random import Random

import pytest

from bot.meaning.days import Holidays, InCalendar, NamedDays, Weekend, WorkingDays, every
from bot.meaning.when import (
    LAST,
    TODAY,
    Anniversary,
    Between,
    Dated,
    JulianDay,
    Lean,
    Length,
    Named,
    Night,
    Nth,
    On,
    Shifted,
    Term,
    TermEnd,
    That,
    Unit,
    Weekday,
    When,
    Whole,
)
from bot.resolving import NoSuchDayError, UnknownThereError, days_among, ends, resolve
from bot.resolving.counting import elapsed
from engine.calendars import GREGORIAN, NoSuchDateError, OutOfRangeError
from engine.days import FRIDAY, MONDAY, SATURDAY, TUESDAY, date_of, jdn_of
from tests.bot.dialogue.asking import LAHORE, RIYADH, context_at, hijri, western
from tests.bot.meaning.generating import tree

NOW = date(2026, 12, 21)


def standing(today=NOW, place=LAHORE, **settings):
    return context_at(place, f"{today}T12:00+05:00", **settings).standpoint


def day(when, *situation, **settings):
    (only,) = resolve(when, standing(*situation, **settings)).days
    return date_of(only)


def span(when, *situation):
    days = resolve(when, standing(*situation)).days
    return date_of(days[0]), date_of(days[-1])


def some_dates(count=150):
    random = Random(7)
    return [date(1990, 1, 1) + timedelta(random.randrange(25_000)) for _ in range(count)]


def months_on(start, months):
    year, month = divmod(12 * start.year + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))


def test_days_and_months_on_from_any_date():
    for start in [*some_dates(), date(2024, 1, 31), date(2024, 2, 29)]:
        for amount in (-400, -13, -1, 1, 12, 90):
            assert day(Shifted(On(jdn_of(start)), Length(amount))) == start + timedelta(amount)
            assert day(Shifted(On(jdn_of(start)), Length(months=amount))) == months_on(start, amount)


def test_what_has_elapsed_adds_up_again():
    for one, other in zip(some_dates()[::2], some_dates()[1::2], strict=True):
        first, last = sorted((one, other))
        years, months, days = elapsed(GREGORIAN, jdn_of(first), jdn_of(last)).values()
        assert months_on(first, 12 * years + months) + timedelta(days) == last
        assert months < 12 and months_on(first, 12 * years + months + 1) > last


@pytest.mark.parametrize("weekday", range(7))
def test_weekdays(weekday):
    for today in some_dates(14):
        ahead = [today + timedelta(days) for days in range(22) if (today + timedelta(days)).weekday() == weekday]
        later = [each for each in ahead if each > today]
        assert [day(Weekday(weekday, step), today) for step in (0, 1, 2)] == [ahead[0], *later[:2]]
        assert day(Weekday(weekday, -1), today) == ahead[0] - timedelta(7)


def test_the_nth_weekday_of_any_month():
    for start in some_dates(40):
        days = [start.replace(day=number + 1) for number in range(monthrange(start.year, start.month)[1])]
        its = [each for each in days if each.weekday() == start.weekday()]
        found = [day(Nth(n, every(start.weekday()), western(start.year, start.month))) for n in (1, 4, -1, -2)]
        assert found == [its[0], its[3], its[-1], its[-2]]


@pytest.mark.parametrize(
    ("when", "meant"),
    [
        (western(None, 1, 1), date(2027, 1, 1)),
        (western(None, 8, 14), date(2026, 8, 14)),
        (western(None, 8, 14, lean=Lean.AHEAD), date(2027, 8, 14)),
        (western(None, 12, 25, lean=Lean.PAST), date(2025, 12, 25)),
        (western(None, 12, 21, lean=Lean.PAST), NOW),
        (western(None, 8, 14, SATURDAY), date(2027, 8, 14)),
        (western(None, None, 15), date(2026, 12, 15)),
        (western(None, None, 3), date(2027, 1, 3)),
        (western(None, None, 19, TUESDAY), date(2027, 1, 19)),
        (western(None, None, 25, lean=Lean.PAST), date(2026, 11, 25)),
        (western(None, None, LAST, within=Whole(Unit.MONTH, 2)), date(2027, 2, 28)),
        (hijri(None, 9, 1, within=western(2028)), date(2028, 1, 29)),
        (Dated("solar_hijri", None, 1, 1), date(2027, 3, 21)),
        (JulianDay(2461395.5), NOW),
        (Named("ramadan"), date(2027, 2, 9)),
        (Named("ramadan", skip=1), date(2028, 1, 29)),
        (Named("ramadan", Whole(Unit.YEAR)), date(2027, 2, 9)),
        (Named("ramadan", Whole(Unit.YEAR), Lean.PAST), date(2026, 2, 19)),
        (Named("eid_al_adha", lean=Lean.PAST), date(2026, 5, 27)),
        (Night(hijri(1448, 9, 27)), date(2027, 3, 6)),
        (Night(Named("qadr")), date(2027, 3, 6)),
        (Nth(-1, every(FRIDAY), Named("ramadan")), date(2027, 3, 5)),
        (Nth(1, Holidays()), date(2026, 12, 25)),
        (Nth(-1, every(MONDAY)), date(2026, 12, 14)),
        (Shifted(western(2027, 2), Length(10)), date(2027, 3, 10)),
        (Shifted(western(2027, 2), Length(-10)), date(2027, 1, 22)),
        (Shifted(TODAY, Length(minutes=12 * 60)), date(2026, 12, 22)),
        (Shifted(TODAY, Length(working_days=-1)), date(2026, 12, 18)),
        (Anniversary(western(1990, 12, 21)), NOW),
        (Anniversary(western(1990, 12, 20)), date(2027, 12, 20)),
        (Anniversary(western(2004, 2, 29)), date(2027, 2, 28)),
        (Anniversary(western(1990, 3, 5), years=40), date(2030, 3, 5)),
        (TermEnd(Term.FORTIETH, Weekday(FRIDAY)), date(2026, 12, 18) + timedelta(39)),
        (TermEnd(Term.AQIQAH, western(None, 1, 5, lean=Lean.AHEAD)), date(2027, 1, 11)),
    ],
)
def test_the_day_that_a_person_means(when, meant):
    assert day(when) == meant


@pytest.mark.parametrize(
    ("when", "first", "last"),
    [
        (Whole(Unit.WEEK, 1), date(2026, 12, 28), date(2027, 1, 3)),
        (Whole(Unit.WEEK, starts=SATURDAY), date(2026, 12, 19), date(2026, 12, 25)),
        (Whole(Unit.MONTH, -1), date(2026, 11, 1), date(2026, 11, 30)),
        (Whole(Unit.YEAR, calendar="solar_hijri"), date(2026, 3, 21), date(2027, 3, 20)),
        (Between(western(None, 12, 28), western(None, 1, 3)), date(2026, 12, 28), date(2027, 1, 3)),
        (Between(western(2027, 3), western(2027, 1)), date(2027, 1, 1), date(2027, 3, 31)),
    ],
)
def test_spans(when, first, last):
    assert span(when) == (first, last)


def test_an_end_without_a_year_is_found_from_the_other():
    start, _ = ends(western(None, 11, 15), western(2020, 2, 1), standing())
    _, end = ends(western(2020, 11, 15), Named("nowruz"), standing())
    assert (date_of(start.jdn), date_of(end.jdn)) == (date(2019, 11, 15), date(2021, 3, 21))


@pytest.mark.parametrize(
    ("when", "first", "last"),
    [
        (western(2027, 2, 20), [], []),
        (hijri(1448, 9, 10), [9], []),
        (hijri(1448, 9, LAST), [10], []),
        (hijri(1448, 9), [9], [10]),
        (Named("last_ten_nights"), [9], [10]),
        (Named("first_ten_of_ramadan"), [9], [9]),
        (Shifted(Named("ramadan"), Length(40)), [9], []),
        (Shifted(hijri(1448, 9), Length(1)), [10], []),
        (Shifted(TODAY, Length(months=1, calendar="hijri")), [8], []),
        (Weekday(FRIDAY, 1, Named("eid_al_fitr")), [10], []),
        (Nth(-1, every(FRIDAY), hijri(1448, 9)), [10], []),
        (Nth(1, InCalendar("hijri", 1)), [8], []),
        (Between(TODAY, Named("ramadan")), [], [9]),
        (Night(hijri(1448, 10, 1)), [10], []),
    ],
)
def test_the_month_starts_that_a_day_moves_with(when, first, last):
    found = resolve(when, standing())
    assert [[each.month for each in months] for months in (found.rests_on, found.end_rests_on)] == [first, last]


def test_a_thirtieth_is_allowed_only_while_the_months_end_is_open():
    assert resolve(hijri(1448, 9, 30), standing()).thirtieth
    with pytest.raises(NoSuchDateError):
        resolve(hijri(1448, 9, 30), standing(recorded=[("PK", 1448, 10, (2027, 3, 10))]))


@pytest.mark.parametrize(
    ("when", "error"),
    [
        (western(2027, 2, 29), NoSuchDateError),
        (Nth(5, every(MONDAY), western(2027, 2)), NoSuchDayError),
        (Nth(10**12, every(MONDAY)), NoSuchDayError),
        (Named("nonesuch"), NoSuchDayError),
        (Named("ramadan", western(2027, 8)), NoSuchDayError),
        (That(), NoSuchDayError),
        (Shifted(TODAY, Length(years=10**9)), OutOfRangeError),
        (On(-(10**9)), OutOfRangeError),
    ],
)
def test_what_does_not_exist_raises(when, error):
    with pytest.raises(error):
        resolve(when, standing())


def test_any_tree_resolves_to_some_days_or_raises_what_is_promised():
    random, at, resolved = Random(3), standing(), 0
    for _ in range(600):
        try:
            found = resolve(tree(When, random, depth=2), at)
        except (NoSuchDateError, NoSuchDayError, OutOfRangeError, UnknownThereError):
            continue
        assert found.days and found.days.step == 1
        resolved += 1
    assert resolved > 300


def among(days, place):
    week = range(jdn_of(NOW), jdn_of(NOW) + 7)
    return [date_of(jdn).day for jdn in days_among(days, week, standing(place=place))]


def test_days_off_follow_the_country():
    assert (among(Weekend(), LAHORE), among(Weekend(), RIYADH)) == ([26, 27], [25, 26])
    assert (among(WorkingDays(), LAHORE), among(WorkingDays(), RIYADH)) == ([21, 22, 23, 24], [21, 22, 23, 24, 27])
    assert (among(NamedDays("white_days"), LAHORE), among(NamedDays("white_days"), RIYADH)) == (
        [23, 24, 25],
        [22, 23, 24],
    )


def test_what_depends_on_an_unknown_country_raises():
    with pytest.raises(UnknownThereError):
        among(Holidays(), None)
