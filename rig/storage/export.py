"""railrig report: writes a saved run in one of the installed report formats.

A format is a module in the entry point group `railrig.report_formats`. It has either
`render(data, language)`, which returns one file, or, to fill a folder,
`why_not_into(folder)` and `export(data, folder, language)`.
"""

import sys
from pathlib import Path

from drivers.common.plugins import plugin_named
from drivers.common.schema import located
from drivers.common.text import Language, Text
from drivers.errors import InputError
from reports.formats.terminal import Terminal
from rig.storage.saved_run import open_run
from rig.storage.writing import output, writing_to

GROUP = "railrig.report_formats"


def report_command(folder: Path, form: str, out: Path, language: Language) -> None:
    with located("--format"):
        module = plugin_named(GROUP, form, Text("format", "формат"))
    data = open_run(folder)
    if hasattr(module, "export"):
        with writing_to(out, InputError):
            if why := module.why_not_into(out):
                raise InputError(why).at(out)
            out.mkdir(parents=True, exist_ok=True)
            module.export(data, out, language)
    else:
        with output(out) as draft:
            made = module.render(data, language)
            draft.write_bytes(made if isinstance(made, bytes) else made.encode())
    for flaw in data.flaws:
        Terminal(language, sys.stderr).say(flaw, style="bold red")
    Terminal(language).say(Text("Report", "Отчёт"), f": {out} (", data.verdict, ")")
