"""The crossing's supply, and the status that it sends to the station on two pairs (4.6, 4.7)."""

from collections.abc import Sequence

from drivers.emulated.circuit import Wire, parallel, series
from drivers.emulated.kit import Kit, Part
from drivers.emulated.maps.lights import Flasher, Signals
from drivers.emulated.maps.unit import Unit


class Supply(Part):
    """The crossing's two feeders and its battery."""

    def __init__(self, kit: Kit) -> None:
        feeders = [kit.fault(f"{name}.ОБРЫВ") for name in ("ФИДЕР", "ФИДЕР-Р")]
        self.battery_low = kit.fault("АКБ.РАЗРЯД")
        self.feeder_off = self.either(*feeders)
        self.fed = ~series(*feeders, self.battery_low)

    def either(self, main: Wire, reserve: Wire) -> Wire:
        return main | reserve


class Supervision(Part):
    """The supervision circuits of sheet 23. The polarity on each pair selects one of two relays."""

    LEFT_OUT = ""  # a cause that a defect omits from the circuit of ПО

    def __init__(
        self, kit: Kit, supply: Supply, units: Sequence[Unit], flasher: Flasher, signals: Signals
    ) -> None:
        self._kit, self._supply, self._signals = kit, supply, signals
        causes = {
            "flasher": ~flasher.healthy,
            "unit": ~series(*(unit.mk for unit in units)),
            "lamp": signals.lamp_out,
            "bell": signals.bell_broken,
            "battery": supply.battery_low,
            "lamps' supply": kit.fault("ПХ.ОБРЫВ"),
            "insulation": kit.fault("ИЗОЛЯЦИЯ.НИЗКАЯ"),
        }
        watched = (wire for cause, wire in causes.items() if cause != self.LEFT_OUT)
        self.pre_failure = parallel(supply.feeder_off, *watched)

    def connect(self, is_open: Wire, white_out: Wire) -> None:
        dimmed = self._kit.control("ДСН.ВКЛ")
        self._pair("з", is_open, self.warning(dimmed, white_out))
        self._pair("к", self.no_emergency(), self.pre_failure)

    def warning(self, dimmed: Wire, white_out: Wire) -> Wire:
        return parallel(dimmed, white_out, self._supply.feeder_off)

    def no_emergency(self) -> Wire:
        return ~self._signals.signal_dark

    def _pair(self, name: str, closed: Wire, reverse: Wire) -> None:
        self._kit.relay(f"{name}ПП", series(self._supply.fed, closed, ~reverse))
        self._kit.relay(f"{name}ПО", series(self._supply.fed, closed, reverse))
