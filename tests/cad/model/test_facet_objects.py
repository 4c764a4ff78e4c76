"""Mesh objects in a document. Each expected value is what the triangles were drawn with."""

import Mesh
import numpy as np
import pytest
from bare import anywhere, bare, plain_gear
from documents import codes, gears_of, make, placed, reopened, seen
from facet_files import bevel_gear, binary_stl, box, spur_gear

import freecad_gearload as gearload
from freecad_gearload.cad.document.facet_objects import add_facet_objects
from freecad_gearload.cad.model import scanning
from freecad_gearload.cad.model.model import model_of
from freecad_gearload.cad.picking.gears import gears_in, path_to

PINION, WHEEL = spur_gear(18, 2, 10), spur_gear(30, 2, 10)


def mesh_of(triangles):
    return Mesh.Mesh(triangles.reshape(-1, 3).tolist())


def faceted(doc, triangles, at=None, name="Mesh"):
    return make(doc, "Mesh::Feature", name, Mesh=mesh_of(triangles), Placement=at or placed())


def test_mesh_objects_in_containers_and_behind_links_are_rated(doc, tmp_path):
    pinion, wheel = faceted(doc, PINION, name="Motor_pinion"), faceted(doc, WHEEL, placed(0, 500))
    wheel.Visibility = False
    link = make(doc, "App::Link", "Drum", LinkedObject=wheel, Placement=placed(48))
    part = make(doc, "App::Part", Group=[pinion, link], Placement=anywhere(1))
    (found,) = seen(doc).meshes
    assert (found.centre_distance, found.face_width) == pytest.approx((48, 10), abs=0.02)
    (picked,) = gears_in(model_of(doc), part, "Drum.")
    assert (picked.gear.teeth, picked.gear.name, path_to(picked.occurrence)) == (30, "Drum", (part, "Drum."))
    name = gearload.add_analysis(torque="5 Nm", speed=100, document=doc).Name
    assert gearload.results(reopened(doc, tmp_path / "a.FCStd").getObject(name)).transmission.ratio == pytest.approx(
        30 / 18
    )


def test_triangles_without_a_material_are_rated_as_printed(doc):
    faceted(doc, PINION), faceted(doc, WHEEL, placed(48))
    unnamed, named = (
        gearload.results(gearload.add_analysis(torque="10 Nm", speed=100, document=doc, **material))
        for material in ({}, {"material": "carbon steel"})
    )
    assert named.verdict.strength.check.holds and not unnamed.verdict.strength.check.holds
    assert sum("is taken to be PLA" in text for text in unnamed.distinct_assumptions) == 1
    assert not any("PLA" in text for text in named.distinct_assumptions)


def test_triangles_are_measured_again_only_if_they_change(doc, monkeypatch):
    calls, measure = [], scanning.measure_facets
    monkeypatch.setattr(scanning, "measure_facets", lambda part: calls.append(1) or measure(part))
    obj = faceted(doc, spur_gear(13, 1, 4))
    gears_of(doc)
    obj.Placement = placed(7)
    assert gears_of(doc)[0].centre.x == pytest.approx(7, abs=0.01) and len(calls) == 1
    obj.Mesh = mesh_of(spur_gear(14, 1, 4))
    assert gears_of(doc)[0].teeth == 14


def test_one_object_may_hold_several_parts_or_nothing(doc):
    faceted(doc, np.concatenate([PINION, WHEEL + (48, 0, 0), box(at=(0, 60, 0))]))
    make(doc, "Mesh::Feature", "Empty")
    assert len(seen(doc).meshes) == 1


def test_a_file_gives_an_object_for_each_part(doc, tmp_path):
    (tmp_path / "bed.stl").write_bytes(binary_stl(np.concatenate([PINION, WHEEL + (70, 0, 0)])))
    objects = add_facet_objects(doc, str(tmp_path / "bed.stl"))
    assert [(obj.Label, obj.Mesh.CountFacets) for obj in objects] == [("bed 1", len(PINION)), ("bed 2", len(WHEEL))]


def test_a_solid_counts_and_not_its_export(doc):
    faceted(doc, PINION)
    solid = bare(doc, plain_gear(18, z=5))
    assert [each.occurrence.source for each in model_of(doc).shown] == [solid]


def test_gears_whose_faces_touch_turn_together(doc):
    for triangles, at in (
        (PINION, placed()),
        (WHEEL, placed(48)),
        (PINION, placed(48, 0, 10)),
        (WHEEL, placed(96, 0, 10)),
    ):
        faceted(doc, triangles, at)
    rating = gearload.rate(torque="1 Nm", speed=100, driver="Mesh", document=doc)
    assert rating.transmission.ratio == pytest.approx((30 / 18) ** 2)


@pytest.mark.parametrize("mm, advice", [(25.4, "inches, the module is 2 mm"), (1000, "metres, the module is 2 mm")])
def test_another_unit_is_suggested(doc, mm, advice):
    faceted(doc, PINION / mm)
    (hint,) = [finding for finding in model_of(doc).findings if finding.code == "doubtful_unit"]
    assert advice in hint.message


def test_the_verdict_doubts_the_unit_until_it_is_stated(doc, tmp_path):
    files = [tmp_path / "pinion.stl", tmp_path / "wheel.stl"]
    for file, triangles in zip(files, (PINION, WHEEL + (48, 0, 0))):
        file.write_bytes(binary_stl(triangles / 25.4))
    for unit, module in ((None, 2 / 25.4), ("mm", 2 / 25.4), ("inch", 2)):
        document = gearload.open_files(files, stl_unit=unit)
        rating = gearload.rate(torque="1 Nm", speed=100, material="POM", document=document)
        assert rating.gears[0].gear.module == pytest.approx(module, rel=0.005)
        assert rating.verdict.headline.startswith("Check the unit first") == (unit is None)
        assert ("doubtful_unit" in codes(rating)) == (unit is None)
    with pytest.raises(gearload.GearLoadError, match="mm, cm, inch or m, and not 'feet'"):
        gearload.open_files(files, stl_unit="feet")


def test_apply_says_that_it_cannot_change_triangles(doc):
    gears = [faceted(doc, PINION), faceted(doc, WHEEL, placed(48))]
    assert "doubtful_unit" not in codes(seen(doc))
    job = {"pinion": {"teeth": 20, "module": 2, "face_width": 12}, "wheel": {"teeth": 33}}
    with pytest.raises(gearload.GearLoadError, match="made of triangles, so Apply cannot change it"):
        gearload.apply_size({**job, "load": {"torque": "1 Nm", "speed": 100}}, gears)


def test_bevel_gears_mesh_once_their_teeth_are_declared(doc):
    """The pitch cones of 15 and 30 teeth have their apexes at the origin. The pinion's back points down."""
    pinion = faceted(doc, bevel_gear(15, 2, 10, 26.565) * (-1, 1, -1), placed(z=-25.528))
    wheel = faceted(doc, bevel_gear(30, 2, 10, 63.435), placed(12.764, axis=(0, 1, 0), angle=90))
    assert "not_measured" in codes(seen(doc))
    gearload.set_gear_data(pinion, kind="bevel", teeth=15, module=2, pitch_angle=26.565)
    gearload.set_gear_data(wheel, kind="bevel", teeth=30, module=2, pitch_angle=63.435)
    (found,) = seen(doc).meshes
    assert found.face_width == pytest.approx(10, abs=0.1)
