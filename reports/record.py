"""The model of record.json. Times are seconds from the start of their trace."""

from datetime import date, datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict

from reports.text import Text, bounds, measured
from reports.verdict import Verdict

Equipment = Literal["emulated", "real", "recording"]
Outputs = Literal["none", "safe", "unconfirmed"]  # as a bench file's outputs were left


class Entry(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Limit(Entry):
    min: float | None
    max: float | None
    unit: str = "s"
    assumed: bool = False

    @property
    def text(self) -> Text:
        text = bounds(self.min, self.max)
        if self.assumed:
            return Text("{text} (assumed)", "{text} (принято условно)").format(text=text)
        return text


class Instant(Entry):
    earliest: float
    latest: float


class Measurement(Entry):
    """The truth lies in `low`..`high`. `high` is null when the end was not seen."""

    value: float
    low: float
    high: float | None
    unit: str = "s"
    verdict: Verdict
    reason: Text | None = None
    trace: str
    start: Instant
    stop: Instant | None

    @property
    def text(self) -> Text:
        return measured(self.low, self.high)


class Subject(Entry):
    """A requirement at a site."""

    id: str
    site: str | None
    system: str | None
    title: Text
    document: str | None
    clause: str | None
    rule: Text
    limit: Limit
    signals: list[str]  # those that its diagrams show

    @property
    def key(self) -> tuple[str, str | None]:
        return self.id, self.site

    @property
    def source(self) -> str:
        return ", ".join(filter(None, [self.document, self.clause]))

    def result(self, verdict: Verdict, *reasons: Text) -> "Result":
        subject = {name: getattr(self, name) for name in Subject.model_fields}
        return Result(**subject, verdict=verdict, reasons=list(reasons))


class Result(Subject):
    verdict: Verdict
    reasons: list[Text] = []  # why it is no pass
    assumptions: list[Text] = []
    notes: list[Text] = []  # chatter, and occurrences that were not judged
    measurements: list[Measurement] = []

    @property
    def span(self) -> Text | None:
        """The range that holds every measurement."""
        if not self.measurements:
            return None
        highs = [m.high for m in self.measurements if m.high is not None]
        open_ended = len(highs) < len(self.measurements)
        return measured(min(m.low for m in self.measurements), None if open_ended else max(highs))


class Aside(Entry):
    """A requirement that does not count towards the verdict, and why."""

    id: str
    site: str | None
    reason: Text


class Step(Entry):
    time: float
    text: Text


class Case(Entry):
    """One test, or the judging of one recording."""

    id: str
    site: str | None
    verdict: Verdict
    reasons: list[Text] = []
    steps: list[Step] = []
    trace: str | None = None
    equipment_time: float = 0.0
    left: Text | None = None  # the state in which the equipment was left


class InstrumentFacts(Entry):
    name: str
    driver: str
    url: str
    identity: str | None  # null if it was not reached
    calibrated_until: date | None

    def calibration(self, today: date) -> Text:
        until = self.calibrated_until
        if until is None:
            return Text("uncalibrated", "не поверен")
        if until < today:
            return Text(f"CALIBRATION RAN OUT on {until}", f"СРОК ПОВЕРКИ ИСТЁК {until}")
        return Text(f"calibrated until {until}", f"поверен до {until}")


class Run(Entry):
    """What is known before the first test."""

    format: Literal[1] = 1
    railrig: str
    started: datetime
    equipment: Equipment
    source: str | None  # the bench, or the recording
    seed: int | None = None
    defect: str | None = None
    instruments: list[InstrumentFacts] = []
    assumptions: list[Text] = []
    not_counted: list[Aside] = []


class Record(Run):
    verdict: Verdict
    equipment_time: float
    requirements: list[Result]
    tests: list[Case]
    problems: list[Text]  # of the run as a whole
    outputs: Outputs
