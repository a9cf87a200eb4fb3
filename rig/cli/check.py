"""railrig check"""

from collections.abc import Sequence
from pathlib import Path

from drivers.errors import InputError
from drivers.files.schema import located
from drivers.files.units import parse_time
from drivers.recordings.vcd_reader import read_vcd
from drivers.trace import Trace
from reports.terminal import Terminal
from reports.text import Language
from rig.check import Rulebook, check
from rig.run_folder import RunFolder
from rig.stated import Stated


def rulebook(system: str | None, rules: Path | None) -> Rulebook:
    if system and not rules:
        with located("--system"):
            return Rulebook.of_system(system)
    if rules and not system:
        return Rulebook.from_file(rules)
    raise InputError(
        "give either --system NAME or --rules FILE", "укажите либо --system ИМЯ, либо --rules ФАЙЛ"
    )


def read_recording(path: Path, resolution: str, unit: str | None, encoding: str | None) -> Trace:
    with located("--resolution"):
        coarseness = parse_time(resolution)
    with located("--time-unit"):
        tick = parse_time(unit if unit[:1].isdigit() else f"1 {unit}") if unit else None
    return read_vcd(path, resolution=coarseness, time_unit=tick, encoding=encoding)


def check_command(
    path: Path,
    trace: Trace,
    book: Rulebook,
    mapping: Sequence[str],
    out: Path,
    language: Language,
    stated: Stated,
) -> int:
    folder = RunFolder(out)
    record = check(path, trace, book, mapping, folder, language, stated.particulars())
    Terminal(language).conclusion(record, [], folder.report)
    return record.verdict.exit_code
