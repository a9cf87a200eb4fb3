"""A session with labgrid's coordinator, in which no request waits for ever."""

import asyncio
import logging
import os
from collections.abc import AsyncIterator, Awaitable, Iterator
from contextlib import asynccontextmanager
from typing import Any

import grpc
from labgrid.remote.client import ClientSession
from labgrid.remote.generated import labgrid_coordinator_pb2 as messages
from labgrid.remote.generated.labgrid_coordinator_pb2_grpc import CoordinatorStub
from labgrid.util.proxy import ProxyError, proxymanager

from drivers.errors import InputError, RigError
from drivers.place import Place, Resource

TICK = 0.2  # seconds
TIMEOUT = 8  # seconds of silence
_LONGEST_REQUEST = 60  # seconds; the coordinator may itself be waiting for an exporter


class Refusal(RigError):
    """The coordinator refused a request."""


class Coordinator(ClientSession):
    """A session in which each run is its own user, as labgrid knows clients by host and user."""

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        # The coordinator takes one client to a connection, and gRPC would share this one with
        # the session that labgrid opens for a RemotePlace.
        alone = [("grpc.use_local_subchannel_pool", 1)]
        self.channel = grpc.aio.insecure_channel(self.address, alone)
        self.stub = CoordinatorStub(self.channel)

    @property
    def person(self) -> str:
        """The user who started the run, in the form that `labgrid-client` uses."""
        return f"{self.gethostname()}/{super().getuser()}"

    @property
    def client(self) -> str:
        return f"{self.gethostname()}/{self.getuser()}"

    def getuser(self) -> str:
        return f"{super().getuser()}.railrig-{os.getpid()}"

    async def catch_up(self) -> None:
        """Returns when this session has received every event that has happened so far."""
        await self.answered(self.sync_with_coordinator())

    async def answered(self, request: Awaitable[object]) -> None:
        task = asyncio.ensure_future(request)
        # Wait in ticks, so that a stall of this process is not mistaken for a silent coordinator.
        for _ in range(round(TIMEOUT / TICK)):
            if not (task.done() or self.stopping.is_set()):
                await asyncio.wait([task], timeout=TICK)
        if task.cancel() or task.exception() or self.stopping.is_set():
            raise self._unreachable()

    async def ask(self, method: str, **fields: object) -> Any:
        request = getattr(messages, f"{method}Request")(**fields)
        task = asyncio.ensure_future(getattr(self.stub, method)(request, timeout=_LONGEST_REQUEST))
        try:
            while not (await asyncio.wait([task], timeout=1))[0]:
                await self.catch_up()
            return task.result()
        except grpc.aio.AioRpcError as error:
            if error.code() in (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.DEADLINE_EXCEEDED):
                raise self._unreachable() from None
            why = error.details()
            raise Refusal(f"the coordinator says: {why}", f"ответ координатора: {why}") from None
        finally:
            task.cancel()

    def describe(self, name: str, held: bool = False) -> Place:
        place = self.places[name]
        locked = {tuple(path) for path in place.acquired_resources}
        served = {
            path: entry
            for path, entry in self._exported()
            if (path in locked if held else place.hasmatch(path))
        }
        resources = [
            Resource(
                place.getmatch(path).rename or path[-1],
                entry.cls,
                entry.args,
                entry.extra.get("proxy", path[0]),
                bool(entry.extra.get("proxy_required")),
            )
            for path, entry in served.items()
        ]
        aliases = [*place.aliases, *([f"+{place.reservation}"] if place.reservation else [])]
        unmatched = place.unmatched(served)
        return Place(name, resources, place.tags, aliases, unmatched and repr(unmatched), held)

    def _exported(self) -> Iterator[tuple[tuple[str, ...], Any]]:
        for exporter, groups in self.resources.items():
            for group, entries in groups.items():
                for name, entry in entries.items():
                    if "cls" in entry.data:  # a removed resource stays as an empty entry
                        yield (exporter, group, entry.cls, name), entry

    def _unreachable(self) -> RigError:
        return RigError(
            f"the labgrid coordinator at {self.address} does not answer",
            f"координатор labgrid по адресу {self.address} не отвечает",
        )


@asynccontextmanager
async def connected(
    address: str, kind: type[Coordinator] = Coordinator
) -> AsyncIterator[Coordinator]:
    if not logging.root.handlers:  # labgrid would add a handler and print our errors again
        logging.root.addHandler(logging.NullHandler())
    try:
        target = proxymanager.get_grpc_address(address, default_port=20408)
    except (ProxyError, ValueError):
        raise InputError(
            f"the coordinator's address {address!r} should be HOST or HOST:PORT",
            f"адрес координатора {address!r}: нужно HOST или HOST:PORT",
        ) from None
    session = kind(target, asyncio.get_running_loop())
    try:
        await session.answered(session.start())
        yield session
    finally:
        await session.stop()
        await session.close()


def survey(address: str) -> list[Place]:
    """Returns every place, including those that someone holds."""

    async def look() -> list[Place]:
        async with connected(address) as session:
            return [session.describe(name) for name in sorted(session.places)]

    return asyncio.run(look())
