"""Sun 24, planets 24 and ring 72 of module 2 stand on an orbit of 48 mm. Only the ring's profile shift is changed."""

from dataclasses import replace

from freecad_gearload.core.basics.terms import GearKind
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.gears.gear import Gear
from freecad_gearload.core.meshes.planet_advice import with_advice_for_planets
from freecad_gearload.core.meshes.unloaded import unloaded_mesh

SUN = Gear(id="sun", kind=GearKind.SPUR, teeth=24, module=2.0, face_width=10.0)


def advice(outwards=0.0, orbit=48.0):
    planet = replace(SUN, id="planet", centre=Vec(orbit))
    ring = replace(SUN, id="ring", kind=GearKind.INTERNAL, teeth=72, profile_shift=-outwards / 2.0)
    meshes = [unloaded_mesh(SUN, planet, True), unloaded_mesh(planet, ring, True)]
    results = with_advice_for_planets(*zip(*meshes))
    return " ".join(each.message for result in results for each in result.findings if each.code == "centre_distance")


def test_play_at_the_ring_is_not_passed_to_the_sun():
    text = advice(outwards=0.4)
    assert "make the teeth of ring thicker" in text and "Make it" not in text


def test_a_ring_that_is_too_tight_must_grow():
    text = advice(outwards=-0.2)
    assert "Set them 48.000 mm from the middle" in text and "by about 0.2 mm" in text and "Make it" not in text


def test_planets_on_a_wrong_orbit_are_moved():
    assert advice(orbit=48.3).count("Make it 48.000 mm") == 2
