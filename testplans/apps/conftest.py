import pytest

from rig import Rig
from testplans.apps.procedures import Crossing


@pytest.fixture
def crossing(rig: Rig) -> Crossing:
    return Crossing(rig)
