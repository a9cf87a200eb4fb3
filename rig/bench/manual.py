"""The channels that a bench leaves to the operator."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from drivers.instrument import Settings
from rig.bench.bench import Bench
from rig.rules.rules import Kind

BY_HAND = Settings(driver="operator", url="-")


class SupplyRange(NamedTuple):
    """The nominal and the highest voltage of a supply that the operator sets."""

    nominal: float
    ceiling: float | None  # None if it is only switched off and on


@dataclass(frozen=True)
class ManualChannels:
    """The channels that the operator works or reads, with their supplies and multimeter."""

    kinds: Mapping[str, Kind] = field(default_factory=dict)  # by name
    feeds: Mapping[str, SupplyRange] = field(default_factory=dict)  # of the supplies among them
    meter: Settings = BY_HAND
    accuracy: float = 0.0  # of that meter
    model: str = ""

    def of(self, *kinds: Kind) -> list[str]:
        return [name for name, kind in self.kinds.items() if kind in kinds]

    def within(self, emulated: Bench) -> "ManualChannels":
        """Keeps the channels of this bench: a pattern may also match names of other systems."""
        names = emulated.names
        return replace(self, kinds={n: kind for n, kind in self.kinds.items() if n in names})
