"""When relays moved, against the wheels and pulses that were to move them."""

from collections.abc import Mapping

from rig import Mark, Rig, Text
from testplans.shared.edges import edge
from testplans.shared.watching import margin


def expect_moved(
    rig: Rig, levels: Mapping[str, bool], before: Mark, cause: Mark, limit: str = "reaction"
) -> None:
    """Each signal's first change to its level since `before` comes after the cause, and in time."""
    for signal, level in levels.items():
        moved = edge(rig, signal, level, before, limit)
        if moved.latest < cause.earliest:
            waits = Text("{it} does not move ahead of time", "{it} не переключается раньше времени")
            rig.expect.that(waits.format(it=signal), False)
        rig.expect.value(limit, rig.between(cause, moved))


def expect_held_until(rig: Rig, levels: Mapping[str, bool], since: Mark, until: Mark) -> None:
    """The levels do not change until as near to the mark `until` as the bench can tell."""
    left = until.earliest - margin(rig) - rig.mark().latest
    rig.expect.held(levels, max(left, 0), since)
