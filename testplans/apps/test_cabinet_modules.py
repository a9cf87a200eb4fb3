"""A module that is cut off, dead or wrongly strapped in a crossing's cabinet (1.2.3, Г.1, Г.2)."""

from rig import DOWN, EVEN, FLASHING, UP, Rig, S, Text, for_each, requirement, where
from testplans.apps.procedures import Crossing, sees
from testplans.apps.procedures.cabinet import restart_afterwards
from testplans.apps.procedures.codes import (
    CURRENT_LOST,
    LINK_LOST,
    NONE,
    SILENT,
    VITAL_MODULE,
    bad_straps,
    expect_code_if_monitored,
    expect_no_code_if_monitored,
    in_either_channel,
)
from testplans.apps.procedures.faults import STANDING
from testplans.apps.procedures.supply import restart
from testplans.shared.limits import midway
from testplans.shared.wiring import expect_if_monitored, expect_if_wired, expect_wired

# One of each type that every crossing has, and the two types again where they work the barriers.
ONE_OF_EACH = "МВС-А1", "МДВВ1", "МРВ1", "МРВ2"
SAMPLE = *ONE_OF_EACH, "МКШ1", "МВШ1"
OTHERS = "МВСз1", "МзУ1", "МКУзП1"
VITAL = "МВС-А1", "МВСз1", "МКШ1", "МВШ1", "МзУ1", "МКУзП1"  # table 4.1, Н38
HARMLESS = "МДВВ1", "МРВ2"  # МРВ1 flashes the lights, so it may count as either
OUTPUTS = {  # the relays that drop with their module, 1.2.4–1.2.6, 1.2.22
    "МРВ1": ("М", "АИО", "АИР"),
    "МРВ2": ("зГ", "КПО"),
    "МВШ1": ("ВЭМ",),
}


def begin(rig: Rig, crossing: Crossing, module: str, *faults: str) -> None:
    rig.need("КП", f"{module}.КОД", *faults)
    crossing.begin()


def expect_closed_by_a_failure(rig: Rig, crossing: Crossing) -> None:
    """The crossing is closed. A signal with a failed module may show only one steady lamp."""
    units = [f"{unit}.КОД" for unit in rig.site.members("controller")]
    if displays := [display for display in units if rig.has(display)]:
        rig.expect.shown(displays, *VITAL_MODULE)
    expect_if_wired(rig, {"ОТКРЫТ": DOWN, "НЕИСПРАВНОСТЬ.К": UP})
    lamps = crossing.states.stop_lamps
    dark = sees(rig, dict.fromkeys(lamps, DOWN), within=0)
    rig.expect.that(Text("signal А shows red", "на светофоре А горит красный"), not dark)


def expect_failed(rig: Rig, crossing: Crossing, module: str, *codes: str) -> None:
    rig.expect({"КП": DOWN})
    rig.expect.shown(f"{module}.КОД", *codes)
    rig.expect.still_shown(f"{module}.КОД", *codes)
    expect_if_monitored(rig, dict.fromkeys(OUTPUTS.get(module, ()), DOWN))
    if module in VITAL:
        expect_closed_by_a_failure(rig, crossing)
        expect_if_monitored(rig, {"ВЭМ": DOWN} if rig.site.has("barriers") else {}, "closing")
    elif module in HARMLESS:
        expect_wired(rig, {**crossing.states.lights_off, "ОТКРЫТ": FLASHING})
        expect_if_monitored(rig, {"НЕИСПРАВНОСТЬ.К": DOWN, "СО": UP})
        expect_no_code_if_monitored(rig, "unit")


def expect_recovers(rig: Rig, crossing: Crossing, module: str) -> None:
    """The crossing recovers by itself, or after a reset if the module could have closed it."""
    if module not in HARMLESS:
        rig.wait(rig.longest("module-startup"))
        if module in VITAL:
            expect_closed_by_a_failure(rig, crossing)
            expect_if_monitored(rig, crossing.states.alarm)
        crossing.reset()
    crossing.expect_rest()
    expect_code_if_monitored(rig, [module], NONE)


@requirement("MOD-TWO-CHANNELS")
@where("crossing")
@for_each("module", *SAMPLE)
@for_each("channel")
def test_channel_cut(rig: Rig, crossing: Crossing, module: str, channel: str) -> None:
    fault = f"{module}.RS485-{channel}"
    begin(rig, crossing, module, fault, "ИВПК")
    rig.inject(fault)
    expect_failed(rig, crossing, module, *LINK_LOST)
    rig.inject(fault, present=False)
    expect_recovers(rig, crossing, module)


@requirement("MOD-TWO-CHANNELS")
@where("crossing")
@for_each("module", *ONE_OF_EACH, *OTHERS)
def test_dead_module(rig: Rig, crossing: Crossing, module: str) -> None:
    begin(rig, crossing, module, f"{module}.ОБРЫВ")
    rig.inject(f"{module}.ОБРЫВ")
    expect_failed(rig, crossing, module, SILENT)
    if module in HARMLESS:
        expect_no_code_if_monitored(rig, "module", module)


@requirement("MOD-TWO-CHANNELS")
@where("crossing")
@for_each("channel")
def test_channel_cut_at_the_controllers(rig: Rig, crossing: Crossing, channel: str) -> None:
    displays = [f"{module}.КОД" for module in rig.site.members("module")]
    begin(rig, crossing, "МВС-А1", f"RS485-{channel}.ОБРЫВ")
    rig.inject(f"RS485-{channel}.ОБРЫВ")
    expect_failed(rig, crossing, "МВС-А1", *LINK_LOST)
    for display in filter(rig.has, displays):
        rig.expect.shown(display, *LINK_LOST)


@requirement("MOD-UVM")
@where("keeper")
@for_each("protecting", "1", "10")
def test_brief_break_in_a_lamp(rig: Rig, crossing: Crossing, protecting: str) -> None:
    """The module's error stays after the break (2.4.9).

    A road lamp cannot be used, because М interrupts its current.
    """
    module, lamp, brief = f"МВСз{protecting}", f"З{protecting}.К", "mdvb-brief-loss"
    begin(rig, crossing, module, "ЗАГРАЖДЕНИЕ", lamp, fault := f"{lamp}.ОБРЫВ")
    rig.set("ЗАГРАЖДЕНИЕ", UP)
    rig.require({lamp: UP, "КП": UP})
    broken = rig.inject(fault)
    rig.wait(midway(rig, brief))
    fixed = rig.inject(fault, present=False)
    rig.confirm(rig.between(broken, fixed), rig.shortest(brief), rig.longest(brief))
    rig.expect.shown(f"{module}.КОД", *in_either_channel(CURRENT_LOST))
    rig.expect({"КП": DOWN}, "fault-found")
    rig.expect.held({"КП": DOWN}, "fault-found")
    expect_no_code_if_monitored(rig, "module", module)
    rig.set("ЗАГРАЖДЕНИЕ", DOWN)
    crossing.expect_recovers_if_wired()


def check_wrong_strap(rig: Rig, crossing: Crossing, module: str, fault: str, *codes: str) -> None:
    begin(rig, crossing, module, f"{module}.{fault}", f"{module}.ОБРЫВ")
    restart_afterwards(rig, crossing, module)
    rig.inject(f"{module}.{fault}")
    restart(rig, module)
    expect_failed(rig, crossing, module, *codes)
    if module in HARMLESS:
        rig.inject(f"{module}.{fault}", present=False)
        restart(rig, module)
        crossing.expect_recovers_if_wired()


@requirement("MOD-ADDRESS")
@where("crossing")
@for_each("module", *ONE_OF_EACH)
def test_another_address(rig: Rig, crossing: Crossing, module: str) -> None:
    check_wrong_strap(rig, crossing, module, "АДРЕС", SILENT)


@requirement("MOD-ADDRESS")
@where("crossing")
@for_each("module", *ONE_OF_EACH)
def test_strap_on_neither_level(rig: Rig, crossing: Crossing, module: str) -> None:
    check_wrong_strap(rig, crossing, module, "ПЕРЕМЫЧКА", *bad_straps(rig, module))


@requirement("MOD-ADDRESS")
@where("crossing")
def test_each_module_is_at_its_own_address(rig: Rig, crossing: Crossing) -> None:
    """If two modules are swapped or share an address, the wrong one falls silent, or none does."""
    modules = rig.site.members("module")
    rig.need(*(f"{module}.{part}" for module in modules for part in ("КОД", "ОБРЫВ")))
    crossing.begin()
    for module in modules:
        rig.expect.not_shown(f"{module}.КОД", SILENT, during=1 * S)
        rig.inject(f"{module}.ОБРЫВ")  # and it stays off, so that none is still starting up
        rig.expect.shown(f"{module}.КОД", SILENT)
    rig.wait(rig.longest("reaction"))  # so that the trace has the crossing's reaction


@requirement("MOD-ADDRESS")
@where("crossing")
def test_each_point_is_at_its_own_address(rig: Rig, crossing: Crossing) -> None:
    """Each point's display must respond to the wheels at that same point (table Г.1)."""
    rig.need(*(f"{point}{part}" for point in rig.site.members("point") for part in ("", ".КОД")))
    crossing.begin()
    rig.wait(STANDING)  # a point that a train has just passed still shows ННН
    counted = Text("{point} counts the wheels that pass it", "{point} считает проходящие колёса")
    for track in crossing.tracks:
        train = crossing.train(EVEN, track)
        for place, point in enumerate(train.points, 1):
            before = rig.read(f"{point}.КОД")
            train.move_to(place)
            rig.wait(rig.longest("reaction"))
            rig.expect.that(counted.format(point=point), rig.read(f"{point}.КОД") != before)
        expect_no_code_if_monitored(rig, "point")


@requirement("MOD-ADDRESS")
@where("crossing")
def test_a_point_counts_with_direction(rig: Rig, crossing: Crossing) -> None:
    """The point's display returns to its old count when a train has backed out (1.2.1.5)."""
    train = crossing.train(EVEN, crossing.track_in_turn(-1))
    rig.need(display := f"{train.points[0]}.КОД")
    crossing.begin()
    rig.wait(STANDING)  # each time, for the count to take the place of ННН
    before = rig.read(display)
    train.approach()
    rig.wait(STANDING)
    rig.expect.not_shown(display, before, "ННН", NONE, during=1 * S)
    train.back_out()
    rig.wait(STANDING)
    rig.expect.shown(display, before)
