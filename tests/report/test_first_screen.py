import re
import unicodedata
from dataclasses import replace

import pytest
from hosts import ROOT
from jobs import pair_job
from odd_teeth import straight_gear

from freecad_gearload.api.advice import advice_on_failures
from freecad_gearload.api.jobs import rate_job
from freecad_gearload.cli.main import main
from freecad_gearload.cli.output import encodable
from freecad_gearload.core.analysis.analyse import analyse
from freecad_gearload.core.basics.numbers import Units
from freecad_gearload.core.basics.terms import Origin
from freecad_gearload.core.basics.text import format_load
from freecad_gearload.job.reader import read_job
from freecad_gearload.report.document.contents import signed_report
from freecad_gearload.report.forms.screen import as_screen
from freecad_gearload.report.layout.blocks import Action, ActionKind, Heading, Paragraph, Row, Table
from freecad_gearload.report.sections.first_screen import first_screen
from freecad_gearload.report.sections.outline import outline

EXAMPLES = ROOT / "resources" / "examples"


def rated(**load):
    drive = rate_job(EXAMPLES / "iso-6336-example-1.yaml").drive
    return analyse(replace(drive, factors={}, load=replace(drive.load, **{"power": None, "unit": None, **load})))


def text_of(analysis, **options):
    return as_screen(first_screen(analysis, "metric", advice_on_failures(analysis), **options), "")


@pytest.mark.parametrize(
    "load, start",
    [
        ({"torque": 100.0}, "✔ Holds."),
        ({"torque": None}, "✔ It can carry"),
        ({"torque": 20000.0}, "✘ It may break in time"),
        ({"torque": 1e6, "speed": 0.0}, "✘ It breaks."),
    ],
)
def test_the_headline_answers_first(load, start):
    assert text_of(rated(**load)).startswith(start)


def screen_of(job):
    return " ".join(text_of(analyse(read_job(job))).split())


def printed_worm(**load):
    worm = {"kind": "worm", "teeth": 1, "module": 1.5, "pitch_diameter": 16, "material": "PLA"}
    wheel = {"kind": "worm_wheel", "teeth": 40, "face_width": 10, "material": "PLA"}
    return {"pinion": worm, "wheel": wheel, "load": load}


@pytest.mark.parametrize(
    "amount, start", [({"torque": "0.01 Nm"}, "✔ Holds against breaking,"), ({}, "✔ It can carry")]
)
def test_a_printed_worm_says_that_wear_and_heat_are_unchecked(amount, start):
    screen = screen_of(printed_worm(speed=3000, **amount))
    assert screen.startswith(start) and "The wear and the heat of pinion and wheel were not checked." in screen


def test_a_peak_that_fails_alone_does_not_lower_the_load():
    screen = screen_of(printed_worm(motor="NEMA 17", output_torque="0.5 Nm"))
    assert "It carries this load, but not the peak." in screen and "carries only" not in screen


def printed_pair(material, conditions=None, **load):
    pinion = {"teeth": 20, "module": 1, "face_width": 8, "material": material}
    wheel = {"teeth": 40, "material": material}
    return {"pinion": pinion, "wheel": wheel, "load": {"speed": 100, **load}, "conditions": conditions or {}}


def test_air_that_allows_no_load_shows_none():
    analysis = analyse(read_job(printed_pair("PLA", {"temperature": 70})))
    screen, full = text_of(analysis), as_screen(outline(analysis), "")
    assert "from ABS" in screen and "steel" not in screen and "Life" not in screen and "10×" not in screen
    assert not re.search(r"\b[12] N·m", as_screen(signed_report(analysis), ""))
    assert "N·m" not in full and "safety factor" not in full and "wears out" not in full


def test_only_what_stops_the_softening_is_listed():
    screen = screen_of(printed_pair("PLA", {"temperature": 70}, torque="0.1 Nm"))
    assert "filled nylon" in screen
    assert not any(words in screen for words in ("Grease", "carbon steel", "choose the use", "Life"))
    assert "; wear coefficient. Check them" in screen and "k_W" not in screen


def test_a_capacity_set_by_wear_names_the_torque_that_does_not_break():
    headline = analyse(read_job(printed_pair("PETG"))).verdict.headline
    torque = float(re.search(r"carries (\S+) N·m at the driver without breaking", headline)[1])
    verdicts = [analyse(read_job(printed_pair("PETG", torque=f"{torque * more} Nm"))).verdict for more in (1.0, 1.15)]
    assert [verdict.strength.holds for verdict in verdicts] == [True, False]


def test_a_tiny_safety_factor_is_not_shown_as_zero():
    text = analyse(read_job(printed_pair("PETG", torque="0.05 Nm", life=1e6))).verdict.text
    assert "against wear is < 0.01" in text


def test_warm_air_is_named_as_the_cause():
    job = pair_job({"material": "PLA"}, {"material": "PLA"}, {"torque": "1 Nm", "speed": 60})
    screen = screen_of({**job, "conditions": {"temperature": "65 C"}})
    assert screen.startswith("✘ It softens. The air is at 65 °C, and PLA may be used only below")
    assert "lower the load" not in screen


def test_the_cure_of_the_weakest_stage_leads_and_names_its_reach():
    gear = {"module": 1, "face_width": 8, "material": "PETG"}
    gears = {
        "A": {**gear, "teeth": 18},
        "B": {**gear, "teeth": 54, "meshes_with": "A"},
        "C": {**gear, "teeth": 18, "beside": "B", "offset": 10},
        "D": {**gear, "teeth": 54, "meshes_with": "C"},
    }
    load = {"torque": "0.15 Nm", "speed": 300}
    screen = screen_of({"gears": gears, "shafts": {"middle": {"gears": ["B", "C"]}}, "driver": "A", "load": load})
    assert "would hold" not in screen
    assert re.findall(r"It does not change (.*?)\.", screen)[0] == "A or B"


def test_a_failure_has_its_capacity_and_its_cures():
    analysis = rated(torque=20000.0)
    assert "The load is 20000 N·m" in text_of(analysis) and "would hold" in text_of(analysis)
    assert "still working out" in text_of(analysis, is_complete=False)


def test_cures_and_assumptions_have_buttons():
    drive = rated(torque=4000.0).drive
    analysis = analyse(replace(drive, gears=tuple(replace(gear, material=None) for gear in drive.gears)))
    blocks = first_screen(analysis, "metric", advice_on_failures(analysis))
    actions = [block.action for block in blocks if getattr(block, "action", None)]
    assert actions[0].kind == ActionKind.APPLY
    assert Action(ActionKind.CHANGE, "material") in actions


def test_numbers_suit_their_size():
    assert [format_load(share) for share in (0.64, 1.001, 188.76)] == ["64 %", "101 %", "over 10×"]
    assert Units("metric").brief(0.000166, "kW") == "166 mW"
    assert Units("metric").brief(3.149, "N·m", round_down=True) == "3.14 N·m"


@pytest.mark.parametrize("label", ["long label " * 30, "x" * 300, "歯車" * 90])
def test_any_blocks_fit_the_screen(label):
    section = [Heading(label), Table([label] * 7, [Row([label] * 7)] * 40), *[Paragraph(label)] * 40]
    lines = as_screen(section * 6, "The end").splitlines()
    widths = [sum(1 + (unicodedata.east_asian_width(each) == "W") for each in line) for line in lines]
    assert len(lines) <= 60 and max(widths) <= 100
    assert lines[-1] == "The end" and "  and 39 more" in lines


def test_full_prints_everything(capsys):
    job = str(EXAMPLES / "keyed-shafts.yaml")
    main(["rate", job])
    brief = capsys.readouterr().out.splitlines()
    main(["rate", job, "--full"])
    assert len(brief) <= 60 < len(capsys.readouterr().out.splitlines())
    assert brief[-1].startswith("--full adds")


def test_a_plain_console_gets_stand_ins():
    assert encodable("✘ σ_H over 10× 歯", "ascii") == "X sigma_H over 10x ?"
    assert encodable("✘ 5 N·m", "cp1252") == "X 5 N·m"


def test_a_bearing_without_a_known_bore_is_told_the_load_rating_that_it_needs():
    steel = {"material": "case-hardened steel"}
    bearings = {"A": {"at": -40, "C": "2 kN"}, "B": {"at": 40, "C": "20 kN"}}
    results = rate_job(pair_job({**steel, "bearings": bearings}, steel))
    text = as_screen(first_screen(results, "metric", advice_on_failures(results)), "")
    # Half of the tooth force of 1016 N, with light shocks, for 1200 million turns.
    needed = 1.25 * 508.1 * 1200 ** (1 / 3)
    assert float(re.search(r"A: choose .* than ([\d.]+) N", text).group(1)) == pytest.approx(needed, rel=0.005)


@pytest.mark.parametrize(
    "thinning, torque, start",
    [
        (0.2, "0.1 Nm", "✔ Holds."),
        (0.0, "0.1 Nm", "! The teeth of pinion and wheel jam by"),
        (0.0, "500 Nm", "✘ The teeth of pinion and wheel jam by"),
    ],
)
def test_teeth_that_jam_say_so_before_the_verdict(thinning, torque, start):
    steel = {"teeth": 30, "material": "case-hardened steel"}
    drive = read_job(pair_job({**steel, "module": 2, "face_width": 10}, steel, {"torque": torque, "speed": 10}))
    drawn = straight_gear("drawn", 30, thinning)
    gears = tuple(replace(gear, profile=drawn.profile, basic_rack=drawn.basic_rack) for gear in drive.gears)
    assert as_screen(first_screen(analyse(replace(drive, gears=gears))), "").startswith(start)


def printed_pinion(**keys):
    pinion = {"teeth": 12, "module": 2, "face_width": 10, "material": "PLA", "root_fillet": 0.01, **keys}
    return read_job(pair_job(pinion, {"teeth": 40, "material": "PLA"}, {"torque": "0.1 Nm", "speed": 10}))


def test_a_thin_rim_is_not_crowded_out_by_remarks_on_the_teeth():
    screen = as_screen(first_screen(analyse(printed_pinion(bore=16))), "")
    assert "Warnings (3 of" in screen and "The rim of pinion governs" in screen


def test_a_measured_gear_is_not_sent_to_the_properties_of_a_generator():
    drive = printed_pinion()
    gears = tuple(replace(gear, origin=Origin.MEASURED) for gear in drive.gears)
    findings = analyse(replace(drive, gears=gears)).all_findings
    (message,) = (finding.message for finding in findings if finding.code == "sharp_root")
    assert "Round them" in message and "FCGear" not in message
