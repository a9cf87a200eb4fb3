"""A plan's expectations on inputs that rebound, glitch or carry AC, and on a host that sleeps."""

import pytest

from drivers.clock import Interval
from drivers.common.text import Language
from drivers.emulated.instrument import EXACT
from drivers.trace import Log
from reports.model.journal import Started
from rig import DOWN, FLASHING, MS, UP, Rig, S
from rig.base.stops import Failed, Inconclusive
from rig.bench.emulated import emulated_bench
from rig.passive.watch import Watcher
from rig.run.execution import Assignment, Execution
from rig.storage.run_folder import RunFolder, new_run
from tests.support.equipment import site_of

RELAY, LAMP, RELEASE = "ЧОВ", "ЧПС", "MPAB-CHOV1-RELEASE"
REACTION = 5000  # the catalogue's, in milliseconds


def bench_with(width=0, bounce=None, **signals):
    """Emulated equipment, with these inputs cut off from it. Each is a level, then its flips."""
    bench = emulated_bench(site_of("mpab"), EXACT, 0, None)
    bench.open()
    bench.channels.bounce |= bounce or {}
    now = bench.clock.now()
    for name, (level, *flips) in signals.items():
        log = bench.channels.logs[name] = Log()
        log.see(level, now - S, now - S)
        for number, time in enumerate(flips, 1):
            at = now + round(time * MS)
            change = (level + number) % 2, at - width * MS, at
            bench.clock.env.schedule(at - now, lambda log=log, change=change: log.see(*change))
    return bench


def rig_with(**settings):
    return Rig(bench_with(**settings), site_of("mpab"))


def code_of(kind, action):
    with pytest.raises(kind) as stop:
        action()
    return stop.value.reason.code


def pulses(start, stop):
    return [time for on in range(start, stop, 10) for time in (on, on + 6)]


def test_a_spike_is_not_the_state_that_was_expected():
    rig = rig_with(ЧОВ=[0, 1000, 1020])
    assert code_of(Failed, lambda: rig.expect({RELAY: UP})) == "not-as-expected"
    rig = rig_with(ЧОВ=[0, 1000, 1020, 3000])
    rig.expect({RELAY: UP})
    assert rig.step_log.measurements[0].low == 3


def test_a_late_glitch_does_not_make_a_relay_late():
    rig = rig_with(ЧОВ=[0, 1000, 7000, 7001])
    since = rig.mark()
    rig.wait(8 * S)
    rig.expect({RELAY: UP}, since=since)
    assert rig.step_log.measurements[0].high == 1


def test_a_rebound_across_the_limit_is_a_doubt_until_the_window_takes_it_in():
    flips = [0, REACTION - 10, REACTION - 2, REACTION + 6]
    assert code_of(Inconclusive, lambda: rig_with(ЧОВ=flips).expect({RELAY: UP})) == "rebound"
    rig_with(ЧОВ=flips, bounce={RELAY: 20 * MS}).expect({RELAY: UP})


def test_a_rebound_is_no_lapse_of_the_level_that_follows():
    rig = rig_with(ЧОВ=[0, 1000, 1010, 1020])
    rig.expect({RELAY: UP})
    rig.expect.held({RELAY: UP})
    assert [m.verdict for m in rig.step_log.measurements] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("flips", "stop", "code"),
    [
        ([1000, 1000.5], Inconclusive, "glitch"),
        ([1000, 1020], Inconclusive, "rebound"),
        ([1000, 1200], Failed, "not-as-expected"),
        ([1000, 1000.5, 3000], Failed, "not-as-expected"),
    ],
)
def test_only_a_real_lapse_fails_a_level_that_is_to_hold(flips, stop, code):
    rig = rig_with(ЧОВ=[1, *flips])
    assert code_of(stop, lambda: rig.expect.held({RELAY: UP})) == code


def test_edges_that_depend_on_a_short_pulse_are_not_handed_to_the_plan():
    rig = rig_with(ЧОВ=[0, 1000, 1020, 2000, 3000])
    since = rig.mark()
    rig.wait(4 * S)
    assert code_of(Inconclusive, lambda: rig.edges(RELAY, UP, since)) == "rebound"
    assert code_of(Inconclusive, lambda: rig.spell(RELAY, since)) == "rebound"


@pytest.mark.parametrize(
    "call",
    [
        lambda rig: rig.expect({LAMP: UP}),
        lambda rig: rig.expect({LAMP: DOWN}),
        lambda rig: rig.expect({LAMP: FLASHING}),
        lambda rig: rig.expect.held({LAMP: DOWN}),
        lambda rig: rig.wait_until(LAMP, DOWN),
        lambda rig: rig.require({LAMP: UP}),
        lambda rig: rig.level(LAMP),
        lambda rig: rig.edges(LAMP, UP, rig.mark()),
    ],
)
def test_undeclared_ac_neither_passes_nor_fails(call):
    rig = rig_with(ЧПС=[0, *pulses(0, 30_000)])
    rig.wait(1003 * MS)
    assert code_of(Inconclusive, lambda: call(rig)) == "undeclared-ac"


def test_flashes_that_are_seen_too_coarsely_do_not_fail():
    flashes = [0, *range(750, 30_000, 750)]
    rig_with(ЧПС=flashes).expect({LAMP: FLASHING})
    coarse = rig_with(width=700, ЧПС=flashes)
    coarse.expect.waiter._flash = 1 * S
    assert code_of(Inconclusive, lambda: coarse.expect({LAMP: FLASHING})) == "near-limit"


def test_a_wired_input_that_never_moved_gets_a_hint():
    execution = Execution(
        Assignment("t", site_of("mpab"), ["MPAB-CONSENT"]), bench := bench_with(ЧОВ=[0])
    )
    bench.wired = True
    result = concluded(execution, lambda rig: rig.expect({RELAY: UP}))
    assert [reason.code for reason in result.reasons][-2:] == ["not-as-expected", "check-wiring"]


def concluded(execution, plan):
    execution.begin()
    try:
        plan(execution.rig)
    except (Failed, Inconclusive) as stop:
        execution.stopped_by(stop)
    execution.wind_up()
    return execution.conclude("trace")[0].results[0]


def by_rule(requirement, plan, bench):
    return concluded(Execution(Assignment("t", site_of("mpab"), [requirement]), bench), plan)


@pytest.mark.parametrize(("drops", "verdict"), [([3500], "pass"), ([], "fail")])
def test_a_test_goes_on_until_a_broken_invariant_is_decided(drops, verdict):
    bench = bench_with(НКП=[1, 1000], ЧОВ1=[0, 500, *drops])
    assert by_rule("MPAB-OV1-DROP", lambda rig: rig.wait(1100 * MS), bench).verdict == verdict


def test_a_test_does_not_begin_while_the_equipment_is_still_reacting():
    bench = bench_with(НКП=[0, 3000, 5000], ЧОВ1=[1, 1000, 4000, 5400])
    assert by_rule("MPAB-OV1-DROP", lambda rig: rig.wait(6 * S), bench).verdict == "pass"


def test_the_bench_s_window_reaches_the_rules():
    signals = {"ЧОВ": [1, 1000, 1009, 1018], "ЧОВ1": [1, 1412]}
    results = [
        by_rule(RELEASE, lambda rig: rig.wait(2 * S), bench_with(bounce=bounce, **signals))
        for bounce in ({}, {"ЧОВ": 20 * MS})
    ]
    assert [result.verdict for result in results] == ["inconclusive", "pass"]
    assert "the bounce window of ЧОВ is 20 ms" in [each.en for each in results[1].assumptions]


def sleeping(bench, first, last):
    spell = Interval(*(bench.clock.now() + time * MS for time in (first, last)))
    bench.clock.sleeps = lambda: [spell] if bench.clock.now() >= spell.latest else []
    return bench


@pytest.mark.parametrize(
    "plan",
    [
        lambda rig: rig.wait(3 * S),
        lambda rig: rig.expect.held({"НКП": UP}),
        lambda rig: rig.wait_until("НОВ", UP),
    ],
)
def test_a_sleep_of_the_host_is_a_blind_spell(plan):
    bench = sleeping(bench_with(ЧОВ=[1, 1000], ЧОВ1=[1, 1425]), 1100, 1300)
    result = by_rule(RELEASE, plan, bench)
    assert result.verdict == "inconclusive"
    assert {reason.code for reason in result.reasons} == {"blind", "host-slept"}


def watched(bench, folder, seconds):
    folder = RunFolder(folder)
    folder.begin(Started(run=new_run(equipment="emulated", source=None), tests=[]))
    watch = Watcher(bench, site_of("mpab").fitted, folder)
    bench.wait(bench.clock.now() + seconds * S)
    return watch, folder


def test_so_it_is_for_a_watch(tmp_path):
    watch, _ = watched(sleeping(bench_with(ЧОВ=[1, 1000], ЧОВ1=[1, 1425]), 1100, 1300), tmp_path, 9)
    (result,) = (each for each in watch.news() if each.id == RELEASE)
    assert (result.verdict, result.has_reason("host-slept")) == ("inconclusive", True)


def test_a_watch_of_still_inputs_passes_nothing(tmp_path):
    watch, folder = watched(bench_with(ЧОВ=[1], ЧОВ1=[1], НОВ1=[0]), tmp_path, 9)
    watch.file(last=True)
    watch.end(None)
    record = folder.finish(Language.EN)
    (interlock,) = (each for each in record.requirements if each.id == "MPAB-INTERLOCK")
    assert (record.verdict, interlock.has_reason("never-moved")) == ("inconclusive", True)


def test_a_watch_has_a_failure_in_its_journal_by_the_time_it_tells_of_it(tmp_path):
    watch, folder = watched(bench_with(ЧОВ=[1, 1000], ЧОВ1=[1, 1500]), tmp_path, 9)
    assert [each.id for each in watch.news() if each.failed] == [RELEASE]
    killed = folder.finish(Language.EN)
    assert (killed.verdict, [r.id for r in killed.requirements if r.failed]) == (
        "aborted",
        [RELEASE],
    )
