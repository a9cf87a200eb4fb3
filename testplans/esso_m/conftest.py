import pytest

from rig import Rig
from testplans.esso_m.procedures import Post


@pytest.fixture
def post(rig: Rig) -> Post:
    return Post(rig)
