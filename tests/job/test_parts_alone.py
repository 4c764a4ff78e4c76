"""Jobs without gears. The expected values are worked out here, by statics and ISO 281."""

import math

import pytest
import yaml

import freecad_gearload as gearload
from freecad_gearload.job.reader import read_job
from freecad_gearload.job.writer import as_job

BAR = {"material": "C45", "steps": [{"from": 0, "to": 300, "diameter": 20}]}
BEARINGS = {"A": {"at": 50, "C": "13 kN", "C0": "7 kN"}, "B": {"at": 250, "C": "13 kN", "C0": "7 kN"}}
CHAIN = {"at": 290, "kind": "chain", "diameter": 100, "towards": [1, 0, 0]}
WEIGHT = {"at": 100, "force": [0, "2 kN", 0]}
LOAD = {"torque": "30 Nm", "speed": 500}


def test_a_bar_in_torsion_twists_and_yields_as_the_textbook_says():
    steel = {"like": "C45", "sigma_u": "600 MPa", "sigma_y": "400 MPa"}
    bar = {"material": steel, "steps": [{"from": 0, "to": 300, "diameter": 10}]}
    results = gearload.rate_job({"shaft": bar, "load": {"torque": "20 Nm", "speed": 0}})
    assert results.verdict.holds
    assert results.shafts[0].twist == pytest.approx(math.degrees(20e3 * 300 / (80e3 * math.pi * 10**4 / 32)), rel=0.02)
    first_yield = 400 / math.sqrt(3) * math.pi * 10**3 / 16 / 1000
    assert 0.999 <= results.breaking.torque / first_yield <= 4 / 3  # At 4/3, the whole section has yielded.


def test_forces_alone_are_rated_as_they_are_given():
    results = gearload.rate_job({"shaft": BAR, "bearings": BEARINGS, "loads": [WEIGHT], "load": {"speed": 500}})
    assert not results.is_capacity
    assert [bearing.radial for bearing in results.bearings] == pytest.approx([1500, 500])
    assert max(section.bending_moment for section in results.shafts[0].diagram) == pytest.approx(75)
    assert max(section.torque for section in results.shafts[0].diagram) == pytest.approx(0)


def test_one_bearing_alone_has_its_rating_life():
    results = gearload.rate_job({"bearings": {"A": {**BEARINGS["A"], "at": 100}}, "loads": [WEIGHT], "load": LOAD})
    assert results.bearings[0].life == pytest.approx((13 / 2) ** 3 * 1e6 / (60 * 500))
    assert results.verdict.status == "fails"


def test_the_first_of_three_chains_drives_the_other_two():
    chains = [{**CHAIN, "at": at} for at in (10, 150, 290)]
    results = gearload.rate_job({"shaft": BAR, "bearings": BEARINGS, "loads": chains, "load": LOAD})
    torques = {round(each.at): each.torque for each in results.shafts[0].diagram}
    assert (torques[0], torques[100], torques[200], torques[300]) == pytest.approx((0, 30, 15, 0), abs=1e-9)
    assert any(gap.code == "belt" for gap in results.verdict.not_checked)


def test_a_thin_shaft_gets_a_cure_every_report_and_an_export():
    job = {"shaft": {**BAR, "axis": [0, 1, 0]}, "bearings": BEARINGS, "loads": [CHAIN]}
    job["load"] = {"torque": "150 Nm", "speed": 5}
    results = gearload.rate_job(job)
    assert not results.verdict.strength.holds
    assert "diameter" in {proposal.change for proposal in gearload.what_would_hold(results).proposals}
    assert all("shaft" in gearload.format_report(results, form) for form in ("text", "html", "json"))
    assert gearload.rate_job(yaml.safe_load(as_job(read_job(job)))).verdict.text == results.verdict.text


def test_good_bearings_do_not_make_a_faulty_shaft_hold():
    steps = [{"from": 0, "to": 100, "diameter": 20}, {"from": 120, "to": 300, "diameter": 20}]
    job = {"shaft": {"steps": steps}, "bearings": BEARINGS, "loads": [CHAIN], "load": LOAD}
    verdict = gearload.rate_job(job).verdict
    assert not verdict.is_rated
    assert "gap" in verdict.headline


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        ({"shaft": BAR, "loads": [WEIGHT]}, "two radial bearings"),
        ({"bearings": {"A": BEARINGS["A"]}, "loads": [WEIGHT]}, "two radial bearings"),
        ({"bearings": BEARINGS}, "Nothing loads"),
        ({"loads": [WEIGHT]}, "'steps'"),
        ({"shaft": BAR, "load": {"output_torque": "1 Nm", "speed": 1}}, "output_torque"),
    ],
)
def test_an_incomplete_job_names_its_cause(job, cause):
    with pytest.raises(gearload.GearLoadError, match=cause):
        gearload.rate_job({"load": LOAD, **job})


def test_the_outer_keys_pass_the_torque_and_one_between_them_is_named():
    keyways = [{"kind": "keyway", "at": at, "length": 20} for at in (20, 150, 280)]
    results = gearload.rate_job({"shaft": {**BAR, "notches": keyways}, "load": LOAD})
    assert sorted(key.at for key in results.shafts[0].keys) == [20, 280]
    assert "the key at 150 mm" in results.verdict.not_checked
