import re
import shutil
import subprocess

from window import click_result, first_screen_text, wait

import freecad_gearload as gearload
from freecad_gearload.gui.results.dock import results_dock


def test_the_pdf_of_the_example_reducer_has_at_most_ten_pages(doc, tmp_path):
    document = gearload.open_example("reducer")
    (analysis,) = [each for each in document.Objects if hasattr(each, "Verdict")]
    wait()
    gearload.save_report(analysis, tmp_path / "reducer.pdf")
    pdf = (tmp_path / "reducer.pdf").read_bytes()
    assert 4 <= len(re.findall(rb"/Type /Page\b", pdf)) <= 10
    assert b"/Subtype /Image" in pdf
    first_screen_text()
    click_result("Tooth")
    assert "a tension of up to" in results_dock().browser.toPlainText() and len(results_dock().browser.plots) == 1
    if shutil.which("pdftotext"):
        text = subprocess.check_output(["pdftotext", str(tmp_path / "reducer.pdf"), "-"]).decode()
        paragraphs = ("Prepared by", "Why they", "Input shaft is", "Output shaft is", "The formulas use")
        assert [each for each in paragraphs if each not in " ".join(text.split())] == []
