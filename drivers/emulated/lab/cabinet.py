"""Wires emulated equipment to emulated instruments, and describes the result as a bench file."""

from collections.abc import Callable, Collection, Mapping
from functools import partial

from drivers.clock import S
from drivers.emulated.circuit import Wire
from drivers.emulated.equipment import Terminals, TestPoint
from drivers.emulated.lab.generators import Keysight33522
from drivers.emulated.lab.keysight import Multimeter
from drivers.emulated.lab.loop import Lab
from drivers.emulated.lab.modbus_server import HOLDING, Cell, Device
from drivers.emulated.lab.optocoupler import optocoupler
from drivers.emulated.lab.rack import Entry, Io, Rack
from drivers.emulated.lab.supplies import GwInstekAps7100, RigolDp832, ScpiSource, Source
from drivers.emulated.rail import Rail
from drivers.ports import Quantity

CHARACTERS = 12  # the length of each display
_FUNCTIONS = {
    "VOLT": Quantity.DC_VOLTS,
    "VOLT:AC": Quantity.AC_VOLTS,
    "CURR": Quantity.DC_AMPS,
    "CURR:AC": Quantity.AC_AMPS,
    "RES": Quantity.OHMS,
}


class Cabinet:
    """An emulated bench, with instruments wired to every terminal of the equipment."""

    def __init__(self, lab: Lab, terminals: Terminals, io: Io, ac: Collection[str] = ()) -> None:
        """The indications in `ac` are fed with 50 Hz, and seen through optocouplers."""
        rack = self._rack = Rack(lab, io)
        self._lab, contactor = lab, Wire()
        shown = terminals.indications
        signals = {name: rack.probe(wire) for name, wire in shown.items() if name not in ac}
        for name in filter(shown.__contains__, ac):
            signals[name] = rack.probe(optocoupler(lab.env, shown[name])) | {"ac": True}
        signals |= {name: rack.relay(wire) for name, wire in terminals.controls.items()}
        supplies = self._supplies(terminals.supplies, contactor)
        self.bench_file: Entry = {
            "instruments": rack.instruments,
            "signals": signals,
            "wheels": {name: self._wheels(zones) for name, zones in terminals.sensors.items()},
            "supplies": supplies,
            "meters": self._meters(terminals.meters),
            "displays": self._displays(terminals.displays),
            "faults": {name: rack.switch(wire) for name, wire in terminals.faults.items()},
            "contactor": rack.relay(contactor) | {"feeds": list(supplies)},
            "stop": rack.probe(Wire(True)),
        }
        lab.clock.wait(lab.clock.now() + 30 * S)  # it has been off for a while

    def _wheels(self, zones: tuple[Wire, Wire]) -> Entry:
        generator = Keysight33522(self._lab.env)
        for channel, zone in zip(generator.channels, zones, strict=True):
            channel.zone.feeds(zone)
        return self._rack.scpi("generator", "keysight-33500", generator)

    def _supplies(self, rails: Mapping[str, Rail], contactor: Wire) -> Entry:
        """Connects a supply to each rail, except a rail that needs more than they can give."""
        supplies = {}
        for name, rail in rails.items():
            source: ScpiSource = GwInstekAps7100() if rail.ac else RigolDp832()
            ceiling = min(rail.most, source.outputs[0].most)
            if rail.nominal <= ceiling:
                _connect(source.outputs[0], contactor, rail)
                driver = "gwinstek-aps7000" if rail.ac else "rigol-dp800"
                limits = {
                    "volts": f"{rail.nominal:g} V",
                    "ceiling": f"{ceiling:g} V",
                    "amps": "2 A",
                }
                supplies[name] = self._rack.scpi("supply", driver, source) | limits
        return supplies

    def _meters(self, points: Mapping[str, TestPoint]) -> Entry:
        if not points:
            return {}
        meter, routes = Multimeter(), {name: Wire() for name in points}
        meter.leads = lambda function: sum(
            point.read(_FUNCTIONS[function]) for name, point in points.items() if routes[name]
        )
        entry = self._rack.scpi("meter", "keysight-dmm", meter)
        return {name: entry | {"route": self._rack.switch(wire)} for name, wire in routes.items()}

    def _displays(self, displays: Mapping[str, Callable[[], str]]) -> Entry:
        """Exposes the displays as registers of our own design.

        The makers' protocols are private.
        """
        if not displays:
            return {}
        reader, wiring = Device(), {}
        entry, registers = self._rack.registers("displays", reader), reader.tables[HOLDING]
        for name, text in displays.items():
            wiring[name] = entry | {"address": len(registers), "characters": CHARACTERS}
            for position in range(CHARACTERS):
                registers[len(registers)] = Cell(partial(_character, text, position))
        return wiring


def _character(text: Callable[[], str], position: int) -> int:
    return ord(text()[position : position + 1] or "\0")


def _connect(source: Source, contactor: Wire, rail: Rail) -> None:
    source.feed = lambda: rail.feed(source.delivered if contactor else 0)
    source.load = lambda: rail.amps
    contactor.on_change(source.feed)
    source.feed()
