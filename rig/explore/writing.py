"""A violation as a project: its site, and a plan that any bench with those terminals can run."""

import re
import shutil
import textwrap
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path

from ruamel.yaml import YAML

from drivers.clock import S
from drivers.common.text import Language, Text
from drivers.common.yaml import YamlFile
from reports.model.formatting import printable
from reports.model.verdict import Verdict
from rig import api
from rig.explore.search import Violation
from rig.explore.steps import quoted
from rig.sites.file import PROJECT_SITE

PLAN = "test_found.py"
_FOUND = Text(
    "Found by `railrig explore{options}` on emulated {system}.",
    "Найдено командой `railrig explore{options}` на эмуляторе {system}.",
)
_BROKEN = Text("{id} is broken from here on", "с этого шага нарушается {id}")
_FROM_REST = Text("from rest, and back to it afterwards", "из исходного состояния и с возвратом")


def write_project(
    violation: Violation, site_file: Path, folder: Path, options: str, language: Language
) -> Path:
    """Returns the plan. `options` are those that chose the emulated unit."""
    folder.mkdir(parents=True)
    _copy_site(site_file, violation.target.site.rules, folder)
    (folder / PLAN).write_text(_plan(violation, options, language), "utf-8")
    return folder / PLAN


def _plan(violation: Violation, options: str, language: Language) -> str:
    site, keeper, broken = violation.target.site, violation.target.playbook.keeper, violation.broken
    concerned = ", ".join(map(quoted, violation.target.concerned(violation.steps)))
    title = site.fitted.subject(site.requirements[broken.id]).title
    begin = f"{keeper.__name__}(rig).begin({concerned})  # {_FROM_REST[language]}"
    body = "\n".join([begin, *_steps(violation, language)])
    code = re.sub(r'"(?:\\.|[^"])*"', "", "\n".join(step.source for step in violation.steps))
    used = {"Rig", "requirement", *re.findall(r"(?<![.\w])\w+", code)}
    names = [name for name in api.__all__ if name in used]
    names.sort(key=lambda name: (not name.isupper() or len(name) == 1, name))
    return "\n".join(
        [
            _comment(f"{broken.id}: {title[language]}."),
            _comment(_FOUND.format(options=options, system=site.system)[language]),
            "",
            f"from rig import {', '.join(names)}",
            f"from {keeper.__module__} import {keeper.__name__}",
            "\n",
            f"@requirement({quoted(broken.id)})",
            "def test_found(rig: Rig) -> None:",
            textwrap.indent(body, "    "),
            "",
        ]
    )


def _steps(violation: Violation, language: Language) -> Iterator[str]:
    target, steps = violation.target, violation.steps
    _, result, times = target.execution(steps, violation.broken.id, target.defect)
    began = min(m.start.latest for m in result.measurements if m.verdict is Verdict.FAIL)
    culprit = max(bisect_right(times, round(began * S)) - 1, 0)
    for number, step in enumerate(steps):
        if number == culprit:
            yield _comment(_BROKEN.format(id=violation.broken.id)[language])
        yield step.source


def _comment(text: str) -> str:
    return textwrap.fill(printable(text), 96, initial_indent="# ", subsequent_indent="# ")


def _copy_site(site_file: Path, rules: Path | None, folder: Path) -> None:
    if rules is None:
        shutil.copyfile(site_file, folder / PROJECT_SITE)
        return
    shutil.copyfile(rules, folder / "rules.yaml")
    written = YamlFile(site_file).data
    assert isinstance(written, dict)
    site = {key: "rules.yaml" if key.lower() == "rules" else written[key] for key in written}
    YAML().dump(site, folder / PROJECT_SITE)
