"""One measurement over its runs, between its limits: as SVG, and as a line of text."""

from collections.abc import Iterator
from html import escape

from drivers.common.text import Language, Text
from reports.history.series import Series, SeriesPoint
from reports.model.formatting import amount, day
from reports.views.diagram import FAINT, INK, WINDOW, colour_of

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 920, 220, 110, 50, 12, 28
_BARS = "▁▂▃▄▅▆▇█"
_MOST_BARS, _MOST_DATES = 16, 8


def sparkline(series: Series) -> str:
    least, most = _extent(series)
    shares = ((point.mean - least) / (most - least) for point in series.points[-_MOST_BARS:])
    return "".join(_BARS[min(max(int(share * len(_BARS)), 0), len(_BARS) - 1)] for share in shares)


def draw(series: Series, language: Language) -> str:
    return "\n".join(_Chart(series, language).parts())


def _extent(series: Series) -> tuple[float, float]:
    limit = series.last.limit
    values = [limit.min or 0, *([] if limit.max is None else [limit.max])]
    values += [end for p in series.points if p.high is not None for end in (p.low, p.high)]
    return min(values), max(values) if max(values) > min(values) else min(values) + 1


class _Chart:
    def __init__(self, series: Series, language: Language) -> None:
        self.series, self.language = series, language
        least, most = _extent(series)
        self.least, self.most = least - (most - least) / 8, most + (most - least) / 8

    def x(self, index: int) -> float:
        return round(LEFT + (index + 0.5) / len(self.series.points) * (WIDTH - LEFT - RIGHT), 1)

    def y(self, value: float) -> float:
        share = min(max((value - self.least) / (self.most - self.least), 0), 1)
        return round(HEIGHT - BOTTOM - share * (HEIGHT - TOP - BOTTOM), 1)

    def label(self, x: float, y: float, text: Text, anchor: str, colour: str) -> str:
        words = escape(text[self.language])
        return f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    def parts(self) -> Iterator[str]:
        points = self.series.points
        yield f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" font-size="13">'
        yield from self.limits()
        ended = ((index, point) for index, point in enumerate(points) if point.high is not None)
        line = " ".join(f"{self.x(index)},{self.y(point.mean)}" for index, point in ended)
        yield f'<polyline points="{line}" fill="none" stroke="{INK}"/>'
        for index, point in enumerate(points):
            yield self.mark(self.x(index), point)
            if index % -(-len(points) // _MOST_DATES) == 0:
                yield self.label(self.x(index), HEIGHT - 8, self.when(point), "middle", FAINT)
        yield "</svg>"

    def when(self, point: SeriesPoint) -> Text:
        one_day = self.series.points[0].started.date() == self.series.last.started.date()
        return Text.same(f"{point.started:%H:%M:%S}") if one_day else day(point.started)

    def limits(self) -> Iterator[str]:
        limit = self.series.last.limit
        top = self.y(self.most if limit.max is None else limit.max)
        bottom = self.y(self.least if limit.min is None else limit.min)
        size = f'width="{WIDTH - LEFT - RIGHT}" height="{bottom - top:g}"'
        yield f'<rect x="{LEFT}" y="{top}" {size} fill="{WINDOW}" opacity=".1"/>'
        for end in (end for end in (limit.min, limit.max) if end is not None):
            yield f'<path d="M{LEFT} {self.y(end)}H{WIDTH - RIGHT}" stroke="{WINDOW}"/>'
            yield self.label(LEFT - 8, self.y(end) + 4, amount(end, limit.unit), "end", WINDOW)

    def mark(self, x: float, point: SeriesPoint) -> str:
        """A bar for the run's range. If the measurement never ended, it reaches the top."""
        top = self.y(self.most if point.high is None else point.high)
        colour, hint = colour_of(point.verdict), f"{point.run}: {point.text[self.language]}"
        return (
            f'<g fill="{colour}" stroke="{colour}"><title>{escape(hint)}</title>'
            f'<path d="M{x} {self.y(point.low)}V{top}" stroke-width="2"/>'
            f'<circle cx="{x}" cy="{self.y(point.mean)}" r="3.5"/></g>'
        )
