"""What a model is built from. A defect makes the kit hand out a wrong part for a healthy one."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, Self, TypeVar, cast

from drivers.clock import MS, S
from drivers.emulated.circuit import Timer, Wire, delayed
from drivers.emulated.environment import Environment
from drivers.emulated.equipment import Layout, Terminals, TestPoint
from drivers.emulated.rail import Rail
from drivers.emulated.relay import Relay, RelayType, Spread
from drivers.ports import Quantity

ORDINARY = RelayType()
GLOW = 1 * MS  # a lamp does not show the instant between two contacts


class Defect:
    """A defect: other figures or methods for a kind of part, or figures for some named relays."""

    def __init__(self, of: "type[Part] | str", /, **changes: Any) -> None:
        self.of, self.changes = of, changes


@cache
def _as_built(part: type, defect: Defect | None) -> type:
    if defect and isinstance(defect.of, type) and issubclass(part, defect.of):
        return type(part.__name__, (part,), defect.changes)
    return part


class Part:
    """A part of a model, whose figures or methods a defect can replace."""

    def __new__(cls, kit: "Kit", *_: object, **__: object) -> Self:
        healthy: type = cls
        return cast(Self, object.__new__(_as_built(healthy, kit.defect)))


class Kit:
    """The maker of a model's parts and terminals. All who ask for one name get the same wire."""

    def __init__(self, env: Environment, seed: int = 0, defect: Defect | None = None) -> None:
        self.env, self.spread, self.defect = env, Spread(seed), defect
        self.terminals = Terminals()

    @property
    def now(self) -> int:
        return self.env.now

    def timer(self) -> Timer:
        return Timer(self.env)

    def time(self, nominal: int, tolerance: float) -> int:
        return round(self.spread(nominal, tolerance))

    def control(self, name: str) -> Wire:
        return _named(self.terminals.controls, name)

    def fault(self, name: str) -> Wire:
        return _named(self.terminals.faults, name)

    def inner_fault(self, name: str) -> Wire:
        return _named(self.terminals.inner_faults, name)

    def supply(self, name: str, nominal: float, most: float, ac: bool = False) -> Rail:
        return self.terminals.supplies.setdefault(name, Rail(nominal, most, ac))

    def changeover(self, supply: str) -> Wire:
        name = self.terminals.changeovers[supply] = f"{supply}.ОТ-ИСТОЧНИКА"
        return self.fault(name)

    def sensor(self, name: str) -> tuple[Wire, Wire]:
        return self.terminals.sensors.setdefault(name, (Wire(), Wire()))

    def meter(self, name: str, quantity: Quantity, value: Callable[[], float]) -> None:
        self.terminals.meters[name] = TestPoint(quantity, value)

    def meters(self, name: str, rail: Rail) -> None:
        """Adds the test points for the voltage and the current of a supply rail."""
        ac = rail.ac
        self.meter(f"U-{name}", Quantity.AC_VOLTS if ac else Quantity.DC_VOLTS, lambda: rail.volts)
        self.meter(f"I-{name}", Quantity.AC_AMPS if ac else Quantity.DC_AMPS, lambda: rail.amps)

    def display(self, name: str, text: Callable[[], str]) -> None:
        self.terminals.displays[name] = text

    def show(self, name: str, wire: Wire) -> None:
        self.terminals.indications[name] = wire

    def lamp(self, name: str, circuit: Wire) -> None:
        self.show(name, delayed(self.env, circuit, GLOW, GLOW))

    def relay(self, name: str, coil: Wire, kind: RelayType = ORDINARY) -> Wire:
        """Returns its armature."""
        built, defect = kind.unit(self.spread), self.defect
        if defect and isinstance(defect.of, str) and fnmatchcase(name, defect.of):
            built = replace(kind, **defect.changes)
        relay = Relay(self.env, coil, built)
        self.show(name, relay.contact)
        return relay.up


def _named(wires: dict[str, Wire], name: str) -> Wire:
    if name not in wires:
        wires[name] = Wire()
    return wires[name]


_Layout = TypeVar("_Layout", bound=Layout)


def in_service(build: Callable[[Kit, _Layout], object]) -> Callable[[Kit, _Layout], None]:
    """Every output is down until the first exchange, so it takes a moment to come to rest."""

    def built(kit: Kit, layout: _Layout) -> None:
        build(kit, layout)
        kit.env.run(kit.now + 5 * S)

    return built


@dataclass(frozen=True)
class Model:
    """The emulator of one system: how it is built, and the defects that can be seeded in it."""

    build: Callable[[Kit, Any], object]  # is given the family's own kind of layout
    defects: Mapping[str, Defect] = field(default_factory=dict)

    def assemble(
        self, env: Environment, layout: Layout, seed: int = 0, defect: str | None = None
    ) -> Terminals:
        kit = Kit(env, seed, self.defects[defect] if defect else None)
        self.build(kit, layout)
        return kit.terminals
