import math
from dataclasses import replace

import pytest

from freecad_gearload.core.analysis.analyse import analyse
from freecad_gearload.core.basics.vectors import Vec, X, Y
from freecad_gearload.core.gears.gear import BasicRack, Gear
from freecad_gearload.core.gears.materials import find_material
from freecad_gearload.core.gears.positioning import place_mate, with_cones
from freecad_gearload.core.meshes.search import find_meshes
from freecad_gearload.core.records.drive import Drive, Load, Mesh, Shaft
from freecad_gearload.core.trains.inspection import inspect

PINION = Gear("pinion", "spur", 20, 2.0, 10.0)
WHEEL = Gear("wheel", "spur", 30, 2.0, 10.0, centre=Vec(50))
HELIX = {"kind": "helical", "helix_angle": 20.0, "hand": "right"}
CHEVRON = {**HELIX, "double_helical": True}
WORM = Gear("pinion", "worm", 2, 2.0, 30.0, hand="right", worm_diameter=20.0, axis=Y, centre=Vec(10))


def findings(*gears):
    contacts, near_misses = find_meshes(gears)
    return len(contacts), {(f.code, f.severity): f.message for f in inspect(gears, contacts, near_misses).all_findings}


def mated(pinion=(), wheel=()):
    first = replace(PINION, **dict(pinion))
    return first, place_mate(first, replace(WHEEL, **dict(wheel)))


def bevels(teeth=(20, 30), **changes):
    pinion, wheel = with_cones(
        *(replace(gear, kind="bevel", teeth=z, face_width=5.0) for gear, z in zip((PINION, WHEEL), teeth)), 90
    )
    pinion, wheel = replace(pinion, **changes), replace(wheel, **changes)
    return pinion, place_mate(pinion, wheel)


@pytest.mark.parametrize("modules", [-0.25, 0, 0.8])
@pytest.mark.parametrize("tilt", [0, 1])
def test_hand_placed_meshes_are_found(modules, tilt):
    axis = Vec(math.sin(math.radians(tilt)), 0, math.cos(math.radians(tilt)))
    assert findings(PINION, replace(WHEEL, centre=Vec(50 + 2 * modules), axis=axis))[0] == 1


@pytest.mark.parametrize("changes", [{"centre": Vec()}, {"centre": Vec(50, 0, 10)}, {"centre": Vec(70)}, {"axis": X}])
def test_these_are_no_meshes(changes):
    assert findings(PINION, replace(WHEEL, **changes)) == (0, {})


@pytest.mark.parametrize(
    ("gears", "code", "advice"),
    [
        ((PINION, replace(WHEEL, module=2.5, teeth=24)), "module", "2 mm and 2.5 mm"),
        ((PINION, replace(WHEEL, centre=Vec(54.5))), "centre_distance", "50.000"),
        (bevels((9, 36), pitch_angle=45.0), "cone_angle", "14.04° and 75.96°"),
    ],
)
def test_near_misses_are_no_meshes_but_are_explained(gears, code, advice):
    count, messages = findings(*gears)
    assert count == 0
    assert advice in messages[code, "error"]


@pytest.mark.parametrize(
    ("gears", "code", "advice"),
    [
        ((PINION, replace(WHEEL, centre=Vec(49.5))), "centre_distance", "Make it 50.000"),
        ((PINION, replace(WHEEL, centre=Vec(51.6))), "contact_ratio", "below 1"),
        ((PINION, replace(WHEEL, pressure_angle=25.0)), "pressure_angle", "Make them equal"),
        (mated(HELIX, HELIX), "hand", "left-hand"),
        (mated(CHEVRON, CHEVRON), "chevron", "Turn wheel over"),
        (mated(CHEVRON, {**HELIX, "hand": "left"}), "chevron", "double-helical"),
        (mated({"teeth": 12, "profile_shift": 1.0}), "pointed_tips", "Reduce"),
        (mated({"basic_rack": BasicRack(addendum=1.4)}), "interference", "0.3 mm"),
        (mated(wheel={"kind": "internal", "teeth": 25}), "interference", "9 teeth"),
        ((bevels()[0], replace(bevels()[1], centre=bevels()[1].centre + X)), "apex", "(-1 mm, 0 mm, 0 mm)"),
        ((WORM, WHEEL), "helix_angle", "right-hand helix of 11.3°"),
        ((replace(WORM, centre=Vec(10, 0, 5)), WHEEL), "worm_offset", "5 mm"),
    ],
)
def test_a_pair_that_cannot_run_is_told_what_to_change_and_never_passes(gears, code, advice):
    assert advice in findings(*gears)[1][code, "error"]
    shafts = tuple(Shaft(gear.id, (gear.id,)) for gear in gears)
    assert (
        analyse(Drive(gears, (Mesh(("pinion", "wheel")),), shafts, "pinion", Load(10, torque=0.01))).verdict.status
        == "cannot run"
    )


def test_a_chevron_that_is_turned_over_suits_its_twin():
    pinion, wheel = mated(CHEVRON, CHEVRON)
    assert findings(pinion, replace(wheel, axis=-wheel.axis)) == (1, {})


def test_undercut_begins_below_17_teeth():
    assert findings(*mated({"teeth": 17}))[1] == {}
    messages = findings(*mated({"teeth": 10}))[1]
    assert "0.42" in messages["undercut", "warning"]
    assert list(messages) == [("undercut", "warning")] and "jam" not in messages["undercut", "warning"]


def test_thinned_teeth_may_run_tight():
    assert findings(replace(PINION, backlash=0.2), replace(WHEEL, centre=Vec(49.8)))[1] == {}


@pytest.mark.parametrize(
    ("material", "angle", "severity"), [("PLA", 0.8, "warning"), ("PLA", 1.5, "error"), ("C45", 0.8, "error")]
)
def test_printed_gears_bear_a_slightly_different_helix(material, angle, severity):
    """Over 10 mm, the flanks part by 0.14 mm at 0.8°, and by 0.26 mm at 1.5°. Prints vary by 0.2 mm."""
    made = {"material": find_material(material)}
    wheel = replace(WHEEL, **{**HELIX, "helix_angle": angle}, **made)
    assert ("helix_angle", severity) in findings(replace(PINION, **made), wheel)[1]
