"""A signalling relay. The manuals give no figures for ordinary relays: ours are assumed."""

import math
from dataclasses import dataclass, replace
from functools import partial
from random import Random
from typing import Self

from drivers.clock import MS, US, S
from drivers.emulated.circuit import Timer, Wire
from drivers.emulated.environment import Environment


class Spread:
    """The random deviation of one unit from the nominal values. Seed 0 is the nominal unit."""

    def __init__(self, seed: int) -> None:
        self._random, self.nominal = Random(seed), not seed

    def __call__(self, nominal: float, tolerance: float) -> float:
        if self.nominal:
            return nominal
        return nominal * self._random.uniform(1 - tolerance, 1 + tolerance)


@dataclass(frozen=True)
class RelayType:
    """The timing and electrical parameters of a type of relay."""

    pick_up: int = 60 * MS
    travel: int = 25 * MS  # from the release voltage until the front contact opens
    bounce: tuple[int, ...] = (300 * US, 700 * US, 1100 * US, 1600 * US)  # an even number
    coil_ohms: float = 1800.0
    farads: float = 0.0  # a capacitor across the coil makes it slow to release
    supply_volts: float = 24.0
    release_volts: float = 6.0
    welded: bool = False  # once up, it stays up
    coil_broken: bool = False

    @property
    def release(self) -> int:
        """The release time, which includes the capacitor's discharge through the coil."""
        decay = math.log(self.supply_volts / self.release_volts)
        return self.travel + round(self.coil_ohms * self.farads * decay * S)

    def unit(self, spread: Spread) -> Self:
        """One relay of this type, with its manufacturing spread."""
        if spread.nominal:
            return self
        return replace(
            self,
            pick_up=round(spread(self.pick_up, 0.15)),
            travel=round(spread(self.travel, 0.1)),
            coil_ohms=spread(self.coil_ohms, 0.01),
            farads=spread(self.farads, 0.02),
            supply_volts=spread(self.supply_volts, 0.01),
        )


class Relay:
    """A relay.

    `up` is its armature, for the equipment's circuits. `contact` is what a probe sees.
    """

    def __init__(self, env: Environment, coil: Wire, kind: RelayType) -> None:
        self._coil = coil
        self._kind = kind
        self._moving = Timer(env)
        self._bouncing = Timer(env)
        self.up = Wire(coil.level and not kind.coil_broken)
        self.contact = Wire(self.up.level)
        coil.on_change(self._follow_coil)

    def _follow_coil(self) -> None:
        fed = self._coil.level and not self._kind.coil_broken
        if fed == self.up.level or (self.up and self._kind.welded):
            self._moving.stop()
        else:
            delay = self._kind.pick_up if fed else self._kind.release
            self._moving.start(delay, partial(self._throw, fed))

    def _throw(self, up: bool) -> None:
        self._bounce(up, 0, self._kind.bounce)
        self.up.set(up)

    def _bounce(self, level: bool, elapsed: int, remaining: tuple[int, ...]) -> None:
        self.contact.set(level)
        if remaining:
            rebound = partial(self._bounce, not level, remaining[0], remaining[1:])
            self._bouncing.start(remaining[0] - elapsed, rebound)
