"""Looking at the equipment without judging it, and timing a stimulus."""

from rig import Mark, Rig
from testplans.mpab.procedures.watching import margin, sees

__all__ = ["margin", "sees", "wait_till"]


def wait_till(rig: Rig, mark: Mark, later: int = 0) -> None:
    """Until the mark, and so much more time, has surely gone by."""
    if (left := mark.latest + later - rig.mark().earliest) > 0:
        rig.wait(left)
