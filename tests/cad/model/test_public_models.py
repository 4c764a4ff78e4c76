"""What meshes in each public document, from the list that comes with them."""

import FreeCAD
import pytest
from documents import codes
from public_inputs import MODELS, needs_public_inputs

import freecad_gearload as gearload

pytestmark = needs_public_inputs
EXPECTED = {
    "looooo__involute_gear_test": ([15, 15, 20, 45], 0, set()),
    "looooo__bevelgear": ([30], 0, set()),
    "looooo__bevel_gear_example": ([20], 0, set()),
    "looooo__gear-shaft": ([15], 0, set()),
    "looooo__gear_rack": ([3], 0, set()),
    "pascal369__helical_A_A": ([22, 38], 1, set()),
    "pascal369__planetaryGears": ([21, 21, 21, 21, 63], 6, {"chevron"}),
    "pascal369__wormAssy_B": ([3, 35], 1, {"helix_angle", "worm_offset"}),
    "pascal369__screwAssy_A_B2": ([15, 25], 1, set()),
    "pascal369__bevelAssy": ([15, 25], 1, set()),
    "MooNag__bearing": ([7] * 7 + [18, 34], 14, set()),
    "ssg48-gripper/asm": ([12, 17, 17], 2, set()),
    "praxis-II/assembly": ([7, 7, 23], 2, set()),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_gears_meshes_and_faults(doc, name):
    analysis = gearload.inspect(FreeCAD.openDocument(str(MODELS / f"{name}.FCStd")))
    teeth = sorted(each.gear.teeth for each in analysis.gears)
    assert (teeth, len(analysis.meshes), set(codes(analysis, "error"))) == EXPECTED[name]


@pytest.mark.parametrize(
    ("name", "tangential"),
    [
        ("helical_A_A", 1736),
        ("screwAssy_A_B2", 95493 / 15),
        # Its blank leaves the teeth from 21.48 to 36.45 mm from the apex.
        ("bevelAssy", 95493 / (28.96 * 15 / (15**2 + 25**2) ** 0.5)),
    ],
)
def test_tooth_forces(doc, name, tangential):
    model = FreeCAD.openDocument(str(MODELS / f"pascal369__{name}.FCStd"))
    (mesh,) = gearload.rate(document=model, power="10 kW", speed=1000).meshes
    assert mesh.forces[0].tangential.length == pytest.approx(tangential, rel=1e-3)
    assert mesh.ratings
