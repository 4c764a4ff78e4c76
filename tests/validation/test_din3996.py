"""DIN 3996's example 1 as KISSsoft's help prints it, catalogue worm boxes, and the example of VDI 2736-3."""

import json
import math

import numpy as np
import pytest

from freecad_gearload import format_report, rate_job, sweep
from freecad_gearload.core.analysis.analyse import verdict_first
from freecad_gearload.core.methods.vdi2736 import shear
from freecad_gearload.job.reader import read_job
from freecad_gearload.report.glance.assumed import assumed

UNIFORM = {"driver_shocks": "uniform", "driven_shocks": "uniform"}
BOXES = [(1.44, 16.91, 12, 21), (2.56, 23.13, 19, 88), (5.875, 43.74, 40, 725)]


def worm_job(starts, teeth, module, diameter, face, material, load, **keys):
    worm = {"kind": "worm", "teeth": starts, "module": module, "pitch_diameter": diameter, "material": "16MnCr5"}
    wheel = {"kind": "worm_wheel", "teeth": teeth, "face_width": face, "material": material}
    return {"pinion": worm, "wheel": wheel, "load": load, "conditions": UNIFORM, **keys}


def example(material="CuSn12Ni2", **load):
    load = {"output_torque": "652.5 Nm", "speed": 1500, "life": 25000, **load}
    factors = {"din3996": {"d_f1": 26.4, "d_f2": 154.4, "l_1": 75, "l_2": 75}}
    oil = {"grade": 220, "base": "polyglycol"}
    return worm_job(2, 41, 4, 36, 30, material, load, verdict="din3996", oil=oil, factors=factors)


def box(module, diameter, face, torque, **load):
    load = {"output_torque": f"{torque} Nm", "speed": 1400, **load}
    conditions = {**UNIFORM, "lubrication": "synthetic oil"}
    return worm_job(1, 30, module, diameter, face, "CuSn12Ni", load, conditions=conditions)


def mesh_of(job):
    return verdict_first(read_job(job)).meshes[0]


def checks_of(job):
    return {check.mode: check for check in reversed(mesh_of(job).verdict_checks)}


def values_of(job):
    return {value.symbol: value.value for value in mesh_of(job).verdict_rating.values}


def test_example_1():
    values = values_of(example())
    printed = {"S_H": 1.143, "S_W": 1.386, "S_delta": 2.369, "S_T": 1.306, "theta_S": 76.6}
    printed.update(theta_M=80.9, P_Vz=530, eta_z=0.9, eta_ges=0.8519)
    assert {symbol: values[symbol] for symbol in printed} == pytest.approx(printed, rel=0.01)
    assert values["S_F"] == pytest.approx(2.33, rel=0.003)  # Worked out separately. The example prints 2.251.
    assert 0.99 * 2.251 < checks_of(example())["bending"].safety_factor <= 2.251


def test_an_oil_with_more_friction_runs_warmer():
    by_base = [values_of({**example(), "oil": {"base": base}}) for base in ("polyglycol", "PAO", "mineral")]
    for symbol in ("mu_zm", "theta_S"):
        assert np.all(np.diff([values[symbol] for values in by_base]) > 0)


@pytest.mark.parametrize("mode", ["surface", "wear", "temperature"])
def test_a_check_just_holds_at_its_allowable_load_and_at_its_life(mode):
    check = checks_of(example())[mode]
    changes = [{"output_torque": f"{check.allowable_torque} Nm"}, *([{"life": check.life}] if check.life else [])]
    for change in changes:
        assert checks_of(example(**change))[mode].safety_factor == pytest.approx(check.required, rel=2e-3)


def test_a_duty_cycle_adds_up_pitting_and_wear():
    cases = {"fast": {"output_torque": "500 Nm", "speed": 1500}, "slow": {"output_torque": "900 Nm", "speed": 100}}
    job = {**example(), "load": {"life": 25000}, "duty_cycle": {name: {**cases[name], "share": 1} for name in cases}}
    together, alone = checks_of(job), [checks_of(example(**case)) for case in cases.values()]
    for mode in ("surface", "wear"):
        assert 1 / together[mode].life == pytest.approx(sum(0.5 / checks[mode].life for checks in alone))


@pytest.mark.parametrize("material", ["cast iron", "ductile iron", "aluminium bronze", "bronze"])
def test_other_wheels_are_rated(material):
    assert mesh_of(example(material, speed=200)).verdict_methods == ("din3996",)


@pytest.mark.parametrize("job", [example("brass"), {**box(*BOXES[0]), "verdict": "din3996"}])
def test_a_pair_beyond_the_range_is_rated_by_another_method(job):
    mesh = mesh_of(job)
    assert mesh.verdict_checks
    assert "din3996" not in [rating.method for rating in mesh.ratings]


@pytest.mark.parametrize("sizes", BOXES)
def test_catalogue_boxes_carry_about_their_rating(sizes):
    mesh = mesh_of(box(*sizes))
    assert mesh.verdict_methods[0] == "agma6134"
    assert 0.75 < min(1 / check.utilisation for check in mesh.verdict_checks) < 1.3


def test_the_life_of_a_box_falls_smoothly_and_is_the_life_at_which_it_just_holds():
    torques = [60, 70, 80, 90, 100, 120]
    lives = [checks_of(box(*BOXES[1][:3], torque))["surface"].life for torque in torques]
    assert all(1.2 < ratio < 2 for ratio in np.divide(lives[:-1], lives[1:]))
    for torque, life in zip(torques[::5], lives[::5]):
        assert checks_of(box(*BOXES[1][:3], torque, life=life))["surface"].safety_factor == pytest.approx(1)


@pytest.mark.parametrize(("material", "method"), [("CuSn12Ni", "din3996"), ("POM", "vdi2736")])
def test_a_sweep_of_a_duty_cycle_agrees_with_a_rating(material, method):
    cycle = {
        "fast": {"torque": "9 Nm", "speed": 1400, "share": 1},
        "slow": {"torque": "20 Nm", "speed": 90, "share": 1},
    }
    job = worm_job(2, 41, 4, 36, 30, material, {"life": 9000}, duty_cycle=cycle, verdict=method)
    expected = {(check.gear, check.mode): check.safety_factor for check in mesh_of(job).verdict_checks}
    job["wheel"]["teeth"] = np.array([41, 120])
    result = sweep(job)
    assert result.valid.tolist() == [True, method != "din3996"]
    assert {key: each[0] for key, each in result.safety_factors.items()} == pytest.approx(expected)


def changes_for(job):
    advice = json.loads(format_report(rate_job(job), "json"))["what_would_hold"]
    return {(each["change"], each["new"]) for each in advice["proposals"]}


def test_the_oil_and_the_casting_are_cures():
    assert ("oil base", "polyglycol") in changes_for(box(*BOXES[1]))
    wearing = {**box(*BOXES[1][:3], 65), "verdict": "din3996"}
    assert checks_of({**wearing, "oil": {"grade": dict(changes_for(wearing))["oil grade"]}})["wear"].holds
    sand_cast = box(*BOXES[2][:3], 600)
    sand_cast["wheel"]["material"] = "bronze"
    assert ("material", "chill-cast phosphor bronze") in changes_for(sand_cast)


def test_the_oil_and_the_casting_are_assumed():
    result = rate_job({**box(*BOXES[2]), "conditions": UNIFORM})
    first_screen = list(assumed(result))
    for words in ("mineral", "is centrifugally cast", "sand cast instead, its flanks carry 21 % less"):
        assert any(words in paragraph.text for paragraph in first_screen)


def warnings_of(job, words):
    return [finding.message for finding in mesh_of(job).all_findings if words in finding.message]


def test_the_first_check_of_vdi_2736_3_warns_long_before_the_teeth_shear():
    assert shear.C(470.23, 29, 1.76, 18.632, 13.137) == pytest.approx(7.068, rel=2e-3)  # Annex A1.
    light, heavy = (worm_job(1, 50, 2, 24, 20, "POM", {"output_torque": f"{T} Nm", "speed": 60}) for T in (40, 50))
    assert not warnings_of(light, "first check")
    assert warnings_of(heavy, "about 45.9 N·m")  # 7.798 MPa · π · 1.300 · 2 mm · 14.42 mm · 0.05 m.


def test_an_amorphous_wheel_is_rated_for_bending():
    assert "tau_F" not in values_of(worm_job(1, 50, 2, 24, 20, "ABS", {"output_torque": "5 Nm", "speed": 60}))


def test_the_shear_of_annex_a1_of_vdi_2736_3():
    gears = [(18.632, 13.826, 8.802, 68.203), (53.865, 51.039, 48.773, 13.674)]
    path = sum(shear.path_of_contact(*sizes, math.cos(math.radians(beta_b))) for *sizes, beta_b in gears)
    assert shear.eps_n(path, 1.7, math.cos(math.radians(16))) == pytest.approx(2.295, rel=2e-3)

    # The same gears as a job. The annex has long threads on the worm, and short teeth on the wheel.
    load = {"output_torque": "12 Nm", "speed": 2200, "life": 700}
    job = worm_job(2, 29, 1.7539, 13.137, 15, "POM", load, conditions={**UNIFORM, "temperature": 79.9})
    job["factors"] = {"vdi2736": {"eps_n": 2.13, "b_max": 15, "s_shear": 3.721, "s_a2": 2.743}}
    values = values_of(job)
    # The strength is fitted to this example, so only the area and the stress are evidence for the method.
    printed = {"A_shear": 52.88, "tau_F": 4.446, "sigma_puls": 23.3, "S_tau": 3.93}
    assert {symbol: values[symbol] for symbol in printed} == pytest.approx(printed, rel=0.01)


def test_the_sheared_area_follows_from_the_teeth():
    """Worked out separately, with the worm as a rack. Its flanks are then a little straighter."""
    values = values_of(worm_job(1, 50, 2, 24, 20, "POM", {"output_torque": "10 Nm", "speed": 300}))
    expected = {"b_max": 19.596, "s_shear": 4.22, "s_a2": 1.546, "eps_n": 1.87}
    assert {symbol: values[symbol] for symbol in expected} == pytest.approx(expected, rel=0.02)
