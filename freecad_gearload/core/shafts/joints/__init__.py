"""The joints of hub and shaft other than keys: flats, hexagons, squares, set screws, pins, splines and press fits."""
