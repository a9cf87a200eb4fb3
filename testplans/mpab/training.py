"""The train of the console's training: it gets consent and a signal, and its arrival is given."""

from itertools import pairwise

from rig import Consist, Direction, Line, Rig, S
from testplans.mpab.procedures import Block


def run_train(rig: Rig, line: Line, direction: Direction, consist: Consist) -> None:
    """It takes over each section about as long as `line` says."""
    block = Block(rig)
    sections = [far - near for near, far in pairwise(sorted({*line.values()}))]
    running = round((sections[0] - consist.length) / rig.site.line_speed * S)
    try:
        train = block.signal_train(direction, consist)
    finally:
        rig.wait(2 * S)  # for the open signal to be seen
        block.close_exit_signal(direction)
    train.enter()
    if rig.site.has("post"):
        rig.wait(running)
        train.pass_post()
    rig.wait(running)
    train.leave()
    train.arrive()
