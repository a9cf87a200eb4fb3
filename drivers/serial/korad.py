"""Korad KA3005P, also sold as RND, Tenma and Velleman. Its messages have no line ends."""

import re
import time

from drivers.clock import MS, S
from drivers.complaints import no_answer, nonsense, wrong_instrument
from drivers.files.units import ShortTime
from drivers.serial.port import SerialInstrument, SerialSettings
from drivers.supply import SupplyInstrument

OUTPUT_BIT = 1 << 6


class KoradSettings(SerialSettings):
    pause: ShortTime = 80 * MS  # the silence that ends a command


class Korad(SupplyInstrument, SerialInstrument):
    settings_model = KoradSettings
    settings: KoradSettings

    def _connect(self, drive: bool) -> None:
        self._open_port()
        reply = self._ask("*IDN?", 1)
        while waiting := self._pause():  # the reply has no length, and ends in silence
            reply += self._port.read(waiting)
            if len(reply) > 200:
                break
        self.identity = "".join(chr(byte) for byte in reply if 32 <= byte < 127)
        if not re.search(r"3005|72-25\d\d", self.identity):
            raise wrong_instrument(self.identity, self.settings.driver)

    def _reconnect(self) -> None:
        self._disconnect()
        self._open_port()

    def _pause(self) -> int:
        time.sleep(self.settings.pause / S)
        return self._port.in_waiting

    def _send(self, command: str) -> None:
        self._pause()
        self._port.reset_input_buffer()  # ISET1? may leave a stray byte
        self._port.write(command.encode("ascii"))
        self._port.flush()

    def _ask(self, query: str, length: int) -> bytes:
        self._send(query)
        reply, _ = self._timed(lambda: self._port.read(length))
        if len(reply) < length:
            raise no_answer(self.settings.timeout)
        return reply

    def _number(self, query: str) -> float:
        reply = self._ask(query, 5).decode("latin-1")
        try:
            return float(reply)
        except ValueError:
            raise nonsense(query, reply) from None

    def _program(self, channel: int, volts: float, amps: float) -> None:
        self._send(f"ISET1:{amps:05.3f}")
        self._send(f"VSET1:{volts:05.2f}")

    def _programmed(self, channel: int) -> tuple[float, float]:
        return self._number("VSET1?"), self._number("ISET1?")

    def _output(self, channel: int, on: bool) -> None:
        self._send(f"OUT{on:d}")

    def _is_on(self, channel: int) -> bool:
        return bool(self._ask("STATUS?", 1)[0] & OUTPUT_BIT)

    def _resynchronise(self) -> None:
        self._number("VSET1?")  # a late reply must not pass for the one-byte status

    def _measure(self, channel: int) -> tuple[float, float]:
        return self._number("VOUT1?"), self._number("IOUT1?")
