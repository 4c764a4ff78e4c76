"""What the first screen and the errors say about hub joints."""

import pytest

from freecad_gearload import GearLoadError, rate_job
from freecad_gearload.report.sections.first_screen import first_screen


def job(joint):
    pinion = {"teeth": 30, "module": 3, "face_width": 25, "material": "case-hardened steel", "bore": 25}
    return {
        "pinion": {**pinion, "joints": [joint]},
        "wheel": {"teeth": 60, "material": "case-hardened steel"},
        "load": {"torque": "30 Nm", "speed": 100},
    }


def test_the_margin_of_an_estimate_is_not_offered_as_strength():
    analysis = rate_job(job({"kind": "press fit", "interference": "14 µm"}))
    safety = next(check.safety_factor for check in analysis.checks if check.part.kind == "joint")
    text = " ".join(getattr(block, "text", "") for block in first_screen(analysis, "metric", None))
    assert f"carries {int(10 * safety) / 10} times this load" in text
    assert "of pinion give way." in text


def test_a_key_among_the_joints_is_sent_to_the_notches():
    with pytest.raises(GearLoadError, match="`keyway` under its `notches`"):
        rate_job(job({"kind": "key"}))


@pytest.mark.parametrize(("torque", "warns"), [("15 Nm", False), ("25 Nm", True)])
def test_a_key_in_plastic_warns_of_creep_before_it_yields(torque, warns):
    """The key is 8 by 7 mm, and bears on 3 by 24 mm. It presses with 21 MPa at 18.9 N·m."""
    steps = [{"from": -40, "to": 40, "diameter": 25}]
    shaft = {"steps": steps, "notches": [{"kind": "keyway", "at": 0, "length": 32}]}
    bearings = {"A": {"at": -30, "thrust": True}, "B": {"at": 30}}
    pinion = {"teeth": 30, "module": 3, "face_width": 40, "material": "POM", "shaft": shaft, "bearings": bearings}
    load = {"torque": torque, "speed": 10}
    analysis = rate_job(
        {"pinion": pinion, "wheel": {"teeth": 60}, "load": load, "conditions": {"driven_shocks": "uniform"}}
    )
    assert any(finding.code == "joint_creep" for finding in analysis.findings) == warns
