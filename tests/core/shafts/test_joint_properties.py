"""What must be true of every hub joint and of every shaft without gears, for seeded random sizes."""

import random

import pytest

from freecad_gearload import rate_job

KINDS = ("flat", "hexagon", "square", "set screw", "pin", "spline", "press fit")


def in_mm(size):
    return size


def in_inches(size):
    return f"{size / 25.4!r} in"


def joint(kind, d, length):
    sizes = {
        "spline": {"teeth": 6, "inner_diameter": length(0.8 * d)},
        "press fit": {"interference": [length(0.015 + d / 2000), length(0.02 + d / 1000)]},
        "set screw": {"size": "M4"},
    }
    return {"kind": kind, **sizes.get(kind, {})}


def gear_on_a_joint(kind, d, torque, length):
    material = "POM" if kind in ("flat", "spline") else "C45"
    pinion = {"teeth": 30, "module": 3, "face_width": length(d), "bore": length(d), "material": material}
    pinion["joints"] = [joint(kind, d, length)]
    return {"pinion": pinion, "wheel": {"teeth": 40}, "load": {"torque": torque, "speed": 0}}


def shaft_alone(kind, d, torque, length):
    shaft = {"material": "C45", "steps": [{"from": 0, "to": length(10 * d), "diameter": length(d)}]}
    shaft["joints"] = [{**joint(kind, d, length), "at": length(9 * d)}]
    bearings = {name: {"at": length(at * d), "C": "13 kN", "C0": "7 kN"} for name, at in (("A", 2), ("B", 7))}
    chain = {"at": length(9 * d), "kind": "chain", "diameter": length(5 * d), "towards": [1, 0, 0]}
    return {"shaft": shaft, "bearings": bearings, "loads": [chain], "load": {"torque": torque, "speed": 100}}


def with_keys_reversed(data):
    if isinstance(data, dict):
        return {key: with_keys_reversed(data[key]) for key in reversed(data)}
    return [with_keys_reversed(each) for each in data] if isinstance(data, list) else data


def least_safeties(results):
    least = {}
    for check in sorted(results.checks, key=lambda check: -check.safety_factor):
        least[check.part, check.mode] = check.safety_factor
    return least


@pytest.mark.parametrize("job", [gear_on_a_joint, shaft_alone])
@pytest.mark.parametrize("kind", KINDS)
def test_more_torque_is_never_safer_and_the_spelling_means_nothing(kind, job):
    chance = random.Random(f"{kind} {job.__name__}")
    d = chance.uniform(8, 30)
    torque = chance.uniform(0.001, 0.02) * d**3
    light = rate_job(job(kind, d, f"{torque} Nm", in_mm))
    heavy = rate_job(job(kind, d, f"{torque * chance.uniform(1.1, 4)} Nm", in_mm))
    respelled = rate_job(with_keys_reversed(job(kind, d, f"{1000 * torque} Nmm", in_inches)))
    safeties = least_safeties(light)
    assert any(part.kind == "joint" for part, _ in safeties)
    assert all(least_safeties(heavy)[check] <= safety for check, safety in safeties.items())
    assert heavy.load_factor <= light.load_factor
    assert light.verdict.holds or not heavy.verdict.holds
    assert least_safeties(respelled) == pytest.approx(safeties, rel=1e-6)
