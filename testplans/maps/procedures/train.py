"""Trains over four counting points, or six with the white light, and single wheels."""

from rig import KMH, TRACK_MACHINE, Direction, Journey, Mark, Profile, Rig, Unseen
from testplans.shared import trains as stepping
from testplans.shared.trains import RUN_UP, STEPPING_SPEED, Run, playable

CRAWL = 5 * KMH


class Train(stepping.Train):
    """Its `place` is the number of points that it has passed."""

    @property
    def on_the_line(self) -> bool:
        return 0 < self.place < len(self.points)

    def enter(self, unseen: Unseen | None = None) -> Mark:
        return self.move_to(len(self.points) // 2, unseen)

    def clear(self, unseen: Unseen | None = None) -> Mark:
        return self.move_to(len(self.points) // 2 + 1, unseen)

    def recede(self) -> Mark:
        """To the last section: past the white light's point, if there is one."""
        return self.move_to(len(self.points) - 1)

    def leave(self, unseen: Unseen | None = None) -> Mark:
        return self.move_to(len(self.points), unseen)

    def halt_at_next(self, stand: int, on_the_sensor: bool = False) -> Mark:
        """Over the next point, with a stop while its last axle is a metre short, or on the sensor.

        Returns as it stops, with a mark from its starting again until that axle is past.
        """
        point = self.points[self.place]
        speed = playable(self.rig, {point: 0.0}, STEPPING_SPEED)
        stopping = Profile(speed).stop(over=self.consist.axles[-1] + RUN_UP * on_the_sensor)
        profile = stopping.stand(stand).reach(speed, over=3 * RUN_UP)
        run = self._step(self.place + 1, profile=profile)
        self.rig.wait(stopping.duration)
        starting = profile.duration - stopping.duration - stand
        return Mark(run.end.earliest - starting, run.tail_at(point).latest)


def stand_a_wheel(rig: Rig, point: str, direction: Direction, stand: int) -> None:
    """It rolls onto the sensor, and later back the way that it came. Returns as it stops."""
    speed, way = playable(rig, {point: 0.0}, CRAWL), RUN_UP + TRACK_MACHINE.axles[0]
    stopping = Profile(speed).stop(over=way)
    _drive(rig, point, direction, stopping.stand(stand).reverse().reach(speed, over=way))
    rig.wait(stopping.duration)


def pass_later(rig: Rig, point: str, direction: Direction, delay: int) -> Mark:
    """Two axles start for the point after the delay. Returns at once, with the first one's mark."""
    speed = playable(rig, {point: 0.0}, STEPPING_SPEED)
    profile = Profile(0).stand(delay).reach(speed, over=RUN_UP).run(TRACK_MACHINE.length)
    return _drive(rig, point, direction, profile).head_at(point)


def _drive(rig: Rig, point: str, direction: Direction, profile: Profile) -> Run:
    journey = Journey(TRACK_MACHINE, -RUN_UP * direction.value, direction, profile)
    return Run(rig, journey, {point: 0.0})
