"""No cure holds because a kinder method or fewer checks judge it."""

from dataclasses import replace

import pytest
from jobs import pair_job

import freecad_gearload as gearload
from freecad_gearload.core.analysis.analyse import rate_drive
from freecad_gearload.core.design.cure_search import new_doubts, parts_that_lose_checks

HARD = {"material": "case-hardened steel"}


def small_pair(material, torque=0.3):
    pinion = {"teeth": 15, "module": 1, "face_width": 5, "material": material}
    return pair_job(pinion, {"teeth": 45, "material": material}, {"torque": f"{torque} Nm", "speed": 100})


def offered_materials(job):
    advice = gearload.what_would_hold(gearload.rate_job(job))
    proposed = [proposal.new for proposal in advice.proposals if proposal.change == "material" and proposal.is_enough]
    return {*proposed, *(remedy.value for remedy in advice.cures[0].materials)}


@pytest.mark.parametrize("material", ["PLA", "phosphor bronze"])
def test_no_bronze_and_no_plastic_cures_a_pair_that_fails_in_steel(material):
    assert not gearload.rate_job(small_pair("centrifugal phosphor bronze")).verdict.holds
    assert not gearload.rate_job(small_pair("carbon steel")).verdict.holds
    offered = offered_materials(small_pair(material))
    assert offered
    for name in offered:
        verdict = gearload.rate_job(small_pair(name)).verdict
        assert (verdict.status, verdict.method) == ("holds", "iso6336"), name


def test_a_better_plastic_still_cures_a_light_load():
    assert offered_materials(small_pair("PLA", 0.05)) & {"printed nylon", "PA6", "cast nylon", "PA66"}


def test_a_size_that_a_kinder_method_judges_does_not_win(tmp_path):
    own = tmp_path / "materials.yaml"
    own.write_text("materials: {shop bronze: {family: bronze, bs436: {Sb: 70 MPa, Sc: 7 MPa}}}")
    job = {
        "material_file": str(own),
        "ratio": 3,
        "load": {"torque": "0.3 Nm", "speed": 100},
        "materials": ["shop bronze", "mild steel"],
        "search": {"teeth": [18]},
    }
    candidates = gearload.size(job).candidates
    first, smallest = candidates[0], min(candidates, key=lambda candidate: candidate.volume)
    assert (first.check.method, smallest.check.method) == ("iso6336", "bs436")
    assert "older method" in smallest.results.verdict.text


def on_shaft(shaft, torque, **pinion):
    bearings = {"A": {"at": -40}, "B": {"at": 40}}
    pinion = {**HARD, **pinion, "shaft": {"bearings": bearings, "material": "S235", **shaft}}
    return gearload.rate_job(pair_job(pinion, HARD, {"torque": f"{torque} Nm"}))


def diameters_that_cure(results):
    remedies = [remedy for cure in gearload.what_would_hold(results).part_cures for remedy in cure.remedies]
    return [remedy.value for remedy in remedies if remedy.change == "diameter"]


def test_a_shaft_does_not_grow_into_the_teeth():
    """The root circle of 20 teeth of module 1 measures 17.5 mm, and twice the profile shift more."""
    shaft = {"steps": [{"from": -60, "to": 90, "diameter": 10}]}
    (needed,) = diameters_that_cure(on_shaft(shaft, 13, module=1, profile_shift=0.8))
    assert 0.95 * 17.5 < needed <= 0.95 * 19.1
    assert not diameters_that_cure(on_shaft(shaft, 13, module=1))


def test_a_shaft_that_drops_out_of_the_rating_is_noticed():
    before = on_shaft({"steps": [{"from": -60, "to": 90, "diameter": 10}]}, 30)
    shafts = tuple(replace(shaft, bearings=shaft.bearings[:1]) for shaft in before.drive.shafts)
    after = rate_drive(replace(before.drive, shafts=shafts))
    assert parts_that_lose_checks(before, after) == {("shaft", "pinion")}
    assert "shaft_fault" in new_doubts(before, after)
    assert not parts_that_lose_checks(before, before) | new_doubts(before, before)


@pytest.mark.parametrize(("bearing", "is_enough"), [({}, True), ({"designation": "6302"}, False)])
def test_a_thicker_shaft_is_not_enough_if_its_bearings_no_longer_fit(bearing, is_enough):
    bearings = {"A": {"at": -25, **bearing}, "B": {"at": 25, **bearing}}
    results = on_shaft({"steps": [{"from": -40, "to": 300, "diameter": 15}], "bearings": bearings}, 60, module=5)
    assert {check.part.kind for check in results.checks if not check.holds} == {"shaft"}
    (thicker,) = (each for each in gearload.what_would_hold(results).proposals if each.change == "diameter")
    assert thicker.is_enough == is_enough
