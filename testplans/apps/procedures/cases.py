"""The trains that the plans try, shared out among a site's tracks and directions."""

from typing import NamedTuple

import pytest

from rig import (
    EVEN,
    KMH,
    LIGHT_ENGINE,
    ODD,
    TRACK_MACHINE,
    Consist,
    Direction,
    freight_train,
    passenger_train,
)
from testplans.apps.procedures.crossing import Crossing
from testplans.shared.trains import CrossingTrain


class TrafficCase(NamedTuple):
    """A kind of traffic to test: a train, its speed and direction, and its choice of track."""

    consist: Consist
    speed: float | None
    direction: Direction
    turn: int

    def at(self, crossing: Crossing) -> CrossingTrain:
        track = crossing.track_in_turn(self.turn)
        return crossing.train(self.direction, track, self.consist, self.speed)


# The speeds are the ends of 1.1.4's range. 400 axles overflow a count of one byte.
_TRAFFIC = {
    "5kmh": TrafficCase(LIGHT_ENGINE, 5 * KMH, EVEN, 0),
    "360kmh": TrafficCase(passenger_train(8), 360 * KMH, ODD, 1),
    "2-axles-360kmh": TrafficCase(TRACK_MACHINE, 360 * KMH, EVEN, 2),
    "400-axles": TrafficCase(freight_train(98), None, ODD, 3),
}
any_traffic = pytest.mark.parametrize("traffic", _TRAFFIC.values(), ids=list(_TRAFFIC))
