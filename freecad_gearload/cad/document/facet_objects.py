"""FreeCAD's mesh objects. The code calls them facet objects, because a mesh is a pair of gears here."""

from __future__ import annotations

import collections
from typing import Any

import FreeCAD
import numpy as np

from ...core.basics.errors import GearLoadError
from ...core.basics.text import say, sentences
from ...core.facets.facets import Facets, welded
from ...core.facets.limits import check_coordinates, check_triangle_count
from ...core.facets.parts import split_parts
from ...core.facets.reading import read_parts
from .frames import point_array

_MOST_CACHED_TRIANGLES = 6_000_000
_parts_by_fingerprint: collections.OrderedDict[tuple[Any, ...], list[Facets]] = collections.OrderedDict()


def has_facets(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("Mesh::Feature"))


def fingerprint_of(obj: Any) -> tuple[Any, ...]:
    """It changes with the triangles, but not with the placement. It is much quicker to read than they are."""
    mesh = _unplaced(obj)
    if not mesh.CountFacets:
        return ()
    box = mesh.BoundBox
    corners = (box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax)
    return (mesh.CountFacets, mesh.CountPoints, mesh.Area, mesh.Volume, *mesh.CenterOfGravity, *corners)


def faceted_parts(obj: Any) -> list[Facets]:
    """The separate parts of a facet object, in its local frame."""
    key = fingerprint_of(obj)
    if not key:
        return []
    if key not in _parts_by_fingerprint:
        _remember(key, _read_parts(obj))
    return _parts_by_fingerprint[key]


def add_facet_objects(document: Any, path: str, stl_unit: str | None = None) -> list[Any]:
    """Adds one object for each part of an STL or 3MF file, where the file has it."""
    import Mesh

    objects = []
    for name, part in read_parts(path, stl_unit):
        mesh = Mesh.Mesh()
        points = [FreeCAD.Vector(*point) for point in part.vertices.tolist()]
        # With its check, FreeCAD would drop each triangle that is the third on an edge.
        mesh.addFacets((points, list(map(tuple, part.triangles.tolist()))), False)
        obj = document.addObject("Mesh::Feature", "Facets")
        obj.Label, obj.Mesh = name, mesh
        _remember(fingerprint_of(obj), [part])
        objects.append(obj)
    return objects


def _unplaced(obj: Any) -> Any:
    mesh = obj.Mesh.copy()
    mesh.Placement = FreeCAD.Placement()
    return mesh


def _read_parts(obj: Any) -> list[Facets]:
    try:
        check_triangle_count(obj.Mesh.CountFacets)
        points, triangles = _unplaced(obj).Topology
        vertices = point_array(points)
        check_coordinates(vertices)
        return split_parts(welded(vertices, np.array(triangles)))
    except GearLoadError as error:
        raise GearLoadError(sentences([say("{label} is left out.", label=obj.Label), error.text])) from None


def _remember(key: tuple[Any, ...], parts: list[Facets]) -> None:
    _parts_by_fingerprint[key] = parts
    _parts_by_fingerprint.move_to_end(key)
    while len(_parts_by_fingerprint) > 1 and sum(count for count, *_ in _parts_by_fingerprint) > _MOST_CACHED_TRIANGLES:
        _parts_by_fingerprint.popitem(last=False)
