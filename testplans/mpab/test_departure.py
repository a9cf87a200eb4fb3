from rig import DOWN, EVEN, ODD, UP, Rig, S, requirement
from testplans.mpab.procedures import Block


@requirement("MPAB-CHOV1-RELEASE")
def test_departure_relay_releases_slowly(rig: Rig, block: Block) -> None:
    rig.need("ЧОС")
    block.give_consent(EVEN)
    rig.wait_until("ЧОВ1", UP)
    rig.wait(1 * S)  # whatever slows the relay has to charge
    block.open_exit_signal(EVEN)
    rig.require({"ЧОВ": DOWN})
    rig.wait_until("ЧОВ1", DOWN)


@requirement("MPAB-ONE-DIRECTION")
def test_consent_cannot_be_given_both_ways(rig: Rig, block: Block) -> None:
    rig.need("НДСК")
    block.give_consent(EVEN)
    rig.require({"ЧОВ1": UP})
    block.press_consent(ODD)
    rig.wait(5 * S)
