import ast
import re
import sys
from xml.etree import ElementTree

import pytest
from hosts import ROOT

import freecad_gearload

PACKAGE = ROOT / "freecad_gearload"
FREECAD = {"FreeCAD", "FreeCADGui", "Part", "PySide", "pivy"}
MAY_IMPORT = {
    "core": {"core", "numpy", "yaml"},
    "job": {"job", "core", "numpy", "yaml"},
    "report": {"report", "core"},
    "cad": {"cad", "core", "numpy", "FreeCAD", "Part", "Fem"},
}


def imports_of(path):
    package = path.relative_to(PACKAGE).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 8))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            parents = package[: len(package) - node.level + 1] if node.level else ()
            yield [*parents, *(node.module or node.names[0].name).split(".")][0]


@pytest.mark.skipif(sys.version_info < (3, 10), reason="needs the list of standard modules")
@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_point_one_way(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        assert set(imports_of(path)) - sys.stdlib_module_names - {"__version__"} <= MAY_IMPORT[layer], path


def test_no_module_imports_a_gear_addon_or_a_qt_binding():
    for path in PACKAGE.rglob("*.py"):
        assert {"freecad", "pygears", "PySide2", "PySide6"}.isdisjoint(imports_of(path)), path


def test_the_core_runs_without_freecad():
    freecad_gearload.rate_job(ROOT / "resources" / "examples" / "bevel-bearing-loads.yaml")
    assert FREECAD.isdisjoint(sys.modules)


def test_the_scripting_page_lists_the_public_api():
    listed = re.findall(
        r"^\| `(\w+)[(`]", (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8").split("\n## ")[1], re.M
    )
    assert sorted(listed) == sorted(freecad_gearload.__all__)


def test_the_manifest_agrees_with_the_package():
    manifest = {element.tag.split("}")[1]: element for element in ElementTree.parse(ROOT / "package.xml").iter()}
    assert manifest["version"].text == freecad_gearload.__version__
    assert (ROOT / manifest["icon"].text).is_file()
    assert (ROOT / manifest["license"].get("file")).is_file()
    assert f"class {manifest['classname'].text}(" in (PACKAGE / "gui" / "workbench.py").read_text()


def test_the_wheel_lists_every_package():
    listed = set(re.findall(r'"(freecad_gearload[\w.]*)",', (ROOT / "pyproject.toml").read_text()))
    assert listed >= {".".join(path.parent.relative_to(ROOT).parts) for path in PACKAGE.rglob("__init__.py")}
