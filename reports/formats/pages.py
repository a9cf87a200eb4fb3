"""Fills the HTML templates. Each page is one file that loads nothing from outside."""

import base64
import hashlib
from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from drivers.common.text import Language, Text
from reports.model.formatting import printable
from reports.model.verdict import Verdict
from reports.views import phrases


@cache
def templates(language: Language) -> Environment:
    """The Jinja environment for a language. It caches the compiled templates."""
    environment = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value[language] if isinstance(value, Text) else value,
    )
    environment.tests["verdict"] = lambda value: isinstance(value, Verdict)
    return environment


def fill(template: str, language: Language, *scripts: str, **values: object) -> str:
    """Renders a page. The browser is told to run these scripts and no others."""
    script = "".join(map(source, scripts))
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    compiled = templates(language).get_template(template)
    page = compiled.render(
        language=language,
        phrases=phrases,
        t=Text,
        script=Markup(script),
        script_digest=Markup(digest),
        **values,
    )
    return printable(page)


def source(name: str) -> str:
    return (files("reports") / "templates" / name).read_text("utf-8")
