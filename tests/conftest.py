import collections
import gc
import os
import sys

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
os.environ.pop("GEARLOAD_LANGUAGE", None)  # The tests expect English, whatever the developer reads.

# These run inside FreeCAD, which test_in_freecad.py starts.
collect_ignore = [] if "FreeCAD" in sys.modules else ["cad", "gui"]


def pytest_collection_finish():
    """Keeps the garbage collector from searching all the modules and tests again and again."""
    if "FreeCAD" not in sys.modules:
        gc.freeze()
        gc.set_threshold(50_000)


def pytest_terminal_summary(terminalreporter):
    """Shows how many tests ran inside FreeCAD, where each folder counts as one test, and what was skipped and why."""
    if "FreeCAD" in sys.modules:
        return
    reports = terminalreporter.stats.get("skipped", [])
    reasons = [report.longrepr[2].replace("Skipped: ", "") for report in reports]
    for report in terminalreporter.stats.get("passed", []):
        for name, value in report.user_properties:
            if name == "skipped":
                reasons += value
            else:
                terminalreporter.write_line(f"{report.nodeid.partition('[')[2].rstrip(']')}: {value}")
    for reason, count in collections.Counter(reasons).most_common():
        terminalreporter.write_line(f"Skipped {count}: {reason}")
