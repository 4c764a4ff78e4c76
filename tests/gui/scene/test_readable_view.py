from documents import spur_pair
from window import wait

import freecad_gearload as gearload
from freecad_gearload.gui.results.analysis_view import view_for
from freecad_gearload.gui.scene.camera import camera_of, view_of
from freecad_gearload.gui.scene.label_images import wrapped
from freecad_gearload.gui.scene.label_layout import Box


def display_of(doc, torque):
    doc.recompute()
    display = view_for(gearload.add_analysis([], torque=torque, speed=1000)).display
    wait()
    return display


def test_a_long_label_is_wrapped_and_stays_whole():
    name = "The <b>second</b> planet & its_pin {left} of the output stage"
    lines = wrapped(f"{name}: Ft 1458 N")
    assert " ".join(lines) == f"{name}: Ft 1458 N"
    assert lines[-1].endswith("Ft 1458 N")
    assert max(map(len, lines)) <= 30


def test_a_failing_gear_says_so_and_labels_avoid_a_panel(doc):
    spur_pair(doc)
    display = display_of(doc, "20000 Nm")
    assert "✘ Pinion may break: over 10×" in display.overlay.annotations.labels
    view_of(doc).fitAll()
    wait(600)
    camera = camera_of(view_of(doc))
    panel = Box(0, 0, 200, camera.screen_size[1])
    display.overlay.arrange_labels(camera._replace(covered=(panel,)))
    boxes = [display.overlay.legend_box, *display.overlay.label_boxes]
    assert len(boxes) > 3
    assert all(box.is_on_screen(camera.screen_size) and not box.overlaps(panel) for box in boxes)
