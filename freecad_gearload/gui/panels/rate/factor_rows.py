"""The rows of the Rate panel in which the user overrides the factors of a method."""

from __future__ import annotations

import json
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

from ....cad.drive.connections import Layout, model_ids
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.tables import data_file
from ....core.basics.text import shown, term, tr
from ....core.rating.overrides import METHODS_WITH_FACTORS
from ....core.records.drive import Factors
from ....core.records.trace import symbols_of
from ....report.layout.symbols import symbol_text
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, Option
from ..gear_names import GearNames

_ALL_MESHES: tuple[str, ...] = ()
_ALL_GEARS = ""


class Target(NamedTuple):
    """The gears that a row applies to: all gears, one gear, one mesh, or one gear in one mesh."""

    mesh: tuple[str, ...] = _ALL_MESHES
    gear: str = _ALL_GEARS

    @property
    def key(self) -> str:
        """The target as a text, because Qt cannot find an option whose value is a tuple."""
        return json.dumps([sorted(self.mesh), self.gear]) if self.mesh else self.gear

    def title(self, names: GearNames) -> str:
        if not self.mesh:
            return names.of(self.gear) or tr("all gears")
        if not self.gear:
            return tr("mesh of {gears:list}", gears=map(names.of, self.mesh))
        mate = next(gear_id for gear_id in self.mesh if gear_id != self.gear)
        return tr("{gear}, in mesh with {mate}", gear=names.of(self.gear), mate=names.of(mate))


class _Override(NamedTuple):
    factor: str  # The method and the symbol, such as "iso6336.K_A".
    target: Target
    value: str


class FactorRows(RowsEditor):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        layout = Layout(model, setup)
        gear_ids = [member.gear.id for member in layout.members]
        meshes = [mesh.gears for mesh in layout.meshes if mesh.gears[0] in gear_ids]
        overrides = _stored_overrides(model, setup)
        targets = _possible_targets(gear_ids, meshes) + [override.target for override in overrides]
        target_by_key = {target.key: target for target in targets}
        names = GearNames(model)
        target_options = [(target.title(names), key) for key, target in target_by_key.items()]
        columns = (
            Column(tr("Factor"), _factor_options()),
            Column(tr("Gear or mesh"), target_options),
            Column(tr("Value")),
        )
        rows = [(override.factor, override.target.key, override.value) for override in overrides]
        super().__init__(tr("Your own values for factors"), columns, rows, on_change)
        self._names = names
        self._gear_ids = gear_ids
        self._target_by_key = target_by_key

    def inputs(self) -> dict[str, Any]:
        values_by_mesh = self._values_by_mesh()
        factors = _factor_inputs(values_by_mesh.pop(_ALL_MESHES, {}), self._gear_ids)
        meshes = [
            {"gears": list(mesh), "factors": _factor_inputs(values, mesh)} for mesh, values in values_by_mesh.items()
        ]
        return {"factors": factors, "meshes": meshes}

    def _values_by_mesh(self) -> dict[tuple[str, ...], dict[str, dict[str, str]]]:
        """The typed values, grouped by mesh, then by factor, and then by gear."""
        values_by_mesh: dict[tuple[str, ...], dict[str, dict[str, str]]] = {}
        for factor, target_key, value in self.rows():
            if not value:
                continue
            target = self._target_by_key[target_key]
            values_by_factor = values_by_mesh.setdefault(tuple(sorted(target.mesh)), {})
            value_by_gear = values_by_factor.setdefault(factor, {})
            if target.gear in value_by_gear:
                facts = {"factor": _factor_title(*factor.split(".")), "gears": target.title(self._names)}
                raise GearLoadError("{factor} is given twice for {gears}. Remove one of the rows.", **facts)
            value_by_gear[target.gear] = value
        return values_by_mesh


def _factor_title(method: str, symbol: str) -> str:
    return tr("{symbol} of {method:term}", symbol=symbol_text(symbol), method=data_file(method)["title"])


def _factor_options() -> list[Option]:
    return [
        (f"{_factor_title(method, symbol)}: {shown(term(symbols_of(method)[symbol].name))}", f"{method}.{symbol}")
        for method in METHODS_WITH_FACTORS
        for symbol in data_file(method)["factors"]
    ]


def _possible_targets(gear_ids: Sequence[str], meshes: Sequence[tuple[str, ...]]) -> list[Target]:
    targets = [Target()]
    targets += [Target(gear=gear_id) for gear_id in gear_ids]
    if len(meshes) > 1:
        targets += [Target(mesh) for mesh in meshes]
        for mesh in meshes:
            targets += [Target(mesh, gear_id) for gear_id in mesh]
    return targets


def _stored_overrides(model: Model, setup: Setup) -> list[_Override]:
    """The overrides of the setup. An override for a gear that is no longer in the model is left out."""
    id_by_key = model_ids(model, setup)
    overrides = list(_overrides_in(setup.factors, _ALL_MESHES, id_by_key))
    for mesh in setup.meshes:
        if all(key in id_by_key for key in mesh.gears):
            gear_ids = tuple(id_by_key[key] for key in mesh.gears)
            overrides += _overrides_in(mesh.factors, gear_ids, id_by_key)
    return overrides


def _overrides_in(factors: Factors, mesh: tuple[str, ...], id_by_key: Mapping[str, str]) -> Iterator[_Override]:
    for method, values in factors.items():
        for symbol, stored in values.items():
            if method not in METHODS_WITH_FACTORS or symbol not in symbols_of(method):
                continue
            unit = symbols_of(method)[symbol].unit
            value_by_key = stored if isinstance(stored, Mapping) else {_ALL_GEARS: stored}
            for key, value in value_by_key.items():
                if key == _ALL_GEARS or key in id_by_key:
                    target = Target(mesh, id_by_key.get(key, _ALL_GEARS))
                    yield _Override(f"{method}.{symbol}", target, f"{value:.10g} {unit}".strip())


def _factor_inputs(values: Mapping[str, Mapping[str, str]], gear_ids: Sequence[str]) -> dict[str, dict[str, Any]]:
    """The values by method and symbol, as the API takes them."""
    factors: dict[str, dict[str, Any]] = {}
    for factor, value_by_gear in values.items():
        method, symbol = factor.split(".")
        factors.setdefault(method, {})[symbol] = _merged(value_by_gear, gear_ids)
    return factors


def _merged(value_by_gear: Mapping[str, str], gear_ids: Sequence[str]) -> str | dict[str, str]:
    """Merges the rows of one factor. A row for one gear takes priority over a row for all gears, in any order."""
    individual_values = dict(value_by_gear)
    common_value = individual_values.pop(_ALL_GEARS, None)
    if common_value is None:
        return individual_values
    if not individual_values:
        return common_value
    return {**dict.fromkeys(gear_ids, common_value), **individual_values}
