"""Shows one rating in the 3D view: its parts in the colour of their load, and the rest of the model faded."""

from __future__ import annotations

from typing import Any, Callable, Hashable, Iterator, NamedTuple

import FreeCAD
import numpy as np
from pivy import coin

from ...cad.document import changes
from ...cad.picking.parts import parts_in
from ...cad.picking.surfaces import Surfaces, bodies_of
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import MachinePart
from ...core.basics.vectors import Vec
from ...core.records.results import AnyResults
from . import arrow_nodes
from .camera import Camera, views_of
from .fading import Fading
from .load_colours import BANDS, NOT_RATED, Band, band_of, colour_of, colouring_checks
from .skin import Skin
from .stand_ins import Sleeve, stand_ins

_MOST_POINTS_OF_A_SKIN = 500  # So many are enough to frame it.
_STEP_BACK = 0.1  # In mm. A ray starts in front of the clicked face, so that it meets the copy of that face.


class _Source(NamedTuple):
    key: Hashable
    surfaces: Callable[[], Surfaces]  # It also keeps the shape alive, whose address is a part of the key.


class Stage:
    """It draws copies of the parts, which cannot be picked. A click reaches the faded original in the same place."""

    def __init__(self, document: Any) -> None:
        self.document_name = document.Name
        self.bands: list[Band] = []  # The bands that are drawn, with the worst first.
        self.skins: list[Skin] = []
        self.seen_through: MachinePart | None = None
        self.points = np.empty((0, 3))  # Some points of each part.
        self._kept: dict[Hashable, tuple[_Source, list[Skin]]] = {}
        self._built_for: Hashable = None
        self._fading = Fading()
        self._parts = coin.SoSeparator()
        self._root = arrow_nodes.outside_the_model(self._parts)
        self._holder = arrow_nodes.group(self._root)  # Coin would delete the root when it leaves the scene.

    @property
    def document(self) -> Any:
        return FreeCAD.listDocuments().get(self.document_name)

    def show(self, analysis: AnyResults | None, focus: MachinePart | None = None) -> None:
        """While the geometry and the list of parts stay the same, this only changes colours."""
        if analysis is None:
            self.hide()
            return
        sleeves = tuple(stand_ins(analysis))
        wanted = (changes.generation(), parts_in(analysis), sleeves)
        is_new = wanted != self._built_for
        if is_new:
            self._build(list(self._sources(analysis, sleeves)))
            self._built_for = wanted
        checks = colouring_checks(analysis)
        for skin in self.skins:
            skin.paint(colour_of(checks[skin.part]) if skin.part in checks else NOT_RATED)
        drawn = {band_of(checks[skin.part]) for skin in self.skins if skin.part in checks}
        self.bands = [band for band in BANDS if band in drawn]
        seen_through = focus or next(iter(checks), None)
        if is_new or seen_through != self.seen_through:
            self._arrange(seen_through)

    def colours(self) -> dict[MachinePart, str]:
        return {skin.part: skin.colour for skin in self.skins}

    def part_behind(self, point: Vec, camera: Camera) -> MachinePart | None:
        """The coloured part that the user sees at a point, even if a faded part lies in front of it."""
        direction = point - camera.position if camera.is_perspective else camera.up.cross(camera.right)
        start = point - direction.unit() * _STEP_BACK
        ray = coin.SoRayPickAction(coin.SbViewportRegion())
        ray.setRay(coin.SbVec3f(*start), coin.SbVec3f(*direction.unit()))
        hits = []
        for skin in self.skins:
            ray.apply(skin.solid)
            if hit := ray.getPickedPoint():
                distance = (Vec(*hit.getPoint().getValue()) - start).length
                hits.append((distance, skin.part))
        return min(hits, key=lambda hit: hit[0])[1] if hits else None

    def hide(self) -> None:
        self.skins, self.bands, self._built_for = [], [], None
        self._fading.lift()
        self._parts.removeAllChildren()
        for scene in self._scenes():
            if scene.findChild(self._root) >= 0:
                scene.removeChild(self._root)

    def _scenes(self) -> list[Any]:
        return [view.getSceneGraph() for view in views_of(self.document)] if self.document else []

    def _sources(self, analysis: AnyResults, sleeves: tuple[tuple[MachinePart, Sleeve], ...]) -> Iterator[_Source]:
        try:
            bodies = bodies_of(self.document, analysis)
        except GearLoadError:  # The panel says what is wrong with the model.
            return
        modelled = {part for body in bodies for part in body.parts}
        yield from (_Source(body.key, body.surfaces) for body in bodies if not body.is_hidden)
        for part, sleeve in sleeves:
            if part not in modelled:
                yield _source_of_sleeve(part, sleeve)

    def _build(self, sources: list[_Source]) -> None:
        self._kept = {
            source.key: self._kept.get(source.key) or (source, [Skin(*surface) for surface in source.surfaces()])
            for source in sources
        }
        self.skins = [skin for _, skins in self._kept.values() for skin in skins]
        samples = [skin.points[:: len(skin.points) // _MOST_POINTS_OF_A_SKIN + 1] for skin in self.skins]
        self.points = np.concatenate([np.empty((0, 3)), *samples])
        if self.skins:
            self._fading.fade(self.document)
        else:
            self._fading.lift()
        for scene in self._scenes():
            if scene.findChild(self._root) < 0:
                scene.addChild(self._root)

    def _arrange(self, seen_through: MachinePart | None) -> None:
        """This part is drawn last: first where the others hide it, and then where it is in the open."""
        self.seen_through = seen_through
        last = [skin for skin in self.skins if skin.part == seen_through]
        others = [skin.solid for skin in self.skins if skin.part != seen_through]
        self._parts.removeAllChildren()
        for node in (*others, *(skin.through_others for skin in last), *(skin.solid for skin in last)):
            self._parts.addChild(node)


def _source_of_sleeve(part: MachinePart, sleeve: Sleeve) -> _Source:
    return _Source((part, sleeve), lambda: [(part, sleeve.facets())])
