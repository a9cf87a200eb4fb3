"""The `canopen` driver: a CiA 401 I/O module."""

import threading
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Annotated

from pydantic import AfterValidator, Field

from drivers.canopen.bus import Bus, split_url
from drivers.canopen.inputs import Frame, NodeInputs
from drivers.clock import MS, S
from drivers.common.units import ShortTime, WatchdogTime
from drivers.digital import DigitalInstrument, DigitalSettings, plain_number
from drivers.errors import InputError, RigError
from drivers.instrument import Context, Input, check_channel
from drivers.instrument_errors import Absent, NoAnswer, no_answer
from drivers.trace import Log

CHANNELS = range(64)  # as many as one PDO holds
HEARTBEAT = 100 * MS
BOOTING = 5 * S
STAMPED_POLL = 20 * MS
NMT, EMCY, TPDO1, SDO_REPLY, NODE_STATE = 0x000, 0x080, 0x180, 0x580, 0x700
START, PRE_OPERATIONAL, RESET = 0x01, 0x80, 0x81
BOOT_UP, OPERATIONAL = 0x00, 0x05
INPUTS, OUTPUTS, ERROR_MODE, ERROR_VALUE = 0x6000, 0x6200, 0x6206, 0x6207
INPUT_POLARITY, OUTPUT_POLARITY, OUTPUT_MASK = 0x6002, 0x6202, 0x6208


def _url(url: str) -> str:
    split_url(url)
    return url


class CanopenSettings(DigitalSettings):
    """The bench file keys of the `canopen` driver."""

    url: Annotated[str, AfterValidator(_url)]
    node: int = Field(ge=1, le=127)
    host: int = Field(127, ge=1, le=127)  # our own node id, for the heartbeat
    bitrate: int = Field(250_000, gt=0)
    watchdog: WatchdogTime = 3 * S
    stamp_lag: ShortTime = 1 * MS  # from a PDO being queued in the node to its time stamp


class CanopenNode(DigitalInstrument):
    """The driver of one CiA 401 I/O module."""

    settings_model = CanopenSettings
    settings: CanopenSettings
    output_noun = "output"
    pause = HEARTBEAT

    def __init__(self, settings: CanopenSettings, context: Context) -> None:
        make = partial(Bus, settings.url, settings.bitrate, settings.timeout)
        bus = self._bus = context.shared(("can", settings.url), make)
        super().__init__(settings, context, bus.worker)
        if settings.host == settings.node or settings.bitrate != bus.bitrate:
            raise InputError(
                "`host` must differ from `node`, and one bus has one bitrate",
                "`host` должен отличаться от `node`, а bitrate у шины один",
            )
        stamp_lag = settings.stamp_lag if bus.stamps else None
        self._inputs = NodeInputs(settings.input_lag or 0, settings.blind_after, stamp_lag)
        self._booted = threading.Event()
        self._started = self._operational = False
        self._alarm: RigError | None = None
        self._heard = self._beaten = 0
        bus.listen(SDO_REPLY + settings.node, lambda _, stamp: self._queue(None, stamp))
        bus.listen(TPDO1 + settings.node, self._on_pdo)
        bus.listen(NODE_STATE + settings.node, self._on_state)
        bus.listen(EMCY + settings.node, self._on_emergency)
        if not bus.echoes:
            bus.listen(NODE_STATE + settings.host, self._on_namesake)
        # The SDO client subscribes last, so a reply is queued before it is used.
        self._sdo = bus.sdo(settings.node)

    @property
    def addresses(self) -> set[str]:
        return self._bus.addresses

    @property
    def bus_id(self) -> int:
        return self.settings.node

    def _add_input(self, where: Input, log: Log) -> None:
        check_channel(plain_number(where), CHANNELS)
        self._inputs.watch(where.number, log)

    def _add_output(self, number: int) -> None:
        check_channel(number, CHANNELS)

    @property
    def _output_groups(self) -> list[int]:
        return sorted({number // 8 for number in self._commanded})

    def _queue(self, data: bytes | None, stamp: float) -> None:
        if self._inputs.groups:
            self._inputs.frames.append(Frame(data, stamp, self.clock.now()))

    def _on_pdo(self, data: bytes, stamp: float) -> None:
        if self._operational:  # before that, the PDO does not have our mapping
            self._queue(data, stamp)
            self._worker.wake()

    def _on_state(self, data: bytes, _: float) -> None:
        self._heard, state = self.clock.now(), data[0] & 0x7F
        if state == BOOT_UP:
            self._booted.set()
        if self._operational and state != OPERATIONAL:
            self._alarm = RigError(
                f"the node left its operational state (now {state:#04x})",
                f"узел вышел из рабочего состояния (сейчас {state:#04x})",
            )
        self._operational = self._operational or (self._started and state == OPERATIONAL)

    def _on_emergency(self, data: bytes, _: float) -> None:
        if (code := int.from_bytes(data[:2], "little")) and self._operational:
            self._alarm = RigError(f"emergency {code:#06x}", f"аварийное сообщение {code:#06x}")

    def _on_namesake(self, *_: object) -> None:
        """Another node has our id. Its heartbeat would keep the outputs on after ours stopped."""
        host = self.settings.host
        self._alarm = RigError(
            f"another node on the bus has the id {host}; choose a free one as `host`",
            f"у другого узла на шине тоже номер {host}; задайте свободный в `host`",
        )

    def _connect(self, drive: bool) -> None:
        self._bus.connect()
        try:
            kind = self._sdo.number(0x1000, 0, 4)
        except NoAnswer:
            if not drive:
                raise
            self._reconnect()  # a killed run may have left it stopped
            kind = self._sdo.number(0x1000, 0, 4)
        if kind & 0xFFFF != 401:
            raise RigError(
                f"it is no CiA 401 module: its device type is {kind:#x}",
                f"это не модуль CiA 401: тип устройства {kind:#x}",
            )
        self.identity = f"CiA 401, node {self.settings.node}"
        with suppress(Absent):
            self.identity += ", " + self._sdo.read(0x1008).decode("ascii", "replace").strip("\0 ")
        self.watchdog = all(self._sdo.has(index, 1) for index in (ERROR_MODE, ERROR_VALUE, 0x1016))
        if not drive:
            self._check_polarity()

    def _check_polarity(self) -> None:
        """Refuses inverted channels. A run clears them, but a read-only user would misread them."""
        used = [(INPUT_POLARITY, group + 1) for group in self._inputs.groups]
        used += [(OUTPUT_POLARITY, group + 1) for group in self._output_groups]
        for index, sub in used:
            with suppress(Absent):
                if self._sdo.number(index, sub, 1):
                    raise RigError(
                        f"object {index:04X}:{sub} inverts its channels; set it to 0",
                        f"объект {index:04X}:{sub} инвертирует каналы; запишите в него 0",
                    )

    def _prepare(self) -> None:
        if self.energised:
            self._switch_all_off()
        self._booted.clear()
        self._bus.send(NMT, bytes([RESET, self.settings.node]))
        if not self._soon(partial(self._idle_until, self._booted.is_set), BOOTING):
            raise no_answer(BOOTING)
        if self._inputs.groups:
            self._map_inputs()
        for group in self._output_groups:
            self._sdo.ensure(OUTPUT_POLARITY, group + 1, 1, 0, optional=True)
            # A masked output would keep its level, whatever its object reads back.
            self._sdo.ensure(OUTPUT_MASK, group + 1, 1, 0xFF, optional=True)
            if self.watchdog:
                self._sdo.ensure(ERROR_VALUE, group + 1, 1, 0)
                self._sdo.ensure(ERROR_MODE, group + 1, 1, 0xFF)
        self._sdo.ensure(0x1017, 0, 2, HEARTBEAT // MS)
        if self.watchdog:
            self._sdo.ensure(0x1016, 1, 4, self.settings.host << 16 | self.settings.watchdog // MS)
        self._started = True
        self._bus.send(NMT, bytes([START, self.settings.node]))
        if not self._soon(partial(self._idle_until, lambda: self._operational), BOOTING):
            raise no_answer(BOOTING)
        chosen = "poll" in self.settings.model_fields_set
        if self._bus.stamps and not (chosen or self._inputs.pulsed):
            self.pause = STAMPED_POLL

    def _ready_by_hand(self, disarm_watchdog: bool) -> None:
        if disarm_watchdog and self.watchdog:
            self._sdo.ensure(0x1016, 1, 4, 0)
        self._bus.send(NMT, bytes([START, self.settings.node]))
        self._commanded = {8 * g + bit: False for g in self._output_groups for bit in range(8)}

    def _idle_until(self, condition: Callable[[], bool]) -> bool:
        self._worker.poll_now()  # the other nodes' heartbeats must go on
        return condition()

    def _map_inputs(self) -> None:
        """Makes TPDO1 carry the inputs, from the first one, and transmit at once on any edge."""
        sdo, cob_id = self._sdo, TPDO1 + self.settings.node
        entries = [
            INPUTS << 16 | (group + 1) << 8 | 8 for group in range(max(self._inputs.groups) + 1)
        ]
        sdo.write(0x1800, 1, 4, 1 << 31 | cob_id)
        sdo.ensure(0x1800, 2, 1, 255)
        for sub in 3, 5:  # no inhibit time, no event timer
            sdo.ensure(0x1800, sub, 2, 0, optional=True)
        mapped = [sdo.number(0x1A00, sub + 1, 4) for sub in range(sdo.number(0x1A00, 0, 1))]
        if mapped[: len(entries)] != entries:
            sdo.write(0x1A00, 0, 1, 0)
            for sub, entry in enumerate(entries, 1):
                sdo.ensure(0x1A00, sub, 4, entry)
            sdo.ensure(0x1A00, 0, 1, len(entries))
        sdo.write(0x1800, 1, 4, cob_id)
        sdo.ensure(0x6005, 0, 1, 1, optional=True)
        for group in self._inputs.groups:
            on_any_edge = 0x6006, self._inputs.event_mask(group)
            for index, value in (INPUT_POLARITY, 0), on_any_edge:
                sdo.ensure(index, group + 1, 1, value, optional=True)

    def _poll(self) -> None:
        now = self.clock.now()
        # Only this thread sends the heartbeat, so that the node drops its outputs if it hangs.
        if self._operational and now - self._beaten >= HEARTBEAT:
            self._bus.send(NODE_STATE + self.settings.host, bytes([OPERATIONAL]))
            self._beaten = now
        for group in self._inputs.groups:
            value, took = self._timed(partial(self._sdo.number, INPUTS, group + 1, 1))
            self.edge_widths.append(self._inputs.polled(group, value, took))
        if self._alarm:
            raise self._alarm
        if self._operational and now - self._heard > self.settings.watchdog:
            raise RigError("its heartbeat has stopped", "пропал heartbeat узла")

    def _seen_until(self) -> int:
        return self._inputs.seen_until or self.clock.now()

    def _write(self, number: int, levels: dict[int, bool]) -> None:
        group = number // 8
        value = sum(level << n % 8 for n, level in levels.items() if n // 8 == group)
        self._sdo.write(OUTPUTS, group + 1, 1, value)

    def _read_back(self) -> dict[int, bool]:
        read = partial(self._sdo.number, OUTPUTS, size=1)
        groups = {group: self._timed(partial(read, group + 1))[0] for group in self._output_groups}
        return {number: bool(groups[number // 8] >> number % 8 & 1) for number in self._commanded}

    def _reconnect(self) -> None:
        self._bus.revive()
        # A stopped node answers no SDO, so nothing could be read back.
        self._bus.send(NMT, bytes([PRE_OPERATIONAL, self.settings.node]))

    def _disconnect(self) -> None:
        self._bus.disconnect()
