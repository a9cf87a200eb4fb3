"""One module on a repair shop's bench (1.2.3, 2.4.9, Г.1)."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rig import DOWN, UP, Rig, S, Text
from testplans.apps.procedures.codes import NONE, expect_code_if_monitored
from testplans.shared.wiring import Steady

DISCHARGE = 3 * S  # with the supply off
DWELL = 1 * S  # in each state, for a neighbour to show that it is affected

_LEFT = Text(
    "idle; straps that the rig drives give address 0",
    "выходы стенда сняты; перемычки, которыми управляет стенд, задают адрес 0",
)


class SignalPath(NamedTuple):
    """A control of a module and the signals that follow it.

    The signals in `ups` take the control's level, and those in `downs` take the opposite level.
    """

    control: str
    ups: Sequence[str]
    downs: Sequence[str] = ()

    def response(self, level: bool) -> Steady:
        return dict.fromkeys(self.ups, level) | dict.fromkeys(self.downs, not level)


def _numbered(control: str, response: str, count: int) -> list[SignalPath]:
    return [SignalPath(f"{control}{n}", [f"{response}{n}"]) for n in range(1, count + 1)]


CHANGEOVERS = [SignalPath(f"МДВ-Б.КОМ{n}", [f"МДВ-Б.Ф{n}"], [f"МДВ-Б.Т{n}"]) for n in (1, 2)]
CURRENT_SENSORS = _numbered("МДВ-Б.ТОК", "МДВ-Б.ДТ", 2)
PATHS = {
    "КСК": _numbered("КСК.ВХ", "КСК.ЧТ", 16),
    "МДВ-Б": CHANGEOVERS,
    "МВИ": _numbered("МВИ.КОМ", "МВИ.ВЫХ", 16),
    "УВИР-01": _numbered("УВИР-01.КОМ", "УВИР-01.ВЫХ", 4),
}


def responses(paths: Iterable[SignalPath], level: bool) -> Steady:
    return {name: state for path in paths for name, state in path.response(level).items()}


def power_up(rig: Rig, supply: str, volts: float) -> None:
    """Switches the supply off, and then on at this voltage. Waits for the module to start."""
    rig.power(supply, None)
    rig.wait(DISCHARGE)
    rig.power(supply, volts)
    rig.wait(rig.longest("module-startup"))


class Specimen:
    """The procedures for one module on a repair shop's bench."""

    def __init__(self, rig: Rig, name: str) -> None:
        self._rig, self.name, self.paths = rig, name, PATHS[name]
        self.code, self.address, self.link = f"{name}.КОД", f"{name}.АДРЕС", f"{name}.СВЯЗЬ"
        self.straps = [f"{name}.А{strap}" for strap in rig.site.members("strap")]

    def begin(self) -> None:
        """Starts a test with the module working.

        It keeps its address if the bench cannot set one.
        """
        self.start()
        self._rig.require({self.link: UP})

    def start(self, address: int = 1, volts: float | None = None) -> None:
        """Starts the module as after fitting it (4.3.4.6), but does not check that it works."""
        rig = self._rig
        rig.need(self.link)
        rig.restore = lambda: _LEFT
        for bit, strap in enumerate(self.straps):
            if rig.can_drive(strap):
                rig.set(strap, bool(address >> bit & 1))
        if volts or rig.can_drive(self.name):
            power_up(rig, self.name, volts or rig.limit("module-in-service").low)
        if rig.can_drive(f"{self.name}.РИВ"):
            self.press_riv()

    def press_riv(self) -> None:
        self._rig.press(f"{self.name}.РИВ")

    @property
    def wired_paths(self) -> list[SignalPath]:
        """The wired paths, for a test that is not about the paths.

        It is `not-run` if there are none.
        """
        rig = self._rig
        paths = [p for p in self.paths if rig.can_drive(p.control) and rig.has(*p.response(UP))]
        return paths or self._needed(self.paths[:1])

    def switch(self, paths: Iterable[SignalPath], level: bool) -> None:
        for path in paths:
            self._rig.set(path.control, level)

    def expect_switches(self, paths: Sequence[SignalPath], level: bool) -> None:
        self.switch(paths, level)
        self._rig.expect(responses(paths, level))

    def check_each_alone(self, paths: Sequence[SignalPath], others: bool) -> None:
        """Switches each path and back again, while the other paths stay at the level `others`."""
        rig = self._rig
        self.expect_switches(self._needed(paths), others)
        for path in paths:
            began = rig.mark()
            for level in (not others, others):
                self.expect_switches([path], level)
                rig.expect.held(path.response(level), during=DWELL)
            rig.expect.held(responses(_but(paths, path), others), during=0, since=began)

    def expect_local_error(self, *digits: str) -> None:
        self._rig.expect.shown(self.code, *(f"НCE {each}" for each in digits))

    def expect_error_stays(self) -> None:
        """The error stays on the display after its cause is gone, until РИВ is pressed (2.4.9)."""
        self._rig.expect.still_shown(self.code, "НCE ??")

    def expect_riv_clears(self, path: SignalPath) -> None:
        """РИВ clears an error whose cause is gone, and the path works again."""
        self.switch([path], DOWN)
        self._rig.wait(DWELL)
        self.press_riv()
        self._rig.wait(self._rig.longest("reaction"))
        self.expect_switches([path], UP)
        self.expect_no_error()

    def expect_no_error(self) -> None:
        self._rig.expect({self.link: UP})
        if self._rig.has(self.code):
            self._rig.expect.not_shown(self.code, "НCE", "Н-??", during=DWELL)
        expect_code_if_monitored(self._rig, [self.name], NONE)

    def _needed(self, paths: Sequence[SignalPath]) -> list[SignalPath]:
        self._rig.need(*(path.control for path in paths), *responses(paths, UP))
        return list(paths)


def _but(paths: Iterable[SignalPath], one: SignalPath) -> list[SignalPath]:
    return [path for path in paths if path != one]
