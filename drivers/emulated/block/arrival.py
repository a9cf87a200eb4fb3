"""Detects that a train has arrived, or has passed the post."""

from collections.abc import Callable, Sequence
from functools import partial

from drivers.emulated.circuit import Wire
from drivers.emulated.kit import Kit, Part


class TrackCircuits(Part):
    """Track circuits that a train must shunt in order and clear in order, without a gap."""

    def __init__(
        self, kit: Kit, circuits: Sequence[Wire], to_clear: int, changed: Callable[[], object]
    ) -> None:
        self.armed = Wire(True)  # sampled when the first circuit is shunted
        self.passed = False
        self.head = self._tail = 0
        self._circuits, self._to_clear = circuits, to_clear
        for number, circuit in enumerate(circuits):
            circuit.on_rise(partial(self.shunted, number))
            circuit.on_fall(partial(self.cleared, number))
            circuit.on_change(changed)

    def shunted(self, number: int) -> None:
        if number == 0:
            self.head, self._tail = int(self.armed.level), 0
        else:
            self.head = number + 1 if number == self.head > self._tail else 0

    def cleared(self, number: int) -> None:
        if number != self._tail or self.head < min(number + 2, len(self._circuits)):
            self.head = 0
            return
        self._tail += 1
        self.passed |= self._tail == self._to_clear

    def forget(self) -> None:
        self.passed, self.head = False, 0


class Arrival(Part):
    """Detects an arrival from the station's own relay ФП (1.5.1.6)."""

    def __init__(self, kit: Kit, relay: Wire, changed: Callable[[], object]) -> None:
        self.seen = False
        relay.on_rise(lambda: setattr(self, "seen", True))
        relay.on_rise(changed)

    def out_of_turn(self, clear: bool) -> bool:
        return self.seen and not clear

    def take(self, expected: bool, clear: bool) -> bool:
        seen, self.seen = self.seen, False
        return seen and expected and clear


class NsuArrival(Arrival):
    """Detects an arrival from three track circuits and the home signal (А.1.5.2).

    It waits for the section to clear.
    """

    def __init__(self, kit: Kit, prefix: str, changed: Callable[[], object]) -> None:
        circuits = [kit.control(prefix + name) for name in ("ИП", "П", "СП")]
        self._circuits = TrackCircuits(kit, circuits, 2, changed)
        self._circuits.armed = self.home_signal(kit.control(f"{prefix}ВХ"))

    def home_signal(self, proceed: Wire) -> Wire:
        return proceed

    def out_of_turn(self, clear: bool) -> bool:
        return False

    def take(self, expected: bool, clear: bool) -> bool:
        arrived = self._circuits.passed and expected and clear
        if arrived or not expected:
            self._circuits.forget()
        return arrived
