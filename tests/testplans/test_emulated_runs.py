import json

import pytest

from reports.text import Language
from rig import catalogue
from rig.campaign import Campaign, Options
from rig.cli.plans import Listener, run_plans

RELEASE, BARRIER = "MPAB-CHOV1-RELEASE", "APPS-BARRIER-DELAY"


def run(tmp_path, **options):
    listener = Listener()
    run_plans(Campaign(Options(**options)), tmp_path / "out", Language.EN, listener)
    return {result.id: result for result in listener.record.requirements}


@pytest.mark.parametrize("seed", range(21))
def test_every_requirement_passes_on_sound_units(tmp_path, seed):
    verdicts = {name: result.verdict for name, result in run(tmp_path, seed=seed).items()}
    assert verdicts == dict.fromkeys(catalogue.owners(), "pass")


@pytest.mark.parametrize("seed", range(10))
def test_the_coarse_bench_holds_the_truth_and_blames_nothing(tmp_path, seed):
    exact, coarse = (run(tmp_path / b, bench=b, seed=seed) for b in ("emulated", "coarse"))
    assert {result.verdict for result in coarse.values()} <= {"pass", "inconclusive"}
    for name in RELEASE, BARRIER:
        for true, seen in zip(exact[name].measurements, coarse[name].measurements, strict=True):
            assert seen.low <= true.value <= seen.high
            assert seen.high - seen.low == pytest.approx(0.044)


@pytest.mark.parametrize(
    ("defect", "name", "value"),
    [
        ("chov1-early", RELEASE, 0.39),
        ("chov1-late", RELEASE, 0.46),
        ("chov1-stuck", RELEASE, None),
        ("barrier-early", BARRIER, 12.9),
        ("barrier-late", BARRIER, 15.1),
        ("vem-stuck", BARRIER, None),
    ],
)
def test_a_defect_just_outside_a_limit_fails(tmp_path, defect, name, value):
    result = run(tmp_path, only=[name], defect=defect, seed=7)[name]
    found = result.measurements[0]
    assert (result.verdict, found.verdict) == ("fail", "fail")
    assert found.high == (value and pytest.approx(value, abs=1e-5))


@pytest.mark.parametrize(("speed", "approach"), [(360, 30), (5, 3000), (160, 700)])
def test_the_barrier_plan_suits_any_site(tmp_path, speed, approach):
    site = tmp_path / "site.yaml"
    track = f"{{even_approach: {approach} m, odd_approach: 800 m}}"
    site.write_text(
        f"{{format: 1, system: apps, name: x, line_speed: {speed} km/h, barriers: 4,"
        f" tracks: [{track}, {track}]}}"
    )
    result = run(tmp_path, targets=[str(site)])[BARRIER]
    assert (result.verdict, len(result.measurements)) == ("pass", 4)


def test_selftest_catches_every_defect_and_every_requirement_catches_one(railrig):
    done = railrig("selftest")
    defects = json.loads((done.out / "selftest.json").read_text())["defects"]
    assert done.code == 0
    assert all(defect["caught_by"] for defect in defects)
    assert {name for defect in defects for name in defect["caught_by"]} == set(catalogue.owners())
