"""python-gearbox, and the same helical pairs for it and for GearLoad."""

import importlib
import subprocess
import sys
from pathlib import Path

import numpy as np

from .timing import seconds

FOLDER = Path(__file__).resolve().parents[2] / "build" / "peer"
STEEL = {"treatment": "Eh", "quality": "MQ", "sigma_Hlim": "1500 MPa", "sigma_Flim": "460 MPa"}


def pairs(count: int) -> dict:
    random = np.random.default_rng(1)
    teeth, module = random.integers(18, 40, count), random.uniform(2.0, 6.0, count)
    return {
        "teeth": teeth,
        "wheel_teeth": teeth + random.integers(5, 80, count),
        "module": module,
        "face_width": module * random.uniform(8.0, 16.0, count),
        "helix_angle": random.uniform(8.0, 25.0, count),
        "profile_shift": random.uniform(0.0, 0.4, count),
    }


def job_of(pair: dict) -> dict:
    pinion = {key: value for key, value in pair.items() if key != "wheel_teeth"}
    return {
        "pinion": {"kind": "helical", "material": STEEL, **pinion},
        "wheel": {"teeth": pair["wheel_teeth"], "material": STEEL},
        "load": {"power": "40 kW", "speed": 1450, "life": 10000},
        "conditions": {"accuracy": "ground"},
        "methods": ["iso6336"],
    }


def rows(count: int) -> list:
    columns = pairs(count)
    return [dict(zip(columns, row)) for row in zip(*(column.tolist() for column in columns.values()))]


def peer_seconds(count: int = 2000) -> float:
    """For one pair: geometry, pitting and bending of both gears."""
    if not (FOLDER / "gearbox").is_dir():
        install = ["install", "-q", "--no-deps", "--target", str(FOLDER), "python-gearbox==0.1.2a0.dev0"]
        subprocess.run([sys.executable, "-m", "pip", *install], check=True, stdout=sys.stderr)
    sys.path.append(str(FOLDER))
    gears, iso = (importlib.import_module(f"gearbox.{name}") for name in ("transmition.gears", "standards.iso"))
    tool = gears.Tool(ha_p=1, hf_p=1.25, rho_fp=0.38, x=0, rho_ao=0, delta_ao=0, nc=10.0)
    # It raises above 470 HB.
    steel = gears.Material(sh_limit=1500.0, sf_limit=460.0, brinell=460.0, classification="Eh")
    oil, work = gears.Lubricant(v40=100.0), rows(count)

    def rate_all() -> None:
        for pair in work:
            b, beta, m = pair["face_width"], pair["helix_angle"], pair["module"]
            shared = {"b": b, "bs": b, "beta": beta, "m": m, "rz": 6.0, "schema": 3.0, "l": 3.0 * b, "s": 0.75 * b}
            both = [
                gears.Gear(tool, steel, z=z, x=x, shaft_diameter=0.75 * m * z, **shared)
                for z, x in ((pair["teeth"], pair["profile_shift"]), (pair["wheel_teeth"], 0.0))
            ]
            rpm_out = 1450.0 * pair["teeth"] / pair["wheel_teeth"]
            drive = gears.Transmition(oil, 1450.0, rpm_out, 2, 40.0, 10000.0, both, 1.25, 1.4, 1.0)
            assert iso.Pitting(transmition=drive).calculate() and iso.Bending(transmition=drive).calculate

    return seconds(rate_all) / count
