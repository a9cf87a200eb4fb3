"""Requests to a Modbus device: one try each, with every kind of bad answer made an error."""

import logging
import socket
from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import urlsplit

from pymodbus.client import ModbusSerialClient, ModbusTcpClient
from pymodbus.exceptions import ModbusException
from pymodbus.pdu import ModbusPDU

from drivers.clock import S
from drivers.errors import InputError, RigError

# pymodbus logs what we raise; without a handler Python would print it a second time.
logging.getLogger("pymodbus").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Address:
    """tcp://HOST[:PORT] or rtu://SERIAL-PORT, with the line settings of the latter."""

    url: str
    baud: int = 9600
    parity: str = "N"
    stop_bits: int = 1

    def client(self, timeout: int) -> ModbusTcpClient | ModbusSerialClient:
        scheme, target, port = split_url(self.url)
        if scheme == "tcp":
            return ModbusTcpClient(target, port=port, timeout=timeout / S, retries=0)
        return ModbusSerialClient(
            target,
            baudrate=self.baud,
            parity=self.parity,
            stopbits=self.stop_bits,
            timeout=timeout / S,
            retries=0,
        )


def split_url(url: str) -> tuple[str, str, int]:
    scheme, _, rest = url.partition("://")
    if scheme.lower() == "rtu" and rest:
        return "rtu", rest, 0
    try:
        parts = urlsplit(url)
        if parts.scheme == "tcp" and parts.hostname and parts.path in ("", "/"):
            return "tcp", parts.hostname, 502 if parts.port is None else parts.port
    except ValueError:
        pass
    raise InputError(
        f"{url!r} is not like tcp://HOST:502, rtu:///dev/ttyUSB0 or rtu://COM3",
        f"{url!r} не похож на tcp://УЗЕЛ:502, rtu:///dev/ttyUSB0 или rtu://COM3",
    )


class Link:
    """Never retries: on RTU a late reply would be taken for the answer to the retry."""

    def __init__(self, address: Address, unit: int, timeout: int) -> None:
        self._client = address.client(timeout)
        self._unit = unit
        self._timeout = timeout

    def connect(self) -> None:
        if not self._client.connect():
            raise RigError(
                "no connection; check that it is on, and its cable and url",
                "нет соединения; проверьте питание, кабель и url",
            )
        if isinstance(self._client.socket, socket.socket):
            self._client.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def close(self) -> None:
        self._client.close()  # type: ignore[no-untyped-call]

    def read_inputs(self, block: range) -> list[bool]:
        return self._read_bits(2, self._client.read_discrete_inputs, block)

    def read_coils(self, block: range) -> list[bool]:
        return self._read_bits(1, self._client.read_coils, block)

    def write_coil(self, coil: int, level: bool) -> None:
        self._ask(5, coil, lambda: self._client.write_coil(coil, level, device_id=self._unit))

    def _read_bits(self, function: int, read: Callable[..., ModbusPDU], block: range) -> list[bool]:
        reply = self._ask(
            function, block.start, lambda: read(block.start, count=len(block), device_id=self._unit)
        )
        if len(reply.bits) != -(-len(block) // 8) * 8:
            raise _foreign_reply()
        return list(reply.bits[: len(block)])

    def _ask(self, function: int, address: int, request: Callable[[], ModbusPDU]) -> ModbusPDU:
        try:
            reply = request()
        except (ModbusException, OSError):
            wait = f"{self._timeout / S:g}"
            raise RigError(
                f"no answer from unit {self._unit} within {wait} s; "
                "check its power, cable, unit number and line settings",
                f"устройство {self._unit} не ответило за {wait} с; "
                "проверьте питание, кабель, номер устройства и настройки линии",
            ) from None
        if reply.function_code == function | 0x80:
            code = reply.exception_code
            raise RigError(
                f"function {function} at address {address} was refused (exception {code}); "
                "check the unit and channel numbers, which count from 0",
                f"функция {function} по адресу {address} отклонена (исключение {code}); "
                "проверьте номер устройства и номера каналов (счёт с 0)",
            )
        if reply.function_code != function:
            raise _foreign_reply()
        return reply


def _foreign_reply() -> RigError:
    return RigError(
        "the reply does not fit the request; is the adapter echoing, or another master on the bus?",
        "ответ не соответствует запросу; нет ли эха адаптера или второго ведущего на шине?",
    )
