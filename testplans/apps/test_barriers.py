from rig import DOWN, Rig, S, requirement
from testplans.apps.procedures import Crossing


@requirement("APPS-BARRIER-DELAY")
def test_barriers_wait_for_the_road_to_clear(rig: Rig, crossing: Crossing) -> None:
    crossing.begin()
    for _ in crossing.closures():
        crossing.require_lights()
        rig.wait_until("ВЭМ", DOWN)
        rig.wait(2 * S)  # the lights stay on, so the two edges cannot be confused
