"""The files of the languages, the tool that writes them, and the choice of a language."""

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest
from hosts import ROOT

import freecad_gearload as gearload
from freecad_gearload.api.languages import (
    FOLDER,
    chosen_language,
    finished_translation,
    has_same_places,
    read_translations,
)
from freecad_gearload.cli.main import main
from freecad_gearload.core.basics.text import tr
from freecad_gearload.core.basics.translation import Language, in_language

sys.path.append(str(ROOT / "tools"))
from linguist import as_ts, messages_of, updated  # noqa: E402

JOB = str(ROOT / "resources" / "examples" / "iso-6336-example-1.yaml")


def ts_file(*messages):
    entries = "".join(f"<message><source>{source}</source>{rest}</message>" for source, rest in messages)
    return f"<TS><context><name>GearLoad</name>{entries}</context></TS>"


@pytest.mark.parametrize("path", sorted(FOLDER.glob("GearLoad_*.ts")), ids=lambda path: path.name)
def test_each_translation_has_the_places_of_its_template(path):
    messages = messages_of(ElementTree.parse(path).getroot())
    pairs = [(template, finished_translation(message)) for (_, template), message in messages.items()]
    assert [pair for pair in pairs if pair[1] and not has_same_places(*pair)] == []


@pytest.mark.parametrize(
    "translation, is_used",
    [
        ("{stress:.0f MPa} wirken auf {gear:part}.", True),
        ("{gear:Part} hat zu viel.", False),
        ("{rad:Part} hat {stress:.0f MPa}.", False),
        ("{gear:Part} hat {stress:.0f mpa}.", False),
        ("{gear:Part} hat {stress:,0f MPa}.", False),
        ("{gear:Part} hat {stress:.0f MPa}. }", False),
    ],
)
def test_a_translation_with_other_places_is_not_used(tmp_path, translation, is_used):
    text = ts_file(("{gear:Part} has {stress:.0f MPa}.", f"<translation>{translation}</translation>"))
    (tmp_path / "de.ts").write_text(text)
    assert bool(read_translations(tmp_path / "de.ts")) == is_used


def test_a_damaged_file_leaves_all_in_english(tmp_path):
    (tmp_path / "de.ts").write_text(ts_file(("Gear", "<translation>Rad</translation>"))[:-3])
    assert read_translations(tmp_path / "de.ts") == {}


def test_an_update_loses_nothing_that_a_translator_wrote(tmp_path):
    def update(text, *sources):
        keys = [("GearLoad", source) for source in sources]
        (tmp_path / "de.ts").write_bytes(as_ts(updated(messages_of(ElementTree.fromstring(text)), keys), "de"))
        return (tmp_path / "de.ts").read_text(), read_translations(tmp_path / "de.ts")

    first = ts_file(
        ("Gear", "<translatorcomment>DIN 868</translatorcomment><translation>Rad &amp; </translation>"),
        ("Shaft", "<translation>Welle</translation>"),
        ("Key", '<translation type="unfinished">Keil</translation>'),
    )
    second, used = update(first, "Gear", "Rack")
    assert used == {"Gear": "Rad & "} and "<source>Rack</source>" in second
    third, used = update(second, "Gear", "Shaft", "Key")
    assert used == {"Gear": "Rad & ", "Shaft": "Welle"}
    assert "DIN 868" in third and "Keil" in third and "Rack" not in third


def test_a_locale_finds_its_language():
    assert [chosen_language(name).code for name in ("DE", "de_AT.UTF-8", "de-CH", "en_GB")] == ["de", "de", "de", "en"]


@pytest.mark.parametrize(
    "variable, arguments, start",
    [
        ("", ["rate"], "usage:"),
        ("de", ["rate"], "Aufruf:"),
        ("de", ["rate", "--language", "en"], "usage:"),
        ("", ["--language=de", "rate"], "Aufruf:"),
        ("xx", ["rate"], "gearload: $GEARLOAD_LANGUAGE: GearLoad does not have the language 'xx'."),
    ],
)
def test_the_flag_comes_before_the_variable(monkeypatch, capsys, variable, arguments, start):
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    monkeypatch.setenv("GEARLOAD_LANGUAGE", variable)
    with pytest.raises(SystemExit):
        main(arguments)
    assert capsys.readouterr().err.startswith(start)
    assert argparse.ArgumentParser().format_usage().startswith("usage:")


@pytest.mark.parametrize("arguments", [["--help"], ["rate", "--help"], ["rate"], ["rate", JOB, "--units", "x"]])
def test_a_percent_sign_in_a_translation_is_shown(capsys, arguments):
    marked = {template: f"5% {text}" for template, text in chosen_language("de").translations.items()}
    with in_language(Language("de", marked)), pytest.raises(SystemExit):
        main(arguments)
    printed = "".join(capsys.readouterr())
    assert "5% Aufruf:" in printed and "%%" not in printed


def test_the_language_of_one_thread_does_not_reach_another():
    with ThreadPoolExecutor(1) as other:
        other.submit(int).result()  # The thread starts before the language is chosen.
        with in_language(Language("de", {"Gear": "Rad"})):
            assert (tr("Gear"), other.submit(tr, "Gear").result()) == ("Rad", "Gear")


def test_an_unknown_language_is_refused(capsys):
    assert main(["rate", JOB, "--language", "../de"]) == 2
    assert "does not have the language '../de'" in capsys.readouterr().err


def test_only_the_page_takes_the_chosen_language(tmp_path):
    results = gearload.rate_job(JOB)
    for form in ("json", "csv"):
        assert gearload.format_report(results, form, language="de") == gearload.format_report(results, form)
    gearload.save_report(results, tmp_path / "report.html", language="de")
    assert '<html lang="de">' in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert '<html lang="en">' in gearload.format_report(results, "html")


def test_a_translation_may_add_the_word_to_type():
    assert has_same_places("Choose {use:term}.", "Wählen Sie {use:term} (`{use}`).")
    assert not has_same_places("Choose {use:term}.", "Wählen Sie `{use}`.")


def test_the_reason_of_the_system_is_translated(tmp_path, capsys):
    assert main(["rate", str(tmp_path / "missing.yaml"), "--language", "de"]) == 2
    assert "Datei oder Ordner nicht gefunden" in " ".join(capsys.readouterr().err.split())
