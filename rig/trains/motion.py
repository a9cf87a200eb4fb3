"""A speed profile: legs of steady acceleration, with stops and reversals."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from drivers.clock import S


@dataclass(frozen=True)
class _Leg:
    duration: float  # seconds
    distance: float  # metres; negative when backing
    entry_speed: float
    exit_speed: float

    def time_to(self, covered: float) -> float:
        share = covered / self.distance
        speed = math.sqrt(self.entry_speed**2 * (1 - share) + self.exit_speed**2 * share)
        return 2 * abs(covered) / (self.entry_speed + speed) if covered else 0.0


@dataclass(frozen=True)
class Profile:
    """The speed of a train along its way, built leg by leg.

    For example: `Profile(60 * KMH).run(500).stop(over=300).stand(20 * S).reverse().reach(...)`.
    Speeds are in metres a second and distances in metres; none is negative.
    """

    speed: float  # at the end of the legs so far
    legs: tuple[_Leg, ...] = ()
    forwards: bool = True

    def run(self, distance: float) -> "Profile":
        return self.reach(self.speed, over=distance)

    def reach(self, speed: float, over: float) -> "Profile":
        if not (over > 0 and min(speed, self.speed) >= 0 and 0 < speed + self.speed < math.inf):
            raise ValueError(f"a train cannot go {over} m from {self.speed} to {speed} m/s")
        duration = 2 * over / (self.speed + speed)
        leg = _Leg(duration, over if self.forwards else -over, self.speed, speed)
        return replace(self, speed=speed, legs=(*self.legs, leg))

    def stop(self, over: float) -> "Profile":
        return self.reach(0, over)

    def stand(self, time: int) -> "Profile":
        if self.speed or time < 0:
            raise ValueError("a train must stop before it stands, and for no negative time")
        return replace(self, legs=(*self.legs, _Leg(time / S, 0, 0, 0)))

    def reverse(self) -> "Profile":
        if self.speed:
            raise ValueError("a train must stop before it reverses")
        return replace(self, forwards=not self.forwards)

    @property
    def duration(self) -> int:
        return round(sum(leg.duration for leg in self.legs) * S)

    @property
    def top_speed(self) -> float:
        return max((max(leg.entry_speed, leg.exit_speed) for leg in self.legs), default=0.0)

    def crossings(self, mark: float) -> Iterator[int]:
        """Each time that the distance from the start reaches `mark`, or falls back from it."""
        time = position = 0.0
        for leg in self.legs:
            if (position >= mark) != (position + leg.distance >= mark):
                covered = mark - position
                covered = math.copysign(min(abs(covered), abs(leg.distance)), leg.distance)
                yield round((time + leg.time_to(covered)) * S)
            time += leg.duration
            position += leg.distance
