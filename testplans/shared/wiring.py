"""Making do with as much of a state as the bench is wired to see."""

from collections.abc import Mapping
from typing import TypeVar

from rig import Levels, Rig, State

Steady = dict[str, bool]
AnyState = TypeVar("AnyState", bound=State)


def wired(rig: Rig, states: Mapping[str, AnyState]) -> dict[str, AnyState]:
    return {name: state for name, state in states.items() if rig.has(name)}


def require_wired(rig: Rig, states: Levels, within: str) -> None:
    """A precondition. If the bench sees none of it, it gets that time to come about."""
    if seen := wired(rig, states):
        rig.require(seen, within)
    elif states:
        rig.wait(rig.longest(within))
