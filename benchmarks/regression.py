"""The whole emulated regression in two processes, beside the same in one."""

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

from common import at_least, at_most, cost, railrig

SEED = 1
HOUR = 3600


def regression(folder: Path, jobs: int) -> tuple[dict[str, Any], float]:
    out = folder / str(jobs)
    spent = cost(lambda: railrig("run", "--seed", SEED, "--jobs", jobs, "--out", out))
    record = json.loads((out / "record.json").read_bytes())
    print(f"--jobs {jobs}: {len(record['tests'])} tests, {spent}")
    return record, spent.elapsed


def undated(record: dict[str, Any]) -> dict[str, Any]:
    """The whole record, with the digests of the traces, but without the times of day."""
    tests = [test | {"started": None} for test in record["tests"]]
    return record | {"started": None, "finished": None, "tests": tests}


def main(folder: Path) -> bool:
    (record, elapsed), (serial, _) = regression(folder, 2), regression(folder, 1)
    lived = [test["equipment_time"] for test in record["tests"]]
    brief = [time for time in lived if time < HOUR]
    print(f"Equipment time: {sum(lived) / HOUR:,.0f} h")
    print(
        f"Without the {len(lived) - len(brief)} tests of an hour or more: {sum(brief) / HOUR:,.0f}"
        f" h, which is {sum(brief) / elapsed:,.0f} times the whole run's duration"
    )
    same = undated(record) == undated(serial)
    print(f"The two records are {'the same' if same else 'DIFFERENT'}")
    covered = at_least("Equipment time to duration", sum(lived) / elapsed, 10_000)
    return at_most("Seconds with --jobs 2", elapsed, 60) and covered and same


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch)))
