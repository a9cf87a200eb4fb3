"""A bench: named signals, supplies and wheels on instruments, from a safe start to a safe end."""

import threading
from collections.abc import Callable, Set
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from drivers import locks
from drivers.clock import MS, Clock, Interval
from drivers.common.text import Text
from drivers.envelope import EnvelopeLog
from drivers.errors import RailrigError, RigError
from drivers.instrument import Instrument
from drivers.ports import Display, Meter, Quantity, Reading, WheelSource
from drivers.trace import Log, Trace, blinded
from drivers.wheels import Player
from drivers.worker import as_ours
from rig.base.stops import Aborted
from rig.bench.parts import FEEDBACK_WITHIN, Control, Mounted, Port, PowerChannel

CATCH_UP_STEP = 2 * MS
CONTEXT = 64  # changes of each signal that are not forgotten: what led up to the present


class Attendant(Protocol):
    """The operator, as far as a bench has to know: what a hand has set, a hand must undo."""

    to_undo: dict[str, Text]  # by terminal


@dataclass
class Bench:
    clock: Clock
    wired: bool = True  # False in virtual time
    lasting: bool = True  # False if its equipment serves one test, and so needs no restoring
    instruments: list[Mounted] = field(default_factory=list)
    logs: dict[str, Log] = field(default_factory=dict)  # all that goes into a trace
    inputs: dict[str, Mounted] = field(default_factory=dict)
    controls: dict[str, Control] = field(default_factory=dict)
    faults: dict[str, Control] = field(default_factory=dict)
    wheels: dict[str, Port[WheelSource]] = field(default_factory=dict)
    supplies: dict[str, PowerChannel] = field(default_factory=dict)
    meters: dict[str, Port[Meter]] = field(default_factory=dict)
    routes: dict[str, Control] = field(default_factory=dict)  # that connect each meter
    displays: dict[str, Port[Display]] = field(default_factory=dict)
    relays: list[Control] = field(default_factory=list)  # every output, whatever it is for
    zones: list[Log] = field(default_factory=list)  # of the wheel sources
    players: list[Player] = field(default_factory=list)
    envelopes: dict[str, EnvelopeLog] = field(default_factory=dict)  # of the inputs fed with AC
    bounce: dict[str, int] = field(default_factory=dict)  # windows that the bench file gives
    contactor: Control | None = None
    stop: Log | None = None  # up while the stop button is not pressed
    rehearsed: Set[str] | None = None  # the names that the wired bench it stands in for has
    place: str | None = None  # in labgrid
    operator: Attendant | None = None
    by_hand: Set[str] = frozenset()  # all that the operator works or reads
    by_eye: Set[str] = frozenset()  # the levels among them, which have no log
    unattended: Set[str] = frozenset()  # what would be the operator's, if there were one

    aborted: Aborted | RigError | None = None
    all_opened: bool = False  # to be driven
    last_seen: int = 0  # the last answer of seen_until(), which outlives a lost instrument
    _opened: list[Mounted] = field(default_factory=list)
    _locks: ExitStack = field(default_factory=ExitStack)
    _driving: bool = False
    _armed: bool = False
    _unsafe: list[RailrigError] | None = None  # once it has been switched off
    _switching_off: threading.Lock = field(default_factory=threading.Lock)

    @property
    def names(self) -> Set[str]:
        groups = self.inputs, self.controls, self.faults, self.wheels, self.supplies
        return {
            name for group in (*groups, self.meters, self.displays, self.by_eye) for name in group
        }

    @property
    def timing_error(self) -> int:
        """What an output's lag, a slow answer and the polling may add up to."""
        used = {*self.inputs.values(), *(relay.on for relay in self.relays)}
        return max((mounted.instrument.timing_error for mounted in used), default=0)

    def add_zones(self, point: str) -> tuple[Log, Log]:
        zones = Log(), Log()
        self.logs |= {f"{point}.{number}": log for number, log in enumerate(zones, 1)}
        self.zones += zones
        return zones

    def claim(self) -> None:
        addresses = {
            a: mounted for mounted in self.instruments for a in mounted.instrument.addresses
        }
        for address, mounted in sorted(addresses.items()):
            with mounted.naming():
                locks.claim(address, self._locks)

    def connect(self, drive: bool) -> dict[Mounted, RailrigError]:
        """Opens every instrument, whatever the others do: each may hold an output to switch off."""
        self._opened, self._driving, self._unsafe = list(self.instruments), drive, None
        failures = self._each(lambda instrument: instrument.open(drive))
        self.all_opened = drive and not failures
        return failures

    def open(self) -> None:
        """Makes the bench safe, and only then switches on."""
        if self.wired:
            self.claim()
        for failure in self.connect(drive=True).values():
            raise failure
        now = self.clock.now()
        for log in self.zones:
            log.see(False, now, now)
        for name in self.by_hand & {*self.controls, *self.faults}:
            self.logs[name].see(False, now, now)
        for relay in self.relays:
            relay.log.see(False, now, now)
            self._confirm(relay, False)
        self._armed = True
        self.check()
        if self.contactor:
            self.set(self.contactor, True)
        self.idle()
        if self.envelopes:  # each takes a while to show its first level
            self.catch_up()

    def close(self) -> list[RailrigError]:
        """Returns what could not be confirmed safe."""
        unconfirmed = [*self._switch_off()] if self._opened else []
        for relay in self.relays if self._opened and self.all_opened else []:
            try:
                self._confirm(relay, False)
            except RigError as error:
                unconfirmed.append(error)
        while self.operator and self.operator.to_undo:
            unconfirmed.append(_left_by_hand(self.operator.to_undo.popitem()[1]))
        self._each(lambda instrument: instrument.close())
        self._opened = []
        self._locks.close()
        return unconfirmed

    def cut_off(self, why: RigError) -> None:
        """From any thread: switch off now, and write nothing ever after."""
        self.aborted = self.aborted or why
        if self._armed:  # otherwise it is being opened, or closed, and has nothing switched on
            self._switch_off()

    def set(self, control: Control, level: bool) -> Interval:
        if control.log.level == level:
            return Interval(self.clock.now(), self.clock.now())
        self.check()
        energised, asked = level != control.inverted, self.clock.now()
        try:
            with control.on.naming():
                moved = control.output.set(energised)
            self._confirm(control, energised)
        except BaseException:
            control.log.go_blind(asked)
            raise
        latest = max(moved.latest, control.feedback.port.changed if control.feedback else 0)
        control.log.see(energised, moved.earliest, latest)
        self.wait(latest)
        return Interval(moved.earliest, latest)

    def idle(self) -> None:
        """No fault, no button pressed, every supply at its nominal voltage."""
        self.check()
        for mounted in self.instruments:  # idling would hide an output that has just dropped
            with mounted.naming():
                mounted.instrument.audit()
        for control in *self.faults.values(), *self.routes.values(), *self.controls.values():
            if control.log.level != control.idle:
                self.set(control, control.idle)
        astray = [power for power in self.supplies.values() if power.volts != power.nominal]
        for power in astray:
            self.check()
            power.set(power.nominal)
        self.wait(self.clock.now() + max((power.start_up for power in astray), default=0))

    def measure(self, point: str, quantity: Quantity) -> Reading | None:
        meter, route = self.meters[point], self.routes.get(point)
        for other in self.routes.values():  # break before make, or two points would be joined
            if other is not route:
                self.set(other, False)
        if route:
            self.set(route, True)
        with meter.on.naming():
            return meter.port.read(quantity)

    def check(self) -> None:
        """Raises if the run is aborted, an instrument is lost or the stop has been pressed."""
        if self.aborted:  # again and again: a plan's own `finally` must drive nothing either
            raise self.aborted
        self.seen_until()
        if self._armed and self.stop and self.stop.has_been_down:
            raise Aborted(Text("the stop button was pressed", "нажата кнопка аварийного останова"))

    def wait(self, deadline: int, done: Callable[[], bool] | None = None) -> bool:
        def watched() -> bool:
            self.check()
            return bool(done and done())

        if self.wired:
            return self.clock.wait(deadline, watched)
        self.check()  # nothing can be lost in virtual time, where there are events by the million
        met = self.clock.wait(deadline, done)
        self.check()
        return met

    def catch_up(self, instant: int | None = None) -> None:
        """Waits until the logs are complete up to the instant, by default this one."""
        instant = self.clock.now() if instant is None else instant
        while self.seen_until() < instant:
            self.wait(self.clock.now() + CATCH_UP_STEP)

    def seen_until(self) -> int:
        self.last_seen = min([*map(_seen_until, self.instruments)] or [self.clock.now()])
        for log in self.envelopes.values():
            self.last_seen = min(self.last_seen, log.known_until or self.last_seen)
        for player in self.players:
            if player.failure:
                raise player.failure
        return self.last_seen

    def sleeps(self, since: int) -> list[Interval]:
        """The host's, since then. They are no loss to a bench that is wholly the operator's."""
        if not (sleeps := self.clock.sleeps()) or self.names <= self.by_hand:
            return []
        return [sleep for sleep in sleeps if sleep.latest > since]

    def trace(self, start: int, end: int) -> Trace:
        """Timed from `start`. It ends sooner where an edge may lie on either side of `end`."""
        unused = {n for n, f in self.faults.items() if f.log.changed <= start and not f.log.level}
        logs = {name: log for name, log in self.logs.items() if name not in unused}
        while (settled := min([end, *(log.settled_at(end) for log in logs.values())])) < end:
            end = settled
        end = max(start, end)
        waveforms = {name: log.cut(start, end, origin=start) for name, log in logs.items()}
        for sleep in self.sleeps(start):
            spell = [np.array([instant - start]) for instant in sleep]
            waveforms |= {
                n: blinded(waveforms[n], spell[0], spell[1], end - start) for n in self.inputs
            }
        return Trace(waveforms, 0, end - start)

    def forget(self, before: int) -> None:
        """So that a bench which lasts for days does not fill the memory."""
        for log in self.logs.values():
            log.forget(before, keep=CONTEXT)

    def _switch_off(self) -> list[RailrigError]:
        with self._switching_off:
            self._armed = False
            for player in self.players:
                player.stop()
            if self._driving and self._unsafe is None:
                self._unsafe = [*self._each(lambda instrument: instrument.make_safe()).values()]
            return self._unsafe or []

    def _confirm(self, relay: Control, energised: bool) -> None:
        """A module reads back what it was told, not what the contact did."""
        feedback = relay.feedback
        if feedback is None:
            return
        moved = self.clock.now() + relay.on.instrument.output_lag
        while (seen := _seen_until(feedback.on)) < moved + FEEDBACK_WITHIN:
            if seen >= moved and feedback.port.level == energised:  # an older sample proves nothing
                return
            self.clock.wait(self.clock.now() + CATCH_UP_STEP)
        if feedback.port.level != energised:
            raise _disobeys(relay.name, energised).at(relay.on.place)

    def _each(self, action: Callable[[Instrument], None]) -> dict[Mounted, RailrigError]:
        """All at once, so that a mute instrument holds up no other."""

        def attempt(mounted: Mounted) -> RailrigError | None:
            try:
                action(mounted.instrument)
            except Exception as error:
                return as_ours(error).at(mounted.place)
            return None

        with ThreadPoolExecutor(len(self._opened) or 1) as pool:
            errors = list((pool.map if self.wired else map)(attempt, self._opened))
        return {mounted: e for mounted, e in zip(self._opened, errors, strict=True) if e}


def _seen_until(mounted: Mounted) -> int:
    try:
        return mounted.instrument.seen_until()
    except RigError as error:
        raise error.at(mounted.place) from None


def _left_by_hand(undo: Text) -> RigError:
    return RigError(f"STILL TO BE DONE BY HAND: {undo.en}", f"ОСТАЛОСЬ СДЕЛАТЬ ВРУЧНУЮ: {undo.ru}")


def _disobeys(name: str, energised: bool) -> RigError:
    if energised:
        return RigError(
            f"the relay for {name} did not pick up, says its feedback contact",
            f"реле для {name} не сработало, судя по контакту обратной связи",
        )
    return RigError(
        f"the relay for {name} IS STILL CLOSED, says its feedback contact; is it welded?",
        f"реле для {name} ОСТАЛОСЬ ЗАМКНУТЫМ, судя по контакту обратной связи; не сварено ли оно?",
    )
