"""HPC's formula pages."""

import math
import re

import pytest
from jobs import by_id, entry, messages, rate_pair, value
from public_inputs import SOURCES, needs_public_inputs

from freecad_gearload import GearLoadError


def sizes(result, gear, *symbols):
    return [value(result, "geometry", symbol, gear) for symbol in symbols]


def test_spur():
    result = rate_pair({"diametral_pitch": 8})
    expected = [63.5, 69.85, 8, math.pi * 3.175, 3.175, 3.96875, 7.14375, 95.25]
    assert sizes(result, "pinion", "d", "d_a", "DP", "CP", "h_a", "h_f", "h", "a") == pytest.approx(expected)
    assert sizes(rate_pair({"module": 0.5, "proportions": "hpc"}), "wheel", "h_f") == pytest.approx([0.7])


def test_corrected_teeth():
    result = rate_pair({"teeth": 12, "corrected": True})
    assert sizes(result, "pinion", "d_corrected", "d_a", "a") == pytest.approx([39, 45, 79.5])


def test_helical():
    d = 60 / math.cos(math.radians(30))
    assert sizes(rate_pair({"helix_angle": 30}), "pinion", "d", "d_a", "lead") == pytest.approx(
        [d, d + 6, d * math.pi * 3**0.5]
    )


@pytest.mark.parametrize(("angle", "delta"), [(60, 19.1066), (90, 26.5651), (110, 29.5434)])
def test_bevel_cones(angle, delta):
    result = rate_pair({"kind": "bevel", "face_width": 15}, shaft_angle=angle)
    assert sizes(result, "pinion", "delta", "R_e") == pytest.approx(
        [delta, 30 / math.sin(math.radians(delta))], rel=1e-5
    )


def test_worm():
    result = rate_pair({"kind": "worm", "teeth": 2, "pitch_diameter": 30})
    assert sizes(result, "pinion", "d_a", "lambda", "a", "u") == pytest.approx(
        [36, math.degrees(math.atan(0.2)), 75, 20]
    )
    assert sizes(result, "wheel", "d_t", "d_e") == pytest.approx([126, 129])


@pytest.mark.parametrize(("opening", "gained"), [(0.005, 0.0037), (0.030, 0.0221), (0.045, 0.0328)])
def test_spot_figures_of_the_backlash_table(opening, gained):
    tabled, computed = sizes(rate_pair(centre_distance=90 + opening), None, "j_hpc", "j_t")
    assert (tabled, computed) == (pytest.approx(gained), pytest.approx(gained, rel=0.02))


@needs_public_inputs
def test_backlash_table():
    rows = re.findall(r"^(0\.0\d\d)\t(0\.\d{4})$", (SOURCES / "hpc-technical.txt").read_text(encoding="utf-8"), re.M)
    assert len(rows) == 10
    for opening, gained in rows:
        tabled, computed = sizes(rate_pair(centre_distance=90 + float(opening)), None, "j_hpc", "j_t")
        assert tabled == pytest.approx(float(gained))
        assert computed == pytest.approx(float(gained), rel=0.02)


WORM = {"kind": "worm", "teeth": 2, "pitch_diameter": 30}


@pytest.mark.parametrize(
    ("pinion", "wheel", "top", "limits"),
    [
        ({}, {}, {}, [0.07, 0.3]),
        ({"helix_angle": 20}, {}, {}, [0.07, 0.3]),
        ({}, {"kind": "rack"}, {}, [0.07, 0.3]),
        ({"helix_angle": 45}, {}, {"shaft_angle": 90}, [0.07, 0.3]),
        (WORM, {}, {}, [0.08, 0.15]),
    ],
)
def test_backlash_ranges(pinion, wheel, top, limits):
    findings = []
    for thinning, note in ((0, "below HPC's range"), (0.1, None), (0.4, "above HPC's range")):
        result = rate_pair(pinion, {**wheel, "backlash": thinning}, **top)
        assert sizes(result, None, "j_t", "j_hpc_min", "j_hpc_max") == pytest.approx([thinning, *limits], abs=1e-5)
        reference = entry(result, "geometry", "j_t")["reference"]
        assert note in reference if note else "HPC" not in reference
        findings += [finding for finding in result["findings"] if "backlash" in finding["message"]]
    assert not findings


def test_a_worm_gains_backlash_by_its_axial_pressure_angle():
    tan_axial_angle = math.tan(math.radians(20)) / math.cos(math.atan(0.2))
    assert value(rate_pair(WORM, centre_distance=75.1), "geometry", "j_t") == pytest.approx(0.2 * tan_axial_angle, 1e-5)


def test_hand_rules():
    left = {"helix_angle": 45, "hand": "left"}
    crossed = rate_pair(left, {"hand": "left"}, shaft_angle=90)
    pinion, wheel = crossed["meshes"][0]["forces"]
    assert (abs(pinion["axial_N"]), wheel["tangential_N"]) == pytest.approx((pinion["tangential_N"],) * 2)
    assert "crossed" in messages(crossed, "not_rated")
    assert rate_pair(left)["gears"][1]["hand"] == "right"
    assert rate_pair(left, {"kind": "internal", "teeth": 80})["gears"][1]["hand"] == "left"
    with pytest.raises(GearLoadError, match="left-hand helix of 45"):
        rate_pair(left, {"hand": "right"}, shaft_angle=90)


@pytest.mark.parametrize(
    ("rpm", "advice"), [(600, "adhesive"), (1200, "soft grease"), (4700, "splash"), (4800, "spray")]
)
def test_lubrication(rpm, advice):
    assert advice in messages(rate_pair(load={"speed": rpm}, conditions={"lubrication": "grease"}), "lubrication")
    in_oil = messages(rate_pair(load={"speed": rpm}), "lubrication")
    assert "grease" not in in_oil and ("oil" in in_oil) == (advice in ("splash", "spray"))


def test_a_ring_turns_with_its_pinion_and_a_rack_travels():
    ring = rate_pair(wheel={"kind": "internal", "teeth": 80}, load={"torque": "30 Nm"})
    assert ring["meshes"][0]["centre_distance_mm"] == pytest.approx(90)
    assert [(g["direction"], g["speed_rpm"], g["torque_Nm"]) for g in ring["gears"]] == [
        ("cw", 1000, 30),
        ("cw", 250, 120),
    ]
    result = rate_pair(wheel={"kind": "rack"}, load={"torque": "30 Nm"})
    rack, alpha = by_id(result["gears"])["wheel"], math.radians(20)
    assert (rack["force_N"], rack["speed_m_s"]) == pytest.approx((1000, math.pi))
    path = math.sqrt(11**2 - (10 * math.cos(alpha)) ** 2) - 10 * math.sin(alpha) + 1 / math.sin(alpha)
    assert result["meshes"][0]["contact_ratio"] == pytest.approx(path / (math.pi * math.cos(alpha)), rel=1e-4)
