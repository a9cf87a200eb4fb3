"""The station's two lamps for a pedestrian crossing (1.2.21)."""

import pytest

from rig import DOWN, FLASHING, UP, Levels, Rig, commissioning, for_each, requirement, where
from testplans.apps.procedures import Crossing
from testplans.shared.wiring import expect_held_if_monitored, expect_if_monitored

pytestmark = requirement("PED-PANEL")
HEALTHY = {"НЕИСПРАВНОСТЬ": UP, "АВАРИЯ": UP}
PRE_FAILURE: Levels = {"НЕИСПРАВНОСТЬ": FLASHING, "АВАРИЯ": UP}
EMERGENCY = {"АВАРИЯ": FLASHING}  # the other lamp may do either


def _begin(rig: Rig, crossing: Crossing) -> None:
    rig.need(*HEALTHY)
    crossing.begin()


@commissioning("imitator")
def test_both_burn_steadily_through_a_closure(rig: Rig, crossing: Crossing) -> None:
    _begin(rig, crossing)
    before = rig.mark()
    crossing.close()
    crossing.require_lights()
    rig.wait(rig.longest("fault-found"))
    expect_if_monitored(rig, crossing.states.settled)
    crossing.release()
    rig.expect.held(HEALTHY, "fault-found", before)
    expect_if_monitored(rig, crossing.states.idle)
    expect_held_if_monitored(rig, crossing.states.healthy, before)


@pytest.mark.parametrize(
    "fault", ["ФИДЕР.ОБРЫВ", "ФИДЕР-Р.ОБРЫВ", "БАТАРЕЯ.ОБРЫВ", "БАТАРЕЯ.РАЗРЯД", "МДВВ1.ОБРЫВ"]
)
def test_pre_failure_of_the_supply(rig: Rig, crossing: Crossing, fault: str) -> None:
    _begin(rig, crossing)
    rig.expect(PRE_FAILURE, "fault-found", failed := rig.inject(fault))
    expect_held_if_monitored(rig, crossing.states.lights_off, failed)
    if fault.startswith("ФИДЕР"):
        rig.expect(HEALTHY, "fault-found", rig.inject(fault, False))


def _check_in_use(rig: Rig, crossing: Crossing, fault: str, shown: Levels) -> None:
    """Checks a part that is supervised by its current, so that its fault may show only in use."""
    _begin(rig, crossing)
    rig.inject(fault)
    rig.expect(shown, "fault-found", crossing.close())


@for_each("sounder", "1", "4")
def test_sounder_is_a_pre_failure(rig: Rig, crossing: Crossing, sounder: str) -> None:
    _check_in_use(rig, crossing, f"АИ{sounder}.ОБРЫВ", PRE_FAILURE)


@where("strip")
def test_strip_is_a_pre_failure(rig: Rig, crossing: Crossing) -> None:
    _check_in_use(rig, crossing, "ПОЛОСА.ОБРЫВ", PRE_FAILURE)


@pytest.mark.parametrize("which", [0, -1], ids=["first", "last"])
def test_stop_lamp_is_an_emergency(rig: Rig, crossing: Crossing, which: int) -> None:
    lamp = f"{rig.site.members('ped-signal')[which]}.СТОЙ"
    _check_in_use(rig, crossing, f"{lamp}.ОБРЫВ", EMERGENCY)
    expect_if_monitored(rig, crossing.states.lights_on | {lamp: DOWN})
    rig.inject(f"{lamp}.ОБРЫВ", False)
    crossing.expect_recovers_if_wired()


@pytest.mark.parametrize("fault", ["УВМПО.ОБРЫВ", "УВМПО.Н01", "СВЯЗЬ.ОБРЫВ", "МВС-А.ОБРЫВ"])
def test_lost_controller_is_an_emergency(rig: Rig, crossing: Crossing, fault: str) -> None:
    _begin(rig, crossing)
    rig.expect(EMERGENCY, "fault-found", rig.inject(fault))
    rig.inject(fault, False)
    crossing.expect_recovers_if_wired()


def test_counter_fault_is_shown(rig: Rig, crossing: Crossing) -> None:
    """Clause 1.1.2.8 does not say which lamp shows the fault."""
    _begin(rig, crossing)
    rig.inject("ПС11.СНЯТ")
    emergency = crossing.sees(EMERGENCY, rig.longest("fault-found"))
    rig.expect(EMERGENCY if emergency else {"НЕИСПРАВНОСТЬ": FLASHING})
