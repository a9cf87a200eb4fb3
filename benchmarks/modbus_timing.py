"""How well a delay is timed over loopback Modbus TCP, beside a bare pymodbus poll loop.

    python benchmarks/modbus_timing.py [--delays 200]

The module is in another process. Its second input drops an exactly known time after its first.
"""

import argparse
import multiprocessing
import os
import platform
import random
import socket
import statistics
import sys
import tempfile
import threading
import time
from collections import Counter
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from pymodbus.client import ModbusTcpClient

from drivers.clock import MS, US, S
from drivers.emulated.lab.loop import Lab
from drivers.emulated.lab.modbus_modules import Waveshare
from drivers.emulated.lab.modbus_server import tcp_server
from rig.bench.file import BenchFile
from rig.catalogue.catalogue import system_named
from rig.engine.judge import Judge

LEAST, MOST = 400 * MS, 450 * MS
BENCH = """\
format: 1
instruments:
  io: {{driver: modbus, url: "tcp://127.0.0.1:{port}", input_lag: 0 s, timeout: 10 s}}
signals:
  ЧОС: {{instrument: io, coil: 0}}
  ЧОВ: {{instrument: io, input: 0}}
  ЧОВ1: {{instrument: io, input: 1}}
"""


def true_delays(count):
    """Delays in and around the window, many within a few milliseconds of a limit."""
    generator = random.Random(1)
    return [generator.randrange(385_000, 465_000) * US for _ in range(count)]


def serve(delays, pipe):
    lab, delays, phase = Lab(), iter(delays), random.Random(2)
    module = Waveshare(lab.env)
    cause, effect = module.inputs[:2]

    def release():
        start = phase.randrange(5 * MS, 10 * MS)
        lab.env.schedule(start, partial(cause.set, False))
        lab.env.schedule(start + next(delays), partial(effect.set, False))

    for wire in cause, effect:
        wire.set(True)
        module.relays[0].on_fall(partial(wire.set, True))
    module.relays[0].on_rise(release)
    module.read = partial(super(Waveshare, module).read)
    pipe.send(lab.on_tcp(partial(tcp_server, {1: module})))
    lab.run(threading.Event())


def spin():
    while True:
        pass


@contextmanager
def process(target, *arguments):
    child = multiprocessing.Process(target=target, args=arguments, daemon=True)
    child.start()
    try:
        yield
    finally:
        child.kill()
        child.join()


@contextmanager
def module(delays):
    ours, theirs = multiprocessing.Pipe()
    with process(serve, delays, theirs):
        yield ours.recv()


def with_railrig(delays):
    """Each measurement, as the driver, the trace and the rule engine give it."""
    system = system_named("mpab")
    requirement = system.requirements["MPAB-CHOV1-RELEASE"]
    with module(delays) as port, tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "bench.yaml")
        path.write_text(BENCH.format(port=port), "utf-8")
        bench = BenchFile(path).bench()
        try:
            bench.open()
            start = bench.clock.now()
            for _ in delays:
                for level in True, False:
                    bench.wait(bench.clock.now() + 30 * MS)
                    bench.set(bench.channels.controls["ЧОС"], level)
                    done = partial(lambda level: bench.channels.logs["ЧОВ1"].level != level, level)
                    bench.wait(bench.clock.now() + 10 * S, done)
            trace = bench.trace(start, bench.seen_until())
        finally:
            bench.close()
    return (
        Judge(system.rules, trace, "").judge(requirement, system.subject(requirement)).measurements
    )


def with_a_bare_loop(delays):
    """The width of each range, polling as fast as pymodbus can."""
    widths = []
    with module(delays) as port, ModbusTcpClient("127.0.0.1", port=port) as client:
        client.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for _ in delays:
            width, levels, before = 0, [True, True], time.perf_counter()
            client.write_coil(0, True)
            while any(levels):
                asked = time.perf_counter()
                seen = client.read_discrete_inputs(0, count=2).bits[:2]
                width += (sum(levels) - sum(seen)) * (time.perf_counter() - before)
                levels, before = seen, asked
            client.write_coil(0, False)
            widths.append(width)
    return widths


def wrong(found, truth):
    held = found.low * S - 1 <= truth <= found.high * S + 1
    return not held or found.verdict == ("fail" if LEAST <= truth <= MOST else "pass")


def median_ms(measurements):
    return statistics.median(m.high - m.low for m in measurements) * 1000


def side_by_side(delays):
    """The two median ranges, in ms. They take turns, since an idle machine's latency wanders."""
    ours, bare = [], []
    for first in range(0, len(delays), 5):
        ours += with_railrig(delays[first : first + 5])
        bare += with_a_bare_loop(delays[first : first + 5])
    return median_ms(ours), statistics.median(bare) * 1000


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--delays", type=int, default=200)
    delays = true_delays(parser.parse_args().delays)
    few = delays[: max(len(delays) // 4, 1)]
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")

    ours, bare = side_by_side(few)
    print(f"idle, {len(few)} delays: median range {ours:.2f} ms (target: at most 5)")
    print(f"bare pymodbus loop: {bare:.2f} ms; ratio {ours / bare:.2f} (target: at most 2)")

    with ExitStack() as load:
        for _ in range(os.cpu_count()):
            load.enter_context(process(spin))
        found = with_railrig(delays)
    mistakes = sum(wrong(m, truth) for m, truth in zip(found, delays, strict=True))
    verdicts = ", ".join(
        f"{n} {verdict}" for verdict, n in Counter(m.verdict for m in found).items()
    )
    print(
        f"every core busy, {len(delays)} delays: median range {median_ms(found):.2f} ms; {verdicts}"
    )
    print(f"wrong verdicts, or ranges that miss the truth: {mistakes} (target: 0)")
    return ours > 5 or ours > 2 * bare or mistakes > 0


if __name__ == "__main__":
    sys.exit(main())
