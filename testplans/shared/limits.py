"""The ends of a named limit, and its middle."""

import pytest

from rig import Rig

each_end = pytest.mark.parametrize("end", ["low", "high"])


def midway(rig: Rig, limit: str) -> int:
    return (rig.shortest(limit) + rig.longest(limit)) // 2


def end_of(rig: Rig, limit: str, end: str) -> float:
    """The low or the high end of a limit, in the limit's own unit. It is used with `@each_end`."""
    return rig.limit(limit).low if end == "low" else rig.limit(limit).high


def nominal(rig: Rig, limit: str) -> float:
    """The middle of a range of voltages."""
    return (rig.limit(limit).low + rig.limit(limit).high) / 2
