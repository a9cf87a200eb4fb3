"""Wires emulated equipment to emulated instruments, and describes the result as a bench file."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Any, Literal

from drivers.clock import S
from drivers.emulated.circuit import Rail, Wire
from drivers.emulated.equipment import Terminals
from drivers.emulated.lab.can_node import IoNode, slcan_server
from drivers.emulated.lab.generators import Keysight33522
from drivers.emulated.lab.keysight import Multimeter, SwitchUnit
from drivers.emulated.lab.loop import Lab
from drivers.emulated.lab.modbus_modules import Module, OwenMu110, OwenMv110, WbMcm8, WbMr6c
from drivers.emulated.lab.modbus_server import rtu_server, tcp_server
from drivers.emulated.lab.scpi import ScpiDevice
from drivers.emulated.lab.supplies import GwInstekAps7100, RigolDp832, ScpiSource, Source

Io = Literal["modbus-tcp", "modbus-rtu", "canopen"]
Entry = dict[str, Any]
INPUT_LAG = "2 ms"  # a poll can land in a relay's bounce


@dataclass(frozen=True)
class _Channel:
    wire: Wire
    entry: Entry


class Cabinet:
    def __init__(self, lab: Lab, terminals: Terminals, io: Io) -> None:
        self._lab = lab
        self._instruments: dict[str, Entry] = {}
        self._relays, self._inputs = self._can() if io == "canopen" else self._modbus(io)
        signals = {name: self._probe(wire) for name, wire in terminals.indications.items()}
        signals |= {name: self._relay(wire) for name, wire in terminals.controls.items()}
        contactor = Wire()
        self.bench_file: Entry = {
            "instruments": self._instruments,
            "signals": signals,
            "wheels": {name: self._wheels(zones) for name, zones in terminals.sensors.items()},
            "supplies": self._supplies(terminals, contactor),
            "meters": self._meter(terminals),
            "faults": self._faults(terminals),
            "contactor": self._relay(contactor) | {"feeds": list(terminals.supplies)},
            "stop": self._probe(Wire(True)),
        }
        lab.clock.wait(lab.clock.now() + 30 * S, lambda: False)  # it has long been switched off

    def _modbus(self, io: Io) -> tuple[Iterator[_Channel], Iterator[_Channel]]:
        units: dict[int, Module] = {}
        # A serial line is slow, so it gets the modules with most channels to a request.
        env, serial = self._lab.env, io == "modbus-rtu"
        if not serial:
            port = self._lab.on_tcp(partial(tcp_server, units))
            line: Entry = {
                "url": f"tcp://127.0.0.1:{port}",
                "poll": "1 ms",
            }  # or it takes two cores
        else:
            line = {"url": f"rtu://{self._lab.on_pty(partial(rtu_server, units))}", "baud": 115200}

        def mount(name: str, module: Module, profile: str, **more: str) -> None:
            units[len(units) + 1] = module
            entry = {"driver": "modbus", **line, "unit": len(units), "profile": profile}
            self._instruments[name] = entry | {"timeout": "3 s", **more}

        def relays() -> Iterator[_Channel]:
            for name in (f"relays{number}" for number in count(1)):
                module = OwenMu110(env) if serial else WbMr6c(env)
                mount(name, module, "owen-mu110-16r" if serial else "wb-mr6c")
                yield from _channels(module.relays, name, "coil")

        def inputs() -> Iterator[_Channel]:
            for name in (f"inputs{number}" for number in count(1)):
                module = OwenMv110(env) if serial else WbMcm8(env, debounce=0)
                mount(name, module, "owen-mv110-16dn" if serial else "wb-mcm8", input_lag=INPUT_LAG)
                yield from _channels(module.inputs, name, "input")

        return relays(), inputs()

    def _can(self) -> tuple[Iterator[_Channel], Iterator[_Channel]]:
        node = IoNode(self._lab.env, 5)
        port = self._lab.on_pty(partial(slcan_server, [node]))
        self._instruments["io"] = {
            "driver": "canopen",
            "url": f"slcan://{port}",
            "node": 5,
            "timeout": "3 s",
            "input_lag": INPUT_LAG,
        }
        return _channels(node.relays, "io", "coil"), _channels(node.inputs, "io", "input")

    def _probe(self, wire: Wire) -> Entry:
        channel = next(self._inputs)
        channel.wire.set(wire.level)
        wire.feeds(channel.wire)
        return channel.entry

    def _relay(self, wire: Wire) -> Entry:
        channel = next(self._relays)
        channel.wire.feeds(wire)
        return channel.entry

    def _scpi(self, kind: str, driver: str, device: ScpiDevice) -> Entry:
        name = f"{kind}{sum(name.startswith(kind) for name in self._instruments) + 1}"
        url = f"TCPIP::127.0.0.1::{self._lab.on_tcp(device.serve)}::SOCKET"
        self._instruments[name] = {"driver": driver, "url": url}
        return {"instrument": name}

    def _wheels(self, zones: tuple[Wire, Wire]) -> Entry:
        generator = Keysight33522(self._lab.env)
        for channel, zone in zip(generator.channels, zones, strict=True):
            channel.zone.feeds(zone)
        return self._scpi("generator", "keysight-33500", generator)

    def _supplies(self, terminals: Terminals, contactor: Wire) -> Entry:
        supplies = {}
        for name, rail in terminals.supplies.items():
            source: ScpiSource = GwInstekAps7100() if rail.ac else RigolDp832()
            _connect(source.outputs[0], contactor, rail)
            entry = self._scpi("supply", "gwinstek-aps7000" if rail.ac else "rigol-dp800", source)
            limits = {"volts": f"{rail.nominal:g} V", "ceiling": f"{rail.most:g} V", "amps": "2 A"}
            supplies[name] = entry | limits
        return supplies

    def _meter(self, terminals: Terminals) -> Entry:
        name, rail = next(iter(terminals.supplies.items()))
        meter = Multimeter()
        meter.leads = lambda function: rail.volts * (function == ("VOLT:AC" if rail.ac else "VOLT"))
        return {f"U-{name}": self._scpi("meter", "keysight-dmm", meter)}

    def _faults(self, terminals: Terminals) -> Entry:
        if not terminals.faults:
            return {}
        switch = SwitchUnit()
        entry = self._scpi("switch", "keysight-34970a", switch)
        for channel, wire in enumerate(terminals.faults.values(), 101):
            switch.relays[channel].feeds(wire)
        return {name: entry | {"coil": n} for n, name in enumerate(terminals.faults, 101)}


def _channels(wires: list[Wire], instrument: str, key: str) -> Iterator[_Channel]:
    return (_Channel(wire, {"instrument": instrument, key: n}) for n, wire in enumerate(wires))


def _connect(source: Source, contactor: Wire, rail: Rail) -> None:
    source.feed = lambda: rail.feed(source.delivered if contactor else 0)
    source.load = lambda: rail.amps
    contactor.on_change(source.feed)
    source.feed()
