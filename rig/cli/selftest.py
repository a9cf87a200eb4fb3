"""railrig selftest"""

import json
import signal
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from drivers.emulated.systems import defects
from drivers.errors import RigError
from reports.terminal import Terminal
from reports.text import Language, Text
from reports.verdict import Verdict
from rig import catalogue
from rig.campaign import Options
from rig.cli.plans import try_out
from rig.run_folder import RunFolder, fresh_path

_SUMMARY = Text("{n} of {all} defects caught: {path}", "Обнаружено дефектов: {n} из {all}: {path}")
_IDLE = Text("{system}: caught nothing: {ids}", "{system}: ничего не обнаружили: {ids}")


def selftest_command(names: Sequence[str], jobs: int, out: Path | None, language: Language) -> int:
    systems, folder = catalogue.systems_named(names), RunFolder(fresh_path(out))
    terminal, found = Terminal(language), []
    folder.make()
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _leave_signals_to_the_parent)
    try:
        for system in systems:
            name, idle = system.name, set(system.requirements)
            sound = pool.submit(_passes, name)
            caught = pool.map(partial(_caught_by, name), defects(name))
            if not sound.result():  # a plan that always fails would catch everything
                raise RigError(
                    f"sound {name} does not pass, so no catch would count; try railrig run {name}",
                    f"исправная модель {name} не проходит проверку; см. railrig run {name}",
                )
            for defect, ids in zip(defects(name), caught, strict=True):
                found.append({"name": defect, "system": name, "caught_by": ids})
                outcome = ", ".join(ids) or Text("SURVIVED", "НЕ ОБНАРУЖЕН")
                terminal.say(f"{name:14}{defect:30}", outcome, style="" if ids else "bold red")
                idle -= set(ids)
            if idle:
                terminal.say(_IDLE.format(system=name, ids=", ".join(sorted(idle))), style="yellow")
    finally:
        pool.shutdown(cancel_futures=True)
    path = folder.write("selftest.json", json.dumps({"defects": found}, indent=1))
    number = sum(bool(entry["caught_by"]) for entry in found)
    terminal.say(_SUMMARY.format(n=number, all=len(found), path=path))
    return (Verdict.PASS if number == len(found) else Verdict.FAIL).exit_code


def _leave_signals_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _passes(system: str) -> bool:
    return try_out(Options([system])).verdict is Verdict.PASS


def _caught_by(system: str, defect: str) -> list[str]:
    """The tests of hours are slow even in virtual time, so they get only what the rest miss."""
    for tests in "not long", "long":
        results = try_out(Options([system], defect=defect), "-m", tests).requirements
        if ids := sorted(result.id for result in results if result.verdict is Verdict.FAIL):
            break
    return ids
