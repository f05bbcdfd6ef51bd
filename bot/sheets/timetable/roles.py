"""Among the columns of one prayer: which is its start, which its jamaat, and which is neither."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import median

from bot.sheets.deadline import check_time
from bot.sheets.timetable.model import JAMAAT_OF, JUMUAHS, Column
from bot.sheets.timetable.periods import Frames, Period, UnclearError, assign_periods, minutes_in
from bot.sheets.timetable.series import Series
from bot.sheets.timetable.words import Term, tokens

_START = {period: Column[period.name] for period in Period}
_BY_THE_CLOCK = (Period.FAJR, Period.DHUHR, Period.ASR, Period.ISHA)  # Maghrib's jamaat follows the Sun
_STAND_INS = (Term.SUNSET, Term.IFTAR, Term.ZAWAL, Term.ISHRAQ)
_NOT_MISSED = (Term.OTHER, Term.SUNSET, Term.ZAWAL, Term.ISHRAQ)
_MOST = 3  # of the four
_IMSAK_MIN = 20
_SECOND_SHADOW_MIN = 22

Roles = dict[Column, Series]


@dataclass(frozen=True)
class _Habits:
    """What the sheet as a whole does, which settles a column that could be either."""

    only_jamaats: bool
    has_jamaats: bool
    sets_by_clock: bool
    repeated_words: frozenset[tuple[str, ...]]


def assign_roles(columns: Sequence[Series], frames: Frames) -> tuple[Roles, list[Series]]:
    """The columns that were understood, and those left out that the user may miss. Raises `UnclearError`."""
    periods = assign_periods(columns, frames)
    groups = {period: [series for series in columns if periods.get(series) is period] for period in Period}
    habits = _habits(groups)
    roles: Roles = {}
    for period, group in groups.items():
        roles |= _roles_in(period, _trusted(group, habits), habits, frames)
    if Column.MAGHRIB not in roles and not habits.only_jamaats:
        # Many sheets list Maghrib once, among the jamaats, since it is prayed as it begins.
        jamaat = roles.get(Column.MAGHRIB_JAMAAT)
        if jamaat and not jamaat.is_stepped and not jamaat.is_relative and Column.ISHA in roles:
            roles[Column.MAGHRIB] = jamaat
    roles |= dict(zip(JUMUAHS, _jumuahs(columns), strict=False))
    if tarawih := next((s for s in columns if s.heading.name is Term.TARAWIH and any(s.clocks)), None):
        roles[Column.TARAWIH] = tarawih
    unused = [s for s in columns if s not in roles.values() and s.heading.name not in _NOT_MISSED]
    doubled = [s for s in unused if s in periods and not s.heading.is_foreign and not s.is_stepped]
    if len({periods[series] for series in doubled}) > _MOST:
        raise UnclearError(doubled[0])  # two towns, or two months, side by side
    if len(roles) < 2 or 2 * len([s for s in unused if s not in periods]) > len(roles):
        raise UnclearError((unused or columns)[0])
    return roles, unused


def _habits(groups: Mapping[Period, Sequence[Series]]) -> _Habits:
    prayers = [
        [s for s in groups[period] if s.heading.name not in (Term.SEHRI, Term.ZAWAL)] for period in _BY_THE_CLOCK
    ]
    by_clock = [bool(group) and all(s.is_stepped or s.heading.kind is Term.JAMAAT for s in group) for group in prayers]
    called_starts = any(s.heading.kind in (Term.START, Term.ADHAN) for group in prayers for s in group)
    words = Counter(tokens(s.heading.text)[-1:] for group in groups.values() for s in group)
    return _Habits(
        only_jamaats=sum(by_clock) >= _MOST and not called_starts,
        has_jamaats=sum(len(group) > 1 for group in prayers) >= _MOST,
        sets_by_clock=any(s.is_stepped or s.heading.kind is Term.JAMAAT for group in prayers for s in group),
        repeated_words=frozenset(word for word, count in words.items() if count >= _MOST),
    )


def _trusted(group: Sequence[Series], habits: _Habits) -> list[Series]:
    """Beside a column that names the prayer, one headed "Lesson" is no jamaat; but a word that heads many is."""
    named = [series for series in group if series.heading.name not in (None, Term.SEHRI, *_STAND_INS)]
    lacks_start = all(series.is_stepped or series.heading.kind is Term.JAMAAT for series in named)

    def is_trusted(series: Series) -> bool:
        is_habit = tokens(series.heading.text)[-1:] in habits.repeated_words
        return not (named and series.heading.is_foreign) or is_habit or (lacks_start and not series.is_stepped)

    return list(filter(is_trusted, group))


def _gap_min(period: Period, later: Series, earlier: Series) -> float:
    check_time()
    pairs = zip(later.clocks, earlier.clocks, strict=True)
    return median([minutes_in(period, a) - minutes_in(period, b) for a, b in pairs if a and b] or [0])


def _roles_in(period: Period, group: list[Series], habits: _Habits, frames: Frames) -> Roles:
    if period is Period.SUNRISE:
        return {Column.SUNRISE: min(group, key=lambda s: s.heading.name is not Term.SUNRISE)} if group else {}
    roles: Roles = {}
    if sehris := [series for series in group if series.heading.name is Term.SEHRI and any(series.clocks)]:
        roles[Column.SEHRI_END] = min(sehris, key=lambda s: (s.is_stepped, s.heading.kind is Term.START))
    jamaats = [series for series in group if series not in sehris and _is_jamaat(period, series, group, habits)]
    starts = [series for series in group if series not in sehris and series not in jamaats]
    if moving := next((series for series in starts if not series.is_stepped), None):
        _refuse_jamaat_called_start(period, starts, moving)
        # Round times after it are an adhan that is called by the clock.
        starts = [
            s for s in starts if not s.is_stepped or s.heading.kind is Term.START or _gap_min(period, s, moving) < 0
        ]
    proper = [series for series in starts if series.heading.name not in _STAND_INS]
    stand_ins = [series for series in starts if series not in proper and _can_stand_in(series, frames)]
    if iftars := [series for series in stand_ins if series.heading.name is Term.IFTAR]:
        stand_ins = iftars
        if proper:
            roles[Column.IFTAR] = iftars[0]
    if len(proper) > 1:
        roles |= _two_starts(period, proper, habits, has_jamaat=bool(jamaats), has_sehri=bool(sehris))
    elif proper or stand_ins:
        roles[_START[period]] = (proper or stand_ins)[0]
    if jamaats:
        roles[JAMAAT_OF[_START[period]]] = min(
            jamaats, key=lambda s: (s.heading.kind is not Term.JAMAAT, s.heading.is_variant)
        )
    if (fajr := roles.get(Column.FAJR)) and Term.SEHRI in fajr.heading.said:
        roles.setdefault(Column.SEHRI_END, fajr)
    return roles


def _refuse_jamaat_called_start(period: Period, starts: Sequence[Series], moving: Series) -> None:
    """Round times well after the same prayer's moving ones, under "Begins": a merged heading has slipped."""
    for series in starts:
        is_called_start = series.heading.kind is Term.START and not series.heading.is_variant
        is_twin = series.is_stepped and series.heading.name is moving.heading.name
        if is_called_start and is_twin and _gap_min(period, series, moving) > _IMSAK_MIN:
            raise UnclearError(series)


def _is_jamaat(period: Period, series: Series, group: Sequence[Series], habits: _Habits) -> bool:
    heading = series.heading
    if series.is_relative:
        return True
    if heading.name in (Term.SUNSET, Term.ZAWAL):
        return False
    if heading.kind:
        return heading.kind is Term.JAMAAT
    earlier = [other for other in group if other is not series and _gap_min(period, series, other) >= 0]
    if heading.spread is Term.JAMAAT:
        follows_start = any(other.heading.spread is not Term.JAMAAT for other in earlier)
        if series.is_stepped or follows_start or period is Period.MAGHRIB:
            return heading.name is not Term.IFTAR or (period is Period.MAGHRIB and len(group) == 1)
    if any(other.heading.kind is Term.JAMAAT for other in group) or heading.spread in (Term.START, Term.ADHAN):
        return series.is_stepped and any(other.heading.name is heading.name for other in earlier)
    if not series.is_stepped:  # Maghrib among the jamaats, far from Sunset among the starts
        sunsets = [other for other in earlier if other.heading.name is Term.SUNSET]
        return habits.has_jamaats and any(abs(series.index - other.index) > 2 for other in sunsets)
    return habits.only_jamaats or any(
        _gap_min(period, series, other) > 0 and _leads(other, habits) for other in earlier
    )


def _leads(start: Series, habits: _Habits) -> bool:
    """Whether round times after this column are a jamaat. After zawal or sehri they may be a slow start."""
    return habits.has_jamaats or (not start.is_stepped and start.heading.name not in (Term.ZAWAL, Term.SUNSET))


def _can_stand_in(series: Series, frames: Frames) -> bool:
    """Zawal is the start of Dhuhr on some sheets, and on others the minutes before noon in which nobody prays."""
    if series.heading.name is not Term.ZAWAL:
        return True
    clocks = ((series.clocks[line], frame) for line, frame in frames.items())
    return median([minutes_in(Period.DHUHR, clock) - frame.noon for clock, frame in clocks if clock] or [0]) > -1


def _two_starts(period: Period, starts: list[Series], habits: _Habits, *, has_jamaat: bool, has_sehri: bool) -> Roles:
    """Columns of one prayer that all follow the Sun."""
    start = _START[period]
    first, second = sorted(starts[:2], key=lambda series: _gap_min(period, series, starts[0]))
    gap_min = _gap_min(period, second, first)
    variants = first.heading.is_variant or second.heading.is_variant
    called_start = second.heading.kind or second.heading.spread
    is_far = gap_min >= _SECOND_SHADOW_MIN and (has_jamaat or not habits.has_jamaats)
    if period is Period.ASR and (is_far or (variants and gap_min > 0)):
        return {Column.ASR: first, Column.ASR_HANAFI: second}
    is_twin = second.heading.name is not None and not habits.sets_by_clock  # perhaps another town's
    if habits.has_jamaats and not (has_jamaat or variants or called_start or is_twin):
        return {start: first, JAMAAT_OF[start]: second}
    if period is Period.FAJR and 0 < gap_min <= _IMSAK_MIN and not has_sehri and not _has_angle(first):
        return {Column.SEHRI_END: first, Column.FAJR: second}
    if variants or not gap_min:
        return {start: starts[0]}
    if Term.START in (first.heading.kind, second.heading.kind):
        return {start: first if first.heading.kind is Term.START else second}
    if period in (Period.DHUHR, Period.MAGHRIB) and not first.heading.name:
        return {start: second}  # after noon itself, or sunset itself
    raise UnclearError(second)


def _has_angle(series: Series) -> bool:
    return any(token.isdecimal() and int(token) >= 12 for token in tokens(series.heading.text))


def _jumuahs(columns: Sequence[Series]) -> list[Series]:
    """Of a sitting's adhan, sermon and prayer, only the prayer."""
    fridays = [series for series in columns if series.heading.name is Term.JUMUAH and any(series.clocks)]
    prayers = [series for series in fridays if series.heading.kind is Term.JAMAAT]
    prayers = prayers or [series for series in fridays if series.heading.kind is not Term.ADHAN]
    return sorted(prayers, key=lambda series: _gap_min(Period.DHUHR, series, prayers[0]))
