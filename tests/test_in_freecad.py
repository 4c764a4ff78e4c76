import hosts
import pytest


@pytest.mark.parametrize("folder", ["cad", "gui"])
def test_suite_inside_freecad(folder, tmp_path, capsys):
    if not hosts.has_freecad(gui=folder == "gui"):
        pytest.skip("FreeCAD is not installed")
    status, output = hosts.run_pytest(tmp_path, ["-q", f"tests/{folder}"], gui=folder == "gui")
    assert status == 0, output
    with capsys.disabled():
        print(f"\ntests/{folder} inside FreeCAD: {output.strip().splitlines()[-1]}")


@pytest.mark.skipif(not hosts.has_freecad(gui=True), reason="FreeCAD is not installed")
@pytest.mark.parametrize("step", ["", "FreeCADGui.activateWorkbench('GearLoadWorkbench')"], ids=["start", "switch"])
def test_start_up_loads_only_our_light_modules(tmp_path, step):
    source = f"""
import os, sys, FreeCADGui
{step}
ours = [module for name, module in sys.modules.items() if name.startswith("freecad_gearload")]
heavy = [m.__name__ for m in ours if any(getattr(v, "__name__", "") in ("numpy", "yaml") for v in vars(m).values())]
open({str(tmp_path / "seen")!r}, "w").write(repr(("freecad_gearload.gui.workbench" in sys.modules, heavy)))
os._exit(0)
"""
    hosts.run_script(tmp_path, source, gui=True)
    assert (tmp_path / "seen").read_text() == "(True, [])"
