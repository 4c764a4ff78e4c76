"""Rating without FreeCAD."""

from __future__ import annotations

import os
from typing import Any, Mapping

from ..core.analysis import analyse
from ..core.results import Analysis
from ..job.nodes import Node
from ..job.pair_job import read_pair_job
from ..job.yaml_file import read_yaml


def rate_job(job: str | os.PathLike[str] | Mapping[str, Any]) -> Analysis:
    """Rates a job file, or a dictionary with the same keys."""
    return analyse(read_pair_job(Node.of(job) if isinstance(job, Mapping) else read_yaml(job)))
