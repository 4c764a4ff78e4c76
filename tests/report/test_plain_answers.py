"""A report says each thing once, calls parts what they are, and shows how it reached each figure."""

import re
from dataclasses import replace

import pytest
from jobs import messages, pair_job, rated

from freecad_gearload import format_report, rate_job
from freecad_gearload.core.basics.findings import Finding
from freecad_gearload.core.basics.labels import says_nothing, unescaped
from freecad_gearload.core.basics.numbers import METRIC
from freecad_gearload.core.basics.terms import Severity
from freecad_gearload.core.basics.text import say
from freecad_gearload.core.meshes.shape_faults import gear_faults
from freecad_gearload.core.records.alike import merged_findings, merged_over_cases
from freecad_gearload.core.records.trace import Trace
from freecad_gearload.report.forms.screen import as_screen
from freecad_gearload.report.layout.blocks import worded
from freecad_gearload.report.sections.first_screen import first_screen

BEARING = {"bearings": {"A": {"at": 0, "type": "ball", "C": "10 kN", "C0": "6 kN"}}}
FORCE = {"loads": [{"at": 0, "force": ["1000 N", 0, 0]}]}
WORM = {"kind": "worm", "teeth": 2, "module": 3, "pitch_diameter": 33, "material": "case-hardened steel"}


def screen_of(results):
    return " ".join(as_screen(worded(first_screen(results), results.names, METRIC), "").split())


def belt_shaft(kind, diameter=25, **shaft):
    keyways = [{"kind": "keyway", "at": at, "length": 20} for at in (20, 280)]
    return {
        "shaft": {"steps": [{"from": 0, "to": 300, "diameter": diameter}], "notches": keyways, **shaft},
        "bearings": {name: {"at": at, "type": "ball", "C": "10 kN"} for name, at in (("A", 60), ("B", 240))},
        "loads": [{"at": 280, "kind": kind, "diameter": 100, "towards": [1, 0, 0]}],
        "load": {"torque": "30 Nm", "speed": 1000},
    }


@pytest.mark.parametrize("count", [2, 7])
def test_the_life_of_a_bearing_is_worked_out_over_all_cases(count):
    torques = [10.0 * number for number in range(1, count + 1)]
    cycle = {f"step {torque:g}": {"share": 1 / count, "torque": f"{torque} Nm"} for torque in torques}
    job = {**belt_shaft("chain"), "load": {"speed": 1000}, "duty_cycle": cycle}
    results = rate_job(job)
    bearing = results.bearings[1]
    values = {value.symbol: value.value for value in bearing.values}
    loads = [values["K_A"] * torque / 0.05 * 220 / 180 for torque in torques]  # The chain's pull, and its lever.
    life = count / sum((load / 10000) ** 3 * 60 * 1000 / 1e6 for load in loads)
    assert (values["L_cycle"], bearing.life) == pytest.approx((life, life))
    damage = sum(values[f"q_{i}"] / values[f"L_h{i}"] for i in range(1, min(count, 4) + 1)) + values.get("D", 0)
    assert 1 / damage == pytest.approx(life)
    page = format_report(results, "html")
    assert "life in the whole duty cycle" in page and "L<sub>cycle</sub> = 1 / (q<sub>1</sub> / L<sub>h1</sub>" in page


def test_a_note_stands_once_with_its_range_and_its_cases():
    def hot(gear, degrees):
        return Finding("hot", Severity.INFO, say("{gear:Part} has {t:.0f °C}.", gear=gear, t=degrees), (gear,))

    always = hot("C", 20.0)
    cases = [("slow", [hot("A", 40.0), always]), ("fast", [hot("A", 60.0), hot("B", 90.0), always]), ("idle", [always])]
    assert [finding.message for finding in merged_over_cases(cases)] == [
        "A has 40 °C to 60 °C. This is in the cases 'slow' and 'fast'.",
        "C has 20 °C.",
        "B has 90 °C. This is in the case 'fast'.",
    ]
    copies = merged_over_cases([(name, [hot("A", t), hot("B", t + 0.01)]) for name, t in (("x", 40.0), ("y", 60.0))])
    (one,) = merged_findings(copies, {"A": "planet", "B": "planet"})
    assert one.message == "A has 40 °C to 60 °C. This is in the cases 'x' and 'y'. The same applies to B."


def test_the_fastest_case_decides_the_lubrication():
    cycle = {"start": {"share": 0.5, "torque": "90 Nm", "speed": 1500}, "run": {"share": 0.5, "speed": 6000}}
    note = messages(rated(pair_job(duty_cycle=cycle)), "lubrication")
    assert note.endswith("they need an oil spray. This is in the case 'run'.") and "splash" not in note


def test_a_steel_worm_does_not_get_the_pitting_of_its_bronze_wheel():
    job = pair_job(WORM, {"material": "phosphor bronze"}, {"power": "0.5 kW", "hours_per_day": 8})
    results = rate_job(job)
    assert {check.gear for check in results.checks if check.mode == "surface"} == {"wheel"}


def test_what_two_methods_say_alike_is_said_once():
    results = rate_job(pair_job())
    same = [Trace(method, ["pinion", "wheel"]) for method in ("iso6336", "agma2101")]
    for trace in same:
        trace.warn(True, "pairing", "They run at {speed:g m/s}.", speed=3.0)
    results = replace(results, findings=tuple(trace.notes.findings[0] for trace in same))
    assert screen_of(results).count("ISO 6336 and AGMA 2101, pinion and wheel: They run at 3 m/s.") == 1


def test_one_life_is_named_if_every_part_reaches_it():
    job = pair_job(WORM, {"material": "phosphor bronze"}, {"power": "0.2 kW", "hours_per_day": 8})
    assert set(re.findall(r"([\d,]{6}) h", screen_of(rate_job(job)))) == {"20,000"}


@pytest.mark.parametrize("kind, name", [("V-belt", "Pulley"), ("toothed belt", "Pulley"), ("chain", "Sprocket")])
def test_a_key_is_named_after_what_it_drives(kind, name):
    screen = screen_of(rate_job(belt_shaft(kind)))
    assert f"{name} key of the shaft" in screen and screen.count("Coupling key of the shaft") == 1


def test_a_bearing_alone_has_no_shaft_that_could_break():
    screen = screen_of(rate_job({**BEARING, **FORCE, "load": {"speed": 100}}))
    assert screen.startswith("✔ Holds. Nothing wears early") and "shaft" not in screen and "breaks" not in screen


def test_a_twisted_shaft_is_given_with_its_angle():
    result = rated(belt_shaft("chain", diameter=10))
    (twist,) = re.findall(r"twists by ([\d.]+)°. The guide value is", messages(result, "shaft_stiffness"))
    assert float(twist) == pytest.approx(5.75, abs=0.01)  # T l / (G J) = 30,000 · 260 / (79,230 · 982) rad.


def test_alike_gears_get_one_least_profile_shift():
    pinions = [rate_job(pair_job({"teeth": 9, "pressure_angle": angle})).gears[0].gear for angle in (20, 19.8)]
    faults = gear_faults([pinions[0], replace(pinions[1], id="other")])
    (undercut,) = merged_findings([each for each in faults if each.code == "undercut"], {})
    assert re.search(r"a profile shift of 0\.\d\d or more", undercut.message)


@pytest.mark.parametrize(
    "label, shown",
    [
        ("K_X_F6RPER033", "KÖRPER033"),
        (r"Geh\X\E4use", "Gehäuse"),
        (r"\X2\041204300434\X0\ 2", "Вад 2"),
        ("Pi_X2_00F1_X0_on", "Piñon"),
        ("RAIL_X_CARRIAGE", "RAIL_X_CARRIAGE"),
        ("MOTOR_X_E0", "MOTOR_X_E0"),
        ("GEAR_X_D8MM", "GEAR_X_D8MM"),
    ],
)
def test_letters_that_step_has_escaped_are_restored(label, shown):
    assert unescaped(label) == say("{part:name}", part=label) == say("{label:label}", label=label) == shown
    assert says_nothing(label) == (shown == "KÖRPER033")
