"""A labgrid place as plain data, and the connections that a bench file takes from it."""

import ipaddress
import re
import socket
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from drivers.common.names import unknown
from drivers.common.text import Text
from drivers.errors import InputError

INSTRUMENT = "RailrigInstrument"  # the resource whose parameters are a bench file's keys
RESERVED = {"name", "poll", "target"}  # labgrid uses these names in every resource
_FIELD = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class Resource:
    """A resource that a labgrid exporter publishes, such as an instrument or a serial port."""

    name: str
    kind: str
    parameters: Mapping[str, object]
    host: str  # the host that exports it
    isolated: bool = False  # reachable only through SSH

    def check_reach(self, addresses: Iterable[str]) -> None:
        """Refuses another host's device name or loopback address.

        Here it would be another bench.
        """
        if self.host != socket.getfqdn() and any(map(_is_local, addresses)):
            raise InputError(
                f"the address of {self.name} holds on {self.host} only; run railrig there, "
                "or export a network address",
                f"адрес {self.name} действует только на {self.host}; запустите railrig там "
                "или экспортируйте сетевой адрес",
            )


@dataclass(frozen=True)
class Place:
    """A labgrid place, which is one bench, with its resources and tags."""

    name: str
    resources: Sequence[Resource] = ()
    tags: Mapping[str, str] = field(default_factory=dict)
    aliases: Sequence[str] = ()  # and `+TOKEN`, while it is reserved
    unmatched: str | None = None  # a match that no exporter serves
    held: bool = False

    def resource(self, name: str) -> Resource:
        found = [resource for resource in self.resources if resource.name == name]
        if not found:
            raise unknown(name, [r.name for r in self.resources], Text("resource", "ресурс"))
        if len(found) > 1:
            raise InputError(
                f"the place has several resources named {name!r}; rename them in its matches",
                f"у места несколько ресурсов с именем {name!r}; переименуйте их в его matches",
            )
        return found[0]

    def complete(self, entry: Mapping[str, object], resource: Resource) -> dict[str, Any]:
        """An instrument's entry in a bench file, with what its resource adds to it."""
        if resource.isolated:
            raise InputError(
                f"{resource.name} is exported as isolated, and railrig opens no SSH tunnel",
                f"{resource.name} экспортирован как isolated, а railrig не открывает туннели SSH",
            )
        if resource.kind != INSTRUMENT:
            return {**entry, "url": self._filled(str(entry.get("url", "")), resource)}
        exported = {k: str(value) for k, value in resource.parameters.items() if value is not None}
        for key in RESERVED & exported.keys():
            raise InputError(
                f"labgrid cannot export `{key}`; move it from {resource.name} to the bench file",
                f"labgrid не экспортирует `{key}`; перенесите его из {resource.name} в файл стенда",
            )
        for key in entry.keys() & exported.keys():
            raise InputError(
                f"`{key}` is exported with {resource.name} too; keep one",
                f"`{key}` экспортируется и вместе с {resource.name}; оставьте один",
            )
        return {**entry, **exported}

    def _filled(self, url: str, resource: Resource) -> str:
        def value(found: re.Match[str]) -> str:
            if found[1] not in resource.parameters:
                raise unknown(found[1], resource.parameters, Text("parameter", "параметр"))
            if (given := resource.parameters[found[1]]) is None and self.held:
                raise InputError(
                    f"{resource.name} is exported with no {found[1]}",
                    f"{resource.name} экспортирован без {found[1]}",
                )
            # ser2net gets its port when the place is acquired. Until then nothing is opened.
            return "1" if given is None else str(given)

        if not _FIELD.search(url):
            raise InputError(
                f'{resource.name} is a {resource.kind}; give a url like "socket://{{host}}:{{port}}"',
                f'{resource.name} — это {resource.kind}; задайте url вида "socket://{{host}}:{{port}}"',
            )
        return _FIELD.sub(value, url)


def _is_local(address: str) -> bool:
    """Whether an address in the form of drivers.addresses is valid only on its own host."""
    kind, _, rest = address.partition(" ")
    try:
        return kind != "net" or ipaddress.ip_address(rest.split(" ")[0]).is_loopback
    except ValueError:  # a name that does not resolve
        return False
