"""KHK's bending strength of bevel gears."""

import math
import re

import pytest
from generated_tooth import critical_section
from jobs import KGF, allowable, entry, messages, rate_pair, rating, value
from public_inputs import SOURCES, needs_public_inputs

from freecad_gearload.core.basics.tables import data_file

CARBURISED = {"steel": "alloy", "treatment": "carburized", "hardness": "270 HB"}
EXAMPLE = {"mounting": "one overhung", "driven_shocks": "uniform"}


def bevels(z1=20, z2=40, load=(), material=CARBURISED, top=(), **pinion):
    gear = {"kind": "bevel", "teeth": z1, "module": 2, "face_width": 5, "material": material, **pinion}
    return rate_pair(
        gear, {"teeth": z2, "material": material}, {"speed": 1500, **dict(load)}, **{"conditions": EXAMPLE, **dict(top)}
    )


@pytest.mark.parametrize(
    ("z1", "z2", "gleason", "standard"), [(12, 20, 1.525, 1.585), (25, 60, 1.668, 1.762), (60, 60, 1.833, 1.833)]
)
def test_spot_figures_of_the_contact_ratios(z1, z2, gleason, standard):
    """Tables 10.17 and 10.18."""
    found = [bevels(z1, z2, proportions=each)["meshes"][0]["contact_ratio"] for each in ("gleason", "standard")]
    assert found == pytest.approx([gleason, standard], abs=0.001)


def test_spot_figures_of_the_factors_and_stresses():
    data = data_file("jgma403")
    stresses = {("carbon St", 120): 135.3, ("carbon V", 200): 215.7, ("alloy V", 250): 279.5}
    assert {(name, hardness): data["tables"][name]["cells"][hardness] for name, hardness in stresses} == stresses
    assert (data["K_V"][1][-1], data["K_V"][4][0], data["K_V"][6]) == (1.7, 1.1, [1.4, 1.7])


@needs_public_inputs
def test_all_132_contact_ratios():
    text, count = (SOURCES / "khk-bevel-bending.txt").read_text(encoding="utf-8"), 0
    for number, proportions in ((17, "gleason"), (18, "standard")):
        header, *rows = text.split(f"Table 10.{number} The")[1].split("\n\n")[1].splitlines()
        for z2, *cells in (row.split() for row in rows):
            for z1, cell in zip(header.split("\t")[1:], cells):
                ratio = bevels(z1, z2, proportions=proportions)["meshes"][0]["contact_ratio"]
                assert ratio == pytest.approx(float(cell), abs=0.001), (number, z1, z2)
                count += 1
    assert count == 132


def test_consistency_with_the_recalled_example():
    """Its figures are unconfirmed. No factor is overridden."""
    result = bevels(face_width=15, proportions="gleason")
    assert [value(result, "jgma403", "F_tmlim", gear) / KGF for gear in ("pinion", "wheel")] == pytest.approx(
        [178.6, 177.3], rel=0.01
    )
    assert "load distribution factor" in messages(result, "unconfirmed")


@pytest.mark.parametrize(("hardness", "stress", "rpm", "K_V"), [(300, 333.4, 200, 1.2), (305, 338.3, 1000, 1.4)])
def test_a_spiral_pair_against_a_separate_calculation(hardness, stress, rpm, K_V):
    conditions = {
        "accuracy": "ground",
        "stiffness": "weak",
        "mounting": "both straddled",
        "driven_shocks": "heavy",
        "certainty": "uncertain",
    }
    material = {"steel": "alloy", "treatment": "V", "hardness": f"{hardness} HB"}
    sizes = {"module": 6, "face_width": 40, "spiral_angle": 35, "proportions": "gleason", "thickness_shift": 0.05}
    result = bevels(20, 40, {"speed": rpm, "reversing": True}, material, {"conditions": conditions}, **sizes)
    delta, cos_beta, R = math.atan(0.5), math.cos(math.radians(35)), 3 * math.hypot(20, 40)
    addendum = 1.7 - (0.46 + 0.39 / 4)
    Y_F = critical_section(
        20 / math.cos(delta) / cos_beta**3, addendum - 0.85, 1.038, 0.12, addendum, thickening=0.05
    ).Y_F
    force = (
        0.85
        * cos_beta
        * stress
        * 2
        / 3
        * 6
        * 40
        * (R - 20)
        / R
        / (Y_F / 1.283 * 0.75)
        * 0.99
        / (1.55 * K_V * 1.75 * 1.4)
    )
    assert allowable(result, "jgma403", "pinion") == pytest.approx(
        force * (120 - 40 * math.sin(delta)) / 2000, rel=2e-3
    )


def test_life_cutter_and_overrides():
    assert [value(bevels(load={"life": hours}), "jgma403", "K_L", "pinion") for hours in (1, 2, 20)] == [1.5, 1.1, 1.0]
    spiral = bevels(spiral_angle=35, top={"factors": {"jgma403": {"d_c": 25 / math.cos(math.radians(35)), "K_M": 1.3}}})
    assert value(spiral, "jgma403", "Y_C") == pytest.approx(0.95)
    assert entry(spiral, "jgma403", "K_M")["origin"] == "user"
    assert value(bevels(spiral_angle=0, hand="left"), "jgma403", "Y_C") == 1.0  # Zerol


def test_edges_and_blanks():
    assert "1.5 to 25" in messages(bevels(module=1), "out_of_range")
    assert "finer accuracy" in messages(bevels(load={"speed": 7000}), "not_applicable")
    assert rating(bevels(material={**CARBURISED, "hardness": "150 HB"}), "jgma403") is None
    assert value(bevels(material={**CARBURISED, "hardness": "500 HB"}), "jgma403", "sigma_Flim", "wheel") == 509.9
    assert "sigma_Flim" in messages(bevels(material="POM"), "not_applicable")


@needs_public_inputs
def test_the_tables_cell_by_cell():
    text, data = (SOURCES.parent / "reference" / "tables.md").read_text(encoding="utf-8"), data_file("jgma403")

    def rows(start):
        block = text[text.index(start) :].split("\n\n")[0]
        return [[cell.strip() for cell in line.strip("|").split("|")] for line in block.splitlines()[2:]]

    def numbers(cells):
        return [float(number) for cell in cells for number in re.findall(r"\d+\.?\d*", cell)]

    for name, column in (("carbon St", 1), ("carbon V", 3), ("alloy V", 5)):
        printed = {int(row[0]): numbers([row[column]])[0] for row in rows("| HB | Carbon") if numbers([row[column]])}
        assert data["tables"][name]["cells"] == printed
    hardened = {row[0]: numbers(row[2:]) for row in rows("| Treatment and steel")}
    for name, label in (
        ("alloy IF", "Induction, alloy Q+T"),
        ("carbon Eh", "Carburized S15C/S15CK"),
        ("NV", "Nitrided alloy steel"),
        ("NT", "Nitriding steel"),
    ):
        assert list(data["tables"][name]["cells"].values()) == hardened[f"{label}, F"]
    assert list(data["tables"]["alloy Eh"]["cells"].values())[1:] == hardened["Carburized alloy, F"]
    assert [list(data["K_L"][key].values()) for key in ("soft", "hard", "case")] == [
        numbers(c) for c in zip(*rows("| Cycles | KL"))
    ][1:4]
    assert [list(row.values())[:3] for row in data["K_O"].values()] == [numbers(row[1:]) for row in rows("| Driver")]
    assert [list(row.values()) for row in data["K_FX"].values()] == [numbers(row[1:]) for row in rows("| KFX")]
    assert [data["K_V"][grade] for grade in range(1, 7)] == [numbers(row[1:]) for row in rows("| KV, JIS")]
    for column, teeth in enumerate(("crowned", "straight"), 1):
        assert [list(row.values()) for row in data["K_M"][teeth].values()] == [
            numbers([row[column]]) for row in rows("| Stiffness")
        ]
