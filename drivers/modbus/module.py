"""A Modbus I/O module, polled by a thread of its own so that a busy plan misses nothing."""

import queue
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from drivers.clock import MS, Clock, Interval, S
from drivers.errors import RigError
from drivers.modbus.link import Link
from drivers.trace import Log

SAFE_WITHIN = 4 * S  # no new attempt at de-energising starts after this


@dataclass(frozen=True)
class Timing:
    poll: int = 1 * MS  # the pause between polls
    input_lag: int = 0
    output_lag: int = 0
    blind_after: int = 500 * MS  # samples further apart than this may hide a whole pulse


@dataclass
class _Block:
    """Inputs that one request reads."""

    addresses: range
    logs: dict[int, Log]
    seen_until: int | None = None


@dataclass
class _Write:
    coil: int
    level: bool
    moved: Future[Interval] = field(default_factory=Future)


class ModbusModule:
    """All traffic goes through the one thread: a signal in the plan's can cut no frame short."""

    def __init__(self, link: Link, clock: Clock, timing: Timing) -> None:
        self._link, self._clock, self._timing = link, clock, timing
        self._logs: dict[int, Log] = {}
        self._blocks: list[_Block] = []
        self._coils: dict[int, bool] = {}  # True where it may be energised
        self._writes: queue.SimpleQueue[_Write | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._serve, name="modbus", daemon=True)
        self._failure: RigError | None = None
        self._unconfirmed: list[int] = []

    def watch(self, address: int, log: Log) -> None:
        self._logs[address] = log

    def output(self, coil: int) -> "Coil":
        self._coils[coil] = False
        return Coil(self, coil)

    def open(self) -> None:
        self._blocks = [
            _Block(block, {a: log for a, log in self._logs.items() if a in block})
            for block in _blocks(self._logs)
        ]
        try:
            self._link.connect()
            self._read_back()
            self._poll()
        except BaseException:
            if not any(self._coils.values()):
                self._coils.clear()  # nothing was driven, so there is nothing to confirm
            raise
        for coil in self._energised():  # left over from a run that was killed
            self._write(coil, False)
        self._thread.start()

    def seen_until(self) -> int:
        if self._failure:
            raise self._failure
        polled = (block.seen_until for block in self._blocks if block.seen_until is not None)
        return min(polled, default=self._clock.now())

    def set(self, coil: int, level: bool) -> Interval:
        write = _Write(coil, level)
        self._writes.put(write)
        while True:
            with suppress(TimeoutError):
                return write.moved.result(timeout=0.02)
            self.seen_until()

    def close(self) -> None:
        if self._thread.ident is None:
            self._make_safe()
        else:
            self._writes.put(None)
            self._thread.join()
        self._link.close()
        if self._unconfirmed:
            coils = ", ".join(map(str, self._unconfirmed))
            raise RigError(
                f"coils {coils} MAY STILL BE ENERGISED; switch the bench off by hand",
                f"выходы {coils} МОГУТ ОСТАВАТЬСЯ ВКЛЮЧЁННЫМИ; обесточьте стенд вручную",
            )

    def _serve(self) -> None:
        try:
            while self._serve_once():
                self._poll()
        except RigError as error:
            self._failure = error
        except Exception as error:  # a dead poller must never look like a quiet input
            self._failure = RigError(f"polling stopped: {error!r}", f"опрос прерван: {error!r}")
        finally:
            self._make_safe()

    def _serve_once(self) -> bool:
        try:
            write = self._writes.get(timeout=self._timing.poll / S)
        except queue.Empty:
            return True
        if write:
            write.moved.set_result(self._write(write.coil, write.level))
        return write is not None

    def _poll(self) -> None:
        for block in self._blocks:
            asked = self._clock.now() - self._timing.input_lag
            levels = self._link.read_inputs(block.addresses)
            answered = self._clock.now()
            # The module sampled at some instant between the request and the reply.
            since = asked if block.seen_until is None else block.seen_until
            for address, log in block.logs.items():
                if answered - since > self._timing.blind_after:
                    log.lose_sight(since)
                log.see(levels[address - block.addresses.start], since, answered)
            block.seen_until = asked

    def _write(self, coil: int, level: bool) -> Interval:
        self._coils[coil] = True
        asked = self._clock.now()
        self._link.write_coil(coil, level)
        self._poll()  # the equipment reacts now, so keep the gap between samples short
        self._read_back()
        if self._coils[coil] != level:
            raise RigError(
                f"coil {coil} was set to {level:d} but reads back {not level:d}; "
                "is it in a mode that ignores commands?",
                f"выход {coil} установлен в {level:d}, но читается {not level:d}; "
                "не в режиме ли он, который не принимает команд?",
            )
        return Interval(asked, self._clock.now() + self._timing.output_lag)

    def _read_back(self) -> None:
        for block in _blocks(self._coils):
            levels = dict(zip(block, self._link.read_coils(block), strict=True))
            self._coils |= {coil: levels[coil] for coil in self._coils if coil in block}

    def _energised(self) -> list[int]:
        return [coil for coil, level in self._coils.items() if level]

    def _make_safe(self) -> None:
        deadline = self._clock.now() + SAFE_WITHIN
        coils = sorted(self._coils, key=lambda coil: not self._coils[coil])
        self._coils = dict.fromkeys(coils, True)  # only a fresh read-back counts
        for attempt in range(3):
            if attempt or self._failure:
                self._link.close()  # a fresh connection holds no stale reply
            for coil in self._energised():
                self._try(deadline, partial(self._link.write_coil, coil, False))
            self._try(deadline, self._read_back)
            if not self._energised():
                break
        self._unconfirmed = sorted(self._energised())

    def _try(self, deadline: int, request: Callable[[], None]) -> None:
        if self._clock.now() < deadline:
            with suppress(RigError):
                request()


@dataclass(frozen=True)
class Coil:
    module: ModbusModule
    address: int

    def set(self, level: bool) -> Interval:
        return self.module.set(self.address, level)


def _blocks(addresses: Iterable[int]) -> list[range]:
    """Near addresses share a request; a wide gap may hold addresses that the device refuses."""
    blocks: list[range] = []
    for address in sorted(addresses):
        if blocks and address - blocks[-1].stop < 16 and len(blocks[-1]) < 1900:
            blocks[-1] = range(blocks[-1].start, address + 1)
        else:
            blocks.append(range(address, address + 1))
    return blocks
