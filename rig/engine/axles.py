"""Whether there is an axle in a section, by the wheels that passed its counting points."""

from collections.abc import Sequence

import numpy as np

from drivers.trace import UNKNOWN, Times, Waveform
from rig.engine.contact import Edges, Mask

Sensor = tuple[Waveform, Waveform]


def axles_inside(
    sensors: Sequence[Sensor], signs: Sequence[int], resets: Sequence[Waveform], inbound: bool
) -> Waveform:
    """The section is taken to be empty at the start, and at each edge of a reset.

    With `inbound` it counts as occupied only once an axle has come in past the first sensor.
    """
    counts = [_counts(sensor) for sensor in sensors]
    zeroes = [Edges(reset.earliest[1:], reset.latest[1:]) for reset in resets]
    events = [edges for edges, _ in counts] + zeroes
    earliest, latest = (np.concatenate(side) for side in zip(*events, strict=True))
    signed = [sign * axles for sign, (_, axles) in zip(signs, counts, strict=True)]
    steps = np.concatenate([*signed, *(0 * z.latest for z in zeroes)])
    order = np.argsort(latest, kind="stable")
    earliest, latest, steps = earliest[order], latest[order], steps[order]

    total = np.cumsum(steps)
    last_zeroed = _last(steps == 0)
    inside = np.abs(total - np.append(0, total)[last_zeroed])
    occupied = inside > 0
    if inbound:
        entered = (order < len(counts[0][1])) & (np.diff(inside, prepend=0) > 0)
        occupied = _last(entered) > _last(~occupied)
    levels = np.append(False, occupied)
    zones = [zone for sensor in sensors for zone in sensor]
    start = max(zone.latest[0] for zone in zones)
    earliest, latest = np.append(start, earliest), np.append(start, latest)
    kept = np.append(True, levels[1:] != levels[:-1])
    known = Waveform(levels[kept].astype(np.int8), earliest[kept], latest[kept])
    lost = np.concatenate([zone.earliest[zone.levels == UNKNOWN] for zone in zones])
    return _blind_from(known, int(lost.min())) if len(lost) else known


def _last(happens: Mask) -> Times:
    """At each event, the number of the last one at which this happened; 0 if none has."""
    return np.maximum.accumulate(np.where(happens, np.arange(len(happens)) + 1, 0))


def _counts(sensor: Sensor) -> tuple[Edges, Times]:
    """When a wheel left the sensor on its far side: +1 up the line, -1 down."""
    latest = np.concatenate([zone.latest[1:] for zone in sensor])
    order = np.argsort(latest, kind="stable")
    earliest = np.concatenate([zone.earliest[1:] for zone in sensor])[order]
    which = np.repeat([0, 1], [len(zone.latest) - 1 for zone in sensor])[order]
    first, second = (
        (zone.levels[np.append(0, np.cumsum(which == number))] == 1).astype(np.int64)
        for number, zone in enumerate(sensor)
    )
    phase = 2 * second + (first ^ second)  # 0 clear, 1 first zone, 2 both, 3 second zone
    quarters = np.cumsum(np.where(np.diff(phase) % 4 == 1, 1, -1))
    clear = phase[1:] == 0
    axles = np.diff(np.append(0, quarters[clear])) // 4
    return Edges(earliest, latest[order]).take(clear).take(axles != 0), axles[axles != 0]


def _blind_from(waveform: Waveform, instant: int) -> Waveform:
    """A wheel may have passed unseen, so the count is lost for good."""
    before = waveform.latest < instant
    return Waveform(
        np.append(waveform.levels[before], np.int8(UNKNOWN)),
        np.append(waveform.earliest[before], instant),
        np.append(waveform.latest[before], instant),
    )
