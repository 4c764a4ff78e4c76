"""Pillow blocks are found by their labels and their bores."""

import Part
from bare import V
from documents import make

from freecad_gearload.cad.examples.gears import ExampleKind, add_gear
from freecad_gearload.cad.model.model import model_of
from freecad_gearload.cad.parts.bearings import found_bearings


def block(at, bore):
    body = Part.makeBox(55, 28, 13, V(-27.5, -15, at - 6.5))
    bolt_hole = Part.makeCylinder(2.5, 40, V(21, -20, at), V(0, 1, 0))
    return body.cut(Part.makeCylinder(bore / 2, 20, V(0, 0, at - 10))).cut(bolt_hole)


def test_only_the_units_with_their_own_bore_are_bearings(doc):
    add_gear(doc, ExampleKind.EXTERNAL, "Pinion", num_teeth=20)
    make(doc, "Part::Feature", "Shaft", Shape=Part.makeCylinder(4, 240, V(0, 0, -120)))
    parts = {"KP08 pillow block": (-40, 8), "KFL08": (40, 8), "KP08 spacer": (70, 8), "Under KP08": (100, 12)}
    for label, (at, bore) in parts.items():
        make(doc, "Part::Feature", "Part", Shape=block(at, bore)).Label = label
    doc.recompute()
    found = [(each.bearing.designation, round(each.bearing.point.z)) for each in found_bearings(model_of(doc))]
    assert found == [("KP08", -40), ("KFL08", 40)]
