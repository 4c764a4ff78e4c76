import FreeCADGui
import pytest
from documents import close_documents
from recorder import Recording

from freecad_gearload.gui.results.dock import results_dock


@pytest.fixture(scope="session")
def recordings():
    return []


@pytest.fixture
def recording(workbench, recordings, tmp_path):
    """A newcomer has a small screen, no document and no open panel."""
    close_documents()
    results_dock().hide()
    results_dock().browser.set_all_open(False)
    FreeCADGui.getMainWindow().setGeometry(0, 0, 1366, 768)
    recording = Recording(tmp_path)
    yield recording
    if recording.macro:
        recordings.append(recording)
