"""A CAN bus, and the SDO requests of one node on it."""

import logging
import queue
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import can
import canopen

from drivers.addresses import serial_addresses
from drivers.clock import S
from drivers.errors import InputError, RigError
from drivers.instrument_errors import Absent, foreign_reply, no_answer, no_connection
from drivers.worker import Worker

for _library in ("can", "canopen"):  # they log the errors that we also raise
    logging.getLogger(_library).addHandler(logging.NullHandler())

# These interfaces stamp a frame in the adapter or the kernel. Others stamp it when Python reads it.
_STAMPING = {"socketcan", "pcan", "kvaser", "gs_usb", "virtual", "udp_multicast"}
_ECHOING = {"gs_usb", "udp_multicast"}  # these interfaces echo our own frames
# canopen would take a 29-bit frame for the 11-bit one of the same number.
_STANDARD_FRAMES: list[Any] = [{"can_id": 0, "can_mask": 0, "extended": False}]
_NO_OBJECT, _NO_SUB_INDEX = 0x0602_0000, 0x0609_0011  # SDO abort codes


def split_url(url: str) -> tuple[str, str]:
    interface, _, channel = url.partition("://")
    if interface not in can.VALID_INTERFACES or not channel:
        forms = "socketcan://can0, pcan://PCAN_USBBUS1, slcan:///dev/ttyACM0"
        raise InputError(
            f"{url!r} should be a python-can interface and channel: {forms}",
            f"{url!r}: нужны интерфейс и канал python-can: {forms}",
        )
    return interface, channel


class Bus:
    """One CAN adapter, shared by all the nodes on its bus."""

    def __init__(self, url: str, bitrate: int, timeout: int) -> None:
        self.interface, self.channel = split_url(url)
        self.bitrate = bitrate
        self.stamps = self.interface in _STAMPING
        self.echoes = self.interface in _ECHOING
        self.worker = Worker()
        self._timeout = timeout
        self._failed = False
        self._network = canopen.Network()
        self._network.NOTIFIER_CYCLE = 0.1

    @property
    def addresses(self) -> set[str]:
        if self.interface == "slcan":
            return serial_addresses(self.channel.partition("@")[0])
        return {f"can {self.interface} {self.channel}"}

    def connect(self) -> None:
        if self._network.bus is None:
            try:
                self._network.bus = self._adapter()
            except (can.CanError, OSError, ValueError):
                raise no_connection() from None
            self._network.connect()

    def _adapter(self) -> can.BusABC:
        channel = int(self.channel) if self.channel.isdecimal() else self.channel  # for gs_usb
        options: dict[str, Any] = {"bitrate": self.bitrate, "can_filters": _STANDARD_FRAMES}
        if self.interface == "slcan":
            options["timeout"] = self._network.NOTIFIER_CYCLE  # or it wakes every millisecond
            if self.channel.startswith("/dev/pts/"):  # no adapter is there to restart
                options["sleep_after_open"] = 0
        return can.Bus(channel, self.interface, ignore_config=True, **options)

    def disconnect(self) -> None:
        with suppress(Exception):  # it re-raises the listener's error, which was already reported
            self._network.disconnect()
        self._network.bus = None

    def revive(self) -> None:
        """Reopens a failed adapter, which empties its queues and starts a new listener."""
        notifier = self._network.notifier
        if self._failed or notifier is None or notifier.exception:
            self._failed = False
            self.disconnect()
            self.connect()

    def listen(self, cob_id: int, callback: Callable[[bytes, float], None]) -> None:
        self._network.subscribe(cob_id, lambda _, data, stamp: callback(bytes(data), stamp))

    def send(self, cob_id: int, data: bytes) -> None:
        self.guarded(lambda: self._network.send_message(cob_id, data))

    def sdo(self, node: int) -> "Sdo":
        client = self._network.add_node(node, canopen.ObjectDictionary()).sdo
        client.RESPONSE_TIMEOUT = self._timeout / S
        return Sdo(self, client)

    def guarded(self, request: Callable[[], Any]) -> Any:
        try:
            return request()
        except canopen.SdoCommunicationError as error:
            silence = isinstance(error.__context__, queue.Empty)
            raise no_answer(self._timeout) if silence else foreign_reply() from None
        except (can.CanError, OSError) as error:  # a full transmit queue, or a dead listener
            self._failed = True
            raise RigError(
                f"the CAN adapter failed: {error}", f"сбой адаптера CAN: {error}"
            ) from None


class Sdo:
    """An SDO client that reads and writes the objects of one node."""

    def __init__(self, bus: Bus, client: Any) -> None:
        self._bus, self._client = bus, client

    def read(self, index: int, sub: int = 0) -> bytes:
        return bytes(self._ask(index, sub, lambda: self._client.upload(index, sub)))

    def number(self, index: int, sub: int, size: int) -> int:
        if len(data := self.read(index, sub)) < size:  # an empty reply would read as "off"
            raise foreign_reply()
        return int.from_bytes(data[:size], "little")

    def write(self, index: int, sub: int, size: int, value: int) -> None:
        self._ask(
            index, sub, lambda: self._client.download(index, sub, value.to_bytes(size, "little"))
        )

    def has(self, index: int, sub: int) -> bool:
        try:
            self.read(index, sub)
        except Absent:
            return False
        return True

    def ensure(self, index: int, sub: int, size: int, value: int, optional: bool = False) -> None:
        """Writes the value if the object differs, because defaults vary between makers.

        An optional object may be missing, but must not be wrong.
        """
        if (optional and not self.has(index, sub)) or self.number(index, sub, size) == value:
            return
        self.write(index, sub, size, value)
        if self.number(index, sub, size) != value:
            raise RigError(
                f"object {index:04X}:{sub} does not keep the value {value:#x}",
                f"объект {index:04X}:{sub} не сохраняет значение {value:#x}",
            )

    def _ask(self, index: int, sub: int, request: Callable[[], Any]) -> Any:
        try:
            return self._bus.guarded(request)
        except canopen.SdoAbortedError as error:
            kind = Absent if error.code in (_NO_OBJECT, _NO_SUB_INDEX) else RigError
            raise kind(
                f"object {index:04X}:{sub} was refused ({error})",
                f"обращение к объекту {index:04X}:{sub} отклонено ({error})",
            ) from None
