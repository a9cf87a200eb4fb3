"""Waiting for a place, and holding it."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from unittest.mock import patch

from drivers.clock import LONGEST, MS, MonotonicClock
from drivers.common.text import Language, Text
from drivers.errors import RailrigError, RigError
from drivers.place import Place
from reports.formats.terminal import Terminal
from rig.base.interrupts import Interrupts
from rig.base.stops import Aborted
from rig.lab.lab import Lab

_LOOK = 100 * MS
_WAITING = Text("Waiting for a place: {why}", "Ожидание места: {why}")
_HOLDING = Text("Holding the place {name}", "Получено место {name}")


class PlaceReservation:
    """A claim on one labgrid place, from waiting for it to releasing it."""

    def __init__(self, lab: Lab, names: Sequence[str], language: Language) -> None:
        """Reserves whichever of these places is free first."""
        from drivers.labgrid.lease import Lease

        self.lost: RigError | None = None
        self.on_loss: Callable[[RigError], None] = lambda _: None  # called on another thread
        self._lab = lab
        self._lease = Lease(lab.coordinator, names, lab.by_name, self._lose)
        self._variables = ExitStack()
        self._terminal = Terminal(language, sys.stderr)  # a worker's standard output goes nowhere

    @property
    def in_vain(self) -> RigError:
        why = self._obstacle
        return RigError(
            f"no place came free in time: {why.en}", f"место не освободилось вовремя: {why.ru}"
        )

    def begin(self, wanted: Callable[[], bool] = lambda: True) -> Place | None:
        """Waits for a place. Returns None on timeout, or when it is no longer `wanted`."""
        lease, clock, timeout = self._lease, MonotonicClock(), self._lab.timeout
        deadline, told = clock.now() + (LONGEST if timeout is None else timeout), None
        lease.begin()
        while not clock.wait(clock.now() + _LOOK, lease.place.done):
            if lease.waiting_for != told:
                told = lease.waiting_for
                self._terminal.say(_WAITING.format(why=self._obstacle), style="dim")
            if not wanted() or (told and clock.now() > deadline):
                return None
        place = lease.place.result()
        self._terminal.say(_HOLDING.format(name=place.name), style="dim")
        # For labgrid's environment files, and for a plan that calls `labgrid-client`.
        variables = {"LG_PLACE": place.name, "LG_COORDINATOR": self._lab.coordinator}
        self._variables.enter_context(patch.dict(os.environ, variables))
        return place

    def end(self) -> list[RailrigError]:
        """Returns what went wrong with the place."""
        unreleased = self._lease.end()
        self._variables.close()
        return [trouble for trouble in (self.lost, unreleased) if trouble]

    @property
    def _obstacle(self) -> Text:
        return self._lease.waiting_for or Text.same("-")

    def _lose(self, why: RigError) -> None:
        self.lost = why
        self.on_loss(why)


@contextmanager
def visiting(lab: Lab, language: Language) -> Iterator[Place]:
    """Holds a place for a short look that drives nothing."""
    reservation, interrupts = PlaceReservation(lab, lab.names, language), Interrupts()
    with interrupts.caught():
        try:
            with interrupts.allowed():
                if (place := reservation.begin()) is None:
                    raise reservation.in_vain
                yield place
        except Aborted as aborted:
            raise RigError(aborted.reason) from None
        finally:
            for trouble in reservation.end():
                raise trouble
