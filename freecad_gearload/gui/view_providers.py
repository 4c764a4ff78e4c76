"""The view providers. Saved documents refer to this module and its classes by name, so never rename them.

FreeCAD imports this module at start-up, so every slow import stands inside the function that needs it.
"""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ..cad.proxies import Stateless
from ..core.basics.terms import Status
from ..paths import icon

_DISPLAY_MODE = "Standard"
_ICON_BY_STATUS: dict[str, str] = {
    Status.HOLDS: "analysis-holds",
    Status.FAILS: "analysis-fails",
    Status.CANNOT_RUN: "analysis-fails",
}


def _tree_icon(name: str) -> str:
    # This call fills FreeCAD's icon cache. Without it the tree needs Qt's SVG plugin, which some systems lack.
    FreeCADGui.getIcon(icon(name))
    return icon(name)


class _Editable(Stateless):
    """A view provider that opens the task panel of its object on a double-click."""

    obj: Any = None
    view: Any = None

    def attach(self, view_object: Any) -> None:
        self.obj = view_object.Object

    def getDisplayModes(self, _view_object: Any) -> list[str]:
        return [_DISPLAY_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _DISPLAY_MODE

    def doubleClicked(self, view_object: Any) -> bool:
        from .commands.actions import edit

        edit(view_object.Object)
        return True

    def setEdit(self, view_object: Any, mode: int = 0) -> bool:
        from .toolkit.qt import QtCore

        # The panels change nothing until the user presses OK, so they do not need FreeCAD's edit mode.
        QtCore.QTimer.singleShot(0, lambda: self.doubleClicked(view_object))
        return False


class Analysis(_Editable):
    def attach(self, view_object: Any) -> None:
        from .results.analysis_view import AnalysisView

        super().attach(view_object)
        self.view = AnalysisView(view_object)

    def updateData(self, _obj: Any, _name: str) -> None:
        if self.view:
            self.view.update_soon()

    onChanged = updateData

    def getIcon(self) -> str:
        if getattr(self.obj, "WearsEarly", False) or (self.view and self._has_amber_headline()):
            return _tree_icon("analysis-wears")
        status = getattr(self.obj, "Status", "")
        return _tree_icon(_ICON_BY_STATUS.get(status, "analysis-unknown"))

    def _has_amber_headline(self) -> bool:
        from ..report.glance.headline import is_amber

        analysis = self.view.display.analysis
        return bool(analysis and analysis.verdict and is_amber(analysis.verdict))


class Bearing(_Editable):
    def attach(self, view_object: Any) -> None:
        # This import starts the document observer, which redraws the bearings after each recompute.
        from .results import analysis_view  # noqa: F401
        from .scene.bearing_view import BearingView

        super().attach(view_object)
        self.view = BearingView(view_object)

    def getIcon(self) -> str:
        return _tree_icon("bearing")


class Gear(_Editable):
    def getIcon(self) -> str:
        return _tree_icon("measure")


_PROVIDER_BY_TYPE = {"Analysis": Analysis, "Bearing": Bearing, "Gear": Gear}


def attach(obj: Any) -> None:
    """Gives an object its view provider, if it has none.

    An object has none when it is new, or when its document was saved without the GUI or without GearLoad.
    """
    if not obj.ViewObject or isinstance(obj.ViewObject.Proxy, _Editable):
        return
    provider = _PROVIDER_BY_TYPE[obj.GearLoadType]()
    obj.ViewObject.Proxy = provider
    # FreeCAD calls `attach` only once for each object. If the object lost an earlier provider, we have to call it.
    if provider.obj is None:
        provider.attach(obj.ViewObject)
        obj.ViewObject.DisplayMode = [_DISPLAY_MODE]  # A list sets the options, and a text selects one of them.
        obj.ViewObject.DisplayMode = _DISPLAY_MODE
