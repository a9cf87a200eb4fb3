"""The options that ask for a labgrid place."""

from typing import Annotated

import typer


def _option(metavar: str, text: str) -> object:
    return typer.Option(metavar=metavar, help=text)


Place = Annotated[str | None, _option("NAME", "The bench is this labgrid place.")]
PlaceTags = Annotated[
    list[str] | None, _option("KEY=VALUE", "Use the places with this tag; repeatable.")
]
PlaceWait = Annotated[str | None, _option("TIME", "For a place to come free. Default: no limit.")]
Coordinator = Annotated[str | None, _option("HOST:PORT", "labgrid's. Default: LG_COORDINATOR.")]
Environment = Annotated[
    str | None, _option("FILE", "A labgrid environment: coordinator, place and bench file.")
]
