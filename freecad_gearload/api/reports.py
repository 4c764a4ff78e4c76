"""Formats results as a report, and saves reports to files."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Union

from .. import hooks
from ..core.basics.errors import GearLoadError, match_name
from ..core.basics.numbers import SYSTEMS, Units
from ..core.basics.text import say, shown
from ..core.basics.translation import ENGLISH, in_language
from ..core.design.candidates import Sizing
from ..core.records.advice import Advice
from ..core.records.results import CaseResult, Inspection
from ..files import write_text
from ..report.document.contents import signed_report
from ..report.forms.csv_data import as_csv
from ..report.forms.json_data import as_data, as_json
from ..report.forms.page import as_page
from ..report.forms.suffixes import PDF_SUFFIX, Form, form_for
from ..report.forms.text import as_text
from ..report.layout.blocks import Block, worded
from ..report.sections.advice import advice_blocks, advice_data
from ..report.sections.outline import outline
from ..report.sections.sizing import sizing_blocks, sizing_data
from .advice import advice_on_failures
from .languages import chosen_language

Results = Union[Inspection, CaseResult, Sizing, Advice]
_TITLE = say("Gears")


def format_report(
    results: Results, form: str = "text", units: str = "metric", *, title: str = _TITLE, language: str | None = None
) -> str:
    """Returns the report as text, JSON, HTML or CSV. JSON is always in metric units.

    The language is a code such as "de". By default it is that of FreeCAD's window, or English. JSON and CSV ignore it.
    """
    with in_language(chosen_language(language)):
        return _formatted(results, form, units, title)


def _formatted(results: Results, form: str, units: str, title: str) -> str:
    form = match_name("form", form, Form)
    units = match_name(say("unit system"), units, SYSTEMS)
    if not isinstance(results, (Inspection, CaseResult, Sizing, Advice)):
        raise GearLoadError("A report is made from results. For an analysis object, pass results(analysis).")
    if form == Form.TEXT:
        return as_text(blocks_of(results, units))
    if form == Form.HTML:
        return as_page(blocks_of(results, units, to_sign=True), shown(title))
    with in_language(ENGLISH):
        return as_json(_data_of(results)) if form == Form.JSON else _csv_of(results, units)


def _csv_of(results: Results, units: str) -> str:
    if not isinstance(results, (Inspection, CaseResult)):
        raise GearLoadError("Only a rating or an inspection can be written as CSV. Use JSON or HTML.")
    return as_csv(results, units)


def save_report(
    results: Any, path: str | os.PathLike[str], units: str = "metric", *, title: str = "", language: str | None = None
) -> None:
    """Saves the report of results, or of an analysis object. The suffix of the path decides the form.

    In FreeCAD's GUI the report may also be a PDF, and the report of an analysis object has a picture of the model.
    """
    with in_language(chosen_language(language)):
        _save(results, path, units, title)


def _save(results: Any, path: str | os.PathLike[str], units: str, title: str) -> None:
    units = match_name(say("unit system"), units, SYSTEMS)
    analysis_object = results if hasattr(results, "GearLoadType") else None
    if analysis_object:
        from ..cad.document.properties import checked_object
        from ..cad.objects.analysis import KIND, outcome_of

        results = outcome_of(checked_object(analysis_object, KIND)).results()
        title = title or f"{analysis_object.Document.Label}: {analysis_object.Label}"
    title = title or Path(path).stem
    is_pdf = Path(path).suffix.lower() == PDF_SUFFIX
    if hooks.window and (is_pdf or form_for(path) == Form.HTML):
        blocks = blocks_of(results, units, to_sign=True)
        png = hooks.window.picture_of(analysis_object, units) if analysis_object else b""
        if is_pdf:
            hooks.window.write_pdf(path, blocks, title, png)
        else:
            write_text(path, as_page(blocks, title, png))
    else:
        write_text(path, format_report(results, form_for(path), units, title=title))


def blocks_of(results: Results, units: str, to_sign: bool = False) -> list[Block]:
    """The report with every value, or the shorter report that an engineer signs."""
    if isinstance(results, (Inspection, CaseResult)):
        write = signed_report if to_sign else outline
        return worded(write(results, units, advice_on_failures(results)), results.names, Units(units))
    if isinstance(results, Sizing):
        return worded(sizing_blocks(results, units), None, Units(units))
    return worded(advice_blocks(results, units), results.names, Units(units))


def _data_of(results: Results) -> Any:
    if isinstance(results, (Inspection, CaseResult)):
        return as_data(results, advice_on_failures(results))
    return sizing_data(results) if isinstance(results, Sizing) else advice_data(results)
