"""The Hijri calendar of an authority: its recorded months, and a forecast of the rest."""

from abc import abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from enum import StrEnum
from functools import lru_cache

from engine.calendars import CALENDARS, TABULAR, Calendar, Date, OutOfRangeError
from engine.months.authorities import CALCULATED, LOCAL, UMM_AL_QURA, UNIFIED, forecast_criterion, is_authority
from engine.months.criteria import Arithmetic, Criterion
from engine.months.known import Evidence, KnownStart, known_starts
from engine.months.lunations import (
    LONG_MONTH,
    MEAN_MONTH_DAYS,
    REACH_DAYS,
    SHORT_MONTH,
    UMM_AL_QURA_LUNATIONS,
    MonthStart,
    lunation_of,
    month_of,
    tabular_start,
    umm_al_qura_start,
)
from engine.months.records import standing_starts
from engine.months.unified import Unified
from engine.places import Place

_EPOCH_JDN = tabular_start(0)
_ARITHMETIC = Arithmetic()


class Basis(StrEnum):
    ANNOUNCED = "announced"
    OFFICIAL = "official"  # a published table or rule
    PREDICTED = "predicted"  # a forecast or reconstruction, never a ruling
    TABULAR = "tabular"


_BASIS_OF = {Evidence.ANNOUNCED: Basis.ANNOUNCED, Evidence.PUBLISHED: Basis.OFFICIAL, Evidence.KEPT: Basis.PREDICTED}


class HijriCalendar(Calendar):
    """Made by `hijri_calendar`. Only a calendar that is `by_sighting` takes recorded starts."""

    key = "hijri"
    first_year = TABULAR.first_year
    last_year = TABULAR.last_year
    mean_year_days = TABULAR.mean_year_days

    def __init__(self, authority: str) -> None:
        self.authority = authority
        self.by_sighting = authority not in CALCULATED

    @abstractmethod
    def basis(self, year: int, month: int) -> Basis:
        """What the month's first day rests on."""

    def other_start(self, year: int, month: int) -> int | None:
        """The day before or after the forecast first day, if the month may well begin then instead."""
        return None

    def known(self, year: int, month: int) -> KnownStart | None:
        """The shipped record that the month's first day rests on."""
        return None

    def is_forecast(self, year: int, month: int) -> bool:
        """Whether nobody's record gives the first day. One worked back from a holiday is `PREDICTED`, yet no guess."""
        return self.basis(year, month) is Basis.PREDICTED and self.known(year, month) is None


class _TabularCalendar(HijriCalendar):
    def __init__(self, rule: Calendar) -> None:
        super().__init__(rule.key)
        self._rule = rule
        self.last_year = rule.last_year

    def basis(self, year: int, month: int) -> Basis:
        return Basis.TABULAR

    def _month_start(self, year: int, month: int) -> int:
        return self._rule._month_start(year, month)


class _LunarCalendar(HijriCalendar):
    """A month ends on its 29th if the criterion is met that evening, and otherwise on its 30th.

    Each start is then moved, if need be, as little as lets whole months reach the next of the `fixed` starts.
    """

    def __init__(
        self, authority: str, criterion: Criterion, fixed: Sequence[MonthStart] = (), known: Iterable[KnownStart] = ()
    ) -> None:
        super().__init__(authority)
        self._known = {record.start[:2]: record for record in known}
        self._criterion = criterion
        self._fixed = {lunation_of(start.year, start.month): start.jdn for start in fixed}
        self._fixed_lunations = sorted(self._fixed)
        self._start = lru_cache(maxsize=2048)(self._find_start)
        self._other_start = lru_cache(maxsize=1024)(self._find_other_start)

    def basis(self, year: int, month: int) -> Basis:
        lunation = lunation_of(year, month)
        if record := self.known(year, month):
            return _BASIS_OF[record.evidence]
        if self.by_sighting and lunation in self._fixed:
            return Basis.ANNOUNCED
        if lunation not in self._criterion.lunations:
            return Basis.TABULAR
        return Basis.PREDICTED if self.by_sighting else Basis.OFFICIAL

    def other_start(self, year: int, month: int) -> int | None:
        return self._other_start(lunation_of(year, month)) if self.is_forecast(year, month) else None

    def known(self, year: int, month: int) -> KnownStart | None:
        return self._known.get((year, month))

    def from_jdn(self, jdn: int) -> Date:
        if jdn not in self._days:
            raise OutOfRangeError(self)
        # The mean month puts the day in this month or the one before, and rarely needs the second forecast.
        lunation = int((jdn - _EPOCH_JDN + REACH_DAYS + 1) // MEAN_MONTH_DAYS)
        while (start := self._start(lunation)) > jdn:
            lunation -= 1
        return Date(*month_of(lunation), jdn - start + 1)

    def _month_start(self, year: int, month: int) -> int:
        return self._start(lunation_of(year, month))

    def _find_start(self, lunation: int) -> int:
        day = tabular_start(lunation)
        if self._has_begun(lunation, day):
            while self._has_begun(lunation, day - 1):
                day -= 1
            return day
        while not self._has_begun(lunation, day + 1):
            day += 1
        return day + 1

    def _find_other_start(self, lunation: int) -> int | None:
        start = self._start(lunation)
        if self._has_begun(lunation, start - 1, lean=1):
            return start - 1
        return None if self._has_begun(lunation, start, lean=-1) else start + 1

    def _has_begun(self, lunation: int, day: int, lean: int = 0) -> bool:
        """Whether the month starts on or before that day.

        It does if the last month began 29 days before, given a crescent on the eve, or else 30 days before. Each step
        back moves the day half a day further from the new moon, so that the answer is soon beyond doubt. It is the one
        that a walk forward from the year 1 would give, whatever has been looked up before.
        """
        while True:
            earliest, latest = self._limits(lunation)
            if not earliest <= day < latest:
                return day >= latest
            criterion = self._criterion if lunation in self._criterion.lunations else _ARITHMETIC
            day -= SHORT_MONTH if _is_met(criterion, lunation, day - 1, lean) else LONG_MONTH
            lunation -= 1

    def _limits(self, lunation: int) -> tuple[int, int]:
        """The earliest and the latest day on which the month may start."""
        tabular = tabular_start(lunation)
        earliest, latest = tabular - REACH_DAYS, tabular + REACH_DAYS
        position = bisect_left(self._fixed_lunations, lunation)
        if position == len(self._fixed_lunations):
            return earliest, latest
        ahead = self._fixed_lunations[position]
        months, fixed = ahead - lunation, self._fixed[ahead]
        return max(earliest, fixed - LONG_MONTH * months), min(latest, fixed - SHORT_MONTH * months)


class _UmmAlQuraCalendar(_LunarCalendar):
    """The table as published, its eight irregular months included, joined at each end to the tabular calendar."""

    def __init__(self) -> None:
        ends = (UMM_AL_QURA_LUNATIONS.start, UMM_AL_QURA_LUNATIONS.stop)
        super().__init__(UMM_AL_QURA, _ARITHMETIC, [MonthStart(*month_of(end), umm_al_qura_start(end)) for end in ends])

    def basis(self, year: int, month: int) -> Basis:
        return Basis.OFFICIAL if lunation_of(year, month) in UMM_AL_QURA_LUNATIONS else Basis.TABULAR

    def _find_start(self, lunation: int) -> int:
        return umm_al_qura_start(lunation) if lunation in UMM_AL_QURA_LUNATIONS else super()._find_start(lunation)


@lru_cache(maxsize=8192)
def _is_met(criterion: Criterion, lunation: int, evening: int, lean: int) -> bool:
    """Shared by the calendars of all the chats that follow one authority."""
    return criterion.is_met(lunation, evening, lean)


def hijri_calendar(
    authority: str,
    announced: tuple[frozenset[MonthStart], ...] = (),
    site: Place | None = None,
    known_on: int | None = None,
) -> HijriCalendar:
    """Raises `ValueError` for an unknown authority. `site` matters only to `local`.

    Earlier sets of `announced` outrank later ones, and a start that cannot stand with the others is passed over.
    Below them all come the shipped records whose eve had come by the day `known_on`; without it, none.
    """
    recorded = () if authority in CALCULATED else tuple(filter(None, announced))
    known = 0 if known_on is None else bisect_right(known_starts(authority), known_on + 1, key=lambda k: k.start.jdn)
    return _calendar(authority, recorded, site if authority == LOCAL else None, known)


@lru_cache(maxsize=512)
def _calendar(
    authority: str, announced: tuple[frozenset[MonthStart], ...], site: Place | None, known_count: int
) -> HijriCalendar:
    if not is_authority(authority):
        raise ValueError(f"no such authority: {authority}")
    if authority == UMM_AL_QURA:
        return _UmmAlQuraCalendar()
    if authority == UNIFIED:
        return _LunarCalendar(authority, Unified())
    if authority in CALCULATED:
        return _TabularCalendar(CALENDARS[authority])
    known = known_starts(authority)[:known_count] if known_count else ()
    by_evidence = ([record.start for record in known if record.evidence is evidence] for evidence in Evidence)
    fixed = standing_starts([*announced, *by_evidence])
    on_record_alone = set(fixed).difference(*announced)
    used = (record for record in known if record.start in on_record_alone)
    return _LunarCalendar(authority, forecast_criterion(authority, site), fixed, used)
