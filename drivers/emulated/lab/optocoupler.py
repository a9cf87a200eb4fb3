"""A lamp that is fed with AC, as a digital input sees it."""

from drivers.clock import MS
from drivers.emulated.circuit import Timer, Wire
from drivers.emulated.environment import Environment

HALF_WAVE = 10_010_000  # nanoseconds: the mains is a little slow, as it is never exact
DARK = 3 * MS  # around each zero crossing, where the voltage is too low for the diode


def optocoupler(env: Environment, lit: Wire) -> Wire:
    """The output of an optocoupler, which pulses in each half wave while the lamp is lit."""
    output, timer = Wire(), Timer(env)

    def follow() -> None:
        phase = env.now % HALF_WAVE
        output.set(lit.level and phase >= DARK)
        if lit.level:
            timer.start((DARK if phase < DARK else HALF_WAVE) - phase, follow)

    lit.on_change(follow)
    follow()
    return output
