"""Writes triangles in the variants of STL and 3MF that programs write. Triangles are arrays of shape (m, 3, 3)."""

import zipfile

import numpy as np

_BOX_FACES = ((0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3))


def box(size=(10, 20, 30), at=(0, 0, 0)):
    points = np.array([(x, y, z) for x in (0, 1) for y in (0, 1) for z in (0, 1)], dtype=float) * size + at
    return points[[triangle for a, b, c, d in _BOX_FACES for triangle in ((a, b, c), (a, c, d))]]


def spur_gear(teeth, module, width, flank_points=8, bore=0.4):
    """Involutes of 20°, with radial flanks below the base circle. The bore is a share of the pitch diameter."""
    pitch_radius, alpha = teeth * module / 2, np.radians(20)
    base, root, tip = pitch_radius * np.cos(alpha), pitch_radius - 1.25 * module, pitch_radius + module
    radii = np.linspace(max(base, root), tip, flank_points)
    roll = np.arccos(base / radii)
    half = np.pi / (2 * teeth) + np.tan(alpha) - alpha - np.tan(roll) + roll
    if root < base:
        radii, half = np.r_[root, radii], np.r_[half[0] + 1e-3, half]
    tooth = np.r_[radii * np.exp(-1j * half), (radii * np.exp(1j * half))[::-1]]
    outline = (np.exp(2j * np.pi * np.arange(teeth) / teeth)[:, None] * tooth).ravel()
    hole = outline / abs(outline) * bore * pitch_radius
    corners = ((hole, 0), (outline, 0), (outline, width), (hole, width))
    rings = [np.column_stack([ring.real, ring.imag, np.full(len(ring), z)]) for ring, z in corners]
    triangles = []
    for ring, following in zip(rings, rings[1:] + rings[:1]):
        on, following_on = np.roll(ring, -1, axis=0), np.roll(following, -1, axis=0)
        triangles += [np.stack([ring, on, following_on], axis=1), np.stack([ring, following_on, following], axis=1)]
    return np.concatenate(triangles)


def bevel_gear(teeth, module, width, pitch_angle):
    """A spur gear, laid on a cone. Its mid-face is at the origin, and its back points up."""
    x, y, z = np.moveaxis(spur_gear(teeth, module, width, 4, bore=1 - 4 / teeth), 2, 0)
    sine, cosine = np.sin(np.radians(pitch_angle)), np.cos(np.radians(pitch_angle))
    outer = teeth * module / 2 / sine
    distance = outer - width + z
    height = (np.hypot(x, y) - teeth * module / 2) * distance / outer
    radius = (distance * sine + height * cosine) / np.hypot(x, y)
    return np.stack([x * radius, y * radius, (z - width / 2) * cosine - height * sine], axis=2)


def worm(module, diameter, length):
    """An open thread of one start, with its middle at the origin."""
    angle, z = np.meshgrid(np.linspace(0, 2 * np.pi, 49), np.linspace(-length / 2, length / 2, 41))
    off_middle = abs((z / (np.pi * module) - angle / (2 * np.pi)) % 1 - 0.5)
    radius = diameter / 2 + module * np.clip((0.25 - off_middle) * np.pi / np.tan(np.radians(20)), -1.2, 1)
    grid = np.stack([radius * np.cos(angle), radius * np.sin(angle), z], axis=2)
    a, b, c, d = (corner.reshape(-1, 3) for corner in (grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]))
    return np.concatenate([np.stack([a, b, c], axis=1), np.stack([a, c, d], axis=1)])


def binary_stl(triangles, header=b"", count=None):
    records = np.zeros(len(triangles), dtype=[("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("colour", "<u2")])
    records["corners"] = triangles
    return header.ljust(80) + (len(triangles) if count is None else count).to_bytes(4, "little") + records.tobytes()


def text_stl(triangles, name="part"):
    facet = "facet normal 0 0 0\n outer loop\n" + "  vertex {:e} {:e} {:e}\n" * 3 + " endloop\nendfacet\n"
    facets = "".join(facet.format(*numbers) for numbers in triangles.reshape(-1, 9).tolist())
    return f"solid {name}\n{facets}endsolid {name}\n".encode()


STL_VARIANTS = {
    "binary": binary_stl,
    "binary that begins with solid": lambda triangles: binary_stl(triangles, b"solid part\nfacet normal"),
    "binary without its count": lambda triangles: binary_stl(triangles, count=0),
    "binary with bytes after its end": lambda triangles: binary_stl(triangles) + b"\r\n",
    "text": text_stl,
    "text from Windows": lambda triangles: b"\xef\xbb\xbf" + text_stl(triangles).upper().replace(b"\n", b"\r\n"),
    "text in UTF-16": lambda triangles: text_stl(triangles).decode().encode("utf-16"),
    "text with decimal commas": lambda triangles: text_stl(triangles).replace(b".", b","),
    "text on one line": lambda triangles: text_stl(triangles).replace(b"\n", b" "),
    "text with an odd name": lambda triangles: text_stl(triangles, "Rädchen vertex 1 2 3"),
    "text of two solids": lambda triangles: text_stl(triangles[:5]) + text_stl(triangles[5:]),
}


def mesh_object(number, triangles, attributes=""):
    points, corners = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    vertices = "".join('<vertex x="{}" y="{}" z="{}"/>'.format(*point) for point in points.tolist())
    rows = "".join('<triangle v1="{}" v2="{}" v3="{}"/>'.format(*row) for row in corners.reshape(-1, 3).tolist())
    mesh = f"<mesh><vertices>{vertices}</vertices><triangles>{rows}</triangles></mesh>"
    return f'<object id="{number}" {attributes}>{mesh}</object>'


def model_xml(objects, build='<item objectid="1"/>', unit="millimeter"):
    return (
        f'<?xml version="1.0"?><model unit="{unit}" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" '
        'xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06">'
        f"<resources>{objects}</resources><build>{build}</build></model>"
    )


def write_3mf(path, model, others=None):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in {"3D/3dmodel.model": model, **(others or {})}.items():
            archive.writestr(name, text)
    return path
