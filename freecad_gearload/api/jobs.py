"""Rating without FreeCAD."""

from __future__ import annotations

import os
from typing import Any, Mapping

from ..core.analysis import analyse
from ..core.results import Analysis
from ..job.reader import read_job


def rate_job(job: str | os.PathLike[str] | Mapping[str, Any]) -> Analysis:
    """Rates a job file, or a dictionary with the same keys."""
    return analyse(read_job(job))
