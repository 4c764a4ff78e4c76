import FreeCAD
import pytest
from window import choose, run, settle, wait

import freecad_gearload as gearload


def test_the_carrier_is_chosen_as_the_driver(doc):
    run("PlanetaryExample")
    wait()
    stored = FreeCAD.ActiveDocument.GearLoadAnalysis
    reduction = gearload.results(stored).transmission.ratio
    choose(run("Rate", stored).load.driver, "carrier")
    settle()
    assert gearload.results(stored).transmission.ratio == pytest.approx(1 / reduction)
    assert run("Rate", stored).load.driver.currentData() == "carrier"
