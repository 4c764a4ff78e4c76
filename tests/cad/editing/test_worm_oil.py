import math

from bare import V, bare, plain_gear
from documents import placed

import freecad_gearload as gearload


def test_a_better_base_keeps_the_grade_of_the_oil(doc):
    lead = math.atan(2 * 2 / 20)
    worm = plain_gear(2, 2, 30, kind="worm", worm_diameter=20, hand="right")
    bare(doc, worm.translated(V(0, 0, -worm.BoundBox.Center.z)), placed(40, 0, 5, (1, 0, 0), 90), "Worm")
    wheel = plain_gear(30, 2 * math.cos(lead), kind="helical", helix_angle=math.degrees(lead), hand="right")
    bare(doc, wheel.translated(V(0, 0, 5 - wheel.BoundBox.Center.z)), name="Wheel")
    materials = {"Worm": "case-hardened steel", "Wheel": "bronze"}
    analysis = gearload.add_analysis(document=doc, speed=1400, materials=materials, oil={"grade": 320})
    gearload.edit_analysis(analysis, torque=f"{1.05 * min(analysis.GearTorques_Nm)} Nm")
    assert analysis.Status == "fails"
    gearload.apply_cure(analysis, "oil base")
    assert (analysis.Status, analysis.OilBase, analysis.OilGrade) == ("holds", "polyglycol", 320)
