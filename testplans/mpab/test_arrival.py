"""The end of a cycle (1.2.10 г, 1.5.1.6, 1.5.3.13, 1.5.3.18)."""

from rig import Direction, Rig, both_ways, requirement
from testplans.mpab.procedures import Block
from testplans.mpab.procedures.checks import STANDING, expect_departure_blocked
from testplans.mpab.procedures.watch import CycleWatcher
from testplans.srp.displays import expect_no_error_if_monitored

pytestmark = [requirement("MPAB-ARRIVAL"), both_ways]


def test_arrival_ends_the_cycle(rig: Rig, block: Block, direction: Direction) -> None:
    panel = block.panel
    block.begin_proved()
    watch, train = CycleWatcher(rig, panel), block.train(direction)
    block.give_consent(direction)
    watch.expect({}, if_wired=panel.consent(direction))
    block.open_exit_signal(direction)
    watch.expect(
        {}, if_wired=panel.departure(direction) | panel.block_signal(direction, proceed=True)
    )
    signalled = rig.mark()
    train.enter()
    watch.expect(panel.occupied(train.origin))
    if panel.post:
        train.pass_post()
        watch.expect({}, if_wired=panel.past_the_post(direction))
    train.leave()
    watch.expect(panel.free(train.destination))
    rig.expect.held(panel.awaiting_arrival(direction), during=STANDING, since=signalled)
    train.arrive()
    watch.expect(panel.idle(direction))
    expect_no_error_if_monitored(rig)
    block.press_consent(direction.opposite)
    rig.expect(panel.consent(direction.opposite))
    block.press_cancel(direction.opposite)


def test_arrival_before_the_train_has_left(rig: Rig, block: Block, direction: Direction) -> None:
    """The unit may ignore the arrival or report an error, but it must not come to rest."""
    block.begin_proved()
    train = block.signal_train(direction)
    block.close_exit_signal(direction)
    train.report_false_arrival()
    expect_departure_blocked(rig, block, direction.opposite)


def test_arrival_at_the_wrong_station(rig: Rig, block: Block, direction: Direction) -> None:
    block.begin_proved()
    train = block.signal_train(direction)
    train.reach_last_section()
    train.leave()
    block.require(block.panel.free(train.destination))
    train.reversed().report_false_arrival()
    expect_departure_blocked(rig, block, direction.opposite)
