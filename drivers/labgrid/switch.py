"""The `labgrid` driver: any power or digital driver of labgrid's, as one relay or input."""

import os
from functools import partial
from typing import Any

from labgrid import Environment
from labgrid.protocol import DigitalOutputProtocol, PowerProtocol

from drivers.clock import MS, Interval
from drivers.complaints import not_followed
from drivers.digital import DigitalSettings, Relay, Sampler
from drivers.errors import InputError, RigError, Words
from drivers.files.names import unknown
from drivers.files.schema import Name
from drivers.files.units import ShortTime
from drivers.instrument import Context, Input, check_channel
from drivers.labgrid.environment import is_on_place, reading
from drivers.polling import PolledInstrument
from drivers.ports import Output
from drivers.trace import Log
from drivers.worker import Worker


class LabgridSettings(DigitalSettings):
    """`url` is an environment file."""

    name: Name  # of a driver in it
    target: Name = "main"
    poll: ShortTime = 20 * MS
    read_back: bool = True


class LabgridSwitch(PolledInstrument):
    settings_model = LabgridSettings
    settings: LabgridSettings
    output_noun = "coil"

    def __init__(self, settings: LabgridSettings, context: Context) -> None:
        # labgrid keeps its state in globals, so one thread serves all its drivers.
        super().__init__(settings, context, context.shared("labgrid", Worker))
        self._context = context
        self._path = (context.folder / settings.url).resolve()
        self.follows_place = is_on_place(self._path, settings.target, context.place)
        self._sampler = Sampler(settings.input_lag or 0, settings.blind_after)
        self._log: Log | None = None
        self._driver: Any = None
        self.output_lag = settings.output_lag or 0
        self.reads_back = settings.read_back

    @property
    def addresses(self) -> set[str]:
        place = self._context.place if self.follows_place else ""
        return {f"labgrid {place} {self._path} {self.bus_id}"}

    @property
    def bus_id(self) -> str:
        return f"{self.settings.target} {self.settings.name}"

    def watch(self, where: Input, log: Log) -> None:
        if where.table or where.bit is not None:
            raise InputError("`table` and `bit` are for Modbus", "`table` и `bit` — для Modbus")
        self._use(where.number)
        self._log, self.pause = log, self.settings.poll
        self.assumptions = self.settings.assumptions(True, False)

    def output(self, number: int) -> Output:
        self._use(number)
        self._commanded[number] = False
        self.assumptions = self.settings.assumptions(False, True)
        return Relay(lambda level: self._do(partial(self._set, level)))

    def _use(self, number: int) -> None:
        """What a driver says of its own output is no feedback contact, and no evidence."""
        check_channel(number, [0])
        if self._log or self._commanded:
            raise InputError(
                "a labgrid driver is one coil or one input, not both",
                "драйвер labgrid — это один coil или один input, но не оба",
            )

    def _connect(self, drive: bool) -> None:
        key = "labgrid", self._path, self.settings.target
        target = self._context.shared(key, self._load_target)
        drivers = {driver.name or type(driver).__name__: driver for driver in target.drivers}
        if self.settings.name not in drivers:
            raise unknown(self.settings.name, drivers, Words("labgrid driver", "драйвер labgrid"))
        driver = drivers[self.settings.name]
        self.identity = f"labgrid {type(driver).__name__}"
        if self._commanded and not isinstance(driver, PowerProtocol | DigitalOutputProtocol):
            raise RigError(
                "it is neither a power driver nor a digital output",
                "это не драйвер питания и не дискретный выход",
            )
        if (self._log or self.reads_back) and not hasattr(driver, "get"):
            raise RigError(
                "it cannot be read; a relay needs `read_back: false` and a `feedback` contact",
                "он не читается; для реле нужны `read_back: false` и контакт `feedback`",
            )
        target.activate(driver)
        self._driver = driver

    def _load_target(self) -> Any:
        with reading(self._path):
            environment = Environment(str(self._path))
            if self.follows_place:
                environment.config.set_option("coordinator_address", os.environ["LG_COORDINATOR"])
            return environment.get_target(self.settings.target)

    def _disconnect(self) -> None:
        if self._driver:
            self._driver.target.cleanup()

    def _prepare(self) -> None:
        if self._commanded:
            self._set(False)

    def _poll(self) -> None:
        if self._log:
            level, sampled = self._timed(self._driver.get)
            self.edge_widths.append(self._sampler.record([(self._log, _level(level))], sampled))

    def _seen_until(self) -> int:
        return self._sampler.seen_until or self.clock.now()

    def _set(self, level: bool) -> Interval:
        """Some of labgrid's drivers say nothing when a write is refused."""
        asked = self.clock.now()
        self._commanded[0] = level
        self._write(level)
        if not self._soon(lambda: self._read_back().get(0, level) == level, self.settings.timeout):
            raise not_followed(self._name(0), level)
        return Interval(asked, self.clock.now() + self.output_lag)

    def _write(self, level: bool) -> None:
        if isinstance(self._driver, DigitalOutputProtocol):
            self._timed(partial(self._driver.set, level))
        else:
            self._timed(self._driver.on if level else self._driver.off)

    def _read_back(self) -> dict[int, bool]:
        readable = self._commanded and self.reads_back
        return {0: _level(self._timed(self._driver.get)[0])} if readable else {}

    def _switch_off(self, number: int) -> None:
        self._set(False)


def _level(answer: object) -> bool:
    """None, or the text "0", must not pass for a level."""
    if answer not in (False, True):
        raise RigError(f"it reads {answer!r}, not 0 or 1", f"прочитано {answer!r}, а не 0 или 1")
    return bool(answer)
