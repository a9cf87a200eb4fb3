"""railrig report"""

import sys
from pathlib import Path

from drivers.common.text import Language, Text
from drivers.errors import InputError
from reports.formats.terminal import Terminal
from reports.views.report_data import ReportData
from rig.storage.saved_run import open_run
from rig.storage.writing import output, writing_to


def report_command(folder: Path, form: str, out: Path, language: Language) -> None:
    data = open_run(folder)
    if form == "allure":
        _export(data, out, language)
    else:
        with output(out) as draft:
            draft.write_bytes(_render(data, form, language))
    for flaw in data.flaws:
        Terminal(language, sys.stderr).say(flaw, style="bold red")
    Terminal(language).say(Text("Report", "Отчёт"), f": {out} (", data.verdict, ")")


def _render(data: ReportData, form: str, language: Language) -> bytes:
    if form == "pdf":
        from reports.formats import protocol

        return protocol.render(data, language)
    from reports.formats import html, junit

    return (html.render if form == "html" else junit.render)(data, language).encode()


def _export(data: ReportData, out: Path, language: Language) -> None:
    from reports.formats import allure

    if any(out.glob("*-result.json")):
        raise InputError(
            "holds Allure results already, which would pass for retries; give another --out",
            "здесь уже есть результаты Allure, их примут за повторы; укажите другой --out",
        ).at(out)
    with writing_to(out, InputError):
        out.mkdir(parents=True, exist_ok=True)
        allure.export(data, out, language)
