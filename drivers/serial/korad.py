"""Korad KA3005P, also sold as RND, Tenma and Velleman. Its messages have no line ends."""

import re
import time

from drivers.clock import MS, S
from drivers.common.units import ShortTime
from drivers.instrument_errors import no_answer, nonsense, wrong_instrument
from drivers.serial.port import SerialInstrument, SerialSettings
from drivers.supply import SupplyInstrument

OUTPUT_BIT = 1 << 6
_LONGEST_REPLY = 200


class KoradSettings(SerialSettings):
    """The bench file keys of the Korad supply."""

    pause: ShortTime = 80 * MS  # the silence that ends a command


class Korad(SupplyInstrument, SerialInstrument):
    """The driver of a Korad KA3005P DC supply."""

    settings_model = KoradSettings
    settings: KoradSettings
    _silent_since = 0

    def _connect(self, drive: bool) -> None:
        self._open_port()
        reply = self._ask("*IDN?", 1) + self._rest()  # the reply has no fixed length
        self.identity = "".join(chr(byte) for byte in reply if 32 <= byte < 127)
        if not re.search(r"3005[A-Z]|72-25\d\d", self.identity):
            raise wrong_instrument(self.identity, self.settings.driver)

    def _reconnect(self) -> None:
        self._disconnect()
        self._open_port()

    def _rest(self) -> bytes:
        """Reads all remaining bytes until the line is silent."""
        rest = b""
        while len(rest) < _LONGEST_REPLY:
            time.sleep(max(self._silent_since + self.settings.pause - self.clock.now(), 0) / S)
            if not self._port.in_waiting:
                break
            while self._port.in_waiting and len(rest) < _LONGEST_REPLY:
                rest += self._port.read(1)
            self._silent_since = self.clock.now()
        return rest

    def _send(self, command: str) -> None:
        self._rest()  # ISET1? may leave a stray byte
        self._port.write(command.encode("ascii"))
        self._port.flush()
        self._silent_since = self.clock.now()

    def _ask(self, query: str, length: int) -> bytes:
        self._send(query)
        reply, took = self._timed(lambda: self._port.read(length))
        self._silent_since = took.latest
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
        reply = self._ask("STATUS?", 1) + self._rest()
        if len(reply) > 2:  # a late number, whose first digit would read as "off"
            raise nonsense("STATUS?", reply.decode("latin-1"))
        return bool(reply[0] & OUTPUT_BIT)

    def _resynchronise(self) -> None:
        self._number("VSET1?")  # a late status must not be mistaken for a new one

    def _delivered(self, channel: int) -> float:
        return self._number("VOUT1?")
