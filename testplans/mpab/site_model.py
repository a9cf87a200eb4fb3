"""A site of МПАБ is a block section."""

from testplans.srp.site_model import BlockSite

MODELS = [BlockSite]
