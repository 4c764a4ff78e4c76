"""Shigley's force examples, chapter 13. Their inputs are recalled, so these are consistency checks."""

import pytest
from jobs import LBF, LBF_IN, by_id, rate_pair


def loads(result, name):
    bearing = by_id(result["bearings"])[name]
    return bearing["radial_N"] / LBF, abs(bearing["axial_N"]) / LBF


def force_on_wheel(result):
    force = result["meshes"][0]["forces"][1]
    return [abs(force[key]) / LBF for key in ("tangential_N", "radial_N", "axial_N")]


def test_bevel():
    pinion = {"kind": "bevel", "teeth": 15, "diametral_pitch": 5, "face_width": "1.309 in"}
    bearings = {"D": {"at": "-3.793 in"}, "C": {"at": "2.332 in", "thrust": True}}
    result = rate_pair(pinion, {"teeth": 45, "bearings": bearings}, {"power": "5 hp", "speed": 600})
    assert force_on_wheel(result) == pytest.approx([406, 46.8, 140.3], rel=2e-3)
    assert loads(result, "C") == pytest.approx(((117.8**2 + 251.5**2) ** 0.5, 140.3), rel=2e-3)
    assert loads(result, "D") == pytest.approx(((71.0**2 + 154.7**2) ** 0.5, 0), rel=2e-3)


def test_worm():
    worm = {
        "kind": "worm",
        "teeth": 2,
        "diametral_pitch": 6,
        "pitch_diameter": "2 in",
        "pressure_angle": 14.5,
        "hand": "right",
    }
    bearings = {"A": {"at": "-1.5 in"}, "B": {"at": "2.5 in", "thrust": True}}
    load = {"power": "1 hp", "speed": 1200, "direction": "ccw"}
    result = rate_pair(worm, {"teeth": 30, "bearings": bearings}, load, friction_coefficient=0.03)
    assert force_on_wheel(result) == pytest.approx([264.4, 69.7, 52.5], rel=2e-3)
    # Our +Y is the book's +x, along the wheel's shaft, and the worm lies along z in both.
    assert [part / LBF for part in result["meshes"][0]["forces"][1]["vector_N"][1:]] == pytest.approx(
        [52.5, -264.4], rel=2e-3
    )
    assert loads(result, "B") == pytest.approx(((59.0**2 + 99.1**2) ** 0.5, 52.5), rel=2e-3)
    assert loads(result, "A") == pytest.approx(((10.7**2 + 165.2**2) ** 0.5, 0), rel=2e-3)
    assert result["gears"][1]["torque_Nm"] / LBF_IN == pytest.approx(661, rel=2e-3)
