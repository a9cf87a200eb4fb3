"""Looking at the equipment without judging it, and timing a stimulus."""

from rig import DOWN, MS, UP, Inconclusive, Levels, Mark, Rig, Span


def sees(rig: Rig, levels: Levels, within: int | str = "reaction") -> bool:
    """For where the manual allows either of two things. It is no evidence."""
    try:
        rig.require(levels, within)
    except Inconclusive:
        return False
    return True


def margin(rig: Rig) -> int:
    """Keeps a stimulus on its own side of a limit, on this bench and through a relay."""
    return 4 * rig.timing_error + 100 * MS


def wait_till(rig: Rig, mark: Mark, later: int = 0) -> None:
    """Until the mark, and so much more time, has surely gone by."""
    if (left := mark.latest + later - rig.mark().earliest) > 0:
        rig.wait(left)


def hold(rig: Rig, control: str, time: int) -> Span:
    """Returns how long it really was, for `rig.confirm`."""
    pressed = rig.set(control, UP)
    rig.wait(time)
    return rig.between(pressed, rig.set(control, DOWN))
