"""Gear ratings, mesh forces and bearing loads for FreeCAD models. docs/scripting.md describes the public names.

Each name is imported when it is first used, so that FreeCAD does not have to load numpy and YAML when it starts.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

if TYPE_CHECKING:  # A type checker must not see `__getattr__`, or it would accept every name.
    from .api.advice import what_would_hold as what_would_hold
    from .api.in_freecad.applying import apply_cure as apply_cure
    from .api.in_freecad.applying import apply_size as apply_size
    from .api.in_freecad.bearings import add_bearing as add_bearing
    from .api.in_freecad.bearings import edit_bearing as edit_bearing
    from .api.in_freecad.creating import create_gears as create_gears
    from .api.in_freecad.examples import open_example as open_example
    from .api.in_freecad.fem import send_to_fem as send_to_fem
    from .api.in_freecad.gears import set_gear_data as set_gear_data
    from .api.in_freecad.inspection import inspect as inspect
    from .api.in_freecad.machines import open_files as open_files
    from .api.in_freecad.models import add_analysis as add_analysis
    from .api.in_freecad.models import edit_analysis as edit_analysis
    from .api.in_freecad.models import rate as rate
    from .api.in_freecad.models import results as results
    from .api.in_freecad.spreadsheets import add_spreadsheet as add_spreadsheet
    from .api.jobs import rate_job as rate_job
    from .api.jobs import size as size
    from .api.jobs import sweep as sweep
    from .api.reports import format_report as format_report
    from .api.reports import save_report as save_report
    from .core.basics.errors import GearLoadError as GearLoadError
else:
    _NAMES_BY_MODULE = {
        "core.basics.errors": ["GearLoadError"],
        "api.jobs": ["rate_job", "sweep", "size"],
        "api.in_freecad.applying": ["apply_size", "apply_cure"],
        "api.in_freecad.creating": ["create_gears"],
        "api.advice": ["what_would_hold"],
        "api.reports": ["format_report", "save_report"],
        "api.in_freecad.spreadsheets": ["add_spreadsheet"],
        "api.in_freecad.fem": ["send_to_fem"],
        "api.in_freecad.inspection": ["inspect"],
        "api.in_freecad.models": ["rate", "add_analysis", "edit_analysis", "results"],
        "api.in_freecad.bearings": ["add_bearing", "edit_bearing"],
        "api.in_freecad.gears": ["set_gear_data"],
        "api.in_freecad.machines": ["open_files"],
        "api.in_freecad.examples": ["open_example"],
    }
    __all__ = [name for names in _NAMES_BY_MODULE.values() for name in names]

    def __getattr__(name: str) -> Any:
        for module, names in _NAMES_BY_MODULE.items():
            if name in names:
                return getattr(importlib.import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")  # Not shown

    def __dir__() -> list[str]:
        return __all__
