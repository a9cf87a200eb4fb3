"""A sequence as it grows. It takes only moves after which the invariants can still be trusted.

docs/explore.md gives the reason for each kind that it leaves out.
"""

from collections.abc import Iterable
from functools import cache

from drivers.clock import S
from rig.explore.steps import (
    Action,
    Actions,
    AwaitTrains,
    Axles,
    Inject,
    Set,
    SetPower,
    Wait,
    Wheels,
)
from rig.explore.target import SearchTarget, matches
from rig.explore.traffic import AxleTracker

MOST_TROUBLES = 2  # faults, and supplies that are off, at a time
SHORTEST_FAULT = 1 * S  # a guard ends with its fault, and has to outlast the reaction
Section = tuple[tuple[str, int], ...]  # what an axle up the line past each point adds to it


class Script:
    """A sequence under construction, and the state that its moves leave behind."""

    def __init__(self, target: SearchTarget, moves: Iterable[Action] = ()) -> None:
        self.moves: list[Action] = []  # those that were taken
        self.lasting: dict[str, Action] = {}  # what would undo each control, fault and power cut
        self.traffic = AxleTracker(target.tracks)
        self._steps: list[Action] = []
        self._playbook, self._resets = target.playbook, _resets(target)
        self._shunted: set[str] = set()
        self._rolling = self._was_reset = self._miscounted = self._point_failed = False
        self._waited = 0  # total; the time of other steps only adds margin
        self._wheels_from, self._clearable_from = 0, dict[str, int]()
        self.take(*moves)

    @property
    def steps(self) -> Actions:
        """The moves, with the waits and track circuit changes that they need."""
        return tuple(self._steps)

    def take(self, *moves: Action) -> None:
        for move in moves:
            if self._admits(move):
                self.moves.append(move)
                self._enter(move)

    def see_trains_off(self) -> None:
        for move in self.traffic.seeing_off():
            self.take(move)

    def _admits(self, move: Action) -> bool:
        match move:
            case Set(name, level):
                changes = level != (name in self.lasting)
                return changes and not matches(name, self._playbook.never_held)
            case Inject(name, True) | SetPower(name, False):
                return self._admits_trouble(name)
            case Inject(name) | SetPower(name):
                return name in self.lasting
            case Axles():
                return self._admits_axles(move)
        return True

    def _admits_trouble(self, name: str) -> bool:
        if name in self.lasting or (self._miscounted and matches(name, self._playbook.ridden_out)):
            return False
        return sum(not isinstance(undo, Set) for undo in self.lasting.values()) < MOST_TROUBLES

    def _admits_axles(self, move: Axles) -> bool:
        if self._was_reset and any(matches(n, self._playbook.overruled) for n in self.lasting):
            return False
        return not (self._point_failed and self.traffic.is_miscount(move))

    def _enter(self, move: Action) -> None:
        if sections := [each for name in move.terminals for each in self._resets.get(name, ())]:
            self._note_reset(sections)
        match move:
            case Wheels():
                self._roll(move)
                return
            case Wait(time):
                self._waited += time
            case Set(name, True):
                self.lasting[name] = Set(name, False)
            case Inject(name, True):
                self._note_fault(name)
            case SetPower(name, False):
                self.lasting[name] = SetPower(name, True)
            case Set(name) | Inject(name) | SetPower(name):
                self._wait_until(self._clearable_from.get(name, 0))
                del self.lasting[name]
        self._steps.append(move)

    def _note_reset(self, sections: list[Section]) -> None:
        self._await_trains()
        self._was_reset, self._wheels_from = True, self._waited + self._playbook.reset_takes
        passed = self.traffic.passed
        if any(sum(sign * passed[point] for point, sign in section) for section in sections):
            self.traffic.write_off()

    def _note_fault(self, name: str) -> None:
        self.lasting[name] = Inject(name, False)
        self._clearable_from[name] = self._waited + SHORTEST_FAULT
        self._point_failed |= matches(name, self._playbook.ridden_out)

    def _roll(self, move: Wheels) -> None:
        self._await_trains()  # a bench's source plays one train at a time
        self._wait_until(self._wheels_from)
        if isinstance(move, Axles):
            self._miscounted |= self.traffic.is_miscount(move)
            self.traffic.move(move)
            self._rolling = not move.awaited
        circuits, passed = self._playbook.track_circuits, self.traffic.passed
        shunted = {name for name, at in circuits.items() if len({passed[p] for p in at}) > 1}
        self._steps += [*(Set(name, True) for name in sorted(shunted - self._shunted)), move]
        for name in sorted(self._shunted - shunted):
            self._await_trains()
            self._steps.append(Set(name, False))
        self._shunted = shunted

    def _await_trains(self) -> None:
        if self._rolling:
            self._steps.append(AwaitTrains())
        self._rolling = False

    def _wait_until(self, time: int) -> None:
        if time > self._waited:
            self._steps.append(Wait(time - self._waited))
            self._waited = time


@cache
def _resets(target: SearchTarget) -> dict[str, list[Section]]:
    """The sections that each control may declare free, and each fault that feeds a reset relay."""
    resets: dict[str, list[Section]] = {}
    for signal in target.site.fitted.rules.signals.values():
        for reset in signal.zeroed_by:
            for name in reset, f"{reset}.ПОДПИТКА":
                resets.setdefault(name, []).append(tuple(signal.points.items()))
    return resets
