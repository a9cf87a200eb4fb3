"""Every search here is bounded by a count of sequences, and never by the clock."""

import json
import re
import signal

import pytest

from tests.support.command import PLANS
from tests.support.reports import command

NEVER_IN_FORCE = """id: OWN-NEVER
    invariant: {when: НКП down, then: ЧКП down}
    guards: [{unless: НКП down, because: the guard lifts it whenever it would apply}]"""
UNTRUE = """id: OWN-ALWAYS-FREE
    invariant: {when: НИВ down, then: ЧКП up}"""


def figures(out):
    return json.loads((out / "explore.json").read_text("utf-8"))


def own_site(railrig, rule):
    railrig.write("mine.yaml", f"format: 1\nrequirements:\n  - {rule}\n    limit: {{max: 1 s}}\n")
    shipped = (PLANS / "ukp_so" / "sites" / "ukp-so.yaml").read_text("utf-8")
    return railrig.write("own.yaml", f"{shipped}rules: mine.yaml\n")


def test_a_defect_is_found_shrunk_and_written_as_a_plan_that_a_bench_can_run(railrig):
    done = railrig("explore", "apps-dp", "--defect=count-tolerant", "--sequences=100")
    found, project = figures(done.out)["found"], done.out / "plan"
    assert (done.code, found["id"], found["on_sound_model"]) == (1, "DP-CLEAR", "pass")
    assert done.verdicts == {"DP-CLEAR": "fail"}  # the replay's record
    assert found["steps"] <= 3
    assert "rig.imitate(" in (done.out / found["plan"]).read_text("utf-8")
    assert f'railrig run "{project}" --defect count-tolerant' in done.output
    assert not list(railrig.folder.rglob(".hypothesis"))

    spoilt = railrig("run", project, "--defect=count-tolerant", "--bench=coarse")
    assert (spoilt.code, spoilt.verdicts) == (1, {"DP-CLEAR": "fail"})
    sound = railrig("run", project, "--bench=continuous")
    assert (sound.code, sound.verdicts) == (0, {"DP-CLEAR": "pass"})


def test_a_site_s_own_invariant_is_searched_and_goes_with_the_plan(railrig):
    done = railrig("explore", own_site(railrig, UNTRUE), "--sequences=50", "--lang=ru")
    assert (done.code, done.verdicts) == (1, {"OWN-ALWAYS-FREE": "fail"})
    assert "При повторе план нарушает OWN-ALWAYS-FREE" in done.output
    assert UNTRUE in (done.out / "plan" / "rules.yaml").read_text("utf-8")


def test_finding_nothing_says_how_much_was_searched(tmp_path):
    done = command("explore", "ukp-so", "--sequences=10", "--out", tmp_path)
    search = figures(tmp_path)
    assert (done.exit_code, search["found"], search["sequences"]) == (0, None, 10)
    assert f"Sequences: 10; steps: {search['steps']}; equipment time: " in done.output
    for each in search["requirements"]:
        times = each["in_force"].values()
        assert re.search(rf"{each['id']} +2 of 2 +{sum(times)} +{min(times)} +pass", done.output)
    assert command("explore", "ukp-so", "--out", tmp_path).exit_code == 2


def test_an_invariant_that_was_never_in_force_is_no_pass(railrig, tmp_path):
    site = own_site(railrig, NEVER_IN_FORCE)
    done = command("explore", site, "--sequences=5", "--out", tmp_path / "out")
    verdicts = {each["id"]: each["verdict"] for each in figures(tmp_path / "out")["requirements"]}
    assert done.exit_code == 3
    assert (verdicts["OWN-NEVER"], verdicts["UKP-OCCUPANCY"]) == ("inconclusive", "pass")
    assert "OWN-NEVER: never in force" in done.output


def test_equipment_that_does_not_come_to_rest_is_no_pass(tmp_path):
    done = command("explore", "mpab-nsu", "--defect=kzhh-dead", "--sequences=5", "--out", tmp_path)
    assert (done.exit_code, "not at rest" in done.output) == (3, True)


def test_ctrl_c_ends_it_with_what_it_has(railrig):
    running = railrig.start("explore", "apps-dp", "--minutes=10")
    assert b"Searching" in running.process.stdout.readline()
    running.process.send_signal(signal.SIGINT)
    done = running.finish()
    assert (done.code, figures(done.out)["verdict"]) == (4, "aborted")
    assert figures(done.out)["sequences"] > 0
    assert "stopped by SIGINT" in done.output


@pytest.mark.parametrize(
    ("typed", "named"),
    [
        (["mpab", "--minutes=0"], "--minutes"),
        (["mpab", "--minutes=nan"], "--minutes"),
        (["mpab", "--defect=vem-stuck"], "--defect"),
        (["mpab", "--bench=bench.yaml"], "--bench"),
        ([PLANS / "apps" / "sites" / "modules.yaml"], "no invariant"),
    ],
)
def test_a_wrong_command_is_refused(typed, named, tmp_path):
    done = command("explore", *typed, "--out", tmp_path / "out")
    assert (done.exit_code, named in done.stderr) == (2, True)
    assert not (tmp_path / "out").exists()
