import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jobs import pair_job
from strategies import pair_jobs

from freecad_gearload import GearLoadError, rate_job, sweep
from freecad_gearload.core.analysis.analyse import verdict_first
from freecad_gearload.core.rating.registry import METHOD_NAMES
from freecad_gearload.job.reader import read_job

KINDS = {
    "agma2003": ["bevel"],
    "iso10300": ["bevel"],
    "jgma403": ["bevel"],
    "bs545": ["bevel"],
    "bs721": ["worm"],
    "agma6134": ["worm"],
    "din3996": ["worm"],
    "iso6336-21": ["spur", "helical"],
    "lewis": ["spur", "helical", "bevel", "rack"],
}
MATERIALS = {
    "vdi2736": ["POM", "PA66"],
    "lewis": ["carbon steel", "PLA"],
    "iso6336": ["carbon steel", "case-hardened steel"],
    "iso10300": ["carbon steel", "case-hardened steel"],
    "bs721": ["case-hardened steel"],
}
FIT = ("centre_distance", "interference", "contact_ratio")


def one_of(job, index):
    if isinstance(job, dict):
        return {key: one_of(value, index) for key, value in job.items()}
    return job[index].item() if isinstance(job, np.ndarray) else job


def single(job):
    """Its safety factors, or None where it is refused, not rated, cannot run, or runs only if slow or roughly made."""
    try:
        analysis = verdict_first(read_job(job))
    except GearLoadError:
        return None
    if analysis.verdict.status not in ("holds", "fails"):
        return None
    if any(
        {"tolerance_mm", "limit_m_s"} & set(each.values) for each in analysis.meshes[0].findings if each.code in FIT
    ):
        return None
    mesh = analysis.meshes[0]  # A sweep also keeps the check of a worm that only repeats its wheel's.
    judging = [rating for rating in mesh.ratings if rating.method in mesh.verdict_methods]
    repeated = [check for rating in judging for check in rating.checks if check.repeats_mate]
    return {(check.gear, check.mode): check.safety_factor for check in (*repeated, *mesh.verdict_checks)}


@pytest.mark.parametrize("method", [name for name in METHOD_NAMES if name != "outline"])  # A sweep does not solve.
@settings(max_examples=25)
@given(st.data(), st.integers(0, 2**32 - 1), st.booleans())
def test_a_sweep_agrees_with_single_ratings(method, data, seed, wild):
    job = data.draw(pair_jobs(KINDS.get(method, ["spur", "helical", "internal", "rack"])))
    random, count, pinion = np.random.default_rng(seed), 6, job["pinion"]
    pinion["material"] = data.draw(st.sampled_from(MATERIALS.get(method, ["case-hardened steel"])))
    job["wheel"].setdefault("material", pinion["material"])
    for gear in (pinion, job["wheel"]):
        gear["teeth"] = np.rint(gear["teeth"] * random.uniform(0.3 if wild else 0.9, 1.4, count))
        if wild and gear.get("kind") not in ("worm", "rack"):
            gear["profile_shift"] = random.uniform(-0.8, 1.2, count)
    for key in {"module", "face_width", "helix_angle", "spiral_angle", "pitch_diameter"} & set(pinion):
        pinion[key] = pinion[key] * random.uniform(0.7, 1.2, count)
    job["load"].update(speed=job["load"]["speed"] * random.uniform(0.2, 3, count), reversing=seed % 3 == 0)
    job.update(methods=[method], **({"efficiency": 0.9} if seed % 4 == 0 else {}))
    result = sweep(job)
    for index in range(count):
        expected = single(one_of(job, index))
        assert result.valid[index] == (expected is not None), one_of(job, index)
        found = {key: factors[index] for key, factors in result.safety_factors.items()}
        checked = {key: factor for key, factor in found.items() if not np.isnan(factor)}
        assert checked == pytest.approx(expected or {}, rel=1e-9)


def test_arrays_broadcast_and_impossible_candidates_are_masked():
    teeth, modules = np.array([[0], [20.5], [20], [np.nan]]), np.array([-1, 1, 4])
    result = sweep(pair_job({"teeth": teeth, "module": modules}))
    assert result.method == "iso6336"
    assert np.argwhere(result.valid).tolist() == [[2, 1], [2, 2]]
    assert result.holds[2].tolist() == [False, False, rate_job(pair_job({"module": 4})).verdict.holds]


def test_a_given_centre_distance_masks_what_jams_or_does_not_reach():
    result = sweep(pair_job(centre_distance=[89, 90, 90.5, 97]))
    assert result.valid.tolist() == [False, True, True, False]
    expected = single(pair_job(centre_distance=90.5))
    assert {key: each[2] for key, each in result.safety_factors.items()} == pytest.approx(expected, rel=1e-9)


def test_rows_keep_their_place_across_blocks():
    widths, teeth = np.linspace(10, 40, 301), np.arange(17, 77)
    result = sweep(pair_job({"teeth": teeth[:, None], "face_width": widths}, load={"torque": np.array([30.0])}))
    expected = single(pair_job({"teeth": 70, "face_width": 25}, load={"torque": "30 Nm"}))
    assert {key: each[53, 150] for key, each in result.safety_factors.items()} == pytest.approx(expected, rel=1e-9)


def test_progress_is_reported_and_can_cancel():
    job, shares = pair_job({"face_width": np.linspace(10, 40, 30000)}), []
    sweep(job, shares.append)
    assert shares == sorted(shares) and len(shares) > 2 and shares[-1] == 1
    with pytest.raises(GearLoadError, match="cancelled"):
        sweep(job, lambda share: share < 0.5)


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        (pair_job({"module": np.ones((100000, 1)), "face_width": np.ones(100000)}), "the limit is 50,000,000"),
        (pair_job({"module": np.ones(3), "face_width": np.ones(4)}), "do not broadcast"),
        (pair_job({"module": np.array(["a"])}), "plain numbers"),
        (pair_job({"modul": np.ones(3)}), "Did you mean 'module'"),
        (pair_job({"material": {"S": "200 MPa"}}, methods=["bs436"]), "lacks the property Sb"),
    ],
)
def test_refusals(job, cause):
    with pytest.raises(GearLoadError, match=cause):
        sweep(job)
