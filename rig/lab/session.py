"""A run on a place: wait for it, drive it only while it is ours, and give it back safe."""

import os
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from unittest.mock import patch

from drivers.clock import LONGEST, MS, MonotonicClock
from drivers.errors import RigError
from drivers.place import Place
from reports.terminal import Terminal
from reports.text import Language, Text
from reports.verdict import Verdict
from rig.campaign import Campaign
from rig.run_folder import RunFolder
from rig.session import Session
from rig.stops import explain
from rig.trial import Assignment

_LOOK = 100 * MS
_WAITING = Text("Waiting for a place: {why}", "Ожидание места: {why}")
_HOLDING = Text("Holding the place {name}", "Занято место {name}")
_IN_VAIN = Text("no place came free in time: {why}", "место не освободилось вовремя: {why}")


class PlaceSession(Session):
    def __init__(
        self,
        campaign: Campaign,
        folder: RunFolder,
        assignments: Sequence[Assignment],
        language: Language,
        names: Sequence[str] | None = None,
    ) -> None:
        """It takes whichever of these places, by default the lab's, is free first."""
        from drivers.labgrid.lease import Lease

        super().__init__(campaign, folder, assignments)
        assert campaign.lab
        self._lab = campaign.lab
        names = self._lab.names if names is None else names
        self._lease = Lease(self._lab.coordinator, names, self._lab.by_name, self._lose)
        self._lost: RigError | None = None
        self._variables = ExitStack()
        # A worker's standard output goes nowhere.
        self._terminal = Terminal(language, sys.stderr)

    def open(self) -> None:
        if self._numbers and not self._open_while(lambda: True):
            self._give_up()

    def _open_while(self, wanted: Callable[[], bool]) -> bool:
        """False if no place came in time, or while it was still wanted."""
        if place := self._await_place(wanted):
            self._terminal.say(_HOLDING.format(name=place.name), style="dim")
            variables = {"LG_PLACE": place.name, "LG_COORDINATOR": self._lab.coordinator}
            self._variables.enter_context(patch.dict(os.environ, variables))
            self._wired = self._lab.at(place, self._campaign.named_sites).bench()
            if self._lost:
                raise self._lost
            self._open_wired()
        else:
            self._give_back()
        return place is not None

    def _give_up(self) -> None:
        self.stop(Verdict.ERROR, _IN_VAIN.format(why=self._obstacle))

    @property
    def _obstacle(self) -> Text:
        return Text(*self._lease.waiting_for or ("-", "-"))

    def _await_place(self, wanted: Callable[[], bool]) -> Place | None:
        lease, clock, patience = self._lease, MonotonicClock(), self._lab.patience
        deadline, told = clock.now() + (LONGEST if patience is None else patience), None
        lease.begin()
        while not clock.wait(clock.now() + _LOOK, lease.place.done):
            if lease.waiting_for != told:
                told = lease.waiting_for
                self._terminal.say(_WAITING.format(why=self._obstacle), style="dim")
            if not wanted() or (told and clock.now() > deadline):
                return None
        return lease.place.result()

    def _lose(self, why: RigError) -> None:
        """On the lease's thread: the plan may be busy, and the next user may be starting."""
        self._lost = why
        if self._wired:
            self._wired.cut_off(why)

    def _make_safe(self) -> None:
        try:
            super()._make_safe()
        finally:
            self._give_back()

    def _give_back(self) -> None:
        for trouble in filter(None, [self._lease.end(), self._lost]):
            self.complain(*explain(trouble))
        self._variables.close()
