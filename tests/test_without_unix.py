"""As near to Windows as this system comes: none of the Unix-only modules, and a cp866 console."""

import os
import subprocess
import sys

import pytest

IMPORT_ALL = """
import importlib, pkgutil, sys
assert sys.modules["fcntl"] is None
for top in "drivers", "fixtures", "reports", "rig", "testplans":
    for module in pkgutil.walk_packages(importlib.import_module(top).__path__, f"{top}."):
        if not any(word in module.name for word in ("__main__", "labgrid")):
            print(importlib.import_module(module.name).__name__)
"""


@pytest.fixture
def windows(tmp_path):
    folder = tmp_path / "start-up"
    folder.mkdir()
    absent = 'dict.fromkeys(["fcntl", "pty", "termios", "tty"])'
    (folder / "sitecustomize.py").write_text(f"import sys\nsys.modules.update({absent})")
    path = os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))
    return {"PYTHONPATH": path, "PYTHONIOENCODING": "cp866"}


def test_every_module_imports(windows):
    done = subprocess.run(
        [sys.executable, "-c", IMPORT_ALL], env=os.environ | windows, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode("cp866")
    assert b"drivers.modbus.module" in done.stdout


def test_a_project_is_made_run_checked_and_reported_in_russian(railrig, windows):
    def command(*arguments, out=False):
        done = railrig(*arguments, "--lang=ru", out=out, env=windows)
        assert (done.code, "?" in done.output) == (0, False), done.output
        return done

    command("init", "мой проект")
    run = command("run", "мой проект", out=True)
    assert "соответствует" in run.output.lower()
    trace = run.out / run.record["tests"][0]["trace"]
    command("check", trace, "--system", "mpab", out=True)
    command("convert", trace, "запись.vcd")
    command("report", run.out, "--format=pdf", "--out=протокол.pdf")
    command("history", run.out)
    assert "0,40-0,45" in command("requirements", "мой проект").output


def test_a_modbus_tcp_bench_is_driven(railrig, mock_bench, windows):
    bench = mock_bench().file()
    done = railrig("run", "mpab", "--bench", bench, "--only=MPAB-CHOV1-RELEASE", env=windows)
    assert done.verdicts["MPAB-CHOV1-RELEASE"] in ("pass", "inconclusive")
    assert done.measurements("MPAB-CHOV1-RELEASE")
