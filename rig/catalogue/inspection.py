"""A manual's list of things to look at, and the stages of a commissioning run."""

from typing import Any, Literal, get_args

from pydantic import Field

from drivers.common.schema import Section, WrittenText
from rig.rules.rules import Requirement

Stage = Literal["installation", "power-up", "set-up", "reset", "imitator", "proving train"]
STAGES: tuple[Stage, ...] = get_args(Stage)


class InspectionPoint(Section):
    """A statement that is true of a correct installation."""

    text: WrittenText
    optional: bool = False  # a site may have nothing that it is about

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        """In the file, `en` and `ru` stand beside `optional`."""
        if not isinstance(data, dict):
            return {"text": data}
        text = {key: value for key, value in data.items() if key != "optional"}
        return {"text": text, "optional": data.get("optional", False)}


class Inspection(Requirement):
    """A requirement that the operator checks by eye, point by point."""

    stage: Stage = "installation"
    points: list[InspectionPoint] = Field(min_length=1)
