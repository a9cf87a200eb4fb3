"""The steps of a test and the measurements that its expectations make."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO, Any

from drivers.clock import Clock, S
from drivers.common.text import Text
from reports.model.attendance import Answer
from reports.model.reasons import Reason, Why
from reports.model.record import Code, Instant, Limit, Measurement, Step, StepKind
from reports.model.verdict import Verdict
from rig.base.stops import Failed, Inconclusive
from rig.bench.parts import Mounted
from rig.engine.outcomes import Outcome, outcome_of
from rig.plan.states import Mark, Span

MOST_STEPS = 10_000  # in memory. Beyond them, all but a tenth at either end go to a file
_FILED = Text(
    "{count} steps are left out here; they are in a file beside the trace",
    "здесь пропущено шагов: {count}; они в файле рядом с записью сигналов",
)
_REASONS = {
    Outcome.EARLY: Reason("below the limit", "меньше нормы", Why.BELOW_LIMIT),
    Outcome.LATE: Reason("above the limit", "больше нормы", Why.ABOVE_LIMIT),
    Outcome.NEAR_LIMIT: Reason(
        "the range spans a limit; a finer measurement is needed",
        "диапазон захватывает границу нормы; нужно более точное измерение",
        Why.NEAR_LIMIT,
    ),
}
_NEVER_CAME = Text("it did not come", "не наступило")


@dataclass(frozen=True)
class Finding:
    """The result of one expectation, before it is recorded as a measurement."""

    what: Text
    limit: Limit
    span: Span
    signals: Sequence[str] = ()
    ends: tuple[float, float | None] | None = None  # if they are not those of the span
    instead: Text | None = None  # what was seen in place of it
    doubt: Reason | None = None  # why it can neither pass nor fail

    @property
    def range(self) -> tuple[float, float | None]:
        return self.ends or (max(self.span.low, 0) / S, max(self.span.high, 0) / S)

    @property
    def near_limit(self) -> bool:
        reason = self.outcome[1]
        return reason is not None and reason.code == Why.NEAR_LIMIT

    @property
    def outcome(self) -> tuple[Verdict, Reason | None]:
        low, high = self.range
        if self.doubt:
            return Verdict.INCONCLUSIVE, self.doubt
        if high is None:
            return Verdict.FAIL, Reason.of(Why.NOT_AS_EXPECTED, self.instead or _NEVER_CAME)
        outcome = outcome_of(low, high, self.limit.min, self.limit.max)
        if outcome.verdict is Verdict.FAIL and self.instead:
            return Verdict.FAIL, Reason.of(Why.NOT_AS_EXPECTED, self.instead)
        return outcome.verdict, _REASONS.get(outcome)


class StepLog:
    """The log of one test: its steps, its measurements and the operator's answers."""

    def __init__(self, clock: Clock) -> None:
        self.start = clock.now()
        self.steps: list[Step] = []
        self.filed: IO[bytes] | None = None  # the steps that were left out, as lines of JSON
        self.on_step: list[Callable[[Step], object]] = []
        self.measurements: list[Measurement] = []
        self.codes: dict[Code, None] = {}
        self.instruments: set[Mounted] = set()  # those that made the measurements
        self.answers: list[Answer] = []
        self.dwelt = 0  # the longest that the operator took over a prompt
        self.assumptions: dict[Text, None] = {}
        self.hints: list[Reason] = []  # about the wiring, shown if the test fails
        self._clock, self._left_out, self._depth = clock, 0, 0

    def note(self, text: Text) -> None:
        self.act(None, text)

    def act(self, kind: StepKind | None, text: Text, *signals: str, lasting: int = 0) -> None:
        """Adds a step that a timing diagram can show."""
        until = (self._clock.now() - self.start + lasting) / S if lasting else None
        self._add(text, kind=kind, signals=[*signals], until=until)

    @contextmanager
    def group(self, title: Text) -> Iterator[None]:
        self._add(title, heading=True)
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    def answered(self, prompt: Text, answer: Text, evidence: bool, when: Mark, dwelt: int) -> None:
        asked, answered = ((end - self.start) / S for end in when)
        self.answers.append(
            Answer(prompt=prompt, answer=answer, evidence=evidence, asked=asked, answered=answered)
        )
        self.dwelt = max(self.dwelt, dwelt)
        self.say("{q} The operator: {a}", "{q} Оператор: {a}", q=_stopped(prompt), a=answer)

    def stopped(self, verdict: Verdict) -> None:
        if self.steps and not self.steps[-1].verdict:
            self.steps[-1] = self.steps[-1].model_copy(update={"verdict": verdict})

    def say(self, en: str, ru: str, **values: object) -> None:
        self.note(Text(en, ru).format(**values))

    def enter(self, finding: Finding) -> None:
        """Records a measurement. Raises unless it passes, as the plan's next steps rely on it."""
        (low, high), (verdict, reason) = finding.range, finding.outcome
        found = Measurement(
            value=low if high is None else (low + high) / 2,
            low=low,
            high=high,
            unit=finding.limit.unit,
            verdict=verdict,
            reason=reason,
            what=finding.what,
            limit=finding.limit,
            signals=list(finding.signals),
            trace="",
            start=self._instant(finding.span.start),
            stop=None if high is None else self._instant(finding.span.stop),
        )
        self.measurements.append(found)
        if verdict is not Verdict.PASS:
            stop = Failed if verdict is Verdict.FAIL else Inconclusive
            raise stop(found.sentence(finding.limit))

    def _add(self, text: Text, **details: Any) -> None:
        time = (self._clock.now() - self.start) / S
        self.steps.append(Step(time=time, text=text, depth=self._depth, **details))
        for listener in self.on_step:
            listener(self.steps[-1])
        if len(self.steps) > MOST_STEPS:
            self._file_away(MOST_STEPS // 10)

    def _file_away(self, kept: int) -> None:
        """Moves the middle steps to a file, and leaves one step that says so."""
        self.filed = self.filed or tempfile.TemporaryFile()  # noqa: SIM115
        middle = self.steps[kept + bool(self._left_out) : -kept]
        self.filed.writelines(f"{step.model_dump_json()}\n".encode() for step in middle)
        self._left_out += len(middle)
        text = _FILED.format(count=self._left_out)
        self.steps[kept:-kept] = [Step(time=self.steps[kept].time, text=text)]

    def _instant(self, mark: Mark) -> Instant:
        earliest, latest = (max(end - self.start, 0) / S for end in mark)
        return Instant(earliest=earliest, latest=latest)


def _stopped(text: Text) -> Text:
    return text if text.en.endswith((".", "?")) else Text(f"{text.en}.", f"{text.ru}.")
