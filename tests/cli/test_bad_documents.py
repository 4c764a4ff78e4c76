import sys
import zipfile

import hosts
import pytest
from command import gearload, needs_freecad

from freecad_gearload.api.languages import chosen_language
from freecad_gearload.cli.main import main
from freecad_gearload.core.basics.text import tr
from freecad_gearload.core.basics.translation import in_language


def test_a_file_that_is_no_document(tmp_path):
    (tmp_path / "text.FCStd").write_text("hello")
    with zipfile.ZipFile(tmp_path / "cut.FCStd", "w") as archive:
        archive.writestr("Document.xml", "<Document><Objects>")
    for name in ("text.FCStd", "cut.FCStd"):
        done = gearload("inspect", tmp_path / name)
        assert (done.returncode, "damaged" in done.stderr) == (2, True)


BUILD_LINKED_FILES = """
import FreeCAD
from freecad_gearload.cad.examples.gears import add_gear
parts, assembly = FreeCAD.newDocument(), FreeCAD.newDocument()
gear = add_gear(parts, "external", "Gear", num_teeth=20)
parts.recompute()
parts.saveAs({parts!r})
assembly.saveAs({assembly!r})
assembly.addObject("App::Link", "Link").LinkedObject = gear
assembly.recompute()
assembly.save()
"""


@needs_freecad
def test_a_missing_linked_file(tmp_path):
    parts, assembly = tmp_path / "parts.FCStd", tmp_path / "assembly.FCStd"
    hosts.run_script(tmp_path, BUILD_LINKED_FILES.format(parts=str(parts), assembly=str(assembly)))
    parts.unlink()
    done = gearload("inspect", assembly)
    assert (done.returncode, "parts.FCStd is missing" in done.stderr) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell")
@pytest.mark.parametrize(
    ("behaviour", "message"),
    [('touch "$(dirname "$2")/started"; kill -SEGV $$', "crashed"), ("exec sleep 60", "did not finish")],
)
def test_a_program_that_crashes_or_hangs(tmp_path, behaviour, message):
    program = tmp_path / "failing"
    program.write_text(f"#!/bin/sh\n{behaviour}\n")
    program.chmod(0o755)
    with zipfile.ZipFile(tmp_path / "model.FCStd", "w") as archive:
        archive.writestr("Document.xml", "<Document/>")
    done = gearload("inspect", tmp_path / "model.FCStd", "--freecad", program, "--timeout", 1)
    assert (done.returncode, message in done.stderr) == (2, True)


@needs_freecad
def test_an_error_from_freecad_is_in_the_language_of_the_command(tmp_path, capsys):
    (tmp_path / "empty.step").write_text("ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n")
    assert main(["inspect", str(tmp_path / "empty.step"), "--language", "de"]) == 2
    with in_language(chosen_language("de")):
        damaged = tr("{file} is damaged, or has no shapes in it.", file=tmp_path / "empty.step")
        unreadable = tr("FreeCAD cannot read {file} as STEP: {cause}", file=tmp_path / "empty.step", cause="")
    assert capsys.readouterr().err.startswith((f"gearload: {damaged}", f"gearload: {unreadable}"))
