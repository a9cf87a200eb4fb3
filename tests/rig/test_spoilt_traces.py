"""Worse evidence may cost a verdict, and never reverses one. Clean evidence is decided."""

import random
from collections import Counter

import pytest

from drivers.clock import MS
from drivers.mains import envelope
from drivers.trace import Trace
from rig.engine.passive import PassiveJudge
from rig.passive.capture import Trim
from rig.sites.file import system_of
from tests.support import scenarios as make

SEEDS = range(60)
each_scenario = pytest.mark.parametrize("kind", make.SCENARIOS, ids=lambda kind: kind.__name__)


def judged(scenario, trace=None, windows=None):
    system, trace = system_of(scenario.system), trace or scenario.trace()
    requirement = system.requirements[scenario.requirement]
    judge = PassiveJudge(system.rules, trace, "", windows=windows or {})
    # Of the bell's two rules, the one that it stops in time.
    rule = [rule for rule in requirement.rules if not judge.lacks(rule)][-1]
    return judge.judge(requirement, system.subject(requirement), [rule])


def verdicts_on(truth, result):
    """Of the measurements that share some time with this occurrence."""
    return {
        found.verdict
        for found in result.measurements
        if found.start.earliest * 1000 < truth.stop - 0.001
        and (found.stop.latest if found.stop else found.start.latest + found.low) * 1000
        > truth.start + 0.001
    }


def assert_decided(scenario, result, seed):
    found = [verdicts_on(truth, result) for truth in scenario.truths]
    assert found == [{truth.verdict} for truth in scenario.truths], seed


def assert_not_reversed(scenario, result, seed):
    """Returns how many of its occurrences are still decided."""
    decided = 0
    for truth in scenario.truths:
        found = verdicts_on(truth, result)
        if truth.verdict == "pass":
            assert "fail" not in found, (seed, truth, result.reasons)
        else:
            hidden = result.has_reason("blind") or result.has_reason("undeclared-ac")
            assert found != {"pass"} or hidden, (seed, truth)
            assert not found or result.verdict != "pass", (seed, truth)
        decided += truth.verdict in found
    if all(truth.verdict == "pass" for truth in scenario.truths):
        assert result.verdict != "fail", (seed, result.reasons)
    return decided


def drawn(kind):
    for seed in SEEDS:
        chance = random.Random(seed)
        yield seed, chance, kind(chance)


@each_scenario
def test_a_clean_trace_is_decided(kind):
    seen = Counter()
    for seed, _, scenario in drawn(kind):
        result, truths = judged(scenario), [truth.verdict for truth in scenario.truths]
        assert_decided(scenario, result, seed)
        assert result.verdict == ("fail" if "fail" in truths else "pass")
        seen.update(truths)
    assert min(seen["pass"], seen["fail"]) > len(SEEDS)


@each_scenario
@pytest.mark.slow
def test_truncating_reverses_nothing(kind):
    decided = 0
    for seed, chance, scenario in drawn(kind):
        cuts = sorted(round(make.moment_near(scenario, chance) * MS) for _ in range(2))
        # Darkness no longer than the gap between two flashes looks just like that gap.
        if any(0 < truth.stop - cuts[0] / MS <= make.FLASH_GAP for truth in scenario.truths):
            continue
        for trim in Trim(since=cuts[0]), Trim(until=cuts[1]), Trim(cuts[0], cuts[1] + 1):
            result = judged(scenario, trim.of(scenario.trace()))
            decided += assert_not_reversed(scenario, result, seed)
    assert decided > len(SEEDS)


@each_scenario
@pytest.mark.parametrize("spoil", [make.with_glitches, make.with_rebounds, make.with_a_blind_spell])
def test_noise_reverses_nothing(kind, spoil):
    decided = 0
    for seed, chance, scenario in drawn(kind):
        result = judged(spoil(scenario, chance))
        decided += assert_not_reversed(scenario, result, seed)
        # Nor does it hide a failure altogether.
        assert result.verdict != "pass" or all(t.verdict == "pass" for t in scenario.truths), seed
    assert decided > make.CYCLES * len(SEEDS) / 3


@each_scenario
def test_rebounds_within_a_wide_window_cost_no_verdict(kind):
    for seed, chance, scenario in drawn(kind):
        bouncing = scenario
        for name in scenario.contacts:
            steps = (7, 14) if chance.random() < 0.5 else ()
            # A flash that is cut to a few milliseconds has no room for them.
            flips = [] if name.endswith("Л") else scenario.signals[name][1:]
            bouncing = bouncing.flipped(name, *(time + step for time in flips for step in steps))
        result = judged(bouncing, windows=dict.fromkeys(scenario.contacts, 20 * MS))
        assert_decided(scenario, result, seed)


WITH_LAMPS = [kind for kind in make.SCENARIOS if kind(random.Random(0)).lamps]


@pytest.mark.parametrize("kind", WITH_LAMPS, ids=lambda kind: kind.__name__)
@pytest.mark.parametrize("period", [10, 20])
def test_ac_decides_nothing_until_it_is_declared_and_then_reverses_nothing(kind, period):
    decided = 0
    for seed, chance, scenario in list(drawn(kind))[:15]:
        trace = make.chopped(scenario, chance, period).trace()
        undeclared = judged(scenario, trace)
        assert undeclared.has_reason("undeclared-ac"), seed
        assert undeclared.verdict != "pass", seed
        assert_not_reversed(scenario, undeclared, seed)

        lamps = {name: envelope(trace.waveforms[name], trace.end) for name in scenario.lamps}
        declared = judged(scenario, Trace(trace.waveforms | lamps, 0, trace.end))
        assert not declared.has_reason("undeclared-ac"), seed
        decided += assert_not_reversed(scenario, declared, seed)
    assert decided > 15 * make.CYCLES / 2
