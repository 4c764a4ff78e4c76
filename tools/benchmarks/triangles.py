"""Ten times the triangles: the processor time and the peak memory from a file to its measured gear."""

import sys
import tempfile
import time
import tracemalloc
from pathlib import Path
from typing import Callable

from freecad_gearload.core.facets.reading import read_parts
from freecad_gearload.core.measuring.faceted.scan import measure_facets

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests" / "support"))
from facet_files import binary_stl, mesh_object, model_xml, spur_gear, text_stl, write_3mf  # noqa: E402

TEETH = 50
FLANK_POINTS = (10, 100)  # They give 8,000 and 80,000 triangles.


def cost(work: Callable, argument: object) -> tuple:
    """The seconds, and the peak memory in bytes."""
    started = time.process_time()
    work(argument)
    seconds = time.process_time() - started
    tracemalloc.start()
    work(argument)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return seconds, peak


def find_gear(path: Path) -> None:
    ((_, part),) = read_parts(path)
    assert measure_facets(part).gears[0].options[0].gear.teeth == TEETH


RUNS = (
    ("stl", "stl", lambda path, triangles: path.write_bytes(binary_stl(triangles)), find_gear),
    ("read_text", "stl", lambda path, triangles: path.write_bytes(text_stl(triangles)), read_parts),
    ("read_3mf", "3mf", lambda path, triangles: write_3mf(path, model_xml(mesh_object(1, triangles))), read_parts),
)


def measure() -> dict:
    """The measuring does not depend on the format, so it runs only once."""
    figures = {}
    with tempfile.TemporaryDirectory() as folder:
        for key, suffix, write, work in RUNS:
            path, costs = Path(folder) / f"gear.{suffix}", []
            for points in FLANK_POINTS:
                write(path, spur_gear(TEETH, 2.0, 10.0, points))
                costs.append(cost(work, path))
            (few_seconds, few_bytes), (many_seconds, many_bytes) = costs
            figures[f"{key}_80k_s"] = many_seconds
            figures[f"{key}_80k_vs_8k"] = many_seconds / few_seconds
            figures[f"{key}_80k_vs_8k_memory"] = many_bytes / few_bytes
    return figures
