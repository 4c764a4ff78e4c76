"""The kinds of change that cure gears. A new kind is a class here, and an entry in `GEAR_CHANGES`."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace
from typing import Iterator, Protocol, Sequence

from ..basics.findings import Finding
from ..basics.terms import FailureMode, GearKind, Origin, PartKind
from ..basics.text import Text, say, sentences
from ..basics.units import INCH
from ..gears.contact import Contact
from ..gears.gear import Gear, with_teeth_scaled
from ..gears.materials import DEFAULT_MATERIAL, Material
from ..gears.pair import (
    BevelPair,
    CylindricalPair,
    Pair,
    WormPair,
    bevel_pair,
    cylindrical_pair,
    has_profile,
    skew_pair,
    unrolled_pair,
)
from ..gears.standard_sizes import is_inch_sized, standard_modules
from ..meshes.faults import mesh_faults
from ..meshes.rolling import rolled_pair
from ..meshes.shape_faults import gear_faults
from ..methods.real_body import GOVERNS_FROM, body_of, is_plainly_thick
from ..records.advice import Change, Cure, Proposal
from ..records.checks import Check
from ..records.results import MeshResult
from .cure_search import CureSearch, failing_answers, failing_parts, first_that_holds, governed_by, new_doubts
from .material_cures import material_cures
from .sizing_blocks import widest_bevel_face

WIDEST_CYLINDRICAL_FACE = 2.0  # In diameters of the pinion.
MOST_GROWTH = 2.0  # Gears that grow by more than this factor make another machine.
USUAL_FACE = 10.0  # In modules. A narrow face may grow to this width, even if that more than doubles it.
SHIFTS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)  # These are added to the profile shift of the pinion.
MUCH_LONGER = 2.0  # A change that cures nothing is offered if it multiplies the life by more than this.
WIDTH_GROWTH = 1.2  # Each step of the coarse search for a face width multiplies the width by this factor.
MOST_MATERIALS = 2  # For one group of gears, this many materials are proposed.
_CYLINDRICAL = (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL, GearKind.RACK)
_RESIZABLE = (GearKind.SPUR, GearKind.HELICAL)


class GearChange(Protocol):
    change: Change

    def for_mesh(self, search: CureSearch, mesh: MeshResult) -> Sequence[Proposal] | Text:
        """The smallest changes with which one mesh holds, or a sentence that says that there is none."""

    def for_stage(self, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> Iterator[Proposal]:
        """The changes for all gears of a stage. Each of the `cures` of its meshes has a remedy of this kind."""


class WiderFaces:
    change = Change.FACE_WIDTH

    def for_mesh(self, search: CureSearch, mesh: MeshResult) -> Sequence[Proposal] | Text:
        pair = search.trial_of(mesh).pair
        if any(gear.has_pins for gear in pair.gears):
            return say("No face width is proposed, because longer pins are weaker.")
        widest = min(_widest_face(pair), max(MOST_GROWTH * pair.face_width, USUAL_FACE * pair.gears[0].module))
        step = _face_width_step(pair.gears[0].module)
        counts = range(math.ceil(pair.gears[0].module / step), int(widest / step + 1e-9) + 1)
        gears = [gear for gear in pair.gears if gear.kind != GearKind.WORM]

        def attempt(count: int) -> Proposal | None:
            check = search.check_if_it_holds(mesh, _with_face_width(pair, count * step))
            width = round(count * step, 6)
            return governed_by(check, self._proposal(search, gears, mesh.face_width, width)) if check else None

        found = first_that_holds(counts, attempt, lambda at: int(WIDTH_GROWTH * (counts.start + at)) - counts.start)
        return [found] if found else say("No face width up to {widest:mm} is enough.", widest=widest)

    def for_stage(self, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> Iterator[Proposal]:
        width = max(float(remedy.new) for cure in cures for remedy in cure.of(self.change))
        meshes = [mesh for mesh in search.failing if mesh.gears[0] in stage]
        gears = search.with_alike_planets([name for mesh in meshes for name in mesh.gears], stage)
        gears = [gear for gear in gears if gear.kind != GearKind.WORM]
        if all(gear.kind in _CYLINDRICAL for gear in gears):
            is_enough = search.drive_holds_with(widened(gears, width), stage)
        else:  # These gears would move, so it is enough if nothing else fails.
            uncured = {mesh.gears for mesh in search.failing}.difference(cure.gears for cure in cures)
            distinct = {mesh.gears for mesh in search.analysis.distinct_meshes}
            is_enough = uncured.isdisjoint(distinct) and search.holds_outside(stage)
        if is_enough is not None:
            old = min(mesh.face_width for mesh in meshes)
            yield replace(self._proposal(search, gears, old, width), is_enough=is_enough)

    def _proposal(self, search: CureSearch, gears: Sequence[Gear], old: float, new: float) -> Proposal:
        text = say(
            "Make the faces of {gears} {new:mm} wide, not {old:mm}.", gears=search.called(gears), old=old, new=new
        )
        obstacle = _obstacle_to_resizing(gears, (*_RESIZABLE, GearKind.INTERNAL))
        return Proposal(self.change, PartKind.GEAR, _ids(gears), old, new, text, obstacle)


class StrongerMaterial:
    change = Change.MATERIAL

    def for_mesh(self, search: CureSearch, mesh: MeshResult) -> Sequence[Proposal] | Text:
        found = []
        for cure in material_cures(search, mesh):
            proposal = self._proposal(search, [search.gears[name] for name in cure.gears], cure.name)
            found.append(governed_by(cure.check, replace(proposal, ends_printing=cure.ends_printing)))
        return list(dict.fromkeys(found)) or say("No material in the list is strong enough.")

    def for_stage(self, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> Iterator[Proposal]:
        """Each sort of material gets its own proposals, so that the filaments do not crowd out a steel pinion."""
        remedies = [remedy for cure in cures for remedy in cure.of(self.change)]
        for is_plastic in dict.fromkeys(search.materials[str(remedy.new)].is_plastic for remedy in remedies):
            of_sort = [remedy for remedy in remedies if search.materials[str(remedy.new)].is_plastic == is_plastic]
            yield from itertools.islice(self._that_hold(search, stage, of_sort), MOST_MATERIALS)

    def for_longer_life(self, search: CureSearch, mesh: MeshResult) -> Iterator[Proposal]:
        """A steel pinion for two plastic gears, if it does not cure them but their wear is then much slower."""
        gears = [search.gears[name] for name in mesh.gears]
        old_life = _life_until_worn(mesh.verdict_checks, mesh.gears)
        if not (old_life and all(gear.is_plastic for gear in gears)):
            return
        pinions = search.with_alike_planets(mesh.gears[:1], list(search.gears))
        steel, ids = search.materials[DEFAULT_MATERIAL], _ids(pinions)
        changed = [replace(gear, material=steel) if gear.id in ids else gear for gear in search.drive.gears]
        after = search.rated_with(gears=tuple(changed))
        if not after or new_doubts(search.analysis, after) or failing_parts(after) - failing_parts(search.analysis):
            return
        life = _life_until_worn(after.checks, mesh.gears)
        if life and life > max(MUCH_LONGER * old_life, 1.0):  # A life below an hour helps nobody.
            proposal = self._proposal(search, pinions, DEFAULT_MATERIAL)
            effect = say("The wear is then rated for {life:life}, not {old_life:life}.", life=life, old_life=old_life)
            leaves = failing_answers(check for check in after.checks if check.gear in mesh.gears)
            mends = tuple(each for each in failing_answers(mesh.verdict_checks) if each not in leaves)
            text = sentences([proposal.text, effect])
            yield replace(proposal, text=text, is_enough=False, mends=mends, leaves=leaves)

    def _that_hold(self, search: CureSearch, stage: Sequence[str], remedies: Sequence[Proposal]) -> Iterator[Proposal]:
        """A material is tried on the gears for which it was found, and then on all that fail or were to change."""
        failing = [check.gear for check in search.asked(search.checks_of(stage)) if not check.holds]
        most = search.with_alike_planets([*(name for remedy in remedies for name in remedy.parts), *failing], stage)
        for name in dict.fromkeys(str(remedy.new) for remedy in remedies):
            own = [remedy for remedy in remedies if remedy.new == name]
            fewest = search.with_alike_planets([part for remedy in own for part in remedy.parts], stage)
            for gears in [fewest] if fewest == most else [fewest, most]:
                changed = [replace(gear, material=search.materials[name]) for gear in gears]
                is_enough = search.drive_holds_with(changed, stage)
                if is_enough is not None:
                    printed = [gear for gear in gears if gear.is_printed and not search.materials[name].is_printed]
                    ends_printing = len(printed) > 1 or any(remedy.ends_printing for remedy in own)
                    yield replace(self._proposal(search, gears, name), is_enough=is_enough, ends_printing=ends_printing)
                    break

    def _proposal(self, search: CureSearch, gears: Sequence[Gear], name: str) -> Proposal:
        old_names = {gear.material.name for gear in gears if gear.material}
        old = old_names.pop() if len(old_names) == 1 else None
        text = say("Make {gears} from {material:term}.", gears=search.called(gears), material=name)
        if _gives_dry_metal_pair(search, gears, search.materials[name]):
            text = sentences([text, say("Metal teeth then need grease or oil.")])
        return Proposal(self.change, PartKind.GEAR, _ids(gears), old, name, text)


class LargerTeeth:
    """A larger module takes the faces along, so the gears keep their proportions."""

    change = Change.MODULE

    def for_mesh(self, search: CureSearch, mesh: MeshResult) -> Sequence[Proposal] | Text:
        pair = search.trial_of(mesh).pair

        def attempt(module: float) -> Proposal | None:
            if not (check := self._check_with(search, mesh, module)):
                return None
            distance = pair.centre_distance * module / pair.gears[0].module  # A bevel pair has none.
            effect = say("The centre distance is then {centre_distance:mm}.", centre_distance=distance)
            return governed_by(check, self._proposal(search, pair.gears, [mesh], module, effect if distance else ""))

        present = pair.gears[0].module
        smallest = present if search.fails(mesh.verdict_checks) else 0.0
        modules = standard_modules(is_inch_sized(present))
        found = first_that_holds([each for each in modules if smallest < each <= MOST_GROWTH * present + 1e-6], attempt)
        return [found] if found else say("No standard module up to twice the present one is enough.")

    def for_stage(self, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> Iterator[Proposal]:
        module = max(float(remedy.new) for cure in cures for remedy in cure.of(self.change))
        meshes = [mesh for mesh in search.analysis.distinct_meshes if mesh.gears[0] in stage]
        if all(self._check_with(search, mesh, module) for mesh in meshes if search.asked(mesh.verdict_checks)):
            gears = [search.gears[name] for name in stage]
            growth = say("The gears grow by {percent:.0f} %.", percent=100.0 * (module / gears[0].module - 1.0))
            yield replace(self._proposal(search, gears, meshes, module, growth), is_enough=search.holds_outside(stage))

    def _check_with(self, search: CureSearch, mesh: MeshResult, module: float) -> Check | None:
        """With a smaller module the face width stays, so a bevel gear can get too small for it."""
        pair = search.trial_of(mesh).pair
        scale = module / pair.gears[0].module
        if (
            isinstance(pair, BevelPair)
            and scale < 1
            and pair.face_width > widest_bevel_face(scale * pair.cone_distance)
        ):
            return None
        gears = [enlarged(gear, scale) for gear in pair.gears]
        if scale < 1 and not all(is_plainly_thick(gear) for gear in gears):
            return None  # The bore stays, so the rim gets thinner. A search solves no new body.
        width = _face_with(pair.face_width, scale, module)
        return search.check_if_it_holds(mesh, _pair_like(pair, gears, pair.centre_distance * scale, width))

    def _proposal(
        self, search: CureSearch, gears: Sequence[Gear], meshes: Sequence[MeshResult], new: float, effect: str
    ) -> Proposal:
        gears, obstacle = _in_order_of_moving(search, gears)
        if len(gears) > 2:
            obstacle = say(
                "GearLoad changes the module of a single pair only, because all these gears would have to move."
            )
        old, called = gears[0].module, search.called(gears)
        text = say("Give {gears} module {new:.4g}, not {old:.4g}.", gears=called, old=old, new=new)
        if is_inch_sized(old):
            text = say("Give {gears} diametral pitch {new}, not {old}.", gears=called, old=INCH / old, new=INCH / new)
        widths = {round(mesh.face_width, 3) for mesh in meshes}
        old_width = min(widths)
        width = _face_with(old_width, new / old, new)
        faces = say("Make the faces {width:mm} wide, not {old_width:mm}.", width=width, old_width=old_width)
        if len(widths) > 1:
            faces = say("Widen all their faces in the same proportion.")
        text = sentences([text, faces if width > old_width else "", effect])
        return Proposal(self.change, PartKind.GEAR, _ids(gears), old, new, text, obstacle, face_width=width)


class ShiftedProfiles:
    """The pinion gets a higher profile shift. Its mate gets as much less if it can, so the centre distance stays."""

    change = Change.PROFILE_SHIFT

    def for_mesh(self, search: CureSearch, mesh: MeshResult) -> Sequence[Proposal] | Text:
        pair = search.trial_of(mesh).pair
        if not (isinstance(pair, CylindricalPair) and search.fails(mesh.verdict_checks)):
            return []
        touching = [other for other in search.analysis.meshes if not set(other.gears).isdisjoint(mesh.gears)]
        if has_profile(*(search.gears[name] for other in touching for name in other.gears)):
            return []
        pinion, wheel = pair.gears
        trials = [] if wheel.kind == GearKind.RACK else [(shift, -shift) for shift in SHIFTS]
        if len(touching) == 1:
            trials += [(shift, 0.0) for shift in SHIFTS]
        contact = search.loading.mechanism.contacts[search.analysis.meshes.index(mesh)]
        for own, mates in trials:
            gears = _shifted(pinion, own), _shifted(wheel, mates)
            if not all(is_plainly_thick(new) for new, old in zip(gears, pair.gears) if new is not old):
                continue  # A search solves no new body.
            distance = pair.centre_distance if mates else None
            changed = cylindrical_pair(*gears, distance, pair.face_width)
            check = search.check_if_it_holds(mesh, changed)
            if check and _faults_of(replace(contact, pair=changed)) <= _faults_of(contact):
                moves_by = changed.centre_distance - pair.centre_distance
                return [governed_by(check, self._proposal(search, gears, 0.0 if mates else moves_by))]
        return say("No profile shift is enough.")

    def for_stage(self, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> Iterator[Proposal]:
        remedies = [remedy for cure in cures for remedy in cure.of(self.change)]
        if len(stage) == 2:
            yield replace(remedies[0], is_enough=search.holds_outside(stage), safety_factor=None, method="")
            return
        shift = max(float(remedy.new) - float(remedy.old or 0.0) for remedy in remedies)
        shifts = {remedies[0].parts[0]: shift}
        for _ in stage:  # Each round reaches the mates of the gears that have their shift.
            for mesh in search.analysis.meshes:
                for name, mate in (mesh.gears, mesh.gears[::-1]):
                    if name in shifts:
                        shifts.setdefault(mate, -shifts[name])
        gears = [_shifted(search.gears[name], each) for name, each in shifts.items()]
        if has_profile(*gears) or any(gear.kind == GearKind.RACK for gear in gears):
            return
        is_enough = search.drive_holds_with(gears, stage)
        if is_enough is not None and _kinds(gear_faults(gears)) <= _kinds(gear_faults(list(search.gears.values()))):
            yield replace(self._proposal(search, gears, 0.0), is_enough=is_enough)

    def _proposal(self, search: CureSearch, gears: Sequence[Gear], moves_by: float) -> Proposal:
        old, new = search.gears[gears[0].id].profile_shift, gears[0].profile_shift
        changed = [gear for gear in gears if gear.profile_shift != search.gears[gear.id].profile_shift]
        texts = []
        for shift in dict.fromkeys(gear.profile_shift for gear in changed):
            called = search.called([gear for gear in changed if gear.profile_shift == shift])
            texts.append(say("Give {gears} a profile shift of {shift:.3g}.", gears=called, shift=shift))
        obstacle = _obstacle_to_resizing(gears, _RESIZABLE)
        if len(gears) > 2:
            obstacle = say("GearLoad changes the profile shifts of a single pair only. Change them in the model.")
        if moves_by:
            gears, obstacle = _in_order_of_moving(search, gears)
            texts.append(say("The centre distance changes by {distance:+.3g mm}.", distance=moves_by))
        else:
            texts.append(say("The centre distance stays."))
        proposal = Proposal(self.change, PartKind.GEAR, _ids(gears), old, new, sentences(texts), obstacle)
        return replace(proposal, profile_shifts=tuple(gear.profile_shift for gear in gears))


class ThickerRims:
    """A gear whose rim governs gets the body of a solid gear."""

    change = Change.RIM

    def for_mesh(self, search: CureSearch, mesh: MeshResult) -> Sequence[Proposal] | Text:
        pair = search.trial_of(mesh).pair
        thin = self._thin(search, mesh.gears)
        if not (thin and search.fails(mesh.verdict_checks)):
            return []
        pinion, wheel = (_solid(gear) if gear.id in _ids(thin) else gear for gear in pair.gears)
        check = search.check_if_it_holds(mesh, replace(pair, gears=(pinion, wheel)))
        return [governed_by(check, self._proposal(search, thin))] if check else say("A thicker rim is not enough.")

    def for_stage(self, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> Iterator[Proposal]:
        names = [name for cure in cures for remedy in cure.of(self.change) for name in remedy.parts]
        thin = self._thin(search, _ids(search.with_alike_planets(names, stage)))
        changed = [_solid(gear) for gear in search.drive.gears if gear.id in _ids(thin)]
        is_enough = search.drive_holds_with(changed, stage)
        if is_enough is not None:
            yield replace(self._proposal(search, thin), is_enough=is_enough)

    def _thin(self, search: CureSearch, names: Sequence[str]) -> list[Gear]:
        gears = (search.gears[name] for name in names)
        return [gear for gear in gears if body_of(gear, search.analysis.service).factor >= GOVERNS_FROM]

    def _proposal(self, search: CureSearch, gears: Sequence[Gear]) -> Proposal:
        bodies = [(body_of(gear, search.analysis.service), gear.transverse_module) for gear in gears]
        obstacle = say("GearLoad cannot change the body of a gear. Change it in the model.")
        if any(body.is_weakest_at_spoke for body, _ in bodies):
            text = say("Make {gears} solid, without spokes.", gears=search.called(gears))
            return Proposal(self.change, PartKind.GEAR, _ids(gears), None, "solid", text, obstacle)
        old = min(body.wall * module for body, module in bodies)
        new = math.ceil(10.0 * max(body.thick_wall * module for body, module in bodies)) / 10.0
        text = say(
            "Leave at least {new:mm} of material under the teeth of {gears}, not {old:.3g mm}.",
            gears=search.called(gears),
            old=old,
            new=new,
        )
        return Proposal(self.change, PartKind.GEAR, _ids(gears), old, new, text, obstacle)


def _solid(gear: Gear) -> Gear:
    return replace(gear, bore=0.0, sections=())


GEAR_CHANGES: tuple[GearChange, ...] = (
    ThickerRims(),
    WiderFaces(),
    StrongerMaterial(),
    LargerTeeth(),
    ShiftedProfiles(),
)


def enlarged(gear: Gear, scale: float) -> Gear:
    """The gear with its module scaled, and with the face that goes with that module."""
    width = _face_with(gear.face_width, scale, gear.module * scale)
    return replace(with_teeth_scaled(gear, scale), face_width=width, bore=gear.bore * max(scale, 1.0))


def _face_with(width: float, scale: float, new_module: float) -> float:
    """A face grows with its module, and is rounded up. It does not shrink."""
    if scale <= 1.0 + 1e-9:
        return width
    step = _face_width_step(round(new_module, 6))
    return round(step * math.ceil(width * scale / step - 1e-3), 6)


def _shifted(gear: Gear, shift: float) -> Gear:
    return replace(gear, profile_shift=round(gear.profile_shift + shift, 6) + 0.0) if shift else gear


def _faults_of(contact: Contact) -> set[tuple[object, ...]]:
    return _kinds([*mesh_faults(contact), *gear_faults(contact.pair.gears)])


def _kinds(faults: Sequence[Finding]) -> set[tuple[object, ...]]:
    """The names of the facts tell a slight jam from a loose mesh, which have the same code and severity."""
    return {(fault.code, fault.severity, fault.gears, *fault.values) for fault in faults}


def widened(gears: Sequence[Gear], width: float) -> list[Gear]:
    """Cylindrical gears with faces of at least this width, whose middles are level with that of the first gear."""
    first = gears[0]
    return [
        replace(
            gear,
            face_width=max(gear.face_width, width),
            centre=gear.centre + first.axis * (first.centre - gear.centre).dot(first.axis),
        )
        for gear in gears
    ]


def _gives_dry_metal_pair(search: CureSearch, gears: Sequence[Gear], material: Material) -> bool:
    """Whether a mesh that runs dry loses its last plastic gear."""
    if material.is_plastic or search.drive.service.lubrication("dry") != "dry":
        return False
    plastic = [{name for name in mesh.gears if search.gears[name].is_plastic} for mesh in search.analysis.meshes]
    return any(names and names.issubset(_ids(gears)) for names in plastic)


def _life_until_worn(checks: Sequence[Check], gear_ids: Sequence[str]) -> float | None:
    """It is None unless one of these gears wears out too soon."""
    worn = [check for check in checks if check.gear in gear_ids and check.mode == FailureMode.WEAR and not check.holds]
    return min((check.life for check in worn if check.life), default=None)


def _ids(gears: Sequence[Gear]) -> tuple[str, ...]:
    return tuple(gear.id for gear in gears)


def _with_face_width(pair: Pair, width: float) -> Pair:
    gears = [gear if gear.kind == GearKind.WORM else replace(gear, face_width=width) for gear in pair.gears]
    if isinstance(pair, BevelPair):  # Both new faces start at the outer end of the face that the gears share.
        cone_distances = [gear.diameter / (2.0 * math.sin(angle)) for gear, angle in zip(gears, pair.pitch_angles)]
        gears = [replace(gear, trimmed=own - pair.cone_distance) for gear, own in zip(gears, cone_distances)]
    return _pair_like(pair, gears, pair.centre_distance, width)


def _pair_like(pair: Pair, gears: Sequence[Gear], distance: float, width: float) -> Pair:
    pinion, wheel = gears
    if isinstance(pair, BevelPair):
        return bevel_pair(pinion, wheel, pair.shaft_angle)
    if isinstance(pair, WormPair):
        return skew_pair(pinion, wheel, distance, pair.shaft_angle)
    if pair.is_rolled:
        return rolled_pair(unrolled_pair(pinion, wheel, distance, width))
    return cylindrical_pair(pinion, wheel, distance, width)


def _widest_face(pair: Pair) -> float:
    """The largest face width that is worth trying, in mm."""
    pinion = pair.gears[0]
    if isinstance(pair, WormPair):
        return pinion.diameter
    if isinstance(pair, BevelPair):
        return max(widest_bevel_face(pair.cone_distance), pair.face_width)
    return max(WIDEST_CYLINDRICAL_FACE * pinion.diameter, pair.face_width)


def _face_width_step(module: float) -> float:
    """The step to which a suggested face width is rounded, in mm."""
    if module < 1.0:
        return 0.1
    return 0.5 if module < 3.0 else 1.0


def _in_order_of_moving(search: CureSearch, gears: Sequence[Gear]) -> tuple[Sequence[Gear], str]:
    """The gears for a new centre distance, of which the second moves, and the obstacle to that change."""
    obstacle = _obstacle_to_resizing(gears, _RESIZABLE)
    if len(gears) > 2 or _is_free_to_move(search, gears[1]):
        return gears, obstacle
    if _is_free_to_move(search, gears[0]):
        return gears[::-1], obstacle
    return gears, obstacle or say("The shafts would have to move apart, and other parts of the model hold them.")


def _is_free_to_move(search: CureSearch, gear: Gear) -> bool:
    shaft = next((shaft for shaft in search.drive.shafts if gear.id in shaft.gears), None)
    if shaft is None:
        return True
    origins = [bearing.origin for bearing in shaft.bearings] + ([shaft.design.origin] if shaft.design else [])
    return len(shaft.gears) == 1 and not shaft.carries and set(origins) <= {Origin.USER}


def _obstacle_to_resizing(gears: Sequence[Gear], kinds: Sequence[GearKind]) -> str:
    for gear in gears:
        if has_profile(gear):
            return say("The teeth of {gear:part} are no involutes, so Apply cannot change them.", gear=gear.id)
        if gear.origin != Origin.MODEL:
            return say("{gear:Part} has no properties that set its teeth, so GearLoad cannot change it.", gear=gear.id)
        if gear.kind not in kinds:
            return say("GearLoad cannot make this change to such gears. Change {gear:part} in the model.", gear=gear.id)
    return ""
