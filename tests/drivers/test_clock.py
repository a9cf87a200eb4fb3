"""The real clock runs on while the host sleeps, and notices."""

import ctypes
import sys
import time
from types import SimpleNamespace

import pytest

from drivers.clock import MonotonicClock, S
from rig.bench.file import BenchFile


class Host:
    """Its counters, in nanoseconds."""

    running, awake = 50 * S, 20 * S

    def lives(self, time, asleep=False):
        self.running += time
        self.awake += 0 if asleep else time


def on_linux(host, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(time, "CLOCK_BOOTTIME", 7, raising=False)
    monkeypatch.setattr(time, "clock_gettime_ns", lambda clock: {7: host.running}[clock])
    monkeypatch.setattr(time, "perf_counter_ns", lambda: host.awake)


def on_windows(host, monkeypatch):
    def query(ticks):
        ticks._obj.value = host.awake // 100

    kernel = SimpleNamespace(QueryUnbiasedInterruptTime=query)
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(time, "perf_counter_ns", lambda: host.running)


@pytest.mark.parametrize("platform", [on_linux, on_windows])
def test_a_sleep_is_counted_and_a_stall_is_no_sleep(platform):
    with pytest.MonkeyPatch.context() as monkeypatch:
        platform(host := Host(), monkeypatch)
        clock = MonotonicClock()
        host.lives(3 * S)
        stalled = clock.sleeps()
        host.lives(60 * S, asleep=True)
        slept, again, now = clock.sleeps(), clock.sleeps(), clock.now()
    assert (stalled, slept, again, now) == ([], [(53 * S, 113 * S)], slept, 113 * S)


def test_a_bench_outlives_a_sleep_and_its_trace_is_blind_meanwhile(workshop, monkeypatch):
    real, slept = time.clock_gettime_ns, [0]
    _, io = workshop.io()
    path = workshop.file({"io": io}, signals={"ЧОВ": {"instrument": "io", "input": 0}})
    monkeypatch.setattr(time, "clock_gettime_ns", lambda clock: real(clock) + slept[0])
    bench = BenchFile(path).inputs()
    try:
        assert bench.instruments.connect(drive=False) == {}
        bench.catch_up(start := bench.clock.now())
        slept[0] = 3600 * S
        bench.catch_up()
        bench.catch_up()
        seen = bench.trace(start, bench.last_seen).waveforms["ЧОВ"]
    finally:
        bench.close()
    assert (seen.levels[0], set(seen.levels[1:-1]), seen.levels[-1]) == (0, {2}, 0)
    assert seen.latest[-1] >= 3600 * S
