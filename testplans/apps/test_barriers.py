from rig import DOWN, UP, Rig, S, requirement
from testplans.apps.procedures import Crossing


@requirement("APPS-BARRIER-DELAY")
def test_barriers_wait_for_the_road_to_clear(rig: Rig, crossing: Crossing) -> None:
    for _ in crossing.closures():
        rig.require({"А1Л": UP})
        rig.wait_until("ВЭМ", DOWN)
        rig.wait(2 * S)  # the lights stay on, so the two edges cannot be confused
