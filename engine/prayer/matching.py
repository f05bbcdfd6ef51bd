"""The choices that reproduce the times on a mosque's board."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import time
from enum import StrEnum
from functools import partial

from engine.places import Place
from engine.prayer.choices import PRAYERS, Choices, HighLatitude
from engine.prayer.day import PrayerDay, prayer_day
from engine.prayer.methods import METHODS, country_defaults

_MAX_OFFSET_MIN = 12
_MAX_MARGIN_MIN = 15  # with the method's own offset; congregations meet a quarter of an hour or more after the start
_CLOSE_FIT_MIN = 5
_SAME_DAWN_MIN = 2
_OTHER_METHOD_COST, _LATER_DAWN_COST = 2, 8
_FAST = ("sehri_end", "iftar")
_OF_TWILIGHT = ("sehri_end", "fajr", "isha")
_FULL_DAWN_METHOD = "mwl"  # 18°, with no seasonal limit
_OF_NO_NATIONAL_TABLE = ("mwl", "isna", "moonsighting")  # where one of these is usual, mosques differ on the dawn


class Refusal(StrEnum):
    BEFORE_SUNSET = "before_sunset"
    BEFORE_NOON = "before_noon"
    AFTER_DAWN = "after_dawn"  # sehri
    NO_SUCH_TIME = "no_such_time"  # the sky gives no sign today, so nothing can be fitted to it
    TOO_EARLY = "too_early"
    TOO_FAR = "too_far"  # and late, as a congregation is


class BoardError(ValueError):
    """No safe choices reproduce the board. `names` are the times at fault."""

    def __init__(self, refusal: Refusal, names: tuple[str, ...]) -> None:
        super().__init__(f"{refusal}: {', '.join(names)}")
        self.refusal, self.names = refusal, names


@dataclass(frozen=True)
class BoardMatch:
    """`sehri_later_min` is zero unless the matched method's dawn is clearly later than the present one's."""

    choices: Choices
    day: PrayerDay
    sehri_later_min: int


def match_board(
    place: Place,
    jdn: int,
    board: Mapping[str, time],
    choices: Choices,
    *,
    ramadan_night: Callable[[], bool] = lambda: False,
) -> BoardMatch:
    """The smallest change to `choices` that gives the board's times, or `BoardError`.

    `board` has keys of `PrayerDay.times`, and an hour up to 12 may be of either half of the day. Sehri and iftar set
    the precaution, which serves both, so one of them may come out on the safe side of the board.
    """
    day_by = partial(prayer_day, place, jdn, ramadan_night=ramadan_night)
    present, unadjusted = day_by(choices), day_by(replace(choices, offsets_min=()))
    wanted = _instants(board, present)
    _check_signs(wanted, present)
    is_short_night = bool(day_by(Choices(_FULL_DAWN_METHOD)).estimated & wanted.keys() & set(_OF_TWILIGHT))
    tried = {base: day_by(base) for base in _candidates(choices, present, wanted, is_short_night=is_short_night)}
    fits = []
    for base, plain in tried.items():
        later_min = _sehri_later_min(plain, unadjusted)
        if later_min and not _proves_later_dawn(plain, wanted, unadjusted):
            continue
        if _is_near(plain, wanted) and (fitted := _fit(base, wanted, day_by)):
            cost = _cost(plain, wanted, present) + _LATER_DAWN_COST * bool(later_min)
            fits.append((cost, BoardMatch(fitted, day_by(fitted), later_min)))
    if not fits:
        raise _why_not(wanted, present, tried.values())
    return min(fits, key=lambda fit: fit[0])[1]


def _instants(board: Mapping[str, time], present: PrayerDay) -> dict[str, float]:
    """Each clock time as the instant nearest to the present time of that name."""
    if missing := tuple(name for name in board if present.times[name] is None):
        raise BoardError(Refusal.NO_SUCH_TIME, missing)
    wanted = {}
    for name, clock in board.items():
        shown, period_min = present.times[name], 720 if 1 <= clock.hour <= 12 else 1440
        assert shown is not None
        gap_min = 60 * (clock.hour - shown.hour) + clock.minute - shown.minute
        wanted[name] = shown.timestamp() + 60 * ((gap_min + period_min // 2) % period_min - period_min // 2)
    return wanted


def _check_signs(wanted: Mapping[str, float], present: PrayerDay) -> None:
    """A table that rounds to the nearest minute may itself show a time some seconds early, and that alone passes."""
    sun = present.sun().seconds
    for name, sign, refusal in (
        ("maghrib", "sunset", Refusal.BEFORE_SUNSET),
        ("iftar", "sunset", Refusal.BEFORE_SUNSET),
        ("dhuhr", "transit", Refusal.BEFORE_NOON),
    ):
        if name in wanted and (earliest := sun[sign]) and wanted[name] < earliest and _gap_min(present, wanted, name):
            raise BoardError(refusal, (name,))


def _candidates(
    choices: Choices, present: PrayerDay, wanted: Mapping[str, float], *, is_short_night: bool
) -> Iterator[Choices]:
    """The present choices first, so that they win a tie. They keep their offsets for times that the board omits."""
    kept = replace(choices, offsets_min=tuple(offset for offset in choices.offsets_min if offset[0] not in wanted))
    bare = replace(choices, offsets_min=(), high_latitude=None if is_short_night else choices.high_latitude)
    others = [replace(bare, method=key) for key in METHODS if key != present.method.key]
    for base in (kept, *(_by_each_rule(kept, present) if is_short_night else ()), *others):
        yield base
        if "asr" in wanted:
            yield from (replace(base, asr=asr) for asr in (present.asr.other, present.asr))  # a method may have its own


def _by_each_rule(kept: Choices, present: PrayerDay) -> Iterator[Choices]:
    """An estimated Fajr says nothing of the angle, so no method is tried that ends sehri later on other nights.

    A seasonal method would, as soon as the true dawn is back.
    """
    base = replace(kept, method=_FULL_DAWN_METHOD, offsets_min=())
    if not present.method.seasonal and "fajr" in present.estimated:
        base = kept
    return (replace(base, high_latitude=rule) for rule in HighLatitude if rule is not HighLatitude.NONE)


def _gap_min(day: PrayerDay, wanted: Mapping[str, float | None], name: str) -> int:
    """How much later the wanted time is than the day's; a whole day if only one of them exists."""
    ours, theirs = day.times.seconds[name], wanted[name]
    if ours is None or theirs is None:
        return 0 if ours == theirs else 1440
    return round((theirs - ours) / 60)


def _sehri_later_min(candidate: PrayerDay, present: PrayerDay) -> int:
    later_min = _gap_min(present, candidate.times.seconds, "sehri_end")
    dawn_later_min = later_min + candidate.precaution_min - present.precaution_min
    return later_min if dawn_later_min > _SAME_DAWN_MIN else 0


def _proves_later_dawn(plain: PrayerDay, wanted: Mapping[str, float], present: PrayerDay) -> bool:
    """Some method's dawn is near almost any Fajr congregation, so it takes a close fit and a second witness."""
    gaps = {name: abs(_gap_min(plain, wanted, name)) for name in wanted}
    if not gaps.keys() & {"fajr", "sehri_end"} or max(gaps.values()) > _CLOSE_FIT_MIN:
        return False
    if country_defaults(plain.place.country)[0] in _OF_NO_NATIONAL_TABLE:
        return len(gaps) > 1
    evening = gaps.keys() & {"maghrib", "iftar", "isha"}
    return any(abs(_gap_min(present, wanted, name)) > gaps[name] + _CLOSE_FIT_MIN for name in evening)


def _is_near(plain: PrayerDay, wanted: Mapping[str, float]) -> bool:
    gaps, own = {name: _gap_min(plain, wanted, name) for name in wanted}, plain.method.offsets_min
    return all(
        abs(gap) <= _MAX_OFFSET_MIN and abs(gap + own.get(name, 0)) < _MAX_MARGIN_MIN for name, gap in gaps.items()
    )


def _fit(choices: Choices, wanted: Mapping[str, float], day_by: Callable[[Choices], PrayerDay]) -> Choices | None:
    """In the order of the day, since Isha may count from Maghrib. None if the safety limits undo an offset."""
    for name in PRAYERS:
        if name in wanted and (gap_min := _gap_min(day_by(choices), wanted, name)):
            choices = replace(choices, offsets_min=(*choices.offsets_min, (name, gap_min)))
    if fast := [name for name in _FAST if name in wanted]:
        bare = day_by(replace(choices, precaution_min=0))
        margins = [_gap_min(bare, wanted, name) * (1 if name == "iftar" else -1) for name in fast]
        if min(margins) < -1:  # a minute is only the board's rounding
            return None
        choices = replace(choices, precaution_min=max(0, *margins))
    day = day_by(choices)
    return None if any(_gap_min(day, wanted, name) for name in wanted if name in PRAYERS) else choices


def _cost(plain: PrayerDay, wanted: Mapping[str, float], present: PrayerDay) -> float:
    """Minutes of offset needed, and a quarter of the minutes by which times that the board omits would move.

    An unfamiliar method must fit twice as well, or its margins would win by chance.
    """
    offset_min = sum(abs(_gap_min(plain, wanted, name)) for name in wanted)
    moved_min = sum(abs(_gap_min(plain, present.times.seconds, name)) for name in PRAYERS if name not in wanted)
    is_familiar = plain.method.key in (present.method.key, country_defaults(plain.place.country)[0])
    return (offset_min if is_familiar else 2 * offset_min + _OTHER_METHOD_COST) + moved_min / 4


def _why_not(wanted: Mapping[str, float], present: PrayerDay, tried: Collection[PrayerDay]) -> BoardError:
    """Only a time later than ours can be a congregation's. An earlier one that some method gives is blamed last."""
    gaps = {name: _gap_min(present, wanted, name) for name in wanted}
    if gaps.get("sehri_end", 0) > present.precaution_min + 1:
        return BoardError(Refusal.AFTER_DAWN, ("sehri_end",))
    far = [name for name, gap in gaps.items() if abs(gap) > _MAX_OFFSET_MIN] or [max(gaps, key=lambda n: abs(gaps[n]))]
    early, late = tuple(name for name in far if gaps[name] < 0), tuple(name for name in far if gaps[name] >= 0)
    beyond = tuple(name for name in early if all(abs(_gap_min(day, wanted, name)) > _MAX_OFFSET_MIN for day in tried))
    return BoardError(Refusal.TOO_FAR, late) if late and not beyond else BoardError(Refusal.TOO_EARLY, beyond or early)
