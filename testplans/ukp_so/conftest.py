import pytest

from rig import Rig
from testplans.ukp_so.procedures import UkpSection


@pytest.fixture
def section(rig: Rig) -> UkpSection:
    return UkpSection(rig)
