"""What a sequence is made of. Each step can be played, written into a plan, and made plainer."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace

from drivers.clock import MS, S
from drivers.common.units import KMH
from rig.plan.plan import Rig
from rig.trains.journey import Direction, Journey
from rig.trains.vehicles import LIGHT_ENGINE, TRACK_MACHINE, freight_train

CONSISTS = {  # by their axles
    2: ("TRACK_MACHINE", TRACK_MACHINE),
    6: ("LIGHT_ENGINE", LIGHT_ENGINE),
    12: ("freight_train(1)", freight_train(1)),
}
_ROUND_TIMES = [seconds * S for seconds in (1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 180, 240)]


class Action(ABC):
    """One step of a sequence."""

    @abstractmethod
    def play(self, rig: Rig) -> object: ...

    @property
    @abstractmethod
    def source(self) -> str:
        """The lines of a plan that do the same."""

    @property
    def terminals(self) -> tuple[str, ...]:
        return ()

    def plainer(self) -> Iterator["Action"]:
        """Simpler steps that might have the same effect, the simplest first."""
        yield from ()


@dataclass(frozen=True)
class Wait(Action):
    """A step that lets time pass."""

    time: int

    def play(self, rig: Rig) -> None:
        rig.wait(self.time)

    @property
    def source(self) -> str:
        return f"rig.wait({_time(self.time)})"

    def plainer(self) -> Iterator[Action]:
        return map(Wait, _rounder(self.time))


@dataclass(frozen=True)
class Set(Action):
    """A step that sets a control to a level."""

    control: str
    level: bool

    def play(self, rig: Rig) -> object:
        return rig.set(self.control, self.level)

    @property
    def source(self) -> str:
        return f"rig.set({quoted(self.control)}, {'UP' if self.level else 'DOWN'})"

    @property
    def terminals(self) -> tuple[str, ...]:
        return (self.control,)


@dataclass(frozen=True)
class Press(Action):
    """A step that presses some buttons together and releases them."""

    buttons: tuple[str, ...]
    hold: int = 1 * S

    def play(self, rig: Rig) -> object:
        return rig.press(*self.buttons, hold=self.hold)

    @property
    def source(self) -> str:
        hold = [f"hold={_time(self.hold)}"] if self.hold != Press.hold else []
        return f"rig.press({', '.join([*map(quoted, self.buttons), *hold])})"

    @property
    def terminals(self) -> tuple[str, ...]:
        return self.buttons

    def plainer(self) -> Iterator[Action]:
        yield from (replace(self, buttons=fewer) for fewer in _one_fewer(self.buttons))
        yield from (replace(self, hold=hold) for hold in _rounder(self.hold))


@dataclass(frozen=True)
class Inject(Action):
    """A step that injects or clears a fault."""

    fault: str
    present: bool = True

    def play(self, rig: Rig) -> object:
        return rig.inject(self.fault, self.present)

    @property
    def source(self) -> str:
        return f"rig.inject({quoted(self.fault)}{'' if self.present else ', present=False'})"

    @property
    def terminals(self) -> tuple[str, ...]:
        return (self.fault,)


@dataclass(frozen=True)
class SetPower(Action):
    """A step that switches a supply on or off."""

    supply: str
    on: bool

    def play(self, rig: Rig) -> object:
        return rig.switch_on(self.supply) if self.on else rig.power(self.supply, None)

    @property
    def source(self) -> str:
        name = quoted(self.supply)
        return f"rig.switch_on({name})" if self.on else f"rig.power({name}, None)"

    @property
    def terminals(self) -> tuple[str, ...]:
        return (self.supply,)


@dataclass(frozen=True)
class Wheels(Action):
    """A step that plays wheels at some counting points."""

    points: tuple[str, ...]  # side by side, as those of a main and a standby set

    @property
    def terminals(self) -> tuple[str, ...]:
        return self.points

    @property
    def _where(self) -> str:
        names = ", ".join(map(quoted, self.points))
        return names if len(self.points) == 1 else f"[{names}]"


@dataclass(frozen=True)
class Axles(Wheels):
    """A step that passes axles: from the imitator, which any bench can play, or as a train."""

    direction: Direction
    axles: int
    km_h: int | None = None
    awaited: bool = True  # or the next step is taken while they pass

    def play(self, rig: Rig) -> object:
        if not self.km_h:
            return rig.imitate(self.points, self.direction, self.axles)
        rig.send(self._journey(self.km_h), dict.fromkeys(self.points, 0))
        return self.awaited and rig.wait_for_trains()

    @property
    def run_up(self) -> int:
        """The time from the step's start to the first wheel, rounded down to milliseconds."""
        return self._journey(self.km_h).zone_edges(0)[0].time // MS * MS if self.km_h else 0

    @property
    def source(self) -> str:
        way = self.direction.name
        if not self.km_h:
            return f"rig.imitate({self._where}, {way}, axles={self.axles})"
        line = ", ".join(f"{quoted(point)}: 0" for point in self.points)
        journey = f"Journey.through(line, {CONSISTS[self.axles][0]}, {way}, {self.km_h} * KMH)"
        awaiting = [AwaitTrains().source] if self.awaited else []
        return "\n".join([f"line = {{{line}}}", f"rig.send({journey}, line)", *awaiting])

    def plainer(self) -> Iterator[Action]:
        if self.km_h:
            yield replace(self, km_h=None, awaited=True)
        if not self.awaited:
            yield replace(self, awaited=True)

    def _journey(self, km_h: int) -> Journey:
        line, consist = dict.fromkeys(self.points, 0), CONSISTS[self.axles][1]
        return Journey.through(line, consist, self.direction, km_h * KMH)


@dataclass(frozen=True)
class Touch(Wheels):
    """A wheel that comes onto the sensor, and goes back the way that it came."""

    states: str
    times: int = 1

    def play(self, rig: Rig) -> object:
        return rig.cover(self.points, f"{self.states} " * self.times)

    @property
    def source(self) -> str:
        states = f'"{self.states} " * {self.times}' if self.times > 1 else f'"{self.states}"'
        return f"rig.cover({self._where}, {states})"


@dataclass(frozen=True)
class AwaitTrains(Action):
    """A step that waits until all trains have passed."""

    def play(self, rig: Rig) -> object:
        return rig.wait_for_trains()

    @property
    def source(self) -> str:
        return "rig.wait_for_trains()"


Actions = tuple[Action, ...]


def quoted(name: str) -> str:
    """A site's own names may hold anything, and must stay text in a plan."""
    return json.dumps(name, ensure_ascii=False)


def _time(time: int) -> str:
    return f"{time // S} * S" if time % S == 0 else f"{time // MS} * MS"


def _rounder(time: int) -> Iterator[int]:
    """Shorter round times. Less than a second becomes one second, which a person can time."""
    return (each for each in _ROUND_TIMES if each < time or time < each == S)


def _one_fewer(names: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    return (names[:n] + names[n + 1 :] for n in range(len(names)) if len(names) > 1)
