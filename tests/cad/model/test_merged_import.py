import Part
from documents import make
from small_machines import add_pair_on_bearings

import freecad_gearload as gearload


def test_bearings_are_found_in_one_object_that_is_called_gearbox(doc):
    """FreeCAD 0.20 merges a STEP file into one object, which gets the name of the file."""
    add_pair_on_bearings(doc)
    whole = Part.makeCompound([obj.Shape for obj in doc.Objects])
    for name in [obj.Name for obj in doc.Objects]:
        doc.removeObject(name)
    make(doc, "Part::Feature", "gearbox", Shape=whole)
    doc.recompute()
    results = gearload.results(gearload.add_analysis([], torque="10 Nm", speed=1000))
    assert [bearing.designation for bearing in results.bearings] == ["6305", "6305"]
