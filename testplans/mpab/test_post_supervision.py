"""The post's lamps, alarms and generator (1.7.6.6–7, 1.7.7.1, 1.7.7.3, Б.1.8.2)."""

import pytest

from rig import DOWN, EVEN, FLASHING, ODD, UP, Direction, Rig, both_ways, for_each, requirement
from testplans.mpab.procedures import STATIONS, Block
from testplans.mpab.procedures.checks import expect_either, expect_lit
from testplans.mpab.procedures.panel import at_stations, way
from testplans.shared.limits import longest

ALARMS = ("БП.ПОЖАР", "БП.ВЗЛОМ", "БП.ТОПЛИВО")  # a detector and its lamps have one name
FAULT = "БП.НЕИСПРАВНОСТЬ"


@requirement("ABP-LAMPS")
@for_each("aspect")
def test_lamp_fails_while_lit(rig: Rig, block: Block, aspect: str) -> None:
    direction, green = EVEN if way(EVEN) in aspect else ODD, aspect.endswith("З")
    spare = f"{aspect}.РЕЗ"
    rig.need(aspect, spare, f"{aspect}.НИТЬ", f"{aspect}.ОБРЫВ")
    block.begin()
    if green:
        block.signal_train(direction)
    rig.require({aspect: UP})
    rig.expect({spare: DOWN})
    rig.inject(f"{aspect}.НИТЬ")
    rig.expect({aspect: UP, spare: UP})
    rig.inject(f"{aspect}.НИТЬ", False)
    block.require(block.panel.signal_indicators(proceed=green))
    rig.inject(f"{aspect}.ОБРЫВ")
    _expect_reported(rig, block)


@requirement("ABP-LAMPS")
@both_ways
def test_red_lamp_fails_while_dark(rig: Rig, block: Block, direction: Direction) -> None:
    block.begin()
    block.signal_train(direction)
    rig.require(block.panel.signal_indicators(proceed=True))
    rig.inject(f"{way(direction)}Б.К.ОБРЫВ")
    _expect_reported(rig, block)


def _expect_reported(rig: Rig, block: Block) -> None:
    """In either colour: the manual does not say whether a dark signal counts as open."""
    for station in STATIONS:
        expect_either(rig, {f"{station}БП.Б": FLASHING}, {f"{station}БП.К": FLASHING})
        if block.panel.nsu:
            rig.expect({station + FAULT: FLASHING})


@requirement("ABP-ALARMS")
@pytest.mark.parametrize("alarm", [*ALARMS, FAULT])
def test_alarm_reaches_both_stations(rig: Rig, block: Block, alarm: str) -> None:
    """Any of them may count as a fault of the post as well."""
    work, cause = (rig.inject, "БП.ФИДЕР") if alarm == FAULT else (rig.set, alarm)
    quiet = at_stations(DOWN, *ALARMS, FAULT)
    block.begin()
    rig.expect(quiet)
    raised = work(cause, True)
    for station in STATIONS:
        expect_lit(rig, station + alarm)
    rig.expect.held(at_stations(DOWN, *(a for a in ALARMS if a != alarm)), since=raised)
    work(cause, False)
    rig.expect(quiet)


@requirement("ABP-ALARMS")
@for_each("station")
def test_generator_starts_and_stops(rig: Rig, block: Block, station: str) -> None:
    button, lamps = f"{station}БП.ПУСК", at_stations(DOWN, "БП.ДГА")
    block.begin()
    rig.expect({"ДП": DOWN} | lamps)
    rig.expect({"ДП": UP}, since=rig.set(button, UP))
    rig.expect.held({"ДП": UP}, during=longest(rig, "generator"))
    for lamp in lamps:
        expect_lit(rig, lamp)
    stopped = rig.set(button, DOWN)
    rig.expect({"ДП": DOWN}, since=stopped)
    rig.expect(lamps, within="generator", since=stopped)
