"""Several files are one machine. The expected ratios and centre distances are worked out by hand."""

import math

import FreeCAD
import Part
import pytest
from bare import anywhere, plain_gear, sprocket
from documents import close_documents, codes, gear, placed

import freecad_gearload as gearload
from freecad_gearload import GearLoadError

LOAD = {"torque": "1 Nm", "speed": 100, "material": "C45"}


@pytest.fixture
def step(tmp_path):
    def write(name, shape, at=None):
        if at:
            shape.transformShape(at.toMatrix(), True)
        shape.exportStep(str(tmp_path / f"{name}.step"))
        return tmp_path / f"{name}.step"

    return write


@pytest.fixture
def saved(tmp_path):
    """A document with parametric gears. Each is given by its teeth and its properties."""

    def write(name, *gears):
        document = FreeCAD.newDocument()
        for number, (teeth, properties) in enumerate(gears):
            gear(document, name + "x" * number, teeth, **properties)
        document.recompute()
        document.saveAs(str(tmp_path / f"{name}.FCStd"))
        FreeCAD.closeDocument(document.Name)
        return tmp_path / f"{name}.FCStd"

    return write


def distances(document):
    return sorted(round(mesh.centre_distance, 3) for mesh in gearload.inspect(document).meshes)


def message(results, code):
    return next(finding.message for finding in results.findings if finding.code == code)


def slowest(results):
    return min(abs(each.speed) for each in results.gears if each.speed)


def test_parts_in_the_coordinates_of_their_assembly_stay_there(step):
    document = gearload.open_files([step("small", plain_gear(18)), step("large", plain_gear(30), placed(48.3))])
    assert distances(document) == [48.3]
    assert "placed_in_mesh" not in codes(gearload.inspect(document))


def test_loose_gears_are_placed_from_any_pose_and_a_loose_shaft_is_left_out(step):
    shaft = step("shaft", Part.makeCylinder(4, 80, FreeCAD.Vector(0, 0, -40)))
    document = gearload.open_files([step("small", plain_gear(18)), step("large", plain_gear(30), anywhere(3)), shaft])
    assert distances(document) == [48.0]
    results = gearload.rate(document=document, **LOAD)
    assert slowest(results) == pytest.approx(60)
    assert "small with large" in message(results, "placed_in_mesh")
    assert "shaft.step" in message(results, "not_paired")
    assert not any(each.design for each in results.shafts)


def test_sprockets_are_not_paired(step):
    assert not gearload.inspect(gearload.open_files([step("a", sprocket(12)), step("b", sprocket(15))])).gears


def test_a_document_keeps_its_links_to_other_files(saved, tmp_path):
    document = FreeCAD.newDocument()
    document.saveAs(str(tmp_path / "linking.FCStd"))
    document.addObject("App::Link", "Link").LinkedObject = FreeCAD.openDocument(str(saved("A", (18, {})))).A
    document.save()
    close_documents()
    assert distances(gearload.open_files([tmp_path / "linking.FCStd", saved("B", (20, {}))])) == [38.0]


def test_two_equal_gears_at_the_origin_are_a_pair(saved):
    assert distances(gearload.open_files([saved("A", (18, {})), saved("B", (18, {}))])) == [36.0]


def test_a_pinion_is_set_on_its_rack(saved):
    document = gearload.open_files([saved("Rack", (12, {"kind": "rack"})), saved("Pinion", (18, {}))])
    assert distances(document) == [18.0]


def test_herringbones_are_turned_over_until_their_chevrons_agree(saved):
    first = saved("A", (18, {"helix_angle": 25.0, "double_helix": True}))
    second = saved("B", (19, {"helix_angle": 25.0, "double_helix": True}))
    results = gearload.inspect(gearload.open_files([first, second]))
    assert len(results.meshes) == 1 and not codes(results, "error")


def test_a_compound_gear_makes_two_stages_that_do_not_collide(saved):
    compound = saved("Compound", (36, {}), (18, {"at": placed(z=10)}))
    document = gearload.open_files([saved("Out", (45, {"height": 14.0})), compound, saved("In", (20, {}))])
    assert distances(document) == [56.0, 63.0]
    results = gearload.rate(document=document, driver="In", **LOAD)
    assert slowest(results) == pytest.approx(100 * 20 / 36 * 18 / 45)
    assert "collision" not in codes(results)
    assert distances(gearload.open_files([compound, compound.with_name("Out.FCStd")])) == [63.0]


def test_a_choice_is_listed_and_left_to_the_user(saved):
    files = [saved(name, (teeth, {})) for name, teeth in (("A", 18), ("B", 20), ("C", 24))]
    with pytest.raises(GearLoadError, match='"A" with "B"; "A" with "C"; "B" with "C".*`pairs`'):
        gearload.rate(document=gearload.open_files(files), **LOAD)
    assert distances(gearload.open_files(files, pairs=[("A", "C"), ("C", "B.FCStd")])) == [42.0, 44.0]
    assert "B" in message(gearload.inspect(gearload.open_files(files, pairs=[("A", "C")])), "not_paired")


@pytest.mark.parametrize("orbit", [0, 42])
def test_one_planet_stands_for_several(saved, orbit):
    files = [saved("S", (24, {})), saved("P", (18, {"at": placed(orbit)})), saved("R", (60, {"kind": "internal"}))]
    results = gearload.inspect(gearload.open_files(files))
    assert len(results.meshes) == 6 and ("placed_in_mesh" in codes(results)) == (orbit == 0)
    assert "2, 3, 4 or 6" in message(results, "planet_count")  # These divide 24 + 60, and 7 planets would collide.
    document = gearload.open_files(files, planets=5)
    assert distances(document) == [42.0] * 10
    assert "planet_spacing" not in codes(gearload.inspect(document))
    assert 2 * 42 * math.sin(math.pi / 7) < 40
    with pytest.raises(GearLoadError, match="most that fit are 6"):
        gearload.open_files(files, planets=7)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"planets": 3}, "no sun, planet and ring"),
        ({"planets": 0}, "whole number"),
        ({"pairs": ["A", "B"]}, "names of two gears"),
        ({"pairs": [("A", "B")]}, "modules differ"),
        ({"pairs": [("A", "Z")]}, "Unknown gear"),
    ],
)
def test_bad_input_leaves_no_document_open(saved, arguments, cause):
    files = [saved("A", (18, {})), saved("B", (18, {"module": 3.0}))]
    before = set(FreeCAD.listDocuments())
    with pytest.raises(GearLoadError, match=cause):
        gearload.open_files(files, **arguments)
    assert set(FreeCAD.listDocuments()) == before
