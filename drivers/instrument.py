"""What a driver is. The entry point group `railrig.drivers` names each by its class."""

from collections import deque
from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path
from typing import Any, ClassVar, Literal, TypeVar, cast

from pydantic import Field

from drivers.clock import Clock, S
from drivers.common.names import listing, resolve
from drivers.common.schema import Name, Section
from drivers.common.text import Text
from drivers.common.units import Date, ShortTime
from drivers.errors import InputError
from drivers.ports import Display, Meter, Output, Supply, WheelSource
from drivers.trace import Log

Table = Literal["coil", "discrete", "holding", "input"]
_T = TypeVar("_T")


class Settings(Section):
    """An instrument's entry in the bench file. A driver adds its own keys."""

    driver: str
    url: Name
    serial_number: Name | None = None
    calibrated_until: Date | None = None
    certificate: Name | None = None
    timeout: ShortTime = Field(1 * S, gt=0)


@dataclass(frozen=True)
class Input:
    """Where a level is read: an input's number, or a bit of a Modbus table."""

    number: int
    table: Table | None = None
    bit: int | None = None


@dataclass(frozen=True)
class Registers:
    """Where a display is read: `count` registers of text, or one that holds a code or a number."""

    address: int
    table: Table
    count: int | None
    texts: dict[int, str]


@dataclass
class Context:
    """What the instruments of one bench have in common."""

    clock: Clock
    folder: Path = Path()  # of the bench file
    place: str | None = None  # the labgrid place that the bench is
    _shared: dict[Hashable, Any] = field(default_factory=dict)

    def shared(self, key: Hashable, make: Callable[[], _T]) -> _T:
        """One object, such as a bus, for all who ask with the same key."""
        if key not in self._shared:
            self._shared[key] = make()
        return cast(_T, self._shared[key])


class Instrument:
    """A driver has `open`, `seen_until` and `make_safe`, and the ports that suit it.

    Making one, and asking it for ports, touches no hardware.
    """

    settings_model: ClassVar[type[Settings]] = Settings

    def __init__(self, settings: Settings, context: Context) -> None:
        self.settings = settings
        self.clock = context.clock
        self.identity = ""  # as it names itself, once open
        self.watchdog = False  # whether its outputs drop by themselves when the host dies
        self.reads_back = True  # if not, each of its relays needs a feedback contact
        self.follows_place = False  # whether it finds the labgrid place's hardware by itself
        self.output_lag = 0  # the longest that a contact takes to follow its command
        self.energised: list[str] = []  # the outputs that were found on when it was opened
        self.assumptions: list[Text] = []
        self.round_trips: deque[int] = deque(maxlen=5000)
        self.edge_widths: deque[int] = deque(maxlen=5000)  # that an edge would have had

    @property
    def addresses(self) -> set[str]:
        """What no other run may use meanwhile, spelt the same however the file spells it."""
        return {self.settings.url}

    @property
    def bus_id(self) -> int | str | None:
        """What tells it from the others at the same address."""
        return None

    @property
    def timing_error(self) -> int:
        """The worst so far."""
        slowest = max(self.round_trips.copy(), default=0)
        return self.output_lag + 2 * slowest + max(self.edge_widths.copy(), default=0)

    def open(self, drive: bool) -> None:
        """Connect, and log each input's first level. To `drive`, first switch everything off.

        Without `drive`, write nothing. From here on it feeds its logs by itself.
        """
        raise NotImplementedError

    def seen_until(self) -> int:
        """The instant up to which its logs are complete. Raises RigError if it is lost."""
        raise NotImplementedError

    def make_safe(self) -> None:
        """Switch off for good, in bounded time. Raises RigError unless that is confirmed."""
        raise NotImplementedError

    def audit(self) -> None:
        """Raises RigError unless its outputs are, just now, as they were commanded."""

    def close(self) -> None:
        """Let go of the connection."""

    def watch(self, where: Input, log: Log) -> None:
        raise _cannot(Text("has no inputs", "не имеет входов"))

    def output(self, number: int) -> Output:
        raise _cannot(Text("has no relay outputs", "не имеет релейных выходов"))

    def supply(self, channel: int) -> Supply:
        raise _cannot(Text("is no supply", "не является источником питания"))

    def meter(self) -> Meter:
        raise _cannot(Text("is no meter", "не является измерительным прибором"))

    def display(self, where: Registers) -> Display:
        raise _cannot(Text("has no registers", "не имеет регистров"))

    def wheels(self, zones: tuple[Log, Log], trigger: Output | None) -> WheelSource:
        raise _cannot(Text("cannot play wheels", "не может имитировать колёса"))


def _cannot(what: Text) -> InputError:
    return InputError(f"this instrument {what.en}", f"этот прибор {what.ru}")


def check_channel(number: int, channels: Collection[int]) -> None:
    if number not in channels:
        known = listing([str(channel) for channel in channels], 17)
        raise InputError(
            f"this instrument has no channel {number}; it has: {known}",
            f"у этого прибора нет канала {number}; есть: {known}",
        )


@cache
def installed_drivers() -> dict[str, EntryPoint]:
    """Finding them reads the metadata of every installed package."""
    return {point.name: point for point in entry_points(group="railrig.drivers")}


def driver_named(name: str) -> type[Instrument]:
    found = installed_drivers()
    point = found[resolve(name, found, Text("driver", "драйвер"))]
    try:
        return cast(type[Instrument], point.load())
    except (ImportError, AttributeError) as error:
        raise InputError(
            f"the driver {point.name} cannot be loaded: {error}",
            f"не удаётся загрузить драйвер {point.name}: {error}",
        ) from None
