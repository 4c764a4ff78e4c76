"""Measures gears on a surface of triangles. Their fitted teeth go to the same measuring as those of solids."""
