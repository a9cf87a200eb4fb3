"""Which of a long recording's measurements the record lists, and what it says of the others."""

import numpy as np

from drivers.clock import S
from drivers.common.text import Text
from drivers.trace import Times
from reports.model.record import Omitted
from reports.model.verdict import Verdict
from rig.engine.contact import NEVER, Mask
from rig.engine.outcomes import Occurrences

MOST_LISTED = 10_000  # of a recording's measurements, or else of one rule's failures
_FIRST_FEW = 100  # of each outcome


def excerpt(found: Occurrences, what: Text | None) -> tuple[Occurrences, list[Omitted]]:
    if (listed := _telling(found)).all():
        return found, []
    rest = found.take(~listed)
    counts = dict.fromkeys([Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.FAIL], 0)
    for outcome, count in rest.counts.items():
        counts[outcome.verdict] += count
    doubt = float(_widths(rest).mean()) / 2 / S
    mean = float(rest.low.mean()) / S + doubt
    return found.take(listed), [Omitted(what=what, counts=counts, mean=mean, uncertainty=doubt)]


def _telling(found: Occurrences) -> Mask:
    """The failures, the first few of each outcome, and the extremes."""
    listed, failed = (np.zeros(len(found.outcome), bool) for _ in range(2))
    for outcome in found.counts:
        listed[np.flatnonzero(found.outcome == outcome)[:_FIRST_FEW]] = True
        failed |= (found.outcome == outcome) & (outcome.verdict is Verdict.FAIL)
    listed[np.flatnonzero(failed)[:MOST_LISTED]] = True
    for figure in (found.low, found.high, 2 * found.low + _widths(found)) if len(listed) else ():
        listed[[figure.argmin(), figure.argmax()]] = True
    return listed


def _widths(found: Occurrences) -> Times:
    """The width of each range. It is 0 if no end was seen: the value is then the low end."""
    return np.where(found.high < NEVER, found.high - found.low, 0)
