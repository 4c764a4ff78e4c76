from documents import gear, make, placed, spur_pair
from window import rate, run, settle

import freecad_gearload as gearload


def test_one_click_leaves_out_a_gearmotor_and_another_brings_it_back(doc):
    unit = make(doc, "App::Part", "Gearmotor")
    unit.addObjects([gear(doc, "Fast", 18, placed(-54, 0, -10)), gear(doc, "Slow", 36, placed(0, 0, -10))])
    spur_pair(doc)
    page = rate(amount="1 Nm", speed="100").load
    assert page.driver.currentData() == "Fast"
    page.bought.ticks["Gearmotor"].click()
    assert page.driver.currentData() == "Pinion"
    settle()
    analysis = doc.GearLoadAnalysis
    assert analysis.Bought == ["Gearmotor"] and len(gearload.results(analysis).meshes) == 1
    run("Rate", analysis).load.bought.ticks["Gearmotor"].click()
    settle()
    assert not analysis.Bought and gearload.results(analysis).drive.driver == "Fast"
