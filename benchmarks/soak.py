"""The memory of a process while 10,000 trains pass one emulated УКП СО-У. For Linux."""

import os
import resource
import sys
import tempfile
from pathlib import Path

from common import at_most, python

from drivers.common.text import Language
from reports.model.journal import Started
from rig import EVEN, ODD, TRACK_MACHINE, Journey, Rig, S
from rig.cli import main as command_line
from rig.passive.watch import Watcher
from rig.run.campaign import Campaign
from rig.run.options import Options
from rig.storage.run_folder import RunFolder, new_run

TRAINS, WARM, AT_ONCE = 10_000, 4000, 100
TARGET = 1.01  # no growth, but for what the allocator keeps
SITE = (
    "{format: 1, system: ukp-so, name: soak, stations: [А, Б], length: 12 km, line_speed: 80 km/h}"
)
PLAN = """
import pytest
from rig import requirement
from __main__ import run_trains

@pytest.mark.parametrize("first", range(0, {every}, {each}))
@requirement("UKP-OCCUPANCY")
def test_soak(rig, first):
    run_trains(rig, first, {each})
"""
resident: dict[int, float] = {}  # megabytes, after so many trains


def run_trains(rig: Rig, first: int, count: int) -> None:
    (line,) = rig.site.lines
    for number in range(first + 1, first + count + 1):
        way = EVEN if number % 2 else ODD
        rig.send(Journey.through(line, TRACK_MACHINE, way, rig.site.line_speed), line)
        rig.wait_for_trains()
        rig.wait(30 * S)
        if number in (WARM, TRAINS):
            pages = int(Path("/proc/self/statm").read_text().split()[1])
            resident[number] = pages * os.sysconf("SC_PAGESIZE") / 1e6


def by_plan(folder: Path, each: int) -> None:
    (folder / "site.yaml").write_text(SITE, "utf-8")
    (folder / "test_soak.py").write_text(PLAN.format(every=TRAINS, each=each))
    sys.argv = ["railrig", "run", str(folder), "--bench=continuous", f"--out={folder / 'run'}"]
    try:
        command_line()
    except SystemExit as ending:
        if ending.code:
            raise


def by_watch(folder: Path) -> None:
    """Watches as `railrig watch` does, but in virtual time. A separate `Rig` sends the trains."""
    campaign, run = Campaign.of(Options(["ukp-so"])), RunFolder(folder)
    site = campaign.scope.sites[0]
    (bench := campaign.benches.emulated(site)).open()
    run.begin(Started(run=new_run(equipment="emulated", source=None), tests=[]))
    watch = Watcher(bench, site.fitted, run)
    for first in range(0, TRAINS, AT_ONCE):
        run_trains(Rig(bench, site), first, AT_ONCE)
        watch.news()
        watch.file(last=first + AT_ONCE == TRAINS)
    watch.end(None)
    assert run.finish(Language.EN).verdict == "pass"


SOAKS = {
    "100 tests of 100 trains": lambda folder: by_plan(folder, AT_ONCE),
    "a watch": by_watch,
    "one test": lambda folder: by_plan(folder, TRAINS),
}


def soak(name: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        SOAKS[name](Path(folder))
    print(*resident.values(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6)


def main() -> bool:
    met = True
    for name in SOAKS:  # each in a process of its own
        warm, last, peak = map(float, python(__file__, name).splitlines()[-1].split())
        print(f"{name}: {warm:.1f} MB after {WARM:,} trains, {last:.1f} MB after {TRAINS:,}")
        print(f"  {peak:.0f} MB at most, while the record and the report are made")
        met &= at_most("  Growth", last / warm, TARGET)
    return met


if __name__ == "__main__":
    sys.exit(soak(sys.argv[1]) if sys.argv[1:] else not main())
