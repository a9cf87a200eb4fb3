"""АППС: a level crossing's cabinet, road signal and barriers (УЖДА-12-20 РЭ, 1.2)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from simpy import Environment

from drivers.clock import MS, S
from drivers.emulated.barrier import Barrier
from drivers.emulated.circuit import Rail, Wire, logic, series
from drivers.emulated.equipment import Layout, Model, Terminals
from drivers.emulated.relay import Relay, RelayType, Spread
from drivers.emulated.uvm import Timing, Track, Uvm

ORDINARY = RelayType()
BARRIER_TRAVEL = 9 * S  # assumed
_NOMINAL = 14 * S - ORDINARY.release  # ВЭМ's own release is part of the delay


@dataclass(frozen=True)
class Parts:
    timing: Timing
    clutch_relay: RelayType  # ВЭМ


def sound_parts(spread: Spread) -> Parts:
    timing = Timing(
        reaction=round(spread(Timing.reaction, 0.3)),
        barrier_delay=round(spread(_NOMINAL, 0.02)),
        flash=round(spread(Timing.flash, 0.1)),
    )
    return Parts(timing, ORDINARY.unit(spread))


def _with_timer_off_by(parts: Parts, error: int) -> Parts:
    return Parts(replace(parts.timing, barrier_delay=_NOMINAL + error), ORDINARY)


DEFECTS: dict[str, Callable[[Parts], Parts]] = {
    "barrier-early": partial(_with_timer_off_by, error=-1100 * MS),
    "barrier-late": partial(_with_timer_off_by, error=1100 * MS),
    "vem-stuck": lambda parts: replace(parts, clutch_relay=replace(ORDINARY, welded=True)),
}


def build(env: Environment, layout: Layout, parts: Parts, spread: Spread) -> Terminals:
    """Powered, with the road open."""
    tracks = [Track() for _ in layout.tracks]
    uvm = Uvm(env, tracks, parts.timing)
    feeder = Rail(220, least=171, most=242, watts=150, ac=True)
    feeder.live.feeds(uvm.power)
    flasher = Relay(env, series(uvm.power, uvm.flasher), ORDINARY.unit(spread))
    lit = series(uvm.power, uvm.lights)
    indications = {
        "М": flasher.contact,
        "А1Л": logic(lambda: lit and not flasher.up, lit, flasher.up),
        "А2Л": series(lit, flasher.up),
    }
    if layout.barriers:
        indications |= _barriers(env, uvm, parts, spread)
    return Terminals(
        controls={
            "ЗАКРЫТИЕ": uvm.close_button,
            "ПОДДЕРЖАНИЕ": uvm.hold_button,
            "ИВПК": uvm.reset_button,
        },
        indications=indications,
        supplies={"ФИДЕР": feeder},
        sensors={
            name: point.zones
            for names, track in zip(layout.tracks, tracks, strict=True)
            for name, point in zip(names, track.points, strict=True)
        },
    )


def _barriers(env: Environment, uvm: Uvm, parts: Parts, spread: Spread) -> dict[str, Wire]:
    """The barriers on one side of the railway move as one."""
    clutch = Relay(env, uvm.clutch, parts.clutch_relay)
    barriers = [Barrier(env, round(spread(BARRIER_TRAVEL, 0.1))) for _ in "АБ"]
    indications = {"ВЭМ": clutch.contact}
    for side, barrier in zip("АБ", barriers, strict=True):
        motor = Relay(env, uvm.motor(barrier.upright), ORDINARY.unit(spread))
        clutch.up.feeds(barrier.clutch)
        motor.up.feeds(barrier.motor)
        indications[f"ОШ{side}"] = motor.contact
    level = Relay(env, series(*(barrier.level for barrier in barriers)), ORDINARY.unit(spread))
    return indications | {"КзП": level.contact}


MODEL = Model(sound_parts, DEFECTS, build)
