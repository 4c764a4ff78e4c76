import re
from html import unescape

import pytest

from freecad_gearload import format_report, rate_job
from freecad_gearload.report.forms.markup import Markup
from freecad_gearload.report.layout.blocks import Action, ActionKind, Paragraph, Row, Table, Tone
from freecad_gearload.report.sections.outline import details


def pair(pinion="small", torque="90 Nm"):
    gear = {"module": 3, "face_width": 30}
    gears = {pinion: {"teeth": 20, **gear}, "large": {"teeth": 40, "meshes_with": pinion, **gear}}
    return rate_job({"gears": gears, "load": {"torque": torque, "speed": 1000}})


def words(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</?sub>", "", html))).split())


def test_the_first_page_has_the_verdict_the_inputs_and_the_signatures():
    results = pair()
    first_page, others = map(words, format_report(results, "html").split("page-break-before"))
    for part in (results.verdict.text, "Inputs", "90 N·m", "Prepared by", "Checked by"):
        assert part in first_page
    assert "Mesh of small and large" in others


def test_pinion_and_wheel_stand_side_by_side_and_only_the_verdict_is_worked():
    page = words(format_report(pair(), "html"))
    assert "pitch diameter, mm d 60 120" in page
    assert page.count("Calculation by") == 2
    assert "Calculation by ISO 6336" in page and "Calculation by ISO/TS 6336-21" in page
    assert "Lewis (Boston Gear)" in page and "iso6336" not in page
    assert "KHβ = 1 + 0.85 · cγα" in page


def test_a_gear_that_is_named_like_a_symbol_or_has_markup_stays_text():
    page = format_report(pair("<b>a_b</b>"), "html")
    assert "<b>a_b" not in page and "Mesh of <b>a_b</b> and large" in words(page)


@pytest.mark.parametrize("system", ["metric", "imperial"])
def test_every_folded_section_has_content(system):
    sections = details(pair(), system)
    assert list(sections)[-7:] == [
        "Assumptions",
        "Forces",
        "Shafts and bearings",
        "Gears",
        "Tooth stress",
        "All methods",
        "Calculation",
    ]
    assert all(make() for make in sections.values())


def test_a_row_that_fails_has_a_sign():
    html = Markup().render([Table(("Part",), [Row(("weak",), Tone.BAD), Row(("strong",))])])
    assert words(html) == "Part ✘ weak strong"


def test_only_the_panel_shows_actions():
    action = Action(ActionKind.CHANGE, "material")
    blocks = [Paragraph("Steel", action=action)]
    panel = Markup(linked=True)
    assert 'href="action:0"' in panel.render(blocks) and panel.actions == [action]
    assert "Change" not in Markup().render(blocks)
