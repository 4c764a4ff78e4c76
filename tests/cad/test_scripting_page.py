import re

import pytest
from hosts import ROOT

EXAMPLES = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8"), re.S)


@pytest.mark.parametrize("number", range(3))
def test_the_example_runs_and_prints(doc, number, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(EXAMPLES[number], {})
    assert len(EXAMPLES) == 3 and capsys.readouterr().out
