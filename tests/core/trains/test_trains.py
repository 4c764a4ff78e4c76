import math

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from jobs import by_id, check, messages, rated, value

from freecad_gearload import GearLoadError, rate_job
from freecad_gearload.core.basics.vectors import total
from freecad_gearload.job.reader import read_job
from freecad_gearload.job.writer import as_job

LOAD = {"torque": "30 Nm", "speed": 1000, "direction": "ccw"}


def spur(teeth, **keys):
    return {"teeth": teeth, "module": 2, "face_width": 20, **keys}


def planetary(**top):
    planets = {f"planet{n}": spur(24, meshes_with="sun", angle=120 * n) for n in range(3)}
    return {"gears": {"sun": spur(24), **planets, "ring": spur(72, kind="internal", beside="sun")}, "load": LOAD, **top}


def signed(entry):
    return entry["speed_rpm"] * (-1 if entry["direction"] == "cw" else 1)


@pytest.mark.parametrize(
    ("top", "speeds", "torques"),
    [
        ({}, (1000, 0, 250), (30, 90, 120)),
        ({"held": "carrier"}, (1000, -1000 / 3, 0), (30, 90, 120)),
        ({"held": "sun", "driver": "ring"}, (0, 1000, 750), (10, 30, 40)),
        ({"driver": "carrier"}, (4000, 0, 1000), (7.5, 22.5, 30)),
        ({"driver": "Carrier", "held": "sun"}, (0, 4000 / 3, 1000), (7.5, 22.5, 30)),
    ],
)
def test_a_planetary_set_obeys_willis(top, speeds, torques):
    result = rated(planetary(**top))
    sun, ring, carrier = (by_id(result["shafts"])[name] for name in ("sun", "ring", "carrier"))
    assert (signed(sun) - signed(carrier)) / (signed(ring) - signed(carrier)) == pytest.approx(-72 / 24)
    assert [signed(each) for each in (sun, ring, carrier)] == pytest.approx(speeds)
    assert [each["torque_Nm"] for each in (sun, ring, carrier)] == pytest.approx(torques)
    mass = 7.85e-6 * math.pi * 24**2 * 20
    centrifugal = mass * (speeds[2] * math.pi / 30) ** 2 * 0.048
    on_pin = math.hypot(torques[2] * 1000 / 48 / 3, centrifugal)
    assert by_id(result["bearings"])["planet1 pin"]["radial_N"] == pytest.approx(on_pin)


def test_a_carrier_drives_under_the_name_of_its_shaft():
    job = planetary(shafts={"arm": {"carries": "planet0"}}, driver="arm")
    for result in (rated(job), rated(yaml.safe_load(as_job(read_job(job))))):
        assert (by_id(result["shafts"])["arm"]["role"], result["overall"]["ratio"]) == ("input", pytest.approx(1 / 4))
        assert [(train["driver"], train["rated"]) for train in result["trains"]] == [("arm", True)]


@pytest.mark.parametrize(("role", "message"), [("held", "drives it, but is held"), ("outputs", "no power would pass")])
def test_the_driver_has_no_other_role(role, message):
    with pytest.raises(GearLoadError, match=message):
        rate_job(planetary(driver="carrier", **{role: "carrier"}))


def test_planets_are_rated_in_the_carriers_frame_with_their_load_sharing():
    result, equal = rated(planetary(load_sharing=1.25)), rated(planetary(load_sharing=1))
    assert value(result, "lewis", "n", "sun") == pytest.approx(750)
    assert [value(result, "lewis", "K_rev", gear) for gear in ("sun", "planet0")] == pytest.approx([1, 2 / 3])
    assert check(equal, "lewis", "sun")["safety_factor"] / check(result, "lewis", "sun")[
        "safety_factor"
    ] == pytest.approx(1.25)
    assert check(result, "lewis", "sun")["allowable_torque_Nm"] == pytest.approx(
        30 * check(result, "lewis", "sun")["safety_factor"]
    )


def test_a_planetary_sets_losses_act_on_the_power_relative_to_the_carrier():
    job = planetary()
    job["meshes"] = [
        {"gears": [central, f"planet{n}"], "efficiency": 0.98} for central in ("sun", "ring") for n in range(3)
    ]
    assert by_id(rated(job)["shafts"])["carrier"]["torque_Nm"] == pytest.approx(30 * (1 + 3 * 0.98**2))


def two_stages_in_one_ring():
    job = planetary()
    job["gears"]["ring"].update(face_width=60, offset=15)
    job["gears"]["sun2"] = spur(24, beside="sun", offset=30)
    job["gears"].update({f"late{n}": spur(24, meshes_with="sun2", angle=120 * n) for n in range(3)})
    return {**job, "driver": "sun"}


def test_an_undetermined_train_says_what_to_specify():
    with pytest.raises(GearLoadError, match="not determined.*sun2.*one shaft"):
        rated(two_stages_in_one_ring())
    joined = rated({**two_stages_in_one_ring(), "shafts": {"between": {"gears": "sun2", "carries": "planet0"}}})
    assert by_id(joined["shafts"])["carrier of sun2"]["speed_rpm"] == pytest.approx(1000 / 16)


def test_a_locked_train_names_its_cause():
    gears = {
        "a": spur(20),
        "b": spur(20, meshes_with="a"),
        "c": spur(20, meshes_with="a", angle=60),
        "d": spur(20, meshes_with="a", angle=200),
    }
    with pytest.raises(GearLoadError, match="locked: a, b and c cannot"):
        rated({"gears": gears, "load": LOAD})


def test_branches_take_their_shares_and_a_separate_train_is_left_alone():
    gears = {"a": spur(20), "b": spur(40, meshes_with="a"), "c": spur(30, meshes_with="a", angle=180)}
    gears.update(x=spur(25, at=[0, 500, 0]), y=spur(25, meshes_with="x"))
    result = rated({"gears": gears, "load": LOAD, "outputs": {"b": 3, "c": 1}})
    assert {gear["id"]: gear["torque_Nm"] for gear in result["gears"]} == pytest.approx({"a": 30, "b": 45, "c": 11.25})
    assert "x and y" in messages(result, "not_driven")


def test_an_idler_is_bent_both_ways():
    gears = {"a": spur(20), "idler": spur(40, meshes_with="a"), "c": spur(30, meshes_with="idler")}
    result, pair = (rated({"gears": dict(list(gears.items())[:count]), "load": LOAD}) for count in (3, 2))
    for method in {rating["method"] for rating in result["meshes"][0]["ratings"]} - {"iso6336-21"}:
        assert check(result, method, "idler")["safety_factor"] < 0.75 * check(pair, method, "idler")["safety_factor"]
        assert check(result, method, "a")["safety_factor"] == pytest.approx(check(pair, method, "a")["safety_factor"])


@st.composite
def trains(draw):
    """Stages of any kind, each on a shaft with two bearings and a belt pull."""
    gears, meshes, shafts = {}, [], {}
    for stage in range(draw(st.integers(1, 4))):
        kind = draw(st.sampled_from(["spur", "helical", "bevel", "worm", "internal"]))
        teeth = draw(st.integers(18, 30)), draw(st.integers(42, 70))
        first, second = (
            spur(teeth[0], face_width=10),
            spur(teeth[1], face_width=10, meshes_with=f"p{stage}", angle=draw(st.floats(0, 360))),
        )
        mesh = {"efficiency": draw(st.floats(0.9, 1))}
        if kind == "helical":
            first.update(helix_angle=20, hand="left"), second.update(helix_angle=20, hand="right")
        elif kind == "bevel":
            cone = math.degrees(math.atan2(*teeth))
            first.update(kind=kind, pitch_angle=cone), second.update(kind=kind, pitch_angle=90 - cone)
        elif kind == "worm":
            first.update(kind=kind, teeth=2, pitch_diameter=20, hand="right")
            second.update(kind="worm_wheel", helix_angle=math.degrees(math.atan(0.2)), hand="right")
            mesh = {}
        elif kind == "internal":
            second["kind"] = kind
        if stage:
            first.update(beside=f"w{stage - 1}", offset=draw(st.floats(200, 300)))
        gears.update({f"p{stage}": first, f"w{stage}": second})
        meshes.append({"gears": [f"p{stage}", f"w{stage}"], **mesh})
    for number in range(len(meshes) + 1):
        bearings = {f"A{number}": {"at": -50, "thrust": True}, f"B{number}": {"at": draw(st.floats(20, 400))}}
        shafts[f"s{number}"] = {
            "gears": [name for name in (f"w{number - 1}", f"p{number}") if name in gears],
            "bearings": bearings,
        }
        shafts[f"s{number}"]["loads"] = [{"at": 70, "force": ["100 N", "-40 N", "10 N"]}]
    return {"gears": gears, "meshes": meshes, "shafts": shafts, "driver": "p0", "load": LOAD, "methods": ["lewis"]}


@given(trains())
def test_power_in_is_power_out_plus_losses(job):
    analysis = rate_job(job)
    powers = {shaft.role: shaft.torque * abs(shaft.speed) for shaft in analysis.shafts}
    speeds = {result.gear.id: abs(result.speed) for result in analysis.gears}
    losses = sum(mesh.torques[0] * speeds[mesh.gears[0]] * (1 - mesh.efficiency) for mesh in analysis.meshes)
    assert powers["input"] == pytest.approx(30000) == powers["output"] + losses


@given(trains())
def test_every_shaft_is_in_equilibrium(job):
    analysis, drive = rate_job(job), read_job(job)
    for shaft in drive.shafts:
        loads = [(f.point, f.vector) for mesh in analysis.meshes for f in mesh.forces if f.gear in shaft.gears]
        loads += [(b.point, -b.load) for b in analysis.bearings if b.shaft == shaft.id] + [
            (x.point, x.force) for x in shaft.loads
        ]
        axis, size = next(b.axis for b in analysis.bearings if b.shaft == shaft.id), loads[0][1].length
        assert total(force for _, force in loads).length < 1e-9 * size
        assert total(point.cross(force) for point, force in loads).across(axis).length < 1e-5 * size


@given(trains())
def test_an_exported_job_rates_the_same(job):
    def figures(result):
        return [bearing[key] for bearing in result["bearings"] for key in ("radial_N", "axial_N")]

    assert figures(rated(yaml.safe_load(as_job(read_job(job))))) == pytest.approx(
        figures(rated(job)), rel=1e-7, abs=1e-6
    )
