"""The loads, materials and heat of a mesh with plastic gears. All checks of VDI 2736 start from these."""

from __future__ import annotations

from ...basics.codes import Assumed
from ...basics.elementwise import Real, maximum, minimum, where
from ...basics.tables import data_file
from ...basics.terms import Origin
from ...gears.pair import CylindricalPair, Pair
from ...meshes.forces import tangential_force
from ...meshes.losses import friction_of_plastic
from ...records.pair_trace import PairTrace
from .. import heating
from ..base import BOTH, PINION, Duty, Lubrication
from ..mean_section import force_diameter, rated_section
from ..own_teeth import OwnTeeth
from ..shared_factors import application_factor
from . import formulas
from .plastics import listed_or_least, plastic_gears

STEEL = {"E": 206000.0, "nu": 0.3}  # E is in MPa.


def path_on_involutes(pair: CylindricalPair) -> Real:
    """The contact ratio without the part in which a tip would reach below the base circle of its mate.

    A small pinion has no involute there, so that part carries no load.
    """
    if pair.is_rolled:
        return pair.contact_ratio
    pinion, wheel = pair.gears
    eps_1, eps_2 = pair.addendum_contact_ratios
    longest = formulas.longest_addendum_contact_ratio
    of_pinion = where(wheel.signed_teeth > 0, minimum(eps_1, longest(wheel.signed_teeth, pair.tan_alpha_wt)), eps_1)
    return of_pinion + minimum(eps_2, longest(pinion.teeth, pair.tan_alpha_wt))


class PlasticMesh:
    """Records the values that belong to the mesh as a whole. Each pair of values is (pinion, wheel).

    For bevel gears, `pair` is the virtual pair. The torques, speeds and load cycles are those of `real_pair`.
    """

    def __init__(self, real_pair: Pair, duty: Duty, trace: PairTrace, own: OwnTeeth | None = None) -> None:
        pair = rated_section(real_pair)
        pinion = pair.gears[PINION]
        self.real_pair = real_pair
        self.pair = pair
        self.duty = duty
        self.own = own
        self.trace = trace
        self.life = duty.life(trace)
        self.plastic_gears = plastic_gears(trace)
        self.lubrication = duty.service.lubrication(Lubrication.DRY)
        if not duty.service.lubrication():
            trace.assume(Assumed.CONDITION, "The plastic gears run dry.")

        self.b = trace.value("b", pair.face_width, origin=pinion.origin)
        self.m_n = trace.value("m_n", pinion.module, origin=pinion.origin)
        self.eps_alpha = trace.value("eps_alpha", path_on_involutes(pair))
        self.F_t = trace.value("F_t", tangential_force(duty.torques[PINION], force_diameter(real_pair)))
        self.K_A = application_factor(duty, trace)

        self.H_V = trace.value("H_V", heating.tooth_loss_factor(pair))
        mu, origin = friction_of_plastic(real_pair, self.lubrication)
        self.mu = trace.value("mu", mu, origin=origin)
        trace.value("P_V", self._power_loss(duty))
        self.theta_0 = heating.ambient_temperature(duty, trace)
        self.R_G = trace.value("R_G", 0.0, origin=Origin.DEFAULT)
        self.ED = trace.value("ED", 1.0, origin=Origin.DEFAULT)
        self.h_air = trace.value("h_air", heating.STILL_AIR, origin=Origin.DEFAULT)
        self.E = [self._modulus(index) for index in BOTH]

    @property
    def runs_dry(self) -> bool:
        return self.lubrication == Lubrication.DRY

    def rise(self, index: int, zone: heating.ToothZone, duty: Duty) -> Real:
        """How much warmer than the air a flank or a root is under this duty, in K."""
        if (given := self.trace.override(f"theta_{zone}", index)) is not None:
            # The user's temperature is that under the rated duty, and it follows the load.
            return (given - self.theta_0) * duty.torques[PINION] / self.duty.torques[PINION]
        P_V = self._power_loss(duty)
        in_open_air = minimum(
            heating.temperature_rise(self.real_pair, duty, index, P_V, zone),
            heating.rise_in_still_air(self.real_pair, duty, index, P_V, self.h_air),
        )
        return formulas.temperature_rise(in_open_air, P_V, self.R_G, self.ED)

    def contact_constants(self) -> tuple[list[Real], list[Real]]:
        """E and nu for the contact stress. There a stiff plastic is the worse guess, because its flanks yield less."""
        stiffest = data_file("vdi2736")["stiffest_plastic"]
        is_known = [self.trace.has_property("E", index) for index in BOTH]
        E = [self.E[index] if is_known[index] else maximum(self.E[index], stiffest) for index in BOTH]
        return E, [self._poisson_ratio(index) for index in BOTH]

    def _power_loss(self, duty: Duty) -> Real:
        return heating.P_V(heating.transmitted_watts(duty), self.mu, self.H_V)

    def _modulus(self, index: int) -> Real:
        if index in self.plastic_gears or self.trace.has_property("E", index):
            return listed_or_least("E", index, self.trace)
        self.trace.assume(Assumed.METHOD, "A metal gear that meshes with a plastic gear is as stiff as steel.")
        return self.trace.value("E", STEEL["E"], index, Origin.DEFAULT)

    def _poisson_ratio(self, index: int) -> Real:
        if self.trace.has_property("nu", index):
            return self.trace.material("nu", index)
        usual = data_file("vdi2736")["nu_of_plastic"] if index in self.plastic_gears else STEEL["nu"]
        return self.trace.value("nu", usual, index, Origin.DEFAULT)
