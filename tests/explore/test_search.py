import inspect
from pkgutil import resolve_name

import pytest

import rig
from rig import EVEN, ODD, S
from rig.catalogue import catalogue
from rig.explore.drawing import UNWANTED_METHODS, generate
from rig.explore.script import Script
from rig.explore.search import Search, Violation
from rig.explore.shrink import shrunk
from rig.explore.steps import Action, Axles, Inject, Press, Set, SetPower, Touch, quoted
from tests.explore.support import passing, target, wait


def sequences(at, seed, count=8):
    found = []
    generate(at, seed, count, lambda script: found.append(script.steps))
    return found


@pytest.mark.parametrize("system", catalogue.systems())
def test_a_short_search_of_a_sound_system_finds_nothing(system):
    search = Search([target(system)], seed=1)
    search.run(lambda: search.tally.sequences.total() == 5)
    assert (search.violation, search.hindrance) == (None, None)
    assert search.tally.in_force.total() > 0


def test_the_seed_decides_the_search():
    at = target("mpab")
    assert sequences(at, 1) == sequences(at, 1) != sequences(at, 5)


def test_no_fault_is_inside_a_module():
    at = target("mpab")
    used = {n for steps in sequences(at, 3, 20) for step in steps for n in step.terminals}
    kinds = {at.site.fitted.rules.terminals[name].kind for name in used}
    assert kinds == {"control", "fault", "supply", "wheels"}


def test_a_written_step_does_what_was_searched():
    class Written(Action):
        source = ""

        def __init__(self, step):
            self.source = step.source

        def play(self, plan):
            exec(self.source, {name: getattr(rig, name) for name in rig.__all__} | {"rig": plan})

    at = target("mpab-r")
    both = "ПД-А", "ПД-АР"
    steps = Script(
        at,
        [
            *(Press(("ЧДСК", "НОДСК"), S // 10), Press(("ЧДСК",)), wait(0.3), Set("ЧОС", True)),
            *(Axles(both, EVEN, 12, 380), Axles(both, ODD, 6, 80, awaited=False), Inject("ЛИНИЯ")),
            *(Axles(both[:1], ODD, 3), Touch(both, "1", 3), Touch(both, "1 12 1")),
            *(
                Inject("ЛИНИЯ", False),
                SetPower("НСРП.ИБП", False),
                wait(3),
                SetPower("НСРП.ИБП", True),
            ),
        ],
    ).steps
    played, written = (
        {name: each.latest.tolist() for name, each in at.judge(way).trace.waveforms.items()}
        for way in (steps, tuple(map(Written, steps)))
    )
    assert played == written


def test_a_name_stays_text_in_a_plan():
    name = 'СП1"); import os #\\'
    assert eval(quoted(name)) == name


def test_a_spell_within_the_reaction_time_is_not_counted_as_a_trial():
    at = target("apps-dp")

    def times(stand):
        judge = at.judge((*passing("ПС12", EVEN, 1), wait(stand), *passing("ПС13", EVEN, 1)))
        return sum(rule.times_in_force(judge) for rule in at.rules)

    assert (times(1), times(3)) == (0, 1)


def test_shrinking_leaves_only_what_breaks_the_rule_and_tries_it_on_sound_equipment():
    at = target("ukp-so", defect="line-unwatched")
    moves = (
        *(Press(("НСРП.РИВ",), 5 * S), *passing("ПД-Б ПД-А", ODD), wait(35), Inject("ЛИНИЯ")),
        *(Set("ЧСРП.РИВ", True), Axles(("ПД-А",), EVEN, 12, 380), wait(20)),
    )
    judge = at.judge(moves)
    broken = next(rule for rule in at.rules if rule.is_broken(judge))
    least = shrunk(Violation(at, broken, moves), stopped=lambda: False)
    assert least.steps == (Inject("ЛИНИЯ"), *passing("ПД-А", EVEN, 1), wait(5))


def test_moves_that_only_fill_the_time_give_way_to_a_wait():
    at = target("apps-dp", defect="count-tolerant")
    moves = (
        *passing("ПС13", ODD, 1),
        *passing("ПС12", EVEN),
        Axles(("ПС13",), EVEN, 2, 360),
        wait(5),
    )
    judge = at.judge(moves)
    broken = next(rule for rule in at.rules if rule.is_broken(judge))
    inwards, waiting, outwards = shrunk(Violation(at, broken, moves), stopped=lambda: False).steps
    assert (inwards.axles, inwards.km_h, waiting.terminals, outwards.axles) == (1, None, (), 1)


@pytest.mark.parametrize(
    ("site", "defect", "name", "moves"),
    [
        (  # it refuses the second consent, so ЧОВ1 would never be up
            *(["mpab"], "consent-unchecked", "MPAB-INTERLOCK"),
            (Press(("НДСК",)), wait(1), Press(("ЧДСК",)), wait(3)),
        ),
        (  # its blockers never rise, and a legal closure has to be over before the jam
            *(["apps", "double-track"], "one-barrier-is-enough", "APPS-BLOCKER-DELAY"),
            (Inject("Ш1.ЗАКЛИНЕН"), Set("ЗАКРЫТИЕ", True), wait(40)),
        ),
    ],
)
@pytest.mark.slow
def test_a_plan_is_lengthened_until_sound_equipment_gives_evidence(site, defect, name, moves):
    at = target(*site, defect=defect)
    judge = at.judge(moves)
    broken = next(rule for rule in at.rules if rule.id == name and rule.is_broken(judge))
    assert at.execution(moves, name, None)[0].verdict == "inconclusive"
    steps = shrunk(Violation(at, broken, moves), stopped=lambda: False).steps
    assert [at.execution(steps, name, each)[0].verdict for each in (defect, None)] == [
        "fail",
        "pass",
    ]


def test_a_train_shunts_the_track_circuits_that_it_is_on():
    first, second, third, last = passing("ПС11 ПС12 ПС13 ПС14", EVEN)
    steps = Script(target("apps", "double-track"), [first, second, third, last]).steps
    assert steps == (
        *(Set("1РЦ-Ч", True), first, Set("1РЦ-Н", True), second),
        *(third, Set("1РЦ-Ч", False), last, Set("1РЦ-Н", False)),
    )


@pytest.mark.parametrize("method", UNWANTED_METHODS)
def test_hypothesis_still_calls_the_methods_that_the_search_turns_off(method):
    owner, _, name = method.rpartition(".")
    assert f"self.{name}(" in inspect.getsource(resolve_name(owner))
