"""Commands timed just inside and just outside the bounds of table В.1."""

from collections.abc import Callable, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from rig import DOWN, UP, Mark, Rig
from testplans.shared.watching import margin, wait_till


class PhaseLength(Enum):
    """The length of a pulse or a pause, relative to its limit."""

    TOO_SHORT = auto()
    SHORTEST = auto()
    MIDDLING = auto()
    LONGEST = auto()
    TOO_LONG = auto()


TOO_SHORT, SHORTEST, MIDDLING, LONGEST, TOO_LONG = PhaseLength


class CommandPhase(NamedTuple):
    """A pulse or a pause of a command: its planned time, and the bounds that it must be within."""

    time: int
    at_least: int | None = None
    at_most: int | None = None


Command = Sequence[CommandPhase]  # a pulse, a pause, a pulse and so on
Action = Callable[[], object]


def phase(rig: Rig, limit: str, length: PhaseLength) -> CommandPhase:
    least, clear = rig.shortest(limit), margin(rig)
    if length is TOO_SHORT:
        return CommandPhase(least - clear, at_most=least - 1)
    most = rig.longest(limit)
    if length is TOO_LONG:
        return CommandPhase(most + clear, at_least=most + 1)
    aims = {SHORTEST: least + clear, MIDDLING: (least + most) // 2, LONGEST: most - clear}
    return CommandPhase(aims[length], least, most)


def single(rig: Rig, length: PhaseLength = MIDDLING) -> Command:
    return [phase(rig, "command-pulse", length)]


def double(
    rig: Rig,
    first: PhaseLength = MIDDLING,
    pause: PhaseLength = MIDDLING,
    second: PhaseLength = MIDDLING,
) -> Command:
    return [*single(rig, first), phase(rig, "command-pause", pause), *single(rig, second)]


def fastest(rig: Rig) -> Command:
    return double(rig, SHORTEST, SHORTEST, SHORTEST)


def mistimed(rig: Rig) -> list[Command]:
    """Six double pulses, each of which misses one of the six bounds."""
    return [
        double(rig, *(wrong if place == wrong_phase else SHORTEST for place in range(3)))
        for wrong_phase in range(3)
        for wrong in (TOO_SHORT, TOO_LONG)
    ]


def duration(command: Command) -> int:
    return sum(each.time for each in command)


def play_each(
    rig: Rig, inputs: Sequence[str], command: Command, meanwhile: Mapping[int, Action] = {}
) -> list[Mark]:
    """Plays the command on each input, timed from that input's edges. Returns the ending marks.

    `meanwhile` gives the action to take as the phase with that number begins.
    """
    marks = [rig.set(name, UP) for name in inputs]
    for turn, (time, at_least, at_most) in enumerate(command):
        if turn in meanwhile:
            meanwhile[turn]()
        for number, name in enumerate(inputs):
            began = marks[number]
            wait_till(rig, began, time)
            marks[number] = rig.set(name, UP if turn % 2 else DOWN)
            rig.confirm(rig.between(began, marks[number]), at_least, at_most)
    return marks


def play(rig: Rig, control: str, command: Command, meanwhile: Mapping[int, Action] = {}) -> Mark:
    return play_each(rig, [control], command, meanwhile)[0]
