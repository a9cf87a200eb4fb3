"""Two trains that follow each other past the post (1.5.3.2–18, Б.1.4.3–15)."""

from rig import DOWN, FLASHING, UP, Direction, Rig
from testplans.mpab.procedures.block import Block
from testplans.mpab.procedures.checks import STANDING
from testplans.mpab.procedures.panel import SECTIONS, of_train
from testplans.mpab.procedures.train import POST, Train


def send_two_trains(block: Block, direction: Direction) -> tuple[Train, Train]:
    """Returns with the first beyond the post, and the second at an open exit signal."""
    first = block.signal_train(direction)
    first.reach_last_section()
    block.require(block.panel.follower_may_leave(direction))
    block.open_exit_signal(direction)
    return first, block.train(direction)


def expect_two_trains(rig: Rig, block: Block, direction: Direction) -> None:
    panel, first, second = block.panel, block.train(direction), block.train(direction)
    closed, opened = panel.signal_relay(direction, DOWN), panel.signal_relay(direction, UP)
    waiting = first.destination + ("БП.К" if panel.nsu else f"{SECTIONS[first.origin]}.К")
    block.signal_train(direction)
    first.reach_last_section()
    rig.expect(panel.follower_may_leave(direction) | closed)
    passed = rig.mark()

    block.open_exit_signal(direction)
    rig.expect(panel.departure(direction))
    second.enter()
    second.play("+near", POST)
    first.leave()
    rig.expect(panel.free(first.destination) | {waiting: UP})
    first.arrive()
    rig.expect(of_train(direction, DOWN, "ПП"))
    rig.expect({waiting: FLASHING})
    rig.expect.held(closed, during=STANDING, since=passed)
    rig.expect({waiting: FLASHING})

    block.press_consent(direction)
    if panel.nsu:
        rig.expect(opened | of_train(direction, UP, "ПП") | panel.signal_indicators(proceed=True))
    else:
        rig.expect(opened | of_train(direction, UP, "ДСО") | {waiting: UP})
    second.pass_post()
    rig.expect(panel.follower_may_leave(direction) | closed)
    second.leave()
    second.arrive()
    rig.expect(panel.at_rest())
