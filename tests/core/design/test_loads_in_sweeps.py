"""Every form of a load gives the same safety factors in a sweep as in single ratings."""

import numpy as np
import pytest

from freecad_gearload import GearLoadError, rate_job, size, sweep

STEEL = {"module": 2, "face_width": 20, "material": "case-hardened steel"}
PAIRS = {
    "spur": (STEEL, {"teeth": 40, "material": "carbon steel"}, [18, 31, 55]),
    "plastic": ({**STEEL, "material": "POM"}, {"teeth": 40, "material": "PA66"}, [18, 55]),
    "bevel": ({**STEEL, "kind": "bevel", "face_width": 10}, {"teeth": 40}, [18, 25]),
    "worm": ({**STEEL, "kind": "worm", "pitch_diameter": 25}, {"teeth": 40, "material": "bronze"}, [1, 2]),
    "rack": (STEEL, {"kind": "rack"}, [18, 31]),
}
CYCLE = {"hard": {"share": 1, "output_torque": "60 Nm", "output_speed": 20}, "easy": {"share": 9, "power": "2 kW"}}
LOADS = {
    "output torque": {"load": {"output_torque": "8 Nm", "output_speed": 20}, "efficiency": 0.8},
    "output power": {"load": {"output_power": "30 W", "speed": 500}, "efficiency": "computed"},
    "peak": {"load": {"torque": "2 Nm", "speed": 500, "peak_torque": "9 Nm"}, "efficiency": "computed"},
    "standstill": {"load": {"output_torque": "8 Nm", "speed": 0}},
    "cycles": {"load": {"torque": "2 Nm", "output_speed": 20, "life": "1e6 cycles"}},
    "years": {"load": {"torque": "2 Nm", "speed": 100, "life": "2 years", "hours_per_day": 1}},
    "swing": {"load": {"torque": "2 Nm", "speed": 100, "swing": 40, "life": 50}},
    "duty cycle": {"load": {"speed": 1500, "life": "20 million cycles"}, "duty_cycle": CYCLE},
    "holding": {
        "load": {"torque": "2 Nm"},
        "duty_cycle": {"a": {"share": 1, "speed": 90}, "b": {"share": 1, "speed": 0}},
    },
}
RACK_LOAD = {"load": {"output_force": "80 kg", "output_speed": "3 m/min", "stroke": 30, "life": "1e5 cycles"}}
CASES = [(pair, load) for pair in PAIRS if pair != "rack" for load in LOADS] + [("rack", "rack")]


def verdict_factors(job):
    """The lowest safety factor of all load cases, for each gear and mode."""
    analysis = rate_job(job)
    factors = {}
    for case in analysis.cases or [analysis]:
        mesh, of_case = case.meshes[0], {}
        for rating in mesh.ratings:
            if rating.method in mesh.verdict_methods:
                for check in rating.checks:
                    of_case.setdefault((check.gear, check.mode), check.safety_factor)
        factors.update({key: min(value, factors.get(key, value)) for key, value in of_case.items()})
    return factors


@pytest.mark.parametrize("pair, load", CASES)
def test_a_sweep_agrees_with_single_ratings(pair, load):
    pinion, wheel, teeth = PAIRS[pair]
    job = {"wheel": wheel, **LOADS.get(load, RACK_LOAD)}
    result = sweep({**job, "pinion": {**pinion, "teeth": np.array(teeth)}})
    for index, count in enumerate(teeth):
        expected = verdict_factors({**job, "pinion": {**pinion, "teeth": count}})
        found = {key: factors[index] for key, factors in result.safety_factors.items()}
        found = {key: factor for key, factor in found.items() if key[1] != "scuffing" or not np.isnan(factor)}
        assert found == pytest.approx(expected, rel=1e-6)


def smallest_volume(**keys):
    search = {"teeth": [20], "profile_shifts": [0]}
    return size({"ratio": 3, "tolerance": 0, "search": search, **keys}).candidates[0].volume


def test_sizing_for_a_duty_cycle_lies_between_sizing_for_its_cases():
    easy, hard = {"torque": "10 Nm", "speed": 1000}, {"torque": "60 Nm", "speed": 1000}
    cycle = {"easy": {"share": 9999, **easy}, "hard": {"share": 1, **hard}}
    assert smallest_volume(load=easy) < smallest_volume(duty_cycle=cycle) < smallest_volume(load=hard)


def test_a_peak_torque_asks_for_larger_gears_and_standstill_for_smaller_ones():
    load = {"output_torque": "30 Nm", "speed": 1000}
    plain = smallest_volume(load=load)
    assert smallest_volume(load={**load, "speed": 0}) < plain < smallest_volume(load={**load, "peak_torque": "200 Nm"})


def test_sizing_needs_an_amount():
    with pytest.raises(GearLoadError, match="load: .*output_torque"):
        smallest_volume(load={"speed": 1000})
