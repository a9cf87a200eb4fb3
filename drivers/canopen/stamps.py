"""Converts an adapter's time stamps to our clock, whichever clock they come from."""

from typing import NamedTuple

from drivers.clock import US, Interval, S


class ClockProbe(NamedTuple):
    """A request and its reply. The reply was stamped at some instant of `took`."""

    took: Interval
    stamp: float

    def locate(self, stamp: float) -> Interval:
        shift = round((stamp - self.stamp) * S)
        return Interval(self.took.earliest + shift - US, self.took.latest + shift + US)


def map_stamp(stamp: float, before: ClockProbe, after: ClockProbe) -> Interval:
    """The interval, on our clock, of a frame that arrived between two probes.

    Each probe bounds the offset between the clocks. The frame's offset lies within the union of the
    two bounds, even if the adapter's clock drifted or was stepped in between.
    """
    one, other = before.locate(stamp), after.locate(stamp)
    return Interval(min(one.earliest, other.earliest), max(one.latest, other.latest))
