"""Wires and timers, of which every model is made."""

from collections.abc import Callable

from drivers.emulated.environment import ACTION, Action, Entry, Environment

_NOTHING_DUE: Entry = [0, 0, None]


class Wire:
    """A circuit that is closed (True) or open, and tells its listeners of each change.

    A large site has ten thousand, rebuilt for each test, so it uses slots and few closures.
    """

    __slots__ = ("_listeners", "level")

    def __init__(self, level: bool = False) -> None:
        self.level = level
        self._listeners: list[Action] = []

    def __bool__(self) -> bool:
        return self.level

    def __and__(self, other: "Wire") -> "Wire":
        return _Series((self, other))

    def __or__(self, other: "Wire") -> "Wire":
        return _Parallel((self, other))

    def __invert__(self) -> "Wire":
        """The back contact."""
        return _Back((self,))

    def set(self, level: bool) -> None:
        if level != self.level:
            self.level = level
            for listener in self._listeners:
                listener()

    def on_change(self, listener: Action) -> None:
        self._listeners.append(listener)

    def feeds(self, other: "Wire") -> None:
        self._listeners.append(lambda: other.set(self.level))

    def follows(self, other: "Wire") -> None:
        self.set(other.level)
        other.feeds(self)

    def on_rise(self, listener: Action) -> None:
        self._listeners.append(lambda: self.level and listener())

    def on_fall(self, listener: Action) -> None:
        self._listeners.append(lambda: self.level or listener())


class _Gate(Wire):
    __slots__ = ("_contacts",)

    def __init__(self, contacts: tuple[Wire, ...]) -> None:
        self.level, self._listeners, self._contacts = False, [], contacts
        follow = self._follow
        for contact in contacts:
            contact._listeners.append(follow)
        follow()

    def _follow(self) -> None:
        raise NotImplementedError


class _Series(_Gate):
    __slots__ = ()

    def _follow(self) -> None:
        for contact in self._contacts:
            if not contact.level:
                return self.set(False)
        return self.set(True)


class _Parallel(_Gate):
    __slots__ = ()

    def _follow(self) -> None:
        for contact in self._contacts:
            if contact.level:
                return self.set(True)
        return self.set(False)


class _Back(_Gate):
    __slots__ = ()

    def _follow(self) -> None:
        self.set(not self._contacts[0].level)


class AnyOf(_Parallel):
    """Contacts in parallel, to which more can be added."""

    __slots__ = ()

    def __init__(self) -> None:
        super().__init__(())

    def add(self, *contacts: Wire) -> None:
        self._contacts += contacts
        for contact in contacts:
            contact.on_change(self._follow)
        self._follow()


def logic(function: Action, *inputs: Wire) -> Wire:
    """A wire that follows a function of other wires."""
    output = Wire(bool(function()))

    def follow() -> None:
        output.set(bool(function()))

    for wire in inputs:
        wire._listeners.append(follow)
    return output


def series(*contacts: Wire) -> Wire:
    return _Series(contacts)


def parallel(*contacts: Wire) -> Wire:
    return _Parallel(contacts)


class Timer:
    """Runs one action after a delay, unless it is stopped or restarted."""

    __slots__ = ("_entry", "_env")

    def __init__(self, env: Environment) -> None:
        self._env, self._entry = env, _NOTHING_DUE

    @property
    def running(self) -> bool:
        return self._entry[ACTION] is not None

    def start(self, delay: int, action: Action) -> None:
        self._entry[ACTION] = None
        self._entry = self._env.schedule(delay, action)

    def stop(self) -> None:
        self._entry[ACTION] = None


class _Delayed(Wire):
    __slots__ = ("_fall", "_rise", "_timer", "_wire")

    def __init__(self, env: Environment, wire: Wire, rise: int, fall: int) -> None:
        self.level, self._listeners = wire.level, []
        self._wire, self._rise, self._fall, self._timer = wire, rise, fall, Timer(env)
        wire._listeners.append(self._follow)

    def _follow(self) -> None:
        if delay := self._rise if self._wire.level else self._fall:
            self._timer.start(delay, self._arrive)
        else:
            self._timer.stop()
            self._arrive()

    def _arrive(self) -> None:
        self.set(self._wire.level)


def delayed(env: Environment, wire: Wire, rise: int, fall: int = 0) -> Wire:
    """A wire that follows `wire` after it has been up for `rise`, or down for `fall`."""
    return _Delayed(env, wire, rise, fall)


def pulse(env: Environment, trigger: Wire, length: int) -> Wire:
    """A wire that closes for `length` at each rise of the trigger, however long that stays up."""
    output, timer = Wire(), Timer(env)
    trigger.on_rise(lambda: timer.start(length, lambda: output.set(False)))
    trigger.on_rise(lambda: output.set(True))
    return output


def flashing(env: Environment, wire: Wire, on: int, off: int) -> Wire:
    """A wire that closes and opens alternately while `wire` is closed."""
    output, timer = Wire(), Timer(env)

    def turn() -> None:
        output.set(wire.level and not output.level)
        if wire.level:
            timer.start(on if output.level else off, turn)
        else:
            timer.stop()

    wire.on_change(turn)
    turn()
    return output


def soon(env: Environment, delay: int, action: Action) -> Callable[[], None]:
    """Returns a function that schedules the action.

    Calls made before it runs share that one run.
    """
    timer = Timer(env)
    return lambda: None if timer.running else timer.start(delay, action)
