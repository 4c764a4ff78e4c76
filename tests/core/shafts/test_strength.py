"""Sections and keys under the loads of a diagram. The expected values are worked out by hand."""

import math

import pytest

from freecad_gearload.core.basics.findings import Notes
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.gears.materials import shipped_materials
from freecad_gearload.core.loads.part_load import PartLoad
from freecad_gearload.core.records.shaft_design import Notch, NotchKind, Profile, ShaftDesign, Step
from freecad_gearload.core.shafts.diagrams import Diagram, LoadRange, ShaftService, SignedLoads
from freecad_gearload.core.shafts.strength.keys import Hub, rate_keys
from freecad_gearload.core.shafts.strength.sections import rate_sections
from freecad_gearload.core.shafts.strength.steels import shaft_material

KEYWAY = Notch(NotchKind.KEYWAY, 50, length=40)


def design(*notches, d=50, steps=None, material="42CrMo4", **more):
    material = material and shaft_material(material)
    return ShaftDesign(Vec(0, 0, 0), Vec(0, 0, 1), steps or (Step(0, 100, d),), notches, material, **more)


def even(moment, torque):
    return SignedLoads(0, 0, moment, torque), SignedLoads(100, 0, moment, torque)


def rate(shaft, running, peak=None, is_rotating=True, other_case=None, notes=None):
    diagram = Diagram(running)
    load_range = LoadRange([diagram, Diagram(other_case or running)]) if is_rotating else None
    service = ShaftService(PartLoad(diagram, diagram, peak and Diagram(peak)), is_rotating, load_range)
    sections = rate_sections("S", shaft, service, notes or Notes())
    return {str(section.notch): section for section in sections}


def values(result):
    return {value.symbol: value.value for value in result.values}


def test_the_published_keyway_follows_from_a_diagram():
    keyway = rate(design(KEYWAY, overload_case=1), even(1200, 3000), even(1800, 4500))["keyway"]
    assert (keyway.fatigue_safety, keyway.yield_safety) == pytest.approx((1.27, 2.57), rel=0.005)
    assert keyway.checks[0].utilisation == pytest.approx((1.2 * 97.8 + 0.0792 * 211.7) / 140.7, rel=0.005)


def test_case_2_is_the_default():
    keyway = rate(design(KEYWAY), even(1200, 3000))["keyway"]
    assert keyway.fatigue_safety == pytest.approx(140.7 / (97.8 + 0.0792 * 211.7), rel=0.005)


def test_torque_alternates_only_in_a_reversing_drive():
    assert rate(design(KEYWAY), even(0, 3000))["keyway"].fatigue_safety is None
    keyway = rate(design(KEYWAY), even(0, 3000), other_case=even(0, -3000))["keyway"]
    assert keyway.fatigue_safety == pytest.approx(0.3 * 958.5 / (1.759 / 0.873) / 122.2, rel=0.005)


def test_only_yield_is_checked_at_standstill():
    assert [check.mode for check in rate(design(), even(100, 100), is_rotating=False)[""].checks] == ["yield"]


def test_a_keyway_takes_the_highest_load_along_it():
    diagram = [SignedLoads(at, 0, moment, 0) for at, moment in ((0, 0), (80, 80), (80, 80), (100, 0))]
    sections = rate(design(KEYWAY), diagram)
    assert values(sections["keyway"])["M_b"] == pytest.approx(70)
    assert sections[""].at == 80


def test_a_sharp_shoulder_and_the_default_steel_are_stated():
    notes = Notes()
    shaft = design(steps=(Step(0, 50, 30), Step(50, 100, 25)), material=None)
    assert values(rate(shaft, even(50, 50), notes=notes)["shoulder"])["r"] == 0.5
    assert all(words in " ".join(notes.assumptions) for words in ("fillet of 2%", "carbon steel"))


def test_cross_hole_and_press_fit():
    notches = Notch(NotchKind.CROSS_HOLE, 20, diameter=10), Notch(NotchKind.PRESS_FIT, 70)
    sections = rate(design(*notches, d=40, material="E335"), even(100, 100))
    hole = values(sections["cross hole"])
    assert (hole["alpha_b"], hole["alpha_t"], hole["W_b"]) == pytest.approx((1.95, 1.4605, 3616.5), rel=1e-4)
    assert values(sections["press fit"])["beta_b"] == pytest.approx(2.120, rel=1e-3)


def test_a_tube_and_a_flat():
    tube = rate(design(steps=(Step(0, 100, 20, 10),), material="S235"), even(100, 0))[""]
    assert tube.yield_safety == pytest.approx(1.1 * 235 * 736.3 / 100e3, rel=1e-3)
    flat = rate(design(steps=(Step(0, 100, 5, 0, Profile.FLAT, 4.5),)), even(1, 0))[""]
    assert values(flat)["W_b"] == pytest.approx(8.946, rel=1e-3)


def test_aluminium_gets_a_nominal_check():
    plain = rate(design(d=10, material="aluminium 6061"), even(10, 0))[""]
    assert {check.method for check in plain.checks} == {"nominal"}
    assert plain.yield_safety == pytest.approx(276 / 101.86, rel=1e-3)


@pytest.mark.parametrize("material", shipped_materials())
def test_every_material_is_rated_at_every_notch(material):
    steps = Step(0, 50, 8), Step(50, 100, 12)
    shaft = design(*(Notch(kind, 50) for kind in NotchKind), steps=steps, material=material)
    sections = rate(shaft, even(1, 1))
    assert len(sections) == len(NotchKind) + 1
    assert all(0 < section.fatigue_safety < math.inf for section in sections.values())


@pytest.mark.parametrize(
    "notch",
    [
        Notch(NotchKind.RING_GROOVE, 50, depth=30),
        Notch(NotchKind.CROSS_HOLE, 50, diameter=40),
        Notch(NotchKind.SHOULDER, 50),
        Notch(NotchKind.KEYWAY, 500),
    ],
)
def test_an_impossible_notch_is_named(notch):
    notes = Notes()
    assert list(rate(design(notch), even(1, 1), notes=notes)) == [""]
    assert notch.kind in notes.findings[0].not_checked


def test_names_of_steels():
    names = [shaft_material(name).name for name in ("42 CrMo 4 +QT", "S235JR", "c45e", "S355N", "C10E", "PLA")]
    assert names == ["42CrMo4", "S235", "C45", "S355N", "C10E", "PLA"]


@pytest.mark.parametrize(
    ("hub", "width", "strength", "length"),
    [("S235", 40, 235, 32), ("cast iron", 20, 200, 20), ("42CrMo4", None, 430, 32), ("PLA", 40, 27, 32)],
)
def test_a_key_of_8_by_7(hub, width, strength, length):
    torque = PartLoad(100, 125)
    hubs = [Hub("wheel", 50, width, shaft_material(hub), torque), Hub("other", 5, 10, None, torque)]
    (key,) = rate_keys("S", design(KEYWAY, d=30), hubs, Notes())
    assert key.id == "key of wheel"
    assert key.checks[0].safety_factor == pytest.approx(0.9 * strength * 3 * length * 15 / 125e3)


def test_a_small_reversing_key_is_named():
    notes = Notes()
    (key,) = rate_keys(
        "S", design(KEYWAY, d=3), [Hub("wheel", 50, 10, None, PartLoad(1, 1, 2), is_reversing=True)], notes
    )
    assert [values(key)[symbol] for symbol in ("b", "h_tr", "l_tr", "M_t")] == pytest.approx([1, 0.4, 3.9, 2])
    assert notes.findings[0].not_checked == "keys under reversing torque"
