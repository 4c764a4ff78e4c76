"""Each expected value is what the triangles were drawn with."""

import numpy as np
import pytest
from facet_files import bevel_gear, box, worm

from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.facets.facets import from_corners
from freecad_gearload.core.facets.round_parts import on_its_teeth, round_axis
from freecad_gearload.core.gears.gear import Gear

PARTS = {
    "bevel pinion": (bevel_gear(15, 2, 10, 20), {"kind": "bevel", "teeth": 15, "pitch_angle": 20}),
    "bevel wheel": (bevel_gear(40, 2, 10, 70), {"kind": "bevel", "teeth": 40, "pitch_angle": 70}),
    "worm": (worm(2, 20, 10), {"kind": "worm", "teeth": 1, "worm_diameter": 20}),
}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("name", PARTS)
def test_a_declared_gear_lies_on_the_teeth_and_not_on_the_hub(name, sign):
    triangles, data = PARTS[name]
    turn, _ = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))
    facets = from_corners(np.concatenate([triangles, box((6, 6, 30), (-3, -3, 0))]) @ turn + (5, 60, -7))
    axis = round_axis(facets)
    blank = Gear("", module=2, face_width=35, centre=Vec(*axis.point), axis=Vec(*axis.direction) * sign, **data)
    gear = on_its_teeth(blank, facets, keeps_width=False)
    alignment = turn[2] @ gear.axis
    assert (alignment if gear.kind == "bevel" else abs(alignment)) == pytest.approx(1)
    assert (*gear.centre, gear.face_width) == pytest.approx((5, 60, -7, 10), abs=0.1)


def test_a_bar_has_no_round_axis():
    assert round_axis(from_corners(box((5, 20, 90)))) is None
