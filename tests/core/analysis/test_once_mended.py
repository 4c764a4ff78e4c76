"""A drive that cannot run still gets both answers. They are those of the drive as its advice would mend it."""

import pytest

from freecad_gearload import format_report, rate_job
from freecad_gearload.cli.output import first_screen_text
from freecad_gearload.report.forms.json_data import as_data

LOAD = {"torque": "1 Nm", "speed": 100}


def spur(teeth, **keys):
    return {"teeth": teeth, "module": 1, "face_width": 8, **keys}


def pair_at(distance, **load):
    gears = {"pinion": spur(20, at=[0, 0, 0]), "wheel": spur(40, at=[distance, 0, 0])}
    return rate_job({"gears": gears, "driver": "pinion", "load": load or LOAD})


def planetary(angles):
    planets = {f"p{angle}": spur(48, meshes_with="sun", angle=angle) for angle in angles}
    gears = {"sun": spur(18), **planets, "ring": spur(114, kind="internal", beside="sun")}
    return rate_job({"gears": gears, "driver": "sun", "load": LOAD})


def stepped_planetary(sun_width, small_teeth):
    """The large steps of the planets lie from 0 to 8 mm, and the small steps and the ring from 8 to 16 mm."""
    gears = {"sun": spur(24, face_width=sun_width, at=[0, 0, sun_width / 2])}
    shafts = {}
    for name, x in (("a", 24), ("b", -24)):
        gears.update({f"large_{name}": spur(24, at=[x, 0, 4]), f"small_{name}": spur(small_teeth, at=[x, 0, 12])})
        shafts[name] = {"gears": [f"large_{name}", f"small_{name}"]}
    gears["ring"] = spur(48 + small_teeth, kind="internal", at=[0, 0, 12])
    return rate_job({"gears": gears, "shafts": shafts, "driver": "sun", "load": LOAD})


def faults(analysis):
    return [finding for finding in analysis.all_findings if finding.severity == "error"]


def load_factors(analysis):
    return [analysis.verdict.strength.load_factor, analysis.verdict.durability.load_factor]


@pytest.mark.parametrize("distance", [29.6, 31.1])
def test_a_wrong_centre_distance_is_one_fault_and_is_rated_at_the_right_one(distance):
    faulty, mended = pair_at(distance), pair_at(30)
    (fault,) = faults(faulty)
    assert "30.000 mm" in fault.message
    assert (faulty.verdict.status, faulty.verdict.holds) == ("cannot run", False)
    assert load_factors(faulty) == pytest.approx(load_factors(mended))
    assert faulty.breaking.torque == pytest.approx(mended.breaking.torque)
    assert faulty.meshes[0].centre_distance == pytest.approx(distance)
    assert [each.code for each in faulty.meshes[0].findings if each.severity != "info"] == [fault.code]


def test_without_a_load_it_carries_what_the_mended_drive_carries():
    assert pair_at(29.6, speed=100).drive.load.torque == pair_at(30, speed=100).drive.load.torque


@pytest.mark.parametrize(
    ("torque", "status", "words"), [("0.1 Nm", "holds", "Holds."), ("90 Nm", "fails", "It breaks.")]
)
def test_the_fault_stands_first_and_the_answers_follow(torque, status, words):
    analysis = pair_at(29.6, torque=torque, speed=100)
    verdict = as_data(analysis)["verdict"]
    assert (verdict["status"], verdict["once_mended"], verdict["safety_factor"]) == ("cannot run", status, None)
    assert verdict["strength"]["holds"] == verdict["durability"]["holds"] == (status == "holds")
    screen = first_screen_text(analysis, "metric")
    for text in (verdict["text"], screen, format_report(analysis, "html")):
        places = [text.index(each) for each in ("Cannot run.", "30.000 mm", "Once it is mended", words)]
        assert places == sorted(places)
    assert "✔" not in screen


def test_only_the_planets_that_have_room_share_the_load():
    crowded, mended = planetary((0, 90, 180, 270)), planetary((0, 120, 240))
    assert crowded.verdict.status == "cannot run"
    assert load_factors(crowded) == pytest.approx(load_factors(mended), rel=0.05)


@pytest.mark.parametrize("small_teeth", [21, 23])
def test_a_sun_that_reaches_the_other_step_of_its_planets_is_too_wide(small_teeth):
    analysis = stepped_planetary(14, small_teeth)
    (fault,) = faults(analysis)
    assert "sun is too wide" in fault.message and "by more than 6 mm" in fault.message
    assert analysis.transmission.ratio == pytest.approx(1 + (48 + small_teeth) / small_teeth)
    assert analysis.verdict.strength.holds
    assert not faults(stepped_planetary(7.9, small_teeth))


def test_teeth_that_lose_contact_are_one_fault_if_any_case_is_fast():
    gears = {"pinion": spur(20, at=[0, 0, 0]), "wheel": spur(40, at=[30.8, 0, 0])}
    cases = {
        name: {"torque": torque, "speed": speed, "share": share}
        for name, torque, speed, share in (
            ("work", "1 Nm", 10, "50 %"),
            ("feed", "0.01 Nm", 2000, "25 %"),
            ("return", "0.01 Nm", 3000, "25 %"),
        )
    }
    analysis = rate_job({"gears": gears, "driver": "pinion", "duty_cycle": cases})
    assert [each.severity for each in analysis.all_findings if each.code == "contact_ratio"] == ["error"]
    assert analysis.verdict.status == "cannot run" and "have a fault" in analysis.verdict.headline
