import ast
import collections
import functools
import re
import sys
from xml.etree import ElementTree

import pytest
from hosts import ROOT

import freecad_gearload

PACKAGE = ROOT / "freecad_gearload"
FREECAD = {"FreeCAD", "FreeCADGui", "Part", "PySide", "pivy"}
# Each layer with the other layers and libraries that it may import.
MAY_IMPORT = {
    "core": {"numpy", "yaml"},
    "job": {"core", "numpy", "yaml"},
    "report": {"core", "numpy"},
    "cad": {"core", "numpy", "FreeCAD", "Part", "Mesh", "Fem", "Import", "UtilsAssembly"},
    "api": {"core", "job", "report", "cad", "files", "hooks", "paths", "FreeCAD", "FreeCADGui"},
}
# Within a layer, a folder imports only those before it. "" stands for the modules that lie in the layer itself.
FOLDER_ORDER = {
    "core": [
        "basics",
        "gears",
        "records",
        "teeth",
        "meshes",
        "outline",
        "methods",
        "rating",
        "trains",
        "loads",
        "shafts",
        "analysis",
    ]
    + ["design", "facets", "measuring", "assembling"],
    "job": ["parsing", "keys", ""],
    "report": ["layout", "glance", "sections", "document", "forms"],
    "cad": [
        "document",
        "readers",
        "history",
        "model",
        "assembling",
        "parts",
        "picking",
        "drive",
        "objects",
        "editing",
        "examples",
        "",
    ],
    "gui": ["toolkit", "scene", "results", "panels", "commands", ""],
}


def name_of(path):
    return ".".join(path.relative_to(PACKAGE).with_suffix("").parts).replace(".__init__", "")


MODULES = {name_of(path): path for path in PACKAGE.rglob("*.py")}


@functools.lru_cache(maxsize=None)
def imports_of(module):
    """Our own modules by their names below the package, and libraries by theirs. Imports in functions count too."""
    path, imported = MODULES[module], set()
    package = path.relative_to(PACKAGE).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 8))):
        if isinstance(node, ast.Import):
            imported.update(alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            imported.add(node.module.split(".")[0])
        elif isinstance(node, ast.ImportFrom):
            source = [*package[: len(package) - node.level + 1], *filter(None, [node.module])]
            for alias in node.names:
                submodule = ".".join([*source, alias.name])
                imported.add(submodule if submodule in MODULES else ".".join(source) or "__init__")
    return imported


def folder_of(module, depth=None):
    return MODULES[module].relative_to(PACKAGE).parts[:-1][:depth]


@pytest.mark.skipif(sys.version_info < (3, 10), reason="needs the list of standard modules")
@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_layers_import_one_way(layer):
    allowed = {layer, "__init__", *MAY_IMPORT[layer], *sys.stdlib_module_names}
    for module in (name for name in MODULES if folder_of(name, 1) == (layer,)):
        assert {name.split(".")[0] for name in imports_of(module)} <= allowed, module


@pytest.mark.parametrize("layer", FOLDER_ORDER)
def test_folders_import_one_way(layer):
    members = [name for name in MODULES if name.startswith(f"{layer}.")]
    place = {name: FOLDER_ORDER[layer].index("".join(folder_of(name)[1:2])) for name in members}
    upwards = [(name, other) for name in members for other in imports_of(name) if place.get(other, 0) > place[name]]
    assert upwards == []


@pytest.mark.parametrize("group_of", [lambda module: module, folder_of], ids=["modules", "folders"])
def test_there_is_no_circle_of_imports(group_of):
    needs = collections.defaultdict(set)
    # The modules at the top are either the entry points or leaves, so as a folder they would close every circle.
    # The package itself imports the public names only for a type checker.
    for module in (name for name in MODULES if group_of(name) and name != "__init__"):
        needs[group_of(module)] |= {group_of(other) for other in imports_of(module) if other in MODULES}
        needs[group_of(module)].discard(group_of(module))
    while True:
        leaves = [group for group, needed in needs.items() if needed.isdisjoint(needs)]
        if not leaves:
            break
        for group in leaves:
            del needs[group]
    assert list(needs) == []


def test_each_folder_states_its_subject():
    for path in PACKAGE.rglob("*/__init__.py"):
        source = ast.parse(path.read_text(encoding="utf-8"))
        assert ast.get_docstring(source) and len(source.body) == 1, path


def test_no_module_imports_a_gear_addon_or_a_qt_binding():
    for module in MODULES:
        assert {"freecad", "pygears", "PySide2", "PySide6"}.isdisjoint(imports_of(module)), module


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
