"""Every word of a report passes the translation, and a user's label changes no other word."""

import pytest
from hosts import ROOT
from pseudo_language import english_in, pseudo_language, text_of_page

import freecad_gearload as gearload
from freecad_gearload.api.languages import chosen_language
from freecad_gearload.api.reports import format_report
from freecad_gearload.cli.output import first_screen_text
from freecad_gearload.core.basics.translation import in_language

EXAMPLES = ROOT / "resources" / "examples"
RATINGS = sorted(path.name for path in EXAMPLES.glob("*.yaml") if not path.name.startswith("size"))


def all_reports(results):
    page = text_of_page(format_report(results, "html", title="1"))
    return "\n".join([first_screen_text(results, "metric"), format_report(results, "text"), page])


def names_in(results):
    parts = [*(result.gear for result in results.gears), *results.shafts, *results.bearings]
    return " ".join([*(part.id for part in parts), *(case.name for case in results.cases)])


@pytest.mark.parametrize("example", RATINGS)
def test_no_english_is_left_in_another_language(example):
    results = gearload.rate_job(EXAMPLES / example)
    with pseudo_language():
        assert english_in(all_reports(results), names_in(results)) == {}


def test_a_sizing_has_no_english_either():
    results = gearload.size(EXAMPLES / "size-a-reducer.yaml")
    with pseudo_language():
        assert english_in(all_reports(results), "pinion wheel") == {}


@pytest.mark.parametrize("form", ["json", "csv"])
def test_data_does_not_change_with_the_language(form):
    english = format_report(gearload.rate_job(EXAMPLES / "keyed-shafts.yaml"), form)
    with pseudo_language():
        assert format_report(gearload.rate_job(EXAMPLES / "keyed-shafts.yaml"), form) == english


def reports_with_gears(first, second):
    """The drive fails, and its gears are cut, so the reports have cures and the word "cut"."""
    gears = {
        first: {"teeth": 14, "module": 2, "face_width": 20},
        second: {"teeth": 41, "module": 2, "face_width": 20, "meshes_with": first},
    }
    job = {"gears": gears, "driver": first, "load": {"torque": "90 Nm", "speed": 1000}}
    return all_reports(gearload.rate_job(job)).split()


@pytest.mark.parametrize("labels", [("Gear", "cut"), ("of", "{0}")])
def test_a_label_changes_no_other_word(labels):
    # The plain labels are just as long, so that the lines break at the same places.
    plain = [letter * len(label) for letter, label in zip("ЖЩ", labels)]
    expected = [word.replace(plain[0], labels[0]).replace(plain[1], labels[1]) for word in reports_with_gears(*plain)]
    assert reports_with_gears(*labels) == expected


def test_the_gears_of_a_pair_are_named_in_the_language():
    results = gearload.rate_job(EXAMPLES / "hand-winch.yaml")
    with pseudo_language():
        assert english_in(all_reports(results), "") == {}


def test_the_german_of_a_word_suits_its_meaning():
    results = gearload.rate_job(EXAMPLES / "printed-gearbox.yaml")
    with in_language(chosen_language("de")):
        report = all_reports(results)
    assert "Auslastung" in report and "liegend (" in report and "(Benutzer: Eingabe)" in report
    assert "Abflachung" not in report
