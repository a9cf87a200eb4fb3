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

    def __and__(self, other: "Wire") -> "Wire":
        return series(self, other)

    def __or__(self, other: "Wire") -> "Wire":
        return parallel(self, other)

    def __invert__(self) -> "Wire":
        """The back contact."""
        return logic(lambda: not self, self)

    def set(self, level: bool) -> None:
        if level != self.level:
            self.level = level
            for listener in self._listeners:
                listener()

    def on_change(self, listener: Callable[[], object]) -> None:
        self._listeners.append(listener)

    def feeds(self, other: "Wire") -> None:
        self.on_change(lambda: other.set(self.level))

    def follows(self, other: "Wire") -> None:
        self.set(other.level)
        other.feeds(self)

    def on_rise(self, listener: Callable[[], object]) -> None:
        self.on_change(lambda: self.level and listener())

    def on_fall(self, listener: Callable[[], object]) -> None:
        self.on_change(lambda: self.level or listener())


class AnyOf(Wire):
    """Contacts in parallel, to which more can be added."""

    def __init__(self) -> None:
        super().__init__()
        self._contacts: list[Wire] = []

    def add(self, *contacts: Wire) -> None:
        self._contacts += contacts
        for contact in contacts:
            contact.on_change(self._follow)
        self._follow()

    def _follow(self) -> None:
        self.set(any(self._contacts))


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


def delayed(env: Environment, wire: Wire, rise: int, fall: int = 0) -> Wire:
    """Follows the wire once that has stayed at a level for so long."""
    output, timer = Wire(wire.level), Timer(env)

    def follow() -> None:
        timer.stop()
        if delay := rise if wire else fall:
            timer.start(delay, lambda: output.set(wire.level))
        else:
            output.set(wire.level)

    wire.on_change(follow)
    return output


def pulse(env: Environment, trigger: Wire, length: int) -> Wire:
    """Closed for a set time from each rise of the trigger, however long that stays up."""
    output, timer = Wire(), Timer(env)
    trigger.on_rise(lambda: timer.start(length, lambda: output.set(False)))
    trigger.on_rise(lambda: output.set(True))
    return output


def flashing(env: Environment, wire: Wire, on: int, off: int) -> Wire:
    """Closed and open by turns, for as long as the wire is closed."""
    output, timer = Wire(), Timer(env)

    def turn() -> None:
        output.set(wire.level and not output.level)
        if wire:
            timer.start(on if output else off, turn)
        else:
            timer.stop()

    wire.on_change(turn)
    turn()
    return output


def soon(env: Environment, delay: int, action: Callable[[], object]) -> Callable[[], None]:
    """Asks for the action. All who ask before it has run share the one run."""
    timer = Timer(env)
    return lambda: None if timer.running else timer.start(delay, action)
