"""Requests on a Modbus line: one try each, with every kind of bad answer made an error."""

import logging
import select
import socket
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from urllib.parse import urlsplit

from pymodbus import FramerType
from pymodbus.client import ModbusSerialClient, ModbusTcpClient
from pymodbus.exceptions import ConnectionException, ModbusException
from pymodbus.pdu import ModbusPDU

from drivers.addresses import network_addresses, serial_addresses
from drivers.clock import MS, US, S
from drivers.errors import InputError, RigError
from drivers.instrument import Table
from drivers.instrument_errors import Absent, NoAnswer, foreign_reply, no_answer, no_connection
from drivers.worker import Worker

# pymodbus logs what we raise; without a handler Python would print it a second time.
logging.getLogger("pymodbus").addHandler(logging.NullHandler())

BIT_TABLES = ("coil", "discrete")
FAST_LINE_GAP = 750 * US  # a fast line needs 1.75 ms between frames, and pymodbus leaves 1 ms
SETTLING = 100 * MS  # time for a gateway to deliver data left from the last connection
_SHORTEST_FRAME, _LONGEST_FRAME = 5, 256
_UNKNOWN_TO_IT, _GATEWAY_S_OWN = (1, 2, 3), (10, 11)  # exception codes
_FRAMERS = {"tcp": FramerType.SOCKET, "rtu+tcp": FramerType.RTU}


@dataclass(frozen=True)
class Address:
    """The parsed `url` of a Modbus line."""

    scheme: str
    target: str  # a host, or what pyserial opens
    port: int = 0

    @classmethod
    def parse(cls, url: str) -> "Address":
        scheme, _, rest = url.partition("://")
        scheme = scheme.lower()
        if scheme == "rtu" and rest:
            return cls("rtu", rest)
        try:
            parts = urlsplit(url)
            port = 502 if parts.port is None and scheme == "tcp" else parts.port
            if parts.hostname and port and parts.path in ("", "/"):
                if scheme in _FRAMERS:
                    return cls(scheme, parts.hostname, port)
                if scheme == "socket":  # the same bytes; pyserial would read them one by one
                    return cls("rtu+tcp", parts.hostname, port)
                if scheme == "rfc2217":
                    return cls("rtu", f"{scheme}://{rest}")
        except ValueError:
            pass
        forms = "tcp://HOST:502, rtu:///dev/ttyUSB0, rtu://COM3, rtu+tcp://HOST:PORT, "
        forms += "socket://HOST:PORT, rfc2217://HOST:PORT"
        raise InputError(f"{url!r} is none of: {forms}", f"{url!r} не подходит под: {forms}")

    @property
    def spellings(self) -> set[str]:
        if self.scheme == "rtu":
            return serial_addresses(self.target)
        return network_addresses(self.target, self.port)


@dataclass(frozen=True)
class LineSettings:
    """The serial settings and the timeout, which all units on a line share."""

    baud: int
    parity: str
    stop_bits: int
    timeout: int


class Refused(RigError):
    """The unit answered, but is busy or broken."""


class ModbusLink:
    """A connection to a Modbus line.

    It never retries, because on RTU a late reply would be mistaken for the answer to the retry.
    """

    def __init__(self, address: Address, line: LineSettings) -> None:
        self.line = line
        self.worker = Worker()
        self._address = address
        self._client = _client(address, line)
        self._answered: int | None = None  # the unit, if the last request got its reply

    def connect(self) -> None:
        if self._client.socket:
            return
        if self._address.target.startswith("rfc2217://"):
            self._open_rfc2217()
        if not self._client.connect():
            raise no_connection()
        if isinstance(self._client.socket, socket.socket):
            self._client.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._answered = None
        if self._address.scheme != "tcp":
            time.sleep(SETTLING / S)

    def _open_rfc2217(self) -> None:
        """Opens the port directly. pymodbus would set a write timeout, which pyserial refuses."""
        import serial  # it loads the system's serial modules, which TCP does not need

        line = self.line
        try:
            self._client.socket = serial.serial_for_url(
                self._address.target,
                line.baud,
                parity=line.parity,
                stopbits=line.stop_bits,
                timeout=line.timeout / S,
            )
        except (OSError, ValueError):
            raise no_connection() from None

    def close(self) -> None:
        self._client.close()  # type: ignore[no-untyped-call]

    def read(self, unit: int, table: Table, block: range) -> list[int]:
        function, read = {
            "coil": (1, self._client.read_coils),
            "discrete": (2, self._client.read_discrete_inputs),
            "holding": (3, self._client.read_holding_registers),
            "input": (4, self._client.read_input_registers),
        }[table]
        request = partial(read, block.start, count=len(block), device_id=unit)
        reply = self._ask(unit, function, block.start, request)
        values = reply.bits if table in BIT_TABLES else reply.registers
        if len(values) != (-(-len(block) // 8) * 8 if table in BIT_TABLES else len(block)):
            raise foreign_reply()
        return [int(value) for value in values[: len(block)]]

    def write(self, unit: int, table: Table, address: int, value: int, block: bool = False) -> None:
        """`block` writes a register with function 16, for modules that lack function 6."""
        client = self._client
        if table == "coil":
            function, write = 5, partial(client.write_coil, address, bool(value))
        elif block:
            function, write = 16, partial(client.write_registers, address, [value])
        else:
            function, write = 6, partial(client.write_register, address, value)
        if self._ask(unit, function, address, partial(write, device_id=unit)).address != address:
            raise foreign_reply()

    def _ask(
        self, unit: int, function: int, address: int, request: Callable[[], ModbusPDU]
    ) -> ModbusPDU:
        if self._address.scheme == "rtu" and self.line.baud > 19200:
            time.sleep(FAST_LINE_GAP / S)
        try:
            if self._address.scheme != "tcp":
                self._clear_the_line()
            reply = request()
        except (ConnectionException, OSError):
            raise no_connection() from None
        except ModbusException:
            raise no_answer(self.line.timeout) from None
        if reply.function_code == function | 0x80:
            raise _refusal(function, address, reply.exception_code)
        if reply.function_code != function:
            raise foreign_reply()
        self._answered = unit
        return reply

    def _clear_the_line(self) -> None:
        """Discards unread bytes, because an RTU reply does not say which request it answers.

        Noise is dropped. A second reply from the last unit means that the first may be stale.
        """
        answered, self._answered, stray = self._answered, None, b""
        while len(stray) < 16 * _LONGEST_FRAME and (more := self._unread()):
            stray += more
        if len(stray) >= _SHORTEST_FRAME and answered is not None and answered in stray[:2]:
            raise foreign_reply()

    def _unread(self) -> bytes:
        line = self._client.socket
        if isinstance(line, socket.socket):
            return line.recv(_LONGEST_FRAME) if select.select([line], [], [], 0)[0] else b""
        return line.read(line.in_waiting) if line and line.in_waiting else b""


def _client(address: Address, line: LineSettings) -> ModbusTcpClient | ModbusSerialClient:
    timeout = line.timeout / S
    if framer := _FRAMERS.get(address.scheme):
        return ModbusTcpClient(
            address.target, port=address.port, framer=framer, timeout=timeout, retries=0
        )
    return ModbusSerialClient(
        address.target,
        baudrate=line.baud,
        parity=line.parity,
        stopbits=line.stop_bits,
        timeout=timeout,
        retries=0,
    )


def _refusal(function: int, address: int, code: int) -> RigError:
    if code in _GATEWAY_S_OWN:
        return NoAnswer(
            f"the gateway cannot reach the unit (exception {code}); check its power and address",
            f"шлюз не связался с устройством (исключение {code}); проверьте питание и адрес",
        )
    en = f"function {function} at address {address} was refused (exception {code})"
    ru = f"функция {function} по адресу {address} отклонена (исключение {code})"
    if code in _UNKNOWN_TO_IT:
        return Absent(
            f"{en}; check the unit, the profile and the channel numbers, which count from 0",
            f"{ru}; проверьте номер устройства, профиль и номера каналов (счёт с 0)",
        )
    return Refused(f"{en}; the unit is busy or faulty", f"{ru}; устройство занято или неисправно")
