"""The first switching on at a site (2.3.4.3–6). Other commissioning tests are marked in place."""

from rig import Rig, commissioning, requirement
from testplans.mpab.procedures import Block
from testplans.srp.startup import expect_first_start


@requirement("MPAB-STARTUP")
@commissioning("power-up")
def test_first_start(rig: Rig, block: Block) -> None:
    block.take_over()
    expect_first_start(rig, block, block.panel.outputs_down() | block.panel.quiet())
    block.was_just_reset()
