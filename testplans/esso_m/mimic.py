"""Any layout of track sections: ЭССО-М. The site gives ordinates only, so the rows are ours."""

from itertools import count

from rig.family import (
    WIDTH,
    Spot,
    Stretch,
    TrackPlan,
)
from testplans.esso_m.site_model import EssoSite

_MARGIN, _TOP, _ROW = 90, 34, 46
_NARROWEST, _STUB, _SLANT = 150, 70, 26


def draw(site: EssoSite) -> TrackPlan:
    ordinates = sorted(set(site.points.values()))
    columns = {point: ordinates.index(at) for point, at in site.points.items()}
    rows, gaps = _rows(site, columns), max(len(ordinates) - 1, 1)
    step = max((WIDTH - 2 * _MARGIN) / gaps, _NARROWEST)
    height = 2 * _TOP + _ROW * max(rows.values())
    plan = TrackPlan(height, 2 * _MARGIN + step * gaps, site.lines)
    for point in site.points:
        plan.point(point, Spot(_MARGIN + step * columns[point], _TOP + _ROW * rows[point]))
    for name, section in site.sections.items():
        _section(plan, Stretch(name, section.even_in, section.even_out, f"{name}.Ф1"))
    plan.units = [*site.members("section"), *site.members("cassette")]
    return plan


def _rows(site: EssoSite, columns: dict[str, int]) -> dict[str, int]:
    """From left to right, each point keeps to the row that leads to it, or takes one below."""
    before = {point: each.even_in for each in site.sections.values() for point in each.even_out}
    rows: dict[str, int] = {}
    taken: set[tuple[int, int]] = set()
    for column in sorted(set(columns.values())):
        here = [point for point in site.points if columns[point] == column]
        wanted = {p: min(rows[each] for each in before[p]) for p in here if before.get(p)}
        for point in [
            *sorted(wanted, key=wanted.__getitem__),
            *(p for p in here if p not in wanted),
        ]:
            first = min((columns[each] + 1 for each in before.get(point, [])), default=column)
            span = range(first, column + 1)
            free = (
                r for r in count(wanted.get(point, 0)) if all((c, r) not in taken for c in span)
            )
            rows[point] = next(free)
            taken |= {(each, rows[point]) for each in span}
    return rows


def _section(plan: TrackPlan, stretch: Stretch) -> None:
    """Its ways meet on the row that most of them are on."""
    plan.stretches.append(stretch)
    ins, outs = ([plan.points[p] for p in side] for side in (stretch.even_in, stretch.even_out))
    ins = ins or [Spot(outs[0].x - _STUB, outs[0].y)]
    outs = outs or [Spot(ins[0].x + _STUB, ins[0].y)]
    rows = [spot.y for spot in (*ins, *outs)]
    middle = Spot((max(ins).x + min(outs).x) / 2, max(rows, key=rows.count))
    for side, ends in (-1, ins), (1, outs):
        for end in ends:
            bend = Spot(middle.x + side * 2 * _SLANT * (end.y != middle.y), end.y)
            plan.rail(end, bend, middle, stretch=stretch)
    plan.put("label", Spot(middle.x, middle.y - 14), text=stretch.name)
    for points, (end, *_) in (stretch.even_in, ins), (stretch.even_out, outs):
        if not points:
            plan.put("buffer", end)
