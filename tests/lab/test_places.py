"""A run on one place."""

import json
import os
import signal
import socket

import pytest

from drivers.errors import InputError, RigError
from drivers.labgrid import coordinator
from rig.base.metadata import RunMetadata
from rig.lab.request import PlaceRequest
from rig.run.campaign import Campaign
from rig.run.options import Options
from tests.rig.test_modbus_runs import TIME_IT
from tests.support.command import ROOT, eventually
from tests.support.lab import TAG
from tests.support.terminal import at_terminal

pytestmark = pytest.mark.labgrid
RELEASE, INITIAL = "MPAB-CHOV1-RELEASE", "MPAB-INITIAL"
PRESS = 'rig.set("НИФП", UP)'  # coil 2; alone it leaves the mock equipment as it is
BY_EYE = f"""from rig import *
@requirement({INITIAL!r})
@commissioning("reset")
def test_it(rig):
    rig.expect({{"НКП": UP, "ЧПС": DOWN}})"""


def holding(railrig, lab, body="rig.wait(5 * MIN)", place="a"):
    """A run that has energised a coil on the place."""
    running = railrig.plan(f"{PRESS}\n{body}", lab.file, *lab.reach, "--place", place)
    running.reach(lab.benches[place].energised)
    return running


def problems(done):
    return "\n".join(problem["en"] for problem in done.record["problems"])


@pytest.mark.slow
def test_a_run_through_a_place_whose_delay_widens_the_range(railrig, lab):
    done = railrig.plan(TIME_IT, lab.file, *lab.reach, "--place=far").finish()
    (found,) = done.measurements(RELEASE)
    assert found["low"] <= 0.425 <= found["high"]
    assert found["high"] - found["low"] >= 4 * 0.03  # each edge lies across two slow replies
    assert (done.verdicts, done.code) == ({RELEASE: "inconclusive"}, 3)
    assert [test["place"] for test in done.record["tests"]] == ["far"]
    instruments = [(each["name"], each["url"]) for each in done.record["instruments"]]
    assert instruments == [("far/io", lab.benches["far"].url)]
    assert done.record["outputs"] == "safe"


@pytest.mark.slow
def test_doctor_holds_the_place_and_writes_nothing(railrig, lab):
    before = lab.benches["b"].writes()
    where = "--bench", lab.file, *lab.reach, "--place=b"
    done = railrig("doctor", *where, "--only", RELEASE, out=False)
    assert (done.code, lab.benches["b"].writes()) == (0, before)
    assert "Holding the place b" in done.output
    assert "Modbus, unit 1" in next(row for row in done.output.splitlines() if "b/io" in row)


@pytest.mark.slow
def test_a_second_client_waits_its_turn_and_sigterm_releases_the_place(railrig, lab):
    first = holding(railrig, lab)
    held, before = lab.state()[0], lab.benches["a"].writes()
    second = railrig.plan('rig.set("ЧИФП", UP)', lab.file, *lab.reach, "--place=a")
    third = railrig.plan(PRESS, lab.file, *lab.reach, "--place=a")
    second.reach(lambda: lab.state() == (held, 2))
    third.process.terminate()
    assert (third.finish().record["outputs"], lab.state()) == ("none", (held, 1))
    assert lab.benches["a"].writes() == before

    first.process.terminate()
    stopped, done = first.finish(), second.finish()
    assert (stopped.record["verdict"], stopped.record["outputs"]) == ("aborted", "safe")
    assert f"Waiting for a place: a is held by {held['a']}" in done.output
    assert (problems(done), done.record["outputs"]) == ("", "safe")
    since = lab.benches["a"].writes()[len(before) :]
    assert since.index((2, False)) < since.index((3, True))


def test_a_revoked_lock_stops_the_driving_even_of_a_busy_plan(railrig, lab):
    go_on = railrig.folder / "go-on"
    body = f"""import os, time
while not os.path.exists({str(go_on)!r}):
    time.sleep(0.05)
try:
    rig.set("ЧОС", UP)
except Exception:
    rig.set("ЧДСК", UP)"""
    running, bench = holding(railrig, lab, body), lab.benches["a"]
    before = len(bench.writes())
    lab.client("-p", "a", "release", "--kick")
    lab.client("-p", "a", "acquire")
    eventually(lambda: len(bench.writes()) == before + 4)
    go_on.touch()
    done = running.finish()

    assert sorted(bench.writes()[before:]) == [(coil, False) for coil in range(4)]
    assert (done.code, done.verdicts, done.record["outputs"]) == (4, {RELEASE: "error"}, "safe")
    assert problems(done) == "the place a was taken away; railrig has stopped driving a"
    assert lab.state()[0]["a"].endswith("/tester")  # it has not released the new holder's lock
    lab.client("-p", "a", "release")


@pytest.mark.slow
def test_a_coordinator_that_falls_silent_ends_the_run_safely(railrig, own_lab):
    lab = own_lab.open({"a": {}})
    running = holding(railrig, lab)
    lab.programs["coordinator"].send_signal(signal.SIGSTOP)
    eventually(lambda: not lab.benches["a"].energised(), 200)
    lab.programs["coordinator"].kill()
    done = running.finish()
    assert (done.code, done.verdicts, done.record["outputs"]) == (4, {RELEASE: "error"}, "safe")
    assert f"{lab.address} does not answer; railrig has stopped driving a" in problems(done)
    assert "a may still be locked" in problems(done)


def test_an_unreachable_coordinator_is_named(railrig, monkeypatch):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{ours.getsockname()[1]}"
        monkeypatch.setenv("LG_COORDINATOR", address)
        done = railrig("run", "--bench=bench.yaml", "--place=a")
        said = f"railrig: the labgrid coordinator at {address} does not answer\n"
        assert (done.code, done.output) == (4, said)
        ours.listen()  # now it takes the connection, and says nothing
        monkeypatch.setattr(coordinator, "TIMEOUT", 1)
        with pytest.raises(RigError, match="does not answer"):
            coordinator.survey(address)


@pytest.mark.slow
def test_lg_env_gives_plans_our_fixtures_and_labgrid_s_and_a_held_place_stays_held(
    railrig, lab, monkeypatch
):
    lamp = {"RailrigInputDriver": {"name": "lamp", "input": 0}}
    environment = {
        "imports": ["drivers.labgrid.plugin"],
        "options": {"coordinator_address": lab.address, "railrig_bench": str(lab.file)},
        "targets": {"main": {"resources": {"RemotePlace": {"name": "b"}}, "drivers": [lamp]}},
    }
    path = railrig.write("env.yaml", json.dumps(environment))
    plan = f"""from rig import *
@requirement({RELEASE!r})
def test_it(rig, target):
    {PRESS}
    rig.note(Text.same(target.get_resource("RailrigInstrument").url))"""
    arguments = railrig.write("test_it.py", plan), "--lg-env", path
    monkeypatch.setenv("LG_USERNAME", "tester")

    def check(done):
        (test,) = done.record["tests"]
        assert (test["place"], problems(done), done.record["outputs"]) == ("b", "", "safe")
        assert lab.benches["b"].url in [step["text"]["en"] for step in test["steps"]]

    check(railrig.pytest(*arguments))
    lab.assert_at_rest()
    lab.client("-p", "b", "acquire")
    check(railrig.pytest(*arguments))
    monkeypatch.setenv("LG_USERNAME", "other")
    done = railrig.pytest(*arguments, "--place-wait=0 s")
    assert (done.code, done.record["outputs"]) == (4, "none")
    assert "no place came free in time: b is held by" in problems(done)
    lab.client("-p", "b", "release")


@pytest.mark.parametrize(
    ("asked", "told"),
    [
        ({"place": "fa"}, "--place: unknown place 'fa'; did you mean 'far'"),
        ({"tags": ["kind=crossing"]}, "no place has all these tags; the lab's are: kind=block"),
        ({"tags": ["kind"]}, "'kind' should be KEY=VALUE"),
        ({"place": "a", "tags": [TAG]}, "either --place or --place-tag"),
        ({}, "either --place or --place-tag"),
        ({"place": "a", "wait": "5"}, "--place-wait: '5' should be a number with its unit"),
        ({"place": "a", "coordinator": None}, "name the labgrid coordinator"),
        ({"place": "a", "coordinator": "127.0.0.1:x"}, "should be HOST or HOST:PORT"),
        ({"environment": "none.yaml"}, "none.yaml: labgrid cannot use it: .*not be found"),
    ],
)
@pytest.mark.slow
def test_a_wrong_request_is_refused(lab, asked, told):
    request = PlaceRequest(**{"coordinator": lab.address} | asked)
    with pytest.raises(InputError, match=told):
        Campaign.of(Options(["mpab"], str(lab.file), request=request))


def test_what_would_mix_the_benches_up_is_refused(lab, mock_bench):
    tagged = PlaceRequest(tags=[TAG], coordinator=lab.address)
    with pytest.raises(InputError, match="io would be the same instrument at every place"):
        Campaign.of(Options(["mpab"], str(mock_bench().file()), request=tagged))
    with pytest.raises(InputError, match="a serial number is that of one unit"):
        Campaign.of(
            Options(["mpab"], str(lab.file), request=tagged, metadata=RunMetadata(serial=["7"]))
        )
    with pytest.raises(InputError, match="a serial number is that of one unit"):
        Campaign.of(Options(["mpab"], str(lab.file), request=tagged, suite="commissioning"))
    with pytest.raises(InputError, match="a place needs a bench file"):
        Campaign.of(Options(["mpab"], request=tagged))
    with pytest.raises(RigError, match="dark is left out: nothing is exported"):
        Campaign.of(
            Options(["mpab"], str(lab.file), request=PlaceRequest("dark", coordinator=lab.address))
        )


def test_an_operator_is_led_on_a_place_and_a_resumed_run_returns_to_it(railrig, lab):
    (railrig.folder / "project").mkdir()
    railrig.write(
        "project/site.yaml",
        "{format: 1, system: mpab, name: lab, length: 9 km, line_speed: 80 km/h}",
    )
    railrig.write("project/test_it.py", BY_EYE)
    bench = railrig.write("bench.yaml", lab.file.read_text("utf-8") + "operator: {reads: [ЧПС]}")
    options = "--bench", bench, *lab.reach, "--suite=commissioning", "--only", INITIAL, "--out=run"
    holders = []

    def noting_the_holder(typed):
        return lambda: holders.append(set(lab.state()[0])) or typed

    stop = {"ЧПС": noting_the_holder(signal.SIGINT)}
    first = at_terminal(railrig, "run", "project", *options, "--place=b", instead=stop)
    assert (first.verdicts, "--resume" in first.output) == ({INITIAL: "aborted"}, True)
    lab.assert_at_rest()
    assert "takes only" in railrig("run", "--resume=run", "--place=a", out=False).output

    done = at_terminal(railrig, "run", "--resume=run", instead={"wiring": noting_the_holder("1")})
    (test,) = done.record["tests"]
    assert (test["place"], test["verdict"], holders) == ("b", "pass", [{"b"}, {"b"}])


@pytest.mark.slow
def test_without_labgrid_a_run_works_and_a_place_is_refused(railrig):
    railrig.write("labgrid.py", "raise ImportError('no fcntl')")
    shadowed = {"PYTHONPATH": os.pathsep.join([str(railrig.folder), str(ROOT)])}
    assert railrig("run", "mpab", "--only", RELEASE, env=shadowed).verdicts == {RELEASE: "pass"}
    done = railrig(
        "run", "--bench=bench.yaml", "--place=a", "--coordinator=127.0.0.1:0", env=shadowed
    )
    assert (done.code, "install railrig with its `labgrid` extra" in done.output) == (2, True)
