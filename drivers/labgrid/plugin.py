"""Our instruments as labgrid's resources and drivers: `imports: [drivers.labgrid.plugin]`."""

import abc
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import attr
from labgrid import step, target_factory
from labgrid.driver import Driver
from labgrid.driver.powerdriver import PowerResetMixin
from labgrid.protocol import DigitalOutputProtocol, PowerProtocol
from labgrid.remote.client import UserError
from labgrid.resource import Resource as LabgridResource

from drivers.by_hand import ByHand
from drivers.common.units import parse_amps, parse_volts
from drivers.errors import InputError, RailrigError
from drivers.instrument import driver_named, installed_drivers
from drivers.place import INSTRUMENT, RESERVED, Place, Resource

_WHOLE = attr.validators.instance_of(int)
_YES_NO = attr.validators.instance_of(bool)


class DigitalInputProtocol(abc.ABC):
    """The labgrid protocol of a digital input, which can only be read."""

    @abc.abstractmethod
    def get(self) -> bool:
        """The input's level."""


def _keys() -> list[str]:
    """The keys of all installed drivers. labgrid must know a resource's parameters in advance."""
    keys: set[str] = set()
    for name in installed_drivers():
        with suppress(InputError):  # the error is reported when that driver is used
            keys |= driver_named(name).settings_model.model_fields.keys()
    return sorted(keys - RESERVED)


_KEYS = _keys()
RailrigInstrument = target_factory.reg_resource(
    attr.make_class(
        INSTRUMENT, {key: attr.ib(default=None) for key in _KEYS}, (LabgridResource,), eq=False
    )
)


@attr.s(eq=False)
class _OnInstrument(Driver):
    bindings = {"instrument": INSTRUMENT}

    @contextmanager
    def _by_hand(self, **leave: bool) -> Iterator[ByHand]:
        """`labgrid-client` shows a UserError as a sentence, and anything else as a traceback."""
        bound = self.instrument
        extra = getattr(bound, "extra", {})
        resource = Resource(
            bound.name,
            INSTRUMENT,
            {key: getattr(bound, key) for key in _KEYS},
            extra.get("proxy", socket.getfqdn()),
            bool(extra.get("proxy_required")),
        )
        try:
            entry = Place(self.target.name).complete({}, resource)
            yield ByHand(entry, lambda made: resource.check_reach(made.addresses), **leave)
        except RailrigError as error:
            raise UserError(f"{self.name or bound.name} ({bound.url}): {error}") from error


@target_factory.reg_driver
@attr.s(eq=False)
class RailrigOutputDriver(_OnInstrument, DigitalOutputProtocol):
    """A labgrid digital output on one coil of a railrig instrument."""

    coil: int = attr.ib(validator=_WHOLE)
    out_of_service: bool = attr.ib(default=False, validator=_YES_NO)
    disarm_watchdog: bool = attr.ib(default=False, validator=_YES_NO)

    @Driver.check_active
    @step(result=True)
    def get(self) -> bool:
        with self._by_hand() as hand:
            return hand.coil(self.coil)

    @Driver.check_active
    @step(args=["status"])
    def set(self, status: bool) -> None:
        leave = {"out_of_service": self.out_of_service, "disarm_watchdog": self.disarm_watchdog}
        with self._by_hand(**leave) as hand:
            hand.set_coil(self.coil, bool(status))


@target_factory.reg_driver
@attr.s(eq=False)
class RailrigInputDriver(_OnInstrument, DigitalInputProtocol, DigitalOutputProtocol):
    """A labgrid driver for one input of a railrig instrument.

    `labgrid-client io get` searches only outputs, so this is an output that cannot be set.
    """

    input: int = attr.ib(validator=_WHOLE)

    @Driver.check_active
    @step(result=True)
    def get(self) -> bool:
        with self._by_hand() as hand:
            return hand.input(self.input)

    def set(self, status: bool) -> None:
        raise UserError(f"{self.name or 'this'} is an input, and cannot be set")


@target_factory.reg_driver
@attr.s(eq=False)
class RailrigPowerDriver(_OnInstrument, PowerResetMixin, PowerProtocol):
    """A labgrid power driver on one channel of a railrig supply."""

    volts: Any = attr.ib()
    amps: Any = attr.ib()
    channel: int = attr.ib(default=1, validator=_WHOLE)
    delay: float = attr.ib(default=2.0, converter=float)
    out_of_service: bool = attr.ib(default=False, validator=_YES_NO)

    @Driver.check_active
    @step(result=True)
    def get(self) -> bool:
        with self._by_hand() as hand:
            return hand.power(self.channel)

    @Driver.check_active
    @step()
    def on(self) -> None:
        with self._by_hand(out_of_service=self.out_of_service) as hand:
            hand.set_power(self.channel, (parse_volts(self.volts), parse_amps(self.amps)))

    @Driver.check_active
    @step()
    def off(self) -> None:
        with self._by_hand() as hand:
            hand.set_power(self.channel, None)

    @Driver.check_active
    @step()
    def cycle(self) -> None:
        self.off()
        time.sleep(self.delay)
        self.on()
