"""FreeCAD without its GUI: reads gears from documents, and keeps GearLoad's objects in them."""
