"""СРП-У: one station's counting and deciding unit (УЖДА-05-03 РЭ, 1.2.8, 1.2.9, 1.5)."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from simpy import Environment

from drivers.clock import MS, S
from drivers.emulated.axle_counter import AxleCounter
from drivers.emulated.circuit import Timer, Wire

HELD_TOO_LONG = 10 * S  # 1.5.1.2
RESET_SIGNAL = (500 * MS, 10 * S)  # table 8, Н11
RESET_WINDOW = 60 * S  # 1.2.9.1
FLASH = 500 * MS  # assumed
LINK_TIME_OUT = 1 * S  # assumed


class Phase(Enum):
    REST = auto()
    CONSENT_GIVEN = auto()
    CONSENT_RECEIVED = auto()
    SENDING = auto()
    RECEIVING = auto()
    PROTECTIVE = auto()


class Message(Enum):
    """What the two units must tell each other. The maker's own protocol is not public."""

    CONSENT = auto()
    CANCEL = auto()
    DEPARTURE = auto()
    ARRIVAL = auto()
    PROTECTIVE = auto()
    RESET = auto()


@dataclass(frozen=True)
class Count:
    axles: int = 0
    covered: bool = False


@dataclass(frozen=True)
class Firmware:
    setting_up: int = 2 * S  # after a reset; assumed, 2.3.4.6 allows 3 min
    checks_own_consent: bool = True  # 1.2.10 а


class Srp:
    """Knows the other station only through `send` and `receive`."""

    def __init__(self, env: Environment, inward: int, firmware: Firmware) -> None:
        """`inward` is +1 where axles going up the line enter the section, -1 at the other end."""
        self.send: Callable[[Message | Count], None] = lambda _: None
        self.counter = AxleCounter()
        self.consent, self.cancel, self.exit_signal, self.arrival, self.reset = (
            Wire() for _ in range(5)
        )
        self.power, self.link = Wire(True), Wire(True)
        self.departure, self.free, self.sound = Wire(), Wire(True), Wire(True)
        self.given, self.received, self.sending, self.receiving = (Wire() for _ in range(4))

        self._env, self._inward, self._firmware = env, inward, firmware
        self._phase = Phase.REST
        self._far = Count()
        self._train_seen = False
        self._reset_began = 0
        self._held, self._flasher, self._setting_up = Timer(env), Timer(env), Timer(env)
        self._own_reset, self._far_reset, self._silence = Timer(env), Timer(env), Timer(env)

        self.counter.on_change(self._count)
        self.consent.on_rise(lambda: self._held.start(HELD_TOO_LONG, self._flash))
        self.consent.on_fall(self._consent_released)
        self.cancel.on_rise(self._cancel_pressed)
        self.exit_signal.on_rise(self._signal_opened)
        self.arrival.on_rise(self._arrival_detected)
        self.reset.on_change(self._reset_changed)
        self.power.on_fall(self._lose_power)
        self.link.on_fall(lambda: self._silence.start(LINK_TIME_OUT, self._protect))  # 1.2.4
        self.link.on_rise(self._silence.stop)

    def receive(self, message: Message | Count) -> None:
        if isinstance(message, Count):
            self._far = message
            self._follow_section()
            return
        match message, self._phase:
            case Message.RESET, _:
                self._ask_for_reset(self._far_reset)
            case Message.PROTECTIVE, _:
                self._enter(Phase.PROTECTIVE)
            case Message.CONSENT, Phase.REST:
                self._enter(Phase.CONSENT_RECEIVED)
            case Message.CONSENT, Phase.CONSENT_GIVEN if not self._firmware.checks_own_consent:
                self._enter(Phase.CONSENT_RECEIVED)
            case Message.CANCEL, Phase.CONSENT_RECEIVED:
                self._enter(Phase.REST)
            case Message.DEPARTURE, Phase.CONSENT_GIVEN:
                self._enter(Phase.RECEIVING)
            case Message.ARRIVAL, Phase.SENDING:
                self._enter(Phase.REST)
            case _:
                self._protect()  # the two units disagree, as when their consents cross

    def _enter(self, phase: Phase, telling: Message | None = None) -> None:
        self._phase = phase
        self._train_seen = False
        self._show()
        if telling:
            self.send(telling)

    def _protect(self) -> None:
        if self._phase is not Phase.PROTECTIVE:
            self._enter(Phase.PROTECTIVE, Message.PROTECTIVE)

    def _lose_power(self) -> None:
        """It wakes in the protective state, and needs a reset (2.3.4.3)."""
        for timer in self._held, self._flasher, self._setting_up, self._own_reset, self._far_reset:
            timer.stop()
        self._enter(Phase.PROTECTIVE)

    def _show(self) -> None:
        phase = self._phase
        self.sound.set(phase is not Phase.PROTECTIVE)
        self.free.set(phase is not Phase.PROTECTIVE and not self._occupied())
        self.departure.set(phase is Phase.CONSENT_RECEIVED)
        self.received.set(phase is Phase.CONSENT_RECEIVED)
        self.given.set(phase is Phase.CONSENT_GIVEN)
        self.sending.set(phase is Phase.SENDING)
        self.receiving.set(phase is Phase.RECEIVING)

    def _own(self) -> Count:
        return Count(self._inward * self.counter.count, self.counter.covered)

    def _occupied(self) -> bool:
        own = self._own()
        return own.covered or self._far.covered or own.axles + self._far.axles != 0

    def _count(self) -> None:
        self.send(self._own())
        self._follow_section()

    def _follow_section(self) -> None:
        if self._occupied():
            self._train_seen = True
            if self._phase not in (Phase.SENDING, Phase.RECEIVING):
                self._protect()  # table 8, Н35
        self._show()

    def _consent_released(self) -> None:
        """Consent goes on the release, since a press that lasts too long must give none."""
        in_time = self._held.running
        self._held.stop()
        self._flasher.stop()
        self._show()
        if not in_time:
            return
        if self._phase is Phase.REST:
            self._enter(Phase.CONSENT_GIVEN, Message.CONSENT)
        elif self._phase is Phase.CONSENT_RECEIVED and not self._firmware.checks_own_consent:
            self.send(Message.CONSENT)

    def _flash(self) -> None:
        if self._phase is Phase.REST:
            self.given.set(not self.given)
            self._flasher.start(FLASH, self._flash)

    def _cancel_pressed(self) -> None:
        if self._phase is Phase.CONSENT_GIVEN:
            self._enter(Phase.REST, Message.CANCEL)

    def _signal_opened(self) -> None:
        if self._phase is Phase.CONSENT_RECEIVED:
            self._enter(Phase.SENDING, Message.DEPARTURE)
        else:
            self._protect()

    def _arrival_detected(self) -> None:
        if self._occupied():
            self._protect()
        elif self._phase is Phase.RECEIVING and self._train_seen:
            self._enter(Phase.REST, Message.ARRIVAL)

    def _reset_changed(self) -> None:
        if self.reset:
            self._reset_began = int(self._env.now)
        elif RESET_SIGNAL[0] <= self._env.now - self._reset_began <= RESET_SIGNAL[1]:
            self.send(Message.RESET)
            self._ask_for_reset(self._own_reset)
        else:
            self._protect()

    def _ask_for_reset(self, window: Timer) -> None:
        if not self.link:
            return
        window.start(RESET_WINDOW, self._protect)  # table 8, Н36
        if self._own_reset.running and self._far_reset.running:
            self._own_reset.stop()
            self._far_reset.stop()
            self.counter.count = 0
            self._far = Count(0, self._far.covered)
            self._enter(Phase.PROTECTIVE)
            self._setting_up.start(self._firmware.setting_up, self._resume)

    def _resume(self) -> None:
        if self.link:
            self._enter(Phase.REST)
            self._follow_section()
