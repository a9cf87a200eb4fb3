"""Real time, against a module in another process. Nothing here needs the machine to be fast."""

import signal
import socket

import pytest

RELEASE = "MPAB-CHOV1-RELEASE"
EXIT_SIGNAL = 1  # the coil of ЧОС


def arguments(bench, **settings):
    return "run", "mpab", "--bench", bench.file(**settings), "--only", RELEASE


def assert_honest(done, name, truth, least, most):
    (found,) = done.measurements(name)
    assert found["low"] <= truth <= found["high"]
    assert done.verdicts[name] in ("inconclusive", "pass" if least <= truth <= most else "fail")
    assert done.code == {"pass": 0, "fail": 1, "inconclusive": 3}[done.verdicts[name]]


@pytest.mark.parametrize(
    "settings",
    [{"delay": 0.425, "reaction": 1}, {"delay": 0.39}, {"delay": 0.46, "rtu": True}],
    ids=str,
)
def test_the_range_holds_the_true_delay_and_the_plan_ends_with_a_reset(
    railrig, mock_bench, settings
):
    bench = mock_bench(**settings)
    done = railrig(*arguments(bench, baud=115200))
    assert_honest(done, RELEASE, settings["delay"], 0.40, 0.45)
    assert [coil for coil, level in bench.writes() if level] == [0, 1, 2, 3]
    assert bench.energised() == set()
    assert (done.record["equipment"], done.record["outputs"]) == ("real", "safe")
    assert "awaiting its proving train" in done.output


@pytest.mark.parametrize("lateness", ["late_request", "late_reply"])
def test_a_late_server_leaves_a_delay_near_a_limit_inconclusive(railrig, mock_bench, lateness):
    done = railrig(*arguments(mock_bench(delay=0.445, **{lateness: 0.06})))
    assert_honest(done, RELEASE, 0.445, 0.40, 0.45)
    assert done.code == 3


def test_the_barrier_delay_is_timed_with_the_keeper_s_button(railrig, mock_bench):
    bench = mock_bench(crossing=True, delay=13.5)
    done = railrig("run", "--bench", bench.file(), "--only", "APPS-BARRIER-DELAY")
    assert_honest(done, "APPS-BARRIER-DELAY", 13.5, 13, 15)
    assert bench.energised() == set()


def test_a_stuck_relay_fails_and_the_report_says_it_was_not_restored(railrig, mock_bench):
    bench = mock_bench(stuck=True)
    done = railrig(*arguments(bench))
    assert (done.code, bench.energised()) == (1, set())
    assert "not restored" in done.report


def test_equipment_that_gives_no_consent_is_no_evidence(railrig, mock_bench):
    bench = mock_bench(deaf=True)
    done = railrig(*arguments(bench))
    assert done.verdicts == {RELEASE: "inconclusive"}
    assert "no ЧОВ up within 10 s" in done.output
    assert (EXIT_SIGNAL, True) not in bench.writes()


def test_a_stall_during_the_delay_is_a_blind_spell(railrig, mock_bench):
    done = railrig(*arguments(mock_bench(stall=0.8, reaction=0.3)))
    assert done.verdicts == {RELEASE: "inconclusive"}
    assert "out of sight" in done.output


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_signal_aborts_the_run_and_a_second_does_not_stop_the_clean_up(railrig, mock_bench, name):
    bench = mock_bench(stuck=True, late_reply=0.02)
    running = railrig.start(*arguments(bench))
    bench.await_coil(EXIT_SIGNAL)
    running.process.send_signal(getattr(signal, name))
    while bench.energised() and running.process.poll() is None:
        running.process.send_signal(signal.SIGINT)
    done = running.finish()
    assert (done.code, done.verdicts, bench.energised()) == (4, {RELEASE: "aborted"}, set())
    assert done.record["outputs"] == "safe"


def test_a_dropped_connection_is_our_error_and_the_outputs_still_go_safe(railrig, mock_bench):
    bench = mock_bench(drop=True)
    done = railrig(*arguments(bench))
    assert (done.code, done.verdicts, bench.energised()) == (4, {RELEASE: "error"}, set())


@pytest.mark.parametrize("trouble", ["goes_mute", "latches"])
def test_outputs_that_cannot_be_confirmed_safe_are_told_loudly(railrig, mock_bench, trouble):
    done = railrig(*arguments(mock_bench(**{trouble: True}), timeout="1 s"))
    assert (done.code, done.record["outputs"]) == (4, "unconfirmed")
    assert "MAY STILL BE ENERGISED" in done.output
    assert "NOT CONFIRMED SAFE" in done.report


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"mute": True}, "no answer within 1 s"),
        ({"ignores_writes": True}, "reads back 0"),
        ({"rtu": True, "echo": True}, "bench.yaml:6: io"),
    ],
)
def test_a_module_that_does_not_obey_is_our_error(railrig, mock_bench, settings, message):
    done = railrig(*arguments(mock_bench(**settings), timeout="1 s"))
    assert (done.code, done.verdicts) == (4, {RELEASE: "error"})
    assert message in done.output


def test_a_bench_that_is_not_there_is_told_with_file_and_line(railrig, mock_bench):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        done = railrig(*arguments(mock_bench(), url=url))
    assert (done.code, done.record["outputs"]) == (4, "none")
    assert f"bench.yaml:6: io ({url}): no connection; check" in done.output


def test_equipment_not_declared_out_of_service_is_never_driven(railrig, mock_bench):
    bench = mock_bench()
    done = railrig(*arguments(bench, head=""))
    assert (done.code, bench.writes(), done.out.exists()) == (2, [], False)
    assert "out_of_service: true" in done.output


def test_what_the_bench_lacks_is_named_and_a_left_over_output_is_switched_off(railrig, mock_bench):
    bench = mock_bench(energised=[3])
    done = railrig("run", "apps", "--bench", bench.file(), "--only", "APPS-BARRIER-DELAY")
    assert (done.code, done.record["verdict"]) == (3, "inconclusive")
    assert done.verdicts == {"APPS-BARRIER-DELAY": "not-run"}
    assert "lacks А1Л, А2Л, ВЭМ" in done.output
    assert bench.writes()[1:5] == [(coil, False) for coil in range(4)]


def test_the_example_bench_file_works_as_it_stands(railrig, mock_bench, samples):
    text = (samples / "examples" / "bench-chov1.yaml").read_text("utf-8")
    path = railrig.write("example.yaml", text.replace("tcp://127.0.0.1:5020", mock_bench().url))
    done = railrig("run", "mpab", "--bench", path, "--only", RELEASE)
    assert_honest(done, RELEASE, 0.425, 0.40, 0.45)
