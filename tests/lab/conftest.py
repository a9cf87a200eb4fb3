import os

import pytest

from tests.support.lab import MockLab


@pytest.fixture(autouse=True)
def _no_real_lab(monkeypatch):
    for name in [name for name in os.environ if name.startswith("LG_")]:
        monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def _shared_lab(tmp_path_factory):
    with MockLab(tmp_path_factory.mktemp("lab")) as lab:
        yield lab.open({"a": {}, "b": {}}, {"far": {"late_reply": 0.03}}, unserved=["dark"])


@pytest.fixture
def lab(_shared_lab):
    """Whatever a test does, it must end with every place free and every coil off."""
    yield _shared_lab
    _shared_lab.assert_at_rest()


@pytest.fixture
def own_lab(tmp_path):
    """For a test that breaks it."""
    (tmp_path / "lab").mkdir()
    with MockLab(tmp_path / "lab") as lab:
        yield lab
