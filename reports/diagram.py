"""The timing diagram of one measurement, as SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import NamedTuple

from reports import phrases
from reports.record import Limit, Measurement
from reports.text import Language, Text, number
from reports.verdict import Verdict

WIDTH, LEFT, RIGHT, TOP, LANE, SWING = 920, 150, 24, 30, 38, 20
INK, FAINT, WINDOW = "#1d2733", "#66727f", "#1a7f4b"
_COLOURS = {Verdict.PASS: "#1a7f4b", Verdict.FAIL: "#c62828"}
_UNSURE = "#a86400"


class Change(NamedTuple):
    earliest: float
    latest: float
    level: bool | None  # None: the signal cannot be seen


@dataclass(frozen=True)
class Lane:
    name: str
    changes: Sequence[Change]  # the first gives the opening level
    end: float


def window(measurement: Measurement, limit: Limit) -> tuple[float, float]:
    """The stretch of the trace that the diagram shows."""
    start = measurement.start
    # A relay that never moved is shown well past its limit, not to the end of the trace.
    waited = min(measurement.low, 3 * (limit.max or math.inf))
    reach = measurement.stop.latest if measurement.stop else start.latest + waited
    first = min(start.earliest, measurement.stop.earliest if measurement.stop else reach)
    last = max(reach, start.latest + (limit.max or limit.min or 0))
    margin = (last - first) * 0.2 or 0.5
    return first - 1.5 * margin, last + margin


def draw(measurement: Measurement, limit: Limit, lanes: Sequence[Lane], language: Language) -> str:
    return _Diagram(measurement, limit, lanes, language).svg()


def as_file(svg: str) -> str:
    """Outside an HTML page, SVG has to name its namespace."""
    return svg.replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ', 1)


class _Diagram:
    def __init__(
        self, measurement: Measurement, limit: Limit, lanes: Sequence[Lane], language: Language
    ) -> None:
        self.measurement, self.limit, self.lanes = measurement, limit, lanes
        self.language = language
        self.first, self.last = window(measurement, limit)
        self.zero = (measurement.start.earliest + measurement.start.latest) / 2
        self.floor = TOP + LANE * len(lanes)
        self.axis = self.floor + 34

    def svg(self) -> str:
        title = Text("Timing diagram: {span}", "Временная диаграмма: {span}")
        parts = [
            f'<svg viewBox="0 0 {WIDTH} {self.axis + 26}" '
            'role="img" font-family="sans-serif" font-size="13">',
            f"<title>{escape(title.format(span=self.measurement.text)[self.language])}</title>",
            '<rect width="100%" height="100%" fill="#fff"/>',
            *self.ticks(),
            *self.allowed(),
            *(part for row, lane in enumerate(self.lanes) for part in self.lane(row, lane)),
            *self.dimension(),
            "</svg>",
        ]
        return "\n".join(parts)

    def x(self, time: float) -> float:
        share = (time - self.first) / (self.last - self.first)
        return round(LEFT + min(max(share, 0), 1) * (WIDTH - LEFT - RIGHT), 1)

    def label(self, x: float, y: float, text: Text, anchor: str, colour: str) -> str:
        words = escape(text[self.language])
        return f'<text x="{x:g}" y="{y}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    def band(self, first: float, last: float, top: float, bottom: float, paint: str) -> str:
        left, right = self.x(first), self.x(last)
        size = f'width="{max(right - left, 1):g}" height="{bottom - top}"'
        return f'<rect x="{left}" y="{top}" {size} {paint}/>'

    def ticks(self) -> Iterator[str]:
        rough = (self.last - self.first) / 10
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
        first, last = ((time - self.zero) / step for time in (self.first, self.last))
        for index in range(math.ceil(first), math.floor(last) + 1):
            x = self.x(self.zero + index * step)
            yield f'<path d="M{x} {TOP - 6}V{self.axis + 4}" stroke="#e3e7ec"/>'
            yield self.label(x, self.axis + 19, number(index * step, 0), "middle", FAINT)
        yield f'<path d="M{LEFT} {self.axis}H{WIDTH - RIGHT}" stroke="{FAINT}"/>'
        yield self.label(LEFT - 26, self.axis + 19, Text("time, s", "время, с"), "end", FAINT)

    def allowed(self) -> Iterator[str]:
        first = self.zero + (self.limit.min or 0)
        last = self.last if self.limit.max is None else self.zero + self.limit.max
        yield self.band(first, last, TOP - 6, self.axis, f'fill="{WINDOW}" opacity=".14"')
        text = Text.join(": ", [phrases.LIMIT, self.limit.text])
        middle = min((self.x(first) + self.x(last)) / 2, WIDTH - 150)
        yield self.label(middle, TOP - 12, text, "middle", WINDOW)

    def lane(self, row: int, lane: Lane) -> Iterator[str]:
        top = TOP + LANE * row + 6
        name = lane.name if len(lane.name) <= 17 else lane.name[:16] + "…"
        yield self.label(LEFT - 10, top + 15, Text.same(name), "end", INK)
        path: list[str] = []
        pen = "M"
        changes = [change for change in lane.changes if change.earliest < self.last]
        for change, following in pairwise([*changes, Change(lane.end, lane.end, None)]):
            if change.level is None:
                blind = 'fill="#8a94a0" opacity=".45"'
                yield self.band(change.earliest, following.latest, top, top + SWING, blind)
                pen = "M"
                continue
            if self.x(change.latest) - self.x(change.earliest) > 1:
                unsure = f'fill="{_UNSURE}" opacity=".35"'
                yield self.band(change.earliest, change.latest, top, top + SWING, unsure)
            if self.middle(change) == self.x(self.last):
                break
            y = top if change.level else top + SWING
            path.append(f"{pen}{self.middle(change)} {y}H{self.middle(following)}")
            pen = "L"
        yield f'<path d="{"".join(path)}" fill="none" stroke="{INK}" stroke-width="1.6"/>'

    def middle(self, change: Change) -> float:
        return self.x((change.earliest + change.latest) / 2)

    def dimension(self) -> Iterator[str]:
        found, y = self.measurement, self.floor + 22
        colour = _COLOURS.get(found.verdict, _UNSURE)
        left, right = self.x(self.zero), self.x(self.zero + found.value)
        dashed = f'stroke="{colour}" stroke-dasharray="3 3"'
        yield f'<path d="M{left} {TOP}V{y + 5}" {dashed}/>'
        yield f'<path d="M{left} {y}H{right}" stroke="{colour}" stroke-width="1.6"/>'
        if found.high is None:
            yield f'<path d="M{right} {y - 5}l10 5l-10 5z" fill="{colour}"/>'
        else:
            yield f'<path d="M{right} {TOP}V{y}" {dashed}/>'
            first, last = self.zero + found.low, self.zero + found.high
            yield self.band(first, last, y - 5, y + 5, f'fill="{colour}" stroke="{colour}"')
        text = Text.join(": ", [phrases.MEASURED, found.text])
        yield self.label(min(left, right) + 8, y - 8, text, "start", colour)
