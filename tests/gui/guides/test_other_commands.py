"""The commands that no guide uses must replay too."""

from bare import bare, plain_gear
from documents import placed, spur_pair
from small_machines import new_document
from window import press, rate, run


def test_the_other_commands_are_recorded(recording):
    doc = new_document()
    pinion, wheel = spur_pair(doc)
    solid = bare(doc, plain_gear(19))
    solid.Placement = placed(0, 300, 0)
    with recording.running():
        run("GearData", solid).fields["face_width"].setText("8 mm")
        press("Ok")
        panel = run("AddBearing", pinion)
        panel.position.setText("nowhere")
        press("Ok")
        assert panel.is_open
        press("Cancel")
        rate(pinion, wheel, amount="2 Nm")
        run("WhatWouldHold")
        run("Fem", (pinion, "Face2"))
        run("Spreadsheet")
    for function in ("set_gear_data", "what_would_hold", "send_to_fem", "add_spreadsheet"):
        assert f"\ngearload_result = freecad_gearload.{function}(" in recording.macro
    assert "add_bearing" not in recording.macro  # A refused call would stop the replay.
