"""Finds and loads what installed packages add to railrig through entry points."""

from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Any

from drivers.common.names import resolve
from drivers.common.text import Text
from drivers.errors import InputError


@cache
def installed(group: str) -> dict[str, EntryPoint]:
    """The entry points of a group. Cached, as the search reads every package's metadata."""
    return {point.name: point for point in entry_points(group=group)}


def plugin_named(group: str, name: str, kind: Text) -> Any:
    """`kind` is what messages call it, such as a driver."""
    point = installed(group)[resolve(name, installed(group), kind)]
    try:
        return point.load()
    except (ImportError, AttributeError) as error:
        raise InputError(
            f"the {kind.en} {point.name} cannot be loaded: {error}",
            f"не удаётся загрузить {kind.ru} {point.name}: {error}",
        ) from None
