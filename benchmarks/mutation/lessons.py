"""What one run of each test on the healthy model teaches."""

import time
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.mutation import cache
from benchmarks.mutation.cache import ROOT
from benchmarks.mutation.disturbance import Disturbance
from benchmarks.mutation.forks import forked
from benchmarks.mutation.plans import Case
from benchmarks.mutation.reach import Probes
from benchmarks.mutation.scripts import Fingerprint, Recorder, Script, packed, play, unpacked
from drivers.clock import S
from drivers.emulated.instrument import VirtualClock
from rig.bench.emulators import assemble as healthy

DISTURBED_CASES = 3  # of each plan
_LONGEST_DISTURBED, _MOST_STEPS_DISTURBED = 3600 * S, 5000
_TEACHERS = "disturbance", "lessons", "mutants", "reach", "scripts"


class Lesson(NamedTuple):
    """A script of stimuli, with the code that it reaches and the healthy model's response."""

    case: str
    script: bytes
    reached: int
    fingerprint: Fingerprint
    cost: float  # of playing it, in seconds of processor time


class Lessons(NamedTuple):
    """The lessons from the tests' own stimuli, and from randomly disturbed ones."""

    own: list[Lesson]
    disturbed: list[Lesson]


class _Learnt(NamedTuple):
    verdict: str
    own: Lesson | None = None
    disturbed: Lesson | None = None


def learn(cases: Sequence[Case], probes: Probes, jobs: int) -> Lessons:
    """A test that the healthy model does not pass is left out, as it would catch anything."""
    files, plans = defaultdict(list), defaultdict(list)
    for case in sorted(cases, key=lambda case: cache.digest(case.id)):
        files[case.path].append(case)
        plans[case.plan].append(case)
    chosen = {case for plan in plans.values() for case in plan[:DISTURBED_CASES]}
    keys = _keys(list(files))
    known: dict[Path, dict[str, _Learnt]] = {path: cache.recall(keys[path]) or {} for path in files}

    def new(path: Path) -> list[Case]:
        return [case for case in files[path] if case.id not in known[path]]

    def study(path: Path) -> dict[str, _Learnt]:
        return {case.id: _study(case, probes, case in chosen) for case in new(path)}

    if unknown := [path for path in files if new(path)]:
        print(f"Learning {sum(len(new(path)) for path in unknown)} tests", flush=True)
    for path, learnt in forked(study, unknown, jobs):
        known[path] |= learnt
        cache.keep(keys[path], known[path])
    every = {case.id: known[case.path][case.id] for case in cases}
    for name, each in every.items():
        if each.verdict != "pass":
            print(f"Left out, as it is {each.verdict} on the healthy model: {name}")
    return Lessons(
        [each.own for each in every.values() if each.own],
        [each.disturbed for each in every.values() if each.disturbed],
    )


def _keys(files: Sequence[Path]) -> dict[Path, str]:
    def sources(*folders: str) -> list[Path]:
        found = (
            p for f in folders for kind in ("py", "yaml") for p in ROOT.glob(f"{f}/**/*.{kind}")
        )
        return [path for path in found if not path.name.startswith("test_")]

    teachers = [Path(__file__).with_stem(name) for name in _TEACHERS]
    rig = cache.digest_of([*sources("drivers/emulated", "fixtures", "rig"), *teachers])
    # Plans of one folder may use the procedures of any folder that has no catalogue.
    common = [p for p in sources("testplans") if not _in_a_family(p)]
    folders = {
        folder: cache.digest_of([*common, *sources(folder.relative_to(ROOT).as_posix())])
        for folder in {path.parent for path in files}
    }
    return {
        path: cache.digest(rig, folders[path.parent], cache.digest_of([path])) for path in files
    }


def _in_a_family(path: Path) -> bool:
    return any((folder / "requirements.yaml").exists() for folder in path.parents[:3])


def _study(case: Case, probes: Probes, disturb: bool) -> _Learnt:
    recorder = Recorder(healthy)
    if (verdict := case.verdict(recorder)) != "pass":
        return _Learnt(verdict)
    own = _lesson(case, recorder.script(), probes)
    return _Learnt(verdict, own, disturbed(own, case, probes, case.id) if disturb else None)


def _lesson(case: Case, script: Script, probes: Probes) -> Lesson:
    probes.reached()
    began = time.process_time()
    fingerprint = play(probes.assemble, case.site, script).fingerprint
    cost = time.process_time() - began
    return Lesson(case.id, packed(script), probes.reached(), fingerprint, cost)


def disturbed(lesson: Lesson, case: Case, probes: Probes, seed: str) -> Lesson | None:
    """A lesson with random stimuli added, or None for the longest scripts."""
    script, site = unpacked(lesson.script), case.site
    if script[-1][0] > _LONGEST_DISTURBED or len(script) > _MOST_STEPS_DISTURBED:
        return None
    terminals = healthy(VirtualClock().env, site)
    try:
        return _lesson(case, Disturbance(terminals, site.points_by_track, seed).of(script), probes)
    except Exception as error:
        print(f"The healthy model broke on random stimuli around {case.id}: {error!r}", flush=True)
        return None
