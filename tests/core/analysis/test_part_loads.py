"""Each kind of load reaches each kind of part. The expected values come from statics by hand."""

import math

import pytest
from jobs import pair_job

from freecad_gearload import GearLoadError, format_report, rate_job, sweep

COS_20 = math.cos(math.radians(20))
SMOOTH = {"driven_shocks": "uniform"}
ROUGH = {"driver_shocks": "medium", "driven_shocks": "heavy"}  # K_A is 2.
HARD = {"material": "case-hardened steel"}
W_T = math.pi * 20**3 / 16  # Of the end of the shaft, in mm³.


def job(conditions=SMOOTH, load=(), shaft=(), **top):
    """60 N·m put a tangential force of 2000 N midway between two 6206 bearings. The end has a keyway at -90 mm."""
    shaft = {
        "material": "C45",
        "steps": [{"from": -120, "to": -55, "diameter": 20}, {"to": 55, "diameter": 30}],
        "notches": [{"kind": "keyway", "at": -90, "length": 30}],
        "bearings": {name: {"at": at, "designation": "6206"} for name, at in (("A", -40), ("B", 40))},
        **dict(shaft),
    }
    return pair_job({**HARD, "shaft": shaft}, HARD, {"torque": "60 Nm", **dict(load)}, conditions=conditions, **top)


def values(result):
    return {value.symbol: value.value for value in result.values}


def keyway(results):
    return next(section for section in results.shafts[0].sections if section.notch == "keyway")


def loads_seen(results):
    """What the bearing, the shaft and the key are checked for, over the nominal load: running, and at the most."""
    bearing, section, key = values(results.bearings[0]), values(keyway(results)), values(results.shafts[0].keys[0])
    nominal = 1000 / COS_20
    return [bearing["P"] / nominal, section["M_t"] / 60], [
        bearing["P_0"] / nominal,
        section["M_tmax"] / 60,
        key["M_t"] / 60,
    ]


@pytest.mark.parametrize(
    ("inputs", "running", "highest"),
    [
        ({"conditions": {}}, 1.25, 1.25),
        ({"conditions": ROUGH}, 2, 2),
        ({"conditions": ROUGH, "load": {"peak_torque": "70 Nm"}}, 2, 2),
        ({"conditions": ROUGH, "load": {"peak_torque": "180 Nm"}}, 2, 3),
        ({"conditions": ROUGH, "factors": {"iso6336": {"K_A": 1.1}}}, 1.1, 1.1),
        ({"conditions": ROUGH, "factors": {"agma2101": {"K_O": 1}}}, 2, 2),
        ({"conditions": ROUGH, "factors": {"agma2101": {"K_O": 1.4}}, "verdict": "agma2101"}, 1.4, 1.4),
    ],
)
def test_shocks_and_the_peak_reach_bearings_shafts_and_keys_alike(inputs, running, highest):
    results = rate_job(job(**inputs))
    assert loads_seen(results) == ([pytest.approx(running)] * 2, [pytest.approx(highest)] * 3)
    assert values(results.bearings[0])["K_A"] == running
    assert any(f"K_A = {running}" in text for text in results.assumptions)
    assert results.bearings[0].radial == pytest.approx(1000 / COS_20)


def test_a_load_at_standstill_is_the_highest_load():
    results = rate_job(job(ROUGH, {"speed": 0, "reversing": True}))
    assert values(keyway(results))["M_tmax"] == values(results.shafts[0].keys[0])["M_t"] == pytest.approx(60)
    assert all(section.fatigue_safety is None for section in results.shafts[0].sections)


def cases(*torques):
    return {
        f"case {index}": {"share": 1, "torque": f"{abs(torque)} Nm", "direction": "cw" if torque > 0 else "ccw"}
        for index, torque in enumerate(torques)
    }


@pytest.mark.parametrize(
    ("inputs", "lowest", "highest"),
    [
        ({"conditions": ROUGH}, 60, 120),
        ({"duty_cycle": cases(60, 10, 30)}, 10, 60),
        ({"duty_cycle": cases(10, 60), "conditions": ROUGH}, 10, 120),
        ({"duty_cycle": cases(-30, 60)}, -30, 60),
        ({"duty_cycle": cases(60, -60)}, -60, 60),
        ({"load": {"reversing": True}, "conditions": ROUGH}, -120, 120),
    ],
)
def test_the_torque_cycles_between_the_lightest_load_and_the_heaviest_shock(inputs, lowest, highest):
    results = rate_job(job(**inputs))
    section = values(keyway(results))
    amplitude, mean = 500 * (highest - lowest) / W_T, 500 * (highest + lowest) / W_T
    assert (section["tau_ta"], section.get("tau_tm", 0)) == pytest.approx((amplitude, mean))
    by_fatigue = section["tau_tWK"] / (amplitude + section["psi_t"] * mean)
    assert keyway(results).fatigue_safety == pytest.approx(min(by_fatigue, section["tau_tFK"] / (amplitude + mean)))
    assert ("keys under reversing torque" in results.verdict.text) == (lowest < 0)


def test_a_steady_torque_does_not_tire_a_shaft():
    assert keyway(rate_job(job(duty_cycle=cases(60, 60)))).fatigue_safety is None


def test_light_shocks_cost_a_twisted_shoulder_little_more_than_their_own_size():
    """Beside the bearing, a trace of bending meets a high mean stress, which must not be counted twice."""
    weight = {"loads": [{"at": -100, "force": ["1 N", 0, 0]}]}
    smooth, shaken = (rate_job(job(conditions, shaft=weight)).shafts[0].sections for conditions in (SMOOTH, {}))
    before, after = (next(each for each in sections if each.notch == "shoulder") for sections in (smooth, shaken))
    assert after.fatigue_safety == pytest.approx(after.yield_safety, rel=0.02)
    assert after.yield_safety == pytest.approx(before.yield_safety / 1.25, rel=0.01)


def test_a_coupling_does_not_borrow_the_keyway_of_a_gear():
    plain = {"steps": [{"from": -60, "to": 150, "diameter": 30}], "notches": [{"kind": "keyway", "at": 0}]}
    assert [key.id for key in rate_job(job(shaft=plain)).shafts[0].keys] == ["key of pinion"]


@pytest.mark.parametrize(("kind", "factor"), [("chain", 1), ("toothed belt", 1.3), ("V-belt", 2.5)])
def test_a_pull_follows_the_torque(kind, factor):
    pull = {"at": -90, "kind": kind, "diameter": 80, "towards": [1, 0, 0]}
    results = rate_job(job(ROUGH, {"peak_torque": "180 Nm"}, {"loads": [pull]}))
    on_A = math.hypot(1000, factor * 1500 * 130 / 80 - 1000 * math.tan(math.radians(20)))
    bearing = results.bearings[0]
    assert [bearing.radial, values(bearing)["P"], values(bearing)["P_0"]] == pytest.approx([on_A, 2 * on_A, 3 * on_A])
    torques = {(point.at > -90, round(point.torque, 6)) for point in results.shafts[0].diagram if -120 < point.at < 0}
    assert torques - {(False, 60)} == {(False, 0), (True, 60)}
    assert values(results.shafts[0].keys[0])["M_t"] == pytest.approx(180)


def test_a_sweep_leaves_out_a_pull_as_it_says():
    pull = {"at": -90, "kind": "V-belt", "diameter": 80, "towards": [0, 1, 0]}
    bearings = {"A": {"at": -40}, "B": {"at": 40}}
    with pytest.warns(UserWarning, match="`pinion.loads` has no effect"):
        pulled = sweep(job(shaft={"bearings": bearings, "loads": [pull]}))
    assert pulled.safety_factors == sweep(job(shaft={"bearings": bearings})).safety_factors


def test_a_shaft_with_a_coupling_is_no_axle():
    bearings = {"A": {"at": -5}, "B": {"at": 5}}
    results = rate_job(job(shaft={"bearings": bearings, "notches": [], "coupling_at": -100}))
    assert max(point.torque for point in results.shafts[0].diagram) == pytest.approx(60)


def test_two_sprockets_share_the_torque():
    pulls = [{"at": at, "kind": "chain", "diameter": 80, "towards": [0, 1, 0]} for at in (-90, 50)]
    results = rate_job(job(shaft={"loads": pulls}))
    assert {round(point.torque, 6) for point in results.shafts[0].diagram if -80 < point.at < 45} == {30}
    assert values(results.shafts[0].keys[0])["M_t"] == pytest.approx(30)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ({"kind": "chain", "diameter": 80, "towards": [0, 0, 1]}, "along the shaft"),
        ({"kind": "chain", "towards": [1, 0, 0]}, "diameter"),
        ({"kind": "chain", "force": ["1 N", 0, 0]}, "not both"),
        ({"kind": "rope", "diameter": 80, "towards": [1, 0, 0]}, "Unknown kind of chain or belt"),
    ],
)
def test_an_impossible_pull_is_refused(entry, words):
    with pytest.raises(GearLoadError, match=words):
        rate_job(job(shaft={"loads": [{"at": -90, **entry}]}))


def test_a_constant_force_that_works_against_the_teeth_is_not_eased_by_shocks():
    F_t, F_r = 2000, 2000 * math.tan(math.radians(20))
    on_pinion = rate_job(job()).meshes[0].forces[0].vector
    against = {"loads": [{"at": 0, "force": [f"{-3 * part} N" for part in on_pinion]}]}
    results = rate_job(job(ROUGH, {"peak_torque": "180 Nm"}, against))
    bearing = values(results.bearings[0])
    assert [bearing["P"], bearing["P_0"]] == pytest.approx([math.hypot(F_t, F_r)] * 2)
    assert any("is constant" in text for text in results.assumptions)


def idler(helix_angle=0, load=(), conditions=SMOOTH, **axle):
    """The three gears lie in one line, so 60 N·m put 2 × 2000 N on the idler."""

    def gear(teeth, hand, **place):
        helix = {"helix_angle": helix_angle, "hand": hand} if helix_angle else {}
        module = 3 * math.cos(math.radians(helix_angle))
        return {"teeth": teeth, "module": module, "face_width": 30, **HARD, **helix, **place}

    gears = {"in": gear(20, "right"), "idler": gear(31, "left", meshes_with="in")}
    gears["out"] = gear(50, "right", meshes_with="idler")
    shafts = {"axle": {"gears": ["idler"], "bearings": {"a": {"at": 0, "designation": "6204"}}, **axle}}
    load = {"torque": "60 Nm", "speed": 1000, **dict(load)}
    return rate_job({"gears": gears, "shafts": shafts, "driver": "in", "load": load, "conditions": conditions})


def test_a_gear_on_one_bearing_loads_that_bearing():
    (bearing,) = idler().bearings
    assert bearing.life == pytest.approx((values(bearing)["C"] / 4000) ** 3 * 1e6 / (60 * 1000 * 20 / 31))


def test_a_helical_gear_tilts_its_one_bearing():
    moment = 2 * 2000 * math.tan(math.radians(15)) * 46.5
    assert values(idler(15).bearings[0])["F_r"] == pytest.approx(4000 + 2 * moment / 33.5)
    needles = idler(15, bearings={"a": {"at": 0, "designation": "NK20/20"}})
    assert values(needles.bearings[0])["F_r"] == pytest.approx(2 * math.hypot(2000, moment / 10))
    assert "bearing_tilt" in [finding.code for finding in needles.findings]


@pytest.mark.parametrize(("start", "end", "moment"), [(-40, 40, 80), (-40, 16, 160), (-16, 50, 200), (-27, 50, 200)])
def test_an_axle_is_held_at_both_ends_or_as_a_stud(start, end, moment):
    (section,) = idler(steps=[{"from": start, "to": end, "diameter": 20}]).shafts[0].sections
    assert values(section)["M_bmax"] == pytest.approx(moment, rel=1e-5)
    assert section.fatigue_safety is None


def test_the_bending_of_an_axle_cycles_only_with_its_load():
    steps = [{"from": -50, "to": 50, "diameter": 20}]
    bearings = {name: {"at": at, "designation": "6204"} for name, at in (("a", -40), ("b", 40))}

    def amplitude(**inputs):
        section = idler(steps=steps, bearings=bearings, **inputs).shafts[0].weakest_section
        return values(section).get("sigma_ba", 0) / (80e3 / (W_T / 2))

    assert amplitude() == pytest.approx(1, rel=1e-5)
    assert amplitude(fixed=True) == 0
    assert amplitude(fixed=True, conditions=ROUGH) == pytest.approx(0.5, rel=1e-5)
    assert amplitude(fixed=True, load={"reversing": True}) == pytest.approx(1, rel=1e-5)


def test_a_planet_loads_its_bearing_with_its_mass_and_its_share():
    size = {"module": 3, "face_width": 30, **HARD}
    planets = {f"planet {i}": {**size, "teeth": 24, "meshes_with": "sun", "angle": 120 * i} for i in range(3)}
    gears = {
        "sun": {**size, "teeth": 21},
        **planets,
        "ring": {**size, "kind": "internal", "teeth": 69, "beside": "sun"},
    }
    pin = {"bearings": {"a": {"at": 0, "designation": "NK20/20"}}, "steps": [{"from": -30, "to": 30, "diameter": 20}]}
    results = rate_job(
        {
            "gears": gears,
            "shafts": {"pin": {"gears": ["planet 0"], **pin}},
            "driver": "sun",
            "held": "ring",
            "load_sharing": 1.2,
            "load": {"torque": "30 Nm", "speed": 6000},
        }
    )
    by_teeth = 2 * 10 / 0.0315
    by_mass = 7.85e-6 * math.pi / 4 * (72**2 - 28**2) * 30 * (1400 * math.pi / 30) ** 2 * 0.0675
    bearing = next(each for each in results.bearings if each.id == "a")
    assert bearing.radial == pytest.approx(math.hypot(by_teeth, by_mass))
    highest = math.hypot(1.25 * 1.2 * by_teeth, by_mass)
    assert values(bearing)["P"] == pytest.approx(highest)
    section = values(results.shafts[0].sections[0])
    assert section["M_bmax"] == pytest.approx(highest * 0.015, rel=1e-5)
    assert section["sigma_ba"] < 0.1 * section["sigma_bmax"]


def test_a_duty_cycle_gives_a_bearing_its_worst_static_safety_and_its_summed_damage():
    bearing = rate_job(job(duty_cycle=cases(20, 60, 40))).bearings[0]
    loads = [torque / 60 * 1000 / COS_20 for torque in (20, 60, 40)]
    C, C_0 = values(bearing)["C"], values(bearing)["C_0"]
    assert bearing.static_safety == pytest.approx(C_0 / max(loads))
    assert bearing.life == pytest.approx(C**3 / (sum(load**3 for load in loads) / 3) * 1e6 / 60000)


@pytest.mark.parametrize(("given", "expected"), [((1.1, 1.6), 1.6), ((1.6, 1.1), 1.6), ((1.1, None), 1.25)])
def test_the_highest_shock_factor_of_any_mesh_counts(given, expected):
    size = {"module": 3, "face_width": 30, "teeth": 20}
    gears = {"a": size, "b": {**size, "meshes_with": "a"}, "c": {**size, "meshes_with": "b"}}
    factors = [{"factors": {"iso6336": {"K_A": K_A}}} if K_A else {} for K_A in given]
    meshes = [{"gears": list(pair), **more} for pair, more in zip(("ab", "bc"), factors)]
    shafts = {"input": {"gears": ["a"], "bearings": {"A": {"at": -40}, "B": {"at": 40}}}}
    load = {"torque": "5 Nm", "speed": 100}
    results = rate_job({"gears": gears, "meshes": meshes, "shafts": shafts, "driver": "a", "load": load})
    assert values(results.bearings[0])["K_A"] == expected


@pytest.mark.parametrize(("designation", "fits"), [("6208", True), ("6308", False)])
def test_a_bearing_must_fit_under_the_teeth_that_run_on_it(designation, fits):
    """The idler's root circle measures 85.5 mm, and these bearings measure 80 mm and 90 mm."""
    results = idler(bearings={"a": {"at": 0, "designation": designation}})
    assert (results.verdict.status != "cannot run") == fits


def test_the_first_screen_says_how_an_axle_is_taken():
    keyway = {"kind": "keyway", "at": 0, "length": 20}
    results = idler(fixed=True, steps=[{"from": -36, "to": 30, "diameter": 20}], notches=[keyway])
    screen = " ".join(format_report(results).split())
    assert "held at both of its ends" in screen and "leave out `fixed`" in screen
