"""DC supplies and AC sources. Each model is a table of its commands."""

from typing import ClassVar

from drivers.clock import S
from drivers.common.units import Hertz
from drivers.scpi.base import ScpiInstrument, ScpiSettings
from drivers.supply import SupplyInstrument


class ScpiSupply(SupplyInstrument, ScpiInstrument):
    """A SCPI supply that is defined by command templates. In a template, {n} is the channel."""

    needs_remote = True
    select: ClassVar[str | None] = None
    set_volts: ClassVar[str] = "VOLT {value}"
    get_volts: ClassVar[str] = "VOLT?"
    set_amps: ClassVar[str]
    get_amps: ClassVar[str]
    set_output: ClassVar[str] = "OUTP {bit}"
    get_output: ClassVar[str] = "OUTP?"
    measure_volts: ClassVar[str] = "MEAS:VOLT?"

    def _program(self, channel: int, volts: float, amps: float) -> None:
        selecting = [self.select.format(n=channel)] if self.select else []
        self._command(
            *selecting,
            self.set_amps.format(n=channel, value=f"{amps:g}"),
            self.set_volts.format(n=channel, value=f"{volts:g}"),
        )

    def _programmed(self, channel: int) -> tuple[float, float]:
        volts, amps = (self._number(q.format(n=channel)) for q in (self.get_volts, self.get_amps))
        return volts, amps

    def _output(self, channel: int, on: bool) -> None:
        self._send(self.set_output.format(n=channel, bit=int(on), word="ON" if on else "OFF"))

    def _is_on(self, channel: int) -> bool:
        return self._boolean(self.get_output.format(n=channel))

    def _delivered(self, channel: int) -> float:
        return self._number(self.measure_volts.format(n=channel))


class RigolDp800(ScpiSupply):
    """The driver of a Rigol DP800 series DC supply."""

    model = r"DP8\d\d"
    channels = range(1, 4)
    serial_line_end = "\r\n"
    select = ":INST:NSEL {n}"
    set_volts, get_volts = ":SOUR:VOLT {value}", ":SOUR:VOLT?"
    set_amps, get_amps = ":SOUR:CURR {value}", ":SOUR:CURR?"
    set_output, get_output = ":OUTP CH{n},{word}", ":OUTP? CH{n}"
    measure_volts = ":MEAS:VOLT? CH{n}"


class KeysightE36300(ScpiSupply):
    """The driver of a Keysight E36300 series DC supply."""

    model = r"E363\d\d"
    channels = range(1, 4)
    set_volts, get_volts = "VOLT {value},(@{n})", "VOLT? (@{n})"
    set_amps, get_amps = "CURR {value},(@{n})", "CURR? (@{n})"
    set_output, get_output = "OUTP {bit},(@{n})", "OUTP? (@{n})"
    measure_volts = "MEAS:VOLT? (@{n})"


class AcSettings(ScpiSettings):
    """The bench file keys of an AC source."""

    frequency: Hertz = 50.0


class AcSource(ScpiSupply):
    """The base class of AC sources, which also set the frequency."""

    settings_model = AcSettings
    settings: AcSettings
    volts_step = 0.1

    def _program(self, channel: int, volts: float, amps: float) -> None:
        self._command(f"FREQ {self.settings.frequency:g}")
        self._expect("FREQ?", self.settings.frequency, within=0.05)
        super()._program(channel, volts, amps)


class GwInstekAps7000(AcSource):
    """The driver of a GW Instek APS-7000 series AC source."""

    model = r"APS-7\d00|APS-7050"
    needs_remote = False
    has_error_queue = False
    set_amps, get_amps = "CURR:LIM:RMS {value}", "CURR:LIM:RMS?"


class ItechIt7300(AcSource):
    """The driver of an ITECH IT7300 series AC source."""

    model = r"IT73\d\d"
    slow_to_tell = 3 * S // 2
    set_amps, get_amps = "CONF:PROT:CURR:RMS {value}", "CONF:PROT:CURR:RMS?"
    measure_volts = "MEAS:VOLT:AC?"
