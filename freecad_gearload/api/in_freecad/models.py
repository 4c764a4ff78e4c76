"""Rates the gears of a FreeCAD document."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, ContextManager, Mapping

from ...cad import proxies
from ...cad.document.properties import checked_object, new_object
from ...cad.drive.connections import with_gears
from ...cad.drive.setup import Setup
from ...cad.model.model import Model, model_of
from ...cad.objects.analysis import KIND, PROPERTY_SPECS, known_verdict, link_to_model, outcome_of
from ...cad.objects.setup_properties import store_setup, stored_setup
from ...cad.objects.to_drive import drive_of
from ...core.analysis import analyse as core
from ...core.basics.errors import GearLoadError
from ...core.basics.text import tr
from ...core.records.drive import Direction
from ...core.records.results import Analysis
from .documents import attach_view, document_for, find_gears, undo_step, with_named_errors
from .inputs import with_inputs
from .lone_shafts import find_shafts, with_lone_inputs, with_shaft


@with_named_errors
def rate(gears: Any = None, *, document: Any = None, **inputs: Any) -> Analysis:
    """Rates gears, and does not change the document."""
    model = model_of(document_for(document, gears))
    return core.analyse(drive_of(model, setup_for(model, Setup(), gears, inputs)))


@with_named_errors
def add_analysis(gears: Any = None, *, document: Any = None, **inputs: Any) -> Any:
    """Rates gears, and stores the analysis in the document. Returns the analysis object."""
    model = model_of(document_for(document, gears))
    setup = setup_for(model, Setup(), gears, inputs)
    with _rated_once(model, setup), undo_step(model.document, tr("Rate gears")):
        label = "Shaft rating" if setup.lone_shaft else "Gear rating"  # Not shown
        analysis = new_object(model.document, KIND, label, PROPERTY_SPECS)
        analysis.Proxy = proxies.Analysis()
        store_setup(analysis, setup)
        link_to_model(analysis)
        attach_view(analysis)
    return analysis


@with_named_errors
def edit_analysis(analysis: Any, gears: Any = None, **inputs: Any) -> None:
    """Changes the inputs that are given, and keeps the others."""
    model = model_of(checked_object(analysis, KIND).Document)
    setup = setup_for(model, stored_setup(analysis), gears, inputs)
    with _rated_once(model, setup), undo_step(model.document, tr("Edit gear rating")):
        store_setup(analysis, setup)
        analysis.touch()


def _rated_once(model: Model, setup: Setup) -> ContextManager[None]:
    """Bad input raises an error here, before the document is changed. The recompute then uses this rating."""
    load = replace(setup.load, direction=setup.load.direction or Direction.CLOCKWISE)  # So it will be stored.
    drive = drive_of(model, replace(setup, load=load))
    return known_verdict(drive, core.verdict_first(drive))


def results(analysis: Any) -> Analysis:
    """Returns the results of an analysis object. If it has no results, the error gives the reason."""
    return outcome_of(checked_object(analysis, KIND)).results()


def setup_for(model: Model, setup: Setup, gears: Any, inputs: Mapping[str, Any]) -> Setup:
    """Returns `setup` with the gears and the inputs that are given."""
    others = {name: value for name, value in inputs.items() if name != "shaft"}
    if inputs.get("shaft") is not None:
        if gears is not None:
            raise GearLoadError("Give the gears or a `shaft`, not both. The shafts of gears are rated with them.")
        setup = with_shaft(model, setup, inputs["shaft"])
    elif gears is not None or not (setup.gears or setup.lone_shaft):
        setup = with_parts(model, setup, gears)
    return (with_lone_inputs if setup.lone_shaft else with_inputs)(model, setup, others)


def with_parts(model: Model, setup: Setup, parts: Any) -> Setup:
    """Returns `setup` with these gears, or with the one shaft that is given in their place. None is the selection."""
    try:
        gears = find_gears(model, parts)
    except GearLoadError:
        if (isinstance(parts, (list, tuple)) and len(parts) > 1) or not find_shafts(model, parts):
            raise
        return with_shaft(model, setup, parts)
    return with_gears(setup, gears)
