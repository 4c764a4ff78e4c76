"""Finds the faults that keep two gears from running well together. Each message says what to change."""

from __future__ import annotations

from ..basics.findings import Finding
from ..gears.contact import Contact
from .contact_faults import contact_ratio_faults
from .direction_faults import tooth_direction_faults
from .place_faults import placement_faults, tilt_faults
from .rolled_faults import rolling_faults
from .size_faults import tooth_size_faults


def mesh_faults(contact: Contact) -> tuple[Finding, ...]:
    """The faults of two gears as a pair."""
    pinion, wheel = contact.pair.gears
    if contact.pair.is_rolled:
        faults = [*tooth_direction_faults(contact), *rolling_faults(contact.pair), *tilt_faults(contact.pair)]
    else:
        faults = [
            *tooth_size_faults(pinion, wheel),
            *tooth_direction_faults(contact),
            *placement_faults(contact),
            *contact_ratio_faults(contact),
        ]
    return tuple(fault.as_finding(pinion.id, wheel.id) for fault in faults)
