"""Finds the rows of a timetable that its owner should look at again. Nothing is changed here."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise
from statistics import median

from bot.sheets.timetable.model import GATHERINGS, JAMAAT_OF, Column, Day, Doubt, Hints, Note
from bot.sheets.timetable.sun import CLOCK_CHANGE_MIN, frame_at
from engine.calendars import TABULAR
from engine.days import jdn_of
from engine.places import Place
from engine.prayer import prayer_day

_STARTS = (Column.FAJR, Column.SUNRISE, Column.DHUHR, Column.ASR, Column.MAGHRIB, Column.ISHA)
_IN_ORDER = (
    (Column.SEHRI_END, Column.FAJR),
    *JAMAAT_OF.items(),
    (Column.FAJR_JAMAAT, Column.SUNRISE),
    (Column.ASR_JAMAAT, Column.MAGHRIB),
    (Column.ASR_HANAFI, Column.MAGHRIB),
    (Column.DHUHR_JAMAAT, Column.ASR_JAMAAT),
    (Column.MAGHRIB_JAMAAT, Column.ISHA_JAMAAT),
    (Column.DHUHR, Column.JUMUAH),
)
_JUMP_MIN = 5
_TWILIGHT_JUMP_MIN = 10  # in a northern May, dawn and dusk do move by several minutes a day
_JAMAAT_JUMP_MIN = 50
_TWILIGHTS = (Column.SEHRI_END, Column.FAJR, Column.ISHA)
_ROUNDING_MIN = 1.5
_CLOCK_SLACK_MIN = 22
_SKIPPED_DAYS = 14
_RAMADAN = 9


def note_on(day: Day, doubt: Doubt, column: Column | None = None, minutes: float = 0, value: str = "") -> Note:
    return Note(doubt, day.row, day.date, day.date, column, minutes=round(minutes), value=value, sheet=day.sheet)


def sun_errors_min(day: Day, place: Place) -> dict[Column, float]:
    """How long after sunrise, noon and sunset the sheet has them."""
    frame = frame_at(place, day.date)
    if frame is None:
        return {}
    maghrib = Column.MAGHRIB if Column.MAGHRIB in day.times else Column.MAGHRIB_JAMAAT
    events = {Column.SUNRISE: frame.sunrise, Column.DHUHR: frame.noon, maghrib: frame.sunset}
    return {column: day.times[column] - event for column, event in events.items() if column in day.times}


def clock_errors_min(days: Sequence[Day], place: Place) -> list[int]:
    """For each day, the hour by which the sheet's clock is ahead of the place's. One time alone may be a slip."""
    errors: list[int] = []
    for day in days:
        found = sun_errors_min(day, place).values()
        shifts = (0, CLOCK_CHANGE_MIN, -CLOCK_CHANGE_MIN)
        votes = {shift: sum(abs(error - shift) <= _CLOCK_SLACK_MIN for error in found) for shift in shifts}
        errors.append(max(shifts, key=votes.__getitem__) if found or not errors else errors[-1])
    for at in range(1, len(days) - 1):
        if errors[at - 1] == errors[at + 1] and len(sun_errors_min(days[at], place)) == 1:
            errors[at] = errors[at - 1]
    return errors


def find_doubts(days: Sequence[Day], hints: Hints, clock_errors: Sequence[int]) -> Iterator[Note]:
    """`clock_errors` are taken out first, so that a missed clock change is not reported as many other things."""
    for before, day in pairwise(days):
        if (day.date - before.date).days > 1:
            first, last = before.date + timedelta(1), day.date - timedelta(1)
            yield Note(Doubt.MISSING_DAYS, day.row, first, last, sheet=day.sheet)
    for day, error_min in zip(days, clock_errors, strict=True):
        yield from _out_of_order(day)
        if hints.place:
            yield from _unsafe_for_a_fast(day, hints, hints.place, error_min)
    yield from _jumps(days)


def _out_of_order(day: Day) -> Iterator[Note]:
    times = day.times
    for earlier, later in (*pairwise(column for column in _STARTS if column in times), *_IN_ORDER):
        if earlier in times and later in times and times[later] < times[earlier]:
            yield replace(note_on(day, Doubt.OUT_OF_ORDER, later), other=earlier)


def _unsafe_for_a_fast(day: Day, hints: Hints, place: Place, error_min: int) -> Iterator[Note]:
    frame, jdn = frame_at(place, day.date), jdn_of(day.date)
    for column in (Column.MAGHRIB, Column.IFTAR):
        if frame and column in day.times and (early := frame.sunset + error_min - day.times[column]) > _ROUNDING_MIN:
            yield note_on(day, Doubt.MAGHRIB_BEFORE_SUNSET, column, early)
    column = Column.SEHRI_END if Column.SEHRI_END in day.times else Column.FAJR
    if column in day.times and any(TABULAR.from_jdn(jdn + step).month == _RAMADAN for step in (-1, 1)):
        dawn = prayer_day(place, jdn, replace(hints.choices, precaution_min=0)).exact["sehri_end"]
        if dawn:
            dawn_min = (dawn.date() - day.date).days * 24 * 60 + dawn.hour * 60 + dawn.minute + dawn.second / 60
            if (late := day.times[column] - error_min - dawn_min) > _ROUNDING_MIN:
                yield note_on(day, Doubt.SEHRI_AFTER_DAWN, column, late)


def _jumps(days: Sequence[Day]) -> Iterator[Note]:
    """A step from the day before that is unlike the steps around it, once the clocks' own change is taken out."""
    pairs = [(a, b) for a, b in pairwise(days) if (b.date - a.date).days == 1]
    changes = [_clock_change_min(a, b) for a, b in pairs]
    for column in Column:
        steps = [
            (a, b, b.times[column] - a.times[column] - change)
            for (a, b), change in zip(pairs, changes, strict=True)
            if column in a.times and column in b.times
        ]
        sizes = [size for _, _, size in steps]
        odd = [size - _trend(sizes, at) for at, size in enumerate(sizes)]
        limit = _JAMAAT_JUMP_MIN if column in GATHERINGS else _TWILIGHT_JUMP_MIN if column in _TWILIGHTS else _JUMP_MIN
        returning = False
        for at, (before, day, _) in enumerate(steps):
            if returning or abs(odd[at]) <= limit or day.times[column] == before.times[column]:
                returning = False
                continue
            returning = at + 1 < len(odd) and abs(odd[at] + odd[at + 1]) <= limit / 2
            if column in GATHERINGS and (not returning or day.date.weekday() >= 4):
                continue  # jamaats do move in steps, and differ on Fridays and at weekends
            if at == 0 and not returning:
                yield note_on(before, Doubt.JUMP, column, -odd[at])
            else:
                yield note_on(day, Doubt.JUMP, column, odd[at])


def _trend(sizes: Sequence[int], at: int) -> float:
    near = [*sizes[max(at - 3, 0) : at], *sizes[at + 1 : at + 4]]
    return median(near) if len(near) > 2 else 0


def _clock_change_min(before: Day, day: Day) -> int:
    steps = [
        day.times[c] - before.times[c] for c in (Column.SEHRI_END, *_STARTS) if c in day.times and c in before.times
    ]
    changes = (CLOCK_CHANGE_MIN, -CLOCK_CHANGE_MIN)
    return next((c for c in changes if 2 * sum(abs(step - c) <= _TWILIGHT_JUMP_MIN for step in steps) > len(steps)), 0)


def joined(notes: Iterable[Note]) -> tuple[Note, ...]:
    """One note for a run of days with the same doubt, with the largest gap among them; the gravest kind first."""
    runs: dict[tuple[object, ...], list[Note]] = {}
    for note in notes:
        run = runs.setdefault((note.doubt, note.column, note.other, note.minutes > 0), [])
        last = run[-1] if run else None
        if last and _continues(last, note):
            run[-1] = replace(last, last=note.last, minutes=max(last.minutes, note.minutes, key=abs))
        else:
            run.append(note)
    order = list(Doubt)
    return tuple(sorted((note for run in runs.values() for note in run), key=lambda note: order.index(note.doubt)))


def _continues(run: Note, note: Note) -> bool:
    """A gap of a minute or two comes and goes with rounding, so its run may skip some days."""
    if run.last is None or note.first is None:
        return False
    is_slight = 0 < max(run.minutes, note.minutes) <= _JUMP_MIN
    return 0 <= (note.first - run.last).days <= (_SKIPPED_DAYS if is_slight else 1)
