"""A duty cycle agrees with a single load, and its cases share their work without changing each other."""

import math
import random

import pytest

import freecad_gearload as gearload
from freecad_gearload.core.analysis.analyse import rate_drive, verdict_first
from freecad_gearload.core.analysis.loading import Loading
from freecad_gearload.core.analysis.trials import MeshTrial
from freecad_gearload.core.methods.iso6336 import method as iso6336
from freecad_gearload.core.rating.registry import METHOD_NAMES
from freecad_gearload.job.reader import read_job
from tests.support import whole_drives
from tests.support.jobs import pair_job

HARD = {"material": "case-hardened steel"}
BEVEL = {"kind": "bevel", "face_width": 20, **HARD}
WORM = {"kind": "worm", "teeth": 2, "module": 4, "pitch_diameter": 40, **HARD}
PAIRS = {
    "spur": ({}, {}),
    "plastic": ({"module": 6, "face_width": 60}, {"material": "POM"}),
    "bevel": (BEVEL, HARD),
    "worm": (WORM, {"material": "phosphor bronze"}),
}
LOADS = (
    {"torque": "20 Nm", "peak_torque": "50 Nm"},
    {"torque": "90 Nm", "life": 5, "reversing": True},
    {"torque": "900 Nm", "life": 400000},
)
ON_A_SHAFT = {
    "bearings": {"A": {"at": -30}, "B": {"at": 90}},
    "shaft": {"steps": [{"from": -90, "to": 100, "diameter": 30}]},
}


def figures(checks):
    """The safety, the utilisation and the life of each check."""
    return {
        (check.method, check.gear, check.mode, name): math.inf if value is None else value
        for check in checks
        for name, value in (("safety", check.safety_factor), ("use", check.utilisation), ("life", check.life))
    }


def gear_figures(job):
    return figures(check for rating in gearload.rate_job(job).meshes[0].ratings for check in rating.checks)


def cycle_of(*loads):
    return {
        f"case {number}": {"share": 1, "torque": f"{torque} Nm", "speed": speed}
        for number, (torque, speed) in enumerate(loads)
    }


def test_one_load_and_two_equal_cases_agree_by_every_method():
    methods = set()
    for pinion, wheel in PAIRS.values():
        for load in LOADS:
            job = pair_job(pinion, wheel, load)
            alone = gear_figures(job)
            in_two_cases = gear_figures({**job, "duty_cycle": {"a": {"share": 1}, "b": {"share": 3}}})
            assert in_two_cases == pytest.approx(alone, rel=1e-6)
            if "reversing" not in load:  # Many cases go through the formulas as one array.
                in_ten_cases = gear_figures({**job, "duty_cycle": {name: {"share": 1} for name in "abcdefghij"}})
                assert in_ten_cases == pytest.approx(alone, rel=1e-6)
            methods.update(method for method, *_ in alone)
    assert methods == set(METHOD_NAMES) - {"outline"}


def test_a_method_that_cannot_rate_one_case_rates_none():
    analysis = gearload.rate_job(pair_job(duty_cycle=cycle_of((20, 500), (20, 60000))))
    slow, fast, whole = ({rating.method for rating in each.meshes[0].ratings} for each in (*analysis.cases, analysis))
    assert "bs436" in slow - fast
    assert whole == slow & fast


def test_each_case_goes_through_the_formulas_about_once(monkeypatch):
    calls = []
    stresses_of = iso6336.stresses_of
    monkeypatch.setattr(iso6336, "stresses_of", lambda *given, **named: calls.append(1) or stresses_of(*given, **named))

    def calls_for(count):
        calls.clear()
        cases = cycle_of(*((10 + number, 500 + number) for number in range(count)))
        gearload.rate_job(pair_job(ON_A_SHAFT, duty_cycle=cases, methods=["iso6336"]))
        return len(calls)

    assert 0 < calls_for(18) - calls_for(10) <= 8


@pytest.mark.parametrize("kind", PAIRS)
def test_a_trial_finds_the_same_as_a_rating_of_all_cases(kind):
    cases = cycle_of((30, 900), (60, 40), (10, 900), (50, 1400), (70, 0), (20, 0))
    cases["case 2"].update(peak_torque="150 Nm")
    analysis = gearload.rate_job(pair_job(*PAIRS[kind], duty_cycle=cases))
    trial = MeshTrial(Loading(analysis.drive), 0)
    for rating in analysis.meshes[0].ratings:
        (tried,) = trial.ratings(trial.pair, [rating.method])
        found = {(check.gear, check.mode): check.utilisation for check in tried.checks}
        assert found == pytest.approx({(check.gear, check.mode): check.utilisation for check in rating.checks})


@pytest.mark.parametrize("seed", range(4))
def test_a_search_finds_the_same_for_every_part_as_a_rating_of_all_cases(seed):
    rng = random.Random(seed)
    job = whole_drives.random_job(seed)
    cases = cycle_of(*((round(rng.uniform(1, 30), 2), rng.choice((0, 200, 200, 900, 3000))) for _ in range(12)))
    rng.choice(list(cases.values())).update(peak_torque="50 Nm")
    rng.choice(list(cases.values())).update(direction=rng.choice(("cw", "ccw")))
    drive = read_job({**job, "load": {**job["load"], "reversing": rng.random() < 0.2}, "duty_cycle": cases})
    in_search, in_full = rate_drive(drive), verdict_first(drive)
    assert in_search.verdict.status == in_full.verdict.status
    assert lowest_safeties(in_search) == pytest.approx(lowest_safeties(in_full), rel=1e-9)


def lowest_safeties(analysis):
    checks = sorted(analysis.checks, key=lambda check: -check.safety_factor)
    return {(check.part, check.mode): check.safety_factor for check in checks}
