"""Files of each released format. They are never edited: a new format adds a folder."""

import pytest
from hosts import ROOT
from jobs import by_id, rated, value

from freecad_gearload import size

FORMAT_1 = ROOT / "tests" / "samples" / "format-1"


def test_a_pair_job_with_its_material_file():
    result = rated(FORMAT_1 / "pair.yaml")
    assert [each["torque_Nm"] for each in result["gears"]] == pytest.approx([30, 90])
    assert (result["verdict"]["method"], value(result, "lewis", "S", "pinion")) == ("lewis", 150)
    assert value(result, "iso6336", "K_A") == 1.1 and by_id(result["bearings"])["A"]["life_h"] > 0


def test_a_drive_job():
    result = rated(FORMAT_1 / "drive.yaml")
    assert by_id(result["gears"])["ring"]["torque_Nm"] == pytest.approx(69)
    assert [each["radial_N"] for each in result["bearings"][:2]] == pytest.approx([100, 200])
    assert [each["name"] for each in result["cases"]] == ["run", "creep"]


def test_a_sizing_job():
    (found,) = size(FORMAT_1 / "sizing.yaml").candidates
    assert (found.job["wheel"]["teeth"], found.check.required) == (60, 1.2)
