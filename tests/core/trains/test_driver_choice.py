"""The driver of a drive job that names none."""

import pytest

from freecad_gearload import rate_job
from freecad_gearload.core.basics.labels import Meaning, meaning_of, names_a_motor


def rated(gears, *shafts):
    gears = {name: {"module": 2, "face_width": 10, **fields} for name, fields in gears.items()}
    job = {"gears": gears, "load": {"torque": "1 Nm", "speed": 100}}
    if shafts:
        job["shafts"] = {f"shaft {names[0]}": {"gears": names} for names in shafts}
    return rate_job(job)


def row(**teeth):
    names = list(teeth)
    gears = {name: {"teeth": teeth[name], "meshes_with": before} for before, name in zip(names, names[1:])}
    return {names[0]: {"teeth": teeth[names[0]]}, **gears}


@pytest.mark.parametrize(
    ("teeth", "assumption"),
    [
        ({"a": 30, "b": 18, "c": 26}, "c drives, as it is at the fast end of the train."),
        ({"drive": 30, "b": 18, "c": 26}, "drive drives, as its label says so."),
        ({"a": 30, "b": 18, "Abtrieb": 26}, "a drives, as the label of Abtrieb says that it is driven."),
        ({"a": 30, "MotorPinion": 18, "c": 26}, "MotorPinion drives, as its label says so."),
        ({"drive_a": 30, "drive_b": 18, "drive_c": 26}, "drive_c drives, as it is at the fast end of the train."),
    ],
)
def test_hints_choose_the_driver_of_a_row(teeth, assumption):
    assert assumption in rated(row(**teeth)).assumptions


def test_a_middle_stage_does_not_drive():
    gears = row(big=44, first=20)
    gears["small"] = {"teeth": 18, "beside": "big", "offset": 15}
    gears["last"] = {"teeth": 44, "meshes_with": "small", "angle": 180}
    assert rated(gears, ["big", "small"]).drive.driver == "first"


def test_twin_meshes_have_an_output_on_each_shaft():
    gears = {"hub": {"teeth": 33}, "hub2": {"teeth": 33, "beside": "hub", "offset": 15}}
    for name, angle in (("a", 0), ("b", 120), ("c", 240)):
        gears[name] = {"teeth": 17, "meshes_with": "hub", "angle": angle}
        gears[f"{name}2"] = {"teeth": 17, "meshes_with": "hub2", "angle": angle}
    analysis = rated(gears, *([name, f"{name}2"] for name in ("hub", "a", "b", "c")))
    assert "The power leaves at shaft a, shaft b and shaft c, in equal shares." in analysis.assumptions


def test_labels_are_read_as_words():
    assert all(map(names_a_motor, ["NEMA17", "Schrittmotor", "28BYJ-48", "Двигатель", "SG90_servo"]))
    assert not any(map(names_a_motor, ["Motor plate", "Cinema", "Shaft"]))
    labels = ["Pignon_Entrée", "DrivenGear", "Zwischenrad", "Screwdriver"]
    assert list(map(meaning_of, labels)) == [Meaning.INPUT, Meaning.OUTPUT, Meaning.IDLER, None]


def test_words_that_run_together_are_read():
    assert {meaning_of(label) for label in ("Drivegear", "INPUTPINION", "Treibrad", "ruedamotriz")} == {Meaning.INPUT}
    assert {meaning_of(label) for label in ("drivengear", "Outputwheel", "finaldrivegear")} == {Meaning.OUTPUT}


def test_a_sun_without_a_ring_drives_its_planets():
    assert rated(row(planet_a=18, centre=30, planet_b=18)).drive.driver == "centre"


def test_a_second_motor_is_no_output():
    analysis = rated(row(motor_left=18, wheel=54, motor_right=18))
    assert {shaft.id: abs(shaft.torque) for shaft in analysis.shafts} == pytest.approx(
        {"motor_left": 1.0, "wheel": 3.0, "motor_right": 0.0}
    )
