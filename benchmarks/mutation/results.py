"""The results file, its table and its survivors' pages."""

import json
import math
from collections import Counter
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from benchmarks.mutation.mutants import FAMILIES


class Outcome(StrEnum):
    """The outcome of testing one mutant."""

    CAUGHT = "caught"  # by a `fail`
    INCONCLUSIVE = "inconclusive"
    SURVIVED = "survived"  # though it changes behaviour
    SHIFTED = "shifted"
    UNCHANGED = "unchanged"
    BROKEN = "broken"


class Result(NamedTuple):
    """One mutant's line in the results file."""

    id: str
    family: str
    file: str
    scope: str
    line: int
    outcome: Outcome
    by: str = ""  # the test, or what broke
    tried: int = 0
    reaching: int = 0  # tests that execute the mutated code
    seconds: float = 0.0
    diff: Sequence[str] = ()
    witness: Sequence[str] = ()

    @property
    def escaped(self) -> bool:
        return self.outcome in (Outcome.SURVIVED, Outcome.INCONCLUSIVE)


def read(path: Path) -> dict[str, Result]:
    """A later line on a mutant replaces an earlier one. One that was cut short is ignored."""
    *lines, _ = path.read_text("utf-8").split("\n")
    try:
        entries = [json.loads(line) for line in lines]
        return {e["id"]: Result(**e | {"outcome": Outcome(e["outcome"])}) for e in entries}
    except (ValueError, TypeError, KeyError) as error:
        raise SystemExit(f"{path} is no results file: {error!r}") from None


def append(path: Path, result: Result) -> None:
    with path.open("a+b") as file:
        file.seek(0)
        file.truncate(file.read().rfind(b"\n") + 1)
        file.write(json.dumps(result._asdict(), ensure_ascii=False).encode() + b"\n")


def wilson(hits: int, total: int, z: float = 1.96) -> tuple[float, float]:
    """The 95 % confidence interval of a share."""
    middle, half = hits + z * z / 2, z * math.sqrt(hits * (total - hits) / total + z * z / 4)
    return (middle - half) / (total + z * z), (middle + half) / (total + z * z)


def table(results: Sequence[Result]) -> str:
    rows = [["family", "mutants", *Outcome, "caught of changed", "of changed and shifted"]]
    rows.append(["---"] * len(rows[0]))
    for family in [*FAMILIES, "all"]:
        count = Counter(each.outcome for each in results if family in (each.family, "all"))
        caught = count[Outcome.CAUGHT]
        changed = caught + count[Outcome.INCONCLUSIVE] + count[Outcome.SURVIVED]
        shares = _share(caught, changed), _share(caught, changed + count[Outcome.SHIFTED])
        if count:
            rows.append([family, str(count.total()), *(str(count[o]) for o in Outcome), *shares])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _share(hits: int, total: int) -> str:
    if not total:
        return "—"
    low, high = wilson(hits, total)
    return f"{100 * hits / total:.1f} % ({100 * low:.0f}–{100 * high:.0f})"


def write_survivors(folder: Path, family: str, results: Sequence[Result]) -> None:
    """What the terminals show has a page to itself, for those who write plans from a manual."""
    escaped = sorted(
        (each for each in results if each.family == family and each.escaped),
        key=lambda each: (each.outcome != Outcome.SURVIVED, each.file, each.line),
    )
    told, diffs = [f"# Not caught: {family}\n"], [f"# The code of those not caught: {family}\n"]
    for each in escaped:
        noticed = [f"No test fails. The first to be inconclusive is {each.by}"] if each.by else []
        told += [f"## {each.id}: {each.outcome}\n", "```", *each.witness, *noticed, "```\n"]
        diffs += [f"## {each.id}: {each.file}:{each.line}\n", "```diff", *each.diff, "```\n"]
    (folder / f"survivors-{family}.md").write_text("\n".join(told), "utf-8")
    (folder / f"diffs-{family}.md").write_text("\n".join(diffs), "utf-8")
