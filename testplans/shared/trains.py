"""Trains at a crossing: on a real journey, or moved from one counting point to the next."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from rig import (
    EVEN,
    KMH,
    LIGHT_ENGINE,
    Consist,
    Direction,
    Journey,
    Line,
    Mark,
    Profile,
    Rig,
    S,
    Unseen,
)
from testplans.shared.watching import wait_till

STEPPING_SPEED = 60 * KMH  # over a single point, which keeps each step short
RUN_UP = 1.0  # metres
PAUSE = 1 * S  # between two steps
AWAY, APPROACHING, ON_THE_ROAD, BEYOND, GONE = range(5)  # by the points that it has passed


def playable(rig: Rig, line: Line, speed: float) -> float:
    """That speed, or as near to it as the bench can come."""
    return min(speed, 0.9 * rig.top_speed(line))


class Run:
    """Sends a train on a journey, and knows when its wheels are at each point."""

    def __init__(
        self, rig: Rig, journey: Journey, line: Line, unseen: Mapping[str, Unseen] = {}
    ) -> None:
        self._journey, self._line = journey, line
        self.points = sorted(line, key=lambda point: line[point] * journey.direction.value)
        """In the order that it meets them."""
        asked = rig.mark()
        rig.send(journey, line, unseen)
        self._departure = Mark(asked.earliest, rig.mark().latest + rig.timing_error)
        self._by_hand = rig.by_hand(*line)  # then it is over, and none of its times were kept

    def head_at(self, point: str) -> Mark:
        """While its first wheel is over the sensor."""
        return self.head_over(self._line[point])

    def head_over(self, ordinate: float) -> Mark:
        return self._during(ordinate, slice(4))

    def tail_at(self, point: str) -> Mark:
        """While the last wheel to pass the point is over the sensor."""
        return self._during(self._line[point], slice(-4, None))

    @property
    def end(self) -> Mark:
        duration = 0 if self._by_hand else self._journey.profile.duration
        return Mark(*(time + duration for time in self._departure))

    def _during(self, ordinate: float, wheel: slice) -> Mark:
        if self._by_hand:
            return self._departure
        first, *_, last = self._journey.zone_edges(ordinate)[wheel]
        return Mark(self._departure.earliest + first.time, self._departure.latest + last.time)


@dataclass
class Train:
    """It stands wherever it is left. The counters cannot tell how far apart they are.

    Each move passes whatever points lie between, and returns the mark of its last wheel. `unseen`
    is what the last of those points misses.
    """

    rig: Rig
    direction: Direction = EVEN
    track: int = 1
    consist: Consist = LIGHT_ENGINE
    speed: float | None = None
    place: int = AWAY
    _run: Run | None = field(default=None, init=False)

    @property
    def points(self) -> list[str]:
        """In the order that it meets them."""
        return list(self.rig.site.lines[self.track - 1])[:: self.direction.value]

    def announce(self) -> Mark:
        """As `approach`, but returns as soon as the first wheel is in, with that wheel's mark."""
        head = self._step(APPROACHING).head_at(self.points[0])
        wait_till(self.rig, head)
        return head

    def approach(self, unseen: Unseen | None = None) -> Mark:
        return self.move_to(APPROACHING, unseen)

    def enter(self, unseen: Unseen | None = None) -> Mark:
        """Onto the road: into the crossing's zone."""
        return self.move_to(ON_THE_ROAD, unseen)

    def clear(self, unseen: Unseen | None = None) -> Mark:
        """Out of the zone, into the far approach."""
        return self.move_to(BEYOND, unseen)

    def clear_haltingly(self, stand: int) -> Mark:
        """From the road. Returns as it stops with one axle in the zone, with that axle's mark."""
        short = self.consist.axles[-1]  # with the run-up, that leaves it a metre to go
        speed = playable(self.rig, {self.points[ON_THE_ROAD]: 0.0}, STEPPING_SPEED)
        stopping = Profile(speed).stop(over=short)
        run = self._step(BEYOND, profile=stopping.stand(stand).reach(speed, over=3 * RUN_UP))
        self.rig.wait(stopping.duration)
        return run.tail_at(run.points[0])

    def leave(self, unseen: Unseen | None = None) -> Mark:
        return self.move_to(GONE, unseen)

    def back_out(self) -> Mark:
        """The way that it came."""
        return self.move_to(AWAY)

    def move_to(self, place: int, unseen: Unseen | None = None) -> Mark:
        tail = self.rig.mark()
        while self.place != place:
            following = self.place + (1 if place > self.place else -1)
            run = self._step(following, unseen if following == place else None)
            tail = run.tail_at(run.points[0])
            wait_till(self.rig, run.end)
        return tail

    def _step(
        self, place: int, unseen: Unseen | None = None, profile: Profile | None = None
    ) -> Run:
        rig, point = self.rig, self.points[min(place, self.place)]
        if self._run:
            wait_till(rig, self._run.end, PAUSE)
        way = self.direction if place > self.place else self.direction.opposite
        line = {point: 0.0}
        speed = self.speed or playable(rig, line, STEPPING_SPEED)
        profile = profile or Profile(speed).run(self.consist.length + 2 * RUN_UP)
        journey = Journey(self.consist, -RUN_UP * way.value, way, profile)
        self._run = Run(rig, journey, line, {point: unseen} if unseen else {})
        self.place = place
        return self._run
