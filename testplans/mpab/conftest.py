import pytest

from rig import Rig
from testplans.mpab.procedures import Block


@pytest.fixture
def block(rig: Rig) -> Block:
    return Block(rig)
