"""All that DIN 3996 needs of a worm pair and its oil, whatever the load. It also guards the range of the fits."""

from __future__ import annotations

import math

from ...basics.codes import Code
from ...basics.elementwise import RADIANS, Real, minimum
from ...basics.tables import data_file
from ...basics.terms import Origin
from ...gears import involute
from ...gears.pair import WormPair
from ...meshes.friction import has_hardened_worm
from ...records.oil import USUAL_WORM_GRADE, viscosity_at_100
from ...records.pair_trace import PairTrace
from ..base import PINION, WHEEL, Duty, Lubrication
from ..shared_factors import application_factor, warn_of_plain_wheel
from ..worm_contact import has_spur_wheel
from . import formulas
from .wheels import wheel_material

E_OF_WORM, NU_OF_WORM = 206000.0, 0.3
USUAL_RA = 0.5  # µm. The worm is ground.
LEAST_H_STAR = 0.02
LEAST_FACE, NARROW_FACE = 0.6, 0.75  # Shares of the full face.
_ROUNDING = 1e-6
_RIGHT_ANGLE_TOLERANCE = 1.0 * RADIANS


class Gearing:
    def __init__(self, pair: WormPair, duty: Duty, trace: PairTrace) -> None:
        trace.require(has_hardened_worm(pair), "The method is for a worm of surface-hardened steel.")
        self.material = wheel_material(trace)
        self.wheel = self.material.figures
        self._read_sizes(pair, trace)
        self._check_range(pair, trace)
        self._work_out_parameters(pair, trace)
        self._read_oil(duty, trace)
        self.K_A = application_factor(duty, trace)
        E_1 = trace.value("E", E_OF_WORM, PINION, Origin.TABLE)
        E_2 = trace.value("E", self.wheel["E"], WHEEL, Origin.TABLE)
        self.E_red = trace.value("E_red", formulas.E_red(E_1, NU_OF_WORM, E_2, self.wheel["nu"]))
        Y_S = trace.value("Y_S", formulas.Y_S(self.a))
        Y_G = trace.value("Y_G", formulas.Y_G(self.h_star))
        Y_W = trace.value("Y_W", self.wheel["Y_W"], origin=Origin.TABLE)
        Y_R = trace.value("Y_R", formulas.Y_R(trace.value("Ra_1", USUAL_RA, origin=Origin.DEFAULT)))
        self.friction_factors = Y_S * Y_G * Y_W * Y_R

    def _read_sizes(self, pair: WormPair, trace: PairTrace) -> None:
        worm, wheel = pair.gears
        self.a = trace.value("a", pair.centre_distance)
        self.m_x = trace.value("m_x", worm.module)
        self.d_m1 = trace.value("d_m1", worm.diameter)
        self.d_m2 = trace.value("d_m2", 2.0 * self.a - self.d_m1)
        self.q = trace.value("q", self.d_m1 / self.m_x)
        self.u = trace.value("u", wheel.teeth / worm.teeth)
        self.x = trace.value("x", (self.d_m2 - wheel.diameter) / (2.0 * self.m_x))
        self.gamma = trace.value("gamma", pair.lead_angle / RADIANS) * RADIANS
        self.alpha_0 = trace.value("alpha_0", worm.pressure_angle)

    def _check_range(self, pair: WormPair, trace: PairTrace) -> None:
        worm, wheel = pair.gears
        trace.require(not has_spur_wheel(pair), "The method is for a throated wheel, and not for a spur gear.")
        is_square = abs(pair.shaft_angle - math.pi / 2.0) <= _RIGHT_ANGLE_TOLERANCE
        trace.require(is_square, "The method is for shafts that cross at a right angle.")
        values = {"a": self.a, "q": self.q, "z_1": worm.teeth, "z_2": wheel.teeth, "x": self.x, "alpha_0": self.alpha_0}
        for symbol, (least, most) in data_file("din3996")["ranges"].items():
            trace.require(
                (values[symbol] >= least - _ROUNDING) & (values[symbol] <= most + _ROUNDING),
                "The fits of the method behave only where the {name:term} is from {least:g} to {most:g}{unit}.",
                name=trace.symbols[symbol].name,
                least=least,
                most=most,
                unit=f" {trace.symbols[symbol].unit}".rstrip(),
            )
        warn_of_plain_wheel(trace)

    def _work_out_parameters(self, pair: WormPair, trace: PairTrace) -> None:
        worm, wheel = pair.gears
        teeth = worm.teeth, wheel.teeth, self.x, self.alpha_0
        self.p_m_star = trace.value("p_m_star", formulas.p_m_star(self.a, self.d_m1, self.q, *teeth))
        self.h_star = trace.value("h_star", formulas.h_star(self.m_x, self.q, *teeth))
        trace.require(self.h_star >= LEAST_H_STAR, "The fit for the oil film does not behave for these proportions.")
        self.s_star = trace.value("s_star", formulas.s_star(self.u, self.gamma))
        full = formulas.full_face(self.m_x, self.q)
        trace.require(
            wheel.face_width >= LEAST_FACE * full,
            "The fits of the method need a wheel that is at least {least:.3g mm least} wide.",
            least=LEAST_FACE * full,
        )
        trace.warn_of_range(
            wheel.face_width < NARROW_FACE * full,
            "The fits are for a wheel that is about {full:.3g mm} wide. This narrower wheel pits and wears sooner.",
            full=full,
        )
        self.b_2H = trace.value("b_2H", minimum(wheel.face_width, full))
        self.d_f1 = trace.value("d_f1", self.d_m1 - 2.0 * involute.dedendum(worm))
        self.d_f2 = trace.value("d_f2", wheel.diameter - 2.0 * involute.dedendum(wheel))

    def _read_oil(self, duty: Duty, trace: PairTrace) -> None:
        lubrication = duty.service.lubrication(duty.condition("lubrication", trace))
        trace.require(lubrication != Lubrication.DRY, "The method is not for gears that run dry.")
        trace.warn(
            lubrication == Lubrication.GREASE,
            Code.OUT_OF_RANGE,
            "The grease is rated as a bath of oil. It cools less, so the wheel may wear sooner.",
        )
        self.base = duty.oil_base(trace)
        self.oil = data_file("din3996")["oils"][self.base]
        self.nu_40 = duty.oil_grade(trace, USUAL_WORM_GRADE)
        self.nu_100 = trace.value("nu_100", viscosity_at_100(self.nu_40, self.base), origin=Origin.DEFAULT)
        trace.require(self.nu_100 < self.nu_40, "The oil must be thinner at 100 °C (nu_100) than at 40 °C (nu_40).")
        self.rho_15 = trace.value("rho_15", self.oil["rho_15"], origin=Origin.DEFAULT)

    def tangential_force(self, torque: Real) -> Real:
        """F_tm2 in N, with the application factor."""
        return 2000.0 * self.K_A * torque / self.d_m2
