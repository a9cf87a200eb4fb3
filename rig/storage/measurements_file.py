"""measurements.csv: all the measurements of a recording whose record lists only some."""

import csv
import io
from collections.abc import Iterator, Mapping

import numpy as np

from drivers.clock import S
from drivers.common.columns import LINES, Column, as_text, chosen, whole
from drivers.trace import Times
from reports.model.formatting import no_formula
from rig.engine.contact import NEVER, Mask
from rig.engine.outcomes import Occurrences, Outcome

_HEADS = (
    "requirement", "rule", "verdict", "outcome", "low", "high",
    "start_earliest", "start_latest", "stop_earliest", "stop_latest",
)  # fmt: skip


def as_csv(measured: Mapping[tuple[str, int], Occurrences]) -> Iterator[bytes]:
    """`measured` is by requirement, and by the number of its rule."""
    yield f"{_cells(*_HEADS)}\n".encode("utf-8-sig")
    for (name, rule), every in measured.items():
        for first in range(0, len(every.outcome), LINES):
            found = every.take(slice(first, first + LINES))
            outcomes, which = np.unique(found.outcome, return_inverse=True)
            heads = [
                _cells(no_formula(name), rule, outcome.verdict.value, outcome.name.lower())
                for outcome in map(Outcome, outcomes.tolist())
            ]
            always, ended = np.ones(len(which), bool), found.stop.latest < NEVER
            yield as_text(
                chosen(heads, which),
                *_seconds(found.low, always),
                *_seconds(found.high, found.high < NEVER),
                *(column for times in found.start for column in _seconds(times, always)),
                *(column for times in found.stop for column in _seconds(times, ended)),
                chosen(["", "\n"], always),
            )


def _cells(*values: object) -> str:
    text = io.StringIO()
    csv.writer(text).writerow(values)
    return text.getvalue().removesuffix("\r\n")


def _seconds(times: Times, known: Mask) -> list[Column]:
    """A cell with its leading comma. Trailing zeros that all the rows share are dropped."""
    times, places = times * known, 9
    while places > 3 and not (times % (1000 * S // 10**places)).any():
        places -= 3
    digits = whole(np.abs(times) // (S // 10**places), places + 1)
    digits[~known] = 0
    point = chosen(["", "."], known)
    return [chosen([",", ",-"], times < 0), digits[:, :-places], point, digits[:, -places:]]
