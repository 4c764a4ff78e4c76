import math

import pytest
from hosts import ROOT

import freecad_gearload as gearload
from freecad_gearload.cad.picking.parts import parts_in
from freecad_gearload.core.basics.numbers import METRIC
from freecad_gearload.core.basics.terms import MachinePart, PartKind
from freecad_gearload.core.basics.vectors import ZERO, Vec, Z, total
from freecad_gearload.gui.scene.arrows import arrows_of
from freecad_gearload.gui.scene.free_body import AXIAL, OUTSIDE_FORCE, RADIAL, REACTION, TORQUE, Load, free_body
from freecad_gearload.gui.scene.spots import Drum, Spots


@pytest.mark.parametrize("name", ["keyed-shafts", "bevel-bearing-loads", "printed-robot-joint", "stepper-on-a-rack"])
def test_the_forces_on_every_part_are_in_balance(name):
    case = gearload.rate_job(ROOT / "resources" / "examples" / f"{name}.yaml").each_case[0]
    for part in parts_in(case):
        forces = [load.vector for load in free_body(case, part) if load.kind is not TORQUE]
        assert forces and total(forces) == pytest.approx(ZERO, abs=1e-6), part


def test_a_shaft_alone_shows_its_belt_its_torques_and_its_reactions():
    analysis = gearload.rate_job(
        {
            "shaft": {"steps": [{"from": 0, "to": 300, "diameter": 25}], "coupling_at": 0},
            "bearings": {"A": {"at": 50}, "B": {"at": 250}},
            "loads": [{"at": 300, "kind": "chain", "diameter": 100, "towards": [1, 0, 0]}],
            "load": {"torque": "10 Nm", "speed": 100},
        }
    )
    loads = free_body(analysis, MachinePart(PartKind.SHAFT, analysis.shafts[0].id))
    forces = {(load.kind, round(load.point.z)): load.vector.x for load in loads if load.kind is not TORQUE}
    # The chain pulls with 10 N·m / 0.05 m, at 50 mm beyond bearings that are 200 mm apart.
    expected = {(OUTSIDE_FORCE, 300): 200, (REACTION, 250): -250, (REACTION, 50): 50, (OUTSIDE_FORCE, 0): 0}
    assert forces == pytest.approx(expected, abs=1e-9)
    torques = {round(load.point.z): load.vector.z for load in loads if load.kind is TORQUE}
    assert set(torques) == {0, 300} and abs(torques[0]) == pytest.approx(10) == abs(torques[300])
    assert math.isclose(torques[0], -torques[300])
    assert len(arrows_of(loads, METRIC)) == 5


def test_a_tiny_force_gets_neither_an_arrow_nor_a_label():
    loads = [Load(AXIAL, "A", ZERO, Z * 0.008), Load(RADIAL, "A", ZERO, Vec(20, 0, 0))]
    assert [arrow.label for arrow in arrows_of(loads, METRIC)] == ["Radial force: 20 N"]


def test_a_label_points_at_the_side_of_a_part_that_is_in_sight():
    up = Vec(0, 1, 0)
    rim = Drum(ZERO, Z, 10, 5).rim()
    assert Spots(rim).best(Z, up).y > 9
    assert Spots(rim, [Drum(Vec(0, 30, 20), Z, 35, 5)]).best(Z, up).y < 0
    assert Spots(rim, [Drum(Vec(0, -30, -20), Z, 45, 5)]).best(Z, up).y > 9
