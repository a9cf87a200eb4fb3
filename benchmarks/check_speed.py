"""`railrig check` on a million edges, report and all, beside pyvcd only tokenising them."""

import json
import sys
import tempfile
from itertools import count
from pathlib import Path

from common import at_most, railrig, side_by_side
from traffic import write_traffic
from vcd.reader import tokenize

EDGES = 1_000_000
RECORDINGS = {"relays and wheel sensors": 200, "relays alone": 0}  # with the axles of a train
TARGET = 0.25


def compare(folder: Path, name: str, axles: int) -> bool:
    path, runs = write_traffic(folder / "traffic.vcd", EDGES, axles), count(1)

    def check() -> None:
        railrig("check", path, "--system=mpab", f"--out={folder / str(next(runs))}", exits=(1,))

    def tokenise() -> None:
        with path.open("rb") as file:
            assert sum(1 for _ in tokenize(file)) > 2 * EDGES

    ours, peer = side_by_side(check, tokenise, rounds=5)
    results = json.loads((folder / "1" / "record.json").read_bytes())["requirements"]
    listed = sum(len(result["measurements"]) for result in results)
    omitted = sum(sum(each["counts"].values()) for r in results for each in r["omitted"])
    print(f"{name}: {path.stat().st_size / 1e6:.0f} MB, {listed + omitted:,} measurements")
    print(f"  railrig check: {ours}\n  pyvcd:         {peer}")
    return at_most("  Ratio", ours.processor / peer.processor, TARGET)


def main() -> None:
    met = []
    for name, axles in RECORDINGS.items():
        with tempfile.TemporaryDirectory() as folder:
            met.append(compare(Path(folder), name, axles))
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
