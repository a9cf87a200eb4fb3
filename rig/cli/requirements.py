"""railrig requirements"""

import json
from collections.abc import Sequence

from reports import phrases
from reports.record import Subject
from reports.terminal import Terminal
from reports.text import Language, Text
from rig import catalogue
from rig.sites.file import default_site


def requirements_command(names: Sequence[str], as_json: bool, language: Language) -> None:
    systems = [default_site(system).catalogue for system in catalogue.systems_named(names)]
    subjects = [system.subject(each) for system in systems for each in system.rules.requirements]
    if as_json:
        # Escaped to ASCII, it survives any console's code page.
        print(json.dumps([s.model_dump(mode="json", exclude={"site"}) for s in subjects], indent=1))
        return
    rows = {(s.id, s.source, _limits(s), s.title): None for s in subjects}  # inherited ones, once
    heads = phrases.REQUIREMENT, phrases.CLAUSE, phrases.LIMIT, Text("Must hold", "Содержание")
    Terminal(language).table(
        heads, sorted(rows, key=lambda row: [*catalogue.owners()].index(row[0]))
    )


def _limits(subject: Subject) -> Text:
    return Text.join("\n", (limit.label for limit in (subject.limit, *subject.limits) if limit))
