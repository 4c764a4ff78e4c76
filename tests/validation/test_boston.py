"""Boston Gear's formulas, worked here in inches and pounds as they are printed."""

import math

import pytest
from jobs import LBF_IN, allowable, messages, rate_pair, rating, value

STEEL = {"material": {"S": "30000 psi"}}


def safe_torque(Y, teeth, P=8, F=1.25, rpm=1000, pinion_teeth=20, helix=0, factor=1.0):
    D = teeth / P / math.cos(math.radians(helix))
    V = 0.262 * D * rpm * pinion_teeth / teeth
    return 30000 * F * Y / P * 600 / (600 + V) * factor * D / 2 * LBF_IN


def boston(z1, z2, **pinion):
    return rate_pair(
        {"teeth": z1, "diametral_pitch": 8, "face_width": "1.25 in", **STEEL, **pinion}, {"teeth": z2, **STEEL}
    )


@pytest.mark.parametrize(
    ("z1", "z2", "angle", "Y1", "Y2"),
    [(20, 40, 20, 0.320, 0.389), (24, 60, 14.5, 0.302, 0.355), (21, 125, 20, 0.325, 0.452)],
)
def test_spur(z1, z2, angle, Y1, Y2):
    result = boston(z1, z2, pressure_angle=angle)
    assert allowable(result, "lewis", "pinion") == pytest.approx(safe_torque(Y1, z1, pinion_teeth=z1), rel=1e-3)
    assert allowable(result, "lewis", "wheel") == pytest.approx(safe_torque(Y2, z2, pinion_teeth=z1), rel=1e-3)


def test_helical_takes_the_normal_pitch_and_the_virtual_gear():
    # 20 / cos³ 30° = 30.79 teeth, between .358 and .364.
    result = boston(20, 40, kind="helical", helix_angle=30)
    assert allowable(result, "lewis", "pinion") == pytest.approx(safe_torque(0.3604, 20, helix=30), rel=1e-3)


@pytest.mark.parametrize(
    ("z1", "z2", "Y1", "Y2"),
    [(28, 42, 0.446, 0.383), (20, 20, 0.352, 0.352), (22, 55, (0.418 + 0.427 + 0.443 + 0.471) / 4, 0.36225)],
)
def test_bevel(z1, z2, Y1, Y2):
    result = boston(z1, z2, kind="bevel", face_width="0.5 in")
    for gear, teeth, Y in (("pinion", z1, Y1), ("wheel", z2, Y2)):
        expected = safe_torque(Y, teeth, F=0.5, pinion_teeth=z1, factor=0.75)
        assert allowable(result, "lewis", gear) == pytest.approx(expected, rel=1e-3)


def test_beyond_the_table_the_value_is_held_only_on_the_safe_side():
    large = boston(60, 120, kind="bevel")
    assert value(large, "lewis", "Y", "pinion") == pytest.approx(0.543)
    assert "safe side" in messages(large, "table_edge")
    for small in (boston(12, 12, kind="bevel", face_width=8), boston(8, 40), boston(20, 40, pressure_angle=12)):
        assert rating(small, "lewis") is None
        assert "no safe one" in messages(small, "not_applicable")


def test_findings_outside_the_stated_range():
    assert "1500" in messages(rate_pair(load={"speed": 5000}), "out_of_range")
    assert "long-addendum" in messages(boston(20, 40, kind="bevel"), "proportions")
    assert not messages(boston(20, 40, kind="bevel", proportions="gleason"), "proportions")
