"""The front of each УВМ-01 of a crossing: its lamps, its display and its codes (2.5, table 4.1)."""

import pytest

from rig import MS, Mark, Rig, S, for_each, requirement, where
from testplans.apps.procedures import Crossing, Steady, margin
from testplans.apps.procedures.cabinet import restart, restart_afterwards
from testplans.apps.procedures.uvm import CLOCK, MODES
from testplans.shared.limits import longest, shortest

TAP = 300 * MS

contact_faults = pytest.mark.parametrize("fault", ["ЗАЛИПАНИЕ", "РАЗРЫВ"], ids=["stuck", "open"])


def lamps(unit: str, *lit: str) -> Steady:
    return {f"{unit}.{lamp}": lamp in lit for lamp in ("ПИТ", "К1", "К2", "КРАСНЫЙ")}


def tap(rig: Rig, unit: str, button: str) -> Mark:
    return rig.press(f"{unit}.{button}", hold=TAP)


def enter_menu(rig: Rig, crossing: Crossing, unit: str) -> str:
    rig.need(f"{unit}.ТАБЛО", f"{unit}.ОК", f"{unit}.ДАЛЕЕ")
    crossing.begin()
    rig.wait(longest(rig, "uvm-idle"))  # someone may have left it in a menu
    rig.expect.shown(f"{unit}.ТАБЛО", CLOCK)
    tap(rig, unit, "ОК")
    return rig.expect.shown(f"{unit}.ТАБЛО", *MODES)


@requirement("MOD-UVM")
def test_lamps_of_the_working_unit(rig: Rig, crossing: Crossing) -> None:
    rig.need(*lamps("УВМПО"), "УВМПО.ОБРЫВ")
    crossing.begin()
    rig.expect(lamps("УВМПО", "ПИТ", "К1"))
    rig.expect(lamps("УВМПО"), since=rig.inject("УВМПО.ОБРЫВ"))


@requirement("MOD-UVM")
@where("standby")
def test_lamps_of_the_standby_unit(rig: Rig, crossing: Crossing) -> None:
    rig.need(*lamps("УВМПР"), "УВМПО.ОБРЫВ")
    crossing.begin()
    rig.expect(lamps("УВМПР", "ПИТ", "К2"))
    rig.expect(lamps("УВМПР", "ПИТ", "К1"), since=rig.inject("УВМПО.ОБРЫВ"))


@requirement("MOD-UVM")
@for_each("controller")
def test_back_to_the_clock(rig: Rig, crossing: Crossing, controller: str) -> None:
    """The time runs from the last button, not from the first, 2.5.9."""
    display = f"{controller}.ТАБЛО"
    enter_menu(rig, crossing, controller)
    rig.expect.not_shown(display, CLOCK, during=shortest(rig, "uvm-idle") // 2)
    rig.expect.shown(display, CLOCK, within="uvm-idle", since=tap(rig, controller, "ДАЛЕЕ"))


@requirement("MOD-UVM")
def test_modes(rig: Rig, crossing: Crossing) -> None:
    """Either arrow may be the one that is wired, 2.5.8."""
    rig.need("УВМПО.SET")
    seen = [enter_menu(rig, crossing, "УВМПО")]
    for _ in MODES[1:]:
        tap(rig, "УВМПО", "ДАЛЕЕ")
        others = [mode for mode in MODES if mode not in " ".join(seen).split()]
        seen.append(rig.expect.shown("УВМПО.ТАБЛО", *others))
    rig.press("УВМПО.SET", hold=shortest(rig, "uvm-set-hold") + S // 2 + margin(rig))
    rig.expect.shown("УВМПО.ТАБЛО", CLOCK)


@requirement("MOD-UVM")
@for_each("unit")
def test_no_card(rig: Rig, crossing: Crossing, unit: str) -> None:
    rig.need(f"{unit}.КАРТА", f"{unit}.ОБРЫВ", f"{unit}.КОД")
    crossing.begin()
    restart_afterwards(rig, crossing, unit)
    rig.inject(f"{unit}.КАРТА")
    restart(rig, unit)
    rig.expect.shown(f"{unit}.КОД", "NO CARD")


@requirement("MOD-UVM")
@for_each("unit")
def test_lamps_of_a_faulty_unit(rig: Rig, crossing: Crossing, unit: str) -> None:
    """2.5.5 does not say whether a fault outside the unit turns them red too."""
    rig.need(f"{unit}.Н01", *lamps(unit))
    crossing.begin()
    rig.expect(lamps(unit, "ПИТ", "КРАСНЫЙ"), since=rig.inject(f"{unit}.Н01"))


def expect_not_at(rig: Rig, units: list[str], code: str) -> None:
    if displays := [f"{unit}.КОД" for unit in units if rig.has(f"{unit}.КОД")]:
        rig.expect.not_shown(displays, code)


@requirement("MOD-UVM")
@contact_faults
def test_faulty_ivpk(rig: Rig, crossing: Crossing, fault: str) -> None:
    rig.need(f"ИВПК.{fault}", "УМПС.КОД")
    crossing.begin()
    broken = rig.inject(f"ИВПК.{fault}")
    rig.expect.shown("УМПС.КОД", "Н10", within="uvm-button-fault", since=broken)
    expect_not_at(rig, rig.site.members("controller"), "Н10")


@requirement("MOD-UVM")
@for_each("unit")
@contact_faults
def test_faulty_riv(rig: Rig, crossing: Crossing, unit: str, fault: str) -> None:
    rig.need(f"{unit}.РИВ.{fault}", f"{unit}.КОД")
    crossing.begin()
    broken = rig.inject(f"{unit}.РИВ.{fault}")
    rig.expect.shown(f"{unit}.КОД", "Н11", within="uvm-button-fault", since=broken)
    rig.expect.still_shown(f"{unit}.КОД", "Н11")


@requirement("MOD-UVM")
@for_each("signal")
def test_lamp_fed_from_elsewhere(rig: Rig, crossing: Crossing, signal: str) -> None:
    number = rig.site.members("signal").index(signal) + 1
    fault = f"{signal}{2 - number % 2}Л.ПОДПИТКА"  # the first lamp and the second by turns
    rig.need(fault, "УВМПО.КОД")
    crossing.begin()
    rig.expect.shown("УВМПО.КОД", f"Н30 L0{number}", since=rig.inject(fault))
    expect_not_at(rig, ["УМПС"], "Н30")
