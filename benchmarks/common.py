"""What the benchmarks share: timing things side by side, and setting a ratio against its target."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from typing import NamedTuple


class Cost(NamedTuple):
    """The processor time and the elapsed time of an action."""

    processor: float  # seconds, which other work on the machine changes least
    elapsed: float

    def __str__(self) -> str:
        return f"{self.processor:.3f} s of processor time, {self.elapsed:.3f} s elapsed"


def python(*arguments: object, exits: tuple[int, ...] = (0,)) -> str:
    """Runs a new interpreter. An unexpected exit code ends the benchmark: a crash looks fast."""
    command = [sys.executable, *map(str, arguments)]
    # An installed package has its bytecode, and a checkout gets it at the first start.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)
    if done.returncode not in exits:
        sys.exit(f"{' '.join(command)} exited with {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stdout


def railrig(*arguments: object, exits: tuple[int, ...] = (0,)) -> str:
    return python("-m", "rig", *arguments, exits=exits)


def cost(action: Callable[[], object]) -> Cost:
    """The cost of an action in this process, and in the child processes that it waits for."""

    def clocks() -> tuple[float, float]:
        spent = os.times()
        children = spent.children_user + spent.children_system
        return time.process_time() + children, time.perf_counter()

    before = clocks()
    action()
    return Cost(*(after - began for began, after in zip(before, clocks(), strict=True)))


def side_by_side(*actions: Callable[[], object], rounds: int = 3) -> list[Cost]:
    """The least cost of each action. They take turns, so that other load affects all equally."""
    turns = [[cost(action) for action in actions] for _ in range(rounds)]
    return [Cost(*map(min, zip(*costs, strict=True))) for costs in zip(*turns, strict=True)]


def at_most(what: str, figure: float, target: float) -> bool:
    return _told(what, figure, f"at most {target:,g}", figure <= target)


def at_least(what: str, figure: float, target: float) -> bool:
    return _told(what, figure, f"at least {target:,g}", figure >= target)


def _told(what: str, figure: float, target: str, met: bool) -> bool:
    print(
        f"{what}: {figure:,.2f}; the target is {target}: {'met' if met else 'MISSED'}", flush=True
    )
    return met
