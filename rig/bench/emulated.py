"""A bench on emulated equipment, in virtual time."""

from drivers.emulated.instrument import (
    EXACT,
    Quality,
    VirtualClock,
    VirtualDisplay,
    VirtualInstrument,
    VirtualMeter,
    VirtualSupply,
    VirtualWheels,
)
from drivers.emulated.systems import assemble
from drivers.trace import Log
from rig.bench.bench import Bench
from rig.bench.parts import Control, Mounted, Port, PowerChannel
from rig.sites.site import Site


def emulated_bench(
    site: Site, quality: Quality, seed: int, defect: str | None, like: Bench | None = None
) -> Bench:
    """With `like`, it rehearses: plans find out what that wired bench would lack."""
    clock = VirtualClock()
    terminals = assemble(clock.env, site.system, site.layout, seed, defect)
    instrument = VirtualInstrument(clock, quality)
    on = Mounted("emulator", instrument, "emulator")
    bench = Bench(clock, wired=False, instruments=[on], rehearsed=like.names if like else None)

    faults = terminals.faults | terminals.inner_faults
    for fed, changeover in terminals.changeovers.items():
        if like and fed in like.supplies and changeover not in like.faults:
            faults.pop(changeover).set(True)  # that bench feeds the part directly
    for name in terminals.strapped - like.controls.keys() if like else ():
        terminals.controls[name].set(True)
    for group, wires in (bench.controls, terminals.controls), (bench.faults, faults):
        for name, wire in wires.items():
            bench.logs[name] = Log()
            group[name] = Control(name, instrument.relay(wire), on, bench.logs[name])
            bench.relays.append(group[name])
    for name, wire in terminals.indications.items():
        bench.logs[name], bench.inputs[name] = Log(), on
        instrument.probe(wire, bench.logs[name])
    for name, zones in terminals.sensors.items():
        real = like.wheels[name].port if like and name in like.wheels else None
        bench.wheels[name] = Port(VirtualWheels(clock, zones, real), on)
        # The rig makes the wheels itself, so it knows their times however coarse its inputs are.
        for zone, log in zip(zones, bench.add_zones(name), strict=True):
            VirtualInstrument(clock, EXACT).probe(zone, log)
    for name, rail in terminals.supplies.items():
        supply = VirtualSupply(rail)
        bench.supplies[name] = PowerChannel(
            name, supply, on, rail.nominal, rail.most, 10, volts=rail.volts
        )
    for name, point in terminals.meters.items():
        bench.meters[name] = Port(VirtualMeter(point, quality.accuracy), on)
    for name, text in terminals.displays.items():
        bench.displays[name] = Port(VirtualDisplay(text), on)
    return bench
