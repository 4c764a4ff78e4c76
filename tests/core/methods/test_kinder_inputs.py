"""In every method, a kinder input never lowers the capacity or the safety."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jobs import pair_job
from strategies import pair_jobs

from freecad_gearload.core.analysis.analyse import verdict_first
from freecad_gearload.core.rating.registry import METHOD_NAMES
from freecad_gearload.job.reader import read_job

CYLINDRICAL = ["spur", "helical", "internal", "rack"]
KINDS = {
    "agma2003": ["bevel"],
    "iso10300": ["bevel"],
    "jgma403": ["bevel"],
    "bs545": ["bevel"],
    "bs721": ["worm"],
    "agma6134": ["worm"],
    "din3996": ["worm"],
    "lewis": ["spur", "helical", "bevel"],
    "iso6336-21": ["spur", "helical"],
}
STEELS = ["mild steel", "carbon steel", "heat-treated carbon steel", "heat-treated alloy steel"]
# Each ladder rises in every strength that the method uses.
LADDERS = {
    "iso6336": [*STEELS, "case-hardened steel"],
    "iso6336-21": [*STEELS, "case-hardened steel"],
    "iso10300": [*STEELS, "case-hardened steel"],
    "jgma403": [*STEELS, "case-hardened steel", "case-hardened high NiCr steel"],
    "bs436": [*STEELS[1:], "case-hardened steel", "case-hardened high NiCr steel"],
    "bs545": [*STEELS[1:], "case-hardened steel", "case-hardened high NiCr steel"],
    "agma6134": ["phosphor bronze", "chill-cast phosphor bronze", "centrifugal phosphor bronze"],
    "bs721": ["phosphor bronze", "chill-cast phosphor bronze", "centrifugal phosphor bronze"],
    "din3996": ["phosphor bronze", "chill-cast phosphor bronze", "centrifugal tin bronze"],
    "lewis": STEELS,
    "agma2101": [*STEELS, "case-hardened steel"],
    "agma2003": [*STEELS, "case-hardened steel"],
    "vdi2736": [{"like": "POM", "E": f"{stiffness} MPa", "theta_max": 80 + stiffness / 100} for stiffness in (2, 3000)],
}
ACCURACIES = ["coarse", "cut", "ground", "precision"]


def two_rungs(data, ladder):
    lower = data.draw(st.integers(0, len(ladder) - 2))
    return ladder[lower], ladder[data.draw(st.integers(lower + 1, len(ladder) - 1))]


def checks_of(job, method, material, accuracy, life, torque):
    pinion_material = "case-hardened steel" if method in ("bs721", "agma6134", "din3996") else material
    drive = read_job(
        {
            "pinion": {**job["pinion"], "material": pinion_material},
            "wheel": {**job["wheel"], "material": material},
            "load": {**job["load"], "life": life, "torque": f"{torque} Nm"},
            "conditions": {"accuracy": accuracy},
            "methods": [method],
            **{key: job[key] for key in ("shaft_angle", "factors") if key in job},
        }
    )
    ratings = verdict_first(drive).meshes[0].ratings
    return {(each.gear, each.mode): each for rating in ratings for each in rating.checks}


@pytest.mark.parametrize("change", ["material", "accuracy", "life", "torque"])
@pytest.mark.parametrize("method", [name for name in METHOD_NAMES if name != "outline"])  # It borrows its strengths.
@settings(max_examples=20)
@given(st.data())
def test_a_kinder_input_never_rates_lower(method, change, data):
    job = data.draw(pair_jobs(KINDS.get(method, CYLINDRICAL)))
    share = data.draw(st.floats(0.01, 0.99))
    life, torque = 10 ** data.draw(st.floats(0, 5.5)), 10 ** data.draw(st.floats(-2, 3))
    choices = {
        "material": two_rungs(data, LADDERS[method]),
        "accuracy": two_rungs(data, ACCURACIES),
        "life": (life, life * share),
        "torque": (torque, torque * share),
    }
    harsher = {name: pair[0] for name, pair in choices.items()}
    before, after = checks_of(job, method, **harsher), checks_of(job, method, **{**harsher, change: choices[change][1]})
    assert set(after) >= set(before)
    if method in ("iso6336", "iso6336-21") and change == "material":
        # In the standard, harder flanks run in less, which raises the load factors of the root. So the flanks are
        # compared as they are rated, and the roots at equal load factors.
        for key in (key for key in before if key[1] == "surface"):
            assert after[key].allowable_torque >= 0.99 * before[key].allowable_torque, key
        job["factors"] = {"iso6336": dict.fromkeys(("K_v", "K_Hbeta", "K_Halpha", "K_Falpha"), 1.2)}
        job["factors"]["iso6336"]["C_a"] = 0  # Softer flanks also wear to a greater tip relief.
        before, after = (checks_of(job, method, **{**harsher, change: material}) for material in choices[change])
    for key, old in before.items():
        assert after[key].safety_factor >= old.safety_factor * (1 - 1e-9), key
        assert after[key].allowable_torque >= old.allowable_torque * (1 - 1e-3), key


@pytest.mark.parametrize("accuracy", ACCURACIES)
@pytest.mark.parametrize("face_width", [4, 10, 30])
def test_a_harder_flank_never_carries_less(accuracy, face_width):
    job = pair_job({"module": 1, "face_width": face_width}, load={"torque": "1 Nm"})
    steels = [{"treatment": "V", "sigma_Hlim": f"{limit} MPa"} for limit in range(280, 560, 20)]
    flanks = [checks_of(job, "iso6336", steel, accuracy, 20000, 0.1)["pinion", "surface"] for steel in steels]
    torques = [each.allowable_torque for each in flanks]
    assert all(harder >= 0.99 * softer for softer, harder in zip(torques, torques[1:]))
