"""Combines one shaft of a model and the user's Setup into a Drive without gears."""

from __future__ import annotations

from dataclasses import replace

from ...core.basics.codes import Code, Unchecked
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.terms import GearKind, Origin, Severity
from ...core.basics.text import say
from ...core.design.arrangements import at_pressure_centres
from ...core.records.drive import Bearing, Drive, ExtraLoad, Pull, Shaft
from ...core.records.shaft_design import ShaftDesign
from ...core.shafts.bearings import catalogue
from ..drive.setup import FIXED, Setup, ShaftPull
from ..drive.shaft_data import with_material_of_solid
from ..drive.supports import with_bearings
from ..model.model import Model
from ..parts.axes import Axis
from ..parts.bearings import bearings_on
from ..parts.inventory import inventory_of
from ..parts.lone_shafts import as_lone_shaft
from ..parts.shafts import FoundShaft


def chosen_shaft(model: Model, setup: Setup) -> FoundShaft:
    solids = [solid for solid in inventory_of(model).solids if solid.name == setup.lone_shaft]
    found = next(filter(None, map(as_lone_shaft, solids)), None)
    if found is None:
        raise GearLoadError("The rated shaft has been deleted, or no longer has the shape of a shaft. Restore it.")
    return found


def lone_drive(model: Model, setup: Setup) -> Drive:
    found, notes = chosen_shaft(model, setup), Notes()
    _check_gears_on(found.design, model, notes)
    given = dict(setup.shaft_data.get(setup.lone_shaft, {}))
    is_axle = bool(given.pop(FIXED, False))
    design = replace(found.design, **{"material": setup.shaft_material, **given})
    if "steps" in given:
        design = replace(design, origin=Origin.USER)
    if design.material is None:
        design = with_material_of_solid(design, found, design.label, notes)
    forces, pulls = [], []
    for load in setup.shaft_loads:
        if isinstance(load, ShaftPull):
            pulls.append(Pull(design.point_at(load.at), load.kind, load.diameter, load.towards))
        else:
            forces.append(ExtraLoad(design.point_at(load.at), load.force))
    shaft = Shaft(design.label, (), loads=tuple(forces), design=design, pulls=tuple(pulls), fixed=is_axle)
    shaft = _with_its_bearings(replace(shaft, datum=design.datum, axis=design.axis), found, model, setup, notes)
    drive = Drive(
        gears=(),
        meshes=(),
        shafts=(shaft,),
        driver=shaft.id,
        load=setup.load,
        service=setup.service,
        cases=setup.cases,
        factors=setup.factors,
        findings=notes.findings,
        assumptions=notes.assumptions,
    )
    return at_pressure_centres(drive)


def _check_gears_on(design: ShaftDesign, model: Model, notes: Notes) -> None:
    """Without the forces of its gears, a shaft would look stronger than it is."""
    axis = Axis(design.datum, design.axis)
    meshing = {gear.id for contact in model.contacts for gear in contact.pair.gears}
    for gear in (each.gear for each in model.shown if each.gear.kind != GearKind.RACK):
        is_level = design.steps[0].start <= design.place_of(gear.centre) <= design.steps[-1].end
        if not is_level or axis.distance_to(gear.centre) > gear.module:
            continue
        if gear.id in meshing:
            raise GearLoadError(
                "{label} carries {gear:part}, whose forces load it. Rate that gear, and the shaft is rated with it.",
                label=design.label,
                gear=gear.id,
            )
        message = say("{gear} sits on this shaft, but has no mate. Add its tooth force as a load.", gear=gear.name)
        gap = Unchecked.GEARS.say("{gear} and its forces", gear=gear.name)
        notes.find(Code.NO_MATE, Severity.WARNING, message, not_checked=gap)


def _with_its_bearings(shaft: Shaft, found: FoundShaft, model: Model, setup: Setup, notes: Notes) -> Shaft:
    """An entry of the user corrects the found bearing that has its name. Any other entry adds a bearing."""
    in_model = bearings_on(model, found.solid, Axis(shaft.datum, shaft.axis))
    in_model = [each for each in in_model if {each.bearing.id, *each.labels}.isdisjoint(setup.ignore)]
    middles = {each.bearing.id: each.bearing.point for each in in_model}
    given = {}
    for name, entry in setup.lone_bearings.items():
        values = {key: value for key, value in entry.items() if key != "at"}
        if "at" in entry:
            given[name] = Bearing(name, found.design.point_at(entry["at"]), **values)
        elif name in middles:
            given[name] = Bearing(name, middles[name], middle=middles[name], **values)
        elif name not in setup.ignore:
            raise GearLoadError("bearings: the shaft has no bearing '{name}' in the model. Give its `at`.", name=name)
    modelled = with_bearings(shaft, in_model, (), given, notes).bearings
    bearings = [each if each.id in given else replace(each, middle=each.point) for each in modelled]
    bearings += [bearing for name, bearing in given.items() if name not in middles]
    return replace(shaft, bearings=tuple(map(catalogue.completed, bearings)))
