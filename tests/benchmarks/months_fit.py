"""Fits and scores visibility criteria on real month starts: `python -m tests.benchmarks.months_fit FILE...`.

Each is in the format of `taqwim months import`. "plain" and "fitted" forecast each year from the other years alone.
"""

import math
import sys
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

from bot.starts.table import read_table
from engine.months import hijri_calendar
from engine.months.authorities import forecast_criterion
from engine.months.criteria import ChangedPractice, Visibility
from engine.months.lunations import LONG_MONTH, SHORT_MONTH, lunation_of, month_of, tabular_start

THRESHOLDS = [step / 50 for step in range(-50, 36)]
SLOPES = (0, -0.02, 0.02, -0.04, 0.04, 0.06, 0.08)
FEAST_ALLOWANCES = (0, 0.1, 0.2)
PRICE_OF_A_PARAMETER = 2  # months that it must gain on the years of the fit
SMOOTHING_Q = 0.05  # prefers the middle of a good range of thresholds to a lucky one
RUN_UP_MONTHS = 12


def hits_by_year(criterion, starts):
    """Forecasts every month in turn without ever seeing a real start."""
    hits = Counter()
    day = tabular_start(min(starts) - RUN_UP_MONTHS)
    for lunation in range(min(starts) - RUN_UP_MONTHS + 1, max(starts) + 1):
        day += SHORT_MONTH if criterion.is_met(lunation, day + SHORT_MONTH - 1, 0) else LONG_MONTH
        hits[month_of(lunation)[0]] += starts.get(lunation) == day
    return hits


def best(hits, left_out=None):
    """The criterion that does best on all years but one."""
    totals = defaultdict(dict)
    for criterion, by_year in hits.items():
        totals[criterion.q_per_deg, criterion.feast_q][criterion.q] = by_year.total() - by_year[left_out]

    def merit(criterion):
        extras = (criterion.q_per_deg, criterion.feast_q)
        near = {q: total for q, total in totals[extras].items() if abs(q - criterion.q) < 4 * SMOOTHING_Q}
        weights = {q: math.exp(-(((q - criterion.q) / SMOOTHING_Q) ** 2) / 2) for q in near}
        smoothed = sum(near[q] * weight for q, weight in weights.items()) / sum(weights.values())
        return smoothed - PRICE_OF_A_PARAMETER * sum(map(bool, extras))

    return max(hits, key=merit)


def cross_validate(hits, starts):
    return sum(hits[best(hits, year)][year] for year in {month_of(lunation)[0] for lunation in starts})


def fit(criterion, starts):
    """Months right with a threshold alone and with every parameter, and the criterion fitted on all years."""
    candidates = (
        replace(criterion, q=q, q_per_deg=slope, feast_q=allowance)
        for slope in SLOPES
        for allowance in FEAST_ALLOWANCES
        for q in THRESHOLDS
    )
    hits = {candidate: hits_by_year(candidate, starts) for candidate in candidates}
    plain = {c: by_year for c, by_year in hits.items() if c.q_per_deg == c.feast_q == 0}
    return cross_validate(plain, starts), cross_validate(hits, starts), best(hits)


def matched(authority, starts):
    return sum(hijri_calendar(authority).to_jdn(*month_of(lunation), 1) == jdn for lunation, jdn in starts.items())


def score(authority, starts):
    calendar, shipped = hijri_calendar(authority), matched(authority, starts)
    others = [(calendar.other_start(*month_of(lunation)), jdn) for lunation, jdn in starts.items()]
    criterion = forecast_criterion(authority, None)
    if isinstance(criterion, ChangedPractice):
        criterion = criterion.after
    plain, fitted, found = fit(criterion, starts) if isinstance(criterion, Visibility) else (shipped, shipped, None)
    figures = {
        "months": len(starts),
        "umm_al_qura": matched("umm_al_qura", starts),
        "plain": plain,
        "fitted": fitted,
        "shipped": shipped,
        "two_days_out": sum(abs(calendar.to_jdn(*month_of(lunation), 1) - jdn) > 1 for lunation, jdn in starts.items()),
        "close_calls": sum(other is not None for other, _ in others),
        "misses_flagged": sum(other == jdn for other, jdn in others),
    }
    return figures, f"q={found.q} q_per_deg={found.q_per_deg} feast_q={found.feast_q}" if found else "nothing to fit"


def main(*paths):
    by_authority = defaultdict(dict)
    for row in (row for path in paths for row in read_table(Path(path).read_bytes(), today=0)):
        by_authority[row.authority][lunation_of(row.start.year, row.start.month)] = row.start.jdn
    total = Counter()
    for authority, starts in sorted(by_authority.items()):
        figures, parameters = score(authority, starts)
        total.update(figures)
        print(f"{authority:9}", *(f"{name} {count:<4}" for name, count in figures.items()), parameters, flush=True)
    print(f"{'all':9}", *(f"{name} {count:<4}" for name, count in total.items()))


if __name__ == "__main__":
    main(*sys.argv[1:])
