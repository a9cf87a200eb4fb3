"""МПАБ: two stations' cabinets and the line between them (УЖДА-05-03 РЭ, 1.5, 1.7.5)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from simpy import Environment

from drivers.clock import MS
from drivers.emulated.circuit import Rail, Timer, Wire, after, logic, series
from drivers.emulated.equipment import Layout, Model, Terminals
from drivers.emulated.relay import Relay, RelayType, Spread
from drivers.emulated.srp import Count, Firmware, Message, Srp

ORDINARY = RelayType()
SLOW = RelayType(farads=160.3e-6)
LINE_DELAY = 80 * MS  # assumed
RESET_HOLD = 2400 * MS  # ИВ after a press, 1.7.5.6


@dataclass(frozen=True)
class Parts:
    even_repeater: RelayType  # ЧОВ1
    odd_repeater: RelayType  # НОВ1
    firmware: Firmware


def sound_parts(spread: Spread) -> Parts:
    return Parts(SLOW.unit(spread), SLOW.unit(spread), Firmware())


def _with_capacitor(parts: Parts, farads: float) -> Parts:
    return replace(parts, even_repeater=replace(SLOW, farads=farads))


DEFECTS: dict[str, Callable[[Parts], Parts]] = {
    "chov1-early": partial(_with_capacitor, farads=146.273e-6),  # dried out: 0.39 s
    "chov1-late": partial(_with_capacitor, farads=174.326e-6),  # too large: 0.46 s
    "chov1-stuck": lambda parts: replace(parts, even_repeater=replace(SLOW, welded=True)),
    "chov1-dead": lambda parts: replace(parts, even_repeater=replace(SLOW, coil_broken=True)),
    "consent-unchecked": lambda parts: replace(parts, firmware=Firmware(checks_own_consent=False)),
}


def build(env: Environment, layout: Layout, parts: Parts, spread: Spread) -> Terminals:
    """Powered and at rest. Even trains leave station А and run up the line."""
    a, b = Srp(env, +1, parts.firmware), Srp(env, -1, parts.firmware)
    delay = round(spread(LINE_DELAY, 0.25))
    rails = {name: Rail(24, least=10, most=30, watts=12, ac=False) for name in ("НСРП", "ЧСРП")}
    cut = Wire()
    powered = series(*(rail.live for rail in rails.values()))
    link = logic(lambda: powered and not cut, powered, cut)
    for srp, other, rail in zip((a, b), (b, a), rails.values(), strict=True):
        srp.send = partial(_transmit, env, delay, link, other)
        rail.live.feeds(srp.power)
        link.feeds(srp.link)
    at_a = _cabinet(env, a, "Ч", "Н", parts.even_repeater, spread)
    at_b = _cabinet(env, b, "Н", "Ч", parts.odd_repeater, spread)
    return Terminals(
        controls={**at_a.controls, **at_b.controls},
        indications={**at_a.indications, **at_b.indications},
        sensors=dict(zip(layout.tracks[0], (a.counter.zones, b.counter.zones), strict=True)),
        supplies=rails,
        faults={"ЛИНИЯ": cut},
    )


def _transmit(env: Environment, delay: int, link: Wire, to: Srp, message: Message | Count) -> None:
    if link:
        after(env, delay, lambda: to.receive(message) if link else None)


def _cabinet(
    env: Environment, srp: Srp, out: str, into: str, repeater: RelayType, spread: Spread
) -> Terminals:
    """A terminal's prefix is that of the trains that leave (`out`) or arrive (`into`)."""
    reset_button = Wire()
    departure, free, sound, reset = (
        Relay(env, coil, ORDINARY.unit(spread))
        for coil in (srp.departure, srp.free, srp.sound, _reset_feed(env, reset_button, spread))
    )
    reset.up.feeds(srp.reset)
    slow = Relay(env, series(departure.up, free.up), repeater)  # 1.7.5.1
    return Terminals(
        controls={
            f"{into}ДСК": srp.consent,
            f"{into}ОДСК": srp.cancel,
            f"{out}ОС": srp.exit_signal,
            f"{into}ФП": srp.arrival,
            f"{into}ИФП": reset_button,
        },
        indications={
            f"{out}ОВ": departure.contact,
            f"{out}ОВ1": slow.contact,
            f"{into}КП": free.contact,
            f"{into}КИ": sound.contact,
            f"{into}ИВ": reset.contact,
            f"{into}ДСО": srp.given,
            f"{out}ПС": srp.received,
            f"{out}ПО": srp.sending,
            f"{into}ПП": srp.receiving,
        },
        sensors={},
    )


def _reset_feed(env: Environment, button: Wire, spread: Spread) -> Wire:
    """ИВ is fed for a set time from each press of ИФП, however long the press."""
    feed, timer, hold = Wire(), Timer(env), round(spread(RESET_HOLD, 0.12))
    button.on_rise(partial(feed.set, True))
    button.on_rise(lambda: timer.start(hold, partial(feed.set, False)))
    return feed


MODEL = Model(sound_parts, DEFECTS, build)
