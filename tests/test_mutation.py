"""The mutation benchmark's own judgement. None of this needs mutmut."""

from collections import Counter

import pytest

from benchmarks.mutation import results
from benchmarks.mutation.comparison import Change, first_change
from benchmarks.mutation.loading import load
from benchmarks.mutation.mutants import Mutant, sample, source
from benchmarks.mutation.results import Outcome, Result
from benchmarks.mutation.scripts import Seen
from benchmarks.mutation.witness import Pair
from drivers.clock import MS, S
from rig.catalogue.catalogue import system_named
from rig.sites.file import default_site

SCRIPT = [
    (10 * S, "control", "A", True),
    (68 * S, "control", "B", True),
    (99 * S, "read", "", None),
]


def lamp(*edges):
    history = [(round(time * S), number % 2 == 1) for number, time in enumerate([0, *edges])]
    return Seen([], 99 * S, {"Л": history})


def flashes(period, lasting=60):
    return [11 + number * period / 2 for number in range(2 * int(lasting / period))]


@pytest.mark.parametrize(
    ("sound", "mutant", "differs_at"),
    [
        ([13], [13.2], None),
        ([13], [14], 13),
        ([13], [13, 13.001, 13.002], None),  # bounce
        ([13], [13, 20, 20.05], 20),
        ([13], [], 13),
        ([70], [71], None),  # a minute after its cause, though just after another stimulus
        ([70], [75], 70),
        (flashes(1.5), flashes(1.52), None),
        (flashes(1.5), flashes(2), 11),
        ([*flashes(1.5, 88), 98.5], flashes(1.51, 88), None),  # the script ends in either phase
    ],
)
def test_a_shift_is_told_from_a_change(sound, mutant, differs_at):
    change = first_change(SCRIPT, lamp(*sound), lamp(*mutant), lambda _: lamp(*sound))
    assert change == (differs_at and Change(differs_at * S, "Л"))


def test_an_edge_is_timed_from_the_stimulus_that_it_needs():
    assert first_change(SCRIPT, lamp(70), lamp(71), lambda _: lamp()) == Change(70 * S, "Л")


@pytest.mark.parametrize(("slower_by", "changes"), [(1 * MS, False), (1 * S, True)])
def test_a_mutant_runs_beside_the_sound_model(slower_by, changes):
    text = f"{source('srp/line.py')}\nModem.TIME_OUT += {slower_by}"
    pair = Pair(
        load({"srp/line.py": compile(text, "", "exec")}), default_site(system_named("ukp-so"))
    )
    script = [(2 * S, "fault", "ЛИНИЯ", True), (9 * S, "read", "", None)]
    assert bool(pair.change(script)) == changes
    assert not changes or "  2.00 s  fault ЛИНИЯ injected" in pair.told(script)


def test_a_sample_keeps_the_families_shares_and_grows_by_adding():
    families = ["block"] * 300 + ["maps"] * 100
    every = [Mutant(str(n), name, "", "", (1, 0), (1, 0), "") for n, name in enumerate(families)]
    drawn = sample(every, 40, seed=1)
    assert Counter(mutant.family for mutant in drawn) == {"block": 30, "maps": 10}
    assert sample(every[::-1], 80, seed=1)[:40] == drawn != sample(every, 40, seed=2)


def test_only_a_fail_counts_for_the_plans_and_a_torn_line_loses_nothing(tmp_path):
    path = tmp_path / "results.jsonl"
    path.write_text('{"id": "cut sh')
    for number, outcome in enumerate([*Outcome, *[Outcome.CAUGHT] * 7]):
        results.append(path, Result(str(number), "maps", "", "", 1, outcome))
    last = results.table([*results.read(path).values()]).splitlines()[-1]
    assert last == "| all | 13 | 8 | 1 | 1 | 1 | 1 | 1 | 80.0 % (49–94) | 72.7 % (43–90) |"
