import pytest
from jobs import entry, pair_job, rate_pair

from freecad_gearload import GearLoadError, rate_job


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        (pair_job({"teeth": 0}), "pinion.teeth"),
        (pair_job({"teeth": 20.5}), "pinion.teeth"),
        (pair_job({"module": -1}), "pinion.module"),
        (pair_job({"face_width": "0 mm"}), "pinion.face_width"),
        (pair_job({"pressure_angle": 90}), "pinion.pressure_angle"),
        (pair_job({"kind": "bevel", "face_width": 90}), "face_width"),
        (pair_job({"kind": "bevel"}, {"kind": "spur"}), "cannot run with"),
        (pair_job({"kind": "spur", "helix_angle": 15}), "pinion.helix_angle"),
        (pair_job({"helix_angle": 15, "hand": "left"}, {"hand": "left"}), "hand"),
        (pair_job({}, {"module": 2.5}), "module"),
        (pair_job({}, {"pressure_angle": 14.5}), "pressure_angle"),
        (pair_job({"material": "carbon stel"}), "carbon steel"),
        (pair_job({"face_widht": 3}), "face_width"),
        (pair_job(load={"power": 10}), "needs a unit"),
        (pair_job(load={"power": "1 kW", "torque": "1 Nm"}), "not both"),
        (pair_job(load={"speed": 0}), "load.speed"),
        (pair_job(load={"hours_per_day": 25}), "hours_per_day"),
        (pair_job(centre_distance=120), "centre_distance"),
        (pair_job(methods=["lewes"]), "lewis"),
        (pair_job(factors={"lewis": {"Y": 0}}), "factors.lewis.Y"),
    ],
)
def test_impossible_input_names_its_field(job, cause):
    with pytest.raises(GearLoadError, match=cause):
        rate_job(job)


def test_what_is_assumed_is_listed():
    assumptions = " ".join(rate_pair()["assumptions"])
    assert all(text in assumptions for text in ("carbon steel", "20°", "clockwise"))


def test_a_factor_can_be_overridden_for_one_gear():
    result = rate_pair(factors={"lewis": {"Y": {"wheel": 0.5}}})
    assert [entry(result, "lewis", "Y", gear)["origin"] for gear in ("pinion", "wheel")] == ["table", "user"]
    assert entry(result, "lewis", "Y", "wheel")["value"] == 0.5


def test_the_verdict_names_the_governing_gear():
    verdict = rate_pair(wheel={"material": "cast iron"}, load={"power": "30 kW"}, methods=["lewis"])["verdict"]
    assert (verdict["status"], verdict["gear"], verdict["mode"]) == ("fails", "wheel", "bending")
