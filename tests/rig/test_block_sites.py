import pytest

from drivers.errors import InputError
from rig.sites.file import read_site


def site(tmp_path, system, **keys):
    keys = {"length": "20 km", "line_speed": "80 km/h"} | keys
    lines = ["format: 1", f"system: {system}", "name: x", *(f"{k}: {v}" for k, v in keys.items())]
    path = tmp_path / "site.yaml"
    path.write_text("\n".join(lines), "utf-8")
    return read_site(path)


@pytest.mark.parametrize(
    ("system", "key", "most", "beyond", "more", "clause"),
    [
        ("mpab", "line_speed", "380 km/h", "381 km/h", {}, "УЖДА-05-03 РЭ, 1.4"),
        ("ukp-so", "length", "45 km", "45.1 km", {}, "УКП СО-У РЭ, 1.3"),
        ("mpab-r", "length", "65 km", "65.1 km", {"link": "overhead"}, "1.4; link: overhead"),
        ("abp-mpab", "length", "90 km", "90.1 km", {"post": "45 km"}, "1.4; link: cable"),
        ("ukp-so", "sensor_cable", "3 km", "3001 m", {}, "1.3"),
        ("mpab", "sensor_cable", "5 km", "5001 m", {}, "1.4"),
        ("mpab-nsu", "sensor_cable", "2 km", "2001 m", {"repeaters": 1}, "А.1.2.6"),
    ],
)
def test_a_site_beyond_the_manual_is_refused_with_the_clause(
    tmp_path, system, key, most, beyond, more, clause
):
    assert site(tmp_path, system, **{key: most}, **more).system == system
    with pytest.raises(InputError, match=rf"site.yaml:\d+: .*{clause}"):
        site(tmp_path, system, **{key: beyond}, **more)


@pytest.mark.parametrize(
    ("system", "keys"),
    [("mpab", {"post": "5 km"}), ("abp-mpab", {}), ("abp-mpab", {"post": "20 km"})],
)
def test_a_post_stands_inside_the_section_of_a_system_that_has_one(tmp_path, system, keys):
    with pytest.raises(InputError, match="`post`"):
        site(tmp_path, system, **keys)
