"""The joints that are read from hubs. The pinion has module 2 and 20 teeth, and its teeth reach from z = 0 to 10."""

import cmath
import math

import FreeCAD
import Mesh
import numpy as np
import Part
import pytest
import yaml
from documents import codes, gear, make, placed, reopened
from FreeCAD import Vector

import freecad_gearload as gearload
from freecad_gearload.api.in_freecad.models import setup_for
from freecad_gearload.cad.drive.setup import Setup
from freecad_gearload.cad.model.model import model_of
from freecad_gearload.cad.objects.to_drive import drive_of
from freecad_gearload.core.facets.facets import Facets
from freecad_gearload.core.gears.gear import Gear
from freecad_gearload.core.measuring.faceted.hub_joints import joint_in
from freecad_gearload.core.measuring.faceted.hubs import hub_shape
from freecad_gearload.job.writer import as_job


def rod(diameter, start=-30, end=40):
    return Part.makeCylinder(diameter / 2, end - start, Vector(0, 0, start))


def prism(corners, start=-30, end=40):
    wire = Part.makePolygon([Vector(each.real, each.imag, start) for each in (*corners, corners[0])])
    return Part.Face(wire).extrude(Vector(0, 0, end - start))


def polygon(sides, across, *ends):
    radius = across / 2 / math.cos(math.pi / sides)
    return prism([cmath.rect(radius, 0.2 + math.tau * number / sides) for number in range(sides)], *ends)


def flatted(shape, low, high, start=-30, end=40):
    return shape.common(Part.makeBox(high - low, 40, end - start, Vector(low, -20, start)))


def splined(teeth, inner, outer):
    places = [(0.0, inner), (0.05, outer), (0.45, outer), (0.5, inner)]
    return prism([cmath.rect(d / 2, math.tau * (tooth + at) / teeth) for tooth in range(teeth) for at, d in places])


def radial(diameter, z=15, start=0, angle=0):
    direction = Vector(math.cos(angle), math.sin(angle), 0)
    return Part.makeCylinder(diameter / 2, 30 - start, Vector(0, 0, z) + direction * start, direction)


def summary(joint):
    names = ("length", "shaft_diameter", "across_flats", "size", "diameter", "teeth", "inner_diameter")
    return joint and (joint.kind, joint.count, *(getattr(joint, name) for name in names if getattr(joint, name)))


def about(values):
    return values and tuple(each if isinstance(each, str) else pytest.approx(each, rel=0.01) for each in values)


NUT_POCKET = Part.makeBox(2.5, 5.6, 9, Vector(5, -2.8, 12))
KEYWAY = Part.makeBox(5.4, 3, 70, Vector(0, -1.5, -30))
SLIT = Part.makeBox(20, 1, 70, Vector(0, -0.5, -30))


@pytest.mark.parametrize(
    ("tools", "expected"),
    [
        ([flatted(rod(5), -5, 2)], ("flat", 1, 20, 5, 4.5)),
        ([flatted(rod(5), -5, 2), radial(3)], ("flat", 1, 20, 5, 4.5)),
        ([flatted(rod(5), -5, 2), rod(5, -1, 7)], ("flat", 1, 13, 5, 4.5)),
        ([flatted(rod(5), -1.5, 1.5)], ("flat", 2, 20, 5, 3)),
        ([polygon(4, 6)], ("square", 1, 20, 8.485, 6)),
        ([polygon(6, 12.7).common(rod(13.75))], ("hexagon", 1, 20, 13.75, 12.7)),
        ([rod(5), polygon(6, 8, -1, 3.5)], ("hexagon", 1, 3.5, 9.238, 8)),
        ([splined(6, 11, 14)], ("spline", 1, 20, 14, 6, 11 * math.cos(math.pi / 12))),  # Its tips are chords.
        ([splined(25, 5.4, 5.9)], ("spline", 1, 20, 5.9, 25, 5.4)),
        ([rod(8), radial(3.3)], ("set screw", 1, 20, 8, "M4")),
        ([rod(8), radial(3), NUT_POCKET], ("set screw", 1, 20, 8, "M3")),
        ([rod(8), radial(4), radial(4, angle=math.pi / 2)], ("set screw", 2, 20, 8, "M4")),
        ([rod(10), radial(3, start=-30)], ("pin", 1, 20, 10, 3)),
        ([], None),
        ([rod(8)], None),
        ([polygon(8, 5)], None),
        ([polygon(12, 8)], None),
        ([polygon(6, 3)], None),
        ([rod(8), KEYWAY, radial(3)], None),
        ([rod(8), SLIT], None),
    ],
)
def test_the_shape_of_a_bore_tells_its_joint(tools, expected):
    hub = rod(20, 0, 20)
    for tool in tools:
        hub = hub.cut(tool)
    points, triangles = hub.tessellate(0.01)
    pinion = Gear("Pinion", "spur", teeth=20, module=2, face_width=10)
    shape = hub_shape(Facets(np.array([tuple(point) for point in points]), np.array(triangles)), pinion)
    joint = joint_in(shape, pinion, None)
    assert summary(joint) == about(expected)
    assert joint is None or joint.hub_diameter == pytest.approx(20, rel=0.01)


def pair_with(doc, bore, shaft=None):
    """The pinion has a hub of 20 mm, which reaches to z = 20."""
    hub = make(doc, "Part::Feature", "Hub", Shape=rod(20, 10, 20))
    whole = make(doc, "Part::Fuse", Base=gear(doc, "Teeth", 20), Tool=hub)
    pinion = make(doc, "Part::Cut", "Pinion", Base=whole, Tool=make(doc, "Part::Feature", "Bore", Shape=bore))
    gear(doc, "Wheel", 30, placed(50))
    if shaft:
        make(doc, "Part::Feature", "Shaft", Shape=shaft)
    doc.recompute()
    return pinion


def joints_in(doc, **inputs):
    model = model_of(doc)
    drive = drive_of(model, setup_for(model, Setup(), None, {"torque": "1 Nm", "speed": 100, **inputs}))
    return [joint for shaft in drive.shafts for joint in shaft.joints]


def test_a_shaft_gives_the_sizes_and_the_length_of_its_flat(doc):
    shaft = flatted(rod(8), -5, 3, 4, 40).fuse(rod(8, -30, 4)).removeSplitter()
    pair_with(doc, flatted(rod(8.2), -5, 3.1), shaft)
    assert list(map(summary, joints_in(doc))) == [("flat", 1, 16, 8, 7)]


@pytest.mark.parametrize(("shaft_hole", "kind"), [(radial(3, start=-30), "pin"), (radial(3, z=30), "set screw")])
def test_a_pin_needs_a_hole_in_the_shaft(doc, shaft_hole, kind):
    pair_with(doc, rod(10).fuse(radial(3, start=-30)), rod(10).cut(shaft_hole))
    assert [joint.kind for joint in joints_in(doc)] == [kind]


@pytest.mark.parametrize(("bore", "expected"), [(11.98, [(0.02, 0.02)]), (12, []), (10, [])])
def test_a_pilot_bore_is_no_press_fit(doc, bore, expected):
    pair_with(doc, rod(bore), rod(12))
    assert [joint.interference for joint in joints_in(doc)] == expected


def test_a_declared_joint_replaces_the_found_one_and_takes_the_sizes_of_the_bore(doc):
    pair_with(doc, flatted(rod(5), -5, 2))
    screw = {"kind": "set screw", "size": "M3", "at": 10}
    assert list(map(summary, joints_in(doc, shaft_data={"Pinion": {"joints": [screw]}}))) == [
        ("set screw", 1, 20, 5, "M3")
    ]
    assert joints_in(doc, shaft_data={"Pinion": {"joints": []}}) == []


def test_a_joint_in_no_hub_is_reported(doc):
    pair_with(doc, rod(5))
    data = {"Pinion": {"joints": [{"kind": "hexagon", "across_flats": 5, "at": 60}]}}
    assert "unused_input" in codes(gearload.rate([doc.Pinion, doc.Wheel], torque="1 Nm", speed=100, shaft_data=data))


def test_joints_are_stored_rated_and_exported(doc, tmp_path):
    pair_with(doc, flatted(rod(5), -5, 2))
    pin = {"kind": "pin", "gear": "Wheel", "diameter": 3, "shaft_diameter": 10, "material": "C45"}
    data = {"Pinion": {"joints": [pin]}}
    gearload.add_analysis([doc.Pinion, doc.Wheel], torque="0.9 Nm", speed=100, material="PLA", shaft_data=data)
    stored = gearload.results(reopened(doc, tmp_path / "joints.FCStd").GearLoadAnalysis)
    for analysis in (stored, gearload.rate_job(yaml.safe_load(as_job(stored.drive)))):
        flat, pin = (joint for shaft in analysis.shafts for joint in shaft.joints)
        assert (flat.joint.kind, pin.joint.kind) == ("flat", "pin")
        # The light shocks that are assumed raise the torque by 1.25.
        assert flat.pressure == pytest.approx(12 * 1.25 * 900 / (3**2 * 20) / 0.9, rel=0.01)


def test_a_flat_is_read_from_turned_triangles(doc):
    shapes = [pair_with(doc, flatted(rod(5), -5, 2)).Shape, doc.Wheel.Shape]
    other = FreeCAD.newDocument("Triangles")
    for shape in shapes:
        mesh = Mesh.Mesh(shape.tessellate(0.02))
        make(other, "Mesh::Feature", Mesh=mesh, Placement=placed(3, 4, 5, axis=(1, 2, 0), angle=50))
    other.recompute()
    assert list(map(summary, joints_in(other))) == [about(("flat", 1, 20, 5, 4.5))]
