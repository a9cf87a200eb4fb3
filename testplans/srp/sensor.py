"""Faults at a counting point (УКП tables 4 and 7; МПАБ tables 5, 8 and А.2.2)."""

from rig import DOWN, EVEN, MIN, UP, Rig
from testplans.shared.wiring import expect_not_shown_if_monitored
from testplans.srp.displays import others
from testplans.srp.section import (
    SectionProcedures,
    expect_blocked,
    expect_other_set_works_if_wired,
    expect_reset_works,
    expect_still_blocked,
    track_relays,
)
from testplans.srp.units import SrpUnit, count_on, digits

TWO_HITS = "РРР"


def fail(rig: Rig, unit: SrpUnit, fault: str, *codes: str) -> None:
    """Injects the fault and leaves it in place. The unit shows its code, and blocks the section."""
    injected = rig.inject(f"{unit.point}.{fault}")
    if fault.startswith("ОБРЫВ"):  # its code may wait to see if the loss lasts, but КП may not
        rig.expect(track_relays(rig, unit, DOWN), within="sensor-blind", since=injected)
    rig.expect.shown(unit.own, *codes)
    expect_blocked(rig, unit)
    expect_not_shown_if_monitored(rig, (each.own for each in others(rig, unit)), *codes)
    expect_other_set_works_if_wired(rig, unit)


def fix(rig: Rig, unit: SrpUnit, fault: str) -> None:
    """Removes the fault. The section stays blocked, because axles may have passed undetected."""
    rig.inject(f"{unit.point}.{fault}", False)
    expect_still_blocked(rig, unit)


def expect_no_brief_loss_code_if_monitored(rig: Rig, unit: SrpUnit) -> None:
    """A zone that was lost for minutes does not show the code of a brief loss."""
    expect_not_shown_if_monitored(rig, [unit.own], "Р20", "Р21")


def expect_code_outlives_reset(
    rig: Rig, section: SectionProcedures, unit: SrpUnit, *codes: str
) -> None:
    """The code stays after a reset while its cause lasts.

    Only the display is checked (МПАБ 1.2.9.2).
    """
    section.press_riv()
    section.press_reset()
    rig.wait(rig.longest("startup-time"))
    rig.expect.shown(unit.own, *codes)


def lose_zone_briefly(
    rig: Rig, section: SectionProcedures, unit: SrpUnit, zone: int, code: str
) -> None:
    low, high = rig.shortest("sensor-brief-loss"), rig.longest("sensor-brief-loss")
    lost = rig.inject(f"{unit.point}.ОБРЫВ{zone}")
    rig.wait((low + high) // 2)
    back = rig.inject(f"{unit.point}.ОБРЫВ{zone}", False)
    rig.confirm(rig.between(lost, back), at_least=low, at_most=high)
    _expect_held_until_reset(rig, section, unit, code)


def undercount(rig: Rig, unit: SrpUnit) -> None:
    """One of the two processors misses an axle."""
    rig.inject(f"{unit.point}.НЕДОСЧЁТ")
    rig.imitate(unit.point, EVEN)
    rig.inject(f"{unit.point}.НЕДОСЧЁТ", False)


def hit_twice(rig: Rig, unit: SrpUnit, zone: int) -> None:
    rig.cover(unit.point, f"{zone}")
    rig.expect.not_shown(unit.own, TWO_HITS, "Р0?")
    rig.cover(unit.point, f"{zone}")
    rig.expect.shown(unit.own, TWO_HITS, within="sensor-count-shown")


def check_good_axles_clear_hits(
    rig: Rig, section: SectionProcedures, unit: SrpUnit, zone: int
) -> None:
    hit_twice(rig, unit, zone)
    section.run_train(EVEN)
    rig.expect.not_shown(unit.own, TWO_HITS, "Р0?")
    rig.expect(track_relays(rig, unit, UP))
    hit_twice(rig, unit, zone)  # the old hits are forgotten, and not merely hidden
    section.run_train(EVEN)


def check_time_clears_hits(rig: Rig, section: SectionProcedures, unit: SrpUnit, zone: int) -> None:
    count = digits(count_on(rig, unit.own))
    rig.cover(unit.point, f"{zone}")
    rig.wait(2 * MIN)  # the hour runs from the second hit
    second = rig.cover(unit.point, f"{zone}")
    rig.expect.shown(unit.own, TWO_HITS, within="sensor-count-shown")
    rig.expect.shown(unit.own, count, within="sensor-hits-forgotten", since=second)
    rig.expect(track_relays(rig, unit, UP))
    hit_twice(rig, unit, zone)
    section.run_train(EVEN)


def check_third_hit(rig: Rig, section: SectionProcedures, unit: SrpUnit, zone: int) -> None:
    hit_twice(rig, unit, zone)
    rig.cover(unit.point, f"{zone}")
    _expect_held_until_reset(rig, section, unit, f"Р0{zone}")
    hit_twice(rig, unit, zone)  # a reset forgets the hits: those three, and then these two
    section.press_reset()
    rig.wait(rig.longest("reaction"))
    rig.expect.shown(unit.own, "000", within="startup-time")
    rig.expect(track_relays(rig, unit, UP), within="startup-time")


def _expect_held_until_reset(
    rig: Rig, section: SectionProcedures, unit: SrpUnit, code: str
) -> None:
    rig.expect.shown(unit.own, code, within="sensor-count-shown")
    expect_blocked(rig, unit)
    expect_still_blocked(rig, unit)
    rig.expect.shown(unit.own, code)
    expect_reset_works(rig, section, unit)
