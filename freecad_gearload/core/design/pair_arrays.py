"""Rates many pairs at once, with the same formulas as a single pair. The pairs differ only in their numbers."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

import numpy as np

from ..analysis.loading import Loading
from ..basics.elementwise import RADIANS, Flag, Real, minimum, where
from ..basics.errors import GearLoadError, NotApplicable
from ..basics.terms import FailureMode, GearKind
from ..basics.text import say, sentences
from ..gears.gear import Gear, with_angles_of
from ..gears.pair import (
    Pair,
    WormPair,
    bevel_pair,
    cylindrical_pair,
    skew_distance,
    skew_pair,
    worm_wheel_helix,
    worm_wheel_width,
)
from ..gears.positioning import with_cones
from ..meshes.fault_masks import can_run, every
from ..methods.base import Duty, Margin
from ..rating.ratings import margins_of, methods_for, overrides_for
from ..rating.registry import (
    METHOD_NAMES,
    SECOND_OPINIONS,
    SUPPLEMENTS,
    in_order_of_preference,
    is_of_standard,
    method_named,
)
from ..records.drive import Drive
from ..records.pair_trace import QuietTrace
from ..records.trace import method_title
from .duty_arrays import FamilyLoads, check_amounts, rows_with_equal_duty, with_single_values

# The numbers that vary. A key is "centre_distance", a field of the load such as "torque", or a field of a gear, such as
# "pinion.teeth" or "wheel.face_width". In these keys, "pinion" is the driver and "wheel" is the driven gear.
Columns = Mapping[str, Any]  # Each value is a number, or an array with one number for each pair.
_SHARED_FIELDS = ("module", "pressure_angle", "helix_angle")  # Both gears of a pair must agree in these.


class RatedRows(NamedTuple):
    """The rating of some rows of a block. The first gear of `pair` is the smaller gear, which need not be the driver.

    A safety factor is NaN where a row is valid, but the method for that failure mode does not apply to it.
    It is infinite where the row needs no such check, as slow gears need none for scuffing.
    """

    rows: slice | np.ndarray
    pair: Pair
    margins: Sequence[Margin]
    valid: Flag


class _LoadedPairs(NamedTuple):
    pair: Pair
    duties: list[Duty]  # There is one for each load case.
    is_load_possible: Flag


class PairFamily:
    """Pairs that vary a template. The template is one pair, whose first gear drives. It gives all fixed values."""

    def __init__(self, template: Drive, shaft_angle: float = 90.0) -> None:
        check_amounts(template)
        loading = Loading(template)
        self._drive = template
        self._shaft_angle = shaft_angle
        self._driver, self._driven = (loading.mechanism.gears[gear.id] for gear in template.gears)
        pair = loading.mechanism.contacts[0].pair
        self._loads = FamilyLoads(template, loading)
        names = _material_names([self._driver, self._driven])
        self.materials = (
            say("{driver:term} on {driven:term}", driver=names[0], driven=names[1]) if names[1:] else "".join(names)
        )
        self.methods = _methods_for(pair, self._loads.template_duties, template)
        further = [name for name in methods_for(pair, template.methods) if name not in self.methods]
        self.supplements = [name for name in further if name in SUPPLEMENTS and method_named(name).covers(pair)]

    def rate(self, columns: Columns) -> Iterator[RatedRows]:
        """Rates one block. Rows that speed up and rows that slow down are rated separately."""
        wheel_drives = self._wheel_drives(columns)
        if np.all(wheel_drives):
            yield from self._rate_groups(slice(None), columns, wheel_drives=True)
        elif not np.any(wheel_drives):
            yield from self._rate_groups(slice(None), columns, wheel_drives=False)
        else:
            for drives in (False, True):
                rows = np.flatnonzero(wheel_drives == drives)
                yield from self._rate_groups(rows, _rows_of(columns, rows), wheel_drives=drives)

    def _wheel_drives(self, columns: Columns) -> Flag:
        """Where the driver is the second gear of the pair. A worm is always first, and a ring or rack second."""
        always_second = (GearKind.INTERNAL, GearKind.RACK)
        if self._driven.kind == GearKind.WORM or self._driver.kind in always_second:
            return True
        if self._driver.kind == GearKind.WORM or self._driven.kind in always_second:
            return False
        return columns["wheel.teeth"] < columns["pinion.teeth"]

    def _rate_groups(self, rows: slice | np.ndarray, columns: Columns, wheel_drives: bool) -> Iterator[RatedRows]:
        loaded = self._loaded_pairs(columns, wheel_drives)
        groups = rows_with_equal_duty(max(loaded.duties, key=lambda duty: len(duty.spectrum)))
        if not groups:
            yield self._rate_rows(rows, columns, loaded)
        for group in groups:
            group_columns = _rows_of(columns, group)
            loaded = self._loaded_pairs(group_columns, wheel_drives)
            loaded = loaded._replace(duties=with_single_values(loaded.duties))
            yield self._rate_rows(group if isinstance(rows, slice) else rows[group], group_columns, loaded)

    def _loaded_pairs(self, columns: Columns, wheel_drives: bool) -> _LoadedPairs:
        with np.errstate(all="ignore"):
            driver, driven = self._varied_gears(columns)
            pinion, wheel = (driven, driver) if wheel_drives else (driver, driven)
            pair = self._pair(pinion, wheel, columns.get("centre_distance"))
            return _LoadedPairs(pair, *self._loads.duties(pair, columns, wheel_drives))

    def _rate_rows(self, rows: slice | np.ndarray, columns: Columns, loaded: _LoadedPairs) -> RatedRows:
        pair, duties, is_load_possible = loaded
        with np.errstate(all="ignore"):
            margins, applies = _margins_by(self.methods[0], pair, duties, self._drive)
            for method in self.methods[1:]:
                older_margins, older_applies = _margins_by(method, pair, duties, self._drive)
                margins += _further_margins(margins, older_margins, older_applies)
            for method in self.supplements:
                margins += _added_margins(method, pair, duties, self._drive)
            conditions = [
                applies,
                is_load_possible,
                *(gear.teeth == np.rint(gear.teeth) for gear in pair.gears),
                *_shared_fields_agree(columns),
                can_run(pair, "centre_distance" in columns),
            ]
            return RatedRows(rows, pair, margins, every(conditions))

    def _varied_gears(self, columns: Columns) -> tuple[Gear, Gear]:
        """The driver and the driven gear. Where the driven gear has no column of its own, it follows the driver."""
        driver = replace(self._driver, **_gear_fields(columns, "pinion."))
        driven_fields = _gear_fields(columns, "wheel.")
        inherited = {name: getattr(driver, name) for name in (*_SHARED_FIELDS, "face_width")}
        if driver.kind == GearKind.WORM:
            inherited["helix_angle"] = worm_wheel_helix(driver, driven_fields.get("profile_shift", 0.0))
            inherited["face_width"] = worm_wheel_width(driver)
        driven = replace(self._driven, **{**inherited, **driven_fields})
        if driver.kind == GearKind.BEVEL:
            return with_cones(driver, driven, self._shaft_angle)
        if driver.kind == GearKind.WORM:
            return driver, driven
        return driver, with_angles_of(driven, driver)

    def _pair(self, pinion: Gear, wheel: Gear, distance: Real | None) -> Pair:
        if pinion.kind == GearKind.BEVEL:
            return bevel_pair(pinion, wheel, self._shaft_angle * RADIANS)
        if pinion.kind == GearKind.WORM:
            return skew_pair(pinion, wheel, skew_distance(pinion, wheel) if distance is None else distance, math.pi / 2)
        return cylindrical_pair(pinion, wheel, distance)


def _rows_of(columns: Columns, rows: np.ndarray) -> Columns:
    return {key: np.take(values, rows) if np.ndim(values) else values for key, values in columns.items()}


def _gear_fields(columns: Columns, prefix: str) -> dict[str, Any]:
    """The columns of one gear, as keyword arguments for a Gear."""
    return {key[len(prefix) :]: values for key, values in columns.items() if key.startswith(prefix)}


def _shared_fields_agree(columns: Columns) -> Iterator[Flag]:
    for name in _SHARED_FIELDS:
        if f"wheel.{name}" in columns:
            yield columns[f"wheel.{name}"] == columns[f"pinion.{name}"]


def _material_names(gears: Sequence[Gear]) -> list[str]:
    return list(dict.fromkeys(gear.material.name for gear in gears if gear.material))


def _margins_by(method: str, pair: Pair, duties: Sequence[Duty], drive: Drive) -> tuple[list[Margin], Flag]:
    """The lowest margins of all load cases by one method, and the rows in which that method applies."""
    trace = QuietTrace(method, pair.gears, overrides_for(method, pair, drive.factors))
    lowest: dict[tuple[int, FailureMode], Margin] = {}
    for duty in duties:
        try:
            margins = margins_of(method_named(method), pair, duty, trace)
        except NotApplicable:
            if not duty.is_standstill or all(other.is_standstill for other in duties):
                raise
            continue  # The method still rates the cases that run.
        for margin in margins:
            earlier = lowest.get((margin.gear, margin.mode))
            lowest[margin.gear, margin.mode] = _lower(margin, earlier) if earlier else margin
    margins = list(lowest.values())
    safety_factors = [_deciding_safety_factor(margin, pair) for margin in margins]
    is_finite = sum(safety_factors) < math.inf
    return margins, every([trace.valid, is_finite, *(factor > 0.0 for factor in safety_factors)])


def _added_margins(method: str, pair: Pair, duties: Sequence[Duty], drive: Drive) -> list[Margin]:
    """The lowest margins of a supplement, over the load cases in which it applies."""
    adds_where = method_named(method).adds_where
    assert adds_where
    lowest: list[Margin] = []
    for duty in (duty for duty in duties if np.any(adds_where(pair, duty))):
        try:
            margins, applies = _margins_by(method, pair, [duty], drive)
        except NotApplicable:
            continue
        margins = [_infinite_unless(applies, margin) for margin in margins]
        lowest = list(map(_lower, margins, lowest)) if lowest else margins
    return lowest


def _infinite_unless(applies: Flag, margin: Margin) -> Margin:
    return margin._replace(
        safety_factor=where(applies, margin.safety_factor, math.inf),
        load_factor=where(applies, margin.load_factor, math.inf),
    )


def _deciding_safety_factor(margin: Margin, pair: Pair) -> Real:
    """A NaN masks its row. The exception is a worm pair beyond its wear table, whose strength is still rated."""
    if isinstance(pair, WormPair) and margin.mode == FailureMode.SURFACE:
        return where(np.isnan(margin.safety_factor), 1.0, margin.safety_factor)
    return margin.safety_factor


def _lower(first: Margin, second: Margin) -> Margin:
    """The margin that allows the lower load, as in a single rating. A NaN is kept."""
    first_governs = (first.load_factor <= second.load_factor) | np.isnan(first.load_factor)
    return first._replace(
        safety_factor=where(first_governs, first.safety_factor, second.safety_factor),
        load_factor=minimum(first.load_factor, second.load_factor),
    )


def _further_margins(known: Sequence[Margin], margins: Sequence[Margin], applies: Flag) -> list[Margin]:
    """The margins for the failure modes that `known` does not cover. They are NaN where their method does not apply."""
    checked = {(margin.gear, margin.mode) for margin in known}
    return [
        margin._replace(safety_factor=where(applies, margin.safety_factor, math.nan))
        for margin in margins
        if (margin.gear, margin.mode) not in checked
    ]


def _methods_for(pair: Pair, duties: Sequence[Duty], drive: Drive) -> list[str]:
    """The method that the user chose. Otherwise, for each failure mode, the most current method that applies."""
    is_chosen = drive.verdict_method in METHOD_NAMES and drive.verdict_method not in SUPPLEMENTS
    asked = [drive.verdict_method] if is_chosen else drive.methods
    methods: list[str] = []
    known: list[Margin] = []
    reasons: list[str] = []
    names = methods_for(pair, asked)
    whole_ratings = [name for name in names if name not in SUPPLEMENTS]
    for name in in_order_of_preference(whole_ratings or names, drive.verdict_method):
        if not method_named(name).covers(pair) or (methods and name in SECOND_OPINIONS):
            continue
        try:
            margins, applies = _margins_by(name, pair, duties, drive)
        except NotApplicable as reason:
            reasons += [say("{method} is not applicable.", method=method_title(name)), reason.text]
            continue
        further = _further_margins(known, margins, applies)
        # The pair is only a sample of its family. A method that the user prefers may well rate the other pairs.
        if further and (applies or asked or is_of_standard(name, drive.verdict_method)):
            methods.append(name)
            known += further
    if methods:
        return methods
    gears = {"kinds": [gear.kind for gear in pair.gears], "materials": _material_names(pair.gears)}
    refusal = say("No method rates these gears ({kinds:terms}) of {materials:terms}.", **gears)
    if asked:
        titles = map(method_title, asked)
        refusal = say(
            "{methods:list or} cannot rate these gears ({kinds:terms}) of {materials:terms}.", methods=titles, **gears
        )
    raise GearLoadError(sentences([refusal, *reasons]))
