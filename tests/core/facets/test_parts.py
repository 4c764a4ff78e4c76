import numpy as np
import pytest
from facet_files import binary_stl, box, spur_gear

from freecad_gearload.core.facets.facets import Facets, from_corners
from freecad_gearload.core.facets.parts import is_inside, split_parts
from freecad_gearload.core.facets.reading import read_parts
from freecad_gearload.core.facets.unit_hints import hint_from_module, hint_from_sizes


def triangle_counts(*pieces):
    return [len(part.triangles) for part in split_parts(from_corners(np.concatenate(pieces)))]


def test_the_parts_of_a_print_bed_are_numbered(tmp_path):
    gear = spur_gear(12, 1, 5)
    (tmp_path / "bed.stl").write_bytes(binary_stl(np.concatenate([gear, box(at=(20, 0, 0)), gear - (15, 0, 0)])))
    found = [(name, len(part.triangles)) for name, part in read_parts(tmp_path / "bed.stl")]
    assert found == [("bed 1", len(gear)), ("bed 2", 12), ("bed 3", len(gear))]


def test_a_cavity_belongs_to_its_part_and_a_part_in_a_bore_does_not():
    assert triangle_counts(box(), box((1, 1, 1), (2, 2, 2))[:, ::-1]) == [24]
    ring, loose = spur_gear(12, 2, 10), box((1, 1, 1), (0, 0, 4))
    assert triangle_counts(ring, loose) == triangle_counts(ring, loose[:, ::-1]) == [len(ring), 12]


def test_holes_and_doubled_triangles_leave_one_part_and_splinters_are_dropped():
    assert triangle_counts(box()[2:], box()[-5:], box(at=(40, 0, 0))[:1]) == [15]


@pytest.mark.parametrize("noise", [1e-6, 1e-4])
def test_corners_that_differ_by_rounding_are_welded(noise):
    corners = box() + np.random.default_rng(1).uniform(-noise, noise, (12, 3, 3))
    assert len(from_corners(corners).vertices) == 8


def test_a_point_is_inside_an_open_surface_too():
    facets = from_corners(box()[1:])
    assert is_inside(facets, (5, 5, 5)) and not is_inside(facets, (15, 5, 5))


def test_a_large_fan_is_one_part():
    """Its hub has the highest number. A careless search needs one round for each triangle."""
    count = 20_000
    rim = np.arange(count - 1)
    triangles = np.column_stack([np.full(count - 1, count), rim, rim + 1])
    assert len(split_parts(Facets(np.zeros((count + 1, 3)), triangles))) == 1


def test_a_tiny_module_suggests_another_unit():
    assert "inches, the module is 1.5 mm" in hint_from_module("Gear", 1.5 / 25.4)
    assert "metres, the module is 2 mm" in hint_from_module("Gear", 0.002)
    assert "by 1000" in hint_from_sizes([0.04, 0.1])
    assert not (hint_from_module("Gear", 0.2) or hint_from_sizes([0.1, 40]) or hint_from_sizes([]))
