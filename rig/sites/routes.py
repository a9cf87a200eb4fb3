"""The ways through a layout of track sections."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from rig.trains.journey import Line

_BUFFER_STOP: Sequence[str | None] = [None]


class Bounded(Protocol):
    """A track section with the counting points at its ends."""

    @property
    def name(self) -> str: ...
    @property
    def even_in(self) -> Sequence[str]: ...
    @property
    def even_out(self) -> Sequence[str]: ...


@dataclass(frozen=True)
class Passage:
    """One way through a section. None stands for a buffer stop."""

    section: str
    even_in: str | None
    even_out: str | None


@dataclass(frozen=True)
class Route:
    """A route up the line, between two ends of the layout or buffer stops."""

    passages: tuple[Passage, ...]
    line: Line

    @property
    def sections(self) -> list[str]:
        return [passage.section for passage in self.passages]


def routes(sections: Sequence[Bounded], ordinates: Mapping[str, float]) -> list[Route]:
    """A few routes that together take every way through every section."""
    every = [passage for section in sections for passage in _passages(section)]
    untaken, found = dict.fromkeys(every), []

    def onward(choices: list[Passage]) -> list[Passage]:
        return sorted(choices, key=lambda passage: passage not in untaken)[:1]

    while untaken:
        way = [next(iter(untaken))]
        while (at := way[0].even_in) and (step := onward([p for p in every if p.even_out == at])):
            way = step + way
        while (at := way[-1].even_out) and (step := onward([p for p in every if p.even_in == at])):
            way += step
        untaken = {passage: None for passage in untaken if passage not in way}
        points = (point for passage in way for point in (passage.even_in, passage.even_out))
        found.append(Route(tuple(way), {point: ordinates[point] for point in points if point}))
    return found


def _passages(section: Bounded) -> Iterator[Passage]:
    for even_in in section.even_in or _BUFFER_STOP:
        for even_out in section.even_out or _BUFFER_STOP:
            yield Passage(section.name, even_in, even_out)
