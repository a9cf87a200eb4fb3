"""The rule engine beside rtamt: ЧОВ1 falls 400 to 450 ms after ЧОВ, on samples 1 ms apart.

Each starts from the samples and a rule that it has parsed, and ends with a verdict on each release.
"""

import random
import sys

import numpy as np
import rtamt
from common import at_least, side_by_side

from drivers.clock import MS
from drivers.trace import Trace, Waveform
from reports.model.verdict import Verdict
from rig.engine.judge import Judge, subject
from rig.rules.rules import RuleFile

RELEASES, CYCLE, FALLS = 100, 2000, 1000  # the last two in samples
RULE = {"id": "R", "delay": {"from": "a falls", "to": "b falls"}, "limit": "400 ms .. 450 ms"}
FORMULA = "fall(a > 0.5) implies eventually[400ms, 450ms] fall(b > 0.5)"
DELAYS = {"healthy": [400, 401, 425, 449, 450], "faulty": [1, 399, 400, 425, 450, 451, 900]}
TARGET = 100


def sampled(delays: list[int]) -> dict[str, np.ndarray]:
    a, b = np.ones((2, RELEASES, CYCLE), np.int8)
    a[:, FALLS:] = 0
    for cycle, delay in zip(b, random.Random(1).choices(delays, k=RELEASES), strict=True):
        cycle[FALLS + delay :] = 0
    return {"a": a.ravel(), "b": b.ravel()}


def by_railrig(rules: RuleFile, samples: dict[str, np.ndarray]) -> list[bool]:
    waveforms = {}
    for name, levels in samples.items():
        changes = np.append(0, np.flatnonzero(levels[1:] != levels[:-1]) + 1)
        # rtamt takes an edge to be at its sample, so here it has no interval either.
        waveforms[name] = Waveform(levels[changes], changes * MS, changes * MS)
    (rule,), trace = rules.requirements, Trace(waveforms, 0, RELEASES * CYCLE * MS)
    result = Judge(rules, trace, "").judge(rule, subject(rule, rules, None, None))
    return [{Verdict.PASS: True, Verdict.FAIL: False}[m.verdict] for m in result.measurements]


def by_rtamt(monitor, samples: dict[str, list[int]]) -> list[bool]:
    return [robustness > 0 for _, robustness in monitor.evaluate(samples)[FALLS::CYCLE]]


def compare(name: str, delays: list[int]) -> bool:
    rules = RuleFile.model_validate({"format": 1, "requirements": [RULE]})
    monitor = rtamt.StlDiscreteTimeOfflineSpecification()
    for signal in "ab":
        monitor.declare_var(signal, "float")
    monitor.unit, monitor.spec = "ms", FORMULA
    monitor.set_sampling_period(1, "ms")
    monitor.parse()
    arrays = sampled(delays)
    lists = {"time": [*range(RELEASES * CYCLE)], **{k: v.tolist() for k, v in arrays.items()}}
    found: list[list[bool]] = []
    ours, peer = side_by_side(
        lambda: found.append(by_railrig(rules, arrays)),
        lambda: found.append(by_rtamt(monitor, lists)),
        rounds=2,
    )
    same = all(verdicts == found[0] for verdicts in found)
    print(f"A {name} relay: {sum(found[0])} of {len(found[0])} releases pass", end="; ")
    print("rtamt agrees on each" if same else "RTAMT DISAGREES")
    print(f"  railrig: {ours.processor * 1000:.1f} ms\n  rtamt:   {peer.processor * 1000:.0f} ms")
    return at_least("  Ratio", peer.processor / ours.processor, TARGET) and same


if __name__ == "__main__":
    met = [compare(name, delays) for name, delays in DELAYS.items()]
    sys.exit(not all(met))
