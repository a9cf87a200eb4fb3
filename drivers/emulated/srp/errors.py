"""The unit's error latch and РИВ, and the codes of each firmware."""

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
    STRAY_SHUNT = auto()  # of the post's track circuits
    WRONG_END = auto()
    NO_DEPARTURE = auto()
    NO_ROUTE = auto()
    WORK_STAFF = auto()
    BANKER_STAFF = auto()


Codes = Mapping[Cause | str, str]  # a firmware makes no check that it has no code for
_COMMON: Codes = {
    **{test: f"-1- {code}" for test, code in SELF_TESTS.items()},
    Cause.POWER_ON: "Н09 L01",
    Cause.POWER_DIP: "Н09 L02",
    Cause.WATCHDOG: "Н09 L03",
    Cause.RESET_CONTACT: "Н10",
    Cause.RESET_PULSE: "Н11",
    Cause.RECORDER: "Н63",
}
_BLOCK: Codes = {
    **_COMMON,
    Cause.DEPARTURE_RELAY: "Н07",
    Cause.ARRIVAL_OUT_OF_TURN: "Н33",
    Cause.WRONG_END: "Н34",
    Cause.NO_DEPARTURE: "Н35",
    Cause.ECHO: "Н37",
}


class Errors(Part):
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
        """Neither РИВ nor a reset clears an error whose cause is still there."""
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


class UkpErrors(Errors):
    """УКП table 7, 1.5.3.7"""

    CODES: Codes = {
        **_COMMON,
        Cause.TRACK_RELAY: "Н07",
        Cause.BOTH_STRAPS: "Н16 L11",
        Cause.NO_STRAP: "Н16 L00",
    }
    GRAVE = ("Н09",)


class BlockErrors(Errors):
    """МПАБ 2.5"""

    GRAVE = ("Н01", "Н02", "Н03", "Н04", "Н05", "Н06", "Н09 L02", "Н09 L03", "Н15", "Н19")


_NPS: Codes = {
    **_BLOCK,
    Cause.TRACK_RELAY: "Н08",
    Cause.HEALTH_RELAY: "Н17",
    Cause.EXIT_WITHOUT_LEAVE: "Н32",
    Cause.NO_ROUTE: "Н39",
}


class MpabErrors(BlockErrors):
    """МПАБ table 8"""

    CODES: Codes = {**_NPS, Cause.BOTH_BUTTONS: "Н30", Cause.RESET_UNANSWERED: "Н36"}


class PostErrors(BlockErrors):
    """The same, on a line with a block post."""

    CODES: Codes = {**_NPS, Cause.STRAY_SHUNT: "Н31"}


class NsuErrors(BlockErrors):
    """МПАБ table А.2.1"""

    CODES: Codes = {
        **{cause: code for cause, code in _BLOCK.items() if cause != "ШИМ"},
        Cause.WORK_TRAIN_RELAY: "Н08",
        Cause.BOTH_BUTTONS: "Н30 L11",
        Cause.STRAY_SHUNT: "Н34",
        Cause.RESET_UNANSWERED: "Н36",
        Cause.NO_ROUTE: "Н39 L01",
        Cause.WORK_STAFF: "Н39 L02",
        Cause.BANKER_STAFF: "Н39 L03",
        Cause.EXIT_CONTACTS_OPEN: "Н44 L00",
        Cause.EXIT_CONTACTS_CLOSED: "Н44 L11",
        Cause.EXIT_WITHOUT_LEAVE: "Н44 L69",
        Cause.COUNTS_DIFFER: "Н48 L01",
    }
