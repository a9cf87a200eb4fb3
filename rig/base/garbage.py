"""Stops Python's garbage collector from scanning, again and again, objects that are in use."""

import gc
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import count

_UNASKED_AFTER = 300_000  # objects, far more than any emulator has
_WHOLLY_EVERY = 100  # sweeps


@contextmanager
def uncollected() -> Iterator[None]:
    """Turns the collector off while many objects and little garbage are made, as in a catalogue."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def set_aside() -> Iterator[None]:
    """Hides existing objects from the collector: scanning them would stall a bench's polling."""
    gc.collect()  # what a rehearsal, or any earlier run in this process, has left
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


@contextmanager
def swept_on_request() -> Iterator[Callable[[], object]]:
    """Yields a function that collects garbage.

    Automatic collection then happens only in a test that keeps making garbage.
    """
    sweeps = count(1)

    def sweep() -> None:
        number = next(sweeps)
        if number == _WHOLLY_EVERY:  # not worth the cost in a shorter run
            later.enter_context(set_aside())
        else:
            gc.collect(0 if number % _WHOLLY_EVERY else 2)

    with ExitStack() as later:
        later.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(_UNASKED_AFTER)
        yield sweep
