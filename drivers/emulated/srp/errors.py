"""The errors that a unit can detect, and the latch that holds them until РИВ or a reset."""

from collections.abc import Callable, Mapping
from enum import Enum, auto

from drivers.emulated.circuit import Wire, delayed
from drivers.emulated.kit import Kit, Part

PERMITTED = "Н00"
SELF_TESTS = {
    "ОЗУ-0": "Н01", "ОЗУ-1": "Н02", "ПЗУ-1": "Н03", "ПЗУ-2": "Н04", "РСФ": "Н05", "ТАЙМЕР": "Н06",
    "SPI-ПРИЁМ": "Н12", "SPI-ОШИБКИ": "Н13", "ШИМ": "Н14", "ПРЕРЫВАНИЯ": "Н15", "АЛУ": "Н19",
}  # fmt: skip


class Cause(Enum):
    """The cause of an error. Each firmware maps the causes to its own codes."""

    POWER_ON = auto()
    POWER_DIP = auto()
    WATCHDOG = auto()
    RECORDER = auto()
    ECHO = auto()
    COUNTS_DIFFER = auto()  # between the two channels of a НСУ
    BOTH_STRAPS = auto()
    NO_STRAP = auto()

    DEPARTURE_RELAY = auto()
    TRACK_RELAY = auto()
    HEALTH_RELAY = auto()
    WORK_TRAIN_RELAY = auto()
    RESET_CONTACT = auto()
    EXIT_CONTACTS_CLOSED = auto()
    EXIT_CONTACTS_OPEN = auto()

    RESET_PULSE = auto()
    RESET_UNANSWERED = auto()
    BOTH_BUTTONS = auto()
    EXIT_WITHOUT_LEAVE = auto()
    ARRIVAL_OUT_OF_TURN = auto()
    STRAY_SHUNT = auto()  # an unexpected shunt of the post's track circuits
    WRONG_END = auto()
    NO_DEPARTURE = auto()
    NO_ROUTE = auto()
    WORK_STAFF = auto()
    BANKER_STAFF = auto()


Codes = Mapping[Cause | str, str]  # a firmware ignores a cause that has no code


class Errors(Part):
    """A unit's error latch, which holds the displayed code."""

    CODES: Codes
    GRAVE: tuple[str, ...]  # these need РИВ before a reset

    def __init__(self, kit: Kit, changed: Callable[[], object]) -> None:
        self.code = ""
        self.locked = False  # until РИВ
        self.tripped = False  # since the last reset
        self._kit, self._changed = kit, changed
        self._watched: list[tuple[Wire, Cause | str]] = []

    def watch(self, symptom: Wire, cause: Cause | str, lasting: int = 0) -> None:
        confirmed = delayed(self._kit.env, symptom, lasting)
        confirmed.on_rise(self._changed)
        self._watched.append((confirmed, cause))

    def check(self) -> None:
        """Reports every cause that is still present, so that РИВ or a reset cannot clear it."""
        for symptom, cause in self._watched:
            if symptom.level:
                self.report(cause)

    def report(self, cause: Cause | str) -> None:
        code = self.CODES.get(cause)
        if code is None:
            return
        grave = any(each in code for each in self.GRAVE)
        if grave or not self.locked:
            self.code = code
        self.locked |= grave
        self.tripped = True

    def permit(self) -> None:
        self.code, self.locked = PERMITTED, False

    def clear(self) -> None:
        self.code, self.locked, self.tripped = "", False, False
