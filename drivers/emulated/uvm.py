"""УВМ-01: the crossing's controller (УЖДА-12-20 РЭ, 1.1.2.1, 1.2.2.2, 1.2.4, 1.2.6, 1.2.7)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from simpy import Environment

from drivers.clock import MS, S
from drivers.emulated.axle_counter import AxleCounter
from drivers.emulated.circuit import Timer, Wire, after, logic, parallel, series

HOLD = 10 * S  # 1.2.6
MOTOR_CUT_OFF = 17 * S  # 1.2.7


@dataclass(frozen=True)
class Timing:
    reaction: int = 120 * MS  # assumed
    barrier_delay: int = 14 * S
    flash: int = 750 * MS


class Approach:
    """The section between an outer counting point and the crossing zone."""

    def __init__(self, outer: AxleCounter, inner: AxleCounter, inward: int) -> None:
        """`inward` is +1 where axles going up the line near the road, -1 on the other side."""
        self._outer, self._inner, self._inward = outer, inner, inward
        self._outer_count = 0
        self._occupied = False
        self.calling = Wire()  # what is in the section came from outside, so makes for the road
        outer.on_change(partial(self._follow, from_outside=True))
        inner.on_change(partial(self._follow, from_outside=False))

    def _follow(self, from_outside: bool) -> None:
        entered = (self._outer.count - self._outer_count) * self._inward > 0
        self._outer_count = self._outer.count
        was_occupied, self._occupied = self._occupied, _occupied(self._outer, self._inner)
        if not self._occupied:
            self.calling.set(False)
        elif entered or (from_outside and not was_occupied):
            self.calling.set(True)


class Track:
    """Four counting points make three sections: approach, crossing zone, approach."""

    def __init__(self) -> None:
        self.points = first, second, third, fourth = [AxleCounter() for _ in range(4)]
        on_road = Wire()
        for point in (second, third):
            point.on_change(lambda: on_road.set(_occupied(second, third)))
        low, high = Approach(first, second, +1), Approach(fourth, third, -1)
        self.calling = parallel(low.calling, on_road, high.calling)


def _occupied(one: AxleCounter, other: AxleCounter) -> bool:
    return one.covered or other.covered or one.count != other.count


class Uvm:
    """Commands the lights, the flasher, the barriers' clutch and their motors."""

    def __init__(self, env: Environment, tracks: Sequence[Track], timing: Timing) -> None:
        self.close_button, self.hold_button, self.reset_button = Wire(), Wire(), Wire()
        self.power = Wire(True)
        self.lights, self.flasher = Wire(), Wire()
        self._env, self._timing = env, timing
        self._delay_over, self._held = Wire(), Wire()
        self._delay, self._flash, self._hold = Timer(env), Timer(env), Timer(env)
        self._tracks, self._counts_lost = tracks, Wire()
        keeping = logic(lambda: self._held or not self._delay_over, self._held, self._delay_over)
        self.clutch = series(self.power, keeping)

        notice = parallel(self.close_button, self._counts_lost, *(t.calling for t in tracks))
        notice.on_change(
            lambda: after(env, timing.reaction, partial(self.lights.set, notice.level))
        )
        self.lights.on_rise(self._close)
        self.lights.on_fall(self._open)
        self.power.on_fall(self._lose_power)
        self.reset_button.on_rise(self._reset)
        self.hold_button.on_rise(self._hold_barriers)
        self.hold_button.on_fall(partial(self._held.set, False))

    def motor(self, upright: Wire) -> Wire:
        """The feed of one barrier's motor relay: from the opening until upright, or cut off."""
        feed, cut_off = Wire(), Timer(self._env)
        stop = partial(feed.set, False)
        self.lights.on_fall(lambda: feed.set(not upright))
        self.lights.on_fall(lambda: cut_off.start(MOTOR_CUT_OFF, stop))
        self.clutch.on_fall(stop)
        upright.on_rise(stop)
        return feed

    def _lose_power(self) -> None:
        """It wakes with the crossing closed, and needs a reset (1.1.2.7)."""
        self._counts_lost.set(True)
        self._delay_over.set(True)

    def _reset(self) -> None:
        if self.power and self._counts_lost:
            for point in (point for track in self._tracks for point in track.points):
                point.clear()
            self._counts_lost.set(False)

    def _close(self) -> None:
        self._delay.start(self._timing.barrier_delay, partial(self._delay_over.set, True))
        self._pulse()

    def _open(self) -> None:
        self._delay.stop()
        self._delay_over.set(False)
        self._flash.stop()
        self.flasher.set(False)

    def _pulse(self) -> None:
        self.flasher.set(not self.flasher)
        self._flash.start(self._timing.flash, self._pulse)

    def _hold_barriers(self) -> None:
        if self.clutch:
            self._held.set(True)
            self._hold.start(HOLD, partial(self._held.set, False))
