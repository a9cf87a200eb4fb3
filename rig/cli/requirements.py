"""railrig requirements"""

import json
from collections.abc import Sequence

from reports import phrases
from reports.terminal import Terminal
from reports.text import Language, Text
from rig import catalogue


def requirements_command(names: Sequence[str], as_json: bool, language: Language) -> None:
    subjects = [
        system.subject(requirement)
        for system in catalogue.systems_named(names)
        for requirement in system.rules.requirements
    ]
    if as_json:
        # Escaped to ASCII, it survives any console's code page.
        print(json.dumps([s.model_dump(mode="json", exclude={"site"}) for s in subjects], indent=1))
        return
    Terminal(language).table(
        [phrases.REQUIREMENT, phrases.CLAUSE, phrases.LIMIT, Text("Must hold", "Содержание")],
        ([s.id, s.source, s.limit.text, s.title] for s in subjects),
    )
