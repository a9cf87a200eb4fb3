import json

import pytest

from drivers.errors import InputError
from rig import S
from rig.sites.file import read_site

TRACK = {"even_approach": "900 m", "odd_approach": "900 m"}


def written(tmp_path, system="apps", tracks=1, **keys):
    track = {} if system == "apps-dp" else TRACK
    site = {"format": 1, "system": system, "name": "x", "line_speed": "80 km/h"}
    path = tmp_path / "site.yaml"
    path.write_text(json.dumps(site | {"tracks": [track] * tracks} | keys, indent=1), "utf-8")
    return path


@pytest.mark.parametrize(
    ("system", "key", "most", "more", "clause"),
    [
        ("apps", "tracks", 5, {}, "1.1.4; in_station: false"),
        ("apps", "tracks", 10, {"in_station": True}, "1.1.4"),
        ("apps-pp", "tracks", 10, {}, "1.1.4"),
        ("apps-uu", "tracks", 5, {}, "Б.1.2"),
        ("apps-dp", "tracks", 10, {}, "1.1.4"),
        ("apps", "signals", 6, {}, "1.1.4"),
        ("apps-pp", "signals", 4, {}, "1.1.4"),
        ("apps", "sounders", 6, {}, "1.1.4"),
        ("apps", "barriers", 4, {}, "1.1.4"),
        ("apps", "blockers", 8, {"barriers": 2}, "1.1.4"),
        ("apps", "protecting_signals", 10, {}, "1.1.4"),
    ],
)
def test_a_site_beyond_the_manual_is_refused_with_the_clause(
    tmp_path, system, key, most, more, clause
):
    assert read_site(written(tmp_path, system, **{key: most}, **more)).system == system
    with pytest.raises(InputError, match=rf"site.yaml:\d+: .*at most {most} \(.*{clause}\)"):
        read_site(written(tmp_path, system, **{key: most + 1}, **more))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"blockers": 2}, "give `barriers`.*1.2.8"),
        ({"zone": "19 m"}, "1.2.1.1"),
        ({"zone": "1800 m"}, "track 1 needs"),
        ({"strip": True}, "apps has no `strip`"),
        ({"system": "apps-uu", "barriers": 2}, "apps-uu has no `barriers`"),
        ({"barriers": 2, "addresses": {"МВШ1": 2, "МРВ2": 1}}, "МВШ1 has 2, but .* odd.*Г.1.1"),
        ({"barriers": 2, "addresses": {"МВШ1": 129, "МРВ2": 1}}, "from 1 to 127"),
        ({"barriers": 2, "addresses": {"МВШ1": 1, "МРВ2": 1}}, "both have 1.*Г.1.1"),
        ({"barriers": 2, "addresses": {"МВШ1": 1, "МРВ2": 5}}, "3 is skipped.*Г.1.1"),
        ({"barriers": 2, "addresses": {"МВШ1": 1}}, "МРВ2 has no address"),
        ({"addresses": {"МВШ1": 1}}, "unknown module 'МВШ1'"),
    ],
)
def test_a_site_that_cannot_be_built_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        read_site(written(tmp_path, **keys))


def test_each_type_of_module_is_numbered_apart(tmp_path):
    addresses = read_site(written(tmp_path, signals=1)).module_addresses()
    assert addresses == {"МВС-А1": 1, "МВС-А2": 3, "МДВВ1": 1, "МРВ1": 1, "МРВ2": 1}


def test_rules_and_limits_are_fitted_to_the_site(tmp_path):
    site = read_site(written(tmp_path, barriers=2, blockers=3, reclosure="100 s"))
    rules = site.requirements["APPS-BLOCKER-VEHICLE"].rules
    assert [rule.invariant.then.signal for rule in rules] == ["ПВП1", "ПВП2", "ПВП3"]
    assert site.figures["reclosure-time"].min == 98 * S
    assert site.why_not("APPS-STANDBY").en == "the site has no standby УВМП"


@pytest.mark.parametrize(("required", "verdict"), [("39 s", "pass"), ("41 s", "fail")])
def test_the_warning_time_is_what_the_ordinates_give(railrig, required, verdict):
    """900 m at 80 km/h take 40.5 s."""
    done = railrig("run", written(railrig.folder, warning_time=required), "--only", "APPS-CLOSE")
    assert done.verdicts == {"APPS-CLOSE": verdict}
