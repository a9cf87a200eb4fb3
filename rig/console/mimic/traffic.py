"""Where the trains are, as far as the wheels at the counting points tell it."""

from collections import Counter
from dataclasses import dataclass, field

from rig.sites.track_plan import Spot, Stretch, TrackPlan
from rig.trains.journey import EVEN, ODD, ZONES, Direction

_PHASES = [(False, False), (True, False), (True, True), (False, True)]  # of an even wheel
_SENSOR = ZONES[1][1] - ZONES[0][0]  # metres
_ONE_TRAIN = 15  # seconds; a longer gap between two axles at the way in means two trains
_RUN_OUT = 80  # how far a train is drawn beyond the last point


@dataclass
class _Sensor:
    zones: tuple[bool, bool] = False, False
    phases: int = 0
    covered: float = 0.0


@dataclass(eq=False)
class _Train:
    number: int
    point: str = ""  # the last point that its head has passed
    direction: Direction = EVEN
    stretch: Stretch | None = None  # where its head is
    since: float = 0.0
    speed: float = 0.0
    last_axle: dict[str, float] = field(default_factory=dict)  # at each point since it turned
    axles: Counter[str] = field(default_factory=Counter)  # likewise


class TrainTracker:
    """A tracker that places trains on the track plan from wheel pulses. Times are in seconds."""

    def __init__(self, plan: TrackPlan) -> None:
        self._plan = plan
        self._ordinates = {point: at for line in plan.lines for point, at in line.items()}
        ends = (point for each in plan.stretches for point in (*each.even_in, *each.even_out))
        self._sensors = {point: _Sensor() for point in ends}
        self._axles: Counter[str] = Counter()
        self._trains: list[_Train] = []
        self._numbered = 0

    def see(self, signal: str, covered: bool, time: float) -> None:
        """Takes the edges of any signal in time order, and uses those of the sensor zones."""
        point, _, zone = signal.rpartition(".")
        if zone not in ("1", "2") or not (sensor := self._sensors.get(point)):
            return
        before = sensor.zones
        sensor.zones = (covered, before[1]) if zone == "1" else (before[0], covered)
        sensor.phases += (_PHASES.index(sensor.zones) - _PHASES.index(before) + 1) % 4 - 1
        if not any(before):
            sensor.covered = time
        elif not any(sensor.zones) and sensor.phases:
            speed = _SENSOR / max(time - sensor.covered, 1e-3)
            self._count(point, EVEN if sensor.phases > 0 else ODD, time, speed)
            sensor.phases = 0

    @property
    def picture(self) -> dict[str, object]:
        inside = {name: axles for name, axles in self._axles.items() if axles > 0}
        return {"axles": inside, "trains": [self._drawn(train) for train in self._trains]}

    def _count(self, point: str, direction: Direction, time: float, speed: float) -> None:
        ahead, behind = self._beyond(point, direction), self._beyond(point, direction.opposite)
        if ahead:
            self._axles[ahead.name] += 1
        if behind:
            self._axles[behind.name] = max(self._axles[behind.name] - 1, 0)
        train = self._passing(point, direction, behind, time)
        if train.direction is not direction:
            train.last_axle, train.axles = {}, Counter()
        if point not in train.axles:
            train.point, train.direction, train.stretch = point, direction, ahead
            train.since, train.speed = time, speed
        train.last_axle[point] = time
        train.axles[point] += 1
        self._trains = [
            each
            for each in self._trains
            if each is train or (each.stretch and self._axles[each.stretch.name])
        ]

    def _passing(self, point: str, way: Direction, behind: Stretch | None, time: float) -> _Train:
        there = [t for t in reversed(self._trains) if t.direction is way and point in t.axles]
        rolling = [train for train in there if time - train.last_axle[point] < _ONE_TRAIN]
        coming = [train for train in self._trains if behind and train.stretch is behind]
        if known := rolling or coming or (there if behind else []):
            return known[0]
        self._numbered += 1
        self._trains.append(_Train(self._numbered))
        return self._trains[-1]

    def _beyond(self, point: str, direction: Direction) -> Stretch | None:
        return next((s for s in self._plan.stretches if point in _entries(s, direction)), None)

    def _drawn(self, train: _Train) -> dict[str, object]:
        """Assumes a steady speed up to the next point, and the straightest way at a fork."""
        start, points = self._plan.points[train.point], self._plan.points
        exits = _entries(train.stretch, train.direction.opposite) if train.stretch else []
        end, metres = Spot(start.x + _RUN_OUT * train.direction.value, start.y), 100.0
        if exits:
            following = min(exits, key=lambda point: abs(points[point].y - start.y))
            end = points[following]
            metres = abs(self._ordinates[following] - self._ordinates[train.point])
        return {
            "number": train.number,
            "start": start,
            "end": end,
            "since": train.since,
            "takes": metres / train.speed,
            "axles": max(train.axles.values()),
            "left": None if train.stretch else train.last_axle[train.point],
        }


def _entries(stretch: Stretch, direction: Direction) -> list[str]:
    return list(stretch.even_in if direction is EVEN else stretch.even_out)
