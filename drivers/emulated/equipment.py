"""What every emulated system shows to the bench."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from drivers.emulated.circuit import Wire
from drivers.emulated.rail import Rail
from drivers.ports import Quantity


@dataclass(frozen=True)
class TestPoint:
    quantity: Quantity
    value: Callable[[], float]

    def read(self, quantity: Quantity) -> float:
        return self.value() if quantity is self.quantity else 0.0


@dataclass(frozen=True)
class Terminals:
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
class Board:
    """A ПЛР, with the counting points by which an even train comes into its section and leaves."""

    name: str
    layout: int
    even_in: tuple[str, ...]
    even_out: tuple[str, ...]


@dataclass(frozen=True)
class Layout:
    """What is installed at a site."""

    tracks: tuple[tuple[str, ...], ...]  # each track's counting points, up the line
    # ЭССО-М's.
    cassettes: Mapping[str, tuple[Board, ...]] = field(default_factory=dict)
    remote: Mapping[str, str] = field(default_factory=dict)  # the link of each point on an УСКС
    # The rest is a crossing's.
    signals: int = 0
    sounders: int = 0
    barriers: int = 0
    blockers: int = 0
    protecting_signals: int = 0
    keeper: bool = False
    standby: bool = False
    automatic_block: bool = False
    countdown: bool = False
    strip: bool = False
    reclosure: int = 0
    white_light: bool = False
    relay_cabinet: bool = False
    notices: tuple[str, ...] = ()  # from a station: Ч for even trains, Н for odd ones
    shunting_delay: int = 0
    addresses: Mapping[str, int] = field(default_factory=dict)  # of its modules
    modules: tuple[str, ...] = ()  # on a repair shop's bench, in place of a crossing
