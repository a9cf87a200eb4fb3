"""Putting a crossing's counters and controllers in fault, and seeing it stay closed (1.1.2.8)."""

from rig import DOWN, EVEN, FLASHING, MIN, ODD, SHORT_FLASHES, UP, Mark, Rig, Text, Unseen
from testplans.apps.procedures.codes import expect_no_code_if_monitored
from testplans.apps.procedures.crossing import Crossing
from testplans.apps.procedures.states import each
from testplans.shared.trains import AWAY, CrossingTrain
from testplans.shared.watching import sees
from testplans.shared.wiring import Steady, expect_wired, need_wired

STANDING = 1 * MIN  # no timer may open a crossing in fault, so it is watched for a long time


def sees_counters(rig: Rig) -> bool:
    """Whether the bench has the lamp СО, which only a road crossing's panel does."""
    return rig.site.has("road") and rig.has("СО")


def disable_backup(rig: Rig, track: int) -> None:
    """Occupies a block section.

    Clear sections would open the crossing and reset its counters (1.1.3.1).
    """
    if rig.site.has("automatic_block"):
        rig.note(Text("keep the track circuits from standing in", "исключить резервирование по РЦ"))
        rig.set(f"{track}РЦ-Ч", UP)


def miscount(rig: Rig, crossing: Crossing, track: int, point: int) -> None:
    """A train passes, and this point (1 to 4) misses an axle.

    Returns when the error must be visible.
    """
    direction = EVEN if track % 2 else ODD
    train = crossing.train(direction, track)
    train.move_to(train.points.index(f"ПС{track}{point}") + 1, Unseen([1]))
    train.leave()
    latest = rig.longest("reclosure-time")
    if sees_counters(rig):
        sees(rig, {"СО": FLASHING}, latest)
    else:
        rig.wait(latest)


def leave_an_axle_behind(rig: Rig, crossing: Crossing, track: int) -> None:
    """A train comes onto an approach and backs out, and the point misses one of its axles."""
    train = crossing.train(EVEN, track)
    train.approach()
    crossing.require_closed()

    def take_it_out() -> Text:
        rig.imitate(train.points[0], ODD)  # ИВПК would take it for a standing train
        return crossing.restore()

    rig.restore = take_it_out
    train.move_to(AWAY, Unseen([1]))


def fail_sensor(rig: Rig, fault: str) -> None:
    """Injects a sensor's fault, and gives the counters time to go into the protective state."""
    rig.inject(fault)
    if sees_counters(rig):
        sees(rig, {"СО": SHORT_FLASHES}, rig.longest("fault-found"))
    else:
        rig.wait(rig.longest("fault-found"))


def fix(rig: Rig, *faults: str) -> None:
    for fault in faults:
        rig.inject(fault, False)
    rig.wait(rig.longest("fault-found"))


def steady_when_closed(rig: Rig, crossing: Crossing) -> Steady:
    """The wired signals that are steady at a closed crossing, whatever its lamps do."""
    if rig.site.has("ped"):
        levels = each(rig, "ped-signal", "{}.СТОЙ", UP) | each(rig, "ped-signal", "{}.ИДИ", DOWN)
    else:
        levels = {"ОТКРЫТ": DOWN} | (crossing.states.barriers_level or {"АИО": DOWN})
    return need_wired(rig, levels)


def expect_stays_closed(
    rig: Rig, crossing: Crossing, during: int | None = None, since: Mark | None = None
) -> None:
    """The crossing stays closed, by default for as long as a reset could take."""
    time = rig.longest("reset-done") if during is None else during
    rig.expect.held(steady_when_closed(rig, crossing), time, since)
    expect_wired(rig, crossing.states.lights_on)


def expect_restored(rig: Rig, crossing: Crossing, since: Mark) -> None:
    """The counters come to rest, and the crossing opens."""
    if sees_counters(rig):
        rig.expect({"СО": UP}, "reset-done", since)
    else:
        crossing.sees(crossing.states.at_rest, rig.longest("reset-done"))
    crossing.expect_rest()
    expect_no_code_if_monitored(rig, "point")


def expect_opens_behind(rig: Rig, crossing: Crossing, train: CrossingTrain) -> None:
    """The crossing opens as the train clears the zone.

    If re-closure would interrupt the opening, the train leaves the far approach first.
    """
    in_time = rig.shortest("reclosure-time") > rig.longest("opening") + rig.longest("reaction")
    crossing.expect_open(train.clear() if in_time else train.leave())
    train.leave()


def expect_works(rig: Rig, crossing: Crossing, turn: int = 0) -> None:
    """A train closes the crossing, and the crossing opens behind it."""
    train = crossing.train(ODD if turn % 2 else EVEN, crossing.track_in_turn(turn))
    with rig.step(Text("A train passes", "Проследование поезда")):
        announced = train.announce()
        crossing.expect_lights(announced)
        crossing.expect_closed(announced)
        expect_opens_behind(rig, crossing, train)
