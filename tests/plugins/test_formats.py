"""Report and recording formats from another package, as docs/formats.md prints them."""

import pytest

from tests.test_docs import blocks

RELEASE = "MPAB-CHOV1-RELEASE"
ENTRY_POINTS = """\
[railrig.report_formats]
list = my_formats
[railrig.recording_formats]
edges = my_formats
"""


@pytest.fixture
def env(railrig):
    (railrig.folder / "lib/my_formats-1.dist-info").mkdir(parents=True)
    railrig.write("lib/my_formats-1.dist-info/METADATA", "Name: my_formats\nVersion: 1\n")
    railrig.write("lib/my_formats-1.dist-info/entry_points.txt", ENTRY_POINTS)
    railrig.write("lib/my_formats.py", "".join(blocks("formats.md", "python")))
    return {"PYTHONPATH": str(railrig.folder / "lib")}


def test_a_recording_is_read_and_its_run_is_reported_in_added_formats(railrig, env):
    path = railrig.write("a.txt", "EDGES\n0 ЧОВ 1\n0 ЧОВ1 1\n1000 ЧОВ 0\n1460 ЧОВ1 0\n")
    assert railrig("check", path, "--system=mpab").code == 2
    done = railrig("check", path, "--system=mpab", env=env)
    assert done.measurements(RELEASE)[0]["low"] == 0.459
    railrig("report", done.out, "--format=list", "--out=list.txt", out=False, env=env)
    assert f"{RELEASE} fail\n" in (railrig.folder / "list.txt").read_text("utf-8")


def test_an_unknown_format_is_refused_with_those_that_there_are(railrig):
    done = railrig("report", "run", "--format=docx", "--out=a.docx", out=False)
    assert (done.code, "junit" in done.output, "--format" in done.output) == (2, True, True)
