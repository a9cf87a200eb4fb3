"""Keeps Python's collector from sweeping, again and again, objects that are all still in use."""

import gc
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import count

_UNASKED_AFTER = 300_000  # objects, far more than any emulator has
_WHOLLY_EVERY = 100  # sweeps


@contextmanager
def uncollected() -> Iterator[None]:
    """For building many objects and little garbage: a catalogue, a long record."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def set_aside() -> Iterator[None]:
    """What exists now is not gone through meanwhile, which would stall a bench's polling."""
    gc.collect()  # what a rehearsal, or any earlier run in this process, has left
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


@contextmanager
def swept_on_request() -> Iterator[Callable[[], object]]:
    """Gives the sweep. Unasked, only a test that litters without end gets one."""
    sweeps = count(1)

    def sweep() -> None:
        number = next(sweeps)
        if number == _WHOLLY_EVERY:  # a shorter run would not repay this
            later.enter_context(set_aside())
        else:
            gc.collect(0 if number % _WHOLLY_EVERY else 2)

    with ExitStack() as later:
        later.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(_UNASKED_AFTER)
        yield sweep
