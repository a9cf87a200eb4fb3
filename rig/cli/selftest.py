"""railrig selftest"""

import json
from collections.abc import Sequence
from pathlib import Path

from drivers.emulated.systems import defects
from drivers.errors import RigError
from reports.record import Record
from reports.terminal import Terminal
from reports.text import Language, Text
from reports.verdict import Verdict
from rig import catalogue
from rig.campaign import Campaign, Options
from rig.cli.plans import Listener, run_plans
from rig.run_folder import RunFolder, fresh_path


def selftest_command(names: Sequence[str], out: Path | None, language: Language) -> int:
    systems, folder = catalogue.systems_named(names), RunFolder(fresh_path(out))
    terminal, found = Terminal(language), []
    for system in (system.name for system in systems):
        sound = _run(system, None, folder.path, language)
        if sound.verdict is not Verdict.PASS:  # a plan that always fails would catch everything
            raise RigError(
                f"sound {system} does not pass, so no catch would count; see {folder.path}",
                f"исправная модель {system} не проходит проверку; см. {folder.path}",
            )
        for defect in defects(system):
            record = _run(system, defect, folder.path, language)
            caught_by = sorted({r.id for r in record.requirements if r.verdict is Verdict.FAIL})
            found.append({"name": defect, "system": system, "caught_by": caught_by})
            outcome = ", ".join(caught_by) or Text("SURVIVED", "НЕ ОБНАРУЖЕН")
            terminal.say(f"{system:8}{defect:22}", outcome, style="" if caught_by else "bold red")
    path = folder.write("selftest.json", json.dumps({"defects": found}, indent=1))
    caught = sum(bool(entry["caught_by"]) for entry in found)
    summary = Text(
        "{n} of {all} defects caught: {path}", "Обнаружено дефектов: {n} из {all}: {path}"
    )
    terminal.say(summary.format(n=caught, all=len(found), path=path))
    return (Verdict.PASS if caught == len(found) else Verdict.FAIL).exit_code


def _run(system: str, defect: str | None, out: Path, language: Language) -> Record:
    listener, campaign = Listener(), Campaign(Options([system], defect=defect))
    run_plans(campaign, out / system / (defect or "sound"), language, listener)
    record = listener.record
    if record is None or record.verdict is Verdict.ABORTED:
        why = Text.join("; ", record.problems if record else listener.troubles)
        raise RigError(why.en, why.ru)
    return record
