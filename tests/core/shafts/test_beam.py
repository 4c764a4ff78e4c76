"""The elastic shaft, against closed formulas."""

import math
from dataclasses import replace

import pytest
from beams import design_of, gear_at, rated, shaft_on

from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.core.basics.findings import Notes
from freecad_gearload.core.basics.terms import FailureMode, GearKind, Origin
from freecad_gearload.core.basics.vectors import Vec, X
from freecad_gearload.core.gears.materials import find_material
from freecad_gearload.core.records.shaft_design import Notch, NotchKind, Profile, Step
from freecad_gearload.core.shafts.equilibrium import coupling_places
from freecad_gearload.core.shafts.statics import PointLoad
from freecad_gearload.core.shafts.tilt import slope_at_gear

PLAIN = design_of([0, 400], [20])
E, SECOND_MOMENT = 206000, math.pi * 20**4 / 64
PUSH = Vec(0, 1000, 0)


def failed_modes(result):
    return {check.mode for check in result.checks if not check.holds}


def test_touching_bearings_share_one_support():
    notes = Notes()
    _, bearings = rated(shaft_on(PLAIN, [0, 14, 207], width=14), [PointLoad(Vec(107), PUSH)], notes=notes)
    assert [bearing.radial for bearing in bearings] == pytest.approx([250, 250, 500])
    assert "The bearings B0 and B1 sit side by side" in notes.assumptions[0]


def test_a_lone_pair_carries_the_moment():
    _, bearings = rated(shaft_on(PLAIN, [0, 10], width=10), [PointLoad(Vec(30), PUSH)])
    assert [bearing.load.y for bearing in bearings] == pytest.approx([-2000, 3000])


def test_three_bearings_need_steps():
    with pytest.raises(GearLoadError, match="steps"):
        rated(shaft_on(None, [0, 100, 200]), [PointLoad(Vec(50), PUSH)])


def test_critical_speed_of_a_bare_shaft():
    radians_per_second = (math.pi / 0.4) ** 2 * 0.02 / 4 * math.sqrt(206e9 / 7850)
    shaft = shaft_on(PLAIN, [0, 400])
    slow, _ = rated(shaft, [], speed=10)
    assert slow.critical_speed == pytest.approx(radians_per_second * 30 / math.pi, rel=1e-3)
    assert not failed_modes(slow)
    assert failed_modes(rated(shaft, [], speed=slow.critical_speed)[0]) == {FailureMode.CRITICAL_SPEED}


def test_a_gear_lowers_the_critical_speed():
    mass = 7.85e-6 * math.pi / 4 * ((90**2 - 20**2) * 20 + 17 / 35 * 20**2 * 400)  # By Rayleigh's method.
    stiffness = 48 * E * SECOND_MOMENT / 400**3 * 1000
    gears = [gear_at(200)]
    result, _ = rated(shaft_on(PLAIN, [0, 400], gears), [], gears)
    assert result.critical_speed == pytest.approx(math.sqrt(stiffness / mass) * 30 / math.pi, rel=0.005)


def test_torque_and_thrust_act_between_their_places():
    loads = [PointLoad(Vec(200, 0, 50), Vec(300, 1000, 0))]
    result, _ = rated(shaft_on(PLAIN, [100, 300]), loads, coupling_at=380)
    for section in result.diagram:
        if section.at not in (100, 200, 380):
            assert section.torque == pytest.approx(50 if 200 < section.at < 380 else 0)
            assert section.axial_force == pytest.approx(300 if 100 < section.at < 200 else 0)
    assert (result.diagram[0].at, result.diagram[-1].at) == (0, 400)
    assert result.twist == pytest.approx(math.degrees(50000 * 180 / (E / 2.6 * 2 * SECOND_MOMENT)))


def test_a_slender_shaft_fails_by_bending():
    gears = [gear_at(200)]
    result, _ = rated(shaft_on(PLAIN, [0, 400], gears), [PointLoad(Vec(200), PUSH)], gears)
    assert max(y for _, y in result.deflection_line) == pytest.approx(1000 * 400**3 / (48 * E * SECOND_MOMENT))
    assert failed_modes(result) == {FailureMode.DEFLECTION, FailureMode.SLOPE}


def test_a_plastic_shaft_has_no_limit_of_slope():
    gears = [gear_at(15, material=find_material("PLA"))]
    design = design_of([0, 60], [8], material=find_material("PLA"))
    result, _ = rated(shaft_on(design, [0, 60], gears), [PointLoad(Vec(15), PUSH * 0.03)], gears)
    assert result.stations[0].slope > 0.003
    assert not failed_modes(result)


@pytest.mark.parametrize("module, limit", [(4, 0.08), (1, 0.04)])
def test_a_worm_may_bend_less_than_a_spur_gear(module, limit):
    worms = [replace(gear_at(200), kind=GearKind.WORM, module=module, teeth=1, helix_angle=84)]
    result, _ = rated(shaft_on(PLAIN, [0, 400], worms), [PointLoad(Vec(200), PUSH * 0.1)], worms)
    deflection = 100 * 400**3 / (48 * E * SECOND_MOMENT)
    (check,) = (check for check in result.checks if check.mode == FailureMode.DEFLECTION)
    assert check.safety_factor == pytest.approx(limit / deflection)
    assert not check.holds
    assert [value.origin for value in result.values if value.symbol == "y_lim"] == [Origin.TABLE]


def test_slope_at_a_gear():
    gear, loads = gear_at(100), [PointLoad(Vec(100), PUSH)]
    shaft = shaft_on(PLAIN, [0, 400], [gear])
    slope = 1000 * 100 * 300 * 200 / (3 * E * SECOND_MOMENT * 400)
    assert slope_at_gear(shaft, gear, loads) == pytest.approx((0, slope, 0))
    assert slope_at_gear(shaft, replace(gear, axis=-X), loads) == pytest.approx((0, -slope, 0))


@pytest.mark.parametrize(
    "changes, place",
    [
        ({}, 400),
        ({"notches": (Notch(NotchKind.KEYWAY, 150),)}, 400),
        ({"notches": (Notch(NotchKind.KEYWAY, 20),)}, 20),
        ({"steps": (Step(0, 30, 20, profile=Profile.FLAT, across_flats=18), Step(30, 400, 20))}, 15),
        ({"coupling_at": 5}, 5),
    ],
)
def test_place_of_the_coupling(changes, place):
    gears, notes = [gear_at(150)], Notes()
    assert coupling_places(shaft_on(replace(PLAIN, **changes), [100, 200], gears), gears, notes)[0] == place
    assert bool(notes.assumptions) == ("coupling_at" not in changes)
