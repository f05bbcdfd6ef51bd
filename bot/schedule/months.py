"""Moon watches, month announcements and their corrections. A notice's `day` is the first of the month."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime, time, timedelta
from enum import StrEnum

from bot.model import Notice, Sighting, Subscription, Word
from bot.model.almanac import RAMADAN, Almanac
from bot.model.sighting import GROUPS, Voice
from bot.schedule.moments import day_end, local_moment, maghrib
from engine.calendars import SOLAR_HIJRI
from engine.days import date_of
from engine.months import Basis

_MORNING = time(8)
_BEDTIME = time(22)
_SOONEST_VERDICT, _USUAL_VERDICT = timedelta(minutes=30), timedelta(hours=3)  # after Maghrib
_ALMOST_MAGHRIB = timedelta(hours=1)  # word may come from a town further east
_NIGHT = timedelta(hours=10)
_INSTANT = timedelta(microseconds=1)
_FEAST_MONTHS = (RAMADAN, RAMADAN + 1)
_MONTHS_AHEAD = 14  # An operator is not asked about months that were entered in advance.
_NEWS_DAYS = 3
_LAST_USEFUL_DAY = 27


class Step(StrEnum):
    """A month notice's `detail`. The forecast and a calculated start have none."""

    WATCH = "watch"
    FRESH_WORD = "fresh_word"  # by the first morning, and so worth saying even if the forecast was right
    WORD = "word"
    CORRECTION_ONLY = "correction_only"
    EVE = "eve"  # of a month whose first day was announced earlier
    AGREEMENT = "agreement"  # of several groups, for the operator


class Standing(StrEnum):
    """What an announcement says that the first day rests on."""

    CALCULATED = "calculated"
    EXPECTED = "expected"
    ANNOUNCED = "announced"
    WITHDRAWN = "withdrawn"


def read_claim(claim: str) -> tuple[int, Standing]:
    first_day, _, standing = claim.partition(":")
    return int(first_day), Standing(standing)


def worth_saying(notice: Notice, said: str | None) -> bool:
    """`said` is the claim last sent under the notice's key, or None. Only somebody's word can reopen a month."""
    if said is None:
        return notice.detail != Step.CORRECTION_ONLY
    if notice.detail not in (Step.FRESH_WORD, Step.WORD, Step.CORRECTION_ONLY):
        return False
    (said_day, said_standing), (day, standing) = read_claim(said), read_claim(notice.claim)
    if day != said_day:
        return True
    if standing is Standing.WITHDRAWN:
        return said_standing is Standing.ANNOUNCED
    is_confirmation = said_standing is Standing.EXPECTED and notice.detail == Step.FRESH_WORD
    return is_confirmation or said_standing is Standing.WITHDRAWN


def evening_of_29th(almanac: Almanac, year: int, month: int) -> int:
    """The day on which the crescent of that month is looked for."""
    return almanac.hijri.month_days(*almanac.hijri.add_months(year, month, -1))[0] + 28


def is_at_hand(almanac: Almanac, first_day: int, instant: datetime) -> bool:
    """Whether the month's first night has come. Before it, a greeting would read as if the old month were over."""
    return instant >= maghrib(almanac, first_day - 1) - _ALMOST_MAGHRIB


def announced_elsewhere(almanac: Almanac, year: int, month: int) -> int | None:
    """The first day that is recorded for the chat's authority, if the chat's own calendar has another."""
    theirs = almanac.hijri_from(word for word in almanac.sightings if word.chat_id is None)
    first_day = theirs.to_jdn(year, month, 1)
    is_announced = theirs.basis(year, month) is Basis.ANNOUNCED
    return first_day if is_announced and first_day != almanac.hijri.to_jdn(year, month, 1) else None


def announcements(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    year, month, _ = almanac.hijri.from_jdn(almanac.day_of(after))
    of_month = _by_sighting if almanac.hijri.by_sighting else _by_calculation
    for ahead in range(_MONTHS_AHEAD):
        notices = of_month(almanac, *almanac.hijri.add_months(year, month, ahead))
        # A word that comes as the month ends is no longer worth a message.
        yield from _in_turn(notice for notice in notices if notice.expires and notice.due < notice.expires)


def operator_questions(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    """Each moon watch; and what several groups have recorded, where the authority's calendar does not yet say so."""
    theirs = almanac.of_authority(subscription.subject or almanac.authority)
    watches = (notice for notice in announcements(subscription, theirs, after) if notice.detail == Step.WATCH)
    notices = [*_agreements(theirs), *filter(None, [next((watch for watch in watches if watch.due > after), None)])]
    return _in_turn(notices)


def solar_announcements(subscription: Subscription, almanac: Almanac, after: datetime) -> Iterator[Notice]:
    zone, (year, month, _) = almanac.sited().zone, SOLAR_HIJRI.from_jdn(almanac.day_of(after))
    for ahead in range(3):
        days = SOLAR_HIJRI.month_days(*SOLAR_HIJRI.add_months(year, month, ahead))
        due, expires = (local_moment(jdn, _MORNING, zone) for jdn in (days[0], days[-1]))
        yield Notice(str(date_of(days[0])), due, days[0], expires, repeat_if_unknown=True)


def useful_until(almanac: Almanac, first_day: int) -> datetime:
    return local_moment(first_day + _LAST_USEFUL_DAY, _MORNING, almanac.sited().zone)


def _in_turn(notices: Iterable[Notice]) -> Iterator[Notice]:
    """In order, and no two at one instant: a subscription's next notice is the first that is due after its last."""
    last = None
    for notice in sorted(notices, key=lambda notice: notice.due):
        last = notice.due if last is None else max(notice.due, last + _INSTANT)
        yield replace(notice, due=last)


def _agreements(theirs: Almanac) -> Iterator[Notice]:
    for agreed in theirs.sightings_of(theirs.authority):
        if agreed.source != GROUPS or agreed.word is not Word.AGREED:
            continue
        word = theirs.deciding_word(agreed.year, agreed.month)
        if word is None or word.first_day != agreed.first_day:
            key, expires = f"{Step.AGREEMENT}:{agreed.first_day}", useful_until(theirs, agreed.first_day)
            yield Notice(key, agreed.recorded_at, agreed.first_day, expires, detail=Step.AGREEMENT)


def _announcement(almanac: Almanac, year: int, month: int, due: datetime, standing: Standing, step: str = "") -> Notice:
    first_day = almanac.hijri.to_jdn(year, month, 1)
    expires, claim = useful_until(almanac, first_day), f"{first_day}:{standing}"
    return Notice(f"{year}-{month}", due, first_day, expires, detail=step, claim=claim, repeat_if_unknown=True)


def _by_calculation(almanac: Almanac, year: int, month: int) -> Iterator[Notice]:
    eve = almanac.hijri.to_jdn(year, month, 1) - 1
    yield _announcement(almanac, year, month, maghrib(almanac, eve), Standing.CALCULATED)


def _by_sighting(almanac: Almanac, year: int, month: int) -> Iterator[Notice]:
    first_day, watch_at = almanac.hijri.to_jdn(year, month, 1), maghrib(almanac, evening_of_29th(almanac, year, month))
    watch = Notice(f"{Step.WATCH}:{year}-{month}", watch_at, first_day, watch_at + _NIGHT, detail=Step.WATCH)
    word = almanac.deciding_word(year, month)
    # A word on the month before can move this one too.
    months = ((year, month), almanac.hijri.add_months(year, month, -1))
    changed_at = max((s.recorded_at for s in almanac.sightings if (s.year, s.month) in months), default=None)
    if word:
        yield from _once_decided(almanac, word, watch)
    elif not almanac.hijri.known(year, month):
        yield watch
        if not _is_about_to_be_overruled(almanac, year, month):
            due = _forecast_due(almanac, month, first_day, watch_at)
            yield _announcement(almanac, year, month, due, Standing.EXPECTED)
    if changed_at and (word is None or changed_at > _last_word_at(almanac, year, month)):
        standing = Standing.ANNOUNCED if almanac.hijri.basis(year, month) is Basis.ANNOUNCED else Standing.WITHDRAWN
        yield _announcement(almanac, year, month, changed_at, standing, Step.CORRECTION_ONLY)


def _once_decided(almanac: Almanac, word: Sighting, watch: Notice) -> Iterator[Notice]:
    year, month, first_day = word.start
    zone, eve = almanac.sited().zone, maghrib(almanac, first_day - 1)
    of_month = [other for other in almanac.sightings if (other.year, other.month) == (year, month)]
    # A day entered in advance waits for its evening; an old one only corrects.
    waits_for = watch.due if word.word is Word.FIRST_DAY else None
    if word.is_fetched and month not in _FEAST_MONTHS:
        waits_for = eve  # It may begin to count at midnight, and nobody need be woken for it.
    due = max(waits_for or word.recorded_at, _last_word_at(almanac, year, month))
    if due < local_moment(first_day, _MORNING, zone):
        step = Step.FRESH_WORD
    else:
        is_news = word.chat_id is not None or due < local_moment(first_day + _NEWS_DAYS, time(), zone)
        step = Step.WORD if is_news else Step.CORRECTION_ONLY
    yield _announcement(almanac, year, month, due, Standing.ANNOUNCED, step)
    is_open = word.recorded_at < watch.due and _has_own_29th(almanac, word)
    if is_open:
        yield watch
    first_said_at = min(other.recorded_at for other in of_month if other.stands and other.first_day == first_day)
    if not is_at_hand(almanac, first_day, max(first_said_at, waits_for or first_said_at)):
        eve = _after_verdicts(almanac, first_day - 1) if is_open and watch.due == eve else max(eve, due)
        yield Notice(f"{Step.EVE}:{first_day}", eve, first_day, day_end(first_day, zone), detail=Step.EVE)


def _last_word_at(almanac: Almanac, year: int, month: int) -> datetime:
    return max(word.recorded_at for word in almanac.sightings if (word.year, word.month) == (year, month))


def _is_about_to_be_overruled(almanac: Almanac, year: int, month: int) -> bool:
    """A feed's "not sighted" counts from midnight, as its eve begins. The forecast must not be posted before that."""
    fetched = (s for s in almanac.sightings_of(almanac.authority) if s.is_fetched and s.stands)
    return any((s.year, s.month) == (year, month) and s not in almanac.sightings for s in fetched)


def _has_own_29th(almanac: Almanac, word: Sighting) -> bool:
    """Whether a chat that began the last month on a day of its own has yet to decide this one."""
    last_month = almanac.hijri.add_months(word.year, word.month, -1)
    last_word = almanac.deciding_word(*last_month)
    if word.chat_id is not None or last_word is None or almanac.voice_of(last_word) is not Voice.CHAT:
        return False
    theirs = almanac.hijri_from(other for other in almanac.sightings if other.chat_id is None)
    return theirs.to_jdn(*last_month, 1) != last_word.first_day


def _forecast_due(almanac: Almanac, month: int, first_day: int, watch_at: datetime) -> datetime:
    """Whoever must rise for sehri, or for Eid, needs it the evening before."""
    if month not in _FEAST_MONTHS:
        return local_moment(first_day, _MORNING, almanac.sited().zone)
    eve = maghrib(almanac, first_day - 1)
    return _after_verdicts(almanac, first_day - 1) if eve == watch_at else eve


def _after_verdicts(almanac: Almanac, evening: int) -> datetime:
    """When a committee has usually spoken, and people are still up."""
    dusk = maghrib(almanac, evening)
    return max(
        dusk + _SOONEST_VERDICT, min(dusk + _USUAL_VERDICT, local_moment(evening, _BEDTIME, almanac.sited().zone))
    )
