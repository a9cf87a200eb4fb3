"""A project of the user's own, and the schemas that go with it."""

import json
import shutil

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from drivers.errors import InputError
from rig.cli.init import STARTER
from rig.cli.schemas import schema_files
from rig.sites.file import read_site
from tests.support.command import PLANS, ROOT

OWN = "OWN-RELEASE"


@pytest.fixture
def project(railrig):
    assert railrig("init", "мой стенд", out=False).code == 0
    return railrig.folder / "мой стенд"


def test_it_passes_at_once_under_pytest_and_railrig_and_can_fail(railrig, project):
    assert railrig.pytest(project).verdicts == {OWN: "pass"}
    done = railrig("run", project, "--only", OWN.lower())
    assert [m["value"] for m in done.measurements(OWN)] == [pytest.approx(0.425, abs=1e-4)]
    assert {"rules", "site"} <= {file["role"] for file in done.record["files"]}
    assert railrig("run", project, "--defect", "chov1-late").verdicts == {OWN: "fail"}


def test_its_bench_has_all_that_its_plan_needs(railrig, project):
    rehearsal = railrig.pytest(project, "--bench", project / "bench.yaml", "--rehearse")
    assert rehearsal.verdicts == {OWN: "pass"}


def test_a_project_of_the_released_version_still_works(railrig):
    """These files are never made anew. A change that fails here needs a new `format`."""
    project = shutil.copytree(ROOT / "tests" / "rig" / "released", railrig.folder / "old")
    (project / "test_release.py.txt").rename(project / "test_release.py")
    assert railrig("run", project).verdicts == {OWN: "pass"}
    options = "--site", project / "site.yaml", "--bench", project / "bench.yaml", "--rehearse"
    assert railrig.pytest(project, *options).verdicts == {OWN: "pass"}


def test_init_replaces_nothing(railrig, project):
    (project / "rules.yaml").write_text("mine")
    (project / "site.yaml").unlink()
    assert "would be lost" in railrig("init", project, out=False).output
    assert (project / "rules.yaml").read_text() == "mine"
    assert not (project / "site.yaml").exists()


def site_with(tmp_path, old, new):
    rules = (STARTER / "rules.yaml").read_text("utf-8")
    (tmp_path / "rules.yaml").write_text(rules.replace(old, new), "utf-8")
    (tmp_path / "site.yaml").write_bytes((STARTER / "site.yaml").read_bytes())
    return read_site(tmp_path / "site.yaml")


def test_a_site_s_rules_may_respell_the_system_s_signals_and_add_their_own(tmp_path):
    site = site_with(tmp_path, "ЧОВ1 falls}", "chov1 falls}")
    assert site.requirements[OWN].delay.effect.signal == "ЧОВ1"
    site = site_with(tmp_path, "format: 1", "format: 1\nsignals: {ЗВОНОК: {kind: relay}}")
    assert "ЗВОНОК" in site.catalogue.rules.terminals


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("ЧОВ1 falls", "ЧОВ11 falls", r"rules.yaml:5: unknown signal 'ЧОВ11'"),
        (OWN, "MPAB-CONSENT", "railrig has MPAB-CONSENT already"),
        ("format: 1", "format: 1\nsignals: {ЧОВ: {bounce: 1 s}}", "mpab has ЧОВ already"),
    ],
)
def test_a_site_s_rules_change_nothing_in_the_catalogue(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        site_with(tmp_path, old, new)


def mistakes(kind, text):
    schema = json.loads((STARTER / "schemas" / f"{kind}.schema.json").read_text("utf-8"))
    data = json.loads(json.dumps(YAML(typ="safe", pure=True).load(text), default=str))
    return [error.message for error in Draft202012Validator(schema).iter_errors(data)]


def test_the_published_schemas_are_up_to_date():
    published = {path.name: path.read_text("utf-8") for path in (STARTER / "schemas").iterdir()}
    assert published == schema_files(), "run `make schemas`"


def test_the_schemas_accept_every_shipped_file():
    files = dict.fromkeys(PLANS.glob("*/sites/*.yaml"), "site")
    files |= dict.fromkeys(ROOT.glob("examples/bench-*.yaml"), "bench")
    files |= {path: path.stem for path in STARTER.glob("*.yaml")}
    found = {path.name: mistakes(kind, path.read_text("utf-8")) for path, kind in files.items()}
    assert found == {name: [] for name in found}


@pytest.mark.parametrize(
    ("kind", "old", "new"),
    [
        ("site", "length", "lenght"),
        ("site", "system: mpab", "system: maps"),
        ("bench", "input_lag", "baud_rate"),
        ("bench", "coil: 0", "coil: -1"),
        ("rules", "to: ЧОВ1", "until: ЧОВ1"),
    ],
)
def test_the_schemas_mark_a_slip(kind, old, new):
    assert mistakes(kind, (STARTER / f"{kind}.yaml").read_text("utf-8").replace(old, new))
