"""Gears that are drawn in slices, as OpenSCAD does it. Each expected value is what the triangles were drawn with."""

import math
from dataclasses import replace

import numpy as np
import pytest

from freecad_gearload.core.assembling.loose_parts import LooseGear
from freecad_gearload.core.assembling.pairing import centre_distance, with_one_tooth_size
from freecad_gearload.core.basics.terms import GearKind
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.facets.facets import Facets
from freecad_gearload.core.gears import involute
from freecad_gearload.core.gears.gear import Gear
from freecad_gearload.core.measuring.cuts import section_from
from freecad_gearload.core.measuring.faceted.body import faceted_body
from freecad_gearload.core.measuring.faceted.scan import measure_facets
from freecad_gearload.core.measuring.scaled_parts import unscaled

TURN = np.linalg.qr(np.array([[1.0, 2.0, 3.0], [-2.0, 1.0, 0.5], [0.3, -1.0, 2.0]]))[0]
TURN *= np.linalg.det(TURN)


def outline(teeth, module=1.0, pieces=4):
    pressure, radius = math.radians(20), teeth * module / 2
    base, root = radius * math.cos(pressure), radius - 1.25 * module
    radii = np.linspace(max(base, root), radius + module, pieces + 1)
    rolls = np.arccos(np.minimum(base / radii, 1))
    halves = math.pi / 2 / teeth + math.tan(pressure) - pressure - np.tan(rolls) + rolls
    if root < base:
        radii, halves = np.append(root, radii), np.append(halves[0], halves)
    tooth = np.append(radii * np.exp(-1j * halves), (radii * np.exp(1j * halves))[::-1])
    return (np.exp(2j * math.pi * np.arange(teeth) / teeth)[:, None] * tooth).ravel()


def lofted(slices, bore):
    """`slices` are outlines with their heights. The part is turned and moved to an odd place."""
    count = len(slices[0][0])
    rings = [*slices, *((bore / 2 * np.exp(1j * np.angle(points)), z) for points, z in (slices[-1], slices[0]))]
    rings[-1] = (rings[-2][0], slices[0][1])
    vertices = np.concatenate([np.column_stack([points.real, points.imag, np.full(count, z)]) for points, z in rings])
    here = np.arange(len(vertices))
    beside = here - here % count + (here + 1) % count
    above, across = (here + count) % len(here), (beside + count) % len(here)
    triangles = np.concatenate([np.column_stack([here, beside, across]), np.column_stack([here, across, above])])
    return Facets(vertices @ TURN.T + (30, -70, 12), triangles)


def sliced(teeth, helix=0.0, is_double=False, slices=1, bore=5.0, width=8.0, **more):
    heights = np.linspace(-width / 2, width / 2, slices + 1)
    turns = (np.abs(heights) if is_double else heights) * math.tan(math.radians(helix)) * 2 / teeth
    return lofted([(outline(teeth, **more) * np.exp(1j * turn), z) for turn, z in zip(turns, heights)], bore)


def only_gear(facets):
    scan = measure_facets(facets)
    (shape,) = scan.gears
    assert not scan.other_teeth and not shape.is_rough
    return shape.completed(shape.options[0].gear)


@pytest.mark.parametrize(("teeth", "pieces"), [(9, 3), (17, 2), (30, 2), (60, 1), (25, 60)])
def test_flanks_of_few_or_many_facets(teeth, pieces):
    gear = only_gear(sliced(teeth, bore=3, pieces=pieces))
    assert (gear.teeth, gear.module, gear.pressure_angle, gear.face_width, gear.profile) == (teeth, 1, 20, 8, None)


@pytest.mark.parametrize(
    ("helix", "is_double", "slices"), [(30, False, 3), (-10, False, 1), (45, True, 12), (20, True, 2)]
)
def test_twisted_slices(helix, is_double, slices):
    gear = only_gear(sliced(24, helix, is_double, slices))
    assert (gear.transverse_module, gear.helix_angle) == pytest.approx((1, abs(helix)), rel=0.002)
    is_turned_over = is_double and np.dot(gear.axis, TURN[:, 2]) < 0
    assert (gear.double_helical, gear.hand) == (is_double, "right" if (helix > 0) != is_turned_over else "left")


DAMAGES = {
    "holes": lambda facets, draw: facets._replace(
        triangles=facets.triangles[draw.random(len(facets.triangles)) > 0.02]
    ),
    "inside out": lambda facets, draw: facets._replace(triangles=facets.triangles[:, ::-1]),
    "mixed sides": lambda facets, draw: facets._replace(triangles=draw.permuted(facets.triangles, axis=1)),
    "doubled": lambda facets, draw: facets._replace(triangles=np.vstack([facets.triangles, facets.triangles[::3]])),
    "two-sided": lambda facets, draw: facets._replace(
        triangles=np.vstack([facets.triangles, facets.triangles[:, ::-1]])
    ),
    "not welded": lambda facets, draw: Facets(
        facets.corners.reshape(-1, 3), np.arange(facets.triangles.size).reshape(-1, 3)
    ),
    "three decimals": lambda facets, draw: facets._replace(vertices=facets.vertices.round(3)),
}


@pytest.mark.parametrize(("damage", "helix"), zip(DAMAGES, [25, 0, 25, 0, 0, 25, 0]))
def test_a_damaged_surface_gives_the_same_gear_and_rim(damage, helix):
    facets = DAMAGES[damage](sliced(24, helix, slices=4, bore=18.5), np.random.default_rng(1))
    gear = only_gear(facets)
    assert (gear.teeth, gear.transverse_module, gear.face_width) == pytest.approx((24, 1, 8), rel=0.002)
    (section,) = faceted_body(facets, gear).sections
    assert (section.share, section.held) == (pytest.approx(1, abs=1e-3), (1,))
    assert np.hypot(*np.concatenate(section.loops[1]).T) == pytest.approx(9.25, abs=0.05)


def test_chamfers_do_not_change_the_teeth():
    points = outline(20)
    lowered = points * np.minimum(1, 10.3 / np.abs(points))
    gear = only_gear(lofted([(lowered, 0), (points, 0.7), (points, 7.3), (lowered, 8)], bore=5))
    assert (gear.teeth, gear.module, gear.basic_rack.addendum) == (20, 1, 1)
    assert 6.6 <= gear.face_width <= 8


@pytest.mark.parametrize("has_fitted_tooth", [True, False])
def test_the_solver_gets_no_facets_as_corners(has_fitted_tooth, monkeypatch):
    """The facets of these flanks turn by about 0.1 radians. Each tooth has at most six true corners."""
    facets = sliced(24, bore=18.5)
    gear = only_gear(facets)
    if not has_fitted_tooth:
        monkeypatch.setattr("freecad_gearload.core.measuring.faceted.body._teeth_of", lambda *_: None)
    (section,) = faceted_body(facets, gear).sections
    points = np.concatenate([np.asarray(curve)[:-1] for curve in section.loops[0]]) @ (1, 1j)
    chords = np.roll(points, -1) - points
    turns = np.abs(np.angle(chords / np.roll(chords, 1)))
    assert 4 * 24 <= np.count_nonzero(turns > 0.06) <= 6 * 24


def test_a_thick_body_needs_no_section():
    facets = sliced(24)
    assert faceted_body(facets, only_gear(facets)).sections == ()


def test_a_bevel_gear_is_named():
    scan = measure_facets(lofted([(outline(18), 0), (0.7 * outline(18), 3)], bore=4))
    assert not scan.gears and [(other.number, other.kind) for other in scan.other_teeth] == [(18, "bevel")]


@pytest.mark.parametrize(
    ("starts", "depth", "flank_angle", "is_worm"),
    [(1, 0.72, 20, True), (3, 0.7, 20, True), (1, 0.61, 30, False), (1, 0.55, 15, False)],
)
def test_a_worm_is_named_but_a_screw_is_not(starts, depth, flank_angle, is_worm):
    angles = np.linspace(0, math.tau, 90 * starts, endpoint=False)
    from_crest = np.abs((angles * starts / math.tau) % 1 - 0.5)
    heights = np.clip((0.25 - from_crest) / math.tan(math.radians(flank_angle)), -depth / 2, depth / 2)
    points = (8 + 5 * heights) * np.exp(1j * angles)
    slices = [(points * np.exp(1j * math.tau * z / 5 / starts), z) for z in np.linspace(0, 30, 240)]
    scan = measure_facets(lofted(slices, bore=4))
    assert not scan.gears and [(other.number, other.kind) for other in scan.other_teeth] == [(starts, "worm")] * is_worm


@pytest.mark.parametrize("name", ["noise", "flat", "one point"])
def test_absurd_facets_give_no_gear(name):
    draw = np.random.default_rng(2)
    vertices = draw.random((100, 3)) * {"noise": 1, "flat": (1, 1, 0), "one point": 0}[name]
    scan = measure_facets(Facets(vertices, draw.integers(0, 100, (60, 3))))
    assert not scan.gears and not scan.candidates


@pytest.mark.parametrize("distance", [25, 80], ids=["in mesh", "loose"])
def test_a_gear_that_was_scaled_for_play_keeps_its_circles(distance):
    pinion = Gear("a", "spur", 20, 0.98, 8)
    wheel = Gear("b", "spur", 30, 1.0, 8, centre=Vec(distance, 0, 0))
    ((index, gear),) = unscaled([pinion, wheel], {0, 1}).items()
    assert (index, gear.module) == (0, 1)
    assert (involute.tip_diameter(gear), involute.root_diameter(gear)) == pytest.approx((22 * 0.98, 17.5 * 0.98))
    assert not unscaled([pinion, wheel], {1})
    assert not unscaled([replace(pinion, module=1.02), wheel], {0, 1})
    assert not unscaled([replace(pinion, module=0.8), replace(wheel, module=25.4 / 32)], {0, 1})


@pytest.mark.parametrize("thinning", [0.0, 0.1, 0.25, 0.4])
def test_a_rack_that_was_thinned_for_printing_keeps_its_pitch_line(thinning):
    slope, half = math.tan(math.radians(20)), (math.pi / 2 - thinning) / 2
    root, tip = half + 1.25 * slope, half - slope
    tooth = np.array([-root - 1.25j, -tip + 1j, tip + 1j, root - 1.25j])
    top = (math.pi * np.arange(10)[:, None] + tooth).ravel()
    rings = [(top, 0), (top, 6), (top.real - 5j, 6), (top.real - 5j, 0)]
    vertices = np.concatenate([np.column_stack([each.real, each.imag, np.full(40, z)]) for each, z in rings])
    quads = [(at, at + 1, (at + 41) % 160, (at + 40) % 160) for at in range(160) if at % 40 < 39]
    quads = np.array([*quads, (0, 40, 80, 120), (159, 119, 79, 39)])[:, ::-1]
    rack = only_gear(Facets(vertices, np.concatenate([quads[:, :3], quads[:, [0, 2, 3]]])))
    assert (rack.module, rack.basic_rack.addendum, rack.backlash) == pytest.approx((1, 1, thinning), abs=0.005)


@pytest.mark.parametrize(("hole_at", "holes"), [(10 - 4j, 1), (35 - 2j, 0)])
def test_only_a_hole_along_the_teeth_thins_a_rack(hole_at, holes):
    top = (math.pi * np.arange(10)[:, None] + np.array([-1.24 - 1.25j, -0.42 + 1j, 0.42 + 1j, 1.24 - 1.25j])).ravel()
    paths = [np.r_[top, 31 + 1j, 40 + 1j, 40 - 8j, -2 - 8j, top[0]], hole_at + 2 * 1j ** np.arange(5)]
    rack = Gear(id="rack", kind=GearKind.RACK, teeth=10, module=1.0, face_width=5.0)
    assert len(section_from([(np.column_stack([path.real, path.imag]),) for path in paths], rack).loops) == 1 + holes


@pytest.mark.parametrize("order", [1, -1])
def test_a_loose_pinion_with_straight_flanks_takes_the_module_of_its_rack(order):
    radii, halves = np.array([11.4, 14.0, 14.0, 11.4]), np.array([-1.05, -0.4, 0.4, 1.05])
    points = (np.exp(2j * math.pi * np.arange(26) / 26)[:, None] * radii * np.exp(1j * halves / radii)).ravel()
    (shape,) = measure_facets(lofted([(points, 0.0), (points, 5.0)], bore=5.0)).candidates
    pinion = LooseGear(replace(shape.options[0].gear, id="pinion"), shape)
    rack = LooseGear(Gear(id="rack", kind=GearKind.RACK, teeth=20, module=1.0, face_width=5.0))
    assert centre_distance(*with_one_tooth_size(*(pinion, rack)[::order])) == pytest.approx(13.0)
