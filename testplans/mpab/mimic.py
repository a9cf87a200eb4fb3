"""The console draws МПАБ as a block section."""

from testplans.srp.mimic import draw

__all__ = ["draw"]
