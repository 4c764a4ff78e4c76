"""A sweep of a million distinct helical pairs by ISO 6336, against python-gearbox."""

import freecad_gearload as gearload

from .peer import job_of, pairs, peer_seconds
from .timing import seconds

COUNT = 1_000_000


def measure() -> dict:
    job, peer = job_of(pairs(COUNT)), peer_seconds()
    assert gearload.sweep(job).valid.all()
    ours = seconds(lambda: gearload.sweep(job)) / COUNT
    return {"sweep_vs_peer": peer / ours, "sweep_pairs_per_s": 1.0 / ours, "peer_pairs_per_s": 1.0 / peer}
