"""What every emulated system shows to the bench."""

from collections.abc import Callable
from dataclasses import dataclass, field

from drivers.emulated.circuit import Wire
from drivers.emulated.rail import Rail
from drivers.ports import Quantity


@dataclass(frozen=True)
class TestPoint:
    """A place where a meter can read one quantity."""

    quantity: Quantity
    value: Callable[[], float]

    def read(self, quantity: Quantity) -> float:
        return self.value() if quantity is self.quantity else 0.0


@dataclass(frozen=True)
class Terminals:
    """All that a bench can reach of an emulated system, by name."""

    controls: dict[str, Wire] = field(default_factory=dict)  # buttons and contacts the rig works
    indications: dict[str, Wire] = field(default_factory=dict)  # contacts and lamps it watches
    sensors: dict[str, tuple[Wire, Wire]] = field(default_factory=dict)  # two zones each
    supplies: dict[str, Rail] = field(default_factory=dict)
    faults: dict[str, Wire] = field(default_factory=dict)  # closed, they break the wiring
    inner_faults: dict[str, Wire] = field(default_factory=dict)  # no relay could reach these
    changeovers: dict[str, str] = field(default_factory=dict)  # the fault that puts a supply in
    strapped: set[str] = field(default_factory=set)  # controls that are closed if not wired
    meters: dict[str, TestPoint] = field(default_factory=dict)
    displays: dict[str, Callable[[], str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    """What is installed at a site. The model of a family adds what it needs to know."""

    tracks: tuple[tuple[str, ...], ...]  # each track's counting points, up the line
