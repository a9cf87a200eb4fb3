"""A site of УКП СО-У is a block section."""

from testplans.srp.site_model import BlockSite

MODELS = [BlockSite]
