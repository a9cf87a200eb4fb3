"""Uses Hypothesis only to generate sequences from the state machine, and leaves no files."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from unittest.mock import patch

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.stateful import run_state_machine_as_test

from rig.explore.machine import Railway
from rig.explore.script import Script
from rig.explore.target import SearchTarget

# How many rules make a sequence; most add several steps. The first mistake often leaves the
# equipment in its protective state, so short sequences try the most states, and long ones the
# way back.
_LENGTHS = 4, 6, 10, 18
# Hypothesis has no settings for these, so its version is bounded and a test looks for them.
UNWANTED_METHODS = (
    # It would use literals from our source code, but only the seed may decide.
    "hypothesis.internal.conjecture.providers.HypothesisProvider._maybe_draw_constant",
    # Five sequences in six would be near copies, and their common part is slow to emulate.
    "hypothesis.internal.conjecture.engine.ConjectureRunner.generate_mutations_from",
)


@contextmanager
def _fit_for_searching() -> Iterator[None]:
    with ExitStack() as stack:
        for method in UNWANTED_METHODS:
            stack.enter_context(patch(method, lambda *_, **__: None))
        set_hypothesis_home_dir(stack.enter_context(tempfile.TemporaryDirectory()))
        stack.callback(set_hypothesis_home_dir, None)
        yield


def generate(target: SearchTarget, seed: int, count: int, use: Callable[[Script], None]) -> None:
    """Hands each sequence to `use`. Only a BaseException from it ends the batch early."""
    settings = hypothesis.settings(
        max_examples=count,
        stateful_step_count=_LENGTHS[seed % len(_LENGTHS)],
        phases=[hypothesis.Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        verbosity=hypothesis.Verbosity.quiet,
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    machine = hypothesis.seed(seed)(lambda: Railway(target, use))
    with _fit_for_searching():
        run_state_machine_as_test(machine, settings=settings)  # type: ignore[arg-type]
