"""Results as text."""

from __future__ import annotations

from ..core.errors import match_name
from ..core.results import Analysis
from ..report.json_data import as_json
from ..report.numbers import SYSTEMS
from ..report.outline import outline
from ..report.text import as_text

FORMS = ("text", "json")


def format_report(analysis: Analysis, form: str = "text", units: str = "metric") -> str:
    """JSON is always metric."""
    form, units = match_name("form", form, FORMS), match_name("unit system", units, SYSTEMS)
    return as_json(analysis) if form == "json" else as_text(outline(analysis, units))
