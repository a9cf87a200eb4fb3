"""A manual's list of things to look at, and the stages of a commissioning run."""

from typing import Literal, get_args

from pydantic import Field

from rig.rules.limits import Wording
from rig.rules.rules import Requirement

Stage = Literal["installation", "power-up", "set-up", "reset", "imitator", "proving train"]
STAGES: tuple[Stage, ...] = get_args(Stage)


class Point(Wording):
    """A statement that is true of a sound installation."""

    optional: bool = False  # a site may have nothing that it is about


class Inspection(Requirement):
    stage: Stage = "installation"
    points: list[Point] = Field(min_length=1)
