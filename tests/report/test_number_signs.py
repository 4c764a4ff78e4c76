"""Numbers take the signs of the language, and what is typed keeps its value."""

import re

import pytest
from hosts import ROOT
from pseudo_language import text_of_page

import freecad_gearload as gearload
from freecad_gearload.api.languages import chosen_language
from freecad_gearload.api.reports import format_report
from freecad_gearload.cli.output import first_screen_text
from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.core.basics.notation import active_notation, in_notation
from freecad_gearload.core.basics.text import say, shown
from freecad_gearload.core.basics.translation import in_language, translated_by
from freecad_gearload.job.parsing.quantities import parse_quantity

EXAMPLES = sorted((ROOT / "resources" / "examples").glob("*.yaml"))
SAMPLE = "Write this number with the signs of your language: 12,345.6"
SIGNS = {SAMPLE: "12\u202f345,6", "rpm": "1/min", "years": "Jahre"}

_REFERENCE = re.compile(r"(Gl\.|Tabellen?|Bild|Abschnitt|GearLoad) [\d.]+((,| und| bis) [\d.]+)*")
_WITH_POINT = re.compile(r"\d+(?:\.\d+)+")
_ENGLISH_FORM = re.compile(r"\brpm\b|\bdeg\b|\d,\d{3},\d{3}|\d,000\b")


def without_references(report):
    """The number of a clause, a table, an equation or a version keeps its point."""
    return _REFERENCE.sub(" ", " ".join(report.split()))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_a_german_report_has_no_english_number(example):
    results = (gearload.size if example.name.startswith("size") else gearload.rate_job)(example)
    with in_language(chosen_language("de")):
        reports = [first_screen_text(results, "metric"), format_report(results, "text")]
        reports.append(text_of_page(format_report(results, "html", title="1")))
    text = without_references(" ".join(reports))
    assert re.search(r"\d,\d", text)
    found = (each for form in (_WITH_POINT, _ENGLISH_FORM) for each in form.finditer(text))
    assert {text[max(each.start() - 30, 0) : each.end() + 10] for each in found} == set()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (say("{gear}: {speed:,.1f rpm}", gear="M1.5 rpm", speed=1450.5), "M1.5 rpm: 1\u202f450,5 1/min"),
        (say("{life:hours}", life=20000.0), "20\u202f000 h"),
        (say("{sizes:list}", sizes=[1.5, 2.0, 2.5]), "1,5; 2 and 2,5"),
    ],
)
def test_only_the_numbers_of_a_text_change(text, expected):
    english = str(text)
    with translated_by(SIGNS):
        assert shown(text) == expected
        assert say(text.template, **text.values) == english


def test_the_arguments_of_a_formula_stay_apart():
    with translated_by(SIGNS):
        assert in_notation("max(1.25, 2) · σ_H,lim") == "max(1,25; 2) · σ_H,lim"


@pytest.mark.parametrize(
    ("sample", "expected"),
    [("12.345,6", "1.234,5"), ("12'345.6", "1'234.5"), ("12,345,6", "1,234.5"), ("?", "1,234.5")],
)
def test_the_translation_gives_the_signs(sample, expected):
    with translated_by({SAMPLE: sample}):
        assert in_notation("1,234.5") == expected


@pytest.mark.parametrize(
    ("typed", "torque"),
    [("0,8 Nm", 0.8), ("0.8 Nm", 0.8), ("0.125 Nm", 0.125), ("1,125 Nm", 1.125), ("1.500,5 Nm", 1500.5)],
)
def test_a_field_takes_both_decimal_signs(typed, torque):
    with translated_by(SIGNS):
        assert parse_quantity(active_notation().from_field(typed), "torque") == torque


@pytest.mark.parametrize(("signs", "typed"), [(SIGNS, "1.500 Nm"), ({}, "1,500 Nm")])
def test_a_foreign_sign_before_three_digits_is_refused(signs, typed):
    with translated_by(signs), pytest.raises(GearLoadError, match="ambiguous.*Write 1500"):
        parse_quantity(active_notation().from_field(typed), "torque")


@pytest.mark.parametrize(
    ("quantity", "in_field"), [("3.175", "3,175"), ("2.5 years", "2,5 Jahre"), ("0.014; 1.5e-05", "0,014; 1,5e-05")]
)
def test_a_field_gives_back_what_it_was_given(quantity, in_field):
    with translated_by(SIGNS):
        assert active_notation().for_field(quantity) == in_field
        assert active_notation().from_field(in_field) == quantity
