"""Monitors an RS-485 channel. The driver's one input is up while there is any traffic."""

import time

from pydantic import Field

from drivers.clock import MS, Interval, S
from drivers.common.units import ShortTime
from drivers.errors import InputError
from drivers.instrument import Context, Input, check_channel
from drivers.serial.port import SerialInstrument, SerialSettings
from drivers.trace import Log


class MonitorSettings(SerialSettings):
    """The bench file keys of the `line-monitor` driver."""

    quiet: ShortTime = Field(200 * MS, gt=0)  # the signal drops this long after the last byte
    input_lag: ShortTime = 20 * MS  # USB adapters hold bytes back for up to 16 ms


class LineMonitor(SerialInstrument):
    """A receive-only monitor. It keeps RTS low, because RTS enables many adapters' transmitters."""

    settings_model = MonitorSettings
    settings: MonitorSettings
    pause = 2 * MS

    def __init__(self, settings: MonitorSettings, context: Context) -> None:
        super().__init__(settings, context)
        if settings.url.lower().startswith(("socket://", "rfc2217://")):
            raise InputError(
                "a cut network cable would look like a quiet line; use a port of this host",
                "обрыв сети выглядел бы как тишина в линии; используйте порт этого компьютера",
            )
        self._log = Log()
        self._drained = 0  # every byte before this instant has been read
        self._last_byte = Interval(0, 0)
        self._active = False

    def watch(self, where: Input, log: Log) -> None:
        check_channel(where.number, [0])
        self._log = log

    def _connect(self, drive: bool) -> None:
        self._open_port(rts=False)
        self._port.timeout = 0
        self.identity = "serial line monitor"
        self._port.reset_input_buffer()
        opened = self.clock.now()
        self._drained, self._last_byte = opened, Interval(opened, opened)
        # Until a byte has come, or `quiet` has passed without one, there is no level to give.
        while self._log.changed < opened:
            time.sleep(self.pause / S)
            self._poll()

    def _poll(self) -> None:
        quiet, since = self.settings.quiet, self._drained
        data, read = self._timed(self._drain)
        self._drained = read.earliest - self.settings.input_lag
        self.edge_widths.append(read.latest - since)
        if data:
            if read.latest - self._last_byte.earliest > quiet and self._active:
                self._log.go_blind(self._last_byte.earliest + quiet)  # it may have dropped
            self._log.see(True, since, read.latest)
            self._last_byte, self._active = Interval(since, read.latest), True
        elif self._drained >= self._last_byte.latest + quiet:
            self._log.see(False, self._last_byte.earliest + quiet, self._last_byte.latest + quiet)
            self._active = False

    def _drain(self) -> bool:
        """Reads all waiting bytes.

        Some ports give one at a time, and a backlog looks like traffic.
        """
        heard = False
        while self._port.read(1 << 16):
            heard = True
        return heard

    def _seen_until(self) -> int:
        if self._active:  # the next poll may show that the signal has already dropped
            return min(self._drained, self._last_byte.earliest + self.settings.quiet)
        return self._drained
