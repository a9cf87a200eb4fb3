"""A repair shop's bench, on which modules of АППС are tested one by one."""

from pydantic import Field, field_validator

from drivers.common.names import resolve
from drivers.common.schema import Name
from drivers.common.text import Text
from drivers.common.units import Speed
from drivers.emulated.equipment import Layout
from rig.sites.site import Site
from rig.trains.journey import Line

_FEATURES = {"УВМ-01": "uvm", "КСК": "ksk", "МДВ-Б": "mdvb", "МВИ": "mvi", "УВИР-01": "uvir"}


class WorkshopSite(Site):
    line_speed: Speed = 0
    modules: list[Name] = Field(min_length=1)

    @field_validator("modules")
    @classmethod
    def _known_modules(cls, modules: list[str]) -> list[str]:
        return [*dict.fromkeys(resolve(m, _FEATURES, Text("module", "модуль")) for m in modules)]

    def has(self, feature: str) -> bool:
        on_bench = {_FEATURES[module] for module in self.modules}
        on_bus = ["bus module"] if on_bench - {"uvm"} else []
        return feature in ("workshop", *on_bench, *on_bus) or super().has(feature)

    @property
    def lines(self) -> list[Line]:
        return []

    @property
    def layout(self) -> Layout:
        return Layout((), modules=tuple(self.modules))

    @property
    def about(self) -> Text:
        return Text.same(", ".join(self.modules))
