"""ISO/TR 6336-30 example 1, read second hand, and separate calculations."""

import math

import pytest
from generated_tooth import critical_section
from hosts import ROOT
from jobs import allowable, check, messages, rate_pair, rated, value

EXAMPLE = rated(ROOT / "resources" / "examples" / "iso-6336-example-1.yaml")
HARD = {"material": "case-hardened steel"}


def both(result, symbol):
    return [value(result, "iso6336", symbol, gear) for gear in ("pinion", "wheel")]


@pytest.mark.parametrize(
    ("tolerance", "printed"),
    [
        (1e-3, {"Z_H": 2.39533, "Z_E": 189.8117, "Z_eps": 0.803, "Z_beta": 1.01944, "Z_L": 1.04739, "Z_v": 0.96911}),
        (1e-3, {"Z_R": 0.96599, "Z_W": 1, "Z_X": 1, "Z_NT": (0.910, 0.962), "sigma_H0": 1206.58207, "F_t": 127352}),
        (1e-3, {"c_th": 17.85584, "c_prime": 12.37047, "c_gamma_alpha": 17.46485, "z_n": (18.905, 114.543)}),
        (1e-2, {"K_v": 1.003, "K_Hbeta": 1.16, "K_Fbeta": 1.12803, "K_Halpha": 1, "K_Falpha": 1}),
        (5e-3, {"sigma_H": 1301.35343, "sigma_HP": (1338.4805, 1414.52551), "S_H": (1.02853, 1.08696)}),
        (
            5e-3,
            {
                "sigma_H": 1299,
                "sigma_F0": (350, 339),
                "sigma_F": (395, 382),
                "sigma_FP": (824, 860),
                "S_F": (2.09, 2.25),
            },
        ),
    ],
)
def test_example_1(tolerance, printed):
    for symbol, figure in printed.items():
        assert both(EXAMPLE, symbol) == pytest.approx(
            figure if isinstance(figure, tuple) else [figure] * 2, rel=tolerance
        ), symbol
    assert (value(EXAMPLE, "iso6336", "Z_B", "pinion"), value(EXAMPLE, "iso6336", "Z_D", "wheel")) == (1, 1)


@pytest.mark.parametrize("teeth", [12, 17, 25, 60, 200])
@pytest.mark.parametrize("shift", [-0.3, 0, 0.5])
def test_the_form_factor_against_a_generated_tooth(teeth, shift):
    result = rate_pair({"teeth": teeth, "module": 1, "face_width": 10, "profile_shift": shift}, {"teeth": 201})
    alpha, eps = math.radians(20), result["meshes"][0]["contact_ratio"]
    base = teeth / 2 * math.cos(alpha)
    roll = math.sqrt((teeth / 2 + 1 + shift) ** 2 - base**2) - (eps - 1) * math.pi * math.cos(alpha)
    section = critical_section(teeth, shift, 1.25, 0.38, math.hypot(roll, base) - teeth / 2)
    assert [both(result, symbol)[0] for symbol in section._fields] == pytest.approx(section, rel=1e-3)


def test_a_spur_pairs_contact_stress_is_hertzs_at_the_inner_point_of_single_contact():
    ones = dict.fromkeys(("K_A", "K_v", "K_Hbeta", "K_Halpha", "Z_eps"), 1)
    result = rate_pair(load={"torque": "90 Nm"}, factors={"iso6336": ones})
    alpha = math.radians(20)
    rho_1 = math.sqrt(33**2 - (30 * math.cos(alpha)) ** 2) - 3 * math.pi * math.cos(alpha)
    curvature = 1 / rho_1 + 1 / (90 * math.sin(alpha) - rho_1)
    assert both(result, "sigma_H")[0] == pytest.approx(
        math.sqrt(3000 / math.cos(alpha) / 30 * curvature * 206000 / 1.82 / math.pi)
    )


def test_a_pinion_meets_a_ring_as_it_does_a_rack_as_the_ring_grows():
    def stresses(wheel):
        result = rate_pair(HARD, {**HARD, **wheel}, factors={"iso6336": {"f_pb": 15, "f_ma": 20}})
        return [*both(result, "sigma_H"), both(result, "sigma_F")[0]]

    rack = stresses({"kind": "rack"})
    gaps = [
        max(abs(a / b - 1) for a, b in zip(stresses({"kind": "internal", "teeth": z}), rack)) for z in (80, 400, 8000)
    ]
    assert gaps[0] > gaps[1] > gaps[2] < 0.003


@pytest.mark.parametrize("mode", ["surface", "bending"])
@pytest.mark.parametrize("power", ["0.1 kW", "60 kW"])
def test_the_allowable_torque_gives_the_required_safety(mode, power):
    torque = allowable(rate_pair(HARD, HARD, {"power": power}), "iso6336", "pinion", mode)
    at_limit = check(rate_pair(HARD, HARD, {"torque": f"{torque} Nm"}), "iso6336", "pinion", mode)
    assert at_limit["safety_factor"] == pytest.approx(at_limit["required_safety_factor"], rel=1e-3)


def test_miners_rule_against_the_equivalent_torque():
    fixed = {"iso6336": dict.fromkeys(("K_v", "K_Hbeta", "K_Halpha", "Z_L", "Z_v", "Z_R"), 1)}
    cycle = {"low": {"share": 0.9, "torque": "100 Nm"}, "high": {"share": 0.1, "torque": "130 Nm"}}
    exponent = math.log(500) / math.log(1.6) / 2  # Of the torque, on the finite-life line.
    equivalent = (0.9 * 100**exponent + 0.1 * 130**exponent) ** (1 / exponent)
    mixed = rate_pair(HARD, HARD, {"life": 50}, duty_cycle=cycle, factors=fixed)
    steady = rate_pair(HARD, HARD, {"life": 50, "torque": f"{equivalent} Nm"}, factors=fixed)
    assert both(mixed, "S_H") == pytest.approx(both(steady, "S_H"))


@pytest.mark.parametrize(
    ("material", "limits"),
    [
        ({"treatment": "V", "steel": "alloy", "HV": 300}, (766.9, 314.5)),
        ({"treatment": "Eh", "quality": "ME"}, (1650, 525)),
        ({"treatment": "GG", "hardness": "200 HB"}, (338.6, 59.2)),
        ({"treatment": "IF", "quality": "ML", "hardness": "700 HV"}, (0.74 * 615 + 602, 0.305 * 615 + 76)),
    ],
)
def test_materials_by_treatment_quality_and_hardness(material, limits):
    result = rate_pair({"material": material})
    assert (both(result, "sigma_Hlim")[0], both(result, "sigma_Flim")[0]) == pytest.approx(limits)


def test_it_is_the_default_verdict_and_states_its_defaults():
    result = rate_pair()
    assert result["verdict"]["method"] == "iso6336"
    assert all(
        word in " ".join(result["assumptions"])
        for word in ("20,000 h", "Mounting", "Accuracy", "Shocks", "oil", "span")
    )


def test_the_layout_of_the_shaft_counts():
    layouts = ((-50, 50), (-20, 80), (30, 130))
    factors = [both(rate_pair({"bearings": {"A": {"at": a}, "B": {"at": b}}}), "K_Hbeta")[0] for a, b in layouts]
    assert factors == sorted(set(factors))


def test_a_root_as_modelled():
    def result(fillet):
        return rate_pair({"teeth": 3000, "root_fillet": fillet}, {"teeth": 3000}, conditions={"making": "as modelled"})

    # Towards a rack, the drawn fillet and the hobbed one become the same.
    hobbed = rate_pair({"teeth": 3000}, {"teeth": 3000})
    assert both(result(1.14), "sigma_F0") == pytest.approx(both(hobbed, "sigma_F0"), rel=0.01)
    assert both(result(0), "sigma_F0")[0] > 1.5 * both(result(1.14), "sigma_F0")[0]
    assert "root_fillet" in messages(result(0), "sharp_root")


def test_recalled_figures_are_marked_where_they_count():
    assert "contact fatigue limit" in messages(
        rate_pair({"material": {"treatment": "St", "hardness": "130 HB"}}), "unconfirmed"
    )
    ductile_iron = {"material": {"treatment": "GGG", "hardness": "200 HB"}}
    assert "notch sensitivity under static" in messages(rate_pair(ductile_iron, load={"life": 1}), "unconfirmed")
    findings = rate_pair(ductile_iron, load={"life": 1})["findings"]
    assert any("Y_delta" in each["values"]["symbols"] for each in findings if each["code"] == "unconfirmed")
    assert "notch sensitivity under static" not in messages(rate_pair(load={"life": 1}), "unconfirmed")
    assert "ISO 6336" not in messages(rate_pair(HARD, HARD, {"life": 1}), "unconfirmed")
