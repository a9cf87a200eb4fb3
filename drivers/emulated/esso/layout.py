"""What is installed at an ЭССО-М post."""

from collections.abc import Mapping
from dataclasses import dataclass

from drivers.emulated.equipment import Layout


@dataclass(frozen=True)
class Board:
    """A ПЛР, with the counting points by which an even train comes into its section and leaves."""

    name: str
    layout: int
    even_in: tuple[str, ...]
    even_out: tuple[str, ...]


@dataclass(frozen=True)
class PostLayout(Layout):
    """The cassettes of a post, and the links of its remote counting points."""

    cassettes: Mapping[str, tuple[Board, ...]]
    remote: Mapping[str, str]  # the link of each point on an УСКС
