import csv
import io
import os
import re
from html.parser import HTMLParser

import pytest
from jobs import LBF, pair_job

from freecad_gearload import GearLoadError, __version__, format_report, rate_job, save_report

HOSTILE = ["<script>alert(1)</script>", "=1+1", '"><img src=x>', "@SUM(A1)"]


def hostile_drive():
    gear = {"module": 3, "face_width": 30}
    bearings = {HOSTILE[2]: {"at": -40, "C": "10 kN"}, HOSTILE[3]: {"at": 40}}
    return rate_job(
        {
            "gears": {HOSTILE[0]: {"teeth": 20, **gear}, HOSTILE[1]: {"teeth": 40, "meshes_with": HOSTILE[0], **gear}},
            "shafts": {"in": {"gears": [HOSTILE[0]], "bearings": bearings}},
            "load": {"torque": "90 Nm", "speed": 1000, "life": 5000},
            "conditions": {"accuracy": "ground"},
        }
    )


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name.endswith(("src", "href"))]

    def handle_data(self, data):
        self.text += data + " "


def test_the_page_stands_alone_has_every_part_and_keeps_labels_as_text():
    results = hostile_drive()
    assert results.verdict.status == "fails"
    page = Page(format_report(results, "html", title=HOSTILE[0]))
    assert all(link.startswith("data:image/png;") for link in page.links)
    assert "svg" in page.tags and page.tags.isdisjoint(("script", "img"))
    parts = (results.verdict.text, "Inputs", "ground or lapped", "Assumptions", "Bearings", f"GearLoad {__version__}")
    assert [part for part in (*HOSTILE, *parts) if part not in page.text] == []
    assert "F t = 2000 · T 1 / d 1 = 2000 · 90 / 60 3000 3000" in " ".join(page.text.split())


def test_csv_has_the_figures_and_runs_nothing():
    rows = list(csv.DictReader(io.StringIO(format_report(hostile_drive(), "csv", "imperial"))))
    force = next(row for row in rows if row["quantity"] == "tangential")
    assert (float(force["value"]), force["unit"]) == (pytest.approx(3000 / LBF), "lbf")
    assert "'=1+1" in {row["part"] for row in rows}
    assert [cell for row in rows for cell in row.values() if re.match(r"[=+@]|-\D", cell)] == []


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch):
    path, results = tmp_path / "report.html", rate_job(pair_job())
    save_report(results, path)
    before = path.read_bytes()

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(GearLoadError, match="No space left"):
        save_report(results, path, "imperial")
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "cause"), [("a.pdf", "FreeCAD's window"), ("a.doc", "End its name"), ("no/a.csv", "Cannot write")]
)
def test_files_that_cannot_be_saved(tmp_path, name, cause):
    with pytest.raises(GearLoadError, match=cause):
        save_report(rate_job(pair_job()), tmp_path / name)
