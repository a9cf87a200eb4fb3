"""railrig selftest"""

import json
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import pytest

from drivers.common.text import Language, Text
from drivers.errors import InputError, RigError
from reports.formats.terminal import Terminal
from reports.model.verdict import Verdict
from rig.bench.emulators import defects, model_of
from rig.catalogue import catalogue
from rig.catalogue.catalogue import System
from rig.run.launch import Listener, try_out
from rig.run.options import Options
from rig.storage.run_folder import RunFolder, fresh_path

_SUMMARY = Text("{n} of {all} defects caught: {path}", "Обнаружено дефектов: {n} из {all}: {path}")
_IDLE = Text("{system}: caught nothing: {ids}", "{system}: ничего не обнаружили: {ids}")
Catches = dict[str, list[str]]  # requirement ids, by defect


class _Round(Listener):
    """A plugin that selects one of three groups of tests, the quickest to catch a defect first.

    They are the first case of each plan, its other cases, and the tests of hours.
    """

    def __init__(self, number: int) -> None:
        super().__init__()
        self.number = number

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Function]) -> None:
        first = {item.function: item for item in reversed(items)}.values()
        rounds: list[list[pytest.Function]] = [[], [], []]
        for item in items:
            rounds[2 if item.get_closest_marker("long") else int(item not in first)].append(item)
        # A run needs some test, and the first has been seen not to catch the defect.
        items[:] = rounds[self.number] or items[:1]


def selftest_command(names: Sequence[str], jobs: int, out: Path | None, language: Language) -> int:
    systems, folder = _with_defects(names), RunFolder(fresh_path(out))
    terminal, found = Terminal(language), []
    folder.make()
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _leave_signals_to_the_parent)
    try:
        for system in systems:
            for defect, ids in _examine(system, pool, terminal).items():
                found.append({"name": defect, "system": system.name, "caught_by": ids})
    finally:
        pool.shutdown(cancel_futures=True)
    path = folder.write("selftest.json", json.dumps({"defects": found}, indent=1))
    number = sum(bool(entry["caught_by"]) for entry in found)
    terminal.say(_SUMMARY.format(n=number, all=len(found), path=path))
    return (Verdict.PASS if number == len(found) else Verdict.FAIL).exit_code


def _with_defects(names: Sequence[str]) -> list[System]:
    """The named systems, or all that have defects.

    A named system must have some, or it would pass without any check.
    """
    systems = catalogue.systems_named(names)
    for system in systems if names else []:
        if not model_of(system).defects:
            raise InputError(
                f"the emulator of {system.name} has no defects to seed",
                f"в эмуляторе {system.name} нет дефектов для внесения",
            )
    return [system for system in systems if defects(system)]


def _examine(system: System, pool: Executor, terminal: Terminal) -> Catches:
    name, catches = system.name, Catches()

    def note(defect: str, ids: list[str]) -> None:
        catches[defect] = sorted({*catches.get(defect, []), *ids})
        outcome = ", ".join(ids) or Text("SURVIVED", "НЕ ОБНАРУЖЕН")
        terminal.say(f"{name:14}{defect:28}", outcome, style="" if ids else "bold red")

    healthy = pool.submit(_passes, name)
    caught = pool.map(partial(_caught_by, name), defects(system))
    if not healthy.result():  # a plan that always fails would catch everything
        raise RigError(
            f"healthy {name} does not pass, so no catch would count; try railrig run {name}",
            f"исправная модель {name} не проходит проверку; см. railrig run {name}",
        )
    for defect, ids in zip(defects(system), caught, strict=True):
        note(defect, ids)
    for defect, ids in _second_chance(system, _idle(system, catches), pool):
        note(defect, ids)
    if idle := _idle(system, catches):
        terminal.say(_IDLE.format(system=name, ids=", ".join(idle)), style="yellow")
    return catches


def _idle(system: System, catches: Catches) -> list[str]:
    return sorted(set(system.requirements).difference(*catches.values()))


def _second_chance(
    system: System, idle: list[str], pool: Executor
) -> Iterator[tuple[str, list[str]]]:
    """A requirement that has caught nothing gets all its tests run on every defect."""
    tried = defects(system) if idle else []
    for defect, failed in zip(
        tried, pool.map(partial(_failed, system.name, idle), tried), strict=True
    ):
        if ids := [each for each in failed if each in idle]:
            yield defect, ids


def _leave_signals_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _passes(system: str) -> bool:
    return try_out(Options([system])).verdict is Verdict.PASS


def _caught_by(system: str, defect: str) -> list[str]:
    rounds = (_failed(system, [], defect, _Round(number)) for number in range(3))
    return next(filter(None, rounds), [])


def _failed(system: str, only: list[str], defect: str, part: _Round | None = None) -> list[str]:
    results = try_out(Options([system], only=only, defect=defect), part).requirements
    return sorted({result.id for result in results if result.verdict is Verdict.FAIL})
