"""The load factors show the formula of the branch that was taken, and symbols have their Greek letters."""

import math

import pytest

from freecad_gearload import rate_job
from freecad_gearload.report.forms.markup import Markup
from freecad_gearload.report.layout.blocks import Row, Table
from freecad_gearload.report.layout.symbols import symbol_text

IN_DEGREES = {name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos", "tan")}
FUNCTIONS = {**IN_DEGREES, "sqrt": math.sqrt, "log": math.log, "pi": math.pi}
TEETH = {
    "spur": {},
    "wide helical": {"helix_angle": 25, "face_width": 60},
    "bevel": {"kind": "bevel"},
    "spiral bevel": {"kind": "bevel", "spiral_angle": 35, "face_width": 28},
}
WORKED_OUT = {
    "iso6336": {"K_v", "K_Hbeta", "K_Fbeta", "K_Halpha", "K_Falpha"},
    "iso10300": {"K_v", "K_Hbeta", "K_Fbeta", "K_alpha"},
    "agma2101": {"K_v", "K_H", "K_Hpf", "K_Hma"},
    "agma2003": {"K_v", "K_m", "K_s", "C_s"},
}


def ratings(teeth, speed, **more):
    pinion = {"teeth": 25, "module": 3, "face_width": 20, "material": "case-hardened steel", **TEETH[teeth]}
    load = {"torque": "150 Nm", "peak_torque": "300 Nm", "speed": speed}
    return rate_job({"pinion": pinion, "wheel": {"teeth": 50}, "load": load, **more}).meshes[0].ratings


def checked_formulas(rating):
    """Evaluates each formula with the recorded numbers, and returns the formulas by symbol."""
    worked = [value for value in rating.values if value.formula]
    for value in worked:
        known = {each.symbol: each.value for each in rating.values if each.gear in (value.gear, None)}
        assert eval(value.formula, dict(FUNCTIONS), known) == pytest.approx(value.value, rel=1e-6, abs=1e-9), value
    return {value.symbol: value.formula for value in worked}


@pytest.mark.parametrize("teeth", TEETH)
def test_each_formula_gives_its_value_in_all_four_speed_ranges(teeth):
    dynamic_formulas = set()
    for speed in (100, *(round(8000 * 1.14**step) for step in range(11))):
        for rating in ratings(teeth, speed):
            formulas = checked_formulas(rating)
            assert WORKED_OUT.get(rating.method, set()) <= set(formulas)
            if rating.method in ("iso6336", "iso10300"):
                dynamic_formulas.add(formulas["K_v"])
    assert len(dynamic_formulas) == 4


@pytest.mark.parametrize("symbol", sorted(WORKED_OUT["iso6336"]))
@pytest.mark.parametrize(("teeth", "method"), [("spur", "iso6336"), ("spiral bevel", "iso10300")])
def test_a_given_factor_has_no_formula_and_enters_the_others(teeth, method, symbol):
    (rating,) = ratings(teeth, 1000, methods=[method], factors={method: {symbol: 1.3}})
    assert symbol not in checked_formulas(rating)


@pytest.mark.parametrize("teeth", TEETH)
def test_each_formula_gives_its_value_at_standstill(teeth):
    assert "K_Halpha_stat" in checked_formulas(ratings(teeth, 0)[0])


def test_fine_gears_show_their_tip_relief():
    (rating,) = ratings("spur", 1000, methods=["iso6336"], factors={"iso6336": {"grade": 4}})
    assert "B_k" in checked_formulas(rating)["K_v"]


@pytest.mark.parametrize(
    ("symbol", "text"),
    [("sigma_H0", "σ_H0"), ("K_Hbeta_stat", "K_Hβ,stat"), ("c_prime", "c′"), ("T_pinion", "T_pinion"), ("eta", "η")],
)
def test_symbols_have_greek_letters(symbol, text):
    assert symbol_text(symbol) == text


def test_only_a_column_of_symbols_gets_subscripts():
    table = Table(("Symbol", "Part"), [Row((symbol_text("sigma_H0"), "sigma_H0 <b>"))], symbol_columns=(0,))
    html = Markup().render([table])
    assert "σ<sub>H0</sub>" in html
    assert "sigma_H0 &lt;b&gt;" in html
