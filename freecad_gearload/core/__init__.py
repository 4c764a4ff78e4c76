"""Gears, forces and ratings. Needs numpy and YAML, never FreeCAD."""
