import sys

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# These run inside FreeCAD, which test_in_freecad.py starts.
collect_ignore = [] if "FreeCAD" in sys.modules else ["cad", "gui"]
