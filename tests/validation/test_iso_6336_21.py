"""Scuffing. The example is KISSsoft's report on stage 3 of the NREL 5 MW gearbox, in gfsReboucas/Drivetrain."""

import numpy as np
import pytest
import yaml
from jobs import pair_job

from freecad_gearload import GearLoadError, format_report, rate_job, sweep, what_would_hold
from freecad_gearload.core.methods.iso6336_21.formulas import X_Q, X_eps
from freecad_gearload.job.writer import as_job

METHOD = "iso6336-21"
HARDENED = {"material": "case-hardened steel"}


def figures(analysis, method=METHOD):
    rating = next(rating for rating in analysis.meshes[0].ratings if rating.method == method)
    return {value.symbol: value.value for value in rating.values}


def scuffing(analysis):
    return next((check for check in analysis.checks if check.mode == "scuffing"), None)


def fast_job(torque=700, speed=12000, **more):
    pinion = {"teeth": 20, "module": 6, "face_width": 50, **HARDENED}
    load = {"torque": f"{torque} Nm", "speed": speed, "life": 100}
    return {"pinion": pinion, "wheel": {"teeth": 50, **HARDENED}, "load": load, **more}


def scuffing_job(**more):
    return fast_job(1000, 6000, conditions={"accuracy": "precision"}, oil={"scuffing_stage": 8}, **more)


def test_kisssofts_report():
    gear = {"basic_rack": {"addendum": 0.933, "dedendum": 1.25, "root_radius": 0.38}, **HARDENED}
    load_factors = {"K_A": 1.25, "K_v": 1.092, "K_Hbeta": 1.15, "K_Halpha": 1.069, "grade": 6}
    job = {
        "pinion": dict(gear, kind="helical", teeth=24, module=14, helix_angle=10, face_width=360, profile_shift=0.48),
        "wheel": {**gear, "teeth": 95, "profile_shift": 0.6691},
        "centre_distance": 861,
        "load": {"power": "5000 kW", "speed": 1165.9},
        "oil": {"grade": 220, "base": "mineral", "temperature": 80, "scuffing_stage": 14},
        "factors": {"iso6336": load_factors, METHOD: {"Ra": 0.6}},
    }
    found = figures(rate_job(job))
    report = {"w_Bt": 1119.6, "K_Bgamma": 1.274, "X_alphabeta": 1.016, "X_BE": 0.230, "X_eps": 0.263, "X_Ca": 1.095}
    report.update(theta_flaint=16.25, theta_M=91.37, theta_int=115.75, theta_intS=455.17, S_int=3.932, S_Sl=10.495)
    assert {symbol: found[symbol] for symbol in report} == pytest.approx(report, rel=0.006)


@pytest.mark.parametrize(("eps_1", "eps_2"), [(0.6, 0.4), (1.0, 0.5), (0.5, 1.0), (1.2, 0.8), (0.8, 1.2)])
def test_the_branches_of_the_contact_ratio_factor_nearly_meet(eps_1, eps_2):
    assert X_eps(eps_1 - 1e-6, eps_2 - 1e-6) == pytest.approx(X_eps(eps_1 + 1e-6, eps_2 + 1e-6), rel=0.15)


def test_a_long_approach_counts_only_for_the_gear_that_drives():
    assert [X_Q(1.0, 1.0), X_Q(0.9, 0.4), X_Q(1.2, 0.2)] == pytest.approx([1.0, 0.8, 0.6])
    job = fast_job(100, 3000)
    job["pinion"]["profile_shift"], job["wheel"]["profile_shift"] = 0.5, -0.5
    speeding_up = {**job, "pinion": {**job["pinion"], **job["wheel"]}, "wheel": job["pinion"]}
    assert figures(rate_job(job))["X_Q"] == pytest.approx(1.0)
    assert figures(rate_job(speeding_up))["X_Q"] < 0.9


def test_an_ordinary_reducer_is_far_from_scuffing():
    analysis = rate_job(fast_job(700, 1450))
    assert scuffing(analysis).safety_factor > 2.0
    assert analysis.verdict.method == "iso6336"


def test_scuffing_joins_the_durability_of_any_verdict_and_has_its_cures():
    analysis = rate_job(scuffing_job())
    assert analysis.verdict.strength.holds
    assert analysis.verdict.durability.mode == "scuffing"
    assert "Use an oil with the scuffing stage" in format_report(analysis)
    assert not rate_job(scuffing_job(verdict="lewis")).verdict.holds
    cures = {each.change: each for each in what_would_hold(analysis).proposals if each.new != each.old}
    assert rate_job({**scuffing_job(), "oil": {"scuffing_stage": cures["oil"].new}}).verdict.holds
    assert rate_job(scuffing_job(factors={"iso6336": {"C_a": cures["tip relief"].new}})).verdict.holds
    assert any(each.change == "module" and each.new < each.old for each in what_would_hold(analysis).proposals)


def test_scuffing_is_not_called_early_wear():
    verdict = rate_job(scuffing_job()).verdict
    assert verdict.text.startswith("It may scuff, which can ruin the flanks within minutes.")
    assert not verdict.wears_early


def test_scuffing_is_named_beside_teeth_that_break():
    verdict = rate_job(fast_job(6000, 6000, oil={"scuffing_stage": 5})).verdict
    assert not verdict.strength.holds
    assert "scuff" in verdict.headline


@pytest.mark.parametrize("grade", ["80W-90", "SAE 90", "10w40", "EP 90"])
def test_an_sae_grade_is_refused_with_what_to_give(grade):
    with pytest.raises(GearLoadError, match="SAE grade.*viscosity at 40 °C"):
        rate_job(fast_job(oil={"grade": grade}))


def test_the_allowable_torque_gives_the_required_safety():
    job = scuffing_job()
    job["load"]["torque"] = f"{scuffing(rate_job(job)).allowable_torque} Nm"
    assert scuffing(rate_job(job)).safety_factor == pytest.approx(1.5, rel=2e-3)


def test_the_hottest_case_decides_although_others_are_too_slow_to_rate():
    cycle = {"crawl": {"share": 9, "speed": 20}, "rest": {"share": 1, "speed": 0}, "race": {"share": 0.01}}
    job, alone = scuffing_job(duty_cycle=cycle), scuffing(rate_job(scuffing_job()))
    check = scuffing(rate_job(job))
    assert (check.case, check.safety_factor) == ("race", pytest.approx(alone.safety_factor))
    job["pinion"]["face_width"] = [50]
    assert sweep(job).safety_factors["pinion", "scuffing"] == pytest.approx([alone.safety_factor])


def test_a_sweep_checks_only_the_rows_that_are_fast_enough():
    job = scuffing_job()
    job["load"]["speed"] = np.array([100.0, 1000.0, 6000.0])
    result = sweep(job)
    assert np.isnan(result.safety_factors["pinion", "scuffing"]).tolist() == [True, False, False]
    assert result.holds.tolist() == [True, True, False]


@pytest.mark.parametrize(
    ("job", "is_named"),
    [
        (pair_job({"kind": "bevel", "face_width": 12}, load={"speed": 9000}), True),
        (pair_job({"kind": "bevel", "face_width": 12}, load={"speed": 300}), False),
        (fast_job(conditions={"lubrication": "grease"}), True),
        (fast_job(methods=["iso6336"]), True),
        (fast_job(speed=100), False),
    ],
)
def test_unchecked_scuffing_is_named_where_it_could_matter(job, is_named):
    analysis = rate_job(job)
    assert scuffing(analysis) is None
    assert ("the scuffing of" in " ".join(format_report(analysis).split())) == is_named


def test_all_methods_read_one_oil_and_an_export_keeps_it():
    analysis = rate_job(fast_job(oil={"grade": "ISO VG 320", "base": "PAG", "temperature": "0 C"}))
    assert figures(analysis)["nu_40"] == figures(analysis, "iso6336")["nu_40"] == 320
    assert (figures(analysis)["X_L"], figures(analysis)["theta_oil"]) == (0.7, 0)
    assert rate_job(yaml.safe_load(as_job(analysis.drive))).service.oil == analysis.service.oil
    released = rate_job(fast_job(conditions={"lubrication": "synthetic oil"}, factors={"iso6336": {"nu_40": 46}}))
    assert (figures(released)["X_L"], figures(released)["nu_40"]) == (0.8, 46)


@pytest.mark.parametrize("oil", [{"grade": 0}, {"base": "olive"}, {"temperature": 400}, {"scuffing_stage": 20}])
def test_an_impossible_oil_is_refused(oil):
    with pytest.raises(GearLoadError, match=f"oil.{next(iter(oil))}"):
        rate_job(fast_job(oil=oil))
