import pytest

from freecad_gearload import GearLoadError, rate_job

PINION = {"teeth": 20, "module": 2, "face_width": 20}
JOB = {"pinion": PINION, "wheel": {"teeth": 40}, "load": {"torque": "5 Nm", "speed": 100}}


def with_bearing(designation):
    return {"pinion": {**PINION, "bearings": {"A": {"at": -30, "designation": designation}, "B": {"at": 30}}}}


@pytest.mark.parametrize(
    ("change", "hint"),
    [
        ({"pinion": {**PINION, "starts": 2}}, "starts of a worm as its `teeth`"),
        ({"pinion": {**PINION, "DP": 24}}, "'diametral_pitch'"),
        ({"pinion": {**PINION, "pa": 20}}, "'pressure_angle'"),
        ({"pinion": {**PINION, "width": 20}}, "'face_width'"),
        ({"worm": {}}, "as the `pinion`, with `kind: worm`"),
        ({"gear": {}}, "'wheel'"),
        ({"rpm": 100}, "`speed` under `load`"),
        ({"load": {"rpm": 100}}, "'speed'"),
        ({"duty_cycle": {"run": {"share": 1}, "rest": {"share": 1, "torque": 0}}}, "leave this case out"),
        (with_bearing("UCP305"), "insert bearing.*`C` and `C0`"),
        (with_bearing("SKF YAR 205-2F"), "insert bearing"),
        (with_bearing("kfl007"), "insert bearing"),
    ],
)
def test_a_likely_word_gets_a_hint_that_leads_the_right_way(change, hint):
    with pytest.raises(GearLoadError, match=hint):
        rate_job({**JOB, **change})
