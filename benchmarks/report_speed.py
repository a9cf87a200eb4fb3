"""How long each report of a run takes to make, and how quick the HTML is in Chromium.

python benchmarks/report_speed.py DIR
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from rig.storage.saved_run import read_record

PAINTED = "new Promise(done => requestAnimationFrame(() => setTimeout(done)))"


def timed(action):
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def make(run, form, out):
    """Returns the processor time, which other work on the machine changes least."""
    before = sum(os.times()[2:4])
    command = "-m", "rig", "report", run, "--format", form, "--out", out
    subprocess.run([sys.executable, *command], check=True, stdout=subprocess.DEVNULL)
    return sum(os.times()[2:4]) - before


def browse(page, report, longest):
    """Each action lasts until the browser has painted its result."""

    def load():
        page.goto(report.as_uri())

    def search():
        page.fill("[name=words]", "chov1")

    def show_all():
        page.fill("[name=words]", "")

    def open_the_longest_trace():
        page.evaluate(f"location.hash = 'test-{longest}'")
        page.wait_for_selector("#viewer[open]")

    def draw_all_its_signals():
        page.evaluate("$('which').value = 'all'; $('which').onchange(); $('whole').click()")

    def zoom():
        page.evaluate("$('zoom-in').click()")

    for action in load, search, show_all, open_the_longest_trace, draw_all_its_signals, zoom:
        yield action.__name__, timed(lambda do=action: (do(), page.evaluate(PAINTED)))


def main(run, folder):
    tests = read_record(run).tests
    sizes = [(run / case.trace).stat().st_size if case.trace else 0 for case in tests]
    print(
        f"{len(tests)} tests, {sum(sizes) / 1e6:.0f} MB of traces, at most {max(sizes) / 1e6:.1f}"
    )
    for form in "html", "pdf", "junit", "allure":
        out = folder / f"report.{form}"
        took = make(run, form, out)
        size = sum(file.stat().st_size for file in (out.iterdir() if out.is_dir() else [out]))
        print(f"{form:24}{took:6.1f} s {size / 1e6:6.1f} MB")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        longest = sizes.index(max(sizes)) + 1
        rounds = [
            dict(browse(browser.new_page(), folder / "report.html", longest)) for _ in range(5)
        ]
    for name in rounds[0]:
        print(f"{name:24}{median(each[name] for each in rounds):6.2f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch))
