"""Hands a share of a bench to the operator, with the ports by which a plan then reaches it."""

from dataclasses import replace

from drivers.instrument import Context
from drivers.trace import Log
from rig.bench.bench import Bench
from rig.bench.manual import BY_HAND, ManualChannels, SupplyRange
from rig.bench.parts import Control, Mounted, Port, PowerChannel
from rig.operator.imitator import HandWheels
from rig.operator.person import Operator, SimulatedOperator
from rig.operator.ports import EyeDisplay, HandMeter, HandOutput, HandSupply, Unconnected
from rig.operator.prompt import OperatorUI
from rig.rules.rules import Kind
from rig.sites.site import Site


def on_site(site: Site, emulated: Bench) -> ManualChannels:
    """The contacts are wired, and the lamps that some rule times. All else is done by hand."""
    rules = site.fitted.rules
    timed = (rule for each in site.requirements.values() for rule in each.rules)
    wired = rules.needed(*timed)
    kinds: dict[str, Kind] = {
        name: signal.kind
        for name, signal in rules.terminals.items()
        if name in emulated.names
        and signal.kind not in ("relay", "logic", "inner fault")
        and not (signal.kind == "lamp" and name in wired)
    }
    feeds = {
        name: SupplyRange(power.nominal, power.ceiling) for name, power in emulated.supplies.items()
    }
    return ManualChannels(kinds, feeds, accuracy=0.005)


def without(emulated: Bench, manual: ManualChannels) -> Bench:
    """The same emulated equipment, with the operator's share of it unwired."""
    zones = (f"{point}.{zone}" for point in manual.of("wheels") for zone in (1, 2))
    unwired = {*manual.kinds, *zones}
    groups = "logs", "inputs", "controls", "faults", "wheels", "supplies", "meters", "displays"
    kept = {
        group: {name: it for name, it in getattr(emulated, group).items() if name not in unwired}
        for group in groups
    }
    return replace(emulated, **kept, zones=[], relays=[])  # type: ignore[arg-type]


def hand_over(
    bench: Bench,
    manual: ManualChannels,
    ui: OperatorUI | SimulatedOperator | None,
    twin: Bench | None = None,
) -> Bench:
    """With nobody to ask, the bench lacks all that is the operator's."""
    if ui is None:
        bench.unattended = set(manual.kinds)
        return bench
    operator = bench.operator = Operator(bench, ui, twin)
    context = Context(bench.clock)
    on = Mounted("operator", Unconnected(BY_HAND, context), "operator")
    bench.by_hand = set(manual.kinds)
    bench.by_eye = set(manual.of("relay", "lamp", "logic"))
    for name in manual.of("control", "fault"):
        fault, bench.logs[name] = manual.kinds[name] == "fault", Log()
        control = Control(name, HandOutput(operator, name, fault), on, bench.logs[name])
        (bench.faults if fault else bench.controls)[name] = control
    for name in manual.of("wheels"):
        bench.wheels[name] = Port(HandWheels(operator, name, bench.add_zones(name)), on)
    for name in manual.of("supply"):
        nominal, ceiling = manual.feeds[name]
        supply = HandSupply(operator, name, nominal, adjustable=ceiling is not None)
        bench.supplies[name] = PowerChannel(
            name, supply, on, nominal, ceiling or nominal, 0, volts=nominal
        )
    for name in manual.of("display"):
        bench.displays[name] = Port(EyeDisplay(operator, name), on)
    if points := manual.of("meter"):
        meter = Mounted("multimeter", Unconnected(manual.meter, context), "multimeter")
        meter.instrument.identity = manual.model
        bench.instruments = [*bench.instruments, meter]
        bench.meters |= {n: Port(HandMeter(operator, n, manual.accuracy), meter) for n in points}
    return bench
