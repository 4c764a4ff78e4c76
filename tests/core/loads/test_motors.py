"""What a motor adds to a load. The expected values are worked out by hand from the makers' figures."""

import pytest
import yaml

from freecad_gearload.api.jobs import rate_job, size, sweep
from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.core.basics.tables import data_file
from freecad_gearload.core.loads.motor_curves import curve_of, listed_name
from freecad_gearload.core.records.motor import Motor
from freecad_gearload.job.writer import as_job

PAIR = {"pinion": {"teeth": 20, "module": 1, "face_width": 8}, "wheel": {"teeth": 40}}


def rated(**load):
    return rate_job({**PAIR, "load": load})


@pytest.mark.parametrize(
    ("load", "torque", "speed", "peak"),
    [
        ({"motor": "CIM"}, 0.605, 3982.5, 2.42),
        ({"motor": "CIM", "output_torque": "2.42 Nm"}, 1.21, 2655, 2.42),
        ({"motor": "CIM", "power": "323 W"}, 0.968, 3186, 2.42),
        ({"motor": "CIM", "speed": 5310}, 0.242, 5310, 2.42),
        ({"motor": "CIM", "speed": 0}, 2.42, 0, 2.42),
        ({"motor": "CIM", "peak_torque": "0.5 Nm"}, 0.5, 3982.5, 0.5),
        ({"motor": "Kraken X60 at 40 A"}, 0.3874, 5672, 0.7749),
        ({"motor": "rev neo", "current_limit": "40 A", "speed": 1000}, 0.495, 1000, 0.99),
        ({"motor": "nema-17 stepper"}, 0.3465, 300, 0.45),
        ({"motor": {"holding_torque": "55 Ncm"}, "output_speed": 500}, 0.242, 1000, 0.55),
        ({"stall_torque": "2 Nm", "torque": "1 Nm", "speed": 100}, 1, 100, 2),
    ],
)
def test_a_motor_gives_what_the_load_leaves_out(load, torque, speed, peak):
    analysis = rated(**load)
    found = analysis.transmission.input_torque, analysis.transmission.input_speed, analysis.drive.load.peak_torque
    assert found == pytest.approx((torque, speed, peak), rel=2e-3)
    assert not [finding for finding in analysis.findings if finding.code == "motor"]


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ({"torque": "3 Nm"}, "would stall"),
        ({"speed": 6000}, "cannot reach"),
        ({"torque": "2 Nm", "speed": 4000}, "gives only 0.597"),
    ],
)
def test_a_load_beyond_the_motor_gets_a_warning(load, words):
    (warning,) = [finding for finding in rated(motor="CIM", **load).findings if finding.code == "motor"]
    assert words in warning.message


@pytest.mark.parametrize(
    ("motor", "words"),
    [
        ("NEMA 71", "Did you mean"),
        ({"free_speed": 100}, "`stall_torque`"),
        ({"stall_torque": "1 Nm"}, "`free_speed`"),
        ("SG90 at 1 A", "`stall_current`"),
        ({"name": "CIM", "holding_torque": "1 Nm"}, "only one kind"),
    ],
)
def test_an_unclear_motor_is_refused(motor, words):
    with pytest.raises(GearLoadError, match=words):
        rated(motor=motor)


def test_each_driver_and_each_case_has_the_motor():
    gears = {
        "wheel": {"teeth": 40, "module": 1, "face_width": 8},
        "a": {"teeth": 20, "module": 1, "face_width": 8, "meshes_with": "wheel"},
        "b": {"teeth": 20, "module": 1, "face_width": 8, "meshes_with": "wheel", "angle": 90},
    }
    cycle = {"light": {"share": 1, "torque": "0.1 Nm"}, "usual": {"share": 1}}
    analysis = rate_job({"gears": gears, "driver": ["a", "b"], "load": {"motor": "CIM"}, "duty_cycle": cycle})
    assert [load.torque for load in analysis.drive.loads] == pytest.approx([0.1, 1.21])
    assert [load.peak_torque for load in analysis.drive.loads] == pytest.approx([4.84, 4.84])


def test_a_sweep_and_a_sizing_take_the_motor():
    speeds = [300, 1000]
    swept = sweep({**PAIR, "load": {"motor": "NEMA 23", "speed": speeds}})
    typed = sweep({**PAIR, "load": {"torque": ["1.4553 Nm", "0.8316 Nm"], "speed": speeds, "peak_torque": "1.89 Nm"}})
    for key, safety_factors in typed.safety_factors.items():
        assert swept.safety_factors[key] == pytest.approx(safety_factors, nan_ok=True)  # Slow teeth do not scuff.
    search = {"teeth": [20], "modules": [0.5, 1]}
    assert size({"ratio": 2, "load": {"motor": "NEMA 17", "use": "hobby"}, "search": search})


def test_an_exported_job_has_the_inputs_as_they_were_typed():
    load = {"motor": {"name": "NEO", "current_limit": "40 A"}, "use": "hobby"}
    analysis = rate_job({**PAIR, "load": load, "conditions": {"temperature": "32 F"}})
    job = yaml.safe_load(as_job(analysis.drive))
    assert (job["load"], job["conditions"]) == (load, {"temperature": "0 C"})


def test_every_listed_motor_is_found_by_its_names_and_has_a_source_or_is_marked():
    for name, entry in data_file("motors")["motors"].items():
        assert {listed_name(each) for each in (name, *entry.get("aliases", ()))} == {name}
        assert ("source" in entry) == (entry["status"] == "read")
        curve = curve_of(Motor(name))
        assert 0 < curve.running_torque(curve.usual_speed) < curve.peak_torque
