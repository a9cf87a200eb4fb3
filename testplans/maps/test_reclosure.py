"""The crossing closes again for a train that lingers beyond it (3.3, table 3.1)."""

import pytest

from rig import DOWN, EVEN, ODD, Direction, Mark, Rig, S, for_each, requirement
from testplans.maps.procedures import CrossingTrain, MapsCrossing, TrackUnit
from testplans.maps.procedures.crossing import SUPPLY
from testplans.maps.procedures.timing import expect_moved
from testplans.shared.watching import wait_till
from testplans.shared.wiring import expect_if_wired

pytestmark = requirement("MAPS-RECLOSE")

STRAPS = SUPPLY, "ЛЗП", "КФ.СТЕНД", "КФ1", "КФ2", "КФ3", "КФ4"
LIMITS = (
    "reclosure-0000", "reclosure-1000", "reclosure-0100", "reclosure-1100", "reclosure-0010",
    "reclosure-1010", "reclosure-0110", "reclosure-1110", "reclosure-0001", "reclosure-1001",
    "reclosure-0101", "reclosure-1101", "reclosure-0011", "reclosure-1011", "reclosure-0111",
)  # fmt: skip
LEAVING = 15 * S  # enough for a train to get out of the far section


def code_of(limit: str) -> str:
    return limit.removeprefix("reclosure-")


def linger(
    crossing: MapsCrossing, unit: TrackUnit, direction: Direction
) -> tuple[CrossingTrain, Mark]:
    """A train stops beyond the open crossing.

    Returns it, and the mark at which it cleared the zone.
    """
    train = crossing.train(unit, direction)
    tail = train.clear()
    crossing.require(unit.open)
    return train, tail


@for_each("track")
def test_after_the_sites_own_time(rig: Rig, crossing: MapsCrossing, track: str) -> None:
    """With the white light, one train stops short of its point and the other goes past it later."""
    unit = crossing.unit(track)
    crossing.begin()
    for direction in EVEN, ODD:
        train, tail = linger(crossing, unit, direction)
        if direction is ODD:
            rig.wait(10 * S)
            train.recede()
        expect_moved(rig, unit.closed, tail, tail, "reclosure-time")
        expect_if_wired(rig, {**unit.white(DOWN), **crossing.road.closed})
        rig.expect.held(unit.closed, 10 * S)
        rig.expect(unit.open, since=train.leave())
    crossing.expect_clean_finish()


def test_not_behind_a_train_that_leaves_in_time(rig: Rig, crossing: MapsCrossing) -> None:
    unit = crossing.in_turn(0)
    crossing.begin()
    train, tail = linger(crossing, unit, EVEN)
    opened = rig.mark()
    wait_till(rig, tail, rig.shortest("reclosure-time") - LEAVING)
    rig.confirm(rig.between(tail, train.leave()), at_most=rig.shortest("reclosure-time"))
    rig.expect.held(unit.open, 2 * LEAVING, opened)


def test_each_train_gets_the_whole_time(rig: Rig, crossing: MapsCrossing) -> None:
    unit = crossing.in_turn(1)
    crossing.begin()
    first, _ = linger(crossing, unit, ODD)
    rig.wait(10 * S)
    first.leave()
    _, tail = linger(crossing, unit, ODD)
    expect_moved(rig, unit.closed, tail, tail, "reclosure-time")


def test_the_time_runs_from_the_tail(rig: Rig, crossing: MapsCrossing) -> None:
    """The train stops with its head in the far section, and its last axle still in the zone."""
    unit = crossing.in_turn(0)
    crossing.begin()
    train = crossing.train(unit, EVEN)
    train.enter()
    tail = train.clear_with_a_stop(2 * LEAVING)
    rig.wait_for_trains()
    crossing.require(unit.open)
    expect_moved(rig, unit.closed, tail, tail, "reclosure-time")


@pytest.mark.parametrize("limit", LIMITS, ids=code_of)
def test_each_code(rig: Rig, crossing: MapsCrossing, limit: str) -> None:
    """Both units are timed at once."""
    direction = ODD if LIMITS.index(limit) % 2 else EVEN
    crossing.begin(*STRAPS, *rig.site.members("point"))
    crossing.restrap(code_of(limit))
    crossing.reset()
    crossing.require(crossing.at_rest, "reset-done")
    tails = [linger(crossing, unit, direction)[1] for unit in crossing.units]
    for unit, tail in zip(crossing.units, tails, strict=True):
        expect_moved(rig, unit.closed, tail, tail, limit)


def test_the_code_that_the_table_lacks(rig: Rig, crossing: MapsCrossing) -> None:
    """A unit that never opens is as acceptable as one that closes again."""
    crossing.begin(*STRAPS, *rig.site.members("point"))
    crossing.restrap("1111")
    crossing.reset()
    crossing.sees(crossing.at_rest, rig.longest("reset-done"))
    tails = [crossing.train(unit).clear() for unit in crossing.units]
    rig.wait(rig.longest("reaction"))
    for unit, tail in zip(crossing.units, tails, strict=True):
        rig.expect(unit.closed, "reclosure-1111", tail)
    for unit in crossing.units:
        rig.expect.held(unit.closed)
