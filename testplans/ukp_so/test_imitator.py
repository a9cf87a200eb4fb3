"""The check with the hand imitator, and what the displays show of it (4.3.2, 4.3.3)."""

from rig import EVEN, ODD, Rig, commissioning, for_each, requirement
from testplans.srp.units import count_on, digits, other, unit_at
from testplans.ukp_so.procedures import FREE, OCCUPIED, UkpSection

COUNTING = "ННН"
PASSES = 3  # 4.3.2.2


@requirement("UKP-IMITATOR")
@for_each("station")
@commissioning("imitator")
def test_passes_add_up_and_cancel(rig: Rig, section: UkpSection, station: str) -> None:
    here, there = unit_at(station), unit_at(other(station))
    section.begin()
    start = count_on(rig, here.own)

    def expect_count(step: int) -> None:
        for display in (here.own, there.far):
            rig.expect.shown(display, digits(start + step), within="sensor-count-shown")
        rig.expect.shown(there.own, digits(start))

    rig.expect(OCCUPIED, since=rig.imitate(here.point, ODD))
    occupied = rig.mark()
    expect_count(1)
    for step in range(2, PASSES + 1):
        rig.imitate(here.point, ODD)
        expect_count(step)
    for step in range(PASSES - 1, 0, -1):
        rig.imitate(here.point, EVEN)
        expect_count(step)
    rig.expect.held(OCCUPIED, since=occupied)
    rig.imitate(here.point, EVEN)
    expect_count(0)
    rig.expect(FREE)


@requirement("UKP-DISPLAY")
@for_each("station")
def test_count_shows_after_a_pause(rig: Rig, section: UkpSection, station: str) -> None:
    here, there = unit_at(station), unit_at(other(station))
    section.begin()
    start = count_on(rig, here.own)
    for direction, count in ((ODD, start + 1), (EVEN, start)):
        passed = rig.imitate(here.point, direction)
        rig.expect.shown(here.own, COUNTING, since=passed)
        rig.expect.shown(there.far, COUNTING, since=passed)
        rig.expect.shown(there.own, digits(start))  # the other point is not counting
        rig.expect.shown(here.own, digits(count), within="count-pause", since=passed)
        rig.expect.shown(there.far, digits(count))


@requirement("UKP-DISPLAY")
@for_each("station")
def test_pause_runs_from_the_last_axle(rig: Rig, section: UkpSection, station: str) -> None:
    here = unit_at(station)
    section.begin()
    start = count_on(rig, here.own)
    rig.imitate(here.point, ODD)
    rig.expect.shown(here.own, COUNTING)
    rig.expect.still_shown(here.own, COUNTING, during=rig.shortest("count-pause") // 2)
    passed = rig.imitate(here.point, ODD)
    rig.expect.shown(here.own, digits(start + 2), within="count-pause", since=passed)
    rig.imitate(here.point, EVEN, axles=2)
