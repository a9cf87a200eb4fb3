"""One site under search: what can be done there, and what its invariants make of a sequence."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from itertools import groupby

from drivers.emulated.instrument import EXACT
from reports.model.record import Case, Result
from reports.model.verdict import Verdict
from rig.bench.bench import Bench
from rig.bench.emulated import emulated_bench
from rig.engine.judge import Judge
from rig.explore.playbook import Procedure, playbook_of, recorded
from rig.explore.steps import Actions
from rig.plan.plan import Rig
from rig.rules.limits import Limit
from rig.rules.rules import Invariant, Kind, Rule, State
from rig.run.execution import AFTERMATH, Assignment, Execution
from rig.sites.site import Site

Gate = tuple[str, ...]  # the counting points that stand at one place


@dataclass(frozen=True, eq=False)
class TargetRule:
    """A rule that is judged on every trace."""

    id: str
    rule: Rule
    limit: Limit

    def is_broken(self, judge: Judge) -> bool:
        return self._failures(judge, self.rule) > 0

    def times_in_force(self, judge: Judge) -> int:
        """How often it could have been broken. An interval within the reaction time is no test."""
        if self.rule.invariant:
            return self._failures(judge, self._unkeepable)
        return judge.outcomes(self.rule, self.limit).total()

    def _failures(self, judge: Judge, rule: Rule) -> int:
        doubted = judge.broken(rule, self.limit)  # which is quick to say no
        return judge.outcomes(rule, self.limit)[Verdict.FAIL] if doubted else 0

    @cached_property
    def _unkeepable(self) -> Rule:
        """A rule with the same condition and guards that is broken whenever it is in force."""
        when = self.rule.form.states[0]
        never = State(signal=when.signal, level=not when.level)
        return self.rule.model_copy(update={"invariant": Invariant(when=when, then=never)})


def standing_rules(site: Site) -> list[TargetRule]:
    return [
        TargetRule(name, rule, limit)
        for name, rules in site.standing_rules.items()
        if (limit := site.requirements[name].limit)
        for rule in rules
    ]


class SearchTarget:
    """One emulated site under search, with its rules and its playbook."""

    def __init__(self, site: Site, seed: int, defect: str | None) -> None:
        self.site, self.seed, self.defect = site, seed, defect
        self.playbook = playbook_of(site)
        self.rules = standing_rules(site)
        self.tracks: list[list[Gate]] = [
            [tuple(points) for _, points in groupby(line, line.__getitem__)] for line in site.lines
        ]

    @cached_property
    def procedures(self) -> list[Actions]:
        return list(map(self._recorded, self.playbook.procedures))

    @cached_property
    def recovery(self) -> Actions:
        return self._recorded(self.playbook.recovery)

    def terminals(self, kind: Kind) -> list[str]:
        """The terminals that the search drives. A fault inside a module is of another kind."""
        left_out = [*self.playbook.left_out, *self.playbook.track_circuits]
        return [
            name
            for name, signal in self.site.fitted.rules.terminals.items()
            if signal.kind == kind and name in self._driven and not matches(name, left_out)
        ]

    def concerned(self, steps: Actions) -> Iterable[str]:
        return self.playbook.concerned({name for step in steps for name in step.terminals})

    def judge(self, steps: Actions) -> Judge:
        """Plays the steps on new equipment, and returns a judge of the trace."""
        bench = self._bench(self.defect)
        rig = Rig(bench, self.site)
        for _ in self._playing(rig, steps):
            pass
        bench.idle()  # as after a test
        rig.wait_for_trains()
        rig.wait(AFTERMATH)
        return Judge(self.site.fitted.rules, bench.trace(rig.step_log.start, bench.clock.now()), "")

    def execution(
        self, steps: Actions, requirement_id: str, defect: str | None
    ) -> tuple[Case, Result, list[int]]:
        """Runs the steps as a plan. Returns the test, its result, and when each step began."""
        execution = Execution(Assignment("", self.site, [requirement_id]), self._bench(defect))
        execution.begin()
        times = list(self._playing(execution.rig, steps))
        execution.wind_up()
        tested, _ = execution.conclude("")
        return tested.case, tested.results[0], times

    def _playing(self, rig: Rig, steps: Actions) -> Iterator[int]:
        self.playbook.keeper(rig).begin(*self.concerned(steps))
        for step in steps:
            yield rig.now
            step.play(rig)

    def _bench(self, defect: str | None) -> Bench:
        bench = emulated_bench(self.site, EXACT, self.seed, defect)
        bench.lasting = False
        bench.open()
        return bench

    def _recorded(self, procedure: Procedure) -> Actions:
        return recorded(procedure, self._bench(None), self.site)

    @cached_property
    def _driven(self) -> set[str]:
        return Rig(self._bench(None), self.site).wiring.driven


def matches(name: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)
