"""Whether there is an axle in a section, by the wheels that passed its counting points."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drivers.trace import UNKNOWN, Times, Waveform
from rig.engine.contact import NEVER, Edges, Mask, prepended


class Counts(NamedTuple):
    """When a wheel left a sensor on its far side."""

    edges: Edges
    axles: Times  # +1 up the line, -1 down
    start: int  # when both zones were first seen
    lost: int  # when either was first out of sight, or NEVER


def counted(*zones: Waveform) -> Counts:
    latest = np.concatenate([zone.latest[1:] for zone in zones])
    order = latest.argsort(kind="stable")
    earliest = np.concatenate([zone.earliest[1:] for zone in zones])[order]
    seconds = prepended(0, (order >= len(zones[0].latest) - 1).cumsum())  # edges of the second
    first = zones[0].levels[np.arange(len(seconds)) - seconds] == 1
    second = zones[1].levels[seconds] == 1
    phase = 2 * second + (first ^ second)  # 0 clear, 1 first zone, 2 both, 3 second zone
    quarters = np.where((phase[1:] - phase[:-1]) % 4 == 1, 1, -1).cumsum()
    (clear,) = (phase[1:] == 0).nonzero()
    axles = _steps(quarters[clear]) // 4
    passed = axles != 0
    return Counts(
        Edges(earliest, latest[order]).take(clear[passed]),
        axles[passed],
        max(zone.latest.item(0) for zone in zones),
        min(
            [
                NEVER,
                *(
                    time
                    for zone in zones
                    for time in zone.earliest[zone.levels == UNKNOWN].tolist()
                ),
            ]
        ),
    )


def axles_inside(
    points: Sequence[Counts],
    signs: Sequence[int],
    resets: Sequence[Edges],
    inbound: bool,
    refusable: bool,
) -> Waveform:
    """The section is taken to be empty at the start, and at each of the resets.

    If resets are `refusable`, any of them may be the last that was obeyed, or none. So it is
    empty whenever the count from any of them, or from the start, says so.
    With `inbound` it counts as occupied only once an axle has come in past the first point.
    """
    zeroes = [edges for edges in resets if len(edges.latest)]
    events = [point.edges for point in points] + zeroes
    earliest, latest = map(np.concatenate, zip(*events, strict=True))
    signed = [sign * point.axles for sign, point in zip(signs, points, strict=True)]
    steps = np.concatenate([*signed, *(0 * z.latest for z in zeroes)])
    order = latest.argsort(kind="stable")
    earliest, latest, steps = earliest[order], latest[order], steps[order]

    total = steps.cumsum()
    at_first = order < len(points[0].axles) if inbound else None
    if refusable or not zeroes:
        occupied = _occupied(total, at_first)
        (at_resets,) = (steps == 0).nonzero()
        for written_off, first in zip(*np.unique(total[at_resets], return_index=True), strict=True):
            since = at_resets[first]
            occupied[since:] &= _occupied(total - written_off, at_first)[since:]
    else:
        occupied = _occupied(total - prepended(0, total)[_last(steps == 0)], at_first)
    kept = occupied != prepended(False, occupied)[:-1]
    start = max(point.start for point in points)
    known = Waveform(
        prepended(0, occupied[kept].astype(np.int8)),
        prepended(start, earliest[kept]),
        prepended(start, latest[kept]),
    )
    lost = min(point.lost for point in points)
    return _blind_from(known, lost) if lost < NEVER else known


def _occupied(count: Times, way_in: Mask | None) -> Mask:
    inside = np.abs(count)
    if way_in is None:
        return inside > 0
    return _last(way_in & (_steps(inside) > 0)) > _last(inside == 0)


def _steps(values: Times) -> Times:
    return values - prepended(0, values)[:-1]


def _last(happens: Mask) -> Times:
    """At each event, the number of the last one at which this happened; 0 if none has."""
    return np.maximum.accumulate(np.where(happens, np.arange(1, len(happens) + 1), 0))


def _blind_from(waveform: Waveform, instant: int) -> Waveform:
    """A wheel may have passed unseen, so the count is lost for good."""
    before = waveform.latest < instant
    return Waveform(
        np.append(waveform.levels[before], np.int8(UNKNOWN)),
        np.append(waveform.earliest[before], instant),
        np.append(waveform.latest[before], instant),
    )
