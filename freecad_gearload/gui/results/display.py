"""The state of one analysis on the screen: the chosen load case and part, and the drawing in the 3D view."""

from __future__ import annotations

import functools
import math
import re
import weakref
from types import SimpleNamespace
from typing import Any, Callable, Sequence

import FreeCAD

from ...api.reports import Results, blocks_of
from ...cad.picking.parts import parts_in
from ...core.basics.numbers import Units
from ...core.basics.terms import MachinePart
from ...core.basics.text import Text, shown, tr
from ...core.records.results import Analysis, AnyResults
from ...report.glance.warnings import warnings
from ...report.layout.blocks import Block, Headline, Paragraph, Tone, worded
from ...report.sections.first_screen import first_screen
from ...report.sections.outline import details
from ..scene.annotations import Annotations, annotations_of
from ..scene.camera import Camera, camera_of, view_of
from ..scene.label_images import LegendEntry, LegendRow
from ..scene.overlay import Overlay
from ..scene.stage import Stage
from ..toolkit import preferences
from ..toolkit.qt import QtCore
from .late_parts import LateParts
from .row_parts import with_parts

_CAMERA_POLL_MS = 120
_MOST_LEGEND_ROWS = 5


def default_view_settings() -> dict[str, Any]:
    """The view properties of an analysis, with the values that a new analysis gets."""
    settings: dict[str, Any] = {"ShowAllGears": False, "ShowComponents": False}
    settings.update(preferences.arrow_style())
    return settings


class Display:
    """An analysis or an error message, as the results panel and the 3D view show it.

    `settings` is the view object of a stored analysis. Without it, the display uses the default view settings.
    """

    instances: weakref.WeakSet[Display] = weakref.WeakSet()

    def __init__(self, document: Any, settings: Any = None) -> None:
        self.document_name = document.Name if document else ""
        self.settings = settings or SimpleNamespace(**default_view_settings())
        self.analysis: AnyResults | None = None
        self.late_parts: LateParts | None = None
        self.problem = ""
        self.case_name = ""  # An empty name stands for the worst of all load cases.
        self.focus: MachinePart | None = None  # The part that the user has picked. None stands for the weakest part.
        self._kept_part: MachinePart | None = None
        self.inspection: AnyResults | None = None  # Its faults are marked while there is no rating to draw.
        self.overlay = Overlay()
        self.is_drawn = False
        self.stage: Stage | None = None  # It is there while the parts are to have the colour of their load.
        self._last_camera: Camera | None = None
        # A timer polls the camera, because FreeCAD may replace the camera node and sends no signal on a resize.
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._follow_camera)
        Display.instances.add(self)

    @classmethod
    def draw_only(cls, display: Display | None) -> None:
        """The drawings of two ratings would cover each other."""
        for each in list(cls.instances):
            if each.is_drawn != (each is display):
                each.is_drawn = each is display
                each.redraw()

    @property
    def document(self) -> Any:
        """The document, or None after it has been closed."""
        return FreeCAD.listDocuments().get(self.document_name)

    @property
    def analysis_object(self) -> Any:
        """The stored analysis that is shown or edited, if there is one."""
        return getattr(self.settings, "Object", None) if self.document else None

    def show(self, analysis: AnyResults | None, problem: str = "", keeps_part: bool = False) -> None:
        """The analysis may lack `depends_on`. The results panel adds that, and the cures, in the background.

        With `keeps_part`, the arrows stay on their part even if another one is now the weakest.
        """
        self._kept_part = self.overlay.annotations.part if keeps_part else None
        self._set_analysis(analysis)
        self.problem = problem
        self.redraw()

    def _set_analysis(self, analysis: AnyResults | None) -> None:
        if analysis is self.analysis:
            return
        if self.late_parts:
            self.late_parts.pause()
        self.analysis = analysis
        self.late_parts = LateParts(analysis) if isinstance(analysis, Analysis) else None

    @property
    def current_case(self) -> AnyResults | None:
        """The results of the chosen load case, or else the worst results of all load cases."""
        analysis = self.late_parts.analysis if self.late_parts else self.analysis
        return _case_named(analysis, self.case_name) if analysis else None

    def blocks(self) -> list[Block]:
        """The whole report. This waits for the parts that are still being calculated."""
        if self.late_parts:
            self.late_parts.finish()
        if self.current_case:
            return blocks_of(self.current_case, preferences.unit_system())
        return [Headline(preferences.in_preferred_units(self.problem), Tone.WARNING)] if self.problem else []

    def first_screen(self) -> list[Block]:
        """The top of the results panel, with as much as is known by now."""
        case, late_parts = self.current_case, self.late_parts
        if not case:
            return self.blocks()
        advice = late_parts.advice if late_parts and case is late_parts.analysis else None
        is_complete = late_parts is None or late_parts.is_complete
        blocks = first_screen(case, preferences.unit_system(), advice, is_complete, cures_first=True)
        if not is_complete:  # The panel has its own line about the work that is going on, with a link to cancel it.
            blocks = [block for block in blocks if not (isinstance(block, Paragraph) and block.tone == Tone.NEUTRAL)]
        if case.verdict:  # The warnings of a rating stay folded, so that the answer fits a small screen.
            blocks = blocks[: len(blocks) - len(list(warnings(case)))]
        return _for_panel(blocks, case)

    def sections(self) -> dict[Text, Callable[[], list[Block]]]:
        """The folded sections by title. Each is made when it is first called."""
        case = self.current_case
        if not case:
            return {}
        return {title: _on_demand(make, case) for title, make in details(case, preferences.unit_system()).items()}

    def redraw(self, unit_system: str = "") -> None:
        """Redraws the 3D view. Without `unit_system`, the labels use the preferred units."""
        rating = self.current_case
        analysis = (rating or self.inspection) if self.is_drawn and self.document else None
        if not analysis:
            self._draw_nothing()
            return
        focus = self.focus if rating and self.focus in parts_in(rating) else None
        units = Units(unit_system or preferences.unit_system())
        annotations = annotations_of(analysis, focus, self.settings, units, self._kept_part)
        if self.stage:
            self.stage.show(rating if self.settings.ShowUtilisation else None, focus or self._kept_part)
        bands = [LegendEntry(shown(band.title), band.colour) for band in self.stage.bands] if self.stage else []
        legend = _legend(annotations, bands) if self.settings.ShowLegend else []
        self.overlay.draw(annotations, legend, self.settings.ArrowScale, self.settings.ArrowThickness)
        self._timer.start(_CAMERA_POLL_MS)
        self._last_camera = None
        self._follow_camera()

    def _draw_nothing(self) -> None:
        """It reads no settings, because their object may have been deleted."""
        self._timer.stop()
        self.overlay.draw(Annotations(), [], length=1.0, thickness=1.0)
        if self.stage:
            self.stage.hide()

    def set_focus(self, part: MachinePart | None) -> None:
        if part != self.focus:
            self.focus = part
            self.redraw()

    def close(self) -> None:
        self._draw_nothing()
        self._set_analysis(None)
        self.is_drawn = False
        Display.instances.discard(self)

    def leave_panel(self) -> None:
        """The results panel calls this when it starts to show something else."""

    def _follow_camera(self) -> None:
        view = view_of(self.document) if self.document else None
        if not view:
            return
        camera = camera_of(view)
        self.overlay.fit_arrows(camera)
        # While the camera moves, the labels move with their arrows. They are rearranged when it stands still.
        if self._last_camera in (None, camera):
            self.overlay.arrange_labels(camera)
        self._last_camera = camera


def _legend(annotations: Annotations, bands: LegendRow) -> list[LegendRow]:
    """It explains only the colours that are drawn. If there are many kinds of arrows, they share their rows."""
    heading = [[LegendEntry(tr("Load case: {name}", name=annotations.case_name))]] if annotations.case_name else []
    loads = [bands] if bands else []
    kinds = dict.fromkeys(arrow.kind for arrow in annotations.arrows)
    arrows = [LegendEntry(shown(kind.title), kind.colour) for kind in kinds]
    per_row = math.ceil(len(arrows) / (_MOST_LEGEND_ROWS - len(heading) - len(loads))) or 1
    return [*heading, *(arrows[start : start + per_row] for start in range(0, len(arrows), per_row)), *loads]


def _for_panel(blocks: Sequence[Block], analysis: AnyResults) -> list[Block]:
    return with_parts(worded(blocks, analysis.names, Units(preferences.unit_system())), analysis)


def _on_demand(make: Callable[[], list[Block]], analysis: AnyResults) -> Callable[[], list[Block]]:
    return functools.lru_cache(maxsize=None)(lambda: _for_panel(make(), analysis))


def case_title(name: str) -> str:
    """A load case without a name is stored under its number, which alone would tell the user nothing."""
    return tr("Load case {name}", name=name) if re.match(r"\d+(, |$)", name) else name


def _case_named(analysis: AnyResults, name: str) -> AnyResults:
    """The load case with this name. If there is no such case, the analysis itself is returned."""
    return next((case for case in analysis.cases if case.name == name), analysis)


class ReportDisplay(Display):
    """A result that appears only in the results panel, such as the result of a sizing."""

    def __init__(self, document: Any, results: Results) -> None:
        super().__init__(document)
        self._results = results

    def blocks(self) -> list[Block]:
        return blocks_of(self._results, preferences.unit_system())
