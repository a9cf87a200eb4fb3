"""How much sooner does a regression end on two benches than on one?

Both runs are the whole command, from its start to its exit, on the lab of examples/lab.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from examples.lab.up import LoopbackLab

REQUIREMENTS = "UKP-AGREE", "UKP-DISPLAY", "UKP-HYBRID", "UKP-STARTUP"
TARGET = 0.6


def regression(lab, benches):
    out = lab.folder / f"run-on-{benches}"
    command = [sys.executable, "-m", "rig", "run", "ukp-so", f"--lg-env={lab.folder / 'env.yaml'}"]
    command += ["--place-tag=system=ukp-so", f"--jobs={benches}", f"--out={out}"]
    started = time.monotonic()
    done = subprocess.run(command + [f"--only={r}" for r in REQUIREMENTS], stdout=subprocess.PIPE)
    took = time.monotonic() - started
    if done.returncode not in (0, 3):  # a run that broke off early would look fast
        sys.exit(done.stdout.decode())
    tests = json.loads((out / "record.json").read_text("utf-8"))["tests"]
    tally = Counter(f"{test['place']} {test['verdict']}" for test in tests)
    print(f"On {benches}: {took:.0f} s; {dict(sorted(tally.items()))}", flush=True)
    return took


def main():
    with tempfile.TemporaryDirectory() as folder, LoopbackLab(Path(folder)) as lab:
        lab.emulate("ukp-so", ["bench-1", "bench-2"])
        ratio = regression(lab, 2) / regression(lab, 1)
    print(f"Ratio: {ratio:.2f}; the target is at most {TARGET}")
    sys.exit(ratio > TARGET)


if __name__ == "__main__":
    main()
