"""The form of a bench file."""

from typing import Annotated, Literal, Self, TypeVar

from pydantic import ConfigDict, Field, model_validator

from drivers.clock import MS, S
from drivers.common.schema import Format, KeyProblem, Name, Section
from drivers.common.units import Amps, ShortTime, Time, Volts
from drivers.errors import InputError
from drivers.instrument import Table
from rig.bench.operator_section import OperatorSection
from rig.rules.bounce import Window

Number = Annotated[int, Field(ge=0, le=0xFFFF)]
_Part = TypeVar("_Part", bound=Section)


class OnInstrument(Section):
    instrument: Name


class Sensing(OnInstrument):
    """Through a back contact, a closed circuit means that the relay is down."""

    table: Table | None = None
    bit: int | None = Field(None, ge=0, le=15)
    contact: Literal["front", "back"] = "front"
    invert: bool = False

    @property
    def inverted(self) -> bool:
        return self.invert != (self.contact == "back")


class InputWiring(Sensing):
    input: Number

    @model_validator(mode="after")
    def _bit_of_a_table(self) -> Self:
        if self.bit is not None and self.table is None:
            raise InputError("`bit` needs a `table`", "для `bit` нужен `table`")
        return self


class CoilWiring(OnInstrument):
    """It has no inversion: de-energised, it does nothing."""

    coil: Number


class RelayWiring(CoilWiring):
    feedback: InputWiring | None = None


class SignalWiring(Sensing):
    input: Number | None = None
    coil: Number | None = None
    idle: bool = False
    feedback: InputWiring | None = None
    ac: bool = False  # its circuit is fed with AC, so the input shows pulses
    bounce: Window | None = None

    @model_validator(mode="after")
    def _one_channel(self) -> Self:
        if (self.coil is None) == (self.input is None):
            raise InputError("give either coil or input", "задайте либо coil, либо input")
        foreign = {"table", "bit", "ac", "bounce"} if self.input is None else {"idle", "feedback"}
        for key in foreign & self.model_fields_set:
            side = "coil" if self.input is None else "input"
            error = InputError(
                f"`{key}` does not go with `{side}`", f"`{key}` не сочетается с `{side}`"
            )
            raise KeyProblem.of(key, error)
        return self

    def only(self, model: type[_Part]) -> _Part:
        return model.model_validate(
            self.model_dump(include=set(model.model_fields), exclude_none=True)
        )


class SupplyWiring(OnInstrument):
    channel: int = 1
    volts: Volts
    ceiling: Volts
    amps: Amps = Field(gt=0)
    start_up: Time = 1 * S

    @model_validator(mode="after")
    def _under_the_ceiling(self) -> Self:
        if self.volts > self.ceiling:
            error = InputError("volts is above the ceiling", "volts больше, чем ceiling")
            raise KeyProblem.of("volts", error)
        return self


class MeterWiring(OnInstrument):
    route: RelayWiring | None = None


class DisplayWiring(OnInstrument):
    address: Number
    table: Literal["holding", "input"] = "holding"
    characters: int | None = Field(None, ge=1, le=100)
    texts: dict[int, str] = {}


class WheelWiring(Section):
    """A generator, or a relay for each zone."""

    instrument: Name | None = None
    trigger: CoilWiring | None = None
    zones: list[CoilWiring] | None = Field(None, min_length=2, max_length=2)
    timing_error: ShortTime = Field(50 * MS, gt=0)

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        kinds = {"instrument", "trigger"}, {"zones", "timing_error"}
        if not (self.instrument or self.zones) or not any(
            self.model_fields_set <= k for k in kinds
        ):
            raise InputError(
                "give either a generator as `instrument`, or two relays as `zones`",
                "задайте генератор в `instrument` либо два реле в `zones`",
            )
        return self


class Contactor(RelayWiring):
    feeds: list[Name] = []


class AnyInstrument(Section):
    """The rest of its keys are for its driver to check."""

    model_config = ConfigDict(extra="allow")
    driver: Name


class BenchSchema(Section):
    format: Format
    name: str | None = None
    laboratory: Name | None = None
    equipment: Literal["real", "emulated"] = "real"
    out_of_service: bool = False
    instruments: dict[str, AnyInstrument] = {}
    signals: dict[str, SignalWiring] = {}
    faults: dict[str, RelayWiring] = {}
    wheels: dict[str, WheelWiring] = {}
    supplies: dict[str, SupplyWiring] = {}
    meters: dict[str, MeterWiring] = {}
    displays: dict[str, DisplayWiring] = {}
    contactor: Contactor | None = None
    stop: InputWiring | None = None
    operator: OperatorSection | None = None

    @model_validator(mode="after")
    def _something_to_test_with(self) -> Self:
        for key in () if self.operator else ("instruments", "signals"):
            if not getattr(self, key):
                error = InputError(f"{key}: is missing; add it", f"{key}: не задан; добавьте его")
                raise KeyProblem.of(key, error)
        return self
