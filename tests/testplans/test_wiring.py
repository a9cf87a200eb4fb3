"""A check that is a test's evidence never vanishes, and an additional one may be skipped."""

import shutil

import pytest

from drivers.emulated.instrument import EXACT
from rig.bench.emulated import emulated_bench
from rig.run.benches import Benches
from rig.run.launch import try_out
from rig.run.options import Options
from tests.support.command import PLANS
from tests.testplans.test_partial_benches import without

PLAN = """
import pytest

from rig import DOWN, UP, requirement
from testplans.{family}.procedures import Crossing
from testplans.shared import wiring

pytestmark = requirement("{requirement}")
EVIDENCE = "expect_wired", "expect_held_wired"
ADDITIONAL = "expect_if_wired", "expect_held_if_wired", "expect_if_monitored"
STATES = {{
    "none-wired": {{"{lacking}": DOWN}},
    "part-right": {{"{lacking}": DOWN, "{relay}": UP}},
    "part-wrong": {{"{lacking}": DOWN, "{relay}": DOWN}},
}}


@pytest.mark.parametrize("state", STATES)
@pytest.mark.parametrize("check", [*EVIDENCE, *ADDITIONAL])
def test_check(rig, check, state):
    Crossing(rig).begin()
    rig.expect({{"{relay}": UP}})
    getattr(wiring, check)(rig, STATES[state])


def test_the_crossing_itself(rig):
    Crossing(rig).expect(STATES["none-wired"])
"""


def run_without(monkeypatch, lacking, options):
    def emulated(_, site, ui):
        like = without(emulated_bench(site, EXACT, 0, None), lacking)
        return without(emulated_bench(site, EXACT, 0, None, like), lacking)

    monkeypatch.setattr(Benches, "emulated", emulated)
    return try_out(options).tests


@pytest.mark.parametrize(
    ("family", "site", "requirement", "relay", "lacking"),
    [
        ("apps", "apps.yaml", "APPS-CLOSE", "АИО", "М"),
        ("maps", "single-track-white.yaml", "MAPS-CLOSE", "ПВ1", "ЗВОНОК"),
    ],
)
def test_both_crossings_treat_unwired_signals_alike(
    monkeypatch, tmp_path, family, site, requirement, relay, lacking
):
    shutil.copy(PLANS / family / "sites" / site, tmp_path / "site.yaml")
    plan = PLAN.format(family=family, requirement=requirement, relay=relay, lacking=lacking)
    (tmp_path / f"test_unwired_{family}.py").write_text(plan, "utf-8")
    tests = run_without(monkeypatch, {lacking}, Options([str(tmp_path)]))

    def verdicts(state):
        return [test.verdict for test in tests if state in test.id]

    assert verdicts("none-wired") == ["not-run", "not-run", "pass", "pass", "pass"]
    assert verdicts("crossing_itself") == ["not-run"]
    assert verdicts("part-right") == ["pass"] * 5
    assert verdicts("part-wrong") == ["fail"] * 5
