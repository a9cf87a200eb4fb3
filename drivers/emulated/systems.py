"""Which model stands for which system, and the defects that can be seeded in it."""

from typing import Any

from simpy import Environment

from drivers.emulated import apps, mpab
from drivers.emulated.equipment import Layout, Model, Terminals
from drivers.emulated.relay import Spread

_MODELS: dict[str, Model[Any]] = {"mpab": mpab.MODEL, "apps": apps.MODEL}


def defects(system: str) -> list[str]:
    return list(_MODELS[system].defects)


def assemble(
    env: Environment, system: str, layout: Layout, seed: int = 0, defect: str | None = None
) -> Terminals:
    model, spread = _MODELS[system], Spread(seed)
    parts = model.sound_parts(spread)
    if defect:
        parts = model.defects[defect](parts)
    return model.build(env, layout, parts, spread)
