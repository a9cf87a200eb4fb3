"""A bench of several instruments, from its safe start to its safe end."""

import json
import signal
import time
from datetime import date, timedelta

import pytest
import pyvisa

from drivers.clock import MS, S
from drivers.emulated.circuit import Wire
from drivers.emulated.lab import generators, keysight, supplies
from drivers.emulated.lab.modbus_server import HOLDING
from drivers.errors import InputError, RigError
from rig.base.stops import Aborted
from rig.bench.file import BenchFile
from tests.support.workshop import history, rig_on

RELEASE = "MPAB-CHOV1-RELEASE"
TIME_IT = "rig.set('ЧОС', UP); rig.wait_until('ЧОВ1', DOWN)"


class Rack:
    """ЧОС drops ЧОВ, and ЧОВ1 follows 425 ms later."""

    def __init__(self, workshop):
        self.workshop = workshop
        self.module, io = workshop.io()
        self.module.keep(HOLDING, range(9, 15), 3)  # its inputs do not work its relays
        self.supply, self.switch = supplies.RigolDp832(), keysight.SwitchUnit()
        self.generator = generators.Keysight33522(workshop.env)
        self.signal, self.contactor = self.module.relays[:2]
        cause, effect, self.stop, self.feedback = self.module.inputs[:4]
        for wire in cause, effect, self.stop:
            wire.set(True)
        self.welded = Wire()
        self.signal.on_change(lambda: self.feedback.set(self.signal.level or self.welded.level))
        self.signal.on_rise(lambda: cause.set(False))
        self.signal.on_rise(lambda: workshop.env.schedule(425 * MS, lambda: effect.set(False)))
        workshop.lab.clock.wait(S, lambda: False)
        self.instruments = {
            "io": io,
            "psu": workshop.scpi(self.supply, "rigol-dp800"),
            "sw": workshop.scpi(self.switch, "keysight-34970a"),
            "gen": workshop.scpi(self.generator, "keysight-33500"),
        }
        self.sections = {
            "signals": {
                "ЧОС": {
                    "instrument": "io",
                    "coil": 0,
                    "feedback": {"instrument": "io", "input": 3},
                },
                "ЧОВ": {"instrument": "io", "input": 0},
                "ЧОВ1": {"instrument": "io", "input": 1},
            },
            "faults": {"ЛИНИЯ": {"instrument": "sw", "coil": 101}},
            "supplies": {
                "U": {
                    "instrument": "psu",
                    "volts": "24 V",
                    "ceiling": "30 V",
                    "amps": "1 A",
                    "start_up": "0 s",
                }
            },
            "wheels": {"ПД-А": {"instrument": "gen"}},
            "contactor": {"instrument": "io", "coil": 1, "feeds": ["U"]},
            "stop": {"instrument": "io", "input": 2},
        }

    def file(self, name="bench.yaml"):
        return self.workshop.file(self.instruments, name, **self.sections)

    def energised(self):
        parts = {
            "signal": self.signal,
            "contactor": self.contactor,
            "fault": self.switch.relays[101],
            "supply": self.supply.outputs[0].on,
            "generator": self.generator.channels[0].on,
        }
        return {name for name, on in parts.items() if on}


EVERYTHING_ON = """\
rig.inject('ЛИНИЯ')
rig.send(Journey(LIGHT_ENGINE, -1000, EVEN, Profile(10).run(1100)), {'ПД-А': 0})
rig.set('ЧОС', UP)"""
ALL = {"signal", "contactor", "fault", "supply", "generator"}


@pytest.fixture
def rack(workshop):
    return Rack(workshop)


def send(number):
    return lambda rack, running: running.process.send_signal(number)


def interrupt_again_and_again(rack, running):
    while rack.energised() and running.process.poll() is None:
        running.process.send_signal(signal.SIGINT)
        time.sleep(0.002)


def press_stop(rack, _):
    rack.workshop.do(lambda: rack.stop.set(False))


def trip_the_supply(rack, _):
    rack.workshop.do(lambda: rack.supply.outputs[0].switch(False))


@pytest.mark.parametrize(
    ("end", "verdict"),
    [
        (interrupt_again_and_again, "aborted"),
        (send(signal.SIGTERM), "aborted"),
        (send(signal.SIGHUP), "aborted"),
        (press_stop, "aborted"),
        (trip_the_supply, "error"),
    ],
)
def test_however_a_run_is_ended_everything_goes_off(railrig, rack, end, verdict):
    running = railrig.hold(EVERYTHING_ON, rack.file())
    running.reach(lambda: rack.energised() == ALL)
    end(rack, running)
    done = running.finish()
    assert (done.code, done.verdicts, done.record["outputs"]) == (4, {RELEASE: verdict}, "safe")
    assert rack.energised() == set()


@pytest.mark.parametrize(
    ("ending", "code"), [("assert False", 1), ("1 / 0", 4), ("raise SystemExit", 4)]
)
def test_however_a_plan_ends_everything_goes_off(railrig, rack, ending, code):
    body = EVERYTHING_ON.replace("-1000", "-5").replace("(10).run(1100)", "(40).run(30)")
    done = railrig.plan(f"{body}\n{ending}", rack.file()).finish()
    assert (done.code, rack.energised()) == (code, set())


def test_after_a_kill_the_next_run_first_makes_the_bench_safe(railrig, rack, workshop):
    path = rack.file()
    running = railrig.hold(EVERYTHING_ON, path)
    running.reach(lambda: rack.energised() == ALL)
    running.process.kill()
    running.process.wait()
    examined = railrig("doctor", "--bench", path, "--only", RELEASE, out=False)
    assert "ENERGISED NOW on psu: channel 1" in examined.output
    assert rack.energised() >= {"fault", "supply", "generator"}  # no watchdog guards these

    when_switched_on = []
    rack.contactor.on_rise(lambda: when_switched_on.append(rack.energised()))
    workshop.open(path)
    assert when_switched_on == [{"contactor"}]


def test_with_the_stop_pressed_nothing_is_switched_on(rack, workshop):
    rack.stop.set(False)
    workshop.lab.clock.wait(2 * S, lambda: False)
    seen = history(workshop.env, rack.contactor)
    with pytest.raises(Aborted, match="stop button"):
        workshop.open(rack.file())
    assert (seen, rack.energised()) == ([], set())


def test_a_welded_rig_relay_is_found_by_its_feedback(rack, workshop):
    path = rack.file()
    bench = workshop.open(path)
    rig_on(bench).set("ЧОС", True)
    rack.welded.set(True)
    (unconfirmed,) = bench.close()
    assert "the relay for ЧОС IS STILL CLOSED" in unconfirmed.en
    with pytest.raises(RigError, match="welded"):
        workshop.open(path)
    assert rack.energised() == set()


def test_a_fault_and_a_changed_supply_do_not_outlast_their_test(rack, workshop):
    bench = workshop.open(rack.file())
    rig = rig_on(bench)
    rig.inject("линия")
    rig.power("U", 10)
    assert (rack.switch.relays[101].level, rack.supply.outputs[0].delivered) == (True, 10)
    bench.idle()
    assert (rack.switch.relays[101].level, rack.supply.outputs[0].delivered) == (False, 24)


def test_an_inverted_output_idles_energised_and_still_ends_de_energised(workshop):
    module, io = workshop.io()
    signals = {"ЧОС": {"instrument": "io", "coil": 0, "contact": "back"}}
    bench = workshop.bench({"io": io}, signals=signals)
    assert (module.relays[0].level, bench.channels.logs["ЧОС"].level) == (True, 0)
    assert (bench.close(), module.relays[0].level) == ([], False)


@pytest.mark.parametrize("over", ["tcp", "rtu"])
def test_a_second_run_on_an_instrument_is_refused_however_it_is_spelt(
    railrig, workshop, tmp_path, over
):
    module, _ = workshop.io()
    it = workshop.modbus({1: module}, over, profile="wb-mr6c")
    signals = {"ЧОС": {"instrument": "it", "coil": 0}}
    rig_on(workshop.bench({"it": it}, signals=signals)).set("ЧОС", True)
    url = it["url"].replace("127.0.0.1", "localhost")
    if over == "rtu":
        (tmp_path / "alias").symlink_to(url.removeprefix("rtu://"))
        url = f"rtu://{tmp_path / 'alias'}"
    other = workshop.file({"it": it | {"url": url}}, "other.yaml", signals=signals)
    done = railrig("run", "--bench", other, "--only", RELEASE, env={"TMPDIR": str(tmp_path)})
    assert (done.code, module.relays[0].level) == (4, True)
    assert "another run is using it" in done.output


@pytest.mark.parametrize(
    ("days", "allowed", "said"), [(30, True, "calibrated until"), (-1, False, "RAN OUT")]
)
def test_an_instrument_past_its_calibration_cannot_pass(railrig, rack, days, allowed, said):
    until = date.today() + timedelta(days)
    rack.instruments["io"]["calibrated_until"] = f"{until:%d.%m.%Y}"
    done = railrig.plan(TIME_IT, rack.file()).finish()
    (found,) = done.measurements(RELEASE)
    precise = found["low"] >= 0.40 and found["high"] <= 0.45
    assert (
        found["verdict"]
        == done.verdicts[RELEASE]
        == ("pass" if allowed and precise else "inconclusive")
    )
    io, psu = done.record["instruments"][:2]
    assert (io["calibrated_until"], psu["calibrated_until"]) == (str(until), None)
    assert "DP832" in psu["identity"]
    assert said in done.report
    assert "uncalibrated" in done.report


def relay_wheels(rack, timing_error):
    zones = [{"instrument": "io", "coil": coil} for coil in (2, 3)]
    rack.sections["wheels"] = {"ПД-А": {"zones": zones, "timing_error": timing_error}}
    return "rig.send(Journey(TRACK_MACHINE, 3, EVEN, Profile({} * KMH).run(1)), {{'ПД-А': 0}})\n"


def test_a_train_too_fast_for_relays_is_not_run_and_not_slowed(railrig, rack, workshop):
    seen = history(workshop.env, rack.module.relays[2])
    done = railrig.plan(relay_wheels(rack, "50 ms").format(60), rack.file()).finish()
    assert (done.code, done.verdicts, seen) == (3, {RELEASE: "not-run"}, [])
    assert "top speed is 6.0 km/h, and the train passes at 60.0" in done.output


def test_a_train_that_was_played_late_cannot_fail_the_equipment(railrig, rack):
    body = relay_wheels(rack, "1 us").format(5) + "rig.wait_for_trains(); assert False"
    done = railrig.plan(body, rack.file()).finish()
    assert done.verdicts == {RELEASE: "inconclusive"}
    assert "were played up to" in done.output


def change(section, name, **keys):
    return lambda rack: (
        (rack.instruments if section == "instruments" else rack.sections[section])
        .setdefault(name, {})
        .update(keys)
    )


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (change("supplies", "U", volts="31 V"), "above the ceiling"),
        (change("supplies", "U", channel=4), "no channel 4; it has: 1, 2, 3"),
        (change("supplies", "U", instrument="sw"), "is no supply"),
        (change("faults", "ЛИНИЯ", invert=True), "unknown key 'invert'"),
        (change("faults", "ЛИНИЯ", instrument="io", coil=0), "ЛИНИЯ and ЧОС share one channel"),
        (change("signals", "ЧОВ", input=6), "no channel 6"),
        (change("signals", "ЧОВ", idle=True), "`idle` does not go with `input`"),
        (change("wheels", "ПД-В", instrument="gen"), "unknown counting point"),
        (change("wheels", "ПД-Б", instrument="gen"), "serves one counting point"),
        (change("instruments", "gen", driver="rigol-dg1000z"), "give a `trigger` output"),
        (change("instruments", "io", profile="wb-mr6"), "did you mean 'wb-mr6c'"),
        (change("instruments", "io", calibrated_until="03/04/2027"), "such as 2027-03-31"),
        (change("instruments", "psu", url="localhost"), "should be a VISA name"),
        (change("instruments", "psu", unit=1), "unknown key 'unit'"),
        (lambda rack: rack.instruments.update(twin=rack.instruments["io"]), "are one instrument"),
    ],
)
def test_a_mistake_in_the_wiring_is_told_with_its_line(rack, mistake, message):
    mistake(rack)
    with pytest.raises(InputError, match=r"bench\.yaml:\d\d?: ") as raised:
        BenchFile(rack.file())
    assert message in raised.value.en


def test_a_user_s_driver_is_found_through_its_entry_point(railrig, tmp_path):
    from tests.test_docs import blocks

    package = tmp_path / "my_lab-1.dist-info"
    package.mkdir()
    (package / "METADATA").write_text("Name: my-lab\nVersion: 1\n")
    (package / "entry_points.txt").write_text("[railrig.drivers]\nfile-relay = my_lab:FileRelay\n")
    railrig.write("my_lab.py", blocks("drivers.md", "python")[0])
    relay = railrig.write("relay", "1")
    contents = {
        "format": 1,
        "out_of_service": True,
        "instruments": {"mine": {"driver": "file-relay", "url": str(relay)}},
        "signals": {"ЧОС": {"instrument": "mine", "coil": 0}},
    }
    done = railrig(
        "run", "--bench", railrig.write("b.yaml", json.dumps(contents)), "--only", RELEASE
    )
    assert (done.code, done.record["outputs"], relay.read_text()) == (3, "safe", "0")


def test_a_feedback_sample_from_before_the_command_confirms_nothing(rack, workshop):
    rack.instruments["io"]["debounce"] = "200 ms"
    bench = workshop.open(rack.file())
    rack.welded.set(True)
    bench.channels.controls["ЧОС"].output.set(True)
    (unconfirmed,) = bench.close()
    assert "IS STILL CLOSED" in unconfirmed.en


def test_after_a_signal_a_plan_s_own_finally_drives_nothing(railrig, rack, workshop):
    seen = history(workshop.env, rack.switch.relays[101])
    body = "try:\n    rig.set('ЧОС', UP); rig.wait(2 * MIN)\nfinally:\n    rig.inject('ЛИНИЯ')"
    running = railrig.plan(body, rack.file())
    running.reach(lambda: rack.signal)
    running.process.terminate()
    assert (running.finish().code, seen, rack.energised()) == (4, [], set())


def test_a_signal_during_a_slow_teardown_is_not_kept_waiting(railrig, rack):
    path = railrig.folder / "tearing-down"
    railrig.write(
        "conftest.py",
        "import pathlib, time, pytest\n@pytest.fixture(autouse=True)\ndef slow():\n"
        f"    yield\n    pathlib.Path({str(path)!r}).touch()\n    time.sleep(600)",
    )
    running = railrig.plan(TIME_IT, rack.file())
    running.reach(path.exists)
    running.process.terminate()
    done = running.finish()
    assert (done.record["verdict"], rack.energised()) == ("aborted", set())


def test_instruments_that_open_together_start_visa_in_turn(rack, workshop, monkeypatch):
    manager, starting, together = pyvisa.ResourceManager, [], []

    def slowly(back_end):
        starting.append(back_end)
        time.sleep(0.1)
        together.append(len(starting))
        starting.pop()
        return manager(back_end)

    monkeypatch.setattr(pyvisa, "ResourceManager", slowly)
    workshop.open(rack.file())
    assert together == [1, 1, 1]
