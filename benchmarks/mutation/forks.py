"""Work in forked processes, which start with the plans collected and leave nothing behind."""

import gc
import multiprocessing
import os
import resource
import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection, wait
from typing import TypeVar

_Task, _Result = TypeVar("_Task"), TypeVar("_Result")
_MOST_MEMORY = 4 * 2**30


class Hung(Exception):
    """The error raised when a task uses more processor time than it is allowed."""


def processor_time() -> float:
    """The processor time of this process and of the forks that have ended."""
    return sum(os.times()[:4])


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """Limits processor time, not elapsed time, so that a busy machine makes nothing look hung."""

    def interrupt(*_: object) -> None:
        raise Hung(f"over {seconds:.0f} s")

    signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds, 0.2)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def forked(
    work: Callable[[_Task], _Result], tasks: Iterable[_Task], jobs: int
) -> Iterator[tuple[_Task, _Result]]:
    """Each task is taken, and forked, only once the results before it have been dealt with."""
    context, running = multiprocessing.get_context("fork"), {}

    def child(task: _Task, pipe: Connection) -> None:
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, _MOST_MEMORY))
        pipe.send(work(task))

    def finished() -> tuple[_Task, _Result]:
        pipe = wait(list(running))[0]
        task, process = running.pop(pipe)
        try:
            return task, pipe.recv()
        except EOFError:
            raise SystemExit(f"the process for {task} ended with no result") from None
        finally:
            process.join()

    gc.freeze()
    for task in tasks:
        ours, theirs = context.Pipe(duplex=False)
        process = context.Process(target=child, args=(task, theirs), daemon=True)
        process.start()
        theirs.close()
        running[ours] = task, process
        if len(running) == jobs:
            yield finished()
    while running:
        yield finished()
