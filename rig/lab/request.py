"""The options by which a run asks for a place."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from drivers.common.schema import located
from drivers.common.units import parse_time
from drivers.errors import InputError


@dataclass(frozen=True)
class PlaceRequest:
    """The options that choose a labgrid place, as typed."""

    place: str | None = None
    tags: Sequence[str] = ()
    wait: str | None = None
    coordinator: str | None = None
    environment: str | None = None

    def __bool__(self) -> bool:
        """labgrid's variables alone never make a run drive a bench."""
        return self != PlaceRequest(tags=self.tags) or bool(self.tags)

    @property
    def wanted_tags(self) -> set[tuple[str, str]]:
        pairs = [tag.partition("=") for tag in self.tags]
        for tag, parts in zip(self.tags, pairs, strict=True):
            if not all(parts):
                error = InputError(f"{tag!r} should be KEY=VALUE", f"{tag!r}: нужно КЛЮЧ=ЗНАЧЕНИЕ")
                raise error.at("--place-tag")
        return {(key, value) for key, _, value in pairs}

    @property
    def timeout(self) -> int | None:
        with located("--place-wait"):
            return None if self.wait is None else parse_time(self.wait)

    def settled(self, bench: str | None) -> tuple["PlaceRequest", str | None]:
        """Returns the request and the bench file, completed from labgrid's environment."""
        request = replace(self, environment=None)
        if path := self.environment or os.environ.get("LG_ENV"):
            with needing_labgrid():
                from drivers.labgrid.environment import read_defaults
            defaults = read_defaults(Path(path))
            place = self.place if self.place is not None or self.tags else defaults.place
            coordinator = self.coordinator or defaults.coordinator
            request = replace(request, place=place, coordinator=coordinator)
            bench = bench or defaults.bench
            if self.environment and not (place or self.tags):  # its targets are all local
                return PlaceRequest(), bench
        if request.place == "+":  # labgrid's way to name the place of one's reservation
            request = replace(request, place=f"+{os.environ.get('LG_TOKEN', '')}")
        if bool(request.place) == bool(request.tags):
            raise InputError(
                "give either --place or --place-tag", "задайте либо --place, либо --place-tag"
            )
        if not (coordinator := request.coordinator or os.environ.get("LG_COORDINATOR")):
            raise InputError(
                "name the labgrid coordinator, with --coordinator or LG_COORDINATOR",
                "укажите координатор labgrid в --coordinator или LG_COORDINATOR",
            )
        if not bench:
            raise InputError(
                "a place needs a bench file: give --bench FILE, or the option `railrig_bench` "
                "in labgrid's environment",
                "для места нужен файл стенда: задайте --bench FILE или "
                "опцию `railrig_bench` в окружении labgrid",
            )
        return replace(request, coordinator=coordinator), bench


@contextmanager
def needing_labgrid() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise InputError(
            f"places need labgrid, which does not run on Windows ({error}); "
            "install railrig with its `labgrid` extra",
            f"для мест нужен labgrid, а он не работает в Windows ({error}); "
            "установите railrig с дополнением `labgrid`",
        ) from None
