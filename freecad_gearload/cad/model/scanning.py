"""Searches the solids of objects for gear teeth. The results are cached, so each shape is measured only once."""

from __future__ import annotations

import collections
import contextlib
from typing import Any, Iterator, NamedTuple, Sequence

import FreeCAD
import numpy as np
import Part

from ...core.basics.errors import GearLoadError
from ...core.basics.progress import Progress, report
from ...core.measuring.faceted.scan import measure_facets
from ...core.measuring.kinds.detection import SolidScan, measure
from ..document.facet_objects import faceted_parts, fingerprint_of, has_facets
from ..document.frames import corners_of, placement_of, solids_of
from .sampling import sampled

_FEWEST_FACES = 3  # A gear whose outline is one curve has as few faces as this.
_MOST_CACHED_SOLIDS = 5000


class ScannedSolid(NamedTuple):
    """One solid of an object's shape, or one part of a mesh object."""

    matrix: Any  # From the solid's frame into the object's local frame.
    findings: SolidScan
    refusal: str = ""  # Why the object was not read at all.


class _ScannedObject(NamedTuple):
    shape: Any
    solids: list[ScannedSolid]


_scans_by_object: dict[str, _ScannedObject] = {}
_findings_by_geometry: collections.OrderedDict[int, SolidScan] = collections.OrderedDict()
_scans_by_facets: collections.OrderedDict[tuple[Any, ...], list[ScannedSolid]] = collections.OrderedDict()
_progress_stack: list[Progress] = []


@contextlib.contextmanager
def reporting(progress: Progress) -> Iterator[None]:
    """Any scan that runs inside this context reports to `progress`."""
    _progress_stack.append(progress)
    try:
        yield
    finally:
        _progress_stack.pop()


def scan_objects(objects: Sequence[Any]) -> dict[str, list[ScannedSolid]]:
    """The solids of each object, by the object's full name. If a scan is cancelled, the next scan continues it."""
    progress = _progress_stack[-1] if _progress_stack else None
    _forget_closed_documents()
    solids_by_name = {}
    # A progress bar lets the window redraw, and that may start a second scan. The second scan must not report.
    with reporting(None):
        for object_index, obj in enumerate(objects):
            if has_facets(obj):
                solids_by_name[obj.FullName] = _scan_facets(obj, progress, object_index, len(objects))
                continue
            shape = obj.Shape
            scan = _scans_by_object.get(obj.FullName)
            if scan is None or not _is_same_geometry(shape, scan.shape):
                scan = _ScannedObject(shape, [])
                solids = solids_of(shape)
                for solid_index, solid in enumerate(solids):
                    report(progress, (object_index + solid_index / len(solids)) / len(objects))
                    solid_to_object = placement_of(obj).inverse() * solid.Matrix
                    scan.solids.append(ScannedSolid(solid_to_object, _measure_solid(solid)))
                _scans_by_object[obj.FullName] = scan
            solids_by_name[obj.FullName] = scan.solids
    return solids_by_name


def _scan_facets(obj: Any, progress: Progress, object_index: int, object_count: int) -> list[ScannedSolid]:
    key = fingerprint_of(obj)
    if key not in _scans_by_facets:
        try:
            parts = faceted_parts(obj)
        except GearLoadError as error:
            return [ScannedSolid(FreeCAD.Matrix(), SolidScan([], []), error.text)]
        scans = []
        for part_index, part in enumerate(parts):
            report(progress, (object_index + part_index / len(parts)) / object_count)
            scans.append(ScannedSolid(FreeCAD.Matrix(), measure_facets(part)))
        _scans_by_facets[key] = scans
        if len(_scans_by_facets) > _MOST_CACHED_SOLIDS:
            _scans_by_facets.popitem(last=False)
    return _scans_by_facets[key]


def scan_shape(obj: Any, shape: Any) -> ScannedSolid:
    """Searches a shape as one solid. It is given in the frame of the object's own shape."""
    return ScannedSolid(placement_of(obj).inverse() * shape.Matrix, _measure_solid(shape.copy()))


def _forget_closed_documents() -> None:
    open_documents = FreeCAD.listDocuments()
    for full_name in list(_scans_by_object):
        document_name = full_name.split("#")[0]
        if document_name not in open_documents:
            del _scans_by_object[full_name]


def _is_same_geometry(first: Any, second: Any) -> bool:
    """Whether two shapes differ at most in their placement."""
    return not first.isNull() and not second.isNull() and first.isPartner(second)


def _measure_solid(solid: Any) -> SolidScan:
    if solid.countElement("Face") < _FEWEST_FACES:
        return SolidScan([], [])
    solid.Placement = FreeCAD.Placement()  # `solid` is a temporary copy, so the user's shape does not move.
    key = _geometry_hash(solid)
    if key not in _findings_by_geometry:
        try:
            samples = sampled(solid)
            findings = measure(samples) if samples else SolidScan([], [])
        except (Part.OCCError, np.linalg.LinAlgError, ValueError, ArithmeticError, IndexError):
            findings = SolidScan([], [], is_broken=True)  # One broken solid must not stop the scan of the others.
        _findings_by_geometry[key] = findings
        if len(_findings_by_geometry) > _MOST_CACHED_SOLIDS:
            _findings_by_geometry.popitem(last=False)
    return _findings_by_geometry[key]


def _geometry_hash(solid: Any) -> int:
    corners = corners_of(solid).round(7) + 0.0  # Adding zero turns -0.0, which has different bytes, into 0.0.
    return hash((corners.tobytes(), solid.countElement("Face"), solid.countElement("Edge")))
