"""All that a plan needs. Names load on first use, so that the command line starts quickly."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rig.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        # `from rig import bench` asks here before it looks for the module.
        if name != "__all__" and (name.startswith("_") or find_spec(f"rig.{name}")):
            raise AttributeError(name)
        return globals().setdefault(name, getattr(import_module("rig.api"), name))
