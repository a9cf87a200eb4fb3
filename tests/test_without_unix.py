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
        if not any(word in module.name for word in ("__main__", ".labgrid")):
            print(importlib.import_module(module.name).__name__)
"""
A_DAY_S_WORK = """
import glob
from rig.cli import app

def railrig(*arguments):
    try:
        app(arguments)
    except SystemExit as end:
        assert end.code == 0, arguments

railrig("--help")
railrig("init", "мой проект")
railrig("run", "мой проект", "--out=run")
(trace,) = glob.glob("run/traces/*")
railrig("check", trace, "--system=mpab")
railrig("convert", trace, "запись.vcd")
railrig("report", "run", "--format=pdf", "--out=протокол.pdf")
railrig("history", "run")
railrig("requirements", "мой проект")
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


def test_a_project_is_made_run_checked_and_reported_in_russian(tmp_path, windows):
    done = subprocess.run(
        [sys.executable, "-c", A_DAY_S_WORK],
        cwd=tmp_path,
        env=os.environ | windows | {"RAILRIG_LANG": "ru"},
        capture_output=True,
        encoding="cp866",
    )
    assert (done.returncode, "?" in done.stdout) == (0, False), done.stderr
    for said in "Результат: соответствует", "протокол.pdf", "0,40-0,45", "Команды":
        assert said in done.stdout


@pytest.mark.slow
def test_a_modbus_tcp_bench_is_driven(railrig, mock_bench, windows):
    bench = mock_bench().file()
    done = railrig("run", "mpab", "--bench", bench, "--only=MPAB-CHOV1-RELEASE", env=windows)
    assert done.verdicts["MPAB-CHOV1-RELEASE"] in ("pass", "inconclusive")
    assert done.measurements("MPAB-CHOV1-RELEASE")
