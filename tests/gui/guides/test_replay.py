"""It runs after the other files of this folder, which record the macros."""

import pytest
from recorder import replayed


def test_the_recorded_macros_replay_in_a_new_freecad(recordings, tmp_path):
    if not recordings:
        pytest.skip("Run the whole folder, so that there are macros to replay.")
    assert not any("Gui.runCommand('GearLoad" in each.macro for each in recordings)
    reports = [path for each in recordings for path in each.folder.glob("report.*")]
    for report in reports:
        report.unlink()
    for recording, outcome in zip(recordings, replayed(recordings, tmp_path)):
        assert outcome == recording.outcome, recording.macro
    assert all(report.exists() for report in reports)
