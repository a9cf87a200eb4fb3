"""Whether two models differ at the terminals by more than healthy units do among themselves."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise, zip_longest
from statistics import median
from typing import Any, NamedTuple

from benchmarks.mutation.scripts import History, Script, Seen
from drivers.clock import MS, S

SHARE = 0.05  # of a delay or a reading
SLACK = 100 * MS  # on top of that
BOUNCE = 5 * MS  # no shorter interval counts
BIRTH = 1 * S  # for a new model to come to rest; a real unit needs no such time
LONGEST_FLASH = 2500 * MS
FEWEST_FLASH_INTERVALS = 4


class Flashing(NamedTuple):
    """The state of a flashing lamp: its usual on and off times."""

    on: float
    off: float


class Change(NamedTuple):
    """The first signal in which a mutant differs from the healthy model, and when."""

    time: float
    signal: str


def states(history: History, end: int) -> History:
    """The history without bounce. Flashing becomes one state, since its phase may drift."""
    lasting = [a for a, b in pairwise([*history, (math.inf, None)]) if b[0] - a[0] >= BOUNCE]
    edges = changes([(0, lasting[0][1]), *lasting[1:]])
    intervals = [(a[0], a[1], b[0] - a[0]) for a, b in pairwise([*edges, (end, None)])]
    found = []
    for brief, group in groupby(intervals, lambda interval: interval[2] <= LONGEST_FLASH):
        run = list(group)
        if brief and len(run) >= FEWEST_FLASH_INTERVALS:
            on, off = (median(s[2] for s in run[1:-1] if s[1] is level) for level in (True, False))
            found.append((run[0][0], Flashing(on, off)))
        else:
            found += [interval[:2] for interval in run]
    return found


def changes(history: History) -> History:
    return [next(group) for _, group in groupby(history, lambda entry: entry[1])]


def timeline(seen: Seen, signal: str) -> History:
    if signal in seen.levels:
        history = seen.levels[signal]
        born = bisect_left(history, (BIRTH,))
        return states([(0, history[born - 1][1]), *history[born:]], seen.end)
    taken = [each for each in (seen.texts | seen.readings)[signal] if each[0] >= BIRTH]
    return changes(taken) if signal in seen.texts else taken


def first_change(
    script: Script, healthy: Seen, mutant: Seen, play_healthy: Callable[[Script], Seen]
) -> Change | None:
    """The first difference that is more than a shift."""
    stimuli = [step[0] for step in script if step[1] != "read"]

    def long_due(signal: str, edge: tuple[float, Any], shift: float) -> bool:
        """Whether the edge needs none of the stimuli that are too recent to allow such a shift."""
        since = edge[0] - (shift - SLACK) / SHARE
        if since < 0 or bisect_left(stimuli, since) == bisect_left(stimuli, edge[0]):
            return since >= 0
        older = [step for step in script if step[0] < since or step[1] == "read"]
        again = timeline(play_healthy(older), signal)
        return any(abs(t - edge[0]) <= SLACK and _alike(state, edge[1]) for t, state in again)

    found = [*_readings_apart(healthy, mutant)]
    shifted = []
    for ours, theirs in (healthy.levels, mutant.levels), (healthy.texts, mutant.texts):
        for signal in (name for name in ours if ours[name] != theirs[name]):
            pair = timeline(healthy, signal), timeline(mutant, signal)
            for edge, time, shift in _edges_apart(*pair, healthy.end):
                shifted.append((Change(time, signal), edge, shift))
    for change, edge, shift in sorted(shifted, key=lambda each: each[0]):
        if not long_due(change.signal, edge, shift):
            return min([change, *found])
    return min(found, default=None)


def _edges_apart(healthy: History, mutant: History, end: int) -> Iterator[tuple[Any, float, float]]:
    """Yields the healthy edge, when the two differ, and by how long: inf if the order differs."""
    leeway = 0.0
    for ours, theirs in zip_longest(healthy, mutant):
        if not (ours and theirs):  # the other's edge may have been just about to come
            edge = ours or theirs
            if end - edge[0] > SLACK + leeway:
                yield edge, edge[0], math.inf
            return
        time = min(ours[0], theirs[0])
        if not _alike(ours[1], theirs[1]):
            yield ours, time, math.inf
            return
        flash = sum(ours[1]) if isinstance(ours[1], Flashing) else 0.0
        if (shift := abs(ours[0] - theirs[0]) - max(leeway, flash)) > SLACK:
            yield ours, time, shift
        leeway = flash


def _readings_apart(healthy: Seen, mutant: Seen) -> Iterator[Change]:
    for signal, history in healthy.readings.items():
        for (time, ours), (_, theirs) in zip(history, mutant.readings[signal], strict=True):
            if time >= BIRTH and not math.isclose(ours, theirs, rel_tol=SHARE, abs_tol=1e-3):
                yield Change(time, signal)
                break


def _alike(ours: Any, theirs: Any) -> bool:
    if isinstance(ours, Flashing) and isinstance(theirs, Flashing):
        pairs = zip(ours, theirs, strict=True)
        return all(math.isclose(a, b, rel_tol=SHARE, abs_tol=S / 50) for a, b in pairs)
    return bool(ours == theirs)
