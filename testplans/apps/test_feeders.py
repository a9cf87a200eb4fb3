"""The two AC feeders, and the station cabinet's DC (1.1.4, 1.2.24, 1.2.25, 2.4.3)."""

import pytest

from rig import DOWN, FLASHING, UP, Rig, for_each, requirement
from testplans.apps.procedures import Crossing, Steady, sees
from testplans.apps.procedures.faults import expect_stays_closed, expect_works
from testplans.apps.procedures.supply import FEEDERS, MAIN, STANDBY, is_metered
from testplans.shared.limits import each_end, end_of, nominal
from testplans.shared.meters import SETTLING, ac_power, dc_power, drawn
from testplans.shared.wiring import (
    expect_held_if_monitored,
    expect_held_wired,
    expect_if_monitored,
    expect_if_wired,
    wired,
)

pytestmark = requirement("APPS-FEEDERS")
MONITOR = {MAIN: "АО", STANDBY: "АР"}


def _other(feeder: str) -> str:
    return STANDBY if feeder == MAIN else MAIN


def _fed_from(feeder: str) -> Steady:
    return {"КО": feeder == MAIN, "КР": feeder == STANDBY}


def _expect_one_feeder_in(rig: Rig) -> None:
    """Exactly one feeder is connected, and the other supplies almost no power."""
    feeder = MAIN if sees(rig, {"КО": UP}, 0) else STANDBY
    rig.expect(_fed_from(feeder))
    if is_metered(rig, _other(feeder)):
        rig.expect.value("feeder-idle-power", ac_power(rig, _other(feeder)))


@for_each("feeder")
@each_end
def test_feeder_out_of_range_is_switched_out(
    rig: Rig, crossing: Crossing, feeder: str, end: str
) -> None:
    monitor, edge = MONITOR[feeder], end_of(rig, "feeder-window", end)
    error = rig.limit("feeder-threshold-error").high
    outwards = -error if end == "low" else error
    rig.need(feeder, monitor)
    crossing.begin()
    rig.expect({monitor: UP})
    before = rig.power(feeder, edge - outwards)
    rig.expect.held({monitor: UP}, since=before)
    rig.expect({monitor: DOWN}, "feeder-delay", rig.power(feeder, edge + outwards))
    expect_if_wired(rig, _fed_from(_other(feeder)))
    expect_if_monitored(rig, {"ОТКРЫТ": FLASHING, "КП": DOWN}, "fault-found")  # 1.2.26
    crossing.expect_only_a_pre_failure_if_monitored(before, monitor)
    if rig.has(f"U-{feeder}", f"I-{feeder}"):
        rig.expect.value("feeder-idle-power", ac_power(rig, feeder))
    rig.expect({monitor: UP}, since=rig.power(feeder, nominal(rig, "feeder-window")))
    expect_held_wired(rig, crossing.states.open, since=before)


def test_change_over_and_back_with_a_train(rig: Rig, crossing: Crossing) -> None:
    """The manual gives neither feeder priority, so each change is forced by a loss."""
    rig.need(*_fed_from(MAIN), *(f"{feeder}.ОБРЫВ" for feeder in FEEDERS))
    crossing.begin()
    _expect_one_feeder_in(rig)
    crossing.close()
    crossing.require_closed()
    closed = rig.mark()
    for feeder in (MAIN, STANDBY, MAIN):
        lost = rig.inject(f"{feeder}.ОБРЫВ")
        monitors = wired(rig, {MONITOR[feeder]: DOWN, MONITOR[_other(feeder)]: UP})
        rig.expect(_fed_from(_other(feeder)) | monitors, since=lost)
        rig.inject(f"{feeder}.ОБРЫВ", False)
        rig.wait(SETTLING)
        _expect_one_feeder_in(rig)
    expect_stays_closed(rig, crossing, SETTLING, closed)
    crossing.expect_open(crossing.release())


def _feed_from_one(rig: Rig, feeder: str, volts: float) -> None:
    rig.power(feeder, volts)
    if rig.can_drive(f"{_other(feeder)}.ОБРЫВ"):
        rig.inject(f"{_other(feeder)}.ОБРЫВ")
    else:
        rig.power(_other(feeder), None)
    rig.wait(SETTLING)


@for_each("feeder")
@each_end
def test_cabinet_works_over_its_range(rig: Rig, crossing: Crossing, feeder: str, end: str) -> None:
    """The battery is taken out, or it would hide a feeder that was refused."""
    rig.need(feeder, "БАТАРЕЯ.ОБРЫВ")
    crossing.begin()
    before = rig.mark()
    _feed_from_one(rig, feeder, end_of(rig, "feeder-input", end))
    rig.inject("БАТАРЕЯ.ОБРЫВ")
    expect_held_wired(rig, crossing.states.open, SETTLING, before)
    if is_metered(rig, feeder):
        rig.expect.value("feeder-power", ac_power(rig, feeder))
    expect_works(rig, crossing, FEEDERS.index(feeder))


@pytest.mark.parametrize(("feeder", "end"), [(MAIN, "high"), (STANDBY, "low")])
def test_power_of_the_cabinet(rig: Rig, crossing: Crossing, feeder: str, end: str) -> None:
    """At an open crossing, the signals, barriers and blockers draw almost no power."""
    rig.need(feeder, f"U-{feeder}", f"I-{feeder}")
    crossing.begin()
    _feed_from_one(rig, feeder, end_of(rig, "feeder-input", end))
    crossing.require(crossing.states.open)
    rig.expect.value("feeder-power", drawn(ac_power(rig, feeder)))


@each_end
def test_station_cabinet(rig: Rig, crossing: Crossing, end: str) -> None:
    rig.need("ШС", "U-ШС", "I-ШС", "ОТКРЫТ", "ЗАКРЫТ")
    crossing.begin()
    changed = rig.power("ШС", end_of(rig, "station-input", end))
    expect_held_wired(rig, crossing.states.no_failure, SETTLING, changed)
    rig.expect.value("station-power", dc_power(rig, "ШС"))
    crossing.close()
    crossing.require_closed()
    rig.expect({"ОТКРЫТ": DOWN, "ЗАКРЫТ": UP})
    rig.expect.value("station-power", drawn(dc_power(rig, "ШС")))
    off = rig.power("ШС", None)  # which the crossing itself can do without
    expect_if_monitored(rig, {"УМПС.ПИТ": DOWN, "О": DOWN, "НЕИСПРАВНОСТЬ.Ж": DOWN}, since=off)
    crossing.expect_open(crossing.release())
    expect_held_if_monitored(rig, {"ОТКРЫТ": DOWN}, off)
