"""Breaks in the mains (1.2.10 ж, 1.7.7.1)."""

from rig import DOWN, FLASHING, MIN, UP, Direction, Rig, both_ways, for_each, requirement, where
from testplans.mpab.procedures import Block, leaving
from testplans.shared.wiring import Steady, wired
from testplans.srp.units import SrpUnit, units
from testplans.srp.ups import need_in_circuit, recharge_afterwards, restore_mains

pytestmark = requirement("MPAB-FEEDER")
OUTAGE = 2 * MIN  # more than the test of the lamps takes


@both_ways
def test_change_over_closes_no_signal(rig: Rig, block: Block, direction: Direction) -> None:
    """The rig drives the exit signal, so the evidence is the block's outputs that control it."""
    panel = block.panel
    healthy = panel.whole_line(UP) | wired(rig, panel.health(UP))
    rig.need(*(unit.ups for unit in units(rig)), *block.train(direction).terminals)
    for unit in units(rig):
        need_in_circuit(rig, unit)
    block.begin()
    block.give_consent(direction)
    _expect_to_ride_out(rig, panel.consent(direction) | healthy)
    block.open_exit_signal(direction)
    signalled = panel.departure(direction) | panel.signal_relay(direction, UP)
    block.require(signalled)
    _expect_to_ride_out(rig, signalled | healthy)
    train = block.train(direction)
    train.enter()
    train.finish()
    rig.expect(panel.initial())


def _expect_to_ride_out(rig: Rig, levels: Steady) -> None:
    began, alarm = rig.mark(), rig.site.has("post") and rig.has("БП.ФИДЕР")
    for unit in units(rig):
        rig.power(unit.ups, None)
    if alarm:
        rig.inject("БП.ФИДЕР")
    rig.wait(rig.longest("feeder-gap"))
    for unit in units(rig):
        restore_mains(rig, unit)
    if alarm:
        rig.inject("БП.ФИДЕР", False)
    rig.expect.held(levels, since=began)


@where("no nsu")
@for_each("unit", "НСРП", "ЧСРП", "НСРПР", "ЧСРПР")
def test_lamp_flashes_in_its_colour(rig: Rig, block: Block, unit: str) -> None:
    fed = SrpUnit(unit)
    white, red = f"{fed.station}КП.Б", f"{fed.station}КП.К"
    rig.need(fed.ups, white, red)
    block.begin()
    recharge_afterwards(rig, fed, OUTAGE)
    rig.power(fed.ups, None)
    rig.expect({white: FLASHING, red: DOWN})
    train = block.signal_train(leaving(fed.station))
    train.enter()
    rig.expect({white: DOWN, red: FLASHING})
    restore_mains(rig, fed)
    rig.expect({white: DOWN, red: UP})
    train.finish()
    rig.expect({white: UP, red: DOWN})
