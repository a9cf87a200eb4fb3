"""What the record keeps of the operator's part in a run."""

from datetime import datetime
from typing import Literal

from drivers.common.text import Text
from reports.model.provenance import Entry

Suite = Literal["commissioning", "acceptance", "regression"]


class Answer(Entry):
    """The operator's word. What it tells of happened between the two times of the test."""

    prompt: Text
    answer: Text
    evidence: bool  # a verdict rests on it: it tells neither of an act nor of a precondition
    asked: float
    answered: float


class Confirmation(Entry):
    """A line of the checklist before the run, or of the one for handing the equipment back."""

    stage: Literal["before", "hand-back"]
    text: Text
    confirmed: bool | None = None  # null if it was never answered
    time: datetime | None = None
