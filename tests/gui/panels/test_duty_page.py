import pytest
from documents import spur_pair
from window import input_problem, run, settle, wait

import freecad_gearload as gearload
from freecad_gearload.cad.objects.setup_properties import stored_setup

CYCLE = {"run": {"share": 9}, "start": {"share": 1, "torque": "2 Nm", "speed": 50}}


@pytest.fixture
def analysis(doc):
    return gearload.add_analysis(
        list(spur_pair(doc)), torque="1 Nm", speed=100, duty_cycle=CYCLE, material="case-hardened steel"
    )


def test_the_amount_scales_the_cases_while_it_is_typed(analysis):
    assert analysis.Status == "holds"
    panel = run("Rate", analysis)
    for typed in ("", "5", "50 x", "500"):
        panel.load.amount.setText(typed)
    assert [row[2] for row in panel.duty.cases.rows()] == ["", "1000 N·m"]
    settle()
    assert [case.torque for case in stored_setup(analysis).cases] == [500, 1000] and analysis.Status == "fails"


def test_a_field_that_no_case_uses_is_disabled_and_gives_no_input(analysis):
    panel = run("Rate", analysis)
    panel.load.speed.setText("")
    wait()
    assert "Type the speed" in input_problem()
    panel.duty.cases.fields_in(2)[0].setText("1.5 Nm")
    panel.duty.cases.fields_in(3)[0].setText("70")
    assert not panel.load.amount.isEnabled() and not panel.load.speed.isEnabled()
    assert "has its own value" in panel.load.amount.toolTip() and panel.load.peak_torque.isEnabled()
    settle()
    setup = stored_setup(analysis)
    assert [(case.torque, case.speed) for case in setup.cases] == [(1.5, 70), (2, 50)]
    assert not setup.load.amounts and not setup.load.speeds
