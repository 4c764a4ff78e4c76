"""The results for a mesh that do not depend on the load: the contact, the dimensions and the faults."""

from __future__ import annotations

import functools
import math
from dataclasses import replace

from ..basics import units
from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.tables import data_file, table
from ..basics.terms import GearKind, Origin, Severity
from ..basics.text import say
from ..gears import involute
from ..gears.clearances import backlash, extra_distance, tight_distance
from ..gears.contact import Contact, find_contact
from ..gears.gear import Gear
from ..gears.pair import BevelPair, CylindricalPair, Pair, WormPair
from ..gears.positioning import imagined_contact
from ..records.checks import Value
from ..records.pair_trace import PairTrace
from ..records.results import MeshResult
from ..records.trace import symbols_of
from .faults import mesh_faults
from .mending import at_tight_distance
from .rolling import as_it_runs, roll
from .sectors import mates_beside_teeth

# HPC corrects spur gears with these numbers of teeth against undercut: it cuts them on a blank for one tooth more.
_FEWEST_CORRECTED_TEETH = 8
_MOST_CORRECTED_TEETH = 17
_BACKLASH_TABLE_PRESSURE_ANGLE = 20.0
ADVISED_DISTANCE = "needed_mm"  # A finding has this value if it advises another centre distance.
_NOT_POSITIONED = say("{gears:Parts} are not in mesh in the model. They are rated as if they were in mesh.")


def unloaded(contact: Contact) -> MeshResult:
    """The dimensions and the faults of a mesh."""
    pair = contact.pair
    pinion, wheel = pair.gears
    return MeshResult(
        gears=(pinion.id, wheel.id),
        centre_distance=pair.centre_distance,
        shaft_angle=pinion.axis.angle_to(wheel.axis) if pair.shaft_angle else 0.0,
        face_width=pair.face_width,
        contact_ratio=pair.contact_ratio,
        geometry=dimensions(pair),
        findings=(*mates_beside_teeth(contact), *mesh_faults(contact)),
    )


@functools.lru_cache(maxsize=2048)
def unloaded_mesh(first: Gear, second: Gear, positioned: bool) -> tuple[Contact, MeshResult]:
    """The contact and the unloaded result of two gears. They are cached, because they do not depend on the load.

    If the gears are not `positioned`, they are treated as if the wheel had been moved into mesh. If they
    cannot run at their centre distance, the contact is the mended one, which the ratings are about.
    """
    if positioned:
        contact = as_it_runs(find_contact(first, second))
        result = unloaded(contact)
        return at_tight_distance(contact) if _must_be_moved(result) else contact, result
    contact = as_it_runs(imagined_contact(first, second))
    result = unloaded(contact)
    message = say(_NOT_POSITIONED, gears=(first.id, second.id))
    warning = Finding(Code.NOT_POSITIONED, Severity.WARNING, message, result.gears)
    return contact, replace(result, findings=(warning, *result.findings))


def _must_be_moved(result: MeshResult) -> bool:
    return any(each.severity == Severity.ERROR and ADVISED_DISTANCE in each.values for each in result.findings)


def dimensions(pair: Pair) -> tuple[Value, ...]:
    trace = PairTrace("geometry", pair.gears)
    pinion, wheel = pair.gears
    for index, gear in enumerate(pair.gears):
        _record_inputs(gear, index, trace)
        if gear.kind != GearKind.BEVEL:
            _record_depths(involute.addendum(gear), involute.dedendum(gear), index, trace)
        if gear.kind not in (GearKind.BEVEL, GearKind.RACK):
            _record_diameters(gear, index, trace)
    trace.value("DP", units.INCH / pinion.module)
    trace.value("CP", math.pi * pinion.module)
    if wheel.kind != GearKind.RACK:
        trace.value("u", pair.ratio)
    trace.value("b", pair.face_width, origin=pinion.origin)
    if pair.is_rolled:
        _record_rolled_pair(pair, trace)
        return tuple(trace.values)
    if isinstance(pair, BevelPair):
        _record_bevel_pair(pair, trace)
    else:
        trace.value("a", pair.centre_distance)
        trace.value("a_0", tight_distance(pair))
        _record_backlash(pair, trace)
    if isinstance(pair, CylindricalPair):
        _record_cylindrical_pair(pair, trace)
    if isinstance(pair, WormPair):
        _record_worm_pair(pair, trace)
    trace.value("eps_alpha", pair.contact_ratio)
    trace.value("eps_beta", pair.overlap_ratio)
    return tuple(trace.values)


def _record_inputs(gear: Gear, index: int, trace: PairTrace) -> None:
    trace.value("z", gear.teeth, index, gear.origin)
    trace.value("m", gear.module, index, gear.origin)
    if gear.profile is None:
        trace.value("alpha_n", gear.pressure_angle, index, gear.origin)
    if gear.helix_angle:
        trace.value("beta", gear.helix_angle, index, gear.origin)
    if gear.profile_shift and gear.profile is None:
        trace.value("x", gear.profile_shift, index, gear.origin)


def _record_depths(addendum: float, dedendum: float, index: int, trace: PairTrace) -> None:
    trace.value("h_a", addendum, index)
    trace.value("h_f", dedendum, index)
    trace.value("h", addendum + dedendum, index)


def _record_diameters(gear: Gear, index: int, trace: PairTrace) -> None:
    trace.value("d", gear.diameter, index)
    tip_symbol = "d_t" if gear.kind == GearKind.WORM_WHEEL else "d_a"  # For a worm wheel, it is the throat diameter.
    trace.value(tip_symbol, abs(involute.tip_diameter(gear)), index)
    trace.value("d_f", abs(involute.root_diameter(gear)), index)
    if gear.beta:
        trace.value("lead", involute.lead(gear), index)
    is_involute_spur = gear.kind == GearKind.SPUR and gear.profile is None
    if is_involute_spur and _FEWEST_CORRECTED_TEETH <= gear.teeth <= _MOST_CORRECTED_TEETH:
        trace.value("d_corrected", (gear.teeth + 1) * gear.module, index)
        trace.value("d_a_corrected", (gear.teeth + 3) * gear.module, index)


def _record_backlash(pair: Pair, trace: PairTrace) -> None:
    """Most models are drawn without backlash, so a value outside HPC's range gets a note and not a finding."""
    least, most = data_file("geometry")["hpc_backlash"]["worm" if isinstance(pair, WormPair) else "cylindrical"]
    j_t = round(backlash(pair), 7) + 0.0  # Adding 0.0 turns -0.0 into 0.0.
    reference = symbols_of("geometry")["j_t"].reference
    facts = {"source": reference, "least": least, "most": most}
    if j_t < least:
        reference = say("{source:term}; it is below HPC's range of {least:g mm} to {most:g mm}", **facts)
    elif not j_t <= most:
        reference = say("{source:term}; it is above HPC's range of {least:g mm} to {most:g mm}", **facts)
    trace.value("j_t", j_t, source=reference)
    trace.value("j_hpc_min", least, origin=Origin.TABLE)
    trace.value("j_hpc_max", most, origin=Origin.TABLE)


def _record_working_diameters(pair: Pair, trace: PairTrace) -> None:
    for index, gear in enumerate(pair.gears):
        if gear.kind != GearKind.RACK:
            trace.value("d_w", 2.0 * pair.pitch_radii[index], index)


def _record_rolled_pair(pair: Pair, trace: PairTrace) -> None:
    rolling = roll(pair)
    trace.value("a", pair.centre_distance)
    trace.value("j_t", round(rolling.backlash, 3) + 0.0, source=say("found by rolling the teeth: the least play"))
    trace.value("c", round(rolling.tip_clearance, 3) + 0.0)
    _record_working_diameters(pair, trace)
    trace.value("alpha_max", math.degrees(rolling.pressure_angle))
    trace.value("f_roll", round(rolling.unevenness, 3))
    source = say("found by rolling the teeth: the mean number of pairs that touch")
    trace.value("eps_alpha", rolling.contact_ratio, source=source)
    trace.value("eps_beta", pair.overlap_ratio)


def _record_cylindrical_pair(pair: CylindricalPair, trace: PairTrace) -> None:
    pinion, wheel = pair.gears
    _record_working_diameters(pair, trace)
    trace.value("alpha_wt", math.degrees(pair.alpha_wt))
    opening = extra_distance(wheel, pair.centre_distance, tight_distance(pair))
    gained_backlash = table("geometry", "backlash").read(opening).value
    if not math.isnan(gained_backlash) and abs(pinion.pressure_angle - _BACKLASH_TABLE_PRESSURE_ANGLE) < 0.01:
        trace.value("j_hpc", gained_backlash, origin=Origin.TABLE)


def _record_worm_pair(pair: WormPair, trace: PairTrace) -> None:
    worm, wheel = pair.gears
    trace.value("lambda", math.degrees(pair.lead_angle), 0)
    if wheel.kind == GearKind.WORM_WHEEL:
        trace.value("d_e", involute.tip_diameter(wheel) + worm.module, 1)


def _record_bevel_pair(pair: BevelPair, trace: PairTrace) -> None:
    trace.value("Sigma", math.degrees(pair.shaft_angle))
    trace.value("R_e", pair.cone_distance)
    for index, delta in enumerate(pair.pitch_angles):
        trace.value("delta", math.degrees(delta), index)
        trace.value("d", pair.outer_diameters[index], index)
        trace.value("d_m", 2.0 * pair.pitch_radii[index], index)
        _record_depths(pair.addenda[index] * pair.module, pair.dedenda[index] * pair.module, index, trace)
