"""Emulated equipment with no plan: the page works it, and nothing is recorded."""

import threading
import time

from drivers.clock import MS, S
from drivers.common.text import Text
from rig.base.stops import Failed, Inconclusive
from rig.console.mimic.scene import track_plan
from rig.console.orders import SendTrain, Work
from rig.console.verdicts import row
from rig.console.worker.link import ConsoleLink
from rig.console.worker.live import Live
from rig.engine.passive import PassiveJudge
from rig.plan.plan import Rig
from rig.run.campaign import Campaign
from rig.run.options import Options
from rig.trains.journey import EVEN, ODD, Journey
from rig.trains.vehicles import freight_train

_CONSIST = freight_train(4)
_JUDGED = 600 * S  # of the past; anything older is forgotten
_JUDGE_EVERY = 1.5  # real seconds
_HELD = Text(
    "the train was held: the equipment is not in the state that it needs",
    "поезд задержан: аппаратура не в том состоянии, которое ему нужно",
)


def train(options: Options, link: ConsoleLink, live: Live) -> None:
    """Runs the training mode until it is interrupted."""
    campaign = Campaign.of(options)
    bench = campaign.benches.emulated(campaign.scope.sites[0])
    bench.open()
    rig = Rig(bench, campaign.scope.sites[0])
    live.on_tick = lambda: _work(rig, link)
    link.post("equipment", "emulated")
    live.follow(rig, [])
    threading.Thread(target=_keep_judging, args=(rig, link), daemon=True).start()
    while True:
        rig.step_log.steps.clear()  # the page has been told of them
        bench.wait(bench.clock.now() + 100 * MS)
        if order := next(link.commands(SendTrain), None):
            link.post("line_busy", True)
            _send(rig, order)
            list(link.commands(SendTrain))  # any that was asked for meanwhile is dropped
            link.post("line_busy", False)


def _work(rig: Rig, link: ConsoleLink) -> None:
    for order in link.commands(Work):
        if order.name in rig.bench.channels.faults:
            rig.inject(order.name, order.level)
        elif order.name in rig.bench.channels.controls:
            rig.set(order.name, order.level)


def _send(rig: Rig, order: SendTrain) -> None:
    """If a family's trains need more than wheels, its own training.py runs them."""
    direction = EVEN if order.even else ODD
    run_train = rig.site.catalogue.family.part("training", "run_train")
    try:
        for line in track_plan(rig.site).lines[order.line : order.line + 1]:
            if run_train:
                run_train(rig, line, direction, _CONSIST)
            else:
                rig.send(Journey.through(line, _CONSIST, direction, rig.site.line_speed), line)
                rig.wait_for_trains()
    except (Failed, Inconclusive):
        rig.note(_HELD)


def _keep_judging(rig: Rig, link: ConsoleLink) -> None:
    """Judges the catalogue's timings, as `check` would on a recording."""
    bench, system, judged = rig.bench, rig.site.fitted, 0
    timed = [r for r in rig.site.requirements.values() if any(not x.invariant for x in r.rules)]
    while not link.stopped:
        time.sleep(_JUDGE_EVERY)
        if (now := bench.clock.now()) == judged:
            continue
        judged, start = now, max(rig.step_log.start, now - _JUDGED)
        judge = PassiveJudge(system.rules, bench.trace(start, now), "")
        for place, requirement in enumerate(timed):
            result = judge.judge_alone(requirement, system.subject(requirement))
            if result.measurements:
                link.post(f"row/{place}", row(result))
        bench.forget(start)
