import re

import pytest
import yaml
from hosts import ROOT
from jobs import pair_job

from freecad_gearload import rate_job, size

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def jobs_on(page, folder):
    for number, text in enumerate(
        re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S)
    ):
        (folder / f"{number}.yaml").write_text(text, encoding="utf-8")
        yield folder / f"{number}.yaml"


def test_the_manuals_jobs_run(tmp_path):
    pair, drive, shaft, without_gears = jobs_on("job-files.md", tmp_path)
    assert rate_job(without_gears).shafts[0].sections
    assert [len(rate_job(job).meshes) for job in (pair, drive)] == [1, 6]
    on_shaft = {"shaft": yaml.safe_load(shaft.read_text()), "bearings": {"A": {"at": -50}, "B": {"at": 55}}}
    assert rate_job(pair_job({"teeth": 30, **on_shaft})).shafts[0].sections
    assert [bool(size(job).candidates) for job in jobs_on("sizing.md", tmp_path)] == [True]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).is_file(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(encoding="utf-8"), re.M)
            assert anchor in [heading.lower().replace(" ", "-").rstrip("?") for heading in headings]


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_the_script_that_chooses_bearings_finds_a_larger_one(capsys):
    page = (ROOT / "docs" / "guides" / "choose-bearings.md").read_text(encoding="utf-8")
    exec(re.search(r"```python\n(.*?)```", page, re.S).group(1), {})
    assert "A Use type 6305 for the bearing A." in capsys.readouterr().out
