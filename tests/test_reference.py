"""The reference names all that a plan may use, and the architecture's example is true."""

import ast
import inspect
import re
from functools import reduce

import pytest

from drivers.clock import MS, Interval
from drivers.digital import Sampler
from drivers.trace import Log, Trace
from rig import Rig, api, family
from rig.catalogue import catalogue
from rig.engine.judge import Judge
from rig.run.campaign import Campaign
from rig.run.options import Options
from tests.support.command import PLANS, ROOT

PUBLIC, _, INNER = (ROOT / "docs" / "reference.md").read_text("utf-8").partition("## Not for plans")
# What the first cells of its tables name, each with the parameters that it is given there.
ENTRIES = {
    name: re.findall(r"\w+", parameters)
    for cell in re.findall(r"^\| (`.*?) \|", PUBLIC, re.MULTILINE)
    for name, parameters in re.findall(r"`@?([\w.]+)(.*?)`", cell)
}
PLAYBOOK = "Playbook", "Procedure"
NOT_FOR_PLANS = re.findall(r"`(rig\.[\w.]+)`", INNER)


@pytest.fixture(scope="module")
def fixture():
    campaign = Campaign.of(Options(["mpab"]))
    return Rig(campaign.benches.emulated(campaign.scope.sites[0]), campaign.scope.sites[0])


def test_it_has_every_public_name_and_no_other(fixture):
    members = [
        f"{prefix}.{name}"
        for prefix, owner in (("rig", fixture), ("rig.expect", fixture.expect))
        for name in dir(owner)
        if not name.startswith("_")
    ]
    assert sorted(["Rig", *ENTRIES, *NOT_FOR_PLANS]) == sorted([*api.__all__, *members])


def test_its_calls_have_the_parameters_that_it_gives_them(fixture):
    for name, parameters in ENTRIES.items():
        first, *rest = name.split(".")
        it = reduce(getattr, rest, fixture if first == "rig" else getattr(api, first))
        if parameters or inspect.isroutine(it):
            taken = [*inspect.signature(it).parameters]
            assert (taken[: len(parameters)] if inspect.isclass(it) else taken) == parameters


def test_the_shipped_plans_keep_to_it():
    """So a shipped family uses nothing that a third party's could not."""
    offered = {"rig": api.__all__, "rig.family": family.__all__, "rig.explore.playbook": PLAYBOOK}
    for path in PLANS.rglob("*.py"):
        source = path.read_text("utf-8")
        assert [name for name in NOT_FOR_PLANS if re.search(rf"{name}\b", source)] == [], path
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "rig":
                assert {each.name for each in node.names} <= {*offered[node.module]}, path


def test_the_page_on_families_has_every_name_that_is_offered_to_them():
    page = (ROOT / "docs" / "families.md").read_text("utf-8")
    assert [name for name in [*family.__all__, *PLAYBOOK] if f"`{name}" not in page] == []


@pytest.mark.parametrize(("slower", "verdict"), [(0, "pass"), (26, "inconclusive"), (40, "fail")])
def test_the_architecture_s_example_comes_out_as_it_says(slower, verdict):
    logs, sampler = {"ЧОВ": Log(), "ЧОВ1": Log()}, Sampler(lag=2 * MS, blind_after=500 * MS)
    for asked in range(0, 2000, 2):
        levels = asked <= 1000, asked - slower <= 1424 or asked - slower == 1428
        poll = Interval(asked * MS, (asked + 1) * MS)
        sampler.record(zip(logs.values(), levels, strict=True), poll)
    start, end = 10 * MS, 1990 * MS
    trace = Trace({name: log.cut(start, end) for name, log in logs.items()}, start, end)
    system = catalogue.system_named("mpab")
    release = system.requirements["MPAB-CHOV1-RELEASE"]
    (found,) = Judge(system.rules, trace, "").judge(release, system.subject(release)).measurements
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    edges = [found.start, *[found.stop] * (not slower)]
    for low, high in (found.low, found.high), *((edge.earliest, edge.latest) for edge in edges):
        assert f"{low} .. {high} s" in page
    assert found.verdict == verdict
