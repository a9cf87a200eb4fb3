"""A bench: named signals on instruments, emulated or real."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from drivers.clock import MS, Clock
from drivers.emulated.instrument import (
    EXACT,
    Quality,
    VirtualClock,
    VirtualInstrument,
    VirtualWheels,
)
from drivers.emulated.systems import assemble
from drivers.errors import RigError
from drivers.ports import Instrument, Output, WheelSource
from drivers.trace import Log, Trace
from rig.site import Site

CATCH_UP_STEP = 2 * MS
_T = TypeVar("_T")


@dataclass
class Control:
    """An output as a plan sees it."""

    output: Output
    place: str  # of its instrument
    inverted: bool = False
    idle: bool = False


@dataclass
class Bench:
    clock: Clock
    instruments: dict[str, Instrument] = field(default_factory=dict)  # by where each is described
    logs: dict[str, Log] = field(default_factory=dict)  # of inputs and controls alike
    controls: dict[str, Control] = field(default_factory=dict)
    wheels: dict[str, WheelSource] = field(default_factory=dict)
    last_seen: int = 0  # the last answer of seen_until(), which outlives a lost instrument
    _opened: list[str] = field(default_factory=list)

    def open(self) -> None:
        for place, instrument in self.instruments.items():
            self._opened.append(place)
            _naming(place, instrument.open)
        now = self.clock.now()
        for name in self.controls:
            self.logs[name].see(False, now, now)

    def close(self) -> list[RigError]:
        """Makes every instrument safe, whatever the others do. Returns what was not confirmed."""
        unconfirmed = []
        while self._opened:
            place = self._opened.pop()
            try:
                self.instruments[place].close()
            except RigError as error:
                unconfirmed.append(error.at(place))
        return unconfirmed

    def set(self, name: str, level: bool) -> None:
        control, log = self.controls[name], self.logs[name]
        if log.level == level:
            return
        energised, asked = level != control.inverted, self.clock.now()
        try:
            moved = _naming(control.place, lambda: control.output.set(energised))
        except BaseException:
            log.lose_sight(asked)
            raise
        log.see(energised, *moved)
        self.wait(moved.latest)

    def idle(self) -> None:
        for name, control in self.controls.items():
            self.set(name, control.idle)

    def wait(self, deadline: int, done: Callable[[], bool] = lambda: False) -> bool:
        """Raises RigError as soon as an instrument is lost."""

        def watched() -> bool:
            self.seen_until()
            return done()

        return self.clock.wait(deadline, watched)

    def catch_up(self, instant: int | None = None) -> None:
        """Waits until the logs are complete up to the instant, by default this one."""
        instant = self.clock.now() if instant is None else instant
        while self.seen_until() < instant:
            self.wait(self.clock.now() + CATCH_UP_STEP)

    def seen_until(self) -> int:
        self.last_seen = min(_naming(place, i.seen_until) for place, i in self.instruments.items())
        return self.last_seen

    def trace(self, start: int, end: int) -> Trace:
        """Timed from `start`. It ends sooner where an edge may lie on either side of `end`."""
        while (settled := min(log.settled_at(end) for log in self.logs.values())) < end:
            end = settled
        end = max(start, end)
        waveforms = {name: log.cut(start, end, origin=start) for name, log in self.logs.items()}
        return Trace(waveforms, 0, end - start)


def emulated_bench(site: Site, quality: Quality, seed: int, defect: str | None) -> Bench:
    clock = VirtualClock()
    terminals = assemble(clock.env, site.system, site.layout, seed, defect)
    instrument = VirtualInstrument(clock, quality)
    bench = Bench(clock, {"emulator": instrument})
    for name, wire in terminals.controls.items():
        bench.controls[name] = Control(instrument.output(wire), "emulator")
        bench.logs[name] = Log()
    zones = {
        f"{name}.{number}": zone
        for name, sensor in terminals.sensors.items()
        for number, zone in enumerate(sensor, 1)
    }
    # The rig makes the wheels itself, so it knows their times however coarse its inputs are.
    for watcher, wires in (
        (instrument, terminals.indications),
        (VirtualInstrument(clock, EXACT), zones),
    ):
        for name, wire in wires.items():
            bench.logs[name] = Log()
            watcher.watch(wire, bench.logs[name])
    bench.wheels = {
        name: VirtualWheels(clock, sensor) for name, sensor in terminals.sensors.items()
    }
    return bench


def _naming(place: str, action: Callable[[], _T]) -> _T:
    try:
        return action()
    except RigError as error:
        raise error.at(place) from None
