"""Additional checks of the units' displays (УКП 4.3.1.2, table 4; МПАБ 2.3.4.6, table 5).

Only the displays that the bench reads without the operator are checked.
"""

from rig import Rig
from testplans.shared.wiring import expect_shown_if_monitored
from testplans.srp.units import SrpUnit, units

NO_RECEPTION = "---"


def expect_no_error_if_monitored(rig: Rig) -> None:
    expect_shown_if_monitored(rig, (unit.code for unit in units(rig)), "")


def expect_dark_if_monitored(rig: Rig, unit: SrpUnit) -> None:
    expect_shown_if_monitored(rig, (unit.code, unit.own, unit.far, unit.mode, unit.clock), "")


def others(rig: Rig, unit: SrpUnit) -> list[SrpUnit]:
    return [each for each in units(rig) if each != unit]
