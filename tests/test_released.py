"""The import paths and names that the released version documents keep working."""

import json
from pkgutil import resolve_name

import pytest

from rig import Rig
from rig.run.campaign import Campaign
from rig.run.options import Options
from tests.support.command import ROOT

# This file is never made anew.
NAMES = json.loads((ROOT / "tests" / "rig" / "released_names.json").read_text("utf-8"))


def test_each_can_be_imported():
    assert all(resolve_name(name) is not None for name in NAMES["imports"])


def test_a_star_import_brings_each_name_of_rig():
    brought = {}
    exec("from rig import *", brought)
    assert {name[4:] for name in NAMES["imports"] if name.startswith("rig:")} <= brought.keys()


@pytest.mark.parametrize("owner", ["rig", "rig.expect"])
def test_the_fixture_has_each_member(owner):
    campaign = Campaign.of(Options(["mpab"]))
    (site,) = campaign.scope.sites
    rig = Rig(campaign.benches.emulated(site), site)
    assert set(NAMES[owner]) <= set(dir(rig if owner == "rig" else rig.expect))
