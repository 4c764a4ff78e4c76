import FreeCAD
import Part
import pytest
from documents import close_documents, make

import freecad_gearload as gearload

STEEL = {"material": "case-hardened steel", "power": "0.3 kW", "speed": 960}
PRINTED = {"material": "PLA", "torque": "0.1 Nm", "speed": 30}


def sized(inputs=STEEL, ratio="23:17", kind="spur", **search):
    load = {key: value for key, value in inputs.items() if key != "material"}
    search = {"teeth": [17], "modules": [2.5], "face_widths": [10], "profile_shifts": [0.25], **search}
    job = {"kind": kind, "ratio": ratio, "tolerance": 0, "load": load, "material": inputs["material"], "search": search}
    return gearload.size(job).candidates[0]


def safety_factors(results):
    return [check.safety_factor for check in results.meshes[0].verdict_checks]


@pytest.mark.parametrize(
    "inputs, keys",
    [
        (PRINTED, {}),
        (STEEL, {"kind": "helical", "helix_angles": [20], "ratio": "17:23"}),
        (STEEL, {"kind": "bevel", "profile_shifts": [0], "ratio": "1", "modules": [3]}),
    ],
)
def test_the_new_pair_rates_as_it_was_sized(doc, inputs, keys):
    candidate = sized(inputs, **keys)
    gears = gearload.create_gears(candidate)
    rated = gearload.rate(list(gears), driver=gears[0], **inputs)
    assert rated.verdict.holds and rated.drive.meshes[0].positioned
    assert safety_factors(rated) == pytest.approx(safety_factors(candidate.results), rel=1e-3)
    assert [gear.Label for gear in sorted(gears, key=lambda gear: gear.num_teeth)] == ["Pinion", "Wheel"]
    assert doc.UndoCount == 1
    doc.undo()
    assert not doc.Objects


def test_a_worm_pair_has_its_thread_in_a_gap(doc):
    worm = {"kind": "worm", "teeth": 2, "module": 2, "pitch_diameter": 20, "face_width": 14}
    job = {"pinion": worm, "wheel": {"teeth": 20, "face_width": 8}, "load": {"torque": "0.1 Nm", "speed": 900}}
    gears = gearload.create_gears(job)
    (mesh,) = gearload.rate(list(gears), **job["load"]).meshes
    assert mesh.centre_distance == pytest.approx((20 + 20 * 2) / 2)
    for z in (5.0, 6.5, 8.0, 9.5):  # Along the pitch line, each point lies in exactly one of the two gears.
        assert sum(gear.Shape.isInside(FreeCAD.Vector(10, 0, z + 0.2), 1e-6, True) for gear in gears) == 1


def test_the_teeth_stand_in_the_gaps_and_have_the_rated_fillet(doc):
    pinion, wheel = gearload.create_gears(sized(PRINTED))
    assert pinion.Shape.common(wheel.Shape).Volume < 0.1
    radii = [edge.Curve.Radius for edge in pinion.Shape.Edges if isinstance(edge.Curve, Part.Circle)]
    assert sum(radius == pytest.approx(0.38 * 2.5) for radius in radii) == 17 * 2 * 2


def test_it_makes_a_document_and_the_gears_stay_editable(tmp_path):
    close_documents()
    path = str(tmp_path / "pair.FCStd")
    gearload.create_gears(sized())[0].Document.saveAs(path)
    close_documents()
    document = FreeCAD.openDocument(path)
    (pinion,) = document.getObjectsByLabel("Pinion")
    volume = pinion.Shape.Volume
    pinion.height, pinion.bore = 20, 8
    document.recompute()
    assert pinion.Shape.Volume == pytest.approx(2 * volume - 3.14159 * 4**2 * 20, rel=1e-4)


def test_the_pair_keeps_clear_of_what_is_there(doc):
    make(doc, "Part::Box", Length=80)
    doc.recompute()
    assert all(gear.Shape.BoundBox.XMin > 80 for gear in gearload.create_gears(sized()))


def test_a_rack_is_refused(doc):
    pinion = {"teeth": 20, "module": 2, "face_width": 10}
    job = {"pinion": pinion, "wheel": {"kind": "rack", "teeth": 30}, "load": {"torque": "1 Nm", "speed": 10}}
    with pytest.raises(gearload.GearLoadError, match="creates only"):
        gearload.create_gears(job)
    assert not doc.Objects


def test_the_printed_example_takes_a_printed_pair_with_its_fillet():
    document = gearload.open_example("printed pair")
    gearload.apply_size(sized(PRINTED), ["Pinion", "Wheel"], document=document, move=True)
    assert (document.Pinion.num_teeth, document.Pinion.root_fillet) == (17, pytest.approx(0.38))
