"""Mesh forces as vectors: one routine for every kind of gear."""

from __future__ import annotations

import math

from .contact import Contact
from .pair import CylindricalPair
from .results import Force
from .vectors import Vec


def mesh_forces(contact: Contact, torque: float, friction_angle: float = 0.0) -> tuple[Force, Force]:
    """The forces on pinion and wheel, where the mesh puts `torque` (N·m, about its +axis) on the pinion.

    The force is square to the loaded flank. `friction_angle` is added to the pressure angle.
    """
    pinion = contact.pair.gears[0]
    forward = contact.forward(0)
    arm = (contact.point - pinion.centre).across(pinion.axis).length
    # Off the reference circle the helix and the pressure angle are the working ones.
    growth = 2.0 * arm / pinion.diameter if isinstance(contact.pair, CylindricalPair) else 1.0
    across = contact.across_teeth
    slant = across.across(forward) * (growth / across.dot(forward))
    alpha_t = math.acos(math.cos(pinion.alpha_t) / growth)
    secant = math.hypot(1.0, slant.length)
    parting = math.tan(math.atan(math.tan(alpha_t) / secant) + math.radians(friction_angle)) * secant
    # The halves of a double helix cancel each other's thrust, but each parts the gears.
    driving = forward if pinion.double_helical else forward + slant
    tangential = 1000.0 * torque / arm
    on_pinion = driving * tangential - contact.normal * (parting * abs(tangential))
    return _components(contact, 0, on_pinion), _components(contact, 1, -on_pinion)


def _components(contact: Contact, index: int, force: Vec) -> Force:
    gear = contact.pair.gears[index]
    forward, outward = contact.forward(index), contact.outward(index)
    thrust = force.dot(gear.axis)
    thrust = 0.0 if abs(thrust) < 1e-12 * force.length else thrust
    return Force(
        gear.id,
        contact.point,
        tangential=forward * force.dot(forward),
        radial=outward * force.dot(outward),
        axial=gear.axis * thrust,
        thrust=thrust,
    )
