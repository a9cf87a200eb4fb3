"""railrig requirements"""

import json
from collections.abc import Sequence

from drivers.common.text import Language, Text
from reports.formats.terminal import Terminal
from reports.model.record import Subject
from reports.views import phrases
from rig.catalogue import catalogue
from rig.sites.file import system_of


def requirements_command(names: Sequence[str], as_json: bool, language: Language) -> None:
    systems = [system_of(name) for name in dict.fromkeys(names or catalogue.systems())]
    subjects = [system.subject(each) for system in systems for each in system.rules.requirements]
    if as_json:
        # Escaped to ASCII, it survives any console's code page.
        print(json.dumps([s.model_dump(mode="json", exclude={"site"}) for s in subjects], indent=1))
        return
    rows = {(s.id, s.source, _limits(s), s.title): None for s in subjects}  # inherited ones, once
    heads = phrases.REQUIREMENT, phrases.CLAUSE, phrases.LIMIT, Text("Must hold", "Содержание")
    order = [*catalogue.owners(), *(subject.id for subject in subjects)]
    Terminal(language).table(heads, sorted(rows, key=lambda row: order.index(row[0])))


def _limits(subject: Subject) -> Text:
    return Text.join("\n", (limit.label for limit in (subject.limit, *subject.limits) if limit))
