"""Commands, panels and arrows. Needs FreeCAD's GUI."""
