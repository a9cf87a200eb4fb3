"""The names that `rig` offers to plans."""

import pytest

from drivers.clock import MS, S
from drivers.files.units import KMH, MIN
from drivers.ports import Quantity
from reports.text import Text
from rig.plan import Rig
from rig.rules import DOWN, UP
from rig.site import Site
from rig.trains.journey import EVEN, ODD, Direction, Journey, Line
from rig.trains.motion import Profile
from rig.trains.vehicles import (
    LIGHT_ENGINE,
    TRACK_MACHINE,
    Consist,
    Vehicle,
    freight_train,
    passenger_train,
)

__all__ = [
    "DOWN", "EVEN", "KMH", "LIGHT_ENGINE", "MIN", "MS", "ODD", "TRACK_MACHINE", "UP",
    "Consist", "Direction", "Journey", "Line", "Profile", "Quantity", "Rig", "S", "Site", "Text",
    "Vehicle", "freight_train", "passenger_train", "requirement",
]  # fmt: skip


def requirement(*ids: str) -> pytest.MarkDecorator:
    """Marks a test as giving evidence for these requirements, whose rules then judge its trace."""
    return pytest.mark.requirement(*ids)
