"""Plays sequence after sequence, until one breaks an invariant, and counts what was tried."""

import time
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from random import Random

from drivers.common.text import Text
from rig.base.garbage import swept_on_request
from rig.base.stops import Stop
from rig.explore.drawing import generate
from rig.explore.script import Script
from rig.explore.steps import Actions
from rig.explore.target import SearchTarget, TargetRule

# Sequences at the largest site and at the smallest, before the next site has its turn. The first
# two or three of a batch are the plainest that Hypothesis can think of.
_FEWEST, _MOST = 9, 19


@dataclass(frozen=True)
class Violation:
    """A sequence of moves that breaks a rule at a site."""

    target: SearchTarget
    broken: TargetRule
    moves: Actions

    @property
    def steps(self) -> Actions:
        return Script(self.target, self.moves).steps


@dataclass
class SearchTotals:
    """The counts of what a search has tried."""

    sequences: Counter[SearchTarget] = field(default_factory=Counter)
    steps: int = 0
    equipment_time: int = 0
    in_force: Counter[TargetRule] = field(default_factory=Counter)


class _Over(BaseException):
    """The end of a search. Hypothesis would treat an Exception as a failed test."""


class Search:
    """A random search of some sites for a sequence that breaks an invariant."""

    def __init__(self, targets: Sequence[SearchTarget], seed: int) -> None:
        self.targets, self.tally = targets, SearchTotals()
        self.violation: Violation | None = None
        self.hindrance: Text | None = None  # why a sequence could not even begin
        self.processor_time = 0.0  # seconds
        self._random = Random(seed)
        self._tried: set[int] = set()

    def run(self, enough: Callable[[], bool]) -> None:
        """`enough` is called after each sequence. It affects only where the search ends."""
        sizes = {target: len(target.site.fitted.rules.terminals) for target in self.targets}
        began = time.process_time()
        with suppress(_Over), swept_on_request() as sweep:
            while True:
                # Size is used as a site's cost: timing it would make the search unrepeatable.
                target = min(sizes, key=lambda each: sizes[each] * self.tally.sequences[each])
                batch = max(_MOST * min(sizes.values()) // sizes[target], _FEWEST)
                use = partial(self._try, target, enough, sweep)
                generate(target, self._random.getrandbits(64), batch, use)
        self.processor_time += time.process_time() - began

    def _try(
        self,
        target: SearchTarget,
        enough: Callable[[], bool],
        sweep: Callable[[], object],
        script: Script,
    ) -> None:
        sweep()
        steps, tally = script.steps, self.tally
        if (key := hash((target, steps))) not in self._tried:
            self._tried.add(key)
            try:
                judge = target.judge(steps)
            except Stop as stop:
                self.hindrance = stop.reason
                raise _Over from None
            tally.sequences[target] += 1
            tally.steps += len(steps)
            tally.equipment_time += judge.trace.end
            for rule in target.rules:
                times = rule.times_in_force(judge)
                tally.in_force[rule] += times
                if times and not self.violation and rule.is_broken(judge):
                    self.violation = Violation(target, rule, tuple(script.moves))
        if self.violation or enough():
            raise _Over
