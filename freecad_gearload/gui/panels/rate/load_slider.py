"""The slider under the amount of the load."""

from __future__ import annotations

import math
from typing import Any, Callable

from ....core.basics.text import tr
from ....core.records.results import Analysis
from ...toolkit.qt import QtCore, QtWidgets

_STEPS = 200
_SPAN = 3.0  # The slider reaches this many times below the first limit, and above it.
_BEYOND_BREAKING = 1.5


class LoadSlider(QtWidgets.QSlider):
    """Its scale is logarithmic. It covers the present load, and the loads at which the drive wears and breaks."""

    def __init__(self, on_move: Callable[[float], None]) -> None:
        super().__init__(QtCore.Qt.Horizontal)
        self._least = self._most = 1.0
        self.setRange(0, _STEPS)
        self.setSingleStep(2)
        self.setPageStep(_STEPS // 10)
        self.setFocusPolicy(QtCore.Qt.ClickFocus)
        self.setAccessibleName(tr("Load"))
        self.setToolTip(tr("Drag to try a lower or a higher load."))
        self.setEnabled(False)
        self.valueChanged.connect(lambda step: on_move(self._amount_at(step)))

    def place(self, amount: float, analysis: Analysis) -> None:
        """`amount` is the load of the analysis, in any unit. The slider then reports its amounts in that unit."""
        verdict = analysis.verdict.on_load
        factors = [answer.load_factor for answer in (verdict.strength, verdict.durability) if answer]
        limits = [amount * factor for factor in factors if 0.0 < factor < math.inf] or [amount]
        self._least = min(min(limits) / _SPAN, amount / 2.0)
        self._most = max(min(limits) * _SPAN, max(limits) * _BEYOND_BREAKING, amount * 2.0)
        self.blockSignals(True)
        self.setValue(round(_STEPS * math.log(amount / self._least) / math.log(self._most / self._least)))
        self.blockSignals(False)

    @property
    def is_at_an_end(self) -> bool:
        return self.value() in (0, _STEPS)

    def _amount_at(self, step: int) -> float:
        amount = self._least * (self._most / self._least) ** (step / _STEPS)
        return float(f"{amount:.3g}")

    def wheelEvent(self, event: Any) -> None:
        """Scrolling must not change the load."""
        event.ignore()
