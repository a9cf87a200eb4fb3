"""What every emulated system shows to the bench."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from simpy import Environment

from drivers.emulated.circuit import Rail, Wire
from drivers.emulated.relay import Spread

Parts = TypeVar("Parts")


@dataclass(frozen=True)
class Terminals:
    controls: Mapping[str, Wire]  # buttons and contacts that the rig works
    indications: Mapping[str, Wire]  # contacts and lamps that the rig watches
    sensors: Mapping[str, tuple[Wire, Wire]]  # the two zones of each counting point
    supplies: Mapping[str, Rail] = field(default_factory=dict)
    faults: Mapping[str, Wire] = field(default_factory=dict)  # closed, they break the wiring


@dataclass(frozen=True)
class Layout:
    """What is installed at a site."""

    tracks: tuple[tuple[str, ...], ...]  # each track's counting points, up the line
    barriers: int = 0


@dataclass(frozen=True)
class Model(Generic[Parts]):
    """A system is built from parts. A defect swaps a sound part for a wrong one."""

    sound_parts: Callable[[Spread], Parts]
    defects: Mapping[str, Callable[[Parts], Parts]]
    build: Callable[[Environment, Layout, Parts, Spread], Terminals]
