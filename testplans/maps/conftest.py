import pytest

from rig import Rig
from testplans.maps.procedures import Crossing


@pytest.fixture
def crossing(rig: Rig) -> Crossing:
    return Crossing(rig)
