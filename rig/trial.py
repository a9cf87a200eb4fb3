"""One test, from the bench being handed to its plan until its trace is judged."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from drivers.clock import MS, S
from drivers.errors import RigError, Unable
from drivers.trace import Trace
from reports.journal import Planned, Tested
from reports.record import Case, Result
from reports.text import Text
from reports.verdict import Verdict, worst
from rig.bench.bench import Bench
from rig.bench.calibration import expired, without_pass
from rig.catalogue import System, system_named
from rig.engine.judge import NEVER_FIRED, Judge, fired
from rig.plan import Rig
from rig.rules import Requirement
from rig.site import Site
from rig.stops import Failed, Inconclusive, NotRun, explain
from rig.wiring import lacks

AFTERMATH = 100 * MS  # watched after the last step, so that its bounce is in the trace
_UNKNOWN = Text(
    "not restored, and perhaps in mid-cycle: check it, and reset it as its manual says",
    "не восстановлено, возможно посреди цикла: проверьте и восстановите по руководству",
)
_SWITCHED_OFF = Text("switched off at the end of the run", "в конце прогона питание снято")


@dataclass(frozen=True)
class Assignment:
    """A plan's test at a site."""

    id: str
    site: Site
    requirement_ids: Sequence[str]

    @property
    def system(self) -> System:
        return system_named(self.site.system)

    @property
    def requirements(self) -> list[Requirement]:
        return [self.site.requirements[name] for name in self.requirement_ids]

    @property
    def planned(self) -> Planned:
        subjects = [self.system.subject(r, self.site.name) for r in self.requirements]
        return Planned(id=self.id, subjects=subjects)


class Trial:
    def __init__(self, assignment: Assignment, bench: Bench) -> None:
        self._assignment, self._bench = assignment, bench
        self._start = bench.clock.now()
        self._troubles: list[tuple[Verdict, Text]] = []
        self._left: Text | None = None
        longest = max(r.limit.max or r.limit.min or 0 for r in assignment.requirements)
        self.rig = Rig(bench, assignment.site, longest)
        self.ends_the_run: tuple[Verdict, Text] | None = None

    def begin(self) -> None:
        rules = self._assignment.system.rules
        needed = [name for r in self._assignment.requirements for name in rules.needed(r)]
        self.rig.wiring.signals(needed, self._bench.logs)

    def stopped_by(self, error: BaseException) -> None:
        self._troubles.append(explain(error))
        if isinstance(error, RigError) or self._troubles[-1][0] is Verdict.ABORTED:
            self.ends_the_run = self._troubles[-1]
            self._left = _UNKNOWN if self.rig.steps else None

    def wind_up(self) -> None:
        """Restores the equipment and idles the outputs, unless the bench must stop at once."""
        self._attempt(self._bench.idle)
        if self.rig.restore:
            self._attempt(self._restore)
            self._attempt(self._bench.idle)
        self._attempt(self.rig.wait_for_trains)  # the next test starts with a clear line
        self._attempt(self._watch_aftermath)
        if self.rig.wiring.borrowed:
            self._troubles = [explain(lacks(self.rig.wiring.borrowed))]

    def conclude(self, trace_name: str) -> tuple[Tested, Trace]:
        assignment, now = self._assignment, self._bench.clock.now()
        trace = self._bench.trace(self._start, min(self._bench.last_seen, now))
        judge = Judge(assignment.system.rules, trace, trace_name)
        results = [self._result(judge, requirement) for requirement in assignment.requirements]
        invariants = self._invariants(judge)
        counted = [*results, *(result for result in invariants if result.verdict is Verdict.FAIL)]
        fed = self._bench.wired and self.rig.feeds_equipment
        case = Case(
            id=assignment.id,
            site=assignment.site.name,
            verdict=worst(result.verdict for result in counted),
            reasons=[
                Text.join(": ", [Text.same(result.id), reason])
                for result in counted
                for reason in result.reasons
            ],
            steps=self.rig.steps,
            trace=trace_name,
            equipment_time=(now - self._start) / S,
            left=self._left and Text.join("; ", [self._left, *[_SWITCHED_OFF] * fed]),
        )
        return Tested(case=case, results=results, invariants=invariants), trace

    def _attempt(self, action: Callable[[], None]) -> None:
        if not self.ends_the_run:
            try:
                action()
            except BaseException as error:
                self.stopped_by(error)

    def _restore(self) -> None:
        """Equipment that will not come back to rest has not failed this test's requirement."""
        assert self.rig.restore
        self._left = _UNKNOWN
        self.rig.note(Text("restore the equipment", "восстановить исходное состояние"))
        try:
            self._left = self.rig.restore()
        except (Failed, Inconclusive, NotRun, Unable) as stop:
            self._left = Text.join("; ", [_UNKNOWN, explain(stop)[1]])

    def _watch_aftermath(self) -> None:
        if self.rig.steps:
            self._bench.wait(self._bench.clock.now() + AFTERMATH)
        self._bench.catch_up()

    def _judged(self, judge: Judge, requirement: Requirement) -> Result:
        about = self._assignment.system.subject(requirement, self._assignment.site.name)
        if judge.lacks(requirement) or not self.rig.steps:
            return about.result(Verdict.INCONCLUSIVE, NEVER_FIRED)
        bench, needed = self._bench, self._assignment.system.rules.needed(requirement)
        timing = bench.inputs | {name: control.on for name, control in bench.controls.items()}
        measuring = [timing[name] for name in needed] + self.rig.meters_used
        return without_pass(judge.judge(requirement, about), expired(measuring))

    def _result(self, judge: Judge, requirement: Requirement) -> Result:
        result = self._judged(judge, requirement)
        verdicts = [verdict for verdict, _ in self._troubles]
        reasons = [reason for _, reason in self._troubles]
        if fired(result) or not self._troubles:  # otherwise the trouble is why it never fired
            verdicts, reasons = [*verdicts, result.verdict], [*result.reasons, *reasons]
        return self._doubted(
            result.model_copy(update={"verdict": worst(verdicts), "reasons": reasons})
        )

    def _doubted(self, result: Result) -> Result:
        doubts = self.rig.dispatcher.doubts()
        if not doubts or result.verdict not in (Verdict.PASS, Verdict.FAIL):
            return result
        reasons = [*doubts, *result.reasons]
        return result.model_copy(update={"verdict": Verdict.INCONCLUSIVE, "reasons": reasons})

    def _invariants(self, judge: Judge) -> list[Result]:
        """Those of other tests that this trace breaks, or casts doubt on."""
        results = (
            self._judged(judge, requirement)
            for requirement in self._assignment.site.requirements.values()
            if requirement.invariant and requirement.id not in self._assignment.requirement_ids
        )
        return [self._doubted(r) for r in results if fired(r) and r.verdict != Verdict.PASS]
