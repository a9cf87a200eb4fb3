"""Queues for a place, holds it, detects its loss, and releases it."""

import asyncio
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from typing import Any

from labgrid.remote.common import ReservationState

from drivers.common.text import Text
from drivers.errors import RailrigError, RigError
from drivers.labgrid.coordinator import TICK, Coordinator, Refusal, connected
from drivers.place import Place
from drivers.worker import as_ours


class Lease:
    """The run's hold on a place. It has its own thread, where no signal can interrupt a request."""

    def __init__(
        self, address: str, names: Sequence[str], borrow: bool, on_loss: Callable[[RigError], None]
    ) -> None:
        """Takes the first of these places that becomes free.

        With `borrow`, it uses a place that the same user acquired by hand, and leaves it acquired.
        """
        self.place: Future[Place] = Future()
        self.waiting_for: Text | None = None
        self._address, self._names, self._borrow, self._on_loss = address, names, borrow, on_loss
        self._tokens: dict[str, str] = {}  # our reservation tokens, by place
        self._ours: str | None = None  # the place that we have asked to acquire
        self._unreleased: RailrigError | None = None
        self._leaving = threading.Event()
        self._thread = threading.Thread(target=self._live, name="railrig lease", daemon=True)

    def begin(self) -> None:
        self._thread.start()

    def end(self) -> RailrigError | None:
        """Releases the place. Returns an error if the place may have stayed locked."""
        self._leaving.set()
        if self._thread.is_alive():
            self._thread.join()
        unreleased, self._unreleased = self._unreleased, None
        return unreleased

    def _live(self) -> None:
        try:
            asyncio.run(self._tenure())
        except Exception as error:
            if not self.place.done():
                self.place.set_exception(as_ours(error))

    async def _tenure(self) -> None:
        async with connected(self._address, _Watchful) as session:
            try:
                if name := self._borrowed(session) or await self._queue(session):
                    await self._hold(session, name)
            finally:
                await self._give_back(session)

    def _borrowed(self, session: Coordinator) -> str | None:
        held = (name for name in self._names if _holder(session, name) == session.person)
        return next(held, None) if self._borrow else None

    async def _queue(self, session: Coordinator) -> str | None:
        for name in self._names:
            filters = {"main": {"filter": {"name": name}}}
            self._tokens[name] = (
                await session.ask("CreateReservation", filters=filters)
            ).reservation.token
        while not self._leaving.is_set():
            obstacles = []
            for name in self._names:
                if (obstacle := await self._take(session, name)) is None:
                    # A remaining reservation would get the place again after its release.
                    await self._cancel_reservations(session)
                    await session.ask("AllowPlace", placename=name, user=session.person)
                    await session.catch_up()
                    return name
                obstacles.append(obstacle)
            self.waiting_for = Text.join("; ", obstacles)
            await asyncio.sleep(TICK)
        return None

    async def _take(self, session: Coordinator, name: str) -> Text | None:
        """Tries to acquire the place, and returns the obstacle. Polling keeps the reservation."""
        reservation = (await session.ask("PollReservation", token=self._tokens[name])).reservation
        state = ReservationState(reservation.state)
        if name not in session.places or state.name in ("expired", "invalid"):
            raise RigError(
                f"the place {name} has been deleted, or its reservation has run out",
                f"место {name} удалено, или его бронь истекла",
            )
        if state is not ReservationState.allocated:
            if holder := _holder(session, name):
                return Text(f"{name} is held by {holder}", f"{name} занято: {holder}")
            return Text(f"{name} is reserved", f"{name} забронировано")
        self._ours = name
        try:
            await session.ask("AcquirePlace", placename=name)
        except Refusal as refusal:  # another place holds one of its resources
            self._ours = None
            return refusal.text
        return None

    async def _hold(self, session: Coordinator, name: str) -> None:
        holder = session.client if self._ours else session.person
        lost = session.watch(name, holder)
        if lost.is_set():
            raise _taken_away(name)
        self.place.set_result(session.describe(name, held=True))
        try:
            while not self._leaving.is_set():
                with suppress(TimeoutError):
                    await asyncio.wait_for(lost.wait(), TICK)
                await session.catch_up()
                if lost.is_set():
                    raise _taken_away(name)
        except Exception as error:  # a coordinator that restarts forgets who held what
            why = as_ours(error)
            self._on_loss(
                RigError(
                    f"{why.en}; railrig has stopped driving {name}",
                    f"{why.ru}; railrig прекратил управлять {name}",
                )
            )
        while not self._leaving.is_set():  # the bench must be made safe first
            await asyncio.sleep(TICK)

    async def _give_back(self, session: Coordinator) -> None:
        try:
            await self._cancel_reservations(session)
            if self._ours in session.places:  # `fromuser` protects a new holder
                await session.ask("ReleasePlace", placename=self._ours, fromuser=session.client)
        except RigError as error:
            if self._ours:
                remedy = f"labgrid-client -p {self._ours} release-from {session.client}"
                self._unreleased = RigError(
                    f"{self._ours} may still be locked ({error.en}); free it with: {remedy}",
                    f"{self._ours}, возможно, осталось занятым ({error.ru}); освободите: {remedy}",
                )

    async def _cancel_reservations(self, session: Coordinator) -> None:
        while self._tokens:
            with suppress(Refusal):  # someone else has already cancelled it
                await session.ask("CancelReservation", token=self._tokens.popitem()[1])


class _Watchful(Coordinator):
    """A session that sees every change, so a place that was lost for a moment stays lost."""

    _watched: tuple[str, str, asyncio.Event] | None = None

    def watch(self, name: str, holder: str) -> asyncio.Event:
        self._watched = name, holder, (lost := asyncio.Event())
        self._look()
        return lost

    async def on_place_changed(self, place: Any) -> None:
        await super().on_place_changed(place)
        self._look()

    async def on_place_deleted(self, name: str) -> None:
        await super().on_place_deleted(name)
        self._look()

    def _look(self) -> None:
        if self._watched:
            name, holder, lost = self._watched
            if _holder(self, name) != holder:
                lost.set()


def _holder(session: Coordinator, name: str) -> str | None:
    return getattr(session.places.get(name), "acquired", None)


def _taken_away(name: str) -> RigError:
    return RigError(f"the place {name} was taken away", f"место {name} отобрано")
