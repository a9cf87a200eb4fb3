"""What a hand does with the wheel imitator over one sensor."""

from drivers.clock import MS
from drivers.ports import ZoneEdge
from rig.trains.journey import EVEN, Direction

STEP = 150 * MS  # a pass takes about half a second; assumed


def passes(direction: Direction, axles: int) -> str:
    return " - ".join(["1 12 2" if direction is EVEN else "2 12 1"] * axles)


def zone_edges(states: str) -> list[ZoneEdge]:
    """`1 12 2`: each word is the zones that are covered for a step, and `-` is none."""
    words = [*states.split(), "-"]
    if not set(words) <= {"-", "1", "2", "12"} or len(words) == 1:
        raise ValueError(f"{states!r} should be words from 1, 2, 12 and -")
    return [
        ZoneEdge(step * STEP, zone, number in word)
        for step, (before, word) in enumerate(zip(["-", *words], words, strict=False), 1)
        for zone, number in enumerate("12")
        if (number in word) != (number in before)
    ]
