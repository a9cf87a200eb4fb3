"""python -m benchmarks.mutation"""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

from benchmarks.mutation import results
from benchmarks.mutation.cache import ROOT
from benchmarks.mutation.forks import forked, processor_time
from benchmarks.mutation.lessons import learn
from benchmarks.mutation.mutant_run import MutantRun, SharedData
from benchmarks.mutation.mutants import FAMILIES, Mutant, model_files, sample
from benchmarks.mutation.plans import Case, with_cases
from benchmarks.mutation.reach import Probes
from benchmarks.mutation.results import Result


def _positive(text: str) -> int:
    if not text.isdigit() or not int(text):
        raise ArgumentTypeError(f"{text} is not a whole number above 0")
    return int(text)


def _options() -> Namespace:
    parser = ArgumentParser("python -m benchmarks.mutation", description="See docs/mutation.md.")
    add = parser.add_argument
    add("tests", nargs="*", help="with --retry: only these plan files or tests")
    add("--out", type=Path, help="the results file; what it already holds is not done again")
    add("--sample", type=_positive, help="so many mutants; by default all")
    add("--seed", type=int, default=1, help="which sample")
    add("--minutes", type=_positive, help="start no mutant after so much processor time")
    add("--family", action="append", choices=FAMILIES, help="only the mutants of this family")
    add("--id", action="append", help="only this mutant")
    add("--jobs", type=_positive, default=1)
    add("--retry", type=Path, help="try again those of this results file that were not caught")
    add("--summary", type=Path, help="only print the table of this results file")
    add("--order-from", type=Path, help="a results file, whose catches tell which tests go first")
    options = parser.parse_intermixed_args()
    if not (options.out or options.retry or options.summary):
        parser.error("give --out, --retry or --summary")
    if options.tests and not options.retry:
        parser.error("tests are named only with --retry: a measurement takes them all")
    for path in options.retry, options.summary, options.order_from:
        if path and not path.is_file():
            parser.error(f"there is no file {path}")
    return options


def _population(options: Namespace) -> list[Mutant]:
    try:
        from benchmarks.mutation.operators import mutants_of
    except ModuleNotFoundError as error:
        raise SystemExit(f"{error}: install railrig with its extra `mutation`") from None
    files = [f for f, family in model_files().items() if family in (options.family or FAMILIES)]
    mutants = [mutant for file in files for mutant in mutants_of(file)]
    if unknown := {*(options.id or ())} - {mutant.id for mutant in mutants}:
        raise SystemExit(f"there is no mutant {', '.join(sorted(unknown))}")
    return [mutant for mutant in mutants if not options.id or mutant.id in options.id]


def _run(
    options: Namespace, mutants: Sequence[Mutant], done: dict[str, Result], known: dict[str, Result]
) -> None:
    """Adds to `done`."""
    hints = [*results.read(options.order_from).values()] if options.order_from else []
    hints += known.values()

    def work(cases: list[Case]) -> None:
        probes = Probes()
        lessons, by_id = learn(cases, probes, options.jobs), {case.id: case for case in cases}

        def judge(mutant: Mutant) -> Result:
            shared = SharedData(by_id, lessons, probes, [*hints, *done.values()])
            return MutantRun(shared, mutant).result(known.get(mutant.id))

        def in_time(_: Mutant) -> bool:
            return not options.minutes or processor_time() < 60 * options.minutes

        for _, result in forked(judge, takewhile(in_time, mutants), options.jobs):
            done[result.id] = result
            if result.reaching or not options.retry:
                tests = f"{result.tried}/{result.reaching} tests"
                print(f"{result.id} {result.outcome:12} {tests:15} {result.by}", flush=True)
            if options.out:
                results.append(options.out, result)
                results.write_survivors(options.out.parent, result.family, [*done.values()])

    folders = dict.fromkeys(plans for mutant in mutants for plans in FAMILIES[mutant.family].plans)
    with_cases(options.tests or [str(ROOT / "testplans" / folder) for folder in folders], work)


def main() -> None:
    options = _options()
    if options.summary:
        print(results.table([*results.read(options.summary).values()]))
        return
    population = _population(options)
    done = results.read(options.out) if options.out and options.out.exists() else {}
    known = results.read(options.retry) if options.retry else {}
    if options.retry:
        wanted = {name for name, each in known.items() if each.escaped or options.id}
        mutants = [mutant for mutant in population if mutant.id in wanted]
        asked = {n for n in wanted if known[n].family in (options.family or FAMILIES)}
        if not options.id and (gone := asked - {mutant.id for mutant in mutants}):
            print(f"Their lines have changed since: {' '.join(sorted(gone))}")
    else:
        drawn = sample(population, options.sample or len(population), options.seed)
        mutants = [mutant for mutant in drawn if mutant.id not in done]
    print(f"{len(mutants)} mutants to try, of {len(population)}", flush=True)
    if options.out:
        options.out.parent.mkdir(parents=True, exist_ok=True)
    if mutants:
        _run(options, mutants, done, known)
    print(results.table([*(known | done).values()]))
    print(f"{processor_time():.0f} s of processor time")


if __name__ == "__main__":
    main()
