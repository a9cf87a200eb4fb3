"""What a plan has in its hands: named signals, trains and time."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from drivers.clock import S
from drivers.files.names import resolve
from drivers.trace import UNKNOWN
from reports.record import Step
from reports.text import Text, seconds
from rig.bench.bench import Bench
from rig.catalogue import system_named
from rig.rules import DOWN, UP, state_text
from rig.site import Site
from rig.stops import Failed, Inconclusive, NotRun
from rig.trains.journey import Journey, Line

REACTION = 10 * S  # allowed for what the manual does not time
Levels = Mapping[str, bool]


class Rig:
    """The `rig` fixture. Times are integer nanoseconds: `3 * S`, `450 * MS`."""

    def __init__(self, bench: Bench, site: Site, longest_limit: int = 0) -> None:
        self.site = site
        self.steps: list[Step] = []
        self.on_step: Callable[[Step], None] = lambda _: None
        self.restore: Callable[[], Text] | None = None
        """Brings the equipment back to rest after the test, and says how it was left."""
        self._bench = bench
        self._terminals = system_named(site.system).rules.terminals
        self._names = [*self._terminals, *(point for line in site.lines for point in line)]
        self._patience = REACTION + longest_limit
        self._start = bench.clock.now()
        self._line_clear = self._start

    @property
    def now(self) -> int:
        """Since the test began."""
        return self._bench.clock.now() - self._start

    def has(self, *names: str) -> bool:
        """Whether the bench sees all these signals, or plays wheels at these counting points."""
        return not self._lacking(names, [*self._bench.logs, *self._bench.wheels])

    def can_drive(self, *names: str) -> bool:
        return not self._lacking(names, [*self._bench.controls, *self._bench.wheels])

    def need(self, *names: str) -> None:
        """Ends the test as `not-run` unless these are wired, with the controls as outputs."""
        worked = (name for name, signal in self._terminals.items() if signal.kind != "control")
        inputs = [name for name in worked if name in self._bench.logs]
        self._insist(names, [*inputs, *self._bench.controls, *self._bench.wheels])

    def set(self, signal: str, level: bool) -> None:
        (name,) = self._insist([signal], list(self._bench.controls))
        self.note(Text("set {state}", "установить: {state}").format(state=state_text(name, level)))
        self._bench.set(name, level)

    def press(self, *buttons: str, hold: int = 1 * S) -> None:
        """Presses the buttons together, and lets them go."""
        self._insist(buttons, list(self._bench.controls))
        for button in buttons:
            self.set(button, UP)
        self.wait(hold)
        for button in buttons:
            self.set(button, DOWN)

    def wait(self, time: int) -> None:
        self.note(Text("wait {time}", "выдержка {time}").format(time=seconds(round(time / S, 3))))
        self._bench.wait(self._bench.clock.now() + time)

    def level(self, signal: str) -> bool:
        (name,) = self._insist([signal], list(self._bench.logs))
        self._bench.catch_up()
        self._let_settle([name])
        if self._bench.logs[name].level == UNKNOWN:
            raise Inconclusive(Text(f"{name} cannot be seen", f"{name} не виден"))
        return bool(self._bench.logs[name].level)

    def wait_until(self, signal: str, level: bool, within: int | None = None) -> None:
        """The equipment must do this, or the test fails."""
        began = self._bench.clock.now()
        missed = self._await({signal: level}, within)
        if missed:
            (name,) = self._insist([signal], list(self._bench.logs))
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

    def send(self, journey: Journey, line: Line) -> None:
        """Starts a train, and returns while it runs."""
        self._insist(list(line), list(self._bench.wheels))
        template = Text(
            "send a train of {axles} axles, {direction}, at up to {speed} km/h",
            "пропустить поезд: осей — {axles}, {direction}, до {speed} км/ч",
        )
        even = journey.direction.value > 0
        self.note(
            template.format(
                axles=len(journey.consist.axles),
                direction=Text("even", "чётный") if even else Text("odd", "нечётный"),
                speed=round(journey.profile.top_speed * 3.6),
            )
        )
        now = self._bench.clock.now()
        for point, ordinate in line.items():
            self._bench.wheels[point].play(journey.zone_edges(ordinate, now))
        self._line_clear = max(self._line_clear, now + journey.profile.duration)

    def wait_for_trains(self) -> None:
        """Until every train that was sent has ended its journey."""
        if (left := self._line_clear - self._bench.clock.now()) > 0:
            self.wait(left)

    def note(self, text: Text) -> None:
        """Adds a step to the record."""
        self.steps.append(Step(time=self.now / S, text=text))
        self.on_step(self.steps[-1])

    def _await(self, levels: Levels, within: int | None) -> Text | None:
        """Returns what was still not so when the time ran out."""
        logs, within = self._bench.logs, self._patience if within is None else within
        wanted = dict(zip(self._insist(list(levels), list(logs)), levels.values(), strict=True))

        def unmet() -> Levels:
            return {name: level for name, level in wanted.items() if logs[name].level != level}

        self.note(Text("wait for {states}", "ожидать: {states}").format(states=_states(wanted)))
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
        signals, logs = self._terminals, self._bench.logs
        for name in names:
            self._bench.catch_up(logs[name].changed + signals[name].window)

    def _lacking(self, names: Sequence[str], available: list[str]) -> list[str]:
        return [name for name in (resolve(n, self._names) for n in names) if name not in available]

    def _insist(self, names: Sequence[str], available: list[str]) -> list[str]:
        if lacking := self._lacking(names, available):
            raise lacks(lacking)
        return [resolve(name, self._names) for name in names]


def lacks(names: Sequence[str]) -> NotRun:
    listed = ", ".join(names)
    return NotRun(Text(f"the bench lacks {listed}", f"на стенде нет {listed}"))


def _states(levels: Levels) -> Text:
    return Text.join(", ", (state_text(name, level) for name, level in levels.items()))
