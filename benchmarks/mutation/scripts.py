"""Stimuli at the terminals: recorded from a test, and replayed on a model without the rig."""

import hashlib
import marshal
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

from benchmarks.mutation.loading import Assemble
from drivers.emulated.circuit import Wire
from drivers.emulated.equipment import Terminals
from drivers.emulated.instrument import VirtualClock
from rig.sites.site import Site

# When, in nanoseconds; the kind of terminal; its name; the level or the volts.
# The kind `read` reads a display or a meter, or with no name all of them. The last step is such.
Step = tuple[int, str, str, Any]
Script = list[Step]
History = list[tuple[int, Any]]


class Fingerprint(NamedTuple):
    """The digests of what a model showed, for a quick comparison."""

    terminals: bytes
    watched: bytes  # all that the test itself could have seen
    looked_at: bytes


@dataclass
class Seen:
    """The behaviour of a model's terminals during one script."""

    terminals: list[Any]  # their names and ratings
    end: int
    levels: dict[str, History] = field(default_factory=dict)  # each change of a contact or lamp
    texts: dict[str, History] = field(default_factory=dict)  # each reading of a display
    readings: dict[str, History] = field(default_factory=dict)  # and of a meter
    asked: list[Any] = field(default_factory=list)  # the readings that were asked for by name

    @cached_property
    def fingerprint(self) -> Fingerprint:
        parts = self.terminals, (self.levels, self.asked), (self.texts, self.readings)
        # Later versions of marshal write equal values differently if they are one object.
        return Fingerprint(*(hashlib.sha256(marshal.dumps(part, 2)).digest() for part in parts))


def packed(script: Script) -> bytes:
    return zlib.compress(marshal.dumps(script), 1)


def unpacked(script: bytes) -> Script:
    return marshal.loads(zlib.decompress(script))


def in_order(steps: list[Step]) -> Script:
    return sorted(steps, key=lambda step: step[0])


def driven(terminals: Terminals) -> dict[str, dict[str, Wire]]:
    sensors = terminals.sensors.items()
    return {
        "control": terminals.controls,
        "fault": terminals.faults | terminals.inner_faults,
        "zone": {f"{name}.{n}": zone for name, zones in sensors for n, zone in enumerate(zones, 1)},
    }


class Recorder:
    """A replacement for `assemble` that records what the bench does to the terminals."""

    def __init__(self, assemble: Assemble) -> None:
        self._assemble, self._steps = assemble, Script()

    def __call__(self, env: Any, *arguments: object, **options: object) -> Terminals:
        self.terminals = terminals = self._assemble(env, *arguments, **options)
        self._env, self._start = env, env.now
        for kind, wires in driven(terminals).items():
            for name, wire in wires.items():
                wire.on_change(partial(self._note, kind, name, wire, "level"))
        for name, rail in terminals.supplies.items():
            rail.on_change(partial(self._note, "supply", name, rail, "volts"))
        for name, text in terminals.displays.items():
            terminals.displays[name] = partial(self._read, name, text)
        for name, point in terminals.meters.items():
            terminals.meters[name] = replace(point, value=partial(self._read, name, point.value))
        return terminals

    def script(self) -> Script:
        """The recorded steps, with a few extra readings of every display and meter."""
        end = self._now()
        looks = [(end * part // 7, "read", "", None) for part in (2, 4, 6, 7)]
        return in_order(self._steps + looks)

    def _now(self) -> int:
        return int(self._env.now - self._start)

    def _note(self, kind: str, name: str, terminal: object, attribute: str) -> None:
        value = getattr(terminal, attribute)
        self._steps.append((self._now(), kind, name, (float if kind == "supply" else bool)(value)))

    def _read(self, name: str, value: Callable[[], Any]) -> Any:
        self._steps.append((self._now(), "read", name, None))
        return value()


def _in_capitals(text: Callable[[], str]) -> str:
    """A segment display has no letter case."""
    return text().upper()


def play(assemble: Assemble, site: Site, script: Script) -> Seen:
    clock = VirtualClock()
    env = clock.env
    terminals, start = assemble(env, site), clock.now()
    wires, seen = driven(terminals), Seen(_names(terminals), script[-1][0])

    def watch(wire: Wire, history: History) -> None:
        history.append((0, bool(wire.level)))
        wire.on_change(lambda: history.append((env.now - start, bool(wire.level))))

    for name, wire in terminals.indications.items():
        watch(wire, seen.levels.setdefault(name, []))
    shown = [(n, partial(_in_capitals, text), seen.texts) for n, text in terminals.displays.items()]
    shown += [(name, point.value, seen.readings) for name, point in terminals.meters.items()]
    readers = {name: (read, kept.setdefault(name, [])) for name, read, kept in shown}
    for time, kind, name, value in script:
        clock.wait(start + time, bool)
        if kind == "read":
            for read, history in [readers[name]] if name else readers.values():
                history.append((time, read()))
            seen.asked += readers[name][1][-1:] if name else []
        elif kind == "supply":
            terminals.supplies[name].feed(value)
        else:
            wires[kind][name].set(value)
    return seen


def _names(terminals: Terminals) -> list[Any]:
    groups = *driven(terminals).values(), terminals.indications, terminals.displays
    return [
        *(sorted(group) for group in (*groups, terminals.strapped, terminals.changeovers.items())),
        sorted((name, str(point.quantity)) for name, point in terminals.meters.items()),
        sorted((name, r.nominal, r.most, bool(r.ac)) for name, r in terminals.supplies.items()),
    ]
