"""Fades a model in the 3D view. No property changes, so there is nothing to save or to undo."""

from __future__ import annotations

from typing import Any

from pivy import coin

from ...cad.document.properties import ObjectKind, is_ours

_GREY = (0.55, 0.57, 0.6)
_TRANSPARENCY = 0.9
_DEPTH_OFFSET = 3.0  # A faded face lies behind the coloured copy of it, whose offset is 1.


class Fading:
    def __init__(self) -> None:
        self._style = coin.SoGroup()
        self._roots: dict[str, Any] = {}

    def fade(self, document: Any) -> None:
        """A second call also fades the objects that have been added since the first."""
        if not self._style.getNumChildren():
            for node in _overrides():
                self._style.addChild(node)
        for obj in document.Objects:
            is_outermost = obj.ViewObject and obj.getParentGeoFeatureGroup() is None
            if is_outermost and not is_ours(obj, ObjectKind.ANALYSIS):
                root = obj.ViewObject.RootNode
                if root.findChild(self._style) < 0:
                    root.insertChild(self._style, 0)
                    self._roots[obj.Name] = _held(root)

    def lift(self) -> None:
        # A link copies the nodes of its original. The group is emptied, so that these copies do nothing either.
        self._style.removeAllChildren()
        for holder in self._roots.values():
            root = holder.getChild(0)
            if root.findChild(self._style) >= 0:
                root.removeChild(self._style)
        self._roots.clear()


def _held(node: Any) -> Any:
    """A group that keeps the node alive, even if its object is deleted."""
    holder = coin.SoGroup()
    holder.addChild(node)
    return holder


def _overrides() -> list[Any]:
    material = coin.SoMaterial()
    material.diffuseColor.setValue(*_GREY)
    material.transparency.setValue(_TRANSPARENCY)
    material.emissiveColor.setIgnored(True)  # FreeCAD shows the selection with it.
    offset = coin.SoPolygonOffset()
    offset.factor.setValue(_DEPTH_OFFSET)
    offset.units.setValue(_DEPTH_OFFSET)
    thin_lines = coin.SoDrawStyle()
    thin_lines.style.setIgnored(True)
    thin_lines.linePattern.setIgnored(True)
    thin_lines.lineWidth.setValue(1.0)
    thin_lines.pointSize.setValue(1.0)
    nodes = [material, coin.SoMaterialBinding(), offset, thin_lines]
    for node in nodes:
        node.setOverride(True)
    return nodes
