"""A bought part is left out in one step, and a motor is no output."""

import pytest
from documents import codes, gear, make, placed, reopened

from freecad_gearload import GearLoadError, add_analysis, edit_analysis, inspect, rate, results

LOAD = {"torque": "1 Nm", "speed": 100}


def add_machine(doc, label="Getriebemotor 12V"):
    """The stage 18:36 is bought. Its wheel touches the user's pinion, whose stage is 20:30."""
    unit = make(doc, "App::Part", "Unit", Label=label)
    unit.addObjects([gear(doc, "Fast", 18, placed(-54, 0, -10)), gear(doc, "Slow", 36, placed(0, 0, -10))])
    gear(doc, "Pinion", 20)
    gear(doc, "Wheel", 30, placed(50))
    doc.recompute()
    return unit


def torques(analysis):
    return {shaft.gears[-1]: abs(shaft.torque) for shaft in analysis.shafts}


def is_offered(analysis):
    return any(getattr(text, "code", "") == "bought" for text in analysis.assumptions)


def test_the_load_enters_after_a_bought_part(doc):
    unit = add_machine(doc)
    whole = rate([], document=doc, **LOAD)
    assert is_offered(whole) and torques(whole)["Wheel"] == pytest.approx(3.0)
    for name in (unit, "getriebemotor"):
        rest = rate([], document=doc, bought=name, **LOAD)
        assert torques(rest) == pytest.approx({"Pinion": 1.0, "Wheel": 1.5})
        assert "bought" in codes(rest) and not is_offered(rest)
        assert {"coaxial", "not_reached", "unused_input"}.isdisjoint(codes(rest))
    with pytest.raises(GearLoadError, match="Getriebemotor 12V"):
        rate([], document=doc, bought="Pump", **LOAD)
    with pytest.raises(GearLoadError, match="is in a bought part"):
        rate([], document=doc, bought=unit, driver="Fast", **LOAD)


def test_an_inspection_leaves_out_a_bought_part_with_its_faults(doc):
    unit = add_machine(doc)
    doc.Fast.Placement = placed(-53.5, 0, -10)
    doc.recompute()
    whole = inspect(doc)
    assert is_offered(whole) and codes(whole, "error") == ["centre_distance"]
    for bought in (unit, ["getriebemotor"]):
        rest = inspect(doc, bought=bought)
        assert [each.gear.id for each in rest.gears] == ["Pinion", "Wheel"] and len(rest.meshes) == 1
        assert "bought" in codes(rest) and not codes(rest, "error") and not is_offered(rest)


def test_a_stored_analysis_keeps_its_bought_part_under_a_new_label(doc, tmp_path):
    add_machine(doc)
    analysis = add_analysis([], document=doc, driver="Fast", **LOAD)
    edit_analysis(analysis, bought=["Getriebemotor 12V"])
    doc.Unit.Label = "Other"
    analysis = reopened(doc, tmp_path / "machine.FCStd").GearLoadAnalysis
    assert results(analysis).drive.driver == "Pinion"
    edit_analysis(analysis, bought=None)
    assert len(results(analysis).meshes) == 2 and not is_offered(results(analysis))


def test_a_pinion_of_the_bought_part_still_turns_the_users_wheel(doc):
    add_machine(doc).addObject(doc.Pinion)
    doc.recompute()
    assert torques(rate([], document=doc, bought="Unit", **LOAD)) == pytest.approx({"Pinion": 1.0, "Wheel": 1.5})


def test_a_gearmotor_takes_no_power_from_a_named_driver(doc):
    add_machine(doc)
    analysis = rate([], document=doc, driver="Pinion", **LOAD)
    assert torques(analysis)["Wheel"] == pytest.approx(1.5) and torques(analysis)["Fast"] == pytest.approx(0.0)


@pytest.mark.parametrize("label", ["Drivegear", "Motorritzel", "pignon moteur"])
def test_the_label_of_a_container_names_the_driver(doc, label):
    gear(doc, "Gear", 20)
    make(doc, "App::Part", Label=label).addObject(gear(doc, "Gear001", 30, placed(50)))
    doc.recompute()
    assert rate([], document=doc, **LOAD).drive.driver == "Gear001"
