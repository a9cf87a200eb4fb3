"""report.html: one file that loads nothing from outside."""

from collections.abc import Callable, Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from reports import diagram, phrases
from reports.diagram import Lane
from reports.record import Measurement, Record, Result
from reports.text import Language, Text, number, seconds

MOST_DIAGRAMS = 200  # for each requirement; a browser labours beyond that
MOST_ROWS = 1000

# Given a trace's file name, signals and a stretch of time, the lanes to draw.
Lanes = Callable[[str, Sequence[str], float, float], list[Lane]]


def render(record: Record, lanes: Lanes, language: Language) -> str:
    environment = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value[language] if isinstance(value, Text) else value,
    )
    return environment.get_template("report.html").render(
        record=record,
        language=language,
        phrases=phrases,
        t=Text,
        number=number,
        seconds=seconds,
        most_diagrams=MOST_DIAGRAMS,
        most_rows=MOST_ROWS,
        diagram=lambda result, found: Markup(draw(result, found, lanes, language)),
    )


def draw(result: Result, found: Measurement, lanes: Lanes, language: Language) -> str:
    limit, signals = result.limit_of(found), found.signals or result.signals
    first, last = diagram.window(found, limit)
    return diagram.draw(found, limit, lanes(found.trace, signals, first, last), language)
