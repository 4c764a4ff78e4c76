"""The worked examples 2 and 9 of FYH's catalogue of ball bearing units."""

import pytest
from jobs import pair_job, rated


def bearing_values(load_on_shaft, load, K_A):
    """The load acts at the first bearing, and the teeth at the second."""
    bearings = {"A": {"at": -500, "designation": "UCP204"}, "B": {"at": 0, "designation": "UCP204"}}
    pinion = {"bearings": bearings, "loads": [{"at": -500, **load_on_shaft}]}
    result = rated(pair_job(pinion, load=load, methods=["iso6336"], factors={"iso6336": {"K_A": K_A}}))
    return {value["symbol"]: value["value"] for value in result["bearings"][0]["values"]}


def test_example_2_the_pull_of_a_v_belt():
    belt = {"kind": "V-belt", "diameter": 300, "towards": [1, 0, 0]}
    assert bearing_values(belt, {"power": "7.5 kW", "speed": 300}, 1.2)["F_r"] == pytest.approx(4780, rel=0.002)


def test_example_9_the_life_of_an_insert():
    values = bearing_values({"force": ["1 kN", 0, 0]}, {"torque": "1 Nm", "speed": 800}, 1.0)
    assert values["L_h"] == pytest.approx(43700, rel=0.002)
