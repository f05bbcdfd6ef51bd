"""News of a chat's mosque: what runs out in a week, what moves tomorrow, and its removal."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from functools import cache, partial
from zlib import crc32

from bot.model import Notice, Subscription
from bot.model.almanac import Almanac
from bot.model.mosque import Congregation
from bot.model.mosque.news import News, read_subject
from bot.schedule.moments import day_end, local_moment

WARNING_DAYS = 7

_SEARCH_DAYS = 110  # a subscription with nothing coming is planned again after 100
_MORNING, _EVENING = time(10), time(18)
_LEAST_MOVE_MIN = 5  # a printed time that moves by less is following the Sun
_WEEK = 7
_KEEPS_FOR = timedelta(days=7)


@dataclass(frozen=True)
class Move:
    congregation: Congregation
    before: tuple[time, ...]
    after: tuple[time, ...]


def news(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    """The `day` of an ending is the last that is covered, and its `detail` the jamaat, if it is not the timetable."""
    kind, happened_at = read_subject(subscription.subject)
    today = almanac.day_of(after)
    if happened_at:
        yield Notice(kind, happened_at, almanac.day_of(happened_at), happened_at + _KEEPS_FOR)
    elif kind is News.ENDING:
        yield from _endings(almanac, range(today + WARNING_DAYS, today + WARNING_DAYS + _SEARCH_DAYS))
    elif (mosque := almanac.mosque) is not None:
        for jdn, moved in moves(almanac, range(today + 1, today + 1 + _SEARCH_DAYS)):
            due, expires = local_moment(jdn - 1, _EVENING, almanac.zone), day_end(jdn - 1, almanac.zone)
            if mosque.edited_at and due < mosque.edited_at < expires:
                due = mosque.edited_at  # said late in the evening, and so told at once
            yield Notice(f"{jdn}:{crc32(repr(moved).encode()):x}", due, jdn, expires)


def moves(almanac: Almanac, days: range) -> Iterator[tuple[int, tuple[Move, ...]]]:
    """The days on which a jamaat that is fixed by the clock is at another time than when it was last held."""
    day_of = cache(almanac.mosque_day)

    @cache
    def clocks(which: Congregation, jdn: int) -> tuple[time, ...]:
        day = day_of(jdn)
        jamaats = day.jamaats(which) if day else ()
        return tuple(jamaat.at.time() for jamaat in jamaats) if jamaats and almanac.is_held(which, jdn) else ()

    def move_on(jdn: int, which: Congregation) -> Move | None:
        at, step = partial(clocks, which), _WEEK if which is Congregation.JUMUAH else 1
        before, after = at(jdn - step), at(jdn)
        if not before or not after or before == after:
            return None
        if step == 1 and (at(jdn - _WEEK - 1), at(jdn - _WEEK)) == (before, after):
            return None  # as every week
        rules = [day.rule(which) if (day := day_of(each)) else None for each in (jdn - step, jdn)]
        if any(rule and rule.at for rule in rules):
            return Move(which, before, after)
        is_steady = at(jdn - 2 * step) == before or at(jdn + step) == after
        return Move(which, before, after) if not all(rules) and is_steady and _is_a_step(before, after) else None

    for jdn in days:
        if moved := tuple(move for which in Congregation if (move := move_on(jdn, which))):
            yield jdn, moved


def _is_a_step(before: tuple[time, ...], after: tuple[time, ...]) -> bool:
    gaps = (60 * (new.hour - old.hour) + new.minute - old.minute for old, new in zip(before, after, strict=False))
    return len(before) != len(after) or max(map(abs, gaps)) >= _LEAST_MOVE_MIN


def _endings(almanac: Almanac, days: range) -> Iterator[Notice]:
    mosque = almanac.profile.mosque
    if mosque is None or not mosque.is_own:
        return
    by_clock = {rule.congregation for rule in mosque.rules if rule.at} - {Congregation.EID}
    for jdn in days:
        ending = [""] if mosque.table.covers(jdn) and not mosque.table.covers(jdn + 1) else []
        ending += sorted(which for which in by_clock if _is_overtaken(almanac, which, jdn))
        for number, detail in enumerate(ending):
            due = local_moment(jdn - WARNING_DAYS, _MORNING.replace(minute=number), almanac.zone)
            yield Notice(f"{jdn}:{detail}", due, jdn, day_end(jdn, almanac.zone), detail=detail)


def _is_overtaken(almanac: Almanac, which: Congregation, jdn: int) -> bool:
    """Whether that is the last day before the seasons carry the prayer past the time that was said for it."""
    day, following = almanac.mosque_day(jdn), almanac.mosque_day(jdn + 1)
    if day is None or following is None or not (rule := following.rule(which)) or not rule.at:
        return False
    is_due = which is Congregation.JUMUAH or almanac.is_held(which, jdn + 1)
    return is_due and not following.jamaats(which) and bool(day.jamaats(which))
