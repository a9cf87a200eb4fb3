"""Whether there is an axle in a section, by the wheels that passed its counting points."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drivers.trace import UNKNOWN, Times, Waveform
from rig.engine.contact import NEVER, Edges, Mask, prepended
from rig.rules.rules import Signal


class Counts(NamedTuple):
    """The axles of one counting point: when each wheel left the sensor on its far side."""

    edges: Edges
    axles: Times  # +1 up the line, -1 down
    start: int  # when both zones were first seen
    lost: int  # when either was first out of sight or a wheel had no direction, or NEVER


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
    # Both zones came and went together: a wheel in either direction, or a spike on both.
    times, (middle,) = latest[order], (phase[2:-2] == 2).nonzero()
    together = (times[middle] == times[middle + 1]) & (times[middle + 2] == times[middle + 3])
    unseen = [zone.earliest[zone.levels == UNKNOWN] for zone in zones]
    lost = np.concatenate([*unseen, earliest[middle[together]]]).min(initial=NEVER)
    return Counts(
        Edges(earliest, times).take(clear[passed]),
        axles[passed],
        max(zone.latest.item(0) for zone in zones),
        int(lost),
    )


class CountedSection:
    """The axle count between some counting points. It is zero at the start and after resets.

    If resets are `refusable`, the equipment may have obeyed any of them last, or none. The section
    is then empty whenever the count from any reset, or from the start, is zero.

    With `inbound` it is occupied only after an axle has come in past the first point.
    """

    def __init__(self, signal: Signal, points: Sequence[Counts], resets: Sequence[Edges]) -> None:
        self._signal, self._points = signal, points
        zeroes = [edges for edges in resets if len(edges.latest)]
        events = [point.edges for point in points] + zeroes
        earliest, latest = map(np.concatenate, zip(*events, strict=True))
        signs = signal.points.values()
        signed = [sign * point.axles for sign, point in zip(signs, points, strict=True)]
        order = latest.argsort(kind="stable")
        steps = np.concatenate([*signed, *(0 * z.latest for z in zeroes)])[order]
        self._events = Edges(earliest[order], latest[order])
        self._total, self._at_reset = steps.cumsum(), steps == 0
        self._way_in = order < len(points[0].axles) if signal.inbound else None

    @property
    def occupied(self) -> Waveform:
        occupied = self._after_each_event()
        changes = self._events.take(kept := occupied != prepended(False, occupied)[:-1])
        start = max(point.start for point in self._points)
        known = Waveform(prepended(0, occupied[kept].astype(np.int8)), *changes.after(start, start))
        lost = min(point.lost for point in self._points)
        return _blind_from(known, lost) if lost < NEVER else known

    @property
    def not_empty_until(self) -> int | None:
        """If more axles left than came in: until when the count assumes an empty start."""
        resets = [] if self._signal.refusable else np.flatnonzero(self._at_reset)[:1].tolist()
        total = self._total[: resets[0]] if resets else self._total
        if not (total < 0).any():
            return None
        if self._signal.axles and not self._signal.order and total.max() == total[-1] == 0:
            return None  # whole trains, over two points that are listed the other way round
        return int(self._events.latest[resets[0]]) if resets else NEVER

    def _after_each_event(self) -> Mask:
        total, way_in = self._total, self._way_in
        if not self._signal.refusable:
            return _occupied(total - prepended(0, total)[_last(self._at_reset)], way_in)
        occupied = _occupied(total, way_in)
        (resets,) = self._at_reset.nonzero()
        for written_off, first in zip(*np.unique(total[resets], return_index=True), strict=True):
            since = resets[first]
            occupied[since:] &= _occupied(total - written_off, way_in)[since:]
        return occupied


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
    """Makes the level unknown from that instant to the end: a wheel may have passed unseen."""
    before = waveform.latest < instant
    return Waveform(
        np.append(waveform.levels[before], np.int8(UNKNOWN)),
        np.append(waveform.earliest[before], instant),
        np.append(waveform.latest[before], instant),
    )
