"""The ends of a named limit."""

from rig import Rig


def longest(rig: Rig, limit: str) -> int:
    time = rig.limit(limit).max
    if time is None:
        raise ValueError(f"the limit {limit} needs a max")
    return time


def shortest(rig: Rig, limit: str) -> int:
    return rig.limit(limit).min or 0
