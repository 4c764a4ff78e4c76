"""The small models that the users of the guides bring along."""

import FreeCAD
import Part
from bare import plain_gear
from documents import make, placed


def rod(diameter, start, end, x=0):
    return Part.makeCylinder(diameter / 2, end - start, FreeCAD.Vector(x, 0, start))


def new_document():
    document = FreeCAD.newDocument("Gearbox")
    document.UndoMode = 1
    return document


def add_pair_on_bearings(doc):
    """Plain solids. The pinion's shaft runs in two rings that have the size of a 6305. "Front" is the nearer one."""
    make(doc, "Part::Feature", "Pinion", Shape=plain_gear(20, 4, 40).cut(rod(25, -50, 50)))
    make(doc, "Part::Feature", "Wheel", Shape=plain_gear(25, 4, 40), Placement=placed(90))
    make(doc, "Part::Feature", "Shaft", Shape=rod(25, -90, 70))
    for name, start in (("Front", 42), ("Rear", -85)):
        make(doc, "Part::Feature", name, Shape=rod(62, start, start + 17).cut(rod(25, start, start + 17)))
    doc.recompute()
