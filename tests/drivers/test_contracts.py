"""One test for each port, run on every driver that has it."""

from functools import partial

import pytest

from drivers.clock import MS, S
from drivers.emulated.circuit import Wire
from drivers.emulated.instrument import (
    EXACT,
    VirtualClock,
    VirtualInstrument,
    VirtualSupply,
    VirtualWheels,
)
from drivers.emulated.lab import generators, keysight, supplies
from drivers.emulated.lab import modbus_modules as modules
from drivers.emulated.rail import Rail
from drivers.errors import RigError
from drivers.trace import UNKNOWN, Log
from rig import EVEN, KMH, TRACK_MACHINE, Journey, Profile
from tests.support.command import eventually
from tests.support.workshop import history


def modbus(module, profile, over, workshop):
    device = module(workshop.env)
    return device, workshop.modbus(
        {7: device}, over, unit=7, **({"profile": profile} if profile else {})
    )


def switch_unit(workshop):
    device = keysight.SwitchUnit()
    return device, workshop.scpi(device, "keysight-34970a", "serial")


def plain_module(env):
    module = modules.Waveshare(env)
    module.read = partial(modules.Module.read, module)
    return module


BOTH = {
    **{f"wb-mr6c over {over}": partial(modbus, modules.WbMr6c, "wb-mr6c", over)
       for over in ("tcp", "rtu", "rtu+tcp", "socket", "rfc2217")},
    "waveshare-io-8": partial(modbus, modules.Waveshare, "waveshare-io-8", "rtu"),
    "no profile": partial(modbus, plain_module, None, "tcp"),
    "canopen": lambda workshop: workshop.canopen(),
}  # fmt: skip
INPUTS = BOTH | {
    "wb-mcm8": partial(modbus, modules.WbMcm8, "wb-mcm8", "rtu"),
    "owen-mv110": partial(modbus, modules.OwenMv110, "owen-mv110-16dn", "rtu"),
}
OUTPUTS = BOTH | {
    "owen-mu110-8r": partial(modbus, partial(modules.OwenMu110, relays=8), "owen-mu110-8r", "rtu"),
    "owen-mu110-16r": partial(modbus, modules.OwenMu110, "owen-mu110-16r", "rtu"),
    "waveshare-relay-8": partial(modbus, modules.Waveshare, "waveshare-relay-8", "rtu+tcp"),
    "icpdas-tm-r5": partial(modbus, modules.IcpDasTmR5, "icpdas-tm-r5", "rtu"),
    "keysight-34970a": switch_unit,
}


def changes(log):
    seen = log.cut(0, 2**62)
    rows = zip(seen.levels.tolist(), seen.earliest.tolist(), seen.latest.tolist(), strict=True)
    return [row for row in rows if row[0] != UNKNOWN]


@pytest.mark.parametrize("make", INPUTS.values(), ids=INPUTS)
def test_an_input_s_interval_holds_the_true_edge(workshop, make):
    device, settings = make(workshop)
    signals = {
        "ЧОВ": {"instrument": "it", "input": 1},
        "ЧОВ1": {"instrument": "it", "input": 4, "contact": "back"},
    }
    bench = workshop.bench({"it": settings}, signals=signals)
    assert (bench.channels.logs["ЧОВ"].level, bench.channels.logs["ЧОВ1"].level) == (0, 1)
    for level in True, False:
        true = workshop.do(partial(device.inputs[1].set, level))
        eventually(lambda: bench.channels.logs["ЧОВ"].level == level)  # noqa: B023
        _, earliest, latest = changes(bench.channels.logs["ЧОВ"])[-1]
        assert earliest <= true.latest
        assert true.earliest <= latest
    bench.catch_up()
    assert {level for level, *_ in changes(bench.channels.logs["ЧОВ1"])} == {1}


@pytest.mark.parametrize("make", OUTPUTS.values(), ids=OUTPUTS)
def test_an_output_starts_safe_moves_alone_and_ends_safe(workshop, make):
    device, settings = make(workshop)
    one, other, stale = (101, 102, 103) if make is switch_unit else (1, 2, 3)
    device.relays[stale].set(True)
    seen = {number: history(workshop.env, device.relays[number]) for number in (one, other, stale)}
    names = {"ЧОС": one, "ЧДСК": other, "НОС": stale}
    signals = {name: {"instrument": "it", "coil": number} for name, number in names.items()}
    bench = workshop.bench({"it": settings}, signals=signals)
    output = bench.channels.controls["ЧОС"].output

    before = bench.clock.now()
    moved = output.set(True)
    assert before <= moved.earliest < moved.latest <= bench.clock.now()
    assert device.relays[one].level
    assert bench.close() == []
    levels = {number: [level for _, level in changes] for number, changes in seen.items()}
    assert levels == {one: [True, False], other: [], stale: [False]}
    with pytest.raises(RigError, match="not open"):
        output.set(True)


def test_the_virtual_instrument_keeps_the_same_contract():
    clock, wire, log = VirtualClock(), Wire(), Log()
    instrument = VirtualInstrument(clock, EXACT)
    instrument.probe(wire, log)
    clock.wait(5, lambda: False)
    assert instrument.relay(wire).set(True) == (5, 5)
    instrument.make_safe()
    assert changes(log) == [(0, 0, 0), (1, 5, 5), (0, 5, 5)]


SUPPLIES = {
    "rigol-dp800": (lambda env: supplies.RigolDp832(), "serial", 2, 24),
    "keysight-e36300": (lambda env: supplies.KeysightE36312(), "tcp", 3, 24),
    "gwinstek-aps7000": (lambda env: supplies.GwInstekAps7100(), "tcp", 1, 220),
    "itech-it7300": (supplies.ItechIt7321, "tcp", 1, 220),
    "korad-ka3005p": (lambda env: supplies.Korad(), "plain", 1, 9),
}


def exercise_supply(supply, delivered, volts):
    supply.set(volts, 2)
    supply.switch(True)
    assert delivered() == volts
    supply.set(volts - 0.5, 2)
    assert delivered() == volts - 0.5
    supply.switch(False)
    assert delivered() == 0
    supply.switch(True)


@pytest.mark.parametrize("driver", SUPPLIES)
@pytest.mark.slow
def test_a_supply_never_gives_a_stale_voltage_and_ends_off(workshop, driver):
    make, over, channel, volts = SUPPLIES[driver]
    device = make(workshop.env)
    source, delivered = device.outputs[channel - 1], []
    source.volts = source.most  # as the last user left it
    source.feed = lambda: delivered.append(source.delivered)
    wiring = {"instrument": "it", "channel": channel, "amps": "1.5 A", "start_up": "0 s"}
    wiring |= {"volts": f"{volts - 1} V", "ceiling": f"{volts} V"}
    bench = workshop.bench({"it": workshop.scpi(device, driver, over)}, supplies={"U": wiring})
    assert (source.delivered, source.amps) == (volts - 1, 1.5)

    exercise_supply(bench.channels.supplies["U"].supply, lambda: source.delivered, volts)
    assert bench.close() == []
    assert (max(delivered), source.on) == (volts, False)
    assert getattr(device, "hertz", 50) == 50


def test_the_virtual_supply_keeps_the_same_contract():
    rail = Rail(24, most=30)
    rail.powers(12, least=10)
    exercise_supply(VirtualSupply(rail), lambda: rail.volts, 20)


def generator(model, driver, workshop):
    device, (module, io) = model(workshop.env), workshop.io()
    module.relays[5].feeds(device.trigger)
    wiring = {"instrument": "it"}
    if model is generators.RigolDg1022z:
        wiring["trigger"] = {"instrument": "io", "coil": 5}
    bench = workshop.bench({"it": workshop.scpi(device, driver), "io": io}, wheels={"ПД-А": wiring})
    return (
        bench.channels.wheels["ПД-А"].port,
        [c.zone for c in device.channels],
        bench.clock,
        workshop.env,
    )


def relay_pair(workshop):
    module, io = workshop.io()
    zones = [{"instrument": "io", "coil": coil} for coil in (0, 1)]
    bench = workshop.bench({"io": io}, wheels={"ПД-А": {"zones": zones}})
    return bench.channels.wheels["ПД-А"].port, module.relays[:2], bench.clock, workshop.env


def virtual(_):
    clock, zones = VirtualClock(), (Wire(), Wire())
    return VirtualWheels(clock, zones, None), zones, clock, clock.env


WHEELS = {
    "keysight-33500": (partial(generator, generators.Keysight33522, "keysight-33500"), 360),
    "rigol-dg1000z": (partial(generator, generators.RigolDg1022z, "rigol-dg1000z"), 360),
    "relays": (relay_pair, 5.9),
    "virtual": (virtual, 360),
}


@pytest.mark.parametrize(("make", "speed"), WHEELS.values(), ids=WHEELS)
def test_a_wheel_source_plays_every_edge_in_order_within_its_own_account(workshop, make, speed):
    source, zones, clock, env = make(workshop)
    seen = [history(env, zone) for zone in zones]
    for start, direction in (3, EVEN), (-3, EVEN.opposite):
        edges = Journey(TRACK_MACHINE, start, direction, Profile(speed * KMH).run(7)).zone_edges(0)
        source.check(edges)
        source.load(edges)
        source.start(clock.now())
        assert clock.wait(clock.now() + 60 * S, lambda: sum(map(len, seen)) == len(edges) == 8)  # noqa: B023
        source.load([])  # waits for it to finish
        played = sorted((t, zone, level) for zone in (0, 1) for t, level in seen[zone])
        assert [edge[1:] for edge in played] == [edge[1:] for edge in edges]
        offsets = [time - edge.time for (time, *_), edge in zip(played, edges, strict=True)]
        # Only the relays' edges depend on the host.
        assert max(offsets) - min(offsets) <= (source.lateness if make is relay_pair else MS / 10)
        for each in seen:
            each.clear()
