"""The table of bearings, its spellings, and what a designation does in a job."""

import re

import pytest
from jobs import by_id, pair_job, rated

from freecad_gearload import GearLoadError
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.records.drive import Bearing
from freecad_gearload.core.shafts.bearings import catalogue
from freecad_gearload.core.shafts.bearings.cures import stronger_bearings
from freecad_gearload.job.keys.bearings import bearing_data

SPELLINGS = {
    "6205": ["6205-2RS", "SKF 6205 2Z/C3", "6205zz", "62052RS", "DIN 625 T1 - 6205", "6205 DDU"],
    "6903": ["69032RS", "61903"],
    "688ZZ": ["688-2RS"],
    "7205B": ["7205 BECBP", "7205"],
    "NU205": ["NU 205 ECP"],
    "30205": ["30205 J2/Q", "HR 30205 J"],
    "R2-5": ["R2-5"],
    "R8": ["R8-2RS"],
    "FR188ZZ": ["fr188zz"],
    "HK2016": ["HK 2016"],
}


def test_every_row_is_plausible_and_is_found_by_its_name():
    for name, row in catalogue.rows().items():
        assert catalogue.find(name) is row
        assert row.maker and 3 <= row.bore <= 100 and row.bore < row.outside_diameter < 5 * row.bore, name
        section = (row.outside_diameter - row.bore) / 2
        assert 0.3 < row.width / section < (12 if row.kind == "needle" else 3), name
        most_stress = 45 if row.kind in ("ball", "angular contact") else 900
        assert 3 < row.C0 / (section * (row.bore + section)) < most_stress, name
        assert 0.17 < row.C / row.C0 < 3.7, name
        assert row.Cu is None or 5 < row.C0 / row.Cu < 40, name
        if row.kind == "tapered":
            assert row.e * row.Y == pytest.approx(0.6, rel=0.06), name
        code = re.fullmatch(r"(?:\d{2,3}|N[UJP]*\d{1,2})(\d\d)B?", name)
        if code:
            assert row.bore == {0: 10, 1: 12, 2: 15, 3: 17}.get(int(code[1]), 5 * int(code[1])), name


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(name):
    assert {catalogue.find(text).designation for text in SPELLINGS[name]} == {name}


@pytest.mark.parametrize(("text", "offer"), [("62055", "6205"), ("7205C", "7205B"), ("?", "looks like")])
def test_an_unknown_designation_offers_the_nearest(text, offer):
    with pytest.raises(GearLoadError, match=f"Unknown bearing designation '.*'.*{offer}"):
        first_bearing({"designation": text})


def test_labels():
    for label in ("608ZZ001", "608_Ball_Bearing", "Kugellager608", "left 608-2RS 8x22x7"):
        assert catalogue.in_label(label).designation == "608"
    for label in ("Body625", "LM8UU", "bearing003", "Fillet R4", "Rod 625mm", "DIN 625", "12.608"):
        assert catalogue.in_label(label) is None


def test_the_usual_bearing_of_a_size_comes_first():
    sizes = [(25, 52, 15), (8.2, 21.8, 7), (5, 10, 4)]
    assert [catalogue.of_size(*size, 0.3)[0].designation for size in sizes] == ["6205", "608", "MR105ZZ"]
    assert catalogue.of_size(25, 52, 3, 0.3) == []


def rating(bearing, force="4 kN", **load):
    """Each of the two bearings gets half of the force."""
    pinion = {"bearings": {"A": {"at": -50, **bearing}, "B": {"at": 50, **bearing}}}
    pinion["loads"] = [{"at": 0, "force": [force, 0, 0]}]
    return rated(pair_job(pinion, load={"torque": "1e-6 Nm", "speed": 1000, **load}))


def first_bearing(bearing):
    return by_id(rating(bearing)["bearings"])["A"]


def test_a_designation_fills_in_only_what_is_left_out():
    bearing = first_bearing({"designation": 6205, "C": "14 kN"})
    assert (bearing["life_h"], bearing["static_safety"]) == pytest.approx((7**3 / 0.06, 7.8 / 2))


def test_an_exported_bearing_has_only_what_the_user_gave():
    bearing = catalogue.completed(Bearing("A", Vec(0, 0, 0), designation="30205", C=35600.0))
    assert bearing_data(bearing) == {"designation": "30205", "C": "35600 N"}


def test_a_type_that_contradicts_the_designation_is_refused():
    with pytest.raises(GearLoadError, match="Leave out the type or the designation"):
        first_bearing({"designation": "6205", "type": "tapered"})


def test_the_modified_life_needs_both_lubricant_and_cleanliness():
    oil = {"designation": "6205", "operating_viscosity": "30 cSt"}
    basic = 7.4**3 / 0.06
    kappa = 30 / (4500 / (1000 * 38.5) ** 0.5)
    a_ISO = 0.1 * (1 - (2.5671 - 1.9987 / kappa**0.071739) ** 0.83 * (0.55 * 335 / 2000) ** (1 / 3)) ** -9.3
    assert first_bearing({**oil, "cleanliness": "normal"})["life_h"] == pytest.approx(a_ISO * basic)
    assert first_bearing(oil)["life_h"] == pytest.approx(basic)


@pytest.mark.parametrize("load", [{}, {"reversing": True}, {"peak_torque": "2e-6 Nm"}])
def test_a_bush_is_rated_by_p_v_and_pv(load):
    bush = {"type": "plain", "bore": 20, "width": 25}
    result = rating({**bush, "material": "POM"}, "400 N", **load)
    values = {value["symbol"]: value["value"] for value in result["bearings"][0]["values"]}
    assert (values["p_m"], values["v"], values["pv"]) == pytest.approx((0.4, 1.0472, 0.41888), rel=1e-4)
    assert result["verdict"]["holds"] is False
    assert rating({**bush, "material": "bronze"}, "400 N", **load)["verdict"]["holds"]


def test_the_cure_is_the_smallest_of_the_same_bore():
    bearing = Bearing("A", Vec(0, 0, 0), designation="6805")
    assert next(other for other in stronger_bearings(bearing) if other.C > 13000).designation == "6205"
    assert all(other.C <= 1e5 for other in stronger_bearings(bearing))


def test_rows_that_the_makers_catalogues_have_corrected():
    printed = {"NK40/20": 26400, "51405": 42300, "51407": 76100, "51408": 95600, "HK1212": 6270}
    assert {name: catalogue.find(name).C for name in printed} == printed


@pytest.mark.parametrize(
    ("text", "name", "bore", "C"),
    [
        ("UCP205", "UC205", 25, 14000),
        ("FYH ucfl 204", "UC204", 20, 12800),
        ("UCF205-16", "UC205-16", 25.4, 14000),
        ("UCP204-12 pillow block", "UC204-12", 19.05, 12800),
        ("UFL001", "SU001", 12, 5100),
        ("kp08", "KP08", 8, 3270),
        ("KFL000", "KFL000", 10, 4550),
    ],
)
def test_inserts_and_their_units(text, name, bore, C):
    row = catalogue.find(text)
    assert (row.designation, row.bore, row.C, row.type) == (name, bore, C, "ball")
    assert catalogue.find(name) == row == catalogue.in_label(f"Left_{text}")


def test_the_number_of_a_copy_is_no_inch_bore():
    assert [catalogue.in_label(label).bore for label in ("UCP205-1", "KP08001", "UCP205001")] == [25, 8, 25]
    with pytest.raises(GearLoadError, match="insert bearing"):
        catalogue.find("UCP205-32")


def test_a_unit_without_published_ratings_warns():
    findings = {name: rating({"designation": name})["findings"] for name in ("KP08", "SU08")}
    warned = [name for name, found in findings.items() if any("SU08 are used" in each["message"] for each in found)]
    assert warned == ["KP08"]


def test_an_insert_has_its_own_speed_limit():
    assert "5,100 rpm" in str(rating({"designation": "UCP205"}, speed=5500)["findings"])
