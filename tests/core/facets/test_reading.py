"""Each expected value is a size of the box that was written into the file."""

import random

import numpy as np
import pytest
from facet_files import STL_VARIANTS, binary_stl, box, mesh_object, model_xml, text_stl, write_3mf

from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.core.facets import limits, stl, three_mf
from freecad_gearload.core.facets.reading import read_facets, read_parts

BOX = mesh_object(1, box())


def written(folder, content, name="part.stl"):
    (folder / name).write_bytes(content)
    return folder / name


def extent(facets):
    return [*facets.vertices.min(axis=0), *facets.vertices.max(axis=0)]


def volume(facets):
    return np.linalg.det(facets.corners).sum() / 6


def assembly(number, *components):
    inner = "".join(f"<component {component}/>" for component in components)
    return f'<object id="{number}"><components>{inner}</components></object>'


@pytest.mark.parametrize("variant", STL_VARIANTS)
def test_every_variant_of_stl_gives_the_same_box(tmp_path, variant):
    ((name, facets),) = read_facets(written(tmp_path, STL_VARIANTS[variant](box(at=(-1.5, 0, 0))), "Box.STL"))
    assert (name, len(facets.vertices), len(facets.triangles)) == ("Box", 8, 12)
    assert extent(facets) == [-1.5, 0, 0, 8.5, 20, 30]
    assert volume(facets) == pytest.approx(6000)


def test_text_is_read_across_its_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(stl, "_BLOCK_BYTES", 333)
    assert volume(read_facets(written(tmp_path, text_stl(box())))[0][1]) == pytest.approx(6000)


@pytest.mark.parametrize(
    "content, cause",
    [
        (b"", "is empty"),
        (b"\0" * 20, "too short"),
        (binary_stl(box())[:-70], "announces 12 triangles, and holds 10"),
        (binary_stl(box(), count=4_000_000_000), "cut off"),
        (binary_stl(box()[:0]), "no triangles"),
        (binary_stl(box() * 0), "no triangles"),
        (binary_stl(box() * np.nan), "not numbers"),
        (binary_stl(box() * 1e30), "far too large"),
        (text_stl(box()[:0]), "no triangles"),
        (text_stl(box())[:900], "cut off"),
        (text_stl(box()).replace(b"vertex", b"", 1), "three corners"),
        (text_stl(box()).replace(b"e+01", b"x", 1), "three numbers"),
        (b"<html>Not found</html>", "not that of an STL"),
        (b"version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_stl_file_is_named_with_the_cause(tmp_path, content, cause):
    with pytest.raises(GearLoadError, match=f"part.stl.*{cause}"):
        read_facets(written(tmp_path, content))


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    for path in (tmp_path / "missing.stl", tmp_path):
        with pytest.raises(GearLoadError, match="Cannot read"):
            read_facets(path)


def test_too_many_triangles_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MOST_TRIANGLES", 20)
    monkeypatch.setattr(stl, "MOST_TRIANGLES", 20)
    two = np.concatenate([box(), box(at=(50, 0, 0))])
    for path in (
        written(tmp_path, binary_stl(two)),
        written(tmp_path, text_stl(two), "text.stl"),
        write_3mf(tmp_path / "large.3mf", model_xml(mesh_object(1, two))),
        write_3mf(tmp_path / "repeated.3mf", model_xml(BOX, '<item objectid="1"/>' * 2)),
    ):
        with pytest.raises(GearLoadError, match="triangles, which is the limit"):
            read_facets(path)


def test_a_3mf_that_unpacks_to_too_much_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(three_mf, "MOST_UNPACKED_BYTES", 100_000)
    with pytest.raises(GearLoadError, match="unpacks to more than"):
        read_facets(write_3mf(tmp_path / "part.3mf", model_xml(BOX + " " * 100_000)))


@pytest.mark.parametrize("unit, mm", [("micron", 0.001), ("centimeter", 10), ("inch", 25.4), ("meter", 1000)])
def test_the_unit_of_a_3mf_scales_its_parts_and_their_places(tmp_path, unit, mm):
    model = model_xml(BOX, '<item objectid="1" transform="1 0 0 0 1 0 0 0 1 5 0 0"/>', unit)
    ((name, facets),) = read_facets(write_3mf(tmp_path / "Plate.3mf", model))
    assert (name, extent(facets)) == ("Plate", pytest.approx(np.array([5, 0, 0, 15, 20, 30]) * mm))


def test_components_are_placed_from_the_inside_out_and_a_mirror_keeps_the_outside(tmp_path):
    objects = mesh_object(1, box(), 'name="Sun"') + mesh_object(3, box(), 'type="support"')
    objects += assembly(2, 'objectid="1" transform="-1 0 0 0 1 0 0 0 1 50 0 0"', 'objectid="3"')
    quarter_turn = '<item objectid="2" transform="0 1 0 -1 0 0 0 0 1 0 0 7"/>'
    ((name, facets),) = read_facets(write_3mf(tmp_path / "part.3mf", model_xml(objects, quarter_turn)))
    assert (name, extent(facets), volume(facets)) == ("Sun", [-20, 40, 7, 0, 50, 37], pytest.approx(6000))


def test_a_project_with_its_objects_in_other_models_has_its_names_and_no_modifiers(tmp_path):
    components = [f'p:path="/3D/Objects/object_1.model" objectid="{number}"' for number in (1, 2)]
    others = {
        "3D/Objects/object_1.model": model_xml(BOX + mesh_object(2, box((1, 1, 1))), ""),
        "Metadata/model_settings.config": '<config><object id="3"><metadata key="name" value="Pinion.stl"/>'
        '<part id="1" subtype="normal_part"/><part id="2" subtype="modifier_part"/></object></config>',
    }
    path = write_3mf(tmp_path / "part.3mf", model_xml(assembly(3, *components), '<item objectid="3"/>'), others)
    assert [(name, volume(facets)) for name, facets in read_facets(path)] == [("Pinion", pytest.approx(6000))]


def test_a_project_with_volumes_in_one_object_has_no_modifiers(tmp_path):
    settings = (
        '<config><object id="1"><metadata key="name" value="Wheel"/><volume firstid="0" lastid="11"/>'
        '<volume firstid="12" lastid="23"><metadata key="volume_type" value="SupportBlocker"/></volume>'
        "</object></config>"
    )
    model = model_xml(mesh_object(1, np.concatenate([box(), box(at=(5, 5, 5))])))
    path = write_3mf(tmp_path / "part.3mf", model, {"Metadata/Slic3r_PE_model.config": settings})
    assert [(name, extent(facets)) for name, facets in read_facets(path)] == [("Wheel", [0, 0, 0, 10, 20, 30])]


def test_the_relationships_name_the_model(tmp_path):
    relationships = '<Relationships><Relationship Target="/My%20part.model" Type="http://a/3dmodel"/></Relationships>'
    path = write_3mf(tmp_path / "part.3mf", "", {"_rels/.rels": relationships, "My part.model": model_xml(BOX)})
    assert len(read_facets(path)) == 1


DOUBLING = "".join(assembly(number, *[f'objectid="{number - 1}"'] * 2) for number in range(2, 41))


@pytest.mark.parametrize(
    "model, cause",
    [
        (model_xml(BOX)[:-300], "incomplete"),
        (model_xml(""), "does not hold"),
        (model_xml("", ""), "no triangles"),
        (model_xml(BOX, unit="yard"), "unit 'yard'"),
        (model_xml(BOX.replace('v1="0"', 'v1="8"')), "vertex that does not exist"),
        (model_xml(BOX.replace('x="0.0"', 'x="nan"')), "not numbers"),
        (model_xml(BOX, '<item objectid="1" transform="1 0"/>'), "wrong value"),
        (model_xml(BOX, '<item objectid="1" p:path="/other.model"/>'), "other.model is missing"),
        (model_xml(assembly(1, 'objectid="1"')), "component of itself"),
        (model_xml(BOX + DOUBLING, '<item objectid="40"/>'), "parts, which is the limit"),
        ('<!DOCTYPE model [<!ENTITY a "a">]><model/>', "document type"),
    ],
    ids=lambda value: "" if "<" in value else value,
)
def test_a_bad_3mf_file_is_named_with_the_cause(tmp_path, model, cause):
    with pytest.raises(GearLoadError, match=f"part.3mf.*{cause}"):
        read_facets(write_3mf(tmp_path / "part.3mf", model))


def test_a_damaged_file_is_read_or_refused_in_words(tmp_path):
    draw, refusals = random.Random(1), 0
    packed = write_3mf(tmp_path / "part.3mf", model_xml(BOX)).read_bytes()
    for name, content in [("a.stl", binary_stl(box())), ("a.stl", text_stl(box())), ("a.3mf", packed)] * 40:
        damaged = bytearray(content)
        for _ in range(3):
            damaged[draw.randrange(len(damaged))] = draw.randrange(256)
        try:
            assert all(np.isfinite(part.vertices).all() for _, part in read_parts(written(tmp_path, damaged, name)))
        except GearLoadError:
            refusals += 1
    assert refusals > 40


def test_a_binary_file_that_announces_too_few_triangles_loses_none(tmp_path):
    assert volume(read_facets(written(tmp_path, binary_stl(box(), count=5)))[0][1]) == pytest.approx(6000)
