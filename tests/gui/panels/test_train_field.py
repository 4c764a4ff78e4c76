"""The choice of a train in the Rate panel."""

from documents import gear, placed, spur_pair
from window import rate, settle

import freecad_gearload as gearload


def test_one_choice_rates_another_train(doc):
    spur_pair(doc)
    gear(doc, "Large", 40, placed(0, 300), module=2)
    gear(doc, "Small", 20, placed(60, 300), module=2)
    doc.recompute()
    panel = rate()
    panel.load.train.setCurrentIndex(1)
    settle()
    assert "train 2 of 2, which Small drives" in gearload.results(doc.GearLoadAnalysis).verdict.text
    settle()
    assert doc.Objects[-1].Driver == "Small"
