"""The worked example in "Bearing loads due to bevel gears": 50 hp, 1200 rpm, 28 and 42 teeth."""

import pytest
from hosts import ROOT
from jobs import LBF, by_id, rated

PRINTED = {"I": (519, 0), "II": (1098, 549), "III": (2602, 0), "IV": (956, 366)}


@pytest.mark.parametrize("name", PRINTED)
def test_bearing_loads(name):
    bearing = by_id(rated(ROOT / "resources" / "examples" / "bevel-bearing-loads.yaml")["bearings"])[name]
    assert (bearing["radial_N"] / LBF, bearing["axial_N"] / LBF) == pytest.approx(PRINTED[name], rel=0.002)
