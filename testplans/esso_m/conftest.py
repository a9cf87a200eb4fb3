import pytest

from rig import Rig
from testplans.esso_m.procedures import Post
from testplans.esso_m.procedures.points import first_of_kind


@pytest.fixture
def post(rig: Rig) -> Post:
    return Post(rig)


@pytest.fixture
def specimen(post: Post, kind: str) -> str:
    """For `@for_each("kind")`: a section of that kind, and if possible one that is wired."""
    return first_of_kind(post, kind)
