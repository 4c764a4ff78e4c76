"""Saves the sample document of the current format, which tests/cad/objects/test_saved_documents.py opens.

    python tools/save_sample.py

Use the oldest FreeCAD that GearLoad supports. When a stored property is added, give it a value here and check it in
that test. Once a format is released, its sample is never saved again.
"""

import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
IN_FREECAD = "import sys\nsys.path.append({!r})\nimport save_sample\nsave_sample.save()"
SAVED = "Saved "


def save() -> None:
    """Runs in FreeCAD. The model is a reducer of two stages."""
    import FreeCAD

    import freecad_gearload as gearload
    from freecad_gearload.cad.document.properties import FORMAT
    from freecad_gearload.cad.examples.gears import add_gear

    document = FreeCAD.newDocument("Sample")
    for name, teeth, x, z in (("A", 20, 0, 0), ("B", 30, 50, 0), ("C", 21, 50, 10), ("D", 42, 113, 10)):
        add_gear(document, "external", name, num_teeth=teeth).Placement.Base = FreeCAD.Vector(x, 0, z)
    document.recompute()
    for label, at in (("Near", -20), ("Far", 30)):
        gearload.add_bearing("A", document=document, label=label, at=at, C="5 kN")
    gearload.add_analysis(
        [],
        document=document,
        driver="A",
        shafts=[["B", "C"]],
        power="120 W",
        speed=1000,
        duty_cycle={"run": {"share": 9}, "start": {"share": 1, "torque": "30 kgf·cm"}},
        material={"like": "carbon steel", "S": "150 MPa"},
        friction_angle=0,
        factors={"iso6336": {"K_A": 1.1}},
        meshes=[{"gears": ["C", "D"], "factors": {"lewis": {"Y": [0.31, 0.38]}}}],
    )
    gearload.add_analysis(
        [],
        document=document,
        driver="A",
        shafts=[["B", "C"]],
        output_torque="6 Nm",
        output_speed=20,
        peak_torque="5 Nm",
        swing=90,
        life="5 years",
        hours_per_day=2,
        efficiency="computed",
        shaft_material="carbon steel",
        shaft_data={
            "A": {
                "material": {"like": "carbon steel", "sigma_u": "700 MPa"},
                "steps": [{"from": -40, "to": -25, "diameter": 10, "flat": 9}, {"to": 40, "diameter": 12, "bore": 3}],
                "notches": [{"kind": "keyway", "at": 0, "length": 10}],
                "roughness": 10,
                "overload_case": 1,
                "coupling_at": -35,
            }
        },
    )
    gearload.add_analysis(
        [],
        document=document,
        driver="A",
        shafts=[["B", "C"]],
        motor={"stall_torque": "2 Nm", "free_speed": 300, "stall_current": "10 A", "current_limit": "4 A"},
        duty_cycle={"run": {"share": 9}, "creep": {"share": 1, "motor": {"holding_torque": "0.4 Nm"}, "speed": 30}},
        use="occasional",
        material="PLA",
        conditions={"temperature": 0, "lubrication": "synthetic oil", "walls": "thin", "infill": "solid"},
    )
    gearload.add_analysis(
        ["A", "B"], document=document, driver="A", motor="NEMA 17", speed=60, conditions={"temperature": "45 °C"}
    )
    document.GearLoadAnalysis001.Ignore = ["Spacer"]
    gearload.add_analysis(
        [],
        document=document,
        driver="B",
        shafts=[["B", "C"]],
        bought=["D"],
        torque="1 Nm",
        speed=1000,
        oil={"grade": 320, "base": "PAO", "temperature": 70, "scuffing_stage": 11},
        shaft_data={"A": {"joints": [{"kind": "flat", "shaft_diameter": 8, "across_flats": 7}]}},
    )
    spindle = document.addObject("Part::Cylinder", "Spindle")
    spindle.Radius, spindle.Height, spindle.Placement.Base = 10, 200, FreeCAD.Vector(0, 300, 0)
    document.recompute()
    bearings = {"Left": {"at": 20, "designation": "6204"}, "Right": {"at": 150, "designation": "UCP204"}}
    gearload.add_analysis(document=document, shaft="Spindle", bearings=bearings, torque="10 Nm", speed=500)
    document.recompute()
    path = ROOT / "tests" / "samples" / f"format-{FORMAT}" / "document.FCStd"
    path.parent.mkdir(exist_ok=True)
    path.unlink(missing_ok=True)  # FreeCAD would leave a backup beside it.
    document.saveAs(str(path))
    print(f"{SAVED}{path.relative_to(ROOT)}", flush=True)


def main() -> None:
    sys.path.append(str(ROOT / "tests" / "support"))
    import hosts

    with tempfile.TemporaryDirectory() as folder:
        run = hosts.run_script(folder, IN_FREECAD.format(str(ROOT / "tools")))
    if SAVED not in run.stdout:
        sys.exit(run.stdout + run.stderr)
    print(run.stdout[run.stdout.index(SAVED) :].splitlines()[0])


if __name__ == "__main__":
    main()
