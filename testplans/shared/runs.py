"""A train on a real journey, and when its wheels are at each point."""

from collections.abc import Mapping

from rig import Journey, Line, Mark, Rig, Unseen

_WHEEL = 4  # zone edges


def playable(rig: Rig, line: Line, speed: float) -> float:
    """The given speed, or the nearest that the bench can play."""
    return min(speed, 0.9 * rig.top_speed(line))


class TrainRun:
    """One journey of a train, with the times at which its wheels pass each point.

    Creating the object sends the train.
    """

    def __init__(
        self, rig: Rig, journey: Journey, line: Line, unseen: Mapping[str, Unseen] = {}
    ) -> None:
        self._journey, self._line = journey, line
        self.points = sorted(line, key=lambda point: line[point] * journey.direction.value)
        """The points, in the order in which the train meets them."""
        asked = rig.mark()
        rig.send(journey, line, unseen)
        self._departure = Mark(asked.earliest, rig.mark().latest + rig.timing_error)
        self._by_hand = rig.by_hand(*line)  # then it has ended, and its times are unknown

    def head_at(self, point: str) -> Mark:
        """The time during which the first wheel is over the sensor."""
        return self.head_over(self._line[point])

    def head_over(self, ordinate: float) -> Mark:
        return self._during(ordinate, slice(_WHEEL))

    def tail_at(self, point: str) -> Mark:
        """The time during which the last wheel to pass the point is over the sensor."""
        return self._during(self._line[point], slice(-_WHEEL, None))

    def head_onto(self, point: str) -> Mark:
        """The moment at which the first wheel comes onto the sensor."""
        return self._during(self._line[point], slice(1))

    def head_past(self, point: str) -> Mark:
        return self._during(self._line[point], slice(_WHEEL - 1, _WHEEL))

    def tail_past(self, point: str) -> Mark:
        return self._during(self._line[point], slice(-1, None))

    @property
    def end(self) -> Mark:
        duration = 0 if self._by_hand else self._journey.profile.duration
        return Mark(*(time + duration for time in self._departure))

    def _during(self, ordinate: float, edges: slice) -> Mark:
        if self._by_hand:
            return self._departure
        chosen = self._journey.zone_edges(ordinate)[edges]
        first, last = chosen[0], chosen[-1]
        return Mark(self._departure.earliest + first.time, self._departure.latest + last.time)
