"""The emulator of МПАБ. No plan may import it."""

from drivers.emulated.block import models

MODELS = models.MPAB
