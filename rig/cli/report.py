"""railrig report"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from drivers.errors import InputError
from reports.dossier import Dossier
from reports.terminal import Terminal
from reports.text import Language, Text
from rig.run_folder import write_whole
from rig.saved_run import is_evidence, open_run


def report_command(folder: Path, form: str, out: Path, language: Language) -> None:
    dossier = open_run(folder)
    with writing(out):
        if form == "allure":
            _export(dossier, out, language)
        else:
            write_whole(out.resolve(), _render(dossier, form, language))
    for flaw in dossier.flaws:
        Terminal(language, sys.stderr).say(flaw, style="bold red")
    Terminal(language).say(Text("Report", "Отчёт"), f": {out} (", dossier.verdict, ")")


@contextmanager
def writing(out: Path) -> Iterator[None]:
    if is_evidence(out):
        raise InputError(
            "is part of a run's record, which is never overwritten; give another --out",
            "относится к записи прогона, она не перезаписывается; укажите другой --out",
        ).at(out)
    if out.exists() and not (out.is_file() or out.is_dir()):
        raise InputError(
            "is no ordinary file; give another --out", "это не обычный файл; укажите другой --out"
        ).at(out)
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        why = error.strerror
        raise InputError(
            f"cannot be written ({why}); give another --out",
            f"не удаётся записать ({why}); укажите другой --out",
        ).at(out) from None


def _render(dossier: Dossier, form: str, language: Language) -> bytes:
    if form == "pdf":
        from reports import protocol

        return protocol.render(dossier, language)
    from reports import html, junit

    return (html.render if form == "html" else junit.render)(dossier, language).encode()


def _export(dossier: Dossier, out: Path, language: Language) -> None:
    from reports import allure

    if any(out.glob("*-result.json")):
        raise InputError(
            "holds Allure results already, which would pass for retries; give another --out",
            "здесь уже есть результаты Allure, их примут за повторы; укажите другой --out",
        ).at(out)
    out.mkdir(exist_ok=True)
    allure.export(dossier, out, language)
