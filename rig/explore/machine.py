"""Hypothesis's state machine: legal procedures, and all that may come between their steps."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import TypeVar

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule

from drivers.clock import MS, S
from rig.explore.repertoire import SETTLING, TrainChoice, repertoire
from rig.explore.script import Script
from rig.explore.steps import Action, Actions, Axles, Inject, Press, Set, SetPower, Touch, Wait
from rig.explore.target import Gate, SearchTarget
from rig.trains.journey import EVEN, ODD, Direction

_PAUSES = [ms * MS for ms in (0, 0, 0, 100, 300, 1000, 1000, 3000, 3000, 6000, 6000, 20_000)]
_HOLDS = [ms * MS for ms in (1000, 1000, 1000, 1000, 100, 400, 2000, 5000, 12_000, 20_000)]
_WAITS = [seconds * S for seconds in (2, 6, 12, 16, 25, 35, 70, 100, 130, 250)]
_LAGS = [ms * MS for ms in (5, 15, 30, 45, 60, 100, 300)]  # within a report's cycle, and beyond
_TOUCHES = ("1", 1), ("2", 1), ("1 12 1", 1), ("2 12 2", 1), ("1", 50), ("2", 50)
_T = TypeVar("_T")


class Railway(RuleBasedStateMachine):
    """The state machine that generates sequences.

    It never looks at the equipment, so a sequence is the same on any bench.
    """

    def __init__(self, target: SearchTarget, use: Callable[[Script], None]) -> None:
        super().__init__()
        self._target, self._use, self._can = target, use, repertoire(target)
        self._script = Script(target)
        self._unfinished: list[Actions] = []  # what is left of the procedures that were begun
        self._last_wait = SETTLING
        self._tracks = target.tracks
        self._data: st.DataObject

    @initialize(data=st.data())
    def start(self, data: st.DataObject) -> None:
        self._data = data
        # Trains have to meet, even at a large site.
        self._tracks = [self._any(self._target.tracks) for _ in range(2)]
        self._last_wait = self._any((SETTLING, SETTLING, self._can.longest_wait))
        if beforehand := self._any((None, None, self.inject, self.inject, self.throw_a_control)):
            beforehand()
        self.begin_a_procedure()

    def teardown(self) -> None:
        self._script.take(Wait(self._last_wait))
        self._use(self._script)

    @rule()
    def begin_a_procedure(self) -> None:
        train, stop = self._any(self._can.trains), self._any(_PAUSES)
        steps: list[Action] = []
        for step in self._any_procedure():
            if isinstance(step, Axles):
                steps += [replace(step, axles=train.axles, km_h=train.km_h), *_pause(stop)]
            else:
                steps.append(step)
        self._unfinished.append(tuple(steps))
        self._go_on(-1)

    @rule()
    def go_on(self) -> None:
        if self._unfinished:
            self._go_on(self._any(range(len(self._unfinished))))
        else:
            self.begin_a_procedure()

    @rule()
    def skip_a_step(self) -> None:
        if self._unfinished:
            self._unfinished[-1] = self._unfinished[-1][1:]
        self.go_on()

    @rule()
    def recover(self) -> None:
        script = self._script
        script.take(*script.lasting.values())
        script.see_trains_off()
        script.take(Wait(SETTLING), *self._target.recovery)
        self._unfinished.clear()
        self.begin_a_procedure()

    @rule()
    def reset_out_of_turn(self) -> None:
        self._unfinished.append(self._target.recovery)
        self._go_on(-1)

    @rule()
    def press(self) -> None:
        kind = self._any(self._can.controls)
        buttons = dict.fromkeys(self._any(kind) for _ in range(self._any((1, 1, 2))))
        self._then_pause(Press(tuple(buttons), self._any(_HOLDS)))

    @rule()
    def throw_a_control(self) -> None:
        self._set(self._member(self._can.controls))

    @rule()
    def inject(self) -> None:
        self._upset(Inject(self._member(self._can.faults)))

    @rule()
    def pass_a_failed_point(self) -> None:
        entry = self._any_entry(self._can.trains)
        if faults := self._can.faults_of.get(entry.points[0]):
            fault = self._any(faults)
            self._then_pause(Inject(fault))
            self._then_pause(entry)
            self._maybe_undo(fault)

    @rule()
    def fail_under_the_first_wheel(self) -> None:
        """The point fails when it has seen the train, but may not have reported it yet."""
        entry = self._any_entry([train for train in self._can.trains if train.km_h])
        if faults := self._can.faults_of.get(entry.points[0]):
            self._script.take(replace(entry, awaited=False), Wait(entry.run_up + self._any(_LAGS)))
            self._upset(Inject(self._any(faults)))

    @rule()
    def cut_a_supply(self) -> None:
        self._upset(SetPower(self._member(self._can.supplies), on=False))

    @rule()
    def undo(self) -> None:
        if lasting := list(self._script.lasting.values()):
            self._then_pause(self._any(lasting))

    @rule()
    def shunt(self) -> None:
        """Moves some or all of the axles in a section forward or back."""
        if moves := self._script.traffic.ways_out():
            move = self._any(moves)
            axles = self._any((move.axles, max(move.axles - 1, 1), min(move.axles, 2), 1))
            self._then_pause(replace(move, axles=axles))
        else:
            self.begin_a_procedure()

    @rule()
    def pass_any_point(self) -> None:
        train, direction = self._any(self._can.trains), self._any((EVEN, ODD))
        awaited = not (train.km_h and self._one_in(2))
        gate = self._any_gate()
        self._then_pause(Axles(gate, direction, train.axles, train.km_h, awaited))

    @rule()
    def touch_a_sensor(self) -> None:
        self._then_pause(Touch(self._any_gate(), *self._any(_TOUCHES)))

    @rule()
    def wait(self) -> None:
        self._script.take(Wait(self._any(_WAITS)))

    def _go_on(self, which: int) -> None:
        steps = self._unfinished[which]
        taken = self._any(range(1, 3 * len(steps) // 2 + 2))  # a third of the time, all
        self._then_pause(*steps[:taken])
        self._unfinished[which] = steps[taken:]
        self._unfinished = [left for left in self._unfinished if left]

    def _set(self, control: str) -> None:
        self._then_pause(Set(control, control not in self._script.lasting))

    def _upset(self, step: Inject | SetPower) -> None:
        self._then_pause(step)
        self._maybe_undo(step.terminals[0])

    def _maybe_undo(self, name: str) -> None:
        if self._one_in(3) and name in self._script.lasting:
            self._then_pause(self._script.lasting[name])

    def _then_pause(self, *steps: Action) -> None:
        self._script.take(*steps, *_pause(self._any(_PAUSES)))

    def _any_procedure(self) -> Actions:
        """A random procedure of the family, or a plain train."""
        plain = (
            tuple(Axles(gate, direction, 2) for gate in track[:: direction.value])
            for track, direction in product(dict.fromkeys(map(tuple, self._tracks)), Direction)
        )
        return self._any([*self._target.procedures, *plain])

    def _any_entry(self, trains: Sequence[TrainChoice]) -> Axles:
        """A train that enters at the end of a track, so that no other point can report it."""
        direction, train = self._any((EVEN, ODD)), self._any(trains)
        return Axles(self._any(self._tracks)[:: direction.value][0], direction, *train)

    def _any_gate(self) -> Gate:
        """A random gate, or only one set's sensor at that gate."""
        gate = self._any(self._any(self._tracks))
        return self._any([gate, *((point,) for point in gate if len(gate) > 1)])

    def _member(self, kinds: Sequence[Sequence[str]]) -> str:
        return self._any(self._any(kinds))

    def _one_in(self, number: int) -> bool:
        return self._any(range(number)) == number - 1

    def _any(self, choices: Sequence[_T]) -> _T:
        return choices[self._data.draw(_index(len(choices)))] if len(choices) > 1 else choices[0]


@cache
def _index(length: int) -> st.SearchStrategy[int]:
    return st.sampled_from(range(length))


def _pause(time: int) -> list[Action]:
    return [Wait(time)] if time else []
