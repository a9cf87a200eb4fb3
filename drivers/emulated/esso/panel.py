"""The two-colour lamps of a board's front panel."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from drivers.clock import MS, S
from drivers.emulated.circuit import Wire
from drivers.emulated.kit import Kit, Part

# What a lamp shows in each half of the flashing cycle.
DARK, RED, YELLOW, GREEN = "--", "КК", "ЖЖ", "ЗЗ"
RED_FLASHES, YELLOW_FLASHES, RED_AND_GREEN = "К-", "Ж-", "КЗ"
Aspect = Sequence[str]  # lamp by lamp


class Panel(Part):
    """A board's two-colour lamps, with their flashing and their lamp test."""

    PHASE = 500 * MS
    TEST = 2 * S, 2 * S, 1 * S  # the other colours, green, dark

    def __init__(self, kit: Kit, name: str, colours: Mapping[str, str]) -> None:
        """`colours` gives each lamp's second colour. The first is always green."""
        self._others = [other * 2 for other in colours.values()]
        self._lamps = [{other: Wire(), "З": Wire()} for other in colours.values()]
        for lamp, wires in zip(colours, self._lamps, strict=True):
            for colour, wire in wires.items():
                kit.show(f"{name}.{lamp}.{colour}", wire)
        self._flashing, self._testing = kit.timer(), kit.timer()
        self._aspect: Aspect = ()
        self._half = 0

    def all(self, shown: str) -> Aspect:
        return [shown] * len(self._lamps)

    def show(self, aspect: Aspect) -> None:
        self._testing.stop()
        if aspect != self._aspect:
            self._aspect = aspect
            self._light()

    def test(self, done: Callable[[], object], step: int = 0) -> None:
        """Runs the lamp test (1.2.3.2.11.1, 1.2.3.3.3.1)."""
        self.show([self._others, self.all(GREEN), self.all(DARK)][step])
        last = step + 1 == len(self.TEST)
        self._testing.start(self.TEST[step], done if last else partial(self.test, done, step + 1))

    def _light(self) -> None:
        if all(first == second for first, second in map(tuple, self._aspect)):
            self._flashing.stop()
            self._half = 0
        elif not self._flashing.running:
            self._flashing.start(self.PHASE, self._turn)
        for wires, shown in zip(self._lamps, self._aspect, strict=True):
            for colour, wire in wires.items():
                wire.set(shown[self._half] == colour)

    def _turn(self) -> None:
        self._half ^= 1
        self._light()
