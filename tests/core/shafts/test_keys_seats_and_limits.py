"""A key's own material, the seat of a gear without a known joint, and the user's limits of stiffness."""

import math

import pytest
from jobs import messages, pair_job, rated

import freecad_gearload
from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.job.keys.shafts import design_values, notch_data
from freecad_gearload.job.parsing.nodes import Node

SMOOTH = {"driven_shocks": "uniform"}
INCH_KEY = {"kind": "keyway", "at": 0, "length": "7/8 in", "width": "3/16 in", "material": 1018}


def job(diameter=25, end=60, torque="40 Nm", factors=(), **shaft):
    pinion = {
        "material": "case-hardened steel",
        "bearings": {"A": {"at": -30}, "B": {"at": 30}},
        "shaft": {"steps": [{"from": -40, "to": end, "diameter": diameter}], **shaft},
    }
    wheel = {"material": "case-hardened steel"}
    return pair_job(
        pinion,
        wheel,
        {"torque": torque, "speed": 100},
        conditions=SMOOTH,
        factors={"beam": dict(factors)},
        methods=["iso6336"],
    )


def key_values(result):
    (key,) = result["shafts"][0]["keys"]
    return {value["symbol"]: value["value"] for value in key["values"]}


def checks(drive, mode):
    return [check for check in freecad_gearload.rate_job(drive).checks if check.mode == mode]


def test_an_inch_key_of_mild_steel():
    values = key_values(rated(job("3/4 in", torque="667 in-lbs", notches=[INCH_KEY], material=1045)))
    assert (values["tau"], values["p"]) == pytest.approx((75, 150), rel=0.01)
    assert values["p_zul"] == pytest.approx(0.9 * values["R_key"]) and values["R_key"] < values["R_shaft"]


def test_the_stresses_without_shocks_are_shown_too():
    drive = {**job("3/4 in", torque="667 in-lbs", notches=[INCH_KEY]), "conditions": {}}
    values = key_values(rated(drive))
    assert (values["tau_nom"], values["p_nom"], values["p"]) == pytest.approx((75, 150, 1.25 * 150), rel=0.01)


def test_the_shear_in_a_metric_key():
    keyway = {"kind": "keyway", "at": 0, "length": 32, "ends": "square"}
    assert key_values(rated(job(torque="100 Nm", notches=[keyway])))["tau"] == pytest.approx(31.25)


def test_a_weak_key_is_cured_by_a_stronger_one():
    result = rated(job(torque="60 Nm", notches=[{"kind": "keyway", "at": 0, "length": 28, "material": "POM"}]))
    (cure,) = (each for each in result["what_would_hold"]["proposals"] if each["change"] == "material")
    assert (cure["new"], cure["can_be_applied"]) == ("C45", False)


@pytest.mark.parametrize("more", [{}, {"ends": "round"}, {"width": 6, "ends": "square"}])
def test_a_keyway_is_written_as_it_was_read(more):
    def read(entry):
        return design_values({"notches": Node.of([entry])}, {})["notches"][0]

    keyway = read({**INCH_KEY, **more})
    assert read(notch_data(keyway)) == keyway


def test_an_unknown_joint_is_no_better_than_a_known_one():
    def safety(*notches):
        return min(check.safety_factor for check in checks(job(notches=list(notches)), "fatigue"))

    assert safety() == pytest.approx(safety({"kind": "keyway", "at": 0, "length": 30}))
    assert safety() < safety({"kind": "press fit", "at": 0, "length": 30})


@pytest.mark.parametrize("shaft", [{"diameter": 52}, {"fixed": True}, {"notches": [{"kind": "hole", "at": 5}]}])
def test_a_gear_that_needs_no_seat(shaft):
    sections = rated(job(**shaft))["shafts"][0]["sections"]
    assert sections and "gear seat" not in [section["notch"] for section in sections]


def test_twist_only_warns_until_the_user_sets_a_limit():
    long_shaft = {"diameter": 20, "end": 1000, "torque": "70 Nm", "material": "42CrMo4"}
    twist = math.degrees(70000 * 1000 / (206000 / 2.6 * math.pi * 20**4 / 32))
    result = rated(job(**long_shaft))
    assert result["verdict"]["holds"] and "°. The guide value is 2.5" in messages(result, "shaft_stiffness")
    (check,) = checks(job(**long_shaft, factors={"phi_lim": "1 deg"}), "twist")
    assert check.safety_factor == pytest.approx(1 / twist, rel=0.03)


def test_limits_of_slope_and_deflection():
    drive = job(factors={"y_lim": {"pinion": 0.001}, "theta_lim": "0.01 rad", "theta_lim_B": "0.001 deg"})
    force, stiffness = 40000 / 30 / math.cos(math.radians(20)), 206000 * math.pi * 25**4 / 64
    (deflection,) = checks(drive, "deflection")
    assert deflection.safety_factor == pytest.approx(0.001 / (force * 60**3 / (48 * stiffness)), rel=0.03)
    expected = math.radians(0.001) / (force * 60**2 / (16 * stiffness))
    assert [check.safety_factor for check in checks(drive, "slope")] == pytest.approx([expected] * 2, rel=0.03)


def test_a_limit_without_a_shaft_has_no_effect_and_one_of_zero_is_refused():
    assert "beam.y_lim" in messages(rated(job(factors={"y_lim": {"wheel": 1}})), "unused_input")
    with pytest.raises(GearLoadError, match="phi_lim"):
        rated(job(factors={"phi_lim": 0}))
