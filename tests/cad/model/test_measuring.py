"""Each expected value is what the solid was drawn with."""

import math
import random

import FreeCAD
import Import
import Part
import pytest
from bare import LOOK_ALIKES, V, anywhere, bare, drawn_gear, library_gear, plain_gear, polar, through_step
from documents import codes, gear, gears_of, make, padded_gear, placed, seen
from public_inputs import MODELS, needs_public_inputs
from real_fcgear import IS_INSTALLED, fcgear, live_fcgear

import freecad_gearload as gearload
from freecad_gearload.cad.model import scanning


def varied(seed):
    """The kind and FCGear properties of a gear."""
    draw = random.Random(seed)
    kind = ("external", "external", "external", "internal", "rack", "bevel", "worm")[seed % 7]
    module = draw.choice([0.5, 0.8, 1, 1.5, 2, 2.5, 4, 25.4 / 12, 25.4 / 32])
    properties = {
        "module": module,
        "pressure_angle": draw.choice([20, 20, 20, 14.5, 25]),
        "height": module * draw.uniform(3, 8),
    }
    if kind == "worm":
        properties.update(num_teeth=draw.randint(1, 4), diameter=module * draw.choice([8, 10, 13]), height=module * 14)
        return kind, {**properties, "reverse_pitch": draw.random() < 0.5}
    properties["num_teeth"] = draw.randint(
        *{"internal": (34, 60), "rack": (5, 20), "bevel": (18, 30)}.get(kind, (11, 48))
    )
    if kind == "bevel":
        return kind, {**properties, "pitch_angle": draw.uniform(20, 65), "height": module * 2}
    if seed % 3:
        properties.update(
            helix_angle=draw.choice([-1, 1]) * draw.choice([8, 15, 22.3, 30, 41]), double_helix=seed % 4 == 1
        )
        properties["properties_from_tool"] = draw.random() < 0.5
    if kind == "external":
        properties.update(shift=draw.choice([0, 0, 0.3, -0.2]), backlash=draw.choice([0, 0.05 * module]))
    return kind, properties


def assert_measures_as_drawn(doc, source, seed, folder):
    source.Placement = anywhere(seed)
    (drawn,) = gears_of(doc)
    if not source.Shape.isValid() and drawn.kind == "internal":
        pytest.skip("its maker built a broken solid")
    other = FreeCAD.newDocument()
    bare(other, through_step(Part.getShape(source), folder))
    (found,) = gears_of(other)
    assert (found.kind, found.teeth, found.origin) == (drawn.kind, drawn.teeth, "measured")
    assert found.outer_module == pytest.approx(drawn.outer_module, rel=0.005)
    angles = ("helix_angle", "pressure_angle", "pitch_angle")
    assert [getattr(found, name) for name in angles] == pytest.approx(
        [getattr(drawn, name) for name in angles], abs=0.3
    )
    assert (found.face_width, found.worm_diameter) == pytest.approx((drawn.face_width, drawn.worm_diameter), rel=0.01)
    assert found.profile_shift == pytest.approx(drawn.profile_shift, abs=0.11)
    apart = found.centre - drawn.centre
    apart = apart.across(drawn.axis.cross(drawn.facing)) if drawn.kind == "rack" else apart
    assert found.axis.tilt_to(drawn.axis) < 0.02 and apart.length < 0.05 * drawn.module
    turned_over = drawn.double_helical and found.axis.dot(drawn.axis) < 0
    assert (found.double_helical, found.hand == drawn.hand) == (drawn.double_helical, not turned_over)


# Each kind comes twice. The last three add a double helical ring, a straight rack and a double helical rack.
@pytest.mark.parametrize("seed", [*range(14), 17, 18, 25])
def test_gears_of_the_examples_generator(doc, seed, tmp_path):
    kind, properties = varied(seed)
    assert_measures_as_drawn(
        doc, gear(doc, "Gear", properties.pop("num_teeth"), None, kind, **properties), seed, tmp_path
    )


# Only the gears with small documents are kept as samples. The others are tested where FCGear is installed.
SAVED_SEEDS = (
    100,
    102,
    104,
    105,
    108,
    109,
    110,
    112,
    114,
    116,
    117,
    118,
    120,
    123,
    124,
    125,
    126,
    128,
    129,
    130,
    134,
    135,
    137,
    139,
    140,
    141,
)


@pytest.mark.parametrize("seed", range(100, 142) if IS_INSTALLED else SAVED_SEEDS)
def test_gears_of_fcgear(doc, seed, tmp_path):
    kind, properties = varied(seed)
    names = {"external": "InvoluteGear", "internal": "InternalInvoluteGear", "rack": "InvoluteGearRack"}
    if kind == "external":
        properties.update(
            numpoints=(6, 20)[seed % 2], undercut=properties["num_teeth"] < 20, root_fillet=0.2 * (seed % 5 == 1)
        )
    build = fcgear if seed in SAVED_SEEDS else live_fcgear
    assert_measures_as_drawn(doc, build(doc, names.get(kind, f"{kind.title()}Gear"), **properties), seed, tmp_path)


@pytest.mark.parametrize("seed", range(8))
def test_gears_of_partdesign(doc, seed, tmp_path):
    draw = random.Random(seed)
    body = padded_gear(doc, draw.randint(8, 70))
    profile = body.Tip.Profile[0]
    profile.Modules, profile.PressureAngle = draw.choice([0.7, 1.25, 3, 25.4 / 20]), draw.choice([20, 14.5, 25])
    profile.HighPrecision = seed % 2 == 0
    assert_measures_as_drawn(doc, body, seed, tmp_path)


@pytest.mark.parametrize(("pieces", "arcs"), [(5, False), (12, False), (1, True), (2, True)])
@pytest.mark.parametrize(("teeth", "module", "alpha"), [(17, 2, 20), (48, 25.4 / 16, 14.5), (31, 0.8, 25)])
def test_flanks_of_arcs_and_segments(doc, teeth, module, alpha, pieces, arcs):
    bare(doc, drawn_gear(teeth, module, alpha, pieces, arcs), anywhere(teeth))
    assert [(g.teeth, g.module, g.pressure_angle) for g in gears_of(doc)] == [(teeth, pytest.approx(module), alpha)]


@pytest.mark.parametrize("teeth", [12, 20, 35, 80])
def test_the_single_arcs_of_parts_libraries(doc, teeth):
    bare(doc, library_gear(teeth, 1.5), anywhere(teeth))
    assert [(g.teeth, g.module, g.pressure_angle) for g in gears_of(doc)] == [(teeth, 1.5, 20)]


@pytest.mark.parametrize("teeth", [15, 30])
@pytest.mark.parametrize("name", ["CycloidGear", "TimingGear", "TimingGearT", "LanternGear"])
def test_other_toothed_parts_of_fcgear_are_no_gears(doc, name, teeth):
    source = fcgear(doc, name, num_teeth=teeth)
    doc.recompute()
    bare(doc, source.Shape, anywhere(teeth))
    assert gears_of(doc) == []


def test_hub_keyway_holes_chamfers_and_missing_teeth_do_not_mislead(doc, tmp_path):
    blank = [V(0, 0, -5), V(30.5, 0, -5), V(32.5, 0, -3), V(32.5, 0, 3), V(30.5, 0, 5), V(0, 0, 5), V(0, 0, -5)]
    shape = plain_gear(30).common(Part.Face(Part.makePolygon(blank)).revolve(V(), V(0, 0, 1), 360))
    cutters = [Part.makeCylinder(2.5, 30, polar(20, number * math.pi / 3) - V(0, 0, 10)) for number in range(6)]
    cutters += [Part.makeCylinder(6, 40, V(0, 0, -10)), Part.makeBox(3, 4, 40, V(5, -2, -10))]
    shape = shape.fuse(Part.makeCylinder(12, 15)).cut([*cutters, Part.makeBox(10, 16, 20, V(26.5, -8, -10))])
    bare(doc, through_step(shape, tmp_path), anywhere(1))
    assert [(g.teeth, g.module, g.face_width, g.profile_shift) for g in gears_of(doc)] == [(30, 2, 10, 0)]


def test_a_compound_gear_is_one_shaft_in_a_train_with_parametric_gears(doc):
    bare(doc, plain_gear(40, 1.5).fuse(plain_gear(15, 2, 12, z=11)), placed(45), "Cluster")
    gear(doc, "Input", 20, placed(z=-5), module=1.5)
    bare(doc, plain_gear(45, 2), placed(105, 0, 12), "Output")
    doc.recompute()
    result = gearload.rate([], document=doc, driver="Input", power="100 W", speed=600)
    speeds = {each.gear.id: abs(each.speed) for each in result.gears}
    assert speeds == pytest.approx({"Input": 600, "Cluster (40 teeth)": 300, "Cluster (15 teeth)": 300, "Output": 100})
    assert {value.origin for value in result.meshes[0].ratings[0].values if value.symbol == "m_n"} <= {
        "measured",
        "model",
    }


def test_coaxial_solids_of_one_import_are_no_shaft(doc):
    shapes = [plain_gear(20), plain_gear(30, z=20), plain_gear(30)]
    shapes[2].translate(V(50, 0, 0))
    bare(doc, Part.makeCompound(shapes))
    doc.recompute()
    assert len(gearload.rate([], document=doc, power="1 W", speed=1).gears) == 2


def test_links_mirrors_and_arrays_of_a_bare_gear(doc):
    source = bare(doc, plain_gear(20, kind="helical", helix_angle=20, hand="right"))
    make(doc, "Part::Mirroring", Source=source, Base=V(20 / math.cos(math.radians(20)), 0, 0), Normal=V(1, 0, 0))
    make(doc, "App::Link", LinkedObject=source, Placement=placed(0, 200))
    result = seen(doc)
    assert sorted(each.gear.hand for each in result.gears) == ["left", "right", "right"]
    assert len(result.meshes) == 1 and not codes(result, "error")


def test_an_odd_size_is_ambiguous_until_a_mate_or_the_user_settles_it(doc):
    wheel = bare(doc, plain_gear(30, 1.93, pressure_angle=23.3), name="Wheel")
    assert "ambiguous" in codes(seen(doc), "warning")
    pinion = gear(doc, "Pinion", 20, placed(48.25, 0, -5), module=1.93, pressure_angle=23.3)
    assert [(g.module, g.pressure_angle) for g in gears_of(doc)] == [pytest.approx((1.93, 23.3))] * 2
    doc.removeObject(pinion.Name)
    before = wheel.Content
    data = gearload.set_gear_data(wheel, pressure_angle=23.3)
    (found,) = gears_of(doc)
    assert (found.module, found.profile_shift, found.origin) == (
        pytest.approx(1.93, rel=1e-3),
        pytest.approx(0, abs=0.01),
        "user",
    )
    assert wheel.Content == before and codes(seen(doc)) == []
    gearload.set_gear_data(data, is_gear=False)
    assert gears_of(doc) == []
    wheel.Shape = plain_gear(31)
    assert "stale_gear" in codes(seen(doc)) and gears_of(doc)[0].teeth == 31


@pytest.mark.parametrize("name", LOOK_ALIKES)
def test_look_alikes_are_no_gears(doc, name, tmp_path):
    bare(doc, through_step(LOOK_ALIKES[name](), tmp_path), anywhere(3))
    assert gears_of(doc) == []


def test_gear_teeth_in_a_hub_that_they_fill_are_a_spline(doc):
    bare(doc, plain_gear(32, kind="internal"))
    bare(doc, plain_gear(32, width=30))
    assert gears_of(doc) == []


def test_a_pitch_cylinder_and_a_mesh_are_declared_by_hand(doc):
    import Mesh

    cylinder = make(doc, "Part::Cylinder", Radius=20, Height=12, Placement=placed(5, 5, 0))
    keyed = plain_gear(30).cut(Part.makeBox(8, 4, 20, V(5, -2, -10)))
    points, triangles = keyed.tessellate(0.05)
    mesh = make(doc, "Mesh::Feature", "Scan", Mesh=Mesh.Mesh([[points[i] for i in each] for each in triangles]))
    mesh.Placement = placed(55, 5, 6)
    make(doc, "App::Part", Group=[cylinder, mesh], Placement=anywhere(2))
    assert [gear.origin for gear in gears_of(doc)] == ["measured"]
    gearload.set_gear_data((cylinder, "Face1"), teeth=20, module=2)
    gearload.set_gear_data(mesh, teeth=30, diametral_pitch=12.7, bore=20)
    assert sorted(gear.bore for gear in gears_of(doc)) == [0, 20]
    (found,) = seen(doc).meshes
    assert (found.centre_distance, found.face_width) == pytest.approx((50, 10), abs=0.05)
    doc.undo()
    assert sorted(gear.origin for gear in gears_of(doc)) == ["measured", "user"]
    with pytest.raises(gearload.GearLoadError, match="Give the hand"):
        gearload.set_gear_data(mesh, teeth=30, module=2, helix_angle=15)


def test_a_scan_reports_can_be_cancelled_and_measures_a_shape_once(doc, monkeypatch):
    calls, measure = [], scanning.measure
    monkeypatch.setattr(scanning, "measure", lambda solid: calls.append(1) or measure(solid))
    shape = plain_gear(23, 1.75, 7.3)
    parts = [make(doc, "Part::Feature", Shape=shape.copy(), Placement=anywhere(seed)) for seed in range(4)]
    with pytest.raises(gearload.GearLoadError, match="cancelled"):
        gearload.inspect(doc, lambda share: share < 0.5)
    parts[0].Placement = placed(1)
    assert len(gears_of(doc)) == 4 and len(calls) == 1


@needs_public_inputs
@pytest.mark.parametrize(
    "path", [each for each in sorted(MODELS.rglob("*.FCStd")) if each.stem != "parts"], ids=lambda each: each.stem
)
def test_a_public_model_reads_the_same_from_step(doc, path, tmp_path):
    def summary(result):
        gears = {each.gear.id: each.gear for each in result.gears}
        sizes = sorted((each.teeth, each.outer_module) for each in gears.values())
        return (
            sizes,
            sorted([gears[name].teeth for name in mesh.gears] for mesh in result.meshes),
            set(codes(result, "error")),
        )

    model = FreeCAD.openDocument(str(path))
    sizes, *rest = summary(gearload.inspect(model))
    shown = [
        each
        for each in model.Objects
        if each.Visibility and hasattr(each, "Placement") and not each.getParentGeoFeatureGroup()
    ]
    Part.makeCompound([shape for shape in map(Part.getShape, shown) if shape.Solids]).exportStep(
        str(tmp_path / "all.step")
    )
    Import.insert(str(tmp_path / "all.step"), doc.Name)
    assert summary(gearload.inspect(doc)) == ([pytest.approx(each, rel=0.005) for each in sizes], *rest)
