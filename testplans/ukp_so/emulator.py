"""The emulator of УКП СО-У. No plan may import it."""

from drivers.emulated.block import models

MODELS = models.UKP_SO
