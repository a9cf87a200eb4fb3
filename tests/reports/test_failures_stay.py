"""A failure that was seen is in the record and the conclusion, whatever came after it."""

import pytest

from reports.model.reasons import Why
from tests.support.command import ROOT
from tests.support.reports import EVEN_RELEASE, command, sheets

PLAN = f"""\
from pathlib import Path
from rig import *
from drivers.errors import RigError

def lose_the_bench():
    raise RigError("the link is lost", "связь потеряна")

@requirement("{EVEN_RELEASE}")
def test_it(rig):
    if Path("repaired").exists():
        return rig.expect({{"НКП": UP}}), release(rig, "Ч")
    %s

def release(rig, train):
    rig.press(train + "ДСК"); rig.wait_until(train + "ОВ1", UP)
    rig.set(train + "ОС", UP); rig.wait_until(train + "ОВ1", DOWN)
"""
SITE = """\
{format: 1, system: mpab, name: A, stations: [А, Б], length: 2 km, link: cable,
 sensor_cable: 900 m, line_speed: 80 km/h}"""


def project(railrig, step):
    railrig.write("site.yaml", SITE)
    railrig.write("test_it.py", PLAN % step)


def conclusion(run):
    pdf = run.parent / "protocol.pdf"
    assert command("report", run, "--format=pdf", "--out", pdf).exit_code == 0
    return " ".join(" ".join(sheets(pdf)).split()).rpartition("Conclusion")[2]


@pytest.mark.parametrize(
    ("then", "verdict", "code"),
    [("lose_the_bench()", "error", "rig-error"), ("raise KeyboardInterrupt", "aborted", "aborted")],
)
def test_a_rig_error_or_a_stop_in_the_same_test(railrig, then, verdict, code):
    project(railrig, f"release(rig, 'Ч'); {then}")
    done = railrig("run", ".", "--defect=chov1-late")
    result = done.result(EVEN_RELEASE)
    assert (result["verdict"], done.codes(EVEN_RELEASE)) == (verdict, ["above-limit", code])
    assert [failure["code"] for failure in result["failures"]] == ["above-limit"]
    assert f"does not meet: {EVEN_RELEASE}" in conclusion(done.out)
    for text in done.output, done.report:
        assert f"Failed before its tests were cut off: {EVEN_RELEASE}" in text


@pytest.mark.parametrize("step", ["rig.expect({'НКП': DOWN})", "rig.wait_until('НКП', DOWN)"])
def test_a_resume_that_passes_and_one_that_decides_nothing(railrig, step):
    project(railrig, f"try: {step}\n    finally: lose_the_bench()")
    first = railrig("run", ".")
    assert first.verdicts == {EVEN_RELEASE: "error"}

    project(railrig, "rig.wait(S)")
    assert railrig("run", "--resume", first.out, out=False).code == 4
    assert f"does not meet: {EVEN_RELEASE}" in conclusion(first.out)

    railrig.write("repaired", "")
    last = railrig("run", "--resume", first.out, out=False)
    (earlier,) = first.record["attempts"][0]["results"]
    assert (last.code, earlier["failures"][0]["code"]) == (0, "not-as-expected")
    for text in conclusion(first.out), last.output, first.report:
        assert f"Failed in another attempt: {EVEN_RELEASE}, attempt 1 (" in text


def test_the_docs_explain_every_code():
    page = (ROOT / "docs" / "record.md").read_text("utf-8")
    assert [code for code in Why if f"`{code}`" not in page] == []
