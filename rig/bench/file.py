"""The bench file: which instruments there are, and where each signal is wired."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivers.clock import MS, MonotonicClock, S
from drivers.errors import InputError
from drivers.files.names import resolve
from drivers.files.schema import Format, Section, located, validate
from drivers.files.units import Time
from drivers.files.yaml import YamlFile
from drivers.modbus.link import Address, Link, split_url
from drivers.modbus.module import ModbusModule, Timing
from drivers.trace import Log
from reports.text import Text
from rig import catalogue
from rig.bench.bench import Bench, Control

Channel = Annotated[int, Field(ge=0, le=0xFFFF)]


def _url(url: str) -> str:
    split_url(url)
    return url


def _driver(name: str) -> str:
    return resolve(name, ["modbus"], Text("driver", "драйвер"))


def _short(time: int) -> int:
    if time > 10 * S:
        raise InputError("should be at most 10 s", "должно быть не больше 10 с")
    return time


ShortTime = Annotated[Time, AfterValidator(_short)]


class ModbusInstrument(Section):
    driver: Annotated[str, AfterValidator(_driver)]
    url: Annotated[str, AfterValidator(_url)]
    unit: int = Field(1, ge=0, le=255)
    baud: int = Field(9600, gt=0)
    parity: Literal["N", "E", "O"] = "N"
    stop_bits: int = Field(1, ge=1, le=2)
    timeout: ShortTime = Field(1 * S, gt=0)
    poll: ShortTime = 1 * MS
    input_lag: ShortTime | None = None
    output_lag: ShortTime = 0
    blind_after: ShortTime = Timing.blind_after

    def module(self, clock: MonotonicClock) -> ModbusModule:
        address = Address(self.url, self.baud, self.parity, self.stop_bits)
        timing = Timing(self.poll, self.input_lag or 0, self.output_lag, self.blind_after)
        return ModbusModule(Link(address, self.unit, self.timeout), clock, timing)


class Wiring(Section):
    instrument: str
    coil: Channel | None = None
    input: Channel | None = None
    invert: bool = False
    idle: bool = False

    @model_validator(mode="after")
    def _one_channel(self) -> Self:
        if (self.coil is None) == (self.input is None):
            raise InputError("give either coil or input", "задайте либо coil, либо input")
        return self


class _Contents(Section):
    format: Format
    name: str | None = None
    equipment: Literal["real", "emulated"] = "real"
    out_of_service: bool = False
    instruments: dict[str, ModbusInstrument] = Field(min_length=1)
    signals: dict[str, Wiring] = Field(min_length=1)


class BenchFile:
    """Reading one checks all of it, and touches no instrument."""

    def __init__(self, path: Path) -> None:
        self.file = YamlFile(path)
        contents = validate(_Contents, self.file)
        self.name = contents.name or path.name
        self.equipment = contents.equipment
        self.out_of_service = contents.out_of_service
        self._instruments = contents.instruments
        self.signals: dict[str, Wiring] = {}
        for written, wiring in contents.signals.items():
            with located(self.file.place("signals", written)):
                self._add(resolve(written, catalogue.terminals()), wiring)

    @property
    def assumptions(self) -> list[Text]:
        watching = {w.instrument for w in self.signals.values() if w.input is not None}
        template = Text(
            "{name} states no input_lag; its inputs are taken to follow the contacts at once",
            "для {name} не задан input_lag; считается, что входы реагируют мгновенно",
        )
        return [
            template.format(name=name)
            for name, instrument in self._instruments.items()
            if name in watching and instrument.input_lag is None
        ]

    def bench(self) -> Bench:
        clock = MonotonicClock()
        bench = Bench(clock)
        for name, instrument in self._instruments.items():
            place = f"{self.file.place('instruments', name, 'url')}: {name} ({instrument.url})"
            module = bench.instruments[place] = instrument.module(clock)
            for signal, wiring in self.signals.items():
                if wiring.instrument != name:
                    continue
                log = bench.logs[signal] = Log(wiring.invert)
                if wiring.input is not None:
                    module.watch(wiring.input, log)
                elif wiring.coil is not None:
                    output = module.output(wiring.coil)
                    bench.controls[signal] = Control(output, place, wiring.invert, wiring.idle)
        return bench

    def _add(self, name: str, wiring: Wiring) -> None:
        instrument = resolve(wiring.instrument, self._instruments, Text("instrument", "прибор"))
        wiring = wiring.model_copy(update={"instrument": instrument})
        if name in self.signals:
            raise InputError(f"{name} is wired twice", f"{name} подключён дважды")
        if wiring.coil is not None and catalogue.terminals()[name].kind != "control":
            raise InputError(
                f"{name} is worked by the equipment; wire it to an input, not a coil",
                f"{name} формирует сама аппаратура; подключите его к input, а не к coil",
            )
        for other, taken in self.signals.items():
            if self._channel(taken) == self._channel(wiring):
                raise InputError(
                    f"{name} and {other} share one channel; give each its own",
                    f"{name} и {other} на одном канале; дайте каждому свой",
                )
        self.signals[name] = wiring

    def _channel(self, wiring: Wiring) -> object:
        instrument = self._instruments[wiring.instrument]
        return split_url(instrument.url), instrument.unit, wiring.coil, wiring.input
