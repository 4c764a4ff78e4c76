"""Planetary stages in one ring. Each reduces by 1 + the teeth of the ring over those of the sun."""

import FreeCAD
import Part
import pytest
from bare import bare, plain_gear
from documents import codes, gear, placed

import freecad_gearload as gearload

LOAD = {"torque": "1 Nm", "speed": 160, "material": "POM"}


def loose_set(folder, ring_width):
    parts = {
        "Carrier": (12, {}),
        "Motor": (12, {}),
        "Planet": (24, {}),
        "Ring": (60, {"kind": "internal", "height": ring_width}),
    }
    for name, (teeth, properties) in parts.items():
        document = FreeCAD.newDocument()
        gear(document, name, teeth, **properties)
        document.recompute()
        document.saveAs(str(folder / f"{name}.FCStd"))
        FreeCAD.closeDocument(document.Name)
    return gearload.open_files([folder / f"{name}.FCStd" for name in parts], planets=2)


def speeds(results):
    return {each.gear.id: abs(each.speed) for each in results.gears}


def test_two_loose_suns_in_a_long_ring_are_two_stages(tmp_path):
    results = gearload.rate(document=loose_set(tmp_path, 30.0), **LOAD)
    assert speeds(results)["Motor"] == pytest.approx(160)
    assert speeds(results)["Carrier"] == pytest.approx(160 / (1 + 60 / 12))
    assert {"Planet #2", "Planet #4"} < set(speeds(results))
    assert "planet_stages" in codes(results) and not codes(results, "error")

    # The second stage has its own stretch of the ring, so it adds no load cycles to that of the first.
    files = [tmp_path / f"{name}.FCStd" for name in ("Motor", "Planet", "Ring")]
    alone = gearload.rate(document=gearload.open_files(files, planets=2), **LOAD)
    assert loads_on_ring(results) == pytest.approx(loads_on_ring(alone))


def loads_on_ring(results):
    mesh = next(mesh for mesh in results.meshes if mesh.gears == ("Planet", "Ring"))
    return [check.utilisation for check in mesh.verdict_checks if check.gear == "Ring"]


def test_a_second_sun_is_a_spare_in_a_short_ring(tmp_path):
    found = codes(gearload.inspect(loose_set(tmp_path, 12.0)))
    assert "not_paired" in found and "planet_stages" not in found


def test_a_sun_with_pins_in_the_planets_is_their_carrier():
    document = FreeCAD.newDocument()
    gear(document, "Ring", 54, kind="internal", height=30.0)
    gear(document, "Sun", 18)
    for x in (-36, 36):
        gear(document, "Early", 18, placed(x))
        gear(document, "Late", 18, placed(x, z=20))
    pins = [Part.makeCylinder(3, 12, FreeCAD.Vector(x, 0, 0)) for x in (-36, 36)]
    plate = Part.makeCylinder(42, 9, FreeCAD.Vector(0, 0, 11))
    sun = plain_gear(18)
    sun.translate(FreeCAD.Vector(0, 0, 20 - sun.BoundBox.ZMin))
    bare(document, plate.fuse([sun, *pins]), name="Second")
    document.recompute()
    assert speeds(gearload.rate(document=document, **LOAD))["Second"] == pytest.approx(160 / 4)
