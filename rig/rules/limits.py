"""Limits, and the words and conditions that every entry of a catalogue may have."""

import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from drivers.clock import S
from drivers.common.schema import Name, Section, WrittenText
from drivers.common.units import Amount, Time, base_unit, unit_of
from drivers.errors import InputError
from reports.model import record

# Features that a site must have, or lack: `post`, or `[standby, no nsu]`.
Needs = Annotated[list[Name], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


class Limit(Section):
    """A limit with inclusive bounds: `80 ms .. 220 ms`, or `min` and `max`."""

    min: Time | None = None
    max: Time | None = None
    assumed: bool = False

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        ends = [end.strip() for end in re.split(r"\.{2,3}|[…–—]|(?<=\S)\s*-", data)]
        if len(ends) != 2:
            raise InputError(
                f"{data!r} should be like '0.40 s .. 0.45 s' or {{max: 200 ms}}",
                f"{data!r}: запишите в виде '0,40 с .. 0,45 с' или {{max: 200 мс}}",
            )
        low, high = ends
        return {"min": low if unit_of(low) else f"{low} {unit_of(high)}".strip(), "max": high}

    @model_validator(mode="after")
    def _can_pass_and_fail(self) -> Self:
        if not self.min and self.max is None:
            raise InputError(
                "nothing could fail it; give max, or a min above zero",
                "её невозможно нарушить; задайте max или min больше нуля",
            )
        if self.min is not None and self.max is not None and self.min > self.max:
            raise InputError(
                "the lower bound is above the upper; swap them, or check their units",
                "нижняя граница больше верхней; поменяйте их местами или проверьте единицы",
            )
        return self

    @property
    def recorded(self) -> record.Limit:
        low, high = (None if end is None else end / S for end in (self.min, self.max))
        return record.Limit(min=low, max=high, assumed=self.assumed)


class NamedLimit(Limit):
    """A limit that plans ask for by name. It may be of a voltage, a power or a speed too."""

    min: Amount | None = None
    max: Amount | None = None
    unit: str = "s"
    title: WrittenText | None = None
    needs: Needs = []

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        data = super().from_short_form(data)
        if not isinstance(data, dict):
            return data
        units = {base_unit(v) for key, v in data.items() if key.lower() in ("min", "max")} - {None}
        if len(units) > 1:
            raise InputError(
                "its two bounds measure different things", "у её границ разные единицы измерения"
            )
        return data | {"unit": units.pop() if units else "s"}

    @property
    def low(self) -> float:
        """The lower bound, in the limit's unit."""
        return (self.min or 0) / S

    @property
    def high(self) -> float:
        return float("inf") if self.max is None else self.max / S

    def named(self, name: str) -> record.Limit:
        title = self.title
        return self.recorded.model_copy(update={"name": name, "title": title, "unit": self.unit})
