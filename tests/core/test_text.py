import copy
import pickle

import numpy as np
import pytest
import yaml

from freecad_gearload import GearLoadError, rate_job  # noqa: F401  Reading data teaches YAML to write texts.
from freecad_gearload.api.languages import read_translations
from freecad_gearload.core.basics.codes import Assumed
from freecad_gearload.core.basics.names import Names
from freecad_gearload.core.basics.numbers import Units
from freecad_gearload.core.basics.terms import GearKind, MachinePart, PartKind
from freecad_gearload.core.basics.text import Span, say, sentences, shown
from freecad_gearload.core.basics.translation import translated_by

NAMES = Names(
    {"G1": "Pinion", "G2": "Wheel, 40 teeth", "G3": "{0}"},
    {"G2": "Output shaft", "lay": "lay"},
    {"k": MachinePart(PartKind.GEAR, "G1"), "c": MachinePart(PartKind.SHAFT, "G1")},
)


@pytest.mark.parametrize(
    ("template", "value", "expected"),
    [
        ("{x:part}", "G3", "{0}"),
        ("{x:Shaft}", "G1", "The shaft of Pinion"),
        ("{x:shafts or}", ["G1", "G2", "lay"], "the shaft of Pinion, the Output shaft or the shaft lay"),
        ("{x:Bearings}", ["A", "Rear bearing"], "The bearing A and Rear bearing"),
        ("{x:Bearings}", ["A", "B", "A"], "The bearings A and B"),
        ("{x:bearings}", ["A", "A"], "the bearing A"),
        ("{x:Part}", MachinePart(PartKind.KEY, "c"), "The coupling key of the shaft of Pinion"),
        ("{x:name}", "k", "Key of Pinion"),
        ("{x:parts}", ["G1", "G2", "G1", "G3"], "Pinion; Wheel, 40 teeth and {0}"),
        ("{x:list}", ["a", "b", "c", "d", "e", "f", "g"], "a, b, c, d, e and 2 more"),
        ("{x:.1f mm}", 25.4, "1 in"),
        ("{x:.1f °}", np.float64(20), "20.0°"),
        ("{x:.2f}", Span(0.34, 0.72), "0.34 to 0.72"),
        ("{x:safety}", 0.999, "0.99"),
        ("{x:load}", 11.0, "over 10×"),
        ("{x}", 2 / 3, "0.6667"),
    ],
)
def test_places_are_filled_when_the_text_is_shown(template, value, expected):
    assert shown(say(template, x=value), NAMES, Units("imperial")) == expected


def test_a_text_keeps_its_facts():
    text = Assumed.SHAFT.say("{gear:part} needs {width:.0f mm} at {torque:N·m}.", gear="G1", width=12.4, torque=3)
    assert text == "G1 needs 12 mm at 3 N·m."
    for same in (copy.deepcopy(text), pickle.loads(pickle.dumps(text)), text.named(NAMES)):
        assert (same.code, same.parts) == ("shaft", ["G1"])
        assert sentences([same]).facts == {"gear": "G1", "width_mm": 12.4, "torque_Nm": 3}
    assert text.named(NAMES) == shown(text.named(NAMES)) == "Pinion needs 12 mm at 3 N·m."
    assert yaml.safe_load(yaml.safe_dump([text])) == [text]


def test_a_translation_moves_the_places_and_leaves_the_users_text(tmp_path):
    messages = {"{name} is {kind:term}.": "{kind:term}: {name}", "spur": "gerade", "Gear": "Rad"}
    entries = [
        f"<message><source>{one}</source><translation>{other}</translation></message>"
        for one, other in messages.items()
    ]
    entries.append('<message><source>New</source><translation type="unfinished">Neu</translation></message>')
    (tmp_path / "de.ts").write_text(f"<TS><context><name>GearLoad</name>{''.join(entries)}</context></TS>")
    with translated_by(read_translations(tmp_path / "de.ts")):
        error = GearLoadError("{name} is {kind:term}.", name="Gear", kind=GearKind.SPUR)
        assert (str(error), shown(error.text), shown(say("New"))) == ("Gear is spur.", "gerade: Gear", "New")
