from datetime import UTC, datetime

import pytest

from bot.meaning.days import (
    EVERY_DAY,
    Bounded,
    Either,
    EveryNth,
    Eves,
    Except,
    InCalendar,
    Moved,
    NamedDays,
    NthOfMonth,
    Starts,
    every,
)
from bot.meaning.when import LAST, Dated, Length, Unit
from bot.model import Profile
from bot.model.almanac import Almanac
from bot.resolving import Standpoint, days_among
from bot.resolving.days import extent
from engine.days import date_of, jdn_of
from engine.places import Place

NOW = datetime(2027, 1, 1, 9, tzinfo=UTC)  # a Friday
RIYADH = Profile(place=Place(24.69, 46.72, "Asia/Riyadh", "SA", "Riyadh"), hijri="umm_al_qura")
AT = Standpoint(Almanac(RIYADH), jdn_of(NOW), NOW)
FIFTH = Dated("gregorian", month=1, day=5)


@pytest.mark.parametrize(
    ("days", "first_three"),
    [
        (NthOfMonth(LAST, every(0)), "01-25 02-22 03-29"),
        (NthOfMonth(5, every(4)), "01-29 04-30"),
        (NthOfMonth(1, every(4), "solar_hijri"), "01-22 02-26 03-26"),
        (EveryNth(3), "01-01 01-04 01-07"),
        (EveryNth(2, Unit.WEEK, every(1, 3), FIFTH), "01-05 01-07 01-19"),
        (EveryNth(2, Unit.MONTH, InCalendar("gregorian", 5)), "01-05 03-05 05-05"),
        (InCalendar("gregorian", 31), "01-31 03-31 05-31"),
        (InCalendar("gregorian", 31, or_last=True), "01-31 02-28 03-31"),
        (Except(EVERY_DAY, every(5, 6)), "01-01 01-04 01-05"),
        (Either((InCalendar("gregorian", 1), InCalendar("gregorian", 15))), "01-01 01-15 02-01"),
        (Moved(every(0, 3), -1), "01-03 01-06 01-10"),
        (Starts(NamedDays("white_days")), "01-21 02-20 03-21"),
        (Eves("eid_al_fitr"), "03-08"),
        (Eves(), "01-04 01-22 02-07"),
        (Bounded(EVERY_DAY, FIFTH, length=Length(2)), "01-05 01-06"),
        (Bounded(every(0), count=2), "01-04 01-11"),
        (Bounded(every(4), last=FIFTH), "01-01"),
    ],
)
def test_the_days_of_half_a_year(days, first_three):
    found = list(days_among(days, range(AT.today, AT.today + 181), AT))
    assert " ".join(f"{date_of(jdn):%m-%d}" for jdn in found[:3]) == first_three
    first, last = extent(days, AT)
    assert (first or 0) <= found[0]
    assert last is None or found[-1] <= last
