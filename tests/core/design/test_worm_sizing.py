import itertools
import json
import math

import pytest

from freecad_gearload import GearLoadError, format_report, rate_job, size, what_would_hold

LOAD = {"output_torque": "120 Nm", "speed": 960}


def worm_job(**keys):
    return {"kind": "worm", "ratio": 30, "load": LOAD, **keys}


def candidates(**keys):
    return json.loads(format_report(size(worm_job(**keys)), "json"))["candidates"]


def brute_force(method):
    """Volume and margin of every pair that holds, from one full rating each."""
    for (z1, z2), m, q in itertools.product([(1, 30), (2, 59), (2, 60), (2, 61)], (2, 3, 4, 6), (8, 12)):
        length, width = (round(2 * m * math.sqrt(each + 1), 1) for each in (z2, q))
        worm = {"kind": "worm", "teeth": z1, "module": m, "pitch_diameter": q * m, "material": "case-hardened steel"}
        wheel = {"teeth": z2, "face_width": width, "material": "phosphor bronze"}
        result = rate_job({"pinion": worm, "wheel": wheel, "load": LOAD, **({"verdict": method} if method else {})})
        if result.verdict.holds:
            margin = min(check.safety_factor / check.required for check in result.meshes[0].verdict_checks)
            yield math.pi / 4000 * m**2 * ((q + 2) ** 2 * length + (z2 + 3) ** 2 * width), margin


@pytest.mark.parametrize("method", ["", "bs721"])
def test_worm_sizing_equals_brute_force(method):
    search = {"starts": [1, 2], "modules": [2, 3, 4, 6], "diameter_quotients": [8, 12]}
    found = size(worm_job(search=search, **({"method": method} if method else {}))).candidates
    expected = []
    for volume, margin in sorted(brute_force(method)):
        if not expected or margin >= 1.1 * expected[-1][1]:
            expected.append((volume, margin))
    assert len(expected) > 1
    figures = [x for each in found for x in (each.volume, each.check.safety_factor / each.check.required)]
    assert figures == pytest.approx([x for each in expected[:8] for x in each], rel=1e-9)


@pytest.mark.parametrize(("ratio", "locks"), [(5, False), (100, True)])
def test_efficiency_and_self_locking(ratio, locks):
    friction = 0.08
    job = worm_job(ratio=ratio, load={**LOAD, "speed": 100}, method="bs721", factors={"bs721": {"f": friction}})
    smallest = candidates(**job)[0]
    lead = math.atan(smallest["teeth"][0] / smallest["diameter_quotient"])
    assert smallest["efficiency"] == pytest.approx(math.tan(lead) / math.tan(lead + math.atan(friction)))
    assert smallest["self_locking"] is locks
    assert smallest["materials"] == ["case-hardened steel", "phosphor bronze"]
    assert rate_job(smallest["job"]).verdict.holds
    assert "Self-locks" in format_report(size(job), "text")


def test_limits_and_a_duty_cycle():
    cycle = {"fast": {"share": 3}, "slow": {"share": 1, "speed": 100}}
    found = candidates(duty_cycle=cycle, limits={"face_width": 24, "centre_distance": 150})
    assert found and all(each["face_width_mm"] <= 24 and each["centre_distance_mm"] <= 150 for each in found)
    assert all(0.2 < each["efficiency"] < 0.9 for each in found)
    assert "`centre_distance` from 20 mm" in size(worm_job(limits={"centre_distance": 20})).obstacle


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"ratio": 101}, "to 100:1"),
        ({"ratio": "1:30"}, "the worm drives"),
        ({"ratio": 2}, "other starts"),
        ({"shaft_angle": 80}, "90°"),
        ({"search": {"starts": [0]}}, "starts"),
        ({"search": {"diameter_quotients": [1]}}, "modules"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises(GearLoadError, match=cause):
        size(worm_job(**keys))


def test_a_worm_pair_that_pits_is_offered_a_larger_module_that_holds():
    def rated(module):
        worm = {
            "kind": "worm",
            "teeth": 1,
            "module": module,
            "pitch_diameter": 10 * module,
            "material": "case-hardened steel",
        }
        wheel = {"kind": "worm_wheel", "teeth": 30, "face_width": 8 * module, "material": "phosphor bronze"}
        return rate_job({"pinion": worm, "wheel": wheel, "load": {"output_torque": "80 Nm", "speed": 1000}})

    small = rated(2.5)
    assert not small.verdict.holds
    (cure,) = [each for each in what_would_hold(small).proposals if each.change == "module"]
    assert rated(cure.new).verdict.holds
