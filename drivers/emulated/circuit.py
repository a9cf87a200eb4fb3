"""Wires and timers, of which every model is made."""

from collections.abc import Callable

from simpy import Environment


class Wire:
    """A circuit that is closed (True) or open, and tells its listeners of each change."""

    def __init__(self, level: bool = False) -> None:
        self.level = level
        self._listeners: list[Callable[[], object]] = []

    def __bool__(self) -> bool:
        return self.level

    def set(self, level: bool) -> None:
        if level != self.level:
            self.level = level
            for listener in self._listeners:
                listener()

    def on_change(self, listener: Callable[[], object]) -> None:
        self._listeners.append(listener)

    def feeds(self, other: "Wire") -> None:
        self.on_change(lambda: other.set(self.level))

    def on_rise(self, listener: Callable[[], object]) -> None:
        self.on_change(lambda: self.level and listener())

    def on_fall(self, listener: Callable[[], object]) -> None:
        self.on_change(lambda: self.level or listener())


class Rail:
    """A supply terminal. The equipment behind it works from `least` volts up."""

    def __init__(self, nominal: float, least: float, most: float, watts: float, ac: bool) -> None:
        self.nominal, self.most, self.ac = nominal, most, ac
        self.volts = nominal
        self.live = Wire(True)
        self._least, self._watts = least, watts

    @property
    def amps(self) -> float:
        return self._watts / self.volts if self.live else 0.0

    def feed(self, volts: float) -> None:
        self.volts = volts
        self.live.set(volts >= self._least)


def logic(function: Callable[[], object], *inputs: Wire) -> Wire:
    """A wire that follows a function of other wires."""
    output = Wire(bool(function()))
    for wire in inputs:
        wire.on_change(lambda: output.set(bool(function())))
    return output


def series(*contacts: Wire) -> Wire:
    return logic(lambda: all(contacts), *contacts)


def parallel(*contacts: Wire) -> Wire:
    return logic(lambda: any(contacts), *contacts)


def after(env: Environment, delay: int, action: Callable[[], object]) -> None:
    env.timeout(delay).callbacks.append(lambda _: action())  # type: ignore[arg-type]


class Timer:
    """Runs one action after a delay, unless it is stopped or started anew."""

    def __init__(self, env: Environment) -> None:
        self._env = env
        self._pending: object = None

    @property
    def running(self) -> bool:
        return self._pending is not None

    def start(self, delay: int, action: Callable[[], object]) -> None:
        self._pending = ticket = object()

        def expire() -> None:
            if self._pending is ticket:
                self._pending = None
                action()

        after(self._env, delay, expire)

    def stop(self) -> None:
        self._pending = None
