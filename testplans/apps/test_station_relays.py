"""The keeper's buttons, and the relays that tell the station of the crossing (1.2.22, 2.1.5)."""

import pytest

from rig import DOWN, EVEN, UP, Rig, commissioning, for_each, requirement, where
from testplans.apps.procedures import Crossing, Steady, each
from testplans.apps.procedures.faults import STANDING, expect_opens_behind, expect_stays_closed
from testplans.shared.wiring import expect_if_monitored, need_wired

pytestmark = requirement("APPS-PROTECTING-SIGNALS")


def _protection(rig: Rig, crossing: Crossing, on: bool) -> Steady:
    levels = each(rig, "protecting", "З{}.К", on) | {"зГ": not on}
    return need_wired(rig, levels)


@where("keeper")
@commissioning("imitator")
def test_keeper_closes_the_crossing(rig: Rig, crossing: Crossing) -> None:
    """The keeper's button closes the crossing to road traffic only."""
    crossing.begin()
    pressed = rig.set("ЗАКРЫТИЕ", UP)
    crossing.expect_lights(pressed)
    crossing.expect_closed(pressed)
    expect_stays_closed(rig, crossing, STANDING)
    if rig.has("зГ"):
        rig.expect.held(_protection(rig, crossing, DOWN), since=pressed)
    expect_if_monitored(rig, crossing.states.settled | {"ЩИТОК.ЧП": DOWN, "ЩИТОК.НП": DOWN})
    crossing.expect_open(rig.set("ЗАКРЫТИЕ", DOWN))
    crossing.expect_no_alarm_if_monitored(pressed)


@where("keeper")
def test_neither_keeper_nor_train_undoes_the_other(rig: Rig, crossing: Crossing) -> None:
    first, second = (crossing.train(EVEN, crossing.track_in_turn(turn)) for turn in (0, -1))
    crossing.begin()
    rig.set("ЗАКРЫТИЕ", UP)
    crossing.require_closed()
    closed = rig.mark()
    first.leave()
    expect_stays_closed(rig, crossing, since=closed)
    second.approach()
    rig.set("ЗАКРЫТИЕ", DOWN)
    expect_stays_closed(rig, crossing, since=closed)
    expect_opens_behind(rig, crossing, second)


@where("keeper", "protecting_signals")
@pytest.mark.parametrize("closed", [False, True], ids=["open", "closed"])
def test_keeper_stops_rail_traffic(rig: Rig, crossing: Crossing, closed: bool) -> None:
    rig.need("ЗАГРАЖДЕНИЕ")
    crossing.begin()
    if closed:
        crossing.close()
        crossing.require_closed()
    rig.expect(_protection(rig, crossing, DOWN))
    pressed = rig.set("ЗАГРАЖДЕНИЕ", UP)
    rig.expect(_protection(rig, crossing, UP), since=pressed)
    if closed:
        crossing.release()
    else:
        crossing.expect_lights(pressed)
        crossing.expect_closed(pressed)
    protected = rig.mark()
    expect_stays_closed(rig, crossing, STANDING)
    rig.expect.held(_protection(rig, crossing, UP), since=protected)
    released = rig.set("ЗАГРАЖДЕНИЕ", DOWN)
    rig.expect(_protection(rig, crossing, DOWN), since=released)
    crossing.expect_open(released)
    crossing.expect_no_alarm_if_monitored(pressed)


@where("barriers")
def test_kzp_follows_the_barriers(rig: Rig, crossing: Crossing) -> None:
    rig.need("КзП", *crossing.states.barriers_level)
    crossing.begin()
    rig.expect({"КзП": DOWN})
    before = rig.mark()
    crossing.close()
    rig.require({"Ш1.ВЕРХ": DOWN}, "closing")
    rig.expect.held({"КзП": DOWN}, during=0, since=before)
    crossing.require(crossing.states.barriers_level, "closing")
    rig.expect({"КзП": UP})
    crossing.release()
    rig.require({"Ш1.ГОР": DOWN}, "opening")
    rig.expect({"КзП": DOWN})


@for_each("barrier")
def test_kzp_needs_every_barrier(rig: Rig, crossing: Crossing, barrier: str) -> None:
    rig.need("КзП")
    crossing.begin()
    jammed = rig.inject(f"Ш{barrier}.ЗАКЛИНЕН")
    crossing.close()
    crossing.require_lights()
    rig.expect.held({"КзП": DOWN}, "closing", jammed)
    rig.inject(f"Ш{barrier}.ЗАКЛИНЕН", False)
    rig.expect({"КзП": UP}, "closing")


@for_each("signal")
def test_kpo_tells_of_a_dark_signal(rig: Rig, crossing: Crossing, signal: str) -> None:
    """One broken lamp on each signal does not make any signal dark."""
    signals = rig.site.members("signal")
    first, second = (1, 2) if signals.index(signal) % 2 else (2, 1)
    cuts = [f"{name}{first}Л.ОБРЫВ" for name in signals]
    rig.need("КПО", f"{signal}{first}Л.ОБРЫВ", f"{signal}{second}Л.ОБРЫВ")
    crossing.begin()
    before = rig.mark()
    crossing.close()
    crossing.require_closed()
    for cut in filter(rig.can_drive, cuts):
        rig.inject(cut)
    rig.expect.held({"КПО": UP}, "fault-found", before)
    rig.expect({"КПО": DOWN}, "fault-found", rig.inject(f"{signal}{second}Л.ОБРЫВ"))
    rig.expect.held({"КПО": DOWN})


@pytest.mark.parametrize(
    "faults",
    [["А2Л.ОБРЫВ"], ["ФИДЕР-Р.ОБРЫВ"], ["А1Л.ОБРЫВ", "А2Л.ОБРЫВ"]],
    ids=["lamp", "feeder", "signal"],
)
def test_kp_tells_of_either_kind_of_failure(
    rig: Rig, crossing: Crossing, faults: list[str]
) -> None:
    rig.need("КП", *faults)
    crossing.begin()
    before = rig.mark()
    crossing.close()
    crossing.require_closed()
    rig.expect.held({"КП": UP}, since=before)
    rig.expect({"КП": DOWN}, "fault-found", max(map(rig.inject, faults)))
    rig.expect.held({"КП": DOWN})
