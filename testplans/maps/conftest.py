import pytest

from rig import Rig
from testplans.maps.procedures import MapsCrossing


@pytest.fixture
def crossing(rig: Rig) -> MapsCrossing:
    return MapsCrossing(rig)
