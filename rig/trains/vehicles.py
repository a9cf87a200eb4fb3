"""Rolling stock of the 1520 mm network. Dimensions are in metres, nominal for each type."""

from dataclasses import dataclass
from itertools import accumulate


@dataclass(frozen=True)
class Vehicle:
    """A locomotive or a wagon: its length and the positions of its axles."""

    name: str
    length: float  # over the couplers
    axles: tuple[float, ...]  # back from the front coupler

    @classmethod
    def on_bogies(cls, name: str, length: float, pivots: float, *bogie: float) -> "Vehicle":
        """Two bogies, `pivots` apart; `bogie` gives the spacings of the axles in each."""
        offsets = [offset - sum(bogie) / 2 for offset in accumulate(bogie, initial=0.0)]
        centres = (length - pivots) / 2, (length + pivots) / 2
        return cls(name, length, tuple(centre + offset for centre in centres for offset in offsets))


VL80_SECTION = Vehicle.on_bogies("ВЛ80, секция", 16.42, 7.5, 3.0)
CHME3 = Vehicle.on_bogies("ЧМЭ3", 17.22, 8.66, 2.0, 2.0)
GONDOLA = Vehicle.on_bogies("полувагон", 13.92, 8.65, 1.85)
TANK_WAGON = Vehicle.on_bogies("цистерна", 12.02, 7.8, 1.85)
COACH = Vehicle.on_bogies("пассажирский вагон", 24.54, 17.0, 2.4)
DGKU = Vehicle("дрезина ДГКу", 12.58, (3.29, 9.29))


@dataclass(frozen=True)
class Consist:
    """The vehicles of a train, from head to tail."""

    vehicles: tuple[Vehicle, ...]

    @property
    def length(self) -> float:
        return sum(vehicle.length for vehicle in self.vehicles)

    @property
    def axles(self) -> list[float]:
        """The distance of each axle from the head."""
        fronts = accumulate((vehicle.length for vehicle in self.vehicles), initial=0.0)
        return [
            front + axle
            for front, vehicle in zip(fronts, self.vehicles, strict=False)
            for axle in vehicle.axles
        ]


LIGHT_ENGINE = Consist((CHME3,))
TRACK_MACHINE = Consist((DGKU,))


def freight_train(wagons: int = 10) -> Consist:
    load = (TANK_WAGON if index % 3 == 2 else GONDOLA for index in range(wagons))
    return Consist((VL80_SECTION, VL80_SECTION, *load))


def passenger_train(coaches: int = 10) -> Consist:
    return Consist((VL80_SECTION, VL80_SECTION, *[COACH] * coaches))
