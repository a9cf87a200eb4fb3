"""Wheels at one counting point. The counters cannot tell how far from the next one it is."""

from rig import (
    KMH,
    LIGHT_ENGINE,
    TRACK_MACHINE,
    Consist,
    Direction,
    Journey,
    Mark,
    Profile,
    Rig,
    Unseen,
)
from testplans.shared.runs import TrainRun, playable
from testplans.shared.trains import RUN_UP, STEPPING_SPEED

CRAWL = 5 * KMH


def pass_point(
    rig: Rig,
    point: str,
    direction: Direction,
    consist: Consist = LIGHT_ENGINE,
    speed: float | None = None,
    unseen: Unseen | None = None,
) -> Mark:
    """Sends a train over the point. Returns when it has passed, with the mark of its last wheel."""
    line = {point: 0.0}
    journey = Journey.through(
        line, consist, direction, speed or playable(rig, line, STEPPING_SPEED)
    )
    rig.send(journey, line, {point: unseen} if unseen else {})
    return rig.wait_for_trains()


def stand_a_wheel(rig: Rig, point: str, direction: Direction, stand: int) -> None:
    """A wheel stops on the sensor, and later rolls back. Returns as the wheel stops."""
    speed, way = playable(rig, {point: 0.0}, CRAWL), RUN_UP + TRACK_MACHINE.axles[0]
    stopping = Profile(speed).stop(over=way)
    _drive(rig, point, direction, stopping.stand(stand).reverse().reach(speed, over=way))
    rig.wait(stopping.duration)


def pass_later(rig: Rig, point: str, direction: Direction, delay: int) -> Mark:
    """Two axles start for the point after the delay. Returns at once, with the first one's mark."""
    speed = playable(rig, {point: 0.0}, STEPPING_SPEED)
    profile = Profile(0).stand(delay).reach(speed, over=RUN_UP).run(TRACK_MACHINE.length)
    return _drive(rig, point, direction, profile).head_at(point)


def _drive(rig: Rig, point: str, direction: Direction, profile: Profile) -> TrainRun:
    journey = Journey(TRACK_MACHINE, -RUN_UP * direction.value, direction, profile)
    return TrainRun(rig, journey, {point: 0.0})
