"""The commands that export an analysis to a file, to a spreadsheet or to FEM."""

from __future__ import annotations

import os
import sys
from typing import Any

import FreeCADGui

from ...api import reports
from ...api.in_freecad import fem, models, spreadsheets
from ...api.in_freecad.documents import document_for
from ...api.languages import language_codes
from ...core.basics.text import tr
from ...core.basics.translation import ENGLISH, active_language
from ..results.analysis_view import view_for
from ..toolkit import macros, preferences
from ..toolkit.qt import QtCore, QtWidgets, run_dialog
from .actions import current_analysis
from .feedback import with_feedback

_STATUS_MESSAGE_MS = 8000


@with_feedback
def save_report() -> None:
    analysis = current_analysis(document_for(None))
    models.results(analysis)  # If the analysis has no results, this raises an error before the file dialog opens.
    path, language = _ask_for_report_file(os.path.dirname(analysis.Document.FileName))
    if path:
        options = {} if language == active_language().code else {"language": language}
        macros.call(reports.save_report, analysis, path, preferences.unit_system(), **options)
        message = tr("The report was saved as {path}", path=path)
        FreeCADGui.getMainWindow().statusBar().showMessage(message, _STATUS_MESSAGE_MS)


def _ask_for_report_file(folder: str) -> tuple[str, str]:
    """The path and the code of the language that the user chooses. The path is empty if the user cancels."""
    suffix_by_filter = {tr("Web page (*.html)"): "html", tr("PDF (*.pdf)"): "pdf", tr("Table (*.csv)"): "csv"}
    title = tr("Save the calculation report")
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, folder, ";;".join(suffix_by_filter))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix("html")
    dialog.filterSelected.connect(lambda name_filter: dialog.setDefaultSuffix(suffix_by_filter[name_filter]))
    languages = _add_language_list(dialog)
    paths = dialog.selectedFiles() if run_dialog(dialog) else []
    dialog.deleteLater()
    return paths[0] if paths else "", languages.currentData()


def _add_language_list(dialog: Any) -> Any:
    """Each language has its own name for itself. Only Qt's own file dialog can take another field."""
    dialog.setOption(QtWidgets.QFileDialog.DontUseNativeDialog)
    languages = QtWidgets.QComboBox(dialog)
    languages.setObjectName("language")
    for code in language_codes():
        name = "English" if code == ENGLISH.code else QtCore.QLocale(code).nativeLanguageName()  # Not shown
        languages.addItem(name or code, code)
    languages.setCurrentIndex(languages.findData(active_language().code))
    dialog.filterSelected.connect(lambda _: languages.setEnabled(dialog.defaultSuffix() != "csv"))
    row = dialog.layout().rowCount()
    dialog.layout().addWidget(QtWidgets.QLabel(tr("Language:")), row, 0)
    dialog.layout().addWidget(languages, row, 1)
    return languages


@with_feedback
def add_spreadsheet() -> None:
    analysis = current_analysis(document_for(None))
    sheet = macros.call(spreadsheets.add_spreadsheet, analysis, preferences.unit_system())
    sheet.ViewObject.doubleClicked()


@with_feedback
def send_to_fem() -> None:
    analysis = current_analysis(document_for(None))
    constraints = macros.call(fem.send_to_fem, analysis, _selected_faces(), **_fem_options(analysis))
    FreeCADGui.Selection.clearSelection()
    for constraint in constraints:
        FreeCADGui.Selection.addSelection(constraint)


def _selected_faces() -> list[tuple[Any, str]]:
    faces = []
    for selected in FreeCADGui.Selection.getSelectionEx():
        faces += [(selected.Object, name) for name in selected.SubElementNames]
    return faces


def _fem_options(analysis: Any) -> dict[str, Any]:
    """The load case that the user has chosen, and the active FEM analysis if it is in the same document."""
    options: dict[str, Any] = {}
    view = view_for(analysis)
    if view and view.display.case_name:
        options["case"] = view.display.case_name
    if "FemGui" in sys.modules:
        fem_analysis = sys.modules["FemGui"].getActiveAnalysis()
        if fem_analysis and fem_analysis.Document == analysis.Document:
            options["into"] = fem_analysis
    return options
