"""Whatever a bench lacks, sound equipment is not blamed for it."""

import random
from dataclasses import replace

import pytest

from drivers.emulated.instrument import EXACT
from rig.bench.emulated import emulated_bench
from rig.run.benches import Benches
from rig.run.launch import try_out
from rig.run.options import Options
from tests.support.command import PLANS

APPS_SITES = PLANS / "apps" / "sites"


def without(bench, lacking):
    return replace(bench, rehearsed=None, channels=bench.channels.without(lacking))


def lacking_at(site, seed):
    """A kind of terminal or two, and a few of the others."""
    dice, terminals = random.Random(seed), site.catalogue.rules.terminals
    kinds = dice.sample(["lamp", "fault", "wheels", "supply", "meter", "display"], seed % 3)
    return {n for n, each in terminals.items() if each.kind in kinds or dice.random() < 0.06}


def run_on_a_partial_bench(monkeypatch, system, seed):
    partial = {}  # by site

    def emulated(_, site, ui):
        if site.name not in partial:
            lacking = lacking_at(site, seed)
            partial[site.name] = lacking, without(emulated_bench(site, EXACT, 0, None), lacking)
        lacking, like = partial[site.name]
        return without(emulated_bench(site, EXACT, 0, None, like), lacking)

    monkeypatch.setattr(Benches, "emulated", emulated)
    return try_out(Options([str(system)]))


@pytest.mark.parametrize(
    ("system", "seed"),
    [
        ("ukp-so", 1),
        ("ukp-so", 8),
        ("mpab", 3),
        ("mpab-r", 4),
        ("mpab-nsu", 2),
        (APPS_SITES / "apps.yaml", 3),
        (APPS_SITES / "modules.yaml", 6),
        ("apps-pp", 1),
        ("apps-uu", 3),
        (PLANS / "maps" / "sites" / "double-track-white.yaml", 3),
        (PLANS / "esso_m" / "sites" / "block.yaml", 4),
        (PLANS / "esso_m" / "sites" / "footpath.yaml", 2),
    ],
)
@pytest.mark.slow
def test_a_plan_passes_or_names_what_it_lacks(monkeypatch, system, seed):
    tests = run_on_a_partial_bench(monkeypatch, system, seed).tests
    assert [(t.id, t.reasons) for t in tests if t.verdict not in ("pass", "not-run")] == []
    assert "not-run" in {test.verdict for test in tests}
