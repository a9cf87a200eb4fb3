"""One mutant against the plans."""

import difflib
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle, islice
from typing import NamedTuple

from benchmarks.mutation.cache import digest
from benchmarks.mutation.comparison import Change
from benchmarks.mutation.forks import at_most
from benchmarks.mutation.lessons import Lesson, Lessons, disturbed
from benchmarks.mutation.loading import load, round_delays
from benchmarks.mutation.mutants import Mutant, source
from benchmarks.mutation.plans import Case
from benchmarks.mutation.reach import Probes
from benchmarks.mutation.results import Outcome, Result
from benchmarks.mutation.scripts import Seen, play, unpacked
from benchmarks.mutation.witness import Pair

# Seconds of processor time, as they were learnt on the healthy model.
SEARCH = 1.5  # for a change, under the plans' stimuli, and again under random ones
PURSUIT = 8.0  # for a test that fails, once there is a change
CHEAP, COSTLY = 0.02, 0.25  # a script
MOST_NEW_SCRIPTS = 100
RUNS_ON_A_SHIFT = 15  # tests, before only those are run whose stimuli show a change
MOST_RUNS = 150  # tests, before a mutant that changes behaviour counts as not caught


@dataclass(frozen=True)
class SharedData:
    """The data that the runs of all mutants share."""

    cases: Mapping[str, Case]
    lessons: Lessons
    probes: Probes
    earlier: Sequence[Result]


class _Found(NamedTuple):
    lesson: Lesson
    change: Change


class _Decided(Exception):
    def __init__(self, outcome: Outcome, by: str) -> None:
        self.outcome, self.by = outcome, by


class MutantRun:
    """The run of one mutant against the plans."""

    def __init__(self, shared: SharedData, mutant: Mutant) -> None:
        self._shared, self._mutant = shared, mutant
        self._mutated = mutant.applied_to(source(mutant.file))
        self._reach, self._likely = shared.probes.around(mutant)
        spots = enumerate(shared.probes.spots)
        self._its_file = sum(1 << number for number, spot in spots if spot.file == mutant.file)
        self._tests = self._in_turn(shared.lessons.own)
        self._tried = self._runs = 0
        self._differed, self._noticed_by = False, ""
        self._found: _Found | None = None
        self._witness: Sequence[str] = []

    def result(self, known: Result | None = None) -> Result:
        """A mutant that is `known` goes straight to the tests, and to all of them."""
        began, mutant = time.process_time(), self._mutant
        if "/" in mutant.replacement:
            round_delays()
        try:
            with at_most(10):
                self._assemble = load({mutant.file: compile(self._mutated, mutant.file, "exec")})
            outcome = self._retry(known) if known else self._measure()
            by = self._noticed_by or (known.by if known and known.escaped else "")
        except _Decided as decided:
            outcome, by = decided.outcome, decided.by
        except Exception as error:
            outcome, by = Outcome.BROKEN, repr(error)[:200]
        lines = source(mutant.file).splitlines(), self._mutated.splitlines()
        return Result(
            *(mutant.id, mutant.family, mutant.file, mutant.scope, mutant.start[0], outcome, by),
            tried=self._tried,
            reaching=len(self._tests),
            seconds=round(time.process_time() - began, 2),
            diff=[*difflib.unified_diff(*lines, n=0, lineterm="")][3:],
            witness=self._witness,
        )

    def _retry(self, known: Result) -> Outcome:
        self._witness = known.witness
        for test in self._tests:
            self._try(test, self._play(test))
        if self._noticed_by:
            return Outcome.INCONCLUSIVE
        return Outcome.SURVIVED if known.outcome is Outcome.CAUGHT else known.outcome

    def _measure(self) -> Outcome:
        first = [*_affordable(self._tests, SEARCH)]
        for test in first:
            seen = self._play(test)
            if self._runs < RUNS_ON_A_SHIFT:
                self._try(test, seen)
                self._compare(test, seen)
            else:
                self._compare(test, seen)
                self._try(test, seen, run=self._changed and self._runs < MOST_RUNS)
        for lesson in () if self._changed else _affordable(self._random(), SEARCH):
            self._compare(lesson, self._play(lesson))
            if self._changed:
                break
        if not self._changed:
            return Outcome.SHIFTED if self._differed else Outcome.UNCHANGED
        for test in _affordable(self._tests[len(first) :], PURSUIT):
            if self._runs < MOST_RUNS:
                self._try(test, self._play(test))
        self._witness = self._told()
        return Outcome.INCONCLUSIVE if self._noticed_by else Outcome.SURVIVED

    @property
    def _changed(self) -> bool:
        return bool(self._found or self._noticed_by)

    def _remoteness(self, lesson: Lesson) -> tuple[bool, bool]:
        """A constant is looked for by its name, which another family's model may have too."""
        return not lesson.reached & self._its_file, not lesson.reached & self._likely

    def _in_turn(self, lessons: Sequence[Lesson]) -> list[Lesson]:
        """The lessons that reach the mutant: a case of each plan, other cases, then other sites."""
        mutant, catches = self._mutant, Counter[str]()
        for result in self._shared.earlier:
            if result.outcome is Outcome.CAUGHT:
                near = 0
                if result.file == mutant.file:
                    near = 4 if result.scope == mutant.scope else 1
                catches[result.by.partition("[")[0]] += 1 + 10 * near

        def within_its_plan(lesson: Lesson) -> tuple[tuple[bool, bool], float, str]:
            return (
                self._remoteness(lesson),
                lesson.cost // (3 * CHEAP),
                digest(mutant.id, lesson.case),
            )

        turns, ranked = Counter[str](), []
        for lesson in sorted((e for e in lessons if e.reached & self._reach), key=within_its_plan):
            case, remote = self._shared.cases[lesson.case], self._remoteness(lesson)
            price = (lesson.cost + CHEAP) / (1 + catches[case.plan])
            repeats = turns[case.at_any_site]
            turn = 0 if repeats else turns[case.plan]
            ranked.append((remote, repeats + (lesson.cost > COSTLY), turn, price, lesson))
            turns.update([case.at_any_site] if repeats else [case.at_any_site, case.plan])
        return [lesson for *_, lesson in sorted(ranked)]

    def _random(self) -> Iterator[Lesson]:
        """The random scripts known to reach the mutant, then new ones around all that do."""
        shared = self._shared
        known = [each for each in self._in_turn(shared.lessons.disturbed) if each.cost < COSTLY]
        yield from known
        bases = [each for each in (*self._tests, *known) if each.cost < COSTLY]
        for number, base in enumerate(islice(cycle(bases), MOST_NEW_SCRIPTS)):
            seed = f"{self._mutant.id} {number}"
            if lesson := disturbed(base, shared.cases[base.case], shared.probes, seed):
                yield lesson._replace(cost=2 * lesson.cost)  # it is played to both models

    def _play(self, lesson: Lesson) -> Seen | None:
        """None if the terminals do just what the healthy model's did."""
        with at_most(3 + 10 * lesson.cost):  # a garbage collection may take a second
            seen = play(self._assemble, self._pair(lesson).site, unpacked(lesson.script))
        if seen.fingerprint == lesson.fingerprint:
            return None
        if seen.fingerprint.terminals != lesson.fingerprint.terminals:
            raise _Decided(Outcome.BROKEN, "a terminal has another name or rating")
        self._differed = True
        return seen

    def _try(self, test: Lesson, seen: Seen | None, run: bool = True) -> None:
        """A test that would see no difference would pass, and so is not run."""
        self._tried += 1
        if not (run and seen) or seen.fingerprint.watched == test.fingerprint.watched:
            return
        self._runs += 1
        with at_most(10 + 50 * test.cost):
            verdict = self._shared.cases[test.case].verdict(self._assemble)
        if verdict == "fail":
            raise _Decided(Outcome.CAUGHT, test.case)
        if verdict == "inconclusive":
            self._noticed_by = self._noticed_by or test.case
        elif verdict != "pass":
            raise _Decided(Outcome.BROKEN, f"{verdict} in {test.case}")

    def _compare(self, lesson: Lesson, seen: Seen | None) -> None:
        if seen and not self._found:
            with at_most(10 + 200 * lesson.cost):
                change = self._pair(lesson).change(unpacked(lesson.script), seen)
            self._found = _Found(lesson, change) if change else None

    def _told(self) -> list[str]:
        if not self._found:
            return []
        lesson, change = self._found
        pair, random = self._pair(lesson), lesson not in self._shared.lessons.own
        with at_most(120):
            told = pair.told(pair.shrunk(unpacked(lesson.script), change))
        origin = f"random stimuli around {lesson.case}" if random else lesson.case
        return [*told, f"Cut down from {origin}"]

    def _pair(self, lesson: Lesson) -> Pair:
        return Pair(self._assemble, self._shared.cases[lesson.case].site)


def _affordable(lessons: Iterable[Lesson], seconds: float) -> Iterator[Lesson]:
    spent = 0.0
    for lesson in lessons:
        yield lesson
        if (spent := spent + lesson.cost) > seconds:
            return
