"""The pulses of ЛЗП (4.5.3, 4.5.6)."""

from collections.abc import Sequence
from itertools import pairwise

from rig import UP, Mark, Rig, Span
from testplans.shared.limits import midway


def usual(rig: Rig) -> list[int]:
    """The times of a pulse, a pause and a pulse that meet both clauses."""
    press, pause = midway(rig, "reset-press"), midway(rig, "reset-pause")
    return [press, pause, press]


def pulse(rig: Rig, times: Sequence[int]) -> Mark:
    """Switches ЛЗП on and off for these times in turn. Returns the mark at which the last ended."""
    marks = [rig.set("ЛЗП", UP)]
    for number, time in enumerate(times):
        rig.wait(time)
        marks.append(rig.set("ЛЗП", number % 2 == 1))
    for time, (start, stop) in zip(times, pairwise(marks), strict=True):
        _confirm(rig, rig.between(start, stop), time)
    return marks[-1]


def _confirm(rig: Rig, span: Span, meant: int) -> None:
    """Confirms that the span was on the intended side of each bound."""
    low, high = rig.shortest("reset-step"), rig.longest("reset-step")
    if meant < low:
        rig.confirm(span, at_most=low - 1)
    elif meant > high:
        rig.confirm(span, at_least=high + 1)
    else:
        rig.confirm(span, low, high)
