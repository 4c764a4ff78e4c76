"""Hub joints against examples that were calculated separately, and what they do to the verdict."""

import json

import pytest
import yaml

from freecad_gearload import format_report, rate_job, what_would_hold
from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.job.writer import as_job
from freecad_gearload.report.glance.headline import tone_of
from freecad_gearload.report.layout.blocks import Tone

STEEL = {"like": "C45", "sigma_u": "700 MPa", "sigma_y": "490 MPa", "E": "210 GPa", "nu": 0.3}
FIT = {"kind": "press fit", "length": 30, "hub_diameter": 60, "friction": 0.08, "smoothing": "4 µm"}
MOTOR_FLAT = {"kind": "flat", "across_flats": 4.5, "length": 10}


def pair(joints, torque, material=STEEL, shaft=None, **load):
    """The teeth are so large that the joint of the pinion is the weakest part."""
    pinion = {"teeth": 20, "module": 6, "face_width": 40, "material": material, "joints": joints}
    if shaft:
        pinion["shaft"] = {**shaft, "bearings": {"A": {"at": -40}, "B": {"at": 40}}}
    return {"pinion": pinion, "wheel": {"teeth": 40}, "load": {"torque": f"{torque} Nm", "speed": 0, **load}}


def plain_shaft(diameter):
    return {"material": STEEL, "steps": [{"from": -50, "to": 70, "diameter": diameter}]}


def joint_of(results):
    joint = results.shafts[0].joints[0]
    return joint, {value.symbol: value.value for value in joint.values}


def codes(results):
    return {finding.code for finding in results.findings}


@pytest.mark.parametrize(
    ("joint", "torque", "expected"),
    [
        ({**MOTOR_FLAT, "shaft_diameter": 5}, 0.45, {"w": 3.0, "p": 66.7, "tau_t": 24.8}),
        ({"kind": "flat", "count": 2, "shaft_diameter": 5, "across_flats": 3, "length": 6}, 0.2, {"p": 12.5}),
        ({"kind": "hexagon", "across_flats": 12.7, "length": 12.7}, 40, {"p": 117.2, "tau_t": 103.9}),
        ({"kind": "square", "across_flats": 10, "length": 15}, 20, {"p": 40.0, "tau_t": 96.15}),
        ({"kind": "set screw", "size": "#8-32", "shaft_diameter": "0.25 in"}, 1, {"T_zul": 5.437}),
        (
            {"kind": "pin", "diameter": 4, "shaft_diameter": 16, "hub_diameter": 32},
            20,
            {"tau": 99.5, "p_shaft": 117.2, "p_hub": 26.0, "tau_zul": 68.6, "p_zul_hub": 122.5},
        ),
        ({"kind": "spline", "teeth": 6, "inner_diameter": 23, "shaft_diameter": 28, "length": 30}, 200, {"p": 46.5}),
    ],
)
def test_examples(joint, torque, expected):
    _, values = joint_of(rate_job(pair([joint], torque)))
    assert {symbol: values[symbol] for symbol in expected} == pytest.approx(expected, rel=0.003)


def test_example_of_a_press_fit():
    results = rate_job(pair([{**FIT, "interference": ["14 µm", 0.048]}], 40, shaft=plain_shaft(30)))
    _, values = joint_of(results)
    expected = {"K": 2.667, "p_min": 26.25, "p_max": 115.5, "T_zul": 89.1, "p_el_hub": 212.2}
    assert {symbol: values[symbol] for symbol in expected} == pytest.approx(expected, rel=0.002)
    (data,) = json.loads(format_report(results, "json"))["shafts"][0]["joints"]
    assert (data["kind"], data["at_mm"]) == ("press fit", 0.0)
    assert (data["pressure_MPa"], data["safety_factor"]) == pytest.approx((26.25, 89.1 / 40), rel=0.002)


@pytest.mark.parametrize(("interference", "code"), [([-0.01, 0.02], "joint_slip"), (0.2, "fit_too_tight")])
def test_a_fit_may_be_loose_or_too_tight(interference, code):
    assert code in codes(rate_job(pair([{**FIT, "shaft_diameter": 30, "interference": interference}], 40)))


@pytest.mark.parametrize(("torque", "warns", "holds"), [(0.1, False, True), (0.45, True, True), (0.6, False, False)])
def test_a_printed_hub_warns_before_it_fails(torque, warns, holds):
    results = rate_job(pair([{**MOTOR_FLAT, "shaft_diameter": 5}], torque, "PLA"))
    assert ("joint_estimate" in codes(results), results.verdict.strength.holds) == (warns, holds)
    assert (tone_of(results.verdict) == Tone.WARNING) == warns
    overall = json.loads(format_report(results, "json"))["overall"]
    assert overall["breaking_torque_Nm"] == pytest.approx(0.45 * 21 / 66.67, rel=0.001)


def test_a_metal_hub_cures_a_printed_one():
    results = rate_job(pair([{**MOTOR_FLAT, "shaft_diameter": 5}], 0.6, "PLA"))
    (proposal,) = what_would_hold(results).proposals
    assert (proposal.change, proposal.new, proposal.is_enough, proposal.can_be_applied) == ("hub", "brass", True, False)


def test_a_stronger_pin_cures_one_that_shears():
    results = rate_job(pair([{"kind": "pin", "diameter": 4, "shaft_diameter": 16, "material": "S235"}], 16))
    assert [(each.change, each.new) for each in what_would_hold(results).proposals] == [("material", "C45")]


@pytest.mark.parametrize(
    ("torque", "material", "holds"),
    [(20, {}, True), (29, {}, False), (20, {"material": {**STEEL, "sigma_u": "490 MPa", "sigma_y": "295 MPa"}}, False)],
)
def test_a_pin_of_unknown_steel_warns_before_it_fails(torque, material, holds):
    results = rate_job(
        pair([{"kind": "pin", "diameter": 4, "shaft_diameter": 16, **material}], torque, shaft=plain_shaft(16))
    )
    (check,) = joint_of(results)[0].checks
    assert (check.holds, "joint_estimate" in codes(results)) == (holds, holds)


def test_the_load_that_is_carried_does_not_use_the_margin():
    estimate = 0.45 * 21 / 66.67
    job = pair([{**MOTOR_FLAT, "shaft_diameter": 5}], 0.6, "PLA")
    assert what_would_hold(rate_job(job)).load_factor == pytest.approx(estimate / 0.6, rel=0.01)
    job["load"] = {"speed": 0}
    assert rate_job(job).drive.load.torque == pytest.approx(estimate, rel=0.01)
    job["load"]["torque"] = "0.1 Nm"
    assert rate_job(job).verdict.strength.load_factor == pytest.approx(estimate / 0.1, rel=0.01)


def test_the_users_own_limits_have_no_margin():
    job = pair([{**MOTOR_FLAT, "shaft_diameter": 5}], 0.45, "PLA")
    job["factors"] = {"joints": {"p_zul_hub": {"pinion": "50 MPa"}, "F": "2 kN"}}
    results = rate_job(job)
    assert joint_of(results)[0].safety_factor == pytest.approx(50 / 66.67, rel=0.001)
    assert not results.verdict.strength.holds
    (unused,) = (finding.message for finding in results.findings if finding.code == "unused_input")
    assert "joints.F" in unused


def test_a_shaft_without_bearings_keeps_the_joint_beside_its_gear():
    job = pair([{"kind": "set screw", "size": "M4", "at": 26}], 1)
    job["pinion"]["shaft"] = plain_shaft(10)
    assert joint_of(rate_job(job))[0].allowable_torque == pytest.approx(1375 * 0.005)


def test_a_set_screw_in_plastic_is_not_rated():
    results = rate_job(pair([{"kind": "set screw", "size": "M3", "shaft_diameter": 5}], 0.1, "PLA"))
    assert "joint_not_rated" in codes(results)
    assert joint_of(results)[0].safety_factor is None


def test_a_set_screw_beside_a_key_fails_nothing():
    shaft = {**plain_shaft(30), "notches": [{"kind": "keyway", "at": 0, "length": 40}]}
    results = rate_job(pair([{"kind": "set screw", "size": "M3"}], 100, shaft=shaft))
    assert joint_of(results)[0].safety_factor == pytest.approx(770 * 0.015 / 100)
    assert results.verdict.strength.holds


@pytest.mark.parametrize(
    ("joint", "notch"),
    [({"kind": "pin", "diameter": 6}, "cross hole"), ({"kind": "spline", "teeth": 6, "inner_diameter": 26}, "spline")],
)
def test_a_joint_weakens_its_shaft(joint, notch):
    sections = rate_job(pair([joint], 20, shaft=plain_shaft(30))).shafts[0].sections
    assert min(sections, key=lambda section: section.yield_safety).notch == notch


def test_the_heaviest_case_of_a_duty_cycle_judges():
    job = pair([{"kind": "hexagon", "across_flats": 12.7, "length": 12.7}], 0)
    del job["load"]
    job["duty_cycle"] = {f"{each} Nm": {"torque": f"{each} Nm", "speed": 10, "share": 0.5} for each in (10, 40)}
    job["conditions"] = {"driver_shocks": "uniform", "driven_shocks": "uniform"}
    assert joint_of(rate_job(job))[0].pressure == pytest.approx(117.2, rel=0.001)


def test_an_exported_job_keeps_its_joints():
    joints = [{**FIT, "interference": [0.014, 0.048]}, {"kind": "pin", "gear": "pinion", "material": "C45"}]
    results = rate_job(pair(joints, 40, shaft=plain_shaft(30)))
    again = rate_job(yaml.safe_load(as_job(results.drive)))
    assert [each.joint for each in again.shafts[0].joints] == [each.joint for each in results.shafts[0].joints]


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        ({"kind": "set screw", "size": "M7"}, "not a known size"),
        ({"kind": "press fit", "interference": 30}, "plain number is in mm"),
        ({"kind": "flat", "count": 3}, "1 or 2"),
        ({"kind": "flat", "gear": "wheel"}, "gear"),
    ],
)
def test_bad_joints_are_refused(joint, words):
    with pytest.raises(GearLoadError, match=words):
        rate_job(pair([joint], 1))
