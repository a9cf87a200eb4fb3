"""emulate, doctor and watch."""

import json
import signal

import pytest
from ruamel.yaml import YAML

from drivers.clock import MS, S
from drivers.emulated.instrument import EXACT
from reports.journal import Started
from reports.text import Language
from rig import EVEN, LIGHT_ENGINE, Journey, Rig
from rig.bench.emulated import emulated_bench
from rig.catalogue import system_named
from rig.run_folder import RunFolder, new_run
from rig.sites.file import read_site, shipped_sites
from rig.watch import Watch
from tests.rig.test_bench_safety import Rack
from tests.support.command import eventually

RELEASE, BARRIER = "MPAB-CHOV1-RELEASE", "APPS-BARRIER-DELAY"
PATIENT_IO = {"blind_after": "20 s", "watchdog": "30 s"}
PATIENT = {"keysight-33500": {"start_error": "5 s"}, "modbus": PATIENT_IO, "canopen": PATIENT_IO}
SHORT_CROSSING = """\
{format: 1, system: apps, name: short, line_speed: 360 km/h, barriers: 2,
 tracks: [{even_approach: 60 m, odd_approach: 60 m}]}"""


def emulate(railrig, target, *options):
    path = railrig.folder / "emulated.yaml"
    running = railrig.start("emulate", target, "--write-bench", path, *options, out=False)
    eventually(path.exists)
    return running, path


@pytest.mark.parametrize("io", ["modbus-tcp", "modbus-rtu", "canopen"])
@pytest.mark.parametrize(
    ("name", "truth", "least", "most"), [(BARRIER, 14, 13, 15), (RELEASE, 0.425, 0.4, 0.45)]
)
def test_the_headline_requirements_through_real_protocols(railrig, io, name, truth, least, most):
    target = "mpab" if name == RELEASE else railrig.write("site.yaml", SHORT_CROSSING)
    _, path = emulate(railrig, target, "--io", io)
    # A busy machine may start a train late or stall a poll; that is not what is tested here.
    bench = YAML(typ="safe", pure=True).load(path)
    for instrument in bench["instruments"].values():
        instrument |= {"timeout": "20 s"} | PATIENT.get(instrument["driver"], {})
    path.write_text(json.dumps(bench), "utf-8")
    done = railrig("run", target, "--bench", path, "--only", name)

    found = done.measurements(name)
    stalled = "out of sight" in done.output
    assert stalled or len(found) == (1 if name == RELEASE else 2)
    assert all(m["low"] <= truth <= (m["high"] or truth) for m in found)
    precise = all(least <= m["low"] and (m["high"] or most + 1) <= most for m in found)
    assert done.verdicts == {name: "pass" if precise and not stalled else "inconclusive"}
    assert (done.record["equipment"], done.record["outputs"]) == ("emulated", "safe")
    assert "send a train" in done.output
    assert "not restored" not in done.output


def test_emulate_takes_its_file_away_and_overwrites_nobody_s(railrig):
    running, path = emulate(railrig, "mpab")
    running.process.terminate()
    assert (running.finish().code, path.exists()) == (0, False)
    mine = railrig.write("mine.yaml", "format: 1")
    assert railrig("emulate", "mpab", "--write-bench", mine, out=False).code == 2
    assert mine.read_text() == "format: 1"


def test_doctor_says_what_each_requirement_lacks_and_writes_nothing(railrig, mock_bench):
    bench = mock_bench()
    done = railrig("doctor", "--bench", bench.file(head=""), "mpab", "apps", out=False)
    rows = {line.split()[0]: line for line in done.output.splitlines() if line.strip()}
    assert (done.code, bench.writes()) == (0, [])
    assert "a range of" in rows[RELEASE]
    assert "lacks НОВ1, НДСК" in rows["MPAB-INTERLOCK"]
    assert "lacks А1Л, А2Л, ВЭМ, ЗАКРЫТИЕ" in rows[BARRIER]
    assert rows["Unprotected"].endswith("ЧДСК, ЧОС, НИФП, ЧИФП")


def test_doctor_finds_a_slow_bench_too_coarse(railrig, mock_bench):
    done = railrig("doctor", "--bench", mock_bench(late_reply=0.02).file(), out=False)
    assert "where 25.0 ms is needed" in done.output


def test_doctor_examines_the_rest_when_an_instrument_is_mute(railrig, workshop):
    rack = Rack(workshop)
    for name in "psu", "sw", "gen":
        rack.instruments[name]["timeout"] = "1 s"
    workshop.tap.mute = True
    done = railrig("doctor", "--bench", rack.file(), out=False)
    assert (done.code, done.output.count("NOT REACHED")) == (4, 3)
    assert "WB-MR6C" in done.output
    assert "killed: ЛИНИЯ, ПД-А\n" in done.output
    assert set(workshop.tap.text.split()) == {"*IDN?"}


def test_watch_judges_what_others_do_and_drives_nothing(railrig, workshop):
    rack = Rack(workshop)
    running = railrig.start("watch", "--bench", rack.file(), "--system", "mpab")
    assert b"Watching" in running.process.stdout.readline()
    workshop.do(lambda: rack.signal.set(True))
    assert RELEASE.encode() in running.process.stdout.readline()
    running.process.send_signal(signal.SIGINT)
    done = running.finish()
    (found,) = done.measurements(RELEASE)
    assert found["low"] <= 0.425 <= found["high"]
    assert done.record["verdict"] == found["verdict"]
    assert "MPAB-INTERLOCK" in [aside["id"] for aside in done.record["not_counted"]]
    assert (rack.energised(), workshop.tap.heard) == ({"signal"}, [])
    assert done.report.count("<svg") == 1


def test_a_watch_that_sees_nothing_is_inconclusive(railrig, mock_bench):
    done = railrig("watch", "--bench", mock_bench().file(), "--system", "mpab", "--duration", "1 s")
    assert done.code == 3


def test_a_watch_that_loses_its_bench_is_an_error_with_a_record(railrig, mock_bench):
    bench = mock_bench()
    running = railrig.start("watch", "--bench", bench.file(), "--system", "mpab")
    running.process.stdout.readline()
    bench.process.kill()
    done = running.finish()
    assert (done.code, done.record["verdict"]) == (4, "error")


@pytest.mark.parametrize(("defect", "value"), [(None, 14), ("barrier-late", 15.1)])
def test_a_long_watch_counts_each_closure_once_and_forgets_old_edges(tmp_path, defect, value):
    system = system_named("apps")
    site, folder = read_site(shipped_sites(system)[0]), RunFolder(tmp_path)
    bench = emulated_bench(site, EXACT, 0, defect)
    bench.open()
    folder.begin(Started(run=new_run(equipment="emulated", source=None), tests=[]))
    watch, rig, (line,) = Watch(bench, system, folder), Rig(bench, site), site.lines
    told, kept = [], []
    for _ in range(40):
        rig.send(Journey.through(line, LIGHT_ENGINE, EVEN, site.line_speed), line)
        for _ in range(17):  # the stretches fall at a different place in each closure
            rig.wait(5300 * MS)
            told += [m for result in watch.news() for m in result.measurements]
            if watch.unfiled > 37 * S:
                watch.file()
        kept.append(sum(len(log.cut(0, 2**62).levels) for log in bench.logs.values()))
    watch.file(last=True)
    watch.end(None)
    (result,) = folder.finish(Language.EN).requirements
    assert [m.value for m in result.measurements] == [m.value for m in told] == [value] * 40
    assert result.verdict == ("fail" if defect else "pass")
    assert max(kept[30:]) <= 1.1 * max(kept[20:30])
