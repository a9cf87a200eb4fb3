"""The automatic set-up that follows a reset (УКП 3.4.1; МПАБ 2.3.4.5, 2.3.4.6)."""

from collections.abc import Mapping
from itertools import product

from rig import Mark, Rig
from testplans.srp.units import Unit

# A digit for each zone, from 0 to 5 (УКП table 4; МПАБ table 5).
LATER_STAGES = [f"А{one}{two}" for one, two in product(range(6), repeat=2) if one or two]


def expect_setting_up(
    rig: Rig, unit: Unit, blocked: Mapping[str, bool], awake: Mark, pressed: Mark
) -> None:
    """The stages go by with the section still `blocked`, and both displays come to zero."""
    rig.expect.shown(unit.own, *LATER_STAGES, within="startup-time", since=pressed)
    if blocked:
        rig.expect.held(blocked, during=0, since=awake)
    for display in (unit.own, unit.far):
        rig.expect.shown(display, "000", within="startup-time", since=pressed)
