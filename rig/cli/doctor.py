"""railrig doctor"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import nullcontext
from datetime import date
from functools import partial
from pathlib import Path
from statistics import median, quantiles

from drivers.clock import MS, S
from drivers.common.text import Language, Text
from drivers.common.units import KMH
from drivers.errors import RailrigError
from drivers.wheels import top_speed
from reports.formats.terminal import Cell, Terminal
from reports.model.formatting import number
from reports.model.record import Result
from reports.model.verdict import Verdict
from reports.views import phrases
from rig.base.stops import explain
from rig.bench.bench import Bench
from rig.bench.calibration import assumptions, expired, facts
from rig.bench.file import BenchFile
from rig.bench.parts import Mounted
from rig.catalogue.catalogue import System
from rig.lab.lab import Lab
from rig.lab.request import PlaceRequest
from rig.lab.reservation import visiting
from rig.operator.person import SimulatedOperator
from rig.run.campaign import Campaign
from rig.run.launch import try_out
from rig.run.options import Options

LISTENING = 2 * S
Failures = dict[Mounted, RailrigError]


def doctor_command(
    path: Path,
    targets: Sequence[str],
    only: Sequence[str],
    request: PlaceRequest,
    language: Language,
) -> int:
    options = Options(
        targets,
        str(path),
        only,
        rehearse=True,
        long=True,
        request=request,
        ui=SimulatedOperator(),
    )
    # A wrong name is told before any instrument is opened.
    campaign, terminal = Campaign(options), Terminal(language)
    systems = {site.system: site.catalogue for site in campaign.sites}
    lab = Lab.find(campaign.options.request, str(path)) if request else None
    with visiting(lab, language) if lab else nullcontext() as place:
        bench = BenchFile(path, campaign.named_sites, place).bench()
        failures = _examine(bench)
    terminal.table(
        [
            phrases.INSTRUMENT,
            Text("Identity", "Опознан как"),
            Text("Round trip, ms", "Ответ, мс"),
            Text("Edge known to, ms", "Фронт с точностью, мс"),
            Text("Calibration", "Поверка"),
        ],
        (_instrument_row(mounted, failures) for mounted in bench.instruments),
    )
    terminal.say(Text("Times are the median / the worst.", "Время: медиана / худшее."), style="dim")
    terminal.say()
    # The plans themselves know best what they need, so they run on the emulator and say.
    rehearsal = try_out(options)
    by_hand = {name for case in rehearsal.tests if case.answers for name in case.requirements}
    terminal.table(
        [phrases.REQUIREMENT, phrases.LIMIT, Text("On this bench", "На этом стенде")],
        (
            [
                r.id,
                r.limit.text if r.limit else None,
                _prospect(r, systems[r.system or ""], bench, failures, by_hand),
            ]
            for r in rehearsal.requirements
        ),
    )
    terminal.say()
    for remark in *_wheels(bench), *assumptions(bench.instruments), *_hazards(bench):
        terminal.say(remark)
    for error in failures.values():
        terminal.say(explain(error)[1], style="bold red")
    return Verdict.ERROR.exit_code if failures else 0


def _examine(bench: Bench) -> Failures:
    try:
        bench.claim()
        failures = bench.connect(drive=False)
        bench.clock.wait(bench.clock.now() + LISTENING)
        for mounted in bench.instruments:
            try:
                mounted.instrument.seen_until()
            except RailrigError as error:
                failures.setdefault(mounted, error.at(mounted.place))
        return failures
    finally:
        bench.close()


def _instrument_row(mounted: Mounted, failures: Failures) -> list[Cell]:
    instrument, calibration = mounted.instrument, facts(mounted).calibration(date.today())
    if mounted in failures:
        return [mounted.name, Text("NOT REACHED", "НЕТ СВЯЗИ"), None, None, calibration]
    times = [_spread(instrument.round_trips), _spread(instrument.edge_widths)]
    return [mounted.name, instrument.identity, *times, calibration]


def _spread(times: Collection[int]) -> Text | None:
    return Text.join(" / ", map(_ms, (median(times), max(times)))) if times else None


def _ms(time: float) -> Text:
    return number(round(time / MS, 1), 1)


def _prospect(
    result: Result, system: System, bench: Bench, failures: Failures, by_hand: Collection[str]
) -> Text:
    if result.verdict is Verdict.NOT_RUN:
        return Text.join("; ", result.reasons)
    if result.verdict is not Verdict.PASS and result.id in by_hand:
        return Text.join(": ", [Text("not by hand", "вручную не решается"), *result.reasons[:1]])
    # For each rule, the inputs at its two ends.
    timed = [
        [
            [name for name in system.rules.sources(state.signal) if name in bench.inputs]
            for state in (rule.form.states[0], rule.form.states[-1])
        ]
        for rule in system.requirements[result.id].rules
    ]
    if failures:
        return Text(
            "wired, but an instrument is not reached", "подключено, но нет связи с прибором"
        )
    watched = {name for found in result.measurements for name in found.signals or []}
    watched.update(*(end for ends in timed for end in ends))
    if reasons := expired(bench.inputs[name] for name in sorted(watched & bench.inputs.keys())):
        return Text.join("; ", reasons)
    if not result.limit:
        return Text("can decide", "решается")
    width = partial(_edge_width, bench)
    spread = max(sum(max(map(width, end), default=0) for end in ends) for ends in timed)
    values = {"range": _ms(spread)}
    # The truth may lie anywhere in the range, so a unit in mid-window needs half the window.
    window = (result.limit.max or float("inf")) - (result.limit.min or 0)
    if spread <= window * S / 2:
        return Text("can decide: a range of {range} ms", "решается: диапазон {range} мс").format(
            **values
        )
    return Text(
        "too coarse: a range of {range} ms, where {needed} ms is needed",
        "слишком грубо: диапазон {range} мс, а нужно {needed} мс",
    ).format(**values, needed=_ms(window * S / 2))


def _edge_width(bench: Bench, name: str) -> float:
    """An input that is fed with AC has to be polled several times before it counts as off."""
    envelope = bench.envelopes.get(name)
    return _usual_width(bench.inputs[name]) + (envelope.width if envelope else 0)


def _usual_width(mounted: Mounted) -> float:
    """Nine edges in ten are known at least this well."""
    widths = mounted.instrument.edge_widths
    return (
        quantiles(widths, n=10, method="inclusive")[-1]
        if len(widths) > 1
        else max(widths, default=0)
    )


def _wheels(bench: Bench) -> Iterator[Text]:
    template = Text(
        "Wheels at {point}: up to {speed} km/h, timing error {error} ms",
        "Колёса в пункте {point}: до {speed} км/ч, погрешность времени {error} мс",
    )
    for point, wheels in bench.wheels.items():
        speed = number(round(top_speed(wheels.port.shortest_step) / KMH, 1), 0)
        yield template.format(point=point, speed=speed, error=_ms(wheels.port.timing_error))


def _hazards(bench: Bench) -> Iterator[Text]:
    held = bench.contactor is not None and bench.contactor.on.instrument.watchdog
    exposed = [relay.name for relay in bench.relays if not relay.on.instrument.watchdog]
    exposed += [name for name, p in bench.supplies.items() if not (held and p.behind_contactor)]
    exposed += [name for name, wheels in bench.wheels.items() if not wheels.on.instrument.watchdog]
    if names := ", ".join(dict.fromkeys(exposed)):
        yield Text(
            f"Unprotected by any watchdog, so left as they are if railrig is killed: {names}",
            f"Без сторожевого таймера, при гибели процесса останутся как есть: {names}",
        )
    else:
        yield Text("A watchdog protects every output", "Все выходы под сторожевым таймером")
    if not bench.stop:
        yield Text("No stop button is wired", "Кнопка аварийного останова не подключена")
    for mounted in bench.instruments:
        if energised := ", ".join(mounted.instrument.energised):
            yield Text(
                f"ENERGISED NOW on {mounted.name}: {energised}",
                f"СЕЙЧАС ВКЛЮЧЕНО на {mounted.name}: {energised}",
            )
