"""AGMA 6134-C21 Annex C, Shigley's example 15-4, and the pairings of worms that other methods rate."""

import math

import pytest
from jobs import LBF, check, messages, rated, rating, value

COS_LEAD = math.cos(math.radians(6))
PAO = {"Z_oil": 1.1, "Z_mu": 0.85}


def annex_c(worm="case-hardened steel", wheel="centrifugal phosphor bronze", load=(), factors=PAO, **top):
    diameter = 4 / math.sin(math.radians(6))
    pinion = {"kind": "worm", "teeth": 1, "module": 4 / COS_LEAD, "pitch_diameter": diameter, "material": worm}
    return rated(
        {
            "pinion": pinion,
            "wheel": {"teeth": 30, "face_width": 27.94, "material": wheel},
            "load": {"power": "1 kW", "speed": 1750, **dict(load)},
            "factors": {"agma6134": factors},
            **top,
        }
    )


def test_annex_c():
    result = annex_c(conditions={"driven_shocks": "uniform"})
    published = {
        **{"a": 79.46, "b_e": 25.51, "l_f": 26.88, "K_s": 1000, "K_m": 0.82362, "K_v": 0.30713, "K_n": 0.45298},
        **{"mu": 0.02169, "eta": 0.818, "eta_back": 0.778, "F_wear": 4324.3, "P_out_wear": 1.594, "P_in_wear": 1.946},
        **{"F_bending": 12097.8, "P_in_bending": 5.447},
    }
    assert {key: value(result, "agma6134", key, "wheel") for key in published} == pytest.approx(published, rel=5e-3)
    assert result["meshes"][0]["efficiency"] == pytest.approx(0.818, rel=1e-3)
    for mode, torque in (("surface", 260.9), ("bending", 729.9)):
        assert check(result, "agma6134", "wheel", mode)["allowable_torque_Nm"] == pytest.approx(torque, rel=1e-3)
    assert result["verdict"]["method"] == "agma6134"
    assert result["verdict"]["part"] == "wheel"
    assert result["verdict"]["text"].endswith("does not cover the heating of the housing of pinion and wheel.")


def test_shigleys_example_15_4():
    worm = {"kind": "worm", "teeth": 2, "module": 38.1 / math.pi, "pitch_diameter": "2.5 in"}
    result = rated(
        {
            "pinion": {**worm, "material": "case-hardened steel"},
            "wheel": {"teeth": 22, "face_width": "1.5 in", "material": "phosphor bronze"},
            "load": {"power": "16.9 hp", "speed": 1720},
            "factors": {"agma6134": {"mu": 0.0191, "A": 1100 * 0.0254**2, "theta_0": (70 - 32) / 1.8}},
        }
    )
    assert value(result, "agma6134", "F_wear", "wheel") == pytest.approx(1239 * LBF, rel=5e-3)
    assert result["meshes"][0]["efficiency"] == pytest.approx(0.942, abs=1e-3)
    assert value(result, "agma6134", "theta_oil") * 1.8 + 32 == pytest.approx(144.5, abs=0.7)


def test_only_a_given_housing_can_fail():
    load = {"power": "1.6 kW", "hours_per_day": 2}
    guessed = annex_c(load=load, factors={"theta_0": 40})
    assert guessed["verdict"]["status"] == "holds"
    assert "factor A" in messages(guessed, "housing_heat")
    assert "get too hot" in annex_c(load=load, factors={"A": 0.1})["verdict"]["text"]


@pytest.mark.parametrize(("hours", "K_A"), [(2, 1.0), (3, 1.25), (10, 1.25), (16, 1.5)])
def test_the_service_factor(hours, K_A):
    assert value(annex_c(load={"hours_per_day": hours}), "agma6134", "K_A") == pytest.approx(K_A)


@pytest.mark.parametrize("power", ["1 kW", "1.4 kW", "1.8 kW"])
def test_the_life_follows_the_third_power_of_the_load(power):
    flanks = check(annex_c(load={"power": power}), "agma6134", "wheel", "surface")
    safety = flanks["safety_factor"]
    assert flanks["life_h"] == pytest.approx((25000 if safety > 1 else 20000) * safety**3)


@pytest.mark.parametrize("choice", [{"methods": ["bs721"]}, {"verdict": "bs721"}])
def test_bs721_keeps_its_own_friction(choice):
    assert value(annex_c(factors={}, **choice), "bs721", "f") == pytest.approx(0.026)


@pytest.mark.parametrize("worm", ["mild steel", "heat-treated alloy steel", "nitrided steel", "stainless steel"])
@pytest.mark.parametrize("wheel", ["phosphor bronze", "aluminium bronze", "brass", "ductile iron", "POM", "PA66"])
def test_usual_pairings_get_a_verdict(worm, wheel):
    result = annex_c(worm, wheel, {"peak_torque": "10 Nm"}, factors={})
    assert result["verdict"]["status"] in ("holds", "fails")
    assert (rating(result, "agma6134") is not None) == ((worm, wheel) == ("nitrided steel", "phosphor bronze"))
    assert not any(gap.endswith("of pinion") for gap in result["verdict"]["not_checked"])


def test_a_plastic_wheel_follows_buckingham():
    result = annex_c(wheel="POM", load={"power": "10 W", "speed": 30}, factors={})
    barth = 600 / (600 + math.pi * 120.661 / 304.8)
    load = 5000 * LBF / 25.4**2 * (4 * math.pi) * 25.51 * 0.125 * barth
    assert check(result, "lewis", "wheel")["allowable_torque_Nm"] == pytest.approx(load * 0.0603305, rel=1e-3)


def test_an_unlisted_pairing_takes_the_lowest_figures_and_says_so():
    result = annex_c(wheel="aluminium 6061", factors={})
    assert value(result, "bs721", "Sc", "wheel") == value(annex_c(wheel="brass", factors={}), "bs721", "Sc", "wheel")
    assert "may seize" in messages(result, "pairing")
