"""report.html: one file that loads nothing from outside."""

from collections.abc import Callable, Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from reports import diagram, phrases
from reports.diagram import Lane
from reports.record import Measurement, Record, Result
from reports.text import Language, Text, number, seconds
from reports.verdict import Verdict

MOST_DIAGRAMS = 200  # for each requirement; a browser labours beyond that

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
        shown=_shown,
        diagram=lambda result, found: Markup(draw(result, found, lanes, language)),
    )


def draw(result: Result, found: Measurement, lanes: Lanes, language: Language) -> str:
    first, last = diagram.window(found, result.limit)
    return diagram.draw(
        found, result.limit, lanes(found.trace, result.signals, first, last), language
    )


def _shown(result: Result) -> list[tuple[int, Measurement]]:
    """Numbered measurements: failures first, then doubts, then passes."""
    order = {Verdict.FAIL: 0, Verdict.INCONCLUSIVE: 1}
    numbered = enumerate(result.measurements, 1)
    return sorted(numbered, key=lambda entry: order.get(entry[1].verdict, 2))[:MOST_DIAGRAMS]
