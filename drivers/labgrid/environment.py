"""What a labgrid environment file says about the bench."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

from labgrid import target_factory
from labgrid.config import Config

from drivers.errors import InputError


class Defaults(NamedTuple):
    coordinator: str | None
    place: str | None  # of the target `main`
    bench: str | None


def read_defaults(path: Path) -> Defaults:
    # Which place it will be may be for the coordinator to say.
    with reading(path), patch.dict(os.environ, {"LG_PLACE": "", **os.environ}):
        config = Config(str(path))
        bench = config.get_option("railrig_bench", "")
        return Defaults(
            config.get_option("coordinator_address", "") or None,
            next(iter(places_of(config.data.get("targets", {}).get("main", {}))), None),
            config.resolve_path(bench) if bench else None,
        )


def places_of(target: Mapping[str, Any]) -> list[str]:
    resources, _ = target_factory.normalize_config(target)
    return [name for name in resources.get("RemotePlace", {}) if name]


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """labgrid checks little, so a wrong file may raise anything."""
    try:
        yield
    except InputError as error:
        raise error.at(path) from None
    except Exception as error:
        why = getattr(error, "msg", None) or repr(error)
        raise InputError(
            f"labgrid cannot use it: {why}", f"labgrid не может его использовать: {why}"
        ).at(path) from None
