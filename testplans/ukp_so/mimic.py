"""The console draws УКП СО-У as a block section."""

from testplans.srp.mimic import draw

__all__ = ["draw"]
