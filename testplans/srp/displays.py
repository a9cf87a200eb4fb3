"""What the other displays say meanwhile (УКП 4.3.1.2, table 4; МПАБ 2.3.4.6, table 5).

Nobody is asked to go round them all: only those that the bench itself reads are looked at.
"""

from collections.abc import Iterable

from rig import Rig, S
from testplans.srp.units import Unit, units

NO_RECEPTION = "---"
GLANCE = 1 * S


def readable(rig: Rig, displays: Iterable[str]) -> list[str]:
    return [display for display in displays if rig.has(display) and not rig.by_hand(display)]


def expect_on_each(
    rig: Rig, displays: Iterable[str], *texts: str, within: str = "reaction"
) -> None:
    for display in readable(rig, displays):
        rig.expect.shown(display, *texts, within=within)


def expect_on_none(rig: Rig, displays: Iterable[str], *texts: str) -> None:
    if seen := readable(rig, displays):
        rig.expect.not_shown(seen, *texts, during=GLANCE)


def expect_no_error(rig: Rig) -> None:
    expect_on_each(rig, (unit.code for unit in units(rig)), "")


def expect_dark(rig: Rig, unit: Unit) -> None:
    expect_on_each(rig, (unit.code, unit.own, unit.far, unit.mode, unit.clock), "")


def others(rig: Rig, unit: Unit) -> list[Unit]:
    return [each for each in units(rig) if each != unit]
