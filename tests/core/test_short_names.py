import pytest

from freecad_gearload.core.basics.short_names import told_apart


@pytest.mark.parametrize(
    "expected",
    [
        {
            "Conveyor_drive_2024_rev_C_first_stage_gear": "first gear",
            "Conveyor_drive_2024_rev_C_second_stage_gear": "second gear",
            "Motor": "Motor",
        },
        {
            "Moulded gear (12T, module 0.8, 5 mm bore)": "gear 12T",
            "Moulded gear (48T, module 0.8, 5 mm bore)": "gear 48T",
        },
        {"Hardened steel motor pinion (120-5544)": "Hardened steel motor pinion"},
    ],
)
def test_a_long_label_keeps_what_tells_it_apart(expected):
    assert told_apart(expected) == expected


@pytest.mark.parametrize(
    "labels",
    [
        ["Input front bearing 6204", "Input rear bearing 6204"],
        [
            "Intermediate assembly left bearing",
            "Intermediate assembly right bearing",
            "Output left bearing",
            "right bearing",
        ],
        ["Turntable_assembly_final_version_001", "Turntable_assembly_final_version_002"],
    ],
)
def test_a_label_stays_if_it_is_short_or_if_less_would_be_unclear(labels):
    assert list(told_apart(labels).values()) == labels


def test_labels_that_differ_only_in_the_middle_get_different_names():
    labels = ["x" * 40 + middle + "y" * 40 for middle in "ab"]
    assert len(set(told_apart(labels).values())) == 2
