"""Where no gears mesh, a rating and an inspection say which parts looked like gears, and what to do next."""

import Part
import pytest
from bare import LOOK_ALIKES, bare
from documents import gear, placed, spur_pair

import freecad_gearload as gearload
from freecad_gearload.cli.output import first_screen_text
from freecad_gearload.core.basics.hints import hints_name_flags


def inspected(doc):
    doc.recompute()
    return " ".join(first_screen_text(gearload.inspect(doc), "metric").split())


def both_answers(doc):
    screen = inspected(doc)
    with pytest.raises(gearload.GearLoadError) as refusal:
        gearload.rate([], document=doc, speed=100)
    return screen, str(refusal.value)


def test_a_model_without_teeth(doc):
    bare(doc, Part.makeBox(10, 10, 10))
    for text in both_answers(doc):
        assert "No part looked like a gear" in text and "Set Gear Data" in text


def test_teeth_that_were_not_measured_are_named_with_and_without_a_mesh(doc):
    bare(doc, LOOK_ALIKES["sprocket"](), placed(500), "Chainwheel")
    for text in both_answers(doc):
        assert "Chainwheel" in text and "If a part is a gear" in text and "No part looked" not in text
    spur_pair(doc)
    screen = inspected(doc)
    assert "Other parts have teeth too" in screen and "Chainwheel" in screen and "What to do next" not in screen


def test_gears_without_a_mesh_are_named(doc):
    gear(doc, "Alpha", 20)
    for text in both_answers(doc):
        assert "Alpha" in text and "Add the mate" in text
    gear(doc, "Beta", 30, placed(200))
    gear(doc, "Gamma", 40, placed(400))
    with hints_name_flags():
        for text in both_answers(doc):
            assert "Gamma" in text and "--gears" in text and "select" not in text


def test_a_hidden_mate_is_named(doc):
    _, wheel = spur_pair(doc)
    wheel.Placement, wheel.Visibility = placed(200), False
    for text in both_answers(doc):
        assert "Wheel" in text and "Show the hidden gears" in text
