"""What all SCPI drivers share: the VISA session, the identity check and the error queue."""

import re
import socket
import threading
import warnings
from contextlib import suppress
from typing import Annotated, Any, ClassVar

import pyvisa
from pydantic import AfterValidator, Field
from pyvisa import rname
from pyvisa.constants import StopBits

from drivers.addresses import network_addresses, serial_addresses
from drivers.clock import MS, S
from drivers.common.units import ShortTime
from drivers.errors import InputError, RigError
from drivers.instrument import Settings
from drivers.instrument_errors import no_answer, no_connection, nonsense, wrong_instrument
from drivers.polling import PolledInstrument

_ERROR = re.compile(r"([+-]?\d+)\s*,")  # a reply without a comma answers another query
_BOOLEANS = {"ON": True, "1": True, "+1": True, "OFF": False, "0": False, "+0": False}
_SOCKET_PORTS = (2268, 5025, 5555, 30000)  # other ports that may reach the same instrument
_STALE_REPLIES = 5
_STARTING_VISA = threading.Lock()


def _visa() -> pyvisa.ResourceManager:
    """Starts pyvisa under a lock.

    Instruments open in parallel, and its start is not thread-safe.
    """
    with _STARTING_VISA, warnings.catch_warnings(action="ignore"):  # it warns of absent back ends
        return pyvisa.ResourceManager("@py")


def _resource_name(url: str) -> str:
    try:
        rname.parse_resource_name(url)
    except rname.InvalidResourceName:
        forms = "TCPIP::HOST::5025::SOCKET, ASRL/dev/ttyUSB0::INSTR, ASRL3::INSTR"
        raise InputError(
            f"{url!r} should be a VISA name: {forms}", f"{url!r}: нужно имя VISA: {forms}"
        ) from None
    return url


class ScpiSettings(Settings):
    """The bench file keys that all SCPI drivers have."""

    url: Annotated[str, AfterValidator(_resource_name)]
    timeout: ShortTime = Field(3 * S, gt=0)
    baud: int = Field(9600, gt=0)
    stop_bits: int = Field(1, ge=1, le=2)


class ScpiInstrument(PolledInstrument):
    """The base class of SCPI drivers."""

    settings_model: ClassVar[type[Settings]] = ScpiSettings
    settings: ScpiSettings
    model: ClassVar[str]  # a pattern for the second field of its identity
    serial_line_end: ClassVar[str] = "\n"
    has_error_queue: ClassVar[bool] = True  # False where its form is unconfirmed
    needs_remote = False

    _session: Any = None

    @property
    def addresses(self) -> set[str]:
        name = rname.parse_resource_name(self.settings.url)
        if isinstance(name, rname.TCPIPSocket):
            return network_addresses(name.host_address, int(name.port))
        if isinstance(name, rname.TCPIPInstr):
            ports = (network_addresses(name.host_address, port) for port in _SOCKET_PORTS)
            return set().union(*ports)
        if isinstance(name, rname.ASRLInstr):
            return serial_addresses(f"COM{name.board}" if name.board.isdigit() else name.board)
        return {str(name).upper()}

    def _connect(self, drive: bool) -> None:
        self._open_session()
        self.identity = self._identify()

    def _open_session(self) -> None:
        timeout = self.settings.timeout // MS
        try:
            session: Any = _visa().open_resource(
                self.settings.url, open_timeout=timeout, timeout=timeout
            )
        except Exception:  # pyvisa-py raises plain Exception
            raise no_connection() from None
        self._session = session
        session.read_termination = session.write_termination = "\n"
        session.encoding = "latin-1"
        if isinstance(session, pyvisa.resources.SerialInstrument):
            session.baud_rate = self.settings.baud
            session.stop_bits = StopBits.two if self.settings.stop_bits == 2 else StopBits.one
            session.write_termination = self.serial_line_end
        interface = session.visalib.sessions[session.session].interface
        if isinstance(interface, socket.socket):  # or a query after a write takes 40 ms longer
            interface.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def _identify(self) -> str:
        """Asks for the identity. This also resynchronises, as late replies are discarded."""
        first = reply = self._ask("*IDN?")
        with suppress(RigError):
            for _ in range(_STALE_REPLIES):
                if re.match(rf"[^,]*,[^,]*(?:{self.model})", reply):
                    return reply
                reply = self._read()
        raise wrong_instrument(first, self.settings.driver)

    def _reconnect(self) -> None:
        self._disconnect()
        self._open_session()
        if self.needs_remote:
            self._send("SYST:REM")

    def _disconnect(self) -> None:
        if self._session:
            with suppress(Exception):
                self._session.close()

    def _resynchronise(self) -> None:
        self._identify()

    def _prepare(self) -> None:
        self._take_control()

    def _ready_by_hand(self, disarm_watchdog: bool) -> None:
        self._take_control()

    def _take_control(self) -> None:
        self._errors()  # discard the errors of the previous user
        if self.needs_remote:
            self._command("SYST:REM")

    def _poll(self) -> None:
        """Checks that the instrument is present, and that replies are in step with queries."""
        if (reply := self._ask("*IDN?")) != self.identity:
            raise nonsense("*IDN?", reply)

    def _send(self, command: str) -> None:
        try:
            self._session.write(command)
        except (pyvisa.Error, OSError):
            raise no_connection() from None  # pyvisa-py opens a closed port without complaint

    def _read(self) -> str:
        try:
            return str(self._session.read()).strip()
        except (pyvisa.Error, OSError):
            raise no_answer(self.settings.timeout) from None

    def _ask(self, query: str) -> str:
        def exchange() -> str:
            self._send(query)
            return self._read()

        return self._timed(exchange)[0]

    def _number(self, query: str) -> float:
        reply = self._ask(query)
        try:
            return float(reply)
        except ValueError:
            raise nonsense(query, reply) from None

    def _expect(self, query: str, wanted: float, within: float) -> None:
        if not abs((kept := self._number(query)) - wanted) <= within:
            raise nonsense(query, f"{kept:g}")

    def _boolean(self, query: str) -> bool:
        reply = self._ask(query)
        if reply.upper() not in _BOOLEANS:
            raise nonsense(query, reply)
        return _BOOLEANS[reply.upper()]

    def _command(self, *commands: str) -> None:
        for command in commands:
            self._send(command)
            self._check_accepted(command)

    def _check_accepted(self, command: str) -> None:
        if error := self._errors():
            raise RigError(
                f"{command[:40]!r} was refused: {error}", f"{command[:40]!r} отклонена: {error}"
            )

    def _errors(self) -> str:
        """Empties the error queue."""
        errors = []
        for _ in range(25 if self.has_error_queue else 0):
            reply = self._ask("SYST:ERR?")
            if not (match := _ERROR.match(reply)):
                raise nonsense("SYST:ERR?", reply)
            if not int(match[1]):
                break
            errors.append(reply)
        return "; ".join(errors)
