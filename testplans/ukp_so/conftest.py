import pytest

from rig import Rig
from testplans.ukp_so.procedures import Section


@pytest.fixture
def section(rig: Rig) -> Section:
    return Section(rig)
