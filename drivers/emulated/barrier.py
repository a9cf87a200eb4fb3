"""A barrier: it falls when its clutch lets go, and its motor lifts it."""

from simpy import Environment

from drivers.emulated.circuit import Timer, Wire


class Barrier:
    def __init__(self, env: Environment, travel: int) -> None:
        self.clutch, self.motor = Wire(True), Wire()
        self.upright, self.level = Wire(True), Wire()
        self._env, self._travel = env, travel
        self._lowered = 0  # in time of travel from upright
        self._direction = 0
        self._since = 0
        self._arrival = Timer(env)
        self.clutch.on_change(self._move)
        self.motor.on_change(self._move)

    def _move(self) -> None:
        now = int(self._env.now)
        self._lowered += self._direction * (now - self._since)
        self._since = now
        wanted = 1 if not self.clutch else -1 if self.motor else 0
        to_go = {1: self._travel - self._lowered, -1: self._lowered, 0: 0}[wanted]
        self._direction = wanted if to_go else 0
        if to_go:
            self._arrival.start(to_go, self._move)
        else:
            self._arrival.stop()
        self.upright.set(self._lowered == 0 and not self._direction)
        self.level.set(self._lowered == self._travel and not self._direction)
