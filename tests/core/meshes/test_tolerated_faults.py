"""What a machinist or a maker would accept is a warning, and the verdict follows."""

import math
from dataclasses import replace

import numpy as np
import pytest

from freecad_gearload import sweep
from freecad_gearload.core.analysis.analyse import verdict_first
from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.gears.gear import Gear
from freecad_gearload.core.gears.materials import find_material
from freecad_gearload.core.meshes.search import mesh_of
from freecad_gearload.core.trains.collisions import collisions
from freecad_gearload.core.trains.inspection import inspect
from freecad_gearload.job.reader import read_job

TAN_20 = math.tan(math.radians(20))


def job(material=None, module=2, speed=30, pinion=(), wheel=(), **top):
    made_of = {"material": material} if material else {}
    return {
        "pinion": {"teeth": 20, "module": module, "face_width": 5 * module, **made_of, **dict(pinion)},
        "wheel": {"teeth": 40, **made_of, **dict(wheel)},
        "load": {"torque": f"{1e-3 * module**3:f} Nm", "speed": speed},
        **top,
    }


def rated(job):
    return verdict_first(read_job(job))


def finding(results, code):
    return next(each for each in results.unmerged_findings if each.code == code)


@pytest.mark.parametrize(
    ("material", "module", "jam", "severity"),
    [
        (None, 1, 0.022, "warning"),
        (None, 1, 0.08, "error"),
        ("C45", 1, 0.04, "warning"),
        ("C45", 8, 0.2, "warning"),
        ("C45", 0.2, 0.04, "error"),
        ("POM", 1, 0.08, "warning"),
        ("POM", 1, 0.13, "error"),
        ("PLA", 1, 0.13, "warning"),
        ("PLA", 2, 0.3, "error"),
    ],
)
def test_a_jam_is_judged_by_the_way_of_making(material, module, jam, severity):
    analysis = rated(job(material, module, centre_distance=30 * module - jam / (2 * TAN_20)))
    found = finding(analysis, "centre_distance")
    assert found.severity == severity
    assert found.values["overlap_mm"] == pytest.approx(jam, rel=0.05)
    assert analysis.verdict.status == ("holds" if severity == "warning" else "cannot run")
    assert not analysis.verdict.jams
    assert ("name their material" in found.message) == (material is None and severity == "error")
    gears = analysis.drive.gears
    assert finding(inspect(gears, [mesh_of(*gears)]), "centre_distance").severity == severity


@pytest.mark.parametrize(("material", "severity"), [("PLA", "warning"), ("C45", "error")])
def test_a_touching_tip_is_judged_likewise(material, severity):
    analysis = rated(job(material, pinion={"basic_rack": {"addendum": 1.0, "dedendum": 0.95}}))
    found = finding(analysis, "interference")
    assert (found.severity, found.values["overlap_mm"]) == (severity, pytest.approx(0.1))


def contact_ratio(distance):
    """Of the gears of `job`, from the length of the path of contact."""
    base = 2 * math.cos(math.radians(20))
    path = math.sqrt(22**2 - (10 * base) ** 2) + math.sqrt(42**2 - (20 * base) ** 2)
    return (path - math.sqrt(distance**2 - (30 * base) ** 2)) / (math.pi * base)


@pytest.mark.parametrize("material", ["C45", "PLA"])
@pytest.mark.parametrize(
    ("distance", "speed", "status"), [(61.5, 30, "holds"), (61.5, 1500, "cannot run"), (61.9, 30, "cannot run")]
)
def test_only_slow_gears_may_lose_contact_and_only_a_little(material, distance, speed, status):
    analysis = rated(job(material, speed=speed, centre_distance=distance))
    found = finding(analysis, "contact_ratio")
    assert found.values["contact_ratio"] == pytest.approx(contact_ratio(distance))
    assert (analysis.verdict.status, found.severity) == (status, "warning" if status == "holds" else "error")


def test_gears_that_lose_contact_are_loaded_at_the_tip():
    rating = rated(job("C45", centre_distance=61.5)).meshes[0].ratings[0]
    Y_F = next(value.value for value in rating.values if (value.symbol, value.gear) == ("Y_F", "pinion"))
    assert pytest.approx(2.8, rel=0.05) == Y_F  # Y_Fa of 20 teeth. At the point of single contact it is near 1.6.


def test_a_sweep_proposes_no_pair_that_is_only_tolerated():
    assert sweep(job("PLA", centre_distance=[59.9, 60, 61.5])).valid.tolist() == [False, True, False]


def worm_job(worm="hardened steel", wheel="bronze", starts=1, **keys):
    return {
        "pinion": {"kind": "worm", "teeth": starts, "module": 2, "pitch_diameter": 20, "material": worm},
        "wheel": {"teeth": 30, "face_width": 10, "material": wheel, **keys},
        "load": {"output_torque": "0.2 Nm", "speed": 300},
    }


def test_the_room_that_a_thread_needs_is_that_of_its_screw_surface():
    # The flank of the worm, along a line that is parallel to the axis of the wheel and touches the pitch cylinder.
    w = np.linspace(0, 5, 501)
    advance = np.arctan(w / 10) - (np.hypot(w, 10) - 10) * TAN_20
    found = finding(rated(worm_job(wheel="PLA", kind="spur", backlash=0.15)), "helix_angle")
    assert found.severity == "warning"
    assert found.values["overlap_mm"] + 0.15 == pytest.approx(2 * advance.max(), rel=0.04)


@pytest.mark.parametrize(
    ("keys", "advice"), [({}, "Thin its teeth by 0.27"), ({"starts": 4, "backlash": 0.5}, "needs a right-hand helix")]
)
def test_a_spur_gear_without_room_for_the_thread_is_refused(keys, advice):
    with pytest.raises(GearLoadError, match=advice):
        rated(worm_job(kind="spur", **keys))


def safeties(analysis):
    return {(check.gear, check.mode): check.safety_factor for check in analysis.meshes[0].verdict_checks}


@pytest.mark.parametrize(("worm", "wheel"), [("hardened steel", "bronze"), ("C45", "brass"), ("PLA", "PLA")])
def test_a_spur_gear_on_a_worm_carries_less_than_a_worm_wheel(worm, wheel):
    spur = rated(worm_job(worm, wheel, kind="spur", backlash=0.3))
    assert spur.verdict.is_rated and finding(spur, "helix_angle").severity == "warning"
    with_spur, with_wheel = safeties(spur), safeties(rated(worm_job(worm, wheel)))
    for mode, share in {"bending": 0.5, "surface": 0.15}.items():
        assert with_spur.get(("wheel", mode), 0) == pytest.approx(share * with_wheel.get(("wheel", mode), 0))


FAMILIES = [
    "C45",
    "stainless 304",
    "cast iron",
    "bronze",
    "brass",
    "aluminium 6061",
    "POM",
    "laminated phenolic",
    "PLA",
]


@pytest.mark.parametrize("worm", FAMILIES)
def test_a_worm_of_any_family_is_rated_on_a_wheel_of_any_family(worm):
    for wheel in FAMILIES:
        analysis = rated(worm_job(worm, wheel))
        assert analysis.verdict.status in ("holds", "fails")
        assert not any("tooth strength" in gap for gap in analysis.verdict.not_checked), wheel


def test_a_plastic_thread_is_rated_as_a_tooth_that_goes_on_beyond_the_face():
    analysis = rated({**worm_job("POM", "brass"), "methods": ["lewis"]})
    speed = math.pi * 60 * 10 / 304.8  # ft/min
    load = 34.47 * (10 + 4.5) * 0.125 * math.pi * 2 * math.cos(math.atan(0.1)) * 600 / (600 + speed)
    assert safeties(analysis)["pinion", "bending"] == pytest.approx(load * 0.030 / 0.2, rel=0.002)


@pytest.mark.parametrize(("material", "severity"), [("PLA", "warning"), ("C45", "error")])
def test_gears_whose_tips_only_graze_each_other_are_judged_likewise(material, severity):
    first = Gear("first", "spur", 20, 2.0, 10.0, material=find_material(material))
    (found,) = collisions({"first": first, "second": replace(first, id="second", centre=Vec(43.85))}, [], [])
    assert (found.severity, found.values["radial_mm"]) == (severity, pytest.approx(0.15))
