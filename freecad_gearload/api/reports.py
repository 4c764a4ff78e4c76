"""Results as text."""

from __future__ import annotations

from typing import Any, Union

from ..core.candidates import Sizing
from ..core.cures import Advice
from ..core.errors import GearLoadError, match_name
from ..core.results import Analysis
from ..report.blocks import Block
from ..report.cures import advice_blocks, advice_data
from ..report.json_data import as_data, as_json
from ..report.numbers import SYSTEMS
from ..report.outline import outline
from ..report.sizing import sizing_blocks, sizing_data
from ..report.text import as_text
from .advice import advice_on_failures

FORMS = ("text", "json")
Results = Union[Analysis, Sizing, Advice]


def format_report(results: Results, form: str = "text", units: str = "metric") -> str:
    """JSON is always metric."""
    form, units = match_name("form", form, FORMS), match_name("unit system", units, SYSTEMS)
    if not isinstance(results, (Analysis, Sizing, Advice)):
        raise GearLoadError("A report is made from results. For an analysis object, pass results(analysis).")
    return as_json(_data_of(results)) if form == "json" else as_text(blocks_of(results, units))


def blocks_of(results: Results, units: str) -> list[Block]:
    if isinstance(results, Analysis):
        return outline(results, units, advice_on_failures(results))
    return list(sizing_blocks(results, units) if isinstance(results, Sizing) else advice_blocks(results, units))


def _data_of(results: Results) -> Any:
    if isinstance(results, Analysis):
        return as_data(results, advice_on_failures(results))
    return sizing_data(results) if isinstance(results, Sizing) else advice_data(results)
