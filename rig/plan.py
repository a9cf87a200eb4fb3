"""What a plan has in its hands: named signals, trains, faults, supplies, meters and time."""

from collections.abc import Callable, Iterable, Mapping

from drivers.clock import S
from drivers.ports import Quantity, Reading
from drivers.trace import UNKNOWN
from drivers.wheels import top_speed
from reports.record import Step
from reports.text import Text, number, seconds
from rig.bench.bench import Bench
from rig.bench.parts import Mounted
from rig.rules import DOWN, UP, state_text
from rig.site import Site
from rig.stops import Failed, Inconclusive
from rig.trains.dispatcher import Dispatcher
from rig.trains.journey import Journey, Line
from rig.wiring import Wiring

REACTION = 10 * S  # allowed for what the manual does not time
Levels = Mapping[str, bool]


class Rig:
    """The `rig` fixture. Times are integer nanoseconds: `3 * S`, `450 * MS`."""

    def __init__(self, bench: Bench, site: Site, longest_limit: int = 0) -> None:
        self.site = site
        self.restore: Callable[[], Text] | None = None
        """Brings the equipment back to rest after the test, and says how it was left."""
        self.steps: list[Step] = []
        self.on_step: Callable[[Step], None] = lambda _: None
        self.wiring = Wiring(bench, site)
        self.dispatcher = Dispatcher(bench)
        self.meters_used: list[Mounted] = []
        self._bench = bench
        self._patience = REACTION + longest_limit
        self._start = bench.clock.now()

    @property
    def now(self) -> int:
        """Since the test began."""
        return self._bench.clock.now() - self._start

    @property
    def feeds_equipment(self) -> bool:
        """Whether the rig switched the equipment on, and so has to start it up."""
        return bool(self._bench.supplies)

    def has(self, *names: str) -> bool:
        """Whether the bench sees all these signals, or plays wheels at these counting points."""
        return self.wiring.has(names, [*self._bench.logs, *self._bench.wheels])

    def can_drive(self, *names: str) -> bool:
        return self.wiring.has(names, [*self._bench.controls, *self._bench.wheels])

    def need(self, *names: str) -> None:
        """Ends the test as `not-run` unless these are wired, with the controls as outputs."""
        self.wiring.signals(names, self.wiring.usable)

    def set(self, signal: str, level: bool) -> None:
        (name,) = self.wiring.signals([signal], self._bench.controls)
        self._note("set {state}", "установить: {state}", state=state_text(name, level))
        self._bench.set(self._bench.controls[name], level)

    def press(self, *buttons: str, hold: int = 1 * S) -> None:
        """Presses the buttons together, and lets them go."""
        self.wiring.signals(buttons, self._bench.controls)
        for button in buttons:
            self.set(button, UP)
        self.wait(hold)
        for button in buttons:
            self.set(button, DOWN)

    def wait(self, time: int) -> None:
        self._note("wait {time}", "выдержка {time}", time=seconds(round(time / S, 3)))
        self._bench.wait(self._bench.clock.now() + time)

    def level(self, signal: str) -> bool:
        (name,) = self.wiring.signals([signal], self._bench.logs)
        self._bench.catch_up()
        self._let_settle([name])
        if self._bench.logs[name].level == UNKNOWN:
            raise Inconclusive(Text(f"{name} cannot be seen", f"{name} не виден"))
        return bool(self._bench.logs[name].level)

    def wait_until(self, signal: str, level: bool, within: int | None = None) -> None:
        """The equipment must do this, or the test fails."""
        began = self._bench.clock.now()
        if missed := self._await({signal: level}, within):
            (name,) = self.wiring.signals([signal], self._bench.logs)
            seen = self._bench.logs[name].cut(began, self._bench.clock.now())
            raise Inconclusive(missed) if UNKNOWN in seen.levels else Failed(missed)

    def require(self, levels: Levels, within: int = REACTION) -> None:
        """A precondition: without it the test cannot go on, and says nothing either way."""
        if missed := self._await(levels, within):
            template = Text(
                "the test could not go on: {missed}; check the equipment's state and the wiring",
                "проверку нельзя продолжить: {missed}; проверьте состояние аппаратуры и монтаж",
            )
            raise Inconclusive(template.format(missed=missed))

    def top_speed(self, line: Line) -> float:
        """The fastest that the bench can play a train over these points, in metres a second."""
        points = self.wiring.signals(list(line), self._bench.wheels)
        return top_speed(max(self._bench.wheels[point].port.shortest_step for point in points))

    def send(self, journey: Journey, line: Line) -> None:
        """Starts a train, and returns while it runs. `not-run` if the bench cannot play it."""
        points = self.wiring.signals(list(line), self._bench.wheels)
        self.dispatcher.send(journey, dict(zip(points, line.values(), strict=True)))
        self.note(journey.text)

    def wait_for_trains(self) -> None:
        """Until every train that was sent has ended its journey."""
        if (left := self.dispatcher.line_clear - self._bench.clock.now()) > 0:
            self.wait(left)

    def inject(self, fault: str, present: bool = True) -> None:
        """Energises the fault's relay, or lets it go. It is let go after the test in any case."""
        name = self.wiring.named(fault, self._bench.faults)
        if present:
            self._note("inject the fault {name}", "внести неисправность {name}", name=name)
        else:
            self._note("clear the fault {name}", "снять неисправность {name}", name=name)
        self._bench.set(self._bench.faults[name], present)

    def power(self, supply: str, volts: float | None) -> None:
        """None switches it off. `not-run` if that is beyond the bench's ceiling."""
        name = self.wiring.named(supply, self._bench.supplies)
        if volts is None:
            self._note("switch off {name}", "отключить {name}", name=name)
        else:
            self._note(
                "feed {name} with {v} V", "подать на {name} {v} В", name=name, v=number(volts, 0)
            )
        self._bench.check()
        self._bench.supplies[name].set(volts)

    def measure(self, point: str, quantity: Quantity) -> Reading:
        """A reading with the meter's accuracy. An overload is `inconclusive`."""
        name = self.wiring.named(point, self._bench.meters)
        reading = self._bench.measure(name, quantity)
        self.meters_used.append(self._bench.meters[name].on)
        if reading is None:
            raise Inconclusive(
                Text(f"the meter at {name} is out of range", f"прибор в точке {name} перегружен")
            )
        span = Text.join(" .. ", [number(reading.low, 0), number(reading.high, 0)])
        self._note(
            "{name}: {span} {unit}", "{name}: {span} {unit}", name=name, span=span, unit=quantity
        )
        return reading

    def read(self, display: str) -> str:
        name = self.wiring.named(display, self._bench.displays)
        with self._bench.displays[name].on.naming():
            shown = self._bench.displays[name].port.show()
        self._note("{name} shows {shown}", "{name} показывает {shown}", name=name, shown=shown)
        return shown

    def note(self, text: Text) -> None:
        """Adds a step to the record."""
        self.steps.append(Step(time=self.now / S, text=text))
        self.on_step(self.steps[-1])

    def _note(self, en: str, ru: str, **values: object) -> None:
        self.note(Text(en, ru).format(**values))

    def _await(self, levels: Levels, within: int | None) -> Text | None:
        """Returns what was still not so when the time ran out."""
        logs, within = self._bench.logs, self._patience if within is None else within
        wanted = dict(zip(self.wiring.signals(list(levels), logs), levels.values(), strict=True))

        def unmet() -> Levels:
            return {name: level for name, level in wanted.items() if logs[name].level != level}

        self._note("wait for {states}", "ожидать: {states}", states=_states(wanted))
        deadline = self._bench.clock.now() + within
        self._bench.catch_up()  # a level from before the last command proves nothing
        while self._bench.wait(deadline, lambda: not unmet()):
            self._let_settle(wanted)
            if not unmet():
                return None
        self._bench.catch_up()  # nor may a slow bench be blamed on the equipment
        template = Text("no {states} within {time}", "за {time} не дождались: {states}")
        missed = unmet()
        return template.format(states=_states(missed), time=seconds(within / S)) if missed else None

    def _let_settle(self, names: Iterable[str]) -> None:
        """A bounce is not the level that a plan waits for."""
        for name in names:
            self._bench.catch_up(
                self._bench.logs[name].changed + self.wiring.terminals[name].window
            )


def _states(levels: Levels) -> Text:
    return Text.join(", ", (state_text(name, level) for name, level in levels.items()))
