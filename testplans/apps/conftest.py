import pytest

from rig import Rig
from testplans.apps.procedures import Crossing
from testplans.apps.procedures.relay_interface import LevelCrossing


@pytest.fixture
def crossing(rig: Rig) -> Crossing:
    return Crossing(rig)


@pytest.fixture
def uu(rig: Rig) -> LevelCrossing:
    return LevelCrossing(rig)
