"""What a labgrid environment file says about the bench."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

from labgrid import target_factory
from labgrid.config import Config

from drivers.common.names import unknown
from drivers.common.text import Text
from drivers.errors import InputError


class Defaults(NamedTuple):
    """The coordinator, place and bench file that an environment file names."""

    coordinator: str | None
    place: str | None  # the place of the target `main`
    bench: str | None


def read_defaults(path: Path) -> Defaults:
    # The place may not be known until the coordinator allocates it.
    with _config(path, os.environ.get("LG_PLACE", "")) as config:
        bench = config.get_option("railrig_bench", "")
        return Defaults(
            config.get_option("coordinator_address", "") or None,
            next(iter(_places(config.data.get("targets", {}).get("main", {}))), None),
            config.resolve_path(bench) if bench else None,
        )


def is_on_place(path: Path, role: str, held: str | None) -> bool:
    """Whether this target uses the place that the run holds. Any other place is refused."""
    with _config(path, held or "$LG_PLACE") as config:
        if role not in (targets := config.get_targets()):
            raise unknown(role, targets, Text("target", "цель"))
        for name in (places := _places(targets[role])):
            if name != held:  # the run would not notice if it lost that place
                raise InputError(
                    f"it uses the place {name}, which this run does not hold; give --place",
                    f"он использует место {name}, не занятое этим прогоном; укажите --place",
                )
        return bool(places)


def _places(target: Mapping[str, Any]) -> list[str]:
    resources, _ = target_factory.normalize_config(target)
    return [*resources.get("RemotePlace", {})]


@contextmanager
def _config(path: Path, place: str) -> Iterator[Any]:
    variables = {"LG_COORDINATOR": "", **os.environ, "LG_PLACE": place}
    with reading(path), patch.dict(os.environ, variables):
        yield Config(str(path))


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turns any exception into an InputError, since labgrid may raise anything for a wrong file."""
    try:
        yield
    except InputError as error:
        raise error.at(path) from None
    except Exception as error:
        why = getattr(error, "msg", None) or repr(error)
        raise InputError(
            f"labgrid cannot use it: {why}", f"labgrid не может его использовать: {why}"
        ).at(path) from None
