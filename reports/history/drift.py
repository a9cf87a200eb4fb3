"""Tells a value that is on its way to its limit from one that only scatters."""

import math
from collections.abc import Sequence
from statistics import correlation, linear_regression
from typing import NamedTuple

FEWEST_RUNS = 4
RECENT_RUNS = 8  # judged by themselves too: a long calm past would hide a new trend
LEAST_SHARE = 0.1  # of the margin that the value began with


class Drift(NamedTuple):
    """A steady movement of a value towards its limit."""

    upwards: bool
    per_run: float
    runs_left: int  # at this rate; 0 if the limit has been reached


def drift(values: Sequence[float], limit: float, upwards: bool, uncertainty: float) -> Drift | None:
    """`values` are in order of time. A change within their `uncertainty` shows nothing."""
    sign = 1 if upwards else -1
    margins = [sign * (limit - value) for value in values]
    for recent in margins[-RECENT_RUNS:], margins:
        if rate := _shrinking(recent, uncertainty):
            return Drift(upwards, sign * rate, max(math.ceil(round(recent[-1] / rate, 6)), 0))
    return None


def _least_t(freedom: int) -> float:
    """An approximation of the Student's t that random scatter exceeds once in 200 times."""
    return 2.6 + 7 / (freedom - 1)


def _shrinking(margins: Sequence[float], uncertainty: float) -> float | None:
    """How much the margin shrinks per run, or None if there is no steady trend."""
    if len(margins) < FEWEST_RUNS or margins[-1] >= margins[0]:
        return None
    runs = range(len(margins))
    slope, first = linear_regression(runs, margins)
    explained, freedom = correlation(runs, margins) ** 2, len(margins) - 2
    steady = explained * freedom >= _least_t(freedom) ** 2 * (1 - explained)
    lost = -slope * runs[-1]
    return -slope if steady and lost > max(uncertainty, LEAST_SHARE * first) else None
