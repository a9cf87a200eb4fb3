"""The engine against a naive reference, and against itself with coarser edges."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers.trace import UNKNOWN, Trace, Waveform
from rig.engine.judge import Judge
from tests.rig import naive
from tests.support.traces import judged, rule_file

END = 400  # in nanoseconds, which are the reference's ticks
MOVES, STAYS = {True: "rises", False: "falls"}, {True: "up", False: "down"}


@dataclass
class Case:
    kind: str
    level: bool
    target: bool
    least: int
    most: int
    guard: str | None
    initial: dict
    times: dict

    def rules(self):
        cause, effect = f"A {MOVES[self.level]}", f"B {MOVES[self.target]}"
        rule = {
            "pulse": {"pulse": {"signal": "A", "level": self.level}},
            "period": {"delay": {"from": cause, "to": cause}},
            "delay": {"delay": {"from": cause, "to": effect}},
            "held": {"delay": {"from": cause, "to": effect, "held": True}},
            "invariant": {
                "invariant": {"when": f"A {STAYS[self.level]}", "then": f"B {STAYS[self.target]}"}
            },
        }[self.kind]
        guard = {"unless": "G up", "because": "-", "only_prolongs": self.guard == "prolongs"}
        limit = {"min": f"{self.least} ns", "max": f"{self.most} ns"}
        return rule_file(**rule, limit=limit, guards=[guard] if self.guard else [])

    def expected(self):
        a, b, g = (
            [
                self.initial[n] ^ (sum(e <= t for e in self.times[n]) % 2 == 1)
                for t in range(END + 1)
            ]
            for n in "ABG"
        )
        guard = g if self.guard else None
        if self.kind == "invariant":
            in_force = [x == self.level and not (guard and y) for x, y in zip(a, g, strict=True)]
            return list(
                naive.judge_violations(naive.violations(in_force, b, self.target), self.most)
            )
        found = {
            "pulse": lambda: naive.pulses(a, self.level),
            "period": lambda: naive.delays(a, self.level, a, self.level),
            "delay": lambda: naive.delays(a, self.level, b, self.target),
            "held": lambda: naive.held_delays(a, self.level, b, self.target),
        }[self.kind]()
        return list(naive.judge(found, self.least, self.most, guard, self.guard == "prolongs"))

    def trace(self, widths=None):
        waveforms = {}
        for name, times in self.times.items():
            spans = [(t - widths[t][0], t + widths[t][1]) if widths else (t, t) for t in times]
            latest = list(accumulate((min(last, END) for _, last in spans), max, initial=0))
            levels = [self.initial[name] ^ (n % 2 == 1) for n in range(len(latest))]
            earliest = [0, *(first for first, _ in spans)]
            waveforms[name] = Waveform(np.int8(levels), np.array(earliest), np.array(latest))
        return Trace(waveforms, 0, END)


@st.composite
def cases(draw):
    """No two edges coincide; that is left to the examples in test_engine.py."""
    owners = draw(
        st.dictionaries(st.integers(1, END // 4 - 1), st.sampled_from("AAABBBG"), max_size=14)
    )
    kind = draw(st.sampled_from(["pulse", "period", "delay", "held", "invariant"]))
    least = 0 if kind == "invariant" else draw(st.integers(0, 60))
    return Case(
        kind=kind,
        level=draw(st.booleans()),
        target=draw(st.booleans()),
        least=least,
        most=least + draw(st.integers(0, 200)),
        guard=draw(st.sampled_from([None, None, "any", "prolongs"])),
        initial={name: draw(st.booleans()) for name in "ABG"},
        times={n: sorted(4 * t for t, owner in owners.items() if owner == n) for n in "ABG"},
    )


def widths(draw, case, narrower=None):
    """How far each edge's interval reaches back and forward."""
    reach = st.sampled_from([0, 0, 0, 1, 3, 9, 30])
    base = narrower or {t: (0, 0) for times in case.times.values() for t in times}
    # A sample's interval leaves out its earliest instant, so it begins before the true time.
    return {t: (back + draw(reach) or 1, on + draw(reach)) for t, (back, on) in base.items()}


@given(cases())
@pytest.mark.slow
def test_exact_edges_give_the_reference_s_measurements(case):
    result, expected = judged(case.rules(), case.trace()), case.expected()
    assert [(round(m.low * 1e9), m.verdict) for m in result.measurements] == expected
    assert result.verdict == naive.verdict(expected)


@given(cases(), st.data())
def test_a_verdict_on_intervals_is_the_reference_s_verdict_on_the_truth(case, data):
    verdict = judged(case.rules(), case.trace(widths(data.draw, case))).verdict
    assert verdict in ("inconclusive", naive.verdict(case.expected()))


@given(cases(), st.data())
@pytest.mark.slow
def test_the_range_of_a_decided_measurement_holds_a_true_length(case, data):
    lengths = [length for length, _ in case.expected()]
    lengths += [0] * (case.kind == "invariant")  # two spells that only seemed to meet
    for m in judged(case.rules(), case.trace(widths(data.draw, case))).measurements:
        if m.verdict == "pass":
            assert any(round(m.low * 1e9) <= length <= round(m.high * 1e9) for length in lengths)


@given(cases(), st.data())
@pytest.mark.slow
def test_widening_never_turns_a_fail_into_a_pass_or_a_pass_into_a_fail(case, data):
    narrow = widths(data.draw, case)
    wide = widths(data.draw, case, narrow)
    verdicts = {judged(case.rules(), case.trace(w)).verdict for w in (None, narrow, wide)}
    assert not {"pass", "fail"} <= verdicts


@given(cases(), st.sampled_from("ABG"), st.integers(1, END - 1), st.integers(1, 100))
def test_nor_does_a_blind_spell(case, name, first, length):
    trace, last = case.trace(), min(first + length, END - 1)
    seen = trace.waveforms[name]
    before, after = seen.latest < first, seen.latest > last
    levels = [*seen.levels[before], UNKNOWN, seen.levels[~after][-1], *seen.levels[after]]
    times = np.array([*seen.latest[before], first, last, *seen.latest[after]])
    blinded = Trace({**trace.waveforms, name: Waveform(np.int8(levels), times, times)}, 0, END)
    assert judged(case.rules(), blinded).verdict in ("inconclusive", naive.verdict(case.expected()))


@given(cases(), st.booleans(), st.data())
@pytest.mark.slow
def test_a_rule_is_called_broken_just_when_the_engine_finds_more_than_passes(case, exact, data):
    rules, trace = case.rules(), case.trace(None if exact else widths(data.draw, case))
    (rule,), result = rules.requirements, judged(rules, trace)
    troubled = any(m.verdict != "pass" for m in result.measurements) or result.has_reason("blind")
    assert Judge(rules, trace, "").broken(rule, rule.limit) == troubled
