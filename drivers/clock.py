"""Time as a port: integer nanoseconds, virtual or monotonic."""

import sys
import threading
import time
from collections.abc import Callable
from typing import NamedTuple, Protocol

US = 1_000
MS = 1_000_000
S = 1_000_000_000
LONGEST = 2**60  # 36 years; sums of a few such times still fit in 64 bits
_SHORTEST_SLEEP = 100 * MS  # well above the 16 ms tick of Windows


class Interval(NamedTuple):
    """An instant that is known only to lie between two others."""

    earliest: int
    latest: int


class Clock(Protocol):
    def now(self) -> int: ...

    def wait(self, deadline: int, done: Callable[[], bool] | None = None) -> bool:
        """Let time pass until `done()` or the deadline. True if it was done."""

    def sleeps(self) -> list[Interval]:
        """When the host has been asleep."""


class MonotonicClock:
    """Real time. It runs on while the host sleeps, and knows when that was."""

    def __init__(self) -> None:
        self._running, self._awake = _counters()
        self._sleeps: list[Interval] = []
        self._lock = threading.Lock()
        self._looked, self._slept = self._look()

    def now(self) -> int:
        return self._running()

    def sleeps(self) -> list[Interval]:
        """Each lies between two calls, so call it often."""
        with self._lock:
            looked, slept = self._look()
            if slept.earliest - self._slept.latest > _SHORTEST_SLEEP:
                self._sleeps.append(Interval(self._looked.earliest, looked.latest))
            self._looked, self._slept = looked, slept
            return list(self._sleeps)

    def _look(self) -> tuple[Interval, Interval]:
        """The present, and the time slept so far. A stall between the readings is no sleep."""
        before, awake, after = self.now(), self._awake(), self.now()
        return Interval(before, after), Interval(before - awake, after - awake)

    def wait(self, deadline: int, done: Callable[[], bool] | None = None) -> bool:
        while not (done and done()):
            left = deadline - self.now()
            if left <= 0:
                return False
            time.sleep(min(left, 2 * MS) / S)
        return True


def _counters() -> tuple[Callable[[], int], Callable[[], int]]:
    """Two clocks of the host: one that counts the time asleep, and one that does not."""
    if sys.platform == "win32":
        # monotonic_ns() ticks every 16 ms there; this counter is monotonic too, and fine.
        return time.perf_counter_ns, _unbiased_interrupt_time
    # On macOS it is CLOCK_MONOTONIC_RAW that runs on.
    running = getattr(time, "CLOCK_BOOTTIME", None) or getattr(time, "CLOCK_MONOTONIC_RAW", None)
    if running is None:
        return time.perf_counter_ns, time.perf_counter_ns
    return lambda: time.clock_gettime_ns(running), time.perf_counter_ns


def _unbiased_interrupt_time() -> int:
    import ctypes

    ticks = ctypes.c_ulonglong()
    kernel = getattr(ctypes, "windll").kernel32  # noqa: B009 - only Windows has it
    kernel.QueryUnbiasedInterruptTime(ctypes.byref(ticks))
    return ticks.value * 100
