"""report.html: the verdict, the failures, the matrix, and every test with its trace."""

from collections.abc import Sequence

from markupsafe import Markup

from reports.formats import pages, viewer
from reports.model.record import Key
from reports.model.text import Language
from reports.model.verdict import Verdict
from reports.views import operator_tables, pictures, summary
from reports.views.dossier import Dossier
from reports.views.pictures import Picture

MOST_PICTURES = 40  # on the page itself; the viewer draws any other when asked
_FEW_REQUIREMENTS = 10


def render(dossier: Dossier, language: Language) -> str:
    record = dossier.record
    failed = {result.key for result in dossier.failures}
    doubts = [
        result
        for result in record.requirements
        if result.verdict is Verdict.INCONCLUSIVE and result.key not in failed
    ]
    troubles = [*dossier.failures, *doubts]
    drawn = _drawn(dossier, pictures.of_results(dossier, troubles, 2, MOST_PICTURES), language)
    return pages.fill(
        "report.html",
        language,
        "vcd.js",
        "timing.js",
        "report.js",
        dossier=dossier,
        record=record,
        summary=summary,
        tables=operator_tables.tables(record),
        caveats=operator_tables.caveats(record),
        troubles=troubles,
        drawn=drawn | _drawn(dossier, _passes(dossier), language),
        packed=viewer.pack(dossier, language),
        verdicts=Verdict,
    )


def _passes(dossier: Dossier) -> list[Picture]:
    """A short run shows the diagrams of what passed too."""
    passed = [result for result in dossier.record.requirements if result.verdict is Verdict.PASS]
    few = len(passed) <= _FEW_REQUIREMENTS
    return pictures.of_results(dossier, passed, MOST_PICTURES, MOST_PICTURES) if few else []


def _drawn(
    dossier: Dossier, chosen: Sequence[Picture], language: Language
) -> dict[Key, list[tuple[Picture, Markup]]]:
    drawn: dict[Key, list[tuple[Picture, Markup]]] = {}
    for picture in chosen:
        if svg := picture.svg(dossier.traces, language):
            drawn.setdefault(picture.result.key, []).append((picture, Markup(svg)))
    return drawn
