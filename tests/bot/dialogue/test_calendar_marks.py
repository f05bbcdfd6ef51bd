import pytest

from bot.dialogue.pages.calendar_marks import marks_in
from tests.bot.dialogue.asking import LAHORE, RIYADH, TEHRAN, context_at


def marks(place, month, start=0):
    context = context_at(place)
    days = context.almanac.hijri.month_days(1448, month)
    found = marks_in(days[start:], place.country, context.almanac, context.words)
    return [(mark.key, [days.index(jdn) + 1 for jdn in mark.days], mark.is_holiday) for mark in found]


def evenings(place, month, key, start=0):
    return [day for found, days, _ in marks(place, month, start) if found == key for day in days]


@pytest.mark.parametrize(
    ("place", "start", "marked"), [(TEHRAN, 0, [18, 20, 22]), (LAHORE, 0, [20, 22, 24, 26, 28]), (LAHORE, 27, [28])]
)
def test_every_night_of_qadr_is_kept_on_its_evening(place, start, marked):
    assert evenings(place, 9, "qadr_nights", start) == marked


def test_iran_keeps_as_a_day_what_others_keep_as_a_night():
    assert (evenings(TEHRAN, 8, "mid_shaban"), evenings(LAHORE, 8, "mid_shaban")) == ([15], [14])


def test_the_days_off_for_a_feast_are_one_mark():
    assert [mark for mark in marks(LAHORE, 10) if mark[0] == "eid_al_fitr"] == [("eid_al_fitr", [1, 2, 3], True)]


def test_each_country_has_its_own_days():
    assert ("birth_of_ali", [13], True) in marks(TEHRAN, 7)
    assert marks(RIYADH, 7) == [("miraj", [26], False)]
